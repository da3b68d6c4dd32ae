/* One probe of a drain, which core/backends/gl/histogram.h explains. Its three stages draw into the
 * row of probes, into the drained sheet and into the sheet of hits. */

#define STAGE_SUM 0
#define STAGE_STORE 1

layout (location = 2) in uint bin;
layout (location = 3) in int number;

uniform sampler2D source, drained; /* the source is the hits, and after that the probes */
uniform int stage, first;
uniform vec2 target_size;

flat out vec4 light;

void
main ()
{
  ivec2 at = ivec2 (bin & 0xffffu, bin >> 16u), probe = ivec2 (number - first, 0);
  light = vec4 (0.0);
  if (stage == STAGE_SUM)
    light = texelFetch (source, at, 0) + texelFetch (drained, at, 0);
  else if (stage == STAGE_STORE)
    light = texelFetch (source, probe, 0);
  vec2 pixel = vec2 (stage == STAGE_SUM ? probe : at) + 0.5;
  gl_Position = vec4 (2.0 * pixel / target_size - 1.0, 0.0, 1.0);
}
