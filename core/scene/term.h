/* One use of a variation in a map. */
#pragma once

#include "scene/variations.h"

typedef enum
{
  FROND_FORM_OWN, /* at the stage that the variation declares */
  FROND_FORM_PRE,
  FROND_FORM_POST,
  FROND_FORM_AMID, /* as POST, but in its place among the terms of the sum */
} FrondForm;

typedef enum
{
  FROND_COMBINING_OWN, /* as the variation declares for that stage */
  FROND_COMBINING_ADD,
  FROND_COMBINING_REPLACE,
} FrondCombining;

#define FROND_MAX_SWINGS 4

/* The map's weighting field f multiplies a parameter, or at -1 the weight, by 1 + amount f. */
typedef struct
{
  int parameter;
  double amount;
} FrondSwing;

typedef struct
{
  int kind; /* an index of frond_variations */
  double weight;
  double parameters[FROND_MAX_PARAMETERS];
  FrondForm form;
  FrondCombining combining;
  FrondSwing swings[FROND_MAX_SWINGS];
  int n_swings;
} FrondTerm;

/* With weight 1 and default parameters. */
FrondTerm frond_term_new (int kind);
void frond_term_use_examples (FrondTerm *term);
gboolean frond_term_equal (const FrondTerm *a, const FrondTerm *b);

double frond_term_get_swing (const FrondTerm *term, int parameter);

/* Returns FALSE if too many others swing already. */
gboolean frond_term_set_swing (FrondTerm *term, int parameter, double amount);

/* Whether the two are the same variation at the same stage. */
gboolean frond_term_is_like (const FrondTerm *a, const FrondTerm *b);

/* Moves @term to @stage, which is PRE or POST. */
void frond_term_set_stage (FrondTerm *term, FrondVariationStage stage);
FrondVariationStage frond_term_get_stage (const FrondTerm *term);

/* Whether its result takes the place of what it would otherwise be added to. */
gboolean frond_term_replaces (const FrondTerm *term);
void frond_term_set_replaces (FrondTerm *term, gboolean replaces);

/* A classic variation does nothing at weight 0. Another may still colour, hide or move a point. */
gboolean frond_term_is_active (const FrondTerm *term);

/* The result's z starts as this times the point's. */
double frond_term_get_z_share (const FrondTerm *term, gboolean keeps_z);

/* NAME, pre_NAME, post_NAME or amid_NAME; or with a colon, where a variation has that name of its
 * own. */
char *frond_term_get_name (const FrondTerm *term);

/* Makes @term a new one of such a @name, if there is one. */
gboolean frond_term_init_by_name (FrondTerm *term, const char *name);
