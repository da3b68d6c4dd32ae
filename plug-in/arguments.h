/* The procedure's arguments: declaring, reading and remembering them. */
#pragma once

#include "request/request.h"

/* What a procedure makes. */
typedef enum
{
  FROND_PRODUCT_PICTURE,
  FROND_PRODUCT_ANIMATION,
  FROND_PRODUCT_PATTERN,
} FrondProduct;

void frond_arguments_declare (GimpProcedure *procedure, FrondProduct product);

/* Sets the return values that follow the product, and prints @notes. */
void frond_arguments_return_outcome (GimpValueArray *values, const FrondOutcome *outcome,
                                     const GPtrArray *notes);

/* Fills in everything but the scene. @request's image must be set. */
void frond_arguments_read_output (GimpProcedureConfig *config, FrondRequest *request);

/* The entries of a preset's name, or of scene text. */
GPtrArray *frond_arguments_load_text (const char *text, GError **error);

/* Fills in the scene that was drawn on the drawable, if any, and sets @stored to its settings. */
gboolean frond_arguments_read_layer (FrondRequest *request, FrondOutput *stored, GError **error);

/* Fills in the scene. Without `scene` or `file` that is the drawable's own, with the settings that
 * were stored with it, or else the fern. */
gboolean frond_arguments_read_scene (GimpProcedureConfig *config, FrondRequest *request,
                                     GPtrArray *warnings, GError **error);

/* Stores @request in @config, from where GIMP takes the last values. */
void frond_arguments_write (GimpProcedureConfig *config, const FrondRequest *request);
