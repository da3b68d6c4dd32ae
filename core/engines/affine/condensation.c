/* F is first iterated on a pyramid that holds all of it, whatever the view. The view is then drawn
 * by unrolling the recurrence: G from its formula at each step, and the pyramid only once it has
 * shrunk to pixels. So edges stay sharp at any size or zoom. */
#include "engines/affine/condensation.h"

#include "engines/source.h"
#include "engines/tiles.h"
#include "plan/bounds.h"
#include "plan/fold.h"

#define FIRST_LEVEL 3     /* 32 texels across */
#define LAST_HOST_LEVEL 5 /* 128 across */
#define CHECK_EVERY 4     /* passes */
#define TOLERANCE 1e-3    /* of the mean value of F */
#define MAX_NODES 20000   /* of the unrolled recurrence, in each tile */
#define WARM_PASSES 12
#define MAX_DEPTH 400
/* Keeps a singular map's s = gain p / |det| finite. The mass kernel cancels it again. */
#define LEAST_WIDTH 1e-6

typedef struct
{
  const FrondPlan *plan;
  FrondBackend *backend;
  FrondTask *task;
  FrondPlacedSource source;
  FrondBox support; /* F is 0 outside */
  FrondPyramid pyramid;
  GArray *maps;       /* Step */
  double grain;       /* unrolling stops at texels this long, in pixels */
  gboolean saturates; /* whether F reaches 1 anywhere */
  int nodes_left;
  GArray *shifts; /* of the picture's pixels */
} Job;

/* A copy of F: where it goes, and its factor s. */
typedef struct
{
  FrondAffine affine;
  FrondPixel weight;
} Step;

static GArray *
list_maps (const FrondSystem *system, double gain)
{
  GArray *maps = g_array_new (FALSE, FALSE, sizeof (Step));
  for (guint i = 0; i < system->maps->len; i++)
  {
    const FrondWord *word = frond_words_get (system->maps, i);
    Step step = { frond_affine_thicken (word->affine, LEAST_WIDTH), { 0 } };
    for (int c = 0; c < 3; c++)
      if (system->tint[c] > 0)
        step.weight[c] = (float) (gain * word->p[c] / fabs (frond_affine_det (step.affine)));
    g_array_append_val (maps, step);
  }
  return maps;
}

static int
add_copy_of_f (const Job *job, const Step *step, int highest, GArray *copies)
{
  int level = frond_pyramid_choose (&job->pyramid, step->affine, 1.2, highest);
  FrondAffine texels = frond_pyramid_to_scene (&job->pyramid, level);
  frond_copies_add_values (copies, job->pyramid.sheets[level],
                           frond_affine_compose (step->affine, texels), step->weight);
  return level;
}

static void
draw (const Job *job, FrondSheet *target, GArray *copies, FrondDrawFlags flags)
{
  job->backend->ops->draw (job->backend, target, (FrondCopy *) copies->data, copies->len, flags,
                           job->task);
  g_array_set_size (copies, 0);
}

/* Iterating */

/* Applies the recurrence once: from the levels up to @highest, into @level. */
static void
run_pass (Job *job, int level, int highest, FrondSheet **spare)
{
  FrondPyramid *pyramid = &job->pyramid;
  FrondAffine to_texels = frond_affine_invert (frond_pyramid_to_scene (pyramid, level));
  g_autoptr (GArray) copies = g_array_new (FALSE, FALSE, sizeof (FrondCopy));
  frond_source_add (&job->source, to_texels, (FrondPixel) { 1, 1, 1, 0 }, copies);
  int lowest = level;
  for (guint i = 0; i < job->maps->len; i++)
  {
    Step step = g_array_index (job->maps, Step, i);
    step.affine = frond_affine_compose (to_texels, step.affine);
    int used = add_copy_of_f (job, &step, highest, copies);
    lowest = MIN (lowest, used);
  }
  if (!*spare)
    *spare = frond_pyramid_new_sheet (pyramid, level, job->task);
  draw (job, *spare, copies, FROND_DRAW_CLEAR | FROND_DRAW_CLAMP);
  *spare = frond_pyramid_swap (pyramid, level, *spare);
  frond_pyramid_reduce (pyramid, level, MAX (lowest - (highest < level), 0), FROND_KERNEL_SMOOTH,
                        job->task);
}

/* The change from @before to @now, as a share of @now. */
static double
measure_change (Job *job, const FrondImage *before, const FrondImage *now)
{
  double change = 0, total = 0;
  float peak = 0;
  for (gsize i = 0; i < frond_image_count (now); i++)
  {
    FrondPixel value = now->pixels[i], step = value - before->pixels[i];
    change += fabsf (step[0]) + fabsf (step[1]) + fabsf (step[2]);
    total += value[0] + value[1] + value[2];
    peak = MAX (peak, frond_pixel_peak (value));
  }
  job->saturates = peak > 0.8F;
  return total > 0 ? change / total : 0;
}

/* The iteration of one level, in rounds of CHECK_EVERY passes. */
typedef struct
{
  int level;
  double tolerance;
  FrondSheet *spare;
  int n_rounds, max_rounds;
  FrondImage *seen; /* the level as it is now, if that has been read */
  double change;    /* in the last round, if that has been measured; or 0 */
} Level;

static void
run_rounds (Job *job, Level *level, int count)
{
  for (; count > 0 && level->n_rounds < level->max_rounds && frond_task_ok (job->task); count--)
  {
    for (int pass = 0; pass < CHECK_EVERY; pass++)
      run_pass (job, level->level, level->level, &level->spare);
    level->n_rounds++;
    level->change = 0;
    g_clear_pointer (&level->seen, frond_image_free);
  }
}

/* Runs one round and measures it. Returns how many more it should take to reach the tolerance. */
static int
check_round (Job *job, Level *level)
{
  g_autoptr (FrondImage) before = level->seen
                                      ? g_steal_pointer (&level->seen)
                                      : frond_pyramid_read (&job->pyramid, level->level, job->task);
  const double last = level->change;
  run_rounds (job, level, 1);
  level->seen = frond_pyramid_read (&job->pyramid, level->level, job->task);
  if (!before || !level->seen)
    return 0;
  level->change = measure_change (job, before, level->seen);
  /* The changes fall geometrically, so what remains is change * rate / (1 - rate). */
  const double rate = last > 0 ? MIN (level->change / last, 0.995) : 0.9;
  const double excess = level->change * rate / (1 - rate) / level->tolerance;
  if (!(excess > 1))
    return 0;
  return (int) MIN (ceil (log (excess) / -log (rate)), level->max_rounds - level->n_rounds);
}

/* Where a read stalls the device, only the last two of the @expected rounds are checked. */
static void
settle_with_few_reads (Job *job, Level *level, int expected)
{
  do
  {
    run_rounds (job, level, MIN (expected, level->max_rounds - level->n_rounds) - 2);
    expected = check_round (job, level);
    if (expected > 0)
      expected = check_round (job, level);
  } while (expected > 1);
  run_rounds (job, level, expected);
}

/* Returns the number of rounds that it took. The level before took @expected. */
static int
settle_level (Job *job, int index, int expected)
{
  const double quality = frond_plan_get_whole (job->plan)->quality;
  FrondSheet size = frond_pyramid_size (&job->pyramid, index);
  Level level = { index, TOLERANCE * CLAMP (FROND_DEFAULT_QUALITY / quality, 0.25, 20),
                  .max_rounds = (int) CLAMP (4e6 / size.width / size.height, 24, 1000) };
  run_pass (job, index, job->pyramid.sheets[index] ? index : index - 1, &level.spare);
  if (job->backend == job->backend->host)
    while (check_round (job, &level) > 0)
      ;
  else
    settle_with_few_reads (job, &level, expected - 1);
  frond_image_free (level.seen);
  if (level.spare)
    job->backend->ops->sheet_free (job->backend, level.spare);
  frond_task_report (job->task, 0.4 * pow (3, index - job->pyramid.finest));
  return level.n_rounds;
}

/* Returns the number of rounds that the @last level took. */
static int
iterate_up_to (Job *job, int last)
{
  FrondPyramid *pyramid = &job->pyramid;
  pyramid->sheets[FIRST_LEVEL] = frond_pyramid_new_sheet (pyramid, FIRST_LEVEL, job->task);
  job->backend->ops->draw (job->backend, pyramid->sheets[FIRST_LEVEL], NULL, 0, FROND_DRAW_CLEAR,
                           job->task);
  frond_pyramid_reduce (pyramid, FIRST_LEVEL, 0, FROND_KERNEL_SMOOTH, job->task);
  int n_rounds = 0;
  for (int level = FIRST_LEVEL; level <= last && frond_task_ok (job->task); level++)
    n_rounds = settle_level (job, level, n_rounds);
  return n_rounds;
}

/* The coarse levels take many small passes and checks, which main memory suits best. */
static void
iterate (Job *job)
{
  const int finest = job->pyramid.finest;
  if (job->backend == job->backend->host)
  {
    iterate_up_to (job, finest);
    return;
  }
  Job coarse = *job;
  coarse.backend = coarse.pyramid.backend = job->backend->host;
  frond_source_init (&coarse.source, &job->plan->condensation, job->plan->input, coarse.backend,
                     job->task);
  int n_rounds =
      frond_task_ok (job->task) ? iterate_up_to (&coarse, MIN (finest, LAST_HOST_LEVEL)) : 0;
  frond_pyramid_copy (&coarse.pyramid, &job->pyramid, job->task);
  job->saturates = coarse.saturates;
  frond_pyramid_clear (&coarse.pyramid);
  frond_source_clear (&coarse.source);
  for (int level = LAST_HOST_LEVEL + 1; level <= finest && frond_task_ok (job->task); level++)
    n_rounds = settle_level (job, level, n_rounds);
}

static void
iterate_from_warm_start (Job *job)
{
  int finest = job->pyramid.finest;
  FrondSheet *spare = NULL;
  frond_pyramid_restore (&job->pyramid, finest, job->plan->warm_start, FROND_KERNEL_SMOOTH,
                         job->task);
  /* An earlier strip has left the very F that is wanted. */
  if (job->plan->is_strip)
  {
    measure_change (job, job->plan->warm_start->texels, job->plan->warm_start->texels);
    return;
  }
  for (int pass = 0; pass < WARM_PASSES; pass++)
    run_pass (job, finest, finest, &spare);
  job->backend->ops->sheet_free (job->backend, spare);
}

/* Unrolling */

/* The whole pixels of @target that @affine's copy of F touches. */
static FrondBox
window_of (const Job *job, FrondAffine affine, FrondBox target)
{
  return frond_box_intersect (frond_box_snap (frond_box_transform (job->support, affine)), target);
}

static gboolean
needs_unrolling (const Job *job, FrondAffine affine, int depth)
{
  FrondAffine texel = frond_pyramid_to_scene (&job->pyramid, job->pyramid.finest);
  double width = frond_affine_squeeze (frond_affine_compose (affine, job->source.place));
  /* A shape under two pixels wide cannot be drawn from its formula. */
  return depth < MAX_DEPTH && job->nodes_left > 0 && (width > 1 || depth == 0)
         && frond_affine_stretch (frond_affine_compose (affine, texel)) > job->grain;
}

/* Returns how many pixels unrolling would fill, stopping once that passes @limit. */
static double
count_fill (Job *job, FrondAffine affine, int depth, double limit)
{
  const FrondPlan *whole = frond_plan_get_whole (job->plan);
  FrondBox view = { 0, 0, whole->width, whole->height };
  double fill = frond_box_area (window_of (job, affine, view));
  if (fill == 0 || !needs_unrolling (job, affine, depth))
    return fill;
  job->nodes_left -= (int) job->maps->len;
  for (guint i = 0; i < job->maps->len && fill <= limit; i++)
    fill +=
        count_fill (job, frond_affine_compose (affine, g_array_index (job->maps, Step, i).affine),
                    depth + 1, limit - fill);
  return fill;
}

static gboolean
is_affordable (Job *job)
{
  const FrondPlan *whole = frond_plan_get_whole (job->plan);
  g_autoptr (GArray) shifts = frond_fold_list_shifts (whole, job->support, job->task);
  double left = MAX ((double) whole->width * whole->height, 256 * 256)
                * CLAMP (4.8 * sqrt (whole->quality), 12, 200) * sqrt (MAX (shifts->len, 1));
  job->nodes_left = MAX_NODES;
  for (guint i = 0; i < shifts->len; i++)
    left -= count_fill (job, frond_fold_shift (shifts, i, whole->to_pixels), 0, left);
  return left >= 0 && job->nodes_left > 0;
}

/* Takes the smallest pyramid that unrolling can make up for, and blurs only if there is none. */
static void
choose_size (Job *job)
{
  const FrondPlan *whole = frond_plan_get_whole (job->plan);
  double care = CLAMP (whole->quality / FROND_DEFAULT_QUALITY, 1.0 / 16, 4);
  int limit = frond_pyramid_limit (job->backend->max_size, job->task);
  int longest = MAX (whole->width, whole->height);
  job->grain = 0.8 / sqrt (sqrt (care));
  /* The clamp acts on whole texels, so where F saturates, finer ones are more exact. */
  int least = care < 0.25 ? 128 : care < 1 ? 256 : 512;
  for (int size = MIN (least, limit);; size *= 2)
  {
    frond_pyramid_init_box (&job->pyramid, job->support, size);
    if (is_affordable (job))
      break;
    if (size >= limit || size >= MAX (2 * longest * sqrt (care), 256))
    {
      do
        job->grain *= 1.25;
      while (!is_affordable (job) && isfinite (job->grain));
      break;
    }
  }
  job->pyramid.backend = job->backend;
}

static void draw_f (Job *job, FrondSheet *target, FrondAffine affine, int depth);

/* A factor of 1 or more takes a clamped value to the outer clamp anyway. */
static gboolean
needs_own_clamp (const Job *job, FrondPixel weight)
{
  for (int c = 0; c < 3 && job->saturates; c++)
    if (weight[c] > 0 && weight[c] < 1)
      return TRUE;
  return FALSE;
}

typedef struct
{
  FrondSheet *sheet;
  GArray *copies; /* not yet drawn */
  FrondDrawFlags flags;
} Sum;

static void
add_clamped (Job *job, Sum *sum, const Step *step, FrondBox window, int depth)
{
  FrondSheet *part = job->backend->ops->sheet_new (job->backend, (int) (window.x1 - window.x0),
                                                   (int) (window.y1 - window.y0), NULL, job->task);
  draw_f (job, part,
          frond_affine_compose (frond_affine_shift (-window.x0, -window.y0), step->affine), depth);
  frond_copies_add_values (sum->copies, part, frond_affine_shift (window.x0, window.y0),
                           step->weight);
  draw (job, sum->sheet, sum->copies, sum->flags);
  sum->flags = FROND_DRAW_ADD;
  job->backend->ops->sheet_free (job->backend, part);
}

/* Adds @step's copy of G + sum s_i w_i (F) to @sum. */
static void
add_terms (Job *job, Sum *sum, const Step *step, int depth)
{
  frond_source_add (&job->source, step->affine, step->weight, sum->copies);
  job->nodes_left -= (int) job->maps->len;
  FrondBox target = { 0, 0, sum->sheet->width, sum->sheet->height };
  for (guint i = 0; i < job->maps->len && frond_task_ok (job->task); i++)
  {
    const Step *map = &g_array_index (job->maps, Step, i);
    Step child = { frond_affine_compose (step->affine, map->affine), step->weight * map->weight };
    if (depth == 0)
      child.weight *= (float) frond_words_get (job->plan->system->maps, i)->shown;
    FrondBox window = window_of (job, child.affine, target);
    if (frond_box_area (window) == 0 || frond_pixel_peak (child.weight) == 0)
      continue;
    if (!needs_unrolling (job, child.affine, depth + 1) || frond_pixel_peak (child.weight) > 1e20F)
      add_copy_of_f (job, &child, job->pyramid.finest, sum->copies);
    else if (needs_own_clamp (job, child.weight))
      add_clamped (job, sum, &child, window, depth + 1);
    else
      add_terms (job, sum, &child, depth + 1);
  }
}

/* Replaces @target with the image of F under @affine. */
static void
draw_f (Job *job, FrondSheet *target, FrondAffine affine, int depth)
{
  g_autoptr (GArray) copies = g_array_new (FALSE, FALSE, sizeof (FrondCopy));
  Sum sum = { target, copies, FROND_DRAW_CLEAR };
  for (guint i = 0; i < (depth == 0 ? job->shifts->len : 1); i++)
    add_terms (
        job, &sum,
        &(Step) { depth == 0 ? frond_fold_shift (job->shifts, i, affine) : affine, { 1, 1, 1, 0 } },
        depth);
  draw (job, target, copies, sum.flags | FROND_DRAW_CLAMP);
}

static void
draw_tile (FrondSheet *tile, FrondAffine to_tile, gpointer data)
{
  Job *job = data;
  job->nodes_left = MAX_NODES;
  draw_f (job, tile, frond_affine_compose (to_tile, job->plan->to_pixels), 0);
}

FrondImage *
frond_condensation_run (const FrondPlan *plan, FrondBackend *backend, FrondTask *task)
{
  g_autoptr (GArray) maps = list_maps (plan->system, plan->condensation.gain);
  Job job = { .plan = plan, .backend = backend, .task = task, .maps = maps };
  frond_source_init (&job.source, &plan->condensation, plan->input, backend, task);
  FrondImage *result = NULL;
  if (frond_task_ok (task))
  {
    job.support = frond_bounds_find_condensation (plan);
    job.shifts = frond_fold_list_shifts (plan, job.support, task);
    choose_size (&job);
    if (plan->warm_start && plan->warm_start->texels && !plan->warm_start->squeezed)
      iterate_from_warm_start (&job);
    else
      iterate (&job);
    frond_pyramid_reduce (&job.pyramid, job.pyramid.finest, 0, FROND_KERNEL_SMOOTH, task);
    if (plan->warm_start && (!plan->is_strip || !plan->warm_start->texels))
      frond_pyramid_save (&job.pyramid, job.pyramid.finest, plan->warm_start, task);
    result = frond_tiles_draw (plan, backend, draw_tile, &job, 0.4, task);
    g_array_unref (job.shifts);
  }
  frond_pyramid_clear (&job.pyramid);
  frond_source_clear (&job.source);
  return result;
}
