/* Turns a bin that has been hit into the rectangle of pixels that its stamp covers. */

layout (points) in;
layout (triangle_strip, max_vertices = 4) out;

in vec4 bin_light[], bin_stamp[];

uniform int fineness, n_taps;
uniform vec2 target_size;

noperspective out vec2 position; /* in pixels, from the rectangle's corner */
flat out vec4 light;
flat out ivec2 weights; /* the place in the table of that corner's weight, and the length of a row */

void
main ()
{
  /* Pixel p reads the square of weights at start - fineness * p. */
  vec2 start = bin_stamp[0].xy;
  float side = 2.0 * bin_stamp[0].z + float (n_taps), n = float (fineness);
  vec2 low = max (floor ((start - side + 0.5) / n) + 1.0, 0.0);
  vec2 high = min (floor ((start + 0.5) / n) + 1.0, target_size);
  if (!(bin_light[0].a > 0.0) || any (greaterThanEqual (low, high)))
    return;
  ivec2 first = ivec2 (start - n * low);
  for (int i = 0; i < 4; i++)
  {
    vec2 corner = vec2 (i & 1, i >> 1) * (high - low);
    position = corner;
    light = bin_light[0];
    weights = ivec2 (int (bin_stamp[0].w) + first.y * int (side) + first.x, int (side));
    gl_Position = vec4 (2.0 * (low + corner) / target_size - 1.0, 0.0, 1.0);
    EmitVertex ();
  }
}
