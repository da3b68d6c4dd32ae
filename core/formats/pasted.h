/* Finding a scene in what chats and forums put round it. Lines keep their numbers. */
#pragma once

#include <glib.h>

/* Returns the text of each Markdown fence and [code] block, as strings that the array owns. It is
 * empty if @text has none, or is far more than a message. */
GPtrArray *frond_pasted_find_blocks (const char *text);

/* Returns @text without the // lines that it begins with, and without prose round a Frond scene. */
char *frond_pasted_trim (const char *text);
