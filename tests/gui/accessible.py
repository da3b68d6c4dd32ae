"""An application's widgets, as a screen reader sees them. This speaks AT-SPI over D-Bus itself,
because libatspi deadlocks when it is used without a main loop."""

from gi.repository import Gio, GLib

FOCUSABLE, FOCUSED, SENSITIVE, SHOWING = 1 << 11, 1 << 12, 1 << 24, 1 << 25
VISIBLE = 1 << 30


class Widget:
    def __init__(self, bus, owner, path):
        self.bus, self.owner, self.path = bus, owner, path

    @classmethod
    def desktop(cls, address):
        flags = Gio.DBusConnectionFlags
        flags = flags.AUTHENTICATION_CLIENT | flags.MESSAGE_BUS_CONNECTION
        bus = Gio.DBusConnection.new_for_address_sync(address, flags)
        return cls(bus, "org.a11y.atspi.Registry", "/org/a11y/atspi/accessible/root")

    def call(self, method, arguments=None, interface="org.a11y.atspi.Accessible"):
        where = (self.owner, self.path, interface, method)
        return self.bus.call_sync(*where, arguments, None, 0, 5000).unpack()[0]

    def get(self, interface, name):
        arguments = GLib.Variant("(ss)", (f"org.a11y.atspi.{interface}", name))
        return self.call("Get", arguments, "org.freedesktop.DBus.Properties")

    @property
    def name(self):
        return self.get("Accessible", "Name")

    @property
    def description(self):
        return self.get("Accessible", "Description")

    @property
    def text(self):
        return self.call("GetText", GLib.Variant("(ii)", (0, -1)), "org.a11y.atspi.Text")

    @property
    def states(self):
        return self.call("GetState")[0]

    @property
    def role(self):
        return self.call("GetRoleName")

    @property
    def box(self):
        return self.call("GetExtents", GLib.Variant("(u)", (0,)), "org.a11y.atspi.Component")

    @property
    def mnemonic(self):
        if "org.a11y.atspi.Action" not in self.call("GetInterfaces"):
            return ""
        keys = self.call("GetKeyBinding", GLib.Variant("(i)", (0,)), "org.a11y.atspi.Action")
        return keys[-1] if keys.startswith("<Alt>") else ""

    def focus(self):
        self.call("GrabFocus", interface="org.a11y.atspi.Component")

    def children(self):
        return [Widget(self.bus, *child) for child in self.call("GetChildren")]

    def walk(self, state=SHOWING):
        """Yields the descendants that are in that state, but not the cells of lists."""
        for child in self.children():
            if child.states & state:
                yield child
                if child.role not in ("table", "layered pane"):
                    yield from child.walk(state)
