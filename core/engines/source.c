#include "engines/source.h"

#include "kernels/kernels.h"
#include "plan/bounds.h"
#include "plan/fold.h"

#define LARGEST_PICTURE 4096

/* Pixels of a picture, from its top left corner. */
typedef struct
{
  gint64 x, y, width, height;
} Window;

/* The part that is not transparent, and at least a pixel. */
static Window
find_solid_part (const FrondImage *picture)
{
  int left = picture->width, right = 0, top = picture->height, bottom = 0;
  for (int y = 0; y < picture->height; y++)
  {
    const FrondPixel *row = frond_image_row (picture, y);
    int first = 0, end = picture->width;
    while (first < end && row[first][3] == 0)
      first++;
    if (first == end)
      continue;
    while (end > right && row[end - 1][3] == 0)
      end--;
    left = MIN (left, first);
    right = MAX (right, end);
    top = MIN (top, y);
    bottom = y + 1;
  }
  return bottom > 0 ? (Window) { left, top, right - left, bottom - top } : (Window) { 0, 0, 1, 1 };
}

/* Fills in the finest level's @texels, which are zero: @window of @picture, upright, inside the
 * margin, and averaged down if it is larger than the level. */
static void
fit_picture (const FrondImage *picture, Window window, const FrondPyramid *pyramid,
             FrondImage *texels)
{
  const int margin = (texels->width - pyramid->columns) / 2;
  for (gint64 y = 0; y < pyramid->rows; y++)
  {
    FrondPixel *row = frond_image_row (texels, texels->height - 1 - margin - (int) y) + margin;
    const gint64 y0 = window.y + y * window.height / pyramid->rows;
    const gint64 y1 = window.y + (y + 1) * window.height / pyramid->rows;
    const gboolean as_it_is = window.width == pyramid->columns && y1 == y0 + 1;
    if (as_it_is)
      memcpy (row, frond_image_row (picture, (int) y0) + window.x,
              (gsize) window.width * sizeof *row);
    for (gint64 x = 0; !as_it_is && x < pyramid->columns; x++)
    {
      const gint64 x0 = window.x + x * window.width / pyramid->columns;
      const gint64 x1 = window.x + (x + 1) * window.width / pyramid->columns;
      for (gint64 j = y0; j < y1; j++)
        for (gint64 i = x0; i < x1; i++)
          row[x] += frond_image_row (picture, (int) j)[i];
      row[x] /= (float) ((x1 - x0) * (y1 - y0));
    }
  }
}

/* Returns the finest level's sheet. It is made in main memory, where a new sheet is zero. */
static FrondSheet *
load_picture (const FrondImage *picture, Window window, const FrondPyramid *pyramid,
              FrondTask *task)
{
  FrondBackend *backend = pyramid->backend;
  const FrondSheet size = frond_pyramid_size (pyramid, pyramid->finest);
  FrondSheet *own =
      backend->host->ops->sheet_new (backend->host, size.width, size.height, NULL, task);
  FrondImage texels = { size.width, size.height, ((FrondCpuSheet *) own)->pixels };
  if (frond_task_ok (task))
    fit_picture (picture, window, pyramid, &texels);
  if (backend->host == backend)
    return own;
  FrondSheet *sheet =
      backend->ops->sheet_new (backend, size.width, size.height, texels.pixels, task);
  backend->host->ops->sheet_free (backend->host, own);
  return sheet;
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
  /* A layer is often mostly empty, and each opaque copy would draw all of it. */
  Window window = { 0, 0, picture->width, picture->height };
  if (settings->combine != FROND_COMBINE_ADD)
    window = find_solid_part (picture);
  const double x = 1.0 / picture->width, y = 1.0 / picture->height;
  if (window.width < picture->width || window.height < picture->height)
    source->place = frond_affine_compose (
        source->place, (FrondAffine) { x * (double) window.width, 0, 0, y * (double) window.height,
                                       x * (double) (2 * window.x + window.width) - 1,
                                       1 - y * (double) (2 * window.y + window.height) });
  const gint64 shrink = (MAX (window.width, window.height) + limit - 1) / limit;
  FrondPyramid *pyramid = &source->picture;
  frond_pyramid_init (pyramid,
                      frond_affine_compose (source->place, (FrondAffine) { 2, 0, 0, 2, -1, -1 }),
                      (int) MAX (window.width / shrink, 1), (int) MAX (window.height / shrink, 1));
  pyramid->backend = backend;
  pyramid->sheets[pyramid->finest] = load_picture (picture, window, pyramid, task);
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
