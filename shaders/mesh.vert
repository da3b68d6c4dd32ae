layout (location = 0) in vec2 image; /* of this vertex of the grid, in the plane */

uniform int cells;
uniform bool is_sheet;
uniform vec2 target_size;
uniform mat3x2 from_plane;

noperspective out vec2 origin; /* in the source, from 0 to 1 */

void
main ()
{
  origin = vec2 (gl_VertexID % (cells + 1), gl_VertexID / (cells + 1)) / float (cells);
  vec2 even = 2.0 * (from_plane * vec3 (image, 1.0)) / target_size - 1.0;
  gl_Position = vec4 (is_sheet ? image * inversesqrt (1.0 + image * image) : even, 0.0, 1.0);
}
