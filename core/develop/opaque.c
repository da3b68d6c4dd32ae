/* Opaque copies are a picture already, in sRGB values times alpha. They keep their colours. */
#include "develop/curve.h"
#include "develop/develop.h"

typedef struct
{
  FrondImage *image;
  const FrondCurve *to_linear;
  gboolean encoded;
} Job;

static void
develop_row (guint y, guint slot, gpointer data)
{
  const Job *job = data;
  FrondPixel *row = frond_image_row (job->image, (int) y);
  for (FrondPixel *pixel = row; pixel < row + job->image->width; pixel++)
  {
    const float alpha = (*pixel)[3] > 1e-6F ? MIN ((*pixel)[3], 1) : 0;
    const float scale = job->encoded || alpha == 0 ? 1 : alpha;
    *pixel = frond_curve_at_colors (job->to_linear, *pixel / scale) * scale;
    (*pixel)[3] = alpha;
  }
}

void
frond_develop_opaque (FrondImage *image, gboolean encoded, FrondTask *task)
{
  g_autofree FrondCurve *to_linear = frond_curve_new (frond_srgb_to_linear, NULL);
  frond_task_run (task, task->threads, (guint) image->height, develop_row,
                  &(Job) { image, to_linear, encoded });
  frond_image_flip (image);
}
