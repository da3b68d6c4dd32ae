/* Laying one picture over another is associative, so the recurrence unrolls into a list of copies
 * of G, back to front. It ends wherever a copy of F has shrunk so far that a pyramid of F has the
 * detail for it. Each level of that pyramid is drawn in the same way from the level before, so the
 * cost follows the pixels, and not the number of copies. */
#include "engines/opaque/collage.h"

#include "engines/opaque/layout.h"
#include "engines/opaque/pieces.h"
#include "engines/opaque/stamp.h"

#define FIRST_LEVEL 3 /* 32 texels across */
#define FIRST_PASSES 6
#define FIRST_GRAIN 0.25 /* so that each of those passes shrinks what is missing to a quarter */
#define CATCH_UP_PASSES 4
#define GRAIN 0.8
#define MAX_DEPTH 4000
#define UNSEEN 1e-3F

/* Costs, in pixels drawn. */
#define NODE_COST 400
#define PYRAMID_COST 8 /* for each texel of the finest level */
#define LEAST_BUDGET 3e5

typedef struct
{
  const FrondPlan *plan;
  FrondBackend *backend;
  FrondTask *task;
  GArray *pieces;
  FrondPlan whole; /* the whole picture's, on the grid that it is drawn on */
  FrondStampSource stamp;
  FrondBox support; /* F is empty outside */
  FrondPyramid pyramid;
  gboolean is_view; /* or else a level of the pyramid is being drawn */
  int level;        /* the finest that may be read, */
  FrondAffine texel;
  double grain;       /* and the most pixels that its texels may then be long */
  double texels_left; /* for sheets of faded copies */
  double nodes_left;
} Job;

/* A copy of F. */
typedef struct
{
  FrondAffine affine;
  FrondPixel tint;
  float seen; /* the opacity of all that it is part of, and its own */
  int depth;
} Node;

static Node
start_at (FrondAffine affine)
{
  return (Node) { affine, { 1, 1, 1, 1 }, 1 };
}

static Node
descend (const Job *job, const Node *node, const FrondPiece *piece)
{
  const gboolean hidden = piece->hidden && node->depth == 0 && job->is_view;
  return (Node) { frond_affine_compose (node->affine, piece->affine), node->tint * piece->tint,
                  hidden ? 0 : node->seen * piece->tint[3], node->depth + 1 };
}

static FrondBox
get_window (FrondBox box, FrondAffine affine, FrondBox target)
{
  return frond_box_intersect (frond_box_snap (frond_box_transform (box, affine)), target);
}

static gboolean
needs_unrolling (const Job *job, const Node *node)
{
  return node->depth == 0
         || (node->depth < MAX_DEPTH && job->nodes_left > 0
             && frond_affine_stretch (frond_affine_compose (node->affine, job->texel))
                    > job->grain);
}

static void
read_from (Job *job, int level, double grain)
{
  job->level = level;
  job->texel = frond_pyramid_to_scene (&job->pyramid, level);
  job->grain = grain;
}

/* Planning */

/* Returns what it would cost to draw @node on @target, stopping once that passes @limit. A copy far
 * larger than the target counts for little: there are few, and without them nothing is sharp. */
static double
count_cost (const Job *job, const Node *node, FrondBox target, double limit)
{
  const FrondBox box = frond_box_transform (job->support, node->affine);
  const double area = frond_box_area (get_window (job->support, node->affine, target));
  if (area == 0 || node->seen < UNSEEN)
    return 0;
  const double share = MIN (4 * frond_box_size (target) / frond_box_size (box), 1);
  if (!needs_unrolling (job, node))
    return NODE_COST + area;
  double cost = 0;
  for (guint i = 0; i < job->pieces->len && cost <= limit; i++)
  {
    const FrondPiece *piece = &g_array_index (job->pieces, FrondPiece, i);
    const Node child = descend (job, node, piece);
    if (piece->map)
      cost += count_cost (job, &child, target, limit - cost);
    else
      cost += NODE_COST
              + MAX (share, 0.02)
                    * frond_box_area (
                        get_window ((FrondBox) { -1, -1, 1, 1 },
                                    frond_affine_compose (child.affine, job->stamp.place), target));
  }
  return cost;
}

static double
get_budget (const Job *job, FrondBox target)
{
  return (frond_box_area (target) + LEAST_BUDGET / 48)
         * CLAMP (4.8 * sqrt (job->whole.quality), 12, 200);
}

/* Coarsens the grain until @affine's copy of F is within the budget. Returns whether it had to. */
static gboolean
fit_grain (Job *job, FrondAffine affine, FrondBox target)
{
  const double budget = get_budget (job, target), wanted = job->grain;
  const Node root = start_at (affine);
  job->nodes_left = INFINITY;
  while (count_cost (job, &root, target, budget) > budget && job->grain < 1e20)
    job->grain *= job->grain < 16 ? 1.25 : 4;
  return job->grain > wanted;
}

/* What the view asks for: its own pixels, or for a seamless one all of F at their size. */
static FrondBox
get_target (const Job *job)
{
  const FrondPlan *whole = &job->whole;
  return whole->seamless ? frond_box_snap (frond_box_transform (job->support, whole->to_pixels))
                         : (FrondBox) { 0, 0, whole->width, whole->height };
}

/* A larger pyramid costs more to fill, and saves unrolling. */
static int
choose_size (Job *job)
{
  const FrondPlan *whole = &job->whole;
  const FrondBox target = get_target (job);
  const double care = CLAMP (whole->quality / FROND_DEFAULT_QUALITY, 1.0 / 16, 4);
  const int limit = frond_pyramid_limit (job->backend->max_size, job->task);
  const Node root = start_at (whole->to_pixels);
  const double budget = get_budget (job, target);
  double least = INFINITY;
  job->nodes_left = INFINITY;
  for (int size = MIN (care < 1 ? 64 : 256, limit);; size *= 2)
  {
    frond_pyramid_init_box (&job->pyramid, job->support, size);
    read_from (job, job->pyramid.finest, GRAIN);
    const double unrolling = count_cost (job, &root, target, budget);
    const double cost = unrolling > budget ? INFINITY : unrolling + PYRAMID_COST * pow (size, 2);
    if (cost > least)
      return size / 2;
    if (size >= limit || size >= MAX (2 * frond_box_size (target) * sqrt (care), 256))
      return size;
    least = cost;
  }
}

/* Drawing */

/* Copies on their way to a sheet, which is not made before it is needed. */
typedef struct
{
  FrondSheet size, *sheet;
  GArray *copies;
  GPtrArray *parts; /* the sheets of faded copies among them, */
  double held;      /* and their texels */
  gboolean is_begun;
} Stack;

static Stack
stack_new (FrondSheet size, FrondSheet *sheet)
{
  return (Stack) { size, sheet, g_array_new (FALSE, FALSE, sizeof (FrondCopy)),
                   g_ptr_array_new () };
}

static void
flush (Job *job, Stack *stack)
{
  FrondBackend *backend = job->backend;
  if (!stack->sheet)
  {
    stack->sheet =
        backend->ops->sheet_new (backend, stack->size.width, stack->size.height, NULL, job->task);
    job->texels_left -= (double) stack->size.width * stack->size.height;
  }
  backend->ops->draw (backend, stack->sheet, (FrondCopy *) stack->copies->data, stack->copies->len,
                      FROND_DRAW_OVER | (stack->is_begun ? 0 : FROND_DRAW_CLEAR), job->task);
  for (guint i = 0; i < stack->parts->len; i++)
    backend->ops->sheet_free (backend, stack->parts->pdata[i]);
  g_array_set_size (stack->copies, 0);
  g_ptr_array_set_size (stack->parts, 0);
  job->texels_left += stack->held;
  stack->held = 0;
  stack->is_begun = TRUE;
}

static void add_pieces (Job *job, Stack *stack, const Node *node);

/* Returns the sheet. */
static FrondSheet *
fill (Job *job, Stack stack, const Node *node)
{
  add_pieces (job, &stack, node);
  flush (job, &stack);
  g_array_unref (stack.copies);
  g_ptr_array_unref (stack.parts);
  return stack.sheet;
}

/* A copy fades as a whole: its own parts do not show through one another. */
static void
add_faded (Job *job, Stack *stack, const Node *node, FrondBox window)
{
  const FrondSheet size = { (int) (window.x1 - window.x0), (int) (window.y1 - window.y0) };
  Node whole = *node;
  whole.affine = frond_affine_compose (frond_affine_shift (-window.x0, -window.y0), node->affine);
  whole.tint = (FrondPixel) { 1, 1, 1, 1 };
  FrondSheet *part = fill (job, stack_new (size, NULL), &whole);
  frond_copies_add_values (stack->copies, part, frond_affine_shift (window.x0, window.y0),
                           node->tint);
  g_ptr_array_add (stack->parts, part);
  stack->held += frond_box_area (window);
  if (stack->held > (double) stack->size.width * stack->size.height)
    flush (job, stack);
}

static void
add_node (Job *job, Stack *stack, const Node *node)
{
  const FrondBox window = get_window (job->support, node->affine,
                                      (FrondBox) { 0, 0, stack->size.width, stack->size.height });
  if (frond_box_area (window) == 0 || node->seen < UNSEEN)
    return;
  job->nodes_left--;
  if (!needs_unrolling (job, node))
  {
    const int level = frond_pyramid_choose (&job->pyramid, node->affine, 1.2, job->level);
    frond_copies_add_layer (
        stack->copies, job->pyramid.sheets[level],
        frond_affine_compose (node->affine, frond_pyramid_to_scene (&job->pyramid, level)),
        node->tint);
  }
  else if (node->tint[3] < 1 && job->texels_left > 0)
    add_faded (job, stack, node, window);
  else
    add_pieces (job, stack, node);
}

static void
add_pieces (Job *job, Stack *stack, const Node *node)
{
  for (guint i = 0; i < job->pieces->len && frond_task_ok (job->task); i++)
  {
    const FrondPiece *piece = &g_array_index (job->pieces, FrondPiece, i);
    const Node child = descend (job, node, piece);
    if (piece->map)
      add_node (job, stack, &child);
    else
      frond_stamp_add (&job->stamp, child.affine, child.tint, stack->copies);
  }
}

/* Replaces @target with the image of F under @affine. */
static void
draw_f (Job *job, FrondSheet *target, FrondAffine affine, FrondBox planned)
{
  const Node root = start_at (affine);
  job->nodes_left = 2 * get_budget (job, planned) / NODE_COST;
  fill (job, stack_new (*target, target), &root);
}

/* Draws @level from the levels up to @source. Returns whether the budget has left it blurred. */
static gboolean
draw_level (Job *job, int level, int source, double grain)
{
  FrondPyramid *pyramid = &job->pyramid;
  const FrondAffine to_texels = frond_affine_invert (frond_pyramid_to_scene (pyramid, level));
  FrondSheet *sheet = frond_pyramid_new_sheet (pyramid, level, job->task);
  const FrondBox target = { 0, 0, sheet->width, sheet->height };
  read_from (job, source, grain);
  const gboolean blurred = fit_grain (job, to_texels, target);
  draw_f (job, sheet, to_texels, target);
  FrondSheet *old = frond_pyramid_swap (pyramid, level, sheet);
  if (old)
    job->backend->ops->sheet_free (job->backend, old);
  frond_pyramid_reduce (pyramid, level, 0, FROND_KERNEL_SMOOTH, job->task);
  return blurred;
}

static void
fill_pyramid (Job *job)
{
  FrondPyramid *pyramid = &job->pyramid;
  pyramid->backend = job->backend;
  pyramid->sheets[FIRST_LEVEL] = frond_pyramid_new_sheet (pyramid, FIRST_LEVEL, job->task);
  job->backend->ops->draw (job->backend, pyramid->sheets[FIRST_LEVEL], NULL, 0, FROND_DRAW_CLEAR,
                           job->task);
  frond_pyramid_reduce (pyramid, FIRST_LEVEL, 0, FROND_KERNEL_SMOOTH, job->task);
  for (int pass = 0; pass < FIRST_PASSES; pass++)
    draw_level (job, FIRST_LEVEL, FIRST_LEVEL, FIRST_GRAIN);
  for (int level = FIRST_LEVEL + 1; level <= pyramid->finest && frond_task_ok (job->task); level++)
  {
    const gboolean blurred = draw_level (job, level, level - 1, 1.001);
    for (int pass = 0; blurred && pass < CATCH_UP_PASSES; pass++)
      draw_level (job, level, level, GRAIN);
    frond_task_report (job->task, 0.3 * pow (4, level - pyramid->finest));
  }
}

static void
draw_tile (FrondSheet *tile, FrondAffine to_tile, gpointer data)
{
  Job *job = data;
  draw_f (job, tile, frond_affine_compose (to_tile, job->plan->to_pixels), get_target (job));
}

static FrondBox
find_support (const Job *job)
{
  FrondHull hull;
  const gboolean bounded =
      frond_hull_find_copies (&hull, job->plan->system, job->stamp.place, FALSE);
  const FrondBox box =
      frond_box_union (frond_hull_box (&hull, FROND_AFFINE_IDENTITY), job->plan->survey->bounds);
  return frond_box_grow (box, frond_box_size (box) * (bounded ? 0.01 : 0.5));
}

FrondImage *
frond_collage_run (const FrondPlan *plan, FrondBackend *backend, FrondTask *task)
{
  g_autoptr (GArray) pieces = frond_pieces_list (plan->system);
  for (guint i = 0; i < pieces->len; i++)
  {
    FrondPiece *piece = &g_array_index (pieces, FrondPiece, i);
    piece->affine = frond_affine_thicken (piece->affine, 1e-6);
  }
  const int fineness = frond_opaque_choose_fineness (plan, backend, 1);
  Job job = { plan, backend, task, pieces,
              frond_plan_refine (frond_plan_get_whole (plan), fineness, 0) };
  job.texels_left = (double) task->memory / 4 / sizeof (FrondPixel);
  frond_stamp_init (&job.stamp, plan, backend, task);
  FrondImage *result = NULL;
  if (frond_task_ok (task))
  {
    job.support = find_support (&job);
    frond_pyramid_init_box (&job.pyramid, job.support, choose_size (&job));
    fill_pyramid (&job);
    job.is_view = TRUE;
    read_from (&job, job.pyramid.finest, GRAIN);
    fit_grain (&job, job.whole.to_pixels, get_target (&job));
    result =
        frond_opaque_lay_out (plan, fineness, job.support, backend, draw_tile, &job, 0.3, task);
  }
  frond_pyramid_clear (&job.pyramid);
  frond_stamp_clear (&job.stamp);
  return result;
}
