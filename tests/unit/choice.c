/* The choice of engine, back end and device, on machines that this one is not. */
#include <glib/gstdio.h>
#include <unistd.h>

#include "backends/cpu/schedule.h"
#include "base/prime.h"
#include "formats/presets.h"
#include "render/choice.h"

#define GPU 0
#define CPU 1

typedef struct
{
  const char *name, *preset;
  FrondRenderOptions options;
  FrondOffer gpu; /* what differs from one that is good at everything */
  guint backend;
  FrondMethod method;
  const char *note; /* a part of it; or NULL for none */
} Case;

static const Case cases[] = {
  { "affine", "fern", .backend = GPU, FROND_METHOD_AFFINE_FEEDBACK },
  { "flame", "peony", .backend = GPU, FROND_METHOD_CHAOS },
  { "escape", "contours", .backend = GPU, FROND_METHOD_ESCAPE },
  { "smooth", "fountain", .backend = GPU, FROND_METHOD_NONLINEAR_FEEDBACK },
  { "frames", "fountain", { .steady = TRUE }, .backend = GPU, FROND_METHOD_CHAOS },
  { "slow-points", "peony", .gpu.slower[FROND_WORKLOAD_FLAME] = TRUE, .backend = CPU,
    FROND_METHOD_CHAOS },
  { "slow-at-other-work", "fern", .gpu.slower[FROND_WORKLOAD_FLAME] = TRUE, .backend = GPU,
    FROND_METHOD_AFFINE_FEEDBACK },
  { "compiling",
    "peony",
    { .draft = TRUE },
    { .compiling = TRUE },
    .backend = CPU,
    FROND_METHOD_CHAOS },
  { "broken", "peony", .gpu.trouble = "it smokes", .backend = CPU, FROND_METHOD_CHAOS,
    "it smokes" },
  { "software", "peony", .gpu = { .last_resort = TRUE, "it crawls" }, .backend = CPU,
    FROND_METHOD_CHAOS, "it crawls" },
  { "software-meshes",
    "fountain",
    { .engine = FROND_ENGINE_MESH },
    { .last_resort = TRUE, "it crawls" },
    .backend = GPU,
    FROND_METHOD_NONLINEAR_FEEDBACK },
  { "lacking",
    "halos",
    { .engine = FROND_ENGINE_CHAOS },
    .backend = CPU,
    FROND_METHOD_CHAOS,
    "only on the CPU" },
};

static void
test_decision (gconstpointer data)
{
  const Case *test = data;
  g_autoptr (GPtrArray) entries = frond_load_preset (test->preset, NULL);
  g_autoptr (FrondScene) scene = frond_entries_pick (entries, NULL, NULL, NULL);
  g_autoptr (FrondPlan) plan = frond_plan_new (scene, 256, 256, NULL);
  FrondOffer offers[] = {
    test->gpu,
    { FROND_BACKEND_CPU, TRUE, .max_size = G_MAXINT,
      .capabilities = FROND_CAN_USE_DOUBLES | FROND_CAN_AIM_POINTS | FROND_CAN_CARRY_LIGHT },
  };
  offers[GPU].kind = FROND_BACKEND_GPU;
  offers[GPU].works = test->gpu.trouble == NULL;
  offers[GPU].capabilities = FROND_CAN_DRAW_MESHES | FROND_CAN_COPY_CHEAPLY;
  offers[GPU].max_size = 16384;

  FrondTask task = { 1, (gsize) 1 << 31 };
  g_auto (FrondDecision) decision =
      frond_decide (&(FrondQuestion) { plan, &test->options, offers, 2 }, &task);
  g_assert_no_error (task.error);
  g_assert_true (decision.possible);
  g_assert_cmpuint (decision.offer, ==, test->backend);
  g_assert_cmpint (decision.method, ==, test->method);
  g_assert_nonnull (decision.engine_reason);
  g_assert_nonnull (decision.backend_reason);
  g_assert_cmpuint (decision.notes->len, ==, test->note != NULL);
  if (test->note)
    g_assert_nonnull (strstr (decision.notes->pdata[0], test->note));
}

/* As glvnd lists a laptop's: the discrete one first. */
static void
test_prime (void)
{
  const FrondDrmDevice devices[] = { { "0000:01:00.0", 0x10de, 0x2520 },
                                     { "0000:00:02.0", 0x8086, 0x9a49, TRUE },
                                     { "0000:0a:00.0", 0x1002, 0x73bf } };
  const struct
  {
    const char *value;
    int index;
  } wanted[] = {
    { NULL, -1 },  { "", -1 },  { "0", 1 },         { "1", 0 },          { "2", 2 },
    { "9", 2 },    { "1!", 0 }, { "1002:73BF", 2 }, { "1002:0000", -1 }, { "pci-0000_0a_00_0", 2 },
    { "fast", -1 }
  };
  for (gsize i = 0; i < G_N_ELEMENTS (wanted); i++)
    g_assert_cmpint (frond_prime_choose (wanted[i].value, devices, 3), ==, wanted[i].index);
  g_assert_cmpint (frond_prime_choose ("1", devices + 1, 1), ==, 0);
}

static void
test_sysfs (void)
{
  const char *root = g_get_user_data_dir ();
  g_autofree char *card = g_build_filename (root, "class/drm/card1", NULL);
  g_autofree char *bus = g_build_filename (root, "0000:00:02.0", NULL);
  g_autofree char *link = g_build_filename (card, "device", NULL);
  g_mkdir_with_parents (card, 0700);
  g_mkdir (bus, 0700);
  g_assert_no_errno (symlink ("../../../0000:00:02.0", link));
  const char *const files[][2] = { { "vendor", "0x8086\n" },
                                   { "device", "0x9a49\n" },
                                   { "boot_vga", "1\n" } };
  for (gsize i = 0; i < G_N_ELEMENTS (files); i++)
  {
    g_autofree char *path = g_build_filename (bus, files[i][0], NULL);
    g_file_set_contents (path, files[i][1], -1, NULL);
  }
  const FrondDrmDevice device = frond_drm_device_read (root, "/dev/dri/card1");
  g_assert_cmpstr (device.address, ==, "0000:00:02.0");
  g_assert_cmphex (device.vendor, ==, 0x8086);
  g_assert_cmphex (device.product, ==, 0x9a49);
  g_assert_true (device.is_default);
  g_assert_cmpstr (frond_drm_device_read (root, "/dev/dri/card2").address, ==, "");
  g_unlink (link);
}

/* Returns the number of lives, after checking that they take the samples and under a swarm more. */
static guint
count_jobs (double n_pixels, double quality)
{
  const guint64 n_samples = (guint64) (n_pixels * quality);
  guint64 taken = 0;
  guint n_jobs = 0;
  for (FrondLifeGroup group = frond_life_group_first (n_pixels, 10000);
       group.first_sample < n_samples; group = frond_life_group_next (group))
    for (guint i = 0; i < group.n_lives; i++)
    {
      const guint64 n_steps = frond_life_group_count_steps (group, i, n_samples);
      taken += n_steps * (guint64) group.swarm_size;
      n_jobs += n_steps > 0;
    }
  g_assert_cmpuint (taken - n_samples, <, 1024);
  return n_jobs;
}

static void
test_jobs (void)
{
  g_assert_cmpuint (count_jobs (512 * 512, 4), >=, 8);
  g_assert_cmpuint (count_jobs (1024 * 1024, 100), >=, 24);
  g_assert_cmpuint (count_jobs (1920 * 1080, 500), >=, 128);
  g_assert_cmpuint (count_jobs (4001 * 3001, 7777), >=, 9000);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, G_TEST_OPTION_ISOLATE_DIRS, NULL);
  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++)
  {
    g_autofree char *path = g_strconcat ("/choice/decision/", cases[i].name, NULL);
    g_test_add_data_func (path, &cases[i], test_decision);
  }
  g_test_add_func ("/choice/prime", test_prime);
  g_test_add_func ("/choice/sysfs", test_sysfs);
  g_test_add_func ("/choice/jobs", test_jobs);
  return g_test_run ();
}
