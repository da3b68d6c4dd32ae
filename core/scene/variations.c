#include "scene/variations.h"

#include <string.h>

#define P(name, initial, example) { #name, initial, example },
#define UNWRAP(...) __VA_ARGS__
#define VARIATION(name, stage, parameters, ...)                                                    \
  { #name, FROND_VARIATION_##stage, { UNWRAP parameters{ NULL } }, #__VA_ARGS__ },

const FrondVariation frond_variations[] = {
#include "variations/all.glsl"
};

const int frond_n_variations = G_N_ELEMENTS (frond_variations);

int
frond_variation_find (const char *name)
{
  int found = -1;
  for (int kind = 0; kind < frond_n_variations; kind++)
    if (g_ascii_strcasecmp (frond_variations[kind].name, name) == 0
        && (found < 0 || g_str_equal (frond_variations[kind].name, name)))
      found = kind;
  return found;
}

int
frond_variation_count_parameters (int kind)
{
  int count = 0;
  while (frond_variations[kind].parameters[count].name)
    count++;
  return count;
}

int
frond_variation_find_parameter (int kind, const char *name)
{
  const FrondVariation *variation = &frond_variations[kind];
  gsize length = strlen (variation->name);
  if (g_ascii_strncasecmp (name, variation->name, length) == 0 && name[length] == '_')
    name += length + 1;
  for (int i = 0; variation->parameters[i].name; i++)
    if (g_ascii_strcasecmp (variation->parameters[i].name, name) == 0)
      return i;
  return -1;
}
