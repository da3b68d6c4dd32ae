/* Green's glow: the picture plus a Gaussian blur of itself, which makes bright places bleed. */
#include "develop/develop.h"
#include "render/resample.h"

/* The blur is done on a copy so small that its deviation is this many pixels. */
#define SIGMA 3.0
#define REACH 9

static void
blur_line (FrondPixel *line, gssize step, int count, const float *weights, FrondPixel *spare)
{
  for (int i = 0; i < count; i++)
    spare[i] = line[i * step];
  for (int i = 0; i < count; i++)
  {
    FrondPixel sum = { 0 };
    /* The fractal is taken to go on past the edge as it is there. */
    for (int k = -REACH; k <= REACH; k++)
      sum += weights[k + REACH] * spare[CLAMP (i + k, 0, count - 1)];
    line[i * step] = sum;
  }
}

void
frond_develop_glow (FrondImage *picture, const FrondTone *tone, FrondTask *task)
{
  const FrondBox whole = { 0, 0, 1, 1 };
  double sigma = tone->glow_radius * picture->width, scale = MIN (SIGMA / sigma, 1);
  g_autoptr (FrondImage) small =
      frond_resample (picture, whole, MAX ((int) (scale * picture->width), 1),
                      MAX ((int) (scale * picture->height), 1), FALSE, task);
  if (!small)
    return;
  float weights[2 * REACH + 1], total = 0;
  for (int k = -REACH; k <= REACH; k++)
    total += weights[k + REACH] = (float) exp (-0.5 * pow (k / (sigma * scale), 2));
  for (int k = 0; k <= 2 * REACH; k++)
    weights[k] /= total;
  g_autofree FrondPixel *spare = g_new (FrondPixel, MAX (small->width, small->height));
  for (int y = 0; y < small->height; y++)
    blur_line (frond_image_row (small, y), 1, small->width, weights, spare);
  for (int x = 0; x < small->width; x++)
    blur_line (small->pixels + x, small->width, small->height, weights, spare);

  g_autoptr (FrondImage) halo =
      frond_resample (small, whole, picture->width, picture->height, TRUE, task);
  for (gsize i = 0; halo && i < frond_image_count (picture); i++)
  {
    FrondPixel lit = picture->pixels[i] + halo->pixels[i] * (float) tone->glow;
    lit[3] = MAX (picture->pixels[i][3], MIN (frond_pixel_peak (lit), 1));
    picture->pixels[i] = lit;
  }
}
