/* Telling which program wrote a flame. */
#include "formats/flame-private.h"

static gboolean
has_any (const FrondTags *tags, const char *const *keys)
{
  for (; *keys; keys++)
    if (frond_tags_get (tags, *keys))
      return TRUE;
  return FALSE;
}

FrondDialect
frond_flame_find_dialect (const FrondTags *tags)
{
  /* Attributes that only one program writes, and those that have copied its files. */
  static const char *const jwildfire[] = { "cam_zoom",         "cam_persp",
                                           "filter_kernel",    "bg_transparency",
                                           "antialias_amount", "preserve_z",
                                           "white_level",      NULL };
  static const char *const fractorium[] = { "sub_batch_size", "logscale_k2", "overall_curve",
                                            NULL };
  static const char *const apophysis[] = { "angle",  "plugins",  "new_linear", "enable_de",
                                           "curves", "cam_dist", "soloxform",  NULL };
  const char *written = frond_tags_get (tags, "version");
  g_autofree char *version = g_ascii_strdown (written ? written : "", -1);
  if (g_str_has_prefix (version, "frond") || g_str_has_prefix (version, "flam3-"))
    return FROND_DIALECT_FLAM3;
  if (strstr (version, "jwildfire") || frond_tags_is (tags, "jwf-flame"))
    return FROND_DIALECT_JWILDFIRE;
  if (g_str_has_prefix (version, "ember") || has_any (tags, fractorium))
    return FROND_DIALECT_FRACTORIUM;
  if (strstr (version, "apo"))
    return FROND_DIALECT_APOPHYSIS;
  /* JWildfire's first versions are only a number and a date. */
  if (has_any (tags, jwildfire))
    return FROND_DIALECT_JWILDFIRE;
  return has_any (tags, apophysis) ? FROND_DIALECT_APOPHYSIS : FROND_DIALECT_FLAM3;
}

void
frond_flame_translate_opacity (FrondDialect dialect, FrondMap *map)
{
  if (dialect == FROND_DIALECT_FLAM3 || !isfinite (map->opacity))
    return;
  /* Fractorium weighs each point; the other two draw it by chance, and always apply a final map. */
  if (dialect != FROND_DIALECT_FRACTORIUM)
    map->opacity = map->final ? 1 : CLAMP (map->opacity, 0, 1);
  /* A map's own opacity is on flam3's curve, where half of it is a tenth of the weight. */
  if (!map->final && map->opacity > 0)
    map->opacity = pow (map->opacity, log10 (2));
}
