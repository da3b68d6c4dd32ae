"""Makes three fractal layers, and saves them as an XCF and as PNGs in the working folder.

gimp-console -i --batch-interpreter python-fu-eval -b - --quit < layers.py

It reads plants.ifs from the working folder.
"""

from gi.repository import Gimp, Gio


def frond(image: Gimp.Image, **arguments: object) -> Gimp.Layer:
    """Renders into a new layer. Write an argument's hyphens as underscores."""
    procedure = Gimp.get_pdb().lookup_procedure("plug-in-frond")
    config = procedure.create_config()
    config.set_property("run-mode", Gimp.RunMode.NONINTERACTIVE)
    config.set_property("image", image)
    config.set_property("target", "new-layer")
    for name, value in arguments.items():
        config.set_property(name.replace("_", "-"), value)
    result = procedure.run(config)
    if result.index(0) != Gimp.PDBStatusType.SUCCESS:
        raise RuntimeError(Gimp.get_pdb().get_last_error())
    return result.index(1)


def save(image: Gimp.Image, name: str) -> None:
    if not Gimp.file_save(Gimp.RunMode.NONINTERACTIVE, image, Gio.File.new_for_path(name), None):
        raise RuntimeError(f"cannot save {name}")


image = Gimp.Image.new(1024, 1024, Gimp.ImageBaseType.RGB)
layers = {
    "condensation": frond(image, scene="spiral-glow"),
    "ifs": frond(image, file=Gio.File.new_for_path("plants.ifs"), entry="bush"),
    "fern": frond(image, scene="fern", set="tone.exposure=0.5"),
}
for name, shown in layers.items():
    for layer in layers.values():
        layer.set_visible(layer == shown)
    save(image, f"{name}.png")
save(image, "frond.xcf")
image.delete()
