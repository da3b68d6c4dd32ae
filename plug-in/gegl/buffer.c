#include "gegl/buffer.h"

FrondImage *
frond_buffer_read (GeglBuffer *buffer, GeglRectangle area, int limit, const char *format,
                   GError **error)
{
  double scale = MIN ((double) limit / MAX (area.width, area.height), 1);
  FrondImage *picture = frond_image_new (MAX ((int) (area.width * scale), 1),
                                         MAX ((int) (area.height * scale), 1), error);
  if (!picture)
    return NULL;
  gegl_buffer_get (buffer,
                   GEGL_RECTANGLE ((int) (area.x * scale), (int) (area.y * scale), picture->width,
                                   picture->height),
                   scale, babl_format (format), picture->pixels, GEGL_AUTO_ROWSTRIDE,
                   GEGL_ABYSS_NONE);
  frond_image_make_safe (picture);
  return picture;
}
