#include "base/image.h"

#ifdef __linux__
#include <sys/mman.h>
#endif

#define HUGE_PAGE ((gsize) 2 << 20)

static gpointer
allocate (gsize count, gsize size, gboolean zeroed, GError **error)
{
  char *memory = (zeroed ? g_try_malloc0_n : g_try_malloc_n) (MAX (count, 1), size);
  if (!memory)
  {
    frond_fail (error, FROND_ERROR_MEMORY, _ ("not enough memory: %.0f MiB more are needed"),
                (double) count * (double) size / (1 << 20));
    return NULL;
  }
#ifdef MADV_HUGEPAGE
  /* Scattered writes into a histogram otherwise spend their time on TLB misses. */
  if (count * size >= 2 * HUGE_PAGE)
  {
    gsize skip = -(gsize) memory % HUGE_PAGE;
    madvise (memory + skip, (count * size - skip) / HUGE_PAGE * HUGE_PAGE, MADV_HUGEPAGE);
  }
#endif
  return memory;
}

gpointer
frond_alloc (gsize count, gsize size, GError **error)
{
  return allocate (count, size, TRUE, error);
}

static FrondImage *
make_image (int width, int height, gboolean zeroed, GError **error)
{
  FrondImage image = { width, height, NULL };
  image.pixels = allocate (frond_image_count (&image), sizeof (FrondPixel), zeroed, error);
  return image.pixels ? g_memdup2 (&image, sizeof image) : NULL;
}

FrondImage *
frond_image_new (int width, int height, GError **error)
{
  return make_image (width, height, TRUE, error);
}

FrondImage *
frond_image_new_unset (int width, int height, GError **error)
{
  return make_image (width, height, FALSE, error);
}

FrondImage *
frond_image_copy (const FrondImage *image, GError **error)
{
  FrondImage *copy = frond_image_new_unset (image->width, image->height, error);
  if (copy)
    memcpy (copy->pixels, image->pixels, frond_image_count (image) * sizeof (FrondPixel));
  return copy;
}

void
frond_image_free (FrondImage *image)
{
  if (image)
    g_free (image->pixels);
  g_free (image);
}

void
frond_image_flip (FrondImage *image)
{
  for (int y = 0; y < image->height / 2; y++)
  {
    FrondPixel *upper = frond_image_row (image, y);
    FrondPixel *lower = frond_image_row (image, image->height - 1 - y);
    for (int x = 0; x < image->width; x++)
    {
      FrondPixel kept = upper[x];
      upper[x] = lower[x];
      lower[x] = kept;
    }
  }
}

void
frond_image_make_safe (FrondImage *image)
{
  const FrondPixel most = { 1e4F, 1e4F, 1e4F, 1e4F };
  for (FrondPixel *p = image->pixels, *end = p + frond_image_count (image); p < end; p++)
    *p = (FrondPixel) ((FrondPixelBits) frond_pixel_min (*p, most) & (*p > 0));
}
