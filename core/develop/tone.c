#include "develop/curve.h"
#include "develop/develop.h"

/* These multiples of the survey's typical density reach full brightness. */
#define LINEAR_WHITE 2.5
#define LOG_WHITE 4.0
/* The logarithm spans this ratio of densities before it turns linear near black. */
#define LOG_RANGE 100.0

#define ROWS_PER_JOB 16

typedef struct
{
  FrondImage *image;
  const FrondCurve *tone, *to_linear;
  float scale;
  gboolean blend, glows;
  FrondPixel ink, live;
} Toning;

static double
tone_at (double x, gconstpointer data)
{
  const FrondTone *tone = data;
  if (tone->density == FROND_DENSITY_LOG)
    x = log1p (LOG_RANGE * x) / log1p (LOG_RANGE);
  return tone->gamma == 1 ? x : pow (x, 1 / tone->gamma);
}

static FrondPixel
develop_pixel (const Toning *toning, FrondPixel value)
{
  FrondPixel color = { 0 };
  float cover = 0;
  if (toning->blend && value[3] > 1e-37F)
  {
    cover = frond_curve_at (toning->tone, value[3] * toning->scale);
    color = value * (cover / value[3]);
  }
  else if (!toning->blend && frond_pixel_peak (value) > 0)
  {
    for (int c = 0; c < 3; c++)
      color[c] = frond_curve_at (toning->tone, value[c] * toning->scale);
    cover = frond_pixel_peak (color * toning->live);
    color *= toning->ink;
  }
  if (cover == 0)
    return (FrondPixel) { 0 };
  const FrondCurve *curve = toning->to_linear;
  FrondPixel light = { frond_curve_at (curve, color[0]), frond_curve_at (curve, color[1]),
                       frond_curve_at (curve, color[2]), cover };
  /* A glow only adds light. A measure also hides what is behind it, or it would pale on white. */
  light[3] = MAX (toning->glows ? 0 : cover, frond_pixel_peak (light));
  return light;
}

static void
develop_rows (guint job, guint slot, gpointer data)
{
  const Toning toning = *(Toning *) data;
  int first = (int) job * ROWS_PER_JOB;
  FrondPixel *end =
      frond_image_row (toning.image, MIN (first + ROWS_PER_JOB, toning.image->height));
  for (FrondPixel *pixel = frond_image_row (toning.image, first); pixel < end; pixel++)
    *pixel = develop_pixel (&toning, *pixel);
}

static void
develop (Toning toning, const FrondTone *tone, FrondTask *task)
{
  g_autofree FrondCurve *curve = frond_curve_new (tone_at, tone);
  g_autofree FrondCurve *to_linear = frond_curve_new (frond_srgb_to_linear, NULL);
  toning.tone = curve;
  toning.to_linear = to_linear;
  guint n_jobs = (guint) (toning.image->height + ROWS_PER_JOB - 1) / ROWS_PER_JOB;
  frond_task_run (task, task->threads, n_jobs, develop_rows, &toning);
  frond_image_flip (toning.image);
}

void
frond_develop_measure (FrondImage *image, const FrondPlan *plan, const FrondTone *tone,
                       FrondTask *task)
{
  /* Share per pixel times pixels per unit of area is a density of the scene, not of the picture. */
  double white = tone->density == FROND_DENSITY_LOG ? LOG_WHITE : LINEAR_WHITE;
  double scale =
      exp2 (tone->exposure) * fabs (frond_affine_det (plan->to_pixels)) / (white * plan->density);
  Toning toning = { image, .scale = (float) MIN (scale, 1e38), .blend = plan->system->blend };

  const double *ink = plan->system->ink;
  for (int c = 0; c < 3; c++)
  {
    toning.ink[c] = (float) ink[c];
    toning.live[c] = ink[c] > 0 || ink[0] + ink[1] + ink[2] == 0 ? 1 : 0;
  }
  develop (toning, tone, task);
}

void
frond_develop_condensation (FrondImage *image, const FrondTone *tone, FrondTask *task)
{
  /* F is already a picture. */
  FrondTone plain = { FROND_DENSITY_LINEAR, 0, tone->gamma };
  const FrondPixel one = { 1, 1, 1, 1 };
  develop ((Toning) { image, .scale = (float) exp2 (tone->exposure), .glows = TRUE, .ink = one,
                      .live = one },
           &plain, task);
}
