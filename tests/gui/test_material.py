"""A layer as material, in the real dialog."""

import pytest

pytestmark = [pytest.mark.in_gimp, pytest.mark.xdist_group("editor")]


def test_a_layer_is_copied_in_its_own_colors_and_lends_them(editor, last_values, tmp_path):
    gimp, desktop = editor.gimp, editor.desktop
    editor.new_image((0.2, 0.2, 0.4, 1), (320, 240))
    gimp.run("dab(layer, 100, 60, 120)")
    editor.open("sierpinski")
    desktop.keys("alt+d")
    desktop.press("Source", "combo box")
    editor.choose("Picture")
    desktop.find("Shadow")
    editor.settle()
    desktop.screenshot().save(tmp_path / "opaque.png")
    scene = editor.scene()
    assert scene["condensation"]["combine"] == "over"
    assert not any("color" in entry for entry in scene["maps"])

    desktop.keys("ctrl+z", "alt+l")
    desktop.press("Coloring", "combo box")
    editor.choose("From a picture")
    desktop.find("Size of copies")
    editor.settle()
    desktop.screenshot().save(tmp_path / "stolen.png")
    desktop.press("Coloring", "combo box")
    editor.choose("Palette")
    desktop.press("A layer's main colors")
    editor.choose("Layer")
    assert editor.scene()["palette"] == ["#333366", "#ff00ff"]
