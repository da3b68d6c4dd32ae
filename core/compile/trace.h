/* Opaque copies under nonlinear maps, as numbers. Each pixel is traced back through the inverse
 * maps, depth first and front to back, until it meets the source or has grown to a texel of what is
 * already known of F. The plane and its squeezed sheets are those of warp.h.
 *
 * Where the maps push points apart, any blur that leaks from F is enlarged again and again, into a
 * fog over the whole plane. So F is held to its support, and a trace that runs out of depth finds
 * nothing. */
#pragma once

#include "compile/copy.h"
#include "compile/warp.h"

#define FROND_MAX_TRACE_DEPTH 40
#define FROND_MAX_TRACE_STEPS 256 /* in one FrondTraceRange */

/* Steps, the frontmost first. */
typedef struct
{
  int first, end;
} FrondTraceRange;

/* One branch of one map, or the source. */
typedef struct
{
  FrondWarp warp; /* the source's leads to the unit square of its picture */
  int branch;
  FrondPixel tint;
  FrondTraceRange parts; /* that make up its copy; none for the source */
} FrondTraceStep;

/* Whether neighbouring points can come from far apart. */
static inline gboolean
frond_trace_step_can_tear (const FrondTraceStep *step)
{
  return frond_inverses[step->warp.inverse].kind != FROND_VARIATION_LINEAR;
}

/* A square whose side is a power of two, and its halvings, on one sheet with empty texels between
 * them. */
typedef struct
{
  FrondSheet *sheet;
  int top_level; /* the side is 2 to this power */
} FrondAtlas;

/* The lower left corner of a level. The coarser ones are in a column beside the first. */
static inline FrondPoint
frond_atlas_get_corner (int side, int level)
{
  if (level == 0)
    return (FrondPoint) { 1, 1 };
  return (FrondPoint) { side + 3, side - (side >> (level - 1)) + 2 * level - 1 };
}

typedef struct
{
  const FrondTraceStep *steps;
  int n_steps;
  FrondTraceRange root;
  FrondAtlas source, known;
  gboolean is_sheet;    /* or else the target's pixels are even, */
  FrondAffine to_plane; /* and lie here; */
  FrondBox bounds;      /* and those outside this box of the plane are left empty */
  FrondBox support;     /* F is empty outside this one */
  int budget;           /* the steps that a pixel may try before it goes no deeper */
} FrondTrace;
