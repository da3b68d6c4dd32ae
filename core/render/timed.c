#include "render/timed.h"

#include "render/layout.h"

/* The first quality. A close view starts where its roots no longer depend on that. */
#define FIRST_QUALITY 1
#define FIRST_DEEP_QUALITY 10
/* Each quality is at most this many times the last. Sheets double, so even a small step may take an
 * engine that starts again this many times as long. */
#define GROWTH 4
/* No engine but the chaos game draws any better above this. */
#define BEST_QUALITY 1600
#define SHORTEST_STEP 0.02 /* of the time; the rest is not worth using */
#define PROBE_SHARE 0.1    /* of the time, for a picture in strips */

static FrondMeasureRequest
make_request (FrondPlan *root, double quality, const FrondRenderCall *call)
{
  FrondPlan plan = *root;
  plan.quality = quality;
  const FrondLayout layout = frond_layout_choose (&plan, call->options.raw, call->task->memory);
  if (layout.n_strips > 1)
  {
    plan = frond_layout_cut_strip (root, (root->height - layout.rows) / 2, layout.rows);
    plan.quality = quality;
    /* Each strip of a flame follows all the points. */
    if (root->system->is_flame || root->seamless)
      plan.n_pixels = root->n_pixels;
  }
  return (FrondMeasureRequest) { root,
                                 frond_layout_refine (&layout, &plan),
                                 layout.histogram_memory,
                                 { call->options.stop },
                                 .keep = TRUE };
}

/* What the last step cost. */
typedef struct
{
  double seconds, quality_gained;
} Step;

/* The next quality, with @left seconds to go; or the same one if there is no next. */
static double
choose_next (const FrondMeasure *measure, Step last, double left)
{
  const double quality = measure->reached;
  if (!measure->chaos)
    return MAX (MIN (GROWTH * quality, BEST_QUALITY), quality);
  const double rate = last.quality_gained / last.seconds;
  if (!frond_chaos_is_open_ended (measure->chaos))
    return MIN (GROWTH * quality, floor (0.8 * rate * left));
  /* The nearer the end, the better the rate is known. */
  const double seconds = left > 0.4 ? left / 2 : left;
  const double next = MIN (quality + rate * seconds, GROWTH * quality);
  const double rounded = frond_chaos_round_quality (measure->chaos, next);
  /* The first quality from which the game can go on may lie further off. */
  return (rounded - quality) / rate < 1.2 * left ? rounded
         : next < GROWTH * quality               ? quality
                                                 : next;
}

static void
draw_until (FrondMeasure *measure, FrondPlan *root, double deadline, const FrondRenderCall *call)
{
  const double whole_time = deadline - frond_get_seconds ();
  double quality = MIN (root->deep ? FIRST_DEEP_QUALITY : FIRST_QUALITY, root->quality);
  quality = CLAMP (measure->reached, quality, root->quality);
  gboolean only_go_on = FALSE;
  while (TRUE)
  {
    FrondMeasureRequest request = make_request (root, quality, call);
    request.only_go_on = only_go_on;
    const double started = frond_get_seconds (), before = measure->reached;
    const gboolean goes_on = measure->chaos && frond_chaos_can_go_on (measure->chaos, quality);
    frond_measure_draw (measure, &request, call);
    const double now = frond_get_seconds (), left = deadline - now;
    if (!frond_task_ok (call->task) || measure->reached < quality
        || left < SHORTEST_STEP * whole_time || g_cancellable_is_cancelled (call->options.stop))
      return;
    const Step step = { MAX (now - started, 1e-6),
                        goes_on && quality > before ? quality - before : quality };
    const double next = MIN (choose_next (measure, step, left), root->quality);
    if (next <= quality)
      return;
    const double from_nothing =
        measure->chaos ? next * step.seconds / step.quality_gained : GROWTH * step.seconds;
    only_go_on = from_nothing > left;
    quality = next;
  }
}

double
frond_timed_draw (FrondMeasure *measure, FrondPlan *plan, const FrondRenderCall *call)
{
  FrondTask *task = call->task;
  const FrondLayout layout = frond_layout_choose (plan, call->options.raw, task->memory);
  const FrondSpan span = task->span;
  /* Progress goes by the clock alone. */
  task->span = frond_span_narrow (span, 0, 0);
  const double deadline = task->started + call->options.time;
  if (layout.n_strips == 1)
  {
    draw_until (measure, plan, deadline, call);
    task->span = span;
    return measure->reached;
  }
  /* The glow of a strip comes from all the others, so they are drawn twice. */
  const int n_draws = layout.n_strips * (call->scene->tone.glow > 0 && !call->options.raw ? 2 : 1);
  g_auto (FrondMeasure) probe = { 0 };
  const double started = frond_get_seconds ();
  draw_until (&probe, plan, started + PROBE_SHARE * call->options.time, call);
  task->span = span;
  const double now = frond_get_seconds (), rate = probe.reached / MAX (now - started, 1e-6);
  const double least = plan->deep ? FIRST_DEEP_QUALITY : FIRST_QUALITY;
  const double quality = MAX (floor (rate * (deadline - now) / n_draws), least);
  return MIN (quality, probe.chaos ? plan->quality : MIN (plan->quality, BEST_QUALITY));
}
