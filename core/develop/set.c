/* The attractor as a solid shape. Most attractors have no area, so every point of one is drawn as
 * a square a pixel wide, and a pixel's alpha is the share of it that such squares cover. */
#include "develop/curve.h"
#include "develop/develop.h"

#define MAX_FINENESS 3
/* A cell is on the set when it holds this share of a typical cell's measure. */
#define THRESHOLD 0.004

typedef struct
{
  const FrondImage *measure;
  const FrondSystem *system;
  const FrondCurve *to_linear;
  FrondImage *picture;
  int fineness;
  float per_threshold, exposure;
} Job;

static int
fineness_of (const FrondPlan *plan)
{
  plan = frond_plan_get_whole (plan);
  return (double) plan->width * plan->height <= 2.5e6 ? MAX_FINENESS : 2;
}

FrondPlan
frond_develop_plan_set (const FrondPlan *plan)
{
  int n = fineness_of (plan);
  return frond_plan_refine (plan, n, (n - 1) / 2.0);
}

static float
mass_of (const FrondSystem *system, FrondPixel value)
{
  return system->blend ? value[3] : frond_pixel_peak (value);
}

double
frond_develop_typical_mass (const FrondImage *measure, const FrondSystem *system, int size)
{
  double total = 0, sum = 0;
  for (int y = 0; y + size <= measure->height; y += size)
    for (int x = 0; x + size <= measure->width; x += size)
    {
      float mass = 0;
      for (int k = 0; k < size * size; k++)
        mass += mass_of (system, frond_image_row (measure, y + k / size)[x + k % size]);
      total += mass;
      sum += mass > 0 ? mass * logf (mass) : 0;
    }
  return total > 0 ? exp (sum / total) : 1;
}

static float
find_cover (float cells[][2 * MAX_FINENESS - 1], int n)
{
  float cover = 0;
  for (int y = 0; y < n; y++)
    for (int x = 0; x < n; x++)
    {
      float most = 0;
      for (int k = 0; k < n * n; k++)
        most = MAX (most, cells[y + k / n][x + k % n]);
      cover += MIN (most, 1);
    }
  return cover / (float) (n * n);
}

static FrondPixel
fill_pixel (const Job *job, int x, int y)
{
  const int n = job->fineness;
  float cells[2 * MAX_FINENESS - 1][2 * MAX_FINENESS - 1] = { { 0 } };
  FrondPixel sum = { 0 };
  for (int j = 0; j < 2 * n - 1; j++)
    for (int i = 0; i < 2 * n - 1; i++)
    {
      FrondPixel value = frond_image_row (job->measure, n * y + j)[n * x + i];
      cells[j][i] = mass_of (job->system, value) * job->per_threshold;
      sum += value;
    }
  float mass = mass_of (job->system, sum);
  if (!(mass > 1e-37F))
    return (FrondPixel) { 0 };

  FrondPixel light = { 0, 0, 0, 1 };
  for (int c = 0; c < 3; c++)
    light[c] = frond_curve_at (job->to_linear,
                               sum[c] / mass * (float) job->system->tint[c] * job->exposure);
  return light * find_cover (cells, n);
}

static void
fill_row (guint y, guint slot, gpointer data)
{
  const Job *job = data;
  FrondPixel *row = frond_image_row (job->picture, job->picture->height - 1 - (int) y);
  for (int x = 0; x < job->picture->width; x++)
    row[x] = fill_pixel (job, x, (int) y);
}

static double
lift (double x, gconstpointer tone)
{
  return frond_srgb_to_linear (pow (x, 1 / ((const FrondTone *) tone)->gamma), NULL);
}

FrondImage *
frond_develop_set (const FrondImage *measure, double typical_mass, const FrondPlan *plan,
                   const FrondTone *tone, FrondTask *task)
{
  g_autofree FrondCurve *to_linear = frond_curve_new (lift, tone);
  g_autoptr (FrondImage) picture = frond_image_new (plan->width, plan->height, &task->error);
  double threshold = MAX (THRESHOLD * typical_mass, 1e-37);
  Job job = { measure,
              plan->system,
              to_linear,
              picture,
              fineness_of (plan),
              (float) (1 / threshold),
              (float) frond_exposure_get (plan, tone).gain };
  frond_task_run (task, task->threads, (guint) plan->height, fill_row, &job);
  return frond_task_ok (task) ? g_steal_pointer (&picture) : NULL;
}
