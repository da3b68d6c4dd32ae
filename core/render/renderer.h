/* The one entry point: a scene in, a picture out. */
#pragma once

#include "base/image.h"
#include "base/task.h"
#include "scene/fields.h"

#define FROND_MAX_SIDE 65536
#define FROND_MAX_PIXELS (16384.0 * 16384)
#define FROND_MAX_QUALITY 1e6

typedef enum
{
  FROND_BACKEND_AUTO, /* a hardware GPU, or else the CPU */
  FROND_BACKEND_GPU,  /* takes a software driver too, and fails rather than fall back */
  FROND_BACKEND_CPU,
} FrondBackend;

typedef enum
{
  FROND_ENGINE_AUTO,
  FROND_ENGINE_FEEDBACK,
  FROND_ENGINE_CHAOS,
} FrondEngine;

extern const FrondChoice frond_backend_choices[];
extern const FrondChoice frond_engine_choices[];

/* Except for the size, zero means the default. */
typedef struct
{
  int width, height;
  FrondBackend backend;
  FrondEngine engine;
  double quality; /* samples per pixel */
  guint64 seed;
  guint threads;
  guint memory; /* MiB for working buffers */
  /* The condensation picture: sRGB values times alpha, top row first. */
  const FrondImage *input;
  /* Return the engine's result, as render/plan.h describes it, instead of a picture. */
  gboolean raw;
  FrondProgressFunc progress;
  gpointer progress_data;
} FrondRenderOptions;

/* How the last render was done. The strings are the renderer's, until its next render. */
typedef struct
{
  FrondEngine engine;
  FrondBackend backend;
  const char *device; /* the OpenGL driver, or the CPU level */
  const char *note;   /* one line on why this is not what was asked for or hoped, or NULL */
} FrondReport;

/* Keeps its OpenGL context and programs between renders. */
typedef struct FrondRenderer FrondRenderer;

FrondRenderer *frond_renderer_new (void);
void frond_renderer_free (FrondRenderer *renderer);

/* Returns a transparent picture, as develop/develop.h describes it, or NULL.
 * Blocks, and may be called from any one thread at a time. */
FrondImage *frond_renderer_render (FrondRenderer *renderer, const FrondScene *scene,
                                   const FrondRenderOptions *options, GCancellable *cancellable,
                                   GError **error);

FrondReport frond_renderer_get_report (const FrondRenderer *renderer);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (FrondRenderer, frond_renderer_free)
