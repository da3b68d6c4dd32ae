#include "apply.h"

#include "drawing.h"
#include "filter.h"
#include "parasite.h"

/* The share of the progress bar that rendering gets; moving pixels to GIMP has the rest. */
#define RENDER_SHARE 0.85

static gboolean
refuse (GimpDrawable *drawable, const char *format, GError **error)
{
  g_autofree char *name = gimp_item_get_name (GIMP_ITEM (drawable));
  g_autofree char *shown = frond_printable (name);
  return frond_fail (error, FROND_ERROR_INVALID, format, shown);
}

static gboolean
is_locked (GimpItem *item)
{
  for (; item; item = gimp_item_get_parent (item))
    if (gimp_item_get_lock_content (item))
      return TRUE;
  return FALSE;
}

gboolean
frond_apply_check (const FrondRequest *request, GError **error)
{
  if (gimp_image_get_base_type (request->image) == GIMP_INDEXED)
    return frond_fail (error, FROND_ERROR_UNSUPPORTED,
                       _ ("the image is indexed; convert it to RGB or grayscale first"));
  if (request->output.target == FROND_TARGET_NEW_LAYER)
    return !gimp_image_get_floating_sel (request->image)
           || frond_fail (error, FROND_ERROR_INVALID,
                          _ ("a layer cannot be added until the floating selection is anchored"));

  GimpDrawable *drawable = request->drawable;
  if (request->output.target == FROND_TARGET_FILTER && !frond_filter_check (drawable, error))
    return FALSE;
  if (!drawable)
    return frond_fail (error, FROND_ERROR_INVALID,
                       _ ("select exactly one drawable, or render to a new layer"));
  GimpItem *item = GIMP_ITEM (drawable);
  if (gimp_item_is_group (item))
    return refuse (drawable, _ ("\"%s\" is a layer group; render to a new layer instead"), error);
  if (is_locked (item)
      || (gimp_item_is_layer_mask (item)
          && is_locked (GIMP_ITEM (gimp_layer_from_mask (GIMP_LAYER_MASK (item))))))
    return refuse (drawable, _ ("the pixels of \"%s\" are locked"), error);
  return TRUE;
}

GeglRectangle
frond_apply_get_area (const FrondRequest *request)
{
  if (request->output.target == FROND_TARGET_NEW_LAYER || !request->drawable)
    return (GeglRectangle) { 0, 0, gimp_image_get_width (request->image),
                             gimp_image_get_height (request->image) };
  GeglRectangle area = { 0, 0, gimp_drawable_get_width (request->drawable),
                         gimp_drawable_get_height (request->drawable) };
  gimp_drawable_get_offsets (request->drawable, &area.x, &area.y);
  return area;
}

gboolean
frond_apply_is_redrawing (const FrondRequest *request)
{
  if (request->output.target != FROND_TARGET_CURRENT_LAYER || !request->drawable)
    return FALSE;
  FrondLayerUse use = frond_parasite_read_use (request->drawable);
  return request->editing ? use != FROND_LAYER_SHARED
                          : use == FROND_LAYER_MADE && request->output.blend == FROND_BLEND_AUTO;
}

FrondPaint
frond_apply_get_paint (const FrondRequest *request)
{
  GimpDrawable *drawable = request->drawable;
  int blend = request->output.blend;
  if (request->output.target == FROND_TARGET_NEW_LAYER || !drawable)
    return (FrondPaint) { FROND_BLEND_REPLACE };
  return (FrondPaint) {
    .blend = frond_apply_is_redrawing (request) ? FROND_BLEND_REPLACE
             : blend == FROND_BLEND_AUTO        ? FROND_BLEND_OVER
                                                : blend,
    .keep_alpha = request->output.target != FROND_TARGET_FILTER
                  && gimp_item_is_layer (GIMP_ITEM (drawable)) && gimp_drawable_has_alpha (drawable)
                  && gimp_layer_get_lock_alpha (GIMP_LAYER (drawable)),
    .matte = frond_pixel_from_srgb (request->output.background_color),
  };
}

static void
show_progress (double fraction, gpointer unused)
{
  gimp_progress_update (RENDER_SHARE * fraction);
}

/* Gives @layer the mode that looks the same as painting with @blend on what lies below. */
static void
set_mode (GimpLayer *layer, int blend)
{
  if (blend == FROND_BLEND_AUTO)
    return;
  gboolean lightens = blend == FROND_BLEND_ADD || blend == FROND_BLEND_SCREEN;
  gimp_layer_set_mode (layer, !lightens                  ? GIMP_LAYER_MODE_NORMAL
                              : blend == FROND_BLEND_ADD ? GIMP_LAYER_MODE_ADDITION
                                                         : GIMP_LAYER_MODE_SCREEN);
  if (lightens)
  {
    gimp_layer_set_blend_space (layer, GIMP_LAYER_COLOR_SPACE_RGB_LINEAR);
    gimp_layer_set_composite_mode (layer, GIMP_LAYER_COMPOSITE_UNION);
  }
}

static GimpDrawable *
paint_new_layer (const FrondRequest *request, FrondDrawing *drawing, GError **error)
{
  GimpImage *image = request->image;
  g_autofree char *name = frond_printable (*request->scene->name ? request->scene->name : "Frond");
  GimpLayer *layer = frond_drawing_make_layer (drawing, drawing->scene, image, name, error);
  if (!layer)
    return NULL;
  GimpDrawable *drawable = GIMP_DRAWABLE (layer);
  set_mode (layer, request->output.blend);

  gimp_image_undo_group_start (image);
  gboolean done = gimp_image_insert_layer (image, layer, NULL, -1) || frond_fail_in_gimp (error);
  if (done)
    frond_parasite_write (drawable, request, FROND_LAYER_MADE);
  gimp_image_undo_group_end (image);
  return done ? drawable : NULL;
}

static GimpDrawable *
paint_current_layer (const FrondRequest *request, FrondDrawing *drawing, GError **error)
{
  GimpDrawable *drawable = request->drawable;
  GeglRectangle area;
  if (!gimp_drawable_mask_intersect (drawable, &area.x, &area.y, &area.width, &area.height))
    return drawable;

  int blend = request->output.blend;
  gboolean redrawing = frond_apply_is_redrawing (request);
  gboolean is_layer = gimp_item_is_layer (GIMP_ITEM (drawable));
  FrondPaint paint = frond_apply_get_paint (request);
  FrondPainter painter = { drawable, area, paint, TRUE };
  if (!frond_renderer_stream (drawing->renderer, drawing->scene, &drawing->options,
                              frond_pixels_paint, &painter, NULL, error))
  {
    gimp_drawable_free_shadow (drawable);
    return NULL;
  }

  gboolean alone = (!painter.found_paint || paint.blend == FROND_BLEND_REPLACE) && !paint.keep_alpha
                   && gimp_selection_is_empty (request->image);
  FrondLayerUse use = redrawing ? frond_parasite_read_use (drawable)
                      : alone   ? FROND_LAYER_FILLED
                                : FROND_LAYER_SHARED;

  /* GIMP applies the selection as it merges. */
  gimp_image_undo_group_start (request->image);
  gboolean done = gimp_drawable_merge_shadow (drawable, TRUE) || frond_fail_in_gimp (error);
  if (done && use == FROND_LAYER_MADE && is_layer)
    set_mode (GIMP_LAYER (drawable), blend);
  if (done)
    frond_parasite_write (drawable, request, use);
  gimp_image_undo_group_end (request->image);
  gimp_drawable_update (drawable, area.x, area.y, area.width, area.height);
  return done ? drawable : NULL;
}

GimpDrawable *
frond_apply (const FrondRequest *request, char **report, GPtrArray *notes, GError **error)
{
  if (!frond_apply_check (request, error))
    return NULL;
  if (request->output.target == FROND_TARGET_FILTER)
  {
    *report = g_strdup ("filter");
    return frond_filter_write (request, notes, error) ? request->drawable : NULL;
  }
  gimp_progress_init (_ ("Rendering the fractal"));
  g_auto (FrondDrawing) drawing = { 0 };
  if (!frond_drawing_init (&drawing, request, frond_apply_get_area (request), error))
    return NULL;
  drawing.options.progress = show_progress;
  GimpDrawable *drawable = request->output.target == FROND_TARGET_NEW_LAYER
                               ? paint_new_layer (request, &drawing, error)
                               : paint_current_layer (request, &drawing, error);
  *report = frond_drawing_report (&drawing, notes);
  gimp_progress_update (1);
  return drawable;
}
