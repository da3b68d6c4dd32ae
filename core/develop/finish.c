#include "develop/finish.h"

#include "develop/composite.h"
#include "develop/curve.h"
#include "develop/develop.h"

typedef struct
{
  FrondImage *strip;
  int top, height;
  const FrondScene *scene;
  const FrondMatte *matte;
  gboolean encoded, curved;
  const FrondCurve *to_srgb, *to_linear;
} Job;

static FrondPixel
to_pixel (const double color[3])
{
  return (FrondPixel) { (float) color[0], (float) color[1], (float) color[2], 0 };
}

static FrondPixel
mix (FrondPixel a, FrondPixel b, float share)
{
  return a + (b - a) * share;
}

/* As in JWildfire, the centre's colour is at the last pixel of the first half. */
static float
find_place (const FrondGradient *gradient, int pixel, int count)
{
  const int last = gradient->kind == FROND_GRADIENT_CENTER ? count / 2 * 2 - 2 : count - 1;
  return (float) pixel / (float) MAX (last, 1);
}

/* @x and @y run from 0 to 1. The centre's colour fades to nothing at the picture's edges. */
static FrondPixel
shade (const FrondGradient *gradient, float x, float y)
{
  const FrondPixel corners[] = { to_pixel (gradient->top_left), to_pixel (gradient->top_right),
                                 to_pixel (gradient->bottom_left),
                                 to_pixel (gradient->bottom_right) };
  const FrondPixel color =
      mix (mix (corners[0], corners[1], x), mix (corners[2], corners[3], x), y);
  if (gradient->kind != FROND_GRADIENT_CENTER)
    return color;
  const FrondPixel mean = (corners[0] + corners[1] + corners[2] + corners[3]) / 4;
  return color
         + (to_pixel (gradient->center) - mean) * (1 - fabsf (2 * x - 1)) * (1 - fabsf (2 * y - 1));
}

static void
add_background (const Job *job, FrondPixel *row, int y)
{
  FrondPixel srgb = to_pixel (job->matte->color), light = frond_pixel_from_srgb (job->matte->color);
  const int width = job->strip->width;
  const gboolean shaded = job->matte->shaded;
  const gboolean encoded = job->encoded && (shaded || frond_pixel_peak (srgb) > 0);
  for (int x = 0; x < width; x++)
  {
    if (shaded)
    {
      const FrondGradient *gradient = &job->scene->gradient;
      srgb =
          shade (gradient, find_place (gradient, x, width), find_place (gradient, y, job->height));
      light = frond_curve_at_colors (job->to_linear, srgb);
      light[3] = 1;
    }
    const FrondPixel above = row[x];
    row[x] = frond_composite (above, light, FROND_BLEND_OVER);
    for (int c = 0; encoded && above[3] < 1 && c < 3; c++)
      row[x][c] = frond_curve_at (job->to_linear, frond_curve_at (job->to_srgb, above[c])
                                                      + (1 - above[3]) * srgb[c]);
  }
}

static void
apply_curves (const Job *job, FrondPixel *row)
{
  const FrondToneCurves *curves = &job->scene->tone.curves;
  for (int x = 0; x < job->strip->width; x++)
    for (int c = 0; c < 3; c++)
    {
      const double value = frond_interpolate (curves->all, FROND_CURVE_POINTS,
                                              frond_curve_at (job->to_srgb, row[x][c]));
      row[x][c] =
          frond_curve_at (job->to_linear, (float) frond_interpolate (curves->channels[c],
                                                                     FROND_CURVE_POINTS, value));
    }
}

/* Adds @amount to the saturation in HSL, where the hue of a grey is red. */
static FrondPixel
saturate (FrondPixel color, float amount)
{
  const float high = frond_pixel_peak (color), low = MIN (MIN (color[0], color[1]), color[2]);
  const float middle = (high + low) / 2, room = MIN (middle, 1 - middle), half = (high - low) / 2;
  const FrondPixel hue =
      half > 0.5F / 255 / 2 ? (color - middle) / half : (FrondPixel) { 1, -1, -1 };
  return middle + hue * CLAMP (half + amount * room, 0, room);
}

static void
apply_saturation (const Job *job, FrondPixel *row)
{
  for (int x = 0; x < job->strip->width; x++)
  {
    const float alpha = row[x][3];
    row[x] = frond_curve_at_colors (job->to_linear,
                                    saturate (frond_curve_at_colors (job->to_srgb, row[x]),
                                              (float) job->scene->tone.saturation));
    row[x][3] = alpha;
  }
}

static void
finish_row (guint y, guint slot, gpointer data)
{
  const Job *job = data;
  const FrondTone *tone = &job->scene->tone;
  FrondPixel *row = frond_image_row (job->strip, (int) y);
  if (job->curved && !tone->curves.background)
    apply_curves (job, row);
  if (job->matte->opaque)
    add_background (job, row, job->top + (int) y);
  if (job->curved && tone->curves.background)
    apply_curves (job, row);
  if (tone->saturation != 0)
    apply_saturation (job, row);
  for (int x = 0; !job->matte->opaque && x < job->strip->width; x++)
    row[x][3] = frond_pixel_cover (row[x]);
}

void
frond_picture_finish (FrondImage *strip, int top, int height, const FrondScene *scene,
                      const FrondMatte *matte, gboolean encoded, FrondTask *task)
{
  const FrondTone *tone = &scene->tone;
  gboolean curved = FALSE;
  for (int i = 0; i < 4; i++)
    curved |= frond_tone_uses (
        tone, (const char *[]) { "curves.all", "curves.red", "curves.green", "curves.blue" }[i]);
  const gboolean graded = curved || tone->saturation != 0;
  if (!matte->opaque && !graded && (!encoded || frond_develop_is_plain (tone)))
    return;
  const gboolean converts =
      graded || matte->shaded || (encoded && frond_pixel_peak (to_pixel (matte->color)) > 0);
  g_autofree FrondCurve *to_srgb = converts ? frond_curve_new (frond_linear_to_srgb, NULL) : NULL;
  g_autofree FrondCurve *to_linear = converts ? frond_curve_new (frond_srgb_to_linear, NULL) : NULL;
  frond_task_run (task, task->threads, (guint) strip->height, finish_row,
                  &(Job) { strip, top, height, scene, matte, encoded, curved, to_srgb, to_linear });
}
