/* A rectangle of pixels with four floats each. Whoever passes one says what they mean. */
#pragma once

#include <string.h>

#include "base/error.h"

/* One pixel, as a vector that needs no special alignment. It may alias floats, but no other type:
 * with may_alias, passing it to a function crashes GCC 14 for arm64. */
typedef float FrondPixel __attribute__ ((vector_size (16), aligned (4)));

typedef struct
{
  int width, height;
  FrondPixel *pixels;
} FrondImage;

/* Zeroed memory for g_free(), on huge pages where the system has them. A failure is an error. */
gpointer frond_alloc (gsize count, gsize size, GError **error);

/* All zero. */
FrondImage *frond_image_new (int width, int height, GError **error);
/* For a caller that will write every pixel. */
FrondImage *frond_image_new_unset (int width, int height, GError **error);
FrondImage *frond_image_copy (const FrondImage *image, GError **error);
void frond_image_free (FrondImage *image);

/* Replaces negative, huge and undefined values, which feedback would spread everywhere. */
void frond_image_make_safe (FrondImage *image);

/* Turns @image upside down. */
void frond_image_flip (FrondImage *image);

static inline FrondPixel *
frond_image_row (const FrondImage *image, int y)
{
  return image->pixels + (gssize) y * image->width;
}

static inline gsize
frond_image_count (const FrondImage *image)
{
  return (gsize) image->width * (gsize) image->height;
}

typedef gint32 FrondPixelBits __attribute__ ((vector_size (16)));

/* Value by value; @b where either is not a number. */
static inline FrondPixel
frond_pixel_min (FrondPixel a, FrondPixel b)
{
  FrondPixelBits less = a < b;
  return (FrondPixel) (((FrondPixelBits) a & less) | ((FrondPixelBits) b & ~less));
}

/* Whether all its bits are zero. */
static inline gboolean
frond_pixel_is_empty (const FrondPixel *pixel)
{
  guint64 halves[2];
  memcpy (halves, pixel, sizeof halves);
  return (halves[0] | halves[1]) == 0;
}

/* The largest of the first three values. */
static inline float
frond_pixel_peak (FrondPixel p)
{
  float peak = MAX (p[0], p[1]);
  return MAX (peak, p[2]);
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC (FrondImage, frond_image_free)
