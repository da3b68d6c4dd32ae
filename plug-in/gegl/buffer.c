#include "gegl/buffer.h"

#define BAND_ROWS 32
#define THREAD_COST 65536 /* in pixels */

typedef struct
{
  GeglBuffer *buffer;
  GeglRectangle area; /* after scaling */
  double scale;
  const Babl *format;
  FrondImage *picture;
} Reading;

/* A layer is often mostly empty, and the system hands out no memory for what is never written. */
static void
copy_unless_empty (const FrondImage *band, FrondPixel *to)
{
  for (gsize i = 0; i < frond_image_count (band); i++)
    if (!frond_pixel_is_empty (&band->pixels[i]))
      to[i] = band->pixels[i];
}

static void
read_rows (gsize first, gsize count, gpointer data)
{
  const Reading *reading = data;
  const GeglRectangle area = reading->area;
  const int end = (int) (first + count);
  g_autofree FrondPixel *pixels = g_new (FrondPixel, (gsize) area.width * BAND_ROWS);
  for (int y = (int) first; y < end; y += BAND_ROWS)
  {
    FrondImage band = { area.width, MIN (BAND_ROWS, end - y), pixels };
    gegl_buffer_get (reading->buffer, GEGL_RECTANGLE (area.x, area.y + y, band.width, band.height),
                     reading->scale, reading->format, pixels, GEGL_AUTO_ROWSTRIDE, GEGL_ABYSS_NONE);
    frond_image_make_safe (&band);
    copy_unless_empty (&band, frond_image_row (reading->picture, y));
  }
}

FrondImage *
frond_buffer_read (GeglBuffer *buffer, GeglRectangle area, int limit, const char *format,
                   GError **error)
{
  const double scale = MIN ((double) limit / MAX (area.width, area.height), 1);
  area =
      (GeglRectangle) { (int) (area.x * scale), (int) (area.y * scale),
                        MAX ((int) (area.width * scale), 1), MAX ((int) (area.height * scale), 1) };
  FrondImage *picture = frond_image_new (area.width, area.height, error);
  if (!picture)
    return NULL;
  Reading reading = { buffer, area, scale, babl_format (format), picture };
  gegl_parallel_distribute_range ((gsize) area.height, (double) THREAD_COST / area.width, read_rows,
                                  &reading);
  return picture;
}
