/* The one entry point: a scene in, a picture out. */
#pragma once

#include "base/image.h"
#include "base/task.h"
#include "scene/fields.h"

#define FROND_MAX_SIDE 65536
#define FROND_DEFAULT_MEMORY 2048
#define FROND_MAX_QUALITY 1e6
#define FROND_MAX_SAMPLES 1e13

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
  FROND_ENGINE_MESH, /* feedback with every map drawn as a grid of triangles */
} FrondEngine;

extern const FrondChoice frond_backend_choices[];
extern const FrondChoice frond_engine_choices[];

/* Remembers a render, at the cost of a copy of its picture. */
typedef struct FrondCache FrondCache;

/* Except for the size, zero means the default. */
typedef struct
{
  int width, height;
  FrondBackend backend;
  FrondEngine engine;
  double quality; /* samples per pixel */
  guint64 seed;
  guint threads;
  guint memory;    /* MiB; a picture that needs more is drawn in strips */
  double density;  /* the typical one to expose for, in place of that of the view */
  gboolean upward; /* the picture has its bottom row first, as a raw result always has */
  /* The condensation picture: sRGB values times alpha, top row first. */
  const FrondImage *input;
  /* Return the engine's result, as render/plan.h describes it, instead of a picture. */
  gboolean raw;
  /* With a cache, a scene that differs from the last only in tone is not iterated again. */
  FrondCache *cache;
  /* Prefer blur to noise, at a quality too low to avoid both. */
  gboolean draft;
  /* Start from the cache's last frame, for a scene that is being dragged: quick, but inexact. */
  gboolean warm;
  /* One frame of many: `auto` does not weigh the scene, which could change the engine midway. */
  gboolean steady;
  gboolean opaque;      /* the picture is laid over the background, */
  double background[3]; /* which is sRGB */
  FrondProgressFunc progress;
  gpointer progress_data;
} FrondRenderOptions;

/* How the last render was done. */
typedef struct
{
  FrondEngine engine;
  FrondBackend backend;
  char device[256]; /* the OpenGL driver, or the CPU level */
  char note[1024];  /* one line on why this is not what was asked for or hoped, or empty */
} FrondReport;

FrondCache *frond_cache_new (void);
void frond_cache_free (FrondCache *cache);

/* Whether such a render would only have to be developed. Pictures are compared by address. */
gboolean frond_cache_holds (const FrondCache *cache, const FrondScene *scene,
                            const FrondRenderOptions *options);

/* Keeps its OpenGL context and programs between renders. */
typedef struct FrondRenderer FrondRenderer;

FrondRenderer *frond_renderer_new (void);
void frond_renderer_free (FrondRenderer *renderer);

/* @quality if that is above 0, or else the scene's own, or else the default. */
double frond_choose_quality (const FrondScene *scene, double quality);

/* Returns a picture, as develop/develop.h describes it, or NULL.
 * Blocks, and may be called from any one thread at a time. */
FrondImage *frond_renderer_render (FrondRenderer *renderer, const FrondScene *scene,
                                   const FrondRenderOptions *options, GCancellable *cancellable,
                                   GError **error);

/* Receives the rows from @first on, in order, and may change them. */
typedef gboolean (*FrondStripFunc) (FrondImage *strip, int first, gpointer data, GError **error);

/* The same, but never holds more of the picture than the memory allows. */
gboolean frond_renderer_stream (FrondRenderer *renderer, const FrondScene *scene,
                                const FrondRenderOptions *options, FrondStripFunc func,
                                gpointer data, GCancellable *cancellable, GError **error);

/* Fails if the view is too close to be drawn at that size. */
gboolean frond_check_zoom (const FrondScene *scene, int width, int height, GError **error);

/* The density that a picture of that shape would be exposed for, or 0 if it cannot be drawn. */
double frond_choose_density (const FrondScene *scene, double aspect);

FrondReport frond_renderer_get_report (const FrondRenderer *renderer);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (FrondRenderer, frond_renderer_free)
G_DEFINE_AUTOPTR_CLEANUP_FUNC (FrondCache, frond_cache_free)
