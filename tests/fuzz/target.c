/* libFuzzer targets, one for each TARGET. Whatever is accepted must survive being saved. */
#include "formats/flame.h"
#include "formats/fractint.h"
#include "formats/ggr.h"
#include "formats/gimp-flame.h"
#include "formats/ifscompose.h"
#include "formats/json.h"
#include "formats/load.h"
#include "formats/palettes.h"
#include "formats/png.h"
#include "formats/table.h"
#include "formats/text.h"

int LLVMFuzzerTestOneInput (const char *bytes, size_t length);

static void
check_scene (const FrondScene *scene)
{
  g_assert_true (frond_scene_validate (scene, NULL));
  g_autofree char *text = frond_json_write (scene);
  g_autoptr (FrondScene) again = frond_json_read (text, NULL, NULL);
  g_assert_true (again && frond_scene_equal (scene, again));
  g_free (frond_fractint_write (scene, NULL));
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
  if (g_str_equal (target, "palette") && !frond_map_file_sniff (text))
    return frond_gradients_read (text, "", error);
  return g_str_equal (target, "palette")      ? frond_map_file_read (text, "", error)
         : g_str_equal (target, "flame")      ? frond_flame_read (text, "", error)
         : g_str_equal (target, "fractint")   ? frond_fractint_read (text, "", error)
         : g_str_equal (target, "ggr")        ? frond_ggr_read (text, "", error)
         : g_str_equal (target, "gimp-flame") ? frond_gimp_flame_read (text, "", error)
         : g_str_equal (target, "ifscompose") ? frond_ifscompose_read (text, "", error)
         : g_str_equal (target, "table")      ? frond_table_read (text, "", &claimed, error)
                                              : apply_settings (text, error);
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
