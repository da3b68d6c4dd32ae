#include "backends/gl/quad.h"

/* Widens every range of texels, against rounding in the shader. */
#define SLACK 0.02

static void
store (float *values, double a, double b, double c, double d)
{
  values[0] = (float) a;
  values[1] = (float) b;
  values[2] = (float) c;
  values[3] = (float) d;
}

static void
set_transform (FrondQuad *quad, FrondAffine m)
{
  store (quad->matrix, m.a, m.b, m.c, m.d);
  quad->offset[0] = (float) m.e;
  quad->offset[1] = (float) m.f;
}

static void
set_outline (FrondQuad *quad, FrondAffine m)
{
  const double values[] = { m.e, m.f, m.a, m.c, m.b, m.d };
  for (int k = 0; k < 2; k++)
  {
    quad->corner[k] = (float) values[k];
    quad->side[k] = (float) values[2 + k];
    quad->other_side[k] = (float) values[4 + k];
  }
}

/* A rectangle along the copy's longer edge. Unlike the parallelogram itself, it still has an area
 * when the map is singular. It is cut down to the target, so that a deep zoom stays in range. */
static FrondAffine
find_outline (const FrondCopy *copy, const FrondSheet *target)
{
  FrondBox source = frond_copy_source_box (copy);
  FrondAffine edges = frond_affine_compose (copy->place, frond_box_frame (source));
  double angle = hypot (edges.a, edges.c) > hypot (edges.b, edges.d) ? atan2 (edges.c, edges.a)
                                                                     : atan2 (edges.d, edges.b);
  FrondAffine turn = frond_affine_place ((FrondPoint) { 0, 0 }, 1, 1, FROND_DEGREES (angle));
  FrondAffine unturn = frond_affine_invert (turn);

  FrondPoint r = frond_copy_reach (copy);
  FrondBox reach = frond_box_transform ((FrondBox) { -r.x, -r.y, r.x, r.y }, unturn);
  FrondBox box = frond_box_transform (source, frond_affine_compose (unturn, copy->place));
  box = (FrondBox) { box.x0 + reach.x0, box.y0 + reach.y0, box.x1 + reach.x1, box.y1 + reach.y1 };
  FrondBox whole = { -1, -1, target->width + 1, target->height + 1 };
  box = frond_box_intersect (frond_box_grow (box, 1.0 / 16), frond_box_transform (whole, unturn));
  return frond_box_is_empty (box) ? (FrondAffine) { 0 }
                                  : frond_affine_compose (turn, frond_box_frame (box));
}

/* Texel (i, j) touches a pixel when both |a i + b j + e - x| <= reach.x and the same holds for y.
 * Each way of solving that for j gives a valid range; this takes the narrowest. */
static void
set_rows (FrondQuad *quad, FrondAffine m, FrondPoint reach, const FrondSheet *source)
{
  double half = (source->width - 1) / 2.0, det = frond_affine_det (m);
  const double ranges[][4] = {
    { 0, 0, source->height / 2.0, source->height / 2.0 },
    { 1 / m.b, 0, -(m.e + m.a * half) / m.b, (reach.x + fabs (m.a) * half) / fabs (m.b) },
    { 0, 1 / m.d, -(m.f + m.c * half) / m.d, (reach.y + fabs (m.c) * half) / fabs (m.d) },
    { -m.c / det, m.a / det, (m.c * m.e - m.a * m.f) / det,
      (fabs (m.c) * reach.x + fabs (m.a) * reach.y) / fabs (det) },
  };
  const double *best = ranges[0];
  for (gsize k = 1; k < G_N_ELEMENTS (ranges); k++)
    if (ranges[k][3] < best[3])
      best = ranges[k];
  store (quad->rows, best[0], best[1], best[2], best[3] + SLACK);
}

/* The same for i, once j is known. */
static void
set_columns (FrondQuad *quad, FrondAffine m, FrondPoint reach, const FrondSheet *source)
{
  const double ranges[][5] = {
    { 0, 0, source->width / 2.0, source->width / 2.0, 0 },
    { 1 / m.a, 0, -m.e / m.a, reach.x / fabs (m.a), -m.b / m.a },
    { 0, 1 / m.c, -m.f / m.c, reach.y / fabs (m.c), -m.d / m.c },
  };
  const double *best = ranges[0];
  for (gsize k = 1; k < G_N_ELEMENTS (ranges); k++)
    if (ranges[k][3] < best[3])
      best = ranges[k];
  store (quad->columns, best[0], best[1], best[2], best[3] + SLACK);
  quad->extra[2] = (float) best[4];
}

static void
set_mass (FrondQuad *quad, const FrondCopy *copy)
{
  FrondAffine centers = frond_affine_compose (copy->place, frond_affine_shift (0.5, 0.5));
  set_transform (quad, frond_affine_compose (
                           frond_affine_shift (-copy->box.x / 2, -copy->box.y / 2), centers));
  store (quad->extra, copy->box.x, copy->box.y, 0, 0);

  /* The shader names a pixel by its corner. */
  FrondAffine to_corner = frond_affine_compose (frond_affine_shift (-0.5, -0.5), centers);
  set_rows (quad, to_corner, frond_copy_reach (copy), copy->source);
  set_columns (quad, to_corner, frond_copy_reach (copy), copy->source);
}

static void
set_smooth (FrondQuad *quad, const FrondCopy *copy)
{
  double x = 1.0 / copy->source->width, y = 1.0 / copy->source->height;
  double back = (copy->taps - 1) / 2.0;
  FrondAffine to_first = { x, 0, 0, y, -back * copy->stride.x * x, -back * copy->stride.y * y };
  set_transform (quad, frond_affine_compose (to_first, frond_affine_invert (copy->place)));
  store (quad->extra, copy->stride.x * x, copy->stride.y * y, copy->taps, 0);
}

FrondQuad
frond_quad_from_copy (const FrondCopy *copy, const FrondSheet *target)
{
  FrondQuad quad = { .mul = copy->mul, .add = copy->add };
  set_outline (&quad, find_outline (copy, target));
  switch (copy->kernel)
  {
  case FROND_KERNEL_MASS:
    set_mass (&quad, copy);
    break;
  case FROND_KERNEL_SMOOTH:
    set_smooth (&quad, copy);
    break;
  case FROND_KERNEL_SHAPE:
    set_transform (&quad, frond_affine_invert (copy->place));
    store (quad.extra, copy->shape, copy->thickness, 0, 0);
    break;
  }
  return quad;
}

FrondQuad
frond_quad_fill (const FrondSheet *target, FrondPixel value)
{
  FrondQuad quad = { .mul = value };
  set_outline (&quad, frond_affine_scale (target->width, target->height));
  return quad;
}
