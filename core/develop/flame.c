/* flam3's way from a histogram to a picture: the logarithm of each bin, a blur that is wider where
 * hits are fewer, a filter down to pixels, and then gamma on the brightness alone. */
#include "develop/curve.h"
#include "develop/develop.h"
#include "develop/estimator.h"
#include "develop/filter.h"
#include "develop/formulas.h"
#include "develop/round-filter.h"

#define BAND 48 /* rows of the picture */
#define MARGIN_STEP 8

/* Density estimation has the filter built into its stamps, and only a square one. */
static gboolean
filters_round (const FrondTone *tone)
{
  return tone->filter_footprint != FROND_FOOTPRINT_SQUARE && tone->estimator_radius == 0;
}

gboolean
frond_develop_is_plain (const FrondTone *tone)
{
  return !filters_round (tone) && tone->faint_light == 0 && tone->white_level == 1
         && tone->cover == 1 && !frond_tone_uses (tone, "tone.balance")
         && !frond_tone_uses (tone, "mixer.");
}

FrondGrid
frond_develop_grid (const FrondTone *tone)
{
  if (tone->density != FROND_DENSITY_FLAME)
    return (FrondGrid) { 1, 0 };
  /* In steps, so that most changes of the radii need no new histogram. */
  const double reach =
      2
      + (filters_round (tone)
             ? frond_round_filter_get_reach (tone)
             : tone->estimator_radius + frond_filter_support (tone->filter_shape) * tone->filter);
  return (FrondGrid) { (int) tone->supersample,
                       MARGIN_STEP * (int) MAX (ceil (reach / MARGIN_STEP), 2) };
}

typedef struct
{
  FrondImage *bins, *picture;
  const FrondPlan *plan;
  const FrondTone *tone;
  FrondGrid grid;
  FrondTaps taps;
  FrondEstimator *estimator; /* or NULL */
  FrondRoundFilter *round;   /* or NULL */
  gboolean plain, mixes;
  FrondPixel gain; /* on the colours */
  const FrondCurve *to_linear;
  FrondPixel *scratch;
  gsize scratch_size;  /* for each thread */
  int padding, stride; /* of a band in it */
} Job;

static void
split_count (guint row, guint slot, gpointer data)
{
  const Job *job = data;
  const double *tint = job->plan->system->tint;
  FrondPixel *bins = frond_image_row (job->bins, (int) row);
  for (int x = 0; x < job->bins->width; x++)
  {
    float count = frond_pixel_peak (bins[x]);
    bins[x] *= (FrondPixel) { (float) tint[0], (float) tint[1], (float) tint[2], 0 };
    bins[x][3] = count;
  }
}

static FrondPixel
mix_channels (const FrondMixer *mixer, FrondPixel bin)
{
  const FrondPixel mean = bin / bin[3];
  FrondPixel mixed = { 0 };
  for (int to = 0; to < 3; to++)
    for (int from = 0; from < 3; from++)
      mixed[to] +=
          (float) frond_interpolate (mixer->channels[to][from], FROND_CURVE_POINTS, mean[from]);
  const float luma = frond_pixel_luma (mixed);
  /* Above white the curve keeps the factor that it has there. */
  if (luma > 0)
    mixed *=
        (float) frond_interpolate (mixer->brightness, FROND_CURVE_POINTS, luma) / MIN (luma, 1);
  mixed[3] = 1;
  return mixed * bin[3];
}

/* Scales each bin so that its fourth value is its brightness. */
static void
take_logarithm (guint row, guint slot, gpointer data)
{
  const Job *job = data;
  const FrondExposure exposure = frond_exposure_get (job->plan, job->tone);
  const float to_density =
      (float) (job->grid.fineness * job->grid.fineness * exposure.to_flame_density);
  const float brightness = (float) exposure.flame_brightness;
  FrondPixel *bins = frond_image_row (job->bins, (int) row);
  const float n_samples = (float) (frond_plan_count_samples (job->plan));
  const float faint = (float) (job->tone->faint_light * job->grid.fineness * job->grid.fineness
                               / job->plan->quality);
  for (int x = 0; job->mixes && x < job->bins->width; x++)
    if (bins[x][3] > 1e-30F)
      bins[x] = mix_channels (&job->tone->mixer, bins[x]);
  for (int x = 0; x < job->bins->width; x++)
  {
    const float share = bins[x][3], hits = share * n_samples;
    float scale = find_log_scale (share, to_density, brightness);
    /* The faint light is divided by one more than the hits. It fades below one hit, since feedback
     * gives such fractions. */
    if (faint != 0 && share > 1e-30F)
      scale += faint * MIN (hits, 1) / (hits + 1) / share;
    bins[x] *= scale;
  }
}

static FrondPixel
develop_pixel (const Job *job, FrondPixel sum)
{
  if (!(sum[3] > 1e-30F))
    return (FrondPixel) { 0 };
  const FrondTone *tone = job->tone;
  sum *= job->gain;
  const float power = (float) (1 / tone->gamma), vibrancy = (float) tone->vibrancy;
  const float alpha = find_alpha (sum[3], power, (float) tone->gamma_threshold);
  FrondPixel color = sum * (vibrancy * alpha / sum[3]);
  color = fit_highlight (color, frond_pixel_peak (color), (float) tone->highlight_power);
  for (int c = 0; c < 3; c++)
  {
    if (vibrancy != 1 && sum[c] > 0)
      color[c] += (1 - vibrancy) * powf (sum[c], power);
    color[c] = color[c] > 1 ? (float) frond_srgb_to_linear (MIN (color[c], 1e4F), NULL)
                            : frond_curve_at (job->to_linear, color[c]);
  }
  color[3] =
      MIN (job->plain ? MAX (alpha, frond_pixel_peak (color)) : alpha * (float) tone->cover, 1);
  return color;
}

/* Without density estimation: the filter alone, down the columns and then along the row. */
static void
filter_band (const Job *job, const FrondBand *band, FrondPixel *line)
{
  const FrondTaps taps = job->taps;
  const int width = job->bins->width;
  for (int y = band->top; y < band->bottom; y++)
  {
    memset (line, 0, (gsize) width * sizeof *line);
    for (int k = 0; k < taps.count; k++)
    {
      const FrondPixel *from = frond_image_row (job->bins, taps.fineness * y + taps.offset + k);
      const float weight = taps.weights[k];
      for (int x = 0; x < width; x++)
        line[x] += weight * from[x];
    }
    FrondPixel *sums = band->first + (gssize) (y - band->top) * band->stride;
    for (int k = 0; k < taps.count; k++)
      for (int x = 0; x < band->width; x++)
        sums[x] += taps.weights[k] * line[taps.fineness * x + taps.offset + k];
  }
}

static void
develop_band (guint index, guint slot, gpointer data)
{
  const Job *job = data;
  const int width = job->picture->width, top = (int) index * BAND;
  FrondPixel *scratch = job->scratch + slot * job->scratch_size;
  FrondBand band = { scratch + job->padding, job->stride, width, top,
                     MIN (top + BAND, job->picture->height) };
  guint mode = frond_cpu_flush_denormals ();
  memset (scratch, 0, job->scratch_size * sizeof *scratch);
  if (job->estimator)
    frond_estimator_spread (job->estimator, &band);
  else if (job->round)
    frond_round_filter_apply (job->round, &band);
  else
    filter_band (job, &band, scratch + (gssize) BAND * job->stride);
  for (int y = top; y < band.bottom; y++)
  {
    FrondPixel *pixels = frond_image_row (job->picture, job->picture->height - 1 - y);
    for (int x = 0; x < width; x++)
      pixels[x] = develop_pixel (job, band.first[(y - top) * band.stride + x]);
  }
  frond_cpu_restore (mode);
}

FrondImage *
frond_develop_flame (FrondImage *measure, const FrondPlan *plan, FrondGrid grid,
                     const FrondTone *tone, const FrondKernels *kernels, FrondTask *task)
{
  g_autofree FrondCurve *to_linear = frond_curve_new (frond_srgb_to_linear, NULL);
  g_autoptr (FrondImage) picture = frond_image_new (plan->width, plan->height, &task->error);
  Job job = { measure,
              picture,
              plan,
              tone,
              grid,
              frond_filter_taps (tone->filter_shape, tone->filter, grid.fineness, grid.margin),
              .plain = frond_develop_is_plain (tone),
              .mixes = frond_tone_uses (tone, "mixer."),
              .gain = { 1, 1, 1, 1 },
              .to_linear = to_linear };
  for (int c = 0; c < 3; c++)
    job.gain[c] = (float) (tone->balance[c] / tone->white_level);
  if (!plan->system->blend)
    frond_task_run (task, task->threads, (guint) measure->height, split_count, &job);
  if (tone->estimator_radius > 0 && frond_task_ok (task))
    job.estimator = frond_estimator_new (tone, &job.taps, measure, frond_plan_count_samples (plan),
                                         kernels, task);
  if (filters_round (tone) && frond_task_ok (task))
    job.round = frond_round_filter_new (tone, measure, grid, frond_plan_count_samples (plan), task);
  frond_task_run (task, task->threads, (guint) measure->height, take_logarithm, &job);

  guint n_bands = (guint) (plan->height + BAND - 1) / BAND, threads = MIN (task->threads, n_bands);
  job.padding = job.estimator ? frond_estimator_get_padding (job.estimator) : 0;
  job.stride = plan->width + plan->width % 2 + 2 * job.padding;
  job.scratch_size = (gsize) BAND * (gsize) job.stride + 2 * (gsize) measure->width;
  if (frond_task_ok (task))
    job.scratch = frond_alloc (threads * job.scratch_size, sizeof (FrondPixel), &task->error);
  frond_task_run (task, threads, n_bands, develop_band, &job);
  frond_estimator_free (job.estimator);
  frond_round_filter_free (job.round);
  g_free (job.scratch);
  g_free (job.taps.weights);
  return frond_task_ok (task) ? g_steal_pointer (&picture) : NULL;
}
