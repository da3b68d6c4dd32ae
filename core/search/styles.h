/* The styles of random flames. frond_explore_random_flame() takes a place in this list. */
#pragma once

#include "scene/scene.h"

/* Consecutive seeds go through every style but the last, "classic", in turn. */
#define FROND_ANY_STYLE (-1)

/* What a script or the command line calls that. */
#define FROND_ANY_STYLE_NAME "any"

/* The labels are not yet translated. */
extern const FrondChoice frond_style_choices[];

/* Takes a style's name or FROND_ANY_STYLE_NAME, in any letter case. */
gboolean frond_style_find (const char *name, int *style, GError **error);

/* The style that @seed gets: @style, unless that is FROND_ANY_STYLE. */
int frond_style_resolve (int style, guint64 seed);

/* Whether it is the generator of version 0.1.0, in random-flame.h, which has no recipe. */
gboolean frond_style_is_classic (int style);

/* A framed, coloured and exposed flame of a style that has a recipe. @palette may be NULL. */
FrondScene *frond_style_draw (int style, guint64 seed, const FrondPalette *palette);
