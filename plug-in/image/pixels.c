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

/* @source is the first of @area's in a picture whose rows are @stride apart. */
static gboolean
composite (const FrondPixel *source, gssize stride, GeglBuffer *from, GeglBuffer *to,
           const GeglRectangle *area, const FrondPaint *paint)
{
  /* The work is done in linear light, with the primaries of the image's own profile. */
  const Babl *native = gegl_buffer_get_format (from), *space = babl_format_get_space (native);
  const Babl *straight = babl_format_with_space ("RGBA float", space);
  const Babl *convert = babl_fish (babl_format ("RGBA float"), straight);
  const gboolean has_alpha = babl_format_has_alpha (native);
  const float levels = count_alpha_levels (native);
  /* babl's change of primaries crashes on pixels that are not aligned. */
  _Alignas (16) FrondPixel mattes[2] = { paint->matte };
  babl_process (convert, &mattes[0], &mattes[1], 1);
  const FrondPaint converted = { paint->blend, paint->keep_alpha, mattes[1] };

  const int strip = (int) gimp_tile_height ();
  g_autofree FrondPixel *pixels = g_new (FrondPixel, (gsize) area->width * (gsize) strip);
  g_autofree FrondPixel *above = g_new (FrondPixel, area->width);
  gboolean was_empty = TRUE;
  for (int y = area->y; y < area->y + area->height; y += strip - y % strip)
  {
    GeglRectangle part = { area->x, y, area->width,
                           MIN (strip - y % strip, area->y + area->height - y) };
    gegl_buffer_get (from, &part, 1, straight, pixels, GEGL_AUTO_ROWSTRIDE, GEGL_ABYSS_NONE);
    for (int row = 0; row < part.height; row++)
    {
      /* A change of primaries is linear, so premultiplied pixels can pass for straight ones. */
      babl_process (convert, source + (y + row - area->y) * stride, above, area->width);
      FrondPixel *line = pixels + (gssize) row * area->width;
      for (int x = 0; x < area->width; x++)
      {
        was_empty &= line[x][3] == 0;
        line[x] = frond_paint_pixel (above[x], line[x], &converted, has_alpha, levels);
      }
    }
    gegl_buffer_set (to, &part, 0, straight, pixels, GEGL_AUTO_ROWSTRIDE);
  }
  return was_empty;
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
    painter->found_paint |= !composite (frond_image_row (strip, part.y - first) + part.x,
                                        strip->width, from, to, &part, &painter->paint);
  }
  return TRUE;
}
