/* The pane beside the canvas that shows the presets, or a file's entries. */
#pragma once

#include "dialog/library/scene-menu.h"
#include "dialog/model/shelves.h"
#include "dialog/widgets/thumbnails.h"

typedef struct FrondGallery FrondGallery;

/* @choose is called with the data of @hooks. The widget starts hidden. */
FrondGallery *frond_gallery_new (FrondEditor *editor, FrondThumbnailFunc choose,
                                 FrondLibraryHooks hooks);
void frond_gallery_free (FrondGallery *gallery);
GtkWidget *frond_gallery_get_widget (const FrondGallery *gallery);

void frond_gallery_show_shelf (FrondGallery *gallery, FrondShelf shelf);

/* Gives a file's FrondEntries a shelf of their own, in place of the last file's, and shows that. */
void frond_gallery_show_entries (FrondGallery *gallery, GPtrArray *entries, const char *title);

/* After a change to the user's presets or favourites. */
void frond_gallery_refresh (FrondGallery *gallery);
