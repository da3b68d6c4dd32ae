#include "engines/pyramid.h"

#define COARSEST 4
#define LARGEST 2048

void
frond_pyramid_init (FrondPyramid *pyramid, FrondAffine frame, int columns, int rows)
{
  *pyramid = (FrondPyramid) { .frame = frame, .columns = columns, .rows = rows };
  while (MAX (columns, rows) > COARSEST << pyramid->finest)
    pyramid->finest++;
}

void
frond_pyramid_init_box (FrondPyramid *pyramid, FrondBox box, int size)
{
  double texel = frond_box_size (box) / size;
  int columns = size, rows = size;
  while (columns > 1 && (box.x1 - box.x0) * 2 <= texel * columns)
    columns /= 2;
  while (rows > 1 && (box.y1 - box.y0) * 2 <= texel * rows)
    rows /= 2;
  frond_pyramid_init (pyramid, frond_box_frame (box), columns, rows);
}

void
frond_pyramid_clear (FrondPyramid *pyramid)
{
  for (int level = 0; level < FROND_MAX_LEVELS; level++)
    if (pyramid->sheets[level])
      pyramid->backend->ops->sheet_free (pyramid->backend,
                                         g_steal_pointer (&pyramid->sheets[level]));
}

static int
count_at (const FrondPyramid *pyramid, int finest_count, int level)
{
  return ((finest_count - 1) >> (pyramid->finest - level)) + 1;
}

static int
margin_at (const FrondPyramid *pyramid, int level)
{
  return MIN (1 + count_at (pyramid, MAX (pyramid->columns, pyramid->rows), level) / 32, 8);
}

FrondSheet
frond_pyramid_size (const FrondPyramid *pyramid, int level)
{
  int margins = 2 * margin_at (pyramid, level);
  return (FrondSheet) { count_at (pyramid, pyramid->columns, level) + margins,
                        count_at (pyramid, pyramid->rows, level) + margins };
}

FrondAffine
frond_pyramid_to_scene (const FrondPyramid *pyramid, int level)
{
  double x = 1.0 / count_at (pyramid, pyramid->columns, level);
  double y = 1.0 / count_at (pyramid, pyramid->rows, level);
  int margin = margin_at (pyramid, level);
  return frond_affine_compose (pyramid->frame,
                               (FrondAffine) { x, 0, 0, y, -margin * x, -margin * y });
}

int
frond_pyramid_choose (const FrondPyramid *pyramid, FrondAffine to_pixels, double limit, int highest)
{
  FrondAffine texel = frond_affine_compose (to_pixels, frond_pyramid_to_scene (pyramid, highest));
  int level = highest;
  for (double length = frond_affine_stretch (texel); level > 0 && 2 * length <= limit * 1.001;
       length *= 2)
    level--;
  return level;
}

FrondSheet *
frond_pyramid_new_sheet (const FrondPyramid *pyramid, int level, FrondTask *task)
{
  FrondSheet size = frond_pyramid_size (pyramid, level);
  return pyramid->backend->ops->sheet_new (pyramid->backend, size.width, size.height, NULL, task);
}

FrondSheet *
frond_pyramid_swap (FrondPyramid *pyramid, int level, FrondSheet *sheet)
{
  FrondSheet *old = pyramid->sheets[level];
  pyramid->sheets[level] = sheet;
  return old;
}

/* Replaces @level with @source, whose texels @to_scene places. */
static void
resample (FrondPyramid *pyramid, int level, const FrondSheet *source, FrondAffine to_scene,
          FrondKernel kernel, FrondTask *task)
{
  const FrondPixel one = { 1, 1, 1, 1 };
  g_autoptr (GArray) copies = g_array_new (FALSE, FALSE, sizeof (FrondCopy));
  if (!pyramid->sheets[level])
    pyramid->sheets[level] = frond_pyramid_new_sheet (pyramid, level, task);
  FrondAffine place = frond_affine_compose (
      frond_affine_invert (frond_pyramid_to_scene (pyramid, level)), to_scene);
  if (kernel == FROND_KERNEL_MASS)
    frond_copies_add_mass (copies, source, place, one, (FrondPixel) { 0 });
  else
    frond_copies_add_values (copies, source, place, one);
  pyramid->backend->ops->draw (pyramid->backend, pyramid->sheets[level], (FrondCopy *) copies->data,
                               copies->len, FROND_DRAW_CLEAR, task);
}

void
frond_pyramid_reduce (FrondPyramid *pyramid, int from, int to, FrondKernel kernel, FrondTask *task)
{
  for (int level = from - 1; level >= to; level--)
    resample (pyramid, level, pyramid->sheets[level + 1],
              frond_pyramid_to_scene (pyramid, level + 1), kernel, task);
}

void
frond_pyramid_save (const FrondPyramid *pyramid, int level, FrondWarmStart *warm_start,
                    FrondTask *task)
{
  if (!warm_start)
    return;
  frond_image_free (warm_start->texels);
  *warm_start = (FrondWarmStart) { frond_pyramid_read (pyramid, level, task),
                                   frond_pyramid_to_scene (pyramid, level), pyramid->frame };
}

void
frond_pyramid_restore (FrondPyramid *pyramid, int level, const FrondWarmStart *warm_start,
                       FrondKernel kernel, FrondTask *task)
{
  FrondBackend *backend = pyramid->backend;
  FrondAffine to_scene = warm_start->to_scene;
  if (kernel == FROND_KERNEL_MASS)
    to_scene = frond_affine_compose (
        pyramid->frame, frond_affine_compose (frond_affine_invert (warm_start->frame), to_scene));
  FrondSheet *old =
      backend->ops->sheet_new (backend, warm_start->texels->width, warm_start->texels->height,
                               warm_start->texels->pixels, task);
  resample (pyramid, level, old, to_scene, kernel, task);
  backend->ops->sheet_free (backend, old);
  frond_pyramid_reduce (pyramid, level, 0, kernel, task);
}

FrondImage *
frond_pyramid_read (const FrondPyramid *pyramid, int level, FrondTask *task)
{
  if (!frond_task_ok (task))
    return NULL;
  const FrondSheet *sheet = pyramid->sheets[level];
  g_autoptr (FrondImage) image = frond_image_new (sheet->width, sheet->height, &task->error);
  if (image)
    pyramid->backend->ops->read (pyramid->backend, sheet, image->pixels, image->width, task);
  return frond_task_ok (task) ? g_steal_pointer (&image) : NULL;
}

void
frond_pyramid_copy (const FrondPyramid *from, FrondPyramid *to, FrondTask *task)
{
  for (int level = 0; level < FROND_MAX_LEVELS && from->sheets[level]; level++)
  {
    g_autoptr (FrondImage) texels = frond_pyramid_read (from, level, task);
    if (texels)
      to->sheets[level] = to->backend->ops->sheet_new (to->backend, texels->width, texels->height,
                                                       texels->pixels, task);
  }
}

int
frond_pyramid_limit (int max_size, const FrondTask *task)
{
  /* The finest level, its spare, the coarser levels, and two copies read back. */
  const gsize texel_bytes = 5 * sizeof (FrondPixel);
  int size = LARGEST;
  while (size > 64 && (size + 16 > max_size || texel_bytes * size * size > task->memory / 2))
    size /= 2;
  return size;
}
