/* The header of a flame as JWildfire means it. docs/dialects.md has the formulas. */
#include "develop/round-filter.h"
#include "formats/flame-private.h"

#define MAX_OVERSAMPLE 6
#define ALPHA_FILTER 0.75

static const struct
{
  const char *name;
  FrondFilter shape;
  gboolean sharpens;
} kernels[] = {
  /* The first is the default. */
  { "MITCHELL_SMOOTH", FROND_FILTER_SOFT_MITCHELL, TRUE },
  { "MITCHELL_SINEPOW", FROND_FILTER_SOFT_MITCHELL, TRUE },
  { "MITCHELL", FROND_FILTER_MITCHELL, TRUE },
  { "CATROM", FROND_FILTER_CATROM, TRUE },
  { "HANNING", FROND_FILTER_HANN, TRUE },
  { "HAMMING", FROND_FILTER_HAMMING, TRUE },
  { "BLACKMAN", FROND_FILTER_BLACKMAN, TRUE },
  { "LANCZOS2", FROND_FILTER_LANCZOS2, TRUE },
  { "LANCZOS3", FROND_FILTER_LANCZOS3, TRUE },
  { "GAUSSIAN", FROND_FILTER_GAUSSIAN },
  { "BOX", FROND_FILTER_BOX },
  { "TRIANGLE", FROND_FILTER_TRIANGLE },
  { "BELL", FROND_FILTER_QUADRATIC },
  { "QUADRATIC", FROND_FILTER_QUADRATIC },
  { "BSPLINE", FROND_FILTER_BSPLINE },
  { "HERMITE", FROND_FILTER_HERMITE },
  { "SINEPOW5", FROND_FILTER_SINEPOW5 },
  { "SINEPOW10", FROND_FILTER_SINEPOW10 },
  { "SINEPOW15", FROND_FILTER_SINEPOW15 },
};

typedef struct
{
  const char *key;
  double *value;
  double otherwise, min, max;
} Number;

/* JWildfire draws with any value, and the ranges are those beyond which little changes. */
static gboolean
read_numbers (const FrondTags *tags, const Number *numbers, GError **error)
{
  for (const Number *number = numbers; number->key; number++)
  {
    double value = number->otherwise;
    if (!frond_tags_get_numbers (tags, number->key, &value, 1, error))
      return FALSE;
    *number->value = CLAMP (value, number->min, number->max);
  }
  return TRUE;
}

static gboolean
is_set (const FrondTags *tags, const char *key, const char *value)
{
  return g_strcmp0 (frond_tags_get (tags, key), value) == 0;
}

static gboolean
read_filter (const FrondTags *tags, FrondScene *scene, GError **error)
{
  FrondTone *tone = &scene->tone;
  const Number numbers[] = { { "oversample", &tone->supersample, 1, 1, MAX_OVERSAMPLE },
                             { "filter", &tone->filter, 0.75, 0, 20 },
                             { "filter_sharpness", &tone->edge_level, 4, 0, 100 },
                             { "filter_low_density", &tone->sparse_level, 0.025, 0, 1e3 },
                             { 0 } };
  if (!read_numbers (tags, numbers, error))
    return FALSE;
  gsize kernel = G_N_ELEMENTS (kernels) - 1;
  while (kernel > 0 && !is_set (tags, "filter_kernel", kernels[kernel].name))
    kernel--;
  const int n = tone->supersample >= 1 ? (int) tone->supersample : 1;
  tone->filter_shape = kernels[kernel].shape;
  tone->filter_footprint = is_set (tags, "filter_kernel", "MITCHELL_SINEPOW")
                               ? FROND_FOOTPRINT_ADAPTIVE
                               : FROND_FOOTPRINT_ROUND;
  tone->estimator_radius = 0;
  const int side =
      tone->filter >= 0 ? frond_round_filter_get_side (tone->filter_shape, tone->filter, n) : 1;
  tone->alpha_filter = kernels[kernel].sharpens && side > 1 ? ALPHA_FILTER : 0;

  /* It rounds a point to the nearest bin, and centres the filter on a pixel's second bin. */
  const int middle = n / 2, border = MAX (side - n, 0) / 2;
  const double shift = (side > 1 ? middle - 0.5 : 0.5) / n;
  scene->view.shift = (FrondPoint) { shift, shift };
  /* The border is so many bins wide in the histogram, but as many pixels in the view. */
  tone->overscan = border;
  if (n > 1)
    scene->view.width *= n * (scene->size.x + 2 * border) / (n * scene->size.x + 2 * border);
  scene->quality = FROND_IS_AUTO (scene->quality) ? FROND_AUTO : MIN (scene->quality * n, 1e6);
  return TRUE;
}

static gboolean
read_tone (const FrondTags *tags, FrondTone *tone, GError **error)
{
  double brightness, contrast, faint, white, saturation, opacity, blur;
  const Number numbers[] = { { "brightness", &brightness, 4, 0, 1e8 },
                             { "contrast", &contrast, 1, 1e-6, 1e6 },
                             { "low_density_brightness", &faint, 0.24, -1e6, 1e6 },
                             { "white_level", &white, 220, 1, 1e5 },
                             { "saturation", &saturation, 1, 0, 2 },
                             { "fg_opacity", &opacity, 1, -1e9, 1e9 },
                             { "motion_blur_length", &blur, 0, 0, 1e9 },
                             { "gamma", &tone->gamma, 4, 0, 1e6 },
                             { "gamma_threshold", &tone->gamma_threshold, 0.01, 0, 1e3 },
                             { "vibrancy", &tone->vibrancy, 1, 0, 1 },
                             { "balancing_red", &tone->balance[0], 1, 0, 1e3 },
                             { "balancing_green", &tone->balance[1], 1, 0, 1e3 },
                             { "balancing_blue", &tone->balance[2], 1, 0, 1e3 },
                             { 0 } };
  if (!read_numbers (tags, numbers, error))
    return FALSE;
  /* A gamma of 0 stands for an infinite one. */
  tone->gamma = tone->gamma == 0 ? 1e6 : MAX (tone->gamma, 0.01);
  tone->brightness = brightness * 2 / G_LN10 * 256 / 268;
  tone->contrast = contrast * tone->supersample;
  tone->faint_light = blur >= 1 ? 0 : CLAMP (faint / contrast, -1e6, 1e6);
  tone->white_level = white / 200;
  tone->saturation = saturation - 1;
  tone->cover = MAX (1 - atan (3 * (opacity - 1)) / 1.25, 0);
  tone->highlight_power = -1;
  frond_flame_read_mixer (tags, &tone->mixer);
  return TRUE;
}

static gboolean
read_background (const FrondTags *tags, FrondScene *scene, GError **error)
{
  scene->transparent = is_set (tags, "bg_transparency", "1");
  if (is_set (tags, "background_type", "SINGLE_COLOR")
      || (!frond_tags_get (tags, "background_type") && frond_tags_get (tags, "background")))
    return TRUE;
  FrondGradient gradient = { is_set (tags, "background_type", "GRADIENT_2X2")
                                 ? FROND_GRADIENT_CORNERS
                                 : FROND_GRADIENT_CENTER };
  static const char *const keys[] = { "background_ul", "background_ur", "background_ll",
                                      "background_lr", "background_cc" };
  double *const colors[] = { gradient.top_left, gradient.top_right, gradient.bottom_left,
                             gradient.bottom_right, gradient.center };
  const int count = gradient.kind == FROND_GRADIENT_CENTER ? 5 : 4;
  gboolean varies = FALSE;
  for (int i = 0; i < count; i++)
  {
    if (!frond_tags_get_numbers (tags, keys[i], colors[i], 3, error))
      return FALSE;
    for (int c = 0; c < 3; c++)
    {
      colors[i][c] = CLAMP (colors[i][c], 0, 1);
      varies |= colors[i][c] != colors[0][c];
    }
  }
  memcpy (scene->background, colors[0], sizeof scene->background);
  if (varies)
    scene->gradient = gradient;
  return TRUE;
}

gboolean
frond_flame_read_jwildfire (const FrondTags *tags, FrondScene *scene, GError **error)
{
  scene->palette_rounded = TRUE;
  scene->palette_mode =
      is_set (tags, "smooth_gradient", "1") ? FROND_PALETTE_LINEAR : FROND_PALETTE_STEP;
  return read_filter (tags, scene, error) && read_tone (tags, &scene->tone, error)
         && read_background (tags, scene, error);
}
