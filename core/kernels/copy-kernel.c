/* The three kernels of FrondKernel. Where the GPU gathers mass into a pixel, the CPU scatters it
 * from each texel: the sums are the same, and empty texels cost almost nothing. */
#include "kernels/level.h"

#define SHARED static inline
#define sqrt sqrtf
#define abs fabsf
#define max(a, b) MAX (a, b)
#define clamp(x, low, high) CLAMP (x, low, high)
#include "shape.glsl"
#undef sqrt
#undef abs

G_STATIC_ASSERT (SHAPE_DISC == FROND_SOURCE_DISC && SHAPE_RING == FROND_SOURCE_RING
                 && SHAPE_SQUARE == FROND_SOURCE_SQUARE);

#define CHUNK 64

typedef struct
{
  int first, end;
} Span;

/* The part of @span where @low <= slope * i + start <= @high. */
ALWAYS_INLINE Span
narrow (Span span, double slope, double start, double low, double high)
{
  if (fabs (slope) < 1e-12)
    return start >= low && start <= high ? span : (Span) { 0, 0 };
  double p = (low - start) / slope, q = (high - start) / slope;
  double first = ceil (MIN (p, q)), end = floor (MAX (p, q)) + 1;
  return (Span) { (int) CLAMP (first, span.first, span.end),
                  (int) CLAMP (end, span.first, span.end) };
}

/* The i in @span for which @m takes (i, @j) into @box. */
ALWAYS_INLINE Span
narrow_to_box (Span span, FrondAffine m, int j, FrondBox box)
{
  span = narrow (span, m.a, m.b * j + m.e, box.x0, box.x1);
  return narrow (span, m.c, m.d * j + m.f, box.y0, box.y1);
}

ALWAYS_INLINE FrondPixel *
band_row (const FrondBand *band, int y)
{
  return band->first + (gssize) (y - band->top) * band->stride;
}

ALWAYS_INLINE Reals
at_most_one (Reals x)
{
  Ints over = x > 1;
  return (Reals) (((Ints) x & ~over) | ((Ints) ((Reals) { 0 } + 1) & over));
}

/* Boxes of at most a pixel, which touch at most four. @corner is the first texel's, measured from
 * the band's padded corner so that it is never negative. */
static void
scatter_small (const FrondCopy *copy, const FrondBand *band, const FrondPixel *texels, int count,
               FrondPoint corner)
{
  const FrondPixel mul = copy->mul, add = copy->add;
  const gssize stride = band->stride;
  FrondPixel *origin = band->first - FROND_BAND_PAD * (stride + 1);
  const float per_x = (float) (1 / copy->box.x), per_y = (float) (1 / copy->box.y);
  Reals ramp;
  for (int lane = 0; lane < LANES; lane++)
    ramp[lane] = (float) lane;

  for (int start = 0; start < count; start += LANES)
  {
    int lanes = MIN (LANES, count - start);
    Reals i = ramp + (float) start;
    Reals x = (float) corner.x + (float) copy->place.a * i;
    Reals y = (float) corner.y + (float) copy->place.c * i;
    Ints valid = ramp < (float) lanes;
    Ints column = __builtin_convertvector ((Reals) ((Ints) x & valid), Ints);
    Ints row = __builtin_convertvector ((Reals) ((Ints) y & valid), Ints);
    Reals left = at_most_one ((__builtin_convertvector (column + 1, Reals) - x) * per_x);
    Reals lower = at_most_one ((__builtin_convertvector (row + 1, Reals) - y) * per_y);
    Ints index = row * (int) stride + column;

    for (int lane = 0; lane < lanes; lane++)
    {
      const FrondPixel *texel = &texels[start + lane];
      if (frond_pixel_is_empty (texel))
        continue;
      FrondPixel mass = mul * *texel + add * (*texel)[3];
      FrondPixel low = mass * lower[lane], high = mass * (1 - lower[lane]);
      FrondPixel *at = origin + index[lane];
      at[0] += low * left[lane];
      at[1] += low * (1 - left[lane]);
      at[stride] += high * left[lane];
      at[stride + 1] += high * (1 - left[lane]);
    }
  }
}

/* Boxes of any size. @corner is the first texel's, in pixels. */
static void
scatter_large (const FrondCopy *copy, const FrondBand *band, const FrondPixel *texels, int count,
               FrondPoint corner)
{
  const float per_area = (float) (1 / (copy->box.x * copy->box.y));
  const FrondBox whole = { 0, band->top, band->width, band->bottom };
  for (int i = 0; i < count; i++)
  {
    if (frond_pixel_is_empty (&texels[i]))
      continue;
    FrondPixel density = (copy->mul * texels[i] + copy->add * texels[i][3]) * per_area;
    double x0 = corner.x + copy->place.a * i, y0 = corner.y + copy->place.c * i;
    FrondBox box =
        frond_box_intersect ((FrondBox) { x0, y0, x0 + copy->box.x, y0 + copy->box.y }, whole);
    for (int y = (int) box.y0; y < box.y1; y++)
    {
      FrondPixel *row = band_row (band, y);
      FrondPixel strip = density * (float) (MIN (y + 1, box.y1) - MAX (y, box.y0));
      for (int x = (int) box.x0; x < box.x1; x++)
        row[x] += strip * (float) (MIN (x + 1, box.x1) - MAX (x, box.x0));
    }
  }
}

static void
copy_mass (const FrondCopy *copy, const FrondBand *band)
{
  const FrondCpuSheet *source = (const FrondCpuSheet *) copy->source;
  FrondAffine corners = frond_affine_compose (copy->place, frond_affine_shift (0.5, 0.5));
  corners.e -= copy->box.x / 2;
  corners.f -= copy->box.y / 2;
  const FrondBox touching = { -copy->box.x, band->top - copy->box.y, band->width, band->bottom };
  const gboolean small = copy->box.x <= 1.0001 && copy->box.y <= 1.0001;

  for (int j = 0; j < source->size.height; j++)
  {
    Span span = narrow_to_box ((Span) { 0, source->size.width }, corners, j, touching);
    const FrondPixel *texels = source->pixels + (gssize) j * source->size.width;
    while (span.first < span.end && frond_pixel_is_empty (&texels[span.first]))
      span.first++;
    while (span.first < span.end && frond_pixel_is_empty (&texels[span.end - 1]))
      span.end--;
    if (span.first >= span.end)
      continue;
    FrondPoint corner = frond_affine_apply (corners, (FrondPoint) { span.first, j });
    if (small)
      scatter_small (
          copy, band, texels + span.first, span.end - span.first,
          (FrondPoint) { corner.x + FROND_BAND_PAD, corner.y - band->top + FROND_BAND_PAD });
    else
      scatter_large (copy, band, texels + span.first, span.end - span.first, corner);
  }
}

ALWAYS_INLINE FrondPixel
texel_or_zero (const FrondCpuSheet *source, int x, int y)
{
  if (x < 0 || y < 0 || x >= source->size.width || y >= source->size.height)
    return (FrondPixel) { 0 };
  return source->pixels[(gssize) y * source->size.width + x];
}

/* Adds a row of bilinear taps. @start is the first, with texel centres at whole numbers. */
static void
add_taps (const FrondCpuSheet *source, FrondPoint start, FrondPoint step, FrondPixel mul,
          FrondPixel *pixels, int count)
{
  const int width = source->size.width, height = source->size.height;
  /* The shift keeps the coordinates positive, where truncating is flooring. */
  const float x0 = (float) start.x + 2, y0 = (float) start.y + 2;
  const float dx = (float) step.x, dy = (float) step.y;
  for (int i = 0; i < count; i++)
  {
    float x = x0 + dx * (float) i, y = y0 + dy * (float) i;
    int column = (int) x, row = (int) y;
    float u = x - (float) column, v = y - (float) row;
    column -= 2;
    row -= 2;
    FrondPixel p, q, r, s;
    if (G_LIKELY ((guint) column < (guint) width - 1 && (guint) row < (guint) height - 1))
    {
      const FrondPixel *at = source->pixels + (gssize) row * width + column;
      p = at[0], q = at[1], r = at[width], s = at[width + 1];
    }
    else
    {
      p = texel_or_zero (source, column, row), q = texel_or_zero (source, column + 1, row);
      r = texel_or_zero (source, column, row + 1), s = texel_or_zero (source, column + 1, row + 1);
    }
    FrondPixel low = p + (q - p) * u, high = r + (s - r) * u;
    pixels[i] += mul * (low + (high - low) * v);
  }
}

static void
copy_smooth (const FrondCopy *copy, const FrondBand *band)
{
  const FrondCpuSheet *source = (const FrondCpuSheet *) copy->source;
  const FrondBox readable = { -1, -1, source->size.width, source->size.height };
  FrondAffine back =
      frond_affine_compose (frond_affine_invert (copy->place), frond_affine_shift (0.5, 0.5));
  for (int tap = 0; tap < copy->taps; tap++)
  {
    double along = tap - (copy->taps - 1) / 2.0;
    FrondAffine m = back;
    m.e += along * copy->stride.x - 0.5;
    m.f += along * copy->stride.y - 0.5;
    for (int y = band->top; y < band->bottom; y++)
    {
      Span span = narrow_to_box ((Span) { 0, band->width }, m, y, readable);
      add_taps (source, frond_affine_apply (m, (FrondPoint) { span.first, y }),
                (FrondPoint) { m.a, m.c }, copy->mul / (float) copy->taps,
                band_row (band, y) + span.first, span.end - span.first);
    }
  }
}

/* With @shape constant and the count fixed, the compiler vectorises the first loop. */
ALWAYS_INLINE void
add_shape (const FrondCopy *copy, int shape, FrondAffine m, FrondPoint start, FrondPixel *pixels,
           int count)
{
  const float a = (float) m.a, b = (float) m.b, c = (float) m.c, d = (float) m.d;
  const float x0 = (float) start.x, y0 = (float) start.y, thickness = copy->thickness;
  float inner[CHUNK], outer[CHUNK];
  for (int i = 0; i < CHUNK; i++)
  {
    float x = x0 + a * (float) i, y = y0 + c * (float) i;
    float depth = shape_depth (shape, thickness, x, y);
    float cover = shape_cover (shape, thickness, x, y, a, b, c, d);
    outer[i] = cover * MIN (depth, 1);
    inner[i] = cover - outer[i];
  }
  const FrondPixel mul = copy->mul, add = copy->add;
  for (int i = 0; i < count; i++)
    pixels[i] += mul * inner[i] + add * outer[i];
}

static void
copy_shape (const FrondCopy *copy, const FrondBand *band)
{
  FrondAffine m =
      frond_affine_compose (frond_affine_invert (copy->place), frond_affine_shift (0.5, 0.5));
  FrondBox box = frond_box_grow ((FrondBox) { -1, -1, 1, 1 }, frond_affine_stretch (m));
  for (int y = band->top; y < band->bottom; y++)
  {
    Span span = narrow_to_box ((Span) { 0, band->width }, m, y, box);
    for (int x = span.first; x < span.end; x += CHUNK)
    {
      FrondPoint start = frond_affine_apply (m, (FrondPoint) { x, y });
      FrondPixel *pixels = band_row (band, y) + x;
      int count = MIN (CHUNK, span.end - x);
      if (copy->shape == FROND_SOURCE_DISC)
        add_shape (copy, SHAPE_DISC, m, start, pixels, count);
      else if (copy->shape == FROND_SOURCE_RING)
        add_shape (copy, SHAPE_RING, m, start, pixels, count);
      else
        add_shape (copy, SHAPE_SQUARE, m, start, pixels, count);
    }
  }
}

void
AT_LEVEL (frond_copy) (const FrondCopy *copy, const FrondBand *band)
{
  if (copy->kernel == FROND_KERNEL_MASS)
    copy_mass (copy, band);
  else if (copy->kernel == FROND_KERNEL_SMOOTH)
    copy_smooth (copy, band);
  else
    copy_shape (copy, band);
}
