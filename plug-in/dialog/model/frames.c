#include "dialog/model/frames.h"

/* In screen pixels. */
#define HANDLE_REACH 8.0
#define EDGE_REACH 4.0
#define LEAST_SIDE 44.0

#define MAX_BADGES 64

FrondAffine
frond_item_get_place (const FrondDocument *document, int item)
{
  FrondAffine base = frond_box_frame (document->now.base);
  if (item != FROND_ITEM_SOURCE)
    return item < 0
               ? base
               : frond_affine_compose (
                     *frond_document_get_affine (document, &document->now.scene->maps[item]), base);
  const FrondCondensation *source = &document->condensation;
  return frond_affine_compose (
      frond_affine_place (source->center, source->radius, source->radius, source->rotation),
      (FrondAffine) { 2, 0, 0, 2, -1, -1 });
}

FrondPoint
frond_part_get_point (FrondPart part, int index)
{
  static const FrondPoint corners[] = { { 0, 0 }, { 1, 0 }, { 1, 1 }, { 0, 1 } };
  static const FrondPoint edges[] = { { 0.5, 0 }, { 1, 0.5 }, { 0.5, 1 }, { 0, 0.5 } };
  if (part == FROND_PART_CORNER)
    return corners[index % 4];
  return part == FROND_PART_EDGE ? edges[index % 4] : (FrondPoint) { 0.5, 0.5 };
}

static gboolean
is_crowded (const GArray *frames, FrondPoint point)
{
  for (guint i = 0; i < frames->len; i++)
  {
    const FrondFrame *other = &g_array_index (frames, FrondFrame, i);
    if (other->has_badge && frond_point_distance (other->badge, point) < 2 * FROND_BADGE_RADIUS + 1)
      return TRUE;
  }
  return FALSE;
}

static FrondPoint
clamp_to (FrondBox box, FrondPoint p)
{
  return (FrondPoint) { CLAMP (p.x, box.x0, box.x1), CLAMP (p.y, box.y0, box.y1) };
}

static void
place_badge (const GArray *frames, FrondFrame *frame)
{
  const FrondPoint center = frame->badge =
      clamp_to (frame->sight, frond_affine_apply (frame->place, (FrondPoint) { 0.5, 0.5 }));
  /* Outwards along a sunflower's spiral, to the first free place. */
  for (int k = 4; frame->has_badge && k < 32 * MAX_BADGES && is_crowded (frames, frame->badge); k++)
  {
    const double radius = 1.1 * FROND_BADGE_RADIUS * sqrt (k);
    frame->badge = clamp_to (frame->sight, (FrondPoint) { center.x + radius * cos (2.4 * k),
                                                          center.y + radius * sin (2.4 * k) });
  }
}

static void
add_frame (GArray *frames, const FrondDocument *document, int item, FrondAffine to_screen,
           FrondBox canvas)
{
  FrondFrame frame = { item,
                       frond_affine_compose (to_screen, frond_item_get_place (document, item)),
                       .sight = frond_box_grow (canvas, -FROND_BADGE_RADIUS - 2) };
  if (item == FROND_ITEM_SOURCE)
    frame.selected = frame.has_badge = TRUE;
  else if (item >= 0)
  {
    frame.selected = frond_document_is_selected (document, (guint) item);
    frame.has_badge = document->now.scene->n_maps <= MAX_BADGES
                      || (guint) item == frond_document_get_lead (document);
  }
  place_badge (frames, &frame);
  g_array_append_val (frames, frame);
}

GArray *
frond_frames_lay_out (const FrondDocument *document, FrondAffine to_screen, FrondBox canvas)
{
  const FrondScene *scene = document->now.scene;
  GArray *frames = g_array_new (FALSE, FALSE, sizeof (FrondFrame));
  for (int item = FROND_ITEM_BASE; item < (int) scene->n_maps; item++)
    add_frame (frames, document, item, to_screen, canvas);
  if (scene->condensation.source != FROND_SOURCE_NONE)
    add_frame (frames, document, FROND_ITEM_SOURCE, to_screen, canvas);
  return frames;
}

gboolean
frond_frame_has_handle (const FrondFrame *frame, FrondPart part, int index)
{
  if (frame->item == FROND_ITEM_SOURCE)
    return part == FROND_PART_EDGE && index == 1;
  return part == FROND_PART_CORNER || frame->item != FROND_ITEM_BASE;
}

/* Where the line from @center to @p leaves @sight, or else @p. */
static FrondPoint
draw_in (FrondBox sight, FrondPoint center, FrondPoint p)
{
  if (!frond_box_contains (frond_box_grow (sight, -LEAST_SIDE / 2), center))
    return p;
  const FrondPoint edge = clamp_to (sight, p);
  const double share = MIN (edge.x == p.x ? 1 : (edge.x - center.x) / (p.x - center.x),
                            edge.y == p.y ? 1 : (edge.y - center.y) / (p.y - center.y));
  return (FrondPoint) { center.x + share * (p.x - center.x), center.y + share * (p.y - center.y) };
}

FrondPoint
frond_frame_get_handle (const FrondFrame *frame, FrondPart part, int index)
{
  FrondAffine m = frame->place;
  FrondPoint center = frond_affine_apply (m, (FrondPoint) { 0.5, 0.5 }),
             sides[] = { { m.a, m.c }, { m.b, m.d } };
  int longer = hypot (m.b, m.d) > hypot (m.a, m.c);
  FrondPoint *first = &sides[longer], *second = &sides[!longer];

  double length = hypot (first->x, first->y);
  FrondPoint along =
      length > 0 ? (FrondPoint) { first->x / length, first->y / length } : (FrondPoint) { 1, 0 };
  *first = (FrondPoint) { along.x * MAX (length, LEAST_SIDE), along.y * MAX (length, LEAST_SIDE) };
  double across = along.x * second->y - along.y * second->x;
  double missing =
      MAX (LEAST_SIDE - fabs (across), 0) * (across > 0 || (across == 0 && longer) ? 1 : -1);
  *second = (FrondPoint) { second->x - along.y * missing, second->y + along.x * missing };

  FrondPoint p = frond_part_get_point (part, index);
  p = frond_affine_apply (
      (FrondAffine) { sides[0].x, sides[1].x, sides[0].y, sides[1].y, center.x, center.y },
      (FrondPoint) { p.x - 0.5, p.y - 0.5 });
  return draw_in (frame->sight, center, p);
}

static double
distance_to_edge (FrondAffine place, int edge, FrondPoint p)
{
  FrondPoint a = frond_affine_apply (place, frond_part_get_point (FROND_PART_CORNER, edge));
  FrondPoint b = frond_affine_apply (place, frond_part_get_point (FROND_PART_CORNER, edge + 1));
  double dx = b.x - a.x, dy = b.y - a.y;
  double t = ((p.x - a.x) * dx + (p.y - a.y) * dy) / MAX (dx * dx + dy * dy, 1e-12);
  t = CLAMP (t, 0, 1);
  return frond_point_distance (p, (FrondPoint) { a.x + t * dx, a.y + t * dy });
}

/* The lowest rank wins, and within a rank the lowest score. */
typedef enum
{
  RANK_BADGE,
  RANK_SELECTED_HANDLE,
  RANK_CORNER,
  RANK_SELECTED_EDGE,
  RANK_EDGE,
  RANK_BASE_CORNER,
  RANK_BASE_EDGE,
  RANK_INSIDE,
  RANK_NONE,
} Rank;

typedef struct
{
  FrondGrip grip;
  Rank rank;
  double score;
} Bid;

static void
offer (Bid *best, Bid bid, double limit)
{
  if (bid.score <= limit
      && (bid.rank < best->rank || (bid.rank == best->rank && bid.score < best->score)))
    *best = bid;
}

static void
offer_outline (Bid *best, const FrondFrame *frame, FrondPoint pointer)
{
  gboolean base = frame->item == FROND_ITEM_BASE;
  /* A frame that is only a line has no inside, so the line moves it. */
  gboolean moves = base || frond_affine_squeeze (frame->place) < 3 * EDGE_REACH;
  for (int k = 0; k < 4; k++)
  {
    FrondPoint corner =
        frond_affine_apply (frame->place, frond_part_get_point (FROND_PART_CORNER, k));
    offer (best,
           (Bid) { { FROND_PART_CORNER, frame->item, k },
                   base ? RANK_BASE_CORNER : RANK_CORNER,
                   frond_point_distance (corner, pointer) },
           HANDLE_REACH);
    offer (best,
           (Bid) { { moves ? FROND_PART_BODY : FROND_PART_EDGE, frame->item, moves ? 0 : k },
                   base              ? RANK_BASE_EDGE
                   : frame->selected ? RANK_SELECTED_EDGE
                                     : RANK_EDGE,
                   distance_to_edge (frame->place, k, pointer) },
           EDGE_REACH);
  }
  /* The smallest frame is the one that is hardest to reach elsewhere. */
  FrondPoint local = frond_affine_apply (frond_affine_invert (frame->place), pointer);
  if (!base && frond_box_contains ((FrondBox) { 0, 0, 1, 1 }, local))
    offer (best,
           (Bid) { { FROND_PART_BODY, frame->item },
                   RANK_INSIDE,
                   fabs (frond_affine_det (frame->place)) * (frame->selected ? 0.7 : 1) },
           INFINITY);
}

FrondGrip
frond_frames_pick (const GArray *frames, FrondPoint pointer)
{
  Bid best = { .rank = RANK_NONE };
  for (guint i = 0; i < frames->len; i++)
  {
    const FrondFrame *frame = &g_array_index (frames, FrondFrame, i);
    if (frame->has_badge)
      offer (&best,
             (Bid) { { FROND_PART_BODY, frame->item },
                     RANK_BADGE,
                     frond_point_distance (frame->badge, pointer) },
             FROND_BADGE_RADIUS + 1);
    for (FrondPart part = FROND_PART_CORNER; frame->selected && part <= FROND_PART_EDGE; part++)
      for (int k = 0; k < 4; k++)
        if (frond_frame_has_handle (frame, part, k))
          offer (&best,
                 (Bid) { { part, frame->item, k },
                         RANK_SELECTED_HANDLE,
                         frond_point_distance (frond_frame_get_handle (frame, part, k), pointer) },
                 HANDLE_REACH);
    if (frame->item != FROND_ITEM_SOURCE)
      offer_outline (&best, frame, pointer);
  }
  return best.grip;
}
