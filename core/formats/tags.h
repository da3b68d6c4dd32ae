/* The tags of a text that is nearly XML. Real flame files have unquoted values, names with spaces,
 * stray ampersands and several roots or none, which XML parsers refuse or repair by dropping the
 * rest of the tag. This knows no entities but the five standard ones, so it never reads a file. */
#pragma once

#include "base/error.h"

#define FROND_MAX_ATTRIBUTES 4096
#define FROND_MAX_VALUE (1 << 20)

typedef struct FrondTags
{
  const char *at, *counted; /* where the next tag is looked for, and up to where @line holds */
  int line;
  gboolean too_large; /* a tag was past those limits, and reading has stopped */

  /* Of the last tag. Names are as written. */
  char *name;
  gboolean closes, is_empty; /* </name>, and <name/> */
  GPtrArray *keys;           /* in their order */
  GHashTable *values;        /* by key in lower case */
  GHashTable *displaced;     /* by key as written, where a later one differs only in case */

  /* If set, it sees each tag first. It may change the attributes, or where the next is looked for.
   */
  void (*filter) (struct FrondTags *tags, gpointer data);
  gpointer filter_data;
} FrondTags;

FrondTags frond_tags_begin (const char *text);
void frond_tags_clear (FrondTags *tags);

/* Returns FALSE at the end, or where the text ends within a tag. @tags->at is then just after it.
 */
gboolean frond_tags_next (FrondTags *tags);

/* Both of these ignore letter case. */
gboolean frond_tags_is (const FrondTags *tags, const char *name);
const char *frond_tags_get (const FrondTags *tags, const char *key);

/* Changes an attribute of the present tag, or adds it. */
void frond_tags_set (FrondTags *tags, const char *key, const char *value);
void frond_tags_remove (FrondTags *tags, const char *key);

/* Reads @count numbers, and passes over any more. An absent attribute leaves @numbers alone. */
gboolean frond_tags_get_numbers (const FrondTags *tags, const char *key, double *numbers,
                                 guint count, GError **error);

typedef struct
{
  const char *key;
  double *value;
} FrondTagNumber;

/* The same for one number each, up to a NULL key. */
gboolean frond_tags_get_each (const FrondTags *tags, const FrondTagNumber *numbers, GError **error);

/* The place of the attribute's text among @names, which end with NULL; or else @otherwise. */
int frond_tags_get_choice (const FrondTags *tags, const char *key, const char *const *names,
                           int otherwise);

/* All the numbers of an attribute, or NULL. */
GArray *frond_tags_get_list (const FrondTags *tags, const char *key, GError **error);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (FrondTags, frond_tags_clear)
