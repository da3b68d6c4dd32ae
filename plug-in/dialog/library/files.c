#include "dialog/library/files.h"

#include "dialog/widgets/layout.h"
#include "formats/json.h"
#include "formats/load.h"
#include "formats/presets.h"
#include "formats/save.h"

/* Takes @entries or @error. */
static void
take_entries (FrondBrowser *browser, GPtrArray *entries, GError *error, const char *title)
{
  FrondEditor *editor = frond_browser_get_editor (browser);
  if (!entries)
  {
    g_autofree char *text = g_strdup_printf (_ ("Cannot open this: %s"), error->message);
    frond_editor_say (editor, GTK_MESSAGE_ERROR, text);
    g_error_free (error);
    return;
  }
  /* A palette is for the present scene. */
  const FrondScene *now = editor->document->now.scene;
  for (guint i = 0; i < entries->len && (gsize) entries->len * now->n_maps <= FROND_MAX_FILE_MAPS;
       i++)
  {
    FrondEntry *entry = entries->pdata[i];
    if (!entry->is_palette || !entry->scene)
      continue;
    g_autoptr (FrondScene) sample = entry->scene;
    entry->scene = frond_scene_copy (now);
    frond_scene_take_palette (entry->scene, &sample->palette);
  }
  if (entries->len == 1)
    frond_browser_take (browser, entries->pdata[0]);
  else
    frond_browser_show_entries (browser, entries, title);
  g_ptr_array_unref (entries);
}

static void
open_file (FrondBrowser *browser, GFile *file)
{
  GError *error = NULL;
  GPtrArray *entries = frond_load_file (file, &error);
  g_autofree char *base = g_file_get_basename (file);
  g_autofree char *title = frond_printable (base ? base : "");
  take_entries (browser, entries, error, title);
}

static void
open_text (FrondBrowser *browser, const char *text)
{
  GError *error = NULL;
  GPtrArray *entries = frond_load_bytes (text, strlen (text), _ ("Pasted"), &error);
  take_entries (browser, entries, error, _ ("Pasted"));
}

static void
add_filter (GtkFileChooser *chooser, const char *name, const char *const *extensions)
{
  GtkFileFilter *filter = gtk_file_filter_new ();
  gtk_file_filter_set_name (filter, name);
  for (const char *const *extension = extensions; *extension; extension++)
  {
    g_autofree char *lower = g_strconcat ("*", *extension, NULL);
    g_autofree char *upper = g_ascii_strup (lower, -1);
    gtk_file_filter_add_pattern (filter, lower);
    gtk_file_filter_add_pattern (filter, upper);
  }
  gtk_file_chooser_add_filter (chooser, filter);
}

/* Opens where the last one was left. With a @name it is for saving. */
static GFile *
choose_file (FrondEditor *editor, const char *title, const char *name)
{
  g_autoptr (GtkFileChooserNative) native = gtk_file_chooser_native_new (
      title, GTK_WINDOW (editor->dialog),
      name ? GTK_FILE_CHOOSER_ACTION_SAVE : GTK_FILE_CHOOSER_ACTION_OPEN, NULL, NULL);
  GtkFileChooser *chooser = GTK_FILE_CHOOSER (native);
  /* Formats are known by their content, and GIMP's own designs have no extension. */
  if (!name)
    add_filter (chooser, _ ("All files"), (const char *const[]) { "", NULL });
  add_filter (chooser, _ ("Scene files"), frond_formats_get_writable_extensions ());
  if (!name)
    add_filter (chooser, _ ("Palette files"), frond_formats_get_palette_extensions ());
  GFile *folder = g_object_get_data (G_OBJECT (editor->dialog), "folder");
  if (folder)
    gtk_file_chooser_set_current_folder_file (chooser, folder, NULL);
  if (name)
  {
    gtk_file_chooser_set_current_name (chooser, name);
    gtk_file_chooser_set_do_overwrite_confirmation (chooser, TRUE);
  }
  GFile *file = gtk_native_dialog_run (GTK_NATIVE_DIALOG (native)) == GTK_RESPONSE_ACCEPT
                    ? gtk_file_chooser_get_file (chooser)
                    : NULL;
  if (file)
    g_object_set_data_full (G_OBJECT (editor->dialog), "folder", g_file_get_parent (file),
                            g_object_unref);
  return file;
}

void
frond_files_open (FrondBrowser *browser)
{
  FrondEditor *editor = frond_browser_get_editor (browser);
  g_autoptr (GFile) file = choose_file (editor, _ ("Open a Scene"), NULL);
  if (file)
    open_file (browser, file);
}

static void
report_saving (FrondEditor *editor, const GError *error)
{
  g_autofree char *text = g_strdup_printf (_ ("Cannot save: %s"), error->message);
  frond_editor_say (editor, GTK_MESSAGE_ERROR, text);
}

void
frond_files_save (FrondEditor *editor)
{
  const FrondScene *scene = editor->document->now.scene;
  g_autofree char *stem = frond_preset_name_for (scene->name);
  g_autofree char *name = g_strconcat (stem, ".frond", NULL);
  g_autoptr (GFile) file = choose_file (editor, _ ("Save the Scene"), name);
  g_autoptr (GPtrArray) warnings = g_ptr_array_new_with_free_func (g_free);
  g_autoptr (GError) error = NULL;
  if (file && frond_save_file (file, scene, warnings, &error))
    frond_editor_warn (editor, warnings);
  else if (file)
    report_saving (editor, error);
}

void
frond_files_copy (FrondEditor *editor)
{
  g_autofree char *text = frond_json_write (editor->document->now.scene);
  GtkClipboard *clipboard = gtk_widget_get_clipboard (editor->dialog, GDK_SELECTION_CLIPBOARD);
  gtk_clipboard_set_text (clipboard, text, -1);
  /* Hands it to a clipboard manager, so that it outlasts the plug-in. */
  gtk_clipboard_store (clipboard);
  frond_editor_hint (editor, _ ("The scene is in the clipboard."));
}

static void
open_first_uri (FrondBrowser *browser, GStrv uris)
{
  g_autoptr (GFile) file = g_file_new_for_uri (uris[0]);
  open_file (browser, file);
}

void
frond_files_paste (FrondBrowser *browser)
{
  FrondEditor *editor = frond_browser_get_editor (browser);
  GtkClipboard *clipboard = gtk_widget_get_clipboard (editor->dialog, GDK_SELECTION_CLIPBOARD);
  g_auto (GStrv) uris = gtk_clipboard_wait_is_uris_available (clipboard)
                            ? gtk_clipboard_wait_for_uris (clipboard)
                            : NULL;
  g_autofree char *text = gtk_clipboard_wait_for_text (clipboard);
  if (uris && uris[0] && g_str_has_prefix (uris[0], "file:"))
    open_first_uri (browser, uris);
  else if (text)
    open_text (browser, text);
  else
    frond_editor_say (editor, GTK_MESSAGE_WARNING, _ ("There is no text in the clipboard."));
}

static void
receive_drop (GtkWidget *widget, GdkDragContext *context, int x, int y, GtkSelectionData *data,
              guint info, guint time, FrondBrowser *browser)
{
  g_auto (GStrv) uris = gtk_selection_data_get_uris (data);
  g_autofree char *text = (char *) gtk_selection_data_get_text (data);
  if (uris && uris[0])
    open_first_uri (browser, uris);
  else if (text)
    open_text (browser, text);
}

void
frond_files_accept_drops (FrondBrowser *browser)
{
  FrondEditor *editor = frond_browser_get_editor (browser);
  gtk_drag_dest_set (editor->dialog, GTK_DEST_DEFAULT_MOTION | GTK_DEST_DEFAULT_DROP, NULL, 0,
                     GDK_ACTION_COPY);
  gtk_drag_dest_add_uri_targets (editor->dialog);
  gtk_drag_dest_add_text_targets (editor->dialog);
  g_signal_connect (editor->dialog, "drag-data-received", G_CALLBACK (receive_drop), browser);
}

static void
check_name (GtkEntry *entry, GtkButton *button)
{
  g_autofree char *name = frond_preset_name_for (gtk_entry_get_text (entry));
  gtk_button_set_label (button, frond_preset_exists (name) ? _ ("_Replace") : _ ("_Save"));
}

static char *
ask_for_title (FrondEditor *editor)
{
  GtkWidget *dialog = gimp_dialog_new (_ ("Add to Gallery"), "frond-keep", editor->dialog,
                                       GTK_DIALOG_MODAL, NULL, NULL, _ ("_Cancel"),
                                       GTK_RESPONSE_CANCEL, _ ("_Save"), GTK_RESPONSE_OK, NULL);
  GtkWidget *entry =
      g_object_new (GTK_TYPE_ENTRY, "activates-default", TRUE, "width-chars", 30, NULL);
  GtkWidget *row = frond_add (gtk_dialog_get_content_area (GTK_DIALOG (dialog)),
                              frond_row_new (_ ("Name"), entry));
  gtk_container_set_border_width (GTK_CONTAINER (row), 12);
  g_signal_connect (entry, "changed", G_CALLBACK (check_name),
                    gtk_dialog_get_widget_for_response (GTK_DIALOG (dialog), GTK_RESPONSE_OK));
  gtk_entry_set_text (GTK_ENTRY (entry), editor->document->now.scene->name);
  gtk_dialog_set_default_response (GTK_DIALOG (dialog), GTK_RESPONSE_OK);
  gtk_widget_show_all (dialog);
  char *title = gimp_dialog_run (GIMP_DIALOG (dialog)) == GTK_RESPONSE_OK
                    ? g_strdup (gtk_entry_get_text (GTK_ENTRY (entry)))
                    : NULL;
  gtk_widget_destroy (dialog);
  return title;
}

void
frond_files_keep (FrondBrowser *browser)
{
  FrondEditor *editor = frond_browser_get_editor (browser);
  g_autofree char *title = ask_for_title (editor);
  if (!title)
    return;
  g_autofree char *name = frond_preset_name_for (title);
  g_autoptr (GError) error = NULL;
  frond_scene_set_name (editor->document->now.scene, title);
  frond_document_commit (editor->document, NULL);
  if (frond_preset_save (name, editor->document->now.scene, &error))
    frond_browser_show_saved (browser);
  else
    report_saving (editor, error);
}

void
frond_files_keep_unfinished (const FrondScene *scene)
{
  g_autoptr (FrondScene) copy = frond_scene_copy (scene);
  frond_scene_set_name (copy, _ ("Unfinished"));
  frond_preset_save ("unfinished", copy, NULL);
}
