/* libFuzzer targets, one for each TARGET. Whatever is accepted must survive being saved. */
#include "formats/formats.h"
#include "formats/json.h"
#include "formats/load.h"
#include "formats/png.h"
#include "formats/table.h"
#include "formats/text.h"
#include "scene/map-names.h"

int LLVMFuzzerTestOneInput (const char *bytes, size_t length);

static void
check_scene (const FrondScene *scene)
{
  g_assert_true (frond_scene_validate (scene, NULL));
  g_autofree char *text = frond_json_write (scene);
  g_autoptr (FrondScene) again = frond_json_read (text, NULL, NULL);
  g_assert_true (again && frond_scene_equal (scene, again)
                 && frond_scenes_share_names (scene, again));
  g_free (frond_format_fractint.write (scene, NULL, NULL));
}

static GPtrArray *
apply_settings (const char *text, GError **error)
{
  g_autoptr (FrondScene) scene = frond_scene_new ();
  frond_scene_add_map (scene, frond_affine_scale (0.5, 0.5));
  frond_scene_duplicate_map (scene, 0);
  g_auto (GStrv) settings = g_strsplit (text, "\n", -1);
  return frond_scene_apply_settings (scene, settings, error)
             ? frond_entries_new_single (g_steal_pointer (&scene), "")
             : NULL;
}

static GPtrArray *
parse (const char *target, const char *bytes, gsize length, GError **error)
{
  g_autofree char *text = frond_text_decode (length ? bytes : "", length, NULL);
  gboolean claimed = FALSE;
  if (g_str_equal (target, "png") && length >= 24 && memcmp (bytes + 16, "\0\0\0", 3) == 0
      && memcmp (bytes + 20, "\0\0\0", 3) == 0)
    frond_image_free (frond_png_decode (bytes, length, NULL));
  if (!text || g_str_equal (target, "png") || g_str_equal (target, "json")
      || g_str_equal (target, "pasted"))
    return frond_load_bytes (bytes, length, "", error);
  if (g_str_equal (target, "table"))
    return frond_table_read (text, "", &claimed, error);
  if (g_str_equal (target, "setting"))
    return apply_settings (text, error);
  if (g_str_equal (target, "palette"))
    target = frond_format_map.sniff (text) ? "map" : "ugr";
  for (const FrondFormat *const *format = frond_formats; *format; format++)
    if (g_str_equal (target, (*format)->name))
      return (*format)->read (text, "", error);
  g_error ("no format is called %s", target);
}

int
LLVMFuzzerTestOneInput (const char *bytes, size_t length)
{
  g_log_set_always_fatal (G_LOG_LEVEL_CRITICAL | G_LOG_LEVEL_WARNING);
  g_autoptr (GError) error = NULL;
  g_autoptr (GPtrArray) entries = parse (TARGET, bytes, length, &error);
  g_assert_true (!entries != !error && (!entries || entries->len > 0));
  for (guint i = 0; entries && i < MIN (entries->len, 3); i++)
  {
    const FrondEntry *entry = entries->pdata[i];
    g_assert_true (!entry->scene != !entry->error);
    if (entry->scene)
      check_scene (entry->scene);
  }
  return 0;
}
