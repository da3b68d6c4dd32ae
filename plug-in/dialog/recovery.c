#include "dialog/recovery.h"

#include <errno.h>
#include <glib/gstdio.h>
#include <signal.h>
#include <unistd.h>

#include "dialog/files.h"
#include "formats/file.h"
#include "formats/json.h"
#include "formats/load.h"

#define DELAY_MILLISECONDS 400

typedef struct
{
  FrondEditor *editor;
  GPtrArray *lost; /* the one entry on offer */
  GFile *lost_file;
  guint timer;
} Recovery;

static char *
get_folder (void)
{
  return g_build_filename (g_get_user_data_dir (), "frond", "recovery", NULL);
}

/* Each editor's file is named by its process. */
static GFile *
get_own_file (void)
{
  g_autofree char *folder = get_folder ();
  g_autofree char *name = g_strdup_printf ("%d.frond", (int) getpid ());
  return g_file_new_build_filename (folder, name, NULL);
}

gboolean
frond_recovery_is_kept (void)
{
  g_autoptr (GFile) file = get_own_file ();
  return g_file_query_exists (file, NULL);
}

void
frond_recovery_forget (void)
{
  g_autoptr (GFile) file = get_own_file ();
  g_file_delete (file, NULL, NULL);
}

static gboolean
save (gpointer data)
{
  Recovery *recovery = data;
  g_autofree char *folder = get_folder ();
  g_autofree char *text = frond_json_write (recovery->editor->document->now.scene);
  g_autoptr (GFile) file = get_own_file ();
  g_mkdir_with_parents (folder, 0700);
  frond_file_write_text (file, text, NULL);
  recovery->timer = 0;
  return G_SOURCE_REMOVE;
}

static void
follow (FrondDocument *document, Recovery *recovery)
{
  if (!recovery->timer && !document->playing && frond_document_can_undo (document))
    recovery->timer = g_timeout_add (DELAY_MILLISECONDS, save, recovery);
}

static void
answer (GtkInfoBar *bar, int response, Recovery *recovery)
{
  if (response == GTK_RESPONSE_ACCEPT)
    frond_files_take_entry (recovery->editor, recovery->lost->pdata[0]);
  g_file_delete (recovery->lost_file, NULL, NULL);
  gtk_widget_destroy (GTK_WIDGET (bar));
}

static void
find_lost (Recovery *recovery)
{
  g_autofree char *folder = get_folder ();
  g_autoptr (GDir) files = g_dir_open (folder, 0, NULL);
  for (const char *name; files && !recovery->lost && (name = g_dir_read_name (files));)
  {
    pid_t owner = (pid_t) g_ascii_strtoull (name, NULL, 10);
    if (owner <= 0 || (owner != getpid () && (kill (owner, 0) == 0 || errno != ESRCH)))
      continue;
    g_clear_object (&recovery->lost_file);
    recovery->lost_file = g_file_new_build_filename (folder, name, NULL);
    recovery->lost = frond_load_file (recovery->lost_file, NULL);
  }
}

static void
end (Recovery *recovery)
{
  g_signal_handlers_disconnect_by_data (recovery->editor->document, recovery);
  g_signal_handlers_disconnect_by_data (recovery->editor->dialog, recovery);
  /* The render that follows can die too. */
  if (recovery->timer && g_source_remove (recovery->timer))
    save (recovery);
  g_clear_pointer (&recovery->lost, g_ptr_array_unref);
  g_clear_object (&recovery->lost_file);
  g_free (recovery);
}

void
frond_recovery_start (FrondEditor *editor)
{
  Recovery *recovery = g_memdup2 (&(Recovery) { editor }, sizeof (Recovery));
  g_signal_connect (editor->document, "changed", G_CALLBACK (follow), recovery);
  g_signal_connect_swapped (editor->dialog, "destroy", G_CALLBACK (end), recovery);
  find_lost (recovery);
  if (!recovery->lost)
    return;
  GtkWidget *bar = gtk_info_bar_new_with_buttons (_ ("Restore"), GTK_RESPONSE_ACCEPT, _ ("Discard"),
                                                  GTK_RESPONSE_REJECT, NULL);
  GtkWidget *label = g_object_new (
      GTK_TYPE_LABEL, "label",
      _ ("Frond could not finish last time, but has kept the scene that you were editing."), "wrap",
      TRUE, "xalign", 0.0, NULL);
  gtk_container_add (GTK_CONTAINER (gtk_info_bar_get_content_area (GTK_INFO_BAR (bar))), label);
  g_signal_connect (bar, "response", G_CALLBACK (answer), recovery);
  GtkBox *content = GTK_BOX (gtk_dialog_get_content_area (GTK_DIALOG (editor->dialog)));
  gtk_box_pack_start (content, bar, FALSE, FALSE, 0);
  gtk_box_reorder_child (content, bar, 0);
  gtk_widget_show_all (bar);
}
