"""Refining, choosing how OK draws, and waiting for it, in the real dialog."""

import json
import re

import numpy as np
import pytest
from accessible import FOCUSED, SENSITIVE
from desktop import wait_for

from support import scene_of

pytestmark = [pytest.mark.in_gimp, pytest.mark.xdist_group("editor")]
ENDLESS = 1e6


def stored(gimp):
    lines = gimp.get("stored_text(layer, 'frond-output')").splitlines()
    return dict(line.split("=", 1) for line in lines[1:])


def wait_for_time_left(desktop):
    return desktop.search("left", lambda widget: re.search(r"\(\d+(:\d\d)+ left\)", widget.name))


def wait_for_state(desktop, name, state):
    return desktop.search((name, state), lambda w: w.name == name and w.states & state)


def test_cancel_loses_nothing_and_stop_keeps_the_picture(editor, last_values, tmp_path):
    gimp, desktop = editor.gimp, editor.desktop
    editor.new_image(None, (320, 240))
    editor.open()
    before = editor.scene()
    editor.paste(json.dumps({**scene_of("peony"), "quality": ENDLESS}))
    desktop.wait_for_text("Refining… 0%")
    desktop.screenshot().save(tmp_path / "refining.png")
    scene = editor.scene()

    desktop.keys("alt+o")
    wait_for_time_left(desktop)
    desktop.screenshot().save(tmp_path / "waiting.png")
    wait_for_state(desktop, "Cancel", FOCUSED)
    desktop.keys("Escape")
    assert editor.scene() == scene
    desktop.keys("ctrl+z")
    assert editor.scene() == before
    desktop.keys("ctrl+y")
    assert editor.scene() == scene
    desktop.keys("alt+o")
    wait_for_time_left(desktop)
    # A key is lost until the window has the focus, and until there is something to keep.
    wait_for_state(desktop, "Cancel", FOCUSED)
    wait_for_state(desktop, "Stop and Keep", SENSITIVE)
    assert editor.close("alt+s") == "success"

    quality = float(stored(gimp)["quality"])
    assert 0 < quality < ENDLESS and gimp.get("len(image.get_layers())") == 1
    kept = gimp.pixels("pixels(layer)")
    gimp.run("paint(image, layer, backend='auto')")
    assert kept.std() > 0.01 and np.array_equal(gimp.pixels("pixels(layer)"), kept)


@pytest.mark.rota(every=3, turn=1)
def test_an_animation_can_be_cancelled(editor, last_values):
    gimp, desktop = editor.gimp, editor.desktop
    editor.open()
    editor.paste(json.dumps({**scene_of("peony"), "quality": ENDLESS}))
    desktop.keys("alt+i")
    desktop.press("Make the Animation")
    wait_for_time_left(desktop)
    assert not any("Stop" in widget.name for widget in desktop.widgets())
    desktop.press("Cancel")
    desktop.find("Canvas")
    assert editor.close("Escape") == "cancel"
    assert gimp.get("max(other.get_id() for other in Gimp.get_images()) == image.get_id()")


@pytest.mark.rota(every=3, turn=2)
def test_a_time_and_a_device(editor, last_values, tmp_path):
    gimp, desktop = editor.gimp, editor.desktop
    editor.new_image(None, (160, 120))
    gimp.run("paint(image, layer, scene='peony', quality=0.5)")
    editor.open()
    desktop.keys("alt+p")
    editor.enter("Time", "0.5")
    wait_for(lambda: "Quality" not in [w.name for w in desktop.widgets()], "no quality")
    desktop.press("Device")
    gpu = desktop.search("GPU", lambda w: w.role == "menu item" and "OpenGL" in w.name)
    desktop.screenshot().save(tmp_path / "devices.png")
    editor.choose(gpu.name)
    desktop.press("Details")
    desktop.wait_for_text("Chaos game · GPU")
    desktop.keys("Escape")
    editor.settle()
    assert editor.close() == "success"
    # A time starts at quality 1, unless the layer's 0.5 still limits it.
    assert float(stored(gimp)["quality"]) >= 1 and not {"time", "device"} & set(stored(gimp))
    assert "(time 0.5" in last_values.read_text() and "OpenGL" in last_values.read_text()
