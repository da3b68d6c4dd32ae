#include "kernels/kernels.h"

#ifdef __SSE2__
#include <xmmintrin.h>
#define FLUSH_DENORMALS 0x8040
#endif

extern const FrondKernels frond_kernels_baseline, frond_kernels_sse4, frond_kernels_avx2,
    frond_kernels_avx512;

FrondCpuLevels
frond_cpu_levels (void)
{
  FrondCpuLevels result = { { NULL } };
  const FrondKernels **next = result.levels;
#ifdef __x86_64__
  if (__builtin_cpu_supports ("avx512dq") && __builtin_cpu_supports ("avx512vl"))
    *next++ = &frond_kernels_avx512;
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
              _ ("FROND_CPU_LEVEL is \"%s\", which this processor lacks; see frond info"), shown);
  return NULL;
}

const FrondKernels *
frond_cpu_kernels_or_best (void)
{
  const FrondKernels *kernels = frond_cpu_kernels (NULL);
  return kernels ? kernels : frond_cpu_levels ().levels[0];
}

guint
frond_cpu_flush_denormals (void)
{
  guint mode = 0;
#ifdef FLUSH_DENORMALS
  mode = _mm_getcsr ();
  _mm_setcsr (mode | FLUSH_DENORMALS);
#endif
  return mode;
}

void
frond_cpu_restore (guint mode)
{
#ifdef FLUSH_DENORMALS
  _mm_setcsr (mode);
#endif
}
