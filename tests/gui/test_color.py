"""Palettes, the tone curve and automatic exposure, in the real dialog."""

import shutil

import numpy as np
import pytest
from desktop import wait_for

pytestmark = [pytest.mark.in_gimp, pytest.mark.xdist_group("editor")]
TRIANGLE = {
    "maps": [{"affine": [0.5, 0, 0, 0.5, x, y]} for x, y in ((0, 0), (0.5, 0), (0, 0.5))],
    "quality": 4,
}
FLAG = {**TRIANGLE, "coloring": "palette", "palette": ["#ff0000", "#0000ff"]}
PACK = "Dawn {\ngradient:\nindex=0 color=255\n}\nNoon {\ngradient:\nindex=0 color=65280\n}\n"


@pytest.fixture
def folder(editor):
    path = editor.preferences.parent / "palettes"
    path.mkdir()
    yield path
    shutil.rmtree(path)


def wait_for_swatches(desktop, count):
    grid = desktop.find("Palettes")
    wait_for(lambda: grid.get("Accessible", "ChildCount") == count, f"{count} swatches")


@pytest.mark.rota(every=6, turn=0)
def test_a_swatch_is_tried_and_taken(editor):
    desktop = editor.desktop
    editor.open({**TRIANGLE, "maps": [{**m, "color": [1, 0, 0]} for m in TRIANGLE["maps"]]})
    desktop.keys("h", "alt+l")

    def is_blue():
        picture = editor.picture()
        return (picture[..., 2] > picture[..., 0] + 60).mean() > 0.02

    ocean = desktop.box("Palettes")[:2] + (125, 15)
    assert not is_blue()
    desktop.move(ocean)
    wait_for(is_blue, "the trial")
    assert "palette" not in editor.scene()
    desktop.move((0, 0))
    wait_for(lambda: not is_blue(), "the end of the trial")
    desktop.click(ocean)
    desktop.keys("Right")
    desktop.wait_for_text("aurora")
    assert editor.scene()["palette"] == "ocean"
    desktop.find("Palettes").focus()
    desktop.keys("Right", "Return")
    assert editor.scene()["palette"] == "sunset"

    x, y, width, height = desktop.box("Palette colors")
    desktop.drag((x + width / 2, y + height - 8), (x + width / 4, y + height - 8))
    assert editor.scene()["maps"][1]["color_index"] == pytest.approx(0.24, abs=0.02)
    desktop.press("Shuffle")
    assert sorted(int(3 * m.get("color_index", 0)) for m in editor.scene()["maps"]) == [0, 1, 2]


@pytest.mark.rota(every=6, turn=1)
def test_gradients_and_files_are_among_the_swatches(editor, folder):
    desktop = editor.desktop
    (folder / "day.ugr").write_text(PACK)
    (folder / "torn.map").write_text("255 0 0\n" * 20 + "0 0\n")
    editor.open(TRIANGLE)
    desktop.keys("alt+l")
    for words, first in (("noon", "#00ff00"), ("full saturation spectrum ccw", "#ff0000")):
        desktop.find("Search palettes").focus()
        desktop.keys("ctrl+a")
        desktop.type(words)
        wait_for_swatches(desktop, 1)
        desktop.keys("Return")
        assert editor.scene()["palette"][0] == first
    editor.pick("Kind of palette", "My palettes")
    desktop.wait_for_text("torn.map: line 21")


@pytest.mark.rota(every=6, turn=2)
def test_a_palette_is_adjusted_and_saved(editor, folder):
    desktop = editor.desktop
    (folder / "mine.map").write_text("1 2 3\n4 5 6\n")
    editor.open(FLAG)
    desktop.keys("alt+l")
    desktop.reveal("Edit the palette")
    desktop.keys("space")
    desktop.reveal("Palette saturation")
    editor.enter("Palette saturation", "-1")
    assert all(color[1:3] == color[3:5] == color[5:] for color in editor.scene()["palette"])
    editor.enter("Palette saturation", "0")
    desktop.reveal("Reverse")
    desktop.keys("space")
    assert editor.scene()["palette"] == ["#0000ff", "#ff0000"]
    desktop.reveal("Palette name")
    desktop.type("Mine\n")
    desktop.wait_for_text('"mine-2"')
    assert (folder / "mine.map").read_text() == "1 2 3\n4 5 6\n"
    assert (folder / "mine-2.map").read_text() == "0 0 255\n255 0 0\n"


@pytest.mark.rota(every=6, turn=3)
def test_stops_are_added_moved_and_removed(editor):
    desktop = editor.desktop

    def place_of_purple():
        blues = np.array([int(color[5:], 16) for color in editor.scene()["palette"]])
        return abs(blues - 127).argmin()

    editor.open(FLAG)
    desktop.keys("alt+l")
    desktop.reveal("Edit the palette")
    desktop.keys("space")
    desktop.reveal("Color stops")
    desktop.keys("plus", "shift+Right", "shift+Right")
    assert place_of_purple() == 135
    x, y, width, height = desktop.box("Color stops")
    desktop.drag((x + 0.53 * width, y + height - 8), (x + 0.25 * width, y + height - 8))
    assert place_of_purple() == pytest.approx(61, abs=4)
    desktop.reveal("Color stops")
    desktop.keys("Delete")
    assert place_of_purple() == 127 and len(editor.scene()["maps"]) == 3


@pytest.mark.rota(every=6, turn=4)
def test_a_dark_picture_is_exposed_and_the_histogram_follows(editor):
    desktop = editor.desktop
    editor.open({**TRIANGLE, "tone": {"exposure": -9}})
    desktop.keys("alt+l")
    x, y, width, height = desktop.reveal("Tone curve").box

    def highlights():
        """The plot's lower right, which the curve does not cross."""
        corners = (x + 0.55 * width, y + 0.55 * height, x + width, y + height)
        return np.asarray(desktop.screenshot().crop(corners)).mean()

    empty = highlights()
    desktop.press("Auto Exposure")
    assert abs(editor.scene().get("tone", {}).get("exposure", 0)) < 2
    wait_for(lambda: highlights() > empty + 5, "the histogram")
    desktop.reveal("Tone curve")
    desktop.keys("plus", "Up", "Up", "shift+Left")
    curve = editor.scene()["curves"]["all"]
    assert curve[15] == 0.54 and (np.diff(curve) > 0).all()
    desktop.reveal("Tone curve")
    desktop.keys("Delete")
    assert "curves" not in editor.scene()
