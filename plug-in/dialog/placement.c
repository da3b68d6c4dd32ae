#include "dialog/placement.h"

#include "dialog/model/preferences.h"

/* For the window's own frame, and for a desktop's bar that is not reported. */
#define SPARE_WIDTH 40
#define SPARE_HEIGHT 70

/* Of the monitor that the pointer is on, where the system tells that. */
static GdkRectangle
find_work_area (void)
{
  GdkDisplay *display = gdk_display_get_default ();
  GdkDevice *pointer = gdk_seat_get_pointer (gdk_display_get_default_seat (display));
  int x = 0, y = 0;
  if (pointer)
    gdk_device_get_position (pointer, NULL, &x, &y);
  GdkMonitor *monitor = gdk_display_get_monitor_at_point (display, x, y);
  GdkRectangle area = { 0, 0, 1366, 768 };
  if (monitor)
    gdk_monitor_get_workarea (monitor, &area);
  return area;
}

static int
choose_side (const char *key, int room)
{
  const int side = frond_preference_get_number (key, 0);
  return side > 0 ? MIN (side, room) : room;
}

void
frond_placement_restore (GtkWindow *window)
{
  const GdkRectangle area = find_work_area ();
  gtk_window_set_default_size (window, choose_side ("width", area.width - SPARE_WIDTH),
                               choose_side ("height", area.height - SPARE_HEIGHT));
  if (frond_preference_get_number ("maximized", FALSE))
    gtk_window_maximize (window);
}

void
frond_placement_remember (GtkWindow *window)
{
  GdkWindow *native = gtk_widget_get_window (GTK_WIDGET (window));
  if (!native || !gtk_widget_get_visible (GTK_WIDGET (window))
      || gdk_window_get_state (native) & GDK_WINDOW_STATE_FULLSCREEN)
    return;
  frond_preference_set_number ("maximized", gtk_window_is_maximized (window));
  if (gtk_window_is_maximized (window))
    return;
  int width = 0, height = 0;
  gtk_window_get_size (window, &width, &height);
  /* A window that fills this screen should fill a larger one too. */
  const GdkRectangle area = find_work_area ();
  frond_preference_set_number ("width", width == area.width - SPARE_WIDTH ? 0 : width);
  frond_preference_set_number ("height", height == area.height - SPARE_HEIGHT ? 0 : height);
}
