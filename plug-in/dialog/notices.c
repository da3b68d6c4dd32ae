#include "dialog/notices.h"

#include "dialog/widgets/layout.h"
#include "image/apply.h"
#include "image/filter.h"

/* What can become of a layer that has been changed since Frond drew it. */
typedef enum
{
  CHOICE_NEW_LAYER,
  CHOICE_OVER,
  CHOICE_REPLACE,
  N_CHOICES,
} Choice;

typedef struct
{
  FrondEditor *editor;
  GtkWidget *buttons[N_CHOICES];
  gboolean showing; /* the document is setting the buttons, and not the user */
} Chooser;

static GtkWidget *
make_bar (GtkMessageType type, GtkWidget *content)
{
  GtkWidget *bar = g_object_new (GTK_TYPE_INFO_BAR, "message-type", type, NULL);
  gtk_box_pack_start (GTK_BOX (gtk_info_bar_get_content_area (GTK_INFO_BAR (bar))), content, TRUE,
                      TRUE, 0);
  gtk_widget_show_all (content);
  gtk_widget_set_no_show_all (bar, TRUE);
  return bar;
}

static void
show_choice (GtkWidget *bar, FrondEditor *editor)
{
  Chooser *chooser = g_object_get_data (G_OBJECT (bar), "chooser");
  FrondRequest request = frond_editor_get_request (editor);
  Choice choice = request.output.target == FROND_TARGET_NEW_LAYER ? CHOICE_NEW_LAYER
                  : frond_apply_is_redrawing (&request)           ? CHOICE_REPLACE
                                                                  : CHOICE_OVER;
  chooser->showing = TRUE;
  gtk_toggle_button_set_active (GTK_TOGGLE_BUTTON (chooser->buttons[choice]), TRUE);
  chooser->showing = FALSE;
  gtk_widget_set_sensitive (chooser->buttons[CHOICE_OVER],
                            !frond_output_covers (&request.output, request.scene));
  gtk_widget_set_visible (bar, request.output.target != FROND_TARGET_FILTER);
}

static void
choose (GtkWidget *button, Chooser *chooser)
{
  if (chooser->showing || !gtk_toggle_button_get_active (GTK_TOGGLE_BUTTON (button)))
    return;
  FrondDocument *document = chooser->editor->document;
  FrondOutput *output = &document->now.output;
  output->target = button == chooser->buttons[CHOICE_NEW_LAYER] ? FROND_TARGET_NEW_LAYER
                                                                : FROND_TARGET_CURRENT_LAYER;
  output->overwrite = button == chooser->buttons[CHOICE_REPLACE];
  if (button == chooser->buttons[CHOICE_OVER] && output->blend == FROND_BLEND_REPLACE)
    output->blend = FROND_BLEND_AUTO;
  frond_document_commit (document, NULL);
}

static GtkWidget *
make_chooser (FrondEditor *editor)
{
  const char *const texts[N_CHOICES][2] = {
    { _ ("Use a new layer"), _ ("Leave this layer as it is") },
    { _ ("Paint over it"), _ ("Keep what the layer holds, under the new picture") },
    { _ ("Replace it"), _ ("Erase what the layer holds, with your changes") },
  };
  GtkWidget *column = frond_column_new ();
  frond_add (column, frond_paragraph_new (_ ("This layer has been changed since Frond drew it.")));
  GtkWidget *row = frond_add (column, gtk_box_new (GTK_ORIENTATION_HORIZONTAL, 12));
  Chooser *chooser = g_memdup2 (&(Chooser) { editor }, sizeof (Chooser));
  for (int i = 0; i < N_CHOICES; i++)
  {
    GtkWidget *button = chooser->buttons[i] = gtk_radio_button_new_with_label_from_widget (
        GTK_RADIO_BUTTON (chooser->buttons[0]), texts[i][0]);
    gtk_container_add (GTK_CONTAINER (row), frond_describe (button, texts[i][0], texts[i][1]));
    g_signal_connect (button, "toggled", G_CALLBACK (choose), chooser);
  }
  GtkWidget *bar = make_bar (GTK_MESSAGE_QUESTION, column);
  g_object_set_data_full (G_OBJECT (bar), "chooser", chooser, g_free);
  frond_editor_watch (editor, bar, show_choice);
  return bar;
}

static void
show_limits (GtkWidget *bar, FrondEditor *editor)
{
  /* The canvas must not change its size under the hand. */
  if (editor->document->held || editor->document->playing)
    return;
  FrondRequest request = frond_editor_get_request (editor);
  g_autofree char *text = request.output.target == FROND_TARGET_FILTER && request.drawable
                              ? frond_filter_describe_limits (&request)
                              : NULL;
  gtk_label_set_text (g_object_get_data (G_OBJECT (bar), "label"), text ? text : "");
  gtk_widget_set_visible (bar, text != NULL);
}

GtkWidget *
frond_notices_new (FrondEditor *editor)
{
  GtkWidget *notices = gtk_box_new (GTK_ORIENTATION_VERTICAL, 0);
  if (editor->request->editing && editor->request->changed)
    frond_add (notices, make_chooser (editor));
  GtkWidget *label = frond_paragraph_new ("");
  GtkWidget *bar = frond_add (notices, make_bar (GTK_MESSAGE_INFO, label));
  g_object_set_data (G_OBJECT (bar), "label", label);
  frond_editor_watch (editor, bar, show_limits);
  return notices;
}
