#include "plan/escape.h"

#include "plan/fold.h"

#define THINNEST 0.01 /* a singular map is widened to this, so that it has an inverse */
#define SMALLEST_DETAIL 0.002
#define N_PROBES 512

FrondEscape
frond_escape_resolve (const FrondEscape *escape, const FrondSystem *system,
                      const FrondSurvey *survey)
{
  FrondEscape result = *escape;
  if (FROND_IS_AUTO (result.center.x))
    result.center = frond_box_center (survey->frame);
  /* Levels are continuous if every map takes the disc into itself. */
  double size = frond_box_size (survey->frame), radius = size, slowest = 0.1;
  for (guint i = 0; i < system->maps->len; i++)
  {
    FrondAffine m = frond_words_get (system->maps, i)->affine;
    double stretch = MIN (frond_affine_stretch (m), 0.97);
    radius =
        MAX (radius, frond_point_distance (frond_affine_apply (m, result.center), result.center)
                         / (1 - stretch));
    slowest = MAX (slowest, stretch);
  }
  if (FROND_IS_AUTO (result.radius))
    result.radius = MIN (radius, 4 * size);
  if (FROND_IS_AUTO (result.depth))
    result.depth = CLAMP (round (log (SMALLEST_DETAIL * size / result.radius) / log (slowest)), 4,
                          FROND_MAX_ESCAPE_DEPTH / 2.0);
  return result;
}

FrondEscapeSearch
frond_escape_search_new (const FrondPlan *plan, FrondTask *task)
{
  const FrondSystem *system = plan->system;
  FrondEscape escape = frond_escape_resolve (&system->scene->escape, system, plan->survey);
  FrondEscapeSearch search = { g_array_new (FALSE, FALSE, sizeof (FrondAffine)),
                               g_array_new (FALSE, FALSE, sizeof (FrondAffine)),
                               (int) escape.depth };
  FrondAffine disc = frond_affine_place (escape.center, escape.radius, escape.radius, 0);
  for (guint i = 0; i < system->maps->len; i++)
  {
    FrondAffine m = frond_affine_in_frame (frond_words_get (system->maps, i)->affine, disc);
    m = frond_affine_invert (frond_affine_thicken (m, THINNEST));
    g_array_append_val (search.inverses, m);
  }
  g_autoptr (GArray) shifts =
      frond_fold_list_shifts (plan, frond_box_transform ((FrondBox) { -1, -1, 1, 1 }, disc), task);
  for (guint i = 0; i < shifts->len; i++)
  {
    FrondAffine m = frond_affine_invert (
        frond_affine_compose (frond_fold_shift (shifts, i, plan->to_pixels), disc));
    g_array_append_val (search.starts, m);
  }
  return search;
}

void
frond_escape_search_clear (FrondEscapeSearch *search)
{
  g_array_unref (search->inverses);
  g_array_unref (search->starts);
}

/* Depth first, as shaders/escape.frag does. Sets @steps to how many it took. */
static inline float
find_level (const FrondEscapeSearch *search, FrondPoint start, int *steps)
{
  FrondPoint path[FROND_MAX_ESCAPE_DEPTH];
  guint next[FROND_MAX_ESCAPE_DEPTH];
  float best = 0;
  path[0] = start;
  next[0] = 0;
  int step = 0;
  for (int k = start.x * start.x + start.y * start.y < 1 ? 0 : -1;
       k >= 0 && step < FROND_ESCAPE_STEPS; step++)
  {
    if (next[k] == search->inverses->len)
    {
      k--;
      continue;
    }
    FrondPoint p = path[k],
               q = frond_affine_apply (g_array_index (search->inverses, FrondAffine, next[k]++), p);
    if (q.x * q.x + q.y * q.y < 1)
    {
      best = MAX (best, (float) k + 1);
      if (++k == search->depth)
        break;
      path[k] = q;
      next[k] = 0;
    }
    else if ((float) k + 1 > best)
    {
      float inside = logf ((float) (p.x * p.x + p.y * p.y) + 1e-30F),
            outside = logf ((float) (q.x * q.x + q.y * q.y));
      float level = (float) k + inside / (inside - outside - 1e-30F);
      best = MAX (best, level);
    }
  }
  *steps = step;
  return best;
}

double
frond_escape_search_count_steps (const FrondEscapeSearch *search, int width, int height)
{
  const GArray *starts = search->starts;
  FrondRng rng = frond_rng_start (0, 0);
  double total = 0;
  for (int i = 0; i < N_PROBES && starts->len > 0; i++)
  {
    FrondAffine start = g_array_index (starts, FrondAffine, frond_rng_below (&rng, starts->len));
    FrondPoint pixel = { width * frond_rng_uniform (&rng), 0 };
    pixel.y = height * frond_rng_uniform (&rng);
    int steps = 0;
    find_level (search, frond_affine_apply (start, pixel), &steps);
    total += 1 + steps;
  }
  return total / N_PROBES * starts->len;
}

float
frond_escape_search_find_level (const FrondEscapeSearch *search, FrondPoint pixel)
{
  float best = 0;
  int steps = 0;
  for (guint i = 0; i < search->starts->len; i++)
  {
    FrondAffine start = g_array_index (search->starts, FrondAffine, i);
    best = fmaxf (best, find_level (search, frond_affine_apply (start, pixel), &steps));
  }
  return best;
}
