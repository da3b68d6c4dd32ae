/* A scene compiled, in floats, for iteration one map at a time. Any scene can be. The CPU and the
 * GPU both run this. */
#pragma once

#include "base/image.h"
#include "compile/flame-map.h"
#include "compile/system.h"

/* As in flam3, a point starts anywhere in [-1, 1], is drawn after its warm-up, and is given up at
 * the end of its life, which frees any that are stuck. */
#define FROND_FLAME_WARM_UP 15
#define FROND_FLAME_SETTLED 100 /* steps, after which a point leaves no haze */
#define FROND_FLAME_LIFE 10000
#define FROND_FLAME_ESCAPE 1e10F

/* A point that starts again is seen before it has settled, which is a haze where that happens
 * often. So one that a map drops goes back to where it was, with this chance, if that was this
 * near. */
#define FROND_FLAME_BACK 0.97F
#define FROND_FLAME_NEAR 1e3F

/* Walker's alias method: draw a slot evenly, and take it if a second number is below its threshold.
 */
typedef struct
{
  guint32 threshold, other;
} FrondAlias;

typedef struct
{
  FrondFlameMap *maps; /* the final maps follow the others */
  guint n_maps, n_finals;
  gboolean is_3d, mixes;
  gboolean is_indexed; /* the colour values are FROND_ROW_COLOR and those after it */
  gboolean hides;
  gboolean keeps_escapes; /* on the CPU, no point starts again */
  FrondAlias *choices;    /* @n_maps in each row */
  guint n_rows;           /* one for each last map with xaos, and otherwise 1 */
  int n_colors;           /* values per point: none, a palette index, or red, green and blue */
  FrondPixel *palette;    /* with 1 as the fourth value */
  guint n_palette;
  float camera[3][4]; /* x, y and the divisor, from x, y, z and 1 */
  /* NULL, or what takes the camera's place: it moves the sum of a point into the plane, and may set
   * its colour, its weight and, in the rows of the entry, a step in bins. */
  FrondProgram *lens;
  gboolean jitters;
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

G_DEFINE_AUTOPTR_CLEANUP_FUNC (FrondFlame, frond_flame_free)
