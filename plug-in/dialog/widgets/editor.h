/* What the parts of the dialog share. It outlives every widget. */
#pragma once

#include <libgimp/gimpui.h>

#include "dialog/model/document.h"

#define FROND_RESPONSE_ANIMATE 2

typedef struct
{
  const FrondRequest *request; /* as the dialog was opened */
  FrondDocument *document;
  GActionMap *actions; /* the widgets know these as "frond.NAME" */
  GtkWidget *dialog, *message_bar, *message, *hint, *status;
  GtkWidget *dragged; /* the canvas, while the pointer is held down on it */
  GHashTable *inputs; /* from a layer's ID to its FrondImage, or to NULL */
} FrondEditor;

/* What OK would carry out now. The scene is the document's own. */
FrondRequest frond_editor_get_request (const FrondEditor *editor);

/* The condensation picture, or NULL. It lasts as long as @editor. */
const FrondImage *frond_editor_get_input (FrondEditor *editor);

/* The state of a toggle action. */
gboolean frond_editor_is_on (const FrondEditor *editor, const char *action);

/* Shows plain @text above the canvas until it is dismissed; NULL dismisses it. */
void frond_editor_say (FrondEditor *editor, GtkMessageType type, const char *text);

/* Shows @warnings, or dismisses the last message if there are none. */
void frond_editor_warn (FrondEditor *editor, const GPtrArray *warnings);

/* Shows @text below the canvas. */
void frond_editor_hint (FrondEditor *editor, const char *text);

/* Whether @state has Ctrl, or on macOS Command. Hints and tooltips are written with "Ctrl", and
 * shown with the right one. */
gboolean frond_primary_key_is_held (guint state);

/* Calls @func with @widget whenever the document changes, and once now. During a gesture, only
 * if @widget is on the screen; and during one on the canvas, only if it shows a number. */
void frond_editor_watch (FrondEditor *editor, GtkWidget *widget,
                         void (*func) (GtkWidget *widget, FrondEditor *editor));

/* Gives @widget a name for screen readers, and a tooltip. Returns @widget. */
GtkWidget *frond_describe (GtkWidget *widget, const char *name, const char *tooltip);
