#include <math.h>
#include <png.h>

#include "formats/file.h"
#include "formats/png.h"

#define MAX_INPUT_BYTES ((gsize) 1 << 30)
#define MAX_INPUT_PIXELS 1e8

static FrondImage *
decode (png_image *png, const void *bytes, gsize length, GError **error)
{
  if (!png_image_begin_read_from_memory (png, bytes, length))
    return NULL;
  if ((double) png->width * png->height > MAX_INPUT_PIXELS)
  {
    frond_fail (error, FROND_ERROR_INVALID, _ ("the picture has more than %.0f million pixels"),
                MAX_INPUT_PIXELS / 1e6);
    return NULL;
  }
  /* libpng gives 16 bits only as premultiplied linear light, which it takes to be a power of 2.2.
   */
  gboolean deep = (png->format & PNG_FORMAT_FLAG_LINEAR) != 0;
  png->format = deep ? PNG_FORMAT_LINEAR_RGB_ALPHA : PNG_FORMAT_RGBA;
  png->flags |= PNG_IMAGE_FLAG_16BIT_sRGB;
  g_autoptr (FrondImage) image = frond_image_new ((int) png->width, (int) png->height, error);
  g_autofree guint8 *values = image ? frond_alloc (frond_image_count (image), 8, error) : NULL;
  if (!values || !png_image_finish_read (png, NULL, values, 0, NULL))
    return NULL;

  const guint16 *wide = (const guint16 *) values;
  for (gsize i = 0; i < frond_image_count (image); i++)
  {
    float alpha = deep ? (float) wide[4 * i + 3] : (float) values[4 * i + 3];
    image->pixels[i][3] = alpha / (deep ? 65535 : 255);
    for (gsize c = 0; c < 3 && alpha > 0; c++)
      image->pixels[i][c] = deep ? powf ((float) wide[4 * i + c] / alpha, 1 / 2.2F) * alpha / 65535
                                 : (float) values[4 * i + c] * alpha / (255 * 255);
  }
  return g_steal_pointer (&image);
}

FrondImage *
frond_png_decode (const void *bytes, gsize length, GError **error)
{
  png_image png = { .version = PNG_IMAGE_VERSION };
  GError *cause = NULL;
  FrondImage *image = decode (&png, bytes, length, &cause);
  if (cause)
    g_propagate_error (error, cause);
  else if (!image)
    frond_fail (error, FROND_ERROR_INVALID, _ ("not a readable PNG (%s)"), png.message);
  png_image_free (&png);
  return image;
}

FrondImage *
frond_png_read (GFile *file, GError **error)
{
  g_autoptr (GBytes) bytes = frond_file_read (file, MAX_INPUT_BYTES, error);
  FrondImage *image =
      bytes ? frond_png_decode (g_bytes_get_data (bytes, NULL), g_bytes_get_size (bytes), error)
            : NULL;
  g_autofree char *name = g_file_get_parse_name (file);
  if (bytes && !image)
    g_prefix_error (error, "%s: ", name);
  return image;
}

gboolean
frond_png_sniff (const char *bytes, gsize length)
{
  return length >= 8 && png_sig_cmp ((png_const_bytep) bytes, 0, 8) == 0;
}
