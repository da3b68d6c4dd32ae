#include "image/paintable.h"

#include <gmodule.h>

#include "image/filter.h"

gboolean
frond_paintable_refuse (GimpDrawable *drawable, const char *format, GError **error)
{
  g_autofree char *name = gimp_item_get_name (GIMP_ITEM (drawable));
  g_autofree char *shown = frond_printable (name ? name : "");
  return frond_fail (error, FROND_ERROR_INVALID, format, shown);
}

static gboolean
is_attached (GimpItem *item)
{
  GimpImage *image = item ? gimp_item_get_image (item) : NULL;
  if (!image || gimp_item_is_selection (item))
    return image != NULL;
  if (gimp_item_is_layer_mask (item))
    return is_attached (GIMP_ITEM (gimp_layer_from_mask (GIMP_LAYER_MASK (item))));
  GimpItem *parent = gimp_item_get_parent (item);
  if (parent)
    return is_attached (parent);
  g_autofree GimpItem **items = gimp_item_is_layer (item)
                                    ? (GimpItem **) gimp_image_get_layers (image)
                                    : (GimpItem **) gimp_image_get_channels (image);
  for (GimpItem **other = items; other && *other; other++)
    if (*other == item)
      return TRUE;
  return FALSE;
}

gboolean
frond_paintable_is_attached (GimpDrawable *drawable)
{
  return is_attached (GIMP_ITEM (drawable));
}

/* Asks a question that came with GIMP 3.2, whose libgimp a build for 3.0 also runs on. */
static gboolean
ask_newer_libgimp (const char *function, GimpDrawable *drawable)
{
  gboolean (*ask) (gpointer item) = NULL;
  GModule *self = g_module_open (NULL, 0);
  gboolean answer = self && g_module_symbol (self, function, (gpointer *) &ask) && ask (drawable);
  if (self)
    g_module_close (self);
  return answer;
}

gboolean
frond_paintable_is_generated (GimpDrawable *drawable, GError **error)
{
  const char *format = NULL;
  if (gimp_item_is_text_layer (GIMP_ITEM (drawable)))
    format = _ ("\"%s\" is a text layer, and painting would turn it into pixels; use a new layer "
                "or a live filter");
  else if (ask_newer_libgimp ("gimp_item_is_vector_layer", drawable))
    format = _ ("\"%s\" is a vector layer, and painting would turn it into pixels; use a new layer "
                "or a live filter");
  else if (ask_newer_libgimp ("gimp_item_is_link_layer", drawable))
    format = _ ("\"%s\" is a link layer, and painting would turn it into pixels; use a new layer "
                "or a live filter");
  if (!format || ask_newer_libgimp ("gimp_rasterizable_is_rasterized", drawable))
    return FALSE;
  frond_paintable_refuse (drawable, format, error);
  return TRUE;
}

static gboolean
is_locked (GimpItem *item)
{
  if (gimp_item_is_layer_mask (item)
      && is_locked (GIMP_ITEM (gimp_layer_from_mask (GIMP_LAYER_MASK (item)))))
    return TRUE;
  for (; item; item = gimp_item_get_parent (item))
    if (gimp_item_get_lock_content (item))
      return TRUE;
  return FALSE;
}

static gboolean
meets_selection (GimpDrawable *drawable)
{
  GeglRectangle part;
  return gimp_drawable_mask_intersect (drawable, &part.x, &part.y, &part.width, &part.height);
}

gboolean
frond_paintable_check (const FrondRequest *request, GError **error)
{
  if (gimp_image_get_base_type (request->image) == GIMP_INDEXED)
    return frond_fail (error, FROND_ERROR_UNSUPPORTED,
                       _ ("the image is indexed; convert it to RGB or grayscale first"));
  if (request->output.target == FROND_TARGET_NEW_LAYER)
    return !gimp_image_get_floating_sel (request->image)
           || frond_fail (error, FROND_ERROR_INVALID,
                          _ ("a layer cannot be added until the floating selection is anchored"));

  GimpDrawable *drawable = request->drawable;
  const gboolean as_filter = request->output.target == FROND_TARGET_FILTER;
  if (as_filter && !frond_filter_check (drawable, error))
    return FALSE;
  if (as_filter && request->output.time > 0)
    return frond_fail (error, FROND_ERROR_INVALID,
                       _ ("a live filter cannot be drawn for a time; give it a quality instead"));
  if (!drawable)
    return frond_fail (error, FROND_ERROR_INVALID,
                       _ ("select exactly one drawable, or render to a new layer"));
  if (!frond_paintable_is_attached (drawable))
    return frond_paintable_refuse (
        drawable, _ ("\"%s\" is not in an image; insert it into one first"), error);
  if (!as_filter && gimp_item_is_group (GIMP_ITEM (drawable)))
    return frond_paintable_refuse (
        drawable, _ ("\"%s\" is a layer group; use a new layer or a live filter"), error);
  if (!as_filter && frond_paintable_is_generated (drawable, error))
    return FALSE;
  if (is_locked (GIMP_ITEM (drawable)))
    return frond_paintable_refuse (drawable, _ ("the pixels of \"%s\" are locked"), error);
  /* A filter keeps the selection that it was added with. */
  return (as_filter && frond_filter_find (drawable)) || meets_selection (drawable)
         || frond_paintable_refuse (
             drawable, _ ("\"%s\" lies outside the selection, so nothing would be drawn"), error);
}
