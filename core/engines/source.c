#include "engines/source.h"

#include "plan/bounds.h"
#include "plan/fold.h"

#define LARGEST_PICTURE 4096

/* Returns the finest level's texels: @picture upright, inside the margin, and averaged down if it
 * is larger than the level. */
static FrondImage *
fit_picture (const FrondImage *picture, const FrondPyramid *pyramid, GError **error)
{
  FrondSheet size = frond_pyramid_size (pyramid, pyramid->finest);
  FrondImage *texels = frond_image_new (size.width, size.height, error);
  int margin = (size.width - pyramid->columns) / 2;
  for (gint64 y = 0; texels && y < pyramid->rows; y++)
    for (gint64 x = 0; x < pyramid->columns; x++)
    {
      gint64 x0 = x * picture->width / pyramid->columns;
      gint64 x1 = (x + 1) * picture->width / pyramid->columns;
      gint64 y0 = y * picture->height / pyramid->rows;
      gint64 y1 = (y + 1) * picture->height / pyramid->rows;
      FrondPixel sum = { 0 };
      for (gint64 j = y0; j < y1; j++)
        for (gint64 i = x0; i < x1; i++)
          sum += frond_image_row (picture, (int) j)[i];
      frond_image_row (texels, size.height - 1 - margin - (int) y)[margin + x] =
          sum / (float) ((x1 - x0) * (y1 - y0));
    }
  return texels;
}

int
frond_source_get_limit (const FrondCondensation *settings, double memory)
{
  /* The picture is held three times over. */
  const double room =
      settings->combine == FROND_COMBINE_ADD ? 0 : sqrt (memory / 3 / sizeof (FrondPixel));
  return (int) CLAMP (room, LARGEST_PICTURE, 4 * LARGEST_PICTURE);
}

void
frond_source_init (FrondPlacedSource *source, const FrondCondensation *settings,
                   const FrondImage *picture, FrondBackend *backend, FrondTask *task)
{
  *source = (FrondPlacedSource) { .settings = *settings };
  source->place = frond_source_place (settings, picture);
  if (settings->source != FROND_SOURCE_INPUT || !frond_task_ok (task))
    return;

  int limit =
      MIN (frond_source_get_limit (settings, (double) task->memory), backend->max_size - 16);
  int shrink = (MAX (picture->width, picture->height) + limit - 1) / limit;
  FrondPyramid *pyramid = &source->picture;
  frond_pyramid_init (pyramid,
                      frond_affine_compose (source->place, (FrondAffine) { 2, 0, 0, 2, -1, -1 }),
                      MAX (picture->width / shrink, 1), MAX (picture->height / shrink, 1));
  pyramid->backend = backend;
  g_autoptr (FrondImage) texels = fit_picture (picture, pyramid, &task->error);
  if (!texels)
    return;
  pyramid->sheets[pyramid->finest] =
      backend->ops->sheet_new (backend, texels->width, texels->height, texels->pixels, task);
  frond_pyramid_reduce (pyramid, pyramid->finest, 0, FROND_KERNEL_SMOOTH, task);
}

void
frond_source_clear (FrondPlacedSource *source)
{
  frond_pyramid_clear (&source->picture);
}

void
frond_source_add (const FrondPlacedSource *source, FrondAffine to_pixels, FrondPixel weight,
                  GArray *copies)
{
  const FrondCondensation *settings = &source->settings;
  const gboolean opaque = settings->combine != FROND_COMBINE_ADD;
  weight *= (float) settings->strength;
  /* Light has no alpha. */
  weight[3] = opaque ? weight[3] : 0;
  if (settings->source == FROND_SOURCE_INPUT)
  {
    const FrondPyramid *pyramid = &source->picture;
    int level = frond_pyramid_choose (pyramid, to_pixels, 1.2, pyramid->finest);
    FrondAffine place = frond_affine_compose (to_pixels, frond_pyramid_to_scene (pyramid, level));
    (opaque ? frond_copies_add_layer : frond_copies_add_values) (copies, pyramid->sheets[level],
                                                                 place, weight);
    return;
  }
  FrondCopy copy = { .kernel = FROND_KERNEL_SHAPE, .shape = settings->source };
  copy.place = frond_affine_compose (to_pixels, source->place);
  copy.thickness = (float) settings->thickness;
  for (int c = 0; c < 3; c++)
  {
    copy.mul[c] = weight[c] * (float) settings->inner[c];
    copy.add[c] = weight[c] * (float) settings->outer[c];
  }
  copy.mul[3] = copy.add[3] = weight[3];
  g_array_append_val (copies, copy);
}

FrondAffine
frond_source_get_square (const FrondPlan *plan, int side)
{
  FrondAffine place = frond_source_place (&plan->condensation, plan->input);
  return frond_affine_compose (
      (FrondAffine) { side / 2.0, 0, 0, side / 2.0, side / 2.0, side / 2.0 },
      frond_affine_invert (place));
}

FrondImage *
frond_source_draw_view (const FrondPlan *plan, FrondBackend *backend, FrondTask *task)
{
  FrondPlacedSource source;
  frond_source_init (&source, &plan->condensation, plan->input, backend, task);
  g_autoptr (FrondImage) image =
      frond_task_ok (task) ? frond_image_new_unset (plan->width, plan->height, &task->error) : NULL;
  if (image)
  {
    g_autoptr (GArray) copies = g_array_new (FALSE, FALSE, sizeof (FrondCopy));
    g_autoptr (GArray) shifts = frond_fold_list_shifts (plan, frond_bounds_get_source (plan), task);
    for (guint i = 0; i < shifts->len; i++)
      frond_source_add (&source, frond_fold_shift (shifts, i, plan->to_pixels),
                        (FrondPixel) { 1, 1, 1, 0 }, copies);
    FrondSheet *sheet = backend->ops->sheet_new (backend, plan->width, plan->height, NULL, task);
    backend->ops->draw (backend, sheet, (FrondCopy *) copies->data, copies->len, FROND_DRAW_CLEAR,
                        task);
    backend->ops->read (backend, sheet, image->pixels, image->width, task);
    backend->ops->sheet_free (backend, sheet);
  }
  frond_source_clear (&source);
  return frond_task_ok (task) ? g_steal_pointer (&image) : NULL;
}

FrondImage *
frond_source_draw_square (const FrondPlan *plan, int side, FrondBackend *backend, FrondTask *task)
{
  FrondPlan square = *plan;
  square.to_pixels = frond_source_get_square (plan, side);
  square.width = square.height = side;
  square.seamless = FALSE;
  return frond_source_draw_view (&square, backend, task);
}
