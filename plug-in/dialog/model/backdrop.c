#include "dialog/model/backdrop.h"

#include <math.h>

#include "develop/curve.h"
#include "render/resample.h"

#define TRACING_OPACITY 0.6F
#define ROWS_PER_JOB 32
#define STEPS 16383 /* of linear light: a fifth of a level each, near black */

void
frond_backdrop_clear (FrondBackdrop *backdrop)
{
  g_clear_pointer (&backdrop->layer, frond_image_free);
  g_clear_pointer (&backdrop->beneath, frond_image_free);
  g_clear_pointer (&backdrop->selection, frond_image_free);
  g_clear_pointer (&backdrop->through, frond_image_free);
  g_clear_pointer (&backdrop->above, frond_image_free);
}

FrondBackdrop
frond_backdrop_crop (const FrondBackdrop *backdrop, FrondBox window, int width, int height,
                     FrondTask *task)
{
  FrondBackdrop part = *backdrop;
  FrondImage **images[] = { &part.layer, &part.beneath, &part.selection, &part.through,
                            &part.above };
  for (gsize i = 0; i < G_N_ELEMENTS (images); i++)
    if (*images[i])
      *images[i] = frond_resample (*images[i], window, width, height, FALSE, task);
  return part;
}

typedef struct
{
  FrondImage picture;
  const FrondPixel *layer, *beneath, *selection, *through, *above;
  FrondCompositing how;
  const guint8 *to_srgb;
  guint32 *result;
} Composing;

static FrondPixel
to_gray (FrondPixel p)
{
  float y = 0.2225F * p[0] + 0.7169F * p[1] + 0.0606F * p[2];
  return (FrondPixel) { y, y, y, p[3] };
}

/* frond_paint_pixel for premultiplied pixels. The usual case needs no division. */
static FrondPixel
paint (FrondPixel above, FrondPixel layer, const FrondCompositing *how)
{
  if (how->has_alpha && !how->paint.keep_alpha)
  {
    FrondPixel painted = frond_composite (above, layer, how->paint.blend);
    if (painted[3] < 1)
      painted[3] = frond_pixel_cover (painted);
    return painted;
  }
  FrondPixel painted =
      frond_paint_pixel (above, frond_unpremultiply (layer, 0), &how->paint, how->has_alpha, 0);
  return painted * (FrondPixel) { painted[3], painted[3], painted[3], 1 };
}

static FrondPixel
compose_pixel (const Composing *composing, gsize at)
{
  const FrondCompositing *how = &composing->how;
  const FrondPixel none = { 0 };
  FrondPixel above = composing->picture.pixels[at];
  FrondPixel layer = composing->layer ? composing->layer[at] : none;
  FrondPixel beneath = composing->beneath ? composing->beneath[at] : none;
  if (how->tracing)
    return frond_composite (above * TRACING_OPACITY,
                            how->paint.blend == FROND_BLEND_REPLACE && beneath[3] > 0
                                ? beneath
                                : frond_composite (layer, beneath, FROND_BLEND_OVER),
                            FROND_BLEND_OVER);

  FrondPixel painted = paint (above, layer, how);
  if (composing->selection)
    painted = layer + (painted - layer) * composing->selection[at];
  painted = (how->gray ? to_gray (painted) : painted) * how->opacity;
  if (composing->beneath)
    painted = frond_composite (painted, beneath, how->mode);
  if (!composing->above)
    return painted;
  painted = frond_pixel_min (painted, (FrondPixel) { 1, 1, 1, 1 });
  return painted * composing->through[at] + composing->above[at];
}

static gpointer
tabulate_srgb (gpointer unused)
{
  static guint8 levels[STEPS + 1];
  for (int i = 0; i <= STEPS; i++)
    levels[i] = (guint8) lround (255 * frond_linear_to_srgb ((double) i / STEPS, NULL));
  return levels;
}

static guint32
encode (const guint8 *to_srgb, FrondPixel pixel)
{
  const gboolean opaque = pixel[3] >= 1;
  if (!opaque)
    pixel = frond_unpremultiply (pixel, 0);
  pixel = frond_pixel_min (pixel, (FrondPixel) { 1, 1, 1, 1 });
  pixel = (FrondPixel) ((FrondPixelBits) pixel & (pixel > 0));
  const FrondPixelBits steps = __builtin_convertvector (pixel * STEPS + 0.5F, FrondPixelBits);
  const guint32 alpha = opaque ? 255 : (guint32) (255 * pixel[3] + 0.5F);
  guint32 packed = alpha;
  for (int c = 0; c < 3; c++)
    packed = packed << 8 | (opaque ? to_srgb[steps[c]] : (to_srgb[steps[c]] * alpha + 127) / 255);
  return packed;
}

static void
compose_rows (guint job, guint slot, gpointer data)
{
  /* Copies, which the compiler knows that the stores cannot change. */
  const Composing composing = *(Composing *) data;
  gsize count = (gsize) composing.picture.width * ROWS_PER_JOB;
  gsize end = MIN ((job + 1) * count, frond_image_count (&composing.picture));
  for (gsize at = job * count; at < end; at++)
    composing.result[at] = encode (composing.to_srgb, compose_pixel (&composing, at));
}

static const FrondPixel *
pixels_of (const FrondImage *image)
{
  return image ? image->pixels : NULL;
}

cairo_surface_t *
frond_backdrop_compose (const FrondBackdrop *backdrop, const FrondImage *picture,
                        const FrondCompositing *how, FrondTask *task)
{
  static GOnce to_srgb = G_ONCE_INIT;
  /* Rows of four-byte pixels have no padding. */
  cairo_surface_t *surface =
      cairo_image_surface_create (CAIRO_FORMAT_ARGB32, picture->width, picture->height);
  Composing composing = { *picture,
                          pixels_of (backdrop->layer),
                          pixels_of (backdrop->beneath),
                          pixels_of (backdrop->selection),
                          pixels_of (backdrop->through),
                          pixels_of (backdrop->above),
                          *how,
                          g_once (&to_srgb, tabulate_srgb, NULL),
                          (guint32 *) cairo_image_surface_get_data (surface) };
  if (composing.result)
    frond_task_run (task, task->threads,
                    (guint) (picture->height + ROWS_PER_JOB - 1) / ROWS_PER_JOB, compose_rows,
                    &composing);
  cairo_surface_mark_dirty (surface);
  return surface;
}
