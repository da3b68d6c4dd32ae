#include "plan/survey.h"

#include "compile/cut.h"
#include "kernels/evaluate.h"
#include "plan/reach.h"

#define N_POINTS 16384
#define N_OUTLINE 2048 /* of those, for the hull and for quantiles */
#define LEAST_PART_POINTS 64
#define GRID 96
#define MARGIN 0.05

/* A hull this many times the size of where points were seen is mostly empty: frame the points. */
#define SPARSE_HULL 2.0
#define WHOLE_FLAME 1.35

/* Each part gives its share of the points. */
static void
sample_parts (const FrondSystem *system, FrondPoint *points, guint count)
{
  const double mass = frond_system_get_mass (system);
  g_autofree FrondPoint *own = g_new (FrondPoint, count + LEAST_PART_POINTS);
  double reached = 0;
  guint first = 0;
  for (guint i = 0; i < system->parts->len; i++)
  {
    const FrondSystem *part = system->parts->pdata[i];
    reached += part->scene->layer.density;
    const guint end = i + 1 < system->parts->len && mass > 0
                          ? (guint) MIN (reached / mass * count, count)
                          : count;
    frond_flame_sample (part, own, MAX (end - first, LEAST_PART_POINTS));
    for (guint k = first; k < end; k++)
      points[k] = frond_affine_apply (part->scene->layer.affine, own[k - first]);
    first = end;
  }
}

FrondPoint *
frond_sample_points (const FrondSystem *system, guint count)
{
  FrondPoint *points = g_new (FrondPoint, count), p = { 0, 0 };
  if (system->parts)
  {
    sample_parts (system, points, count);
    return points;
  }
  if (system->is_flame)
  {
    frond_flame_sample (system, points, count);
    return points;
  }
  g_autoptr (GArray) words = frond_cut_for_chain (system, FROND_CHANNEL_PLAIN);
  guint warm_up = frond_words_settle (words, FROND_CHANNEL_PLAIN, 1e-17, 8 * count);
  g_autofree guint32 *picks = g_new (guint32, warm_up + count);
  FrondRng rng = frond_rng_start (0, 0);
  frond_words_deal (words, FROND_CHANNEL_PLAIN, &rng, picks, warm_up + count);

  for (guint i = 0; i < warm_up + count; i++)
  {
    p = frond_affine_apply (frond_words_get (words, picks[i])->affine, p);
    if (!(fabs (p.x) + fabs (p.y) < 1e60))
      p = (FrondPoint) { 0, 0 };
    points[i < warm_up ? 0 : i - warm_up] = p;
  }
  return points;
}

static int
compare_doubles (const void *a, const void *b)
{
  return (*(const double *) a > *(const double *) b) - (*(const double *) a < *(const double *) b);
}

void
frond_sort_coordinates (const FrondPoint *points, int count, double *x, double *y)
{
  for (int i = 0; i < count; i++)
  {
    x[i] = points[i].x;
    y[i] = points[i].y;
  }
  qsort (x, (gsize) count, sizeof *x, compare_doubles);
  qsort (y, (gsize) count, sizeof *y, compare_doubles);
}

/* Hoare's selection: the value that would stand at @rank if @values were sorted. It reorders them.
 */
static double
select_rank (double *values, int rank)
{
  for (int low = 0, high = N_POINTS - 1; low < high;)
  {
    const double pivot = values[rank];
    int i = low, j = high;
    while (i <= j)
    {
      while (values[i] < pivot)
        i++;
      while (values[j] > pivot)
        j--;
      if (i > j)
        break;
      const double swapped = values[i];
      values[i++] = values[j];
      values[j--] = swapped;
    }
    low = j < rank ? i : low;
    high = rank < i ? j : high;
  }
  return values[rank];
}

/* The box that leaves out so many of the points on each side. */
static FrondBox
trim (double *x, double *y, int count)
{
  FrondBox box;
  box.x0 = select_rank (x, count);
  box.y0 = select_rank (y, count);
  box.x1 = select_rank (x, N_POINTS - 1 - count);
  box.y1 = select_rank (y, N_POINTS - 1 - count);
  return box;
}

/* Leaves out the far tails: what is rarer than 1 in 400, or far beyond the middle four fifths. */
static FrondBox
find_bulk (const FrondPoint *points)
{
  g_autofree double *x = g_new (double, N_POINTS);
  g_autofree double *y = g_new (double, N_POINTS);
  for (int i = 0; i < N_POINTS; i++)
  {
    x[i] = points[i].x;
    y[i] = points[i].y;
  }
  const FrondBox most = trim (x, y, N_POINTS / 400), middle = trim (x, y, N_POINTS / 10);
  double reach = MAX (frond_box_size (middle), 1e-3 * frond_box_size (most));
  return frond_box_intersect (most, frond_box_grow (middle, 1.2 * reach));
}

double
frond_find_density (const FrondPoint *points, int count, FrondBox frame)
{
  double cell = frond_box_size (frame) / (GRID - 1), total = 0, sum = 0;
  g_autofree float *counts = g_new0 (float, (gsize) (GRID + 1) * (GRID + 1));
  for (int i = 0; i < count; i++)
  {
    double x = (points[i].x - frame.x0) / cell, y = (points[i].y - frame.y0) / cell;
    if (!(x >= 0 && x < GRID && y >= 0 && y < GRID))
      continue;
    float *at = counts + (gssize) y * (GRID + 1) + (gssize) x;
    float u = (float) (x - floor (x)), v = (float) (y - floor (y));
    at[0] += (1 - u) * (1 - v);
    at[1] += u * (1 - v);
    at[GRID + 1] += (1 - u) * v;
    at[GRID + 2] += u * v;
  }
  for (int i = 0; i < (GRID + 1) * (GRID + 1); i++)
    if (counts[i] > 0)
    {
      total += counts[i];
      sum += counts[i] * logf (counts[i]);
    }
  return (total > 0 ? exp (sum / total) : 1) / count / (cell * cell);
}

/* The fixed points of contractions lie on the attractor, often at its very tips. */
static void
add_fixed_points (const FrondSystem *system, GArray *seeds)
{
  for (guint i = 0; i < system->maps->len; i++)
  {
    FrondAffine m = frond_words_get (system->maps, i)->affine;
    FrondAffine fix =
        frond_affine_invert ((FrondAffine) { 1 - m.a, -m.b, -m.c, 1 - m.d, -m.e, -m.f });
    if (frond_affine_stretch (m) < 0.999)
      g_array_append_vals (seeds, &(FrondPoint) { fix.e, fix.f }, 1);
  }
}

/* A lone point gets a frame of size 1; anything else, one that doubles can still divide up. */
static FrondBox
give_extent (FrondBox box, const FrondSystem *system)
{
  FrondPoint center = frond_box_center (box);
  double scale = fabs (center.x) + fabs (center.y);
  for (guint i = 0; i < system->maps->len; i++)
  {
    FrondAffine m = frond_words_get (system->maps, i)->affine;
    scale = MAX (scale, fabs (m.e) + fabs (m.f));
  }
  return frond_box_size (box) > 1e-11 * scale + 1e-30 ? box
                                                      : frond_box_at_least (box, 1 + 1e-6 * scale);
}

/* Opaque copies are as solid far from the attractor as on it, so all of them are framed. A picture
 * is taken to fill its square. */
static void
frame_copies (FrondSurvey *survey, const FrondSystem *system)
{
  const FrondCondensation source =
      frond_condensation_resolve (&system->scene->condensation, survey);
  const FrondAffine place =
      frond_affine_place (source.center, source.radius, source.radius, source.rotation);
  if (frond_hull_find_copies (&survey->body, system, place, frond_source_is_round (source.source)))
    return;
  const FrondBox shown = frond_reach_find (system, place).shown;
  frond_hull_from_box (&survey->body, frond_box_size (shown) > 0 ? shown : survey->frame);
}

gboolean
frond_survey (const FrondScene *scene, FrondSurvey *survey, GError **error)
{
  if (!frond_scene_validate (scene, error))
    return FALSE;
  g_autoptr (FrondSystem) system = frond_system_new (scene, FALSE);
  if (!frond_system_check (system, error))
    return FALSE;

  g_autofree FrondPoint *points = frond_sample_points (system, N_POINTS);
  FrondBox seen = FROND_BOX_EMPTY;
  for (int i = 0; i < N_POINTS; i++)
    seen = frond_box_include (seen, points[i]);

  survey->bounded = FALSE;
  frond_hull_from_box (&survey->body, seen);
  if (!system->is_flame)
  {
    g_autoptr (GArray) seeds = g_array_new (FALSE, FALSE, sizeof (FrondPoint));
    g_array_append_vals (seeds, points, N_OUTLINE);
    add_fixed_points (system, seeds);
    survey->bounded =
        frond_hull_find (&survey->body, system, (FrondPoint *) seeds->data, seeds->len);
  }
  survey->frame = frond_hull_box (&survey->body, FROND_AFFINE_IDENTITY);
  survey->bounds = frond_box_union (survey->frame, seen);

  double size = frond_box_size (seen);
  if (!survey->bounded || (size > 0 && frond_box_size (survey->frame) > SPARSE_HULL * size))
  {
    FrondBox bulk = find_bulk (points);
    /* A flame without far tails is framed whole. */
    survey->frame = system->is_flame && size < WHOLE_FLAME * frond_box_size (bulk) ? seen : bulk;
    size = frond_box_size (survey->frame);
    FrondBox near = frond_box_grow (survey->frame, 2 * size);
    survey->bounded &= frond_box_size (survey->bounds) <= 8 * size;
    if (!survey->bounded)
      survey->bounds = frond_box_intersect (frond_box_grow (seen, size / 4), near);
    frond_hull_from_box (&survey->body, survey->frame);
  }

  FrondBox frame = give_extent (survey->frame, system);
  if (frond_box_size (frame) > frond_box_size (survey->frame))
    frond_hull_from_box (&survey->body, frame);
  survey->frame = frame;
  /* A line or a point keeps a sliver of width, so that coordinates can be divided by it. */
  survey->bounds = frond_box_at_least (survey->bounds, 1e-7 * frond_box_size (frame));
  survey->density = frond_find_density (points, N_POINTS, frame);
  if (frond_scene_is_opaque (scene))
    frame_copies (survey, system);
  return TRUE;
}

double
frond_survey_get_brightness (const FrondSurvey *survey)
{
  double brightness = CLAMP (0.7 / log1p (survey->density), 1e-3, 1e9),
         unit = pow (10, 2 - floor (log10 (brightness)));
  return round (brightness * unit) / unit;
}

FrondAffine
frond_view_get_turn (const FrondView *view)
{
  return frond_affine_compose (frond_affine_scale (1, view->flip ? -1 : 1),
                               frond_affine_place ((FrondPoint) { 0, 0 }, 1, 1, view->rotation));
}

FrondView
frond_view_resolve (const FrondView *view, const FrondSurvey *survey, double aspect)
{
  FrondView result = *view;
  FrondAffine turn = frond_view_get_turn (view);
  FrondAffine unturn = frond_affine_invert (turn);
  FrondBox box = frond_hull_box (&survey->body, unturn);
  if (FROND_IS_AUTO (view->center.x))
    result.center = frond_affine_apply (turn, frond_box_center (box));

  if (FROND_IS_AUTO (view->width) && FROND_IS_AUTO (view->height))
  {
    FrondPoint c = frond_affine_apply (unturn, result.center);
    double half_width = MAX (box.x1 - c.x, c.x - box.x0);
    double half_height = MAX (box.y1 - c.y, c.y - box.y0);
    result.width = 2 * MAX (half_width, half_height * aspect) / (1 - 2 * MARGIN);
  }
  else if (FROND_IS_AUTO (view->width))
    result.width = view->height * aspect;
  if (FROND_IS_AUTO (view->height))
    result.height = result.width / aspect;
  return result;
}

FrondAffine
frond_view_to_pixels (const FrondView *view, int width, int height)
{
  FrondAffine place = frond_affine_compose (
      frond_view_get_turn (view), frond_affine_scale (view->width / width, view->height / height));
  place.e = view->center.x;
  place.f = view->center.y;
  return frond_affine_compose (frond_affine_shift (width / 2.0, height / 2.0),
                               frond_affine_invert (place));
}

FrondCondensation
frond_condensation_resolve (const FrondCondensation *condensation, const FrondSurvey *survey)
{
  FrondCondensation result = *condensation;
  if (FROND_IS_AUTO (result.center.x))
    result.center = frond_box_center (survey->frame);
  if (FROND_IS_AUTO (result.radius))
    result.radius = frond_box_size (survey->frame) / 2;
  return result;
}
