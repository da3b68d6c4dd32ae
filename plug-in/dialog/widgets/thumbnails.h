/* A grid of scenes. Only those in sight are drawn, off the interface thread. */
#pragma once

#include "dialog/widgets/editor.h"
#include "formats/entry.h"

typedef struct FrondThumbnails FrondThumbnails;

/* @entry may be broken, and is NULL for a relative that is not yet made. @key is the item's. */
typedef void (*FrondThumbnailFunc) (const FrondEntry *entry, const char *key, gpointer data);

/* Makes a relative of @scene as @recipe says. It runs on another thread. */
typedef FrondScene *(*FrondRelativeFunc) (const FrondScene *scene, gconstpointer recipe,
                                          GError **error);

typedef struct
{
  const char *name, *description; /* for screen readers */
  int width, height;              /* of each picture */
  int columns;                    /* 0 for as many as fit */
  gboolean captions;
  FrondThumbnailFunc choose; /* for a click or Enter */
  FrondThumbnailFunc menu;   /* for the context menu; may be NULL */
  /* The pointer or the keyboard's cursor has come to an item, or with two NULLs has left the grid.
   * May be NULL. */
  FrondThumbnailFunc point;
  gpointer data;
} FrondThumbnailStyle;

FrondThumbnails *frond_thumbnails_new (FrondEditor *editor, FrondThumbnailStyle style);

/* Waits for the threads, and destroys the widget. */
void frond_thumbnails_free (FrondThumbnails *thumbnails);
GtkWidget *frond_thumbnails_get_widget (const FrondThumbnails *thumbnails);

/* Moves the keyboard's focus to the grid. */
void frond_thumbnails_focus (FrondThumbnails *thumbnails);

/* Pictures of another size are drawn again. */
void frond_thumbnails_set_layout (FrondThumbnails *thumbnails, int width, int height, int columns);

void frond_thumbnails_clear (FrondThumbnails *thumbnails);

typedef struct
{
  GPtrArray *entries; /* the grid keeps a reference */
  guint index;
  const char *key;               /* may be NULL */
  const char *caption, *tooltip; /* plain text; NULL for the entry's name */
  FrondRelativeFunc relative;    /* if not NULL, the item is a relative of the entry */
  GBytes *recipe;                /* for that function; the grid keeps a reference */
} FrondThumbnail;

void frond_thumbnails_add (FrondThumbnails *thumbnails, FrondThumbnail thumbnail);

void frond_thumbnails_set_caption (FrondThumbnails *thumbnails, guint position, const char *text);

/* The entry of the item at @position, as for a FrondThumbnailFunc. */
const FrondEntry *frond_thumbnails_get_entry (const FrondThumbnails *thumbnails, guint position);
