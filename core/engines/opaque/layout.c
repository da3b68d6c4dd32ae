#include "engines/opaque/layout.h"

#include "plan/bounds.h"
#include "plan/fold.h"

#define TILE 384
#define KEPT 6            /* images at each pixel; those behind are merged into the last */
#define SEAM 1.5F         /* pixels over which two images change places */
#define FINE_PIXELS 1.1e6 /* the most that the default quality draws finer */
#define FAINT 1e-4F

/* Distances are taken from this point of the source's square. It lies on no mirror or centre that
 * a user is likely to choose, where images would tie everywhere. */
#define ANCHOR ((FrondPoint) { 0.137, 0.291 })

typedef struct
{
  FrondAffine motion; /* of the plan's pixels */
  FrondBox window;    /* the whole pixels that it can touch */
} Image;

/* What has fallen on one pixel, the frontmost first. */
typedef struct
{
  FrondPixel values[KEPT];
  float depths[KEPT];
  int count;
} Pile;

/* One image's part of one tile. */
typedef struct
{
  Pile *piles; /* from its first pixel on, in rows of TILE */
  FrondImage pixels;
  FrondAffine to_offset; /* from those, to a vector whose length is the depth */
} Deposit;

static GArray *
list_images (const FrondPlan *plan, FrondBox support, guint *n_motions, FrondTask *task)
{
  FrondAffine motions[FROND_MAX_WALLPAPER_MOTIONS];
  *n_motions = frond_fold_list_motions (plan, motions);
  GArray *images = g_array_new (FALSE, FALSE, sizeof (Image));
  for (guint k = 0; k < *n_motions; k++)
  {
    FrondPlan moved = *plan;
    moved.to_pixels = frond_affine_compose (motions[k], plan->to_pixels);
    g_autoptr (GArray) shifts = frond_fold_list_shifts (&moved, support, task);
    for (guint i = 0; i < shifts->len; i++)
    {
      const FrondBox box =
          frond_box_transform (support, frond_fold_shift (shifts, i, moved.to_pixels));
      const Image image = { frond_fold_shift (shifts, i, motions[k]), frond_box_snap (box) };
      g_array_append_val (images, image);
    }
  }
  return images;
}

static void
add_to_pile (Pile *pile, FrondPixel value, float depth)
{
  int at = pile->count;
  FrondPixel behind = { 0 };
  if (at < KEPT)
    pile->count++;
  else if (depth < pile->depths[KEPT - 1])
    behind = pile->values[--at];
  else
    behind = value;
  for (; at > 0 && at < KEPT && pile->depths[at - 1] > depth; at--)
  {
    pile->values[at] = pile->values[at - 1];
    pile->depths[at] = pile->depths[at - 1];
  }
  if (at < KEPT)
  {
    pile->values[at] = value;
    pile->depths[at] = depth;
  }
  pile->values[pile->count - 1] += (1 - pile->values[pile->count - 1][3]) * behind;
}

static void
deposit_row (guint y, guint slot, gpointer data)
{
  const Deposit *deposit = data;
  const FrondPixel *row = frond_image_row (&deposit->pixels, (int) y);
  for (int x = 0; x < deposit->pixels.width; x++)
    if (row[x][3] > FAINT)
    {
      const FrondPoint p =
          frond_affine_apply (deposit->to_offset, (FrondPoint) { x + 0.5, y + 0.5 });
      add_to_pile (&deposit->piles[(gssize) y * TILE + x], row[x],
                   (float) sqrt (p.x * p.x + p.y * p.y));
    }
}

/* Each image is dimmed by the others, as far as they are in front of it. */
static FrondPixel
flatten (const Pile *pile)
{
  FrondPixel sum = { 0 };
  float clear = 1;
  for (int i = 0; i < pile->count; i++)
  {
    float seen = 1;
    for (int k = 0; k < pile->count; k++)
    {
      const float in_front = 0.5F + (pile->depths[i] - pile->depths[k]) / (2 * SEAM);
      seen *= k == i ? 1 : 1 - pile->values[k][3] * CLAMP (in_front, 0, 1);
    }
    sum += seen * pile->values[i];
    clear *= 1 - pile->values[i][3];
  }
  return sum[3] > 0 ? sum * ((1 - clear) / sum[3]) : sum;
}

typedef struct
{
  const FrondPlan *plan;
  FrondBackend *backend;
  FrondTileFunc draw;
  gpointer data;
  FrondTask *task;
  GArray *images;
  gboolean only_shifts;
  Pile *piles;
  FrondPixel *scratch;
} Job;

static FrondAffine
get_offsets (const Job *job, guint index, FrondAffine to_window)
{
  if (job->only_shifts)
    return (FrondAffine) { .e = 4 * SEAM * (job->images->len - index) };
  const FrondPlan *plan = job->plan;
  const FrondPoint anchor =
      frond_affine_apply (frond_source_place (&plan->condensation, plan->input), ANCHOR);
  const double scale = frond_affine_stretch (plan->to_pixels);
  return frond_affine_compose (
      (FrondAffine) { scale, 0, 0, scale, -scale * anchor.x, -scale * anchor.y },
      frond_affine_invert (frond_affine_compose (to_window, plan->to_pixels)));
}

static void
deposit_image (const Job *job, guint index, FrondBox tile)
{
  const Image *image = &g_array_index (job->images, Image, index);
  const FrondBox window = frond_box_intersect (image->window, tile);
  if (frond_box_area (window) == 0)
    return;
  FrondBackend *backend = job->backend;
  const FrondAffine to_window =
      frond_affine_compose (frond_affine_shift (-window.x0, -window.y0), image->motion);
  Deposit deposit = {
    job->piles + (gssize) ((window.y0 - tile.y0) * TILE + window.x0 - tile.x0),
    { (int) (window.x1 - window.x0), (int) (window.y1 - window.y0), job->scratch },
    get_offsets (job, index, to_window),
  };
  FrondSheet *sheet = backend->ops->sheet_new (backend, deposit.pixels.width, deposit.pixels.height,
                                               NULL, job->task);
  job->draw (sheet, to_window, job->data);
  backend->ops->read (backend, sheet, job->scratch, sheet->width, job->task);
  backend->ops->sheet_free (backend, sheet);
  if (frond_task_ok (job->task))
    frond_task_run (job->task, job->task->threads, (guint) deposit.pixels.height, deposit_row,
                    &deposit);
}

static void
draw_tile (const Job *job, FrondImage *picture, int left, int bottom)
{
  const FrondBox tile = { left, bottom, MIN (left + TILE, picture->width),
                          MIN (bottom + TILE, picture->height) };
  for (guint i = 0; i < job->images->len && frond_task_ok (job->task); i++)
    deposit_image (job, i, tile);
  for (int y = bottom; y < tile.y1; y++)
    for (int x = left; x < tile.x1; x++)
    {
      Pile *pile = &job->piles[(y - bottom) * TILE + x - left];
      frond_image_row (picture, y)[x] = flatten (pile);
      pile->count = 0;
    }
}

static FrondImage *
fold (const FrondPlan *plan, FrondBox support, FrondBackend *backend, FrondTileFunc draw,
      gpointer data, double progress, FrondTask *task)
{
  guint n_motions = 0;
  g_autoptr (GArray) images = list_images (plan, support, &n_motions, task);
  const gsize count = (gsize) TILE * (gsize) MIN (TILE, plan->height);
  g_autofree Pile *piles =
      frond_task_ok (task) ? frond_alloc (count, sizeof (Pile), &task->error) : NULL;
  g_autofree FrondPixel *scratch =
      piles ? frond_alloc (count, sizeof (FrondPixel), &task->error) : NULL;
  g_autoptr (FrondImage) picture =
      scratch ? frond_image_new_unset (plan->width, plan->height, &task->error) : NULL;
  const Job job = { plan, backend, draw, data, task, images, n_motions == 1, piles, scratch };
  const int columns = (plan->width + TILE - 1) / TILE, rows = (plan->height + TILE - 1) / TILE;
  for (int i = 0; picture && i < columns * rows && frond_task_ok (task); i++)
  {
    draw_tile (&job, picture, i % columns * TILE, i / columns * TILE);
    frond_task_report (task, progress + (1 - progress) * (i + 1) / (columns * rows + 0.01));
  }
  return frond_task_ok (task) ? g_steal_pointer (&picture) : NULL;
}

/* Such a picture keeps every pixel only if it is not drawn finer. */
static gboolean
shows_picture_at_its_size (const FrondPlan *whole)
{
  if (whole->condensation.source != FROND_SOURCE_INPUT)
    return FALSE;
  const FrondAffine m = frond_affine_compose (
      whole->to_pixels, frond_source_place (&whole->condensation, whole->input));
  return fabs (2 * fabs (m.a) - whole->input->width) + fabs (m.b) + fabs (m.c) < 0.5;
}

int
frond_opaque_choose_fineness (const FrondPlan *plan, const FrondBackend *backend, double work)
{
  const FrondPlan *whole = frond_plan_get_whole (plan);
  const double load = MAX (work * whole->width * whole->height / FINE_PIXELS, 1);
  return whole->quality >= load * FROND_DEFAULT_QUALITY && backend->max_size >= 2 * FROND_TILE
                 && !shows_picture_at_its_size (whole)
             ? 2
             : 1;
}

/* A FrondTileFunc for a Job. */
static void
draw_finely (FrondSheet *tile, FrondAffine to_tile, gpointer data)
{
  const Job *job = data;
  FrondBackend *backend = job->backend;
  FrondSheet *fine =
      backend->ops->sheet_new (backend, 2 * tile->width, 2 * tile->height, NULL, job->task);
  job->draw (fine, frond_affine_compose (frond_affine_scale (2, 2), to_tile), job->data);
  frond_sheet_copy (backend, tile, fine, frond_affine_scale (0.5, 0.5), FROND_DRAW_CLEAR,
                    job->task);
  backend->ops->sheet_free (backend, fine);
}

FrondImage *
frond_opaque_lay_out (const FrondPlan *plan, int fineness, FrondBox support, FrondBackend *backend,
                      FrondTileFunc draw, gpointer data, double progress, FrondTask *task)
{
  Job fine = { plan, backend, draw, data, task };
  if (fineness > 1)
  {
    draw = draw_finely;
    data = &fine;
  }
  if (plan->seamless && frond_task_ok (task))
    return fold (plan, support, backend, draw, data, progress, task);
  return frond_tiles_draw (plan, backend, draw, data, progress, task);
}
