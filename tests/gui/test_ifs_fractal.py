"""Designs of GIMP's own IFS Fractal, against what that plug-in really paints."""

import numpy as np
import pytest
from desktop import HERE, wait_for

from reference import blocks
from support import render

pytestmark = [pytest.mark.in_gimp, pytest.mark.xdist_group("editor")]
SAMPLES = HERE.parent / "fuzz" / "samples" / "ifscompose"


def run_ifs_fractal(editor):
    gimp, desktop = editor.gimp, editor.desktop
    gimp.send(
        "call(image, layer, run_mode=Gimp.RunMode.INTERACTIVE, procedure='plug-in-ifscompose')"
    )
    x, y, width, height = wait_for(lambda: desktop.find_in("ifs", "OK"), "OK").box
    desktop.xdo("sleep", 0.5)
    desktop.click((x + width / 2, y + height / 2))
    gimp.answer()


@pytest.mark.parametrize("name", ["shapes", "colors"])
def test_old_work_reopens(name, editor, write):
    gimp = editor.gimp
    editor.new_image((0, 0, 0, 0), (400, 300))
    text = (SAMPLES / name).read_bytes() + b"\0"
    gimp.run(f"layer.attach_parasite(Gimp.Parasite.new('ifscompose-parasite', 1, {text!r}))")
    run_ifs_fractal(editor)
    theirs = gimp.pixels("pixels(layer)")
    written = gimp.get("stored_text(layer, 'ifscompose-parasite')")
    assert "black_color" in written and written.encode() != text[:-1]

    from_layer = gimp.pixels("pixels(paint(image, layer, target='new-layer'))")
    from_file = render(write(written), "--transparent", size="400x300") / 255
    for ours in (from_layer, from_file):
        # Its dots are a little wider than Frond's.
        solid = ours[..., 3] > 0.9
        assert solid.sum() > 3000 and (theirs[..., 3][solid] > 0.5).mean() > 0.98
        assert np.corrcoef(*(blocks(p[..., 3], 4).ravel() for p in (ours, theirs)))[0, 1] > 0.97
        assert abs(ours - theirs)[solid][:, :3].mean() < 0.03
