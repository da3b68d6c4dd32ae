/* The kernels of the level being compiled. FrondKernels gives their contracts. */
#pragma once

#include "cpu/kernels.h"
#include "cpu/vector.h"

void AT_LEVEL (frond_chaos_step) (const FrondChain *chain, FrondPool *pool, const guint32 *picks);
gboolean AT_LEVEL (frond_chaos_plot) (const FrondChain *chain, FrondPool *pool,
                                      const guint32 *picks, float dither, guint32 *histogram);
void AT_LEVEL (frond_copy) (const FrondCopy *copy, const FrondBand *band);
