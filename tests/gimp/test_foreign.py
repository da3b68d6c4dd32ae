"""Foreign files and strangers' layers, through the procedure."""

import json
from pathlib import Path

import numpy as np
import pytest
from gi.repository import Babl
from plugin import Gimp, Gio, call, new_layer, paint, pixels, stored_text

from support import CHECKOUT, scene_of


@pytest.fixture
def layer():
    return new_layer(Gimp.Image.new(60, 40, Gimp.ImageBaseType.RGB), (0, 0, 0, 1))


def test_a_table_with_a_palette_file(layer, write):
    palette = Gio.File.new_for_path(str(write("0 0 255\n0 0 255\n")))
    paint(layer.get_image(), layer, scene="0,5;0;0;0,5;0;0\n0,5;0;0;0,5;1;1", palette_file=palette)
    assert len(json.loads(stored_text(layer))["maps"]) == 2
    assert pixels(layer)[..., :2].max() == 0 and pixels(layer)[..., 2].max() > 0.5


def levels(scene):
    return np.array([list(bytes.fromhex(color[1:])) for color in scene["palette"]])


def assert_same_as_gimp(path):
    Gimp.context_set_default_colors()
    scene = scene_of(path)
    gradient = Gimp.Gradient.get_by_name(scene["name"])
    assert gradient, path
    form = Babl.format("R'aG'aB'aA float")
    samples = gradient.get_uniform_samples(256, False)
    theirs = np.array([np.frombuffer(c.get_bytes(form).get_data(), np.float32) for c in samples])
    # Half a level is the rounding.
    assert abs(levels(scene) - 255 * theirs[:, :3].clip(0, 1)).max() < 0.52, path


@pytest.mark.rota(every=3, turn=2)
def test_every_gradient_that_gimp_ships():
    paths = sorted(Path(Gimp.data_directory(), "gradients").rglob("*.ggr"))
    assert len(paths) >= 78
    for path in paths:
        assert_same_as_gimp(path)


def test_every_kind_of_segment():
    texts = [(CHECKOUT / "tests/fuzz/samples/ggr/kinds.ggr").read_text()]
    ends = ("0.9 0.2 0.1 1 0.1 0.4 0.8 0.6", "0.5 0.5 0.5 1 0.7 0.1 0.9 1", "1 0 0 1 0.5 0 0 1")
    for curve, path in np.ndindex(6, 3):
        places = ("0 0.1 0.4", "0.4 0.4 0.7", "0.7 1 1")
        segments = "".join(f"{p} {e} {curve} {path}\n" for p, e in zip(places, ends))
        texts.append(f"GIMP Gradient\nName: Frond test {curve} {path}\n3\n{segments}")
    folder = Path(Gimp.directory(), "gradients")
    folder.mkdir(parents=True, exist_ok=True)
    paths = [folder / f"frond-test-{i}.ggr" for i in range(len(texts))]
    try:
        for path, text in zip(paths, texts):
            path.write_text(text)
        Gimp.gradients_refresh()
        for path in paths:
            assert_same_as_gimp(path)
    finally:
        for path in paths:
            path.unlink(missing_ok=True)


def test_a_gradient_s_file_gives_what_its_name_gives(layer):
    file = Gio.File.new_for_path(f"{Gimp.data_directory()}/gradients/Tube_Red.ggr")
    palettes = []
    for way in ({"palette_file": file}, {"gradient": "Tube Red"}):
        paint(layer.get_image(), layer, scene="fern", **way)
        palettes.append(levels(json.loads(stored_text(layer))))
    assert abs(palettes[0] - palettes[1]).max() <= 1


@pytest.mark.parametrize("name", ["frond-scene", "ifscompose-parasite"])
@pytest.mark.parametrize(
    "text", [b"{" * 9999, b"\x7f\x01%n%s", b"iterations 1 element { x 1e999 }"]
)
def test_a_damaged_parasite_is_an_error(layer, name, text):
    layer.attach_parasite(Gimp.Parasite.new(name, 1, text))
    assert call(layer.get_image(), layer).index(0) == Gimp.PDBStatusType.EXECUTION_ERROR
    assert "stored on the layer" in Gimp.get_pdb().get_last_error()
    assert pixels(layer)[..., :3].max() == 0
