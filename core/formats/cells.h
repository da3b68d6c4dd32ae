/* One line of a table, split into words and numbers as people write them. */
#pragma once

#include "formats/error-cell.h"
#include "scene/scene.h"

/* a to f, and then the probability. */
#define FROND_COLUMNS 7

typedef struct
{
  GArray *numbers; /* double */
  char *intruder;  /* a word that stands between numbers or is nearly one, or NULL */
  guint n_words;
  /* The words that look like a spreadsheet's errors. */
  guint n_errors;
  char *error_cell;          /* the first, or NULL */
  FrondErrorCell error_kind; /* the surest */
  gboolean starts_with_error;
  int label;                /* the column that the first cell names, or -1 */
  int order[FROND_COLUMNS]; /* the columns that its cells name */
  guint n_named;
  /* By place in the line, with empty cells counted. The masks cover the first 64. */
  gsize n_separators;
  guint64 numeric; /* the cells that hold the numbers */
  guint64 foreign; /* those that, in a header, stand over something other than a coefficient */
} FrondCells;

/* Any of @separators ends a cell, except within quotes. */
FrondCells frond_cells_split (const char *line, const char *separators);
void frond_cells_clear (FrondCells *cells);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (FrondCells, frond_cells_clear)
