/* What each variation declares, against what its formula does. A trait that is missing fails, as
 * does one too many. */
#include "kernels/evaluate.h"
#include "search/mutation.h"

#define N 2048
#define MOST_LANES 16
#define MOST_CHOICES 32
#define WEIGHT 0.75

typedef struct
{
  _Alignas (64) float place[3][N];
} Points;

static Points
scatter (guint64 seed)
{
  Points points;
  FrondRng rng = frond_rng_start (seed, 0);
  for (int axis = 0; axis < 3; axis++)
    for (int i = 0; i < N; i++)
      points.place[axis][i] = (float) frond_rng_between (&rng, -2, 2);
  return points;
}

static FrondTerm
make_term (int kind)
{
  FrondTerm term = { kind, WEIGHT };
  frond_term_use_examples (&term);
  return term;
}

/* The term's dx, dy and dz, with the random numbers of @seed. */
static Points
vary (FrondTerm term, const Points *in, guint64 seed)
{
  static const float pre[2][4] = { { 0, 0.3F, 0, 0.35F }, { 0, -0.8F, 0, -0.45F } };
  _Alignas (64) guint32 rng_state[4 * MOST_LANES];
  FrondRng rng = frond_rng_start (seed, 1);
  for (gsize i = 0; i < G_N_ELEMENTS (rng_state); i++)
    rng_state[i] = frond_rng_below (&rng, G_MAXUINT32);
  const FrondFlameTerm compiled = frond_flame_term_compile (
      &term, frond_term_get_stage (&term), &(FrondTermContext) { .keeps_z = TRUE });

  Points out = { { { 0 } } };
  const FrondVariationRun run = { .in = { in->place[0], in->place[1], in->place[2] },
                                  .out = { out.place[0], out.place[1], out.place[2] },
                                  .count = N,
                                  .is_3d = TRUE,
                                  .pre = pre,
                                  .rng_state = rng_state };
  frond_cpu_kernels_or_best ()->vary (&run, &compiled);
  return out;
}

/* Whether @a is @factor times @b on the first @n_axes. */
static gboolean
is_multiple (const Points *a, double factor, const Points *b, int n_axes)
{
  for (int axis = 0; axis < n_axes; axis++)
    for (int i = 0; i < N; i++)
      if (a->place[axis][i] != (float) factor * b->place[axis][i]
          && !(isnan (a->place[axis][i]) && isnan (b->place[axis][i])))
        return FALSE;
  return TRUE;
}

static void
expect (int kind, const char *trait, int declared, int found)
{
  if (declared != found)
    g_test_fail_printf ("%s: %s is declared as %d, but is %d", frond_variations[kind].name, trait,
                        declared, found);
}

static void
check_linear (int kind)
{
  const Points in = scatter (1), out = vary (make_term (kind), &in, 0);
  expect (kind, "LINEAR", frond_variations[kind].is_linear,
          frond_variations[kind].stage == FROND_VARIATION_SUM
              && is_multiple (&out, WEIGHT, &in, 3));
}

static void
check_random (int kind)
{
  const Points in = scatter (1);
  const Points first = vary (make_term (kind), &in, 0), second = vary (make_term (kind), &in, 1);
  expect (kind, "RANDOM", frond_variations[kind].is_random, !is_multiple (&first, 1, &second, 3));
}

static void
check_z (int kind)
{
  const FrondVariation *variation = &frond_variations[kind];
  const Points in = scatter (1);
  Points lifted = in;
  for (int i = 0; i < N; i++)
    lifted.place[2][i] += 1;
  const Points out = vary (make_term (kind), &in, 0), other = vary (make_term (kind), &lifted, 0);
  expect (kind, "READS_Z", variation->reads_z, !is_multiple (&out, 1, &other, 2));
  /* The other stages add their results, so there it is 0 that changes nothing. */
  expect (kind, "ONLY_Z", variation->only_z,
          is_multiple (&out, variation->stage == FROND_VARIATION_POST, &in, 2));
}

/* How many results @term has for one point, or 0 if they are many or not equally likely. */
static int
count_results (FrondTerm term)
{
  Points in;
  for (int i = 0; i < N; i++)
  {
    in.place[0][i] = 0.7F;
    in.place[1][i] = -0.4F;
    in.place[2][i] = 0.2F;
  }
  const Points out = vary (term, &in, 0);
  int firsts[MOST_CHOICES], tallies[MOST_CHOICES] = { 0 }, count = 0;
  for (int i = 0; i < N; i++)
  {
    int k = 0;
    while (k < count
           && (out.place[0][i] != out.place[0][firsts[k]]
               || out.place[1][i] != out.place[1][firsts[k]]
               || out.place[2][i] != out.place[2][firsts[k]]))
      k++;
    if (k == MOST_CHOICES)
      return 0;
    if (k == count)
      firsts[count++] = i;
    tallies[k]++;
  }
  for (int k = 0; k < count; k++)
    if (fabs ((double) tallies[k] * count / N - 1) > 0.25)
      return 0;
  return count;
}

/* How many results @term has as its first random number runs from 0 to 1 in @steps. */
static int
count_by_first_number (FrondTerm term, int steps)
{
  FrondMap map;
  frond_map_init (&map, FROND_AFFINE_IDENTITY);
  map.terms[0] = term;
  FrondPoint last = { NAN, NAN };
  int count = 0;
  for (int step = 0; step < steps; step++)
  {
    FrondPoint point = { 0.7, -0.4 };
    frond_flame_bend (&map, &point, 1, (step + 0.5) / steps);
    count += point.x != last.x || point.y != last.y;
    last = point;
  }
  frond_map_clear (&map);
  return count;
}

static void
check_term_choices (FrondTerm term)
{
  const int declared = frond_term_count_choices (&term);
  expect (term.kind, "the number of choices", declared, count_results (term));
  if (declared > 1)
    expect (term.kind, "the number of choices that the first random number makes", declared,
            count_by_first_number (term, 4 * declared));
}

static void
check_choices (int kind)
{
  static const double powers[] = { 1, 2, 5, -3, 2.5 };
  const FrondParameter *parameters = frond_variations[kind].parameters;
  check_term_choices (make_term (kind));
  for (int k = 0; parameters[k].name; k++)
    for (gsize i = 0; parameters[k].type == FROND_PARAMETER_ROOTS && i < G_N_ELEMENTS (powers); i++)
    {
      FrondTerm term = make_term (kind);
      term.parameters[k] = powers[i];
      check_term_choices (term);
    }
}

static void
check_origin (int kind)
{
  const FrondVariation *variation = &frond_variations[kind];
  const gboolean is_flam3 = kind < FROND_N_FLAM3_VARIATIONS;
  expect (kind, "FROM", variation->origin != FROND_ORIGIN_FLAM3, !is_flam3);

  const Points in = scatter (1), out = vary (make_term (kind), &in, 0);
  int found = -1;
  for (int other = 0; !is_flam3 && other < FROND_N_FLAM3_VARIATIONS; other++)
    if (frond_variations[other].stage == variation->stage
        && frond_variation_count_parameters (other) == frond_variation_count_parameters (kind))
    {
      FrondTerm term = make_term (kind);
      term.kind = other;
      const Points others = vary (term, &in, 0);
      if (is_multiple (&out, 1, &others, 2))
        found = other;
    }
  expect (kind, "the index of SAME_AS",
          variation->same_as ? (int) (variation->same_as - frond_variations) : -1, found);
}

static gboolean
fits (const FrondParameter *parameter, double value)
{
  const gboolean has_steps =
      frond_parameter_is_whole (parameter) || parameter->type == FROND_PARAMETER_SWITCH;
  return value >= parameter->min && value <= parameter->max
         && (!has_steps || value == floor (value));
}

static void
check_parameters (int kind)
{
  const Points in = scatter (1);
  for (int k = 0; frond_variations[kind].parameters[k].name; k++)
  {
    const FrondParameter *parameter = &frond_variations[kind].parameters[k];
    const char *name = frond_variations[kind].name;
    if (!fits (parameter, parameter->initial) || !fits (parameter, parameter->example)
        || !fits (parameter, parameter->min) || !fits (parameter, parameter->max))
      g_test_fail_printf ("%s: the numbers of %s do not fit its type and range", name,
                          parameter->name);

    FrondTerm term = make_term (kind);
    const Points before = vary (term, &in, 0);
    term.parameters[k] = parameter->example == parameter->max ? parameter->min : parameter->max;
    const Points after = vary (term, &in, 0);
    if (is_multiple (&before, 1, &after, 3))
      g_test_fail_printf ("%s: %s has no effect", name, parameter->name);
  }
}

/* Parameters in mutations and morphs */

static const FrondParameter share = { "share", FROND_PARAMETER_REAL, .min = 0, .max = 1 };
static const FrondParameter sides = { "sides", FROND_PARAMETER_WHOLE, .min = 1, .max = 6 };
static const FrondParameter turn = { "turn", FROND_PARAMETER_ANGLE, .min = -G_PI, .max = G_PI };
static const FrondParameter flip = { "flip", FROND_PARAMETER_SWITCH, .min = 0, .max = 1 };

typedef struct
{
  double least, most;
  gboolean whole;
} Spread;

static Spread
shake_often (const FrondParameter *parameter, double value)
{
  Spread spread = { INFINITY, -INFINITY, TRUE };
  FrondRng rng = frond_rng_start (1, 0);
  for (int i = 0; i < 200; i++)
  {
    const double shaken = frond_parameter_shake (parameter, value, 1, &rng);
    spread = (Spread) { MIN (spread.least, shaken), MAX (spread.most, shaken),
                        spread.whole && shaken == floor (shaken) };
  }
  return spread;
}

static void
test_mutation (void)
{
  Spread spread = shake_often (&share, 0.9);
  g_assert_true (spread.least < 0.8 && spread.most == 1);
  spread = shake_often (&share, 2.5);
  g_assert_true (spread.least > 1.5 && spread.most > 3);
  spread = shake_often (&sides, 6);
  g_assert_true (spread.least == 5 && spread.most == 6 && spread.whole);
  spread = shake_often (&turn, 3.1);
  g_assert_true (spread.least < 3 && spread.most > 4);
  for (int on = 0; on <= 1; on++)
  {
    spread = shake_often (&flip, on);
    g_assert_true (spread.least == 0 && spread.most == 1 && spread.whole);
  }
}

static void
test_morph (void)
{
  g_assert_cmpfloat (frond_parameter_mix (&share, 0, 8, 0.25), ==, 2);
  g_assert_cmpfloat (frond_parameter_mix (&sides, 3, 4, 0.25), ==, 3.25);
  g_assert_cmpfloat (frond_parameter_mix (&turn, -3, 3, 0.5), ==, 0);
  g_assert_cmpfloat (frond_parameter_mix (&flip, 0, 1, 0.49), ==, 0);
  g_assert_cmpfloat (frond_parameter_mix (&flip, 0, 1, 0.51), ==, 1);
}

typedef struct
{
  const char *path;
  void (*check) (int kind);
} Check;

static void
check_every_kind (gconstpointer data)
{
  for (int kind = 0; frond_variation_is_classic (kind); kind++)
    ((const Check *) data)->check (kind);
}

int
main (int argc, char **argv)
{
  static const Check checks[] = {
    { "/traits/linear", check_linear },   { "/traits/random", check_random },
    { "/traits/choices", check_choices }, { "/traits/z", check_z },
    { "/traits/origin", check_origin },   { "/traits/parameters", check_parameters },
  };
  g_test_init (&argc, &argv, NULL);
  for (gsize i = 0; i < G_N_ELEMENTS (checks); i++)
    g_test_add_data_func (checks[i].path, &checks[i], check_every_kind);
  g_test_add_func ("/traits/mutation", test_mutation);
  g_test_add_func ("/traits/morph", test_morph);
  return g_test_run ();
}
