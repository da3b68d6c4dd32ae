#include "dialog/panels/picker.h"

#include "dialog/model/preferences.h"
#include "dialog/panels/families.h"
#include "dialog/widgets/layout.h"
#include "dialog/widgets/thumbnails.h"

#define CELL_WIDTH 104
#define CELL_HEIGHT 78
#define CELL_ROOM (CELL_WIDTH + 6)
#define SCROLLBAR_ROOM 24
#define WINDOW_SHARE 0.5
#define LONGEST_CAPTION 13 /* letters that surely fit; a tooltip has a longer name */
#define REST_MILLISECONDS 300

#define FAVORITES "favorite-variations"
#define RECENT "recent-variations"
#define MOST_RECENT 24

/* The rows of the family menu. */
enum
{
  SHOW_ALL,
  SHOW_FAVORITES,
  SHOW_RECENT,
  SHOW_FAMILY, /* and those after it */
};

typedef struct
{
  FrondEditor *editor;
  GtkWidget *box, *panel, *button;

  /* These are made when they are first needed, which is often never. */
  GtkWidget *page, *search, *family, *replace, *count;
  FrondThumbnails *thumbnails;
  GArray *kinds;      /* of the cells */
  GPtrArray *entries; /* the one scene that the cells vary */
  GArray *selection;  /* of the maps in it */
  guint timer;
} Picker;

typedef struct
{
  int kind;
  gboolean replace;
  guint n_maps, maps[];
} Recipe;

/* Varying the scene */

static Recipe *
make_recipe (const Picker *picker, int kind, gsize *size)
{
  const GArray *selection = picker->editor->document->now.selection;
  *size = sizeof (Recipe) + selection->len * sizeof (guint);
  Recipe *recipe = g_malloc (*size);
  recipe->kind = kind;
  recipe->replace = gtk_toggle_button_get_active (GTK_TOGGLE_BUTTON (picker->replace));
  recipe->n_maps = selection->len;
  memcpy (recipe->maps, selection->data, selection->len * sizeof (guint));
  return recipe;
}

static void
follow_recipe (FrondScene *scene, const Recipe *recipe)
{
  for (guint i = 0; i < recipe->n_maps; i++)
  {
    FrondMap *map = &scene->maps[recipe->maps[i]];
    if (recipe->replace)
    {
      map->n_terms = 0;
      frond_map_ensure_term (map, FROND_VARIATION_LINEAR);
    }
    frond_map_add_variation (map, recipe->kind);
  }
}

static void
apply (const Picker *picker, FrondScene *scene, int kind)
{
  gsize size = 0;
  g_autofree Recipe *recipe = make_recipe (picker, kind, &size);
  follow_recipe (scene, recipe);
}

static FrondScene *
make_relative (const FrondScene *scene, gconstpointer recipe, GError **error)
{
  FrondScene *relative = frond_scene_copy (scene);
  follow_recipe (relative, recipe);
  return relative;
}

/* A view that follows the fractal is going to frame it again. */
static FrondScene *
copy_scene (const Picker *picker)
{
  FrondScene *scene = frond_document_copy_for_film (picker->editor->document);
  frond_scene_set_morph (scene, NULL);
  return scene;
}

/* Which variations are listed */

static void
list_once (GArray *kinds, int kind)
{
  for (guint i = 0; i < kinds->len; i++)
    if (g_array_index (kinds, int, i) == kind)
      return;
  if (kind >= 0)
    g_array_append_val (kinds, kind);
}

static void
list_remembered (GArray *kinds, const char *key)
{
  g_auto (GStrv) names = frond_preference_get_list (key);
  for (char **name = names; *name; name++)
    list_once (kinds, frond_variation_find (*name));
}

/* The very name, then those that begin with @text, and then those that hold it. Only a search finds
 * the other programs' versions of a variation. */
static void
list_found (GArray *kinds, const char *text)
{
  g_autofree char *wanted = g_ascii_strdown (text, -1);
  list_once (kinds, frond_variation_find (text));
  for (int anywhere = 0; anywhere <= 1; anywhere++)
    for (int kind = 0; kind < frond_n_variations; kind++)
    {
      g_autofree char *name = g_ascii_strdown (frond_variations[kind].name, -1);
      if (anywhere ? strstr (name, wanted) != NULL : g_str_has_prefix (name, wanted))
        list_once (kinds, kind);
    }
}

static char *
get_search (const Picker *picker)
{
  return g_strstrip (g_strdup (gtk_entry_get_text (GTK_ENTRY (picker->search))));
}

static GArray *
list_kinds (const Picker *picker)
{
  GArray *kinds = g_array_new (FALSE, FALSE, sizeof (int));
  g_autofree char *text = get_search (picker);
  const int shown = gtk_combo_box_get_active (GTK_COMBO_BOX (picker->family));
  if (*text)
  {
    list_found (kinds, text);
    return kinds;
  }
  if (shown == SHOW_ALL || shown == SHOW_FAVORITES)
    list_remembered (kinds, FAVORITES);
  if (shown == SHOW_RECENT)
    list_remembered (kinds, RECENT);
  g_autofree int *families = g_new (int, frond_n_variations);
  for (int kind = 0; kind < frond_n_variations; kind++)
    families[kind] = frond_variations[kind].is_variant ? -1 : frond_family_find (kind);
  for (int family = 0; family < frond_n_families; family++)
    for (int kind = 0; kind < frond_n_variations; kind++)
      if (families[kind] == family && (shown == SHOW_ALL || shown == SHOW_FAMILY + family))
        list_once (kinds, kind);
  return kinds;
}

static char *
make_caption (const char *name, gboolean is_favorite)
{
  return g_strconcat (is_favorite ? "★ " : "", name, NULL);
}

static void
fill (Picker *picker)
{
  g_clear_handle_id (&picker->timer, g_source_remove);
  if (!gtk_widget_get_visible (picker->page))
    return;
  frond_thumbnails_clear (picker->thumbnails);
  g_clear_pointer (&picker->kinds, g_array_unref);
  g_clear_pointer (&picker->entries, g_ptr_array_unref);
  g_clear_pointer (&picker->selection, g_array_unref);
  picker->kinds = list_kinds (picker);
  picker->entries = frond_entries_new_single (copy_scene (picker), "");
  picker->selection = g_array_copy (picker->editor->document->now.selection);
  g_auto (GStrv) favorites = frond_preference_get_list (FAVORITES);
  for (guint i = 0; i < picker->kinds->len; i++)
  {
    const int kind = g_array_index (picker->kinds, int, i);
    const char *name = frond_variations[kind].name;
    gsize size = 0;
    Recipe *own = make_recipe (picker, kind, &size);
    g_autoptr (GBytes) recipe = g_bytes_new_take (own, size);
    g_autofree char *caption =
        make_caption (name, g_strv_contains ((const char *const *) favorites, name));
    frond_thumbnails_add (picker->thumbnails,
                          (FrondThumbnail) { picker->entries, 0, name, caption,
                                             strlen (name) > LONGEST_CAPTION ? name : "",
                                             make_relative, recipe });
  }
  g_autofree char *count = g_strdup_printf (_ ("Variations: %u"), picker->kinds->len);
  gtk_label_set_text (GTK_LABEL (picker->count), count);
}

static gboolean
fill_if_stale (gpointer data)
{
  Picker *picker = data;
  const GArray *selection = picker->editor->document->now.selection;
  if (picker->editor->document->held)
    return G_SOURCE_CONTINUE;
  picker->timer = 0;
  g_autoptr (FrondScene) scene = copy_scene (picker);
  if (selection->len != picker->selection->len
      || memcmp (selection->data, picker->selection->data, selection->len * sizeof (guint)) != 0
      || !frond_scene_equal (scene, ((FrondEntry *) picker->entries->pdata[0])->scene))
    fill (picker);
  return G_SOURCE_REMOVE;
}

/* The canvas can still be worked while the grid is open. */
static void
follow_document (Picker *picker)
{
  g_clear_handle_id (&picker->timer, g_source_remove);
  if (gtk_widget_get_visible (picker->page))
    picker->timer = g_timeout_add (REST_MILLISECONDS, fill_if_stale, picker);
}

/* What the user does */

static void
close_grid (Picker *picker)
{
  g_clear_handle_id (&picker->timer, g_source_remove);
  frond_thumbnails_clear (picker->thumbnails);
  gtk_widget_show (picker->panel);
  /* Left in the hidden search field, the focus would swallow every key. */
  gtk_widget_grab_focus (picker->button);
  gtk_widget_hide (picker->page);
}

static void
choose (const FrondEntry *unused, const char *name, gpointer data)
{
  Picker *picker = data;
  FrondDocument *document = picker->editor->document;
  close_grid (picker);
  frond_preference_add_word (RECENT, name, MOST_RECENT);
  apply (picker, document->now.scene, frond_variation_find (name));
  frond_document_commit (document, NULL);
}

static void
choose_first (Picker *picker)
{
  g_autofree char *text = get_search (picker);
  g_autoptr (GArray) kinds = list_kinds (picker);
  if (*text && kinds->len > 0)
    choose (NULL, frond_variations[g_array_index (kinds, int, 0)].name, picker);
}

static void
try_on_canvas (const FrondEntry *unused, const char *name, gpointer data)
{
  Picker *picker = data;
  g_autoptr (FrondScene) scene = name ? copy_scene (picker) : NULL;
  if (scene)
    apply (picker, scene, frond_variation_find (name));
  frond_document_try (picker->editor->document, scene);
}

/* The cell stays where it is until the grid is next filled, so a slip is easily taken back. */
static void
toggle_favorite (const FrondEntry *unused, const char *name, gpointer data)
{
  Picker *picker = data;
  g_auto (GStrv) favorites = frond_preference_get_list (FAVORITES);
  const gboolean was = g_strv_contains ((const char *const *) favorites, name);
  if (was)
    frond_preference_remove_word (FAVORITES, name);
  else
    frond_preference_add_word (FAVORITES, name, G_MAXUINT);
  g_autofree char *caption = make_caption (name, !was);
  for (guint i = 0; i < picker->kinds->len; i++)
    if (g_str_equal (frond_variations[g_array_index (picker->kinds, int, i)].name, name))
      frond_thumbnails_set_caption (picker->thumbnails, i, caption);
}

static void
show_family (Picker *picker)
{
  /* Emptying the search fills the grid. */
  if (*gtk_entry_get_text (GTK_ENTRY (picker->search)))
    gtk_entry_set_text (GTK_ENTRY (picker->search), "");
  else
    fill (picker);
}

/* Escape would otherwise close the whole editor. During a drag it is the canvas's. */
static gboolean
press_key (GtkWidget *dialog, GdkEventKey *event, Picker *picker)
{
  if (!gtk_widget_get_mapped (picker->page) || picker->editor->document->held)
    return FALSE;
  if (event->keyval == GDK_KEY_Escape)
    close_grid (picker);
  else if (event->keyval == GDK_KEY_Down && gtk_widget_is_focus (picker->search))
    frond_thumbnails_focus (picker->thumbnails);
  else
    return FALSE;
  return TRUE;
}

/* The widgets */

static GtkWidget *
make_family_menu (void)
{
  GtkComboBoxText *menu = GTK_COMBO_BOX_TEXT (gtk_combo_box_text_new ());
  gtk_combo_box_text_append_text (menu, _ ("All families"));
  gtk_combo_box_text_append_text (menu, _ ("Favorites"));
  gtk_combo_box_text_append_text (menu, _ ("Recent"));
  for (int family = 0; family < frond_n_families; family++)
    gtk_combo_box_text_append_text (menu, frond_family_get_label (family));
  gtk_combo_box_set_active (GTK_COMBO_BOX (menu), SHOW_ALL);
  return frond_describe (GTK_WIDGET (menu), _ ("Family"), _ ("Which variations are shown"));
}

static GtkWidget *
make_top_row (Picker *picker)
{
  GtkWidget *row = gtk_box_new (GTK_ORIENTATION_HORIZONTAL, 6);
  picker->search = frond_describe (gtk_search_entry_new (), _ ("Search the variations"),
                                   _ ("Search the variations"));
  gtk_entry_set_width_chars (GTK_ENTRY (picker->search), 8);
  gtk_box_pack_start (GTK_BOX (row), picker->search, TRUE, TRUE, 0);
  picker->family = frond_add (row, make_family_menu ());
  GtkWidget *close =
      frond_add (row, gtk_button_new_from_icon_name ("window-close", GTK_ICON_SIZE_MENU));
  gtk_button_set_relief (GTK_BUTTON (close), GTK_RELIEF_NONE);
  frond_describe (close, _ ("Back to the maps"), _ ("Back to the maps"));
  g_signal_connect_swapped (picker->search, "search-changed", G_CALLBACK (fill), picker);
  g_signal_connect_swapped (picker->search, "activate", G_CALLBACK (choose_first), picker);
  g_signal_connect_swapped (picker->family, "changed", G_CALLBACK (show_family), picker);
  g_signal_connect_swapped (close, "clicked", G_CALLBACK (close_grid), picker);
  return row;
}

static GtkWidget *
make_bottom_row (Picker *picker)
{
  GtkWidget *row = gtk_box_new (GTK_ORIENTATION_HORIZONTAL, 12);
  picker->replace = frond_add (
      row, frond_describe (gtk_check_button_new_with_label (_ ("Replace")), _ ("Replace"),
                           _ ("Put the variation in place of the map's own, and not beside them")));
  g_signal_connect_swapped (picker->replace, "toggled", G_CALLBACK (fill), picker);
  GtkWidget *hint = g_object_new (GTK_TYPE_LABEL, "label", _ ("Right-click marks a favorite"),
                                  "ellipsize", PANGO_ELLIPSIZE_END, NULL);
  gtk_style_context_add_class (gtk_widget_get_style_context (hint), GTK_STYLE_CLASS_DIM_LABEL);
  gtk_box_pack_start (GTK_BOX (row), hint, TRUE, TRUE, 0);
  picker->count = frond_add (row, gtk_label_new (NULL));
  return row;
}

static void
make_page (Picker *picker)
{
  picker->thumbnails = frond_thumbnails_new (
      picker->editor,
      (FrondThumbnailStyle) { _ ("Variations"),
                              _ ("This fractal with each variation on the selected map"),
                              CELL_WIDTH, CELL_HEIGHT, .captions = TRUE, .choose = choose,
                              .menu = toggle_favorite, .point = try_on_canvas, .data = picker });
  picker->page = frond_column_new ();
  frond_add (picker->page, make_top_row (picker));
  gtk_box_pack_start (GTK_BOX (picker->page), frond_thumbnails_get_widget (picker->thumbnails),
                      TRUE, TRUE, 0);
  frond_add (picker->page, make_bottom_row (picker));
  gtk_widget_show_all (picker->page);
  gtk_widget_set_no_show_all (picker->page, TRUE);
  gtk_box_pack_start (GTK_BOX (picker->box), picker->page, TRUE, TRUE, 0);
  g_signal_connect (picker->editor->dialog, "key-press-event", G_CALLBACK (press_key), picker);
  g_signal_connect_swapped (picker->editor->document, "changed", G_CALLBACK (follow_document),
                            picker);
}

static void
open_grid (Picker *picker)
{
  if (!picker->page)
    make_page (picker);
  const int room = (int) (WINDOW_SHARE * gtk_widget_get_allocated_width (picker->editor->dialog));
  gtk_widget_set_size_request (
      picker->page, MAX ((room - SCROLLBAR_ROOM) / CELL_ROOM, 3) * CELL_ROOM + SCROLLBAR_ROOM, -1);
  gtk_widget_show (picker->page);
  gtk_widget_grab_focus (picker->search);
  gtk_widget_hide (picker->panel);
  show_family (picker);
}

/* On another page of the notebook the grid would still take the canvas's room. */
static void
leave_page (GtkWidget *box, Picker *picker)
{
  if (picker->page && gtk_widget_get_visible (picker->page))
  {
    g_clear_handle_id (&picker->timer, g_source_remove);
    frond_thumbnails_clear (picker->thumbnails);
    gtk_widget_hide (picker->page);
    gtk_widget_show (picker->panel);
  }
}

static void
picker_free (Picker *picker)
{
  g_signal_handlers_disconnect_by_data (picker->editor->dialog, picker);
  g_signal_handlers_disconnect_by_data (picker->editor->document, picker);
  g_signal_handlers_disconnect_by_data (picker->box, picker);
  g_clear_handle_id (&picker->timer, g_source_remove);
  if (picker->page)
    g_signal_handlers_disconnect_by_data (picker->search, picker);
  g_clear_pointer (&picker->thumbnails, frond_thumbnails_free);
  g_clear_pointer (&picker->page, gtk_widget_destroy);
  g_clear_pointer (&picker->kinds, g_array_unref);
  g_clear_pointer (&picker->entries, g_ptr_array_unref);
  g_clear_pointer (&picker->selection, g_array_unref);
  g_free (picker);
}

GtkWidget *
frond_variation_picker_new (FrondEditor *editor, GtkWidget *panel, GtkWidget *button)
{
  Picker *picker = g_new0 (Picker, 1);
  *picker = (Picker) { editor, frond_column_new (), panel, button };
  frond_add (picker->box, panel);
  g_object_set (button, "label", _ ("Add _Variation…"), "use-underline", TRUE, NULL);
  frond_describe (button, _ ("Add _Variation…"),
                  _ ("Bend the selected map with a nonlinear function, as fractal flames do"));
  g_signal_connect_swapped (button, "clicked", G_CALLBACK (open_grid), picker);
  g_signal_connect (picker->box, "unmap", G_CALLBACK (leave_page), picker);
  g_signal_connect_swapped (editor->dialog, "destroy", G_CALLBACK (picker_free), picker);
  return picker->box;
}
