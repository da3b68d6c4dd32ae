#include "dialog/library/scene-menu.h"

#include "dialog/model/shelves.h"
#include "formats/presets.h"

typedef struct
{
  FrondEditor *editor;
  FrondScene *scene;
  char *preset;
  FrondLibraryHooks hooks;
} Subject;

static void
subject_free (gpointer data)
{
  Subject *subject = data;
  frond_scene_free (subject->scene);
  g_free (subject->preset);
  g_free (subject);
}

void
frond_scene_keep_as_favorite (FrondEditor *editor, const FrondScene *scene, FrondLibraryHooks hooks)
{
  g_autoptr (GError) error = NULL;
  if (frond_favorites_keep (scene, &error))
  {
    frond_editor_hint (editor, _ ("It is kept in the gallery, under Favorites."));
    hooks.presets_changed (hooks.data);
    return;
  }
  g_autofree char *text = g_strdup_printf (_ ("Cannot save: %s"), error->message);
  frond_editor_say (editor, GTK_MESSAGE_ERROR, text);
}

static gboolean
is_favorite (const char *preset)
{
  g_auto (GStrv) favorites = frond_favorites_get ();
  return preset && g_strv_contains ((const char *const *) favorites, preset);
}

static void
toggle_favorite (const Subject *subject)
{
  if (!subject->preset)
  {
    frond_scene_keep_as_favorite (subject->editor, subject->scene, subject->hooks);
    return;
  }
  frond_favorites_set (subject->preset, !is_favorite (subject->preset));
  subject->hooks.presets_changed (subject->hooks.data);
}

static void
cross (const Subject *subject)
{
  subject->hooks.cross (subject->scene, subject->hooks.data);
}

static void
move_to_trash (const Subject *subject)
{
  g_autoptr (GFile) file = frond_preset_get_file (subject->preset);
  g_autoptr (GError) error = NULL;
  if (g_file_trash (file, NULL, &error))
    frond_favorites_set (subject->preset, FALSE);
  else
    frond_editor_say (subject->editor, GTK_MESSAGE_ERROR, error->message);
  subject->hooks.presets_changed (subject->hooks.data);
}

static void
add_item (GtkWidget *menu, const char *label, void (*func) (const Subject *subject))
{
  GtkWidget *item = gtk_menu_item_new_with_mnemonic (label);
  g_signal_connect_swapped (item, "activate", G_CALLBACK (func),
                            g_object_get_data (G_OBJECT (menu), "subject"));
  gtk_container_add (GTK_CONTAINER (menu), item);
  gtk_widget_show (item);
}

void
frond_scene_menu_show (FrondEditor *editor, GtkWidget *grid, const FrondScene *scene,
                       const char *preset, FrondLibraryHooks hooks)
{
  g_autoptr (GFile) file = preset ? frond_preset_get_file (preset) : NULL;
  const gboolean saved = file && g_file_query_exists (file, NULL);
  if (!scene && !saved)
    return;
  GtkWidget *menu = gtk_menu_new ();
  const Subject subject = { editor, scene ? frond_scene_copy (scene) : NULL, g_strdup (preset),
                            hooks };
  g_object_set_data_full (G_OBJECT (menu), "subject", g_memdup2 (&subject, sizeof subject),
                          subject_free);
  if (scene)
  {
    add_item (menu, is_favorite (preset) ? _ ("Remove from Favorites") : _ ("Add to Favorites"),
              toggle_favorite);
    add_item (menu, _ ("Cross with This"), cross);
  }
  if (saved)
    add_item (menu, _ ("_Move to Trash"), move_to_trash);

  /* Each menu lasts until the next, since an item is activated only after its menu has closed. */
  GList *earlier = gtk_menu_get_for_attach_widget (grid);
  if (earlier)
    gtk_widget_destroy (earlier->data);
  gtk_menu_attach_to_widget (GTK_MENU (menu), grid, NULL);
  g_autoptr (GdkEvent) event = gtk_get_current_event ();
  if (event && event->type == GDK_BUTTON_PRESS)
    gtk_menu_popup_at_pointer (GTK_MENU (menu), event);
  else
    gtk_menu_popup_at_widget (GTK_MENU (menu), grid, GDK_GRAVITY_CENTER, GDK_GRAVITY_CENTER, event);
}
