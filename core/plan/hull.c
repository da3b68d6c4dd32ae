#include "plan/hull.h"

#include "scene/opaque.h"

#define N FROND_HULL_POINTS
#define MAX_ROUNDS 600
/* These are in units of the seeds' size. */
#define SETTLED 1e-6
#define CREEP 1e-3
#define RUNAWAY 1e3

typedef struct
{
  FrondPoint origin;
  double dx[N], dy[N], reach[N];
  gboolean fresh[N];
  FrondHull hull;
} Search;

static void
offer (Search *search, FrondPoint p, double margin)
{
  double x = p.x - search->origin.x, y = p.y - search->origin.y;
  for (int k = 0; k < N; k++)
  {
    double reach = search->dx[k] * x + search->dy[k] * y;
    if (reach > search->reach[k] + margin)
    {
      search->reach[k] = reach;
      search->hull.points[k] = p;
      search->fresh[k] = TRUE;
    }
  }
}

/* Offers the images of the points that are new since the last round. Returns the growth. */
static double
spread (Search *search, const FrondSystem *system)
{
  Search before = *search;
  memset (search->fresh, 0, sizeof search->fresh);
  for (int k = 0; k < N; k++)
  {
    const FrondPoint *p = &before.hull.points[k];
    if (!before.fresh[k] || (k > 0 && before.fresh[k - 1] && p[-1].x == p->x && p[-1].y == p->y))
      continue;
    for (guint i = 0; i < system->maps->len; i++)
      offer (search, frond_affine_apply (frond_words_get (system->maps, i)->affine, *p), SETTLED);
  }
  double growth = 0;
  for (int k = 0; k < N; k++)
    growth = MAX (growth, search->reach[k] - before.reach[k]);
  return growth;
}

gboolean
frond_hull_find (FrondHull *hull, const FrondSystem *system, const FrondPoint *seeds, guint n_seeds)
{
  FrondBox box = FROND_BOX_EMPTY;
  for (guint i = 0; i < n_seeds; i++)
    box = frond_box_include (box, seeds[i]);
  double size = frond_box_size (box) > 0 ? frond_box_size (box) : 1;
  box = frond_box_at_least (box, size / 20);

  Search search = { .origin = frond_box_center (box) };
  for (int k = 0; k < N; k++)
  {
    search.dx[k] = cos (2 * G_PI * k / N) / (box.x1 - box.x0);
    search.dy[k] = sin (2 * G_PI * k / N) / (box.y1 - box.y0);
    search.reach[k] = -INFINITY;
  }
  for (guint i = 0; i < n_seeds; i++)
    offer (&search, seeds[i], 0);
  *hull = search.hull;
  if (system->is_flame)
    return FALSE;

  double total = 0, late = 0, growth = 1;
  for (int round = 0; round < MAX_ROUNDS && growth > 0 && total < RUNAWAY; round++)
  {
    growth = spread (&search, system);
    total += growth;
    late += round >= MAX_ROUNDS * 3 / 4 ? growth : 0;
  }
  if (!(total < RUNAWAY) || (growth > 0 && late > CREEP))
    return FALSE;
  *hull = search.hull;
  return TRUE;
}

gboolean
frond_hull_find_copies (FrondHull *hull, const FrondSystem *system, FrondAffine place,
                        gboolean round)
{
  const FrondScene *scene = system->scene;
  const guint turns = frond_scene_is_opaque (scene) ? frond_scene_count_turns (scene) : 1;
  /* The corners of a square, or of a polygon around a circle. */
  const guint count = round ? 32 : 4;
  g_autofree FrondPoint *corners = g_new (FrondPoint, (gsize) count * turns);
  for (guint k = 0; k < count * turns; k++)
  {
    double angle = G_PI * (2 * (k % count) + 1) / count, radius = 1 / cos (G_PI / count);
    FrondPoint corner = { radius * cos (angle), radius * sin (angle) };
    corners[k] = frond_affine_apply (frond_scene_get_turn (scene, k / count),
                                     frond_affine_apply (place, corner));
  }
  return frond_hull_find (hull, system, corners, count * turns);
}

FrondBox
frond_hull_box (const FrondHull *hull, FrondAffine affine)
{
  FrondBox box = FROND_BOX_EMPTY;
  for (int k = 0; k < N; k++)
    box = frond_box_include (box, frond_affine_apply (affine, hull->points[k]));
  return box;
}

void
frond_hull_from_box (FrondHull *hull, FrondBox box)
{
  for (int k = 0; k < FROND_HULL_POINTS; k++)
    hull->points[k] = (FrondPoint) { k & 1 ? box.x0 : box.x1, k & 2 ? box.y0 : box.y1 };
}
