/* The interface between the engines and a back end. An engine decides what to draw, so every back
 * end makes the same picture.
 *
 * A failure is left in the task, and every operation does nothing once its task has failed. */
#pragma once

#include "compile/copy.h"
#include "compile/trace.h"
#include "plan/escape.h"

typedef enum
{
  FROND_CAN_DRAW_MESHES = 1 << 0,  /* a warp may be a grid of triangles */
  FROND_CAN_COPY_CHEAPLY = 1 << 1, /* feedback always costs less than the chaos game */
  FROND_CAN_USE_DOUBLES = 1 << 2,  /* escape time is exact in a close view */
  FROND_CAN_AIM_POINTS = 1 << 3,   /* the chaos game sends points into the view by words */
  FROND_CAN_CARRY_LIGHT = 1 << 4,  /* the chaos game draws condensation */
} FrondCapabilities;

/* Whether a render's failure lay with the back end, so that another might draw it. */
typedef enum
{
  FROND_FAULT_NONE,
  FROND_FAULT_PROGRAM, /* it cannot draw this scene, but can still draw others */
  FROND_FAULT_MEMORY,  /* once opened again, it may draw smaller pictures */
  FROND_FAULT_DEVICE,
} FrondFault;

typedef struct FrondBackendOps FrondBackendOps;

/* Back ends extend this struct and the next two. */
typedef struct FrondBackend
{
  const FrondBackendOps *ops;
  FrondCapabilities capabilities;
  int max_size;      /* of a sheet's side */
  char *name;        /* of the device */
  gboolean software; /* the device is only imitated, by a driver on the CPU */
  char *passed_over; /* which devices failed before this one was taken, and how; or NULL */
  /* The back end that draws in main memory, for what an engine goes on to read itself. */
  struct FrondBackend *host;
} FrondBackend;

/* For nonlinear feedback: a source sheet with its coarser levels, and a target. */
typedef struct
{
  FrondBackend *backend;
} FrondWarper;

/* One chain of the chaos game, with its histogram. What it holds at a quality does not depend on
 * the calls by which it got there, as long as all but the last end on a multiple of @step. */
typedef struct
{
  FrondBackend *backend;
  double step;          /* 0 if any quality will do */
  gboolean open_ended;  /* it does not depend on the plan's quality either, and can go past that */
  gboolean can_develop; /* accumulator_develop takes it */
} FrondAccumulator;

struct FrondBackendOps
{
  /* These five may be NULL. The first clears what the back end has added to the struct. */
  void (*free) (FrondBackend *backend);
  /* The operations further down are called between these two, on one thread. No result may be
   * trusted before the end, which can fail the task. */
  void (*begin) (FrondBackend *backend, FrondTask *task);
  FrondFault (*end) (FrondBackend *backend, FrondTask *task);
  /* Whether the device has gone since the last end, as when the computer has slept. */
  gboolean (*is_lost) (FrondBackend *backend);
  /* Whether the chaos game could start on @plan without waiting for a compiler. If not, that is set
   * to work in the background. Called outside a render. */
  gboolean (*is_ready) (FrondBackend *backend, const FrondPlan *plan);

  /* Never NULL, even on failure. Without @pixels the sheet must be cleared before it is read. */
  FrondSheet *(*sheet_new) (FrondBackend *backend, int width, int height, const FrondPixel *pixels,
                            FrondTask *task);
  void (*sheet_free) (FrondBackend *backend, FrondSheet *sheet);
  /* Copies @sheet to @pixels, whose rows are @stride pixels apart. */
  void (*read) (FrondBackend *backend, const FrondSheet *sheet, FrondPixel *pixels, int stride,
                FrondTask *task);
  /* No copy may have @target as its source. */
  void (*draw) (FrondBackend *backend, FrondSheet *target, const FrondCopy *copies, guint n_copies,
                FrondDrawFlags flags, FrondTask *task);

  /* While a warper lives, nothing else may be drawn on its back end. */
  FrondWarper *(*warper_new) (FrondBackend *backend);
  void (*warper_free) (FrondWarper *warper);
  /* Makes @sheet the source. */
  void (*warp_load) (FrondWarper *warper, const FrondImage *sheet, FrondTask *task);
  void (*warp_draw) (FrondWarper *warper, const FrondWarpPass *pass, FrondTask *task);
  /* Makes the target, which is a sheet, the source. */
  void (*warp_update) (FrondWarper *warper, const FrondWarpUpdate *update, FrondTask *task);
  FrondImage *(*warp_read_source) (FrondWarper *warper, int size, FrondTask *task);
  void (*warp_read_target) (FrondWarper *warper, FrondPixel *pixels, int stride, FrondTask *task);

  /* Replaces @target with opaque copies. */
  void (*trace) (FrondBackend *backend, FrondSheet *target, const FrondTrace *trace,
                 FrondTask *task);

  /* Fills @image with escape levels. */
  void (*escape) (FrondBackend *backend, const FrondEscapeSearch *search, FrondImage *image,
                  FrondTask *task);

  /* Never NULL. It copies @plan, chooses maps by the probabilities of @channel, and should keep
   * within so many bytes of main @memory. It can live through many renders, and other drawing. */
  FrondAccumulator *(*accumulator_new) (FrondBackend *backend, const FrondPlan *plan, int channel,
                                        gsize memory, FrondTask *task);
  /* Unlike the others, this may also be called outside a render. */
  void (*accumulator_free) (FrondAccumulator *accumulator);
  /* Takes samples until there are @quality of them for each of the plan's n_pixels. */
  void (*accumulate) (FrondAccumulator *accumulator, double quality, FrondTask *task);
  /* Adds the measure so far, each value times that of @scale, to @image; or makes it, if that is
   * NULL. After the @last read the accumulator can only be freed. */
  void (*accumulator_read) (FrondAccumulator *accumulator, FrondPixel scale, FrondImage **image,
                            gboolean last, FrondTask *task);
  /* Returns what frond_develop_flame() would make of the measure so far, which is left as it is.
   * The accumulator's plan is @plan on @grid, and its points carry their colours. */
  FrondImage *(*accumulator_develop) (FrondAccumulator *accumulator, const FrondPlan *plan,
                                      FrondGrid grid, const FrondTone *tone, FrondTask *task);
};

/* For a back end's own use: a zeroed struct of @size bytes that is its own host. */
FrondBackend *frond_backend_new (gsize size, const FrondBackendOps *ops, const char *name);
FrondBackend *frond_backend_ref (FrondBackend *backend);
void frond_backend_unref (FrondBackend *backend);

void frond_backend_begin (FrondBackend *backend, FrondTask *task);
FrondFault frond_backend_end (FrondBackend *backend, FrondTask *task);

/* Draws the values of @source on @target, where @place puts them. */
void frond_sheet_copy (FrondBackend *backend, FrondSheet *target, const FrondSheet *source,
                       FrondAffine place, FrondDrawFlags flags, FrondTask *task);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (FrondBackend, frond_backend_unref)
