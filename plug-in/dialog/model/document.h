/* What the editor edits, with undo. It needs no display.
 *
 * To edit, change @now and commit. Everything that shows the document listens to "changed". */
#pragma once

#include "dialog/model/surveys.h"
#include "request/request.h"

typedef struct
{
  FrondScene *scene;
  FrondOutput output;
  FrondBox base;     /* the frame whose images under the maps are the parallelograms */
  gboolean follow;   /* frame the attractor again when an edit takes it out of view */
  GArray *selection; /* guint indices of maps; never empty, and the last is the lead */
} FrondState;

#define FROND_TYPE_DOCUMENT (frond_document_get_type ())
G_DECLARE_FINAL_TYPE (FrondDocument, frond_document, FROND, DOCUMENT, GObject)

struct _FrondDocument
{
  GObject parent;
  FrondState now;
  gboolean on_post; /* the frames are the maps' post transforms */
  gboolean tracing; /* the view and the base frame stay where they are */
  double time; /* the moment of the animation that is shown; a commit goes back to 0 unless:  */
  gboolean playing;
  FrondScene *trial; /* what the canvas shows instead of the scene, or NULL */
  int lit;           /* the map that is pointed at in the list, or -1 */

  /* To be read only. They describe the last scene that converged. */
  FrondSurvey survey;
  FrondView view; /* these three have every automatic value chosen */
  FrondCondensation condensation;
  FrondEscape escape;
  GError *problem; /* why the present scene cannot be drawn, or NULL */
  gboolean held;   /* a gesture is under way */
  double aspect;

  /* Private. */
  FrondState *committed;
  FrondLastSurvey last_survey;
  GQueue undo, redo;
  gconstpointer step_key; /* of the newest undo step, while edits may still join it */
  gint64 step_time;
};

/* @aspect is the picture's width over its height. */
FrondDocument *frond_document_new (const FrondScene *scene, const FrondOutput *output,
                                   double aspect);
void frond_document_set_aspect (FrondDocument *document, double aspect);

/* Records the changes to @now, if there are any, as an undo step. Edits in quick succession with
 * the same @key, unless that is NULL, share a step. A change to the maps does not move the view. */
void frond_document_commit (FrondDocument *document, gconstpointer key);

/* Everything committed from a hold until its release is one step, and the view and the base frame
 * wait for the release. Without @keep, the release takes the step back. */
void frond_document_hold (FrondDocument *document);
void frond_document_release (FrondDocument *document, gboolean keep);

/* Commits a copy of @scene in place of the present one, and then emits "replaced". */
void frond_document_replace (FrondDocument *document, const FrondScene *scene);

/* Each commits one step, after which the maps that are edited are another layer's. A new layer is a
 * copy of the present one. The only layer cannot be removed. */
void frond_document_pick_layer (FrondDocument *document, guint index);
void frond_document_add_layer (FrondDocument *document);
void frond_document_remove_layer (FrondDocument *document);

/* Shows a copy of @scene on the canvas without an edit, until the next commit or a call with NULL.
 * Emits "tried". */
void frond_document_try (FrondDocument *document, const FrondScene *scene);

/* Shows the animation at @time, without an undo step. */
void frond_document_seek (FrondDocument *document, double time, gboolean playing);

/* A copy of the scene for an animation: a view that follows the fractal then takes in all of it. */
FrondScene *frond_document_copy_for_film (const FrondDocument *document);

/* Writes the view in force into @now, so that it no longer follows the maps. */
void frond_document_pin (FrondDocument *document);

/* Frames the attractor in the picture, and fits the base frame to it. */
void frond_document_fit (FrondDocument *document);

gboolean frond_document_can_undo (const FrondDocument *document);
gboolean frond_document_can_redo (const FrondDocument *document);
void frond_document_undo (FrondDocument *document);
void frond_document_redo (FrondDocument *document);

/* These change @now without committing. Selecting alone makes no undo step. */
void frond_document_select (FrondDocument *document, guint map, gboolean keep_others);
void frond_document_deselect (FrondDocument *document, guint map);
gboolean frond_document_is_selected (const FrondDocument *document, guint map);

static inline guint
frond_document_get_lead (const FrondDocument *document)
{
  return g_array_index (document->now.selection, guint, document->now.selection->len - 1);
}

/* The affine map of @map that the frames show. */
static inline FrondAffine *
frond_document_get_affine (const FrondDocument *document, FrondMap *map)
{
  return document->on_post ? &map->post : &map->affine;
}

/* The @i-th selected map, or NULL after the last. */
static inline FrondMap *
frond_document_get_selected (const FrondDocument *document, guint i)
{
  const FrondState *now = &document->now;
  return i < now->selection->len ? &now->scene->maps[g_array_index (now->selection, guint, i)]
                                 : NULL;
}
