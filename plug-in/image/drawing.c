#include "image/drawing.h"

/* The share of the progress bar that rendering gets; moving pixels to GIMP has the rest. */
#define RENDER_SHARE 0.85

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
  GimpDrawable *source = frond_output_get_picture (&request->output);
  if (!source || scene->condensation.source != FROND_SOURCE_INPUT)
    return TRUE;
  drawing->options.input = drawing->input = frond_pixels_read_picture (source, error);
  return drawing->input != NULL;
}

void
frond_drawing_clear (FrondDrawing *drawing)
{
  frond_renderer_free (drawing->renderer);
  frond_scene_free (drawing->scene);
  frond_image_free (drawing->input);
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
  if (frond_renderer_stream (drawing->renderer, scene, options, frond_pixels_paint, &painter, NULL,
                             error))
    return layer;
  gimp_item_delete (GIMP_ITEM (layer));
  return NULL;
}

void
frond_drawing_show_progress (const FrondProgress *progress, gpointer unused)
{
  gimp_progress_update (RENDER_SHARE * progress->fraction);
}

char *
frond_drawing_report (const FrondDrawing *drawing, GPtrArray *notes)
{
  FrondReport how = frond_renderer_get_report (drawing->renderer);
  if (*how.note)
    frond_warn (notes, "%s", how.note);
  return g_strdup_printf ("%s, %s (%s)", frond_engine_choices[how.engine].name,
                          frond_backend_choices[how.backend].name, how.device);
}
