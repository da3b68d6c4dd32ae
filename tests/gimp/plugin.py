"""Helpers for code that runs inside GIMP's Python."""

import json

import gi
import numpy as np

gi.require_version("Gimp", "3.0")
gi.require_version("Gegl", "0.4")
from gi.repository import Gegl, Gimp, Gio  # noqa: E402

SRGB = "R'G'B'A float"
DAB = (1, 0, 1, 1)


def new_layer(image, fill=None, kind=None, size=None):
    """Adds a layer. `fill` is sRGB and alpha, for one pixel or for all."""
    gray = image.get_base_type() == Gimp.ImageBaseType.GRAY
    if kind is None:
        kind = Gimp.ImageType.GRAYA_IMAGE if gray else Gimp.ImageType.RGBA_IMAGE
    width, height = size or (image.get_width(), image.get_height())
    layer = Gimp.Layer.new(image, "Layer", width, height, kind, 100, Gimp.LayerMode.NORMAL)
    image.insert_layer(layer, None, 0)
    if fill is not None:
        buffer = layer.get_buffer()
        values = np.broadcast_to(np.array(fill, np.float32), (height, width, 4))
        buffer.set(buffer.get_extent(), SRGB, values.tobytes())
        buffer.flush()
        layer.update(0, 0, width, height)
    return layer


def dab(drawable, x, y, side):
    """Paints a square."""
    buffer = drawable.get_buffer()
    square = np.tile(np.float32(DAB), side * side)
    buffer.set(Gegl.Rectangle.new(x, y, side, side), SRGB, square.tobytes())
    buffer.flush()
    drawable.update(x, y, side, side)
    return drawable


def pixels(drawable, format=SRGB):
    """Converts to sRGB's primaries, whatever the image's profile."""
    buffer = drawable.get_buffer()
    data = buffer.get(buffer.get_extent(), 1, format, Gegl.AbyssPolicy.NONE)
    shape = (drawable.get_height(), drawable.get_width(), -1)
    return np.frombuffer(data, np.float32).reshape(shape).astype(float)


def flattened(image):
    return pixels(Gimp.Layer.new_from_visible(image, image, "Visible"))


def call(
    image, *drawables, run_mode=Gimp.RunMode.NONINTERACTIVE, procedure="plug-in-frond", **arguments
):
    procedure = Gimp.get_pdb().lookup_procedure(procedure)
    config = procedure.create_config()
    config.set_property("run-mode", run_mode)
    config.set_property("image", image)
    if drawables:
        config.set_core_object_array("drawables", drawables)
    for name, value in arguments.items():
        config.set_property(name.replace("_", "-"), value)
    return procedure.run(config)


def succeed(image, *drawables, **arguments):
    result = call(image, *drawables, **{"backend": "cpu", **arguments})
    assert result.index(0) == Gimp.PDBStatusType.SUCCESS, Gimp.get_pdb().get_last_error()
    return result


def paint(image, *drawables, **arguments):
    return succeed(image, *drawables, **arguments).index(1)


def report_of(image, *drawables, **arguments):
    return succeed(image, *drawables, **arguments).index(2)


def refusal(image, *drawables, **arguments):
    assert call(image, *drawables, **arguments).index(0) == Gimp.PDBStatusType.EXECUTION_ERROR
    return Gimp.get_pdb().get_last_error()


def add_filter(layer, operation, **properties):
    live = Gimp.DrawableFilter.new(layer, operation, "")
    for name, value in properties.items():
        live.get_config().set_property(name.replace("_", "-"), value)
    layer.append_filter(live)
    return live


def stored_text(drawable, name="frond-scene"):
    parasite = drawable.get_parasite(name)
    return parasite and bytes(b & 255 for b in parasite.get_data()).rstrip(b"\0").decode()


def filter_scenes(layer):
    """Read from a copy, because libgimp keeps the values that it saw first."""
    image = layer.get_image()
    twin = image.duplicate().get_layers()[image.get_item_position(layer)]
    return [json.loads(f.get_config().get_property("scene")) for f in twin.get_filters()]


def store_scene(layer, scene, **arguments):
    """Leaves a scene and its settings on the layer, and the pixels as they were."""
    image = layer.get_image()
    scratch = paint(image, new_layer(image, (0, 0, 0, 1)), scene=scene, **arguments)
    for name in ("frond-scene", "frond-output"):
        layer.attach_parasite(scratch.get_parasite(name))
    image.remove_layer(scratch)
    image.set_selected_layers([layer])


def reload(image, path):
    file = Gio.File.new_for_path(str(path))
    Gimp.file_save(Gimp.RunMode.NONINTERACTIVE, image, file, None)
    return Gimp.file_load(Gimp.RunMode.NONINTERACTIVE, file)
