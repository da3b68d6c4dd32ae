#include "render/timed.h"

#include "plan/group.h"
#include "render/layout.h"

/* The first quality. A close view starts where its roots no longer depend on that. */
#define FIRST_QUALITY 1
#define FIRST_DEEP_QUALITY 10
/* The chaos game's quality grows by at most this factor in a step. The other engines' grows by
 * powers of it, because their sheets double, so that any step may take this many times as long. */
#define GROWTH 4
/* No engine but the chaos game draws any better above this. */
#define BEST_QUALITY 1600
#define SHORTEST_STEP 0.02 /* of the time; the rest is not worth using */
#define CHAOS_PROBE_SHARE 0.05
#define PROBE_SHARE 0.1 /* of the time, for a picture in strips */

static FrondMeasureRequest
make_request (const FrondMeasure *measure, FrondPlan *root, double quality,
              const FrondRenderCall *call)
{
  FrondPlan plan = *root;
  plan.quality = quality;
  const FrondLayout layout = frond_layout_choose (&plan, call->options.raw, call->task->memory);
  if (layout.n_strips > 1)
  {
    plan = frond_layout_cut_strip (root, (root->height - layout.rows) / 2, layout.rows);
    plan.quality = quality;
    /* Until the chaos game has run, the back end is not known. */
    if (!frond_layout_can_aim (root,
                               !measure->chaos || (measure->capabilities & FROND_CAN_AIM_POINTS)))
      plan.n_pixels = root->n_pixels;
  }
  return (FrondMeasureRequest) { root,
                                 frond_layout_refine (&layout, &plan),
                                 layout.histogram_memory,
                                 { call->options.stop },
                                 .keep = TRUE,
                                 .plain_tile = layout.n_strips > 1 };
}

/* The next quality with @left seconds to go, after a step of @last; or the same one for none. */
static double
choose_next (const FrondMeasure *measure, double last, double left)
{
  const double quality = measure->reached;
  if (!measure->chaos)
  {
    const double power = floor (log (left / last) / log (GROWTH));
    return power < 1 ? quality : MAX (MIN (quality * pow (GROWTH, power), BEST_QUALITY), quality);
  }
  if (!frond_chaos_is_open_ended (measure->chaos))
    return floor (quality * MIN (0.8 * left / last, GROWTH));
  /* The nearer the end, the better the rate is known. */
  const double rate = frond_chaos_get_rate (measure->chaos);
  const double next = MIN (quality + rate * (left > 0.4 ? left / 2 : left), GROWTH * quality);
  const double rounded = frond_chaos_round_quality (measure->chaos, next);
  if (rounded - quality < 1.2 * rate * left)
    return rounded;
  /* The first quality from which the game can go on is too far off. */
  return next < GROWTH * quality ? quality : next;
}

/* A low quality can go to feedback although the time is enough for one that goes to the chaos game,
 * and is far better. So if the highest quality is the chaos game's, that is timed first. Returns
 * the quality to try next, or 0. */
static double
probe_chaos (FrondMeasure *measure, FrondPlan *root, double deadline, const FrondRenderCall *call)
{
  const double started = frond_get_seconds ();
  FrondMeasureRequest request = make_request (measure, root, root->quality, call);
  request.pause.seconds = CHAOS_PROBE_SHARE * (deadline - started);
  request.allowed = FROND_ALLOW_CHAOS;
  frond_measure_draw (measure, &request, call);
  if (!measure->chaos)
    return 0;
  const double now = frond_get_seconds (), rate = frond_chaos_get_rate (measure->chaos);
  const double next = measure->reached + rate * MAX (deadline - now, 0) / 2;
  return CLAMP (frond_chaos_round_quality (measure->chaos, next), measure->reached, root->quality);
}

static void
try_chaos (FrondMeasure *measure, FrondPlan *root, double deadline, const FrondRenderCall *call)
{
  const double quality = probe_chaos (measure, root, deadline, call);
  if (quality == 0)
    return;
  FrondMeasureRequest request = make_request (measure, root, quality, call);
  request.allowed = FROND_ALLOW_GOING_ON;
  frond_measure_draw (measure, &request, call);
  if (measure->wanted != quality)
    frond_measure_clear (measure);
}

static void
draw_until (FrondMeasure *measure, FrondPlan *root, double deadline, const FrondRenderCall *call)
{
  const double shortest = SHORTEST_STEP * (deadline - frond_get_seconds ());
  if (call->options.engine == FROND_ENGINE_AUTO && measure->reached == 0
      && root->kind != FROND_PLAN_CONDENSATION && !root->deep)
    try_chaos (measure, root, deadline, call);
  double quality = root->deep ? MAX (measure->reached, FIRST_DEEP_QUALITY) : measure->reached;
  quality = MIN (quality > 0 ? quality : FIRST_QUALITY, root->quality);
  FrondAllowance allowed = FROND_ALLOW_ANYTHING;
  while (TRUE)
  {
    FrondMeasureRequest request = make_request (measure, root, quality, call);
    request.allowed = allowed;
    const double started = frond_get_seconds ();
    frond_measure_draw (measure, &request, call);
    const double now = frond_get_seconds (), left = deadline - now;
    if (!frond_task_ok (call->task) || measure->reached < quality || left < shortest
        || g_cancellable_is_cancelled (call->options.stop))
      return;
    const double next = MIN (choose_next (measure, MAX (now - started, 1e-6), left), root->quality);
    if (next <= quality)
      return;
    /* Late in the chaos game there is no time for another engine to start from nothing. */
    if (measure->chaos && frond_chaos_is_open_ended (measure->chaos)
        && next > frond_chaos_get_rate (measure->chaos) * left)
      allowed = FROND_ALLOW_GOING_ON;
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
  /* The glow of a strip comes from all the others, so they are drawn twice. The probe is only one
   * of the images of a wallpaper's plain tile. */
  const FrondPlan strip = frond_layout_cut_strip (plan, 0, layout.rows);
  const int n_draws = layout.n_strips
                      * frond_group_count_images (frond_group_choose_images (&strip))
                      * (call->scene->tone.glow > 0 && !call->options.raw ? 2 : 1);
  g_auto (FrondMeasure) probe = { 0 };
  const double started = frond_get_seconds ();
  draw_until (&probe, plan, started + PROBE_SHARE * call->options.time, call);
  task->span = span;
  const double now = frond_get_seconds (), rate = probe.reached / MAX (now - started, 1e-6);
  const double least = plan->deep ? FIRST_DEEP_QUALITY : FIRST_QUALITY;
  const double quality = MAX (floor (rate * (deadline - now) / n_draws), least);
  return MIN (quality, probe.chaos ? plan->quality : MIN (plan->quality, BEST_QUALITY));
}
