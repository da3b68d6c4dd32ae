#include "dialog/panels/palette.h"

#include "dialog/model/mixing.h"
#include "dialog/panels/palette-stops.h"
#include "dialog/panels/swatches.h"
#include "dialog/widgets/controls.h"
#include "dialog/widgets/ribbon.h"
#include "formats/palette-folder.h"
#include "image/pixels.h"

#define MOST_POINTERS 99

typedef struct
{
  FrondEditor *editor;
  GtkWidget *swatches, *name;
  int dragged; /* a map, or -1 */
  double grip; /* from the pointer to that map's place, in points */
} Section;

/* The strip */

static guint
count_pointers (const FrondScene *scene)
{
  const gboolean placed =
      scene->coloring == FROND_COLORING_PALETTE && scene->mode != FROND_MODE_ESCAPE;
  return placed ? MIN (scene->n_maps, MOST_POINTERS) : 0;
}

static gboolean
draw_strip (GtkWidget *strip, cairo_t *cr, FrondDocument *document)
{
  const FrondScene *scene = document->trial ? document->trial : document->now.scene;
  const gboolean used =
      scene->coloring == FROND_COLORING_PALETTE || scene->mode == FROND_MODE_ESCAPE;
  cairo_push_group (cr);
  frond_ribbon_draw (strip, cr, scene);
  cairo_pop_group_to_source (cr);
  cairo_paint_with_alpha (cr, used ? 1 : 0.25);
  for (int selected = 0; selected < 2; selected++)
    for (guint i = 0; i < count_pointers (scene); i++)
    {
      double color[3];
      g_autofree char *number = g_strdup_printf ("%u", i + 1);
      frond_scene_get_map_color (scene, &scene->maps[i], color);
      if (frond_document_is_selected (document, i) == selected)
        frond_ribbon_draw_pointer (strip, cr, scene->maps[i].color_index, color, number, selected);
    }
  return TRUE;
}

/* Of pointers that lie on one another, it takes the one that is drawn on top. */
static void
grab_pointer (Section *self, GtkWidget *strip, double x)
{
  FrondDocument *document = self->editor->document;
  const FrondScene *scene = document->now.scene;
  double least = FROND_POINTER_REACH;
  for (guint i = 0; i < count_pointers (scene); i++)
  {
    const double away = frond_ribbon_get_x (strip, scene->maps[i].color_index) - x;
    const double distance = fabs (away) - frond_document_is_selected (document, i);
    if (distance > least)
      continue;
    least = distance;
    self->dragged = (int) i;
    self->grip = away;
  }
  if (self->dragged < 0)
    return;
  frond_document_select (document, (guint) self->dragged, FALSE);
  frond_document_commit (document, NULL);
  frond_document_hold (document);
}

static gboolean
handle_strip (GtkWidget *strip, GdkEvent *event, Section *self)
{
  FrondDocument *document = self->editor->document;
  FrondScene *scene = document->now.scene;
  if (event->type == GDK_BUTTON_PRESS && event->button.button == GDK_BUTTON_PRIMARY
      && self->dragged < 0)
    grab_pointer (self, strip, event->button.x);
  else if (event->type == GDK_MOTION_NOTIFY && self->dragged >= 0
           && (guint) self->dragged < scene->n_maps)
  {
    scene->maps[self->dragged].color_index =
        round (1e3 * frond_ribbon_get_place (strip, event->motion.x + self->grip)) / 1e3;
    frond_document_commit (document, self);
  }
  else if ((event->type == GDK_BUTTON_RELEASE || event->type == GDK_GRAB_BROKEN)
           && self->dragged >= 0)
  {
    self->dragged = -1;
    frond_document_release (document, TRUE);
  }
  else
    return FALSE;
  return TRUE;
}

static GtkWidget *
make_strip (Section *self)
{
  GtkWidget *strip = frond_ribbon_new ();
  FrondDocument *document = self->editor->document;
  g_signal_connect (strip, "draw", G_CALLBACK (draw_strip), document);
  g_signal_connect (strip, "event", G_CALLBACK (handle_strip), self);
  for (int i = 0; i < 2; i++)
    g_signal_connect_object (document, i ? "tried" : "changed", G_CALLBACK (gtk_widget_queue_draw),
                             strip, G_CONNECT_SWAPPED);
  return frond_describe (strip, _ ("Palette colors"),
                         _ ("The palette, with a pointer at each map's position"));
}

/* A layer's colours */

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
    GtkWidget *item = g_object_new (GTK_TYPE_MENU_ITEM, "label", label, "visible", TRUE, NULL);
    gtk_container_add (GTK_CONTAINER (menu), item);
    g_signal_connect (item, "activate", G_CALLBACK (take_main_colors), editor);
    g_object_set_data (G_OBJECT (item), "layer", GINT_TO_POINTER (gimp_item_get_id (*layer)));
    if (gimp_item_is_group (*layer))
      add_layers (menu, gimp_item_get_children (*layer), label, editor);
  }
  g_free ((void *) layers);
}

static void
list_layers (GtkWidget *menu, FrondEditor *editor)
{
  g_signal_handlers_disconnect_by_func (menu, list_layers, editor);
  g_autofree GimpImage **images = gimp_get_images ();
  for (GimpImage **image = images; image && *image; image++)
  {
    g_autofree char *name = *image == editor->request->image ? NULL : gimp_image_get_name (*image);
    add_layers (menu, (GimpItem **) gimp_image_get_layers (*image), name, editor);
  }
}

/* Adjusting and saving */

static void
get_adjustment (const FrondBinding *binding, const FrondDocument *document, double *values)
{
  const FrondField *field = binding->data;
  const FrondPaletteAdjustment adjustment =
      frond_mixing_get_adjustment (frond_mixing_get ((FrondDocument *) document));
  values[0] = field->type == FROND_FIELD_SWITCH ? *frond_field_int (field, &adjustment)
                                                : *frond_field_numbers (field, &adjustment);
}

static void
set_adjustment (const FrondBinding *binding, FrondDocument *document, const double *values)
{
  const FrondField *field = binding->data;
  FrondMixing *mixing = frond_mixing_get (document);
  FrondPaletteAdjustment adjustment = frond_mixing_get_adjustment (mixing);
  if (field->type == FROND_FIELD_SWITCH)
    *frond_field_int (field, &adjustment) = values[0] != 0;
  else
    *frond_field_numbers (field, &adjustment) = field->whole ? round (values[0]) : values[0];
  frond_mixing_adjust (mixing, adjustment);
}

static FrondBinding
bind_adjustment (const char *key)
{
  const FrondField *field = frond_field_find (frond_palette_adjustment_fields, key);
  return (FrondBinding) { _ (field->label), _ (field->help), field->min, field->max, NULL,
                          get_adjustment,   set_adjustment,  field };
}

static void
shuffle (FrondEditor *editor)
{
  FrondScene *scene = editor->document->now.scene;
  frond_mixing_use_palette (scene);
  frond_scene_shuffle_colors (scene, g_random_int ());
  frond_document_commit (editor->document, NULL);
}

static void
save (Section *self)
{
  FrondDocument *document = self->editor->document;
  const char *typed = gtk_entry_get_text (GTK_ENTRY (self->name)),
             *own = frond_mixing_get_name (frond_mixing_get (document));
  g_autoptr (GError) error = NULL;
  g_autofree char *name =
      frond_palette_folder_save (*typed ? typed : own, &document->now.scene->palette, &error);
  g_autofree char *text =
      name ? g_strdup_printf (_ ("Saved the palette as \"%s\"."), name) : g_strdup (error->message);
  frond_editor_say (self->editor, name ? GTK_MESSAGE_INFO : GTK_MESSAGE_ERROR, text);
  if (name)
    frond_swatches_show_saved (self->swatches);
}

static void
add_editing (GtkWidget *column, Section *self)
{
  FrondEditor *editor = self->editor;
  frond_add (column, frond_stops_editor_new (editor));
  frond_add (column, frond_slider_new (editor, bind_adjustment ("palette.rotate"), -0.5, 0.5, 3));
  frond_add (column, frond_slider_new (editor, bind_adjustment ("palette.repeat"), 1, 8, 0));
  frond_add (column, frond_slider_new (editor, bind_adjustment ("palette.hue"), -180, 180, 0));
  frond_add (column, frond_slider_new (editor, bind_adjustment ("palette.saturation"), -1, 1, 2));
  frond_add (column, frond_slider_new (editor, bind_adjustment ("palette.contrast"), -1, 1, 2));
  frond_add (column, frond_switch_new (editor, bind_adjustment ("palette.reverse")));

  GtkWidget *row = frond_add (column, gtk_box_new (GTK_ORIENTATION_HORIZONTAL, 4));
  self->name =
      g_object_new (GTK_TYPE_ENTRY, "placeholder-text", _ ("Palette name"), "width-chars", 8, NULL);
  gtk_box_pack_start (
      GTK_BOX (row),
      frond_describe (self->name, _ ("Palette name"), _ ("The name to save the palette under")),
      TRUE, TRUE, 0);
  GtkWidget *button = gtk_button_new_with_label (_ ("Save Palette"));
  frond_add (row, frond_describe (button, _ ("Save Palette"), _ ("Add the palette to your own")));
  g_signal_connect_swapped (self->name, "activate", G_CALLBACK (save), self);
  g_signal_connect_swapped (button, "clicked", G_CALLBACK (save), self);
}

static GtkWidget *
make_heading (FrondEditor *editor, GtkWidget *title)
{
  GtkWidget *row = gtk_box_new (GTK_ORIENTATION_HORIZONTAL, 6);
  GtkWidget *heading = frond_add (row, gtk_label_new (_ ("Palette")));
  gimp_label_set_attributes (GTK_LABEL (heading), PANGO_ATTR_WEIGHT, PANGO_WEIGHT_BOLD, -1);
  gtk_box_pack_start (GTK_BOX (row), title, TRUE, TRUE, 0);
  frond_add_button (row, editor, _ ("Shuffle"),
                    _ ("Give each map a random position in the palette"), shuffle);
  GtkWidget *menu = gtk_menu_new ();
  g_signal_connect (menu, "show", G_CALLBACK (list_layers), editor);
  GtkWidget *button = g_object_new (
      GTK_TYPE_MENU_BUTTON, "popup", menu, "image",
      gtk_image_new_from_icon_name (GIMP_ICON_COLOR_PICKER_GRAY, GTK_ICON_SIZE_BUTTON), NULL);
  frond_add (row, frond_describe (button, _ ("A layer's main colors"),
                                  _ ("Make a palette of a layer's main colors")));
  return row;
}

GtkWidget *
frond_palette_section_new (FrondEditor *editor)
{
  GtkWidget *column = frond_column_new ();
  Section *self = g_memdup2 (&(Section) { editor, .dragged = -1 }, sizeof *self);
  g_object_set_data_full (G_OBJECT (column), "section", self, g_free);
  GtkWidget *title = g_object_new (GTK_TYPE_LABEL, "xalign", 0.0, "ellipsize", PANGO_ELLIPSIZE_END,
                                   "max-width-chars", 1, NULL);
  gtk_widget_set_margin_top (column, 4);
  frond_add (column, make_heading (editor, title));
  frond_add (column, make_strip (self));
  self->swatches = frond_add (column, frond_swatches_new (editor, title));
  add_editing (frond_add_expander (column, _ ("Edit the palette")), self);
  return column;
}
