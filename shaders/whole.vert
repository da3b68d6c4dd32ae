/* One triangle that covers the target. */

uniform vec2 target_size;

noperspective out vec2 position; /* in pixels */

void
main ()
{
  vec2 corner = vec2 (gl_VertexID & 1, gl_VertexID >> 1) * 2.0;
  position = corner * target_size;
  gl_Position = vec4 (2.0 * corner - 1.0, 0.0, 1.0);
}
