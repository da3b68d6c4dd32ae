/* One named scene of a file. A broken entry keeps its place, so that it hides no other. */
#pragma once

#include "scene/scene.h"

#define FROND_MAX_ENTRIES 20000
/* In one file. These bound the memory that a small file can ask for. */
#define FROND_MAX_FILE_MAPS 100000 /* each counts once for each of its variations */
#define FROND_MAX_FILE_COLORS 5000000
/* A flame is read again for each further layer, and for each moment of its motion blur. */
#define FROND_MAX_FILE_MIB_AGAIN 64

typedef struct
{
  char *name;                  /* printable, and never empty */
  FrondScene *scene;           /* NULL when the entry cannot be used */
  GError *error;               /* and then why */
  GPtrArray *warnings;         /* strings */
  gboolean is_palette;         /* its scene is only a sample to show the palette on */
  const char *palette_warning; /* the one of @warnings that is about its colours, or NULL */
} FrondEntry;

/* What a file has asked for so far. Starts as all zero. */
typedef struct
{
  guint entries, maps, colors;
  guint64 bytes_again;
  double work; /* of running its flames, to see how many points they lose */
} FrondTally;

/* Counts an entry with so many maps and colours. */
void frond_tally_add (FrondTally *tally, guint maps, guint colors);
gboolean frond_tally_check (const FrondTally *tally, GError **error);

FrondEntry *frond_entry_new (const char *name);
void frond_entry_free (FrondEntry *entry);

/* Takes @message. */
void frond_entry_warn_of_palette (FrondEntry *entry, char *message);

/* An empty array that owns its entries. */
GPtrArray *frond_entries_new (void);

/* An array of one entry, which takes @scene. @name is for a scene that has none of its own. */
GPtrArray *frond_entries_new_single (FrondScene *scene, const char *name);

/* Returns the entry that @selector picks: a name, a number from 1, or NULL or "" for the first.
 * A name wins over a number. Fails if that entry is broken. */
const FrondEntry *frond_entries_find (GPtrArray *entries, const char *selector, GError **error);

/* Returns a copy of that entry's scene. Its warnings are added to @warnings. */
FrondScene *frond_entries_pick (GPtrArray *entries, const char *selector, GPtrArray *warnings,
                                GError **error);
