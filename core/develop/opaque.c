/* Opaque copies are a picture already, in sRGB values times alpha. They keep their colours. */
#include "develop/curve.h"
#include "develop/develop.h"

typedef struct
{
  FrondImage *image;
  const FrondCurve *to_linear;
  gboolean encoded;
} Job;

static inline FrondPixel
develop_pixel (const Job *job, FrondPixel pixel)
{
  const float alpha = pixel[3] > 1e-6F ? MIN (pixel[3], 1) : 0;
  const float scale = job->encoded || alpha == 0 ? 1 : alpha;
  pixel = frond_curve_at_colors (job->to_linear, pixel / scale) * scale;
  pixel[3] = alpha;
  return pixel;
}

/* Row @y and its mirror image change places. */
static void
develop_rows (guint y, guint slot, gpointer data)
{
  const Job *job = data;
  FrondPixel *lower = frond_image_row (job->image, (int) y);
  FrondPixel *upper = frond_image_row (job->image, job->image->height - 1 - (int) y);
  for (int x = 0; x < job->image->width; x++)
  {
    if (frond_pixel_is_empty (&lower[x]) && frond_pixel_is_empty (&upper[x]))
      continue;
    const FrondPixel kept = lower[x];
    lower[x] = develop_pixel (job, upper[x]);
    upper[x] = develop_pixel (job, kept);
  }
}

void
frond_develop_opaque (FrondImage *image, gboolean encoded, FrondTask *task)
{
  g_autofree FrondCurve *to_linear = frond_curve_new (frond_srgb_to_linear, NULL);
  frond_task_run (task, task->threads, (guint) (image->height + 1) / 2, develop_rows,
                  &(Job) { image, to_linear, encoded });
}
