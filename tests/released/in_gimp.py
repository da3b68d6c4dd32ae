"""The parts of describe.py and freeze.py that run inside GIMP."""

from plugin import Gegl, Gimp, Gio, new_layer, paint

from released.describe import parameter


def argument(spec):
    facts = parameter(spec)
    if spec.__gtype__.name == "GimpParamChoice":
        facts["choices"] = Gimp.param_spec_choice_get_choice(spec).list_nicks()
    return facts


def procedures():
    found = [Gimp.get_pdb().lookup_procedure(f"plug-in-frond{end}") for end in ("", "-animate")]
    return {
        procedure.get_name(): {
            "arguments": [argument(spec) for spec in procedure.get_arguments()[3:]],
            "values": [argument(spec) for spec in procedure.get_return_values()],
        }
        for procedure in found
    }


def properties():
    Gegl.init(None)
    return {spec.name: parameter(spec) for spec in Gegl.Operation.list_properties("frond:ifs")}


def alone(layer):
    """A copy of the layer's image in which no other layer shows."""
    image = layer.get_image().duplicate()
    for other in image.get_layers():
        other.set_visible(other.get_name() == layer.get_name())
    return image


def save(image, path):
    assert Gimp.file_save(Gimp.RunMode.NONINTERACTIVE, image, Gio.File.new_for_path(str(path)))


def write_layers(folder):
    """An XCF with each way that Frond is stored in one, and a PNG of each layer."""
    image = Gimp.Image.new(96, 72, Gimp.ImageBaseType.RGB)
    blue, orange = (0.1, 0.2, 0.4, 1), Gegl.Color.new("#803000")

    def add(name, layer, **arguments):
        paint(image, *[layer] if layer else [], **arguments).set_name(name)

    add("shared", new_layer(image, blue), scene="dragon", blend="screen")
    add("filled", new_layer(image), scene="sierpinski")
    add("covered", new_layer(image, blue), scene="spiral-glow")
    add("made", None, scene="fern", target="new-layer")
    flame = {"scene": "peony", "set": "view.center=0,0; view.width=3", "target": "new-layer"}
    add("flame", None, **flame, seed=7, quality=200)
    add("flame-on-gpu", None, **flame, quality=200, backend="gpu")
    settings = {"background": "color", "background_color": orange, "engine": "chaos"}
    add("settings", None, scene="oak", target="new-layer", seed=3, quality=40, **settings)
    source = image.get_layer_by_name("made")
    add("condensed", None, scene="spiral", target="new-layer", condensation_layer=source)
    add("filter", new_layer(image, blue), scene="dragon", target="filter", blend="add", seed=2)

    tuned = new_layer(image, blue)
    tuned.set_name("tuned-filter")
    live = Gimp.DrawableFilter.new(tuned, "frond:ifs", "")
    values = {"preset": "wreath", "zoom": 1.25, "x": 0.125, "y": -0.0625, "angle": 30.0}
    values |= {"exposure": 0.5, "glow": 0.25, "transparent": True, "quality": 200.0, "seed": 5}
    for name, value in values.items():
        live.get_config().set_property(name, value)
    live.set_opacity(0.75)
    tuned.append_filter(live)

    save(image, folder / "layers.xcf")
    (folder / "layers").mkdir()
    for layer in image.get_layers():
        save(alone(layer), folder / "layers" / f"{layer.get_name()}.png")
