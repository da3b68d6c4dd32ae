#include "scene/term.h"

#include <string.h>

static const char *const prefixes[] = {
  [FROND_FORM_PRE] = "pre", [FROND_FORM_POST] = "post", [FROND_FORM_AMID] = "amid"
};

FrondTerm
frond_term_new (int kind)
{
  FrondTerm term = { kind, 1 };
  for (int k = 0; frond_variations[kind].parameters[k].name; k++)
    term.parameters[k] = frond_variations[kind].parameters[k].initial;
  return term;
}

void
frond_term_use_examples (FrondTerm *term)
{
  for (int k = 0; frond_variations[term->kind].parameters[k].name; k++)
    term->parameters[k] = frond_variations[term->kind].parameters[k].example;
}

gboolean
frond_term_equal (const FrondTerm *a, const FrondTerm *b)
{
  gboolean same = frond_term_is_like (a, b) && a->weight == b->weight
                  && frond_term_replaces (a) == frond_term_replaces (b);
  for (int k = 0; same && frond_variations[a->kind].parameters[k].name; k++)
    same = a->parameters[k] == b->parameters[k];
  for (int i = 0; same && i < a->n_swings; i++)
    same = a->swings[i].amount == frond_term_get_swing (b, a->swings[i].parameter);
  return same && a->n_swings == b->n_swings;
}

double
frond_term_get_swing (const FrondTerm *term, int parameter)
{
  for (int i = 0; i < term->n_swings; i++)
    if (term->swings[i].parameter == parameter)
      return term->swings[i].amount;
  return 0;
}

gboolean
frond_term_set_swing (FrondTerm *term, int parameter, double amount)
{
  int i = 0;
  while (i < term->n_swings && term->swings[i].parameter != parameter)
    i++;
  if (amount == 0 && i < term->n_swings)
    term->swings[i] = term->swings[--term->n_swings];
  else if (amount != 0 && i < FROND_MAX_SWINGS)
  {
    term->swings[i] = (FrondSwing) { parameter, amount };
    term->n_swings = MAX (term->n_swings, i + 1);
  }
  return amount == 0 || i < FROND_MAX_SWINGS;
}

gboolean
frond_term_is_like (const FrondTerm *a, const FrondTerm *b)
{
  return a->kind == b->kind && a->form == b->form;
}

void
frond_term_set_stage (FrondTerm *term, FrondVariationStage stage)
{
  term->form = stage == frond_variations[term->kind].stage ? FROND_FORM_OWN
               : stage == FROND_VARIATION_PRE              ? FROND_FORM_PRE
                                                           : FROND_FORM_POST;
}

FrondVariationStage
frond_term_get_stage (const FrondTerm *term)
{
  if (term->form == FROND_FORM_OWN)
    return frond_variations[term->kind].stage;
  return term->form == FROND_FORM_PRE ? FROND_VARIATION_PRE : FROND_VARIATION_POST;
}

gboolean
frond_term_replaces (const FrondTerm *term)
{
  const FrondVariation *variation = &frond_variations[term->kind];
  if (frond_term_get_stage (term) == FROND_VARIATION_SUM)
    return FALSE;
  if (term->combining != FROND_COMBINING_OWN)
    return term->combining == FROND_COMBINING_REPLACE;
  return variation->stage == FROND_VARIATION_PRE ? variation->replaces : !variation->adds;
}

void
frond_term_set_replaces (FrondTerm *term, gboolean replaces)
{
  term->combining = FROND_COMBINING_OWN;
  if (frond_term_get_stage (term) != FROND_VARIATION_SUM && frond_term_replaces (term) != replaces)
    term->combining = replaces ? FROND_COMBINING_REPLACE : FROND_COMBINING_ADD;
}

gboolean
frond_term_is_active (const FrondTerm *term)
{
  return term->weight != 0 || !frond_variation_is_classic (term->kind);
}

double
frond_term_get_z_share (const FrondTerm *term, gboolean keeps_z)
{
  if (frond_term_replaces (term))
    return 1;
  return keeps_z && frond_variations[term->kind].stage == FROND_VARIATION_SUM ? term->weight : 0;
}

char *
frond_term_get_name (const FrondTerm *term)
{
  const char *own = frond_variations[term->kind].name;
  if (term->form == FROND_FORM_OWN)
    return g_strdup (own);
  char *name = g_strconcat (prefixes[term->form], "_", own, NULL);
  if (frond_variation_find (name) >= 0)
    name[strlen (prefixes[term->form])] = ':';
  return name;
}

gboolean
frond_term_init_by_name (FrondTerm *term, const char *name)
{
  int kind = frond_variation_find (name);
  if (kind >= 0)
    *term = frond_term_new (kind);
  for (FrondForm form = FROND_FORM_PRE; kind < 0 && form <= FROND_FORM_AMID; form++)
  {
    const gsize length = strlen (prefixes[form]);
    if (g_ascii_strncasecmp (name, prefixes[form], length) == 0
        && (name[length] == '_' || name[length] == ':'))
      kind = frond_variation_find (name + length + 1);
    if (kind < 0)
      continue;
    *term = frond_term_new (kind);
    term->form = form;
    if (form != FROND_FORM_AMID)
      frond_term_set_stage (term,
                            form == FROND_FORM_PRE ? FROND_VARIATION_PRE : FROND_VARIATION_POST);
  }
  return kind >= 0;
}
