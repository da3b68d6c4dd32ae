"""Run inside a GIMP where Frond is installed, by tools/check-release."""

from gi.repository import Gegl, Gimp


def draws(target):
    image = Gimp.Image.new(64, 64, Gimp.ImageBaseType.RGB)
    layer = Gimp.Layer.new(image, "", 64, 64, Gimp.ImageType.RGBA_IMAGE, 100, Gimp.LayerMode.NORMAL)
    image.insert_layer(layer, None, 0)
    procedure = Gimp.get_pdb().lookup_procedure("plug-in-frond")
    config = procedure.create_config()
    config.set_property("image", image)
    config.set_core_object_array("drawables", [layer])
    config.set_property("target", target)
    procedure.run(config)
    buffer = Gimp.Layer.new_from_visible(image, image, "").get_buffer()
    return sum(buffer.get(buffer.get_extent(), 1, "A u8", Gegl.AbyssPolicy.NONE)) > 255 * 100


if draws("current-layer") and draws("filter"):
    print("Frond draws")
