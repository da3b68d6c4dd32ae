/* The kernels of the level being compiled. FrondKernels gives their contracts. */
#pragma once

#include "cpu/kernels.h"
#include "cpu/vector.h"

void AT_LEVEL (frond_chaos_step) (FrondPool *pool, const FrondFloatWord *words,
                                  const guint32 *picks, gboolean blend);
gboolean AT_LEVEL (frond_chaos_plot) (FrondPool *pool, int groups, const FrondFloatWord *word,
                                      float dither, const FrondHistogram *histogram);
void AT_LEVEL (frond_copy) (const FrondCopy *copy, const FrondBand *band);
