/* The CPU's inner loops. Their sources are compiled once per instruction set. */
#pragma once

#include "compile/copy.h"
#include "compile/flame.h"
#include "compile/warp.h"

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

#define FROND_POOL_PALETTE 1024

/* The rows are a little longer than needed, so that they do not share cache sets. */
typedef struct
{
  _Alignas (64) float now[5][FROND_POOL + 16]; /* x, y, red, green, blue */
  float next[5][FROND_POOL + 16];
  guint32 bins[FROND_POOL + 16]; /* where the points fell */
  guint32 colors[FROND_POOL];    /* packed, or entries of the palette */
  const guint32 *palette; /* FROND_POOL_PALETTE packed colours, if the points carry an index */
} FrondPool;

/* The points of a flame. The rows have room for a vector that spills, and for prefetching. */
#define FROND_SWARM 1024
#define FROND_SWARM_ROW (FROND_SWARM + 48)

/* The most that a point adds to a bin. Bins are checked after each swarm, so a whole swarm of these
 * must stay below FROND_BIN_FULL. */
#define FROND_MAX_HIT 2e6F

typedef struct
{
  _Alignas (64) float place[3][FROND_SWARM_ROW];
  float color[3][FROND_SWARM_ROW];
  float shown[FROND_SWARM_ROW], hidden[FROND_SWARM_ROW];
} FrondPoints;

typedef struct
{
  FrondPoints now, spare;
  guint16 last[FROND_SWARM_ROW]; /* the map that each point came by, if that matters */
  _Alignas (64) guint32 bins[FROND_SWARM_ROW]; /* where they fell */
  guint32 shuffled[FROND_SWARM];               /* the points' indices in one random order */
  guint32 rng_state[64];
  int count;       /* a power of two */
  guint64 escapes; /* how many steps have been lost so far */
  /* Scratch. */
  _Alignas (64) float varied[3][FROND_SWARM_ROW], field[FROND_SWARM_ROW];
  float no_color[3][FROND_SWARM_ROW]; /* for programs, where points have no place in a palette */
  FrondPoints other_spare;            /* for a second final map */
  guint32 indices[FROND_SWARM_ROW], starts[2 * FROND_MAX_MAPS];
} FrondSwarm;

/* A stretch of points for a variation to read, and where its results go. */
typedef struct
{
  const float *in[3];
  float *out[3];
  int count;
  gboolean is_3d;
  const float (*pre)[4];
  guint32 *rng_state;
} FrondVariationRun;

/* What one bin adds to the pixels around it. @left and @width are even: stores that half overlap
 * the loads after them would stall. */
typedef struct
{
  int left, top, width, height;
  float *weights;
} FrondStamp;

#define FROND_NO_STAMP G_MAXUINT16

/* A row of bins. Each has a phase, its place among the @period bins of two pixels. */
typedef struct
{
  const FrondPixel *bins;
  const guint16 *choices;
  const FrondStamp *stamps; /* for each choice, one for each phase */
  int count, stamps_per_choice, period;
  int x, y, phase; /* of the first bin; x is even */
} FrondSplatRow;

/* The chaos game's bins. FROND_POOL more, after the last row, take the points that miss. */
typedef struct
{
  guint32 *values;
  int width, height, stride;
  guint depth;       /* values per bin: 1 or 4 */
  gboolean seamless; /* the plane repeats, */
  float period[2];   /* after so many bins */
  /* A kernel adds nothing: it only finds the points' bins and, at depth 4, lists in @values what
   * each point would add, or with a palette the entry of that. */
  gboolean queued;
  /* For a flame whose every point is shown fully or not at all, what each entry of its palette adds
   * to a bin; or NULL. */
  const FrondPixelBits *palette;
  /* For each row, NULL or a table from the place of a value in it to how many times that has
   * passed FROND_BIN_FULL. */
  GHashTable **spills;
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

/* Points side by side, with room for a vector that spills. */
typedef struct
{
  float *x, *y, *area;
  int count;
} FrondRow;

typedef struct
{
  const FrondWarpPass *pass;
  const FrondWarp *warp;
  FrondImage *const *levels; /* of the source, the finest first */
  int top_level;
} FrondWarpJob;

typedef struct
{
  const char *name;
  int lanes; /* floats in a vector */
  /* Moves each group by its pick of @words. */
  void (*chaos_step) (FrondPool *pool, const FrondFloatWord *words, const guint32 *picks,
                      gboolean blend);
  /* Adds the first @groups of the pool to @histogram, through @word. Returns TRUE if one of their
   * bins has reached FROND_BIN_FULL. @dither, in [0, 1), rounds the colours. */
  gboolean (*chaos_plot) (FrondPool *pool, int groups, const FrondFloatWord *word, float dither,
                          const FrondHistogram *histogram);
  /* Adds @copy, whose source is a FrondCpuSheet, to @band. */
  void (*copy) (const FrondCopy *copy, const FrondBand *band);

  /* Moves each point by a map of its own choice. Their order changes. */
  void (*flame_step) (const FrondFlame *flame, FrondSwarm *swarm);
  /* Returns the points as they are seen, after the final maps and the camera. */
  const FrondPoints *(*flame_look) (const FrondFlame *flame, FrondSwarm *swarm);
  /* Adds those to @histogram, with @unit for a weight of 1. No point's weight times @unit may pass
   * FROND_MAX_HIT. Returns TRUE if a bin is full. */
  gboolean (*flame_plot) (const FrondFlame *flame, FrondSwarm *swarm, FrondAffine to_pixels,
                          float unit, const FrondHistogram *histogram);
  /* Puts the images of the points under one map in @swarm->spare. Their colours are indices. */
  void (*flame_bend) (const FrondFlameMap *map, FrondSwarm *swarm);
  /* Adds what a classic variation makes of the points to their results, or replaces those. */
  void (*vary) (const FrondVariationRun *run, const FrondFlameTerm *term);
  /* Runs @program on @count points, and on as many more as fill the last vector. */
  void (*run) (const FrondProgram *program, float *const *rows, int count, guint32 *rng_state);

  /* Adds each bin's stamp to @band, which must be wide enough for all of them. */
  void (*spread) (const FrondSplatRow *row, const FrondBand *band);

  /* Replaces the points by where they come from, and sets the ratio of an area there to its image.
   */
  void (*invert) (const FrondWarp *warp, int branch, const FrondRow *row);
  /* Adds every branch of a warp to @band, which needs no padding. */
  void (*warp) (const FrondWarpJob *job, const FrondBand *band);
} FrondKernels;

/* The levels that this processor can run, best first, ending with NULL. */
typedef struct
{
  const FrondKernels *levels[5];
} FrondCpuLevels;

FrondCpuLevels frond_cpu_levels (void);

/* The best level, or the one that FROND_CPU_LEVEL in the environment names. */
const FrondKernels *frond_cpu_kernels (GError **error);

/* The same for work that cannot fail. It takes the best level where that function reports an error,
 * as the render that follows will. */
const FrondKernels *frond_cpu_kernels_or_best (void);

/* Faint values fade through the denormals, which many processors handle very slowly. This makes
 * them 0 on the calling thread, until its result is restored. */
guint frond_cpu_flush_denormals (void);
void frond_cpu_restore (guint mode);
