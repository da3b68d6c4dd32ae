/* write-shaders FOLDER: writes the shaders that Frond generates there, for tools/lint. */
#include "backends/gl/flame-shader.h"
#include "backends/gl/warp-shader.h"
#include "scene/inverses.h"

static gboolean
write_shader (const char *folder, int number, const char *stage, char *source)
{
  g_autofree char *text = source;
  g_autofree char *path = g_strdup_printf ("%s/%d.%s", folder, number, stage);
  return g_file_set_contents (path, text, -1, NULL);
}

int
main (int argc, char **argv)
{
  g_autoptr (GArray) kinds = g_array_new (FALSE, FALSE, sizeof (int));
  for (int kind = 0; kind < frond_n_variations; kind++)
    g_array_append_val (kinds, kind);
  gboolean done = argc == 2 && write_shader (argv[1], 0, "vert", frond_flame_shader_source (kinds));
  for (int which = 0; done && which < FROND_WARP_INVERSES + frond_n_inverses; which++)
    done = write_shader (argv[1], which, "frag", frond_warp_shader_source (which));
  return !done;
}
