#include "dialog/canvas/target.h"

#include "gegl/buffer.h"
#include "image/apply.h"
#include "image/filter-stack.h"
#include "image/filter.h"

#define LARGEST_BACKDROP 2048
#define LINEAR "RaGaBaA float"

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

/* In @copy, hides what lies above the counterpart of @item, and returns that counterpart. */
static GimpItem *
hide_above (GimpImage *copy, GimpItem *item)
{
  GimpItem *parent = gimp_item_get_parent (item);
  g_autofree GimpItem **siblings = parent ? gimp_item_get_children (hide_above (copy, parent))
                                          : (GimpItem **) gimp_image_get_layers (copy);
  int position = gimp_image_get_item_position (gimp_item_get_image (item), item);
  for (int i = 0; i < position; i++)
    gimp_item_set_visible (siblings[i], FALSE);
  return siblings[position];
}

/* The image as it looks under @layer, or with @inclusive up to and with it. @layer may be NULL. */
static FrondImage *
read_beneath (GimpImage *image, GimpDrawable *layer, gboolean inclusive, GeglRectangle area)
{
  GimpImage *copy = gimp_image_duplicate (image);
  if (!copy)
    return NULL;
  gimp_image_undo_disable (copy);
  if (layer && !gimp_layer_is_floating_sel (GIMP_LAYER (layer)))
  {
    GimpItem *counterpart = hide_above (copy, GIMP_ITEM (layer));
    if (!inclusive)
      gimp_item_set_visible (counterpart, FALSE);
  }
  GimpLayer *visible = gimp_layer_new_from_visible (copy, copy, "");
  FrondImage *pixels = NULL;
  if (visible)
  {
    pixels = frond_pixels_read (GIMP_DRAWABLE (visible), area, LARGEST_BACKDROP, LINEAR, NULL);
    gimp_item_delete (GIMP_ITEM (visible));
  }
  gimp_image_delete (copy);
  return pixels;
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
  FrondImage *mask = buffer ? frond_buffer_read (buffer, area, LARGEST_BACKDROP, "RGBA float", NULL)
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
                           LARGEST_BACKDROP, LINEAR, NULL);
  if (!own || (on_layer && gimp_drawable_has_alpha (own)))
    view->backdrop.beneath =
        read_beneath (request->image, on_layer ? selected : NULL, !own, view->area);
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
