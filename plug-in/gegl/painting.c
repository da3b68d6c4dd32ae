#include "gegl/painting.h"

#include <math.h>

#define THREAD_COST 16384 /* in pixels */

/* @x and @y are in the picture's pixels, with their middles at whole numbers. */
static FrondPixel
sample (const FrondImage *image, double x, double y)
{
  x = CLAMP (x, 0, image->width - 1);
  y = CLAMP (y, 0, image->height - 1);
  const FrondPixel *low = frond_image_row (image, (int) y) + (int) x,
                   *high = low + (y > (int) y ? image->width : 0);
  const int next = x > (int) x;
  const float u = (float) (x - (int) x), v = (float) (y - (int) y);
  return (low[0] * (1 - u) + low[next] * u) * (1 - v) + (high[0] * (1 - u) + high[next] * u) * v;
}

/* The output's pixels whose middles lie in the frame. */
static GeglRectangle
find_covered (const FrondPainting *painting)
{
  const GeglRectangle frame = painting->frame;
  const double step = 1 << painting->level;
  const int x = (int) ceil (frame.x / step - 0.5), y = (int) ceil (frame.y / step - 0.5);
  return (GeglRectangle) { x, y, (int) floor ((frame.x + frame.width) / step - 0.5) + 1 - x,
                           (int) floor ((frame.y + frame.height) / step - 0.5) + 1 - y };
}

/* Returns the picture at @count pixels of the output's row @y, from @x on. It may use @spare. */
static const FrondPixel *
read_row (const FrondPainting *painting, int x, int y, int count, FrondPixel *spare)
{
  const FrondImage *image = painting->image;
  const GeglRectangle frame = painting->frame;
  if (painting->level == 0 && image->width == frame.width && image->height == frame.height)
    return frond_image_row (image, y - frame.y) + (x - frame.x);
  const double step = 1 << painting->level, v = ((y + 0.5) * step - frame.y) / frame.height;
  for (int i = 0; i < count; i++)
  {
    const double u = ((x + i + 0.5) * step - frame.x) / frame.width;
    spare[i] = sample (image, u * image->width - 0.5, v * image->height - 0.5);
  }
  return spare;
}

/* @pixels are those of @tile. What lies outside the frame stays as it is. */
static void
paint_tile (const FrondPainting *painting, FrondPixel *pixels, GeglRectangle tile)
{
  GeglRectangle part = find_covered (painting);
  if (!gegl_rectangle_intersect (&part, &part, &tile))
    return;
  const Babl *conversion = frond_paint_get_conversion (painting->format);
  g_autofree FrondPixel *sampled = g_new (FrondPixel, part.width);
  g_autofree FrondPixel *converted = g_new (FrondPixel, part.width);
  for (int y = part.y; y < part.y + part.height; y++)
  {
    const FrondPixel *above = frond_paint_convert (
        conversion, read_row (painting, part.x, y, part.width, sampled), converted, part.width);
    FrondPixel *row = pixels + (gssize) (y - tile.y) * tile.width + (part.x - tile.x);
    for (int i = 0; i < part.width; i++)
      row[i] = frond_paint_pixel (above[i], row[i], &painting->paint, painting->has_alpha, 0);
  }
}

static void
paint_area (const GeglRectangle *area, gpointer data)
{
  const FrondPainting *painting = data;
  const GeglRectangle covered = find_covered (painting);
  const gboolean hides_input = painting->image && frond_paint_hides (&painting->paint)
                               && gegl_rectangle_contains (&covered, area);
  GeglBuffer *input = hides_input ? NULL : painting->input;
  GeglBufferIterator *tiles =
      gegl_buffer_iterator_new (painting->output, area, painting->level, painting->format,
                                GEGL_ACCESS_WRITE, GEGL_ABYSS_NONE, 2);
  if (input)
    gegl_buffer_iterator_add (tiles, input, area, painting->level, painting->format,
                              GEGL_ACCESS_READ, GEGL_ABYSS_NONE);
  while (gegl_buffer_iterator_next (tiles))
  {
    const gsize size = (gsize) tiles->length * sizeof (FrondPixel);
    FrondPixel *pixels = tiles->items[0].data;
    if (input)
      memmove (pixels, tiles->items[1].data, size);
    else
      memset (pixels, 0, size);
    if (painting->image)
      paint_tile (painting, pixels, tiles->items[0].roi);
  }
}

void
frond_painting_apply (FrondPainting *painting, const GeglRectangle *area)
{
  gegl_parallel_distribute_area (area, THREAD_COST, GEGL_SPLIT_STRATEGY_HORIZONTAL, paint_area,
                                 painting);
}
