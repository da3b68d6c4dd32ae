#include "formats/json.h"

#include "formats/format.h"

static GPtrArray *
read_entries (const char *text, const char *name, GError **error)
{
  g_autoptr (GPtrArray) warnings = g_ptr_array_new_with_free_func (g_free);
  FrondScene *scene = frond_json_read (text, warnings, error);
  if (!scene)
    return NULL;
  GPtrArray *entries = frond_entries_new_single (scene, name);
  g_ptr_array_extend_and_steal (((FrondEntry *) entries->pdata[0])->warnings,
                                g_steal_pointer (&warnings));
  return entries;
}

static char *
write_scene (const FrondScene *scene, GPtrArray *warnings, GError **error)
{
  return frond_json_write (scene);
}

const FrondFormat frond_format_json = {
  .name = "json",
  .extensions = { ".frond" },
  .sniff = frond_json_sniff,
  .read = read_entries,
  .write = write_scene,
};
