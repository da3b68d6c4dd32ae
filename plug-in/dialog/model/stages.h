/* Drawing one frame of the preview, and keeping what makes the next one quick. */
#pragma once

#include "dialog/model/backdrop.h"
#include "render/renderer.h"

typedef enum
{
  FROND_STAGE_DRAFT,
  FROND_STAGE_SCREEN, /* full quality, at the screen's resolution */
  FROND_STAGE_FINAL,  /* what OK will draw, scaled down */
} FrondStage;

typedef struct
{
  FrondScene *scene;
  FrondRenderOptions options;    /* as for OK; the input must outlive the preview, */
  const FrondBackdrop *backdrop; /* and so must this */
  FrondCompositing compositing;
  FrondBox window;   /* the part to show, in shares of the page */
  int width, height; /* in the screen's pixels */
  int density;       /* how many of those make a point */
  gboolean moving;   /* the scene is being dragged */
  double time;       /* above 0, a frame of its animation is wanted */
} FrondPreviewRequest;

typedef struct
{
  cairo_surface_t *surface; /* without a picture if there is an error */
  FrondBox window;
  FrondStage stage;
  int rendered_width; /* which a draft lowers on a slow machine */
  FrondReport report;
  GError *error;
} FrondPreviewFrame;

typedef struct FrondStages FrondStages;

FrondStages *frond_stages_new (void);
void frond_stages_free (FrondStages *stages);

/* Whether so much of the final stage is at hand that a draft would gain nothing. */
gboolean frond_stages_is_quick (const FrondStages *stages, const FrondPreviewRequest *request);

/* Whether the final stage will be slow enough for one in between to be worth its time. */
gboolean frond_stages_needs_screen (const FrondStages *stages, const FrondPreviewRequest *request);

void frond_stages_draw (FrondStages *stages, const FrondPreviewRequest *request, FrondStage stage,
                        FrondPreviewFrame *frame, GCancellable *cancellable);

/* Replaces @request's scene with its animation's at the request's time. */
void frond_stages_seek (FrondStages *stages, FrondPreviewRequest *request);
