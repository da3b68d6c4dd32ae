/* The compiler of formulas, on every CPU level: against the same computation in C, and against the
 * classic variations as the C compiler builds them. tests/test_variations.py has the GPU. */
#include "formula/formula.h"

#include "kernels/evaluate.h"
#include "kernels/swarm.h"

#define N 301 /* more than two blocks, and no whole number of vectors */

static FrondProgram *
compile (const char *text, double setting, GError **error)
{
  const FrondInput inputs[] = { { "x", FROND_INPUT_ROW, 0 },
                                { "out", FROND_INPUT_ROW, 1 },
                                { "p", FROND_INPUT_SETTING, setting },
                                { NULL } };
  static const FrondFunction functions[] = {
    { "real", "factorial", "(real n)", "if (n < 2) return 1; return n * factorial (n - 1);" },
    { "real", "endless", "(real n)", "return endless (n);" },
    { "void", "fill", "(real a[])", "for (real i = 0; i < count (a); i++) a[i] = i * i;" },
    { "vec2", "divisor", "(real n)",
      "for (real d = 2; d * d <= n; d++) if (n % d == 0) return vec2 (d, n / d);"
      "return vec2 (1, n);" },
    { NULL },
  };
  const FrondFormula formula = {
    NULL, text, NULL, inputs, frond_functions, functions, frond_tables
  };
  return frond_formula_compile (&formula, error);
}

static double
collatz_steps (int n)
{
  int steps = 0;
  for (; n > 1; steps++)
    n = n % 2 ? 3 * n + 1 : n / 2;
  return steps;
}

static double
odd_triangle (int n)
{
  int total = 0;
  for (int i = 1; i < n % 20; i += 2)
    total += i * (i - 1) / 2;
  return total;
}

static double
least_divisor (int n)
{
  for (int d = 2; d * d <= n; d++)
    if (n % d == 0)
      return 1000 * d + n / (double) d;
  return 1000 + n;
}

static double
hashed (int n)
{
  const guint32 mixed = (guint32) n * 0x9e3779b9U;
  return (double) ((mixed ^ (guint32) ((gint32) mixed >> 7)) >> 12);
}

static double
branched (int n)
{
  return n < 10 ? -1 : n % 3 == 0 ? 720 : n;
}

static double
square_of_index (int n)
{
  return pow (CLAMP (n - 100, 0, 49), 2);
}

static double
fibonacci (int n)
{
  return round (pow (0.5 + 0.5 * sqrt (5), n % 25) / sqrt (5));
}

static double
signed_power (int n)
{
  return pow (n % 5 - 2, 3) + pow (2, n % 7);
}

static double
all_passes (int n)
{
  return FROND_MAX_PASSES + 1;
}

static const struct
{
  const char *text;
  double (*expected) (int n);
} computations[] = {
  { "while (x > 1) { x = is_odd (x) ? 3 * x + 1 : x / 2; out++; }", collatz_steps },
  { "for (real i = 0; i < x % 20; i++) { if (!is_odd (i)) continue;"
    "  for (real j = 0;; j++) { if (j == i) break; out += j; } }",
    odd_triangle },
  { "out = dot (divisor (x), vec2 (1000, 1));", least_divisor },
  { "bits h = bits (x) * 0x9e3779b9; h ^= h >> 7; out = h >>> 12;", hashed },
  { "out = -1; if (x < 10) return; real x = x; if (x % 3 == 0) x = factorial (p); out = x;",
    branched },
  { "real a[50]; fill (a); out = a[x - 99.5];", square_of_index },
  { "vec2 f = vec2 (0, 1); for (real i = 0; i < x % 25; i++) f.yx = vec2 (f.x + f.y, f.y);"
    "real a[3]; a[x % 3] = f.x; out = a[0] + a[1] + a[2];",
    fibonacci },
  { "out = round (pow (x % 5 - 2, p / 2) + pow (2, x % 7));", signed_power },
  { "do out++; while (x >= 0);", all_passes },
};

static void
test_computations (void)
{
  const FrondCpuLevels cpu = frond_cpu_levels ();
  g_autoptr (FrondSwarm) swarm = frond_swarm_new (FROND_SWARM, frond_rng_start (0, 0));
  float *const rows[] = { swarm->varied[0], swarm->varied[1] };
  for (gsize c = 0; c < G_N_ELEMENTS (computations); c++)
    for (const FrondKernels *const *level = cpu.levels; *level; level++)
    {
      g_autoptr (GError) error = NULL;
      g_autoptr (FrondProgram) program = compile (computations[c].text, 6, &error);
      g_assert_no_error (error);
      for (int i = 0; i < N; i++)
      {
        rows[0][i] = (float) i;
        rows[1][i] = 0;
      }
      (*level)->run (program, rows, N, swarm->rng_state);
      for (int i = 0; i < N; i++)
        if (rows[1][i] != computations[c].expected (i))
          g_test_fail_printf ("%s on %s: %d gives %g, not %g", computations[c].text, (*level)->name,
                              i, rows[1][i], computations[c].expected (i));
    }
}

static void
test_worked_out_once (void)
{
  g_autoptr (FrondProgram) program = compile ("real s; for (real i = 1; i <= 1000 * p; i++) s += 1 "
                                              "/ i; if (p > 1) out = s * x; else out = sin (x);",
                                              6, NULL);
  /* The input, one product, and the output. */
  g_assert_cmpuint (program->n_instructions, ==, 3);
  float factor = 0;
  memcpy (&factor, program->constants[0], sizeof factor);
  g_assert_cmpfloat_with_epsilon (factor, log (6000.5) + 0.5772156649, 1e-6);
}

static void
test_refusals (void)
{
  static const char *const refused[][2] = {
    { "out = y;", "no variable y" },
    { "if (false) out = nothing (x);", "no function nothing" },
    { "out = 1", "expected ;" },
    { "break;", "no variable break" },
    { "PI = 3;", "a variable to set" },
    { "out = factorial (1, 2);", "wrong number" },
    { "out = vec2 (x, x);", "different sizes" },
    { "vec2 v; v.z = 1;", "no such part" },
    { "real a[x];", "length" },
    { "real a[1e9];", "length" },
    { "while (p > 0) {}", "too many steps" },
    { "out = endless (x);", "too deep" },
    { "real a[100]; a[x] = 1;", "cannot be set" },
  };
  for (gsize i = 0; i < G_N_ELEMENTS (refused); i++)
  {
    g_autoptr (GError) error = NULL;
    g_autoptr (FrondProgram) program = compile (refused[i][0], 6, &error);
    if (program || !strstr (error->message, refused[i][1]))
      g_test_fail_printf ("%s gives: %s", refused[i][0], error ? error->message : "a program");
  }
}

/* The images of a swarm that is always the same. */
static FrondSwarm *
bend (const FrondMap *map)
{
  FrondSwarm *swarm = frond_swarm_new (FROND_SWARM, frond_rng_start (0, 0));
  memcpy (swarm->now.place[2], swarm->now.color[0], sizeof swarm->now.place[2]);
  FrondFlameMap compiled = frond_flame_map_compile (map, NULL);
  frond_cpu_kernels_or_best ()->flame_bend (&compiled, swarm);
  frond_flame_map_clear (&compiled);
  return swarm;
}

/* A field that is too weak to show sends a classic variation through the compiler. */
static void
test_classic (void)
{
  for (int kind = 0; frond_variation_is_classic (kind); kind++)
  {
    FrondMap map;
    frond_map_init (&map, (FrondAffine) { 0.9, 0.3, -0.2, 1.1, 0.35, -0.45 });
    frond_map_add_variation (&map, kind);
    g_autoptr (FrondSwarm) built = bend (&map);
    map.field.kind = FROND_NOISE_VALUE;
    map.field.weight = 1e-30;
    FrondFlameMap compiled = frond_flame_map_compile (&map, NULL);
    for (guint i = 0; i < compiled.n_terms; i++)
      g_assert_nonnull (compiled.terms[i].program);
    frond_flame_map_clear (&compiled);
    g_autoptr (FrondSwarm) run = bend (&map);
    int n_different = 0;
    for (int k = 0; k < 3; k++)
      for (int i = 0; i < FROND_SWARM; i++)
        n_different += !(fabsf (run->spare.place[k][i] - built->spare.place[k][i])
                         <= 1e-3F * (1 + fabsf (built->spare.place[k][i])));
    /* The two draw their random numbers in other orders. A few points lie at poles. */
    if (!frond_variations[kind].is_random && n_different > FROND_SWARM / 100)
      g_test_fail_printf ("%s differs at %d points", frond_variations[kind].name, n_different);
    frond_map_clear (&map);
  }
}

static void
check_compiles (const FrondTerm *term, const char *when)
{
  g_autoptr (GError) error = NULL;
  if (!frond_term_check (term, &error))
  {
    g_test_message ("%s: %s", when, error->message);
    g_test_fail ();
  }
}

static void
test_every_variation (void)
{
  for (int kind = 0; kind < frond_n_variations; kind++)
  {
    FrondTerm term = frond_term_new (kind);
    const FrondParameter *parameters = frond_variations[kind].parameters;
    g_assert_cmpint (frond_variation_count_parameters (kind), <=, FROND_MAX_PARAMETERS);
    if (frond_variation_find (frond_variations[kind].name) != kind)
      g_test_fail_printf ("%s is declared twice", frond_variations[kind].name);
    check_compiles (&term, "at its defaults");
    frond_term_use_examples (&term);
    check_compiles (&term, "at its examples");
    for (const FrondParameter *p = parameters; p->name; p++)
      /* A default is the other program's, and may be a number that stands for "none". */
      if (!(p->example >= p->min && p->example <= p->max) && p->type != FROND_PARAMETER_ANGLE)
      {
        g_test_message ("%s: %s is out of its range", frond_variations[kind].name, p->name);
        g_test_fail ();
      }
  }
}

/* Whatever a file gives it, a formula is left out or runs to an end. */
static void
test_extreme_values (void)
{
  static const double extremes[] = { 0, FROND_FAR, -FROND_FAR };
  for (int kind = 0; kind < frond_n_variations; kind++)
    for (gsize i = 0; !frond_variation_is_classic (kind) && i < G_N_ELEMENTS (extremes); i++)
    {
      FrondMap map;
      frond_map_init (&map, FROND_AFFINE_IDENTITY);
      map.terms[0] = frond_term_new (kind);
      for (int k = 0; k < FROND_MAX_PARAMETERS; k++)
        map.terms->parameters[k] = extremes[i];
      FrondPoint point = { 0.3, -0.7 };
      frond_flame_bend (&map, &point, 1, 0.5);
      g_assert_false (isinf (point.x) || isinf (point.y));
      frond_map_clear (&map);
    }
}

static void
add_name (GHashTable *names, const char *name)
{
  if (g_hash_table_add (names, (gpointer) name))
    return;
  g_test_message ("%s is declared twice", name);
  g_test_fail ();
}

static void
test_names (void)
{
  g_autoptr (GHashTable) names = g_hash_table_new (g_str_hash, g_str_equal);
  for (const FrondFunction *function = frond_functions; function->name; function++)
    add_name (names, function->name);
  for (const FrondTable *table = frond_tables; table->name; table++)
    add_name (names, table->name);
  for (const FrondSpelling *row = frond_spellings; row->theirs; row++)
  {
    if (!frond_term_init_by_name (&(FrondTerm) { 0 }, row->ours))
      g_test_fail_printf ("the spelling %s leads to nothing", row->theirs);
    for (const FrondSpelling *other = frond_spellings; other < row; other++)
      if (other->program == row->program && g_str_equal (other->theirs, row->theirs))
        g_test_fail_printf ("%s is spelled twice", row->theirs);
  }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_set_nonfatal_assertions ();
  g_test_add_func ("/formula/computations", test_computations);
  g_test_add_func ("/formula/worked-out-once", test_worked_out_once);
  g_test_add_func ("/formula/refusals", test_refusals);
  g_test_add_func ("/formula/classic", test_classic);
  g_test_add_func ("/formula/every-variation", test_every_variation);
  g_test_add_func ("/formula/extreme-values", test_extreme_values);
  g_test_add_func ("/formula/names", test_names);
  return g_test_run ();
}
