"""Motion, tiles, foreign files and recovery, in the real dialog."""

import json

import numpy as np
import pytest
from desktop import wait_for

from scenes import TRIANGLE

pytestmark = [pytest.mark.in_gimp, pytest.mark.xdist_group("editor")]


@pytest.mark.rota(every=3, turn=2)
def test_playing_and_making_an_animation(editor):
    desktop, gimp = editor.desktop, editor.gimp
    editor.open("carousel")
    scene = editor.scene()
    desktop.keys("alt+i")
    desktop.press("Play")
    first = editor.picture()
    wait_for(lambda: abs(editor.picture() - first).mean() > 5, "another frame")
    desktop.press("Play")
    assert editor.scene() == scene

    desktop.press("Use This Scene as the End")
    editor.paste(json.dumps({"frond": 1, **TRIANGLE}))
    assert (len(editor.scene()["maps"]), editor.scene()["morph"]) == (3, scene)
    editor.enter("Frames", "3")
    desktop.press("Make the Animation")
    assert editor.close("shift") == "success"
    assert gimp.get("len(Gimp.get_images()[0].get_layers())") == 3
    assert gimp.pixels("pixels(layer)")[..., :3].max() == 0


def test_the_canvas_repeats_a_tile(editor):
    editor.open("tile-snow")
    editor.desktop.keys("h")
    editor.settle()
    picture = editor.picture()[4:-4, 4:-4]
    half = (picture.shape[1] + 8) // 2
    gaps = [
        abs(picture[:, :100] - picture[:, d : d + 100]).mean() for d in range(half - 1, half + 2)
    ]
    assert picture.std() > 30 and min(gaps) < 3


def test_pasting_a_table_and_a_palette_while_it_draws(editor):
    editor.open("peony")
    editor.desktop.keys("alt+p")
    editor.enter("Quality", "100000")
    editor.desktop.find("Canvas").focus()
    editor.paste("a;b;c;d;e;f\n0,5;0;0;0,5;0;0\n0,5;0;0;0,5;1;0\n")
    editor.settle()
    editor.paste("255 0 0\n0 0 255\n")
    scene = editor.scene()
    assert np.array_equal(editor.affines()[:, 4], [0, 1]) and scene["palette"] == [
        "#ff0000",
        "#0000ff",
    ]


def test_the_scene_survives_a_crash(editor):
    desktop, gimp = editor.desktop, editor.gimp
    editor.open("dragon")
    editor.paste(json.dumps({"frond": 1, "name": "<b>Mine</b>", **TRIANGLE}))
    scene, folder = editor.scene(), desktop.folder / "data_home" / "frond" / "recovery"
    kept = wait_for(lambda: next(folder.glob("*.frond"), None), "the recovery file")
    desktop.run("kill", "-KILL", kept.stem)
    assert editor.close("shift") == "error"
    wait_for(lambda: "crashed" in gimp.log(), "GIMP to notice")
    editor.log_start = len(gimp.log())

    editor.open()
    desktop.press("Restore")
    assert editor.scene() == scene and not kept.exists()
    assert editor.close() == "success" and not list(folder.iterdir())


@pytest.mark.rota(every=3, turn=1)
def test_layers_are_picked_weighed_added_and_removed(editor):
    desktop = editor.desktop
    other = {"maps": TRIANGLE["maps"][:2], "palette": "ocean"}
    editor.open({**TRIANGLE, "coloring": "palette", "layers": [other]})
    before, picture = editor.scene(), editor.picture()
    desktop.press("Layer of the fractal", "combo box")
    editor.choose("2 of 2")
    editor.settle()
    scene = editor.scene()
    assert (scene["maps"], scene["palette"]) == (before["layers"][0]["maps"], "ocean")
    assert scene["layers"] == [{"maps": before["maps"]}] and scene["layer"] == {"index": 1}

    desktop.reveal("Layers of the fractal")
    desktop.press("Layers of the fractal")
    desktop.xdo("mousemove", *desktop.box("Layers of the fractal")[:2], "click", "--repeat", 9, 5)
    editor.enter("Layer weight", "0.5")
    desktop.press("Add a Layer")
    editor.enter("Layer y", "0.5")
    editor.settle()
    scene = editor.scene()
    assert scene["layer"] == {"weight": 0.5, "affine": [1, 0, 0, 1, 0, 0.5], "index": 2}
    assert scene["layers"][1] == {**before["layers"][0], "weight": 0.5}
    assert abs(editor.picture() - picture).mean() > 0.1

    desktop.press("Remove This Layer")
    desktop.press("Remove This Layer")
    scene = editor.scene()
    assert scene["maps"] == before["maps"] and not {"layers", "layer"} & set(scene)
    desktop.keys("ctrl+z", "ctrl+z")
    assert len(editor.scene()["layers"]) == 2


def test_the_shutter_blurs_the_frame_on_the_canvas(editor):
    desktop = editor.desktop
    editor.open(TRIANGLE)
    desktop.keys("h", "alt+i")
    box = desktop.box("Time", "slider")
    desktop.click(box[:2] + box[2:] * [0.1, 0.5])
    editor.settle()
    sharp = (editor.picture().max(axis=2) > 20).mean()
    editor.enter("Shutter", "2")
    desktop.click(box[:2] + box[2:] * [0.1, 0.5])
    wait_for(lambda: (editor.picture().max(axis=2) > 20).mean() > 1.3 * sharp, "the blur")
    assert editor.scene()["blur"] == {"shutter": 2}


def test_a_tone_curve_is_dragged_and_reset(editor):
    desktop = editor.desktop
    editor.open("sierpinski")
    desktop.press("Look", "page tab")
    desktop.reveal("Tone curve")
    box = desktop.box("Tone curve")
    desktop.drag(box[:2] + box[2:] * [0.5, 0.5], box[:2] + box[2:] * [0.5, 0.25])
    curve = editor.scene()["curves"]["all"]
    assert (curve[0], curve[-1]) == (0, 1) and abs(curve[16] - 0.76) < 0.03
    desktop.press("Reset Curve")
    assert "curves" not in editor.scene()


def test_a_group_is_picked_and_the_tile_becomes_a_pattern(editor):
    desktop, gimp = editor.desktop, editor.gimp
    editor.new_image(size=(200, 200))
    editor.open("fern")
    desktop.keys("alt+l")
    desktop.press("Seamless")
    editor.settle()
    desktop.press("p4m", "toggle button")
    desktop.press("Make a Pattern")
    desktop.wait_for_text("is now the active pattern")
    assert editor.close("alt+c") == "cancel"
    gimp.run("layer.edit_fill(Gimp.FillType.PATTERN)")
    tile = gimp.pixels("pixels(layer)")[..., 1]
    assert tile.std() > 0.05 and np.array_equal(tile, tile.T) and np.array_equal(tile, tile[::-1])
    assert tile[95:105, 95:105].max() == 0, "the copies are piled on the centre"
