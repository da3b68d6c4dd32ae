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

static inline __attribute__ ((always_inline)) FrondPixel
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
    color = frond_curve_at_colors (toning->tone, value * toning->scale);
    cover = frond_pixel_peak (color * toning->live);
    color *= toning->ink;
  }
  if (cover == 0)
    return (FrondPixel) { 0 };
  FrondPixel light = frond_curve_at_colors (toning->to_linear, color);
  /* A glow only adds light. A measure also hides what is behind it, or it would pale on white. */
  light[3] = MAX (toning->glows ? 0 : cover, frond_pixel_peak (light));
  return light;
}

static void
develop_rows (guint job, guint slot, gpointer data)
{
  const Toning toning = *(Toning *) data;
  int first = (int) job * ROWS_PER_JOB;
  const int width = toning.image->width, height = toning.image->height;
  /* Rows are taken in pairs, to turn the picture upright on the way. */
  for (int y = first; y < MIN (first + ROWS_PER_JOB, (height + 1) / 2); y++)
  {
    FrondPixel *upper = frond_image_row (toning.image, y);
    FrondPixel *lower = frond_image_row (toning.image, height - 1 - y);
    for (int x = 0; x < width; x++)
    {
      FrondPixel a = upper[x], b = lower[x];
      upper[x] = develop_pixel (&toning, b);
      lower[x] = develop_pixel (&toning, a);
    }
  }
}

static void
develop (Toning toning, const FrondTone *tone, FrondTask *task)
{
  g_autofree FrondCurve *curve = frond_curve_new (tone_at, tone);
  g_autofree FrondCurve *to_linear = frond_curve_new (frond_srgb_to_linear, NULL);
  toning.tone = curve;
  toning.to_linear = to_linear;
  guint n_jobs = (guint) (toning.image->height / 2 + ROWS_PER_JOB) / ROWS_PER_JOB;
  frond_task_run (task, task->threads, n_jobs, develop_rows, &toning);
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
