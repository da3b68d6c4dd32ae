/* flam3's way from a histogram to a picture: the logarithm of each bin, a blur that is wider where
 * hits are fewer, a filter down to pixels, and then gamma on the brightness alone. */
#include "develop/curve.h"
#include "develop/develop.h"
#include "develop/estimator.h"
#include "develop/filter.h"

#define BAND 32 /* rows of the picture */
#define MARGIN_STEP 8
#define BYTES_PER_BIN 56 /* a histogram for each of two threads, their sum, and its kernels */

FrondGrid
frond_develop_grid (const FrondTone *tone)
{
  if (tone->density != FROND_DENSITY_FLAME)
    return (FrondGrid) { 1, 0 };
  /* In steps, so that most changes of the radii need no new histogram. */
  double reach =
      tone->estimator_radius + frond_filter_support (tone->filter_shape) * tone->filter + 2;
  return (FrondGrid) { (int) tone->supersample,
                       MARGIN_STEP * (int) MAX (ceil (reach / MARGIN_STEP), 2) };
}

FrondPlan
frond_develop_plan_flame (const FrondPlan *plan, const FrondTone *tone, const FrondTask *task,
                          FrondGrid *grid)
{
  *grid = frond_develop_grid (tone);
  double width = plan->width + 2 * grid->margin, height = plan->height + 2 * grid->margin;
  int n = grid->fineness = (int) CLAMP (
      sqrt ((double) task->memory / BYTES_PER_BIN / width / height), 1, grid->fineness);
  FrondPlan fine = *plan;
  fine.width = n * (int) width;
  fine.height = n * (int) height;
  fine.quality = plan->quality * plan->width * plan->height / fine.width / fine.height;
  fine.to_pixels = frond_affine_compose (
      (FrondAffine) { n, 0, 0, n, n * grid->margin, n * grid->margin }, plan->to_pixels);
  return fine;
}

typedef struct
{
  FrondImage *bins, *picture;
  const FrondPlan *plan;
  const FrondTone *tone;
  FrondGrid grid;
  FrondTaps taps;
  FrondEstimator *estimator; /* or NULL */
  const FrondCurve *to_linear;
  FrondPixel *scratch;
  gsize scratch_size; /* for each thread */
} Developing;

static void
split_count (guint row, guint slot, gpointer data)
{
  const Developing *job = data;
  const double *ink = job->plan->system->ink;
  FrondPixel *bins = frond_image_row (job->bins, (int) row);
  for (int x = 0; x < job->bins->width; x++)
  {
    float count = frond_pixel_peak (bins[x]);
    bins[x] *= (FrondPixel) { (float) ink[0], (float) ink[1], (float) ink[2], 0 };
    bins[x][3] = count;
  }
}

/* Scales each bin so that its fourth value is its brightness. */
static void
take_logarithm (guint row, guint slot, gpointer data)
{
  const Developing *job = data;
  const float to_density = (float) (job->grid.fineness * job->grid.fineness
                                    * fabs (frond_affine_det (job->plan->to_pixels)));
  const float brightness = (float) (job->tone->brightness * exp2 (job->tone->exposure) * 268 / 256);
  FrondPixel *bins = frond_image_row (job->bins, (int) row);
  for (int x = 0; x < job->bins->width; x++)
  {
    float share = bins[x][3], density = share * to_density;
    if (share > 1e-30F)
      bins[x] *=
          brightness * (density < 0.01F ? density * (1 - density / 2) : logf (1 + density)) / share;
  }
}

static float
find_alpha (const FrondTone *tone, float a)
{
  float g = (float) (1 / tone->gamma), threshold = (float) tone->gamma_threshold;
  if (a >= threshold)
    return powf (a, g);
  /* A line through the origin takes over, so that single hits are not lifted into speckle. */
  float share = a / threshold;
  return (1 - share) * share * powf (threshold, g) + share * powf (a, g);
}

/* What becomes of a colour that is too bright. */
static FrondPixel
fit_highlight (FrondPixel color, float power)
{
  float peak = frond_pixel_peak (color);
  if (peak <= 1 || power <= -1)
    return color;
  if (power < 0)
    return color * ((1 + power) / peak - power);
  return 1 - (1 - color / peak) * powf (peak, -power);
}

static FrondPixel
develop_pixel (const Developing *job, FrondPixel sum)
{
  if (!(sum[3] > 1e-30F))
    return (FrondPixel) { 0 };
  const FrondTone *tone = job->tone;
  const float alpha = find_alpha (tone, sum[3]), vibrancy = (float) tone->vibrancy;
  FrondPixel color =
      fit_highlight (sum * (vibrancy * alpha / sum[3]), (float) tone->highlight_power);
  for (int c = 0; c < 3; c++)
  {
    if (vibrancy != 1 && sum[c] > 0)
      color[c] += (1 - vibrancy) * powf (sum[c], (float) (1 / tone->gamma));
    color[c] = color[c] > 1 ? (float) frond_srgb_to_linear (MIN (color[c], 1e4F), NULL)
                            : frond_curve_at (job->to_linear, color[c]);
  }
  color[3] = MIN (MAX (alpha, frond_pixel_peak (color)), 1);
  return color;
}

static void
develop_band (guint band, guint slot, gpointer data)
{
  const Developing *job = data;
  const int n = job->grid.fineness, width = job->bins->width, count = job->taps.count;
  const int top = (int) band * BAND, rows = MIN (BAND, job->picture->height - top);
  const int offset = n * job->grid.margin - (count - n) / 2, first = n * top + offset;
  FrondPixel *line = job->scratch + slot * job->scratch_size;
  const FrondPixel *bins = frond_image_row (job->bins, first);
  if (job->estimator)
  {
    frond_estimator_spread (job->estimator, job->bins, first, n * (rows - 1) + count, line + width);
    bins = line + width;
  }
  for (int y = 0; y < rows; y++)
  {
    memset (line, 0, (gsize) width * sizeof *line);
    for (int k = 0; k < count; k++)
    {
      const FrondPixel *from = bins + (gssize) (n * y + k) * width;
      const float weight = job->taps.weights[k];
      for (int x = 0; x < width; x++)
        line[x] += weight * from[x];
    }
    FrondPixel *pixels = frond_image_row (job->picture, job->picture->height - 1 - top - y);
    for (int x = 0; x < job->picture->width; x++)
    {
      FrondPixel sum = { 0 };
      for (int k = 0; k < count; k++)
        sum += job->taps.weights[k] * line[n * x + offset + k];
      pixels[x] = develop_pixel (job, sum);
    }
  }
}

FrondImage *
frond_develop_flame (FrondImage *measure, const FrondPlan *plan, FrondGrid grid,
                     const FrondTone *tone, const FrondKernels *kernels, FrondTask *task)
{
  g_autofree FrondCurve *to_linear = frond_curve_new (frond_srgb_to_linear, NULL);
  g_autoptr (FrondImage) picture = frond_image_new (plan->width, plan->height, &task->error);
  Developing job = { measure,
                     picture,
                     plan,
                     tone,
                     grid,
                     frond_filter_taps (tone->filter_shape, tone->filter, grid.fineness),
                     .to_linear = to_linear };
  if (!plan->system->blend)
    frond_task_run (task, task->threads, (guint) measure->height, split_count, &job);
  if (tone->estimator_radius > 0 && frond_task_ok (task))
    job.estimator = frond_estimator_new (tone, grid.fineness, measure,
                                         plan->quality * plan->width * plan->height, kernels, task);
  frond_task_run (task, task->threads, (guint) measure->height, take_logarithm, &job);

  guint n_bands = (guint) (plan->height + BAND - 1) / BAND, threads = MIN (task->threads, n_bands);
  job.scratch_size = (gsize) measure->width
                     * (gsize) (1 + (job.estimator ? grid.fineness * BAND + job.taps.count : 0));
  if (frond_task_ok (task))
    job.scratch = frond_alloc (threads * job.scratch_size, sizeof (FrondPixel), &task->error);
  frond_task_run (task, threads, n_bands, develop_band, &job);
  frond_estimator_free (job.estimator);
  g_free (job.scratch);
  g_free (job.taps.weights);
  return frond_task_ok (task) ? g_steal_pointer (&picture) : NULL;
}
