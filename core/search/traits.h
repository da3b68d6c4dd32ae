/* The sides of a scene that a mutation or a cross may change. */
#pragma once

#include "scene/fields.h"

typedef enum
{
  FROND_TRAIT_SHAPE = 1 << 0, /* the affine maps */
  FROND_TRAIT_VARIATIONS = 1 << 1,
  FROND_TRAIT_COLORS = 1 << 2,
  FROND_ALL_TRAITS = (1 << 3) - 1,
} FrondTraits;

/* In the order of the bits. */
extern const FrondChoice frond_trait_choices[];

/* @text is names with commas between them. */
gboolean frond_traits_parse (const char *text, FrondTraits *traits, GError **error);
