#include "dialog/canvas/status.h"

#include "dialog/widgets/layout.h"

/* Passing a picture to GIMP, as measured on two cores. */
#define SECONDS_PER_MEGAPIXEL 0.15
#define STATUS_CHARS 44

GtkWidget *
frond_status_line_new (FrondEditor *editor)
{
  editor->hint = g_object_new (GTK_TYPE_LABEL, "xalign", 0.0, "ellipsize", PANGO_ELLIPSIZE_END,
                               "max-width-chars", 1, NULL);
  editor->status = g_object_new (GTK_TYPE_LABEL, "xalign", 1.0, "width-chars", STATUS_CHARS, NULL);
  GtkWidget *details = g_object_new (GTK_TYPE_LABEL, "wrap", TRUE, "max-width-chars", 50, "xalign",
                                     0.0, "margin", 12, "visible", TRUE, NULL);
  g_object_set_data (G_OBJECT (editor->status), "details", details);
  GtkWidget *button = g_object_new (
      GTK_TYPE_MENU_BUTTON, "relief", GTK_RELIEF_NONE, "focus-on-click", FALSE, "image",
      gtk_image_new_from_icon_name ("dialog-information", GTK_ICON_SIZE_MENU), NULL);
  frond_set_padding (button, 4, 0);
  GtkWidget *popover = gtk_popover_new (button);
  gtk_container_add (GTK_CONTAINER (popover), details);
  gtk_menu_button_set_popover (GTK_MENU_BUTTON (button), popover);
  gtk_popover_set_position (GTK_POPOVER (popover), GTK_POS_TOP);
  frond_describe (button, _ ("Details"), _ ("How the picture is drawn, and on what"));

  GtkWidget *line = gtk_box_new (GTK_ORIENTATION_HORIZONTAL, 6);
  gtk_box_pack_start (GTK_BOX (line), editor->hint, TRUE, TRUE, 0);
  gtk_box_pack_start (GTK_BOX (line), editor->status, FALSE, FALSE, 0);
  gtk_box_pack_start (GTK_BOX (line), button, FALSE, FALSE, 0);
  return line;
}

static char *
describe_stage (const FrondPreviewFrame *frame)
{
  if (frame->error)
    return g_strdup (_ ("Cannot draw this"));
  if (frame->stage != FROND_STAGE_REFINING || frame->report.quality > frame->wanted_quality)
    return g_strdup (frame->stage == FROND_STAGE_FINAL ? _ ("Ready") : _ ("Refining…"));
  return g_strdup_printf (_ ("Refining… %d%%"),
                          (int) (100 * frame->report.quality / frame->wanted_quality));
}

/* Returns 0 while that is not known. */
static double
expect_seconds (const FrondEditor *editor, const FrondPreviewFrame *frame, FrondPoint page)
{
  const FrondOutput *output = &editor->document->now.output;
  double drawing = frame->seconds;
  if (output->time > 0)
    drawing = output->quality > 0 && drawing > 0 ? MIN (drawing, output->time) : output->time;
  if (drawing == 0 || frame->error)
    return 0;
  const double one = drawing + SECONDS_PER_MEGAPIXEL * page.x * page.y / 1e6;
  return editor->request->animate ? one * output->n_frames : one;
}

/* With no more digits than a guess deserves. */
static char *
describe_wait (double seconds)
{
  if (seconds >= 2 * 3600)
    return g_strdup_printf (_ ("OK takes about %.0f h"), seconds / 3600);
  if (seconds >= 100)
    return g_strdup_printf (_ ("OK takes about %.0f min"), seconds / 60);
  return g_strdup_printf (_ ("OK takes about %.0f s"),
                          seconds > 20 ? 5 * round (seconds / 5) : MAX (seconds, 1));
}

/* Returns whether that was a change, which costs a new layout of the window. */
static gboolean
set_text (GtkWidget *label, const char *text)
{
  if (g_str_equal (gtk_label_get_text (GTK_LABEL (label)), text))
    return FALSE;
  gtk_label_set_text (GTK_LABEL (label), text);
  return TRUE;
}

void
frond_status_show (FrondEditor *editor, const FrondPreviewFrame *frame, FrondPoint page)
{
  const FrondReport *report = &frame->report;
  const double seconds = expect_seconds (editor, frame, page);
  g_autofree char *stage = describe_stage (frame);
  g_autofree char *wait = seconds > 0 ? describe_wait (seconds) : NULL;
  g_autofree char *text = g_strjoin (" · ", stage, wait, NULL);
  set_text (editor->status, text);
  if (frame->stage == FROND_STAGE_DRAFT && editor->document->held)
    return;

  g_autofree char *details =
      g_strdup_printf ("%s · %s\n%s%s%s", _ (frond_engine_choices[report->engine].label),
                       _ (frond_backend_choices[report->backend].label), report->device,
                       *report->note ? "\n\n" : "", report->note);
  const char *shown = frame->error ? frame->error->message : details;
  if (set_text (g_object_get_data (G_OBJECT (editor->status), "details"), shown))
    gtk_widget_set_tooltip_text (editor->status, shown);
}
