/* The state of the canvas, and where its camera looks. */
#pragma once

#include "dialog/canvas/live.h"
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

typedef struct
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
  cairo_surface_t *image; /* as it was last drawn, */
  gint64 drawn_at;        /* and when */
  FrondPoint spot;        /* that the loupe looks at, in shares of the page */
} FrondCanvas;

FrondAffine frond_canvas_from_scene (const FrondCanvas *canvas);

/* Redraws, and asks for a new picture, after the camera has moved. */
void frond_canvas_look (FrondCanvas *canvas);

/* The FrondFrames as the canvas shows them. */
GArray *frond_canvas_lay_out (const FrondCanvas *canvas);

/* These move the camera so that the page fills the canvas, and so that every frame is in sight. */
void frond_canvas_show_all (FrondCanvas *canvas);
void frond_canvas_show_frames (FrondCanvas *canvas);
void frond_canvas_zoom (FrondCanvas *canvas, double factor);

/* Where in the scene a new map belongs: at the pointer if that is on the canvas. */
FrondPoint frond_canvas_get_spot (const FrondCanvas *canvas);

/* A distance on the screen, in the scene. */
FrondPoint frond_canvas_to_scene_shift (const FrondCanvas *canvas, FrondPoint shift);

gboolean frond_canvas_shows_frames (const FrondCanvas *canvas);
