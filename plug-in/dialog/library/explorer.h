/* Sheets of mutations, crosses and random flames, in the canvas's place, with their history. */
#pragma once

#include "dialog/library/scene-menu.h"
#include "dialog/model/sheet.h"

typedef struct FrondExplorer FrondExplorer;

/* The widget starts hidden. Crosses without a partner call the hook with NULL. */
FrondExplorer *frond_explorer_new (FrondEditor *editor, FrondLibraryHooks hooks);
void frond_explorer_free (FrondExplorer *explorer);
GtkWidget *frond_explorer_get_widget (const FrondExplorer *explorer);

/* Shows the widget, with the last sheet if that is of @kind and of the present scene. */
void frond_explorer_open (FrondExplorer *explorer, FrondSheetKind kind);

/* Shows a new sheet of crosses with a copy of @partner. */
void frond_explorer_cross (FrondExplorer *explorer, const FrondScene *partner);

/* Whether it is showing crosses, so that a scene that is chosen elsewhere is meant as the partner.
 */
gboolean frond_explorer_is_crossing (const FrondExplorer *explorer);

/* In the style that was last chosen. */
FrondScene *frond_explorer_make_random_flame (const FrondExplorer *explorer);
