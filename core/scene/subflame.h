/* The variation subflame, which gives a point of another layer. */
#pragma once

#include "scene/term.h"

typedef enum
{
  FROND_CLOUD_X,
  FROND_CLOUD_Y,
  FROND_CLOUD_Z,
  FROND_CLOUD_COLOR,
  FROND_CLOUD_PAINT, /* as in FROND_ROW_PAINT, but with the palette's colour in place of -1 */
  FROND_CLOUD_HIDDEN,
  FROND_N_CLOUD_ROWS,
} FrondCloudRow;

/* Points of a layer, chosen by its own measure. */
typedef struct
{
  double *rows[FROND_N_CLOUD_ROWS];
  guint size;
} FrondCloud;

/* The layer that @term draws on, counted from 0; or -1 if it is another variation or names none. */
int frond_term_get_subflame (const FrondTerm *term);

/* Whether parameter @index of @term is the one that names that layer. */
gboolean frond_term_names_layer (const FrondTerm *term, int index);

/* After layer @index has gone, makes @term name the layer that it did, or none. */
void frond_term_forget_layer (FrondTerm *term, guint index);
