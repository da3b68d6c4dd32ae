/* Telling which program wrote a flame. */
#include "formats/flame-private.h"

FrondDialect
frond_flame_find_dialect (const FrondTags *tags)
{
  const char *written = frond_tags_get (tags, "version");
  g_autofree char *version = g_ascii_strdown (written ? written : "", -1);
  if (strstr (version, "jwildfire") || frond_tags_is (tags, "jwf-flame"))
    return FROND_DIALECT_JWILDFIRE;
  if (strstr (version, "ember"))
    return FROND_DIALECT_FRACTORIUM;
  return strstr (version, "apo") ? FROND_DIALECT_APOPHYSIS : FROND_DIALECT_FLAM3;
}
