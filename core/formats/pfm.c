#include "formats/pfm.h"

gboolean
frond_pfm_write (GOutputStream *stream, const FrondImage *strip, int first, int height,
                 GError **error)
{
  if (first == 0
      && !g_output_stream_printf (stream, NULL, NULL, error, "PF\n%d %d\n%s\n", strip->width,
                                  height, G_BYTE_ORDER == G_LITTLE_ENDIAN ? "-1.0" : "1.0"))
    return FALSE;
  const gsize count = 3 * (gsize) strip->width;
  g_autofree float *values = g_new (float, count);
  for (int y = 0; y < strip->height; y++)
  {
    for (gsize i = 0; i < count; i++)
      values[i] = frond_image_row (strip, y)[i / 3][i % 3];
    if (!g_output_stream_write_all (stream, values, count * sizeof *values, NULL, NULL, error))
      return FALSE;
  }
  return TRUE;
}
