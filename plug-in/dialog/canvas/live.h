/* Keeps the canvas's picture and the status line in step with the document and the image. */
#pragma once

#include "dialog/model/camera.h"
#include "dialog/widgets/editor.h"

typedef struct FrondLive FrondLive;

/* Redraws @widget whenever there is a new picture. */
FrondLive *frond_live_new (FrondEditor *editor, GtkWidget *widget);
void frond_live_free (FrondLive *live);

/* In between, updates are ignored. */
void frond_live_suspend (FrondLive *live);
void frond_live_resume (FrondLive *live);

/* The size of what OK would draw, in pixels. */
FrondPoint frond_live_get_page (FrondLive *live);

/* Asks for the picture that @camera now sees. */
void frond_live_update (FrondLive *live, const FrondCamera *camera);

/* Asks GIMP again how to show colours on the widget's monitor. */
void frond_live_find_display (FrondLive *live);

/* Fills @area with the newest picture where that belongs, even if @camera has moved since. */
void frond_live_paint (FrondLive *live, cairo_t *cr, const FrondCamera *camera, FrondBox area);

/* The size at which the final picture is drawn: the page's, unless that is huge. */
FrondPoint frond_live_get_final_size (FrondLive *live);

/* Fills @area with those @pixels of the final picture. Until that is there, it enlarges the draft.
 * Returns whether they are finished. */
gboolean frond_live_paint_closely (FrondLive *live, cairo_t *cr, FrondBox pixels, FrondBox area);

/* Why the newest picture could not be drawn, or NULL. */
const GError *frond_live_get_error (const FrondLive *live);
