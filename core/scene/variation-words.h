/* What the words of a VARIATION mean in C; docs/formulas.md describes them. They are
 * short, so this comes after scene/variations.h and every header that is not written for them. */
#pragma once

#include "scene/variation-kinds.h"

/* A stage and its traits initialise a FrondVariation. */
#define PRE .stage = FROND_VARIATION_PRE,
#define SUM .stage = FROND_VARIATION_SUM,
#define POST .stage = FROND_VARIATION_POST,
#define ADDS .adds = TRUE,
#define REPLACES .replaces = TRUE,
#define BOTH .runs_twice = TRUE,
#define VARIANT .is_variant = TRUE,
#define LINEAR .is_linear = TRUE,
#define RANDOM .is_random = TRUE,
#define CHOICES(count) .n_choices = (count),
#define READS_Z .reads_z = TRUE,
#define ONLY_Z .only_z = TRUE,
#define FROM(program) .origin = FROND_ORIGIN_##program,
#define SAME_AS(name) .same_as = &frond_variations[FROND_KIND_##name],
#define ALIAS(prefix) .alias = (prefix),

/* Each parameter becomes P (name, type, default, example, min, max), which the includer defines. */
#define REAL(name, ...) P (name, FROND_PARAMETER_REAL, __VA_ARGS__)
#define WHOLE(name, ...) P (name, FROND_PARAMETER_WHOLE, __VA_ARGS__)
#define ROOTS(name, ...) P (name, FROND_PARAMETER_ROOTS, __VA_ARGS__)
#define ANGLE(name, ...) P (name, FROND_PARAMETER_ANGLE, __VA_ARGS__, -G_PI, G_PI)
#define SWITCH(name, ...) P (name, FROND_PARAMETER_SWITCH, __VA_ARGS__, 0, 1)
