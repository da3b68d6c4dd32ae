/* What every fragment shader gets from copy.vert. */

noperspective in vec2 position;
flat in vec2 offset;
flat in vec4 matrix, mul, add, rows, columns, extra;

uniform sampler2D source;

layout (location = 0) out vec4 result;

/* The pixel's lower left corner. gl_FragCoord would do, but Mesa's softpipe computes it from a
 * stale framebuffer height when the target's size changes between draws. */
vec2
this_pixel ()
{
  return floor (position);
}

vec2
transform (vec2 p)
{
  return vec2 (dot (matrix.xy, p), dot (matrix.zw, p)) + offset;
}
