/* One map of a flame, in floats: an affine part, a list of terms, and a post transform. */
#pragma once

#include "scene/map.h"
#include "scene/term-program.h"

/* A classic variation, or any program on the rows of FrondRowName. */
typedef struct
{
  int kind;                                       /* -1 for a program that is no variation */
  float values[1 + FROND_MAX_CLASSIC_PARAMETERS]; /* the weight, then the parameters */
  float z_share;
  FrondVariationStage stage;
  gboolean replaces;
  FrondProgram *program;
} FrondFlameTerm;

typedef struct
{
  float pre[3][4];  /* x', y' and z' from x, y, z and 1 */
  float post[2][4]; /* the same; z is left alone */
  gboolean has_post;
  float keep[3], add[3]; /* each colour value c becomes keep * c + add */
  float mix[3][4];       /* or, if the flame mixes, each comes from all three and 1 */
  float shown;           /* a point's weight; of a final map, the chance that it is applied */
  FrondFlameTerm
      *terms; /* in the order of their stages; none for an affine map, which is all in @pre */
  guint n_terms;
  gboolean affine;
  /* A point that escapes mostly goes back, and from a final map it is not drawn. With flam3's
   * variations alone it starts anywhere and is drawn there, as in flam3. */
  gboolean drops_escapes;
  gboolean recolors; /* a term sets the place in the palette */
  double share;      /* its probability, apart from xaos */
} FrondFlameMap;

void frond_flame_row_set (float row[4], double x, double y, double z, double one);
void frond_flame_plane_set (float rows[][4], FrondAffine m, FrondPoint from_z);

/* Its program is NULL if it is classic, or beyond a limit. */
FrondFlameTerm frond_flame_term_compile (const FrondTerm *term, FrondVariationStage stage,
                                         const FrondTermContext *context);
gboolean frond_flame_term_is_random (const FrondFlameTerm *term);

/* @colors gives the palette, where points take their colours from one; it is otherwise NULL. The
 * result then also moves their place in it. */
FrondFlameMap frond_flame_map_compile (const FrondMap *map, const FrondTermContext *colors);

/* The same, with the @clouds of a FrondTermContext. */
FrondFlameMap frond_flame_map_compile_with_clouds (const FrondMap *map,
                                                   const FrondTermContext *colors,
                                                   const FrondCloud *clouds);
void frond_flame_map_clear (FrondFlameMap *map);

/* The rows that its programs write. */
guint32 frond_flame_map_get_written (const FrondFlameMap *map);
