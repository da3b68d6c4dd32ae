#include "plan/group.h"

#include "plan/fold.h"

#define ROUNDING 1e-6

/* A motion of the pixels' indices. */
typedef struct
{
  int a, b, c, d, e, f;
} Permutation;

typedef struct
{
  FrondImage *image;
  Permutation permutations[FROND_MAX_WALLPAPER_MOTIONS];
  int count;
  FrondPlanKind kind;
  float ceiling, scale; /* for the sum over an orbit, in this order */
} Mean;

/* A hexagonal tile holds two cells. Its motions are listed in pairs, which differ by the shift from
 * one cell to the other. */
static guint
list_motions (const FrondPlan *plan, FrondAffine motions[FROND_MAX_WALLPAPER_MOTIONS])
{
  const guint count = frond_fold_list_motions (plan, motions);
  for (guint i = 0; i < count; i += 2)
    for (guint k = i + 2; k < count; k++)
    {
      const FrondAffine m = motions[i], n = motions[k];
      if (m.a != n.a || m.b != n.b || m.c != n.c || m.d != n.d)
        continue;
      motions[k] = motions[i + 1];
      motions[i + 1] = n;
    }
  return frond_scene_is_opaque (plan->system->scene) ? 1 : count;
}

/* Engines clamp F after folding it onto the tile. A third of a turn keeps the lattice of cells, but
 * not that of tiles, so the clamp is only symmetric if it is on the sum of each pair of images. */
static gboolean
clamps_pairs (const FrondPlan *plan)
{
  return plan->kind == FROND_PLAN_CONDENSATION && frond_group_count_motions (plan) % 3 == 0;
}

guint
frond_group_count_motions (const FrondPlan *plan)
{
  FrondAffine motions[FROND_MAX_WALLPAPER_MOTIONS];
  return list_motions (plan, motions);
}

static gboolean
is_whole (double x)
{
  return fabs (x - round (x)) < ROUNDING;
}

/* Whether @motion takes @plan's pixels onto one another. In a strip each must stay in its row. */
static gboolean
find_permutation (const FrondPlan *plan, FrondAffine motion, Permutation *permutation)
{
  const FrondAffine m = frond_affine_in_frame (motion, frond_affine_shift (0.5, 0.5));
  if (!is_whole (m.a) || !is_whole (m.b) || !is_whole (m.c) || !is_whole (m.d) || !is_whole (m.e)
      || !is_whole (m.f))
    return FALSE;
  const Permutation p = *permutation =
      (Permutation) { (int) lround (m.a), (int) lround (m.b), (int) lround (m.c),
                      (int) lround (m.d), (int) lround (m.e), (int) lround (m.f) };
  return plan->height >= plan->period.y
         || (p.c == 0 && p.d == 1 && p.f % (int) plan->period.y == 0);
}

guint32
frond_group_choose_images (const FrondPlan *plan)
{
  FrondAffine motions[FROND_MAX_WALLPAPER_MOTIONS];
  const guint count = list_motions (plan, motions);
  guint32 images = 0;
  for (guint i = 1; i < count; i++)
  {
    gboolean follows = FALSE;
    for (guint k = 0; k < i && !follows; k++)
      follows = (k == 0 || images >> k & 1)
                && find_permutation (
                    plan, frond_affine_compose (motions[i], frond_affine_invert (motions[k])),
                    &(Permutation) { 0 });
    if (!follows)
      images |= 1U << i;
  }
  return images;
}

FrondPlan
frond_group_get_image (const FrondPlan *plan, int index)
{
  FrondAffine motions[FROND_MAX_WALLPAPER_MOTIONS];
  const guint count = list_motions (plan, motions);
  FrondPlan image = *plan;
  image.images = 0;
  for (guint i = 1; i < count; i++)
    if (plan->images >> i & 1 && --index == 0)
      image.to_pixels = frond_affine_compose (motions[i], plan->to_pixels);
  return image;
}

double
frond_group_get_sample_share (const FrondPlan *plan)
{
  /* A third of a turn is never on the grid, so such a group always has three images or more. */
  return frond_group_count_motions (plan) % 3 == 0 ? 1.0 / 3 : 1;
}

static inline int
wrap (int index, int count)
{
  while (index < 0)
    index += count;
  while (index >= count)
    index -= count;
  return index;
}

/* Of escape levels the highest counts, as in folding. */
static inline FrondPixel
add (FrondPlanKind kind, FrondPixel a, FrondPixel b)
{
  return kind == FROND_PLAN_ESCAPE ? -frond_pixel_min (-a, -b) : a + b;
}

static inline FrondPixel
limit (FrondPixel value, float ceiling)
{
  return frond_pixel_min (value, (FrondPixel) { ceiling, ceiling, ceiling, INFINITY });
}

/* The first pixel of each orbit sets all of them, so threads never meet, and the copies are equal
 * to the last bit. */
static void
average_row (guint row, guint slot, gpointer data)
{
  const Mean *mean = data;
  const FrondImage *image = mean->image;
  const int y = (int) row;
  for (int x = 0; x < image->width; x++)
  {
    FrondPixel *orbit[FROND_MAX_WALLPAPER_MOTIONS], sum = { 0 };
    int n = 0;
    for (; n < mean->count; n++)
    {
      const Permutation *p = &mean->permutations[n];
      orbit[n] = frond_image_row (image, wrap (p->c * x + p->d * y + p->f, image->height))
                 + wrap (p->a * x + p->b * y + p->e, image->width);
      if (orbit[n] < frond_image_row (image, y) + x)
        break;
    }
    if (n < mean->count)
      continue;
    for (int i = 0; i < n; i++)
      sum = add (mean->kind, sum, *orbit[i]);
    for (int i = 0; i < n; i++)
      *orbit[i] = limit (sum, mean->ceiling) * mean->scale;
  }
}

/* Takes the mean over those of the first @count motions that only reorder pixels. */
static void
average (FrondImage *image, const FrondPlan *plan, guint count, float ceiling, FrondTask *task)
{
  FrondAffine motions[FROND_MAX_WALLPAPER_MOTIONS];
  list_motions (plan, motions);
  Mean mean = { image, .kind = plan->kind, .ceiling = ceiling,
                .scale = plan->kind == FROND_PLAN_ESCAPE ? 1 : 1 / (float) count };
  for (guint i = 0; i < count; i++)
  {
    Permutation *p = &mean.permutations[mean.count];
    if (!find_permutation (plan, motions[i], p))
      continue;
    p->e %= (int) plan->period.x;
    p->f %= (int) plan->period.y;
    mean.count++;
  }
  frond_task_run (task, task->threads, (guint) image->height, average_row, &mean);
}

/* Takes @image, which may be NULL. */
static void
add_image (FrondImage **sum, FrondImage *image, FrondPlanKind kind, float ceiling)
{
  if (!*sum)
    *sum = g_steal_pointer (&image);
  for (gsize k = 0; image && k < frond_image_count (image); k++)
    (*sum)->pixels[k] = limit (add (kind, (*sum)->pixels[k], image->pixels[k]), ceiling);
  frond_image_free (image);
}

/* Only the plain tile leaves its sheet in the warm start. */
static FrondImage *
draw_image (const FrondPlan *plan, int index, FrondGroupImageFunc func, gpointer data,
            FrondTask *task)
{
  FrondPlan moved = frond_group_get_image (plan, index);
  FrondWarmStart copy = { 0 };
  if (index > 0 && plan->warm_start && plan->warm_start->texels)
  {
    copy = *plan->warm_start;
    copy.texels = frond_image_copy (copy.texels, &task->error);
  }
  if (index > 0 && plan->warm_start)
    moved.warm_start = &copy;
  FrondImage *image = func (&moved, index, data);
  frond_image_free (copy.texels);
  return image;
}

FrondImage *
frond_group_sum_images (const FrondPlan *plan, FrondGroupImageFunc func, gpointer data,
                        FrondTask *task)
{
  const FrondSpan span = task->span;
  const int count = frond_group_count_images (plan->images);
  const gboolean clamps = count > 1 && clamps_pairs (plan), draws_pairs = plan->images >> 1 & 1;
  g_autoptr (FrondImage) sum = NULL;
  g_autoptr (FrondImage) term = NULL;
  /* The plain tile comes last, so that every image finds the warm start as it was. */
  for (int i = count - 1; i >= 0 && frond_task_ok (task); i--)
  {
    if (count > 1)
      task->span = frond_span_divide (span, count - 1 - i, count);
    add_image (&term, draw_image (plan, i, func, data, task), plan->kind, 1);
    if (clamps && draws_pairs && i % 2 == 1)
      continue;
    if (clamps && !draws_pairs && term)
      average (term, plan, 2, 1, task);
    add_image (&sum, g_steal_pointer (&term), plan->kind, INFINITY);
  }
  task->span = span;
  return frond_task_ok (task) ? g_steal_pointer (&sum) : NULL;
}

void
frond_group_take_mean (FrondImage *sum, const FrondPlan *plan, FrondTask *task)
{
  const guint count = frond_group_count_motions (plan);
  if (count > 1)
    average (sum, plan, count, INFINITY, task);
}

static double
look_up_light (const FrondImage *tile, FrondAffine motion, int x, int y)
{
  const FrondPoint p = frond_affine_apply (motion, (FrondPoint) { x + 0.5, y + 0.5 });
  const FrondPixel *row = frond_image_row (tile, wrap ((int) floor (p.y), tile->height));
  return frond_pixel_peak (row[wrap ((int) floor (p.x), tile->width)]);
}

/* The light of an image, weighted by itself, is sum F^2; and that of the mean M is sum F M. */
double
frond_group_find_dimming (const FrondImage *plain, const FrondPlan *plan)
{
  FrondAffine motions[FROND_MAX_WALLPAPER_MOTIONS];
  const guint count = list_motions (plan, motions);
  const double ceiling = clamps_pairs (plan) ? 1 : INFINITY;
  double alone = 0, together = 0;
  for (int y = 0; y < plain->height; y++)
    for (int x = 0; x < plain->width; x++)
    {
      const double light = frond_pixel_peak (frond_image_row (plain, y)[x]);
      alone += light * light;
      for (guint i = 0; light > 0 && i + 1 < count; i += 2)
      {
        const double pair =
            look_up_light (plain, motions[i], x, y) + look_up_light (plain, motions[i + 1], x, y);
        together += light * MIN (pair, ceiling);
      }
    }
  return together > 0 ? MAX (count * alone / together, 1) : 1;
}
