/* Random flames on the command line. */
#pragma once

#include "cli.h"

gboolean cli_styles (GStrv *arguments, GError **error);

/* @palette is a built-in palette's name, or a file of which @entry is taken. The three texts may be
 * NULL. */
FrondScene *cli_random_flame (guint64 seed, const char *style_name, const char *palette,
                              const char *entry, GError **error);
