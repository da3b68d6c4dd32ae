#include "develop/curve.h"
#include "develop/develop.h"

/* These multiples of the survey's typical density reach full brightness. */
#define LINEAR_WHITE 2.5
#define LOG_WHITE 4.0
/* The logarithm spans this ratio of densities before it turns linear near black. */
#define LOG_RANGE 100.0

#define ROWS_PER_JOB 8

typedef struct
{
  FrondImage *image;
  const FrondCurve *tone, *to_linear;
  float scale;
  gboolean blend, glows;
  FrondPixel tint, live;
} Job;

static double
tone_at (double x, gconstpointer data)
{
  const FrondTone *tone = data;
  if (tone->density == FROND_DENSITY_LOG)
    x = log1p (LOG_RANGE * x) / log1p (LOG_RANGE);
  return tone->gamma == 1 ? x : pow (x, 1 / tone->gamma);
}

static inline __attribute__ ((always_inline)) FrondPixel
develop_pixel (const Job *job, FrondPixel value)
{
  FrondPixel color = { 0 };
  float cover = 0;
  if (job->blend && value[3] > 1e-37F)
  {
    cover = frond_curve_at (job->tone, value[3] * job->scale);
    color = value * (cover / value[3]);
  }
  else if (!job->blend && frond_pixel_peak (value) > 0)
  {
    color = frond_curve_at_colors (job->tone, value * job->scale);
    cover = frond_pixel_peak (color * job->live);
    color *= job->tint;
  }
  if (cover == 0)
    return (FrondPixel) { 0 };
  FrondPixel light = frond_curve_at_colors (job->to_linear, color);
  /* A glow only adds light. A measure also hides what is behind it, or it would pale on white. */
  light[3] = MAX (job->glows ? 0 : cover, frond_pixel_peak (light));
  return light;
}

static void
develop_rows (guint index, guint slot, gpointer data)
{
  const Job job = *(Job *) data;
  int first = (int) index * ROWS_PER_JOB;
  const int width = job.image->width, height = job.image->height;
  /* Rows are taken in pairs, to turn the picture upright on the way. */
  for (int y = first; y < MIN (first + ROWS_PER_JOB, (height + 1) / 2); y++)
  {
    FrondPixel *upper = frond_image_row (job.image, y);
    FrondPixel *lower = frond_image_row (job.image, height - 1 - y);
    for (int x = 0; x < width; x++)
    {
      FrondPixel a = upper[x], b = lower[x];
      upper[x] = develop_pixel (&job, b);
      lower[x] = develop_pixel (&job, a);
    }
  }
}

static void
develop (Job job, const FrondTone *tone, FrondTask *task)
{
  g_autofree FrondCurve *curve = frond_curve_new (tone_at, tone);
  g_autofree FrondCurve *to_linear = frond_curve_new (frond_srgb_to_linear, NULL);
  job.tone = curve;
  job.to_linear = to_linear;
  guint n_jobs = (guint) (job.image->height / 2 + ROWS_PER_JOB) / ROWS_PER_JOB;
  frond_task_run (task, task->threads, n_jobs, develop_rows, &job);
}

void
frond_develop_measure (FrondImage *image, const FrondPlan *plan, const FrondTone *tone,
                       FrondTask *task)
{
  double white = tone->density == FROND_DENSITY_LOG ? LOG_WHITE : LINEAR_WHITE;
  FrondExposure exposure = frond_exposure_get (plan, tone);
  double scale = exposure.gain * exposure.to_typical / white;
  Job job = { image, .scale = (float) MIN (scale, 1e38), .blend = plan->system->blend };

  const double *tint = plan->system->tint;
  for (int c = 0; c < 3; c++)
  {
    job.tint[c] = (float) tint[c];
    job.live[c] = tint[c] > 0 || tint[0] + tint[1] + tint[2] == 0 ? 1 : 0;
  }
  develop (job, tone, task);
}

void
frond_develop_condensation (FrondImage *image, const FrondPlan *plan, const FrondTone *tone,
                            FrondTask *task)
{
  /* F is already a picture. */
  FrondTone plain = { FROND_DENSITY_LINEAR, 0, tone->gamma };
  const FrondPixel one = { 1, 1, 1, 1 };
  develop ((Job) { image, .scale = (float) frond_exposure_get (plan, tone).gain, .glows = TRUE,
                   .tint = one, .live = one },
           &plain, task);
}
