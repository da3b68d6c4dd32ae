/* Finding a good place for one more copy, by the collage alone: how much bare shape it covers. */
#pragma once

#include "base/rng.h"
#include "search/fit-collage.h"
#include "search/fit-grid.h"

#define FROND_BOARD_POINTS 192

typedef struct
{
  const FrondFitGrid *grid;
  FrondRng *rng;
  float *gains; /* what a further copy would gain in each cell; the caller frees it */
  /* What is copied: at first the shape. */
  FrondPoint points[FROND_BOARD_POINTS];
  double share;          /* its area, where the shape's is 1 */
  FrondAffine ellipse;   /* from the unit disc to its ellipse of inertia */
  FrondAffine rectangle; /* around it */
} FrondBoard;

typedef struct
{
  FrondAffine map;
  double rating;
} FrondRatedCopy;

FrondBoard frond_board_make (const FrondFitGrid *grid, FrondRng *rng);

/* Copies must overlap to close one another's holes, so a covered cell keeps some worth. */
static inline void
frond_board_cover (FrondBoard *board, int cell)
{
  board->gains[cell] *= board->gains[cell] > 0 ? 0.15F : 1;
}

/* Takes the points from @pieces of an attractor, whose @cells are from frond_collage_plot(). */
void frond_board_sample (FrondBoard *board, const guint64 *cells, guint64 pieces);

/* Fits the ellipse and the rectangle to those points. */
void frond_board_frame (FrondBoard *board);

/* On a bare part of the shape, whose radius is about @size. */
FrondAffine frond_board_lay_patch (const FrondBoard *board, double size);

/* Squeezed into a straight stroke, in any of the eight ways. */
FrondAffine frond_board_lay_stroke (const FrondBoard *board);

/* Nearly as large as the shape, which makes use of any symmetry that it has. */
FrondAffine frond_board_lay_large (const FrondBoard *board);

/* Turned round in the place of @host's copy. */
FrondAffine frond_board_lay_turned (const FrondBoard *board, FrondAffine host);

/* Climbs by random nudges, which are in proportion to the copy's length and width. */
FrondRatedCopy frond_board_nudge (const FrondBoard *board, FrondAffine map);
