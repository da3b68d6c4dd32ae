/* The pane beside the canvas in which fractals are found: presets, a file's entries, mutations. */
#pragma once

#include "dialog/widgets/editor.h"

typedef struct FrondBrowser FrondBrowser;

typedef enum
{
  FROND_BROWSER_GALLERY,
  FROND_BROWSER_MUTATIONS,
} FrondBrowserPage;

FrondBrowser *frond_browser_new (FrondEditor *editor);
void frond_browser_free (FrondBrowser *browser);
FrondEditor *frond_browser_get_editor (const FrondBrowser *browser);
GtkWidget *frond_browser_get_widget (const FrondBrowser *browser);

void frond_browser_toggle (FrondBrowser *browser, FrondBrowserPage page, gboolean shown);

/* These open the gallery: on a file's FrondEntries, or on the user's presets. */
void frond_browser_show_entries (FrondBrowser *browser, GPtrArray *entries, const char *title);
void frond_browser_show_saved (FrondBrowser *browser);
