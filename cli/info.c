/* frond info */
#include "cli.h"
#include "cpu/kernels.h"
#include "gpu/gpu.h"

gboolean
cli_info (GStrv *arguments, GError **error)
{
  if (!cli_parse (arguments, NULL, NULL, error))
    return FALSE;
  const FrondKernels *kernels = frond_cpu_kernels (NULL);
  FrondCpuLevels cpu = frond_cpu_levels ();
  g_print ("version: " FROND_VERSION "\nthreads: %u\ncpu level: %s\ncpu levels:",
           g_get_num_processors (), kernels ? kernels->name : "none");
  for (const FrondKernels **level = cpu.levels; *level; level++)
    g_print (" %s", (*level)->name);

  g_autoptr (GError) cause = NULL;
  FrondGpu *gpu = frond_gpu_new (&cause);
  if (gpu)
    g_print ("\ngpu: %s (%s)\n", frond_gpu_describe (gpu),
             frond_gpu_is_software (gpu) ? "software" : "hardware");
  else
    g_print ("\ngpu: none (%s)\n", cause->message);
  if (gpu && frond_gpu_get_passed_over (gpu))
    g_print ("gpu passed over: %s\n", frond_gpu_get_passed_over (gpu));
  frond_gpu_free (gpu);
  return TRUE;
}
