#include "engines/opaque/stamp.h"

#define SKETCH_SIDE 64
#define SMALLEST_SHAPE 4 /* in pixels, from its middle to its edge */
/* A shadow is a Gaussian whose deviation is half its size. This many texels hold one deviation. */
#define SHADOW_TEXELS 3.0
#define MAX_SHADOW_SIDE 384
#define SHADOW_REACH 3 /* deviations */

static FrondSheet *
draw_square (const FrondStampSource *stamp, FrondAffine place, int side, FrondBackend *backend,
             FrondTask *task)
{
  const double half = side / 2.0;
  g_autoptr (GArray) copies = g_array_new (FALSE, FALSE, sizeof (FrondCopy));
  if (frond_task_ok (task))
    frond_stamp_add (stamp,
                     frond_affine_compose ((FrondAffine) { half, 0, 0, half, half, half },
                                           frond_affine_invert (place)),
                     (FrondPixel) { 1, 1, 1, 1 }, copies);
  FrondSheet *sheet = backend->ops->sheet_new (backend, side, side, NULL, task);
  backend->ops->draw (backend, sheet, (FrondCopy *) copies->data, copies->len,
                      FROND_DRAW_CLEAR | FROND_DRAW_OVER, task);
  return sheet;
}

/* Returns the stamp as it is so far, as a picture for a source with @settings; or NULL. */
static FrondImage *
photograph (const FrondStampSource *stamp, const FrondCondensation *settings, int side,
            FrondBackend *backend, FrondTask *task)
{
  FrondSheet *sheet = draw_square (
      stamp,
      frond_affine_place (settings->center, settings->radius, settings->radius, settings->rotation),
      side, backend, task);
  FrondImage *picture = frond_task_ok (task) ? frond_image_new (side, side, &task->error) : NULL;
  if (picture)
  {
    backend->ops->read (backend, sheet, picture->pixels, side, task);
    frond_image_flip (picture);
  }
  backend->ops->sheet_free (backend, sheet);
  return picture;
}

/* Makes a square @picture black, blurs the rows of its alpha, and turns them into columns. */
static void
blur_and_transpose (FrondImage *picture, double deviation, double gain)
{
  const int side = picture->width, reach = (int) ceil (SHADOW_REACH * deviation);
  g_autofree float *weights = g_new0 (float, reach + 1);
  g_autofree FrondPixel *result = g_new0 (FrondPixel, frond_image_count (picture));
  for (int k = 0; k <= reach; k++)
    weights[k] =
        (float) (gain * exp (-0.5 * pow (k / deviation, 2)) / (deviation * sqrt (2 * G_PI)));
  for (int y = 0; y < side; y++)
    for (int x = 0; x < side; x++)
    {
      float sum = 0;
      for (int i = MAX (x - reach, 0); i <= MIN (x + reach, side - 1); i++)
        sum += weights[ABS (i - x)] * frond_image_row (picture, y)[i][3];
      result[(gssize) x * side + y][3] = sum;
    }
  memcpy (picture->pixels, result, frond_image_count (picture) * sizeof *result);
}

static void
add_shadow (FrondStampSource *stamp, FrondCondensation settings, FrondBackend *backend,
            FrondTask *task)
{
  const double deviation = settings.shadow_size / 2, growth = 1 + SHADOW_REACH * deviation;
  const int side = (int) MIN (2 * growth / deviation * SHADOW_TEXELS, MAX_SHADOW_SIDE);
  settings.source = FROND_SOURCE_INPUT;
  settings.radius *= growth;
  g_autoptr (FrondImage) picture = photograph (stamp, &settings, side, backend, task);
  if (!picture)
    return;
  blur_and_transpose (picture, deviation / growth * side / 2, 1);
  blur_and_transpose (picture, deviation / growth * side / 2, settings.shadow);
  frond_source_init (&stamp->shadow, &settings, picture, backend, task);
  stamp->place = stamp->shadow.place;
}

void
frond_stamp_init (FrondStampSource *stamp, const FrondPlan *plan, FrondBackend *backend,
                  FrondTask *task)
{
  FrondCondensation settings = plan->condensation;
  settings.strength = 1;
  *stamp = (FrondStampSource) { 0 };
  frond_source_init (&stamp->body, &settings, plan->input, backend, task);
  /* A picture's edge fades out over half a texel beyond it. */
  const FrondPyramid *picture = &stamp->body.picture;
  stamp->place = stamp->body.place;
  if (picture->sheets[0])
    stamp->place = frond_affine_compose (
        stamp->place, frond_affine_scale (1 + 1.0 / picture->columns, 1 + 1.0 / picture->rows));
  if (settings.source != FROND_SOURCE_INPUT)
  {
    FrondCondensation pictured = settings;
    pictured.source = FROND_SOURCE_INPUT;
    g_autoptr (FrondImage) sketch = photograph (stamp, &pictured, SKETCH_SIDE, backend, task);
    frond_source_init (&stamp->sketch, &pictured, sketch, backend, task);
  }
  if (settings.shadow > 0)
    add_shadow (stamp, settings, backend, task);
}

void
frond_stamp_clear (FrondStampSource *stamp)
{
  frond_source_clear (&stamp->body);
  frond_source_clear (&stamp->sketch);
  frond_source_clear (&stamp->shadow);
}

void
frond_stamp_add (const FrondStampSource *stamp, FrondAffine to_pixels, FrondPixel tint,
                 GArray *copies)
{
  if (stamp->shadow.picture.sheets[0])
    frond_source_add (&stamp->shadow, to_pixels, tint, copies);
  const gboolean is_small =
      stamp->sketch.picture.sheets[0]
      && frond_affine_squeeze (frond_affine_compose (to_pixels, stamp->body.place))
             < SMALLEST_SHAPE;
  frond_source_add (is_small ? &stamp->sketch : &stamp->body, to_pixels, tint, copies);
}

FrondSheet *
frond_stamp_draw (const FrondStampSource *stamp, int side, FrondBackend *backend, FrondTask *task)
{
  return draw_square (stamp, stamp->place, side, backend, task);
}
