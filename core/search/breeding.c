#include "search/breeding.h"

#include "plan/survey.h"
#include "search/genes.h"
#include "search/mutation.h"
#include "search/rating.h"

#define TRIES 10
#define GRID 16
#define N_POINTS 8000
/* The share of the measure that a child of amount 1 should have in other cells than its parent. */
#define WANTED_DISTANCE 0.45
#define WANTED_RATING 0.7 /* of the parent's */

/* What a scene looks like from afar. */
typedef struct
{
  FrondSurvey survey;
  FrondBox core; /* the middle four fifths of the measure, which faint tails do not change */
  double shares[GRID][GRID]; /* of the measure, in the survey's frame */
  double rating;
} Sketch;

static gboolean
sketch_scene (const FrondScene *scene, Sketch *sketch, GError **error)
{
  *sketch = (Sketch) { 0 };
  if (!frond_survey (scene, &sketch->survey, error))
    return FALSE;
  const FrondBox frame = sketch->survey.frame;
  const double scale = (GRID - 0.001) / frond_box_size (frame);
  g_autoptr (FrondSystem) system = frond_system_new (scene, FALSE);
  g_autofree FrondPoint *points = frond_sample_points (system, N_POINTS);
  for (const FrondPoint *p = points; p < points + N_POINTS; p++)
    if (frond_box_contains (frame, *p))
      sketch->shares[(int) ((p->y - frame.y0) * scale)][(int) ((p->x - frame.x0) * scale)] +=
          1.0 / N_POINTS;
  g_autofree double *x = g_new (double, N_POINTS), *y = g_new (double, N_POINTS);
  frond_sort_coordinates (points, N_POINTS, x, y);
  const int low = N_POINTS / 10, high = N_POINTS - 1 - low;
  sketch->core = frond_box_at_least ((FrondBox) { x[low], y[low], x[high], y[high] },
                                     0.01 * frond_box_size (frame));
  sketch->rating = frond_scene_rate (scene);
  return TRUE;
}

/* From 0 to 1, which is good enough. */
static double
judge (const Sketch *child, const Sketch *parent, double amount)
{
  double distance = 0;
  for (int y = 0; y < GRID; y++)
    for (int x = 0; x < GRID; x++)
      distance += fabs (child->shares[y][x] - parent->shares[y][x]) / 2;
  return MIN ((child->rating + 0.001) / (WANTED_RATING * parent->rating + 0.001), 1)
         * MIN (0.3 + 0.7 * distance / (WANTED_DISTANCE * amount), 1);
}

/* The shift and the scaling that take one frame to about the other. */
static FrondAffine
match_frames (FrondBox from, FrondBox to)
{
  const double scale = frond_box_size (to) / frond_box_size (from);
  const FrondPoint start = frond_box_center (from), end = frond_box_center (to);
  return (FrondAffine) { scale, 0, 0, scale, end.x - scale * start.x, end.y - scale * start.y };
}

static void
frame_and_expose (FrondScene *child, const Sketch *sketch, const Sketch *parent)
{
  const FrondAffine move = match_frames (parent->core, sketch->core);
  FrondView *view = &child->view;
  if (child->seamless)
    return;
  if (frond_scene_has_affine_maps (child))
    frond_view_unpin (view);
  else
  {
    view->center = frond_affine_apply (move, view->center);
    view->width *= move.a;
    view->height *= move.a;
  }
  if (child->tone.density != FROND_DENSITY_FLAME)
    return;
  /* Flame density is logarithmic, so a part of the difference is enough. */
  const double ratio =
      frond_survey_get_brightness (&sketch->survey) / frond_survey_get_brightness (&parent->survey);
  child->tone.brightness *= sqrt (CLAMP (ratio, 0.1, 10));
}

/* @partner is the survey of the breeding's partner. */
static FrondScene *
draw_child (const FrondScene *scene, const FrondSurvey *survey, const FrondSurvey *partner,
            FrondBreeding breeding, FrondRng *rng)
{
  const FrondTraits traits = breeding.traits;
  if (breeding.partner)
  {
    /* Variations work near the origin, so only affine maps can be carried over to another frame. */
    const gboolean affine =
        frond_scene_has_affine_maps (scene) && frond_scene_has_affine_maps (breeding.partner);
    FrondScene *child = frond_scene_copy (scene);
    frond_genes_take_maps (child, breeding.partner,
                           affine ? match_frames (partner->frame, survey->frame)
                                  : FROND_AFFINE_IDENTITY,
                           traits, breeding.amount, rng);
    return child;
  }
  /* Where both may change, a child often differs in only one. */
  const guint only = frond_rng_below (rng, 3);
  const gboolean shakes =
      traits & FROND_TRAIT_SHAPE && (only != 0 || !(traits & FROND_TRAIT_VARIATIONS));
  FrondScene *child = shakes ? frond_scene_shake (scene, survey->frame, breeding.amount, FALSE, rng)
                             : frond_scene_copy (scene);
  if (traits & FROND_TRAIT_VARIATIONS && (only != 1 || !shakes))
    frond_genes_mutate_variations (child, breeding.amount, rng);
  return child;
}

static FrondScene *
breed_maps (const FrondScene *scene, const Sketch *parent, const FrondSurvey *partner,
            FrondBreeding breeding, FrondRng *rng)
{
  FrondScene *best = frond_scene_copy (scene);
  double best_mark = -1;
  for (int i = 0; i < TRIES && best_mark < 1; i++)
  {
    g_autoptr (FrondScene) child = draw_child (scene, &parent->survey, partner, breeding, rng);
    Sketch sketch;
    if (!sketch_scene (child, &sketch, NULL))
      continue;
    frame_and_expose (child, &sketch, parent);
    const double mark = judge (&sketch, parent, breeding.amount);
    if (mark <= best_mark || !frond_scene_validate (child, NULL))
      continue;
    frond_scene_free (best);
    best = g_steal_pointer (&child);
    best_mark = mark;
  }
  return best;
}

FrondScene *
frond_breed (const FrondScene *scene, FrondBreeding breeding, GError **error)
{
  Sketch parent;
  FrondSurvey partner = { 0 };
  if (!sketch_scene (scene, &parent, error)
      || (breeding.partner && !frond_survey (breeding.partner, &partner, error)))
    return NULL;
  if (breeding.amount == 0)
    return frond_scene_copy (scene);
  /* Escape time takes no variations, and opaque copies are slow with them. */
  if (scene->mode == FROND_MODE_ESCAPE || frond_scene_is_opaque (scene))
    breeding.traits &= ~FROND_TRAIT_VARIATIONS;
  FrondRng rng = frond_rng_start (breeding.seed, 0);
  const gboolean reshapes = (breeding.traits & ~FROND_TRAIT_COLORS) != 0;
  const gboolean recolors =
      breeding.traits & FROND_TRAIT_COLORS && (frond_rng_uniform (&rng) < 0.6 || !reshapes);
  FrondScene *child =
      reshapes ? breed_maps (scene, &parent, &partner, breeding, &rng) : frond_scene_copy (scene);
  if (recolors && breeding.partner)
    frond_genes_take_colors (child, breeding.partner, &rng);
  else if (recolors)
    frond_genes_mutate_colors (child, breeding.amount, &rng);
  return child;
}
