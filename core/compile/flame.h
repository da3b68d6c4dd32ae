/* A scene compiled, in floats, for iteration one map at a time. Any scene can be. The CPU and the
 * GPU both run this. */
#pragma once

#include "base/image.h"
#include "compile/system.h"

/* As in flam3, a point starts anywhere in [-1, 1], is drawn after its warm-up, and is given up at
 * the end of its life, which frees any that are stuck. */
#define FROND_FLAME_WARM_UP 15
#define FROND_FLAME_SETTLED 100 /* steps, after which a point leaves no haze */
#define FROND_FLAME_LIFE 10000
#define FROND_FLAME_ESCAPE 1e10F

typedef struct
{
  int kind;
  float values[1 + FROND_MAX_PARAMETERS]; /* the weight, then the parameters */
} FrondFlameTerm;

typedef struct
{
  float pre[3][4];  /* x', y' and z' from x, y, z and 1 */
  float post[2][4]; /* the same; z is left alone */
  gboolean has_post;
  float keep[3], add[3]; /* each colour value c becomes keep * c + add */
  float mix[3][4];       /* or, if the flame mixes, each comes from all three and 1 */
  float shown;           /* a point's weight; of the final map, the chance that it is applied */
  FrondFlameTerm
      *terms; /* in the order of their stages; none for an affine map, which is all in @pre */
  guint n_terms;
  gboolean affine;
  double share; /* its probability, apart from xaos */
} FrondFlameMap;

/* Walker's alias method: draw a slot evenly, and take it if a second number is below its threshold.
 */
typedef struct
{
  guint32 threshold, other;
} FrondAlias;

typedef struct
{
  FrondFlameMap *maps; /* the final map, if there is one, follows the others */
  guint n_maps;
  gboolean has_final, is_3d, mixes;
  FrondAlias *choices; /* @n_maps in each row */
  guint n_rows;        /* one for each last map with xaos, and otherwise 1 */
  int n_colors;        /* values per point: none, a palette index, or red, green and blue */
  FrondPixel *palette; /* with 1 as the fourth value */
  guint n_palette;
  float camera[3][4];   /* x, y and the divisor, from x, y, z and 1 */
  FrondAffine to_scene; /* from the camera's plane */
  guint warm_up;
  FrondPixel gain; /* multiplies what each point adds to its bin */
} FrondFlame;

/* Maps are chosen by the probabilities of @channel. With affine maps, @frame may be a box around
 * the attractor, to centre the floats on; it is otherwise NULL. */
FrondFlame *frond_flame_new (const FrondSystem *system, int channel, const FrondBox *frame);

/* Makes the three colour values a light that the points carry, for condensation. */
void frond_flame_carry_light (FrondFlame *flame, const FrondSystem *system, double gain);
void frond_flame_free (FrondFlame *flame);

/* Compiles one map alone. Free its terms with g_free(). */
FrondFlameMap frond_flame_map_compile (const FrondMap *map);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (FrondFlame, frond_flame_free)
