/* Fractint's .ifs files: entries of the form `name { a b c d e f p ... }`. */
#pragma once

#include "formats/entry.h"

/* Returns at least one entry, or NULL when @text is not in this format. A file of bare rows is
 * one entry called @name. */
GPtrArray *frond_fractint_read (const char *text, const char *name, GError **error);

/* Returns @scene as one entry. What the format cannot hold is added to @warnings. */
char *frond_fractint_write (const FrondScene *scene, GPtrArray *warnings);

/* Whether @text has a brace outside its comments. */
gboolean frond_fractint_sniff (const char *text);

/* The colour of maps that come without one. */
extern const double frond_plain_ink[3];
