/* A grid of scenes. Only those in sight are drawn, one at a time and off the interface thread. */
#pragma once

#include "dialog/widgets/editor.h"
#include "formats/entry.h"

typedef struct FrondThumbnails FrondThumbnails;

/* Called with a valid entry or a broken one. @key is the item's. */
typedef void (*FrondThumbnailFunc) (const FrondEntry *entry, const char *key, gpointer data);

/* @choose is for a click or Enter; @menu for the context menu. Without a @menu the items
 * have no captions. */
FrondThumbnails *frond_thumbnails_new (FrondEditor *editor, const char *name,
                                       FrondThumbnailFunc choose, FrondThumbnailFunc menu,
                                       gpointer data);

/* Waits for the thread, and destroys the widget. */
void frond_thumbnails_free (FrondThumbnails *thumbnails);
GtkWidget *frond_thumbnails_get_widget (const FrondThumbnails *thumbnails);

void frond_thumbnails_clear (FrondThumbnails *thumbnails);

/* Adds entry @index of @entries, which it keeps a reference to. @key may be NULL. */
void frond_thumbnails_add (FrondThumbnails *thumbnails, GPtrArray *entries, guint index,
                           const char *key);

/* Adds a mutation of the first of @entries. */
void frond_thumbnails_add_mutation (FrondThumbnails *thumbnails, GPtrArray *entries, guint64 seed,
                                    double amount);
