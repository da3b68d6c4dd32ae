/* With FROND_CPU_LEVEL set, a processor gives the same bits as one whose best level that is. */
#include "formats/json.h"
#include "formats/load.h"
#include "kernels/kernels.h"
#include "render/renderer.h"
#include "search/explore.h"

#ifdef __x86_64__
/* The compiler's record of the processor, which __builtin_cpu_supports() reads. Clearing its
 * features makes this a processor that has only the baseline level. */
extern struct
{
  unsigned vendor, type, subtype, features;
} __cpu_model;

static char *
describe_random_flame (gconstpointer data)
{
  g_autoptr (FrondScene) scene = frond_explore_random_flame (1, FROND_ANY_STYLE, NULL);
  g_autoptr (FrondScene) mutant = frond_explore_mutate (scene, 1, 0.5, NULL);
  return frond_json_write (mutant);
}

static char *
describe_picture (gconstpointer data)
{
  const FrondEngine *engine = data;
  g_autoptr (GError) error = NULL;
  /* The view and the exposure are automatic. */
  static const char text[] =
      "{\"frond\": 1, \"maps\": ["
      "{\"affine\": [0.9, -0.3, 0.2, 0.8, 0.3, -0.4], \"variations\": {\"sinusoidal\": 0.9}},"
      "{\"affine\": [0.5, -0.3, 0.3, 0.6, 0.8, -0.2], \"variations\": {\"heart\": 0.7}},"
      "{\"affine\": [-0.4, 0.3, 0.3, 0.5, -0.7, 0.3]}]}";
  g_autoptr (GPtrArray) entries = frond_load_bytes (text, strlen (text), "scene", &error);
  g_assert_no_error (error);
  g_autoptr (FrondScene) scene = frond_entries_pick (entries, NULL, NULL, NULL);
  g_autoptr (FrondRenderer) renderer = frond_renderer_new ();
  FrondRenderOptions options = {
    .width = 48, .height = 48, .quality = 20, .backend = FROND_BACKEND_CPU, .engine = *engine
  };
  g_autoptr (FrondImage) image = frond_renderer_render (renderer, scene, &options, NULL, &error);
  g_assert_no_error (error);
  return g_compute_checksum_for_data (G_CHECKSUM_SHA256, (const guchar *) image->pixels,
                                      frond_image_count (image) * sizeof (FrondPixel));
}

static void
compare (char *(*describe) (gconstpointer data), gconstpointer data)
{
  g_setenv ("FROND_CPU_LEVEL", "baseline", TRUE);
  g_autofree char *asked = describe (data);
  g_unsetenv ("FROND_CPU_LEVEL");

  const unsigned features = __cpu_model.features;
  __cpu_model.features = 0;
  g_assert_cmpstr (frond_cpu_levels ().levels[0]->name, ==, "baseline");
  g_autofree char *forced = describe (data);
  __cpu_model.features = features;
  g_assert_cmpstr (asked, ==, forced);
}

static void
test_random_flame (void)
{
  compare (describe_random_flame, NULL);
}

static void
test_picture (gconstpointer engine)
{
  compare (describe_picture, engine);
}
#endif

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
#ifdef __x86_64__
  static const FrondEngine engines[] = { FROND_ENGINE_CHAOS, FROND_ENGINE_FEEDBACK };
  g_test_add_func ("/levels/random-flame", test_random_flame);
  g_test_add_data_func ("/levels/chaos", &engines[0], test_picture);
  g_test_add_data_func ("/levels/feedback", &engines[1], test_picture);
#endif
  return g_test_run ();
}
