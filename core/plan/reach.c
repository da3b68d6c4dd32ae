#include "plan/reach.h"

#include "kernels/evaluate.h"
#include "scene/opaque.h"

#define SIDE 24      /* of the grid of points on the source */
#define N_POINTS 576 /* on that grid */
#define GENERATIONS 24
#define FAR_TAIL 2.5 /* times the size of the bulk */
#define MARGIN 0.25
#define EVERYWHERE ((FrondBox) { -FROND_FAR, -FROND_FAR, FROND_FAR, FROND_FAR })

void
frond_reach_step (const FrondSystem *system, const guint32 *picks, double branch,
                  FrondPoint *points, guint count)
{
  for (guint i = 0; !system->is_flame && i < count; i++)
    points[i] = frond_affine_apply (frond_words_get (system->maps, picks[i])->affine, points[i]);
  g_autofree FrondPoint *own = system->is_flame ? g_new (FrondPoint, count) : NULL;
  for (guint m = 0; own && m < system->maps->len; m++)
  {
    guint taken = 0;
    for (guint i = 0; i < count; i++)
      if (picks[i] == m)
        own[taken++] = points[i];
    if (taken > 0)
      frond_flame_bend (&system->scene->maps[system->origins[m]], own, taken, branch);
    for (guint i = count; taken > 0 && i-- > 0;)
      if (picks[i] == m)
        points[i] = own[--taken];
  }
}

/* Around the points that are finite and within @limit. */
static FrondBox
enclose (const FrondPoint *points, int count, FrondBox limit)
{
  FrondBox box = FROND_BOX_EMPTY;
  for (int i = 0; i < count; i++)
    if (frond_box_contains (limit, points[i]))
      box = frond_box_include (box, points[i]);
  return box;
}

/* A box about the source, which comes first, that is some times the points' typical distance wide.
 */
static FrondBox
find_bulk (const FrondPoint *points, int count)
{
  const FrondBox source = enclose (points, N_POINTS, EVERYWHERE);
  const FrondPoint middle = frond_box_center (source);
  double logs = 0;
  for (int i = 0; i < count; i++)
    logs += log (fmin (frond_point_distance (points[i], middle), FROND_FAR)
                 + 1e-3 * frond_box_size (source));
  return frond_box_grow ((FrondBox) { middle.x, middle.y, middle.x, middle.y },
                         FAR_TAIL * exp (logs / count));
}

FrondReach
frond_reach_find (const FrondSystem *system, FrondAffine place)
{
  const FrondScene *scene = system->scene;
  const int count = N_POINTS * GENERATIONS;
  g_autofree FrondPoint *points = g_new (FrondPoint, count);
  for (int i = 0; i < N_POINTS; i++)
  {
    const div_t cell = div (i, SIDE);
    points[i] = frond_affine_apply (
        frond_affine_compose (frond_scene_get_turn (scene, (guint) (cell.quot + cell.rem)
                                                               % frond_scene_count_turns (scene)),
                              place),
        (FrondPoint) { 2.0 * cell.rem / (SIDE - 1) - 1, 2.0 * cell.quot / (SIDE - 1) - 1 });
  }
  FrondRng rng = frond_rng_start (0, 0);
  for (FrondPoint *next = points + N_POINTS; next < points + count; next += N_POINTS)
  {
    guint32 picks[N_POINTS];
    for (int i = 0; i < N_POINTS; i++)
      picks[i] = frond_rng_below (&rng, system->maps->len);
    memcpy (next, next - (gssize) N_POINTS, sizeof (FrondPoint[N_POINTS]));
    /* Each part of the grid takes branches of its own. */
    for (int first = 0; first < N_POINTS; first += N_POINTS / 8)
      frond_reach_step (system, picks + first, frond_rng_uniform (&rng), next + first,
                        N_POINTS / 8);
  }
  const FrondBox all = enclose (points, count, EVERYWHERE);
  const FrondBox source = enclose (points, N_POINTS, EVERYWHERE);
  const gboolean bounded =
      frond_box_size (all)
      <= frond_box_size (frond_box_union (find_bulk (points, count), source)) * FAR_TAIL;
  FrondReach reach = { bounded ? frond_box_grow (all, MARGIN * frond_box_size (all)) : EVERYWHERE };
  for (const FrondMap *map = scene->maps; map < scene->maps + scene->n_maps; map++)
    if (map->final && !map->muted)
      frond_flame_bend (map, points, (guint) count, 0);
  const gboolean whole = bounded && frond_scene_count_finals (scene) == 0;
  reach.shown = whole ? all : enclose (points, count, find_bulk (points, count));
  return reach;
}
