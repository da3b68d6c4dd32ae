/* Things that people make. The frame and the dial are open in the middle, for a Droste picture. */
#include "motifs/brush.h"

static FrondPixel
gild (float light)
{
  const FrondPixel low = mix (rgb (0x3d2408), rgb (0xc08f2e), 1 + light);
  return mix (low, rgb (0xfff0b8), light);
}

/* A half-round moulding between two distances from the middle. @facing is 1 where its outer side is
 * lit, and -1 where its inner side is. */
static void
paint_moulding (FrondBrush *brush, float out, float from, float to, float facing)
{
  const float t = CLAMP ((2 * out - from - to) / (to - from), -1, 1);
  paint (brush, MAX (from - out, out - to), gild (0.55F * t * facing + 0.55F - 1.1F * t * t));
}

/* The opening is 0.74 of the whole. */
void
frond_paint_frame (FrondBrush *brush)
{
  const gboolean upright = fabsf (brush->x) > fabsf (brush->y);
  const float out = fabsf (upright ? brush->x : brush->y), along = upright ? brush->y : brush->x;
  const float facing = upright ? -0.6F * copysignf (1, brush->x) : copysignf (1, brush->y);
  if (out < 0.7F)
    return;
  const float vine = (out - 0.865F) - 0.022F * sinf (along * TURN / 0.2F);
  FrondPixel ground =
      shade (rgb (0x14444e), -0.15F * facing - 0.5F * ramp (0.02F, 0.07F, fabsf (out - 0.865F)));
  ground = mix (ground, gild (0.35F), stroke (brush, fabsf (vine) * 0.85F, 0.004F));
  const float swing = sinf (along * TURN / 0.2F) > 0 ? -0.016F : 0.016F;
  ground = mix (ground, gild (0.55F),
                cover (brush, norm (repeat (along - 0.05F, 0.1F), out - 0.865F - swing) - 0.011F));
  paint (brush, MAX (0.745F - out, out - 0.995F), ground);
  paint_moulding (brush, out, 0.74F, 0.77F, facing);
  paint (brush, fabsf (out - 0.79F) - 0.021F, gild (-0.7F));
  const float bead_x = repeat (along, 0.0395F), bead = norm (bead_x, out - 0.79F);
  paint (brush, bead - 0.019F, gild (0.9F - 70 * norm (bead_x, out - 0.79F - 0.006F * facing)));
  paint_moulding (brush, out, 0.92F, 0.945F, facing);
  paint_moulding (brush, out, 0.943F, 1, facing);
}

/* Returns how much of the pixel a Roman numeral covers. It is centred, and 2 high. */
static float
write_numeral (const FrondBrush *brush, const char *text)
{
  float width = 0, ink = 0;
  for (const char *c = text; *c; c++)
    width += *c == 'I' ? 0.52F : 1.15F;
  const float y = brush->y;
  if (fabsf (y) > 1.1F + brush->pixel || fabsf (brush->x) > width / 2 + 0.2F + brush->pixel)
    return 0;
  float x = brush->x + width / 2;
  for (const char *c = text; *c; x -= *c++ == 'I' ? 0.52F : 1.15F)
  {
    const float thick = *c == 'I'   ? 0.26F
                        : *c == 'V' ? 0.575F - 0.18F * (y + 1)
                                    : 0.575F - 0.34F * y;
    ink = MAX (ink, stroke (brush, fabsf (x - thick), 0.13F));
    ink = MAX (ink, *c == 'I' ? 0 : stroke (brush, fabsf (x - 1.15F + thick), 0.04F));
  }
  ink = MAX (ink, stroke (brush, fabsf (fabsf (y) - 0.96F), 0.04F)
                      * cover (brush, fabsf (brush->x) - width / 2 - 0.06F));
  return ink * cover (brush, fabsf (y) - 1);
}

/* The opening is 0.6 of the whole. */
void
frond_paint_dial (FrondBrush *brush)
{
  static const char *const hours[] = { "XII", "I",   "II",   "III", "IV", "V",
                                       "VI",  "VII", "VIII", "IX",  "X",  "XI" };
  const float radius = norm (brush->x, brush->y), angle = atan2f (brush->x, brush->y);
  if (fabsf (radius - 0.8F) > 0.25F)
    return;
  const int hour = ((int) floorf (angle / TURN * 12 + 0.5F) + 12) % 12;
  const float off = repeat (angle, TURN / 12);
  const FrondBrush letters = { radius * sinf (off) / 0.08F, (radius * cosf (off) - 0.745F) / 0.08F,
                               brush->pixel / 0.08F };
  float ink = write_numeral (&letters, hours[hour]);
  ink = MAX (ink, stroke (brush, fabsf (fabsf (radius - 0.88F) - 0.02F), 0.002F));
  ink = MAX (ink, stroke (brush, fabsf (radius * repeat (angle, TURN / 60)),
                          fabsf (off) < TURN / 120 ? 0.009F : 0.003F)
                      * cover (brush, fabsf (radius - 0.88F) - 0.02F));
  const FrondPixel enamel =
      mix (rgb (0xfbf4e2), rgb (0xd8c7a0), ramp (0.09F, 0.19F, fabsf (radius - 0.77F)));
  paint (brush, fabsf (radius - 0.79F) - 0.17F, mix (enamel, rgb (0x20222e), ink));
  paint_moulding (brush, radius, 0.6F, 0.635F, cosf (angle + 0.6F));
  paint_moulding (brush, radius, 0.925F, 0.995F, cosf (angle + 0.6F));
}

void
frond_paint_pearl (FrondBrush *brush)
{
  const float x = brush->x / 0.99F, y = brush->y / 0.99F, radius = norm (x, y);
  const float z = sqrtf (unit (1 - radius * radius)), light = -0.35F * x + 0.45F * y + 0.82F * z;
  FrondPixel color = mix (rgb (0x8d7f9c), rgb (0xe9d3d6), ramp (-0.1F, 0.7F, light));
  color = mix (color, rgb (0xfdf6ec), ramp (0.6F, 1, light));
  color = mix (color, rgb (0xbfe6e2), 0.6F * ramp (0.55F, 0.1F, z) * ramp (0.6F, -0.3F, light));
  paint (brush, (radius - 1) * 0.99F,
         shade (color, ramp (0.22F, 0.08F, norm (x + 0.33F, y - 0.42F))));
}

/* The drop is a chain of discs that shrink along a curl. Returns the distance to it. */
static float
measure_drop (float x, float y)
{
  float distance = 2;
  FrondPixel last = { 0 };
  for (int k = 0; k <= 20; k++)
  {
    const float t = (float) k / 20, s = 1 - t;
    /* A Bezier curve, with the discs' radius as its third value. */
    const FrondPixel next = s * s * s * (FrondPixel) { 0, -0.4F, 0.58F }
                            + 3 * s * s * t * (FrondPixel) { -0.2F, 0.3F, 0.42F }
                            + 3 * s * t * t * (FrondPixel) { 0.05F, 1.15F, 0.07F }
                            + t * t * t * (FrondPixel) { 0.62F, 0.62F, 0.015F };
    const FrondPixel step = next - last;
    const float length = norm (step[0], step[1]);
    const float ahead = ((x - last[0]) * step[0] + (y - last[1]) * step[1]) / length;
    const float aside = fabsf ((x - last[0]) * step[1] - (y - last[1]) * step[0]) / length;
    const float slope = CLAMP (step[2] / length, -0.9F, 0.9F);
    const FrondPixel disc =
        last + step * unit ((ahead + aside * slope / sqrtf (1 - slope * slope)) / length);
    if (k > 0)
      distance = fminf (distance, norm (x - disc[0], y - disc[1]) - disc[2]);
    last = next;
  }
  return distance;
}

void
frond_paint_paisley (FrondBrush *brush)
{
  static const struct
  {
    float depth;
    guint32 color;
  } bands[] = { { 0, 0xf6e7c6 },     { 0.018F, 0xc8372d }, { 0.125F, 0xf6e7c6 },
                { 0.14F, 0xe9a23b }, { 0.185F, 0x1c2a52 }, { 0.2F, 0x15808a } };
  if (fabsf (brush->x) > 0.7F)
    return;
  const float distance = measure_drop (brush->x, brush->y);
  for (gsize k = 0; k < G_N_ELEMENTS (bands); k++)
    paint (brush, distance + bands[k].depth, rgb (bands[k].color));
  const float radius = norm (brush->x, brush->y + 0.4F), angle = atan2f (brush->x, brush->y + 0.4F);
  /* Dots go round the belly by angle, and up the neck by height. */
  const float gap =
      brush->y < -0.4F ? 0.51F * repeat (angle, TURN / 28) : repeat (brush->y + 0.4F, 0.11F);
  paint (brush, MAX (norm (gap, distance + 0.071F) - 0.027F, brush->y - 0.56F), rgb (0xf6e7c6));
  const float petal = norm (radius * repeat (angle, TURN / 10) / 0.058F, (radius - 0.2F) / 0.125F);
  paint (brush, (petal - 1) * 0.058F, rgb (0xf6e7c6));
  paint (brush, (petal - 0.55F) * 0.058F, rgb (0xc8372d));
  paint (brush, radius - 0.085F, rgb (0x1c2a52));
  paint (brush, radius - 0.06F, rgb (0xe9a23b));
  for (int k = 0; k < 3; k++)
    paint (brush,
           norm (brush->x + 0.085F - 0.008F * (float) (k * k), brush->y - 0.03F - 0.13F * (float) k)
               - 0.05F + 0.014F * (float) k,
           rgb (0xf6e7c6));
}
