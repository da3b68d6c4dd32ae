#include "scene/variations.h"

#include <string.h>

#include "scene/variation-kinds.h"

G_STATIC_ASSERT (FROND_KIND (linear) == FROND_VARIATION_LINEAR);

gboolean
frond_variation_is_classic (int kind)
{
  return kind < FROND_N_CLASSIC_KINDS;
}

char *
frond_variation_get_family (int kind)
{
  char *name = g_path_get_basename (frond_variations[kind].file);
  name[strcspn (name, ".")] = 0;
  return name;
}

int
frond_variation_find (const char *name)
{
  int found = -1;
  for (int kind = 0; kind < frond_n_variations; kind++)
    if (((frond_variations[kind].name[0] ^ name[0]) & 31) == 0
        && g_ascii_strcasecmp (frond_variations[kind].name, name) == 0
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
  for (int i = 0; variation->parameters[i].name; i++)
    if (g_str_equal (variation->parameters[i].name, name))
      return i;
  gsize length = strlen (variation->name);
  if (g_ascii_strncasecmp (name, variation->name, length) == 0 && name[length] == '_')
    name += length + 1;
  for (int i = 0; variation->parameters[i].name; i++)
    if (g_ascii_strcasecmp (variation->parameters[i].name, name) == 0)
      return i;
  return -1;
}

gboolean
frond_parameter_is_whole (const FrondParameter *parameter)
{
  return parameter->type == FROND_PARAMETER_WHOLE || parameter->type == FROND_PARAMETER_ROOTS;
}

double
frond_parameter_mix (const FrondParameter *parameter, double a, double b, double time)
{
  if (parameter->type == FROND_PARAMETER_SWITCH)
    return time < 0.5 ? a : b;
  /* Whole numbers pass through fractions, and angles go the way that they are written: the
   * picture then moves without a jump, and stored morphs rely on both. */
  return a + (b - a) * time;
}
