#include "dialog/fitting.h"

#include "image/apply.h"
#include "image/silhouette.h"
#include "search/fit.h"

#define TICK_MILLISECONDS 50
#define GLIDE_TICKS 8 /* that the frames take to reach better places */

/* What the search's thread has to tell. */
typedef struct
{
  FrondScene *best; /* NULL unless there is a new one */
  double overlap, fraction;
  gboolean finished;
  GError *error;
} News;

struct FrondFitting
{
  FrondEditor *editor;
  GtkWidget *canvas, *browser, *panels;
  guint64 n_fits; /* each has another seed, so that trying again is worth while */

  /* During a fit. */
  GThread *thread;
  guint timer;
  FrondShape *shape;
  FrondScene *start;
  FrondFitOptions options;
  FrondScene *goal; /* the best scene, toward which the document's maps glide */
  int ticks_left;

  GMutex mutex; /* guards the rest */
  News news;
};

/* On the search's thread */

static void
post_scene (const FrondScene *scene, double overlap, gpointer data)
{
  FrondFitting *fitting = data;
  g_mutex_lock (&fitting->mutex);
  frond_scene_free (fitting->news.best);
  fitting->news.best = frond_scene_copy (scene);
  fitting->news.overlap = overlap;
  g_mutex_unlock (&fitting->mutex);
}

static void
post_progress (const FrondProgress *progress, gpointer data)
{
  FrondFitting *fitting = data;
  g_mutex_lock (&fitting->mutex);
  fitting->news.fraction = progress->fraction;
  g_mutex_unlock (&fitting->mutex);
}

static gpointer
search (gpointer data)
{
  FrondFitting *fitting = data;
  double overlap = 0;
  GError *error = NULL;
  /* The result has been posted already. */
  frond_scene_free (frond_fit (fitting->shape, &fitting->options, &overlap, &error));
  g_mutex_lock (&fitting->mutex);
  fitting->news.error = error;
  fitting->news.finished = TRUE;
  g_mutex_unlock (&fitting->mutex);
  return NULL;
}

/* On the main thread */

static void
show_state (FrondFitting *fitting)
{
  const gboolean busy = fitting->thread != NULL;
  GAction *action = g_action_map_lookup_action (fitting->editor->actions, "fit-shape");
  g_simple_action_set_state (G_SIMPLE_ACTION (action), g_variant_new_boolean (busy));
  gtk_widget_set_sensitive (fitting->canvas, !busy);
  gtk_widget_set_sensitive (fitting->browser, !busy);
  gtk_widget_set_sensitive (fitting->panels, !busy);
}

static void
refuse (FrondFitting *fitting, const GError *error)
{
  g_autofree char *text = g_strdup_printf (_ ("Cannot fit: %s"), error->message);
  frond_editor_say (fitting->editor, GTK_MESSAGE_ERROR, text);
}

/* Takes @scene. The base frame goes around the shape, so the parallelograms are its collage. */
static void
set_goal (FrondFitting *fitting, FrondScene *scene)
{
  FrondDocument *document = fitting->editor->document;
  if (!fitting->goal)
  {
    frond_document_replace (document, scene);
    document->now.base =
        frond_box_transform (fitting->shape->box, frond_fit_from_pixels (scene, fitting->shape));
  }
  frond_scene_free (fitting->goal);
  fitting->goal = scene;
  fitting->ticks_left = GLIDE_TICKS;
}

/* A mean of contractions is one too, so every scene on the way can be drawn. */
static void
glide (FrondFitting *fitting)
{
  FrondDocument *document = fitting->editor->document;
  FrondScene *scene = frond_scene_copy (fitting->goal), *last = document->now.scene;
  const double back = 1 - 1.0 / fitting->ticks_left--;
  for (guint i = 0; i < MIN (scene->n_maps, last->n_maps); i++)
  {
    const FrondAffine to = scene->maps[i].affine, from = last->maps[i].affine;
    scene->maps[i].affine =
        (FrondAffine) { to.a + back * (from.a - to.a), to.b + back * (from.b - to.b),
                        to.c + back * (from.c - to.c), to.d + back * (from.d - to.d),
                        to.e + back * (from.e - to.e), to.f + back * (from.f - to.f) };
  }
  /* A file that was dropped meanwhile may have had more maps. */
  if (last->n_maps != scene->n_maps)
    frond_document_select (document, 0, FALSE);
  if (!scene->morph)
    scene->morph = g_steal_pointer (&last->morph);
  document->now.scene = scene;
  frond_scene_free (last);
  frond_document_commit (document, NULL);
}

static News
collect (FrondFitting *fitting)
{
  g_mutex_lock (&fitting->mutex);
  const News news = fitting->news;
  fitting->news.best = NULL;
  g_mutex_unlock (&fitting->mutex);
  if (news.best)
    set_goal (fitting, news.best);
  return news;
}

static void
finish (FrondFitting *fitting, gboolean keep)
{
  g_cancellable_cancel (fitting->options.stop);
  g_thread_join (g_steal_pointer (&fitting->thread));
  g_source_remove (fitting->timer);
  const News news = collect (fitting);
  fitting->ticks_left = 1;
  if (fitting->goal)
    glide (fitting);
  frond_document_release (fitting->editor->document, keep);
  show_state (fitting);
  gtk_widget_grab_focus (fitting->canvas);
  g_autofree char *text = g_strdup_printf (_ ("The fractal overlaps the shape by about %d%%."),
                                           (int) round (100 * news.overlap));
  frond_editor_hint (fitting->editor, keep && !news.error ? text : "");
  if (news.error)
    refuse (fitting, news.error);

  g_clear_error (&fitting->news.error);
  g_clear_object (&fitting->options.stop);
  g_clear_pointer (&fitting->shape, frond_shape_free);
  g_clear_pointer (&fitting->start, frond_scene_free);
  g_clear_pointer (&fitting->goal, frond_scene_free);
}

static gboolean
tick (gpointer data)
{
  FrondFitting *fitting = data;
  const News news = collect (fitting);
  if (fitting->ticks_left > 0)
    glide (fitting);
  g_autofree char *text =
      g_strdup_printf (_ ("Fitting… %d%% done, and the overlap is %d%%. Escape calls it off."),
                       (int) (100 * news.fraction), (int) round (100 * news.overlap));
  frond_editor_hint (fitting->editor, text);
  if (news.finished)
    finish (fitting, TRUE);
  return G_SOURCE_CONTINUE;
}

static gboolean
press_key (GtkWidget *dialog, const GdkEventKey *event, FrondFitting *fitting)
{
  if (!fitting->thread || event->keyval != GDK_KEY_Escape)
    return FALSE;
  finish (fitting, FALSE);
  return TRUE;
}

FrondFitting *
frond_fitting_new (FrondEditor *editor, GtkWidget *canvas, GtkWidget *browser, GtkWidget *panels)
{
  FrondFitting *fitting =
      g_memdup2 (&(FrondFitting) { editor, canvas, browser, panels }, sizeof *fitting);
  g_mutex_init (&fitting->mutex);
  g_signal_connect (editor->dialog, "key-press-event", G_CALLBACK (press_key), fitting);
  return fitting;
}

void
frond_fitting_free (FrondFitting *fitting)
{
  g_signal_handlers_disconnect_by_data (fitting->editor->dialog, fitting);
  g_mutex_clear (&fitting->mutex);
  g_free (fitting);
}

static void
launch (FrondFitting *fitting, guint n_maps)
{
  FrondDocument *document = fitting->editor->document;
  frond_editor_say (fitting->editor, GTK_MESSAGE_INFO, NULL);
  frond_document_seek (document, 0, FALSE);
  frond_document_hold (document);
  fitting->start = n_maps ? NULL : frond_scene_copy (document->now.scene);
  fitting->options = (FrondFitOptions) {
    .n_maps = n_maps,
    .threads = (guint) gimp_get_num_processors (),
    .seed = fitting->n_fits++,
    .start = fitting->start,
    .whole_copies = frond_editor_is_on (fitting->editor, "fit-whole"),
    .stop = g_cancellable_new (),
    .progress = post_progress,
    .improved = post_scene,
    .data = fitting,
  };
  fitting->news = (News) { 0 };
  fitting->thread = g_thread_new ("frond-fit", search, fitting);
  fitting->timer = g_timeout_add (TICK_MILLISECONDS, tick, fitting);
}

void
frond_fitting_start (FrondFitting *fitting, guint n_maps)
{
  /* Not in the middle of a drag, or of another fit. */
  if (!fitting->editor->document->held)
  {
    /* A number that is still being typed counts when its field loses the focus. */
    gtk_widget_grab_focus (fitting->canvas);
    const FrondRequest request = frond_editor_get_request (fitting->editor);
    g_autoptr (GError) error = NULL;
    fitting->shape = frond_silhouette_read (request.image, request.drawable,
                                            frond_apply_get_area (&request), &error);
    if (fitting->shape)
      launch (fitting, n_maps);
    else
      refuse (fitting, error);
  }
  show_state (fitting);
}

void
frond_fitting_stop (FrondFitting *fitting)
{
  if (fitting->thread)
    finish (fitting, TRUE);
}
