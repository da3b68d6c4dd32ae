#include "search/meter.h"

#include "develop/curve.h"
#include "render/renderer.h"

#define PIXELS 40000.0
#define QUALITY 16.0
#define USUAL_PIXELS 1e6 /* for which a scene's filters are meant */
#define MOST_STOPS 24.0
#define START_BRIGHTNESS 4.0

/* Pixels are weighed by their value in a picture in which this share of the light is above
 * REFERENCE_LEVEL. So the background and stray points count for little, however many they are. */
#define REFERENCE_SHARE 0.1
#define REFERENCE_LEVEL 0.6

/* The weighted mean value to reach, as a share of the most that any exposure gives. With these most
 * presets keep about the exposure that they have. */
#define FLAME_KEY 0.68
#define MEASURE_KEY 0.81
#define CONDENSATION_KEY 0.63
#define INK_KEY 0.9 /* any less, and the paper washes the colours out */

struct FrondMeter
{
  FrondRenderer *renderer;
  FrondRenderState *state;
  FrondCurve *to_srgb;
};

FrondMeter *
frond_meter_new (void)
{
  const FrondMeter meter = { frond_renderer_new (), frond_render_state_new (),
                             frond_curve_new (frond_linear_to_srgb, NULL) };
  return g_memdup2 (&meter, sizeof meter);
}

void
frond_meter_free (FrondMeter *meter)
{
  frond_render_state_free (meter->state);
  frond_renderer_free (meter->renderer);
  g_free (meter->to_srgb);
  g_free (meter);
}

/* Returns sRGB values over black, and alpha. */
static FrondImage *
draw (FrondMeter *meter, FrondSubject subject, GCancellable *cancellable, GError **error)
{
  const double aspect = CLAMP (subject.aspect, 1e-3, 1e3);
  FrondRenderOptions options = { (int) ceil (sqrt (PIXELS * aspect)),
                                 (int) ceil (sqrt (PIXELS / aspect)),
                                 FROND_BACKEND_CPU,
                                 .quality = QUALITY,
                                 .input = subject.input,
                                 .state = meter->state };
  g_autoptr (FrondScene) scene = frond_scene_copy (subject.scene);
  for (const FrondField *field = frond_scene_fields; field->key; field++)
    if (g_str_has_prefix (field->key, "curves."))
      frond_field_reset (field, scene);
  scene->tone.saturation = 0;
  frond_tone_scale (&scene->tone, sqrt (PIXELS / USUAL_PIXELS));
  FrondImage *picture =
      frond_renderer_render (meter->renderer, scene, &options, cancellable, error);
  for (gsize i = 0; picture && i < frond_image_count (picture); i++)
  {
    const float alpha = picture->pixels[i][3];
    picture->pixels[i] = frond_curve_at_colors (meter->to_srgb, picture->pixels[i]);
    picture->pixels[i][3] = alpha;
  }
  return picture;
}

gboolean
frond_meter_read_levels (FrondMeter *meter, FrondSubject subject, FrondLevels *levels,
                         GCancellable *cancellable, GError **error)
{
  g_autoptr (FrondImage) picture = draw (meter, subject, cancellable, error);
  *levels = (FrondLevels) { 0 };
  for (gsize i = 0; picture && i < frond_image_count (picture); i++)
    for (int c = 0; c < 3 && picture->pixels[i][3] > 1 / 255.0F; c++)
      levels->counts[c][MIN ((int) (picture->pixels[i][c] * FROND_HISTOGRAM_BINS),
                             FROND_HISTOGRAM_BINS - 1)]++;
  return picture != NULL;
}

/* Automatic exposure */

typedef struct
{
  FrondMeter *meter;
  FrondScene *scene;
  FrondSubject subject;
  gboolean is_ink; /* on a light background, what shows is how much a pixel covers */
  FrondImage *reference, *ceiling;
  GError *error;
} Search;

static FrondImage *
expose (Search *search, double stops)
{
  search->scene->tone.exposure = stops;
  return search->error ? NULL : draw (search->meter, search->subject, NULL, &search->error);
}

static double
get_value (const Search *search, const FrondImage *picture, gsize i)
{
  return search->is_ink ? picture->pixels[i][3] : frond_pixel_peak (picture->pixels[i]);
}

/* The share of the light that is in pixels above REFERENCE_LEVEL of their ceiling. */
static double
find_bright_share (const Search *search, const FrondImage *picture)
{
  double all = 0, bright = 0;
  for (gsize i = 0; i < frond_image_count (picture); i++)
  {
    const double value = get_value (search, picture, i);
    all += value;
    bright += value > REFERENCE_LEVEL * get_value (search, search->ceiling, i) ? value : 0;
  }
  return all > 0 ? bright / all : 0;
}

static double
find_key (const Search *search, const FrondImage *picture)
{
  double sum = 0, most = 0;
  for (gsize i = 0; i < frond_image_count (picture); i++)
  {
    const double weight = get_value (search, search->reference, i);
    sum += weight * get_value (search, picture, i);
    most += weight * get_value (search, search->ceiling, i);
  }
  return most > 0 ? sum / most : 0;
}

/* The exposure within @reach of @stops at which @measure gives @target. */
static double
bisect (Search *search, double (*measure) (const Search *search, const FrondImage *picture),
        double target, double stops, double reach, int steps)
{
  for (int i = 1; i <= steps; i++)
  {
    g_autoptr (FrondImage) picture = expose (search, stops);
    stops += ldexp (picture && measure (search, picture) < target ? reach : -reach, -i);
  }
  return stops;
}

static gboolean
find_stops (FrondScene *scene, FrondSubject subject, double key, double *stops, GError **error)
{
  g_autoptr (FrondMeter) meter = frond_meter_new ();
  const double *paper = scene->background;
  Search search = { meter, scene, subject,
                    scene->condensation.source == FROND_SOURCE_NONE
                        && paper[0] + paper[1] + paper[2] > 1.5 };
  g_autoptr (FrondImage) ceiling = search.ceiling = expose (&search, 30);
  *stops = bisect (&search, find_bright_share, REFERENCE_SHARE, 0, MOST_STOPS, 6);
  g_autoptr (FrondImage) reference = search.reference = expose (&search, *stops);
  *stops = bisect (&search, find_key, search.is_ink ? INK_KEY : key, *stops, 30 - MOST_STOPS, 7);
  if (!search.error && find_key (&search, ceiling) == 0)
    frond_fail (&search.error, FROND_ERROR_INVALID, _ ("the view shows nothing to expose for"));
  if (!search.error)
    return TRUE;
  g_propagate_error (error, search.error);
  return FALSE;
}

static gboolean
find_tone (FrondSubject subject, FrondTone *tone, GError **error)
{
  g_autoptr (FrondScene) scene = frond_scene_copy (subject.scene);
  const gboolean copies = scene->condensation.source != FROND_SOURCE_NONE;
  const gboolean flame = !copies && scene->tone.density == FROND_DENSITY_FLAME;
  *tone = scene->tone;
  tone->exposure = 0;
  if (copies ? frond_scene_is_opaque (scene) : scene->mode != FROND_MODE_MEASURE)
    return TRUE;
  scene->tone.brightness = START_BRIGHTNESS;
  subject.scene = scene;
  double stops = 0;
  if (!find_stops (scene, subject,
                   flame    ? FLAME_KEY
                   : copies ? CONDENSATION_KEY
                            : MEASURE_KEY,
                   &stops, error))
    return FALSE;
  /* Three digits or so are enough. */
  const double brightness = MIN (START_BRIGHTNESS * exp2 (stops), 1e9),
               unit = pow (10, MAX (2 - floor (log10 (brightness)), 0));
  if (flame)
    tone->brightness = MIN (round (brightness * unit) / unit, 1e9);
  else
    tone->exposure = round (100 * stops) / 100;
  return TRUE;
}

gboolean
frond_scene_expose (FrondScene *scene, double aspect, const FrondImage *input, GError **error)
{
  FrondTone own, end;
  if (!find_tone ((FrondSubject) { scene, aspect, input }, &own, error)
      || (scene->morph && !find_tone ((FrondSubject) { scene->morph, aspect, input }, &end, error)))
    return FALSE;
  scene->tone = own;
  if (scene->morph)
    scene->morph->tone = end;
  return TRUE;
}
