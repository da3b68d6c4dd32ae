#include "dialog/model/backdrop.h"

#include "develop/curve.h"
#include "render/resample.h"

#define TRACING_OPACITY 0.6F
#define ROWS_PER_JOB 32

void
frond_backdrop_clear (FrondBackdrop *backdrop)
{
  g_clear_pointer (&backdrop->layer, frond_image_free);
  g_clear_pointer (&backdrop->beneath, frond_image_free);
  g_clear_pointer (&backdrop->selection, frond_image_free);
}

FrondBackdrop
frond_backdrop_crop (const FrondBackdrop *backdrop, FrondBox window, int width, int height,
                     FrondTask *task)
{
  FrondBackdrop part = *backdrop;
  FrondImage **images[] = { &part.layer, &part.beneath, &part.selection };
  for (gsize i = 0; i < G_N_ELEMENTS (images); i++)
    if (*images[i])
      *images[i] = frond_resample (*images[i], window, width, height, FALSE, task);
  return part;
}

typedef struct
{
  const FrondBackdrop *backdrop;
  const FrondImage *picture;
  const FrondCompositing *how;
  const FrondCurve *to_srgb;
  guint32 *result;
} Composing;

static FrondPixel
to_gray (FrondPixel p)
{
  float y = 0.2225F * p[0] + 0.7169F * p[1] + 0.0606F * p[2];
  return (FrondPixel) { y, y, y, p[3] };
}

static FrondPixel
compose_pixel (const Composing *composing, gsize at)
{
  const FrondBackdrop *backdrop = composing->backdrop;
  const FrondCompositing *how = composing->how;
  const FrondPixel none = { 0 };
  FrondPixel above = composing->picture->pixels[at];
  FrondPixel layer = backdrop->layer ? backdrop->layer->pixels[at] : none;
  FrondPixel beneath = backdrop->beneath ? backdrop->beneath->pixels[at] : none;
  if (how->tracing)
    return frond_composite (above * TRACING_OPACITY,
                            how->paint.blend == FROND_BLEND_REPLACE && beneath[3] > 0
                                ? beneath
                                : frond_composite (layer, beneath, FROND_BLEND_OVER),
                            FROND_BLEND_OVER);

  FrondPixel painted =
      frond_paint_pixel (above, frond_unpremultiply (layer, 0), &how->paint, how->has_alpha, 0);
  painted *= (FrondPixel) { painted[3], painted[3], painted[3], 1 };
  if (backdrop->selection)
    painted = layer + (painted - layer) * backdrop->selection->pixels[at];
  return frond_composite ((how->gray ? to_gray (painted) : painted) * how->opacity, beneath,
                          how->mode);
}

static guint32
encode (const FrondCurve *to_srgb, FrondPixel pixel)
{
  pixel = frond_unpremultiply (pixel, 0);
  float alpha = 255 * MIN (pixel[3], 1);
  guint32 packed = (guint32) (alpha + 0.5F);
  for (int c = 0; c < 3; c++)
    packed = packed << 8 | (guint32) (alpha * frond_curve_at (to_srgb, pixel[c]) + 0.5F);
  return packed;
}

static void
compose_rows (guint job, guint slot, gpointer data)
{
  const Composing *composing = data;
  gsize count = (gsize) composing->picture->width * ROWS_PER_JOB;
  gsize end = MIN ((job + 1) * count, frond_image_count (composing->picture));
  for (gsize at = job * count; at < end; at++)
    composing->result[at] = encode (composing->to_srgb, compose_pixel (composing, at));
}

cairo_surface_t *
frond_backdrop_compose (const FrondBackdrop *backdrop, const FrondImage *picture,
                        const FrondCompositing *how, FrondTask *task)
{
  g_autofree FrondCurve *to_srgb = frond_curve_new (frond_linear_to_srgb, NULL);
  /* Rows of four-byte pixels have no padding. */
  cairo_surface_t *surface =
      cairo_image_surface_create (CAIRO_FORMAT_ARGB32, picture->width, picture->height);
  Composing composing = { backdrop, picture, how, to_srgb,
                          (guint32 *) cairo_image_surface_get_data (surface) };
  if (composing.result)
    frond_task_run (task, task->threads,
                    (guint) (picture->height + ROWS_PER_JOB - 1) / ROWS_PER_JOB, compose_rows,
                    &composing);
  cairo_surface_mark_dirty (surface);
  return surface;
}
