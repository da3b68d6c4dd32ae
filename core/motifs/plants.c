/* Leaves and flowers. Each stem begins in the middle of the lower edge. */
#include "motifs/brush.h"

/* A blade from the origin to (0, 1). @edge is the colour at its rim. */
static void
paint_blade (FrondBrush *brush, float width, FrondPixel middle, FrondPixel edge)
{
  const float t = unit (brush->y), x = brush->x - 0.05F * t * (1 - t), side = fabsf (x);
  if (side > width + 0.05F || fabsf (brush->y - 0.5F) > 0.55F)
    return;
  const float rib = (t - 0.9F * side + 0.7F * side * side) * 9 + (x > 0 ? 0.4F : 0);
  const float tooth = rib * 2 - floorf (rib * 2);
  const float half = width * 3.05F * powf (t, 0.75F) * powf (1 - t, 1.05F)
                     * (1 - 0.05F * ramp (0.08F, 0.3F, t) * (1 - tooth) * ramp (0, 0.15F, tooth));
  const float to_vein = fabsf (repeat (rib, 1)) / 12;
  FrondPixel color = mix (middle, edge, 0.75F * side / (half + 0.01F) + 0.25F * t);
  color = shade (color, (x > 0 ? -0.09F : 0.03F)
                            + 0.1F * repeat (rib + 0.5F, 1) * ramp (0, 0.02F, to_vein)
                            + 0.05F * noise (70 * x, 70 * t));
  const FrondPixel pale = mix (middle, rgb (0xf4f6c0), 0.55F);
  color = mix (color, pale, 0.7F * stroke (brush, to_vein, 0.003F * (1.1F - side / width)));
  color = mix (color, pale, stroke (brush, side, 0.009F * (1.05F - t)));
  paint (brush, MAX ((side - half) * 0.8F, fabsf (brush->y - 0.5F) - 0.5F), color);
}

void
frond_paint_leaf (FrondBrush *brush)
{
  paint (brush, to_line (brush->x, brush->y + 0.98F, 0, 0.45F) - 0.018F, rgb (0x6f8a35));
  FrondBrush blade = enter (brush, 0, -0.62F, 1.6F, 0);
  paint_blade (&blade, 0.3F, rgb (0x8fc43f), rgb (0x237a3b));
  brush->color = blade.color;
}

void
frond_paint_maple (FrondBrush *brush)
{
  static const float angles[] = { 0, 0.78F, 1.62F, 2.4F },
                     lengths[] = { 1.26F, 1.1F, 0.84F, 0.42F };
  const float x = fabsf (brush->x), y = brush->y + 0.28F, radius = norm (x, y);
  const float angle = atan2f (x, y);
  float outline = 1, veins = 0, fold = 0;
  for (gsize k = 0; k < G_N_ELEMENTS (angles); k++)
  {
    const float across = radius * sinf (angle - angles[k]) / lengths[k];
    const float t = radius * cosf (angle - angles[k]) / lengths[k], side = fabsf (across);
    const float rib = (t - 1.1F * side) * 6, tooth = rib - floorf (rib);
    const float half = 0.8F * unit (t) * powf (unit (1 - t), 0.95F) * 1.08F
                       + 0.045F * ramp (0.35F, 0.5F, t) * ramp (1, 0.8F, t) * (tooth - 0.6F);
    const float distance = MAX (side - half, MAX (t - 1, -t)) * lengths[k] * 0.8F;
    if (t > 0 && side < 0.43F * t)
    {
      veins = MAX (stroke (brush, side * lengths[k], 0.011F * (1.05F - t)),
                   0.6F * stroke (brush, fabsf (repeat (rib, 1)) / 9, 0.003F));
      fold = across > 0 ? 0.03F : -0.05F;
    }
    outline = MIN (outline, distance);
  }
  paint (brush, to_line (brush->x, brush->y + 0.98F, 0, 0.72F) - 0.017F, rgb (0x9a3a22));
  const float age = radius * 0.85F + 0.3F * noise (3 * brush->x + 7, 3 * y)
                    + 0.1F * noise (14 * brush->x, 14 * y);
  FrondPixel color = mix (rgb (0xf9c23c), rgb (0xf2701e), 2 * age);
  color = shade (mix (color, rgb (0xc21f25), 2 * age - 0.9F), brush->x > 0 ? fold : -fold);
  paint (brush, MIN (outline, radius - 0.12F), mix (color, rgb (0xffe08a), 0.7F * veins));
}

static void
paint_daisy_petals (FrondBrush *brush, int ring, float length, FrondPixel base)
{
  const float radius = norm (brush->x, brush->y), step = TURN / 13;
  const float angle = atan2f (brush->x, brush->y) + (float) ring * step / 2;
  const int petal = ((int) floorf (angle / step + 0.5F) + 13) % 13;
  const float t = radius / (length * (0.93F + 0.07F * hash (petal, ring)));
  const float across = radius * repeat (angle, step);
  const float distance = (norm (across / 0.135F, (t - 0.58F) / 0.42F) - 1) * 0.135F;
  cast_shadow (brush, distance, 0.05F, 0.22F);
  paint (brush, distance,
         shade (mix (base, rgb (0xfffdf8), ramp (0.2F, 0.8F, t)),
                -0.035F * (1 + cosf (across * 95)) * ramp (1, 0.5F, t)));
}

/* Florets on the two spirals of a sunflower. */
static void
paint_daisy_heart (FrondBrush *brush)
{
  const float radius = norm (brush->x, brush->y) / 0.27F;
  const float turns = atan2f (brush->y, brush->x) / TURN, out = sqrtf (radius) * 9;
  const float floret =
      norm (repeat (13 * turns + out * 1.3F, 1), repeat (21 * turns - out * 0.8F, 1));
  const FrondPixel color = mix (rgb (0xffd83a), rgb (0xe88a12), radius * radius);
  cast_shadow (brush, (radius - 1) * 0.27F, 0.06F, 0.3F);
  paint (brush, (radius - 1) * 0.27F,
         shade (color, (0.16F - 0.5F * floret) * ramp (0, 0.3F, radius)
                           * ramp (0.05F, 0.01F, brush->pixel)));
}

void
frond_paint_daisy (FrondBrush *brush)
{
  paint_daisy_petals (brush, 0, 0.99F, rgb (0xd9b8dc));
  paint_daisy_petals (brush, 1, 0.93F, rgb (0xeedcec));
  if (norm (brush->x, brush->y) < 0.4F)
    paint_daisy_heart (brush);
}

void
frond_paint_blossom (FrondBrush *brush)
{
  const float radius = norm (brush->x, brush->y), angle = atan2f (brush->x, brush->y);
  /* Each petal lies on its neighbour, all the way round. */
  for (int k = 0; k < 2; k++)
  {
    const float off = repeat (angle - TURN / 10, TURN / 5) + (k ? -TURN : TURN) / 10;
    const float x = radius * sinf (off), y = radius * cosf (off);
    const float notch = 0.1F * unit (1 - fabsf (x) / 0.13F) * ramp (0.5F, 0.9F, y);
    const float distance =
        (norm (x / (0.27F + 0.17F * y), (y - 0.51F) / 0.5F) - 1) * 0.4F + notch * 0.8F;
    FrondPixel color = mix (rgb (0xe4487f), rgb (0xfbb3cb), ramp (0.02F, 0.45F, radius));
    color = mix (color, rgb (0xffeef3), ramp (0.35F, 1, radius));
    cast_shadow (brush, distance, 0.05F, 0.16F * ramp (0.05F, 0.3F, radius));
    paint (brush, distance, shade (color, 0.05F * noise (38 * off, 2 * radius) - 0.01F));
  }
  const float step = TURN / 17, across = radius * repeat (angle, step);
  const float length = 0.27F + 0.14F * hash (((int) floorf (angle / step + 0.5F) + 17) % 17, 5);
  paint (brush, MAX (fabsf (across) - 0.006F, radius - length), rgb (0xb52a5e));
  paint (brush, norm (across, radius - length) - 0.026F, rgb (0xf7b833));
  paint (brush, radius - 0.07F, mix (rgb (0xe9d96a), rgb (0xb52a5e), radius / 0.09F));
}

/* The wood ends at (0, 0.9), 0.7 times as thick as it begins. */
void
frond_paint_twig (FrondBrush *brush)
{
  static const float leaves[][4] = { { 0.2F, -1.05F, 0.72F }, { 0.55F, 1, 0.66F } };
  for (gsize k = 0; k < G_N_ELEMENTS (leaves); k++)
  {
    FrondBrush blade = enter (brush, 0, leaves[k][0], leaves[k][2], leaves[k][1]);
    paint_blade (&blade, 0.26F, rgb (0xa5cf45), rgb (0x35893c));
    brush->color = blade.color;
  }
  const float t = unit ((brush->y + 0.88F) / 1.78F), half = 0.11F * (1 - 0.3F * t);
  const float x = brush->x - 0.035F * sinf (TURN * t) * sinf (TURN * t / 2);
  const FrondPixel bark = mix (rgb (0x7a5638), rgb (0x412a1c), powf (fabsf (x / half + 0.2F), 2));
  paint (brush, to_line (x, brush->y + 0.88F, 0, 1.78F) - half,
         shade (bark, 0.2F * noise (9 * x / half, 7 * brush->y) - 0.03F));
}
