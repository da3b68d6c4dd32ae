flat in vec4 light;

layout (location = 0) out vec4 result;

void
main ()
{
  result = light;
}
