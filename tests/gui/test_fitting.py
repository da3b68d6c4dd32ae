"""Fit to Shape, in the real dialog."""

import re

import pytest

import shapes

pytestmark = [pytest.mark.in_gimp, pytest.mark.xdist_group("editor")]


def test_a_fit_is_stopped_undone_and_drawn(editor):
    desktop, gimp = editor.desktop, editor.gimp
    gimp.run("image.select_ellipse(Gimp.ChannelOps.REPLACE, 60, 40, 300, 200)")
    selected = gimp.pixels("pixels(image.get_selection())")[..., 0] > 0.5
    editor.open("fern")
    fern = editor.scene()
    # Both at once, since a fit that had ended would be started again.
    desktop.xdo("key", "shift+t", "shift+t")
    desktop.wait_for_text("overlaps the shape")
    assert len(editor.scene()["maps"]) == 10
    desktop.keys("ctrl+z")
    assert editor.scene() == fern

    desktop.press("Fit to Shape")
    good = re.compile(r"(overlap is|by about) 9\d%")
    desktop.search(good, lambda widget: widget.role == "label" and good.search(widget.name))
    assert editor.close() == "success"
    painted = gimp.pixels("pixels(layer)")[..., :3].max(axis=2) > 0.2
    assert shapes.overlap(painted, selected) > 0.8


@pytest.mark.rota(every=6, turn=5)
def test_whole_copies_only(editor):
    """A thin letter is given xaos, unless that is switched off."""
    desktop = editor.desktop
    editor.gimp.run(
        "font = Gimp.Font.get_by_name('DejaVu Serif Book') or Gimp.Font.get_by_name('Serif')\n"
        "text = Gimp.text_font(image, None, 100, 0, 'G', 0, True, 400, font)\n"
        "image.select_item(Gimp.ChannelOps.REPLACE, text)\n"
        "image.remove_layer(text)"
    )
    editor.open("fern")
    for whole in (False, True):
        if whole:
            desktop.press("Kinds of fit")
            desktop.press("Whole Copies Only")
        desktop.keys("shift+t")
        desktop.wait_for_text("Fitting")
        desktop.wait_for_text("overlaps the shape")
        assert any("xaos" in m for m in editor.scene()["maps"]) != whole
