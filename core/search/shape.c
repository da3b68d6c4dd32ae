#include "search/shape.h"

#define LEVELS 256
#define LEAST_CONTRAST 0.1 /* between ink and paper; less is the paper's grain */
#define LEAST_ALPHA 0.05
#define LEAST_AREA 16
#define FULLEST 0.995
#define SPECK 0.002 /* a part with less than this share of the largest is dirt */

enum
{
  OUTSIDE,
  INSIDE,
  COUNTED,
};

void
frond_shape_free (FrondShape *shape)
{
  if (shape)
    g_free (shape->inside);
  g_free (shape);
}

static guint8
to_level (float value)
{
  return value > 0 ? (guint8) lrintf (MIN (value, 1) * (LEVELS - 1)) : 0;
}

static FrondPixel
on_white (FrondPixel pixel)
{
  return pixel + (1 - pixel[3]);
}

/* The pixels along the picture's edges, on white. */
static GArray *
list_border (const FrondImage *picture)
{
  GArray *border = g_array_new (FALSE, FALSE, sizeof (FrondPixel));
  for (int y = 0; y < picture->height; y++)
  {
    const int step = y == 0 || y == picture->height - 1 ? 1 : MAX (picture->width - 1, 1);
    for (int x = 0; x < picture->width; x += step)
    {
      const FrondPixel pixel = on_white (frond_image_row (picture, y)[x]);
      g_array_append_val (border, pixel);
    }
  }
  return border;
}

static FrondPixel
find_median (const FrondPixel *pixels, guint total)
{
  guint counts[3][LEVELS] = { { 0 } };
  for (guint i = 0; i < total; i++)
    for (int c = 0; c < 3; c++)
      counts[c][to_level (pixels[i][c])]++;
  FrondPixel color = { 0 };
  for (int c = 0; c < 3; c++)
  {
    int level = 0;
    for (guint below = counts[c][0]; 2 * below < total; below += counts[c][level])
      level++;
    color[c] = (float) level / (LEVELS - 1);
  }
  return color;
}

/* The border shows the paper, unless a dark shape is cropped so closely that it takes up most of
 * the border. Then some corner, or a good part of the border, is still white. */
static FrondPixel
find_paper (const FrondImage *picture)
{
  g_autoptr (GArray) border = list_border (picture);
  const FrondPixel *pixels = (const FrondPixel *) border->data;
  guint n_white = 0;
  FrondPixel white = { 0 };
  for (guint i = 0; i < border->len; i++)
    if (pixels[i][0] + pixels[i][1] + pixels[i][2] > 3 * 0.8F)
    {
      white += pixels[i];
      n_white++;
    }
  return n_white > border->len / 6 && 2 * n_white < border->len ? white / (float) n_white
                                                                : find_median (pixels, border->len);
}

/* Otsu's threshold: levels above it are ink. Without two distinct classes, none is above it. */
static int
find_threshold (const guint8 *levels, gsize count)
{
  double counts[LEVELS] = { 0 }, sum = 0;
  for (gsize i = 0; i < count; i++)
    counts[levels[i]]++;
  for (int level = 0; level < LEVELS; level++)
    sum += level * counts[level];
  double n_low = 0, sum_low = 0, best = 0;
  int threshold = LEVELS;
  for (int level = 0; level < LEVELS; level++)
  {
    n_low += counts[level];
    sum_low += level * counts[level];
    const double n_high = (double) count - n_low;
    if (n_low == 0 || n_high == 0)
      continue;
    const double gap = (sum - sum_low) / n_high - sum_low / n_low;
    if (gap >= LEAST_CONTRAST * LEVELS && n_low * n_high * gap * gap > best)
    {
      best = n_low * n_high * gap * gap;
      threshold = level;
    }
  }
  return threshold;
}

/* Changes the connected part at @start to @mark, and returns its area. */
static gsize
mark_part (FrondShape *shape, gsize start, guint8 mark, GArray *stack)
{
  const guint8 old = shape->inside[start];
  gsize area = 0;
  shape->inside[start] = mark;
  for (g_array_append_val (stack, start); stack->len > 0; area++)
  {
    const gsize at = g_array_index (stack, gsize, stack->len - 1);
    g_array_set_size (stack, stack->len - 1);
    const int x = (int) (at % (gsize) shape->width), y = (int) (at / (gsize) shape->width);
    for (int j = MAX (y - 1, 0); j <= MIN (y + 1, shape->height - 1); j++)
      for (int i = MAX (x - 1, 0); i <= MIN (x + 1, shape->width - 1); i++)
      {
        const gsize next = (gsize) j * (gsize) shape->width + (gsize) i;
        if (shape->inside[next] != old)
          continue;
        shape->inside[next] = mark;
        g_array_append_val (stack, next);
      }
  }
  return area;
}

/* Dirt on a scan would draw maps away, and spread the search over the whole page. */
static void
remove_specks (FrondShape *shape)
{
  const gsize count = (gsize) shape->width * (gsize) shape->height;
  g_autoptr (GArray) stack = g_array_new (FALSE, FALSE, sizeof (gsize));
  gsize largest = 0;
  for (gsize i = 0; i < count; i++)
    if (shape->inside[i] == INSIDE)
    {
      const gsize area = mark_part (shape, i, COUNTED, stack);
      largest = MAX (largest, area);
    }
  for (gsize i = 0; i < count; i++)
    if (shape->inside[i] == COUNTED
        && (double) mark_part (shape, i, INSIDE, stack) < SPECK * (double) largest)
      mark_part (shape, i, OUTSIDE, stack);
}

static FrondShape *
shape_new (const FrondImage *picture, GError **error)
{
  guint8 *levels = frond_alloc (frond_image_count (picture), 1, error);
  const FrondShape shape = { picture->width,
                             picture->height,
                             levels,
                             0,
                             FROND_BOX_EMPTY,
                             { 0, 0, picture->width, picture->height },
                             { picture->width, picture->height } };
  return levels ? g_memdup2 (&shape, sizeof shape) : NULL;
}

static guint8 *
get_row_from_top (const FrondShape *shape, int y)
{
  return shape->inside + (gsize) (shape->height - 1 - y) * (gsize) shape->width;
}

/* Returns the threshold: half of the highest level, so that a translucent shape counts too. */
static int
read_channel (FrondShape *shape, const FrondImage *picture, int channel)
{
  int highest = 0;
  for (int y = 0; y < shape->height; y++)
    for (int x = 0; x < shape->width; x++)
    {
      const guint8 level = to_level (frond_image_row (picture, y)[x][channel]);
      get_row_from_top (shape, y)[x] = level;
      highest = MAX (highest, level);
    }
  return highest < LEAST_ALPHA * LEVELS ? LEVELS : highest / 2;
}

/* Returns the threshold. Ink is whatever differs from the paper, in any channel. */
static int
read_ink (FrondShape *shape, const FrondImage *picture)
{
  const FrondPixel paper = find_paper (picture);
  for (int y = 0; y < shape->height; y++)
    for (int x = 0; x < shape->width; x++)
    {
      const FrondPixel change = on_white (frond_image_row (picture, y)[x]) - paper;
      const float lighter = frond_pixel_peak (change), darker = frond_pixel_peak (-change);
      get_row_from_top (shape, y)[x] = to_level (MAX (lighter, darker));
    }
  const int threshold = find_threshold (shape->inside, frond_image_count (picture));
  /* A picture of one dark colour is all ink. */
  return threshold == LEVELS && paper[0] + paper[1] + paper[2] < 1.5F ? -1 : threshold;
}

static gboolean
is_full (const FrondShape *shape, int threshold)
{
  const gsize count = (gsize) shape->width * (gsize) shape->height;
  gsize area = 0;
  for (gsize i = 0; i < count; i++)
    area += shape->inside[i] > threshold;
  return (double) area > FULLEST * (double) count;
}

/* Turns the levels into the shape. */
static gboolean
cut_out (FrondShape *shape, int threshold, GError **error)
{
  if (is_full (shape, threshold))
    return frond_fail (error, FROND_ERROR_INVALID,
                       _ ("the picture is full: a shape needs transparency or paper around it"));
  for (gsize i = 0; i < (gsize) shape->width * (gsize) shape->height; i++)
    shape->inside[i] = shape->inside[i] > threshold ? INSIDE : OUTSIDE;
  remove_specks (shape);
  const guint8 *inside = shape->inside;
  for (int y = 0; y < shape->height; y++)
    for (int x = 0; x < shape->width; x++)
      if (*inside++)
      {
        shape->area++;
        shape->box = frond_box_union (shape->box, (FrondBox) { x, y, x + 1, y + 1 });
      }
  if (shape->area == 0)
    return frond_fail (error, FROND_ERROR_INVALID,
                       _ ("the picture is empty: it has no shape in its alpha, and no ink"));
  return shape->area >= LEAST_AREA
         || frond_fail (error, FROND_ERROR_INVALID,
                        _ ("the picture is nearly empty: a shape needs at least %d pixels"),
                        LEAST_AREA);
}

FrondShape *
frond_shape_from_picture (const FrondImage *picture, GError **error)
{
  g_autoptr (FrondShape) shape = shape_new (picture, error);
  if (!shape)
    return NULL;
  int threshold = read_channel (shape, picture, 3);
  if (is_full (shape, threshold))
    threshold = read_ink (shape, picture);
  return cut_out (shape, threshold, error) ? g_steal_pointer (&shape) : NULL;
}

FrondShape *
frond_shape_from_mask (const FrondImage *mask, GError **error)
{
  g_autoptr (FrondShape) shape = shape_new (mask, error);
  return shape && cut_out (shape, read_channel (shape, mask, 0), error) ? g_steal_pointer (&shape)
                                                                        : NULL;
}
