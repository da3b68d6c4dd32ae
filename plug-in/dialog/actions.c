#include "dialog/actions.h"

#include "dialog/browser.h"
#include "dialog/canvas.h"
#include "dialog/files.h"
#include "dialog/model/edits.h"
#include "search/explore.h"

#define DUPLICATE_OFFSET 24 /* screen pixels */

static void
undo (FrondEditor *editor)
{
  frond_document_undo (editor->document);
}

static void
redo (FrondEditor *editor)
{
  frond_document_redo (editor->document);
}

static void
add_map (FrondEditor *editor)
{
  frond_edit_add (editor->document, frond_canvas_get_spot (editor->canvas));
}

static void
duplicate (FrondEditor *editor)
{
  frond_edit_duplicate (editor->document,
                        frond_canvas_to_scene_shift (
                            editor->canvas, (FrondPoint) { DUPLICATE_OFFSET, DUPLICATE_OFFSET }));
}

static void
delete_maps (FrondEditor *editor)
{
  frond_edit_delete (editor->document);
}

/* @change is as seen on the screen, whichever way the view is turned. */
static void
turn (FrondEditor *editor, FrondAffine change)
{
  FrondAffine view = frond_affine_invert (frond_view_get_turn (&editor->document->view));
  frond_edit_turn (editor->document, frond_affine_in_frame (change, view));
}

static void
flip_horizontally (FrondEditor *editor)
{
  turn (editor, frond_affine_scale (-1, 1));
}

static void
flip_vertically (FrondEditor *editor)
{
  turn (editor, frond_affine_scale (1, -1));
}

static void
rotate (FrondEditor *editor)
{
  turn (editor, (FrondAffine) { 0, -1, 1, 0, 0, 0 });
}

static void
select_all (FrondEditor *editor)
{
  for (guint i = editor->document->now.scene->n_maps; i-- > 0;)
    frond_document_select (editor->document, i, TRUE);
  frond_document_commit (editor->document, NULL);
}

static void
draw_lots (FrondEditor *editor, guint n_maps)
{
  g_autoptr (FrondScene) scene =
      frond_explore_random ((guint64) g_random_int_range (0, 1000000), n_maps);
  frond_files_take_scene (editor, scene);
}

static void
random_two (FrondEditor *editor)
{
  draw_lots (editor, FROND_DEFAULT_RANDOM_MAPS);
}

static void
random_more (FrondEditor *editor)
{
  draw_lots (editor, (guint) g_random_int_range (3, 6));
}

static void
random_flame (FrondEditor *editor)
{
  g_autoptr (FrondScene) scene =
      frond_explore_random_flame ((guint64) g_random_int_range (0, 1000000));
  frond_files_take_scene (editor, scene);
}

static void
fit (FrondEditor *editor)
{
  frond_document_fit (editor->document);
  frond_canvas_show_all (editor->canvas);
}

static void
show_all (FrondEditor *editor)
{
  frond_canvas_show_all (editor->canvas);
}

static void
zoom_in (FrondEditor *editor)
{
  frond_canvas_zoom (editor->canvas, G_SQRT2);
}

static void
zoom_out (FrondEditor *editor)
{
  frond_canvas_zoom (editor->canvas, 1 / G_SQRT2);
}

static void
redraw (FrondEditor *editor)
{
  gtk_widget_queue_draw (frond_canvas_get_widget (editor->canvas));
}

static void
trace (FrondEditor *editor)
{
  editor->document->tracing = frond_editor_is_on (editor, "trace");
  frond_document_commit (editor->document, NULL);
}

static void
show_gallery (FrondEditor *editor)
{
  frond_browser_toggle (editor->browser, FROND_BROWSER_GALLERY,
                        frond_editor_is_on (editor, "gallery"));
}

static void
show_mutations (FrondEditor *editor)
{
  frond_browser_toggle (editor->browser, FROND_BROWSER_MUTATIONS,
                        frond_editor_is_on (editor, "mutations"));
}

typedef enum
{
  PLAIN,
  OFF,
  ON,
} Toggle;

typedef struct
{
  const char *name, *label, *help, *icon;
  const char *keys[2];
  void (*run) (FrondEditor *editor);
  Toggle toggle;
} Command;

static const Command commands[] = {
  { "gallery",
    N_ ("_Gallery"),
    N_ ("Browse the presets and your saved fractals"),
    NULL,
    { "<Primary>g" },
    show_gallery,
    OFF },
  { "random",
    N_ ("R_andom"),
    N_ ("Find a new fractal of two maps"),
    NULL,
    { "<Primary>r" },
    random_two },
  { "random-more",
    N_ ("Random with More Maps"),
    N_ ("Find a new fractal of three to five maps"),
    NULL,
    { "<Primary><Shift>r" },
    random_more },
  { "random-flame",
    N_ ("Random Flame"),
    N_ ("Find a new fractal flame"),
    NULL,
    { "<Primary>f" },
    random_flame },
  { "mutations",
    N_ ("M_utations"),
    N_ ("Choose among variations on this fractal"),
    NULL,
    { "<Primary>m" },
    show_mutations,
    OFF },
  { "undo", N_ ("Undo"), N_ ("Undo the last change"), "edit-undo", { "<Primary>z" }, undo },
  { "redo",
    N_ ("Redo"),
    N_ ("Redo the change"),
    "edit-redo",
    { "<Primary>y", "<Primary><Shift>z" },
    redo },
  { "open",
    N_ ("Open…"),
    N_ ("Open a scene file; dropping one here works too"),
    "document-open",
    { "<Primary>o" },
    frond_files_open },
  { "save",
    N_ ("Save As…"),
    N_ ("Save the scene as a file"),
    "document-save",
    { "<Primary>s" },
    frond_files_save },
  { "keep",
    N_ ("Add to Gallery…"),
    N_ ("Save the scene among your own presets"),
    "gimp-marker",
    { "<Primary>b" },
    frond_files_keep },
  { "copy",
    N_ ("Copy as Text"),
    N_ ("Copy the scene as text"),
    "edit-copy",
    { "<Primary>c" },
    frond_files_copy },
  { "paste",
    N_ ("Paste Scene"),
    N_ ("Open the scene text in the clipboard"),
    "edit-paste",
    { "<Primary>v" },
    frond_files_paste },
  { "add", N_ ("Add Map"), N_ ("Add a map"), "list-add", { "Insert", "n" }, add_map },
  { "duplicate",
    N_ ("Duplicate"),
    N_ ("Duplicate the selected maps"),
    "gimp-duplicate",
    { "<Primary>d" },
    duplicate },
  { "delete",
    N_ ("Delete"),
    N_ ("Delete the selected maps"),
    "edit-delete",
    { "Delete", "BackSpace" },
    delete_maps },
  { "flip-x",
    N_ ("Flip Horizontally"),
    N_ ("Flip the selected maps from left to right"),
    "object-flip-horizontal",
    { "x" },
    flip_horizontally },
  { "flip-y",
    N_ ("Flip Vertically"),
    N_ ("Flip the selected maps upside down"),
    "object-flip-vertical",
    { "y" },
    flip_vertically },
  { "rotate",
    N_ ("Rotate 90°"),
    N_ ("Give the selected maps a quarter turn anticlockwise"),
    "object-rotate-left",
    { "r" },
    rotate },
  { "select-all",
    N_ ("Select All Maps"),
    N_ ("Select every map"),
    NULL,
    { "<Primary>a" },
    select_all },
  { "frames", N_ ("_Frames"), N_ ("Show the parallelograms"), NULL, { "h" }, redraw, ON },
  { "snap",
    N_ ("_Snap"),
    N_ ("Snap to other frames, the grid and round angles; Ctrl does the opposite during a drag"),
    NULL,
    { "s" },
    redraw,
    OFF },
  { "trace",
    N_ ("_Trace"),
    N_ ("Show the layer through the fractal, and hold the view and the base frame still"),
    NULL,
    { "t" },
    trace,
    OFF },
  { "orbit",
    N_ ("Orbit by Dragging"),
    N_ ("Dragging on the canvas turns the 3D camera"),
    NULL,
    { "o" },
    redraw,
    OFF },
  { "zoom-out",
    N_ ("Zoom Out"),
    N_ ("Look from further away"),
    "zoom-out",
    { "minus", "KP_Subtract" },
    zoom_out },
  { "zoom-in", N_ ("Zoom In"), N_ ("Look closer"), "zoom-in", { "plus", "KP_Add" }, zoom_in },
  { "show-all",
    N_ ("Show Whole Layer"),
    N_ ("Show the whole layer and the frames"),
    "zoom-fit-best",
    { "Home" },
    show_all },
  { "fit",
    N_ ("Fit"),
    N_ ("Fit the fractal into the layer, and the base frame to the fractal"),
    NULL,
    { "f" },
    fit },
};

static const Command *
find_command (const char *name)
{
  const Command *command = commands;
  while (!g_str_equal (command->name, name))
    command++;
  return command;
}

static void
activate (GSimpleAction *action, GVariant *unused, FrondEditor *editor)
{
  const Command *command = find_command (g_action_get_name (G_ACTION (action)));
  if (command->toggle)
    g_simple_action_set_state (action,
                               g_variant_new_boolean (!frond_editor_is_on (editor, command->name)));
  /* A drag holds on to the maps as they were. */
  if (command->toggle || !editor->document->held)
    command->run (editor);
}

/* Runs after the widget with the focus has had its turn, so that typing a number is not a command.
 */
static gboolean
press_key (GtkWidget *dialog, GdkEventKey *event, FrondEditor *editor)
{
  guint pressed =
      gdk_keyval_to_lower (event->keyval == GDK_KEY_equal ? GDK_KEY_plus : event->keyval);
  GdkKeymap *keymap = gdk_keymap_get_for_display (gtk_widget_get_display (dialog));
  GdkModifierType held = event->state & gtk_accelerator_get_default_mod_mask ();
  /* Some keyboards need Shift for a sign. */
  if (gdk_keyval_to_upper (pressed) == pressed)
    held &= ~GDK_SHIFT_MASK;
  for (gsize i = 0; i < G_N_ELEMENTS (commands); i++)
    for (int k = 0; k < 2 && commands[i].keys[k]; k++)
    {
      guint key = 0;
      GdkModifierType modifiers = 0;
      gtk_accelerator_parse (commands[i].keys[k], &key, &modifiers);
      /* The Command key of macOS is parsed as Meta, and pressed as both Meta and Mod2. */
      gdk_keymap_map_virtual_modifiers (keymap, &modifiers);
      if (key == pressed && modifiers == held)
      {
        g_action_group_activate_action (G_ACTION_GROUP (editor->actions), commands[i].name, NULL);
        return TRUE;
      }
    }
  return FALSE;
}

static void
enable (FrondEditor *editor, const char *name, gboolean enabled)
{
  g_simple_action_set_enabled (G_SIMPLE_ACTION (g_action_map_lookup_action (editor->actions, name)),
                               enabled);
}

static void
update (GtkWidget *dialog, FrondEditor *editor)
{
  const FrondDocument *document = editor->document;
  enable (editor, "undo", frond_document_can_undo (document));
  enable (editor, "redo", frond_document_can_redo (document));
  enable (editor, "delete", document->now.selection->len < document->now.scene->n_maps);
}

void
frond_actions_install (FrondEditor *editor)
{
  editor->actions = G_ACTION_MAP (g_simple_action_group_new ());
  for (gsize i = 0; i < G_N_ELEMENTS (commands); i++)
  {
    const Command *command = &commands[i];
    g_autoptr (GSimpleAction) action =
        command->toggle ? g_simple_action_new_stateful (
                              command->name, NULL, g_variant_new_boolean (command->toggle == ON))
                        : g_simple_action_new (command->name, NULL);
    g_signal_connect (action, "activate", G_CALLBACK (activate), editor);
    g_action_map_add_action (editor->actions, G_ACTION (action));
  }
  gtk_widget_insert_action_group (editor->dialog, "frond", G_ACTION_GROUP (editor->actions));
  g_signal_connect_after (editor->dialog, "key-press-event", G_CALLBACK (press_key), editor);
  frond_editor_watch (editor, editor->dialog, update);
}

GtkWidget *
frond_action_button_new (const char *name, gboolean labelled)
{
  const Command *command = find_command (name);
  GtkWidget *button = command->toggle ? gtk_toggle_button_new () : gtk_button_new ();
  if (labelled)
    g_object_set (button, "label", _ (command->label), "use-underline", TRUE, NULL);
  else
    gtk_container_add (GTK_CONTAINER (button),
                       gtk_image_new_from_icon_name (command->icon, GTK_ICON_SIZE_BUTTON));
  g_autofree char *action = g_strconcat ("frond.", name, NULL);
  g_object_set (button, "action-name", action, "focus-on-click", FALSE, NULL);

  guint key = 0;
  GdkModifierType modifiers = 0;
  gtk_accelerator_parse (command->keys[0], &key, &modifiers);
  g_autofree char *shortcut = gtk_accelerator_get_label (key, modifiers);
  g_autofree char *tooltip = g_strdup_printf ("%s  (%s)", _ (command->help), shortcut);
  return frond_describe (button, _ (command->label), tooltip);
}

GMenuModel *
frond_action_menu_new (const char *names)
{
  GMenu *menu = g_menu_new ();
  g_auto (GStrv) sections = g_strsplit (names, " | ", -1);
  for (char **section = sections; *section; section++)
  {
    g_autoptr (GMenu) items = g_menu_new ();
    g_auto (GStrv) words = g_strsplit (*section, " ", -1);
    for (char **name = words; *name; name++)
    {
      g_autofree char *action = g_strconcat ("frond.", *name, NULL);
      g_autoptr (GMenuItem) item = g_menu_item_new (_ (find_command (*name)->label), action);
      g_menu_item_set_attribute (item, "accel", "s", find_command (*name)->keys[0]);
      g_menu_append_item (items, item);
    }
    g_menu_append_section (menu, NULL, G_MENU_MODEL (items));
  }
  return G_MENU_MODEL (menu);
}
