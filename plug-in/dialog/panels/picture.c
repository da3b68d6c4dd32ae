#include "dialog/panels/picture.h"

#include "dialog/widgets/controls.h"

static gboolean
is_layer (const FrondDocument *document)
{
  return frond_scene_needs_picture (document->now.scene);
}

void
frond_picture_provide (FrondEditor *editor)
{
  FrondState *now = &editor->document->now;
  if (!is_layer (editor->document) || frond_output_get_picture (&now->output))
    return;
  if (editor->request->drawable)
    now->output.picture_id = gimp_item_get_id (GIMP_ITEM (editor->request->drawable));
  else
    now->scene->picture = FROND_MOTIF_SUNSET;
}

static void
choose_layer (GimpIntComboBox *combo, FrondEditor *editor)
{
  if (is_layer (editor->document)
      && gimp_int_combo_box_get_active (combo, &editor->document->now.output.picture_id))
    frond_document_commit (editor->document, NULL);
}

static void
show_layer (GtkWidget *combo, FrondEditor *editor)
{
  int shown = -1, id = editor->document->now.output.picture_id;
  gimp_int_combo_box_get_active (GIMP_INT_COMBO_BOX (combo), &shown);
  if (shown == id || (id < 0 && !is_layer (editor->document)))
    return;
  g_signal_handlers_block_by_func (combo, choose_layer, editor);
  if (!gimp_int_combo_box_set_active (GIMP_INT_COMBO_BOX (combo), id))
    gtk_combo_box_set_active (GTK_COMBO_BOX (combo), -1);
  g_signal_handlers_unblock_by_func (combo, choose_layer, editor);
}

static GtkWidget *
make_layers (FrondEditor *editor)
{
  GtkWidget *combo = gimp_layer_combo_box_new (NULL, NULL, NULL);
  g_object_set (combo, "ellipsize", PANGO_ELLIPSIZE_MIDDLE, NULL);
  gtk_widget_set_size_request (combo, 100, -1);
  g_signal_connect (combo, "changed", G_CALLBACK (choose_layer), editor);
  frond_editor_watch (editor, combo, show_layer);
  return frond_describe (combo, _ ("Source layer"),
                         _ ("A layer to copy or to take colors from, in any open image"));
}

static void
get_picture (const FrondBinding *binding, const FrondDocument *document, double *values)
{
  values[0] = document->now.scene->picture;
}

static void
set_picture (const FrondBinding *binding, FrondDocument *document, const double *values)
{
  FrondEditor *editor = (FrondEditor *) binding->data;
  document->now.scene->picture = (FrondMotif) values[0];
  if (editor->request->drawable)
    frond_picture_provide (editor);
}

GtkWidget *
frond_picture_chooser_new (FrondEditor *editor)
{
  GtkWidget *column = frond_column_new ();
  FrondBinding picture = frond_bind_field ("picture");
  picture.get = get_picture;
  picture.set = set_picture;
  picture.data = editor;
  frond_add (column, frond_choice_new (editor, picture));
  frond_add (column,
             frond_show_when (editor, frond_row_new (_ ("Layer"), make_layers (editor)), is_layer));
  return column;
}
