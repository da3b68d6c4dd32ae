/* Prints the chaos game's vertex shader with every variation in it, for tools/lint. */
#include "gpu/flame-shader.h"

int
main (void)
{
  g_autoptr (GArray) kinds = g_array_new (FALSE, FALSE, sizeof (int));
  for (int kind = 0; kind < frond_n_variations; kind++)
    g_array_append_val (kinds, kind);
  g_autofree char *source = frond_flame_shader_source (kinds);
  g_print ("%s", source);
  return 0;
}
