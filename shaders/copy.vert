/* One quad per instance. Everything else about a copy passes through to the fragment shader,
 * which works from its own whole pixel, so that no value suffers from interpolation. */

layout (location = 0) in vec4 corner_and_side; /* in pixels */
layout (location = 1) in vec4 side_and_offset;
layout (location = 2) in vec4 copy_matrix;
layout (location = 3) in vec4 copy_mul;
layout (location = 4) in vec4 copy_add;
layout (location = 5) in vec4 copy_rows;
layout (location = 6) in vec4 copy_columns;
layout (location = 7) in vec4 copy_extra;

uniform vec2 target_size;

noperspective out vec2 position;
flat out vec2 offset;
flat out vec4 matrix, mul, add, rows, columns, extra;

void
main ()
{
  position = corner_and_side.xy + float (gl_VertexID & 1) * corner_and_side.zw
               + float (gl_VertexID >> 1) * side_and_offset.xy;
  gl_Position = vec4 (2.0 * position / target_size - 1.0, 0.0, 1.0);
  offset = side_and_offset.zw;
  matrix = copy_matrix;
  mul = copy_mul;
  add = copy_add;
  rows = copy_rows;
  columns = copy_columns;
  extra = copy_extra;
}
