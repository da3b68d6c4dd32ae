/* What the commands of `frond` share. */
#pragma once

#include "formats/entry.h"

/* A command returns FALSE with @error set. An error in G_OPTION_ERROR means wrong usage. */
gboolean cli_render (GStrv *arguments, GError **error);
gboolean cli_list (GStrv *arguments, GError **error);
gboolean cli_convert (GStrv *arguments, GError **error);
gboolean cli_random (GStrv *arguments, GError **error);
gboolean cli_fit (GStrv *arguments, GError **error);
gboolean cli_presets (GStrv *arguments, GError **error);
gboolean cli_variations (GStrv *arguments, GError **error);
gboolean cli_palettes (GStrv *arguments, GError **error);
gboolean cli_info (GStrv *arguments, GError **error);

gboolean cli_usage_error (GError **error, const char *format, ...) G_GNUC_PRINTF (2, 3);

/* Parses the options, and checks that exactly one operand is left, or none if @operand is NULL. */
gboolean cli_parse (GStrv *arguments, const char *operand, const GOptionEntry *entries,
                    GError **error);

/* Reads @text, if there is any, as a whole number. @option is for the error. */
gboolean cli_parse_count (const char *option, const char *text, guint64 min, guint64 max,
                          guint64 *value, GError **error);

/* @operand is a file, "-" for standard input, or a preset's name. */
GPtrArray *cli_load_entries (const char *operand, GError **error);

/* Colours @scene from @path, a palette file or the name of a palette, unless that is NULL. */
gboolean cli_load_palette (const char *path, const char *entry, FrondScene *scene, GError **error);

/* The options for that. */
#define CLI_PALETTE_OPTIONS(path, entry)                                                           \
  { "palette",                                                                                     \
    0,                                                                                             \
    0,                                                                                             \
    G_OPTION_ARG_FILENAME,                                                                         \
    (void *) (path),                                                                               \
    N_ ("A palette file to color the scene with"),                                                 \
    "FILE" },                                                                                      \
      { "palette-entry",                                                                           \
        0,                                                                                         \
        0,                                                                                         \
        G_OPTION_ARG_STRING,                                                                       \
        (void *) (entry),                                                                          \
        N_ ("Which entry of that file"),                                                           \
        "NAME|N" }

#define CLI_AUTO_EXPOSURE_OPTION(flag)                                                             \
  { "auto-exposure",                                                                               \
    0,                                                                                             \
    0,                                                                                             \
    G_OPTION_ARG_NONE,                                                                             \
    (flag),                                                                                        \
    N_ ("Set the brightness from a small render"),                                                 \
    NULL }

/* The same as cli_load_entries(), for one entry, with @settings applied. Prints the warnings. */
FrondScene *cli_load_scene (const char *operand, const char *entry, GStrv settings, GError **error);

/* Writes UTF-8 to standard output, whatever the locale. */
gboolean cli_print (const char *text, GError **error);
void cli_print_warnings (GPtrArray *warnings);
