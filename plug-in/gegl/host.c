/* A filter's input is not its layer. GIMP moves the input to the corner of the selection and
 * sometimes crops it there, and an earlier filter, such as a shadow, can enlarge it. The graph is
 *
 *   layer -> stack { earlier filters -> filter { translate -> crop or nop -> operation } }
 *
 * so the layer is what feeds the stack. */
#include "gegl/host.h"

static GeglNode *
get_source (GeglNode *node)
{
  GeglOperation *operation = node ? gegl_node_get_gegl_operation (node) : NULL;
  return operation && gegl_node_has_pad (node, "input")
             ? gegl_operation_get_source_node (operation, "input")
             : NULL;
}

static gboolean
is_operation (GeglNode *node, const char *name)
{
  return node && g_strcmp0 (gegl_node_get_operation (node), name) == 0;
}

static gboolean
is_inside (GeglNode *node, const GeglNode *graph)
{
  while (node && node != graph)
    node = gegl_node_get_parent (node);
  return node != NULL;
}

static GeglBuffer *
find_pixels (GeglNode *node)
{
  while (is_operation (node, "gegl:nop"))
    node = get_source (node);
  GParamSpec *spec = node ? gegl_node_find_property (node, "buffer") : NULL;
  GeglBuffer *buffer = NULL;
  if (spec && spec->value_type == GEGL_TYPE_BUFFER)
    gegl_node_get (node, "buffer", &buffer, NULL);
  /* The node keeps it alive. */
  if (buffer)
    g_object_unref (buffer);
  return buffer;
}

gboolean
frond_host_find (GeglOperation *operation, FrondHost *host)
{
  GeglNode *crop = get_source (operation->node), *translate = get_source (crop);
  GeglNode *filter = gegl_node_get_parent (operation->node);
  if (!filter || !is_operation (translate, "gegl:translate")
      || !(is_operation (crop, "gegl:crop") || is_operation (crop, "gegl:nop"))
      || !gegl_has_operation ("gimp:normal"))
    return FALSE;

  const GeglNode *stack = gegl_node_get_parent (filter);
  GeglNode *first = translate;
  while (is_inside (get_source (first), stack) && get_source (get_source (first)))
    first = get_source (first);
  GeglOperation *reader = gegl_node_get_gegl_operation (first);
  const GeglRectangle *layer = gegl_operation_source_get_bounding_box (reader, "input");
  if (!layer || gegl_rectangle_is_empty (layer) || gegl_rectangle_is_infinite_plane (layer))
    return FALSE;

  double x = 0, y = 0;
  gegl_node_get (translate, "x", &x, "y", &y, NULL);
  const Babl *format = gegl_operation_get_source_format (reader, "input");
  *host = (FrondHost) { { layer->x + (int) x, layer->y + (int) y, layer->width, layer->height },
                        find_pixels (get_source (first)),
                        !format || babl_format_has_alpha (format) };
  return TRUE;
}
