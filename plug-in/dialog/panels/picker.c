#include "dialog/panels/picker.h"

#include "dialog/widgets/bend.h"
#include "dialog/widgets/controls.h"

#define ICON 44

static int
kind_of (GtkListBoxRow *row)
{
  return GPOINTER_TO_INT (g_object_get_data (G_OBJECT (row), "kind"));
}

static gboolean
draw_icon (GtkWidget *icon, cairo_t *cr, GtkListBoxRow *row)
{
  GtkStyleContext *style = gtk_widget_get_style_context (icon);
  GdkRGBA color;
  gtk_style_context_get_color (style, gtk_style_context_get_state (style), &color);
  gdk_cairo_set_source_rgba (cr, &color);
  FrondMap map;
  frond_map_init (&map, FROND_AFFINE_IDENTITY);
  frond_map_add_variation (&map, kind_of (row));
  const double scale = ICON / 3.4;
  frond_bend_trace (cr, &map, (FrondBox) { -1, -1, 1, 1 }, 6,
                    (FrondAffine) { scale, 0, 0, -scale, ICON / 2.0, ICON / 2.0 }, 4);
  frond_map_clear (&map);
  cairo_set_line_width (cr, 0.6);
  cairo_set_line_cap (cr, CAIRO_LINE_CAP_ROUND);
  cairo_stroke (cr);
  return TRUE;
}

static GtkWidget *
make_row (int kind)
{
  GtkWidget *row = gtk_list_box_row_new (), *box = gtk_box_new (GTK_ORIENTATION_HORIZONTAL, 10);
  GtkWidget *icon = frond_add (box, gtk_drawing_area_new ());
  gtk_widget_set_size_request (icon, ICON, ICON);
  g_signal_connect (icon, "draw", G_CALLBACK (draw_icon), row);
  frond_add (box, gtk_label_new (frond_variations[kind].name));
  g_object_set_data (G_OBJECT (row), "kind", GINT_TO_POINTER (kind));
  gtk_container_add (GTK_CONTAINER (row), box);
  return row;
}

static gboolean
matches (GtkListBoxRow *row, gpointer search)
{
  g_autofree char *wanted = g_strstrip (g_ascii_strdown (gtk_entry_get_text (search), -1));
  g_autofree char *name = g_ascii_strdown (frond_variations[kind_of (row)].name, -1);
  return strstr (name, wanted) != NULL;
}

static int
compare_rows (GtkListBoxRow *a, GtkListBoxRow *b, gpointer unused)
{
  return g_ascii_strcasecmp (frond_variations[kind_of (a)].name,
                             frond_variations[kind_of (b)].name);
}

static void
choose (GtkListBox *list, GtkListBoxRow *row, FrondEditor *editor)
{
  gtk_widget_hide (gtk_widget_get_ancestor (GTK_WIDGET (list), GTK_TYPE_POPOVER));
  FrondMap *map = NULL;
  for (guint i = 0; (map = frond_document_get_selected (editor->document, i)); i++)
    frond_map_add_variation (map, kind_of (row));
  frond_document_commit (editor->document, NULL);
}

/* Enter takes the variation of that very name, or else the first that is listed. */
static void
choose_best (GtkEntry *search, GtkListBox *list)
{
  GtkListBoxRow *best = NULL, *row = NULL;
  for (int i = 0; (row = gtk_list_box_get_row_at_index (list, i)); i++)
    if (kind_of (row) == frond_variation_find (gtk_entry_get_text (search))
        || (!best && matches (row, search)))
      best = row;
  if (best)
    g_signal_emit_by_name (list, "row-activated", best);
}

/* The rows are made when they are first needed, which is often never. */
static void
open_list (GtkWidget *search, GtkListBox *list)
{
  gboolean empty = !gtk_list_box_get_row_at_index (list, 0);
  for (int kind = 0; empty && kind < frond_n_variations; kind++)
    gtk_container_add (GTK_CONTAINER (list), make_row (kind));
  gtk_widget_show_all (GTK_WIDGET (list));
  gtk_entry_set_text (GTK_ENTRY (search), "");
  gtk_widget_grab_focus (search);
}

GtkWidget *
frond_variation_picker_new (FrondEditor *editor)
{
  GtkWidget *button = g_object_new (GTK_TYPE_MENU_BUTTON, "label", _ ("Add _Variation…"),
                                    "use-underline", TRUE, NULL);
  GtkWidget *popover = gtk_popover_new (button), *column = frond_column_new (),
            *list = gtk_list_box_new ();
  GtkWidget *search =
      frond_add (column, frond_describe (gtk_search_entry_new (), _ ("Search the variations"),
                                         _ ("Search the variations")));
  GtkWidget *scroller =
      frond_add (column, g_object_new (GTK_TYPE_SCROLLED_WINDOW, "hscrollbar-policy",
                                       GTK_POLICY_NEVER, "min-content-height", 330, NULL));
  gtk_container_add (GTK_CONTAINER (scroller), list);
  gtk_container_set_border_width (GTK_CONTAINER (column), 6);
  gtk_container_add (GTK_CONTAINER (popover), column);
  gtk_widget_show_all (column);
  gtk_menu_button_set_popover (GTK_MENU_BUTTON (button), popover);
  gtk_popover_set_position (GTK_POPOVER (popover), GTK_POS_LEFT);

  gtk_list_box_set_filter_func (GTK_LIST_BOX (list), matches, search, NULL);
  gtk_list_box_set_sort_func (GTK_LIST_BOX (list), compare_rows, NULL, NULL);
  g_signal_connect_object (search, "changed", G_CALLBACK (gtk_list_box_invalidate_filter), list,
                           G_CONNECT_SWAPPED);
  g_signal_connect_swapped (search, "stop-search", G_CALLBACK (gtk_widget_hide), popover);
  /* Left in the hidden search field, the focus would swallow every key. */
  g_signal_connect_data (popover, "hide", G_CALLBACK (gtk_widget_grab_focus), button, NULL,
                         G_CONNECT_AFTER | G_CONNECT_SWAPPED);
  g_signal_connect (search, "activate", G_CALLBACK (choose_best), list);
  g_signal_connect (search, "map", G_CALLBACK (open_list), list);
  g_signal_connect (list, "row-activated", G_CALLBACK (choose), editor);
  return frond_describe (
      button, _ ("Add _Variation…"),
      _ ("Bend the selected map with a nonlinear function, as fractal flames do"));
}
