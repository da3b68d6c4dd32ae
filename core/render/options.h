/* What a caller asks of a render, and what it is told afterwards. */
#pragma once

#include "base/image.h"
#include "base/task.h"
#include "plan/background.h"
#include "scene/fields.h"

#define FROND_MAX_SIDE 65536
#define FROND_DEFAULT_MEMORY 2048
#define FROND_MAX_QUALITY 1e6
#define FROND_MAX_SAMPLES 1e13
#define FROND_MAX_TIME 1e6

typedef enum
{
  FROND_BACKEND_AUTO, /* a hardware GPU where that is faster, or else the CPU */
  FROND_BACKEND_GPU,  /* takes a software driver too, and fails rather than fall back */
  FROND_BACKEND_CPU,
} FrondBackendKind;

typedef enum
{
  FROND_ENGINE_AUTO,
  FROND_ENGINE_FEEDBACK,
  FROND_ENGINE_CHAOS,
  FROND_ENGINE_MESH, /* feedback with every map drawn as a grid of triangles */
} FrondEngine;

extern const FrondChoice frond_backend_choices[];
extern const FrondChoice frond_engine_choices[];

/* A render that can go on. It keeps the engine's result, and the chaos game's points. A later
 * render with the same state only develops that again if the scene differs in tone alone, and only
 * takes the samples that are missing if the quality is higher. The picture is the same as without
 * a state. */
typedef struct FrondRenderState FrondRenderState;

/* Except for the size, zero means the default. */
typedef struct
{
  int width, height;
  FrondBackendKind backend;
  FrondEngine engine;
  double quality; /* samples per pixel */
  guint64 seed;
  guint threads;
  guint memory;    /* MiB; a picture that needs more is drawn in strips */
  double density;  /* the typical one to expose for, in place of that of the view */
  gboolean upward; /* the picture has its bottom row first, as a raw result always has */
  /* The picture to copy or to take colours from, in place of a built-in one: sRGB values times
   * alpha, top row first. */
  const FrondImage *input;
  /* Return the engine's result, as plan/plan.h describes it, instead of a picture. */
  gboolean raw;
  FrondRenderState *state; /* may be NULL */
  /* Prefer blur to noise, at a quality too low to avoid both. */
  gboolean draft;
  /* Start from the state's last frame, for a scene that is being dragged: quick, but inexact. */
  gboolean warm;
  /* One frame of many: `auto` does not weigh the scene, which could change the engine midway. */
  gboolean steady;
  FrondMatte background;
  const char *device; /* which GPU, as render/devices.h says; `auto` then takes it even if slow */
  /* Seconds. The render reaches what quality it can in that time, but no more than @quality if that
   * is set. The reported quality gives the same picture without a time. */
  double time;
  /* Seconds. The chaos game returns after about that long, with the quality that it has reached. */
  double pause_after;
  /* Once this is cancelled the chaos game does the same, unless the picture is drawn in strips. */
  GCancellable *stop;
  FrondProgressFunc progress;
  gpointer progress_data;
} FrondRenderOptions;

/* How the last render was done. */
typedef struct
{
  FrondEngine engine;
  FrondBackendKind backend;
  double quality;                             /* that was reached */
  const char *engine_reason, *backend_reason; /* static, and not yet translated */
  char device[256];                           /* the OpenGL driver, or the CPU level */
  char note[1024]; /* one line on why this is not what was asked for or hoped, or empty */
} FrondReport;

void frond_report_add_note (FrondReport *report, const char *note);

/* @quality if that is above 0, or else the scene's own, or else the default. */
double frond_choose_quality (const FrondScene *scene, double quality);

/* The quality to be reached; with a time, the most that may be. */
double frond_render_options_get_quality (const FrondRenderOptions *options,
                                         const FrondScene *scene);

gboolean frond_render_options_check (const FrondRenderOptions *options, const FrondScene *scene,
                                     GError **error);

/* Receives the rows from @first on, in order, and may change them. */
typedef gboolean (*FrondStripFunc) (FrondImage *strip, int first, gpointer data, GError **error);
