#include "formats/png.h"

#include <png.h>

#include "develop/composite.h"
#include "develop/curve.h"
#include "formats/file.h"

#define MAX_INPUT_BYTES ((gsize) 1 << 30)
#define MAX_INPUT_PIXELS 1e8

typedef struct
{
  const FrondImage *picture;
  int depth;
} Output;

static void
on_error (png_structp png, png_const_charp message)
{
  GError **error = (GError **) png_get_error_ptr (png);
  if (!*error)
    frond_fail (error, FROND_ERROR_INVALID, "%s", message);
  png_longjmp (png, 1);
}

static void
on_warning (png_structp png, png_const_charp message)
{
}

static void
on_write (png_structp png, png_bytep bytes, size_t length)
{
  if (!g_output_stream_write_all (png_get_io_ptr (png), bytes, length, NULL, NULL,
                                  (GError **) png_get_error_ptr (png)))
    png_error (png, "");
}

static void
on_flush (png_structp png)
{
}

static int
count_channels (const FrondImage *picture)
{
  for (gsize i = 0; i < frond_image_count (picture); i++)
    if (picture->pixels[i][3] < 0.99999F)
      return 4;
  return 3;
}

static void
encode_row (const Output *output, int y, int channels, const FrondCurve *to_srgb, guint8 *bytes)
{
  const float levels = output->depth == 8 ? 255 : 65535;
  const FrondPixel *row = frond_image_row (output->picture, y);
  for (int x = 0; x < output->picture->width; x++)
  {
    FrondPixel pixel = channels == 4 ? frond_unpremultiply (row[x], levels) : row[x];
    for (int c = 0; c < channels; c++)
    {
      float value = c < 3 ? frond_curve_at (to_srgb, pixel[c]) : MIN (pixel[3], 1);
      guint level = (guint) (value * levels + 0.5F);
      if (output->depth == 16)
        *bytes++ = (guint8) (level >> 8);
      *bytes++ = (guint8) level;
    }
  }
}

/* Holds the setjmp, so it owns nothing. */
static gboolean
encode (png_structp png, png_infop info, const Output *output, const FrondCurve *to_srgb,
        guint8 *bytes)
{
  if (setjmp (png_jmpbuf (png)))
    return FALSE;
  const FrondImage *picture = output->picture;
  int channels = count_channels (picture);
  png_set_IHDR (png, info, (guint) picture->width, (guint) picture->height, output->depth,
                channels == 4 ? PNG_COLOR_TYPE_RGBA : PNG_COLOR_TYPE_RGB, PNG_INTERLACE_NONE,
                PNG_COMPRESSION_TYPE_DEFAULT, PNG_FILTER_TYPE_DEFAULT);
  png_set_sRGB (png, info, PNG_sRGB_INTENT_PERCEPTUAL);
  /* Fractal detail hardly compresses, so trying harder costs more than the render itself. */
  png_set_filter (png, 0, PNG_FILTER_UP);
  png_set_compression_level (png, 2);
  png_write_info (png, info);
  for (int y = 0; y < picture->height; y++)
  {
    encode_row (output, y, channels, to_srgb, bytes);
    png_write_row (png, bytes);
  }
  png_write_end (png, NULL);
  return TRUE;
}

static gboolean
write_stream (GOutputStream *stream, gconstpointer data, GError **error)
{
  const Output *output = data;
  g_autofree FrondCurve *to_srgb = frond_curve_new (frond_linear_to_srgb, NULL);
  g_autofree guint8 *bytes = g_malloc_n ((gsize) output->picture->width, 8);
  GError *cause = NULL;
  png_structp png =
      png_create_write_struct (PNG_LIBPNG_VER_STRING, (void *) &cause, on_error, on_warning);
  png_infop info = png_create_info_struct (png);
  png_set_write_fn (png, stream, on_write, on_flush);
  gboolean done = info ? encode (png, info, output, to_srgb, bytes)
                       : frond_fail (&cause, FROND_ERROR_MEMORY, _ ("libpng cannot start"));
  png_destroy_write_struct (&png, &info);
  if (!done)
    g_propagate_error (error, cause);
  return done;
}

gboolean
frond_png_write (GFile *file, const FrondImage *picture, int depth, GError **error)
{
  return frond_file_write (file, write_stream, &(Output) { picture, depth }, error);
}

static FrondImage *
decode (png_image *png, GBytes *bytes, GError **error)
{
  if (!png_image_begin_read_from_memory (png, g_bytes_get_data (bytes, NULL),
                                         g_bytes_get_size (bytes)))
    return NULL;
  if ((double) png->width * png->height > MAX_INPUT_PIXELS)
  {
    frond_fail (error, FROND_ERROR_INVALID, _ ("the picture has more than %.0f million pixels"),
                MAX_INPUT_PIXELS / 1e6);
    return NULL;
  }
  /* libpng gives 16 bits only as premultiplied linear light. */
  gboolean deep = (png->format & PNG_FORMAT_FLAG_LINEAR) != 0;
  png->format = deep ? PNG_FORMAT_LINEAR_RGB_ALPHA : PNG_FORMAT_RGBA;
  png->flags |= PNG_IMAGE_FLAG_16BIT_sRGB;
  g_autoptr (FrondImage) image = frond_image_new ((int) png->width, (int) png->height, error);
  g_autofree guint8 *values = image ? frond_alloc (frond_image_count (image), 8, error) : NULL;
  if (!values || !png_image_finish_read (png, NULL, values, 0, NULL))
    return NULL;

  g_autofree FrondCurve *to_srgb = frond_curve_new (frond_linear_to_srgb, NULL);
  const guint16 *wide = (const guint16 *) values;
  for (gsize i = 0; i < frond_image_count (image); i++)
  {
    float alpha = deep ? (float) wide[4 * i + 3] : (float) values[4 * i + 3];
    for (gsize c = 0; c < 3 && alpha > 0; c++)
      image->pixels[i][c] =
          deep ? frond_curve_at (to_srgb, (float) wide[4 * i + c] / alpha) * alpha / 65535
               : (float) values[4 * i + c] * alpha / (255 * 255);
  }
  return g_steal_pointer (&image);
}

FrondImage *
frond_png_read (GFile *file, GError **error)
{
  g_autoptr (GBytes) bytes = frond_file_read (file, MAX_INPUT_BYTES, error);
  if (!bytes)
    return NULL;
  png_image png = { .version = PNG_IMAGE_VERSION };
  GError *cause = NULL;
  FrondImage *image = decode (&png, bytes, &cause);
  if (!image)
  {
    g_autofree char *name = g_file_get_parse_name (file);
    if (!cause)
      frond_fail (&cause, FROND_ERROR_INVALID, _ ("not a readable PNG (%s)"), png.message);
    g_propagate_prefixed_error (error, cause, "%s: ", name);
  }
  png_image_free (&png);
  return image;
}
