#include "formats/pfm.h"

#include "formats/file.h"

static gboolean
write_stream (GOutputStream *stream, gconstpointer data, GError **error)
{
  const FrondImage *image = data;
  if (!g_output_stream_printf (stream, NULL, NULL, error, "PF\n%d %d\n%s\n", image->width,
                               image->height, G_BYTE_ORDER == G_LITTLE_ENDIAN ? "-1.0" : "1.0"))
    return FALSE;
  const gsize count = 3 * (gsize) image->width;
  g_autofree float *values = g_new (float, count);
  for (int y = 0; y < image->height; y++)
  {
    for (gsize i = 0; i < count; i++)
      values[i] = frond_image_row (image, y)[i / 3][i % 3];
    if (!g_output_stream_write_all (stream, values, count * sizeof *values, NULL, NULL, error))
      return FALSE;
  }
  return TRUE;
}

gboolean
frond_pfm_write (GFile *file, const FrondImage *image, GError **error)
{
  return frond_file_write (file, write_stream, image, error);
}
