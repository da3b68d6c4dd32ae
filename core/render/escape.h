/* Escape time: how many steps the inverse maps can keep a point inside a disc. The level is made
 * smooth after Hepting, Prusinkiewicz and Saupe, by how far the last step leaves the disc. */
#pragma once

#include "render/plan.h"

/* The search gives up after this many steps, with the best level so far. */
#define FROND_ESCAPE_STEPS 8192

/* In coordinates where the disc is the unit one. */
typedef struct
{
  GArray *inverses; /* FrondAffine */
  GArray *starts;   /* FrondAffine, from pixels; the highest level of any counts */
  int depth;
} FrondEscaping;

/* @escape with every automatic value chosen. */
FrondEscape frond_escape_resolve (const FrondEscape *escape, const FrondSystem *system,
                                  const FrondSurvey *survey);

/* A failure is left in @task. */
FrondEscaping frond_escaping_new (const FrondPlan *plan, FrondTask *task);
void frond_escaping_clear (FrondEscaping *escaping);

/* How many steps the search takes for the average pixel of such a picture, from a few of them. */
double frond_escaping_count_steps (const FrondEscaping *escaping, int width, int height);

/* Fills @image with levels, on the CPU. */
void frond_escaping_draw (const FrondEscaping *escaping, FrondImage *image, FrondTask *task);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (FrondEscaping, frond_escaping_clear)
