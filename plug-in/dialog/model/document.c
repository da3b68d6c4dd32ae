#include "dialog/model/document.h"

#include "plan/escape.h"
#include "scene/layers.h"
#include "scene/map-names.h"

#define MAX_STEPS 500
#define JOIN_MICROSECONDS 700000

/* Small edits leave the base frame and the view alone, so that nothing jumps under the hand. */
#define BASE_SLACK 0.1
#define LEAST_FILL 0.55
#define THINNEST_BASE 0.2

G_DEFINE_TYPE (FrondDocument, frond_document, G_TYPE_OBJECT)

static FrondState *
state_copy (const FrondState *state)
{
  FrondState *copy = g_memdup2 (state, sizeof *state);
  copy->scene = frond_scene_copy (state->scene);
  copy->selection = g_array_copy (state->selection);
  return copy;
}

static void
state_clear (FrondState *state)
{
  frond_scene_free (state->scene);
  g_array_unref (state->selection);
}

static void
state_free (gpointer state)
{
  state_clear (state);
  g_free (state);
}

static gboolean
state_equal (const FrondState *a, const FrondState *b)
{
  return a->follow == b->follow && frond_output_equal (&a->output, &b->output)
         && frond_box_equal (a->base, b->base) && frond_scene_equal (a->scene, b->scene)
         && frond_scenes_share_names (a->scene, b->scene);
}

static void
finalize (GObject *object)
{
  FrondDocument *document = FROND_DOCUMENT (object);
  state_clear (&document->now);
  state_free (document->committed);
  g_queue_clear_full (&document->undo, state_free);
  g_queue_clear_full (&document->redo, state_free);
  g_clear_error (&document->problem);
  frond_scene_free (document->trial);
  frond_scene_free (document->last_survey.scene);
  G_OBJECT_CLASS (frond_document_parent_class)->finalize (object);
}

static void
frond_document_class_init (FrondDocumentClass *class)
{
  G_OBJECT_CLASS (class)->finalize = finalize;
  static const char *const signals[] = { "changed", "replaced", "tried" };
  for (gsize i = 0; i < G_N_ELEMENTS (signals); i++)
    g_signal_new (signals[i], FROND_TYPE_DOCUMENT, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                  G_TYPE_NONE, 0);
}

static void
frond_document_init (FrondDocument *document)
{
  document->lit = -1;
  document->survey.frame = (FrondBox) { -1, -1, 1, 1 };
  frond_hull_from_box (&document->survey.body, document->survey.frame);
}

/* Framing */

static void
survey (FrondDocument *document)
{
  FrondSurvey found;
  g_clear_error (&document->problem);
  if (frond_survey_again (&document->last_survey, document->now.scene, &found, &document->problem))
    document->survey = found;
}

static FrondBox
fitting_base (const FrondDocument *document)
{
  /* Variations do their work around the origin, wherever the picture ends up. */
  if (!frond_scene_has_affine_maps (document->now.scene))
    return (FrondBox) { -1, -1, 1, 1 };
  /* The frames of opaque copies hold those copies, and not only the attractor that they tend to. */
  const FrondBox frame = frond_scene_is_opaque (document->now.scene)
                             ? frond_hull_box (&document->survey.body, FROND_AFFINE_IDENTITY)
                             : document->survey.frame;
  return frond_box_at_least (frame, THINNEST_BASE * frond_box_size (frame));
}

static gboolean
is_pinned (const FrondView *view)
{
  return !FROND_IS_AUTO (view->center.x) || !FROND_IS_AUTO (view->width)
         || !FROND_IS_AUTO (view->height);
}

static void
follow_attractor (FrondDocument *document)
{
  FrondState *now = &document->now;
  FrondBox fit = frond_scene_has_affine_maps (now->scene) ? fitting_base (document) : now->base;
  if (MAX (fabs (fit.x0 - now->base.x0), fabs (fit.x1 - now->base.x1))
          > BASE_SLACK * (fit.x1 - fit.x0)
      || MAX (fabs (fit.y0 - now->base.y0), fabs (fit.y1 - now->base.y1))
             > BASE_SLACK * (fit.y1 - fit.y0))
    now->base = fit;
  if (!now->follow)
    return;

  FrondView unpinned = now->scene->view;
  frond_view_unpin (&unpinned);
  FrondView view = frond_view_resolve (&now->scene->view, &document->survey, document->aspect);
  FrondView best = frond_view_resolve (&unpinned, &document->survey, document->aspect);
  FrondBox shown = frond_hull_box (&document->survey.body, frond_view_to_pixels (&view, 1, 1));
  gboolean same = view.width == best.width && frond_point_distance (view.center, best.center) == 0;
  if (same || MIN (shown.x0, shown.y0) < 0 || MAX (shown.x1, shown.y1) > 1
      || frond_box_size (shown) < LEAST_FILL)
    now->scene->view = unpinned;
}

static void
announce (FrondDocument *document)
{
  const FrondScene *scene = document->now.scene;
  document->view = frond_view_resolve (&scene->view, &document->survey, document->aspect);
  document->condensation = frond_condensation_resolve (&scene->condensation, &document->survey);
  if (scene->mode == FROND_MODE_ESCAPE && !document->problem && frond_scene_validate (scene, NULL))
  {
    g_autoptr (FrondSystem) system = frond_system_new (scene, FALSE);
    document->escape = frond_escape_resolve (&scene->escape, system, &document->survey);
  }
  document->time *= document->playing;
  g_clear_pointer (&document->trial, frond_scene_free);
  g_clear_pointer (&document->committed, state_free);
  document->committed = state_copy (&document->now);
  g_signal_emit_by_name (document, "changed");
}

static void
settle (FrondDocument *document)
{
  survey (document);
  if (!document->problem && !document->tracing)
    follow_attractor (document);
}

static void
select_heaviest (FrondDocument *document)
{
  const FrondScene *scene = document->now.scene;
  guint heaviest = 0;
  for (guint i = 0; i < scene->n_maps; i++)
    if (frond_map_get_weight (&scene->maps[i]) > frond_map_get_weight (&scene->maps[heaviest]))
      heaviest = i;
  frond_document_select (document, heaviest, FALSE);
}

static void
load (FrondDocument *document, const FrondScene *scene)
{
  FrondScene *copy = frond_scene_copy (scene);
  /* The end of a morph is chosen first, and then its start. */
  if (!copy->morph && document->now.scene)
    copy->morph = g_steal_pointer (&document->now.scene->morph);
  frond_scene_free (document->now.scene);
  document->now.scene = copy;
  /* The editor sizes the view by its width. */
  if (FROND_IS_AUTO (copy->view.width) && !FROND_IS_AUTO (copy->view.height))
  {
    copy->view.width = copy->view.height * document->aspect;
    copy->view.height = FROND_AUTO;
  }
  document->on_post = FALSE;
  document->now.follow = !is_pinned (&copy->view);
  select_heaviest (document);
  survey (document);
  document->now.base = fitting_base (document);
}

FrondDocument *
frond_document_new (const FrondScene *scene, const FrondOutput *output, double aspect)
{
  FrondDocument *document = g_object_new (FROND_TYPE_DOCUMENT, NULL);
  document->aspect = aspect;
  document->now.output = *output;
  document->now.selection = g_array_new (FALSE, FALSE, sizeof (guint));
  load (document, scene);
  announce (document);
  return document;
}

void
frond_document_set_aspect (FrondDocument *document, double aspect)
{
  if (aspect == document->aspect)
    return;
  document->aspect = aspect;
  settle (document);
  announce (document);
}

/* Steps */

/* Returns FALSE if nothing has changed. */
static gboolean
record_step (FrondDocument *document, gconstpointer key)
{
  if (state_equal (&document->now, document->committed))
    return FALSE;
  gint64 time = g_get_monotonic_time ();
  if (document->held)
    key = document;
  if (!key || key != document->step_key
      || (!document->held && time - document->step_time > JOIN_MICROSECONDS))
    g_queue_push_head (&document->undo, g_steal_pointer (&document->committed));
  if (document->undo.length > MAX_STEPS)
    state_free (g_queue_pop_tail (&document->undo));
  /* A gesture may yet be taken back. */
  if (!document->held)
    g_queue_clear_full (&document->redo, state_free);
  document->step_key = key;
  document->step_time = time;
  return TRUE;
}

void
frond_document_commit (FrondDocument *document, gconstpointer key)
{
  FrondScene *scene = document->now.scene, same_maps = *scene;
  same_maps.maps = document->committed->scene->maps;
  same_maps.n_maps = document->committed->scene->n_maps;
  if (!frond_scene_equal (scene, &same_maps))
    frond_document_pin (document);
  if (record_step (document, key) && !document->held)
    settle (document);
  announce (document);
}

void
frond_document_try (FrondDocument *document, const FrondScene *scene)
{
  if (document->held || (!scene && !document->trial))
    return;
  frond_scene_free (document->trial);
  document->trial = scene ? frond_scene_copy (scene) : NULL;
  g_signal_emit_by_name (document, "tried");
}

void
frond_document_seek (FrondDocument *document, double time, gboolean playing)
{
  document->time = time;
  document->playing = playing;
  g_signal_emit_by_name (document, "changed");
}

FrondScene *
frond_document_copy_for_film (const FrondDocument *document)
{
  FrondScene *scene = frond_scene_copy (document->now.scene);
  if (document->now.follow)
    frond_view_unpin (&scene->view);
  return scene;
}

void
frond_document_pin (FrondDocument *document)
{
  FrondView *view = &document->now.scene->view;
  if (FROND_IS_AUTO (view->center.x))
    view->center = document->view.center;
  if (FROND_IS_AUTO (view->width))
    view->width = document->view.width;
}

/* Makes the newest state of @from the present one, which goes to @to or is dropped. */
static void
travel (FrondDocument *document, GQueue *from, GQueue *to)
{
  g_autofree FrondState *state = g_queue_pop_head (from);
  if (to)
    g_queue_push_head (to, state_copy (&document->now));
  state_clear (&document->now);
  document->now = *state;
  document->step_key = NULL;
  survey (document);
  announce (document);
}

void
frond_document_hold (FrondDocument *document)
{
  if (!document->held)
    document->step_key = NULL;
  document->held = TRUE;
}

void
frond_document_release (FrondDocument *document, gboolean keep)
{
  gboolean edited = document->held && document->step_key == document;
  document->held = FALSE;
  if (edited && !keep)
    travel (document, &document->undo, NULL);
  else if (edited)
  {
    document->step_key = NULL;
    g_queue_clear_full (&document->redo, state_free);
    settle (document);
    announce (document);
  }
}

void
frond_document_replace (FrondDocument *document, const FrondScene *scene)
{
  load (document, scene);
  record_step (document, NULL);
  announce (document);
  g_signal_emit_by_name (document, "replaced");
}

void
frond_document_fit (FrondDocument *document)
{
  frond_view_unpin (&document->now.scene->view);
  document->now.follow = TRUE;
  document->now.base = fitting_base (document);
  frond_document_commit (document, NULL);
}

gboolean
frond_document_can_undo (const FrondDocument *document)
{
  return document->undo.length > 0;
}

gboolean
frond_document_can_redo (const FrondDocument *document)
{
  return document->redo.length > 0;
}

void
frond_document_undo (FrondDocument *document)
{
  if (frond_document_can_undo (document) && !document->held)
    travel (document, &document->undo, &document->redo);
}

void
frond_document_redo (FrondDocument *document)
{
  if (frond_document_can_redo (document) && !document->held)
    travel (document, &document->redo, &document->undo);
}

/* Layers */

static void
commit_other_layer (FrondDocument *document)
{
  select_heaviest (document);
  survey (document);
  document->now.base = fitting_base (document);
  frond_document_pin (document);
  frond_document_commit (document, NULL);
}

void
frond_document_pick_layer (FrondDocument *document, guint index)
{
  FrondScene *scene = document->now.scene;
  if (index == scene->layer.index || index > scene->n_layers || document->held)
    return;
  frond_scene_pick_layer (scene, index);
  commit_other_layer (document);
}

void
frond_document_add_layer (FrondDocument *document)
{
  FrondScene *scene = document->now.scene;
  if (frond_scene_count_layers (scene) == FROND_MAX_LAYERS || document->held)
    return;
  frond_scene_add_layer (scene, scene);
  frond_scene_pick_layer (scene, scene->n_layers);
  scene->layer.hidden = FALSE;
  commit_other_layer (document);
}

void
frond_document_remove_layer (FrondDocument *document)
{
  if (document->now.scene->n_layers == 0 || document->held)
    return;
  frond_scene_remove_layer (document->now.scene);
  commit_other_layer (document);
}

/* The selection */

static int
find_selected (const FrondDocument *document, guint map)
{
  for (guint i = 0; i < document->now.selection->len; i++)
    if (g_array_index (document->now.selection, guint, i) == map)
      return (int) i;
  return -1;
}

gboolean
frond_document_is_selected (const FrondDocument *document, guint map)
{
  return find_selected (document, map) >= 0;
}

void
frond_document_select (FrondDocument *document, guint map, gboolean keep_others)
{
  if (!keep_others)
    g_array_set_size (document->now.selection, 0);
  g_array_append_val (document->now.selection, map);
  int first = find_selected (document, map);
  if ((guint) first + 1 < document->now.selection->len)
    g_array_remove_index (document->now.selection, (guint) first);
}

void
frond_document_deselect (FrondDocument *document, guint map)
{
  int at = find_selected (document, map);
  if (at >= 0 && document->now.selection->len > 1)
    g_array_remove_index (document->now.selection, (guint) at);
}
