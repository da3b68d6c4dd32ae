#include "develop/composite.h"

#include "develop/curve.h"

FrondPixel
frond_pixel_from_srgb (const double color[3])
{
  FrondPixel pixel = { 0, 0, 0, 1 };
  for (int c = 0; c < 3; c++)
    pixel[c] = (float) frond_srgb_to_linear (color[c], NULL);
  return pixel;
}

typedef struct
{
  FrondImage *picture;
  const double *color;
  const FrondCurve *to_srgb, *to_linear; /* NULL to mix as light */
} Backing;

static void
back_row (guint y, guint slot, gpointer data)
{
  const Backing job = *(Backing *) data;
  const FrondPixel background = frond_pixel_from_srgb (job.color);
  FrondPixel *row = frond_image_row (job.picture, (int) y);
  for (int x = 0; x < job.picture->width; x++)
  {
    FrondPixel above = row[x];
    row[x] = frond_composite (above, background, FROND_BLEND_OVER);
    for (int c = 0; job.to_srgb && above[3] < 1 && c < 3; c++)
      row[x][c] = frond_curve_at (job.to_linear, frond_curve_at (job.to_srgb, above[c])
                                                     + (1 - above[3]) * (float) job.color[c]);
  }
}

void
frond_picture_set_background (FrondImage *picture, const double color[3], gboolean encoded,
                              FrondTask *task)
{
  encoded &= color[0] + color[1] + color[2] > 0;
  g_autofree FrondCurve *to_srgb = encoded ? frond_curve_new (frond_linear_to_srgb, NULL) : NULL;
  g_autofree FrondCurve *to_linear = encoded ? frond_curve_new (frond_srgb_to_linear, NULL) : NULL;
  frond_task_run (task, task->threads, (guint) picture->height, back_row,
                  &(Backing) { picture, color, to_srgb, to_linear });
}
