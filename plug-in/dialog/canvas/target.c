#include "dialog/canvas/target.h"

#include "dialog/canvas/stack.h"
#include "gegl/buffer.h"
#include "image/apply.h"
#include "image/filter-stack.h"
#include "image/filter.h"

struct FrondTargets
{
  FrondTargetView views[FROND_TARGET_FILTER + 1];
  FrondOutput output; /* that the last answer was for */
  gboolean answered;
};

FrondTargets *
frond_targets_new (void)
{
  return g_new0 (FrondTargets, 1);
}

void
frond_targets_free (FrondTargets *targets)
{
  for (gsize i = 0; i < G_N_ELEMENTS (targets->views); i++)
    frond_backdrop_clear (&targets->views[i].backdrop);
  g_free (targets);
}

/* How much of the picture shows at each place, or NULL for all of it. */
static FrondImage *
read_selection (const FrondRequest *request, GeglRectangle area)
{
  GimpDrawableFilter *filter = request->output.target == FROND_TARGET_FILTER && request->drawable
                                   ? frond_filter_find (request->drawable)
                                   : NULL;
  g_autoptr (GeglBuffer) buffer = NULL;
  if (filter)
    frond_filter_stack_read_mask (request->drawable, filter, &buffer);
  else if (!gimp_selection_is_empty (request->image))
    buffer = gimp_drawable_get_buffer (GIMP_DRAWABLE (gimp_image_get_selection (request->image)));
  const float opacity = filter ? (float) gimp_drawable_filter_get_opacity (filter) : 1;
  if (!buffer && opacity == 1)
    return NULL;
  FrondImage *mask =
      buffer ? frond_buffer_read (buffer, area, FROND_LARGEST_BACKDROP, "RGBA float", NULL)
             : frond_image_new (1, 1, NULL);
  for (gsize i = 0; mask && i < frond_image_count (mask); i++)
    mask->pixels[i] = (FrondPixel) { 1, 1, 1, 1 } * opacity * (buffer ? mask->pixels[i][0] : 1);
  return mask;
}

static void
read_pixels (FrondTargetView *view, const FrondRequest *request, GimpDrawable *own)
{
  GimpDrawable *selected = request->drawable;
  gboolean on_layer = selected && gimp_item_is_layer (GIMP_ITEM (selected));
  view->area = frond_apply_get_area (request);
  view->backdrop.selection = read_selection (request, view->area);
  if (own)
    view->backdrop.layer =
        frond_pixels_read (own, (GeglRectangle) { 0, 0, view->area.width, view->area.height },
                           FROND_LARGEST_BACKDROP, FROND_BACKDROP_FORMAT, NULL);
  if (!own || (on_layer && gimp_drawable_has_alpha (own)))
    view->backdrop.beneath =
        frond_stack_read_beneath (request->image, on_layer ? selected : NULL, !own, view->area);
  if (on_layer)
    frond_stack_read_above (GIMP_LAYER (selected), view->area, &view->backdrop);
}

static FrondBlend
find_mode (const FrondRequest *request, GimpLayer *layer)
{
  int blend = request->output.blend;
  if (frond_apply_sets_mode (request))
    return blend == FROND_BLEND_REPLACE ? FROND_BLEND_OVER : blend;
  GimpLayerMode mode = layer ? gimp_layer_get_mode (layer) : GIMP_LAYER_MODE_NORMAL;
  return mode == GIMP_LAYER_MODE_ADDITION ? FROND_BLEND_ADD
         : mode == GIMP_LAYER_MODE_SCREEN ? FROND_BLEND_SCREEN
                                          : FROND_BLEND_OVER;
}

const FrondTargetView *
frond_targets_get (FrondTargets *targets, const FrondRequest *request)
{
  FrondTargetView *view = &targets->views[request->output.target];
  if (targets->answered && frond_output_equal (&targets->output, &request->output))
    return view;
  targets->output = request->output;
  targets->answered = TRUE;

  GimpDrawable *own = request->output.target != FROND_TARGET_NEW_LAYER ? request->drawable : NULL;
  GimpLayer *layer = own && gimp_item_is_layer (GIMP_ITEM (own)) ? GIMP_LAYER (own) : NULL;
  if (view->area.width == 0)
    read_pixels (view, request, own);
  view->compositing = (FrondCompositing) {
    .paint = frond_apply_get_paint (request),
    .mode = find_mode (request, layer),
    .opacity = layer ? (float) gimp_layer_get_opacity (layer) / 100 : 1,
    .has_alpha = !own || gimp_drawable_has_alpha (own),
    .gray =
        own ? gimp_drawable_is_gray (own) : gimp_image_get_base_type (request->image) == GIMP_GRAY,
  };
  return view;
}
