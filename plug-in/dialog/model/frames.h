/* Where the parallelograms and their handles lie on the screen, and what is under the pointer. */
#pragma once

#include "dialog/model/document.h"

/* An item is the index of a map, or one of these. */
#define FROND_ITEM_BASE (-1)
#define FROND_ITEM_SOURCE (-2)

#define FROND_BADGE_RADIUS 10.0

typedef enum
{
  FROND_PART_NONE,
  FROND_PART_BODY,
  FROND_PART_CORNER, /* numbered anticlockwise from the unit square's origin */
  FROND_PART_EDGE,   /* edge k runs from corner k to the next */
} FrondPart;

typedef struct
{
  FrondPart part;
  int item, index;
} FrondGrip;

typedef struct
{
  int item;
  FrondAffine place; /* from the unit square to the screen */
  gboolean selected, has_badge;
  FrondPoint badge; /* its centre, or near it where badges would overlap */
  FrondBox sight;   /* which the badge and the handles stay in */
} FrondFrame;

/* The map from the unit square onto @item's frame in the scene. */
FrondAffine frond_item_get_place (const FrondDocument *document, int item);

/* A corner, the middle of an edge, or the centre of the unit square. */
FrondPoint frond_part_get_point (FrondPart part, int index);

/* Returns FrondFrames, the base frame first. A frame that lies outside @canvas has its badge at the
 * edge, and one that reaches out of it has its handles there. */
GArray *frond_frames_lay_out (const FrondDocument *document, FrondAffine to_screen,
                              FrondBox canvas);

/* Whether @frame has such a handle. */
gboolean frond_frame_has_handle (const FrondFrame *frame, FrondPart part, int index);

/* Where the handle is drawn. Those of a small or collapsed frame are moved apart. */
FrondPoint frond_frame_get_handle (const FrondFrame *frame, FrondPart part, int index);

FrondGrip frond_frames_pick (const GArray *frames, FrondPoint pointer);
