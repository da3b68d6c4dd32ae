/* The procedure by which a script makes a tile one of GIMP's patterns. */
#pragma once

#include <libgimp/gimp.h>

#define FROND_PATTERN_PROCEDURE "plug-in-frond-pattern"

/* @has_run is set once it has. */
GimpProcedure *frond_pattern_procedure_new (GimpPlugIn *plug_in, gboolean *has_run);
