/* Where an attractor lies and how dense it is. A survey depends on the maps and their weights
 * alone (and with opaque copies, on the source's place), never on colours, size, quality or seed,
 * so framing and exposure do not either. */
#pragma once

#include "plan/hull.h"

typedef struct
{
  gboolean bounded;
  FrondBox bounds; /* the whole attractor; when unbounded, all but a trace of the measure */
  FrondHull body;  /* the part worth framing */
  FrondBox frame;  /* the box around that, without opaque copies; never a single point */
  double density;  /* the typical share of the measure per unit of area, where there is any */
} FrondSurvey;

/* @count points of the measure, always the same ones. Free them with g_free(). */
FrondPoint *frond_sample_points (const FrondSystem *system, guint count);

/* Fills @x and @y with the coordinates of @points, each in rising order. */
void frond_sort_coordinates (const FrondPoint *points, int count, double *x, double *y);

/* The geometric mean of the density over those of @points that are in @frame. Unlike a peak or a
 * quantile it changes smoothly with the maps. */
double frond_find_density (const FrondPoint *points, int count, FrondBox frame);

/* Fails if @scene is not valid, or does not converge. */
gboolean frond_survey (const FrondScene *scene, FrondSurvey *survey, GError **error);

/* The flame brightness that exposes the scene well. flam3's depends on the scene's own units. */
double frond_survey_get_brightness (const FrondSurvey *survey);

/* The map from the picture's directions, with y up, to the scene's. */
FrondAffine frond_view_get_turn (const FrondView *view);

/* @view with every automatic value chosen, for a picture @aspect times as wide as it is high. */
FrondView frond_view_resolve (const FrondView *view, const FrondSurvey *survey, double aspect);

/* The map from the scene to pixels, with y up. @view must be resolved. */
FrondAffine frond_view_to_pixels (const FrondView *view, int width, int height);

static inline gboolean
frond_source_is_round (FrondSource source)
{
  return source == FROND_SOURCE_DISC || source == FROND_SOURCE_RING;
}

/* @condensation with every automatic value chosen. */
FrondCondensation frond_condensation_resolve (const FrondCondensation *condensation,
                                              const FrondSurvey *survey);
