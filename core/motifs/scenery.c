/* Two views that stand in for a photograph. */
#include "motifs/brush.h"

static float
clouds (float x, float y)
{
  return noise (x, y) + noise (2.1F * x + 5, 2.1F * y) / 2 + noise (4.3F * x, 4.3F * y + 9) / 4;
}

/* @y is above the horizon. */
static FrondPixel
get_evening_sky (float x, float y)
{
  const float height = y + 0.3F * clouds (1.5F * x, 7 * y) * ramp (0, 0.5F, y);
  FrondPixel color = mix (rgb (0xffd45e), rgb (0xff7b3a), height / 0.25F);
  color = mix (color, rgb (0xe23a7c), (height - 0.25F) / 0.3F);
  color = mix (color, rgb (0x6a3fc4), (height - 0.55F) / 0.35F);
  color = mix (color, rgb (0x2468d8), (height - 0.9F) / 0.35F);
  return mix (color, rgb (0xfff3c4), 0.8F * ramp (0.55F, 0, norm (x - 0.2F, y - 0.22F)));
}

void
frond_paint_sunset (FrondBrush *brush)
{
  const float x = brush->x, y = brush->y + 0.3F;
  brush->color = get_evening_sky (x, fabsf (y));
  paint (brush, norm (x - 0.2F, y - 0.22F) - 0.12F, rgb (0xfffbe8));
  paint (brush, y - 0.2F * fabsf (x - 0.2F) - 0.1F * clouds (3 * x, 1) - 0.03F, rgb (0x8c3f86));
  paint (brush, y - 0.1F * fabsf (x - 0.3F) - 0.08F * clouds (4 * x, 8) + 0.01F, rgb (0x4a2d78));
  const float ripple = clouds (5 * x / (0.4F - y), 14 / (0.4F - MIN (y, 0)));
  const FrondPixel sea = mix (get_evening_sky (x + 0.2F * ripple, fabsf (y) + 0.12F * ripple),
                              rgb (0x0fa3b8), 0.2F - 1.3F * y + 0.4F * ripple);
  paint (brush, y, sea);
}

void
frond_paint_meadow (FrondBrush *brush)
{
  static const guint32 petals[] = { 0xe8322c, 0xffc926, 0xfdf8ee, 0x4f74e8, 0xf077b4, 0xff8a1f };
  const float x = brush->x, y = brush->y;
  brush->color = mix (rgb (0x1f7a3d), rgb (0xb4dc4a),
                      0.5F + clouds (2 * x, 2 * y) + 0.4F * noise (60 * x, 6 * y));
  /* Flowers of one colour grow together. */
  for (int layer = 0; layer < 3; layer++)
  {
    const float cell = 0.13F + 0.06F * (float) layer, shift = 0.37F * (float) layer + 2;
    const int i = (int) ((x + shift) / cell), j = (int) ((y + shift) / cell);
    const float middle_x = ((float) i + 0.4F + 0.2F * hash (i, j + 99)) * cell - shift;
    const float middle_y = ((float) j + 0.4F + 0.2F * hash (i + 99, j)) * cell - shift;
    const float radius = norm (x - middle_x, y - middle_y) / cell;
    const float angle = atan2f (y - middle_y, x - middle_x) + TURN * hash (j, i);
    const float kind = 3 + 7 * noise (1.3F * middle_x + 3, 1.3F * middle_y + 3) + hash (i, j);
    if (hash (i + layer, j - 7) < 0.3F)
      continue;
    paint (brush, (radius - 0.26F - 0.13F * fabsf (cosf (2.5F * angle))) * cell,
           shade (rgb (petals[(int) (kind + 6) % 6]), radius - 0.3F));
    paint (brush, (radius - 0.08F) * cell, rgb (0xf5b31d));
  }
}
