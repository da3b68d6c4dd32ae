#include "render/film.h"

#include "plan/escape.h"
#include "plan/exposure.h"
#include "scene/motion.h"

/* Framing and exposure are measured at so many times, and exposure is smoothed between them. */
#define KNOTS 24

struct FrondFilm
{
  FrondScene *ends[2]; /* the second is NULL for a loop */
  FrondPoint pivots[2];
  double exposures[KNOTS + 1]; /* the logarithm of the density */
};

/* Returns a copy of @given in which nothing follows the attractor any more, except a loop's view.
 */
static FrondScene *
pin (const FrondScene *given, gboolean loop, double aspect, FrondPoint *pivot, GError **error)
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
  /* A frame spins where it lies. Variations do their work around the origin. */
  *pivot =
      frond_scene_has_affine_maps (scene) ? frond_box_center (survey.frame) : (FrondPoint) { 0, 0 };
  return scene;
}

static FrondScene *
get_scene (const FrondFilm *film, double time)
{
  const FrondPoint *pivots = film->pivots;
  FrondScene *scene = film->ends[1] ? frond_scene_mix (film->ends[0], film->ends[1], time, pivots)
                                    : frond_scene_copy (film->ends[0]);
  double share = film->ends[1] ? time : 0;
  frond_scene_spin (scene, time,
                    (FrondPoint) { pivots[0].x + share * (pivots[1].x - pivots[0].x),
                                   pivots[0].y + share * (pivots[1].y - pivots[0].y) });
  return scene;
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
    g_autoptr (FrondScene) scene = get_scene (film, (double) i / KNOTS);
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
  FrondScene *first = film->ends[0] = pin (scene, !scene->morph, aspect, &film->pivots[0], error);
  if (first && scene->morph)
    film->ends[1] = pin (scene->morph, FALSE, aspect, &film->pivots[1], error);
  if (!first || (scene->morph && !film->ends[1]))
    return NULL;
  for (guint i = 0; !scene->morph && !frond_scene_spins (scene) && i < first->n_maps; i++)
    first->maps[i].spin = !first->maps[i].final;
  if (!scene->morph)
    frame_loop (film, aspect);
  for (int i = 0; i <= KNOTS; i++)
  {
    g_autoptr (FrondScene) still = get_scene (film, (double) i / KNOTS);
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
frond_film_get_scene (const FrondFilm *film, double time, double *density)
{
  FrondScene *scene = get_scene (film, time);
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
