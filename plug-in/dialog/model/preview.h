/* The live picture. A thread of its own draws a quick draft of each request, refines it when no
 * newer one comes, and then sleeps. */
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

/* Called in the default main context. Frames that come faster than it runs are dropped. */
typedef void (*FrondPreviewFunc) (const FrondPreviewFrame *frame, gpointer data);

typedef struct FrondPreview FrondPreview;

FrondPreview *frond_preview_new (FrondPreviewFunc func, gpointer data);
void frond_preview_free (FrondPreview *preview);

/* Copies @request, which replaces any earlier one. Never waits for a render. */
void frond_preview_request (FrondPreview *preview, const FrondPreviewRequest *request);
