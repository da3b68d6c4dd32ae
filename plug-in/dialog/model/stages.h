/* Drawing one frame of the preview, and keeping what makes the next one quick. */
#pragma once

#include <libgimp/gimp.h>

#include "dialog/model/backdrop.h"
#include "render/renderer.h"

typedef enum
{
  FROND_STAGE_DRAFT,
  FROND_STAGE_SCREEN,   /* a fair quality, at the screen's resolution */
  FROND_STAGE_REFINING, /* the final render, short of its quality */
  FROND_STAGE_FINAL,    /* what OK will draw, scaled down */
} FrondStage;

typedef struct
{
  FrondScene *scene;
  FrondRenderOptions options;    /* as for OK, with a quality and no time */
  const FrondBackdrop *backdrop; /* must outlive the preview, as must the input and the device */
  FrondCompositing compositing;
  FrondBox window;   /* the part to show, in shares of the page */
  int width, height; /* in the screen's pixels */
  int density;       /* how many of those make a point */
  gboolean moving;   /* the scene is being dragged */
  double time;       /* above 0, a frame of its animation is wanted */
  guint n_frames;    /* of that animation */
  gboolean closely;  /* a loupe looks at the page, so a large one is drawn at its own size too */
  GimpColorTransform *display; /* from sRGB to the screen, or NULL; must outlive the preview */
} FrondPreviewRequest;

typedef struct
{
  /* Without a picture if there is an error. A draft's is smaller than was asked for. */
  cairo_surface_t *surface;
  gboolean opaque;
  FrondBox window;
  FrondStage stage;
  int rendered_width; /* which a draft lowers on a slow machine */
  FrondReport report;
  double wanted_quality;
  GError *error;
  /* Once the final render has begun: */
  GBytes *page;   /* its FrondImage */
  double seconds; /* that OK is expected to draw for, or 0 */
} FrondPreviewFrame;

/* Takes @surface from sRGB to the screen's colours. @display may be NULL. */
void frond_surface_convert (cairo_surface_t *surface, GimpColorTransform *display);

typedef struct FrondStages FrondStages;

FrondStages *frond_stages_new (void);
void frond_stages_free (FrondStages *stages);

typedef enum
{
  FROND_STEP_DRAFT,
  FROND_STEP_SCREEN,
  FROND_STEP_SHOW,   /* the final render, as far as it has come */
  FROND_STEP_REFINE, /* take that further */
} FrondStep;

/* Whether the final render has samples for @request, which cancelling a step of it would lose. */
gboolean frond_stages_has_samples (const FrondStages *stages, const FrondPreviewRequest *request);

/* Whether so much of the final render is at hand that a draft would gain nothing. */
gboolean frond_stages_is_quick (const FrondStages *stages, const FrondPreviewRequest *request);

/* Whether the final render will be so slow to show anything that a stage in between is worth it. */
gboolean frond_stages_needs_screen (const FrondStages *stages, const FrondPreviewRequest *request);

/* @stop ends a step of refining early, with a frame. A frame that would look worse than the last
 * one has no surface. */
void frond_stages_draw (FrondStages *stages, const FrondPreviewRequest *request, FrondStep step,
                        FrondPreviewFrame *frame, GCancellable *stop, GCancellable *cancellable);

/* Replaces @request's scene with its animation's at the request's time. */
void frond_stages_seek (FrondStages *stages, FrondPreviewRequest *request);
