/* Lets gdk-pixbuf read GIMP's icons in the cross-built GIMP. The wheel has librsvg, but not its
 * loader. */
#define GDK_PIXBUF_ENABLE_BACKEND
#include <librsvg/rsvg.h>

typedef struct
{
  GdkPixbufModuleSizeFunc choose_size;
  GdkPixbufModulePreparedFunc take;
  gpointer data;
  GByteArray *text;
} Loading;

static gpointer
begin (GdkPixbufModuleSizeFunc choose_size, GdkPixbufModulePreparedFunc take,
       GdkPixbufModuleUpdatedFunc updated, gpointer data, GError **error)
{
  return g_memdup2 (&(Loading) { choose_size, take, data, g_byte_array_new () }, sizeof (Loading));
}

static gboolean
append (gpointer loading, const guchar *bytes, guint length, GError **error)
{
  return g_byte_array_append (((Loading *) loading)->text, bytes, length) != NULL;
}

static gboolean
finish (gpointer data, GError **error)
{
  g_autofree Loading *loading = data;
  g_autoptr (GByteArray) text = loading->text;
  RsvgHandle *svg = rsvg_handle_new_from_data (text->data, text->len, error);
  if (!svg)
    return FALSE;
  rsvg_handle_set_size_callback (svg, loading->choose_size, loading->data, NULL);
  g_autoptr (GdkPixbuf) picture = rsvg_handle_get_pixbuf_and_error (svg, error);
  g_object_unref (svg);
  if (picture)
    loading->take (picture, NULL, loading->data);
  return picture != NULL;
}

G_MODULE_EXPORT void
fill_vtable (GdkPixbufModule *module)
{
  module->begin_load = begin;
  module->load_increment = append;
  module->stop_load = finish;
}
