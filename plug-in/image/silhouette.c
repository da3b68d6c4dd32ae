#include "image/silhouette.h"

#include "image/pixels.h"

#define LARGEST_PICTURE 2048

/* @drawable's place in its image. */
static GeglRectangle
get_bounds (GimpDrawable *drawable)
{
  GeglRectangle bounds = { 0, 0, gimp_drawable_get_width (drawable),
                           gimp_drawable_get_height (drawable) };
  gimp_drawable_get_offsets (drawable, &bounds.x, &bounds.y);
  return bounds;
}

static FrondImage *
read_whole (GimpDrawable *drawable, const char *format, GError **error)
{
  const GeglRectangle bounds = get_bounds (drawable);
  return frond_pixels_read (drawable, (GeglRectangle) { 0, 0, bounds.width, bounds.height },
                            LARGEST_PICTURE, format, error);
}

static gboolean
is_all_selected (const FrondImage *mask)
{
  for (gsize i = 0; i < frond_image_count (mask); i++)
    if (mask->pixels[i][0] < 0.5F)
      return FALSE;
  return TRUE;
}

/* Takes @shape, which was read from @drawable, and may be NULL. */
static FrondShape *
place (FrondShape *shape, GimpDrawable *drawable, GeglRectangle page)
{
  if (!shape)
    return NULL;
  const GeglRectangle own = get_bounds (drawable);
  const double scale = MIN ((double) LARGEST_PICTURE / MAX (own.width, own.height), 1);
  const double left = (page.x - own.x) * scale, top = shape->height - (page.y - own.y) * scale;
  shape->page = (FrondBox) { left, top - page.height * scale, left + page.width * scale, top };
  shape->page_size = (FrondPoint) { page.width, page.height };
  return shape;
}

static FrondShape *
read_drawable (GimpDrawable *drawable, GError **error)
{
  g_autoptr (FrondImage) picture = read_whole (drawable, "R'aG'aB'aA float", error);
  FrondShape *shape = picture ? frond_shape_from_picture (picture, error) : NULL;
  g_autofree char *name = gimp_item_get_name (GIMP_ITEM (drawable));
  g_prefix_error (error, "%s: ", name);
  return shape;
}

FrondShape *
frond_silhouette_read (GimpImage *image, GimpDrawable *drawable, GeglRectangle page, GError **error)
{
  if (!gimp_selection_is_empty (image))
  {
    GimpDrawable *selection = GIMP_DRAWABLE (gimp_image_get_selection (image));
    g_autoptr (FrondImage) mask = read_whole (selection, "RGBA float", error);
    if (!mask || !is_all_selected (mask))
    {
      FrondShape *shape = mask ? frond_shape_from_mask (mask, error) : NULL;
      g_prefix_error (error, _ ("the selection: "));
      return place (shape, selection, page);
    }
  }
  if (drawable)
    return place (read_drawable (drawable, error), drawable, page);
  frond_fail (error, FROND_ERROR_INVALID, _ ("a fit needs one layer, or a selection of a shape"));
  return NULL;
}
