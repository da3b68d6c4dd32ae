#include "image/filter-stack.h"

#include <math.h>

#define LINEAR "RaGaBaA float"
#define TOLERANCE 1e-3F

/* A point that is out of view, on a background of this grey. */
#define PLAIN_SCENE(grey)                                                                          \
  "{\"frond\":1,\"background\":[" grey "," grey "," grey "],\"quality\":0.001,"                    \
  "\"view\":{\"center\":[9,9],\"width\":1},\"maps\":[{\"affine\":[0.5,0,0,0.5,0,0]}]}"

/* Noise of many colours and alphas, on which any filter shows. */
#define TEST_SCENE                                                                                 \
  "{\"frond\":1,\"coloring\":\"blend\",\"quality\":1,\"tone\":{\"exposure\":-1},"                  \
  "\"view\":{\"center\":[0,0],\"width\":0.5,\"height\":0.5},\"maps\":["                            \
  "{\"affine\":[0,0,0,0,0,0],\"color\":[1,0.4,0],\"variations\":{\"square\":{\"weight\":0.5}}},"   \
  "{\"affine\":[0,0,0,0,0,0],\"color\":[0,0.6,1],\"variations\":{\"square\":{\"weight\":0.5}}}]}"

/* Counts from the top. */
static int
find_place (GimpDrawable *layer, GimpDrawableFilter *filter)
{
  g_autofree GimpDrawableFilter **filters = gimp_drawable_get_filters (layer);
  int place = 0;
  while (filters[place] != filter)
    place++;
  return place;
}

static GimpDrawableFilter *
get_filter (GimpDrawable *layer, int place)
{
  g_autofree GimpDrawableFilter **filters = gimp_drawable_get_filters (layer);
  return filters[place];
}

static int
count_filters (GimpDrawable *layer)
{
  g_autofree GimpDrawableFilter **filters = gimp_drawable_get_filters (layer);
  int count = 0;
  while (filters && filters[count])
    count++;
  return count;
}

/* Returns a copy of @layer, with its filters, alone in an image of the same size; or NULL. */
static GimpDrawable *
copy_layer (GimpDrawable *layer)
{
  GimpImage *image = gimp_item_get_image (GIMP_ITEM (layer));
  GimpImage *scratch =
      gimp_image_new_with_precision (gimp_image_get_width (image), gimp_image_get_height (image),
                                     GIMP_RGB, GIMP_PRECISION_FLOAT_LINEAR);
  gimp_image_undo_disable (scratch);
  GimpLayer *copy = gimp_layer_new_from_drawable (layer, scratch);
  if (!copy || !gimp_image_insert_layer (scratch, copy, NULL, 0)
      || count_filters (GIMP_DRAWABLE (copy)) != count_filters (layer))
  {
    gimp_image_delete (scratch);
    return NULL;
  }
  gimp_item_set_visible (GIMP_ITEM (copy), TRUE);
  gimp_layer_set_opacity (copy, 100);
  gimp_layer_set_mode (copy, GIMP_LAYER_MODE_NORMAL);
  gimp_layer_set_lock_alpha (copy, FALSE);
  if (gimp_layer_get_mask (copy))
    gimp_layer_remove_mask (copy, GIMP_MASK_DISCARD);
  return GIMP_DRAWABLE (copy);
}

static void
delete_copy (GimpDrawable *copy)
{
  gimp_image_delete (gimp_item_get_image (GIMP_ITEM (copy)));
}

/* Returns the image of @copy as it looks now, until that is deleted. */
static GeglBuffer *
flatten (GimpDrawable *copy)
{
  GimpImage *scratch = gimp_item_get_image (GIMP_ITEM (copy));
  GimpLayer *visible = gimp_layer_new_from_visible (scratch, scratch, "");
  gimp_item_set_visible (GIMP_ITEM (visible), FALSE);
  gimp_image_insert_layer (scratch, visible, NULL, 0);
  return gimp_drawable_get_buffer (GIMP_DRAWABLE (visible));
}

/* Returns, as "Y float", the largest difference between the channels of @a and @b. Unrefs both. */
static GeglBuffer *
subtract (GeglBuffer *a, GeglBuffer *b)
{
  const GeglRectangle *area = gegl_buffer_get_extent (a);
  GeglBuffer *result = gegl_buffer_new (area, babl_format ("Y float"));
  GeglBufferIterator *tiles =
      gegl_buffer_iterator_new (result, area, 0, NULL, GEGL_ACCESS_WRITE, GEGL_ABYSS_NONE, 3);
  for (int i = 0; i < 2; i++)
    gegl_buffer_iterator_add (tiles, i ? b : a, area, 0, babl_format (LINEAR), GEGL_ACCESS_READ,
                              GEGL_ABYSS_NONE);
  while (gegl_buffer_iterator_next (tiles))
  {
    float *most = tiles->items[0].data;
    const float *from_a = tiles->items[1].data, *from_b = tiles->items[2].data;
    for (gssize i = 0; i < tiles->length; i++)
    {
      most[i] = 0;
      for (int c = 0; c < 4; c++)
        most[i] = fmaxf (most[i], fabsf (from_a[4 * i + c] - from_b[4 * i + c]));
    }
  }
  g_object_unref (a);
  g_object_unref (b);
  return result;
}

static gboolean
is_everywhere (GeglBuffer *values, const GeglRectangle *area, float wanted)
{
  GeglRectangle part;
  if (!gegl_rectangle_intersect (&part, area, gegl_buffer_get_extent (values)))
    return TRUE;
  gboolean same = TRUE;
  GeglBufferIterator *tiles =
      gegl_buffer_iterator_new (values, &part, 0, NULL, GEGL_ACCESS_READ, GEGL_ABYSS_NONE, 1);
  while (gegl_buffer_iterator_next (tiles))
    for (int i = 0; i < tiles->length; i++)
      same &= fabsf (((const float *) tiles->items[0].data)[i] - wanted) <= TOLERANCE;
  return same;
}

static void
show_scene (GimpDrawableFilter *filter, const char *scene)
{
  GimpDrawableFilterConfig *config = gimp_drawable_filter_get_config (filter);
  guint count = 0;
  g_autofree GParamSpec **specs =
      g_object_class_list_properties (G_OBJECT_GET_CLASS (config), &count);
  for (guint i = 0; i < count; i++)
    g_object_set_property (G_OBJECT (config), specs[i]->name,
                           g_param_spec_get_default_value (specs[i]));
  g_object_set (config, "scene", scene, "blend", "replace", NULL);
  gimp_drawable_filter_update (filter);
  gimp_drawable_filter_set_visible (filter, TRUE);
}

/* Where the filter draws white instead of black, the layer changes by the value of the mask. */
gboolean
frond_filter_stack_read_mask (GimpDrawable *layer, GimpDrawableFilter *filter, GeglBuffer **mask)
{
  *mask = NULL;
  GimpDrawable *copy = copy_layer (layer);
  if (!copy)
    return FALSE;
  GimpDrawableFilter *probe = get_filter (copy, find_place (layer, filter));
  for (int place = count_filters (copy) - 1; place >= 0; place--)
    if (get_filter (copy, place) != probe)
      gimp_drawable_filter_delete (get_filter (copy, place));
  show_scene (probe, PLAIN_SCENE ("0"));
  GeglBuffer *black = flatten (copy);
  show_scene (probe, PLAIN_SCENE ("1"));
  *mask = subtract (black, flatten (copy));
  delete_copy (copy);

  GeglRectangle area = { 0, 0, gimp_drawable_get_width (layer), gimp_drawable_get_height (layer) };
  gimp_drawable_get_offsets (layer, &area.x, &area.y);
  if (is_everywhere (*mask, &area, 1))
    g_clear_object (mask);
  return TRUE;
}

/* libgimp sends its own idea of these with every update, and that starts at the defaults. */
static void
take_blending (GimpDrawableFilter *to, GimpDrawableFilter *from)
{
  gimp_drawable_filter_set_opacity (to, gimp_drawable_filter_get_opacity (from));
  gimp_drawable_filter_set_blend_mode (to, gimp_drawable_filter_get_blend_mode (from));
}

/* The copy is not on the layer yet. */
static GimpDrawableFilter *
copy_filter (GimpDrawable *layer, GimpDrawableFilter *filter)
{
  g_autofree char *operation = gimp_drawable_filter_get_operation_name (filter);
  g_autofree char *name = gimp_drawable_filter_get_name (filter);
  GimpDrawableFilter *copy = operation ? gimp_drawable_filter_new (layer, operation, name) : NULL;
  if (!copy)
    return NULL;
  GObject *from = G_OBJECT (gimp_drawable_filter_get_config (filter));
  guint count = 0;
  g_autofree GParamSpec **specs =
      g_object_class_list_properties (G_OBJECT_GET_CLASS (from), &count);
  for (guint i = 0; i < count; i++)
  {
    g_auto (GValue) value = G_VALUE_INIT;
    g_object_get_property (from, specs[i]->name, &value);
    g_object_set_property (G_OBJECT (gimp_drawable_filter_get_config (copy)), specs[i]->name,
                           &value);
  }
  take_blending (copy, filter);
  gimp_drawable_filter_set_visible (copy, gimp_drawable_filter_get_visible (filter));
  return copy;
}

static GeglBuffer *
copy_selection (GimpImage *image)
{
  if (gimp_selection_is_empty (image))
    return NULL;
  g_autoptr (GeglBuffer) buffer =
      gimp_drawable_get_buffer (GIMP_DRAWABLE (gimp_image_get_selection (image)));
  GeglBuffer *copy =
      gegl_buffer_new (gegl_buffer_get_extent (buffer), gegl_buffer_get_format (buffer));
  gegl_buffer_copy (buffer, NULL, GEGL_ABYSS_NONE, copy, NULL);
  return copy;
}

/* NULL selects nothing. */
static void
set_selection (GimpImage *image, GeglBuffer *mask)
{
  if (!gimp_selection_is_empty (image))
    gimp_selection_none (image);
  if (!mask)
    return;
  /* Selecting all makes the undo record that writing to the buffer does not. */
  gimp_selection_all (image);
  g_autoptr (GeglBuffer) buffer =
      gimp_drawable_get_buffer (GIMP_DRAWABLE (gimp_image_get_selection (image)));
  gegl_buffer_copy (mask, NULL, GEGL_ABYSS_NONE, buffer, NULL);
  gegl_buffer_flush (buffer);
}

/* Puts copies in place of the filters from @place up. The lowest gets @mask, and @setup if that is
 * not NULL. Changes nothing if one cannot be copied. */
static gboolean
restack (GimpDrawable *layer, int place, GeglBuffer *mask, FrondFilterSetup setup,
         gconstpointer data)
{
  GimpImage *image = gimp_item_get_image (GIMP_ITEM (layer));
  g_autofree GimpDrawableFilter **old = gimp_drawable_get_filters (layer);
  g_autofree GimpDrawableFilter **copies = g_new0 (GimpDrawableFilter *, place + 1);
  for (int i = 0; i <= place; i++)
  {
    copies[i] = copy_filter (layer, old[i]);
    if (!copies[i])
      return FALSE;
  }
  if (setup)
    setup (G_OBJECT (gimp_drawable_filter_get_config (copies[place])), data);

  g_autoptr (GeglBuffer) selection = copy_selection (image);
  gimp_image_undo_group_start (image);
  for (int i = 0; i <= place; i++)
    gimp_drawable_filter_delete (old[i]);
  for (int i = place; i >= 0; i--)
  {
    set_selection (image, i == place ? mask : NULL);
    gimp_drawable_append_filter (layer, copies[i]);
  }
  set_selection (image, selection);
  gimp_image_undo_group_end (image);
  return TRUE;
}

/* Tries it on a copy: a filter above may have a mask of its own, or settings that GIMP hides. */
static gboolean
survives_restacking (GimpDrawable *layer, int place, GeglBuffer *mask)
{
  GimpDrawable *copy = copy_layer (layer);
  if (!copy)
    return FALSE;
  for (int i = 0; i < place; i++)
    gimp_drawable_filter_set_visible (get_filter (copy, i), TRUE);
  show_scene (get_filter (copy, place), TEST_SCENE);
  GeglBuffer *before = flatten (copy);
  gboolean copied = restack (copy, place, mask, NULL, NULL);
  g_autoptr (GeglBuffer) change = subtract (before, flatten (copy));
  delete_copy (copy);
  return copied && is_everywhere (change, gegl_buffer_get_extent (change), 0);
}

static void
change_in_place (GimpDrawable *layer, GimpDrawableFilter *filter, FrondFilterSetup setup,
                 gconstpointer data)
{
  setup (G_OBJECT (gimp_drawable_filter_get_config (filter)), data);
  take_blending (filter, filter);
  gimp_drawable_filter_update (filter);
  /* That leaves the image marked as saved. Any recorded change to the layer does not. */
  GimpItem *item = GIMP_ITEM (layer);
  GimpImage *image = gimp_item_get_image (item);
  gboolean visible = gimp_item_get_visible (item);
  gimp_image_undo_freeze (image);
  gimp_item_set_visible (item, !visible);
  gimp_item_set_visible (item, visible);
  gimp_image_undo_thaw (image);
}

gboolean
frond_filter_stack_change (GimpDrawable *layer, GimpDrawableFilter *filter, FrondFilterSetup setup,
                           gconstpointer data)
{
  const gboolean has_undo = gimp_image_undo_is_enabled (gimp_item_get_image (GIMP_ITEM (layer)));
  const int place = find_place (layer, filter);
  g_autoptr (GeglBuffer) mask = NULL;
  const gboolean mask_known = has_undo && frond_filter_stack_read_mask (layer, filter, &mask);
  /* An empty selection would mean no mask at all. */
  gboolean hidden = mask && is_everywhere (mask, gegl_buffer_get_extent (mask), 0);
  if (mask_known && !hidden && (place == 0 || survives_restacking (layer, place, mask))
      && restack (layer, place, mask, setup, data))
    return TRUE;
  change_in_place (layer, filter, setup, data);
  return !has_undo;
}
