"""A small window in the screen's corner, from which a URI is dragged as from a file manager."""

import sys

import gi

gi.require_version("Gtk", "3.0")
gi.require_version("Gdk", "3.0")
from gi.repository import Gdk, Gtk  # noqa: E402

window = Gtk.Window(type=Gtk.WindowType.POPUP, title="drag source")
window.set_default_size(40, 40)
window.drag_source_set(Gdk.ModifierType.BUTTON1_MASK, [], Gdk.DragAction.COPY)
window.drag_source_add_uri_targets()
window.connect("drag-data-get", lambda widget, context, data, *rest: data.set_uris(sys.argv[1:]))
window.show()
Gtk.main()
