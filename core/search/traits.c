#include "search/traits.h"

const FrondChoice frond_trait_choices[] = {
  { "shape", N_ ("Shape") },
  { "variations", N_ ("Variations") },
  { "colors", N_ ("Colors") },
  { 0 },
};

gboolean
frond_traits_parse (const char *text, FrondTraits *traits, GError **error)
{
  g_auto (GStrv) names = g_strsplit (*text ? text : ",", ",", -1);
  *traits = 0;
  for (char **name = names; *name; name++)
  {
    const int bit = frond_choice_parse (frond_trait_choices, "vary", g_strstrip (*name), error);
    if (bit < 0)
      return FALSE;
    *traits |= 1U << bit;
  }
  return TRUE;
}
