/* Compiling the terms that are not classic, and learning from that what they do. */
#pragma once

#include "base/geometry.h"
#include "formula/source.h"
#include "scene/subflame.h"

/* What the programs of a flame know of a point. */
typedef enum
{
  FROND_ROW_ENTRY = 0, /* x, y and z: after the affine part */
  FROND_ROW_SUM = 3,   /* the same: the result so far */
  FROND_ROW_LAST = 6,  /* the same: before the map */
  FROND_ROW_COLOR = 9, /* its place in the palette */
  FROND_ROW_PAINT,     /* -1, or a packed colour of its own; from a variation, -2 less that */
  FROND_ROW_SPARE,     /* with the two before, red, green and blue as the point is drawn */
  FROND_ROW_HIDDEN,
  FROND_ROW_SHOWN, /* the weight with which it is drawn */
  FROND_ROW_FIELD, /* the value of the map's weighting field */
  FROND_N_ROWS,
} FrondRowName;

#define FROND_ROWS(first, count) (((1U << (count)) - 1) << (first))
#define FROND_Z_ROWS                                                                               \
  (FROND_ROWS (FROND_ROW_ENTRY + 2, 1) | FROND_ROWS (FROND_ROW_SUM + 2, 1)                         \
   | FROND_ROWS (FROND_ROW_LAST + 2, 1))

/* What a term can know of its map and its scene. */
typedef struct
{
  FrondAffine affine;
  gboolean keeps_z;
  const double *palette; /* packed colours, or NULL */
  guint n_palette;
  double color_loss;        /* 1 less the map's color_share */
  gboolean has_field;       /* the term's swings count, */
  double weight_swing;      /* and so does this one of the map's */
  const FrondCloud *clouds; /* for each layer that there can be; or NULL */
} FrondTermContext;

/* Compiles @body with every row, the library, and @inputs, which end with a NULL name. */
FrondProgram *frond_rows_compile (const FrondTermContext *context, const char *body,
                                  const FrondInput *inputs, GError **error);

/* A classic term can be compiled too, as it must be if it swings. For @stage, which is the term's
 * own unless its variation runs at two. */
FrondProgram *frond_term_compile (const FrondTerm *term, FrondVariationStage stage,
                                  const FrondTermContext *context, GError **error);

/* Whether z has an effect on anything but z. */
gboolean frond_program_reads_z (const FrondProgram *program);

/* Fails with a message for the user if the term's values take its formula beyond a limit. */
gboolean frond_term_check (const FrondTerm *term, GError **error);

/* Among how many equally likely places in the plane @term chooses: 1 if it is not random, and 0 if
 * it scatters a point in any other way, or does more than move it. Where there are several, the
 * formula's first random number decides. */
int frond_term_count_choices (const FrondTerm *term);

/* Whether it changes x or y. */
gboolean frond_term_moves (const FrondTerm *term);
