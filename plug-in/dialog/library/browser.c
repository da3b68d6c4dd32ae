#include "dialog/library/browser.h"

#include "dialog/library/take.h"
#include "dialog/widgets/controls.h"
#include "dialog/widgets/thumbnails.h"
#include "formats/presets.h"
#include "search/explore.h"

#define N_MUTATIONS 10
#define MAX_SHOWN 3000
#define REST_MILLISECONDS 400

typedef enum
{
  SHELF_ALL,
  SHELF_SAVED,
  SHELF_FILE,
} Shelf;

struct FrondBrowser
{
  FrondEditor *editor;
  GtkWidget *stack, *pages[2], *shelves, *menu;
  FrondThumbnails *gallery, *mutations;
  GPtrArray *file;
  GtkAdjustment *amount;
  FrondScene *parent; /* of the mutations on show */
  char *doomed;       /* the preset that the context menu is for */
  guint timer;
};

static void
choose (const FrondEntry *entry, const char *key, gpointer data)
{
  if (entry)
    frond_take_entry (((FrondBrowser *) data)->editor, entry);
}

/* The gallery */

/* Presets that better ones have replaced. Scripts and stored filters still know them. */
static const char *const retired[] = { "tile-mosaic", "tile-swirl", "tile-verdigris", NULL };

static void
add_presets (FrondBrowser *browser, FrondPresetKinds kind)
{
  g_auto (GStrv) names = frond_preset_names (kind);
  for (char **name = names; *name; name++)
  {
    if (kind == FROND_PRESETS_BUILT_IN && g_strv_contains (retired, *name))
      continue;
    GError *error = NULL;
    g_autoptr (GPtrArray) entries = kind == FROND_PRESETS_SAVED
                                        ? frond_load_preset (*name, &error)
                                        : frond_load_built_in (*name, &error);
    if (!entries)
    {
      entries = frond_entries_new_single (NULL, *name);
      ((FrondEntry *) entries->pdata[0])->error = error;
    }
    frond_thumbnails_add (
        browser->gallery,
        (FrondThumbnail) { entries, 0, kind == FROND_PRESETS_SAVED ? *name : NULL });
  }
}

static void
fill_gallery (FrondBrowser *browser)
{
  int shelf = gtk_combo_box_get_active (GTK_COMBO_BOX (browser->shelves));
  frond_thumbnails_clear (browser->gallery);
  if (shelf == SHELF_ALL || shelf == SHELF_SAVED)
    add_presets (browser, FROND_PRESETS_SAVED);
  if (shelf == SHELF_ALL)
    add_presets (browser, FROND_PRESETS_BUILT_IN);
  for (guint i = 0; shelf == SHELF_FILE && i < MIN (browser->file->len, MAX_SHOWN); i++)
    frond_thumbnails_add (browser->gallery, (FrondThumbnail) { browser->file, i });
}

static void
delete_preset (FrondBrowser *browser)
{
  g_autoptr (GFile) file = frond_preset_get_file (browser->doomed);
  g_autoptr (GError) error = NULL;
  if (!g_file_trash (file, NULL, &error))
    frond_editor_say (browser->editor, GTK_MESSAGE_ERROR, error->message);
  fill_gallery (browser);
}

static void
offer_deletion (const FrondEntry *entry, const char *key, gpointer data)
{
  FrondBrowser *browser = data;
  g_free (browser->doomed);
  browser->doomed = g_strdup (key);
  if (key)
    gtk_menu_popup_at_pointer (GTK_MENU (browser->menu), NULL);
}

static GtkWidget *
make_gallery (FrondBrowser *browser)
{
  GtkWidget *page = frond_column_new (),
            *item = gtk_menu_item_new_with_mnemonic (_ ("_Move to Trash"));
  browser->shelves = frond_add (page, frond_describe (gtk_combo_box_text_new (), _ ("Collection"),
                                                      _ ("Which fractals to show")));
  g_autoptr (GList) cells = gtk_cell_layout_get_cells (GTK_CELL_LAYOUT (browser->shelves));
  g_object_set (cells->data, "ellipsize", PANGO_ELLIPSIZE_MIDDLE, NULL);
  gtk_combo_box_text_append_text (GTK_COMBO_BOX_TEXT (browser->shelves), _ ("All presets"));
  gtk_combo_box_text_append_text (GTK_COMBO_BOX_TEXT (browser->shelves), _ ("Saved by you"));
  g_signal_connect_swapped (browser->shelves, "changed", G_CALLBACK (fill_gallery), browser);
  browser->gallery = frond_thumbnails_new (
      browser->editor,
      (FrondThumbnailStyle) { _ ("Gallery thumbnails"), _ ("Choose a picture to edit that fractal"),
                              104, 104, 2, TRUE, choose, offer_deletion, NULL, browser });
  gtk_container_add (GTK_CONTAINER (page), frond_thumbnails_get_widget (browser->gallery));

  browser->menu = gtk_menu_new ();
  gtk_container_add (GTK_CONTAINER (browser->menu), item);
  gtk_widget_show (item);
  gtk_menu_attach_to_widget (GTK_MENU (browser->menu), page, NULL);
  g_signal_connect_swapped (item, "activate", G_CALLBACK (delete_preset), browser);
  return page;
}

/* Mutations */

typedef struct
{
  guint64 seed;
  double amount;
} Recipe;

static FrondScene *
make_mutation (const FrondScene *scene, gconstpointer data, GError **error)
{
  const Recipe *recipe = data;
  return frond_explore_mutate (scene, recipe->seed, recipe->amount, error);
}

static void
mutate (FrondBrowser *browser)
{
  const FrondScene *scene = browser->editor->document->now.scene;
  g_autoptr (GPtrArray) entries = frond_entries_new_single (frond_scene_copy (scene), "");
  g_clear_handle_id (&browser->timer, g_source_remove);
  frond_scene_free (browser->parent);
  browser->parent = frond_scene_copy (scene);
  frond_thumbnails_clear (browser->mutations);
  for (int i = 0; i < N_MUTATIONS; i++)
  {
    const Recipe recipe = { g_random_int (), gtk_adjustment_get_value (browser->amount) };
    g_autoptr (GBytes) bytes = g_bytes_new (&recipe, sizeof recipe);
    frond_thumbnails_add (
        browser->mutations,
        (FrondThumbnail) { entries, .tooltip = "", .relative = make_mutation, .recipe = bytes });
  }
}

static gboolean
mutate_after_rest (gpointer data)
{
  FrondBrowser *browser = data;
  browser->timer = 0;
  mutate (browser);
  return G_SOURCE_REMOVE;
}

static void
mutate_soon (FrondBrowser *browser)
{
  g_clear_handle_id (&browser->timer, g_source_remove);
  browser->timer = g_timeout_add (REST_MILLISECONDS, mutate_after_rest, browser);
}

static void
follow_document (FrondBrowser *browser)
{
  const FrondDocument *document = browser->editor->document;
  if (gtk_widget_get_mapped (browser->pages[FROND_BROWSER_MUTATIONS]) && !document->held
      && browser->parent && !frond_scene_equal (browser->parent, document->now.scene))
    mutate_soon (browser);
}

static GtkWidget *
make_mutations (FrondBrowser *browser)
{
  GtkWidget *page = frond_column_new (),
            *row = frond_add (page, gtk_box_new (GTK_ORIENTATION_HORIZONTAL, 4));
  browser->amount = gtk_adjustment_new (FROND_DEFAULT_MUTATION, 0.01, 1, 0.05, 0.2, 0);
  GtkWidget *slider = gimp_spin_scale_new (browser->amount, _ ("Amount"), 2);
  gtk_box_pack_start (GTK_BOX (row),
                      frond_describe (slider, _ ("Amount"), _ ("How far the mutations stray")),
                      TRUE, TRUE, 0);
  GtkWidget *again =
      frond_add (row, gtk_button_new_from_icon_name ("view-refresh", GTK_ICON_SIZE_BUTTON));
  frond_describe (again, _ ("Other mutations"), _ ("Show other mutations"));
  g_signal_connect_swapped (again, "clicked", G_CALLBACK (mutate), browser);
  g_signal_connect_swapped (browser->amount, "value-changed", G_CALLBACK (mutate_soon), browser);
  g_signal_connect_swapped (browser->editor->document, "changed", G_CALLBACK (follow_document),
                            browser);
  browser->mutations = frond_thumbnails_new (
      browser->editor, (FrondThumbnailStyle) { _ ("Mutation thumbnails"),
                                               _ ("Choose a picture to edit that fractal"), 104,
                                               104, 2, FALSE, choose, NULL, NULL, browser });
  gtk_container_add (GTK_CONTAINER (page), frond_thumbnails_get_widget (browser->mutations));
  return page;
}

/* The pane */

FrondBrowser *
frond_browser_new (FrondEditor *editor)
{
  FrondBrowser *browser = g_new0 (FrondBrowser, 1);
  browser->editor = editor;
  browser->stack = gtk_stack_new ();
  browser->pages[FROND_BROWSER_GALLERY] = make_gallery (browser);
  browser->pages[FROND_BROWSER_MUTATIONS] = make_mutations (browser);
  for (gsize i = 0; i < G_N_ELEMENTS (browser->pages); i++)
  {
    gtk_container_add (GTK_CONTAINER (browser->stack), browser->pages[i]);
    gtk_widget_show_all (browser->pages[i]);
  }
  gtk_widget_set_no_show_all (browser->stack, TRUE);
  return browser;
}

void
frond_browser_free (FrondBrowser *browser)
{
  g_signal_handlers_disconnect_by_data (browser->editor->document, browser);
  g_clear_handle_id (&browser->timer, g_source_remove);
  frond_thumbnails_free (browser->gallery);
  frond_thumbnails_free (browser->mutations);
  gtk_widget_destroy (browser->stack);
  g_clear_pointer (&browser->file, g_ptr_array_unref);
  frond_scene_free (browser->parent);
  g_free (browser->doomed);
  g_free (browser);
}

FrondEditor *
frond_browser_get_editor (const FrondBrowser *browser)
{
  return browser->editor;
}

GtkWidget *
frond_browser_get_widget (const FrondBrowser *browser)
{
  return browser->stack;
}

void
frond_browser_toggle (FrondBrowser *browser, FrondBrowserPage page, gboolean shown)
{
  static const char *const actions[] = { "gallery", "mutations" };
  for (guint i = 0; i < G_N_ELEMENTS (actions); i++)
    g_simple_action_set_state (
        G_SIMPLE_ACTION (g_action_map_lookup_action (browser->editor->actions, actions[i])),
        g_variant_new_boolean (shown && i == page));
  gtk_stack_set_visible_child (GTK_STACK (browser->stack), browser->pages[page]);
  gtk_widget_set_visible (browser->stack, shown);
  if (shown && page == FROND_BROWSER_MUTATIONS)
    mutate (browser);
  else if (shown && gtk_combo_box_get_active (GTK_COMBO_BOX (browser->shelves)) < 0)
    gtk_combo_box_set_active (GTK_COMBO_BOX (browser->shelves), SHELF_ALL);
}

static void
show_shelf (FrondBrowser *browser, Shelf shelf)
{
  gtk_combo_box_set_active (GTK_COMBO_BOX (browser->shelves), -1);
  gtk_combo_box_set_active (GTK_COMBO_BOX (browser->shelves), shelf);
  frond_browser_toggle (browser, FROND_BROWSER_GALLERY, TRUE);
}

void
frond_browser_show_entries (FrondBrowser *browser, GPtrArray *entries, const char *title)
{
  if (browser->file)
    gtk_combo_box_text_remove (GTK_COMBO_BOX_TEXT (browser->shelves), SHELF_FILE);
  g_clear_pointer (&browser->file, g_ptr_array_unref);
  browser->file = g_ptr_array_ref (entries);
  gtk_combo_box_text_append_text (GTK_COMBO_BOX_TEXT (browser->shelves), title);
  show_shelf (browser, SHELF_FILE);
  g_autofree char *text = g_strdup_printf (_ ("The gallery shows the first %d of %u entries."),
                                           MAX_SHOWN, entries->len);
  frond_editor_say (browser->editor, GTK_MESSAGE_WARNING, entries->len > MAX_SHOWN ? text : NULL);
}

void
frond_browser_show_saved (FrondBrowser *browser)
{
  show_shelf (browser, SHELF_SAVED);
}
