/* What one run of the plug-in is to do: the procedure's arguments as a plain value. */
#pragma once

#include <libgimp/gimp.h>

#include "develop/composite.h"
#include "render/renderer.h"

#define FROND_DEFAULT_PRESET "fern"
#define FROND_LEAST_MEMORY 16
#define FROND_MOST_MEMORY (1 << 20)

typedef enum
{
  FROND_TARGET_CURRENT_LAYER,
  FROND_TARGET_NEW_LAYER,
  FROND_TARGET_FILTER,
} FrondTarget;

typedef enum
{
  FROND_BACKGROUND_AUTO,
  FROND_BACKGROUND_TRANSPARENT,
  FROND_BACKGROUND_COLOR,
  FROND_BACKGROUND_CONDENSATION,
} FrondBackground;

/* What a layer held when Frond last drew on it. */
typedef enum
{
  FROND_LAYER_SHARED, /* more than Frond's picture */
  FROND_LAYER_FILLED, /* only that picture */
  FROND_LAYER_MADE,   /* and Frond made the layer, too */
} FrondLayerUse;

/* Follows FrondBlend's values. */
#define FROND_BLEND_AUTO (FROND_BLEND_REPLACE + 1)

/* Everything but the scene. */
typedef struct
{
  int target, blend, background, backend, engine;
  double background_color[3]; /* sRGB */
  double quality;
  double time; /* seconds to draw for, or 0 */
  guint seed, memory;
  const char *device;    /* interned, or NULL for automatic */
  guint n_frames, delay; /* of an animation; the second in milliseconds */
  gint32 picture_id;     /* the condensation layer, or -1 */
  gboolean overwrite;    /* the user has chosen to replace what was painted on Frond's layer */
} FrondOutput;

/* A member of FrondOutput that is one of a list. The arguments and the dialog derive from this. */
typedef struct
{
  const char *name, *label, *help; /* untranslated */
  const FrondChoice *choices;
  int initial;
  gsize offset;
} FrondOutputChoice;

/* Ends with a NULL name. */
extern const FrondOutputChoice frond_output_choices[];

const FrondOutputChoice *frond_output_choice_find (const char *name);

static inline int *
frond_output_choice_in (const FrondOutputChoice *choice, const FrondOutput *output)
{
  return G_STRUCT_MEMBER_P (output, choice->offset);
}

typedef struct
{
  GimpImage *image;
  GimpDrawable *drawable; /* NULL unless exactly one is selected */
  FrondScene *scene;
  FrondOutput output;
  gboolean editing;   /* the scene is the one stored on the drawable, perhaps changed */
  gboolean animate;   /* make a layer for each frame, */
  gboolean new_image; /* in an image of their own */
  FrondLayerUse use;  /* of the drawable, */
  gboolean changed;   /* whose pixels are not provably those that Frond left */
} FrondRequest;

/* How a request was carried out. */
typedef struct
{
  char *report; /* the caller frees it */
  double quality;
} FrondOutcome;

/* An empty @device is automatic. */
void frond_output_set_device (FrondOutput *output, const char *device);

gboolean frond_output_equal (const FrondOutput *a, const FrondOutput *b);

/* The scene to render, which has condensation if the background asks for it. */
FrondScene *frond_output_resolve_scene (const FrondOutput *output, const FrondScene *scene);

/* What @scene is laid over. Unless the output says that it is transparent, @otherwise decides. */
FrondMatte frond_output_get_background (const FrondOutput *output, const FrondScene *scene,
                                        FrondOpacity otherwise);

/* Options for @scene, which must be resolved, with everything but the size, the input, the time,
 * the threads and the progress. */
FrondRenderOptions frond_output_get_options (const FrondOutput *output, const FrondScene *scene);

/* Whether the picture hides everything that it is painted on. */
gboolean frond_output_covers (const FrondOutput *output, const FrondScene *scene);

/* The condensation layer, or NULL if there is none or it is gone. */
GimpDrawable *frond_output_get_picture (const FrondOutput *output);

/* Whether it lays opaque copies of the caller's picture. */
static inline gboolean
frond_scene_copies_picture (const FrondScene *scene)
{
  return frond_scene_is_opaque (scene) && frond_scene_needs_picture (scene);
}
