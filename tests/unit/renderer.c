/* What only a caller in C can see: cancelling, progress, reuse, and OpenGL faults mid-render. */
#include <epoxy/gl.h>

#include "formats/presets.h"
#include "render/renderer.h"

typedef struct
{
  const char *name, *preset;
  FrondBackendKind backend;
  FrondEngine engine;
  double quality;
} Case;

static const Case cases[] = {
  { "chaos", "van-wijk-2c", FROND_BACKEND_CPU, FROND_ENGINE_CHAOS },
  { "cpu-feedback", "van-wijk-2c", FROND_BACKEND_CPU, FROND_ENGINE_FEEDBACK },
  { "gpu-feedback", "van-wijk-2c", FROND_BACKEND_GPU, FROND_ENGINE_FEEDBACK },
  { "cpu-condensation", "spiral-glow", FROND_BACKEND_CPU, FROND_ENGINE_FEEDBACK },
  { "gpu-condensation", "spiral-glow", FROND_BACKEND_GPU, FROND_ENGINE_FEEDBACK },
  { "cpu-flame", "peony", FROND_BACKEND_CPU, FROND_ENGINE_CHAOS, 5 },
  { "gpu-flame", "peony", FROND_BACKEND_GPU, FROND_ENGINE_CHAOS, 6 },
  { "bent-condensation", "halos", FROND_BACKEND_CPU, FROND_ENGINE_CHAOS, 2 },
};

static FrondImage *
render (FrondRenderer *renderer, const char *preset, FrondRenderOptions options,
        GCancellable *cancellable, GError **error)
{
  g_autoptr (GPtrArray) entries = frond_load_preset (preset, NULL);
  g_autoptr (FrondScene) scene = frond_entries_pick (entries, NULL, NULL, NULL);
  options.width = options.width ? options.width : 200;
  options.height = 200;
  return frond_renderer_render (renderer, scene, &options, cancellable, error);
}

static void
assert_alike (const FrondImage *a, const FrondImage *b, float tolerance)
{
  g_assert_nonnull (a);
  g_assert_nonnull (b);
  for (gsize i = 0; i < frond_image_count (a); i++)
    for (int c = 0; c < 4; c++)
      g_assert_cmpfloat (ABS (a->pixels[i][c] - b->pixels[i][c]), <=, tolerance);
}

static void
assert_fell_back (const FrondRenderer *renderer, const char *cause)
{
  FrondReport report = frond_renderer_get_report (renderer);
  g_assert_cmpint (report.backend, ==, FROND_BACKEND_CPU);
  g_assert_nonnull (strstr (report.note, cause));
}

/* Draws @preset with the back end `auto`, and returns the one that this took. */
static FrondBackendKind
draw_anywhere (FrondRenderer *renderer, const char *preset, int width)
{
  g_autoptr (FrondImage) image =
      render (renderer, preset, (FrondRenderOptions) { width, .quality = 1 }, NULL, NULL);
  g_assert_nonnull (image);
  return frond_renderer_get_report (renderer).backend;
}

typedef struct
{
  GThread *thread;
  GCancellable *cancel;
  double last;
  int calls;
} Watch;

static void
watch_progress (const FrondProgress *progress, gpointer data)
{
  const double fraction = progress->fraction;
  Watch *watch = data;
  g_assert_true (g_thread_self () == watch->thread);
  g_assert_cmpfloat (fraction, >=, watch->last);
  watch->last = fraction;
  watch->calls++;
  g_cancellable_cancel (watch->cancel);
}

static void
test_progress_and_cancel (gconstpointer data)
{
  const Case *c = data;
  g_autoptr (FrondRenderer) renderer = frond_renderer_new ();
  Watch watch = { g_thread_self () };
  FrondRenderOptions options = { 1100,
                                 .backend = c->backend,
                                 .engine = c->engine,
                                 .quality = c->quality,
                                 .progress = watch_progress,
                                 .progress_data = &watch };
  g_autoptr (FrondImage) first = render (renderer, c->preset, options, NULL, NULL);
  g_assert_cmpint (watch.calls, >, 1);
  g_assert_cmpfloat (watch.last, ==, 1);

  g_autoptr (GCancellable) cancel = g_cancellable_new ();
  g_autoptr (GError) error = NULL;
  watch = (Watch) { g_thread_self (), cancel };
  g_assert_null (render (renderer, c->preset, options, cancel, &error));
  g_assert_error (error, G_IO_ERROR, G_IO_ERROR_CANCELLED);
  g_assert_cmpfloat (watch.last, <, 1);

  /* Neither the cancel nor another scene leaves a trace. */
  options.progress = NULL;
  frond_image_free (render (renderer, "fern", options, NULL, NULL));
  g_autoptr (FrondImage) again = render (renderer, c->preset, options, NULL, NULL);
  assert_alike (first, again, 0);
}

static gpointer
render_on_gpu (gpointer renderer)
{
  return render (renderer, "fern", (FrondRenderOptions) { .backend = FROND_BACKEND_GPU }, NULL,
                 NULL);
}

static void
test_any_thread (void)
{
  g_autoptr (FrondRenderer) renderer = frond_renderer_new ();
  g_autoptr (FrondImage) here = render_on_gpu (renderer);
  g_autoptr (FrondImage) there = g_thread_join (g_thread_new ("other", render_on_gpu, renderer));
  assert_alike (here, there, 0);
}

static PFNGLDRAWARRAYSINSTANCEDPROC real_draw;
static int draws_until_fault;

static void
faulty_draw (GLenum mode, GLint first, GLsizei count, GLsizei instances)
{
  real_draw (mode, first, --draws_until_fault == 0 ? -1 : count, instances);
}

static void
test_gl_error (gconstpointer preset)
{
  g_autoptr (FrondRenderer) renderer = frond_renderer_new ();
  FrondRenderOptions automatic = { .engine = FROND_ENGINE_FEEDBACK }, cpu = automatic,
                     gpu = automatic;
  cpu.backend = FROND_BACKEND_CPU;
  gpu.backend = FROND_BACKEND_GPU;
  g_autoptr (FrondImage) on_cpu = render (renderer, preset, cpu, NULL, NULL);
  g_autoptr (FrondImage) on_gpu = render (renderer, preset, automatic, NULL, NULL);
  g_assert_cmpint (frond_renderer_get_report (renderer).backend, ==, FROND_BACKEND_GPU);
  assert_alike (on_cpu, on_gpu, 0.02F);

  real_draw = epoxy_glDrawArraysInstanced;
  epoxy_glDrawArraysInstanced = faulty_draw;
  for (int draws = 1; draws < 12; draws += 5)
  {
    draws_until_fault = draws;
    /* The second frame meets no fault, but the failure is remembered. */
    for (int frame = 0; frame < 2; frame++)
    {
      g_autoptr (FrondImage) rescued = render (renderer, preset, automatic, NULL, NULL);
      assert_fell_back (renderer, "0x0501");
      assert_alike (rescued, on_cpu, 0);
    }
    /* Asking for the GPU by name tries it again. */
    g_autoptr (FrondImage) again = render (renderer, preset, gpu, NULL, NULL);
    assert_alike (again, on_gpu, 0);
  }

  g_autoptr (GError) error = NULL;
  draws_until_fault = 3;
  g_assert_null (render (renderer, preset, gpu, NULL, &error));
  g_assert_error (error, FROND_ERROR, FROND_ERROR_GPU);
  epoxy_glDrawArraysInstanced = real_draw;
  g_autoptr (FrondImage) recovered = render (renderer, preset, gpu, NULL, NULL);
  assert_alike (recovered, on_gpu, 0);
}

static PFNGLGETERRORPROC real_get_error;
static int checks_until_fault;
static GLenum fault;

static GLenum
faulty_get_error (void)
{
  checks_until_fault--;
  /* A lost context stays lost, until there is a new one. */
  gboolean due = checks_until_fault == 0 || (checks_until_fault < 0 && fault == GL_CONTEXT_LOST);
  return due ? fault : real_get_error ();
}

static void
test_lost_gpu (gconstpointer preset)
{
  static const GLenum faults[] = { GL_OUT_OF_MEMORY, GL_CONTEXT_LOST };
  g_autoptr (FrondRenderer) first = frond_renderer_new ();
  const FrondRenderOptions automatic = { 200, .quality = 30 };
  g_autoptr (FrondImage) on_cpu = render (
      first, preset, (FrondRenderOptions) { 200, .backend = FROND_BACKEND_CPU, .quality = 30 },
      NULL, NULL);
  for (int i = 0; i < 4; i++)
  {
    g_autoptr (FrondRenderer) renderer = frond_renderer_new ();
    frond_image_free (render (renderer, preset, automatic, NULL, NULL));
    g_assert_cmpint (frond_renderer_get_report (renderer).backend, ==, FROND_BACKEND_GPU);
    fault = faults[i % 2];
    checks_until_fault = i < 2 ? 1 : 4;
    real_get_error = epoxy_glGetError;
    epoxy_glGetError = faulty_get_error;
    g_autoptr (FrondImage) rescued = render (renderer, preset, automatic, NULL, NULL);
    epoxy_glGetError = real_get_error;
    g_assert_cmpint (frond_renderer_get_report (renderer).backend, ==, FROND_BACKEND_CPU);
    assert_alike (rescued, on_cpu, 0);
  }
}

static PFNGLLINKPROGRAMPROC real_link;
static int links;

static void
counted_link (GLuint program)
{
  links++;
  real_link (program);
}

static void
test_recompiles_only_for_other_variations (void)
{
  g_autoptr (GPtrArray) entries = frond_load_preset ("peony", NULL);
  FrondScene *scene = ((FrondEntry *) entries->pdata[0])->scene;
  g_autoptr (FrondRenderer) renderer = frond_renderer_new ();
  const FrondRenderOptions options = { 32, 32, FROND_BACKEND_GPU, .quality = 2 };
  frond_image_free (frond_renderer_render (renderer, scene, &options, NULL, NULL));
  real_link = epoxy_glLinkProgram;
  epoxy_glLinkProgram = counted_link;
  links = 0;
  frond_scene_duplicate_map (scene, 1);
  scene->maps[2].terms->weight = 0.1;
  frond_image_free (frond_renderer_render (renderer, scene, &options, NULL, NULL));
  g_assert_cmpint (links, ==, 0);
  frond_map_add_variation (scene->maps, frond_variation_find ("julian"));
  frond_image_free (frond_renderer_render (renderer, scene, &options, NULL, NULL));
  g_assert_cmpint (links, ==, 1);
  epoxy_glLinkProgram = real_link;
}

static void
test_out_of_memory_belongs_to_a_size (void)
{
  g_autoptr (FrondRenderer) renderer = frond_renderer_new ();
  g_assert_cmpint (draw_anywhere (renderer, "peony", 100), ==, FROND_BACKEND_GPU);
  fault = GL_OUT_OF_MEMORY;
  checks_until_fault = 2;
  real_get_error = epoxy_glGetError;
  epoxy_glGetError = faulty_get_error;
  for (int width = 100; width <= 200; width += 50)
  {
    draw_anywhere (renderer, "peony", width);
    assert_fell_back (renderer, "out of memory");
    g_assert_cmpint (draw_anywhere (renderer, "peony", 50), ==, FROND_BACKEND_GPU);
  }
  epoxy_glGetError = real_get_error;
}

static PFNGLSHADERSOURCEPROC real_shader_source;
static int refusals;

static void
spoil_escape_shader (GLuint shader, GLsizei count, const char *const *texts, const GLint *lengths)
{
  static const char *const nonsense = "nonsense";
  gboolean refused = strstr (texts[0], "max_steps") != NULL;
  refusals += refused;
  real_shader_source (shader, count, refused ? &nonsense : texts, lengths);
}

static void
test_a_refused_shader_belongs_to_a_scene (void)
{
  g_autoptr (FrondRenderer) renderer = frond_renderer_new ();
  g_assert_cmpint (draw_anywhere (renderer, "peony", 50), ==, FROND_BACKEND_GPU);
  real_shader_source = epoxy_glShaderSource;
  epoxy_glShaderSource = spoil_escape_shader;
  real_link = epoxy_glLinkProgram;
  epoxy_glLinkProgram = counted_link;
  links = 0;
  for (int frame = 0; frame < 3; frame++)
  {
    draw_anywhere (renderer, "contours", 50);
    assert_fell_back (renderer, "refuses a shader");
    g_assert_cmpint (draw_anywhere (renderer, "peony", 50), ==, FROND_BACKEND_GPU);
  }
  g_assert_cmpint (refusals, ==, 1);
  g_assert_cmpint (links, ==, refusals);
  epoxy_glShaderSource = real_shader_source;
  epoxy_glLinkProgram = real_link;
}

static PFNGLGETGRAPHICSRESETSTATUSPROC real_get_reset_status;

static GLenum
tell_of_one_reset (void)
{
  epoxy_glGetGraphicsResetStatus = real_get_reset_status;
  return GL_INNOCENT_CONTEXT_RESET;
}

static void
test_a_reset_between_renders_gives_a_new_context (void)
{
  g_autoptr (FrondRenderer) renderer = frond_renderer_new ();
  g_autoptr (FrondImage) before = render_on_gpu (renderer);
  real_get_reset_status = epoxy_glGetGraphicsResetStatus;
  epoxy_glGetGraphicsResetStatus = tell_of_one_reset;
  g_autoptr (FrondImage) after = render_on_gpu (renderer);
  g_assert_true (epoxy_glGetGraphicsResetStatus == real_get_reset_status);
  assert_alike (before, after, 0);
}

int
main (int argc, char **argv)
{
  g_setenv ("FROND_SOFTWARE_GL", "1", TRUE);
  g_test_init (&argc, &argv, NULL);
  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++)
  {
    g_autofree char *path = g_strconcat ("/renderer/progress-and-cancel/", cases[i].name, NULL);
    g_test_add_data_func (path, &cases[i], test_progress_and_cancel);
  }
  g_test_add_data_func ("/renderer/lost-gpu/chaos", "plane-filler", test_lost_gpu);
  g_test_add_data_func ("/renderer/lost-gpu/warps", "fountain", test_lost_gpu);
  g_test_add_data_func ("/renderer/lost-gpu/escape", "contours", test_lost_gpu);
  g_test_add_func ("/renderer/any-thread", test_any_thread);
  g_test_add_data_func ("/renderer/gl-error/measure", "fern", test_gl_error);
  g_test_add_data_func ("/renderer/gl-error/condensation", "spiral-glow", test_gl_error);
  g_test_add_func ("/renderer/recompiles-only-for-other-variations",
                   test_recompiles_only_for_other_variations);
  g_test_add_func ("/renderer/out-of-memory", test_out_of_memory_belongs_to_a_size);
  g_test_add_func ("/renderer/refused-shader", test_a_refused_shader_belongs_to_a_scene);
  g_test_add_func ("/renderer/reset-between-renders",
                   test_a_reset_between_renders_gives_a_new_context);
  return g_test_run ();
}
