#include "dialog/launch.h"

/* gtk_show_uri_on_window returns before it has tried, and so never reports a failure. In a Flatpak,
 * GIO hands the file to the desktop's portal. */
gboolean
frond_launch_file (GtkWindow *parent, const char *path, GError **error)
{
  g_autoptr (GFile) file = g_file_new_for_path (path);
  g_autofree char *uri = g_file_get_uri (file);
  g_autoptr (GdkAppLaunchContext) context =
      gdk_display_get_app_launch_context (gtk_widget_get_display (GTK_WIDGET (parent)));
  return g_app_info_launch_default_for_uri (uri, G_APP_LAUNCH_CONTEXT (context), error);
}
