/* Vectors as wide as the level being compiled, and names that differ by level. */
#pragma once

#include <glib.h>

#ifdef __SSE2__
#include <immintrin.h>
#endif

#ifdef __AVX512F__
#define LANES 16
#elif defined __AVX2__
#define LANES 8
#else
#define LANES 4
#endif

typedef float Reals __attribute__ ((vector_size (4 * LANES), may_alias, aligned (4)));
typedef gint32 Ints __attribute__ ((vector_size (4 * LANES), may_alias, aligned (4)));
typedef guint32 Uints __attribute__ ((vector_size (4 * LANES), may_alias, aligned (4)));
typedef guint32 Bin __attribute__ ((vector_size (16), may_alias, aligned (4)));

#define AT_LEVEL(name) G_PASTE (G_PASTE (name, _), FROND_LEVEL)
/* Only the flame kernels are built for 16 lanes. For the others that level borrows AVX2's. */
#if LANES == 16
#define AT_NARROW_LEVEL(name) G_PASTE (name, _avx2)
#else
#define AT_NARROW_LEVEL(name) AT_LEVEL (name)
#endif
#define ALWAYS_INLINE static inline __attribute__ ((always_inline))
