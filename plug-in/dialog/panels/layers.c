#include "dialog/panels/layers.h"

#include "dialog/widgets/controls.h"
#include "scene/layers.h"

static gboolean
has_several (const FrondDocument *document)
{
  return document->now.scene->n_layers > 0;
}

static gboolean
has_settings (const FrondDocument *document)
{
  return frond_scene_uses_layers (document->now.scene);
}

static void
pick (GtkComboBox *combo, FrondEditor *editor)
{
  const int index = gtk_combo_box_get_active (combo);
  if (index >= 0)
    frond_document_pick_layer (editor->document, (guint) index);
}

static char *
name_layer (const FrondScene *scene, guint index)
{
  const gboolean hidden = frond_scene_peek_layer (scene, index)->layer.hidden;
  return g_strdup_printf (hidden ? _ ("%u of %u (hidden)") : _ ("%u of %u"), index + 1,
                          frond_scene_count_layers (scene));
}

/* The rows are changed in place, since this also runs while the user picks one. */
static void
refresh (GtkWidget *widget, FrondEditor *editor)
{
  const FrondScene *scene = editor->document->now.scene;
  GtkComboBox *combo = GTK_COMBO_BOX (widget);
  GtkTreeModel *model = gtk_combo_box_get_model (combo);
  g_signal_handlers_block_by_func (combo, pick, editor);
  GtkTreeIter row;
  gboolean more = gtk_tree_model_get_iter_first (model, &row);
  for (guint i = 0; i < frond_scene_count_layers (scene); i++)
  {
    g_autofree char *name = name_layer (scene, i);
    if (!more)
      gtk_list_store_append (GTK_LIST_STORE (model), &row);
    gtk_list_store_set (GTK_LIST_STORE (model), &row, 0, name, -1);
    more = gtk_tree_model_iter_next (model, &row);
  }
  while (more)
    more = gtk_list_store_remove (GTK_LIST_STORE (model), &row);
  gtk_combo_box_set_active (combo, (int) scene->layer.index);
  g_signal_handlers_unblock_by_func (combo, pick, editor);
}

GtkWidget *
frond_layer_chooser_new (FrondEditor *editor)
{
  GtkWidget *combo = frond_describe (gtk_combo_box_text_new (), _ ("Layer of the fractal"),
                                     _ ("The layer whose maps and palette are edited"));
  g_signal_connect (combo, "changed", G_CALLBACK (pick), editor);
  frond_editor_watch (editor, combo, refresh);
  return frond_show_when (editor, frond_row_new (_ ("Layer of the fractal"), combo), has_several);
}

static void
add (FrondEditor *editor)
{
  frond_document_add_layer (editor->document);
}

static void
remove_present (FrondEditor *editor)
{
  frond_document_remove_layer (editor->document);
}

static GtkWidget *
make_shift (FrondEditor *editor, int index, const char *label)
{
  FrondBinding binding = frond_bind_field ("layer.affine");
  binding.index = index;
  binding.label = label;
  return frond_slider_new (editor, binding, -2, 2, 3);
}

GtkWidget *
frond_layer_settings_new (FrondEditor *editor)
{
  GtkWidget *column = frond_column_new ();
  GtkWidget *settings = frond_add (column, frond_column_new ());
  frond_add (settings, frond_slider_new (editor, frond_bind_field ("layer.weight"), 0, 2, 2));
  frond_add (settings, frond_slider_new (editor, frond_bind_field ("layer.density"), 0, 2, 3));
  frond_add (settings, make_shift (editor, 4, _ ("Layer x")));
  frond_add (settings, make_shift (editor, 5, _ ("Layer y")));
  frond_add (settings, frond_switch_new (editor, frond_bind_field ("layer.hidden")));
  frond_show_when (editor, settings, has_settings);
  frond_add_button (column, editor, _ ("Add a Layer"),
                    _ ("Add a copy of this layer to the fractal, and edit that"), add);
  frond_show_when (editor,
                   frond_add_button (column, editor, _ ("Remove This Layer"),
                                     _ ("Take this layer out of the fractal"), remove_present),
                   has_several);
  return column;
}
