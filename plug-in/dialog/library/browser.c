#include "dialog/library/browser.h"

#include "dialog/library/explorer.h"
#include "dialog/library/gallery.h"
#include "dialog/library/take.h"

struct FrondBrowser
{
  FrondEditor *editor;
  GtkWidget *canvas;
  FrondGallery *gallery;
  FrondExplorer *explorer;
};

static void
set_action (const FrondBrowser *browser, const char *name, gboolean on)
{
  GAction *action = g_action_map_lookup_action (browser->editor->actions, name);
  g_simple_action_set_state (G_SIMPLE_ACTION (action), g_variant_new_boolean (on));
}

void
frond_browser_show_gallery (FrondBrowser *browser, gboolean shown)
{
  set_action (browser, "gallery", shown);
  gtk_widget_set_visible (frond_browser_get_gallery (browser), shown);
}

void
frond_browser_show_explorer (FrondBrowser *browser, FrondSheetKind kind)
{
  GtkWidget *explorer = frond_browser_get_explorer (browser);
  /* A drag or a fit needs the canvas. */
  const gboolean shown = kind != FROND_SHEET_NONE && !browser->editor->document->held;
  set_action (browser, "mutations", shown);
  gtk_widget_set_visible (browser->canvas, !shown);
  if (shown)
    frond_explorer_open (browser->explorer, kind);
  else if (gtk_widget_get_visible (explorer))
  {
    gtk_widget_hide (explorer);
    gtk_widget_grab_focus (browser->canvas);
    frond_editor_hint (browser->editor, "");
  }
}

void
frond_browser_step_aside (FrondBrowser *browser, gboolean aside)
{
  frond_browser_show_explorer (browser, FROND_SHEET_NONE);
  gtk_widget_set_visible (frond_browser_get_gallery (browser),
                          !aside && frond_editor_is_on (browser->editor, "gallery"));
}

static void
cross (const FrondScene *partner, gpointer data)
{
  FrondBrowser *browser = data;
  if (!partner)
  {
    frond_browser_show_gallery (browser, TRUE);
    return;
  }
  set_action (browser, "mutations", TRUE);
  gtk_widget_hide (browser->canvas);
  frond_explorer_cross (browser->explorer, partner);
}

static void
refresh_gallery (gpointer data)
{
  frond_gallery_refresh (((FrondBrowser *) data)->gallery);
}

void
frond_browser_take (FrondBrowser *browser, const FrondEntry *entry)
{
  if (entry->scene && frond_explorer_is_crossing (browser->explorer))
    cross (entry->scene, browser);
  else
    frond_take_entry (browser->editor, entry);
}

static void
choose (const FrondEntry *entry, const char *key, gpointer data)
{
  frond_browser_take (data, entry);
}

void
frond_browser_take_random_flame (FrondBrowser *browser)
{
  g_autoptr (FrondScene) scene = frond_explorer_make_random_flame (browser->explorer);
  frond_take_scene (browser->editor, scene);
}

FrondBrowser *
frond_browser_new (FrondEditor *editor, GtkWidget *canvas)
{
  FrondBrowser *browser = g_memdup2 (&(FrondBrowser) { editor, canvas }, sizeof *browser);
  const FrondLibraryHooks hooks = { cross, refresh_gallery, browser };
  browser->gallery = frond_gallery_new (editor, choose, hooks);
  browser->explorer = frond_explorer_new (editor, hooks);
  return browser;
}

void
frond_browser_free (FrondBrowser *browser)
{
  frond_explorer_free (browser->explorer);
  frond_gallery_free (browser->gallery);
  g_free (browser);
}

FrondEditor *
frond_browser_get_editor (const FrondBrowser *browser)
{
  return browser->editor;
}

GtkWidget *
frond_browser_get_gallery (const FrondBrowser *browser)
{
  return frond_gallery_get_widget (browser->gallery);
}

GtkWidget *
frond_browser_get_explorer (const FrondBrowser *browser)
{
  return frond_explorer_get_widget (browser->explorer);
}

void
frond_browser_show_entries (FrondBrowser *browser, GPtrArray *entries, const char *title)
{
  frond_gallery_show_entries (browser->gallery, entries, title);
  frond_browser_show_gallery (browser, TRUE);
}

void
frond_browser_show_saved (FrondBrowser *browser)
{
  frond_gallery_show_shelf (browser->gallery, FROND_SHELF_SAVED);
  frond_browser_show_gallery (browser, TRUE);
}
