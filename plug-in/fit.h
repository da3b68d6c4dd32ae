/* The procedure that fits maps to a shape, and returns the scene. It changes no image. */
#pragma once

#include <libgimp/gimp.h>

/* Gives @procedure its documentation, arguments and return values, and returns it. */
GimpProcedure *frond_fit_procedure_declare (GimpProcedure *procedure);

GimpValueArray *frond_fit_procedure_run (GimpProcedure *procedure, GimpImage *image,
                                         GimpDrawable **drawables, GimpProcedureConfig *config);
