/* Adds a bilinear tap, half way between the last two of the table's four texels. */

flat in vec4 light;

uniform sampler2D table;

layout (location = 0) out vec4 result;

void
main ()
{
  result = light + textureLod (table, vec2 (0.75, 0.5), 0.0);
}
