/* The terms of the recurrence of opaque copies, in the order in which they are laid down. */
#pragma once

#include "base/image.h"
#include "compile/system.h"

typedef struct
{
  const FrondMap *map; /* whose copy of F this is; or NULL for the source, */
  FrondAffine affine;  /* and then its turn. For a map, frond_map_get_affine() */
  FrondPixel tint;     /* multiplies its colour and alpha */
  gboolean hidden;     /* another map is solo: this is left out of the picture, but not of F */
} FrondPiece;

FrondPiece frond_piece_from_map (const FrondMap *map);

/* Returns FrondPieces, the hindmost first. They point into @system's scene. */
GArray *frond_pieces_list (const FrondSystem *system);
