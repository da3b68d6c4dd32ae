#include "search/proof.h"

#include "plan/survey.h"
#include "render/renderer.h"

#define SIDE 96
#define N_PIXELS (SIDE * SIDE)
#define QUALITY 24
#define N_POINTS 8192

/* Only so many of the built-in palettes are drawn from, so that new ones change no seed's flame. */
#define N_PALETTES 172
#define PALETTE_TRIES 3

/* How light the median pixel and the highlights should be, where white is 1. */
#define MIDDLE 0.45
#define HIGH 1.15

/* A pixel whose value, from 0 to 1, is below this counts as background. */
#define DARK 0.1

static int
compare_doubles (const void *a, const void *b)
{
  return (*(const double *) a > *(const double *) b) - (*(const double *) a < *(const double *) b);
}

/* To three digits. @value is above 0. */
static double
shorten (double value)
{
  const double unit = pow (10, 2 - floor (log10 (value)));
  return round (value * unit) / unit;
}

static void
frame (const FrondRecipe *recipe)
{
  FrondView *view = &recipe->scene->view;
  if (FROND_IS_AUTO (view->center.x))
    view->center = (FrondPoint) { 0, 0 };
  if (!FROND_IS_AUTO (view->height))
    return;
  g_autoptr (FrondSystem) system = frond_system_new (recipe->scene, FALSE);
  g_autofree FrondPoint *points = frond_sample_points (system, N_POINTS);
  g_autofree double *x = g_new (double, N_POINTS);
  g_autofree double *y = g_new (double, N_POINTS);
  for (int i = 0; recipe->centred && i < N_POINTS; i++)
    points[i].x = hypot (points[i].x, points[i].y);
  frond_sort_coordinates (points, N_POINTS, x, y);

  const int outside = (int) ((1 - recipe->framed) * N_POINTS), last = N_POINTS - 1;
  double size = 2 * x[last - outside];
  if (!recipe->centred)
  {
    const int tail = outside / 4;
    const FrondBox box = { x[tail], y[tail], x[last - tail], y[last - tail] };
    const FrondPoint center = frond_box_center (box);
    view->center = (FrondPoint) { round (1000 * center.x) / 1000, round (1000 * center.y) / 1000 };
    size = frond_box_size (box);
  }
  view->height = shorten (MAX (size * recipe->margin, 0.01));
}

/* Fills @values with how light each pixel is at brightness 1, after gamma and before colour. */
static void
develop (const FrondProof *proof, double values[N_PIXELS])
{
  const double pixel = proof->scene->view.height / SIDE;
  for (int i = 0; i < N_PIXELS; i++)
  {
    const FrondPixel p = proof->measure->pixels[i];
    const double light = p[3] > 0 ? log1p (p[3] / (pixel * pixel)) * p[2] / p[3] : 0;
    values[i] = pow (light, 1 / proof->scene->tone.gamma);
  }
}

typedef struct
{
  double middle, high;
} Levels;

/* The median and the highlights of the pixels that are not empty. */
static Levels
find_levels (const double values[N_PIXELS])
{
  g_autofree double *sorted = g_memdup2 (values, sizeof *values * SIDE * SIDE);
  qsort (sorted, (gsize) N_PIXELS, sizeof *sorted, compare_doubles);
  int n_lit = N_PIXELS;
  while (n_lit > 1 && sorted[N_PIXELS - n_lit] <= 0)
    n_lit--;
  return (Levels) { MAX (sorted[N_PIXELS - 1 - n_lit / 2], 1e-6),
                    MAX (sorted[N_PIXELS - 1 - n_lit / 30], 1e-6) };
}

/* The factor that exposes @values well: it brings the median to its place, unless that would leave
 * the highlights dull or burn them out. */
static double
find_gain (const double values[N_PIXELS])
{
  const Levels levels = find_levels (values);
  return CLAMP (MIDDLE / levels.middle, 0.95 / levels.high, 1.4 / levels.high);
}

/* An even flame gets a low gamma, which brings out its shading, and one with hot spots a high one.
 */
static double
find_gamma (const FrondProof *proof)
{
  g_autofree double *values = g_new (double, (gsize) N_PIXELS);
  develop (proof, values);
  const Levels levels = find_levels (values);
  const double gamma =
      proof->scene->tone.gamma * log (levels.high / levels.middle) / log (HIGH / MIDDLE);
  return round (10 * CLAMP (gamma, 1.7, 3.2)) / 10;
}

static void
develop_exposed (const FrondProof *proof, double values[N_PIXELS])
{
  develop (proof, values);
  const double gain = find_gain (values);
  for (int i = 0; i < N_PIXELS; i++)
    values[i] = MIN (values[i] * gain, 1);
}

static double
get_index (const FrondProof *proof, int pixel)
{
  const FrondPixel p = proof->measure->pixels[pixel];
  return p[2] > 0 ? p[0] / p[2] : 0;
}

/* A good flame fills its picture, has shapes in it rather than fog, and spans its palette. */
static double
rate (const FrondProof *proof)
{
  g_autofree double *values = g_new (double, (gsize) N_PIXELS);
  develop_exposed (proof, values);
  double lit = 1e-9, edges = 0, light = 1e-9, index = 0, index_squared = 0;
  for (int y = 1; y < SIDE - 1; y++)
    for (int x = 1; x < SIDE - 1; x++)
    {
      const int i = y * SIDE + x;
      const double *at = values + i, place = get_index (proof, i);
      lit += *at > DARK;
      edges += MAX (hypot (at[1] - at[-1], at[SIDE] - at[-SIDE]) - DARK, 0);
      light += *at;
      index += *at * place;
      index_squared += *at * place * place;
    }
  const double spread = sqrt (MAX (index_squared / light - pow (index / light, 2), 0));
  return MIN (light / N_PIXELS / 0.22, 1) * MIN (edges / lit / 0.2, 1)
         * MIN (0.2 + spread / 0.25, 1);
}

FrondProof *
frond_proof_new (const FrondRecipe *recipe)
{
  static const double ramp[] = { 0, 0, 1, 1, 0, 1 };
  FrondProof *proof = g_new0 (FrondProof, 1);
  proof->scene = recipe->scene;
  frame (recipe);
  frond_palette_set_colors (&proof->scene->palette, ramp, 2);

  const FrondRenderOptions options = {
    .width = SIDE,
    .height = SIDE,
    .backend = FROND_BACKEND_CPU,
    .engine = FROND_ENGINE_CHAOS,
    .quality = QUALITY,
    .threads = 1,
    .raw = TRUE,
  };
  g_autoptr (FrondRenderer) renderer = frond_renderer_new ();
  /* A wallpaper's brightness is that of one of its images. */
  FrondScene plain = *proof->scene;
  plain.wallpaper = FROND_WALLPAPER_P1;
  proof->measure = frond_renderer_render (renderer, &plain, &options, NULL, NULL);
  if (!proof->measure)
    return proof;
  proof->scene->tone.gamma = find_gamma (proof);
  proof->rating = rate (proof);
  return proof;
}

void
frond_proof_free (FrondProof *proof)
{
  if (!proof)
    return;
  frond_scene_free (proof->scene);
  frond_image_free (proof->measure);
  g_free (proof);
}

static double
get_peak (const double color[3])
{
  return MAX (color[0], MAX (color[1], color[2]));
}

/* How vivid and how varied the picture is in @palette. */
static double
rate_palette (const FrondProof *proof, const double values[N_PIXELS], const FrondPalette *palette)
{
  double light = 1e-9, chroma = 0, sums[3] = { 0 }, squares = 0;
  for (int i = 0; i < N_PIXELS; i++)
  {
    double color[3];
    frond_palette_look_up (palette, get_index (proof, i), TRUE, color);
    light += values[i];
    chroma += values[i] * (get_peak (color) - MIN (color[0], MIN (color[1], color[2])));
    for (int c = 0; c < 3; c++)
    {
      sums[c] += values[i] * color[c];
      squares += values[i] * color[c] * color[c];
    }
  }
  double variance = squares / light;
  for (int c = 0; c < 3; c++)
    variance -= pow (sums[c] / light, 2);
  return MIN (chroma / light, 0.5) * MIN (sqrt (MAX (variance, 0)), 0.4);
}

void
frond_proof_choose_palette (FrondProof *proof, FrondRng *rng)
{
  frond_palette_set_built_in (&proof->scene->palette, 0);
  if (!proof->measure)
    return;
  g_autofree double *values = g_new (double, (gsize) N_PIXELS);
  develop_exposed (proof, values);
  double best = -1;
  for (int i = 0; i < PALETTE_TRIES; i++)
  {
    const FrondPalette palette = { (int) frond_rng_below (rng, N_PALETTES) };
    const double rating = rate_palette (proof, values, &palette);
    if (rating > best)
    {
      best = rating;
      frond_palette_set_built_in (&proof->scene->palette, palette.built_in);
    }
  }
}

void
frond_proof_expose (FrondProof *proof)
{
  if (!proof->measure)
    return;
  g_autofree double *values = g_new (double, (gsize) N_PIXELS);
  develop (proof, values);
  /* A dark palette gets more light, but stays darker than a pale one. */
  for (int i = 0; i < N_PIXELS; i++)
  {
    double color[3];
    frond_palette_look_up (&proof->scene->palette, get_index (proof, i), TRUE, color);
    values[i] *= 0.4 + 0.6 * get_peak (color);
  }
  FrondTone *tone = &proof->scene->tone;
  tone->brightness = shorten (CLAMP (pow (find_gain (values), tone->gamma), 0.01, 1e4));
}
