/* What the editor remembers from one use to the next, apart from scenes. Each change is written at
 * once. A value that is missing or damaged has its default. */
#pragma once

#include <glib.h>

int frond_preference_get_number (const char *key, int otherwise);
void frond_preference_set_number (const char *key, int value);

/* Never NULL. Free it with g_strfreev(). */
GStrv frond_preference_get_list (const char *key);

/* Puts @word first in the list, which then keeps at most @most words. */
void frond_preference_add_word (const char *key, const char *word, guint most);
void frond_preference_remove_word (const char *key, const char *word);
