/* Naming what a flame asks for and Frond lacks. */
#include "formats/flame-private.h"

#define MAX_WARNINGS 100

void
frond_flame_warn (FrondEntry *entry, char *message)
{
  if (entry->warnings->len < MAX_WARNINGS
      && !g_ptr_array_find_with_equal_func (entry->warnings, message, g_str_equal, NULL))
    g_ptr_array_add (entry->warnings, message);
  else
    g_free (message);
}

/* Settings of other programs, with the value at which each does nothing. */
static const struct
{
  const char *key, *neutral;
  const char *with; /* it acts only if this other setting is above 0 */
} settings[] = {
  /* clang-format off */
  { "background_image", "" },
  { "blur_curve", "0", "cam_dof" },
  { "gradient_map", "" },
  { "mod_contrast", "0" },
  { "mod_gamma", "0" },
  { "mod_hue", "0" },
  { "mod_saturation", "0" },
  { "post_blur_radius", "0" },
  { "sld_render_enabled", "0" },
  { "stereo3d_mode", "NONE" },
  /* clang-format on */
};

static gboolean
is_same (const char *value, const char *neutral)
{
  while (g_ascii_isdigit (*neutral) || *neutral == ' ')
    if (g_ascii_strtod (value, (char **) &value) != g_ascii_strtod (neutral, (char **) &neutral))
      return FALSE;
  return g_ascii_strcasecmp (value + strspn (value, " "), neutral) == 0;
}

static gboolean
is_positive (const FrondTags *tags, const char *key)
{
  return frond_tags_get (tags, key) && g_ascii_strtod (frond_tags_get (tags, key), NULL) > 0;
}

void
frond_flame_note_settings (const FrondTags *tags, FrondEntry *entry)
{
  const char *format = _ ("Frond lacks the setting %s, so it is ignored");
  for (gsize i = 0; i < G_N_ELEMENTS (settings); i++)
    if (frond_tags_get (tags, settings[i].key)
        && !is_same (frond_tags_get (tags, settings[i].key), settings[i].neutral)
        && (!settings[i].with || is_positive (tags, settings[i].with)))
      frond_flame_warn (entry, g_strdup_printf (format, settings[i].key));
  /* This paints the adaptive filter's choices over the picture. */
  if (is_positive (tags, "filter_indicator")
      && g_strcmp0 (frond_tags_get (tags, "filter_type"), "ADAPTIVE") == 0)
    frond_flame_warn (entry, g_strdup_printf (format, "filter_indicator"));
}

gboolean
frond_flame_is_setting (const char *key)
{
  static const char *const names[] = { "weight",      "color",     "color_speed", "symmetry",
                                       "coefs",       "post",      "chaos",       "opacity",
                                       "plotmode",    "animate",   "name",        "enabled",
                                       "targetcolor", "var",       "var1",        "color_type",
                                       "var_color",   "var_order", "yzcoefs",     "yzpost",
                                       "zxcoefs",     "zxpost",    NULL };
  static const char *const prefixes[] = { "material",        "mod_",     "wfield_",   "motion_",
                                          "mirror_pre_post", "animate_", "antialias_" };
  g_autofree char *lower = g_ascii_strdown (key, -1);
  gboolean found = g_strv_contains (names, lower) || strstr (key, "Curve_");
  for (gsize i = 0; i < G_N_ELEMENTS (prefixes); i++)
    found |= g_str_has_prefix (lower, prefixes[i]);
  for (gsize i = 0; i < G_N_ELEMENTS (settings); i++)
    found |= g_ascii_strcasecmp (key, settings[i].key) == 0;
  return found;
}
