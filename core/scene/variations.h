/* The variations that shaders/variations/all.glsl declares. */
#pragma once

#include <glib.h>

#define FROND_MAX_PARAMETERS 8
#define FROND_N_FLAM3_VARIATIONS 99
#define FROND_VARIATION_LINEAR 0

typedef enum
{
  FROND_VARIATION_PRE,
  FROND_VARIATION_SUM,
  FROND_VARIATION_POST,
} FrondVariationStage;

typedef struct
{
  const char *name;
  double initial;
  double example; /* a value that shows what the variation is for, as the default often does not */
} FrondParameter;

typedef struct
{
  const char *name;
  FrondVariationStage stage;
  FrondParameter parameters[FROND_MAX_PARAMETERS + 1]; /* up to a NULL name */
  const char *formula;                                 /* as GLSL */
} FrondVariation;

extern const FrondVariation frond_variations[];
extern const int frond_n_variations;

/* An exact match wins over one in another letter case. Returns -1 if there is neither. */
int frond_variation_find (const char *name);

int frond_variation_count_parameters (int kind);

/* Takes "power" or flam3's "julian_power", in any letter case. Returns -1 for anything else. */
int frond_variation_find_parameter (int kind, const char *name);
