/* The variations that shaders/variations/all.glsl declares. */
#pragma once

#include "formula/source.h"

#define FROND_MAX_PARAMETERS 100
#define FROND_MAX_CLASSIC_PARAMETERS 8
#define FROND_N_FLAM3_VARIATIONS 99
#define FROND_VARIATION_LINEAR 0

typedef enum
{
  FROND_VARIATION_PRE,
  FROND_VARIATION_SUM,
  FROND_VARIATION_POST,
} FrondVariationStage;

typedef enum
{
  FROND_ORIGIN_FLAM3,
  FROND_ORIGIN_APOPHYSIS,
  FROND_ORIGIN_FRACTORIUM,
  FROND_ORIGIN_JWILDFIRE,
  FROND_ORIGIN_GIMP, /* its Flame plug-in */
} FrondVariationOrigin;

typedef enum
{
  FROND_PARAMETER_REAL,
  FROND_PARAMETER_WHOLE,
  FROND_PARAMETER_ROOTS,  /* whole, and the variation chooses among that many results */
  FROND_PARAMETER_ANGLE,  /* in radians */
  FROND_PARAMETER_SWITCH, /* 0 or 1 */
} FrondParameterType;

/* The type and the range guide sliders and mutation. A scene may hold any value. */
typedef struct
{
  const char *name;
  FrondParameterType type;
  double initial;
  double example; /* a value that shows what the variation is for, as the default often does not */
  double min, max;
} FrondParameter;

typedef struct FrondVariation
{
  const char *name;
  const FrondParameter *parameters; /* up to a NULL name */
  const char *formula;
  const char *file; /* a path that ends in that of its family */
  FrondVariationStage stage;
  FrondVariationOrigin origin;
  gboolean adds, replaces, runs_twice;
  gboolean is_variant; /* of another variation, and so not counted */

  /* Only the classic ones declare these. */
  gboolean is_linear; /* its result is the point times the weight */
  gboolean is_random;
  int n_choices;    /* of a random one, if it has a fixed number of results; otherwise 0 */
  gboolean reads_z; /* z has an effect on x or y */
  gboolean only_z;  /* it has no effect on x and y */
  const struct FrondVariation *same_as; /* flam3's that does the same in the plane, or NULL */
  const char *alias; /* another prefix for its parameters in flame files, or NULL */
} FrondVariation;

extern const FrondVariation frond_variations[];
extern const int frond_n_variations;

/* Where a program's files differ from Frond in a name or a default. */
typedef struct
{
  const char *theirs, *ours, *details;
  FrondVariationOrigin program;
} FrondSpelling;

/* Each ends with a NULL name. */
extern const FrondSpelling frond_spellings[];
extern const FrondFunction frond_functions[];
extern const FrondTable frond_tables[];
extern const FrondFunction frond_classic_functions[];

/* For each classic variation, its formula as core/formula can read it. */
extern const char *const frond_classic_formulas[];

/* Whether it is compiled with Frond, and not when a scene uses it. These come first. */
gboolean frond_variation_is_classic (int kind);

/* Free it with g_free(). */
char *frond_variation_get_family (int kind);

/* An exact match wins over one in another letter case. Returns -1 if there is neither. */
int frond_variation_find (const char *name);

int frond_variation_count_parameters (int kind);

/* Takes "power" or flam3's "julian_power", in any letter case. Returns -1 for anything else. */
int frond_variation_find_parameter (int kind, const char *name);

gboolean frond_parameter_is_whole (const FrondParameter *parameter);

/* The value at @time, from 0 to 1, of a morph from @a to @b. */
double frond_parameter_mix (const FrondParameter *parameter, double a, double b, double time);
