/* Procedures that need no image, and return a scene as text. */
#pragma once

#include <libgimp/gimp.h>

#include "scene/scene.h"

typedef FrondScene *(*FrondSceneFunc) (GimpProcedureConfig *config, GError **error);

typedef struct
{
  const char *name, *blurb;
  const char *result; /* the name of what it returns */
  FrondSceneFunc make;
  gboolean *has_run; /* is set when it is run */
} FrondSceneProcedure;

/* It has the argument "seed". The caller adds the others. */
GimpProcedure *frond_scene_procedure_new (GimpPlugIn *plug_in, FrondSceneProcedure description);
