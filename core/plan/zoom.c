#include "plan/zoom.h"

#include <float.h>

#include "plan/bounds.h"

#define MAX_CHILDREN (1 << 17) /* in one round */
#define BUDGET 6e6 /* compositions, after which the sample is made smaller and smaller */
#define NEGLIGIBLE 1e-9
#define MARGIN 0.05 /* of the view, for filters */

double
frond_zoom_get (const FrondPlan *plan)
{
  if (plan->system->is_flame || !plan->survey->bounded || plan->kind == FROND_PLAN_CONDENSATION
      || plan->seamless)
    return 1;
  return frond_box_size (frond_hull_box (&plan->survey->body, plan->to_pixels))
         / MAX (plan->width, plan->height);
}

gboolean
frond_zoom_check (const FrondPlan *plan, GError **error)
{
  FrondBox box = plan->survey->frame;
  double reach = MAX (MAX (fabs (box.x0), fabs (box.x1)), MAX (fabs (box.y0), fabs (box.y1)));
  double excess = frond_affine_stretch (plan->to_pixels) * reach * 4 * DBL_EPSILON;
  return excess <= 1
         || frond_fail (
             error, FROND_ERROR_UNSUPPORTED,
             _ ("this zoom is %.3g times past what double precision can hold at this size"),
             excess);
}

typedef struct
{
  FrondWord word;
  double size;       /* of its image of the bounds, in views */
  double share;      /* a guess at how much of that is in view */
  double importance; /* its part of what is in view */
} Node;

typedef struct
{
  const FrondPlan *plan;
  FrondAffine to_view, from_bounds; /* both are the square from -1 to 1 */
  FrondRng rng;
} Walk;

/* Keeps @word unless a side of the view, or of its parallelogram, lies between the two. */
static void
consider (const Walk *walk, const FrondWord *word, GArray *nodes)
{
  FrondAffine m =
      frond_affine_compose (frond_affine_compose (walk->to_view, word->affine), walk->from_bounds);
  double det = fabs (frond_affine_det (m));
  if (!(fabs (m.e) <= 1 + fabs (m.a) + fabs (m.b) && fabs (m.f) <= 1 + fabs (m.c) + fabs (m.d))
      || fabs (m.e * m.c - m.f * m.a) > det + fabs (m.a) + fabs (m.c)
      || fabs (m.e * m.d - m.f * m.b) > det + fabs (m.b) + fabs (m.d))
    return;
  double size = frond_affine_stretch (m);
  g_array_append_vals (
      nodes, &(Node) { *word, size, 1 / (1 + size) / (1 + (size > 0 ? det / size : 0)) }, 1);
}

/* Sets each node's importance, which counts every channel alike, and returns their sum. */
static double
weigh (GArray *nodes)
{
  Node *first = (Node *) nodes->data, *end = first + nodes->len;
  double totals[FROND_CHANNELS] = { 0 }, sum = 0;
  for (Node *node = first; node < end; node++)
    for (int channel = 0; channel < FROND_CHANNELS; channel++)
      totals[channel] += node->word.p[channel] * node->share;
  for (int channel = 0; channel < FROND_CHANNELS; channel++)
    totals[channel] = totals[channel] > 1e-300 ? 1 / totals[channel] : 0;
  for (Node *node = first; node < end; node++)
  {
    node->importance = 0;
    for (int channel = 0; channel < FROND_CHANNELS; channel++)
      node->importance += node->word.p[channel] * node->share * totals[channel];
    sum += node->importance;
  }
  return sum;
}

/* A node whose importance is below a threshold survives by chance, and then counts for more.
 * Neighbours in the list are neighbours in the tree, so even steps through it leave little noise.
 */
static void
thin (Walk *walk, GArray *nodes, guint most)
{
  Node *all = (Node *) nodes->data;
  double total = weigh (nodes),
         threshold = total * (nodes->len > most ? 1.0 / most : NEGLIGIBLE / most);
  double reached = frond_rng_uniform (&walk->rng);
  guint count = 0;
  for (guint i = 0; i < nodes->len; i++)
  {
    double chance = all[i].importance < threshold ? all[i].importance / threshold : 1;
    reached += chance;
    if (reached < 1 || all[i].importance == 0)
      continue;
    reached -= 1;
    all[count] = all[i];
    all[count].importance /= chance;
    for (int channel = 0; channel < FROND_CHANNELS; channel++)
      all[count].word.p[channel] /= chance;
    count++;
  }
  g_array_set_size (nodes, count);
}

/* The size from which nodes are split this round, or 0 when they are small enough. Going by their
 * mean keeps them of one size, so that their importances can be compared. */
static double
choose_size (const GArray *nodes)
{
  double total = 0, large = 0, sum = 0;
  for (const Node *node = (Node *) nodes->data; node < (Node *) nodes->data + nodes->len; node++)
  {
    total += node->importance;
    large += node->size > 1 ? node->importance : 0;
    sum += node->size > 1 ? node->importance * logf ((float) MIN (node->size, 1e30)) : 0;
  }
  return large > 1e-3 * total ? MAX (exp (sum / large) / 2, 1) : 0;
}

static GArray *
finish (const GArray *nodes, double *boost)
{
  GArray *roots = g_array_new (FALSE, FALSE, sizeof (FrondWord));
  for (guint i = 0; i < nodes->len; i++)
    g_array_append_val (roots, g_array_index (nodes, Node, i).word);
  double most = 0;
  for (int channel = 0; channel < FROND_CHANNELS; channel++)
    most = MAX (most, frond_words_total (roots, channel));
  *boost = most > 1e-300 ? 1 / most : 1;
  for (guint i = 0; i < roots->len; i++)
    for (int channel = 0; channel < FROND_CHANNELS; channel++)
      g_array_index (roots, FrondWord, i).p[channel] *= *boost;
  return roots;
}

GArray *
frond_zoom_find_roots (const FrondPlan *plan, guint limit, double *boost, FrondTask *task)
{
  const GArray *maps = plan->system->maps;
  const double margin = 1 + 2 * MARGIN
                        + 200.0 / MAX (plan->width, plan->height)
                              * (plan->system->scene->tone.density == FROND_DENSITY_FLAME);
  FrondBox bounds = frond_bounds_get_image (plan->survey, FROND_AFFINE_IDENTITY, 0);
  Walk walk = {
    plan,
    frond_affine_compose ((FrondAffine) { 2 / margin / plan->width, 0, 0, 2 / margin / plan->height,
                                          -1 / margin, -1 / margin },
                          plan->to_pixels),
    frond_affine_compose (frond_box_frame (bounds), (FrondAffine) { 0.5, 0, 0, 0.5, 0.5, 0.5 }),
    frond_rng_start (0, 0)
  };
  g_autoptr (GArray) first = g_array_new (FALSE, FALSE, sizeof (FrondWord));
  g_autoptr (GArray) nodes = g_array_new (FALSE, FALSE, sizeof (Node));
  g_autoptr (GArray) next = g_array_new (FALSE, FALSE, sizeof (Node));
  frond_words_add_shown (first, plan->system, FROND_AFFINE_IDENTITY);
  for (guint i = 0; i < first->len; i++)
    consider (&walk, frond_words_get (first, i), nodes);
  thin (&walk, nodes, limit);

  double work = 0, size = 0;
  while ((size = choose_size (nodes)) > 0 && work < 4 * BUDGET && frond_task_ok (task))
  {
    g_array_set_size (next, 0);
    for (const Node *node = (Node *) nodes->data; node < (Node *) nodes->data + nodes->len; node++)
    {
      if (node->size <= size)
        g_array_append_vals (next, node, 1);
      for (guint i = 0; node->size > size && i < maps->len; i++)
      {
        FrondWord child = frond_word_compose (&node->word, frond_words_get (maps, i));
        consider (&walk, &child, next);
      }
    }
    work += (double) nodes->len * maps->len;
    /* What differs far above the view's size is averaged out by the levels below. */
    double most = MIN (limit, (double) MAX_CHILDREN / maps->len) * CLAMP (8 / size, 1.0 / 16, 1)
                  * exp2 (-4 * floor (work / BUDGET));
    thin (&walk, next, (guint) MAX (most, 32));
    GArray *parents = nodes;
    nodes = next;
    next = parents;
  }
  return finish (nodes, boost);
}

guint
frond_zoom_limit_roots (double quality)
{
  return quality < 10 ? FROND_MAX_ROOTS / 8 : FROND_MAX_ROOTS;
}
