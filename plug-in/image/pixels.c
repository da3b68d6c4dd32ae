#include "image/pixels.h"

#include "gegl/buffer.h"
#include "search/main-colors.h"

#define BUFFER_ROWS 256

FrondImage *
frond_pixels_read (GimpDrawable *drawable, GeglRectangle area, int limit, const char *format,
                   GError **error)
{
  g_autoptr (GeglBuffer) buffer = gimp_drawable_get_buffer (drawable);
  return frond_buffer_read (buffer, area, limit, format, error);
}

FrondImage *
frond_pixels_read_picture (GimpDrawable *drawable, int limit, GError **error)
{
  GeglRectangle whole = { 0, 0, gimp_drawable_get_width (drawable),
                          gimp_drawable_get_height (drawable) };
  return frond_pixels_read (drawable, whole, limit, "R'aG'aB'aA float", error);
}

gboolean
frond_pixels_read_palette (GimpDrawable *drawable, FrondScene *scene, GError **error)
{
  g_autoptr (FrondImage) picture = frond_pixels_read_picture (drawable, FROND_SKETCH_SIDE, error);
  return picture && frond_scene_take_main_colors (scene, picture, error);
}

static float
count_alpha_levels (const Babl *format)
{
  const Babl *type = babl_format_get_type (format, 0);
  return type == babl_type ("u8") ? 255 : type == babl_type ("u16") ? 65535 : 0;
}

/* A part of a picture on its way from one buffer to another. */
typedef struct
{
  const FrondPixel *source; /* the first of @area's, in a picture whose rows are @stride apart */
  gssize stride;
  GeglBuffer *from, *to;
  GeglRectangle area;
  const FrondPaint *paint;
  int found_paint;
} Compositing;

/* Returns whether anything was there that the paint does not hide. */
static gboolean
composite_part (const Compositing *job, GeglRectangle part)
{
  /* The work is done in linear light, with the primaries of the image's own profile. */
  const Babl *native = gegl_buffer_get_format (job->from), *space = babl_format_get_space (native);
  const Babl *straight = babl_format_with_space ("RGBA float", space);
  const Babl *convert = frond_paint_get_conversion (straight);
  const gboolean has_alpha = babl_format_has_alpha (native);
  const float levels = count_alpha_levels (native);
  _Alignas (16) FrondPixel mattes[2] = { job->paint->matte };
  FrondPaint paint = *job->paint;
  paint.matte = *frond_paint_convert (convert, &mattes[0], &mattes[1], 1);

  g_autofree FrondPixel *pixels = g_new0 (FrondPixel, (gsize) part.width * (gsize) part.height);
  g_autofree FrondPixel *spare = g_new (FrondPixel, part.width);
  if (!frond_paint_hides (&paint))
    gegl_buffer_get (job->from, &part, 1, straight, pixels, GEGL_AUTO_ROWSTRIDE, GEGL_ABYSS_NONE);
  gboolean was_empty = TRUE;
  for (int row = 0; row < part.height; row++)
  {
    const FrondPixel *source = job->source + row * job->stride + (part.x - job->area.x);
    const FrondPixel *above = frond_paint_convert (convert, source, spare, part.width);
    FrondPixel *line = pixels + (gssize) row * part.width;
    for (int x = 0; x < part.width; x++)
    {
      was_empty &= line[x][3] == 0;
      line[x] = frond_paint_pixel (above[x], line[x], &paint, has_alpha, levels);
    }
  }
  gegl_buffer_set (job->to, &part, 0, straight, pixels, GEGL_AUTO_ROWSTRIDE);
  return !was_empty;
}

/* The threads take the columns of tiles in turn, so that no two write to one tile. */
static void
composite_columns (int thread, int n_threads, gpointer data)
{
  Compositing *job = data;
  const GeglRectangle area = job->area;
  const int width = (int) gimp_tile_width ();
  for (int x = (area.x / width + thread) * width; x < area.x + area.width; x += n_threads * width)
  {
    GeglRectangle part = { x, area.y, width, area.height };
    gegl_rectangle_intersect (&part, &part, &area);
    if (composite_part (job, part))
      g_atomic_int_set (&job->found_paint, TRUE);
  }
}

static void
apply_selection (FrondImage *strip, int first, GimpImage *image)
{
  g_autoptr (GeglBuffer) mask =
      gimp_drawable_get_buffer (GIMP_DRAWABLE (gimp_image_get_selection (image)));
  g_autofree float *shares = g_new (float, strip->width);
  for (int y = 0; y < strip->height; y++)
  {
    gegl_buffer_get (mask, GEGL_RECTANGLE (0, first + y, strip->width, 1), 1,
                     babl_format ("Y float"), shares, GEGL_AUTO_ROWSTRIDE, GEGL_ABYSS_NONE);
    for (int x = 0; x < strip->width; x++)
      frond_image_row (strip, y)[x] *= shares[x];
  }
}

gboolean
frond_pixels_paint (FrondImage *strip, int first, gpointer data, GError **error)
{
  FrondPainter *painter = data;
  if (painter->selection)
    apply_selection (strip, first, painter->selection);
  /* A buffer keeps every tile that it has seen, so each gets only a few rows. */
  for (int y = first; y < first + strip->height; y += BUFFER_ROWS - y % BUFFER_ROWS)
  {
    GeglRectangle part = { 0, y, strip->width,
                           MIN (BUFFER_ROWS - y % BUFFER_ROWS, first + strip->height - y) };
    if (!gegl_rectangle_intersect (&part, &part, &painter->area))
      continue;
    g_autoptr (GeglBuffer) from = painter->buffer ? g_object_ref (painter->buffer)
                                                  : gimp_drawable_get_buffer (painter->drawable);
    g_autoptr (GeglBuffer) to = painter->to_shadow
                                    ? gimp_drawable_get_shadow_buffer (painter->drawable)
                                    : g_object_ref (from);
    Compositing job = { frond_image_row (strip, part.y - first) + part.x,
                        strip->width,
                        from,
                        to,
                        part,
                        &painter->paint };
    gegl_parallel_distribute (part.width / (int) gimp_tile_width () + 1, composite_columns, &job);
    painter->found_paint |= job.found_paint;
  }
  return TRUE;
}
