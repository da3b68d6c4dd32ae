#include "formats/save.h"

#include "formats/file.h"

gboolean
frond_save_file (GFile *file, const FrondScene *scene, GPtrArray *warnings, GError **error)
{
  if (!frond_scene_validate (scene, error))
    return FALSE;
  g_autofree char *name = g_file_get_basename (file);
  const FrondFormat *format = frond_formats_find_writer (name);
  g_autofree char *text = (format ? format : &frond_format_json)->write (scene, warnings, error);
  return text && frond_file_write_text (file, text, error);
}
