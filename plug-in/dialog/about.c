#include "dialog/about.h"

#include "formats/presets.h"
#include "gegl/tweaks.h"
#include "render/about.h"

#define RESPONSE_COPY 1

static char *
write_report (GtkWidget *widget)
{
  g_autofree char *preset_folder = frond_preset_get_folder ();
  g_autofree char *core = frond_about (preset_folder);
  g_autofree char *gimp = gimp_version ();
  g_autofree char *settings = g_filename_display_name (gimp_directory ());
  int gegl[3];
  gegl_get_version (&gegl[0], &gegl[1], &gegl[2]);
  return g_strdup_printf ("%sgimp: %s, GEGL %d.%d.%d, GTK %u.%u.%u\ngimp folder: %s\n"
                          "live filter: %s\ndisplay: %s, scale %d",
                          core, gimp, gegl[0], gegl[1], gegl[2], gtk_get_major_version (),
                          gtk_get_minor_version (), gtk_get_micro_version (), settings,
                          gegl_has_operation (FROND_OPERATION) ? "installed" : "not installed",
                          G_OBJECT_TYPE_NAME (gtk_widget_get_display (widget)),
                          gtk_widget_get_scale_factor (widget));
}

static GtkWidget *
add_label (GtkWidget *box, const char *text)
{
  GtkWidget *label = g_object_new (GTK_TYPE_LABEL, "label", text, "xalign", 0.0, "wrap", TRUE,
                                   "wrap-mode", PANGO_WRAP_WORD_CHAR, "max-width-chars", 84, NULL);
  gtk_container_add (GTK_CONTAINER (box), label);
  return label;
}

static void
respond (GtkWidget *window, int response, GtkLabel *report)
{
  if (response != RESPONSE_COPY)
  {
    gtk_widget_destroy (window);
    return;
  }
  GtkClipboard *clipboard = gtk_widget_get_clipboard (window, GDK_SELECTION_CLIPBOARD);
  gtk_clipboard_set_text (clipboard, gtk_label_get_text (report), -1);
  gtk_clipboard_store (clipboard);
}

void
frond_about_show (FrondEditor *editor)
{
  GtkWidget *window = gimp_dialog_new (_ ("About Frond"), "frond-about", editor->dialog,
                                       GTK_DIALOG_MODAL | GTK_DIALOG_DESTROY_WITH_PARENT, NULL,
                                       NULL, _ ("Copy for a _Bug Report"), RESPONSE_COPY,
                                       _ ("_Close"), GTK_RESPONSE_CLOSE, NULL);
  GtkWidget *box = g_object_new (GTK_TYPE_BOX, "orientation", GTK_ORIENTATION_VERTICAL, "spacing",
                                 10, "margin", 18, NULL);
  gimp_label_set_attributes (GTK_LABEL (add_label (box, "Frond " FROND_VERSION)), PANGO_ATTR_WEIGHT,
                             PANGO_WEIGHT_BOLD, PANGO_ATTR_SCALE, PANGO_SCALE_X_LARGE, -1);
  add_label (box, _ ("Iterated function systems and fractal flames. Free software under the GPL, "
                     "version 3 or later."));
  g_autofree char *text = write_report (editor->dialog);
  GtkWidget *report = add_label (box, text);
  g_object_set (report, "selectable", TRUE, "can-focus", FALSE, NULL);
  gtk_style_context_add_class (gtk_widget_get_style_context (report), GTK_STYLE_CLASS_MONOSPACE);

  gtk_container_add (GTK_CONTAINER (gtk_dialog_get_content_area (GTK_DIALOG (window))), box);
  g_signal_connect (window, "response", G_CALLBACK (respond), report);
  gtk_widget_show_all (window);
}
