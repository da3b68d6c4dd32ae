#include "compile/copy.h"

/* A box needs some width to divide by. */
#define THINNEST (1.0 / 1024)
#define MAX_SLICES 16
#define MAX_TAPS 6
#define MAX_LAYER_TAPS 64

FrondBox
frond_copy_source_box (const FrondCopy *copy)
{
  if (copy->kernel == FROND_KERNEL_SHAPE)
    return (FrondBox) { -1, -1, 1, 1 };
  FrondBox box = { 0, 0, copy->source->width, copy->source->height };
  return frond_box_grow (box, copy->kernel == FROND_KERNEL_MASS ? -0.5 : 0.5);
}

FrondPoint
frond_copy_reach (const FrondCopy *copy)
{
  if (copy->kernel == FROND_KERNEL_MASS)
    return (FrondPoint) { 0.51 + copy->box.x / 2, 0.51 + copy->box.y / 2 };
  return (FrondPoint) { 1, 1 };
}

FrondBox
frond_copy_target_box (const FrondCopy *copy)
{
  FrondBox box = frond_box_transform (frond_copy_source_box (copy), copy->place);
  FrondPoint reach = frond_copy_reach (copy);
  return (FrondBox) { box.x0 - reach.x, box.y0 - reach.y, box.x1 + reach.x, box.y1 + reach.y };
}

double
frond_copy_cost (const FrondCopy *copy, const FrondSheet *target)
{
  FrondBox whole = frond_copy_target_box (copy);
  double area = frond_box_area (
      frond_box_intersect (whole, (FrondBox) { 0, 0, target->width, target->height }));
  if (copy->kernel != FROND_KERNEL_MASS)
    return area * MAX (copy->taps, 1);
  return area + 3.0 * copy->source->width * copy->source->height * area / frond_box_area (whole);
}

void
frond_copies_add_mass (GArray *copies, const FrondSheet *source, FrondAffine place, FrondPixel mul,
                       FrondPixel add)
{
  /* A long thin texel on a slant has a fat box. Slices along its length each have a thin one. */
  FrondPoint axis = frond_affine_major_axis (place);
  FrondPoint length = { place.a * axis.x + place.b * axis.y, place.c * axis.x + place.d * axis.y };
  double fat = MIN (fabs (length.x), fabs (length.y)) / MAX (2 * frond_affine_squeeze (place), 1);
  int slices = (int) CLAMP (ceil (fat - 0.25), 1, MAX_SLICES);

  FrondCopy copy = { .kernel = FROND_KERNEL_MASS, .source = source };
  copy.mul = mul / (float) slices;
  copy.add = add / (float) slices;
  copy.box.x = MAX ((fabs (place.a) + fabs (place.b)) / slices, THINNEST);
  copy.box.y = MAX ((fabs (place.c) + fabs (place.d)) / slices, THINNEST);
  for (int i = 0; i < slices; i++)
  {
    double along = (i + 0.5) / slices - 0.5;
    copy.place = place;
    copy.place.e += along * length.x;
    copy.place.f += along * length.y;
    g_array_append_val (copies, copy);
  }
}

static void
add_smooth (GArray *copies, const FrondSheet *source, FrondAffine place, FrondPixel mul)
{
  /* A pixel covers 1 / squeeze texels along the minor axis; a bilinear tap covers up to 2. */
  double span = 1 / frond_affine_squeeze (place);
  FrondCopy copy = { .kernel = FROND_KERNEL_SMOOTH, .source = source, .place = place, .mul = mul };
  copy.taps = (int) CLAMP (ceil (span / 2 - 0.01), 1, MAX_LAYER_TAPS);
  FrondPoint axis = frond_affine_major_axis (place);
  copy.stride = (FrondPoint) { -axis.y * span / copy.taps, axis.x * span / copy.taps };
  g_array_append_val (copies, copy);
}

void
frond_copies_add_values (GArray *copies, const FrondSheet *source, FrondAffine place,
                         FrondPixel mul)
{
  if (1 / frond_affine_squeeze (place) <= 2 * MAX_TAPS)
    add_smooth (copies, source, place, mul);
  else
    frond_copies_add_mass (copies, source, place, mul * (float) fabs (frond_affine_det (place)),
                           (FrondPixel) { 0 });
}

void
frond_copies_add_layer (GArray *copies, const FrondSheet *source, FrondAffine place, FrondPixel mul)
{
  /* Texels that are small both ways make one slice, and a hair is too faint for slices to show. */
  const double span = 1 / frond_affine_squeeze (place);
  if (frond_affine_stretch (place) < 0.45
      || !(span <= MAX (4 * MAX (source->width, source->height), 2 * MAX_TAPS)))
    frond_copies_add_mass (copies, source, place, mul * (float) fabs (frond_affine_det (place)),
                           (FrondPixel) { 0 });
  else
    add_smooth (copies, source, place, mul);
}
