#include "dialog/waiting.h"

#include "dialog/widgets/layout.h"

#define DELAY_MILLISECONDS 500
#define WIDTH 380
#define RESPONSE_STOP 1

typedef struct
{
  FrondMonitor monitor;
  GtkWidget *dialog, *label, *bar;
  guint timer;
} Waiting;

static void
show (const FrondProgress *progress, const char *text, gpointer data)
{
  const Waiting *waiting = data;
  if (g_cancellable_is_cancelled (waiting->monitor.stop)
      || g_cancellable_is_cancelled (waiting->monitor.cancel))
    return;
  gtk_label_set_text (GTK_LABEL (waiting->label), text);
  gtk_progress_bar_set_fraction (GTK_PROGRESS_BAR (waiting->bar), progress->fraction);
  gtk_dialog_set_response_sensitive (GTK_DIALOG (waiting->dialog), RESPONSE_STOP,
                                     progress->can_stop);
}

static void
answer (GtkDialog *dialog, int response, Waiting *waiting)
{
  const gboolean stop = response == RESPONSE_STOP;
  g_cancellable_cancel (stop ? waiting->monitor.stop : waiting->monitor.cancel);
  gtk_label_set_text (GTK_LABEL (waiting->label),
                      stop ? _ ("Finishing the picture…") : _ ("Cancelling…"));
  gtk_dialog_set_response_sensitive (dialog, RESPONSE_STOP, FALSE);
}

static gboolean
appear (gpointer data)
{
  Waiting *waiting = data;
  waiting->timer = 0;
  gtk_widget_show_all (waiting->dialog);
  return G_SOURCE_REMOVE;
}

static void
add_button (GtkWidget *dialog, const char *label, const char *tooltip, int response)
{
  gtk_widget_set_tooltip_text (gtk_dialog_add_button (GTK_DIALOG (dialog), label, response),
                               tooltip);
}

FrondMonitor *
frond_waiting_open (gboolean stoppable)
{
  Waiting *waiting = g_new0 (Waiting, 1);
  waiting->monitor = (FrondMonitor) { stoppable ? g_cancellable_new () : NULL, g_cancellable_new (),
                                      show, waiting };
  GtkWidget *dialog = waiting->dialog =
      gimp_dialog_new ("Frond IFS", "frond-waiting", NULL, 0, NULL, NULL, NULL);
  add_button (dialog, _ ("_Cancel"), _ ("Leave the image as it is, and go back to the editor"),
              GTK_RESPONSE_CANCEL);
  if (stoppable)
    add_button (dialog, _ ("_Stop and Keep"),
                _ ("Keep the picture at the quality that it has reached"), RESPONSE_STOP);
  gtk_dialog_set_response_sensitive (GTK_DIALOG (dialog), RESPONSE_STOP, FALSE);
  gimp_window_set_transient (GTK_WINDOW (dialog));
  gtk_window_set_default_size (GTK_WINDOW (dialog), WIDTH, -1);

  GtkWidget *column =
      frond_add (gtk_dialog_get_content_area (GTK_DIALOG (dialog)), frond_column_new ());
  gtk_container_set_border_width (GTK_CONTAINER (column), 12);
  waiting->label = frond_add (column, g_object_new (GTK_TYPE_LABEL, "xalign", 0.0, NULL));
  waiting->bar = frond_add (column, frond_describe (gtk_progress_bar_new (), _ ("Progress"), NULL));
  g_signal_connect (dialog, "response", G_CALLBACK (answer), waiting);
  /* Closing it cancels, but it must last until the render has ended. */
  g_signal_connect (dialog, "delete-event", G_CALLBACK (gtk_true), NULL);
  waiting->timer = g_timeout_add (DELAY_MILLISECONDS, appear, waiting);
  return &waiting->monitor;
}

void
frond_waiting_close (FrondMonitor *monitor)
{
  Waiting *waiting = monitor->data;
  g_clear_handle_id (&waiting->timer, g_source_remove);
  gtk_widget_destroy (waiting->dialog);
  g_clear_object (&monitor->stop);
  g_object_unref (monitor->cancel);
  g_free (waiting);
}
