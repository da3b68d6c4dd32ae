#include "render/choice.h"

#include "engines/opaque/tracing.h"
#include "plan/bounds.h"

/* Feedback has no noise, so it may take this many times as long as the chaos game and still win.
 * Copying a texel takes about as long as SAMPLES_PER_TEXEL samples. */
#define FEEDBACK_PREFERENCE 4
#define SAMPLES_PER_TEXEL 3
/* Wrapping a point into the tile costs nothing, but feedback draws every cell. */
#define MAX_FEEDBACK_CELLS 100

/* Nonlinear feedback blurs by a pixel or two. It wins only where the measure fills the plane
 * smoothly enough for that to do less harm than noise; docs/performance.md has the figures. */
#define SMOOTH_DIMENSION 1.85
#define NOISY_QUALITY 200  /* above this the chaos game is as smooth, and sharper */
#define SHARP_PIXELS 2.2e6 /* what the largest sheet can fill */

#define FLOAT_PIXELS 5e5 /* across the attractor, that floats still tell apart */

#define ASKED N_ ("it was asked for")

/* The choice of a method for one back end. */
typedef struct
{
  const FrondQuestion *question;
  const FrondOffer *offer;
  FrondDecision *decision;
  FrondTask *task;
} Choice;

static void
take (const Choice *choice, FrondMethod method, const char *reason)
{
  FrondDecision *decision = choice->decision;
  decision->possible = TRUE;
  decision->method = method;
  decision->engine_reason = reason;
  decision->engine = FROND_ENGINE_FEEDBACK;
  if (method == FROND_METHOD_CHAOS)
    decision->engine = FROND_ENGINE_CHAOS;
  if (method == FROND_METHOD_NONLINEAR_FEEDBACK
      && choice->question->options->engine == FROND_ENGINE_MESH)
    decision->engine = FROND_ENGINE_MESH;
}

/* Where only the chaos game can draw the plan: a forced engine is refused, for @cause. */
static void
take_chaos_or_refuse (const Choice *choice, const char *cause)
{
  const FrondEngine engine = choice->question->options->engine;
  if (engine == FROND_ENGINE_AUTO)
    take (choice, FROND_METHOD_CHAOS, N_ ("feedback cannot draw this scene here"));
  else
    frond_fail (&choice->decision->refusal, FROND_ERROR_UNSUPPORTED,
                _ ("the %s engine cannot draw this, because %s; the chaos engine can"),
                frond_engine_choices[engine].name, cause);
}

static void
choose_escape (const Choice *choice)
{
  const FrondScene *scene = choice->question->plan->system->scene;
  if (!frond_scene_is_flame (scene))
  {
    take (choice, FROND_METHOD_ESCAPE, N_ ("escape time has only one method"));
    return;
  }
  g_autofree char *cause = frond_scene_describe_flame (scene);
  frond_fail (&choice->decision->refusal, FROND_ERROR_UNSUPPORTED,
              _ ("escape time needs affine maps, but %s"), cause);
}

static void
choose_opaque (const Choice *choice)
{
  const FrondSystem *system = choice->question->plan->system;
  if (!system->is_flame || frond_tracing_can_draw (system->scene, &choice->decision->refusal))
    take (choice, system->is_flame ? FROND_METHOD_TRACING : FROND_METHOD_COLLAGE,
          N_ ("opaque copies have only one method"));
}

static void
choose_affine (const Choice *choice)
{
  const FrondPlan *plan = choice->question->plan;
  const FrondRenderOptions *options = choice->question->options;
  const gboolean copies_cheaply = (choice->offer->capabilities & FROND_CAN_COPY_CHEAPLY) != 0;
  const gboolean aims = (choice->offer->capabilities & FROND_CAN_AIM_POINTS) != 0;
  const gboolean automatic = options->engine == FROND_ENGINE_AUTO;
  if (automatic && frond_bounds_count_cells (plan) > MAX_FEEDBACK_CELLS)
  {
    take (choice, FROND_METHOD_CHAOS, N_ ("the fractal covers many tiles"));
    return;
  }
  if (automatic && options->steady && !options->draft && !copies_cheaply)
  {
    take (choice, FROND_METHOD_CHAOS, N_ ("all frames must look alike"));
    return;
  }

  FrondFeedback *feedback = frond_feedback_new (plan, choice->offer->max_size, choice->task);
  choice->decision->feedback = feedback;
  const double samples = frond_plan_count_samples (plan) * frond_system_count_chains (plan->system);
  const gboolean cheap =
      copies_cheaply
      || frond_feedback_cost (feedback) * SAMPLES_PER_TEXEL < FEEDBACK_PREFERENCE * samples;
  if (!automatic || (plan->deep && !aims && options->backend != FROND_BACKEND_AUTO))
    take (choice, FROND_METHOD_AFFINE_FEEDBACK, ASKED);
  else if (options->draft)
    take (choice, FROND_METHOD_AFFINE_FEEDBACK, N_ ("in a draft, blur does less harm than noise"));
  else if (options->steady)
    take (choice, FROND_METHOD_AFFINE_FEEDBACK, N_ ("all frames must look alike"));
  else if (!frond_feedback_is_sharp (feedback))
    take (choice, FROND_METHOD_CHAOS, N_ ("feedback would blur it"));
  else if (!cheap)
    take (choice, FROND_METHOD_CHAOS, N_ ("feedback would take too long"));
  else
    take (choice, FROND_METHOD_AFFINE_FEEDBACK, N_ ("feedback draws it without noise"));
}

/* Whether the picture asks for more than nonlinear feedback's sheets can give. */
static gboolean
is_demanding (const FrondPlan *plan)
{
  return frond_plan_get_samples_per_bin (plan) > NOISY_QUALITY
         || (double) plan->width * plan->height > SHARP_PIXELS || plan->is_strip || plan->seamless;
}

/* Between two engines that can both draw the plan. */
static void
weigh_nonlinear (const Choice *choice, FrondMeshUse meshes)
{
  const FrondPlan *plan = choice->question->plan;
  const FrondScene *scene = plan->system->scene;
  const FrondRenderOptions *options = choice->question->options;
  const gboolean measure = plan->kind != FROND_PLAN_CONDENSATION;
  const gboolean free_choice = measure && !options->draft;
  if (choice->question->leaks)
    take (choice, FROND_METHOD_CHAOS, N_ ("much of the scene lies too far out for feedback"));
  /* Feedback only approximates a palette, and has none of the grain that flame density expects. */
  else if (measure
           && (scene->coloring == FROND_COLORING_PALETTE
               || scene->tone.density == FROND_DENSITY_FLAME))
    take (choice, FROND_METHOD_CHAOS, N_ ("it has a palette or flame density"));
  else if (free_choice && options->steady)
    take (choice, FROND_METHOD_CHAOS, N_ ("all frames must look alike"));
  else if (free_choice && is_demanding (plan))
    take (choice, FROND_METHOD_CHAOS, N_ ("feedback would blur it"));
  if (choice->decision->possible)
    return;

  choice->decision->domain = frond_warp_domain_new (plan, meshes);
  if (free_choice && choice->decision->domain.dimension < SMOOTH_DIMENSION)
    take (choice, FROND_METHOD_CHAOS, N_ ("feedback would blur it"));
  else if (options->draft)
    take (choice, FROND_METHOD_NONLINEAR_FEEDBACK,
          N_ ("in a draft, blur does less harm than noise"));
  else
    take (choice, FROND_METHOD_NONLINEAR_FEEDBACK, N_ ("feedback draws it without noise"));
}

static void
choose_nonlinear (const Choice *choice)
{
  const FrondPlan *plan = choice->question->plan;
  const FrondEngine engine = choice->question->options->engine;
  FrondMeshUse meshes = FROND_MESHES_NEVER;
  if (choice->offer->capabilities & FROND_CAN_DRAW_MESHES)
    meshes = engine == FROND_ENGINE_MESH ? FROND_MESHES_ALWAYS : FROND_MESHES_IF_NEEDED;
  g_autoptr (GError) why_not = NULL;
  if (plan->deep)
    take_chaos_or_refuse (choice, _ ("the view is too close"));
  else if (engine == FROND_ENGINE_MESH && meshes == FROND_MESHES_NEVER)
    take_chaos_or_refuse (choice, _ ("meshes need OpenGL"));
  else if (!frond_warps_can_draw (plan->system, meshes, &why_not))
    take_chaos_or_refuse (choice, why_not->message);
  else if (engine == FROND_ENGINE_AUTO)
    weigh_nonlinear (choice, meshes);
  else
  {
    choice->decision->domain = frond_warp_domain_new (plan, meshes);
    take (choice, FROND_METHOD_NONLINEAR_FEEDBACK, ASKED);
  }
}

static void
choose_method (const Choice *choice)
{
  const FrondPlan *plan = choice->question->plan;
  const FrondEngine engine = choice->question->options->engine;
  const gboolean by_words =
      engine != FROND_ENGINE_MESH && !plan->system->is_flame && !plan->system->indexed;
  if (plan->kind == FROND_PLAN_ESCAPE)
    choose_escape (choice);
  else if (frond_scene_is_opaque (plan->system->scene))
    choose_opaque (choice);
  else if (by_words && plan->kind == FROND_PLAN_CONDENSATION)
    take (choice, FROND_METHOD_CONDENSATION, N_ ("feedback draws it without noise"));
  else if (engine == FROND_ENGINE_CHAOS)
    take (choice, FROND_METHOD_CHAOS, ASKED);
  else if (plan->system->parts)
    take_chaos_or_refuse (choice, _ ("the scene has layers or motion blur"));
  else if (by_words && plan->survey->bounded)
    choose_affine (choice);
  else
    choose_nonlinear (choice);
}

/* What a method needs for a plan, and how to say that a back end lacks it. */
typedef struct
{
  FrondCapabilities capability;
  const char *if_missing;
} Need;

static Need
get_need (const FrondPlan *plan, FrondMethod method)
{
  const double span = frond_affine_stretch (plan->to_pixels) * frond_box_size (plan->survey->frame);
  if (method == FROND_METHOD_ESCAPE && span > FLOAT_PIXELS)
    return (Need) { FROND_CAN_USE_DOUBLES,
                    _ ("escape time needs double precision for so close a view") };
  if (method == FROND_METHOD_CHAOS && plan->kind == FROND_PLAN_CONDENSATION)
    return (Need) { FROND_CAN_CARRY_LIGHT,
                    _ ("the chaos game draws condensation only on the CPU") };
  if (method == FROND_METHOD_CHAOS && plan->deep)
    return (Need) { FROND_CAN_AIM_POINTS,
                    _ ("the chaos game draws so close a view only on the CPU") };
  return (Need) { 0 };
}

/* Whether the engine that was asked for cannot do without meshes. */
static gboolean
needs_meshes (const FrondQuestion *question)
{
  const FrondEngine engine = question->options->engine;
  if (frond_scene_is_opaque (question->plan->system->scene))
    return FALSE;
  return engine == FROND_ENGINE_MESH
         || (engine == FROND_ENGINE_FEEDBACK
             && !frond_warps_can_draw (question->plan->system, FROND_MESHES_NEVER, NULL));
}

static FrondWorkload
get_workload (const FrondPlan *plan, FrondMethod method)
{
  switch (method)
  {
  case FROND_METHOD_NONLINEAR_FEEDBACK:
  case FROND_METHOD_TRACING:
    return FROND_WORKLOAD_WARPS;
  case FROND_METHOD_ESCAPE:
    return FROND_WORKLOAD_ESCAPE;
  case FROND_METHOD_CHAOS:
    return plan->system->is_flame ? FROND_WORKLOAD_FLAME : FROND_WORKLOAD_WORDS;
  default:
    return FROND_WORKLOAD_COPIES;
  }
}

/* What speaks against a back end. */
typedef struct
{
  const char *reason; /* for taking the next: static, and not yet translated */
  gboolean warns;     /* it is a loss to the user, who is told: */
  const char *detail;
} Objection;

static Objection
object_to_unusable (const char *detail)
{
  return (Objection) { N_ ("the GPU cannot be used"), TRUE, detail };
}

/* Returns whether the matter ends with this back end, one way or the other. */
static gboolean
consider (const Choice *choice, Objection *objection)
{
  const FrondOffer *offer = choice->offer;
  const FrondQuestion *question = choice->question;
  const gboolean optional =
      question->options->backend == FROND_BACKEND_AUTO && !needs_meshes (question);
  if (!offer->works || (optional && offer->last_resort))
  {
    *objection = object_to_unusable (offer->works ? offer->drawback : offer->trouble);
    return FALSE;
  }
  choose_method (choice);
  if (!choice->decision->possible)
    return TRUE;
  const FrondMethod method = choice->decision->method;
  const Need need = get_need (question->plan, method);
  if ((offer->capabilities & need.capability) != need.capability)
    *objection = object_to_unusable (need.if_missing);
  else if (optional && offer->slower[get_workload (question->plan, method)])
    *objection = (Objection) { N_ ("the GPU was measured to be slower at this") };
  else if (optional && offer->compiling && method == FROND_METHOD_CHAOS)
    *objection = (Objection) { N_ ("the GPU is still compiling") };
  else
    return TRUE;
  return FALSE;
}

static void
explain (FrondDecision *decision, const FrondQuestion *question, Objection to_previous)
{
  decision->backend_reason = to_previous.reason;
  decision->notes = g_ptr_array_new_with_free_func (g_free);
  if (question->options->engine == FROND_ENGINE_CHAOS
      && decision->method == FROND_METHOD_CONDENSATION)
    frond_warn (decision->notes, _ ("using feedback, which draws this condensation without noise"));
  if (question->options->engine > FROND_ENGINE_FEEDBACK
      && frond_scene_is_opaque (question->plan->system->scene))
    frond_warn (decision->notes, _ ("using feedback, which alone draws opaque copies"));
  if (!to_previous.warns)
    return;
  g_autofree char *note = g_strdup_printf (_ ("using the CPU: %s"), to_previous.detail);
  g_ptr_array_add (decision->notes, g_strdup (note));
  /* A failed render shows no note, and the cause of this failure is in it. */
  if (!decision->possible && needs_meshes (question))
    g_prefix_error (&decision->refusal, "%s; ", note);
}

FrondDecision
frond_decide (const FrondQuestion *question, FrondTask *task)
{
  const gboolean automatic = question->options->backend == FROND_BACKEND_AUTO;
  Objection objection = { automatic ? N_ ("the GPU suits this") : ASKED, .detail = "" };
  for (guint i = 0; i < question->n_offers; i++)
  {
    FrondDecision decision = { .offer = i };
    if (consider (&(Choice) { question, &question->offers[i], &decision, task }, &objection))
    {
      explain (&decision, question, objection);
      return decision;
    }
    frond_decision_clear (&decision);
  }
  FrondDecision none = { .notes = g_ptr_array_new () };
  frond_fail (&none.refusal, FROND_ERROR_GPU, "%s%s", _ ("cannot use the GPU: "), objection.detail);
  return none;
}

void
frond_decision_clear (FrondDecision *decision)
{
  g_clear_error (&decision->refusal);
  g_clear_pointer (&decision->notes, g_ptr_array_unref);
  g_clear_pointer (&decision->feedback, frond_feedback_free);
  frond_warp_domain_clear (&decision->domain);
}
