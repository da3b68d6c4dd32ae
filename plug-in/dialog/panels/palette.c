#include "dialog/panels/palette.h"

#include "dialog/widgets/controls.h"
#include "image/gradient.h"
#include "image/pixels.h"

#define STRIP_HEIGHT 26

static gboolean
draw_strip (GtkWidget *strip, cairo_t *cr, FrondEditor *editor)
{
  const FrondScene *scene = editor->document->now.scene;
  int width = gtk_widget_get_allocated_width (strip);
  for (int x = 0; x < width; x++)
  {
    double color[3];
    frond_palette_look_up (&scene->palette, (x + 0.5) / width,
                           scene->palette_mode == FROND_PALETTE_LINEAR, color);
    cairo_set_source_rgb (cr, color[0], color[1], color[2]);
    cairo_rectangle (cr, x, 0, 1, STRIP_HEIGHT);
    cairo_fill (cr);
  }
  /* A pointer at each map's place; the selected ones are white. */
  for (guint i = 0; i < MIN (scene->n_maps, 64); i++)
  {
    double level = frond_document_is_selected (editor->document, i);
    cairo_move_to (cr, CLAMP (scene->maps[i].color_index, 0, 1) * width, STRIP_HEIGHT - 9);
    cairo_rel_line_to (cr, 5, 9);
    cairo_rel_line_to (cr, -10, 0);
    cairo_close_path (cr);
    cairo_set_source_rgb (cr, level, level, level);
    cairo_fill_preserve (cr);
    cairo_set_source_rgb (cr, 0.5, 0.5, 0.5);
    cairo_set_line_width (cr, 1);
    cairo_stroke (cr);
  }
  return TRUE;
}

static void
redraw (GtkWidget *strip, FrondEditor *editor)
{
  gtk_widget_queue_draw (strip);
}

static GtkWidget *
make_strip (FrondEditor *editor)
{
  GtkWidget *strip = gtk_drawing_area_new ();
  gtk_widget_set_size_request (strip, -1, STRIP_HEIGHT);
  g_signal_connect (strip, "draw", G_CALLBACK (draw_strip), editor);
  frond_editor_watch (editor, strip, redraw);
  return frond_describe (strip, _ ("Palette colors"),
                         _ ("The palette, with a pointer at each map's position"));
}

static void
take_built_in (GtkMenuItem *item, FrondEditor *editor)
{
  frond_palette_set_built_in (&editor->document->now.scene->palette,
                              frond_palette_find (gtk_menu_item_get_label (item)));
  frond_document_commit (editor->document, NULL);
}

static void
take_gradient (GtkMenuItem *item, FrondEditor *editor)
{
  g_autoptr (GError) error = NULL;
  if (frond_gradient_read (gtk_menu_item_get_label (item), &editor->document->now.scene->palette,
                           &error))
    frond_document_commit (editor->document, NULL);
  else
    frond_editor_say (editor, GTK_MESSAGE_ERROR, error->message);
}

static GtkWidget *
add_item (GtkWidget *menu, const char *label, const char *signal, GCallback callback,
          FrondEditor *editor)
{
  GtkWidget *item = gtk_menu_item_new_with_label (label);
  gtk_container_add (GTK_CONTAINER (menu), item);
  gtk_widget_show (item);
  g_signal_connect (item, signal, callback, editor);
  return item;
}

/* Asking GIMP for its gradients takes a moment, so it waits until they are wanted. */
static void
list_gradients (GtkMenuItem *item, FrondEditor *editor)
{
  g_signal_handlers_disconnect_by_func (item, list_gradients, editor);
  g_autofree GimpGradient **gradients = gimp_gradients_get_list ("");
  for (GimpGradient **gradient = gradients; gradient && *gradient; gradient++)
  {
    g_autofree char *name = gimp_resource_get_name (GIMP_RESOURCE (*gradient));
    add_item (gtk_menu_item_get_submenu (item), name, "activate", G_CALLBACK (take_gradient),
              editor);
  }
}

static void
take_main_colors (GtkMenuItem *item, FrondEditor *editor)
{
  const int id = GPOINTER_TO_INT (g_object_get_data (G_OBJECT (item), "layer"));
  g_autoptr (GError) error = NULL;
  if (!gimp_item_id_is_valid (id))
    frond_editor_say (editor, GTK_MESSAGE_ERROR, _ ("That layer is gone."));
  else if (frond_pixels_read_palette (gimp_drawable_get_by_id (id), editor->document->now.scene,
                                      &error))
    frond_document_commit (editor->document, NULL);
  else
    frond_editor_say (editor, GTK_MESSAGE_ERROR, error->message);
}

/* Takes @layers. */
static void
add_layers (GtkWidget *menu, GimpItem **layers, const char *image, FrondEditor *editor)
{
  for (GimpItem **layer = layers; layer && *layer; layer++)
  {
    g_autofree char *name = gimp_item_get_name (*layer);
    g_autofree char *label = image ? g_strdup_printf ("%s / %s", image, name) : g_strdup (name);
    g_object_set_data (
        G_OBJECT (add_item (menu, label, "activate", G_CALLBACK (take_main_colors), editor)),
        "layer", GINT_TO_POINTER (gimp_item_get_id (*layer)));
    if (gimp_item_is_group (*layer))
      add_layers (menu, gimp_item_get_children (*layer), label, editor);
  }
  g_free ((void *) layers);
}

static void
list_layers (GtkMenuItem *item, FrondEditor *editor)
{
  g_signal_handlers_disconnect_by_func (item, list_layers, editor);
  g_autofree GimpImage **images = gimp_get_images ();
  for (GimpImage **image = images; image && *image; image++)
  {
    g_autofree char *name = *image == editor->request->image ? NULL : gimp_image_get_name (*image);
    add_layers (gtk_menu_item_get_submenu (item), (GimpItem **) gimp_image_get_layers (*image),
                name, editor);
  }
}

GtkWidget *
frond_palette_chooser_new (FrondEditor *editor)
{
  GtkWidget *menu = gtk_menu_new ();
  GtkWidget *gradients =
      add_item (menu, _ ("GIMP's gradients"), "select", G_CALLBACK (list_gradients), editor);
  gtk_menu_item_set_submenu (GTK_MENU_ITEM (gradients), gtk_menu_new ());
  GtkWidget *layers =
      add_item (menu, _ ("A layer's main colors"), "select", G_CALLBACK (list_layers), editor);
  gtk_menu_item_set_submenu (GTK_MENU_ITEM (layers), gtk_menu_new ());
  for (int i = 0; frond_palette_get_name (i); i++)
    add_item (menu, frond_palette_get_name (i), "activate", G_CALLBACK (take_built_in), editor);
  GtkWidget *button = g_object_new (GTK_TYPE_MENU_BUTTON, "popup", menu, NULL);
  GtkWidget *row = gtk_box_new (GTK_ORIENTATION_HORIZONTAL, 4), *strip = make_strip (editor);
  gtk_widget_set_valign (strip, GTK_ALIGN_CENTER);
  gtk_box_pack_start (GTK_BOX (row), strip, TRUE, TRUE, 0);
  frond_add (
      row,
      frond_describe (
          button, _ ("Choose a palette"),
          _ ("Choose one of Frond's palettes, one of GIMP's gradients, or a layer's main colors")));
  return row;
}
