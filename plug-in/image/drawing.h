/* Rendering a request's pictures into drawables. */
#pragma once

#include "image/pixels.h"
#include "image/progress.h"

typedef struct
{
  FrondRenderer *renderer;
  FrondScene *scene; /* resolved */
  FrondRenderOptions options;
  FrondImage *input;
  FrondProgressBar bar;
} FrondDrawing;

/* For pictures of @area's size. Clear @drawing even after a failure. */
gboolean frond_drawing_init (FrondDrawing *drawing, const FrondRequest *request, GeglRectangle area,
                             GError **error);
void frond_drawing_clear (FrondDrawing *drawing);

/* Shows the progress of the next @n_pictures. With a @monitor, the main loop runs as they are
 * drawn. */
void frond_drawing_show_progress (FrondDrawing *drawing, const char *title, guint n_pictures,
                                  const FrondMonitor *monitor);

gboolean frond_drawing_paint (FrondDrawing *drawing, const FrondScene *scene, FrondPainter *painter,
                              GError **error);

/* Returns a layer for @image, not yet in it, that holds @scene within the selection. */
GimpLayer *frond_drawing_make_layer (FrondDrawing *drawing, const FrondScene *scene,
                                     GimpImage *image, const char *name, GError **error);

/* Returns how the last picture was drawn; a fallback is added to @notes. */
FrondOutcome frond_drawing_report (const FrondDrawing *drawing, GPtrArray *notes);

/* Changes @output so that it gives the last picture again, without a clock or a user to end it. */
void frond_drawing_pin (const FrondDrawing *drawing, FrondOutput *output);

/* Sets @error to what GIMP last complained of, and returns FALSE. */
gboolean frond_fail_in_gimp (GError **error);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (FrondDrawing, frond_drawing_clear)
