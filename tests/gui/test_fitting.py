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
