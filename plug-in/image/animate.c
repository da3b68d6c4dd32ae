#include "image/animate.h"

#include "image/apply.h"
#include "image/drawing.h"
#include "image/paintable.h"
#include "render/film.h"

static gboolean
make_layers (const FrondRequest *request, FrondDrawing *drawing, GimpImage *image, guint first,
             guint last, GPtrArray *layers, GError **error)
{
  const FrondOutput *output = &request->output;
  g_autoptr (FrondFilm) film = frond_film_new (
      drawing->scene, (double) drawing->options.width / drawing->options.height, error);
  for (guint number = first; film && number <= last; number++)
  {
    double time = frond_film_get_time (film, number - 1, output->n_frames), density = 0;
    g_autoptr (FrondScene) still = frond_film_get_scene (film, time, output->n_frames, &density);
    /* A GIF has no partial transparency, so frames are opaque unless asked. */
    drawing->options.background = frond_output_get_background (output, still, FROND_OPACITY_ALWAYS);
    drawing->options.density = density;
    drawing->options.steady = TRUE;
    g_autofree char *title = g_strdup_printf (_ ("Frame %u"), number);
    g_autofree char *name = g_strdup_printf ("%s (%ums) (replace)", title, output->delay);
    GimpLayer *layer = frond_drawing_make_layer (drawing, still, image, name, error);
    if (!layer)
    {
      g_prefix_error (error, _ ("frame %u: "), number);
      return FALSE;
    }
    g_ptr_array_add (layers, layer);
    /* Frames of different qualities would flicker. */
    if (drawing->options.time > 0)
      drawing->options.quality = frond_renderer_get_report (drawing->renderer).quality;
    drawing->options.time = 0;
  }
  return film != NULL;
}

GimpImage *
frond_animate (const FrondRequest *request, guint first, guint last, const FrondMonitor *monitor,
               FrondOutcome *outcome, GPtrArray *notes, GError **error)
{
  FrondRequest on_new_layers = *request;
  on_new_layers.output.target = FROND_TARGET_NEW_LAYER;
  if (first > last || last > request->output.n_frames)
  {
    frond_fail (error, FROND_ERROR_INVALID, _ ("frames %u to %u are not a part of the %u frames"),
                first, last, request->output.n_frames);
    return NULL;
  }
  GeglRectangle area = frond_apply_get_area (&on_new_layers);
  g_auto (FrondDrawing) drawing = { 0 };
  if ((!request->new_image && !frond_paintable_check (&on_new_layers, error))
      || !frond_drawing_init (&drawing, request, area, error))
    return NULL;

  frond_drawing_show_progress (&drawing, _ ("Rendering the animation"), last + 1 - first, monitor);
  GimpImage *image =
      request->new_image ? gimp_image_new (area.width, area.height, GIMP_RGB) : request->image;
  g_autoptr (GPtrArray) layers = g_ptr_array_new ();
  gboolean done = make_layers (request, &drawing, image, first, last, layers, error);
  gimp_image_undo_group_start (image);
  for (guint i = 0; i < layers->len; i++)
    if (done)
      done =
          gimp_image_insert_layer (image, layers->pdata[i], NULL, 0) || frond_fail_in_gimp (error);
    else
      gimp_item_delete (layers->pdata[i]);
  gimp_image_undo_group_end (image);
  if (!done && request->new_image)
    gimp_image_delete (image);
  *outcome = frond_drawing_report (&drawing, notes);
  return done ? image : NULL;
}
