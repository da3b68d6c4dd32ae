#include "cpu/kernels.h"

extern const FrondKernels frond_kernels_baseline, frond_kernels_sse4, frond_kernels_avx2;

FrondCpuLevels
frond_cpu_levels (void)
{
  FrondCpuLevels result = { { NULL } };
  const FrondKernels **next = result.levels;
#ifdef __x86_64__
  if (__builtin_cpu_supports ("avx2") && __builtin_cpu_supports ("fma"))
    *next++ = &frond_kernels_avx2;
  if (__builtin_cpu_supports ("sse4.2"))
    *next++ = &frond_kernels_sse4;
#endif
  *next = &frond_kernels_baseline;
  return result;
}

const FrondKernels *
frond_cpu_kernels (GError **error)
{
  FrondCpuLevels cpu = frond_cpu_levels ();
  const char *wanted = g_getenv ("FROND_CPU_LEVEL");
  for (const FrondKernels **level = cpu.levels; *level; level++)
    if (!wanted || !*wanted || g_str_equal (wanted, (*level)->name))
      return *level;
  g_autofree char *shown = frond_printable (wanted);
  frond_fail (error, FROND_ERROR_UNSUPPORTED,
              _("FROND_CPU_LEVEL is \"%s\", which this processor lacks; see frond info"), shown);
  return NULL;
}
