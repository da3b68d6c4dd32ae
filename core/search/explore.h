/* Finding fractals by chance. The same seed gives the same scene. */
#pragma once

#include "search/styles.h"

#define FROND_DEFAULT_RANDOM_MAPS 2
#define FROND_MAX_RANDOM_MAPS 12
#define FROND_DEFAULT_MUTATION 0.3

/* A new scene that converges, and is neither a dust, a line nor a blob. */
FrondScene *frond_explore_random (guint64 seed, guint n_maps);

/* @style is a place in frond_style_choices, or FROND_ANY_STYLE. With a @palette the flame is the
 * same, in those colours; with NULL one is drawn. Several threads may call this at once. */
FrondScene *frond_explore_random_flame (guint64 seed, int style, const FrondPalette *palette);

/* A relative of @scene, framed automatically unless it is a flame. @amount runs from 0, no change,
 * to 1. Fails if @scene does not converge. */
FrondScene *frond_explore_mutate (const FrondScene *scene, guint64 seed, double amount,
                                  GError **error);
