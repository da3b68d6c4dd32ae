/* One pixel of a bin's stamp. */

noperspective in vec2 position;
flat in vec4 light;
flat in ivec2 weights;

uniform sampler2D table;
uniform int fineness;

layout (location = 0) out vec4 result;

void
main ()
{
  ivec2 back = fineness * ivec2 (position);
  int at = weights.x - back.y * weights.y - back.x;
  result = light * texelFetch (table, ivec2 (at & 1023, at >> 10), 0).r;
}
