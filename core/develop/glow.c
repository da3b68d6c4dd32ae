#include "develop/glow.h"

/* The blur is done on a copy so small that its deviation is this many pixels. */
#define SIGMA 3.0
#define REACH 9

FrondGlow
frond_glow_new (const FrondPlan *plan, const FrondTone *tone, FrondTask *task)
{
  double sigma = tone->glow_radius * plan->width, scale = MIN (SIGMA / sigma, 1);
  FrondGlow glow = { NULL,           plan->width,   plan->height,
                     plan->seamless, sigma * scale, (float) tone->glow };
  if (tone->glow > 0 && frond_task_ok (task))
    glow.halo = frond_image_new (MAX ((int) (scale * plan->width), 1),
                                 MAX ((int) (scale * plan->height), 1), &task->error);
  return glow;
}

void
frond_glow_clear (FrondGlow *glow)
{
  frond_image_free (glow->halo);
}

/* Unless the picture repeats, the fractal is taken to go on past the edge as it is there. */
static int
fit (const FrondGlow *glow, int index, int count)
{
  return glow->wraps ? (index % count + count) % count : CLAMP (index, 0, count - 1);
}

/* The two cells of the halo between whose middles a pixel lies. */
typedef struct
{
  int low, high;
  float share; /* of the second */
} Place;

static Place
locate (const FrondGlow *glow, int pixel, int size, int count)
{
  double at = (pixel + 0.5) * count / size + 0.5;
  return (Place) { fit (glow, (int) at - 1, count), fit (glow, (int) at, count),
                   (float) (at - (int) at) };
}

static Place *
locate_columns (const FrondGlow *glow)
{
  Place *columns = g_new (Place, glow->width);
  for (int x = 0; x < glow->width; x++)
    columns[x] = locate (glow, x, glow->width, glow->halo->width);
  return columns;
}

void
frond_glow_gather (FrondGlow *glow, const FrondImage *strip, int top)
{
  FrondImage *halo = glow->halo;
  g_autofree Place *columns = locate_columns (glow);
  const float scale = (float) ((double) frond_image_count (halo) / glow->width / glow->height);
  for (int y = 0; y < strip->height; y++)
  {
    g_autofree FrondPixel *line = g_new0 (FrondPixel, halo->width);
    const FrondPixel *row = frond_image_row (strip, y);
    for (int x = 0; x < glow->width; x++)
    {
      line[columns[x].low] += row[x] * (1 - columns[x].share);
      line[columns[x].high] += row[x] * columns[x].share;
    }
    Place place = locate (glow, top + y, glow->height, halo->height);
    for (int x = 0; x < halo->width; x++)
    {
      frond_image_row (halo, place.low)[x] += line[x] * (scale * (1 - place.share));
      frond_image_row (halo, place.high)[x] += line[x] * (scale * place.share);
    }
  }
}

static void
blur_line (const FrondGlow *glow, FrondPixel *line, gssize step, int count, const float *weights)
{
  g_autofree FrondPixel *padded = g_new0 (FrondPixel, count + 2 * REACH);
  for (int i = 0; i < count + 2 * REACH; i++)
    padded[i] = line[fit (glow, i - REACH, count) * step];
  for (int i = 0; i < count; i++)
  {
    FrondPixel sum = { 0 };
    for (int k = 0; k <= 2 * REACH; k++)
      sum += weights[k] * padded[i + k];
    line[i * step] = sum;
  }
}

void
frond_glow_blur (FrondGlow *glow, FrondTask *task)
{
  FrondImage *halo = glow->halo;
  float weights[2 * REACH + 1], total = 0;
  for (int k = -REACH; k <= REACH; k++)
    total += weights[k + REACH] = (float) exp (-0.5 * pow (k / glow->sigma, 2));
  for (int k = 0; k <= 2 * REACH; k++)
    weights[k] /= total;
  for (int y = 0; y < halo->height && frond_task_ok (task); y++)
    blur_line (glow, frond_image_row (halo, y), 1, halo->width, weights);
  for (int x = 0; x < halo->width && frond_task_ok (task); x++)
    blur_line (glow, halo->pixels + x, halo->width, halo->height, weights);
}

typedef struct
{
  const FrondGlow *glow;
  const Place *columns;
  FrondImage *strip;
  int top;
} Adding;

static void
add_row (guint y, guint slot, gpointer data)
{
  const Adding *job = data;
  const FrondImage *halo = job->glow->halo;
  Place place = locate (job->glow, job->top + (int) y, job->glow->height, halo->height);
  g_autofree FrondPixel *line = g_new (FrondPixel, halo->width);
  for (int x = 0; x < halo->width; x++)
    line[x] = job->glow->strength
              * (frond_image_row (halo, place.low)[x] * (1 - place.share)
                 + frond_image_row (halo, place.high)[x] * place.share);
  FrondPixel *row = frond_image_row (job->strip, (int) y);
  for (int x = 0; x < job->strip->width; x++)
  {
    place = job->columns[x];
    FrondPixel lit = row[x] + line[place.low] * (1 - place.share) + line[place.high] * place.share;
    lit[3] = MAX (row[x][3], MIN (frond_pixel_peak (lit), 1));
    row[x] = lit;
  }
}

void
frond_glow_add (const FrondGlow *glow, FrondImage *strip, int top, FrondTask *task)
{
  g_autofree Place *columns = locate_columns (glow);
  frond_task_run (task, task->threads, (guint) strip->height, add_row,
                  &(Adding) { glow, columns, strip, top });
}
