/* One map of a scene: an affine map, a weighted sum of variations, and another affine map. */
#pragma once

#include "base/geometry.h"
#include "scene/fields.h"
#include "scene/noise.h"
#include "scene/term.h"

/* Far beyond real scenes, and small enough that no product of coefficients overflows. */
#define FROND_FAR 1e12

#define FROND_MAX_TERMS 256
#define FROND_MAP_NAME_SIZE 64

/* What a map does to a point's colour, where colours come from the palette. */
typedef enum
{
  FROND_RECOLORING_INDEX,
  FROND_RECOLORING_KEEP,
  FROND_RECOLORING_COLOR,
  FROND_RECOLORING_PALETTE,
  FROND_RECOLORING_DISTANCE,
  FROND_RECOLORING_CYCLE,
} FrondRecoloring;

/* Owns its terms and its xaos. */
typedef struct
{
  FrondAffine affine, post;
  FrondPoint from_z;      /* what z adds to x' and y' */
  double z_row[4];        /* z' from x, y, z and 1 */
  FrondPoint post_from_z; /* these two are the same for the post transform */
  double post_z_row[4];
  gboolean keeps_z; /* flat variations pass z on */
  FrondTerm *terms; /* within a stage, in the order in which they act */
  guint n_terms;
  double *xaos; /* multiplies the weight of each map that could follow this one; 1 past the end */
  guint n_xaos;
  double weight, opacity, spin;
  double color[3], color_index, color_speed;
  double color_matrix[12]; /* if not automatic: the new red, green and blue from the old and 1 */
  FrondRecoloring recoloring;
  double color_share; /* how much a variation that sets the place in the palette counts */
  FrondNoise field;
  gboolean muted, solo;
  gboolean final;                 /* it is applied to every point that is drawn, and not fed back */
  char name[FROND_MAP_NAME_SIZE]; /* UTF-8, for people only; often empty */
} FrondMap;

extern const FrondField frond_map_fields[];

/* With every other default: one linear term. */
void frond_map_init (FrondMap *map, FrondAffine affine);
void frond_map_clear (FrondMap *map);
FrondMap frond_map_copy (const FrondMap *map);
gboolean frond_map_equal (const FrondMap *a, const FrondMap *b);
gboolean frond_map_validate (const FrondMap *map, GError **error);

/* The first term of that variation in its own form, or NULL. A term is valid until the terms next
 * change. */
FrondTerm *frond_map_find_term (const FrondMap *map, int kind);

/* The term that is like @term and has @rank such terms before it, or NULL. */
FrondTerm *frond_map_find_like (const FrondMap *map, const FrondTerm *term, guint rank);

/* How many terms before the map's own @term are like it. */
guint frond_map_get_rank (const FrondMap *map, const FrondTerm *term);

FrondTerm *frond_map_append_term (FrondMap *map, FrondTerm term);

/* Returns the term, which if it is new has weight 1 and default parameters. */
FrondTerm *frond_map_ensure_term (FrondMap *map, int kind);

/* @term is one of the map's own, or NULL. */
void frond_map_remove_term (FrondMap *map, FrondTerm *term);

/* As a user would want it: with parameters worth seeing, and in place of a lone linear term. */
void frond_map_add_variation (FrondMap *map, int kind);

double frond_map_get_xaos (const FrondMap *map, guint next);
void frond_map_set_xaos (FrondMap *map, guint next, double value);
gboolean frond_map_has_xaos (const FrondMap *map);

/* Whether its affine map does more with z than keep it. */
gboolean frond_map_uses_z (const FrondMap *map);

/* Whether z can have an effect on the x and y that it gives. */
gboolean frond_map_reads_z (const FrondMap *map);

/* Whether it has a weighting field that varies anything. */
gboolean frond_map_has_field (const FrondMap *map);

/* Whether it has no variation but linear ones, and no field. */
gboolean frond_map_is_affine (const FrondMap *map);

/* The whole map in the plane, leaving out every variation but the linear ones. */
FrondAffine frond_map_get_affine (const FrondMap *map);

/* Fills @rows with what the map does to a blended colour: each new value from the old three and 1.
 */
void frond_map_get_color_rows (const FrondMap *map, double rows[12]);

double frond_map_get_area_weight (const FrondMap *map);

/* The weight in force: 0 when muted or final, and by area when automatic. */
double frond_map_get_weight (const FrondMap *map);
