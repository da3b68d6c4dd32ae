#include "image/apply.h"

#include "image/drawing.h"
#include "image/filter.h"
#include "image/ownership.h"
#include "image/paintable.h"
#include "image/parasite.h"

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

static gboolean
is_on_own_layer (const FrondRequest *request)
{
  if (request->output.target != FROND_TARGET_CURRENT_LAYER || !request->drawable)
    return FALSE;
  return request->editing
             ? request->use != FROND_LAYER_SHARED
             : request->use == FROND_LAYER_MADE && request->output.blend == FROND_BLEND_AUTO;
}

gboolean
frond_apply_is_redrawing (const FrondRequest *request)
{
  return is_on_own_layer (request)
         && (!request->changed || request->output.overwrite
             || request->output.blend == FROND_BLEND_REPLACE);
}

/* Whether it would be redrawing, had the layer not been changed since. */
static gboolean
meets_changes (const FrondRequest *request)
{
  return is_on_own_layer (request) && !frond_apply_is_redrawing (request);
}

gboolean
frond_apply_spare_changes (FrondRequest *request)
{
  if (!meets_changes (request) || !frond_output_covers (&request->output, request->scene))
    return FALSE;
  request->output.target = FROND_TARGET_NEW_LAYER;
  return TRUE;
}

/* A mode that the user has chosen since stays, unless the blend changes too. */
gboolean
frond_apply_sets_mode (const FrondRequest *request)
{
  const int blend = request->output.blend;
  return blend != FROND_BLEND_AUTO
         && (request->output.target == FROND_TARGET_NEW_LAYER
             || (frond_apply_is_redrawing (request) && request->use == FROND_LAYER_MADE
                 && gimp_item_is_layer (GIMP_ITEM (request->drawable))
                 && blend != frond_parasite_read_blend (request->drawable)));
}

FrondPaint
frond_apply_get_paint (const FrondRequest *request)
{
  GimpDrawable *drawable = request->drawable;
  int blend = request->output.blend;
  if (request->output.target == FROND_TARGET_NEW_LAYER || !drawable)
    return (FrondPaint) { FROND_BLEND_REPLACE };
  /* Opaque copies of a layer stand in its place, or it would show between them. */
  if (blend == FROND_BLEND_AUTO && frond_scene_copies_picture (request->scene)
      && (request->output.target == FROND_TARGET_FILTER
          || frond_output_get_picture (&request->output) == drawable))
    blend = FROND_BLEND_REPLACE;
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

/* Gives @layer the mode that looks the same as painting with @blend on what lies below. */
static void
set_mode (GimpLayer *layer, int blend)
{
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

static void
store (GimpDrawable *drawable, FrondRequest request, const FrondDrawing *drawing, FrondLayerUse use)
{
  frond_drawing_pin (drawing, &request.output);
  frond_ownership_store (drawable, &request, use);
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
  if (frond_apply_sets_mode (request))
    set_mode (layer, request->output.blend);

  gimp_image_undo_group_start (image);
  gboolean done = gimp_image_insert_layer (image, layer, NULL, -1) || frond_fail_in_gimp (error);
  if (done)
    store (drawable, *request, drawing, FROND_LAYER_MADE);
  gimp_image_undo_group_end (image);
  return done ? drawable : NULL;
}

/* What the drawable holds once @painter has painted on it. */
static FrondLayerUse
find_use (const FrondRequest *request, const FrondPainter *painter)
{
  const gboolean redrawing = frond_apply_is_redrawing (request);
  gboolean alone = (!painter->found_paint || painter->paint.blend == FROND_BLEND_REPLACE
                    || frond_output_covers (&request->output, request->scene))
                   && !painter->paint.keep_alpha && gimp_selection_is_empty (request->image);
  if (redrawing && (alone || !request->changed))
    return request->use;
  return alone ? FROND_LAYER_FILLED : FROND_LAYER_SHARED;
}

static GimpDrawable *
paint_current_layer (const FrondRequest *request, FrondDrawing *drawing, GError **error)
{
  GimpDrawable *drawable = request->drawable;
  GeglRectangle area = { 0 };
  gimp_drawable_mask_intersect (drawable, &area.x, &area.y, &area.width, &area.height);
  FrondPainter painter = { drawable, area, frond_apply_get_paint (request), TRUE };
  if (!frond_drawing_paint (drawing, drawing->scene, &painter, error))
  {
    gimp_drawable_free_shadow (drawable);
    return NULL;
  }

  /* GIMP applies the selection as it merges. */
  gimp_image_undo_group_start (request->image);
  gboolean done = gimp_drawable_merge_shadow (drawable, TRUE) || frond_fail_in_gimp (error);
  if (done && frond_apply_sets_mode (request))
    set_mode (GIMP_LAYER (drawable), request->output.blend);
  if (done)
    store (drawable, *request, drawing, find_use (request, &painter));
  gimp_image_undo_group_end (request->image);
  gimp_drawable_update (drawable, area.x, area.y, area.width, area.height);
  return done ? drawable : NULL;
}

/* Keeps what has been painted on Frond's layer, and says how. */
static gboolean
keep_changes (FrondRequest *request, GPtrArray *notes, GError **error)
{
  if (!meets_changes (request))
    return TRUE;
  if (!frond_apply_spare_changes (request))
    frond_warn (notes, _ ("the layer has been changed since Frond drew it, so the picture is "
                          "painted over it; the blend \"replace\" erases it instead"));
  else if (gimp_item_is_layer (GIMP_ITEM (request->drawable)))
    frond_warn (notes, _ ("the layer has been changed since Frond drew it, so the picture is on a "
                          "new layer; the blend \"replace\" erases the old one instead"));
  else
    return frond_paintable_refuse (request->drawable,
                                   _ ("\"%s\" has been changed since Frond drew on it, and the "
                                      "picture would hide that; the blend \"replace\" allows it"),
                                   error);
  return frond_paintable_check (request, error);
}

GimpDrawable *
frond_apply (const FrondRequest *asked, const FrondMonitor *monitor, FrondOutcome *outcome,
             GPtrArray *notes, GError **error)
{
  FrondRequest request = *asked;
  if (!frond_paintable_check (&request, error) || !keep_changes (&request, notes, error))
    return NULL;
  if (request.output.target == FROND_TARGET_FILTER)
  {
    if (!frond_filter_write (&request, notes, error))
      return NULL;
    *outcome = (FrondOutcome) { g_strdup ("filter"), frond_filter_get_quality (&request) };
    return request.drawable;
  }
  g_auto (FrondDrawing) drawing = { 0 };
  if (!frond_drawing_init (&drawing, &request, frond_apply_get_area (&request), error))
    return NULL;
  frond_drawing_show_progress (&drawing, _ ("Rendering the fractal"), 1, monitor);
  GimpDrawable *drawable = request.output.target == FROND_TARGET_NEW_LAYER
                               ? paint_new_layer (&request, &drawing, error)
                               : paint_current_layer (&request, &drawing, error);
  *outcome = frond_drawing_report (&drawing, notes);
  gimp_progress_update (1);
  return drawable;
}
