#include "render/resample.h"

#include "backends/cpu/cpu.h"

FrondImage *
frond_resample (const FrondImage *image, FrondBox window, int width, int height, gboolean smooth,
                FrondTask *task)
{
  g_autoptr (FrondBackend) cpu = frond_task_ok (task) ? frond_cpu_open (&task->error) : NULL;
  g_autoptr (FrondImage) result = cpu ? frond_image_new (width, height, &task->error) : NULL;
  if (!result)
    return NULL;
  FrondCpuSheet source = { { image->width, image->height }, image->pixels };
  FrondCpuSheet target = { { width, height }, result->pixels };
  /* Interpolation fades out over the last half pixel, so that is cut off. */
  double inset = smooth && image->width > 1 && image->height > 1 ? 0.5 : 0;
  FrondBox part = frond_box_grow (
      frond_box_transform (window, frond_affine_scale (image->width, image->height)), -inset);
  FrondAffine place = frond_affine_compose (frond_affine_scale (width, height),
                                            frond_affine_invert (frond_box_frame (part)));

  const FrondPixel one = { 1, 1, 1, 1 };
  g_autoptr (GArray) copies = g_array_new (FALSE, FALSE, sizeof (FrondCopy));
  if (smooth)
    frond_copies_add_values (copies, &source.size, place, one);
  else
    frond_copies_add_mass (copies, &source.size, place, one * (float) frond_affine_det (place),
                           (FrondPixel) { 0 });
  cpu->ops->draw (cpu, &target.size, (FrondCopy *) copies->data, copies->len, FROND_DRAW_CLEAR,
                  task);
  return frond_task_ok (task) ? g_steal_pointer (&result) : NULL;
}
