/* A place is judged by the geometric mean of the areas that the source and its first generations of
 * copies show, times a power of the share of each that is not hidden. A small source has little
 * area, and a large one hides its copies. The attractor's middle is preferred, since it keeps any
 * symmetry. */
#include "search/placement.h"

#include "engines/opaque/tracing.h"
#include "motifs/motifs.h"
#include "plan/bounds.h"
#include "plan/reach.h"

#define N_POINTS 2048
#define GENERATIONS 5
#define PULL 7
#define GRID 48
#define WHOLENESS 1.5
#define STEPS 3 /* of the first search, to each side of the middle */
#define REFINEMENTS 4
#define MOTIF_SIDE 64

typedef struct
{
  const FrondSystem *system;
  FrondBox frame;
  FrondPoint middle;            /* of the attractor, */
  double pull;                  /* and what each unit of distance from it costs */
  FrondPoint samples[N_POINTS]; /* of the source's solid part, within its square */
  guint32 picks[GENERATIONS][N_POINTS];
  FrondPoint points[GENERATIONS][N_POINTS];
  FrondCondensation best;
  double best_score;
  const FrondImage *picture;
} Search;

static double
get_cover (const FrondCondensation *source, const FrondImage *picture, FrondPoint p)
{
  if (picture)
    return frond_image_row (
        picture, (int) ((1 - p.y) * 0.4999
                        * picture->height))[(int) ((1 + p.x) * 0.4999 * picture->width)][3];
  const double radius = hypot (p.x, p.y);
  return source->source == FROND_SOURCE_SQUARE
         || (radius < 1 && (source->source == FROND_SOURCE_DISC || radius > 1 - source->thickness));
}

/* A picture that is all but clear is taken as solid. */
static void
sample (Search *search)
{
  FrondRng rng = frond_rng_start (0, 0);
  for (int count = 0, tries = 0; count < N_POINTS; tries++)
  {
    const FrondPoint p = { frond_rng_between (&rng, -1, 1), frond_rng_between (&rng, -1, 1) };
    if (tries > 500 * N_POINTS
        || frond_rng_uniform (&rng) < get_cover (&search->best, search->picture, p))
      search->samples[count++] = p;
  }
  for (int k = 0; k < GENERATIONS; k++)
    frond_words_deal (search->system->maps, FROND_CHANNEL_PLAIN, &rng, search->picks[k], N_POINTS);
}

static double
judge (Search *search, const FrondCondensation *source)
{
  const FrondAffine place = frond_source_place (source, search->picture);
  for (int i = 0; i < N_POINTS; i++)
    search->points[0][i] = frond_affine_apply (place, search->samples[i]);
  for (int k = 1; k < GENERATIONS; k++)
  {
    memcpy (search->points[k], search->points[k - 1], sizeof search->points[k]);
    frond_reach_step (search->system, search->picks[k], k % 2 * 0.5, search->points[k], N_POINTS);
  }
  /* The frame of a single map's point says nothing, and a flame's copies may run to infinity. */
  FrondBox box = search->system->maps->len > 1 ? search->frame : FROND_BOX_EMPTY;
  for (int k = 0; k < (search->system->is_flame ? 1 : GENERATIONS); k++)
    for (int i = 0; i < N_POINTS; i++)
      box = frond_box_include (box, search->points[k][i]);

  /* For each cell, the last generation that reached it, counting from the front and from 1. */
  guint8 reached[GRID * GRID] = { 0 };
  const double scale = GRID / frond_box_size (box);
  double score = -search->pull * frond_point_distance (source->center, search->middle);
  for (int turn = 1; turn <= GENERATIONS; turn++)
  {
    const FrondPoint *points =
        search->points[source->combine == FROND_COMBINE_UNDER ? GENERATIONS - turn : turn - 1];
    double shown = 1, area = 1;
    for (int i = 0; i < N_POINTS; i++)
    {
      const double x = (points[i].x - box.x0) * scale, y = (points[i].y - box.y0) * scale;
      if (!(x >= 0 && x < GRID && y >= 0 && y < GRID))
        continue;
      guint8 *cell = &reached[(int) y * GRID + (int) x];
      shown += *cell == 0;
      area += *cell != turn;
      *cell = (guint8) turn;
    }
    score += log (shown) + WHOLENESS * log (shown / area);
  }
  return score;
}

/* Tries places around @middle's, up to @steps of @stride away, and sizes @ratio apart. */
static void
try_around (Search *search, FrondCondensation middle, int steps, double stride, double ratio)
{
  const int side = 2 * steps + 1;
  for (int i = 0; i < side * side * side; i++)
  {
    const int column = i % side - steps, row = i / side % side - steps,
              size = i / side / side - steps;
    FrondCondensation source = middle;
    source.center =
        (FrondPoint) { middle.center.x + column * stride, middle.center.y + row * stride };
    source.radius *= pow (ratio, size);
    const double score = judge (search, &source);
    if (score > search->best_score)
    {
      search->best_score = score;
      search->best = source;
    }
  }
}

/* The mean of the measure, which for affine maps is the fixed point of their mean. */
static FrondPoint
find_middle (const FrondSystem *system, FrondBox frame)
{
  FrondPoint middle = frond_box_center (frame);
  for (int round = 0; !system->is_flame && round < 100; round++)
  {
    FrondPoint sum = { 0, 0 };
    for (guint i = 0; i < system->maps->len; i++)
    {
      const FrondWord *map = frond_words_get (system->maps, i);
      const FrondPoint image = frond_affine_apply (map->affine, middle);
      sum.x += map->p[FROND_CHANNEL_PLAIN] * image.x;
      sum.y += map->p[FROND_CHANNEL_PLAIN] * image.y;
    }
    middle = sum;
  }
  return frond_box_contains (frame, middle) ? middle : frond_box_center (frame);
}

static gboolean
stays_together (const FrondSystem *system, FrondAffine place)
{
  for (guint i = 0; i < system->maps->len; i++)
    if (frond_map_is_affine (&system->scene->maps[system->origins[i]])
        && fabs (frond_affine_det (frond_words_get (system->maps, i)->affine)) >= 1)
      return FALSE;
  return frond_box_size (frond_reach_find (system, place).all) < FROND_FAR;
}

static void
prepare (FrondScene *scene)
{
  FrondCondensation *source = &scene->condensation;
  if (source->source == FROND_SOURCE_NONE)
    source->source = FROND_SOURCE_DISC;
  if (source->combine != FROND_COMBINE_ADD)
    return;
  source->combine = FROND_COMBINE_OVER;
  source->shadow = source->shadow > 0 ? source->shadow : 0.4;
  for (guint i = 0; i < scene->n_maps; i++)
    for (int c = 0; c < 3; c++)
      scene->maps[i].color[c] = 1;
  /* A shape's light is faint, because it adds up. */
  if (source->source != FROND_SOURCE_INPUT)
  {
    memcpy (source->inner, (double[]) { 1, 0.86, 0.5 }, sizeof source->inner);
    memcpy (source->outer, (double[]) { 0.85, 0.3, 0.12 }, sizeof source->outer);
  }
}

gboolean
frond_place_source (FrondScene *scene, const FrondImage *picture, GError **error)
{
  g_autoptr (FrondScene) opaque = frond_scene_copy (scene);
  prepare (opaque);
  FrondSurvey survey;
  if (!frond_survey (opaque, &survey, error))
    return FALSE;
  g_autoptr (FrondSystem) system = frond_system_new (opaque, FALSE);
  if (system->is_flame && !frond_tracing_can_draw (system->scene, error))
    return FALSE;
  const gboolean pictured = opaque->condensation.source == FROND_SOURCE_INPUT;
  const FrondMotif motif = opaque->picture ? opaque->picture : FROND_MOTIF_SUNSET;
  g_autoptr (FrondImage) built_in =
      pictured && !picture ? frond_motif_draw (motif, MOTIF_SIDE, &(FrondTask) { .threads = 1 })
                           : NULL;
  if (!pictured || !picture)
    picture = built_in;

  g_autofree Search *search = g_new (Search, 1);
  const double size = frond_box_size (survey.frame);
  search->system = system;
  search->frame = survey.frame;
  search->picture = picture;
  search->best_score = -INFINITY;
  search->best = opaque->condensation;
  search->best.center = search->middle = find_middle (system, survey.frame);
  search->pull = system->maps->len > 1 ? PULL / size : 0;
  search->best.radius = size / 4;
  sample (search);
  double stride = size / 2 / STEPS, ratio = 1.35;
  for (int round = 0; round <= REFINEMENTS; round++, stride /= 2, ratio = sqrt (ratio))
    try_around (search, search->best, round == 0 ? STEPS : 1, stride, ratio);

  if (system->is_flame && !stays_together (system, frond_source_place (&search->best, picture)))
    return frond_fail (error, FROND_ERROR_UNSUPPORTED,
                       _ ("there is no good place for the source, because its opaque copies would "
                          "fill the plane"));
  prepare (scene);
  scene->condensation = search->best;
  frond_view_unpin (&scene->view);
  return TRUE;
}
