#include "dialog/widgets/bend.h"

#include "kernels/evaluate.h"

#define STEPS_PER_CELL 12
#define ROUNDS 3 /* for the branches of a random map */
#define OFF_SCREEN 2e4

void
frond_bend_trace (cairo_t *cr, const FrondMap *map, FrondBox box, int cells, FrondAffine to_screen,
                  double longest_step)
{
  const int length = cells * STEPS_PER_CELL + 1, count = ROUNDS * 2 * (cells + 1) * length;
  g_autofree FrondPoint *points = g_new (FrondPoint, count);
  for (int i = 0; i < count; i++)
  {
    div_t at = div (i, length), line = div (at.quot, 2);
    /* Just off the axes, where many variations have their seams. */
    double along = at.rem / (length - 1.0) + 1e-4,
           across = (double) (line.quot % (cells + 1)) / cells + 1e-4;
    points[i] =
        frond_affine_apply (frond_box_frame (box), line.rem ? (FrondPoint) { along, across }
                                                            : (FrondPoint) { across, along });
  }
  for (int i = 0; i < count; i += length)
    frond_flame_bend (map, points + i, (guint) length, fmod (0.618034 * i / length, 1));

  FrondPoint last = { NAN, NAN };
  for (int i = 0; i < count; i++)
  {
    FrondPoint p = frond_affine_apply (to_screen, points[i]);
    gboolean shown = fabs (p.x) + fabs (p.y) < OFF_SCREEN;
    if (shown && (i % length == 0 || !(frond_point_distance (p, last) < longest_step)))
      cairo_move_to (cr, p.x, p.y);
    if (shown)
      cairo_line_to (cr, p.x, p.y);
    last = shown ? p : (FrondPoint) { NAN, NAN };
  }
}
