/* What one run of the plug-in is to do: the procedure's arguments as a plain value. */
#pragma once

#include <libgimp/gimp.h>

#include "develop/composite.h"
#include "render/renderer.h"

typedef enum
{
  FROND_TARGET_CURRENT_LAYER,
  FROND_TARGET_NEW_LAYER,
} FrondTarget;

typedef enum
{
  FROND_BACKGROUND_AUTO,
  FROND_BACKGROUND_TRANSPARENT,
  FROND_BACKGROUND_COLOR,
  FROND_BACKGROUND_CONDENSATION,
} FrondBackground;

/* Follows FrondBlend's values. */
#define FROND_BLEND_AUTO (FROND_BLEND_REPLACE + 1)

extern const FrondChoice frond_target_choices[];
extern const FrondChoice frond_background_choices[];
extern const FrondChoice frond_blend_choices[];

/* Everything but the scene. */
typedef struct
{
  int target, blend, background, backend, engine;
  double background_color[3]; /* sRGB */
  double quality;
  guint seed;
  gint32 picture_id; /* the condensation layer, or -1 */
} FrondOutput;

typedef struct
{
  GimpImage *image;
  GimpDrawable *drawable; /* NULL unless exactly one is selected */
  FrondScene *scene;
  FrondOutput output;
  gboolean editing; /* the scene is the one stored on the drawable, perhaps changed */
} FrondRequest;

/* The scene to render, which has condensation if the background asks for it. */
FrondScene *frond_output_resolve_scene (const FrondOutput *output, const FrondScene *scene);

/* The pixel to put behind @scene, which must be resolved. */
FrondPixel frond_output_get_background (const FrondOutput *output, const FrondScene *scene);

/* Options with everything but the size, the input and the progress. */
FrondRenderOptions frond_output_get_options (const FrondOutput *output);

/* The condensation layer, or NULL if there is none or it is gone. */
GimpDrawable *frond_output_get_picture (const FrondOutput *output);
