#include "dialog/library/gallery.h"

#include "dialog/widgets/layout.h"

#define SIDE 104
#define LEAST_WIDTH 244 /* two thumbnails, and a scroll bar */
#define MAX_SHOWN 3000
#define SHELF_OF_FILE FROND_N_SHELVES

struct FrondGallery
{
  FrondEditor *editor;
  FrondThumbnailFunc choose;
  FrondLibraryHooks hooks;
  GtkWidget *pane, *shelves, *search, *nothing;
  FrondThumbnails *thumbnails;
  GArray *built_in; /* FrondPresets, once they are needed */
  GPtrArray *file;
};

static int
get_shelf (const FrondGallery *gallery)
{
  return gtk_combo_box_get_active (GTK_COMBO_BOX (gallery->shelves));
}

static gboolean
is_sought (const FrondGallery *gallery, const FrondEntry *entry)
{
  return frond_entry_matches (entry, gtk_entry_get_text (GTK_ENTRY (gallery->search)));
}

/* These two return how many they have added. */
static guint
add_presets (FrondGallery *gallery, const GArray *presets)
{
  g_auto (GStrv) favorites = frond_favorites_get ();
  /* A search goes through every shelf. */
  const int shelf = gtk_entry_get_text_length (GTK_ENTRY (gallery->search)) > 0
                        ? FROND_SHELF_ALL
                        : get_shelf (gallery);
  guint count = 0;
  for (guint i = 0; i < presets->len; i++)
  {
    const FrondPreset *preset = &g_array_index (presets, FrondPreset, i);
    const FrondEntry *entry = preset->entries->pdata[0];
    const gboolean favorite = g_strv_contains ((const char *const *) favorites, preset->name);
    if (!(shelf == FROND_SHELF_ALL || shelf == (int) preset->shelf
          || (shelf == FROND_SHELF_FAVORITES && favorite))
        || !is_sought (gallery, entry))
      continue;
    g_autofree char *caption = g_strconcat (favorite ? "★ " : "", entry->name, NULL);
    g_autofree char *tooltip =
        g_strconcat (entry->name, "\n", frond_shelf_get_label (preset->shelf), NULL);
    frond_thumbnails_add (gallery->thumbnails,
                          (FrondThumbnail) { preset->entries, 0, preset->name, caption, tooltip });
    count++;
  }
  return count;
}

static guint
add_file (FrondGallery *gallery)
{
  guint count = 0;
  for (guint i = 0; i < gallery->file->len && count < MAX_SHOWN; i++)
    if (is_sought (gallery, gallery->file->pdata[i]))
    {
      frond_thumbnails_add (gallery->thumbnails, (FrondThumbnail) { gallery->file, i });
      count++;
    }
  return count;
}

void
frond_gallery_refresh (FrondGallery *gallery)
{
  if (get_shelf (gallery) < 0)
    return;
  frond_thumbnails_clear (gallery->thumbnails);
  guint count = 0;
  if (get_shelf (gallery) == SHELF_OF_FILE)
    count = add_file (gallery);
  else
  {
    g_autoptr (GArray) saved = frond_shelves_load (TRUE);
    if (!gallery->built_in)
      gallery->built_in = frond_shelves_load (FALSE);
    count = add_presets (gallery, saved);
    count += add_presets (gallery, gallery->built_in);
  }
  gtk_widget_set_visible (gallery->nothing, count == 0);
}

static void
take (const FrondEntry *entry, const char *key, gpointer data)
{
  const FrondGallery *gallery = data;
  gallery->choose (entry, key, gallery->hooks.data);
}

/* Enter in the search. */
static void
choose_first (FrondGallery *gallery)
{
  frond_gallery_refresh (gallery);
  if (!gtk_widget_get_visible (gallery->nothing))
    take (frond_thumbnails_get_entry (gallery->thumbnails, 0), NULL, gallery);
}

static void
show_menu (const FrondEntry *entry, const char *key, gpointer data)
{
  const FrondGallery *gallery = data;
  frond_scene_menu_show (gallery->editor, frond_thumbnails_get_widget (gallery->thumbnails),
                         entry->scene, key, gallery->hooks);
}

/* Nothing is read before it is looked at. */
static void
show_first_shelf (FrondGallery *gallery)
{
  if (get_shelf (gallery) < 0)
    frond_gallery_show_shelf (gallery, FROND_SHELF_ALL);
}

static void
add_filters (FrondGallery *gallery)
{
  gallery->shelves =
      frond_add (gallery->pane, frond_describe (gtk_combo_box_text_new (), _ ("Collection"),
                                                _ ("Which fractals to show")));
  g_autoptr (GList) cells = gtk_cell_layout_get_cells (GTK_CELL_LAYOUT (gallery->shelves));
  g_object_set (cells->data, "ellipsize", PANGO_ELLIPSIZE_MIDDLE, NULL);
  for (FrondShelf shelf = 0; shelf < FROND_N_SHELVES; shelf++)
    gtk_combo_box_text_append_text (GTK_COMBO_BOX_TEXT (gallery->shelves),
                                    frond_shelf_get_label (shelf));
  g_signal_connect_swapped (gallery->shelves, "changed", G_CALLBACK (frond_gallery_refresh),
                            gallery);

  gallery->search =
      frond_add (gallery->pane, frond_describe (frond_search_new (), _ ("Search the gallery"),
                                                _ ("A name, a kind or a variation")));
  gtk_entry_set_placeholder_text (GTK_ENTRY (gallery->search), _ ("Search the gallery"));
  g_signal_connect_swapped (gallery->search, "search-changed", G_CALLBACK (frond_gallery_refresh),
                            gallery);
  g_signal_connect_swapped (gallery->search, "activate", G_CALLBACK (choose_first), gallery);
}

FrondGallery *
frond_gallery_new (FrondEditor *editor, FrondThumbnailFunc choose, FrondLibraryHooks hooks)
{
  FrondGallery *gallery =
      g_memdup2 (&(FrondGallery) { editor, choose, hooks, frond_column_new () }, sizeof *gallery);
  add_filters (gallery);
  gallery->nothing = frond_add (gallery->pane, frond_paragraph_new (_ ("There are none here.")));
  gallery->thumbnails = frond_thumbnails_new (
      editor, (FrondThumbnailStyle) {
                  _ ("Gallery thumbnails"), _ ("Choose a picture to edit that fractal"), SIDE, SIDE,
                  .captions = TRUE, .choose = take, .menu = show_menu, .data = gallery });
  gtk_container_add (GTK_CONTAINER (gallery->pane),
                     frond_thumbnails_get_widget (gallery->thumbnails));
  gtk_widget_set_size_request (gallery->pane, LEAST_WIDTH, -1);
  gtk_widget_show_all (gallery->pane);
  gtk_widget_hide (gallery->pane);
  gtk_widget_set_no_show_all (gallery->pane, TRUE);
  g_signal_connect_swapped (gallery->pane, "show", G_CALLBACK (show_first_shelf), gallery);
  return gallery;
}

void
frond_gallery_free (FrondGallery *gallery)
{
  g_signal_handlers_disconnect_by_data (gallery->search, gallery);
  g_signal_handlers_disconnect_by_data (gallery->shelves, gallery);
  frond_thumbnails_free (gallery->thumbnails);
  gtk_widget_destroy (gallery->pane);
  g_clear_pointer (&gallery->built_in, g_array_unref);
  g_clear_pointer (&gallery->file, g_ptr_array_unref);
  g_free (gallery);
}

GtkWidget *
frond_gallery_get_widget (const FrondGallery *gallery)
{
  return gallery->pane;
}

void
frond_gallery_show_shelf (FrondGallery *gallery, FrondShelf shelf)
{
  gtk_combo_box_set_active (GTK_COMBO_BOX (gallery->shelves), -1);
  gtk_entry_set_text (GTK_ENTRY (gallery->search), "");
  gtk_combo_box_set_active (GTK_COMBO_BOX (gallery->shelves), shelf);
}

void
frond_gallery_show_entries (FrondGallery *gallery, GPtrArray *entries, const char *title)
{
  if (gallery->file)
    gtk_combo_box_text_remove (GTK_COMBO_BOX_TEXT (gallery->shelves), SHELF_OF_FILE);
  g_clear_pointer (&gallery->file, g_ptr_array_unref);
  gallery->file = g_ptr_array_ref (entries);
  gtk_combo_box_text_append_text (GTK_COMBO_BOX_TEXT (gallery->shelves), title);
  frond_gallery_show_shelf (gallery, SHELF_OF_FILE);
  g_autofree char *text = g_strdup_printf (_ ("The gallery shows the first %d of %u entries."),
                                           MAX_SHOWN, entries->len);
  frond_editor_say (gallery->editor, GTK_MESSAGE_WARNING, entries->len > MAX_SHOWN ? text : NULL);
}
