/* The CPU's inner loops. Their sources are compiled once per instruction set. */
#pragma once

#include "render/device.h"

/* The chaos game moves a pool of points in groups. A group takes one word per step, so its
 * coefficients are plain broadcasts; the groups are dealt afresh after each step. */
#define FROND_GROUP 8
#define FROND_GROUPS 64 /* so that the pool fits a level 1 cache */
#define FROND_POOL (FROND_GROUP * FROND_GROUPS)

/* A bin holds a count, or four sums when colours blend: red, green and blue in 255ths, and the
 * count. Integers add up the same in any order, so the picture cannot depend on the threads. */
#define FROND_BIN_FULL 0x80000000U

typedef struct
{
  float a, b, c, d, e, f;
  float keep, add[3];
} FrondFloatWord;

/* The rows are a little longer than needed, so that they do not share cache sets. */
typedef struct
{
  _Alignas (64) float now[5][FROND_POOL + 16]; /* x, y, red, green, blue */
  float next[5][FROND_POOL + 16];
  guint32 bins[FROND_POOL + 16]; /* where the points fell */
  guint32 colors[FROND_POOL];
} FrondPool;

/* One thread's bins. FROND_POOL more, after the last row, take the points that miss. */
typedef struct
{
  guint32 *values;
  int width, height, stride;
  guint depth;    /* values per bin: 1 or 4 */
  GArray *spills; /* gsize indices of values; each stands for FROND_BIN_FULL */
} FrondHistogram;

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
  /* Moves each group by its pick of @words. */
  void (*chaos_step) (FrondPool *pool, const FrondFloatWord *words, const guint32 *picks,
                      gboolean blend);
  /* Adds the first @groups of the pool to @histogram, through @word. Returns TRUE if one of their
   * bins has reached FROND_BIN_FULL. @dither, in [0, 1), rounds the colours. */
  gboolean (*chaos_plot) (FrondPool *pool, int groups, const FrondFloatWord *word, float dither,
                          const FrondHistogram *histogram);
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
