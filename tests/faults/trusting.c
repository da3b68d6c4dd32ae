/* The linker puts this in the place of frond_gpu_test_draw(). */
#include "backends/gl/test-draw.h"

void __wrap_frond_gpu_test_draw (FrondGpu *gpu, FrondTask *task);

void
__wrap_frond_gpu_test_draw (FrondGpu *gpu, FrondTask *task)
{
}
