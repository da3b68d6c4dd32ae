#include "plan/stealing.h"

#include "kernels/evaluate.h"

#define LEAST_ENTRIES 4096
#define MOST_ENTRIES (1 << 18) /* in all parts together; a float tells no more indices apart */
#define PIXELS_PER_ENTRY 2
#define GRID 384 /* the most cells along a side of the picture */
#define N_PROBES 128
#define LONGEST_TILE 2.5 /* times its width, past which it is cut across */

/* The picture as a summed-area table, bottom row first, so that any tile's mean costs the same. */
typedef struct
{
  int columns, rows;
  double (*sums)[4];
} Table;

/* One map's copy. */
typedef struct
{
  double start, length; /* of its stretch of the indices */
  double middle[2];
  /* If a cut of the picture falls before this one: the length of those before it, as a share of all
   * that are being divided, the axis, and the next cuts on either side, or 0 for a single map. */
  double share;
  int axis;
  guint cuts[2];
} Copy;

typedef struct
{
  const Table *table;
  Copy *copies;
  guint n_copies, first_cut;
  double (*colors)[3];
  guint n_colors;
  double whole; /* the longest stretch that takes the whole picture, in entries */
} Job;

static Table
make_table (const FrondImage *picture)
{
  Table table = { MIN (picture->width, GRID), MIN (picture->height, GRID) };
  const gssize stride = table.columns + 1;
  table.sums = g_malloc0_n ((gsize) stride * (gsize) (table.rows + 1), sizeof *table.sums);
  for (gint64 y = 0; y < picture->height; y++)
  {
    const FrondPixel *row = frond_image_row (picture, picture->height - 1 - (int) y);
    double (*cells)[4] = table.sums + (1 + y * table.rows / picture->height) * stride + 1;
    for (gint64 x = 0; x < picture->width; x++)
      for (int c = 0; c < 4; c++)
        cells[x * table.columns / picture->width][c] += row[x][c];
  }
  for (gssize y = 1; y <= table.rows; y++)
    for (gssize i = y * stride + 1; i < (y + 1) * stride; i++)
      for (int c = 0; c < 4; c++)
        table.sums[i][c] +=
            table.sums[i - 1][c] + table.sums[i - stride][c] - table.sums[i - stride - 1][c];
  return table;
}

/* A tile that is clear takes the colour of what lies around it, and in a clear picture white. */
static void
find_mean (const Table *table, FrondBox tile, double color[3])
{
  const gssize stride = table->columns + 1;
  for (int margin = 0; margin < 4 * GRID; margin = 2 * margin + 1)
  {
    const int x0 = CLAMP ((int) (tile.x0 * table->columns) - margin, 0, table->columns - 1);
    const int y0 = CLAMP ((int) (tile.y0 * table->rows) - margin, 0, table->rows - 1);
    const int x1 = CLAMP ((int) (tile.x1 * table->columns + 0.5) + margin, x0 + 1, table->columns);
    const int y1 = CLAMP ((int) (tile.y1 * table->rows + 0.5) + margin, y0 + 1, table->rows);
    double sum[4];
    for (int c = 0; c < 4; c++)
      sum[c] = table->sums[y1 * stride + x1][c] - table->sums[y1 * stride + x0][c]
               - table->sums[y0 * stride + x1][c] + table->sums[y0 * stride + x0][c];
    if (sum[3] > 1e-3)
    {
      for (int c = 0; c < 3; c++)
        color[c] = CLAMP (sum[c] / sum[3], 0, 1);
      return;
    }
  }
  color[0] = color[1] = color[2] = 1;
}

/* The tiling */

static GArray *
list_copies (const FrondSystem *system, FrondAffine to_pixels)
{
  g_autofree FrondPoint *points = frond_sample_points (system, N_PROBES);
  GArray *copies = g_array_new (FALSE, FALSE, sizeof (Copy));
  for (guint i = 0; i < system->maps->len; i++)
  {
    const FrondMap *map = &system->scene->maps[system->origins[i]];
    if (map->color_speed == 0)
      continue;
    FrondPoint images[N_PROBES];
    memcpy (images, points, sizeof images);
    frond_flame_bend (map, images, N_PROBES, 0);
    for (FrondPoint *p = images; p < images + N_PROBES; p++)
      *p = isfinite (p->x + p->y) ? frond_affine_apply (to_pixels, *p) : (FrondPoint) { 0, 0 };
    double x[N_PROBES], y[N_PROBES];
    frond_sort_coordinates (images, N_PROBES, x, y);
    const int low = N_PROBES / 4, high = N_PROBES - 1 - low;
    const Copy copy = { map->color_index * map->color_speed,
                        1 - map->color_speed,
                        { (x[low] + x[high]) / 2, (y[low] + y[high]) / 2 } };
    g_array_append_val (copies, copy);
  }
  return copies;
}

static int
compare_middles (gconstpointer a, gconstpointer b, gpointer axis)
{
  const double p = ((const Copy *) a)->middle[GPOINTER_TO_INT (axis)],
               q = ((const Copy *) b)->middle[GPOINTER_TO_INT (axis)];
  return (p > q) - (p < q);
}

static void
sort_along (Copy *copies, guint count, int axis)
{
  g_autoptr (GArray) sorted =
      g_array_append_vals (g_array_new (FALSE, FALSE, sizeof (Copy)), copies, count);
  g_array_sort_with_data (sorted, compare_middles, GINT_TO_POINTER (axis));
  memcpy (copies, sorted->data, count * sizeof *copies);
}

/* Divides the copies from @first to @end again and again, at wide gaps near their middle, so that
 * the tiles lie as the copies do. Returns the first cut. */
static guint
divide (Copy *copies, guint first, guint end)
{
  if (end - first < 2)
    return 0;
  guint cut = 0;
  int axis = 0;
  double best = -1;
  for (int along = 0; along < 2; along++)
  {
    sort_along (copies + first, end - first, along);
    for (guint i = first + 1; i < end; i++)
    {
      const double score =
          (copies[i].middle[along] - copies[i - 1].middle[along] + 1e-9) * (i - first) * (end - i);
      if (score > best)
        best = score, cut = i, axis = along;
    }
  }
  sort_along (copies + first, end - first, axis);
  double before = 0, all = 0;
  for (guint i = first; i < end; i++)
  {
    before += i < cut ? copies[i].length : 0;
    all += copies[i].length;
  }
  const guint low = divide (copies, first, cut), high = divide (copies, cut, end);
  copies[cut].share = before / all;
  copies[cut].axis = axis;
  copies[cut].cuts[0] = low;
  copies[cut].cuts[1] = high;
  return cut;
}

/* The palette. Stretches are measured in its entries. */

static void fill (const Job *job, double start, double length, FrondBox tile);

/* Shares out @tile among the copies from @first on that @cut divides. */
static void
share_out (const Job *job, guint first, guint cut, double start, double length, FrondBox tile)
{
  const Copy *copy = &job->copies[cut ? cut : first];
  if (!cut)
  {
    fill (job, start + length * copy->start, length * copy->length, tile);
    return;
  }
  const double width = tile.x1 - tile.x0, height = tile.y1 - tile.y0;
  FrondBox low = tile, high = tile;
  if (copy->axis == 0 ? height < LONGEST_TILE * width : width > LONGEST_TILE * height)
    low.x1 = high.x0 = tile.x0 + copy->share * width;
  else
    low.y1 = high.y0 = tile.y0 + copy->share * height;
  share_out (job, first, copy->cuts[0], start, length, low);
  share_out (job, cut, copy->cuts[1], start, length, high);
}

static void
fill (const Job *job, double start, double length, FrondBox tile)
{
  const guint first = (guint) MAX (ceil (start - 0.5), 0),
              end = (guint) CLAMP (ceil (start + length - 0.5), 0, job->n_colors);
  if (first >= end)
    return;
  if (length < 2)
    for (guint i = first; i < end; i++)
      find_mean (job->table, tile, job->colors[i]);
  else if (length > job->whole)
    for (const Copy *copy = job->copies; copy < job->copies + job->n_copies; copy++)
      fill (job, start + length * copy->start, length * copy->length, tile);
  else
    share_out (job, 0, job->first_cut, start, length, tile);
}

static void
steal (const FrondSystem *system, const FrondPlan *plan, const Table *table, guint n_colors)
{
  FrondScene *scene = system->scene;
  g_autoptr (GArray) copies = list_copies (system, plan->to_pixels);
  Job job = { table, (Copy *) copies->data, copies->len, .n_colors = n_colors };
  job.first_cut = divide (job.copies, 0, job.n_copies);
  job.colors = g_malloc0_n (n_colors, sizeof *job.colors);
  job.whole = plan->system->scene->stealing.size * n_colors * (1 + 1e-9);
  fill (&job, 0, n_colors, (FrondBox) { 0, 0, 1, 1 });
  g_free (scene->palette.colors);
  scene->palette = (FrondPalette) { 0, job.colors, n_colors };
}

void
frond_steal_colors (FrondPlan *plan)
{
  const FrondSystem *system = plan->system;
  const double pixels = frond_box_area (frond_box_transform (plan->survey->frame, plan->to_pixels));
  guint n_colors = LEAST_ENTRIES;
  while (n_colors * PIXELS_PER_ENTRY < pixels
         && 2 * n_colors * frond_system_count_parts (system) <= MOST_ENTRIES)
    n_colors *= 2;
  const Table table = make_table (plan->input);
  if (!system->parts)
    steal (system, plan, &table, n_colors);
  for (guint i = 0; system->parts && i < system->parts->len; i++)
    if (((const FrondSystem *) system->parts->pdata[i])->steals)
      steal (system->parts->pdata[i], plan, &table, n_colors);
  g_free (table.sums);
}
