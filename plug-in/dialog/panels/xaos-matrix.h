/* Where the cells of the xaos matrix lie, and drawing them. Its lines are the maps that are not
 * final: a row for the map that a point comes from, and a column for the one that it goes to. */
#pragma once

#include <gtk/gtk.h>

#include "scene/scene.h"

#define FROND_XAOS_HEADER 26

typedef struct
{
  GArray *maps;         /* guint: the map of each line */
  int row, column;      /* of the cursor */
  GtkAdjustment *x, *y; /* the first column and row in sight */
  int n_shown;          /* of the lines, each way */
  double width, height; /* of a cell */
} FrondXaosMatrix;

/* The height that it needs for so many lines. */
int frond_xaos_matrix_get_height (guint n_lines);

/* Whether some of so many lines are out of sight. */
gboolean frond_xaos_matrix_scrolls (guint n_lines);

/* Fits the cells and the adjustments to the lines, in a widget that is @width wide. */
void frond_xaos_matrix_lay_out (FrondXaosMatrix *matrix, int width);

/* Returns FALSE if @point is in no cell. */
gboolean frond_xaos_matrix_find (const FrondXaosMatrix *matrix, FrondPoint point, int *row,
                                 int *column);

void frond_xaos_matrix_draw (const FrondXaosMatrix *matrix, const FrondScene *scene,
                             GtkWidget *widget, cairo_t *cr);

static inline guint
frond_xaos_matrix_get_map (const FrondXaosMatrix *matrix, int line)
{
  return g_array_index (matrix->maps, guint, line);
}
