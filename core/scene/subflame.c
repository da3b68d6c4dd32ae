#include "scene/subflame.h"

#include <math.h>

#define LAYER 0 /* the parameter */

gboolean
frond_term_names_layer (const FrondTerm *term, int index)
{
  return index == LAYER && g_str_equal (frond_variations[term->kind].name, "subflame");
}

int
frond_term_get_subflame (const FrondTerm *term)
{
  if (!frond_term_names_layer (term, LAYER))
    return -1;
  const double number = round (term->parameters[LAYER]);
  return number >= 1 && number <= frond_variations[term->kind].parameters[LAYER].max
             ? (int) number - 1
             : -1;
}

void
frond_term_forget_layer (FrondTerm *term, guint index)
{
  const int layer = frond_term_get_subflame (term);
  if (layer >= (int) index)
    term->parameters[LAYER] = layer > (int) index ? layer : 0;
}
