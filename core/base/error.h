/* The library's error domain, and its message catalogue. */
#pragma once

#include <gio/gio.h>
#include <glib/gi18n-lib.h>

#define FROND_ERROR (frond_error_quark ())

/* Cancellation and file errors keep GIO's domain. */
typedef enum
{
  FROND_ERROR_INVALID,     /* malformed text, or a value out of range */
  FROND_ERROR_UNSUPPORTED, /* well formed, but beyond this version */
  FROND_ERROR_DIVERGES,    /* the maps have no attractor */
  FROND_ERROR_MEMORY,
  FROND_ERROR_GPU,
} FrondError;

GQuark frond_error_quark (void);

/* Sets @error and returns FALSE. */
gboolean frond_fail (GError **error, FrondError code, const char *format, ...) G_GNUC_PRINTF (3, 4);

/* Appends a message to @warnings, an array that owns its strings. @warnings may be NULL.
 * A flood of them is cut short. */
void frond_warn (GPtrArray *warnings, const char *format, ...) G_GNUC_PRINTF (2, 3);

/* Returns outside text made fit for a message or a label: short, valid UTF-8, on one line. */
char *frond_printable (const char *text);
