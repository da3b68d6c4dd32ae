/* The context menu of a thumbnail. */
#pragma once

#include "dialog/widgets/editor.h"

/* What the gallery and the explorer ask of whoever holds them both. */
typedef struct
{
  void (*cross) (const FrondScene *partner, gpointer data);
  void (*presets_changed) (gpointer data);
  gpointer data;
} FrondLibraryHooks;

/* @preset is the name of @scene among the presets, or NULL. @scene is NULL for a broken preset. */
void frond_scene_menu_show (FrondEditor *editor, GtkWidget *grid, const FrondScene *scene,
                            const char *preset, FrondLibraryHooks hooks);

/* Saves @scene as a favourite, and says so. */
void frond_scene_keep_as_favorite (FrondEditor *editor, const FrondScene *scene,
                                   FrondLibraryHooks hooks);
