/* The choice of engine and back end. It follows from its arguments alone, and draws nothing. */
#pragma once

#include "engines/affine/feedback.h"
#include "engines/nonlinear/warps.h"
#include "render/options.h"

typedef enum
{
  FROND_METHOD_AFFINE_FEEDBACK,
  FROND_METHOD_CONDENSATION, /* by affine feedback too */
  FROND_METHOD_NONLINEAR_FEEDBACK,
  FROND_METHOD_COLLAGE, /* opaque copies under affine maps, */
  FROND_METHOD_TRACING, /* and under others */
  FROND_METHOD_ESCAPE,
  FROND_METHOD_CHAOS,
} FrondMethod;

/* The kinds of work whose speed is compared between back ends. */
typedef enum
{
  FROND_WORKLOAD_COPIES,
  FROND_WORKLOAD_WARPS,
  FROND_WORKLOAD_ESCAPE,
  FROND_WORKLOAD_WORDS, /* the chaos game of an affine scene */
  FROND_WORKLOAD_FLAME,
  FROND_N_WORKLOADS,
} FrondWorkload;

/* What is known of one back end. */
typedef struct
{
  FrondBackendKind kind;
  gboolean works; /* it is there and has not failed; or else: */
  char *trouble;
  FrondCapabilities capabilities;
  int max_size;
  gboolean last_resort; /* it is only for what no other can draw; because: */
  char *drawback;
  gboolean slower[FROND_N_WORKLOADS]; /* than the last offer, as measured */
  gboolean compiling;                 /* its chaos game cannot start on this plan yet */
} FrondOffer;

typedef struct
{
  const FrondPlan *plan;
  const FrondRenderOptions *options;
  const FrondOffer *offers; /* the back ends that the options allow, the preferred one first */
  guint n_offers;
  gboolean leaks; /* nonlinear feedback has been tried, and lost too much of the measure */
} FrondQuestion;

typedef struct
{
  gboolean possible; /* or else: */
  GError *refusal;

  guint offer;
  FrondMethod method;
  FrondEngine engine;
  const char *engine_reason, *backend_reason; /* static, and not yet translated */
  GPtrArray *notes; /* on how this differs from what was asked for or hoped */

  /* What was worked out on the way, and the method goes on from. */
  FrondFeedback *feedback;
  FrondWarpDomain domain;
} FrondDecision;

/* @task gives the memory, can cancel the planning, and takes its errors. It and the plan must
 * outlive the result. */
FrondDecision frond_decide (const FrondQuestion *question, FrondTask *task);
void frond_decision_clear (FrondDecision *decision);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (FrondDecision, frond_decision_clear)
