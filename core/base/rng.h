/* SplitMix64. Unlike GRand it is inlined, costs nothing to seed, and its streams are part of
 * what a seed means to the user. So draw at most once in an expression: compilers differ in the
 * order in which they work out arguments. */
#pragma once

#include <glib.h>

typedef struct
{
  guint64 state;
} FrondRng;

static inline guint64
frond_rng_next (FrondRng *rng)
{
  guint64 z = rng->state += 0x9e3779b97f4a7c15U;
  z = (z ^ (z >> 30)) * 0xbf58476d1ce4e5b9U;
  z = (z ^ (z >> 27)) * 0x94d049bb133111ebU;
  return z ^ (z >> 31);
}

/* Every pair of @seed and @stream gives an unrelated sequence. */
static inline FrondRng
frond_rng_start (guint64 seed, guint64 stream)
{
  FrondRng rng = { seed };
  rng.state = frond_rng_next (&rng) ^ stream;
  rng.state = frond_rng_next (&rng);
  return rng;
}

/* In [0, 1). */
static inline double
frond_rng_uniform (FrondRng *rng)
{
  return (double) (frond_rng_next (rng) >> 11) * 0x1p-53;
}

static inline double
frond_rng_between (FrondRng *rng, double low, double high)
{
  return low + (high - low) * frond_rng_uniform (rng);
}

/* In [0, @n). */
static inline guint32
frond_rng_below (FrondRng *rng, guint32 n)
{
  return (guint32) (((frond_rng_next (rng) >> 32) * n) >> 32);
}
