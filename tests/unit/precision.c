/* Every variation and inverse, on every CPU level and on the GPU, against its own formula in
 * doubles, for points from 1e-6 to 1e6 away from the origin. test_flam3.py checks the formulas.
 *
 * A result may be off by a small part of its size, and by as much as the exact result moves when
 * the inputs are off by a few roundings. No evaluation in floats can avoid the second. */
#include "backends/gl/context.h"
#include "base/rng.h"
#include "precision/formula.h"

#define ROUNDING 0x1p-24
#define RESULT_ERROR (128 * ROUNDING) /* a power of 1e12 makes 28 roundings of each one */
#define INPUT_ERROR (8 * ROUNDING)
#define MAX_NUDGES 50000 /* it takes many to come near a pole */
/* Floats end not far beyond these. */
#define HUGE_RESULT 1e30
#define NEGLIGIBLE 1e-30

static void
add_point (GArray *points, double x, double y)
{
  Triple point = { (float) x, (float) y, (float) (0.3 * x - 0.6 * y) };
  g_array_append_val (points, point);
}

/* Formulas cancel on and near the axes, the diagonals and the points (-1, 0) and (1, 0). */
static GArray *
list_points (void)
{
  static const int directions[][2] = { { 1, 0 },  { 1, 1 },   { 0, 1 },  { -1, 1 },
                                       { -1, 0 }, { -1, -1 }, { 0, -1 }, { 1, -1 } };
  static const double slopes[] = { 0, 1e-6, -1e-5, 1e-4, -1e-3, 1e-2, -0.1 };
  GArray *points = g_array_new (FALSE, FALSE, sizeof (Triple));
  FrondRng rng = frond_rng_start (0, 0);
  for (int step = -24; step <= 24; step++)
    for (gsize d = 0; d < G_N_ELEMENTS (directions); d++)
    {
      const double size = pow (10, step / 4.0), u = directions[d][0], v = directions[d][1];
      for (gsize s = 0; s < G_N_ELEMENTS (slopes); s++)
      {
        double r = size * frond_rng_between (&rng, 0.7, 1.3);
        add_point (points, r * (u - slopes[s] * v), r * (v + slopes[s] * u));
      }
      double angle = frond_rng_between (&rng, -G_PI, G_PI);
      add_point (points, size * cos (angle), size * sin (angle));
      if (size < 1)
        add_point (points, (d % 2 ? 1 : -1) + size * cos (angle), size * sin (angle));
    }
  return points;
}

/* A setting that a float holds exactly, such as a count, has no rounding to answer for. */
static Formula
nudge (Formula formula, FrondRng *rng)
{
  for (int i = 0; i < N_INPUTS; i++)
    if (i < INPUT_B || i >= INPUT_DRAWS || formula.inputs[i] != (float) formula.inputs[i])
      formula.inputs[i] *= 1 + frond_rng_between (rng, -INPUT_ERROR, INPUT_ERROR);
  return formula;
}

static gboolean
is_lost (Triple result)
{
  return !(hypot (result.x, result.y) < HUGE_RESULT);
}

static gboolean
is_right (Formula formula, Triple point, Triple result)
{
  formula.inputs[INPUT_X] = point.x;
  formula.inputs[INPUT_Y] = point.y;
  formula.inputs[INPUT_Z] = point.z;
  const Triple exact = evaluate_in_doubles (&formula);
  if (is_lost (exact))
    return is_lost (result) || !(hypot (result.x, result.y) < FROND_FLAME_ESCAPE);

  /* The third value is judged apart, so that its size cannot excuse the other two. */
  const double error = hypot (result.x - exact.x, result.y - exact.y)
                       - RESULT_ERROR * hypot (exact.x, exact.y) - NEGLIGIBLE;
  const double z_error = fabs (result.z - exact.z) - RESULT_ERROR * fabs (exact.z) - NEGLIGIBLE;
  double moved = 0, z_moved = 0;
  FrondRng rng = frond_rng_start (0, 0);
  for (int i = 0; i < MAX_NUDGES; i++)
  {
    if (error <= 2 * moved && z_error <= 2 * z_moved)
      return TRUE;
    const Formula nudged = nudge (formula, &rng);
    const Triple near = evaluate_in_doubles (&nudged);
    moved = MAX (moved, hypot (near.x - exact.x, near.y - exact.y));
    z_moved = MAX (z_moved, fabs (near.z - exact.z));
  }
  return FALSE;
}

static void
judge (const Formula *formula, const char *device, const GArray *points, const Triple *results)
{
  for (guint i = 0; i < points->len; i++)
  {
    const Triple point = g_array_index (points, Triple, i), result = results[i];
    if (is_right (*formula, point, result))
      continue;
    g_test_message ("%s, weight %g, branch %d, on %s: (%.9g, %.9g) gives (%.9g, %.9g, %.9g)",
                    frond_variations[formula->kind].name, formula->inputs[INPUT_WEIGHT],
                    formula->branch, device, point.x, point.y, result.x, result.y, result.z);
    g_test_fail ();
    return;
  }
}

static void
check (const Formula *formula, const GArray *points)
{
  g_autofree Triple *results = g_new (Triple, points->len);
  FrondCpuLevels cpu = frond_cpu_levels ();
  for (const FrondKernels **level = cpu.levels; *level; level++)
  {
    evaluate_on_cpu (formula, *level, (Triple *) points->data, results, points->len);
    judge (formula, (*level)->name, points, results);
  }
  evaluate_on_gpu (formula, (Triple *) points->data, results, points->len);
  judge (formula, "the GPU", points, results);
}

static Formula
make_formula (int kind, double weight, gboolean examples)
{
  Formula formula = { kind, -1,
                      .inputs = { [INPUT_ANGLE] = 1, G_PI, 0.3, -0.8, 0.35, -0.45, weight } };
  const FrondParameter *parameters = frond_variations[kind].parameters;
  for (int i = 0; parameters[i].name; i++)
    formula.inputs[INPUT_PARAMETERS + i] = examples ? parameters[i].example : parameters[i].initial;
  return formula;
}

static void
test_variations (void)
{
  static const struct
  {
    double weight;
    gboolean examples;
  } settings[] = { { 1, FALSE }, { 0.8, TRUE }, { -0.003, TRUE } };
  g_autoptr (GArray) points = list_points ();
  for (int kind = 0; frond_variation_is_classic (kind); kind++)
    for (gsize i = 0; i < G_N_ELEMENTS (settings); i++)
    {
      Formula formula = make_formula (kind, settings[i].weight, settings[i].examples);
      formula_seed (&formula, i);
      check (&formula, points);
    }
}

static void
test_inverses (void)
{
  g_autoptr (GArray) points = list_points ();
  for (int i = 0; i < frond_n_inverses; i++)
    for (int branch = 0; branch < MIN (frond_inverses[i].n_branches, 3); branch++)
    {
      Formula formula = make_formula (frond_inverses[i].kind, 1, TRUE);
      formula.inverse = i;
      formula.branch = branch;
      check (&formula, points);
    }
}

static gboolean
take_first (FrondGlContext *context, gpointer data)
{
  *(FrondGlContext **) data = context;
  return TRUE;
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_autoptr (GError) error = NULL;
  FrondGlContext *context = NULL;
  frond_gl_context_search (take_first, &context, &error);
  g_assert_no_error (error);
  g_assert_true (frond_gl_context_enter (context, NULL));
  g_test_add_func ("/precision/variations", test_variations);
  g_test_add_func ("/precision/inverses", test_inverses);
  int status = g_test_run ();
  frond_gl_context_leave (context);
  frond_gl_context_free (context);
  return status;
}
