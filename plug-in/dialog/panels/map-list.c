#include "dialog/panels/map-list.h"

#include "dialog/model/edits.h"
#include "dialog/model/piece.h"
#include "dialog/panels/map-row.h"
#include "scene/map-names.h"

#define HEIGHT_SHARE 0.3 /* of the window's */
#define LEAST_HEIGHT 218 /* four rows */
/* Lighting a piece costs the preview its samples, so a pointer that only passes by does not. */
#define DWELL_MILLISECONDS 200

/* The store only counts the rows. What they show is made when they are drawn. */
typedef struct
{
  FrondEditor *editor;
  GtkTreeView *view;
  GtkTreeViewColumn *text_column;
  GtkCellRenderer *text_cell;
  FrondPieces *pieces;
  GArray *selection; /* as the view shows it */
  double total_weight;
  gboolean refreshing;

  int pointed; /* a row, or -1 */
  guint dwell;
  int pressed_y; /* where a drag may begin, or -1 */
  int drop;      /* the row in front of which a drag would end, or -1 */
} List;

static guint
row_of (const GtkTreePath *path)
{
  return (guint) gtk_tree_path_get_indices ((GtkTreePath *) path)[0];
}

static FrondScene *
scene_of (const List *list)
{
  return list->editor->document->now.scene;
}

/* The cells */

/* While rows are being removed, the view may ask for one that has no map any more. */
static guint
find_map (const List *list, GtkTreeModel *model, GtkTreeIter *row)
{
  g_autoptr (GtkTreePath) path = gtk_tree_model_get_path (model, row);
  return MIN (row_of (path), scene_of (list)->n_maps - 1);
}

static void
show_piece (GtkTreeViewColumn *column, GtkCellRenderer *cell, GtkTreeModel *model, GtkTreeIter *row,
            gpointer data)
{
  const List *list = data;
  const guint map = find_map (list, model, row);
  cairo_surface_t *surface = frond_map_row_draw (GTK_WIDGET (list->view), scene_of (list), map,
                                                 frond_pieces_get (list->pieces, map));
  g_object_set (cell, "surface", surface, NULL);
  cairo_surface_destroy (surface);
}

static void
show_text (GtkTreeViewColumn *column, GtkCellRenderer *cell, GtkTreeModel *model, GtkTreeIter *row,
           gpointer data)
{
  const List *list = data;
  g_autofree char *markup =
      frond_map_row_describe (scene_of (list), find_map (list, model, row), list->total_weight);
  g_object_set (cell, "markup", markup, NULL);
}

static int *
find_switch (const List *list, GtkCellRenderer *cell, guint map)
{
  return frond_field_int (g_object_get_data (G_OBJECT (cell), "field"),
                          &scene_of (list)->maps[map]);
}

static void
show_switch (GtkTreeViewColumn *column, GtkCellRenderer *cell, GtkTreeModel *model,
             GtkTreeIter *row, gpointer data)
{
  g_object_set (cell, "active", *find_switch (data, cell, find_map (data, model, row)), NULL);
}

static void
toggle (GtkCellRenderer *cell, const char *path_text, List *list)
{
  g_autoptr (GtkTreePath) path = gtk_tree_path_new_from_string (path_text);
  int *value = find_switch (list, cell, row_of (path));
  *value = !*value;
  frond_document_commit (list->editor->document, NULL);
}

/* Following the document */

static void
select_rows (GtkTreeSelection *selection, List *list)
{
  FrondDocument *document = list->editor->document;
  if (list->refreshing)
    return;
  GList *paths = gtk_tree_selection_get_selected_rows (selection, NULL);
  for (GList *path = paths; path; path = path->next)
    frond_document_select (document, row_of (path->data), path != paths);
  g_autoptr (GtkTreePath) cursor = NULL;
  gtk_tree_view_get_cursor (list->view, &cursor, NULL);
  if (cursor && frond_document_is_selected (document, row_of (cursor)))
    frond_document_select (document, row_of (cursor), TRUE);
  g_array_set_size (list->selection, 0);
  if (paths)
  {
    g_array_append_vals (list->selection, document->now.selection->data,
                         document->now.selection->len);
    frond_document_commit (document, NULL);
  }
  g_list_free_full (paths, (GDestroyNotify) gtk_tree_path_free);
}

static void
match_rows (List *list)
{
  GtkTreeModel *model = gtk_tree_view_get_model (list->view);
  const int wanted = (int) scene_of (list)->n_maps;
  GtkTreeIter row;
  for (int count = gtk_tree_model_iter_n_children (model, NULL); count < wanted; count++)
    gtk_list_store_append (GTK_LIST_STORE (model), &row);
  for (int count = gtk_tree_model_iter_n_children (model, NULL); count > wanted; count--)
  {
    gtk_tree_model_iter_nth_child (model, &row, NULL, count - 1);
    gtk_list_store_remove (GTK_LIST_STORE (model), &row);
  }
}

static void
match_selection (List *list)
{
  const GArray *wanted = list->editor->document->now.selection;
  if (wanted->len == list->selection->len
      && memcmp (wanted->data, list->selection->data, wanted->len * sizeof (guint)) == 0)
    return;
  g_array_set_size (list->selection, 0);
  g_array_append_vals (list->selection, wanted->data, wanted->len);
  g_autoptr (GtkTreePath) lead =
      gtk_tree_path_new_from_indices ((int) frond_document_get_lead (list->editor->document), -1);
  gtk_tree_view_set_cursor (list->view, lead, NULL, FALSE);
  gtk_tree_view_scroll_to_cell (list->view, lead, NULL, FALSE, 0, 0);
  for (guint i = 0; i < wanted->len; i++)
  {
    g_autoptr (GtkTreePath) path =
        gtk_tree_path_new_from_indices ((int) g_array_index (wanted, guint, i), -1);
    gtk_tree_selection_select_path (gtk_tree_view_get_selection (list->view), path);
  }
}

/* Screen readers hear of it too, as they would not of a plain redraw. */
static void
renew_rows (List *list)
{
  GtkTreeModel *model = gtk_tree_view_get_model (list->view);
  g_autoptr (GtkTreePath) path = NULL;
  g_autoptr (GtkTreePath) last = NULL;
  GtkTreeIter row;
  gtk_widget_queue_draw (GTK_WIDGET (list->view));
  if (!gtk_tree_view_get_visible_range (list->view, &path, &last))
    return;
  for (; row_of (path) <= row_of (last) && gtk_tree_model_get_iter (model, &row, path);
       gtk_tree_path_next (path))
    gtk_tree_model_row_changed (model, path, &row);
}

static void
refresh (GtkWidget *view, FrondEditor *editor)
{
  List *list = g_object_get_data (G_OBJECT (view), "list");
  /* An edit ends the trial, and its result is to be seen as it is. */
  g_clear_handle_id (&list->dwell, g_source_remove);
  editor->document->lit = -1;
  list->total_weight = frond_map_row_sum_weights (scene_of (list));
  list->refreshing = TRUE;
  match_rows (list);
  match_selection (list);
  if (!editor->document->held && !editor->document->playing)
    renew_rows (list);
  list->refreshing = FALSE;
}

/* Renaming */

static void
rename_lead (List *list)
{
  if (list->editor->document->held || !gtk_widget_get_mapped (GTK_WIDGET (list->view)))
    return;
  g_autoptr (GtkTreePath) path =
      gtk_tree_path_new_from_indices ((int) frond_document_get_lead (list->editor->document), -1);
  /* The cell is editable only for this moment, or any click on a selected row would rename it. */
  gtk_widget_grab_focus (GTK_WIDGET (list->view));
  gtk_tree_view_set_cursor (list->view, path, NULL, FALSE);
  g_object_set (list->text_cell, "editable", TRUE, NULL);
  list->refreshing = TRUE;
  gtk_tree_view_set_cursor_on_cell (list->view, path, list->text_column, list->text_cell, TRUE);
  list->refreshing = FALSE;
  g_object_set (list->text_cell, "editable", FALSE, NULL);
}

static void
activate_row (GtkTreeView *view, GtkTreePath *path, GtkTreeViewColumn *column, List *list)
{
  list->pressed_y = -1;
  rename_lead (list);
}

static void
start_name (GtkCellRenderer *cell, GtkEntry *entry, const char *path_text, List *list)
{
  g_autoptr (GtkTreePath) path = gtk_tree_path_new_from_string (path_text);
  gtk_entry_set_text (entry, scene_of (list)->maps[row_of (path)].name);
  gtk_entry_set_max_length (entry, FROND_MAP_NAME_SIZE - 1);
  gtk_entry_set_attributes (entry, NULL);
  frond_describe (GTK_WIDGET (entry), _ ("Name"), _ ("Name the selected map"));
}

static void
take_name (GtkCellRenderer *cell, const char *path_text, const char *name, List *list)
{
  g_autoptr (GtkTreePath) path = gtk_tree_path_new_from_string (path_text);
  if (row_of (path) >= scene_of (list)->n_maps)
    return;
  frond_map_set_name (&scene_of (list)->maps[row_of (path)], name);
  frond_document_commit (list->editor->document, NULL);
}

/* The pointer */

static gboolean
light_piece (gpointer data)
{
  List *list = data;
  list->dwell = 0;
  frond_piece_point (list->editor->document, list->pointed, TRUE);
  return G_SOURCE_REMOVE;
}

static void
point_at (List *list, int row)
{
  FrondDocument *document = list->editor->document;
  if (row == list->pointed)
    return;
  list->pointed = row;
  g_clear_handle_id (&list->dwell, g_source_remove);
  const gboolean at_once = document->lit >= 0 && document->trial;
  frond_piece_point (document, row, at_once);
  if (row >= 0 && !at_once)
    list->dwell = g_timeout_add (DWELL_MILLISECONDS, light_piece, list);
}

static gboolean
leave (List *list)
{
  point_at (list, -1);
  return FALSE;
}

static void
aim_drop (List *list, int y)
{
  const int count = (int) scene_of (list)->n_maps;
  g_autoptr (GtkTreePath) first = gtk_tree_path_new_first ();
  GdkRectangle area;
  gtk_tree_view_get_background_area (list->view, first, NULL, &area);
  list->drop = (int) CLAMP (round ((double) (y - area.y) / MAX (area.height, 1)), 0, count);
  g_autoptr (GtkTreePath) path = gtk_tree_path_new_from_indices (MIN (list->drop, count - 1), -1);
  gtk_tree_view_set_drag_dest_row (
      list->view, path, list->drop < count ? GTK_TREE_VIEW_DROP_BEFORE : GTK_TREE_VIEW_DROP_AFTER);
  /* Beyond its ends, the list scrolls along. */
  GtkAdjustment *scroll = gtk_scrollable_get_vadjustment (GTK_SCROLLABLE (list->view));
  const double beyond = y - CLAMP (y, 0, gtk_adjustment_get_page_size (scroll));
  gtk_adjustment_set_value (scroll, gtk_adjustment_get_value (scroll) + beyond / 2);
}

static gboolean
move (GtkTreeView *view, GdkEventMotion *event, List *list)
{
  g_autoptr (GtkTreePath) path = NULL;
  if (event->window != gtk_tree_view_get_bin_window (view))
    return leave (list);
  if (list->pressed_y >= 0 && event->state & GDK_BUTTON1_MASK
      && (list->drop >= 0
          || gtk_drag_check_threshold (GTK_WIDGET (view), 0, list->pressed_y, 0, (int) event->y)))
  {
    aim_drop (list, (int) event->y);
    return TRUE;
  }
  gtk_tree_view_get_path_at_pos (view, (int) event->x, (int) event->y, &path, NULL, NULL, NULL);
  point_at (list, path ? (int) row_of (path) : -1);
  return FALSE;
}

static gboolean
press (GtkTreeView *view, GdkEventButton *event, List *list)
{
  const gboolean on_row = event->window == gtk_tree_view_get_bin_window (view)
                          && gtk_tree_view_get_path_at_pos (view, (int) event->x, (int) event->y,
                                                            NULL, NULL, NULL, NULL);
  list->pressed_y = on_row && event->button == GDK_BUTTON_PRIMARY ? (int) event->y : -1;
  return FALSE;
}

static gboolean
release (GtkTreeView *view, GdkEvent *event, List *list)
{
  const int drop = list->drop;
  list->drop = list->pressed_y = -1;
  gtk_tree_view_set_drag_dest_row (view, NULL, GTK_TREE_VIEW_DROP_BEFORE);
  if (drop >= 0 && event->type == GDK_BUTTON_RELEASE)
    frond_edit_reorder (list->editor->document, (guint) drop);
  return FALSE;
}

/* The commands */

static void
run_command (GAction *action, GVariant *unused, FrondEditor *editor)
{
  const char *name = g_action_get_name (action);
  g_autoptr (GError) error = NULL;
  if (editor->document->held)
    return;
  if (!g_str_equal (name, "link"))
    frond_edit_shift (editor->document, g_str_equal (name, "move-up"));
  else if (!frond_edit_link (editor->document, &error))
  {
    g_autofree char *text = g_strdup_printf (_ ("Cannot link: %s"), error->message);
    frond_editor_say (editor, GTK_MESSAGE_ERROR, text);
  }
}

static void
connect_commands (List *list)
{
  static const char *const names[] = { "link", "move-up", "move-down" };
  GActionMap *actions = list->editor->actions;
  for (gsize i = 0; i < G_N_ELEMENTS (names); i++)
    g_signal_connect (g_action_map_lookup_action (actions, names[i]), "activate",
                      G_CALLBACK (run_command), list->editor);
  g_signal_connect_swapped (g_action_map_lookup_action (actions, "rename"), "activate",
                            G_CALLBACK (rename_lead), list);
}

/* The widget */

static GtkTreeViewColumn *
add_column (List *list, const char *title, GtkCellRenderer *cell, GtkTreeCellDataFunc show)
{
  GtkTreeViewColumn *column = gtk_tree_view_column_new ();
  gtk_tree_view_column_set_title (column, title);
  gtk_tree_view_column_set_sizing (column, GTK_TREE_VIEW_COLUMN_FIXED);
  gtk_tree_view_column_pack_start (column, cell, TRUE);
  gtk_tree_view_column_set_cell_data_func (column, cell, show, list, NULL);
  gtk_tree_view_append_column (list->view, column);
  return column;
}

static void
add_switch (List *list, const char *key)
{
  const FrondField *field = frond_field_find (frond_map_fields, key);
  GtkCellRenderer *cell = gtk_cell_renderer_toggle_new ();
  g_object_set_data (G_OBJECT (cell), "field", (gpointer) field);
  g_signal_connect (cell, "toggled", G_CALLBACK (toggle), list);
  GtkTreeViewColumn *column = add_column (list, _ (field->label), cell, show_switch);
  gtk_widget_set_tooltip_text (gtk_tree_view_column_get_button (column), _ (field->help));
}

static void
add_columns (List *list)
{
  add_column (list, _ ("Map"), gtk_cell_renderer_pixbuf_new (), show_piece);
  list->text_cell =
      g_object_new (GTK_TYPE_CELL_RENDERER_TEXT, "ellipsize", PANGO_ELLIPSIZE_END, NULL);
  g_signal_connect (list->text_cell, "editing-started", G_CALLBACK (start_name), list);
  g_signal_connect (list->text_cell, "edited", G_CALLBACK (take_name), list);
  list->text_column = add_column (list, _ ("Name"), list->text_cell, show_text);
  gtk_tree_view_column_set_expand (list->text_column, TRUE);
  gtk_tree_view_column_set_fixed_width (list->text_column, 60);
  add_switch (list, "solo");
  add_switch (list, "muted");
  gtk_tree_view_set_fixed_height_mode (list->view, TRUE);
}

static void
choose_height (GtkScrolledWindow *scroller, FrondEditor *editor)
{
  const int height = (int) (HEIGHT_SHARE * gtk_widget_get_allocated_height (editor->dialog));
  gtk_scrolled_window_set_min_content_height (scroller, MAX (height, LEAST_HEIGHT));
}

static void
list_close (List *list)
{
  g_clear_handle_id (&list->dwell, g_source_remove);
  g_signal_handlers_disconnect_by_data (
      g_action_map_lookup_action (list->editor->actions, "rename"), list);
  g_signal_handlers_disconnect_by_data (gtk_tree_view_get_selection (list->view), list);
  g_signal_handlers_disconnect_by_data (list->view, list);
  gtk_tree_view_set_model (list->view, NULL);
}

static void
list_free (gpointer data)
{
  g_array_unref (((List *) data)->selection);
  g_free (data);
}

GtkWidget *
frond_map_list_new (FrondEditor *editor)
{
  g_autoptr (GtkListStore) store = gtk_list_store_new (1, G_TYPE_BOOLEAN);
  GtkWidget *view = frond_describe (gtk_tree_view_new_with_model (GTK_TREE_MODEL (store)),
                                    _ ("List of maps"), NULL);
  /* A tooltip would cover the rows. */
  atk_object_set_description (gtk_widget_get_accessible (view),
                              _ ("Select the maps to edit; Shift and Ctrl select several"));
  List *list = g_new0 (List, 1);
  *list = (List) { editor,        GTK_TREE_VIEW (view),
                   .pointed = -1, .pressed_y = -1,
                   .drop = -1,    .selection = g_array_new (FALSE, FALSE, sizeof (guint)) };
  g_object_set_data_full (G_OBJECT (view), "list", list, list_free);
  g_signal_connect_swapped (view, "destroy", G_CALLBACK (list_close), list);
  list->pieces = frond_pieces_new (editor, list->view);
  gtk_tree_view_set_enable_search (list->view, FALSE);
  add_columns (list);
  connect_commands (list);

  GtkTreeSelection *selection = gtk_tree_view_get_selection (list->view);
  gtk_tree_selection_set_mode (selection, GTK_SELECTION_MULTIPLE);
  g_signal_connect (selection, "changed", G_CALLBACK (select_rows), list);
  g_signal_connect (view, "row-activated", G_CALLBACK (activate_row), list);
  g_signal_connect (view, "motion-notify-event", G_CALLBACK (move), list);
  g_signal_connect (view, "button-press-event", G_CALLBACK (press), list);
  g_signal_connect (view, "button-release-event", G_CALLBACK (release), list);
  g_signal_connect (view, "grab-broken-event", G_CALLBACK (release), list);
  g_signal_connect_swapped (view, "leave-notify-event", G_CALLBACK (leave), list);
  g_signal_connect_swapped (view, "unmap", G_CALLBACK (leave), list);
  frond_editor_watch (editor, view, refresh);

  GtkWidget *scroller =
      g_object_new (GTK_TYPE_SCROLLED_WINDOW, "hscrollbar-policy", GTK_POLICY_NEVER, "shadow-type",
                    GTK_SHADOW_IN, "min-content-height", LEAST_HEIGHT, NULL);
  g_signal_connect (scroller, "map", G_CALLBACK (choose_height), editor);
  gtk_container_add (GTK_CONTAINER (scroller), view);
  return scroller;
}
