/* Every command of the editor, with its label, icon and key; and the buttons and menus for them. */
#pragma once

#include "dialog/widgets/editor.h"

/* Makes an action of each, which its keys activate. */
void frond_commands_install (FrondEditor *editor);

/* A button for the action @name. It shows the label only if @labelled. */
GtkWidget *frond_action_button_new (const char *name, gboolean labelled);

/* @names are separated by spaces, with | between sections. */
GMenuModel *frond_action_menu_new (const char *names);
