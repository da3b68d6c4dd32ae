#include "image/drawing.h"

#include "engines/source.h"

gboolean
frond_fail_in_gimp (GError **error)
{
  return frond_fail (error, FROND_ERROR_INVALID, "%s", gimp_pdb_get_last_error (gimp_get_pdb ()));
}

gboolean
frond_drawing_init (FrondDrawing *drawing, const FrondRequest *request, GeglRectangle area,
                    GError **error)
{
  FrondScene *scene = frond_output_resolve_scene (&request->output, request->scene);
  *drawing = (FrondDrawing) { frond_renderer_new (), scene,
                              frond_output_get_options (&request->output, scene) };
  drawing->options.threads = (guint) gimp_get_num_processors ();
  drawing->options.width = area.width;
  drawing->options.height = area.height;
  drawing->options.time = request->output.time;
  /* With a time, the scene's own quality is no limit. */
  if (request->output.time > 0)
    drawing->options.quality = request->output.quality;
  GimpDrawable *source = frond_output_get_picture (&request->output);
  if (!source || !frond_scene_needs_picture (scene))
    return TRUE;
  const int limit = frond_source_get_limit (&scene->condensation, 0x1p20 * request->output.memory);
  drawing->options.input = drawing->input = frond_pixels_read_picture (source, limit, error);
  return drawing->input != NULL;
}

void
frond_drawing_clear (FrondDrawing *drawing)
{
  frond_renderer_free (drawing->renderer);
  frond_scene_free (drawing->scene);
  frond_image_free (drawing->input);
}

void
frond_drawing_show_progress (FrondDrawing *drawing, const char *title, guint n_pictures,
                             const FrondMonitor *monitor)
{
  drawing->bar = frond_progress_bar_start (title, n_pictures, monitor);
  drawing->options.progress = frond_progress_bar_update;
  drawing->options.progress_data = &drawing->bar;
  drawing->options.stop = monitor ? monitor->stop : NULL;
}

gboolean
frond_drawing_paint (FrondDrawing *drawing, const FrondScene *scene, FrondPainter *painter,
                     GError **error)
{
  const FrondMonitor *monitor = drawing->bar.monitor;
  const gboolean done =
      monitor ? frond_monitor_stream (monitor, drawing->renderer, scene, &drawing->options,
                                      frond_pixels_paint, painter, error)
              : frond_renderer_stream (drawing->renderer, scene, &drawing->options,
                                       frond_pixels_paint, painter, NULL, error);
  drawing->bar.part++;
  return done;
}

GimpLayer *
frond_drawing_make_layer (FrondDrawing *drawing, const FrondScene *scene, GimpImage *image,
                          const char *name, GError **error)
{
  const FrondRenderOptions *options = &drawing->options;
  GimpLayer *layer = gimp_layer_new (
      image, name, options->width, options->height,
      gimp_image_get_base_type (image) == GIMP_GRAY ? GIMP_GRAYA_IMAGE : GIMP_RGBA_IMAGE, 100,
      GIMP_LAYER_MODE_NORMAL);
  if (!layer)
  {
    frond_fail_in_gimp (error);
    return NULL;
  }
  FrondPainter painter = { GIMP_DRAWABLE (layer),
                           { 0, 0, options->width, options->height },
                           { FROND_BLEND_REPLACE },
                           .selection = gimp_selection_is_empty (image) ? NULL : image };
  if (frond_drawing_paint (drawing, scene, &painter, error))
    return layer;
  gimp_item_delete (GIMP_ITEM (layer));
  return NULL;
}

FrondOutcome
frond_drawing_report (const FrondDrawing *drawing, GPtrArray *notes)
{
  FrondReport how = frond_renderer_get_report (drawing->renderer);
  if (*how.note)
    frond_warn (notes, "%s", how.note);
  return (FrondOutcome) { g_strdup_printf ("%s, %s (%s)", frond_engine_choices[how.engine].name,
                                           frond_backend_choices[how.backend].name, how.device),
                          how.quality };
}

void
frond_drawing_pin (const FrondDrawing *drawing, FrondOutput *output)
{
  const FrondReport how = frond_renderer_get_report (drawing->renderer);
  const gboolean stopped = g_cancellable_is_cancelled (drawing->options.stop);
  if (stopped || output->time > 0)
    output->quality = how.quality;
  /* The engine was chosen for the higher quality, and `auto` might take another for this one. */
  if (stopped && how.engine == FROND_ENGINE_CHAOS)
    output->engine = how.engine;
  output->time = 0;
}
