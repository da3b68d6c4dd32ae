/* The draw whose answer is known; core/backends/gl/test-draw.c has the sums. */

layout (location = 0) in vec4 before;

uniform sampler2D table;
uniform bool as_points; /* on the first three of four pixels; or else a triangle over them all */

out vec4 after; /* for transform feedback */
flat out vec4 light;

void
main ()
{
  after = before + texelFetch (table, ivec2 (0), 0);
  light = as_points ? after : vec4 (0.0);
  vec2 point = vec2 (0.5 * float (gl_VertexID) - 0.75, 0.0);
  vec2 corner = 4.0 * vec2 (gl_VertexID & 1, gl_VertexID >> 1) - 1.0;
  gl_Position = vec4 (as_points ? point : corner, 0.0, 1.0);
}
