#include "image/likeness.h"

#include <math.h>

#include "base/image.h"

#define CELL 8 /* pixels a side */
#define ROUNDING (3.0F / 255)
/* How far a cell may pass the worst of the nine cells of known noise around it. */
#define NOISE_MARGIN 2.5F
/* The same, where most of the very same noise has come out again, and only a few hits moved. */
#define REPEAT_MARGIN 0.75F

/* How two pictures differ in one cell, in the channel where they differ most. */
typedef struct
{
  float peak, mean;
  gboolean flat; /* the second picture has one colour there */
} Cell;

typedef struct
{
  Cell *cells;
  int columns, rows;
} Difference;

static void
difference_clear (Difference *difference)
{
  g_free (difference->cells);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Difference, difference_clear)

static Cell
compare_cell (const FrondPixel *a, const FrondPixel *b, int stride, int width, int height)
{
  Cell cell = { .flat = TRUE };
  for (int c = 0; c < 4; c++)
  {
    float sum = 0;
    for (gssize y = 0; y < height; y++)
      for (gssize i = y * stride; i < y * stride + width; i++)
      {
        float step = fminf (a[i][c], 1) - fminf (b[i][c], 1);
        sum += step;
        cell.peak = fmaxf (cell.peak, fabsf (step));
        cell.flat &= fabsf (b[i][c] - b[0][c]) <= ROUNDING;
      }
    cell.mean = fmaxf (cell.mean, fabsf (sum) / (CELL * CELL));
  }
  return cell;
}

static Difference
compare (GeglBuffer *a, GeglBuffer *b)
{
  const int width = gegl_buffer_get_width (a), height = gegl_buffer_get_height (a);
  const Babl *format = babl_format_with_space ("R'aG'aB'aA float", gegl_buffer_get_format (a));
  Difference difference = { NULL, (width + CELL - 1) / CELL, (height + CELL - 1) / CELL };
  Cell *cell = difference.cells =
      g_new0 (Cell, (gsize) difference.columns * (gsize) difference.rows);
  g_autofree FrondPixel *from_a = g_new (FrondPixel, (gsize) width * CELL);
  g_autofree FrondPixel *from_b = g_new (FrondPixel, (gsize) width * CELL);
  for (int y = 0; y < height; y += CELL)
  {
    GeglRectangle strip = { 0, y, width, MIN (CELL, height - y) };
    gegl_buffer_get (a, &strip, 1, format, from_a, GEGL_AUTO_ROWSTRIDE, GEGL_ABYSS_NONE);
    gegl_buffer_get (b, &strip, 1, format, from_b, GEGL_AUTO_ROWSTRIDE, GEGL_ABYSS_NONE);
    for (int x = 0; x < width; x += CELL)
      *cell++ = compare_cell (from_a + x, from_b + x, width, MIN (CELL, width - x), strip.height);
  }
  return difference;
}

gboolean
frond_likeness_is_equal (GeglBuffer *a, GeglBuffer *b)
{
  g_auto (Difference) difference = compare (a, b);
  for (gssize i = 0; i < (gssize) difference.columns * difference.rows; i++)
    if (difference.cells[i].peak > ROUNDING)
      return FALSE;
  return TRUE;
}

static Cell
find_worst_around (const Difference *difference, int column, int row)
{
  Cell worst = { 0 };
  for (gssize y = MAX (row - 1, 0); y <= MIN (row + 1, difference->rows - 1); y++)
    for (int x = MAX (column - 1, 0); x <= MIN (column + 1, difference->columns - 1); x++)
    {
      const Cell *cell = &difference->cells[y * difference->columns + x];
      worst.peak = fmaxf (worst.peak, cell->peak);
      worst.mean = fmaxf (worst.mean, cell->mean);
    }
  return worst;
}

gboolean
frond_likeness_is_within_noise (GeglBuffer *layer, GeglBuffer *drawn, GeglBuffer *reseeded)
{
  g_auto (Difference) found = compare (layer, drawn);
  g_auto (Difference) noise = compare (reseeded, drawn);
  float lone_hit = 0; /* which can land where neither render has any */
  gssize noisy = 0, repeated = 0;
  for (gssize i = 0; i < (gssize) noise.columns * noise.rows; i++)
  {
    if (noise.cells[i].flat)
      lone_hit = fmaxf (lone_hit, noise.cells[i].peak);
    noisy += noise.cells[i].peak > 2 * ROUNDING;
    repeated += noise.cells[i].peak > 2 * ROUNDING && found.cells[i].peak <= ROUNDING / 2;
  }
  const float margin = 2 * repeated > noisy ? REPEAT_MARGIN : NOISE_MARGIN;

  for (int row = 0; row < found.rows; row++)
    for (int column = 0; column < found.columns; column++)
    {
      Cell cell = found.cells[(gssize) row * found.columns + column];
      Cell usual = find_worst_around (&noise, column, row);
      if (cell.peak > margin * usual.peak + 1.5F * lone_hit + ROUNDING
          || cell.mean > margin * usual.mean + lone_hit / CELL + ROUNDING)
        return FALSE;
    }
  return TRUE;
}
