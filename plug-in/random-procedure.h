/* The procedure that makes a random flame, and returns the scene. It needs no image. */
#pragma once

#include <libgimp/gimp.h>

#define FROND_RANDOM_PROCEDURE "plug-in-frond-random-flame"

/* A run sets @has_run. */
GimpProcedure *frond_random_procedure_new (GimpPlugIn *plug_in, gboolean *has_run);
