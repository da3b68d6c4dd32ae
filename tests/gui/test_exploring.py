"""The gallery, and sheets of mutations, crosses and random flames."""

import json

import numpy as np
import pytest
from desktop import wait_for

from support import scene_of

pytestmark = [pytest.mark.in_gimp, pytest.mark.xdist_group("editor")]


def count(editor, grid):
    return editor.desktop.find(grid).get("Accessible", "ChildCount")


def cell(editor, index):
    """The middle of a picture of the sheet, once that has been drawn."""
    desktop = editor.desktop

    def drawn():
        x, y, width, height = desktop.find("Mutation thumbnails").children()[index].box
        inside = desktop.screenshot().crop((x + 8, y + 8, x + width - 8, y + height - 32))
        return width > 100 and np.ptp(inside) > 60 and (x + width / 2, y + height / 2)

    wait_for(lambda: count(editor, "Mutation thumbnails") == 12, "the sheet")
    return wait_for(drawn, "the picture")


def present(editor):
    """The canvas is hidden, but Copy works everywhere."""
    return editor.scene("Mutation thumbnails")


@pytest.mark.rota(every=6, turn=1)
def test_the_first_run_opens_the_gallery_with_kinds_search_and_favourites(editor):
    desktop = editor.desktop
    editor.preferences.unlink()
    editor.open()
    assert count(editor, "Gallery thumbnails") >= 120
    editor.pick("Collection", "3D flames")
    assert 5 < count(editor, "Gallery thumbnails") < 40
    desktop.find("Search the gallery").focus()
    desktop.type("twin drag\n")
    wait_for(lambda: count(editor, "Gallery thumbnails") == 1, "the one match")
    assert editor.scene()["maps"] == scene_of("twin-dragon")["maps"]

    desktop.keys("ctrl+n")
    flame = editor.scene()
    assert (flame["coloring"], flame["tone"]["density"]) == ("palette", "flame")

    desktop.click(desktop.box("Gallery thumbnails")[:2] + 50, 3)
    editor.choose("Add to Favorites")
    assert editor.close("Escape") == "cancel"
    editor.open()
    assert "Gallery thumbnails" not in [w.name for w in desktop.widgets()]
    desktop.keys("ctrl+g")
    editor.pick("Collection", "Favorites")
    assert [w.text for w in desktop.find("Gallery thumbnails").children()] == ["★ Twin dragon"]
    desktop.find("Search the gallery").focus()
    desktop.keys("ctrl+g")
    wait_for(lambda: "Collection" not in [w.name for w in desktop.widgets()], "the gallery's end")


@pytest.mark.rota(every=6, turn=5)
def test_mutating_only_colours_stepping_back_and_keeping(editor):
    desktop = editor.desktop
    editor.open("dragon")
    first = editor.scene()
    desktop.keys("ctrl+m")
    desktop.press("Shape")
    desktop.press("Variations")
    desktop.press("Others")
    desktop.click(cell(editor, 1))
    child = present(editor)
    assert [m["affine"] for m in child["maps"]] == [m["affine"] for m in first["maps"]]
    assert child != first

    desktop.press("Add to Favorites")
    kept = editor.preferences.parent / "presets" / f"my-{first['name'].lower().replace(' ', '-')}"
    assert json.loads(kept.with_suffix(".frond").read_text()) == child
    kept.with_suffix(".frond").unlink()
    desktop.press("Back")
    assert present(editor) == first
    # The sheet is the same again, and the keyboard chooses from it.
    cell(editor, 1)
    desktop.keys("Home", "Right", "Return", "Escape")
    assert editor.scene() == child


@pytest.mark.rota(every=6, turn=3)
def test_crossing_and_random_flames_with_a_locked_palette(editor):
    desktop = editor.desktop
    editor.open("dragon")
    desktop.keys("ctrl+m")
    desktop.press("Shape")
    desktop.press("Variations")
    editor.pick("Explore", "Crosses")
    desktop.find("Search the gallery").focus()
    desktop.type("peony\n")
    desktop.click(cell(editor, 2))
    child = present(editor)
    assert child["palette"] == scene_of("peony")["palette"] and "ragon" in child["name"]

    editor.pick("Explore", "Random flames")
    editor.pick("Style", "Gnarl")
    desktop.press("Lock the Palette")
    desktop.press("Others")
    desktop.click(cell(editor, 1))
    flame = editor.scene()
    assert flame["name"].startswith("Gnarl") and flame["palette"] == child["palette"]
