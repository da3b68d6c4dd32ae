/* Green's glow: the picture plus a Gaussian blur of itself, which makes bright places bleed.
 * Gather every strip of the picture, blur, and then add to each strip. */
#pragma once

#include "plan/plan.h"

typedef struct
{
  FrondImage *halo; /* a small copy of the picture */
  int width, height;
  gboolean wraps;
  double sigma;
  float strength;
} FrondGlow;

/* A failure is left in @task. */
FrondGlow frond_glow_new (const FrondPlan *plan, const FrondTone *tone, FrondTask *task);
void frond_glow_clear (FrondGlow *glow);

/* @top is the picture's row at which @strip begins. */
void frond_glow_gather (FrondGlow *glow, const FrondImage *strip, int top);
void frond_glow_blur (FrondGlow *glow, FrondTask *task);
void frond_glow_add (const FrondGlow *glow, FrondImage *strip, int top, FrondTask *task);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (FrondGlow, frond_glow_clear)
