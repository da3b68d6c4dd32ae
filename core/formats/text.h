/* Text as people really save it, and numbers that ignore the locale. */
#pragma once

#include "base/error.h"

/* Returns @bytes as UTF-8 with \n line ends. Reads UTF-8, UTF-16, UTF-32 and Windows-1252. */
char *frond_text_decode (const char *bytes, gsize length, GError **error);

/* TRUE if the whole of @word is a decimal number. It may overflow to infinity. */
gboolean frond_text_parse_number (const char *word, double *value);

/* TRUE if @digits begins with six hexadecimal ones, which are then an sRGB colour. */
gboolean frond_text_parse_color (const char *digits, double color[3]);

/* Appends the fewest digits that read back as exactly @value. */
void frond_text_append_number (GString *text, double value);
void frond_text_append_numbers (GString *text, const double *values, guint count,
                                const char *separator);

/* As frond_text_parse_number(), for @length bytes in which a comma can be the decimal mark. */
gboolean frond_text_parse_local_number (const char *text, gsize length, double *value);
