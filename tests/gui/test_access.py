"""The live filter, the keyboard and other languages, in the real dialog."""

import os
import subprocess

import pytest
from accessible import FOCUSABLE, FOCUSED, SENSITIVE
from desktop import Gimp, wait_for
from editor import Editor

pytestmark = [pytest.mark.in_gimp, pytest.mark.xdist_group("editor")]
CONTAINERS = ("scroll pane", "page tab list", "page tab", "table column header", "label")


def choose_filter(editor):
    editor.desktop.keys("alt+p")
    editor.desktop.press("Target", "combo box")
    editor.choose("Live filter")


@pytest.mark.rota(every=3, turn=0)
def test_a_filter_is_attached_and_edited_again(editor):
    editor.open("dragon")
    choose_filter(editor)
    assert editor.close() == "success"
    editor.open()
    editor.desktop.find("Canvas").focus()
    editor.desktop.keys("shift+Right")
    scene = editor.scene()
    assert "ragon" in scene["name"] and editor.close() == "success"
    assert editor.gimp.get("filter_scenes(layer)") == [scene]
    # The last values go back to pixels, for the other tests.
    editor.gimp.run("layer = new_layer(image)")
    editor.open("fern")
    assert editor.close() == "success"


def test_about_copies_what_a_bug_report_needs(editor):
    desktop = editor.desktop
    editor.open("fern")
    editor.put_on_clipboard("-")
    desktop.press("About")
    desktop.press("Copy for a Bug Report")
    text = desktop.run("xclip", "-selection", "clipboard", "-out").decode()
    report = dict(line.split(": ", 1) for line in text.splitlines())
    assert (
        report["gimp"].startswith(
            desktop.run("pkg-config", "--modversion", "gimp-3.0").decode().strip()
        )
        and report["live filter"] == "installed"
    )
    for line in desktop.run("frond", "info").decode().splitlines():
        assert line in text.splitlines() or line.startswith("language")


@pytest.mark.rota(every=3, turn=2)
def test_every_control_has_a_name_and_a_tooltip(editor):
    desktop, lacking = editor.desktop, set()
    editor.open("halos")
    for keys in (
        "alt+g",
        "alt+n alt+e",
        "alt+n alt+e alt+x alt+3",
        "alt+u alt+l alt+y",
        "alt+d",
        "alt+i",
        "alt+p",
    ):
        desktop.keys(*keys.split())
        controls = [
            w for w in desktop.widgets() if w.states & FOCUSABLE and w.role not in CONTAINERS
        ]
        assert len(controls) > 20
        lacking |= {(w.role, w.name) for w in controls if not (w.name and w.description)}
    assert not lacking


@pytest.mark.rota(every=3, turn=1)
def test_tab_reaches_every_control(editor):
    desktop = editor.desktop
    editor.open("fern")
    controls = [
        w
        for w in desktop.widgets()
        if w.states & FOCUSABLE and w.states & SENSITIVE and w.role not in CONTAINERS
    ]
    missed = {w.path: w.name for w in controls}
    stops = [w for w in desktop.widgets() if w.states & FOCUSABLE]
    for _ in range(len(stops) + 12):
        desktop.keys("Tab")
        missed = {w.path: w.name for w in controls if w.path in missed and not w.states & FOCUSED}
        if not missed:
            break
    assert not missed


@pytest.mark.rota(every=3, turn=1)
def test_in_german_and_without_the_filter(gimp, tmp_path):
    subprocess.run(
        ["localedef", "-i", "de_DE", "-f", "UTF-8", tmp_path / "de_DE.UTF-8"], check=True
    )
    desktop, system = gimp.desktop, os.environ["GEGL_PATH"].split(":")[1]
    german = Gimp(
        desktop, LOCPATH=str(tmp_path), LC_ALL="de_DE.UTF-8", LANGUAGE="de", GEGL_PATH=system
    )
    try:
        editor = Editor(german)
        editor.settle = lambda: desktop.wait_for_text("Fertig")
        editor.open("peony")
        for page in ("Abbildungen", "Aussehen", "Kondensation", "Bewegung", "Ausgabe"):
            desktop.press(page, "page tab")
            x, y, width, height = next(desktop.widgets()).box
            assert min(x, y) >= 0 and x + width <= 1366 and y + height <= 768
            keys = [w.mnemonic for w in desktop.widgets() if w.mnemonic]
            assert len(set(keys)) == len(keys) > 5, keys
        desktop.press("Ziel", "combo box")
        editor.choose("Live-Filter")
        desktop.wait_for_text("nicht installiert")
        desktop.screenshot().save(tmp_path / "last-seen.png")
        desktop.press("Stattdessen Pixel zeichnen")
        assert editor.close() == "success"
        wait_for(lambda: german.get("len(image.get_layers())") == 2, "the new layer")
        assert german.pixels("pixels(image.get_layers()[0])").std() > 0.1
    finally:
        german.close()
