/* The two functions of gexiv2 that GIMP cannot start without. make-windows-gimp lets all the others
 * do nothing, so the test GIMP keeps no Exif data. */
#include <gexiv2/gexiv2.h>

GType
gexiv2_metadata_get_type (void)
{
  static GType type;
  if (!type)
    type = g_type_register_static_simple (G_TYPE_OBJECT, "GExiv2Metadata",
                                          sizeof (GExiv2MetadataClass), NULL,
                                          sizeof (GExiv2Metadata), NULL, 0);
  return type;
}

int
gexiv2_get_version (void)
{
  return GEXIV2_MAJOR_VERSION * 10000 + GEXIV2_MINOR_VERSION * 100 + GEXIV2_MICRO_VERSION;
}
