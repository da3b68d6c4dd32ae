/* Answers the questions that came with GIMP 3.2, by the words in a layer's name. */
#include <gmodule.h>
#include <libgimp/gimp.h>

G_MODULE_EXPORT gboolean gimp_item_is_vector_layer (GimpItem *item);
G_MODULE_EXPORT gboolean gimp_item_is_link_layer (GimpItem *item);
G_MODULE_EXPORT gboolean gimp_rasterizable_is_rasterized (GimpItem *item);

static gboolean
is_called (GimpItem *item, const char *word)
{
  g_autofree char *name = gimp_item_get_name (item);
  return strstr (name, word) != NULL;
}

gboolean
gimp_item_is_vector_layer (GimpItem *item)
{
  return is_called (item, "vector");
}

gboolean
gimp_item_is_link_layer (GimpItem *item)
{
  return is_called (item, "link");
}

gboolean
gimp_rasterizable_is_rasterized (GimpItem *item)
{
  return is_called (item, "rasterized");
}
