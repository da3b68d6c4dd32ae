/* A render that is paused, stopped or given more samples ends as one that was drawn at once. */
#include "formats/presets.h"
#include "render/renderer.h"

typedef struct
{
  const char *name, *preset;
  FrondBackendKind backend;
  double quality;
  gboolean by_weights; /* each colour has a chain of its own */
} Case;

static const Case cases[] = {
  { "flame", "peony", FROND_BACKEND_CPU, 1500 },
  { "three-chains", "swirled-sierpinski", FROND_BACKEND_CPU, 400, TRUE },
  { "affine", "fern", FROND_BACKEND_CPU, 5000 },
  { "population", "halos", FROND_BACKEND_CPU, 300 },
  { "gpu", "peony", FROND_BACKEND_GPU, 250 },
};

typedef struct
{
  FrondRenderer *renderer;
  FrondScene *scene;
  FrondRenderOptions options;
} Fixture;

static void
set_up (Fixture *fixture, gconstpointer data)
{
  const Case *test = data;
  g_autoptr (GPtrArray) entries = frond_load_preset (test->preset, NULL);
  *fixture = (Fixture) { frond_renderer_new (),
                         frond_entries_pick (entries, NULL, NULL, NULL),
                         { 160, 120, test->backend, FROND_ENGINE_CHAOS, test->quality,
                           .state = frond_render_state_new () } };
  if (test->by_weights)
    fixture->scene->coloring = FROND_COLORING_WEIGHTS;
}

static void
tear_down (Fixture *fixture, gconstpointer unused)
{
  frond_renderer_free (fixture->renderer);
  frond_render_state_free (fixture->options.state);
  frond_scene_free (fixture->scene);
}

static FrondImage *
draw (const Fixture *fixture, const FrondRenderOptions *options)
{
  g_autoptr (GError) error = NULL;
  FrondImage *image =
      frond_renderer_render (fixture->renderer, fixture->scene, options, NULL, &error);
  g_assert_no_error (error);
  return image;
}

static double
get_reached (const Fixture *fixture)
{
  return frond_renderer_get_report (fixture->renderer).quality;
}

static void
assert_as_at_once (const Fixture *fixture, const FrondImage *image, double quality)
{
  const FrondRenderOptions *given = &fixture->options;
  g_autoptr (FrondImage) wanted =
      draw (fixture, &(FrondRenderOptions) { given->width, given->height, given->backend,
                                             given->engine, quality });
  const gsize size = frond_image_count (image) * sizeof (FrondPixel);
  g_assert_cmpmem (image->pixels, size, wanted->pixels, size);
}

/* The tone changes on the way, which must lose nothing. */
static void
test_pauses (Fixture *fixture, gconstpointer unused)
{
  FrondRenderOptions *options = &fixture->options;
  options->pause_after = 1e-9;
  g_autoptr (FrondImage) first = draw (fixture, options);
  const double paused_at = get_reached (fixture);
  g_assert_cmpfloat (paused_at, >, 0);
  g_assert_cmpfloat (paused_at, <, options->quality);

  fixture->scene->tone.exposure += 0.5;
  g_assert_cmpfloat (frond_render_state_get_quality (options->state, fixture->scene, options), ==,
                     paused_at);
  g_autoptr (FrondImage) second = draw (fixture, options);
  g_assert_cmpfloat (get_reached (fixture), >, paused_at);
  options->pause_after = 0;
  g_autoptr (FrondImage) last = draw (fixture, options);
  g_assert_true (frond_render_state_holds (options->state, fixture->scene, options));
  assert_as_at_once (fixture, last, options->quality);
}

static double
sum_light (const FrondImage *image)
{
  double sum = 0;
  for (gsize i = 0; i < frond_image_count (image); i++)
    sum += frond_pixel_peak (image->pixels[i]);
  return sum;
}

static void
test_stop (Fixture *fixture, gconstpointer unused)
{
  g_autoptr (GCancellable) stop = g_cancellable_new ();
  g_cancellable_cancel (stop);
  FrondRenderOptions options = fixture->options;
  options.quality *= 2;
  options.state = NULL;
  options.stop = stop;
  g_autoptr (FrondImage) image = draw (fixture, &options);
  const double quality = get_reached (fixture);
  g_assert_cmpfloat (quality, <, options.quality / 2);
  /* The size of a population follows from the quality that was asked for. */
  if (fixture->scene->condensation.source == FROND_SOURCE_NONE)
  {
    assert_as_at_once (fixture, image, quality);
    return;
  }
  options.stop = NULL;
  g_autoptr (FrondImage) whole = draw (fixture, &options);
  g_assert_cmpfloat_with_epsilon (sum_light (image) / sum_light (whole), 1, 0.03);
}

/* A pause at once shows where each render began. */
static void
test_other_qualities (Fixture *fixture, gconstpointer unused)
{
  FrondRenderOptions *options = &fixture->options;
  frond_image_free (draw (fixture, options));
  const double first = options->quality;
  options->quality = 100 * first;
  options->pause_after = 1e-9;
  g_autoptr (FrondImage) more = draw (fixture, options);
  const double reached = get_reached (fixture);
  g_assert_cmpfloat (reached, >, first);
  assert_as_at_once (fixture, more, reached);

  options->quality = first / 10;
  options->pause_after = 0;
  g_autoptr (FrondImage) fewer = draw (fixture, options);
  assert_as_at_once (fixture, fewer, first / 10);
}

/* The threads' histograms are then gathered into one at each pause. Most hits fall on one
 * pixel, and overflow its bin. */
static void
test_large (Fixture *fixture, gconstpointer data)
{
  fixture->options.width = fixture->options.height = 1100;
  fixture->options.quality = 8;
  FrondMap *point = frond_scene_add_map (fixture->scene, (FrondAffine) { 0, 0, 0, 0, 0.1, 0.1 });
  point->weight = 10;
  test_pauses (fixture, data);
}

static void
add (const char *what, const Case *test, void (*func) (Fixture *fixture, gconstpointer data))
{
  g_autofree char *path = g_strconcat ("/continuing/", what, "/", test->name, NULL);
  g_test_add (path, Fixture, test, set_up, func, tear_down);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++)
  {
    add ("pauses", &cases[i], test_pauses);
    add ("stop", &cases[i], test_stop);
  }
  add ("other-qualities", &cases[0], test_other_qualities);
  add ("large", &cases[0], test_large);
  return g_test_run ();
}
