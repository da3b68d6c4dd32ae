/* The preview's thread, and the renderer's cache that makes it quick. */
#include "dialog/model/preview.h"
#include "develop/curve.h"
#include "formats/presets.h"

static FrondScene *
load (const char *name)
{
  g_autoptr (GPtrArray) entries = frond_load_built_in (name, NULL);
  FrondScene *scene = frond_entries_pick (entries, NULL, NULL, NULL);
  scene->view = (FrondView) { { 0.5, 0.5 }, 1.2, FROND_AUTO, 0 };
  return scene;
}

static double
distance (const FrondImage *a, const FrondImage *b)
{
  double gap = 0, total = 0;
  for (gsize i = 0; i < frond_image_count (a); i++)
  {
    gap += fabsf (a->pixels[i][0] - b->pixels[i][0]);
    total += b->pixels[i][0];
  }
  return gap / total;
}

static void
count_progress (const FrondProgress *progress, gpointer count)
{
  ++*(int *) count;
}

static void
test_tone_does_not_iterate (gconstpointer preset)
{
  g_autoptr (FrondScene) scene = load (preset);
  g_autoptr (FrondRenderer) renderer = frond_renderer_new ();
  g_autoptr (FrondRenderState) cache = frond_render_state_new ();
  int reports = 0;
  FrondRenderOptions plain = { 300, 200, FROND_BACKEND_CPU }, cached = plain;
  cached.state = cache;
  frond_image_free (frond_renderer_render (renderer, scene, &cached, NULL, NULL));
  cached.progress = count_progress;
  cached.progress_data = &reports;
  for (int i = 0; i < 2; i++)
  {
    *(i ? &scene->maps[1].affine.e : &scene->tone.gamma) += 0.25;
    g_autoptr (FrondImage) quick = frond_renderer_render (renderer, scene, &cached, NULL, NULL);
    g_autoptr (FrondImage) wanted = frond_renderer_render (renderer, scene, &plain, NULL, NULL);
    g_assert_cmpfloat (distance (quick, wanted), ==, 0);
    /* Only an engine reports anything before the end. */
    g_assert_true ((reports == 1) == (i == 0));
  }
}

static void
test_warm_start (gconstpointer preset)
{
  for (FrondBackendKind backend = FROND_BACKEND_GPU; backend <= FROND_BACKEND_CPU; backend++)
  {
    g_autoptr (FrondScene) scene = load (preset);
    g_autoptr (FrondRenderer) renderer = frond_renderer_new ();
    g_autoptr (FrondRenderState) cache = frond_render_state_new ();
    FrondRenderOptions cold = { 200, 200, backend, FROND_ENGINE_FEEDBACK, 4, .raw = TRUE },
                       warm = cold;
    warm.state = cache;
    warm.warm = TRUE;
    g_autoptr (FrondImage) first = frond_renderer_render (renderer, scene, &warm, NULL, NULL);
    g_autoptr (FrondImage) last = NULL;
    for (int i = 0; i < 30; i++)
    {
      scene->maps[1].affine.e += 0.002;
      frond_image_free (last);
      last = frond_renderer_render (renderer, scene, &warm, NULL, NULL);
    }
    g_autoptr (FrondImage) wanted = frond_renderer_render (renderer, scene, &cold, NULL, NULL);
    g_assert_cmpfloat (distance (last, wanted), >, 0);
    g_assert_cmpfloat (distance (last, wanted), <, distance (first, wanted) / 5);
  }
}

typedef struct
{
  int frames;
  gboolean settled, failed;
} Seen;

static void
see (const FrondPreviewFrame *frame, gpointer data)
{
  Seen *seen = data;
  seen->frames++;
  seen->failed = frame->error != NULL;
  seen->settled = frame->stage == FROND_STAGE_FINAL || seen->failed;
  g_assert_cmpint (cairo_image_surface_get_width (frame->surface), ==, 100);
}

static void
test_settles_and_sleeps (void)
{
  g_autoptr (FrondScene) scene = load ("van-wijk-2c");
  FrondPreviewRequest request = { scene,
                                  { 300, 300, FROND_BACKEND_CPU, .quality = 100 },
                                  &(FrondBackdrop) { 0 },
                                  .window = { 0, 0, 1, 1 },
                                  100,
                                  100,
                                  1 };
  Seen seen = { 0 };
  FrondPreview *preview = frond_preview_new (see, &seen);
  for (int diverging = 0; diverging <= 1; diverging++)
  {
    scene->maps[0].affine.a += 5 * diverging;
    frond_preview_request (preview, &request);
    for (seen.settled = FALSE; !seen.settled;)
      g_main_context_iteration (NULL, TRUE);
    g_assert_cmpint (seen.failed, ==, diverging);
    g_usleep (G_USEC_PER_SEC / 4);
    g_assert_false (g_main_context_pending (NULL));
  }

  /* Requests in a flood, and closing in the middle of a long render. */
  scene->maps[0].affine.a -= 5;
  request.options.engine = FROND_ENGINE_CHAOS;
  request.options.quality = FROND_MAX_QUALITY;
  for (int i = 0; i < 200; i++)
  {
    scene->maps[0].affine.e += 0.001;
    frond_preview_request (preview, &request);
    g_usleep (500);
  }
  g_usleep (G_USEC_PER_SEC / 4);
  frond_preview_free (preview);
  g_assert_false (g_main_context_pending (NULL));
}

#define SIDE 200

typedef struct
{
  FrondPreview *preview;
  FrondPreviewRequest request;
  FrondBackdrop backdrop;
  FrondPreviewFrame last;
  int n_refining;
  double ceiling; /* the quality that was asked for last */
} Watcher;

/* From the first frame of the final render on, none may be a draft or have a lower quality. */
static void
watch (const FrondPreviewFrame *frame, gpointer data)
{
  Watcher *watcher = data;
  g_assert_no_error (frame->error);
  if (watcher->last.stage >= FROND_STAGE_REFINING)
  {
    g_assert_cmpint (frame->stage, >=, FROND_STAGE_REFINING);
    g_assert_cmpfloat (frame->report.quality, >=,
                       MIN (watcher->last.report.quality, watcher->ceiling));
  }
  watcher->n_refining += frame->stage == FROND_STAGE_REFINING;
  cairo_surface_destroy (watcher->last.surface);
  watcher->last = *frame;
  cairo_surface_reference (frame->surface);
}

/* The quality is out of reach, so the preview is still refining when this returns. */
static void
start_watching (Watcher *watcher, FrondScene *scene)
{
  *watcher = (Watcher) { frond_preview_new (watch, watcher),
                         { scene,
                           { SIDE, SIDE, FROND_BACKEND_CPU, FROND_ENGINE_CHAOS, FROND_MAX_QUALITY },
                           &watcher->backdrop,
                           { .opacity = 1, .has_alpha = TRUE },
                           { 0, 0, 1, 1 },
                           SIDE,
                           SIDE,
                           1 },
                         .ceiling = FROND_MAX_QUALITY };
  frond_preview_request (watcher->preview, &watcher->request);
  while (watcher->n_refining < 2)
    g_main_context_iteration (NULL, TRUE);
}

/* Interrupts a pass with the watcher's request, which is known by a wanted quality of its own. */
static void
ask_again (Watcher *watcher, double quality)
{
  g_usleep (G_USEC_PER_SEC / 4);
  watcher->request.options.quality = watcher->request.scene->quality = quality;
  frond_preview_request (watcher->preview, &watcher->request);
  while (watcher->last.wanted_quality != quality)
    g_main_context_iteration (NULL, TRUE);
}

static void
assert_shows_direct_render (const Watcher *watcher)
{
  const FrondPreviewRequest *request = &watcher->request;
  g_autoptr (FrondRenderer) renderer = frond_renderer_new ();
  g_autoptr (FrondImage) picture =
      frond_renderer_render (renderer, request->scene, &request->options, NULL, NULL);
  cairo_surface_t *wanted = frond_backdrop_compose (request->backdrop, picture,
                                                    &request->compositing, &(FrondTask) { 1 });
  const int size = SIDE * cairo_image_surface_get_stride (wanted);
  g_assert_cmpmem (cairo_image_surface_get_data (watcher->last.surface), size,
                   cairo_image_surface_get_data (wanted), size);
  cairo_surface_destroy (wanted);
}

static void
test_refines_without_starting_again (gconstpointer preset)
{
  g_autoptr (FrondScene) scene = load (preset);
  Watcher watcher;
  start_watching (&watcher, scene);
  watcher.request.window = (FrondBox) { 0, 0, 0.5, 0.5 };
  watcher.request.compositing.opacity = 0.5F;
  ask_again (&watcher, FROND_MAX_QUALITY - 1);
  /* Only the samples can give a picture in another tone at that quality straight away. */
  watcher.request.window = (FrondBox) { 0, 0, 1, 1 };
  watcher.request.compositing.opacity = 1;
  scene->tone.gamma += 0.25;
  ask_again (&watcher, FROND_MAX_QUALITY - 2);
  g_assert_cmpint (watcher.last.stage, ==, FROND_STAGE_REFINING);

  /* On a busy machine the next pass may pass this quality before the request comes. */
  const double quality = ceil (1.2 * watcher.last.report.quality);
  watcher.ceiling = watcher.request.options.quality = quality;
  frond_preview_request (watcher.preview, &watcher.request);
  while (watcher.last.stage != FROND_STAGE_FINAL)
    g_main_context_iteration (NULL, TRUE);
  g_assert_cmpfloat (watcher.last.report.quality, ==, quality);
  assert_shows_direct_render (&watcher);
  frond_preview_free (watcher.preview);
  cairo_surface_destroy (watcher.last.surface);
}

static void
test_curve_of_a_pixel (void)
{
  g_autofree FrondCurve *curve = frond_curve_new (frond_linear_to_srgb, NULL);
  for (int i = -400; i <= 20; i++)
  {
    const FrondPixel x = { exp2f ((float) i / 10), (float) -i / 300, i % 2 ? NAN : INFINITY, 1 };
    const FrondPixel y = frond_curve_at_colors (curve, x);
    for (int c = 0; c < 3; c++)
      g_assert_cmpfloat_with_epsilon (
          y[c], frond_linear_to_srgb (x[c] > 0 ? MIN (x[c], 1) : 0, NULL), 2e-5);
    g_assert_cmpfloat (y[3], ==, 0);
  }
}

/* Half-covering light of every level, over a black layer that is opaque or absent. */
static void
test_screen_levels (void)
{
  g_autoptr (FrondImage) picture = frond_image_new (256, 2, NULL);
  g_autoptr (FrondImage) layer = frond_image_new (256, 2, NULL);
  for (int x = 0; x < 256; x++)
  {
    const float light = (float) frond_srgb_to_linear (x / 255.0, NULL);
    picture->pixels[x] = (FrondPixel) { 0, 0, light, 0.4F };
    picture->pixels[256 + x] = (FrondPixel) { 0.4F * light, 0, 0, 0.4F };
    layer->pixels[x][3] = 1;
  }
  cairo_surface_t *surface = frond_backdrop_compose (
      &(FrondBackdrop) { layer }, picture, &(FrondCompositing) { .opacity = 1, .has_alpha = TRUE },
      &(FrondTask) { 1 });
  const guint32 *shown = (const guint32 *) cairo_image_surface_get_data (surface);
  for (guint32 x = 0; x < 256; x++)
  {
    g_assert_cmphex (shown[x], ==, 0xff000000 | x);
    g_assert_cmphex (shown[256 + x], ==, 102 << 24 | (guint32) lround (0.4 * x) << 16);
  }
  cairo_surface_destroy (surface);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_data_func ("/preview/tone-does-not-iterate/measure", "van-wijk-2c",
                        test_tone_does_not_iterate);
  g_test_add_data_func ("/preview/tone-does-not-iterate/condensation", "spiral-glow",
                        test_tone_does_not_iterate);
  g_test_add_data_func ("/preview/tone-does-not-iterate/flame", "peony",
                        test_tone_does_not_iterate);
  g_test_add_data_func ("/preview/warm-start/measure", "van-wijk-2c", test_warm_start);
  g_test_add_data_func ("/preview/warm-start/condensation", "spiral-glow", test_warm_start);
  g_test_add_func ("/preview/settles-and-sleeps", test_settles_and_sleeps);
  g_test_add_data_func ("/preview/refines/affine", "van-wijk-2c",
                        test_refines_without_starting_again);
  g_test_add_data_func ("/preview/refines/flame", "peony", test_refines_without_starting_again);
  g_test_add_func ("/preview/curve-of-a-pixel", test_curve_of_a_pixel);
  g_test_add_func ("/preview/screen-levels", test_screen_levels);
  return g_test_run ();
}
