#include "dialog/widgets/histogram.h"

#include "search/meter.h"

#define REST_MILLISECONDS 120 /* so that it takes no time from the drafts of a drag */

struct FrondHistogram
{
  FrondEditor *editor;
  GtkWidget *widget;
  FrondLevels levels;
  guint timer;

  /* While there is a thread, these are its own. */
  GThread *thread;
  GCancellable *cancellable;
  FrondMeter *meter;
  FrondScene *scene;
  FrondSubject subject;
  FrondLevels measured;
};

static gboolean start (gpointer data);

static void
plan (GtkWidget *widget, FrondEditor *editor)
{
  FrondHistogram *self = g_object_get_data (G_OBJECT (widget), "histogram");
  g_clear_handle_id (&self->timer, g_source_remove);
  if (gtk_widget_get_mapped (widget))
    self->timer = g_timeout_add (REST_MILLISECONDS, start, self);
}

static gboolean
finish (gpointer data)
{
  FrondHistogram *self = data;
  g_thread_join (g_steal_pointer (&self->thread));
  self->levels = self->measured;
  gtk_widget_queue_draw (self->widget);
  plan (self->widget, self->editor);
  return G_SOURCE_REMOVE;
}

/* A scene that cannot be drawn has an empty histogram. The canvas says why. */
static gpointer
measure (gpointer data)
{
  FrondHistogram *self = data;
  frond_meter_read_levels (self->meter, self->subject, &self->measured, self->cancellable, NULL);
  g_idle_add (finish, self);
  return NULL;
}

static gboolean
is_up_to_date (const FrondHistogram *self, FrondSubject subject)
{
  if (!self->scene)
    return FALSE;
  FrondScene uncurved = *subject.scene;
  uncurved.tone.curves = self->scene->tone.curves;
  return frond_scene_equal (&uncurved, self->scene) && subject.aspect == self->subject.aspect
         && subject.input == self->subject.input;
}

static gboolean
start (gpointer data)
{
  FrondHistogram *self = data;
  const FrondDocument *document = self->editor->document;
  self->timer = 0;
  if (self->thread || !gtk_widget_get_mapped (self->widget))
    return G_SOURCE_REMOVE;
  const FrondSubject subject = { document->now.scene, document->aspect,
                                 frond_editor_get_input (self->editor) };
  if (is_up_to_date (self, subject))
    return G_SOURCE_REMOVE;
  if (!self->meter)
    self->meter = frond_meter_new ();
  frond_scene_free (self->scene);
  self->subject = subject;
  self->subject.scene = self->scene = frond_scene_copy (subject.scene);
  self->thread = g_thread_new ("frond-histogram", measure, self);
  return G_SOURCE_REMOVE;
}

static void
end (GtkWidget *widget, FrondHistogram *self)
{
  g_signal_handlers_disconnect_by_data (widget, self);
  g_clear_handle_id (&self->timer, g_source_remove);
  g_cancellable_cancel (self->cancellable);
  if (self->thread)
  {
    g_thread_join (self->thread);
    g_idle_remove_by_data (self);
  }
  g_object_unref (self->cancellable);
  g_clear_pointer (&self->meter, frond_meter_free);
  frond_scene_free (self->scene);
}

FrondHistogram *
frond_histogram_new (FrondEditor *editor, GtkWidget *widget)
{
  FrondHistogram *self = g_memdup2 (
      &(FrondHistogram) { editor, widget, .cancellable = g_cancellable_new () }, sizeof *self);
  g_object_set_data_full (G_OBJECT (widget), "histogram", self, g_free);
  g_signal_connect_after (widget, "map", G_CALLBACK (plan), editor);
  frond_editor_watch (editor, widget, plan);
  g_signal_connect (widget, "destroy", G_CALLBACK (end), self);
  return self;
}

void
frond_histogram_trace (const FrondHistogram *histogram, cairo_t *cr, int channel)
{
  double heights[FROND_HISTOGRAM_BINS] = { 0 }, tallest = 1;
  for (int bin = 0; bin < FROND_HISTOGRAM_BINS; bin++)
  {
    for (int c = 0; c < 3; c++)
      heights[bin] += channel < 0 || channel == c ? histogram->levels.counts[c][bin] : 0;
    /* Most of a fractal is faint, and would dwarf the rest on an even scale. */
    heights[bin] = sqrt (heights[bin]);
    tallest = MAX (tallest, heights[bin]);
  }
  cairo_move_to (cr, 0, 0);
  for (int bin = 0; bin < FROND_HISTOGRAM_BINS; bin++)
    for (int edge = 0; edge < 2; edge++)
      cairo_line_to (cr, (double) (bin + edge) / FROND_HISTOGRAM_BINS, heights[bin] / tallest);
  cairo_line_to (cr, 1, 0);
}
