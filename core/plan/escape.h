/* Escape time: how many steps the inverse maps can keep a point inside a disc. The level is made
 * smooth after Hepting, Prusinkiewicz and Saupe, by how far the last step leaves the disc. */
#pragma once

#include "plan/plan.h"

/* The search gives up after this many steps, with the best level so far. */
#define FROND_ESCAPE_STEPS 8192

/* In coordinates where the disc is the unit one. */
typedef struct
{
  GArray *inverses; /* FrondAffine */
  GArray *starts;   /* FrondAffine, from pixels; the highest level of any counts */
  int depth;
} FrondEscapeSearch;

/* @escape with every automatic value chosen. */
FrondEscape frond_escape_resolve (const FrondEscape *escape, const FrondSystem *system,
                                  const FrondSurvey *survey);

/* The maps must be affine. A failure is left in @task. */
FrondEscapeSearch frond_escape_search_new (const FrondPlan *plan, FrondTask *task);
void frond_escape_search_clear (FrondEscapeSearch *search);

/* How many steps the search takes for the average pixel of such a picture, from a few of them. */
double frond_escape_search_count_steps (const FrondEscapeSearch *search, int width, int height);

float frond_escape_search_find_level (const FrondEscapeSearch *search, FrondPoint pixel);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (FrondEscapeSearch, frond_escape_search_clear)
