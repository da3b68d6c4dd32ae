#include "dialog/panels/swatches.h"

#include "dialog/model/mixing.h"
#include "dialog/panels/palette-rack.h"
#include "dialog/widgets/layout.h"

#define ROWS 5.5 /* half a row shows that there are more */
#define PADDING 3
#define EVERY_KIND (-1)

typedef struct
{
  FrondDocument *document;
  GtkWidget *title, *search, *kinds, *view, *notes;
  FrondRack *rack;
  GtkTreeModel *shown;
  int kind;
  GStrv words;
  int hovered;               /* a row of those shown, or -1 */
  const FrondPalette *tried; /* only to be compared */
  gboolean quiet;            /* the selection is not being changed by the user */
} Swatches;

static gboolean
is_wanted (GtkTreeModel *model, GtkTreeIter *row, gpointer data)
{
  const Swatches *self = data;
  g_autofree char *key = NULL;
  int kind = 0;
  gtk_tree_model_get (model, row, FROND_RACK_KEY, &key, FROND_RACK_KIND, &kind, -1);
  gboolean wanted = self->kind == EVERY_KIND || self->kind == kind;
  for (char **word = self->words; wanted && word && *word; word++)
    wanted = strstr (key, *word) != NULL;
  return wanted;
}

/* Returns NULL if there is no such row. */
static const FrondPalette *
get_row (const Swatches *self, int index, char **name)
{
  GtkTreeIter row;
  gpointer palette = NULL;
  if (index >= 0 && gtk_tree_model_iter_nth_child (self->shown, &row, NULL, index))
    gtk_tree_model_get (self->shown, &row, FROND_RACK_PALETTE, &palette, FROND_RACK_NAME, name, -1);
  return palette;
}

/* Takes @path, which may be NULL. */
static int
take_index (GtkTreePath *path)
{
  const int index = path ? gtk_tree_path_get_indices (path)[0] : -1;
  gtk_tree_path_free (path);
  return index;
}

static void
show_name (Swatches *self)
{
  const FrondScene *scene = self->document->now.scene;
  const gboolean used =
      scene->coloring == FROND_COLORING_PALETTE || scene->mode == FROND_MODE_ESCAPE;
  gtk_label_set_text (GTK_LABEL (self->title),
                      used ? frond_mixing_get_name (frond_mixing_get (self->document))
                           : _ ("Not in use"));
}

/* With -1 it ends the trial. */
static void
try_row (Swatches *self, int index)
{
  g_autofree char *name = NULL;
  const FrondPalette *palette = get_row (self, index, &name);
  if (palette == self->tried)
    return;
  self->tried = palette;
  if (!palette)
  {
    frond_document_try (self->document, NULL);
    show_name (self);
    return;
  }
  FrondScene borrowed = *self->document->now.scene;
  borrowed.palette = *palette;
  g_autoptr (FrondScene) scene = frond_scene_copy (&borrowed);
  frond_mixing_use_palette (scene);
  frond_document_try (self->document, scene);
  gtk_label_set_text (GTK_LABEL (self->title), name);
}

static void
take_row (Swatches *self, int index)
{
  g_autofree char *name = NULL;
  const FrondPalette *palette = get_row (self, index, &name);
  if (!palette || self->document->held)
    return;
  frond_mixing_choose (frond_mixing_get (self->document), palette, name);
  frond_document_commit (self->document, NULL);
}

static void
activate (Swatches *self, GtkTreePath *path)
{
  take_row (self, gtk_tree_path_get_indices (path)[0]);
}

static void
take_first (Swatches *self)
{
  take_row (self, 0);
}

static void
follow_cursor (Swatches *self)
{
  GList *chosen = gtk_icon_view_get_selected_items (GTK_ICON_VIEW (self->view));
  const int index = take_index (chosen ? chosen->data : NULL);
  g_list_free (chosen);
  if (index >= 0 && !self->quiet)
    try_row (self, index);
}

static gboolean
handle (GtkWidget *view, GdkEvent *event, Swatches *self)
{
  if (event->type == GDK_MOTION_NOTIFY)
  {
    const int index = take_index (gtk_icon_view_get_path_at_pos (
        GTK_ICON_VIEW (view), (int) event->motion.x, (int) event->motion.y));
    /* In the gap between two swatches the trial goes on. */
    if (index >= 0 && index != self->hovered)
      try_row (self, self->hovered = index);
  }
  else if (event->type == GDK_KEY_PRESS && event->key.keyval == GDK_KEY_Escape && self->tried)
  {
    try_row (self, -1);
    return TRUE;
  }
  else if (event->type == GDK_LEAVE_NOTIFY
           || (event->type == GDK_FOCUS_CHANGE && !event->focus_change.in))
    try_row (self, self->hovered = -1);
  return FALSE;
}

/* Selects the swatch of the scene's palette, if it is among those shown. */
static void
mark_present (Swatches *self)
{
  const char *present = frond_mixing_get_name (frond_mixing_get (self->document));
  GtkTreeIter row;
  self->quiet = TRUE;
  gtk_icon_view_unselect_all (GTK_ICON_VIEW (self->view));
  for (gboolean more = *present && gtk_tree_model_get_iter_first (self->shown, &row); more;
       more = more && gtk_tree_model_iter_next (self->shown, &row))
  {
    g_autofree char *name = NULL;
    gtk_tree_model_get (self->shown, &row, FROND_RACK_NAME, &name, -1);
    more = !g_str_equal (name, present);
    g_autoptr (GtkTreePath) path = more ? NULL : gtk_tree_model_get_path (self->shown, &row);
    if (path)
      gtk_icon_view_select_path (GTK_ICON_VIEW (self->view), path);
  }
  self->quiet = FALSE;
}

static void
refresh (GtkWidget *column, FrondEditor *editor)
{
  Swatches *self = g_object_get_data (G_OBJECT (column), "swatches");
  g_autofree char *old = g_strdup (gtk_label_get_text (GTK_LABEL (self->title)));
  if (self->tried && editor->document->trial)
    return;
  self->tried = NULL;
  show_name (self);
  if (!g_str_equal (old, gtk_label_get_text (GTK_LABEL (self->title))))
  {
    g_autofree char *name = NULL;
    GList *chosen = gtk_icon_view_get_selected_items (GTK_ICON_VIEW (self->view));
    get_row (self, take_index (chosen ? chosen->data : NULL), &name);
    g_list_free (chosen);
    if (g_strcmp0 (name, gtk_label_get_text (GTK_LABEL (self->title))) != 0)
      mark_present (self);
  }
}

static void
filter (Swatches *self, GtkWidget *cause)
{
  try_row (self, self->hovered = -1);
  const int kind = gtk_combo_box_get_active (GTK_COMBO_BOX (self->kinds));
  /* The menu has every kind, the user's and GIMP's, and then the families. */
  self->kind = kind <= 0 ? EVERY_KIND : (kind - 1 + FROND_RACK_SAVED) % FROND_N_RACK_KINDS;
  g_autofree char *text = g_utf8_casefold (gtk_entry_get_text (GTK_ENTRY (self->search)), -1);
  g_strfreev (self->words);
  self->words = g_strsplit (text, " ", -1);
  /* GTK's icon view miscounts its references to the rows that a filter takes away under it. */
  gtk_icon_view_set_model (GTK_ICON_VIEW (self->view), NULL);
  if (self->kind == FROND_RACK_SAVED && cause == self->kinds)
    frond_rack_fetch_saved (self->rack);
  gtk_tree_model_filter_refilter (GTK_TREE_MODEL_FILTER (self->shown));
  gtk_icon_view_set_model (GTK_ICON_VIEW (self->view), self->shown);
  mark_present (self);
  gtk_adjustment_set_value (gtk_scrollable_get_vadjustment (GTK_SCROLLABLE (self->view)), 0);
  gtk_widget_set_visible (self->notes, self->kind == FROND_RACK_SAVED);
  if (self->kind == FROND_RACK_GIMP || (self->kind == EVERY_KIND && *text))
    frond_rack_fetch_gradients (self->rack);
}

void
frond_swatches_show_saved (GtkWidget *swatches)
{
  Swatches *self = g_object_get_data (G_OBJECT (swatches), "swatches");
  gtk_entry_set_text (GTK_ENTRY (self->search), "");
  if (self->kind == FROND_RACK_SAVED)
    filter (self, self->kinds);
  gtk_combo_box_set_active (GTK_COMBO_BOX (self->kinds), 1);
}

/* GIMP's gradients come last, and are fetched when they are about to be seen. */
static void
scroll (Swatches *self, GtkAdjustment *place)
{
  if (self->kind == EVERY_KIND
      && gtk_adjustment_get_value (place) + 2 * gtk_adjustment_get_page_size (place)
             > gtk_adjustment_get_upper (place))
    frond_rack_fetch_gradients (self->rack);
}

static void
appear (Swatches *self)
{
  frond_rack_open (self->rack);
  mark_present (self);
}

static void
vanish (Swatches *self)
{
  frond_rack_pause (self->rack);
  try_row (self, self->hovered = -1);
}

static void
swatches_free (gpointer data)
{
  Swatches *self = data;
  g_object_unref (self->shown);
  frond_rack_free (self->rack);
  g_strfreev (self->words);
  g_free (self);
}

static GtkWidget *
make_filters (Swatches *self)
{
  GtkWidget *row = g_object_new (GTK_TYPE_BOX, "spacing", 4, "homogeneous", TRUE, NULL);
  self->search = frond_search_new ();
  g_object_set (self->search, "width-chars", 6, "placeholder-text", _ ("Search"), NULL);
  self->kinds = g_object_new (GIMP_TYPE_INT_COMBO_BOX, "ellipsize", PANGO_ELLIPSIZE_END, NULL);
  for (int i = -1; i < FROND_N_RACK_KINDS; i++)
    gimp_int_combo_box_append (
        GIMP_INT_COMBO_BOX (self->kinds), GIMP_INT_STORE_VALUE, i, GIMP_INT_STORE_LABEL,
        i < 0 ? _ ("All palettes")
              : frond_rack_get_label ((i + FROND_RACK_SAVED) % FROND_N_RACK_KINDS),
        -1);
  gtk_combo_box_set_active (GTK_COMBO_BOX (self->kinds), 0);
  g_signal_connect_swapped (self->search, "changed", G_CALLBACK (filter), self);
  g_signal_connect_swapped (self->search, "activate", G_CALLBACK (take_first), self);
  g_signal_connect_swapped (self->kinds, "changed", G_CALLBACK (filter), self);
  gtk_container_add (GTK_CONTAINER (row),
                     frond_describe (self->search, _ ("Search palettes"),
                                     _ ("Find a palette by its name; Enter takes the first")));
  gtk_container_add (GTK_CONTAINER (row), frond_describe (self->kinds, _ ("Kind of palette"),
                                                          _ ("Show only these palettes")));
  return row;
}

static GtkWidget *
make_grid (Swatches *self)
{
  self->view = g_object_new (
      GTK_TYPE_ICON_VIEW, "model", self->shown, "pixbuf-column", FROND_RACK_SWATCH, "text-column",
      FROND_RACK_NAME, "item-padding", PADDING, "margin", 2, "row-spacing", 0, "column-spacing", 0,
      "item-width", FROND_SWATCH_WIDTH, "activate-on-single-click", TRUE, NULL);
  /* The names are there for screen readers. */
  g_autoptr (GList) cells = gtk_cell_layout_get_cells (GTK_CELL_LAYOUT (self->view));
  for (GList *cell = cells; cell; cell = cell->next)
    gtk_cell_renderer_set_visible (cell->data, !GTK_IS_CELL_RENDERER_TEXT (cell->data));
  /* The dark theme's own selection cannot be seen around a swatch. */
  g_autoptr (GtkCssProvider) style = gtk_css_provider_new ();
  gtk_css_provider_load_from_data (style, ":selected { background-color: #3584e4; }", -1, NULL);
  gtk_style_context_add_provider (gtk_widget_get_style_context (self->view),
                                  GTK_STYLE_PROVIDER (style), GTK_STYLE_PROVIDER_PRIORITY_USER + 1);
  gtk_widget_add_events (self->view, GDK_LEAVE_NOTIFY_MASK);
  g_signal_connect (self->view, "event", G_CALLBACK (handle), self);
  g_signal_connect_swapped (self->view, "selection-changed", G_CALLBACK (follow_cursor), self);
  g_signal_connect_swapped (self->view, "item-activated", G_CALLBACK (activate), self);
  g_signal_connect_swapped (self->view, "map", G_CALLBACK (appear), self);
  g_signal_connect_swapped (self->view, "unmap", G_CALLBACK (vanish), self);
  /* A tooltip would cover the swatches. */
  frond_describe (self->view, _ ("Palettes"), NULL);
  atk_object_set_description (gtk_widget_get_accessible (self->view),
                              _ ("The arrow keys try a palette, and Enter takes it"));
  GtkWidget *scroller =
      g_object_new (GTK_TYPE_SCROLLED_WINDOW, "hscrollbar-policy", GTK_POLICY_NEVER,
                    "overlay-scrolling", FALSE, "shadow-type", GTK_SHADOW_IN, "min-content-height",
                    (int) (ROWS * (FROND_SWATCH_HEIGHT + 2 * PADDING)), NULL);
  gtk_container_add (GTK_CONTAINER (scroller), self->view);
  g_signal_connect_swapped (gtk_scrolled_window_get_vadjustment (GTK_SCROLLED_WINDOW (scroller)),
                            "value-changed", G_CALLBACK (scroll), self);
  return scroller;
}

GtkWidget *
frond_swatches_new (FrondEditor *editor, GtkWidget *title)
{
  GtkWidget *column = frond_column_new ();
  Swatches *self = g_new (Swatches, 1);
  *self = (Swatches) { editor->document, title, .notes = frond_paragraph_new (""),
                       .kind = EVERY_KIND, .hovered = -1 };
  g_object_set_data_full (G_OBJECT (column), "swatches", self, swatches_free);
  self->rack = frond_rack_new (GTK_LABEL (self->notes));
  self->shown = gtk_tree_model_filter_new (frond_rack_get_model (self->rack), NULL);
  gtk_tree_model_filter_set_visible_func (GTK_TREE_MODEL_FILTER (self->shown), is_wanted, self,
                                          NULL);
  frond_add (column, make_filters (self));
  frond_add (column, make_grid (self));
  gtk_widget_set_no_show_all (frond_add (column, self->notes), TRUE);
  frond_editor_watch (editor, column, refresh);
  return column;
}
