/* What every fragment shader gets from copy.vert. */

flat in vec2 offset;
flat in vec4 matrix, mul, add, rows, columns, extra;

uniform sampler2D source;

layout (location = 0) out vec4 result;

vec2
transform (vec2 p)
{
  return vec2 (dot (matrix.xy, p), dot (matrix.zw, p)) + offset;
}
