/* The thumbnails of the maps' pieces. They are drawn one at a time on another thread, for the rows
 * in sight, once the scene has come to rest. */
#pragma once

#include "dialog/widgets/editor.h"

#define FROND_PIECE_WIDTH 56
#define FROND_PIECE_HEIGHT 42

typedef struct FrondPieces FrondPieces;

/* @list has a row for each map. The result goes when that is destroyed. */
FrondPieces *frond_pieces_new (FrondEditor *editor, GtkTreeView *list);

/* The newest picture of the piece, which may be out of date; or NULL. */
cairo_surface_t *frond_pieces_get (const FrondPieces *pieces, guint map);
