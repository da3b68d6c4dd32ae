/* write-shaders FOLDER: writes the shaders that Frond generates there, for tools/lint. */
#include "backends/gl/flame-shader.h"
#include "backends/gl/program.h"
#include "backends/gl/warp-shader.h"
#include "scene/inverses.h"

#define KINDS_PER_SHADER 20

static gboolean
write_shader (const char *folder, int number, const char *stage, char *source)
{
  g_autofree char *text = source;
  g_autofree char *path = g_strdup_printf ("%s/%d.%s", folder, number, stage);
  return g_file_set_contents (path, text, -1, NULL);
}

/* For a map with @count variations from @first on, or as many as there are. */
static char *
write_flame_shader (int first, int count)
{
  g_autoptr (FrondScene) scene = frond_scene_new ();
  scene->coloring = FROND_COLORING_PALETTE;
  FrondMap *map = frond_scene_add_map (scene, FROND_AFFINE_IDENTITY);
  for (int kind = first; kind < MIN (first + count, frond_n_variations); kind++)
    frond_map_add_variation (map, kind);
  g_autoptr (FrondSystem) system = frond_system_new (scene, FALSE);
  g_autoptr (FrondFlame) flame = frond_flame_new (system, FROND_CHANNEL_PLAIN, NULL);
  g_autofree char *start = frond_flame_shader_source (flame);
  GString *text = g_string_new (start);
  frond_gl_source_append (text, "flame.vert");
  return g_string_free (text, FALSE);
}

int
main (int argc, char **argv)
{
  gboolean done = argc == 2;
  for (int first = 0; done && first < frond_n_variations; first += KINDS_PER_SHADER)
    done = write_shader (argv[1], first, "vert", write_flame_shader (first, KINDS_PER_SHADER));
  for (int which = 0; done && which < FROND_WARP_INVERSES + frond_n_inverses; which++)
    done = write_shader (argv[1], which, "frag", frond_warp_shader_source (which));
  return !done;
}
