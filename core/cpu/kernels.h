/* The CPU's inner loops. Their sources are compiled once per instruction set. */
#pragma once

#include "render/device.h"

/* The chaos game moves a pool of points in groups. A group takes one word per step, so its
 * coefficients are plain broadcasts; the groups are dealt afresh after each step. */
#define FROND_GROUP 8
#define FROND_GROUPS 128
#define FROND_POOL (FROND_GROUP * FROND_GROUPS)

/* A bin holds a count, or four sums when colours blend: red, green and blue in 255ths, and the
 * count. Integers add up the same in any order, so the picture cannot depend on the threads. */
#define FROND_BIN_FULL 0x80000000U

typedef struct
{
  float a, b, c, d, e, f;
  float keep, add[3];
} FrondFloatWord;

typedef struct
{
  float now[5][FROND_POOL]; /* x, y, red, green, blue */
  float next[5][FROND_POOL];
  guint32 bins[FROND_POOL + 32]; /* where the points fell; the rest is for prefetching */
  guint32 colors[FROND_POOL];
} FrondPool;

typedef struct
{
  const FrondFloatWord *steps; /* from the pool to the pool */
  const FrondFloatWord *plots; /* from the pool to pixels */
  gboolean blend;
  int width, height; /* FROND_POOL bins after the last pixel take the points that miss */
} FrondChain;

/* Rows @top to @bottom - 1 of a sheet, in a buffer with FROND_BAND_PAD spare pixels all round. */
#define FROND_BAND_PAD 2
typedef struct
{
  FrondPixel *first; /* pixel (0, top) */
  int stride, width, top, bottom;
} FrondBand;

typedef struct
{
  FrondSheet size;
  FrondPixel *pixels;
} FrondCpuSheet;

typedef struct
{
  const char *name;
  /* Moves each group by its pick of the steps. */
  void (*chaos_step) (const FrondChain *chain, FrondPool *pool, const guint32 *picks);
  /* Adds the pool to @histogram, each group through its pick of the plots. Returns TRUE if one of
   * the pool's bins has reached FROND_BIN_FULL. @dither, in [0, 1), rounds the colours. */
  gboolean (*chaos_plot) (const FrondChain *chain, FrondPool *pool, const guint32 *picks,
                          float dither, guint32 *histogram);
  /* Adds @copy, whose source is a FrondCpuSheet, to @band. */
  void (*copy) (const FrondCopy *copy, const FrondBand *band);
} FrondKernels;

/* The levels that this processor can run, best first, ending with NULL. */
typedef struct
{
  const FrondKernels *levels[4];
} FrondCpuLevels;

FrondCpuLevels frond_cpu_levels (void);

/* The best level, or the one that FROND_CPU_LEVEL in the environment names. */
const FrondKernels *frond_cpu_kernels (GError **error);
