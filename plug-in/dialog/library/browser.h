/* Where fractals are found: the gallery beside the canvas, and the explorer in its place. */
#pragma once

#include "dialog/model/sheet.h"
#include "dialog/widgets/editor.h"
#include "formats/entry.h"

typedef struct FrondBrowser FrondBrowser;

FrondBrowser *frond_browser_new (FrondEditor *editor, GtkWidget *canvas);
void frond_browser_free (FrondBrowser *browser);
FrondEditor *frond_browser_get_editor (const FrondBrowser *browser);
GtkWidget *frond_browser_get_gallery (const FrondBrowser *browser);
GtkWidget *frond_browser_get_explorer (const FrondBrowser *browser);

void frond_browser_show_gallery (FrondBrowser *browser, gboolean shown);

/* FROND_SHEET_NONE brings the canvas back. */
void frond_browser_show_explorer (FrondBrowser *browser, FrondSheetKind kind);

/* Leaves all the room to the canvas, and afterwards opens the gallery again if it was open. */
void frond_browser_step_aside (FrondBrowser *browser, gboolean aside);

/* These open the gallery: on a file's FrondEntries, or on the user's presets. */
void frond_browser_show_entries (FrondBrowser *browser, GPtrArray *entries, const char *title);
void frond_browser_show_saved (FrondBrowser *browser);

/* Edits @entry; or while crosses are shown, crosses with it. */
void frond_browser_take (FrondBrowser *browser, const FrondEntry *entry);

void frond_browser_take_random_flame (FrondBrowser *browser);
