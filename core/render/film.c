#include "render/film.h"

#include "plan/blur.h"
#include "plan/escape.h"
#include "plan/exposure.h"
#include "scene/layers.h"
#include "scene/motion.h"
#include "scene/parts.h"

/* Framing and exposure are measured at so many times, and exposure is smoothed between them. */
#define KNOTS 24

/* A morph's very ends have other maps than its middle, so a blur stops this short of them. */
#define END_GAP 1e-9

struct FrondFilm
{
  FrondScene *ends[2]; /* with as many layers as each other; the second is NULL for a loop */
  FrondPoint pivots[FROND_MAX_LAYERS][2];
  double exposures[KNOTS + 1]; /* the logarithm of the density */
};

/* Returns a copy of @given in which nothing follows the attractor any more, except a loop's view.
 */
static FrondScene *
pin (const FrondScene *given, gboolean loop, double aspect, GError **error)
{
  FrondSurvey survey;
  if (!frond_survey (given, &survey, error))
    return NULL;
  FrondScene *scene = frond_scene_copy (given);
  g_autoptr (FrondSystem) system = frond_system_new (scene, FALSE);
  frond_scene_set_morph (scene, NULL);
  scene->condensation = frond_condensation_resolve (&scene->condensation, &survey);
  scene->escape = frond_escape_resolve (&scene->escape, system, &survey);
  if (!loop)
    scene->view = frond_view_resolve (&scene->view, &survey, aspect);
  /* The film's own motion takes the place of any that a still had. */
  frond_tracks_clear (&scene->tracks);
  for (guint i = 0; i < scene->n_layers; i++)
    frond_tracks_clear (&scene->layers[i]->tracks);
  return scene;
}

/* A frame spins where it lies. Variations do their work around the origin. */
static FrondPoint
find_pivot (const FrondScene *scene, guint index)
{
  g_autoptr (FrondScene) layer = frond_scene_extract_layer (scene, index);
  layer->layer = (FrondLayer) { .weight = 1, .density = 1, .affine = FROND_AFFINE_IDENTITY };
  layer->blur.fade = 0;
  FrondSurvey survey;
  return frond_scene_has_affine_maps (layer) && frond_survey (layer, &survey, NULL)
             ? frond_box_center (survey.frame)
             : (FrondPoint) { 0, 0 };
}

/* Gives @scene the layers that only @other has. Those, like hidden ones, then fade in or out. */
static void
match_layers (FrondScene *scene, const FrondScene *other)
{
  for (guint i = frond_scene_count_layers (scene); i < frond_scene_count_layers (other); i++)
  {
    g_autoptr (FrondScene) layer = frond_scene_extract_layer (other, i);
    layer->layer.hidden = TRUE;
    frond_scene_add_layer (scene, layer);
  }
}

static FrondScene *
extract_for_mixing (const FrondScene *scene, guint index)
{
  FrondScene *layer = frond_scene_extract_layer (scene, index);
  if (layer->layer.hidden)
    layer->layer.density = 0;
  layer->layer.hidden = FALSE;
  return layer;
}

static FrondScene *
get_layer (const FrondFilm *film, guint index, double time)
{
  const FrondPoint *pivots = film->pivots[index];
  FrondScene *layer = extract_for_mixing (film->ends[0], index);
  if (film->ends[1])
  {
    g_autoptr (FrondScene) first = layer;
    g_autoptr (FrondScene) last = extract_for_mixing (film->ends[1], index);
    layer = frond_scene_mix (first, last, time, pivots);
  }
  double share = film->ends[1] ? time : 0;
  frond_scene_spin (layer, time,
                    (FrondPoint) { pivots[0].x + share * (pivots[1].x - pivots[0].x),
                                   pivots[0].y + share * (pivots[1].y - pivots[0].y) });
  return layer;
}

static FrondScene *
get_open_layer (const FrondFilm *film, guint index, double time)
{
  return get_layer (film, index, film->ends[1] ? CLAMP (time, END_GAP, 1 - END_GAP) : time);
}

/* The shutter is open for @duration around @time. The latest moment comes first. */
static FrondScene *
get_blurred_layer (const FrondFilm *film, guint index, double time, double duration)
{
  FrondScene *layer = get_open_layer (film, index, time);
  const guint n_steps = frond_scene_count_moments (film->ends[0]);
  g_autoptr (GPtrArray) moments =
      g_ptr_array_new_with_free_func ((GDestroyNotify) frond_scene_free);
  for (guint step = 0; step < n_steps; step++)
    g_ptr_array_add (
        moments, get_open_layer (film, index, time + duration * (0.5 - (step + 0.5) / n_steps)));
  frond_blur_record (layer, moments);
  layer->blur.steps = n_steps;
  return layer;
}

static FrondScene *
get_scene (const FrondFilm *film, double time, double duration)
{
  FrondScene *scene = NULL;
  for (guint i = 0; i <= film->ends[0]->n_layers; i++)
  {
    g_autoptr (FrondScene) layer =
        duration > 0 ? get_blurred_layer (film, i, time, duration) : get_layer (film, i, time);
    if (i == 0)
      scene = g_steal_pointer (&layer);
    else
      frond_scene_add_layer (scene, layer);
  }
  frond_scene_pick_layer (scene, (guint) film->ends[0]->layer.index);
  return scene;
}

static void
spin_every_map (FrondScene *scene)
{
  for (guint i = 0; i < scene->n_maps; i++)
    scene->maps[i].spin = !scene->maps[i].final;
  for (guint i = 0; i < scene->n_layers; i++)
    spin_every_map (scene->layers[i]);
}

/* An automatic view takes in the whole loop. */
static void
frame_loop (FrondFilm *film, double aspect)
{
  FrondView *view = &film->ends[0]->view;
  FrondAffine turn = frond_view_get_turn (view);
  FrondBox box = FROND_BOX_EMPTY;
  FrondSurvey survey;
  gboolean pinned = !FROND_IS_AUTO (view->center.x)
                    && !(FROND_IS_AUTO (view->width) && FROND_IS_AUTO (view->height));
  for (int i = 0; i < KNOTS && !pinned; i++)
  {
    g_autoptr (FrondScene) scene = get_scene (film, (double) i / KNOTS, 0);
    if (frond_survey (scene, &survey, NULL))
      box = frond_box_union (box, frond_hull_box (&survey.body, frond_affine_invert (turn)));
  }
  if (pinned)
    return;
  frond_hull_from_box (&survey.body, box);
  for (int i = 0; i < FROND_HULL_POINTS; i++)
    survey.body.points[i] = frond_affine_apply (turn, survey.body.points[i]);
  *view = frond_view_resolve (view, &survey, aspect);
}

FrondFilm *
frond_film_new (const FrondScene *scene, double aspect, GError **error)
{
  g_autoptr (FrondFilm) film = g_new0 (FrondFilm, 1);
  FrondScene *first = film->ends[0] = pin (scene, !scene->morph, aspect, error);
  if (first && scene->morph)
    film->ends[1] = pin (scene->morph, FALSE, aspect, error);
  if (!first || (scene->morph && !film->ends[1]))
    return NULL;
  for (int end = 0; scene->morph && end < 2; end++)
    match_layers (film->ends[end], film->ends[!end]);
  for (int end = 0; end < 2 && film->ends[end]; end++)
    for (guint i = 0; i < frond_scene_count_layers (first); i++)
      film->pivots[i][end] = find_pivot (film->ends[end], i);
  if (!scene->morph && !frond_scene_spins (scene))
    spin_every_map (first);
  if (!scene->morph)
    frame_loop (film, aspect);
  for (int i = 0; i <= KNOTS; i++)
  {
    g_autoptr (FrondScene) still = get_scene (film, (double) i / KNOTS, 0);
    double density = frond_exposure_choose_density (still, aspect);
    film->exposures[i] = density > 0 ? log (density) : film->exposures[MAX (i - 1, 0)];
  }
  return g_steal_pointer (&film);
}

void
frond_film_free (FrondFilm *film)
{
  for (int i = 0; film && i < 2; i++)
    frond_scene_free (film->ends[i]);
  g_free (film);
}

double
frond_film_get_time (const FrondFilm *film, guint frame, guint n_frames)
{
  return (double) frame / MAX (n_frames - (film->ends[1] != NULL), 1);
}

/* Past its ends a loop repeats, and a morph goes straight on, which keeps its ends exact. */
static double
exposure_at (const FrondFilm *film, int knot)
{
  const double *values = film->exposures;
  int end = CLAMP (knot, 0, KNOTS);
  return !film->ends[1] ? values[(knot + KNOTS) % KNOTS] : 2 * values[end] - values[2 * end - knot];
}

FrondScene *
frond_film_get_scene (const FrondFilm *film, double time, guint n_frames, double *density)
{
  const double shutter = film->ends[0]->blur.shutter;
  FrondScene *scene = get_scene (film, time, shutter * frond_film_get_time (film, 1, n_frames));
  /* A cubic B-spline. */
  int knot = (int) (time * KNOTS);
  double t = time * KNOTS - knot, s = 1 - t;
  double sum = s * s * s * exposure_at (film, knot - 1)
               + (4 - 3 * t * t * (1 + s)) * exposure_at (film, knot)
               + (4 - 3 * s * s * (1 + t)) * exposure_at (film, knot + 1)
               + t * t * t * exposure_at (film, knot + 2);
  /* Flame density has its own exposure, which is steady already. */
  *density = scene->tone.density == FROND_DENSITY_FLAME ? 0 : exp (sum / 6);
  return scene;
}
