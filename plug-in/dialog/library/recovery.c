#include "dialog/library/recovery.h"

#include <unistd.h>

#include "base/system.h"
#include "dialog/library/take.h"
#include "formats/file.h"
#include "formats/json.h"
#include "formats/load.h"

#define DELAY_MILLISECONDS 400
#define EXTENSION ".frond"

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

/* Each editor keeps its scene in NAME.frond, and holds NAME.lock for as long as it lives. A process
 * number would not tell that: Windows soon reuses them, and each Flatpak counts from 1. */
static struct
{
  GFile *file; /* from the first change on */
  FrondLock *lock;
} own;

static FrondLock *
try_lock (GFile *file)
{
  const char *path = g_file_peek_path (file);
  g_autofree char *lock =
      g_strdup_printf ("%.*s.lock", (int) (strlen (path) - strlen (EXTENSION)), path);
  return frond_lock_try (lock);
}

gboolean
frond_recovery_is_kept (void)
{
  return own.file && g_file_query_exists (own.file, NULL);
}

void
frond_recovery_forget (void)
{
  if (own.file)
    g_file_delete (own.file, NULL, NULL);
  g_clear_object (&own.file);
  g_clear_pointer (&own.lock, frond_lock_release);
}

static gboolean
save (gpointer data)
{
  Recovery *recovery = data;
  g_autofree char *folder = get_folder ();
  g_mkdir_with_parents (folder, 0700);
  /* The first free name, counting from this process's number. */
  for (int number = getpid (); !own.lock; number++)
  {
    g_autofree char *name = g_strdup_printf ("%d" EXTENSION, number);
    g_clear_object (&own.file);
    own.file = g_file_new_build_filename (folder, name, NULL);
    own.lock = g_file_query_exists (own.file, NULL) ? NULL : try_lock (own.file);
  }
  g_autofree char *text = frond_json_write (recovery->editor->document->now.scene);
  frond_file_write_text (own.file, text, NULL);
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
    frond_take_entry (recovery->editor, recovery->lost->pdata[0]);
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
    g_autoptr (GFile) file = g_file_new_build_filename (folder, name, NULL);
    g_autoptr (FrondLock) orphaned = g_str_has_suffix (name, EXTENSION) ? try_lock (file) : NULL;
    if (!orphaned)
      continue;
    g_set_object (&recovery->lost_file, file);
    recovery->lost = frond_load_file (file, NULL);
  }
}

/* The editor hides for the render, which can die too. */
static void
save_now (Recovery *recovery)
{
  if (recovery->timer && g_source_remove (recovery->timer))
    save (recovery);
}

static void
end (Recovery *recovery)
{
  g_signal_handlers_disconnect_by_data (recovery->editor->document, recovery);
  g_signal_handlers_disconnect_by_data (recovery->editor->dialog, recovery);
  save_now (recovery);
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
  g_signal_connect_swapped (editor->dialog, "hide", G_CALLBACK (save_now), recovery);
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
