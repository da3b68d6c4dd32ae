"""What the editor does so that no work is lost, in the real dialog."""

import json
import shutil

import numpy as np
import pytest
from desktop import wait_for

from released.describe import RELEASES
from scenes import TRIANGLE
from support import scene_of

pytestmark = [
    pytest.mark.in_gimp,
    pytest.mark.xdist_group("editor"),
    pytest.mark.usefixtures("last_values"),
]


@pytest.mark.parametrize(
    ("choice", "layers", "kept"),
    [(None, 2, True), ("Use a new layer", 3, True), ("Replace it", 2, False)],
)
@pytest.mark.sweep(every=3)
def test_a_painted_layer_offers_the_choice(editor, choice, layers, kept):
    gimp = editor.gimp
    gimp.run("layer = dab(paint(image, scene='fern', target='new-layer'), 20, 20, 60)")
    editor.open()
    editor.desktop.wait_for_text("changed since Frond drew it")
    if choice:
        editor.desktop.press(choice)
    editor.settle()
    shown = editor.picture()
    assert editor.close() == "success" and gimp.get("len(image.get_layers())") == layers
    assert gimp.get("pixels(layer)[50, 50, 3]") == kept
    assert shown[len(shown) // 10, len(shown) // 10, 0] == 255 * kept


@pytest.mark.parametrize("count", [1, 2])
def test_a_filter_s_edit_is_undone_in_one_step(editor, count):
    desktop, gimp = editor.desktop, editor.gimp
    editor.new_image(size=(333, 222))
    gimp.run("image.select_ellipse(2, 50, 20, 200, 150); paint(image, layer, target='filter')")
    gimp.run(
        "Gimp.Selection.none(image)" + "; add_filter(layer, 'gegl:invert-linear')" * (count - 1)
    )
    gimp.run("display = Gimp.Display.new(image); image.clean_all()")
    before = gimp.pixels("flattened(image)")
    gimp.run("paint(image, layer, target='filter', scene='dragon')")
    after = gimp.pixels("flattened(image)")
    assert gimp.get("image.is_dirty()") and abs(after - before).mean() > 0.01
    # GIMP 3.0.4 redoes a script's filter at the bottom of the stack.
    steps = [("ctrl+z", before), ("ctrl+y", after)] if count == 1 else [("ctrl+z", before)]
    for key, wanted in steps:
        desktop.xdo("search", "--sync", "--name", "333x222", "windowactivate", "--sync")
        desktop.keys(key)
        wait_for(lambda w=wanted: abs(gimp.pixels("flattened(image)") - w).max() < 0.005, key)
        assert gimp.get("len(layer.get_filters())") == count
        assert gimp.get("Gimp.Selection.is_empty(image)")
    gimp.run("display.delete()")


def test_it_says_when_a_filter_lowers_the_quality(editor):
    editor.gimp.run("paint(image, layer, target='filter', scene='peony', quality=1)")
    editor.open()
    assert not any("lowered" in text for text in editor.desktop.labels())
    editor.desktop.keys("alt+p")
    editor.enter("Quality", "5000")
    editor.desktop.wait_for_text("quality 651 instead of 5000")


def test_the_scene_survives_a_failed_render(editor):
    """The preview is smaller than the layer, so only the render has too many samples."""
    editor.new_image(None, (4000, 3000))
    editor.settle = lambda: editor.desktop.find("Canvas")
    editor.open()
    editor.paste(json.dumps({"frond": 1, "quality": 1e6, **TRIANGLE}))
    scene = editor.scene()
    assert editor.close() == "error"
    assert "scene is kept" in editor.gimp.get("Gimp.get_pdb().get_last_error()")
    editor.new_image()
    editor.open()
    editor.desktop.press("Restore")
    assert editor.scene() == scene


def test_a_text_layer_gets_a_new_layer_and_a_word(editor):
    gimp = editor.gimp
    gimp.run(
        "layer = Gimp.TextLayer.new(image, 'A', Gimp.context_get_font(), 99, Gimp.Unit.pixel())"
    )
    gimp.run("image.insert_layer(layer, None, 0)")
    editor.open()
    editor.desktop.wait_for_text("is a text layer")
    assert editor.close() == "success"
    assert gimp.get("[layer.is_text_layer(), len(image.get_layers())]") == [True, 3]


@pytest.mark.parametrize("release", RELEASES, ids=lambda path: path.name)
def test_a_release_s_last_values(editor, last_values, release):
    shutil.copy(release / last_values.name, last_values)
    editor.open()
    assert editor.scene()["maps"] == scene_of("oak")["maps"] and editor.close() == "success"
    stored = editor.gimp.get("stored_text(layer, 'frond-output')").split()
    assert {"blend=screen", "background=transparent", "engine=chaos", "seed=11"} <= set(stored)
    assert np.ptp(editor.gimp.pixels("pixels(layer)")[..., 1]) > 0.3
