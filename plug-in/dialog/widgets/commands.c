#include "dialog/widgets/commands.h"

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
  Toggle toggle;
} Command;

static const Command commands[] = {
  { "gallery",
    N_ ("_Gallery"),
    N_ ("Browse the presets and your saved fractals"),
    NULL,
    { "<Primary>g" },
    OFF },
  { "random", N_ ("R_andom"), N_ ("Find a new fractal of two maps"), NULL, { "<Primary>r" } },
  { "random-more",
    N_ ("Random with More Maps"),
    N_ ("Find a new fractal of three to five maps"),
    NULL,
    { "<Primary><Shift>r" } },
  { "random-flame", N_ ("Random Flame"), N_ ("Find a new fractal flame"), NULL, { "<Primary>f" } },
  { "random-sheet",
    N_ ("Sheet of Random Flames"),
    N_ ("Choose among new flames of any style"),
    NULL,
    { "<Primary><Shift>f" } },
  { "lock-palette", N_ ("Lock the Palette"), N_ ("Random flames keep the present palette"),
    .toggle = OFF },
  { "mutations",
    N_ ("M_utations"),
    N_ ("Choose among relatives of this fractal"),
    NULL,
    { "<Primary>m" },
    OFF },
  { "undo", N_ ("Undo"), N_ ("Undo the last change"), "edit-undo", { "<Primary>z" } },
  { "redo",
    N_ ("Redo"),
    N_ ("Redo the change"),
    "edit-redo",
    { "<Primary>y", "<Primary><Shift>z" } },
  { "new-flame",
    N_ ("New Flame"),
    N_ ("Start a flame from three plain maps"),
    "document-new",
    { "<Primary>n" } },
  { "open",
    N_ ("Open…"),
    N_ ("Open a scene file; dropping one here works too"),
    "document-open",
    { "<Primary>o" } },
  { "save", N_ ("Save As…"), N_ ("Save the scene as a file"), "document-save", { "<Primary>s" } },
  { "keep",
    N_ ("Add to Gallery…"),
    N_ ("Save the scene among your own presets"),
    "gimp-marker",
    { "<Primary>b" } },
  { "pattern",
    N_ ("Make a Pattern"),
    N_ ("Save the tile among GIMP's patterns, and make it the active one"),
    NULL,
    { "<Primary>p" } },
  { "copy", N_ ("Copy as Text"), N_ ("Copy the scene as text"), "edit-copy", { "<Primary>c" } },
  { "paste",
    N_ ("Paste Scene"),
    N_ ("Open the scene text in the clipboard"),
    "edit-paste",
    { "<Primary>v" } },
  { "add", N_ ("Add Map"), N_ ("Add a map"), "list-add", { "Insert", "n" } },
  { "duplicate",
    N_ ("Duplicate"),
    N_ ("Duplicate the selected maps"),
    "gimp-duplicate",
    { "<Primary>d" } },
  { "delete",
    N_ ("Delete"),
    N_ ("Delete the selected maps"),
    "edit-delete",
    { "Delete", "BackSpace" } },
  { "link",
    N_ ("Add Linked Map"),
    N_ ("Add a map that always follows the selected one, and bends only its piece"),
    "gimp-vchain",
    { "k" } },
  { "rename", N_ ("Rename"), N_ ("Name the selected map"), "gtk-edit", { "F2" } },
  { "move-up",
    N_ ("Move Up"),
    N_ ("Move the selected maps up the list"),
    "go-up",
    { "bracketleft" } },
  { "move-down",
    N_ ("Move Down"),
    N_ ("Move the selected maps down the list"),
    "go-down",
    { "bracketright" } },
  { "flip-x",
    N_ ("Flip Horizontally"),
    N_ ("Flip the selected maps from left to right"),
    "object-flip-horizontal",
    { "x" } },
  { "flip-y",
    N_ ("Flip Vertically"),
    N_ ("Flip the selected maps upside down"),
    "object-flip-vertical",
    { "y" } },
  { "rotate",
    N_ ("Rotate 90°"),
    N_ ("Give the selected maps a quarter turn anticlockwise"),
    "object-rotate-left",
    { "r" } },
  { "select-all", N_ ("Select All Maps"), N_ ("Select every map"), NULL, { "<Primary>a" } },
  { "frames", N_ ("_Frames"), N_ ("Show the parallelograms"), NULL, { "h" }, ON },
  { "snap",
    N_ ("_Snap"),
    N_ ("Snap to other frames, the grid and round angles; Ctrl does the opposite during a drag"),
    NULL,
    { "s" },
    OFF },
  { "trace",
    N_ ("_Trace"),
    N_ ("Show the layer through the fractal, and hold the view and the base frame still"),
    NULL,
    { "t" },
    OFF },
  { "fit-shape",
    N_ ("Fit to Shape"),
    N_ ("Find ten maps that fill the selection, or else the layer's shape. Press again to stop"),
    NULL,
    { "<Shift>t" },
    OFF },
  { "fit-few", N_ ("Fit with 5 Maps"), N_ ("A looser fit, with larger copies") },
  { "fit-many", N_ ("Fit with 20 Maps"), N_ ("A closer fit, with smaller copies") },
  { "fit-present",
    N_ ("Fit from the Present Maps"),
    N_ ("Move the maps that there are until they fill the shape"),
    NULL,
    { "<Primary>t" } },
  { "fit-whole", N_ ("Whole Copies Only"),
    N_ ("Every map copies the whole shape, even if that fits poorly"), .toggle = OFF },
  { "orbit",
    N_ ("Orbit by Dragging"),
    N_ ("Dragging on the canvas turns the 3D camera"),
    NULL,
    { "o" },
    OFF },
  { "zoom-out",
    N_ ("Zoom Out"),
    N_ ("Look from further away"),
    "zoom-out",
    { "minus", "KP_Subtract" } },
  { "zoom-in", N_ ("Zoom In"), N_ ("Look closer"), "zoom-in", { "plus", "KP_Add" } },
  { "show-all",
    N_ ("Show Whole Layer"),
    N_ ("Let the whole layer fill the canvas"),
    "zoom-fit-best",
    { "Home" } },
  { "show-frames",
    N_ ("Show All Frames"),
    N_ ("Stand back until every frame is in sight"),
    "view-shrink-wrap",
    { "End" } },
  { "loupe",
    N_ ("Loupe"),
    N_ ("Show the final pixels around the pointer; Alt and the arrow keys move it too"),
    "zoom-original",
    { "l" },
    OFF },
  { "alone",
    N_ ("Picture Alone"),
    N_ ("Show only the picture, on the whole screen"),
    "view-fullscreen",
    { "F11", "p" },
    OFF },
  { "fit",
    N_ ("Fit"),
    N_ ("Fit the fractal into the layer, and the base frame to the fractal"),
    NULL,
    { "f" } },
};

static const Command *
find_command (const char *name)
{
  const Command *command = commands;
  while (!g_str_equal (command->name, name))
    command++;
  return command;
}

/* Runs after the widget with the focus has had its turn, so that a typed number is no command. */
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

void
frond_commands_install (FrondEditor *editor)
{
  editor->actions = G_ACTION_MAP (g_simple_action_group_new ());
  for (gsize i = 0; i < G_N_ELEMENTS (commands); i++)
  {
    const Command *command = &commands[i];
    g_autoptr (GSimpleAction) action =
        command->toggle ? g_simple_action_new_stateful (
                              command->name, NULL, g_variant_new_boolean (command->toggle == ON))
                        : g_simple_action_new (command->name, NULL);
    g_action_map_add_action (editor->actions, G_ACTION (action));
  }
  /* A search field would keep Ctrl+G for itself. */
  g_autoptr (GTypeClass) search = g_type_class_ref (GTK_TYPE_SEARCH_ENTRY);
  gtk_binding_entry_remove (gtk_binding_set_by_class (search), GDK_KEY_g, GDK_CONTROL_MASK);
  gtk_widget_insert_action_group (editor->dialog, "frond", G_ACTION_GROUP (editor->actions));
  g_signal_connect_after (editor->dialog, "key-press-event", G_CALLBACK (press_key), editor);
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
      if (find_command (*name)->keys[0])
        g_menu_item_set_attribute (item, "accel", "s", find_command (*name)->keys[0]);
      g_menu_append_item (items, item);
    }
    g_menu_append_section (menu, NULL, G_MENU_MODEL (items));
  }
  return G_MENU_MODEL (menu);
}
