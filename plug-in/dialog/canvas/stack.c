#include "dialog/canvas/stack.h"

#include "image/pixels.h"

/* The layers of @image in @group, or at the top level if that is NULL. Free the list. */
static GimpItem **
list_layers (GimpImage *image, GimpItem *group)
{
  return group ? gimp_item_get_children (group) : (GimpItem **) gimp_image_get_layers (image);
}

static int
get_position (GimpItem *item)
{
  return gimp_image_get_item_position (gimp_item_get_image (item), item);
}

/* In @copy, hides what lies above the counterpart of @item, or else what lies beneath it. Returns
 * that counterpart. */
static GimpItem *
hide_beside (GimpImage *copy, GimpItem *item, gboolean above)
{
  GimpItem *parent = gimp_item_get_parent (item);
  g_autofree GimpItem **siblings =
      list_layers (copy, parent ? hide_beside (copy, parent, above) : NULL);
  const int position = get_position (item);
  for (int i = 0; siblings[i]; i++)
    if (above ? i < position : i > position)
      gimp_item_set_visible (siblings[i], FALSE);
  return siblings[position];
}

static gboolean
is_covered (GimpItem *item)
{
  GimpItem *parent = gimp_item_get_parent (item);
  g_autofree GimpItem **siblings = list_layers (gimp_item_get_image (item), parent);
  for (int i = 0; siblings[i] && siblings[i] != item; i++)
    if (gimp_item_get_visible (siblings[i]))
      return TRUE;
  return parent && is_covered (parent);
}

static GimpImage *
duplicate (GimpImage *image)
{
  GimpImage *copy = gimp_image_duplicate (image);
  if (copy)
    gimp_image_undo_disable (copy);
  return copy;
}

static FrondImage *
flatten (GimpImage *copy, GeglRectangle area)
{
  GimpLayer *visible = gimp_layer_new_from_visible (copy, copy, "");
  if (!visible)
    return NULL;
  FrondImage *pixels = frond_pixels_read (GIMP_DRAWABLE (visible), area, FROND_LARGEST_BACKDROP,
                                          FROND_BACKDROP_FORMAT, NULL);
  gimp_item_delete (GIMP_ITEM (visible));
  return pixels;
}

FrondImage *
frond_stack_read_beneath (GimpImage *image, GimpDrawable *layer, gboolean inclusive,
                          GeglRectangle area)
{
  GimpImage *copy = duplicate (image);
  if (!copy)
    return NULL;
  if (layer && !gimp_layer_is_floating_sel (GIMP_LAYER (layer)))
  {
    GimpItem *counterpart = hide_beside (copy, GIMP_ITEM (layer), TRUE);
    if (!inclusive)
      gimp_item_set_visible (counterpart, FALSE);
  }
  FrondImage *pixels = flatten (copy, area);
  gimp_image_delete (copy);
  return pixels;
}

/* A layer that covers @copy, at the bottom of its stack. */
static GimpDrawable *
add_ground (GimpImage *copy)
{
  const gboolean gray = gimp_image_get_base_type (copy) == GIMP_GRAY;
  GimpLayer *ground =
      gimp_layer_new (copy, "", gimp_image_get_width (copy), gimp_image_get_height (copy),
                      gray ? GIMP_GRAY_IMAGE : GIMP_RGB_IMAGE, 100, GIMP_LAYER_MODE_NORMAL);
  g_autofree GimpItem **layers = list_layers (copy, NULL);
  gimp_image_insert_layer (copy, ground, NULL,
                           (int) gimp_core_object_array_get_length ((GObject **) layers));
  return GIMP_DRAWABLE (ground);
}

void
frond_stack_read_above (GimpLayer *layer, GeglRectangle area, FrondBackdrop *backdrop)
{
  GimpItem *item = GIMP_ITEM (layer);
  GimpImage *copy = !gimp_layer_is_floating_sel (layer) && is_covered (item)
                        ? duplicate (gimp_item_get_image (item))
                        : NULL;
  if (!copy)
    return;
  gimp_selection_none (copy);
  gimp_item_set_visible (hide_beside (copy, item, FALSE), FALSE);
  GimpDrawable *ground = add_ground (copy);
  gimp_drawable_fill (ground, GIMP_FILL_WHITE);
  g_autoptr (FrondImage) on_white = flatten (copy, area);
  gimp_drawable_invert (ground, FALSE);
  g_autoptr (FrondImage) on_black = flatten (copy, area);
  gimp_image_delete (copy);
  if (!on_white || !on_black)
    return;
  for (gsize i = 0; i < frond_image_count (on_white); i++)
  {
    FrondPixel through = on_white->pixels[i] - on_black->pixels[i];
    through[3] = CLAMP ((through[0] + through[1] + through[2]) / 3, 0, 1);
    on_white->pixels[i] = through;
    on_black->pixels[i][3] = 1 - through[3];
  }
  backdrop->through = g_steal_pointer (&on_white);
  backdrop->above = g_steal_pointer (&on_black);
}
