#include "dialog/panels/devices.h"

#include "dialog/widgets/layout.h"
#include "render/devices.h"

typedef struct
{
  FrondEditor *editor;
  GtkComboBoxText *combo; /* each row's ID is its value of the argument */
  GThread *lister;
  gboolean listed;
  gboolean showing; /* the program is changing the menu, and not the user */
} Menu;

static void
show_device (GtkWidget *combo, FrondEditor *editor)
{
  Menu *menu = g_object_get_data (G_OBJECT (combo), "menu");
  const char *device = editor->document->now.output.device;
  const char *id = device ? device : "";
  menu->showing = TRUE;
  /* A remembered device is shown before the list is there, and even if it has gone. */
  if (!gtk_combo_box_set_active_id (GTK_COMBO_BOX (combo), id))
  {
    g_autofree char *name = frond_printable (id);
    gtk_combo_box_text_append (menu->combo, id, name);
    gtk_combo_box_set_active_id (GTK_COMBO_BOX (combo), id);
  }
  menu->showing = FALSE;
}

static void
choose (GtkComboBox *combo, Menu *menu)
{
  if (menu->showing)
    return;
  frond_output_set_device (&menu->editor->document->now.output,
                           gtk_combo_box_get_active_id (combo));
  frond_document_commit (menu->editor->document, NULL);
}

/* A name outlasts a change in the order of the devices, but finds only the first that has it. */
static char *
identify (GStrv names, int index)
{
  for (int i = 0; i < index; i++)
    if (strstr (names[i], names[index]))
      return g_strdup_printf ("%d", index + 1);
  return g_strdup (names[index]);
}

static void
fill (Menu *menu, GStrv names)
{
  menu->showing = TRUE;
  gtk_combo_box_text_remove_all (menu->combo);
  gtk_combo_box_text_append (menu->combo, "", _ ("Automatic"));
  for (int i = 0; names && names[i]; i++)
  {
    g_autofree char *id = identify (names, i);
    gtk_combo_box_text_append (menu->combo, id, names[i]);
  }
  menu->showing = FALSE;
}

static gboolean
take_list (gpointer data)
{
  Menu *menu = data;
  g_auto (GStrv) names = g_thread_join (g_steal_pointer (&menu->lister));
  menu->listed = TRUE;
  fill (menu, names);
  show_device (GTK_WIDGET (menu->combo), menu->editor);
  return G_SOURCE_REMOVE;
}

static gpointer
list (gpointer menu)
{
  GStrv names = frond_list_devices ();
  g_idle_add (take_list, menu);
  return names;
}

static void
start_listing (Menu *menu)
{
  if (!menu->listed && !menu->lister)
    menu->lister = g_thread_new ("frond-devices", list, menu);
}

/* The plug-in must not exit while a driver is being loaded. */
static void
end_listing (Menu *menu)
{
  if (!menu->lister)
    return;
  g_strfreev (g_thread_join (g_steal_pointer (&menu->lister)));
  g_idle_remove_by_data (menu);
}

GtkWidget *
frond_device_menu_new (FrondEditor *editor)
{
  GtkWidget *combo = gtk_combo_box_text_new ();
  g_autoptr (GList) cells = gtk_cell_layout_get_cells (GTK_CELL_LAYOUT (combo));
  g_object_set (cells->data, "ellipsize", PANGO_ELLIPSIZE_END, NULL);
  gtk_combo_box_set_popup_fixed_width (GTK_COMBO_BOX (combo), FALSE);
  Menu *menu = g_memdup2 (&(Menu) { editor, GTK_COMBO_BOX_TEXT (combo) }, sizeof (Menu));
  g_object_set_data_full (G_OBJECT (combo), "menu", menu, g_free);
  fill (menu, NULL);
  frond_editor_watch (editor, combo, show_device);
  g_signal_connect (combo, "changed", G_CALLBACK (choose), menu);
  g_signal_connect_swapped (combo, "map", G_CALLBACK (start_listing), menu);
  g_signal_connect_swapped (combo, "destroy", G_CALLBACK (end_listing), menu);
  return frond_row_new (_ ("Device"),
                        frond_describe (combo, _ ("Device"), _ ("Which GPU to draw on")));
}
