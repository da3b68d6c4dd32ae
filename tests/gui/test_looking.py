"""The canvas: its size, the loupe, the picture alone, the layers above and the monitor."""

import re

import numpy as np
import pytest
from accessible import VISIBLE
from desktop import Gimp, wait_for
from editor import Editor

from scenes import TRIANGLE
from support import render

pytestmark = [pytest.mark.in_gimp, pytest.mark.xdist_group("editor")]

PINNED = {**TRIANGLE, "coloring": "blend", "view": {"center": [0.5, 0.5], "width": 2}}
LOUPE, GAP = 280, 20


def window(editor):
    return tuple(next(editor.desktop.widgets()).box[2:])


@pytest.mark.rota(every=6, turn=0)
def test_far_frames_the_picture_alone_and_the_window_size(editor):
    desktop = editor.desktop
    editor.new_image(size=(1024, 768))
    far = {"affine": [0.1, 0, 0, 0.1, 3, 0.45], "weight": 0.001}
    editor.open({**PINNED, "maps": [*PINNED["maps"], far], "transparent": False})
    assert window(editor)[0] > 1300
    # The picture fills the canvas all the same, and the far frame's number waits at its edge.
    x, y, width, height = desktop.box("Canvas")
    edge = np.array([x + width - 12, editor.at(0, 0.5)[1]])
    desktop.drag(edge, edge - (editor.at(1, 0) - editor.at(0.5, 0)))
    assert editor.affines()[3, 4] == pytest.approx(2.5, abs=0.01)

    desktop.move((0, 0))
    desktop.keys("p")
    wait_for(lambda: tuple(desktop.box("Canvas")) == (0, 0, 1366, 768), "the whole screen")
    wanted = render(editor.scene(), size="1024x768")

    def shown():
        return np.asarray(desktop.screenshot()).astype(float)[:, 171:1195]

    wait_for(lambda: abs(shown() - wanted).mean() < 0.25 * wanted.mean(), "the picture alone")
    desktop.keys("Escape")
    desktop.find("OK")
    wait_for(lambda: window(editor)[0] < 1366, "the window")

    desktop.xdo("getactivewindow", "windowsize", "--sync", 1250, 640)
    size = window(editor)
    assert editor.close("Escape") == "cancel"
    editor.open()
    assert window(editor) == size and size[0] < 1300


@pytest.mark.rota(every=6, turn=2)
def test_the_loupe_has_the_final_pixels_and_the_wait_is_told(editor, last_values):
    desktop = editor.desktop
    editor.new_image(size=(1600, 1200))
    editor.open("peony", quality=3)
    desktop.keys("h", "l", "alt+Right")
    editor.settle()
    assert re.fullmatch(r"Ready · OK takes about \d+ (s|min)", desktop.wait_for_text("Ready").name)
    x, y, width, _ = desktop.box("Canvas")
    right = x + width - GAP
    seen = np.asarray(desktop.screenshot().crop((right - LOUPE, y + GAP, right, y + GAP + LOUPE)))
    assert editor.close() == "success"
    final = 255 * editor.gimp.pixels("flattened(image)[460:740, 800:1080, :3]")
    assert final.std() > 20 and abs(seen - final).max() <= 2


@pytest.mark.rota(every=6, turn=3)
def test_the_preview_shows_the_layers_above(editor, last_values):
    gimp = editor.gimp
    gimp.run("veil = new_layer(image, (1, 0.5, 0, 0.5), size=(320, 480))")
    gimp.run("tint = new_layer(image, (0.4, 1, 0.7, 1), size=(640, 240))")
    gimp.run("tint.set_mode(Gimp.LayerMode.MULTIPLY)")
    gimp.run("new_layer(image, (1, 1, 1, 1)).set_visible(False)")
    editor.open({**PINNED, "transparent": False, "background": [0.5, 0.5, 0.9]})
    editor.desktop.keys("h")
    shown = editor.picture()
    assert editor.close() == "success"
    final = 255 * gimp.pixels("flattened(image)[..., :3]")
    for corner in ((9, 9), (9, -9), (-9, 9), (-9, -9)):
        assert shown[corner] == pytest.approx(final[corner], abs=2)
    assert len({tuple(final[y, x].round()) for y in (9, -9) for x in (9, -9)}) == 4


@pytest.mark.rota(every=6, turn=4)
def test_the_preview_goes_through_the_monitor_profile(gimp, tmp_path):
    profile = tmp_path / "wide.icc"
    gimp.run(f"Gimp.ColorProfile.new_rgb_adobe().save_to_file(Gio.File.new_for_path('{profile}'))")
    wide = Gimp(gimp.desktop, settings=f'(color-management (display-profile "{profile}"))')
    try:
        editor = Editor(wide)
        editor.open({**PINNED, "transparent": False, "background": [0, 1, 0]})
        editor.desktop.keys("h")
        # The green of sRGB, in Adobe RGB (1998).
        assert editor.picture()[9, 9] == pytest.approx([144, 255, 60], abs=2)
        assert editor.close("Escape") == "cancel"
    finally:
        wide.close()


@pytest.mark.rota(every=6, turn=1)
def test_the_filter_has_one_name_and_no_quality_of_zero(editor):
    desktop, gimp = editor.desktop, editor.gimp
    editor.new_image(size=(300, 200))
    gimp.run("display = Gimp.Display.new(image)")
    desktop.xdo("search", "--sync", "--name", "300x200", "windowactivate", "--sync")
    desktop.keys("slash")
    desktop.xdo("search", "--sync", "--onlyvisible", "--name", "Search Actions")
    desktop.xdo("sleep", 0.5)
    desktop.type("Frond Live Filter")
    desktop.xdo("sleep", 1, "key", "Return")

    def panel():
        windows = (w for a in desktop.root.children() for w in a.children())
        found = (list(w.walk(VISIBLE)) for w in windows if w.name.startswith("Frond Live Filter"))
        return next(found, None)

    controls = wait_for(panel, "the filter's panel")
    tips = [w.description for w in controls]
    assert any("Finer is smoother" in tip for tip in tips)
    assert any("Magnifies" in tip for tip in tips) and not any("0 means" in tip for tip in tips)
    desktop.keys("Escape")
    gimp.run("display.delete()")
