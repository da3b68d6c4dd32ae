#include "dialog/model/snap.h"

/* In screen pixels. */
#define FRAME_REACH 9.0
#define GRID_REACH 6.0

void
frond_snap_init (FrondSnap *snap, const FrondDocument *document, int item, FrondAffine to_screen)
{
  *snap = (FrondSnap) { g_array_new (FALSE, FALSE, sizeof (FrondPoint)), to_screen,
                        document->now.base };
  for (int other = FROND_ITEM_BASE; other < (int) document->now.scene->n_maps; other++)
  {
    if (item >= 0 && other >= 0 && frond_document_is_selected (document, (guint) other))
      continue;
    FrondAffine place = frond_item_get_place (document, other);
    for (int y = 0; y <= 2; y++)
      for (int x = 0; x <= 2; x++)
      {
        FrondPoint target = frond_affine_apply (place, (FrondPoint) { x / 2.0, y / 2.0 });
        g_array_append_val (snap->targets, target);
      }
  }
}

void
frond_snap_clear (FrondSnap *snap)
{
  g_clear_pointer (&snap->targets, g_array_unref);
}

static double
on_screen (const FrondSnap *snap, FrondPoint shift)
{
  FrondAffine m = snap->to_screen;
  return hypot (m.a * shift.x + m.b * shift.y, m.c * shift.x + m.d * shift.y);
}

gboolean
frond_snap_to_frames (const FrondSnap *snap, const FrondPoint *points, int count, FrondPoint *shift)
{
  double nearest = FRAME_REACH;
  for (guint t = 0; t < snap->targets->len; t++)
    for (int i = 0; i < count; i++)
    {
      FrondPoint target = g_array_index (snap->targets, FrondPoint, t);
      FrondPoint gap = { target.x - points[i].x, target.y - points[i].y };
      if (on_screen (snap, gap) < nearest)
      {
        nearest = on_screen (snap, gap);
        *shift = gap;
      }
    }
  return nearest < FRAME_REACH;
}

FrondPoint
frond_snap_points (const FrondSnap *snap, const FrondPoint *points, int count)
{
  FrondPoint shift = { INFINITY, INFINITY };
  if (frond_snap_to_frames (snap, points, count, &shift))
    return shift;
  for (int i = 0; i < count; i++)
  {
    double x =
        remainder (snap->base.x0 - points[i].x, (snap->base.x1 - snap->base.x0) / FROND_GRID_CELLS);
    double y =
        remainder (snap->base.y0 - points[i].y, (snap->base.y1 - snap->base.y0) / FROND_GRID_CELLS);
    shift.x = fabs (x) < fabs (shift.x) ? x : shift.x;
    shift.y = fabs (y) < fabs (shift.y) ? y : shift.y;
  }
  return (FrondPoint) { on_screen (snap, (FrondPoint) { shift.x, 0 }) < GRID_REACH ? shift.x : 0,
                        on_screen (snap, (FrondPoint) { 0, shift.y }) < GRID_REACH ? shift.y : 0 };
}

double
frond_snap_value (double value, double step, double reach)
{
  double nearest = step * round (value / step);
  return fabs (nearest - value) <= reach ? nearest : value;
}
