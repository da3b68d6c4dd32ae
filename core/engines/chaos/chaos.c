#include "engines/chaos/chaos.h"

#include "plan/group.h"

/* A game that may pause goes in slices, which grow from the first until they take so long. */
#define FIRST_SLICE_SAMPLES 0x1p22
#define SLICE_SECONDS 0.3
#define SLICE_GROWTH 8
/* The share of the progress that is left for reading and developing, per sample of a pixel. */
#define FINISHING_QUALITY 10
#define MAX_CHAINS (3 * FROND_MAX_WALLPAPER_MOTIONS)

struct FrondChaos
{
  FrondBackend *backend;
  FrondPlan plan;
  /* Three for each image of a wallpaper: one for each channel that has one of its own. */
  FrondAccumulator *chains[MAX_CHAINS];
  double quality; /* so far */
  double rate;    /* of the last slice: quality per second */
};

static gboolean
has_chain (const FrondPlan *plan, int channel)
{
  return plan->kind == FROND_PLAN_CONDENSATION ? channel == 0
                                               : plan->system->first_alike[channel] == channel;
}

int
frond_chaos_count_chains (const FrondPlan *plan)
{
  return (1 + has_chain (plan, 1) + has_chain (plan, 2)) * frond_group_count_images (plan->images);
}

static FrondAccumulator *
start_chain (FrondPlan image, int channel, FrondBackend *backend, gsize memory, FrondTask *task)
{
  image.n_pixels *= frond_group_get_sample_share (&image);
  return backend->ops->accumulator_new (backend, &image, channel, memory, task);
}

/* Which of the measure's values the chain of @channel gives. */
static FrondPixel
get_mask (const FrondSystem *system, int channel)
{
  FrondPixel mask = { 0, 0, 0, (float) system->blend };
  for (int c = 0; c < 3; c++)
    mask[c] = (float) (system->first_alike[c] == channel);
  return mask;
}

static FrondSpan
leave_time_to_finish (FrondSpan span, double quality)
{
  return frond_span_narrow (span, 0, MAX (quality / (quality + FINISHING_QUALITY), 0.9));
}

FrondChaos *
frond_chaos_new (const FrondPlan *plan, FrondBackend *backend, gsize memory, FrondTask *task)
{
  FrondChaos *chaos = g_new0 (FrondChaos, 1);
  chaos->backend = frond_backend_ref (backend);
  chaos->plan = *plan;
  chaos->plan.warm_start = NULL;
  memory /= (gsize) frond_chaos_count_chains (plan);
  for (int i = 0; i < 3 * frond_group_count_images (plan->images); i++)
    if (has_chain (plan, i % 3))
      chaos->chains[i] =
          start_chain (frond_group_get_image (plan, i / 3), i % 3, backend, memory, task);
  return chaos;
}

void
frond_chaos_free (FrondChaos *chaos)
{
  if (!chaos)
    return;
  for (int c = 0; c < MAX_CHAINS; c++)
    if (chaos->chains[c])
      chaos->backend->ops->accumulator_free (chaos->chains[c]);
  frond_backend_unref (chaos->backend);
  g_free (chaos);
}

gboolean
frond_chaos_is_open_ended (const FrondChaos *chaos)
{
  return chaos->chains[0]->open_ended;
}

const FrondBackend *
frond_chaos_get_backend (const FrondChaos *chaos)
{
  return chaos->backend;
}

gboolean
frond_chaos_can_go_on (const FrondChaos *chaos, double quality)
{
  if (quality < chaos->quality)
    return FALSE;
  if (!frond_chaos_is_open_ended (chaos) && quality != chaos->plan.quality)
    return FALSE;
  const double step = chaos->chains[0]->step;
  return quality == chaos->quality || step == 0 || fmod (chaos->quality, step) == 0;
}

double
frond_chaos_get_rate (const FrondChaos *chaos)
{
  return chaos->rate;
}

double
frond_chaos_round_quality (const FrondChaos *chaos, double quality)
{
  const double step = chaos->chains[0]->step;
  if (step > 0)
    return step * MAX (round (quality / step), 1);
  /* Three digits. Both numbers are whole, so the result is what those digits would be read as. */
  const double digits = 2 - floor (log10 (quality)), scale = pow (10, fabs (digits));
  return digits >= 0 ? round (quality * scale) / scale : round (quality / scale) * scale;
}

static void
accumulate (FrondChaos *chaos, double quality, FrondTask *task)
{
  const FrondSpan span = task->span;
  const double started = frond_get_seconds ();
  for (int c = 0, part = 0; c < MAX_CHAINS; c++)
    if (chaos->chains[c])
    {
      task->span = frond_span_divide (span, part++, frond_chaos_count_chains (&chaos->plan));
      chaos->backend->ops->accumulate (chaos->chains[c], quality, task);
    }
  task->span = span;
  chaos->rate = (quality - chaos->quality) / MAX (frond_get_seconds () - started, 1e-6);
  chaos->quality = quality;
}

/* The quality at which a slice of about @seconds would end. */
static double
plan_slice (const FrondChaos *chaos, double seconds)
{
  if (chaos->quality == 0)
    return frond_chaos_round_quality (chaos, FIRST_SLICE_SAMPLES / chaos->plan.n_pixels);
  const double step = chaos->chains[0]->step, least = step > 0 ? step : 0.01 * chaos->quality;
  const double more = MIN (chaos->rate * seconds, SLICE_GROWTH * chaos->quality);
  const double end = chaos->quality + MAX (more, least);
  /* Late in a long game, three digits would be too few. */
  if (step == 0 && more < least && more >= 1)
    return round (chaos->quality + more);
  return frond_chaos_round_quality (chaos, end);
}

double
frond_chaos_advance (FrondChaos *chaos, double quality, FrondPause pause, FrondTask *task)
{
  const FrondSpan whole = task->span, span = leave_time_to_finish (whole, quality - chaos->quality);
  const double first = chaos->quality, started = frond_get_seconds ();
  task->can_stop = pause.stop != NULL;
  while (chaos->quality < quality && frond_task_ok (task))
  {
    const double left =
        pause.seconds > 0 ? started + pause.seconds - frond_get_seconds () : INFINITY;
    const gboolean has_picture = chaos->quality > 0, has_advanced = chaos->quality > first;
    if ((has_picture && g_cancellable_is_cancelled (pause.stop))
        || (has_advanced && left < 0.2 * pause.seconds))
      break;
    double end = quality;
    if (pause.stop || pause.seconds > 0)
      end = MIN (plan_slice (chaos, MIN (left, SLICE_SECONDS)), quality);
    task->span = frond_span_narrow (span, (chaos->quality - first) / (quality - first),
                                    (end - first) / (quality - first));
    accumulate (chaos, end, task);
    frond_task_report (task, 1);
  }
  task->can_stop = FALSE;
  task->span = whole;
  return chaos->quality;
}

typedef struct
{
  FrondChaos *chaos;
  gboolean last;
  FrondTask *task;
} Reading;

static FrondImage *
read_image (const FrondPlan *plan, int index, gpointer data)
{
  const Reading *reading = data;
  const FrondChaos *chaos = reading->chaos;
  FrondImage *image = NULL;
  for (int c = 0; c < 3; c++)
    if (chaos->chains[3 * index + c])
      chaos->backend->ops->accumulator_read (chaos->chains[3 * index + c],
                                             get_mask (plan->system, c), &image, reading->last,
                                             reading->task);
  return image;
}

FrondImage *
frond_chaos_read (FrondChaos *chaos, gboolean last, FrondTask *task)
{
  return frond_group_sum_images (&chaos->plan, read_image, &(Reading) { chaos, last, task }, task);
}

gboolean
frond_chaos_can_develop (const FrondChaos *chaos)
{
  return chaos->plan.system->blend && chaos->chains[0]->can_develop;
}

FrondImage *
frond_chaos_develop (FrondChaos *chaos, const FrondPlan *plan, FrondGrid grid,
                     const FrondTone *tone, FrondTask *task)
{
  return chaos->backend->ops->accumulator_develop (chaos->chains[0], plan, grid, tone, task);
}

FrondImage *
frond_chaos_run (const FrondPlan *plan, FrondBackend *backend, gsize memory, FrondTask *task)
{
  g_autoptr (FrondImage) image = NULL;
  const FrondSpan whole = task->span, span = leave_time_to_finish (whole, plan->quality);
  for (int c = 0, part = 0; c < 3 && frond_task_ok (task); c++)
  {
    if (!has_chain (plan, c))
      continue;
    task->span = frond_span_divide (span, part++, frond_chaos_count_chains (plan));
    FrondAccumulator *chain = start_chain (*plan, c, backend, memory, task);
    backend->ops->accumulate (chain, plan->quality, task);
    frond_task_report (task, 1);
    backend->ops->accumulator_read (chain, get_mask (plan->system, c), &image, TRUE, task);
    backend->ops->accumulator_free (chain);
  }
  task->span = whole;
  return frond_task_ok (task) ? g_steal_pointer (&image) : NULL;
}
