/* Rendering a request's pictures into drawables. */
#pragma once

#include "image/pixels.h"

typedef struct
{
  FrondRenderer *renderer;
  FrondScene *scene; /* resolved */
  FrondRenderOptions options;
  FrondImage *input;
} FrondDrawing;

/* For pictures of @area's size. Clear @drawing even after a failure. */
gboolean frond_drawing_init (FrondDrawing *drawing, const FrondRequest *request, GeglRectangle area,
                             GError **error);
void frond_drawing_clear (FrondDrawing *drawing);

/* Returns a layer for @image, not yet in it, that holds @scene within the selection. */
GimpLayer *frond_drawing_make_layer (FrondDrawing *drawing, const FrondScene *scene,
                                     GimpImage *image, const char *name, GError **error);

/* A FrondProgressFunc for GIMP's progress bar. */
void frond_drawing_show_progress (const FrondProgress *progress, gpointer unused);

/* Returns how the last picture was drawn; a fallback is added to @notes. */
char *frond_drawing_report (const FrondDrawing *drawing, GPtrArray *notes);

/* Sets @error to what GIMP last complained of, and returns FALSE. */
gboolean frond_fail_in_gimp (GError **error);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (FrondDrawing, frond_drawing_clear)
