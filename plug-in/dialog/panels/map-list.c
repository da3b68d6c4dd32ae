#include "dialog/panels/map-list.h"

#include <cairo-gobject.h>

#include "dialog/widgets/controls.h"

enum
{
  COLUMN_NAME,
  COLUMN_COLOR,
  COLUMN_SHARE_TEXT,
  COLUMN_SOLO,
  COLUMN_MUTE,
  N_COLUMNS,
};

static guint
row_of (const GtkTreePath *path)
{
  return (guint) gtk_tree_path_get_indices ((GtkTreePath *) path)[0];
}

static void
select_rows (GtkTreeSelection *selection, FrondEditor *editor)
{
  FrondDocument *document = editor->document;
  GList *paths = gtk_tree_selection_get_selected_rows (selection, NULL);
  for (GList *path = paths; path; path = path->next)
    frond_document_select (document, row_of (path->data), path != paths);
  g_autoptr (GtkTreePath) cursor = NULL;
  gtk_tree_view_get_cursor (gtk_tree_selection_get_tree_view (selection), &cursor, NULL);
  if (cursor && frond_document_is_selected (document, row_of (cursor)))
    frond_document_select (document, row_of (cursor), TRUE);
  if (paths)
    frond_document_commit (document, NULL);
  g_list_free_full (paths, (GDestroyNotify) gtk_tree_path_free);
}

static void
fill_row (GtkListStore *store, GtkTreeIter *row, const FrondScene *scene, guint index, double total)
{
  const FrondMap *map = &scene->maps[index];
  double color[3];
  frond_scene_get_map_color (scene, map, color);
  double share = total > 0 ? 100 * frond_map_get_weight (map) / total : 0;
  g_autofree char *name = g_strdup_printf ("%u", index + 1);
  g_autofree char *text =
      g_strdup_printf (FROND_IS_AUTO (map->weight) ? _ ("%.1f%% by area") : "%.1f%%", share);
  cairo_surface_t *swatch = cairo_image_surface_create (CAIRO_FORMAT_RGB24, 30, 14);
  cairo_t *cr = cairo_create (swatch);
  cairo_rectangle (cr, 1, 1, 28, 12);
  cairo_set_source_rgb (cr, color[0], color[1], color[2]);
  cairo_fill (cr);
  cairo_destroy (cr);
  gtk_list_store_set (store, row, COLUMN_NAME, name, COLUMN_COLOR, swatch, COLUMN_SHARE_TEXT,
                      map->final ? _ ("final") : text, COLUMN_SOLO, map->solo, COLUMN_MUTE,
                      map->muted, -1);
  cairo_surface_destroy (swatch);
}

static void
refresh (GtkWidget *list, FrondEditor *editor)
{
  const FrondScene *scene = editor->document->now.scene;
  GtkTreeModel *model = gtk_tree_view_get_model (GTK_TREE_VIEW (list));
  GtkTreeSelection *selection = gtk_tree_view_get_selection (GTK_TREE_VIEW (list));
  double total = 0;
  for (guint i = 0; i < scene->n_maps; i++)
    total += frond_map_get_weight (&scene->maps[i]);

  g_signal_handlers_block_by_func (selection, select_rows, editor);
  GtkTreeIter row;
  gboolean more = gtk_tree_model_get_iter_first (model, &row);
  for (guint i = 0; i < scene->n_maps; i++)
  {
    if (!more)
      gtk_list_store_append (GTK_LIST_STORE (model), &row);
    fill_row (GTK_LIST_STORE (model), &row, scene, i, total);
    gboolean selected = frond_document_is_selected (editor->document, i);
    if (selected && !gtk_tree_selection_iter_is_selected (selection, &row))
    {
      g_autoptr (GtkTreePath) path = gtk_tree_model_get_path (model, &row);
      gtk_tree_selection_select_iter (selection, &row);
      gtk_tree_view_scroll_to_cell (GTK_TREE_VIEW (list), path, NULL, FALSE, 0, 0);
    }
    else if (!selected)
      gtk_tree_selection_unselect_iter (selection, &row);
    more = gtk_tree_model_iter_next (model, &row);
  }
  while (more)
    more = gtk_list_store_remove (GTK_LIST_STORE (model), &row);
  g_signal_handlers_unblock_by_func (selection, select_rows, editor);
}

static void
toggle (GtkCellRendererToggle *cell, const char *path_text, FrondEditor *editor)
{
  g_autoptr (GtkTreePath) path = gtk_tree_path_new_from_string (path_text);
  int *value = frond_field_int (g_object_get_data (G_OBJECT (cell), "field"),
                                &editor->document->now.scene->maps[row_of (path)]);
  *value = !*value;
  frond_document_commit (editor->document, NULL);
}

static GtkTreeViewColumn *
add_column (GtkWidget *list, const char *title, GtkCellRenderer *cell, const char *attribute,
            int source)
{
  GtkTreeViewColumn *column =
      gtk_tree_view_column_new_with_attributes (title, cell, attribute, source, NULL);
  gtk_tree_view_append_column (GTK_TREE_VIEW (list), column);
  return column;
}

static void
add_switch (GtkWidget *list, FrondEditor *editor, const char *key, int source)
{
  const FrondField *field = frond_field_find (frond_map_fields, key);
  GtkCellRenderer *cell = gtk_cell_renderer_toggle_new ();
  g_object_set_data (G_OBJECT (cell), "field", (gpointer) field);
  g_signal_connect (cell, "toggled", G_CALLBACK (toggle), editor);
  GtkTreeViewColumn *column = add_column (list, _ (field->label), cell, "active", source);
  gtk_widget_set_tooltip_text (gtk_tree_view_column_get_button (column), _ (field->help));
}

GtkWidget *
frond_map_list_new (FrondEditor *editor)
{
  g_autoptr (GtkListStore) store =
      gtk_list_store_new (N_COLUMNS, G_TYPE_STRING, CAIRO_GOBJECT_TYPE_SURFACE, G_TYPE_STRING,
                          G_TYPE_BOOLEAN, G_TYPE_BOOLEAN);
  GtkWidget *list =
      frond_describe (gtk_tree_view_new_with_model (GTK_TREE_MODEL (store)), _ ("List of maps"),
                      _ ("Select the maps to edit; Shift and Ctrl select several"));
  gtk_tree_view_set_enable_search (GTK_TREE_VIEW (list), FALSE);
  add_column (list, _ ("Map"), gtk_cell_renderer_text_new (), "text", COLUMN_NAME);
  add_column (list, _ ("Color"), gtk_cell_renderer_pixbuf_new (), "surface", COLUMN_COLOR);
  gtk_tree_view_column_set_expand (
      add_column (list, _ ("Weight"), gtk_cell_renderer_text_new (), "text", COLUMN_SHARE_TEXT),
      TRUE);
  add_switch (list, editor, "solo", COLUMN_SOLO);
  add_switch (list, editor, "muted", COLUMN_MUTE);

  GtkTreeSelection *selection = gtk_tree_view_get_selection (GTK_TREE_VIEW (list));
  gtk_tree_selection_set_mode (selection, GTK_SELECTION_MULTIPLE);
  g_signal_connect (selection, "changed", G_CALLBACK (select_rows), editor);
  frond_editor_watch (editor, list, refresh);

  GtkWidget *scroller =
      g_object_new (GTK_TYPE_SCROLLED_WINDOW, "hscrollbar-policy", GTK_POLICY_NEVER, "shadow-type",
                    GTK_SHADOW_IN, "min-content-height", 144, NULL);
  gtk_container_add (GTK_CONTAINER (scroller), list);
  return scroller;
}
