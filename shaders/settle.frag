/* Makes a finished pass the next source: steepens it, scales it, adds G and clamps. */

noperspective in vec2 position;

uniform sampler2D source, light;
uniform vec4 scale;
uniform float sharpness;
uniform bool lit;

layout (location = 0) out vec4 result;

/* Mass flows from the fainter texel to the brighter, which undoes blur. Unlike a cubic filter it
 * keeps the sum, and never leaves a texel below 0. */
vec4
flow (vec4 here, ivec2 at)
{
  vec4 there = texelFetch (source, clamp (at, ivec2 (0), textureSize (source, 0) - 1), 0);
  float rise = sharpness * (here.a - there.a);
  if (rise > 0.0)
    return there * min (rise / max (there.a, 1e-30), 0.125);
  return here * -min (-rise / max (here.a, 1e-30), 0.125);
}

void
main ()
{
  ivec2 at = ivec2 (position);
  vec4 here = texelFetch (source, at, 0);
  result = here;
  if (sharpness > 0.0)
    result += flow (here, at + ivec2 (1, 0)) + flow (here, at - ivec2 (1, 0))
              + flow (here, at + ivec2 (0, 1)) + flow (here, at - ivec2 (0, 1));
  result *= scale;
  if (lit)
  {
    vec4 added = texelFetch (light, at, 0);
    result.rgb = min (result.rgb + added.rgb, added.a);
    result.a = max (max (result.r, result.g), result.b);
  }
}
