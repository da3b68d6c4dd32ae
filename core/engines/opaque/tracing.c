/* compile/trace.h has the method. What is known of F starts empty on a small sheet, and is traced
 * onto sheets of doubling size. The view is traced last, from the largest. */
#include "engines/opaque/tracing.h"

#include "engines/nonlinear/warps.h"
#include "engines/opaque/layout.h"
#include "engines/opaque/pieces.h"
#include "engines/opaque/stamp.h"
#include "plan/bounds.h"
#include "plan/reach.h"

#define FIRST_LEVEL 5 /* 32 texels across */
#define FIRST_PASSES 24
#define HASTY_PASSES 7
#define SMALL_LEVEL 7 /* up to here, a level is traced twice more from itself */
#define PIXEL_WORK 4  /* times that under affine maps */
#define LAST_LEVEL 10
#define LAST_SOURCE_LEVEL 12

typedef struct
{
  const FrondPlan *plan;
  FrondBackend *backend;
  FrondTask *task;
  FrondWarpDomain domain;
  FrondStampSource stamp;
  GArray *steps;
  FrondTrace trace;
} Job;

static gboolean
has_inverses (const FrondScene *scene, GError **why_not)
{
  const FrondError code = FROND_ERROR_UNSUPPORTED;
  for (guint i = 0; i < scene->n_maps; i++)
  {
    const FrondMap *map = &scene->maps[i];
    if (!map->muted && frond_map_has_field (map))
      return frond_fail (why_not, code, _ ("map %u has a weighting field"), i + 1);
    if (!map->muted && !frond_warp_can_look_up (map))
      return frond_fail (why_not, code, _ ("the variations of map %u have no inverse"), i + 1);
  }
  const char *reason = frond_scene_describe_points (scene);
  return !reason || frond_fail (why_not, code, "%s", reason);
}

gboolean
frond_tracing_can_draw (const FrondScene *scene, GError **error)
{
  g_autoptr (GError) why_not = NULL;
  return has_inverses (scene, &why_not)
         || frond_fail (error, FROND_ERROR_UNSUPPORTED,
                        _ ("the copies cannot be opaque, because %s; they can be added as light"),
                        why_not->message);
}

/* Steps */

static FrondWarp
make_linear (FrondAffine back)
{
  return (FrondWarp) { NULL, frond_inverse_find (FROND_VARIATION_LINEAR), 1,
                       .before = FROND_AFFINE_IDENTITY, .after = back };
}

/* A copy's step is made up of @parts. Of its branches, those nearer to the origin are in front. */
static void
add_steps (Job *job, const FrondPiece *piece, FrondTraceRange parts)
{
  FrondTraceStep step = { .tint = piece->tint };
  if (piece->map)
  {
    step.warp = frond_warp_look_up (&job->domain, piece->map, 1e-5);
    step.parts = parts;
  }
  else
  {
    const FrondAffine square = frond_affine_compose (
        piece->affine,
        frond_affine_compose (job->stamp.place, (FrondAffine) { 2, 0, 0, 2, -1, -1 }));
    step.warp =
        make_linear (frond_affine_compose (frond_affine_invert (square), job->domain.to_scene));
  }
  for (; step.branch < step.warp.n_branches; step.branch++)
    g_array_append_val (job->steps, step);
}

/* The steps of F come first, and each copy among them is made up of them all. */
static FrondTraceRange
list_steps_of_f (Job *job, const GArray *pieces)
{
  for (guint i = pieces->len; i-- > 0;)
    add_steps (job, &g_array_index (pieces, FrondPiece, i), (FrondTraceRange) { 0, 1 });
  for (guint i = 0; i < job->steps->len; i++)
    g_array_index (job->steps, FrondTraceStep, i).parts.end *= (int) job->steps->len;
  if (job->steps->len > FROND_MAX_TRACE_STEPS && frond_task_ok (job->task))
    frond_fail (&job->task->error, FROND_ERROR_UNSUPPORTED,
                _ ("opaque copies can follow at most %d branches of nonlinear maps, but this scene "
                   "has %u"),
                FROND_MAX_TRACE_STEPS, job->steps->len);
  return (FrondTraceRange) { 0, (int) job->steps->len };
}

/* The view has the final map's copy, or a plain one, of the pieces that are shown. */
static FrondTraceRange
list_steps_of_view (Job *job, const GArray *pieces, FrondTraceRange of_f)
{
  for (guint i = pieces->len; i-- > 0;)
    if (!g_array_index (pieces, FrondPiece, i).hidden)
      add_steps (job, &g_array_index (pieces, FrondPiece, i), of_f);
  const FrondTraceRange shown = { of_f.end, (int) job->steps->len };
  const FrondScene *scene = job->plan->system->scene;
  for (const FrondMap *map = scene->maps; map < scene->maps + scene->n_maps; map++)
    if (map->final && !map->muted)
    {
      const FrondPiece final = frond_piece_from_map (map);
      add_steps (job, &final, shown);
    }
  const FrondTraceStep plain = { make_linear (FROND_AFFINE_IDENTITY), 0, { 1, 1, 1, 1 }, shown };
  if (frond_scene_count_finals (scene) == 0)
    g_array_append_val (job->steps, plain);
  return (FrondTraceRange) { shown.end, (int) job->steps->len };
}

/* Atlases */

/* Frees @square, whose side is 2 to the power @top_level. */
static FrondAtlas
make_atlas (const Job *job, FrondSheet *square, int top_level)
{
  FrondBackend *backend = job->backend;
  const int side = 1 << top_level;
  const FrondAtlas atlas = { backend->ops->sheet_new (backend, side + side / 2 + 5,
                                                      side + 2 * top_level + 2, NULL, job->task),
                             top_level };
  for (int level = 0; level <= top_level; level++)
  {
    if (level > 0)
    {
      FrondSheet *half =
          backend->ops->sheet_new (backend, side >> level, side >> level, NULL, job->task);
      frond_sheet_copy (backend, half, square, frond_affine_scale (0.5, 0.5), FROND_DRAW_CLEAR,
                        job->task);
      backend->ops->sheet_free (backend, square);
      square = half;
    }
    const FrondPoint corner = frond_atlas_get_corner (side, level);
    frond_sheet_copy (backend, atlas.sheet, square, frond_affine_shift (corner.x, corner.y),
                      level == 0 ? FROND_DRAW_CLEAR : FROND_DRAW_ADD, job->task);
  }
  backend->ops->sheet_free (backend, square);
  return atlas;
}

/* The first level, from @least to @most, whose side reaches @wanted, if its atlas fits. */
static int
choose_level (const Job *job, double wanted, int least, int most)
{
  int level = least;
  while (level < most && 1 << level < wanted && (3 << level) + 32 <= job->backend->max_size
         && 16.0 * sizeof (FrondPixel) * pow (4, level) <= (double) job->task->memory / 2)
    level++;
  return level;
}

/* A nonlinear map may enlarge the source, so it gets more texels than it has pixels in the view. */
static FrondAtlas
draw_source (const Job *job)
{
  const FrondPlan *whole = frond_plan_get_whole (job->plan);
  const double care = CLAMP (whole->quality / FROND_DEFAULT_QUALITY, 0.25, 1);
  double wanted =
      4 * care * frond_affine_stretch (frond_affine_compose (whole->to_pixels, job->stamp.place));
  if (whole->condensation.source == FROND_SOURCE_INPUT)
    wanted = MIN (wanted, 1.4 * MAX (whole->input->width, whole->input->height));
  const int level = choose_level (job, wanted, care < 1 ? 7 : 9, LAST_SOURCE_LEVEL);
  return make_atlas (job, frond_stamp_draw (&job->stamp, 1 << level, job->backend, job->task),
                     level);
}

/* Tracing */

static void
trace_known (Job *job, int level)
{
  FrondBackend *backend = job->backend;
  const int side = 1 << level;
  FrondSheet *sheet = backend->ops->sheet_new (backend, side, side, NULL, job->task);
  job->trace.to_plane = (FrondAffine) { 2.0 / side, 0, 0, 2.0 / side, -1, -1 };
  if (job->trace.known.sheet)
  {
    backend->ops->trace (backend, sheet, &job->trace, job->task);
    backend->ops->sheet_free (backend, job->trace.known.sheet);
  }
  else
    backend->ops->draw (backend, sheet, NULL, 0, FROND_DRAW_CLEAR, job->task);
  job->trace.known = make_atlas (job, sheet, level);
}

static void
learn_f (Job *job)
{
  const FrondPlan *whole = frond_plan_get_whole (job->plan);
  const double care = CLAMP (whole->quality / FROND_DEFAULT_QUALITY, 1.0 / 16, 4);
  const int last = choose_level (job, 0.7 * MAX (whole->width, whole->height) * sqrt (care),
                                 care < 1 ? SMALL_LEVEL - 1 : SMALL_LEVEL + 1, LAST_LEVEL);
  for (int pass = 0; pass <= (whole->hasty ? HASTY_PASSES : FIRST_PASSES); pass++)
    trace_known (job, FIRST_LEVEL);
  for (int level = FIRST_LEVEL + 1; level <= last && frond_task_ok (job->task); level++)
  {
    for (int pass = 0; pass < (level <= SMALL_LEVEL && level < last ? 3 : 1); pass++)
      trace_known (job, level);
    frond_task_report (job->task, 0.3 * pow (4, level - last));
  }
}

static void
draw_tile (FrondSheet *tile, FrondAffine to_tile, gpointer data)
{
  Job *job = data;
  job->trace.to_plane = frond_affine_invert (frond_affine_compose (
      to_tile, frond_affine_compose (job->plan->to_pixels, job->domain.to_scene)));
  job->backend->ops->trace (job->backend, tile, &job->trace, job->task);
}

static FrondImage *
run (Job *job)
{
  const FrondPlan *plan = job->plan;
  g_autoptr (GArray) pieces = frond_pieces_list (plan->system);
  const FrondTraceRange of_f = list_steps_of_f (job, pieces);
  if (!frond_task_ok (job->task))
    return NULL;
  const FrondTraceRange of_view = list_steps_of_view (job, pieces, of_f);
  const double quality = frond_plan_get_whole (plan)->quality;
  job->trace = (FrondTrace) { (FrondTraceStep *) job->steps->data, (int) job->steps->len, of_f,
                              draw_source (job), .is_sheet = TRUE };
  job->trace.budget = 2 * of_f.end + (int) CLAMP (30 * sqrt (quality), 40, 1000);
  job->trace.support = frond_box_transform (frond_reach_find (plan->system, job->stamp.place).all,
                                            frond_affine_invert (job->domain.to_scene));
  learn_f (job);

  const FrondBox everywhere = { -FROND_FAR, -FROND_FAR, FROND_FAR, FROND_FAR };
  const FrondBox support = frond_bounds_get_folded (plan);
  job->trace.is_sheet = FALSE;
  job->trace.root = of_view;
  job->trace.bounds =
      plan->seamless ? frond_box_transform (support, frond_affine_invert (job->domain.to_scene))
                     : everywhere;
  FrondImage *result =
      frond_opaque_lay_out (plan, frond_opaque_choose_fineness (plan, job->backend, PIXEL_WORK),
                            support, job->backend, draw_tile, job, 0.3, job->task);
  job->backend->ops->sheet_free (job->backend, job->trace.source.sheet);
  job->backend->ops->sheet_free (job->backend, job->trace.known.sheet);
  return result;
}

FrondImage *
frond_tracing_run (const FrondPlan *plan, FrondBackend *backend, FrondTask *task)
{
  Job job = { plan, backend, task, frond_warp_domain_new (plan, FROND_MESHES_NEVER) };
  job.steps = g_array_new (FALSE, FALSE, sizeof (FrondTraceStep));
  frond_stamp_init (&job.stamp, plan, backend, task);
  FrondImage *result = run (&job);
  frond_stamp_clear (&job.stamp);
  g_array_unref (job.steps);
  frond_warp_domain_clear (&job.domain);
  return result;
}
