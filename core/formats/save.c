#include "formats/save.h"

#include "formats/file.h"
#include "formats/fractint.h"
#include "formats/json.h"

const char *const frond_scene_extensions[] = { ".frond", ".ifs", NULL };

gboolean
frond_has_extension (const char *name, const char *extension)
{
  const char *dot = name ? strrchr (name, '.') : NULL;
  return dot && g_ascii_strcasecmp (dot, extension) == 0;
}

gboolean
frond_save_file (GFile *file, const FrondScene *scene, GPtrArray *warnings, GError **error)
{
  g_autofree char *name = g_file_get_basename (file);
  if (!frond_scene_validate (scene, error))
    return FALSE;
  g_autofree char *text = frond_has_extension (name, ".ifs")
                              ? frond_fractint_write (scene, warnings)
                              : frond_json_write (scene);
  return frond_file_write_text (file, text, error);
}
