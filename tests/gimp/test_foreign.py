"""Foreign files and strangers' layers, through the procedure."""

import json

import pytest
from plugin import Gimp, Gio, call, new_layer, paint, pixels, stored_text


@pytest.fixture
def layer():
    return new_layer(Gimp.Image.new(60, 40, Gimp.ImageBaseType.RGB), (0, 0, 0, 1))


def test_a_table_with_a_palette_file(layer, write):
    palette = Gio.File.new_for_path(str(write("0 0 255\n0 0 255\n")))
    paint(layer.get_image(), layer, scene="0,5;0;0;0,5;0;0\n0,5;0;0;0,5;1;1", palette_file=palette)
    assert len(json.loads(stored_text(layer))["maps"]) == 2
    assert pixels(layer)[..., :2].max() == 0 and pixels(layer)[..., 2].max() > 0.5


@pytest.mark.parametrize("name", ["frond-scene", "ifscompose-parasite"])
@pytest.mark.parametrize(
    "text", [b"{" * 9999, b"\x7f\x01%n%s", b"iterations 1 element { x 1e999 }"]
)
def test_a_damaged_parasite_is_an_error(layer, name, text):
    layer.attach_parasite(Gimp.Parasite.new(name, 1, text))
    assert call(layer.get_image(), layer).index(0) == Gimp.PDBStatusType.EXECUTION_ERROR
    assert "stored on the layer" in Gimp.get_pdb().get_last_error()
    assert pixels(layer)[..., :3].max() == 0
