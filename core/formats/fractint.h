/* Fractint's .ifs files: entries of the form `name { a b c d e f p ... }`. */
#pragma once

/* The colour of maps that come without one. */
extern const double frond_plain_color[3];
