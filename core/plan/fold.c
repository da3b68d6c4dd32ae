#include "plan/fold.h"

#include "plan/bounds.h"

#define MAX_CELLS 2500

guint
frond_fold_list_motions (const FrondPlan *plan, FrondAffine motions[FROND_MAX_WALLPAPER_MOTIONS])
{
  const FrondPoint period = plan->period;
  const FrondWallpaper group = plan->seamless ? plan->system->scene->wallpaper : FROND_WALLPAPER_P1;
  const guint count = frond_wallpaper_list_motions (group, period.y > period.x, motions);
  /* The centre is on a pixel's middle or edge. Rounding it keeps mirrors exactly on the grid. */
  FrondPoint center = frond_affine_apply (plan->to_pixels, plan->center);
  center = (FrondPoint) { round (2 * center.x) / 2, round (2 * center.y) / 2 };
  for (FrondAffine *m = motions + 1; m < motions + count; m++)
  {
    m->b = m->b * period.x / period.y;
    m->c = m->c * period.y / period.x;
    m->e = m->e * period.x + center.x - (m->a * center.x + m->b * center.y);
    m->f = m->f * period.y + center.y - (m->c * center.x + m->d * center.y);
  }
  return count;
}

GArray *
frond_fold_list_shifts (const FrondPlan *plan, FrondBox support, FrondTask *task)
{
  GArray *shifts = g_array_new (FALSE, TRUE, sizeof (FrondPoint));
  const FrondPoint period = plan->period;
  if (!plan->seamless)
    return g_array_set_size (shifts, 1);
  FrondBox box = frond_box_grow (frond_box_transform (support, plan->to_pixels), 1);
  FrondPoint first = { ceil ((box.x0 - plan->width) / period.x),
                       ceil ((box.y0 - plan->height) / period.y) };
  double columns = floor (box.x1 / period.x) + 1 - first.x,
         rows = floor (box.y1 / period.y) + 1 - first.y;
  if (!(columns * rows <= MAX_CELLS) && frond_task_ok (task))
    frond_fail (&task->error, FROND_ERROR_UNSUPPORTED,
                _ ("the fractal covers more than %d tiles of the seamless picture; widen the view"),
                MAX_CELLS);
  for (int y = 0; columns * rows <= MAX_CELLS && y < rows; y++)
    for (int x = 0; x < columns; x++)
      g_array_append_vals (
          shifts, &(FrondPoint) { -(first.x + x) * period.x, -(first.y + y) * period.y }, 1);
  return shifts;
}

GArray *
frond_fold_list_roots (const FrondPlan *plan, FrondTask *task)
{
  g_autoptr (GArray) shifts = frond_fold_list_shifts (plan, frond_bounds_get_folded (plan), task);
  GArray *roots = g_array_new (FALSE, FALSE, sizeof (FrondWord));
  for (guint i = 0; i < shifts->len; i++)
    frond_words_add_shown (roots, plan->system,
                           frond_affine_compose (frond_affine_invert (plan->to_pixels),
                                                 frond_fold_shift (shifts, i, plan->to_pixels)));
  return roots;
}

FrondPlan
frond_fold_crop (const FrondPlan *plan)
{
  FrondPlan cropped = *plan;
  if (plan->seamless)
  {
    cropped.width = MIN (plan->width, (int) plan->period.x);
    cropped.height = MIN (plan->height, (int) plan->period.y);
  }
  return cropped;
}

FrondImage *
frond_fold_repeat (FrondImage *image, const FrondPlan *plan, FrondTask *task)
{
  if (!image || (image->width == plan->width && image->height == plan->height))
    return image;
  FrondImage *result = frond_image_new (plan->width, plan->height, &task->error);
  for (int y = 0; result && y < plan->height; y++)
    for (int x = 0; x < plan->width; x += image->width)
      memcpy (frond_image_row (result, y) + x, frond_image_row (image, y % image->height),
              (gsize) MIN (image->width, plan->width - x) * sizeof (FrondPixel));
  frond_image_free (image);
  return result;
}
