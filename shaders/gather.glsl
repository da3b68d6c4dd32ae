/* The mass that a parallelogram of the source sheet holds. A point sample times a Jacobian, as in
 * Lawlor's paper, diverges where a map shrinks strongly. So the taps here cover the footprint, on
 * the level whose texels are about as wide as it is. */

uniform sampler2D source, palette;
uniform mat4 colors;
uniform float scale, top_level, spread; /* spread is 0 without a palette */
uniform bool is_sheet;
uniform vec2 target_size;

layout (location = 0) out vec4 result;

/* The footprint's middle and its sides are in texels. */
vec4
gather (vec2 middle, vec2 a, vec2 b, float area)
{
  /* An upright box with the same spread takes far fewer taps than a leaning one. */
  bool swap = dot (b, b) > dot (a, a);
  vec2 longer = swap ? b : a;
  float lean = dot (a, b) / (dot (longer, longer) + 1e-20);
  b = (swap ? a : b) - lean * longer;
  a = longer * sqrt (1.0 + lean * lean);
  vec2 sides = vec2 (length (a), length (b));
  /* Footprints a texel wide tile the source, so their taps cannot add up to much more than it. */
  float width = max (max (sides.y, sides.x / min (8.0 + 64.0 * sides.y * sides.y, 128.0)), 1.0);
  float level = min (floor (log2 (width)), top_level);
  vec2 count = clamp (floor (sides * exp2 (-level) + 0.8), vec2 (1.0), vec2 (256.0, 4.0));
  vec2 size = vec2 (textureSize (source, 0));
  vec4 sum = vec4 (0.0);
  for (float j = 0.5; j < count.y; j++)
    for (float i = 0.5; i < count.x; i++)
    {
      vec2 at = middle + a * (i / count.x - 0.5) + b * (j / count.y - 0.5);
      sum += textureLod (source, at / size, level);
    }
  vec4 value = colors * (sum * (scale * area / (count.x * count.y)));
  if (spread == 0.0 || !(value.a > 1e-30))
    return value;

  float mean = value.r / value.a;
  float row = sqrt (sqrt (max (value.g / value.a - mean * mean, 0.0)) / spread);
  float rows = float (textureSize (palette, 0).y);
  return value.a * textureLod (palette, vec2 (mean + 0.5, (row * (rows - 1.0) + 0.5) / rows), 0.0);
}
