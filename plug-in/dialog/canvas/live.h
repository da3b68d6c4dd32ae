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

/* Paints the newest picture where it belongs, even if @camera has moved since. */
void frond_live_paint (const FrondLive *live, cairo_t *cr, const FrondCamera *camera);

/* Why the newest picture could not be drawn, or NULL. */
const GError *frond_live_get_error (const FrondLive *live);
