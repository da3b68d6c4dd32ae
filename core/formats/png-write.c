/* libpng deflates on one thread, which can take longer than the render. Here bands of rows are
 * deflated side by side, and joined into one zlib stream. */
#include <zlib.h>

#include "base/task.h"
#include "develop/curve.h"
#include "formats/png.h"

#define BAND_PIXELS 65536
#define BANDS_AT_ONCE 128
#define FILTER_SUB 1

static gboolean
write_chunk (GOutputStream *stream, const char *type, const void *data, gsize length,
             GError **error)
{
  guint32 head[2] = { GUINT32_TO_BE (length) };
  memcpy (&head[1], type, 4);
  guint32 crc = GUINT32_TO_BE (crc32 (crc32 (0, (const Bytef *) type, 4), data, (uInt) length));
  GOutputVector parts[] = { { head, 8 }, { data, length }, { &crc, 4 } };
  return g_output_stream_writev_all (stream, parts, 3, NULL, NULL, error);
}

static gboolean
write_header (const FrondPngWriter *writer, int width, GError **error)
{
  guint8 header[13] = { [8] = (guint8) writer->depth, writer->has_alpha ? 6 : 2 };
  memcpy (header, (const guint32[]) { GUINT32_TO_BE (width), GUINT32_TO_BE (writer->height) }, 8);
  /* The keyword; no compression, language or translation. */
  g_autoptr (GString) text = g_string_new_len ("frond\0\0\0\0\0", 10);
  g_string_append (text, writer->scene ? writer->scene : "");
  return g_output_stream_write_all (writer->stream, "\x89PNG\r\n\x1a\n", 8, NULL, NULL, error)
         && write_chunk (writer->stream, "IHDR", header, sizeof header, error)
         && write_chunk (writer->stream, "sRGB", "", 1, error)
         && (!writer->scene || write_chunk (writer->stream, "iTXt", text->str, text->len, error))
         && write_chunk (writer->stream, "IDAT", "\x78\x01", 2, error);
}

typedef struct
{
  guint8 *bytes; /* NULL if memory ran out */
  gsize length, plain_length;
  uLong checksum;
} Band;

typedef struct
{
  const FrondPngWriter *writer;
  const FrondImage *strip;
  const FrondCurve *to_srgb;
  int first, rows; /* of the first band, and in each */
  Band bands[BANDS_AT_ONCE];
} Job;

/* The alpha that leaves @pixel its own colour when sRGB values are blended. Tone mapping gives just
 * that. A shape's edge was dimmed as light instead, and would get a pale fringe. */
static float
find_alpha (const Job *job, FrondPixel pixel)
{
  const float alpha = MIN (pixel[3], 1), light = frond_pixel_peak (pixel);
  if (!job->writer->is_shape || !(alpha > 0 && light > 1e-9F))
    return alpha;
  return frond_curve_at (job->to_srgb, light) / frond_curve_at (job->to_srgb, light / alpha);
}

/* The levels to store, from 0 to @top. Colour times alpha rounds to those of the opaque picture. */
static FrondPixelBits
encode_pixel (const Job *job, FrondPixel pixel, float top)
{
  if (job->writer->is_solid && job->writer->has_alpha && pixel[3] > 0)
  {
    FrondPixel color = frond_curve_at_colors (job->to_srgb, pixel / pixel[3]);
    color[3] = MIN (pixel[3], 1);
    return __builtin_convertvector (color * top + 0.5F, FrondPixelBits);
  }
  const FrondPixelBits opaque = __builtin_convertvector (
      frond_curve_at_colors (job->to_srgb, pixel) * top + 0.5F, FrondPixelBits);
  if (!job->writer->has_alpha)
    return opaque;
  const FrondPixel over_black = __builtin_convertvector (opaque, FrondPixel);
  const float wanted = find_alpha (job, pixel) * top;
  const int alpha = (int) (MAX (wanted, frond_pixel_peak (over_black)) + 0.5F);
  if (alpha == 0)
    return opaque;
  FrondPixelBits levels =
      __builtin_convertvector (over_black * (top / (float) alpha) + 0.5F, FrondPixelBits);
  levels[3] = alpha;
  return levels;
}

static void
encode_row (const Job *job, int y, guint8 *bytes)
{
  const int channels = job->writer->has_alpha ? 4 : 3, wide = job->writer->depth == 16;
  const FrondPixel *row = frond_image_row (job->strip, y);
  guint last[4] = { 0 };
  *bytes++ = FILTER_SUB;
  for (int x = 0; x < job->strip->width; x++)
  {
    const FrondPixelBits levels = encode_pixel (job, row[x], wide ? 65535 : 255);
    for (int c = 0; c < channels; c++)
    {
      guint level = (guint) levels[c];
      if (wide)
        *bytes++ = (guint8) ((level >> 8) - (last[c] >> 8));
      *bytes++ = (guint8) (level - last[c]);
      last[c] = level;
    }
  }
}

static void
deflate_band (guint index, guint slot, gpointer data)
{
  Job *job = data;
  const int top = job->first + (int) index * job->rows,
            rows = MIN (job->rows, job->strip->height - top);
  const gsize stride = 1
                       + (gsize) job->strip->width * (job->writer->has_alpha ? 4 : 3)
                             * (gsize) (job->writer->depth / 8);
  Band *band = &job->bands[index];
  *band = (Band) { .plain_length = stride * (gsize) rows };
  g_autofree guint8 *plain = g_try_malloc (band->plain_length);
  z_stream z = { plain, (uInt) band->plain_length };
  /* Fractal detail has no repeats to look for, only runs of background. */
  if (!plain || deflateInit2 (&z, 1, Z_DEFLATED, -MAX_WBITS, 8, Z_RLE) != Z_OK)
    return;
  for (int y = 0; y < rows; y++)
    encode_row (job, top + y, plain + stride * (gsize) y);
  band->checksum = adler32 (1, plain, (uInt) band->plain_length);
  z.avail_out = (uInt) deflateBound (&z, band->plain_length) + 64;
  z.next_out = band->bytes = g_try_malloc (z.avail_out);
  deflate (&z, Z_SYNC_FLUSH);
  band->length = z.total_out;
  deflateEnd (&z);
}

static gboolean
write_end (const FrondPngWriter *writer, GError **error)
{
  /* An empty last block, and the checksum. */
  guint8 end[6] = { 3, 0 };
  memcpy (end + 2, &(guint32) { GUINT32_TO_BE (writer->checksum) }, 4);
  return write_chunk (writer->stream, "IDAT", end, sizeof end, error)
         && write_chunk (writer->stream, "IEND", "", 0, error);
}

gboolean
frond_png_write (FrondPngWriter *writer, const FrondImage *strip, int first, GError **error)
{
  g_autofree FrondCurve *to_srgb = frond_curve_new (frond_linear_to_srgb, NULL);
  Job job = { writer, strip, to_srgb, 0, MAX (BAND_PIXELS / strip->width, 1) };
  gboolean done = first > 0 || write_header (writer, strip->width, error);
  if (first == 0)
    writer->checksum = 1;
  for (; done && job.first < strip->height; job.first += BANDS_AT_ONCE * job.rows)
  {
    guint count =
        (guint) MIN ((strip->height - job.first + job.rows - 1) / job.rows, BANDS_AT_ONCE);
    frond_task_run (&(FrondTask) { writer->threads }, writer->threads, count, deflate_band, &job);
    for (Band *band = job.bands; band < job.bands + count; band++)
    {
      done =
          done
          && (band->bytes ? write_chunk (writer->stream, "IDAT", band->bytes, band->length, error)
                          : frond_fail (error, FROND_ERROR_MEMORY,
                                        _ ("not enough memory to write the PNG")));
      writer->checksum = (guint32) adler32_combine (writer->checksum, band->checksum,
                                                    (z_off_t) band->plain_length);
      g_free (band->bytes);
    }
  }
  return done && (first + strip->height < writer->height || write_end (writer, error));
}
