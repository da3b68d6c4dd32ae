#include "render/measure.h"

#include "engines/affine/condensation.h"
#include "engines/escape/escape.h"
#include "engines/nonlinear/nonlinear.h"
#include "engines/opaque/collage.h"
#include "engines/opaque/tracing.h"
#include "plan/fold.h"
#include "plan/group.h"
#include "plan/zoom.h"

/* The share of the measure that a pass of nonlinear feedback may lose. */
#define MAX_LEAK 0.03

typedef struct
{
  FrondMeasure *measure;
  const FrondMeasureRequest *request;
  const FrondRenderCall *call;
  FrondPlan plan; /* without what a seamless picture repeats */
  gboolean leaks;
  FrondMeasureResult result;
} Job;

typedef enum
{
  OUTCOME_FINAL,        /* a result, or an error that no other choice would avoid */
  OUTCOME_CHOOSE_AGAIN, /* with what has been learnt */
} Outcome;

void
frond_measure_clear (FrondMeasure *measure)
{
  frond_chaos_free (measure->chaos);
  frond_image_free (measure->image);
  frond_plan_unref (measure->root);
  *measure = (FrondMeasure) { 0 };
}

static void
start_again (Job *job)
{
  frond_measure_clear (job->measure);
  *job->measure =
      (FrondMeasure) { frond_plan_ref (job->request->root), job->plan.width, job->plan.height };
}

/* The quality has a say in the grid of escape time, and in the roots of a close view. */
static gboolean
is_same_plan (const Job *job)
{
  const FrondMeasure *measure = job->measure;
  return measure->width == job->plan.width && measure->height == job->plan.height
         && (!job->plan.deep
             || frond_zoom_limit_roots (measure->wanted)
                    == frond_zoom_limit_roots (job->plan.quality));
}

static gboolean
goes_on (const Job *job, const FrondDecision *decision, const FrondBackend *backend)
{
  const FrondChaos *chaos = job->measure->chaos;
  return decision->method == FROND_METHOD_CHAOS && chaos && is_same_plan (job)
         && frond_chaos_get_backend (chaos) == backend
         && frond_chaos_can_go_on (chaos, job->plan.quality);
}

static gboolean
is_allowed (const Job *job, const FrondDecision *decision, const FrondBackend *backend)
{
  if (job->request->allowed == FROND_ALLOW_GOING_ON)
    return goes_on (job, decision, backend);
  return job->request->allowed == FROND_ALLOW_ANYTHING || decision->method == FROND_METHOD_CHAOS;
}

static void
yield_image (Job *job)
{
  FrondMeasure *measure = job->measure;
  if (job->request->yield == FROND_YIELD_NOTHING || !measure->image)
    return;
  job->result.image = job->request->keep
                          ? frond_image_copy (measure->image, &job->call->task->error)
                          : g_steal_pointer (&measure->image);
}

/* For an engine that has finished with @image, or has failed. */
static void
keep_image (Job *job, FrondImage *image)
{
  job->measure->image = image;
  job->measure->reached = job->plan.quality;
  yield_image (job);
}

/* An engine's way from nothing to the end. */
typedef struct
{
  Job *job;
  const FrondDecision *decision;
  FrondBackend *backend;
  double leak; /* of nonlinear feedback */
} Run;

static gboolean
gives_way (const Run *run)
{
  return run->leak > MAX_LEAK && run->job->call->options.engine == FROND_ENGINE_AUTO;
}

static FrondImage *
draw_nonlinear (Run *run, const FrondPlan *plan)
{
  if (gives_way (run))
    return NULL;
  FrondTask *task = run->job->call->task;
  FrondWarpDomain domain = run->decision->domain;
  domain.plan = plan;
  FrondWarper *warper = run->backend->ops->warper_new (run->backend);
  FrondEffort effort = frond_nonlinear_choose_effort (plan, warper, task);
  FrondImage *image = frond_nonlinear_run (&domain, effort, warper, &run->leak, task);
  run->backend->ops->warper_free (warper);
  return image;
}

static FrondImage *
draw_moved_feedback (const FrondPlan *plan, FrondBackend *backend, FrondTask *task)
{
  FrondFeedback *feedback = frond_feedback_new (plan, backend->max_size, task);
  FrondImage *image = frond_task_ok (task) ? frond_feedback_run (feedback, backend) : NULL;
  frond_feedback_free (feedback);
  return image;
}

/* A FrondGroupImageFunc for a Run. */
static FrondImage *
draw_image (const FrondPlan *plan, int index, gpointer data)
{
  Run *run = data;
  FrondBackend *backend = run->backend;
  FrondTask *task = run->job->call->task;
  switch (run->decision->method)
  {
  case FROND_METHOD_AFFINE_FEEDBACK:
    return index == 0 ? frond_feedback_run (run->decision->feedback, backend)
                      : draw_moved_feedback (plan, backend, task);
  case FROND_METHOD_CONDENSATION:
    return frond_condensation_run (plan, backend, task);
  case FROND_METHOD_COLLAGE:
    return frond_collage_run (plan, backend, task);
  case FROND_METHOD_TRACING:
    return frond_tracing_run (plan, backend, task);
  case FROND_METHOD_ESCAPE:
    return frond_escape_run (plan, backend, task);
  case FROND_METHOD_CHAOS:
    return frond_chaos_run (plan, backend, run->job->request->memory, task);
  case FROND_METHOD_NONLINEAR_FEEDBACK:
    return draw_nonlinear (run, plan);
  }
  return NULL;
}

static FrondImage *
draw_images (Run *run)
{
  return frond_group_sum_images (&run->job->plan, draw_image, run, run->job->call->task);
}

static void
run_chaos (Run *run)
{
  Job *job = run->job;
  FrondMeasure *measure = job->measure;
  const FrondMeasureRequest *request = job->request;
  FrondTask *task = job->call->task;
  const gboolean at_once = !request->keep && !request->pause.stop && request->pause.seconds == 0;
  if (!measure->chaos && at_once && frond_chaos_count_chains (&job->plan) > 1)
  {
    keep_image (job, draw_images (run));
    return;
  }
  if (!measure->chaos)
    measure->chaos = frond_chaos_new (&job->plan, run->backend, request->memory, task);
  measure->reached = frond_chaos_advance (measure->chaos, job->plan.quality, request->pause, task);
  if (request->yield == FROND_YIELD_NOTHING || !frond_task_ok (task))
    return;
  job->result.developed =
      request->yield == FROND_YIELD_FLAME && frond_chaos_can_develop (measure->chaos);
  FrondPlan picture = *request->root;
  picture.quality = measure->reached;
  job->result.image = job->result.developed
                          ? frond_chaos_develop (measure->chaos, &picture, request->grid,
                                                 &job->call->scene->tone, task)
                          : frond_chaos_read (measure->chaos, !request->keep, task);
  if (!request->keep)
    g_clear_pointer (&measure->chaos, frond_chaos_free);
}

static Outcome
run_nonlinear (Run *run, FrondReport *report)
{
  Job *job = run->job;
  g_autoptr (FrondImage) image = draw_images (run);
  if (gives_way (run))
  {
    job->leaks = TRUE;
    return OUTCOME_CHOOSE_AGAIN;
  }
  if (run->leak > MAX_LEAK)
    frond_report_add_note (
        report,
        _ ("much of this scene lies too far out for feedback; the chaos engine is more exact"));
  start_again (job);
  keep_image (job, g_steal_pointer (&image));
  return OUTCOME_FINAL;
}

static Outcome
run_engine (Job *job, const FrondDecision *decision, FrondBackend *backend, FrondReport *report)
{
  Run run = { job, decision, backend };
  /* Nonlinear feedback may yet give way to the chaos game, which could then go on. */
  if (decision->method == FROND_METHOD_NONLINEAR_FEEDBACK)
    return run_nonlinear (&run, report);
  if (!goes_on (job, decision, backend))
    start_again (job);
  if (decision->method == FROND_METHOD_CHAOS)
    run_chaos (&run);
  else
    keep_image (job, draw_images (&run));
  return OUTCOME_FINAL;
}

static FrondReport
write_report (const Job *job, const FrondDecision *decision, const FrondOffer *offer,
              const FrondBackend *backend)
{
  FrondReport report = *job->call->report;
  report.engine = decision->engine;
  report.backend = offer->kind;
  report.engine_reason = decision->engine_reason;
  report.backend_reason = decision->backend_reason;
  g_strlcpy (report.device, backend->name, sizeof report.device);
  for (guint i = 0; i < decision->notes->len; i++)
    frond_report_add_note (&report, decision->notes->pdata[i]);
  if (backend->passed_over)
    frond_report_add_note (&report, backend->passed_over);
  return report;
}

/* Nothing that came from a failed engine may be built on. */
static void
discard (Job *job)
{
  frond_measure_clear (job->measure);
  g_clear_pointer (&job->result.image, frond_image_free);
  job->result.developed = FALSE;
  if (job->plan.warm_start)
    g_clear_pointer (&job->plan.warm_start->texels, frond_image_free);
}

/* A draft is not worth waiting for a compiler, if another back end can draw it meanwhile. */
static gboolean
would_wait (const Job *job, const FrondDecision *decision, const FrondOffers *offers,
            FrondBackend *backend)
{
  return job->call->options.draft && decision->method == FROND_METHOD_CHAOS
         && decision->offer + 1 < offers->count && !offers->offers[decision->offer].compiling
         && backend->ops->is_ready && !backend->ops->is_ready (backend, &job->plan);
}

static Outcome
attempt (Job *job, FrondOffers *offers)
{
  FrondTask *task = job->call->task;
  const FrondQuestion question = { &job->plan, &job->call->options, offers->offers, offers->count,
                                   job->leaks };
  g_auto (FrondDecision) decision = frond_decide (&question, task);
  if (!decision.possible && frond_task_ok (task))
    task->error = g_steal_pointer (&decision.refusal);
  if (!frond_task_ok (task))
    return OUTCOME_FINAL;
  g_autoptr (FrondBackend) backend = frond_backend_ref (offers->slots[decision.offer]->backend);
  if (would_wait (job, &decision, offers, backend))
  {
    offers->offers[decision.offer].compiling = TRUE;
    return OUTCOME_CHOOSE_AGAIN;
  }
  if (!is_allowed (job, &decision, backend))
    return OUTCOME_FINAL;

  FrondReport report = write_report (job, &decision, &offers->offers[decision.offer], backend);
  frond_backend_begin (backend, task);
  const Outcome outcome =
      frond_task_ok (task) ? run_engine (job, &decision, backend, &report) : OUTCOME_FINAL;
  const FrondFault fault = frond_backend_end (backend, task);
  if (fault != FROND_FAULT_NONE)
  {
    discard (job);
    frond_offers_withdraw (offers, decision.offer, &job->plan, fault, task->error);
    g_clear_error (&task->error);
    return OUTCOME_CHOOSE_AGAIN;
  }
  if (outcome == OUTCOME_FINAL)
  {
    FrondMeasure *measure = job->measure;
    report.quality = measure->reached;
    measure->report = *job->call->report = report;
    measure->wanted = job->plan.quality;
    measure->leaks = job->leaks;
    measure->capabilities = backend->capabilities;
  }
  return outcome;
}

FrondMeasureResult
frond_measure_draw (FrondMeasure *measure, const FrondMeasureRequest *request,
                    const FrondRenderCall *call)
{
  FrondTask *task = call->task;
  Job job = { measure, request, call, frond_fold_crop (&request->plan) };
  job.plan.images = request->plain_tile ? 0 : frond_group_choose_images (&job.plan);
  const gboolean same_quality = measure->wanted == job.plan.quality && is_same_plan (&job);
  job.leaks = same_quality && measure->leaks;
  if (same_quality && measure->image)
  {
    *call->report = measure->report;
    yield_image (&job);
  }
  else
  {
    g_auto (FrondOffers) offers =
        frond_backends_offer (call->backends, &job.plan, &call->options, task);
    while (frond_task_ok (task) && attempt (&job, &offers) == OUTCOME_CHOOSE_AGAIN)
      ;
  }
  if (job.result.image && !request->plain_tile)
    frond_group_take_mean (job.result.image, &job.plan, task);
  if (!frond_task_ok (task))
    discard (&job);
  if (!job.result.developed)
    job.result.image = frond_fold_repeat (job.result.image, &request->plan, task);
  return job.result;
}
