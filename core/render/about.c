#include "render/about.h"

#include <png.h>

#include "backends/gl/open.h"
#include "base/system.h"
#include "commit.h"
#include "kernels/kernels.h"

#ifdef __clang__
#define COMPILER "Clang " G_STRINGIFY (__clang_major__)
#else
#define COMPILER "GCC " G_STRINGIFY (__GNUC__)
#endif

static void
describe_cpu (GString *text)
{
  const FrondKernels *kernels = frond_cpu_kernels (NULL);
  FrondCpuLevels cpu = frond_cpu_levels ();
  g_string_append_printf (text, "threads: %u\ncpu level: %s\ncpu levels:", g_get_num_processors (),
                          kernels ? kernels->name : "none");
  for (const FrondKernels **level = cpu.levels; *level; level++)
    g_string_append_printf (text, " %s", (*level)->name);
  g_string_append_c (text, '\n');
}

static void
describe_gpu (GString *text)
{
  g_auto (GStrv) devices = frond_gpu_list_devices ();
  for (guint i = 0; devices[i]; i++)
    g_string_append_printf (text, "device %u: %s\n", i + 1, devices[i]);
  g_autoptr (GError) cause = NULL;
  g_autoptr (FrondBackend) gpu = frond_gpu_open (NULL, &cause);
  if (gpu)
    g_string_append_printf (text, "gpu: %s (%s)\n", gpu->name,
                            gpu->software ? "software" : "hardware");
  else
    g_string_append_printf (text, "gpu: none (%s)\n", cause->message);
  if (gpu && gpu->passed_over)
    g_string_append_printf (text, "gpu passed over: %s\n", gpu->passed_over);
}

char *
frond_about (const char *preset_folder)
{
  g_autofree char *system = frond_system_describe ();
  g_autofree char *presets = g_filename_display_name (preset_folder);
  GString *text = g_string_new ("version: " FROND_VERSION "\n");
  g_string_append (text, "build: commit " FROND_COMMIT ", " COMPILER "\n");
  g_string_append_printf (text, "system: %s\n", system);
  g_string_append_printf (text, "libraries: GLib %u.%u.%u, libpng %s\n", glib_major_version,
                          glib_minor_version, glib_micro_version, png_get_libpng_ver (NULL));
  g_string_append_printf (text, "language: %s\n", g_get_language_names ()[0]);
  g_string_append_printf (text, "presets: %s\n", presets);
  describe_cpu (text);
  describe_gpu (text);
  return g_string_free (text, FALSE);
}
