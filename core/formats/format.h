/* What a format declares about itself, and the list of them all. */
#pragma once

#include "formats/entry.h"

typedef enum
{
  FROND_FORMAT_SCENES,
  FROND_FORMAT_PALETTES,
} FrondFormatContent;

typedef struct
{
  const char *name;
  FrondFormatContent content;
  const char *extensions[4]; /* each with its dot, up to a NULL; reading does not go by them */

  /* Whether @text, which is UTF-8 with plain line ends, is meant to be in this format. */
  gboolean (*sniff) (const char *text);

  /* Returns at least one FrondEntry, or NULL. @name is for a scene that has none of its own. */
  GPtrArray *(*read) (const char *text, const char *name, GError **error);

  /* Returns the valid @scene as text, or NULL. What the format cannot hold is added to @warnings.
   * NULL for a format that is only read. */
  char *(*write) (const FrondScene *scene, GPtrArray *warnings, GError **error);
} FrondFormat;

/* Each is a frond_format_NAME in a file of its own. The first that claims a text reads it, so those
 * with loose marks come last. */
/* clang-format off */
#define FROND_EACH_FORMAT(FORMAT) \
  FORMAT (json)                   \
  FORMAT (flame)                  \
  FORMAT (ggr)                    \
  FORMAT (gimp_flame)             \
  FORMAT (ifscompose)             \
  FORMAT (ugr)                    \
  FORMAT (map)                    \
  FORMAT (fractint)
/* clang-format on */

#define FROND_DECLARE_FORMAT(name) extern const FrondFormat frond_format_##name;
FROND_EACH_FORMAT (FROND_DECLARE_FORMAT)
