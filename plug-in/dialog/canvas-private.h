/* Shared by canvas.c, which draws, and canvas-input.c, which follows the pointer and the keys. */
#pragma once

#include "dialog/canvas.h"
#include "dialog/live.h"
#include "dialog/model/drag.h"

typedef enum
{
  GESTURE_NONE,
  GESTURE_PRESSED, /* on a frame, but not yet moved */
  GESTURE_DRAG,
  GESTURE_PAN,
  GESTURE_BAND,
  GESTURE_ORBIT,
} Gesture;

struct FrondCanvas
{
  FrondEditor *editor;
  GtkWidget *widget, *menu;
  FrondLive *live;
  FrondCamera camera;
  gboolean camera_moved; /* by the user, so that resizing leaves it alone */
  gboolean tiled;        /* the camera stands back, to show a seamless picture repeated */

  Gesture gesture;
  guint button;
  FrondDrag *drag;
  FrondGrip grip;
  FrondPoint pressed, pointer;
  gboolean inside, space, snapping, was_selected;
};

FrondAffine frond_canvas_from_scene (const FrondCanvas *canvas);

/* Redraws, and asks for a new picture, after the camera has moved. */
void frond_canvas_look (FrondCanvas *canvas);

void frond_canvas_connect_input (FrondCanvas *canvas);
gboolean frond_canvas_shows_frames (const FrondCanvas *canvas);
