/* Every command of the editor, with its label, icon and key; and the buttons and menus for them. */
#pragma once

#include "dialog/editor.h"

void frond_actions_install (FrondEditor *editor);

/* A button for the action @name. It shows the label only if @labelled. */
GtkWidget *frond_action_button_new (const char *name, gboolean labelled);

/* @names are separated by spaces, with | between sections. */
GMenuModel *frond_action_menu_new (const char *names);

GtkWidget *frond_toolbar_new (FrondEditor *editor);
