#include "formats/save.h"

#include "formats/file.h"
#include "formats/flame.h"
#include "formats/fractint.h"
#include "formats/json.h"

const char *const frond_scene_extensions[] = { ".frond", ".flame", ".flam3", ".ifs", NULL };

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
  g_autofree char *text = NULL;
  if (frond_has_extension (name, ".ifs"))
    text = frond_fractint_write (scene, warnings);
  else if (frond_has_extension (name, ".flame") || frond_has_extension (name, ".flam3"))
    text = frond_flame_write (scene, warnings, error);
  else
    text = frond_json_write (scene);
  return text && frond_file_write_text (file, text, error);
}
