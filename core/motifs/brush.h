/* What the motifs are painted with, one pixel at a time. The picture runs from -1 to 1 each way,
 * with y up, and a shape is its signed distance, negative inside. */
#pragma once

#include <math.h>

#include "base/image.h"

#define TURN ((float) (2 * G_PI))

typedef struct
{
  float x, y;
  float pixel;      /* its width */
  FrondPixel color; /* so far, times alpha */
} FrondBrush;

static inline FrondPixel
rgb (guint32 hex)
{
  return (FrondPixel) { (float) (hex >> 16), (float) (hex >> 8 & 255), (float) (hex & 255), 255 }
         / 255;
}

static inline float
unit (float x)
{
  return x > 0 ? MIN (x, 1) : 0;
}

/* Rises smoothly from 0 at @from to 1 at @to. */
static inline float
ramp (float from, float to, float x)
{
  const float t = unit ((x - from) / (to - from));
  return t * t * (3 - 2 * t);
}

static inline FrondPixel
mix (FrondPixel a, FrondPixel b, float t)
{
  return a + (b - a) * unit (t);
}

/* Towards white above 0, and towards black below. */
static inline FrondPixel
shade (FrondPixel color, float light)
{
  return mix (color, rgb (light > 0 ? 0xffffff : 0), fabsf (light));
}

static inline float
norm (float x, float y)
{
  return sqrtf (x * x + y * y);
}

/* The distance from @x to the nearest multiple of @period, with its sign. */
static inline float
repeat (float x, float period)
{
  return x - period * floorf (x / period + 0.5F);
}

/* The distance from (@x, @y) to a line from the origin to (@to_x, @to_y). */
static inline float
to_line (float x, float y, float to_x, float to_y)
{
  const float t = unit ((x * to_x + y * to_y) / (to_x * to_x + to_y * to_y));
  return norm (x - t * to_x, y - t * to_y);
}

/* From 0 to 1, the same on every system. */
static inline float
hash (int i, int j)
{
  guint32 h = (guint32) i * 0x9e3779b1U ^ (guint32) j * 0x85ebca77U;
  h = (h ^ h >> 15) * 0x2c1b3c6dU;
  h = (h ^ h >> 13) * 0x297a2d39U;
  return (float) (h >> 8) / (1 << 24);
}

/* Smooth, from -1/2 to 1/2. */
static inline float
noise (float x, float y)
{
  const int i = (int) floorf (x), j = (int) floorf (y);
  const float u = ramp (0, 1, x - (float) i), v = ramp (0, 1, y - (float) j);
  const float low = hash (i, j) * (1 - u) + hash (i + 1, j) * u;
  return low + (hash (i, j + 1) * (1 - u) + hash (i + 1, j + 1) * u - low) * v - 0.5F;
}

static inline float
cover (const FrondBrush *brush, float distance)
{
  return unit (0.5F - distance / brush->pixel);
}

/* The same for a line, which fades where it is thinner than a pixel. */
static inline float
stroke (const FrondBrush *brush, float distance, float half_width)
{
  return cover (brush, distance - half_width) - cover (brush, distance + half_width);
}

static inline void
paint (FrondBrush *brush, float distance, FrondPixel color)
{
  brush->color = mix (brush->color, color, cover (brush, distance));
}

/* Darkens what has been painted, within @reach of a shape that is about to cover it. */
static inline void
cast_shadow (FrondBrush *brush, float distance, float reach, float depth)
{
  const float keep = 1 - depth * ramp (reach, -reach / 2, distance);
  brush->color *= (FrondPixel) { keep, keep, keep, 1 };
}

/* The brush as a smaller picture sees it: one whose origin is at (@x, @y), turned anticlockwise. */
static inline FrondBrush
enter (const FrondBrush *brush, float x, float y, float size, float angle)
{
  const float c = cosf (angle) / size, s = sinf (angle) / size, u = brush->x - x, v = brush->y - y;
  return (FrondBrush) { c * u + s * v, c * v - s * u, brush->pixel / size, brush->color };
}

void frond_paint_leaf (FrondBrush *brush);
void frond_paint_maple (FrondBrush *brush);
void frond_paint_daisy (FrondBrush *brush);
void frond_paint_blossom (FrondBrush *brush);
void frond_paint_twig (FrondBrush *brush);
void frond_paint_frame (FrondBrush *brush);
void frond_paint_dial (FrondBrush *brush);
void frond_paint_pearl (FrondBrush *brush);
void frond_paint_paisley (FrondBrush *brush);
void frond_paint_sunset (FrondBrush *brush);
void frond_paint_meadow (FrondBrush *brush);
