/* The procedure that mutates a scene, or crosses two. */
#pragma once

#include <libgimp/gimp.h>

#define FROND_MUTATE_PROCEDURE "plug-in-frond-mutate"

/* Sets @has_run when it is run. */
GimpProcedure *frond_mutate_procedure_new (GimpPlugIn *plug_in, gboolean *has_run);
