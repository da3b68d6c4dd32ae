#include "formats/palette-setting.h"

#include "formats/json-flame.h"
#include "formats/load.h"
#include "formats/palette-folder.h"
#include "scene/palette-adjust.h"

gboolean
frond_is_palette_setting (const char *path)
{
  return g_str_equal (path, "palette") || g_str_has_prefix (path, "palette.");
}

static gboolean
choose (FrondScene *layer, JsonNode *value, GError **error)
{
  const char *name = frond_json_get_string (value);
  g_autoptr (GFile) file =
      name && frond_palette_find (name) < 0 ? frond_palette_folder_find (name) : NULL;
  return file ? frond_load_palette (file, NULL, layer, NULL, error)
              : frond_json_read_palette (value, &layer->palette, error);
}

static gboolean
shuffle (FrondScene *layer, JsonNode *value, GError **error)
{
  static const FrondField fields[] = {
    { "palette.shuffle", FROND_FIELD_NUMBER, FROND_FIELD_RANGE (0, G_MAXUINT32, 0), .whole = TRUE },
    { 0 },
  };
  double seed = 0;
  if (!frond_json_read_field (value, fields, &seed, error)
      || !frond_fields_validate (fields, &seed, error))
    return FALSE;
  frond_scene_shuffle_colors (layer, (guint64) seed);
  return TRUE;
}

gboolean
frond_apply_palette_setting (FrondScene *layer, const char *path, JsonNode *value, GError **error)
{
  if (g_str_equal (path, "palette"))
    return choose (layer, value, error);
  if (g_str_equal (path, "palette.shuffle"))
    return shuffle (layer, value, error);
  const FrondField *field = frond_field_find (frond_palette_adjustment_fields, path);
  if (!field)
    return frond_fail (error, FROND_ERROR_INVALID, _ ("after \"palette.\" write one of %s"),
                       "rotate, repeat, reverse, hue, saturation, contrast, shuffle");
  FrondPaletteAdjustment adjustment = FROND_PALETTE_UNADJUSTED;
  if (!frond_json_read_field (value, field, &adjustment, error)
      || !frond_fields_validate (frond_palette_adjustment_fields, &adjustment, error))
    return FALSE;
  frond_palette_adjust (&layer->palette, &adjustment, layer->palette_mode == FROND_PALETTE_LINEAR);
  return TRUE;
}
