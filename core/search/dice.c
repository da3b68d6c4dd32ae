#include "search/dice.h"

#include "base/rng.h"
#include "plan/survey.h"
#include "scene/term-program.h"

#define MOST_THROWS 8
/* Of a long list of parameters about so many leave their examples, or nothing would be left. */
#define MOST_CHANGED 6.0
#define MOST_CHOICES 12 /* a whole number from 0 with no more values than this names a choice */
#define N_POINTS 1024
#define N_CELLS 48 /* across the square from -REACH to REACH */
#define REACH 3.0

static gboolean
is_seed (const FrondParameter *parameter)
{
  g_autofree char *name = g_ascii_strdown (parameter->name, -1);
  return strstr (name, "seed") || g_str_equal (name, "randomize");
}

/* Near the example more often than far from it. A range is made for dragging, so it is often many
 * times wider than the values that look good. */
static double
draw_near_example (const FrondParameter *parameter, FrondRng *rng)
{
  const double range = parameter->max - parameter->min;
  const double least = frond_parameter_is_whole (parameter) ? MAX (0.15 * range, 3) : 0.25 * range;
  const double reach = MIN (MAX (1.5 * fabs (parameter->example), least), 0.6 * range);
  double offset = frond_rng_uniform (rng);
  offset -= frond_rng_uniform (rng);
  const double value = parameter->example + reach * offset;
  if (value < parameter->min)
    return 2 * parameter->min - value;
  return value > parameter->max ? 2 * parameter->max - value : value;
}

static double
draw_value (const FrondParameter *parameter, FrondRng *rng)
{
  const double range = parameter->max - parameter->min;
  if (parameter->type == FROND_PARAMETER_SWITCH)
    return frond_rng_uniform (rng) < 0.3 ? parameter->example == 0 : parameter->example != 0;
  if (parameter->type == FROND_PARAMETER_ANGLE)
    return G_PI * ((double) frond_rng_below (rng, 73) - 36) / 36;
  const gboolean whole = frond_parameter_is_whole (parameter);
  if (is_seed (parameter) || (whole && parameter->min == 0 && range < MOST_CHOICES))
    return parameter->min + frond_rng_below (rng, (guint32) range + 1);
  const double scale = whole ? 1 : pow (10, MAX (2 - floor (log10 (range)), 0));
  const double value = round (draw_near_example (parameter, rng) * scale) / scale;
  /* A power or a size of 0 leaves nothing to see. */
  return value == 0 ? parameter->example : CLAMP (value, parameter->min, parameter->max);
}

static FrondTerm
draw_term (const FrondTerm *given, FrondRng *rng)
{
  FrondTerm term = *given;
  const FrondParameter *parameters = frond_variations[term.kind].parameters;
  const int count = frond_variation_count_parameters (term.kind);
  for (int k = 0; k < count; k++)
    if (!frond_term_names_layer (&term, k))
      term.parameters[k] = frond_rng_uniform (rng) < MOST_CHANGED / count
                               ? draw_value (&parameters[k], rng)
                               : parameters[k].example;
  return term;
}

/* How many cells of a grid the variation reaches from a square about the origin. */
static int
count_cells (FrondTerm term)
{
  term.weight = 1;
  if (!frond_term_check (&term, NULL))
    return 0;
  g_autoptr (FrondScene) scene = frond_scene_new ();
  FrondMap *map = frond_scene_add_map (scene, FROND_AFFINE_IDENTITY);
  map->terms[0] = frond_term_new (frond_variation_find ("square"));
  map->terms[0].weight = 2.4;
  map = frond_scene_add_map (scene, FROND_AFFINE_IDENTITY);
  map->final = TRUE;
  if (frond_term_get_stage (&term) == FROND_VARIATION_SUM && frond_term_moves (&term))
    map->n_terms = 0;
  frond_map_append_term (map, term);

  g_autoptr (FrondSystem) system = frond_system_new (scene, FALSE);
  g_autofree FrondPoint *points = frond_sample_points (system, N_POINTS);
  guint8 seen[N_CELLS][N_CELLS] = { 0 };
  int count = 0;
  for (int i = 0; i < N_POINTS; i++)
    if (fabs (points[i].x) < REACH && fabs (points[i].y) < REACH)
    {
      guint8 *cell = &seen[(int) ((points[i].y / REACH + 1) / 2 * (N_CELLS - 1))]
                          [(int) ((points[i].x / REACH + 1) / 2 * (N_CELLS - 1))];
      count += !*cell;
      *cell = 1;
    }
  return count;
}

void
frond_term_roll (FrondTerm *term, guint64 seed)
{
  FrondRng rng = frond_rng_start (seed, (guint64) term->kind);
  FrondTerm example = *term, best = *term;
  frond_term_use_examples (&example);
  const int enough = count_cells (example) / 2;
  for (int n = 0, most = -1; n < MOST_THROWS && most < enough; n++)
  {
    const FrondTerm drawn = draw_term (term, &rng);
    const int count = frond_term_equal (&drawn, term) ? -1 : count_cells (drawn);
    if (count > most)
    {
      most = count;
      best = drawn;
    }
  }
  *term = best;
}
