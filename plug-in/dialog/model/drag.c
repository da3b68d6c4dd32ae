#include "dialog/model/drag.h"

#include "dialog/model/edits.h"
#include "dialog/model/snap.h"
#include "scene/pose.h"

#define ANGLE_STEP 15.0
#define ANGLE_REACH 5.0
#define SCALE_STEP (1.0 / 12)
#define SCALE_REACH 0.02
#define LEAST_FACTOR 1e-3

struct FrondDrag
{
  FrondDocument *document;
  FrondGrip grip;
  FrondSnap snap;
  /* All as they were when the drag began, and in the scene. */
  FrondScene *scene;
  FrondView view;
  FrondCondensation condensation;
  FrondAffine place;
  FrondPoint start, pivot;
};

FrondDrag *
frond_drag_begin (FrondDocument *document, FrondGrip grip, FrondAffine to_screen,
                  FrondPoint pointer)
{
  FrondDrag *drag = g_new0 (FrondDrag, 1);
  *drag = (FrondDrag) { document, grip, .scene = frond_scene_copy (document->now.scene),
                        .view = document->view, .condensation = document->condensation };
  drag->place = frond_item_get_place (document, grip.item);
  drag->start = frond_affine_apply (frond_affine_invert (to_screen), pointer);
  drag->pivot = grip.item >= 0 ? frond_edit_get_middle (document)
                               : frond_affine_apply (drag->place, (FrondPoint) { 0.5, 0.5 });
  frond_snap_init (&drag->snap, document, grip.item, to_screen);
  frond_document_hold (document);
  return drag;
}

void
frond_drag_end (FrondDrag *drag, gboolean keep)
{
  frond_document_release (drag->document, keep);
  frond_snap_clear (&drag->snap);
  frond_scene_free (drag->scene);
  g_free (drag);
}

/* The affine map that is being dragged, of map @index of @scene. */
static FrondAffine *
affine_of (const FrondDrag *drag, const FrondScene *scene, guint index)
{
  return frond_document_get_affine (drag->document, &scene->maps[index]);
}

static FrondPoint
corner_of (const FrondDrag *drag, int index)
{
  return frond_affine_apply (drag->place, frond_part_get_point (FROND_PART_CORNER, index));
}

/* @shift along @axis, or across it if that is the greater part. */
static FrondPoint
constrain (FrondPoint shift, FrondPoint axis)
{
  double length = hypot (axis.x, axis.y);
  FrondPoint u =
      length > 0 ? (FrondPoint) { axis.x / length, axis.y / length } : (FrondPoint) { 1, 0 };
  double along = shift.x * u.x + shift.y * u.y, across = shift.y * u.x - shift.x * u.y;
  return fabs (along) >= fabs (across) ? (FrondPoint) { along * u.x, along * u.y }
                                       : (FrondPoint) { -across * u.y, across * u.x };
}

/* How far the whole frame, or the dragged edge, moves. */
static FrondPoint
find_shift (const FrondDrag *drag, FrondPoint to, FrondDragFlags flags)
{
  gboolean edge = drag->grip.part == FROND_PART_EDGE;
  FrondPoint shift = { to.x - drag->start.x, to.y - drag->start.y }, points[5];
  if ((flags & FROND_DRAG_SNAP) && drag->grip.item != FROND_ITEM_BASE)
  {
    int count = edge ? 2 : 5;
    for (int k = 0; k < count; k++)
    {
      FrondPoint p = k < 4 ? corner_of (drag, drag->grip.index + k)
                           : frond_affine_apply (drag->place, (FrondPoint) { 0.5, 0.5 });
      points[k] = (FrondPoint) { p.x + shift.x, p.y + shift.y };
    }
    FrondPoint extra = frond_snap_points (&drag->snap, points, count);
    shift = (FrondPoint) { shift.x + extra.x, shift.y + extra.y };
  }
  if (!(flags & FROND_DRAG_CONSTRAIN))
    return shift;
  FrondAffine m = edge ? drag->place : frond_affine_invert (drag->snap.to_screen);
  return constrain (shift, edge && drag->grip.index % 2 ? (FrondPoint) { m.b, m.d }
                                                        : (FrondPoint) { m.a, m.c });
}

/* The rotation and scaling about @pivot that takes @from to @to. */
static FrondPose
turn_between (FrondPoint pivot, FrondPoint from, FrondPoint to)
{
  double factor =
      frond_point_distance (to, pivot) / MAX (frond_point_distance (from, pivot), 1e-300);
  double angle =
      atan2 (to.y - pivot.y, to.x - pivot.x) - atan2 (from.y - pivot.y, from.x - pivot.x);
  factor = CLAMP (factor, LEAST_FACTOR, 1 / LEAST_FACTOR);
  return (FrondPose) { pivot, { factor, factor }, remainder (FROND_DEGREES (angle), 360), 0 };
}

static FrondPose
snap_turn (const FrondDrag *drag, FrondPose turn)
{
  int item = drag->grip.item;
  FrondPoint corner = corner_of (drag, drag->grip.index), shift;
  FrondPoint moved = frond_affine_apply (frond_pose_to_affine (turn, drag->pivot), corner);
  if (item >= 0 && frond_snap_to_frames (&drag->snap, &moved, 1, &shift))
    return turn_between (drag->pivot, corner,
                         (FrondPoint) { moved.x + shift.x, moved.y + shift.y });

  FrondPose pose = { .angle = item == FROND_ITEM_BASE ? -drag->view.rotation
                                                      : drag->condensation.rotation };
  if (item >= 0)
    pose = frond_pose_from_affine (*affine_of (drag, drag->scene, (guint) item), drag->pivot);
  turn.angle = frond_snap_value (pose.angle + turn.angle, ANGLE_STEP, ANGLE_REACH) - pose.angle;
  double scale = frond_snap_value (pose.scale.x * turn.scale.x, SCALE_STEP, SCALE_REACH);
  if (scale > 0)
    turn.scale.x = turn.scale.y = scale / pose.scale.x;
  return turn;
}

static FrondAffine
find_turn (const FrondDrag *drag, FrondPoint to, FrondDragFlags flags)
{
  FrondPose turn = turn_between (drag->pivot, drag->start, to);
  gboolean scaling = fabs (log (turn.scale.x)) > fabs (FROND_RADIANS (turn.angle));
  if (flags & FROND_DRAG_SNAP)
    turn = snap_turn (drag, turn);
  if ((flags & FROND_DRAG_CONSTRAIN) && scaling)
    turn.angle = 0;
  else if (flags & FROND_DRAG_CONSTRAIN)
    turn.scale.x = turn.scale.y = 1;
  return frond_pose_to_affine (turn, drag->pivot);
}

/* What to add to the frame's place so that one edge moves by @shift and the opposite one stays. */
static FrondAffine
edge_term (int edge, FrondPoint shift)
{
  /* The edge's share of the shift, as a function of (u, v, 1). */
  static const double shares[4][3] = { { 0, -1, 1 }, { 1, 0, 0 }, { 0, 1, 0 }, { -1, 0, 1 } };
  const double *s = shares[edge];
  return (FrondAffine) { shift.x * s[0], shift.x * s[1], shift.y * s[0],
                         shift.y * s[1], shift.x * s[2], shift.y * s[2] };
}

static FrondAffine
add_affines (FrondAffine m, FrondAffine n)
{
  return (FrondAffine) { m.a + n.a, m.b + n.b, m.c + n.c, m.d + n.d, m.e + n.e, m.f + n.f };
}

static void
transform_selection (const FrondDrag *drag, FrondAffine change)
{
  const FrondState *now = &drag->document->now;
  for (guint i = 0; i < now->selection->len; i++)
  {
    guint index = g_array_index (now->selection, guint, i);
    *affine_of (drag, now->scene, index) =
        frond_affine_compose (change, *affine_of (drag, drag->scene, index));
  }
}

static void
drag_edge (const FrondDrag *drag, FrondPoint shift)
{
  FrondAffine term = edge_term (drag->grip.index, shift);
  /* The others stretch with it, unless it is flat and so says nothing of the plane around it. */
  if (frond_affine_squeeze (drag->place) > 0.01 * frond_affine_stretch (drag->place))
    transform_selection (
        drag, add_affines (FROND_AFFINE_IDENTITY,
                           frond_affine_compose (term, frond_affine_invert (drag->place))));
  FrondAffine to_square = frond_affine_invert (frond_box_frame (drag->snap.base));
  *affine_of (drag, drag->document->now.scene, (guint) drag->grip.item) =
      add_affines (*affine_of (drag, drag->scene, (guint) drag->grip.item),
                   frond_affine_compose (term, to_square));
}

static void
drag_source (const FrondDrag *drag, FrondAffine change)
{
  FrondCondensation *source = &drag->document->now.scene->condensation;
  source->center = frond_affine_apply (change, drag->condensation.center);
  source->radius = drag->condensation.radius * frond_affine_stretch (change);
  source->rotation =
      remainder (drag->condensation.rotation + FROND_DEGREES (atan2 (change.c, change.a)), 360);
}

void
frond_drag_update (FrondDrag *drag, FrondPoint pointer, FrondDragFlags flags)
{
  FrondPoint to = frond_affine_apply (frond_affine_invert (drag->snap.to_screen), pointer);
  FrondPoint shift = find_shift (drag, to, flags);
  FrondAffine change = drag->grip.part == FROND_PART_BODY ? frond_affine_shift (shift.x, shift.y)
                                                          : find_turn (drag, to, flags);
  if (drag->grip.item == FROND_ITEM_BASE)
    frond_edit_place (drag->document, &drag->view, change);
  else if (drag->grip.item == FROND_ITEM_SOURCE)
    drag_source (drag, change);
  else if (drag->grip.part == FROND_PART_EDGE)
    drag_edge (drag, shift);
  else
    transform_selection (drag, change);
  frond_document_commit (drag->document, NULL);
}
