"""The operation frond:ifs, through the gegl command and GEGL's own library."""

import os
import re
import subprocess
import sys

import numpy as np
import pytest
from PIL import Image

import dialects
from support import BUILD, CHECKOUT, frond, render

pytestmark = pytest.mark.in_gimp  # a sanitized module cannot be loaded by these programs
SIZE = "160x120"


@pytest.fixture
def gegl(tmp_path):
    def run(*properties, below=(0, 0, 0), env=None):
        layer = tmp_path / "layer.png"
        (below if isinstance(below, Image.Image) else Image.new("RGB", (160, 120), below)).save(
            layer
        )
        command = ["gegl", layer, "-o", tmp_path / "out.png", "--", "frond:ifs", *properties]
        run.said = subprocess.run(
            command, env=env, check=True, capture_output=True, text=True
        ).stderr
        return np.asarray(Image.open(tmp_path / "out.png").convert("RGB"), float)

    return run


@pytest.mark.parametrize(
    ("properties", "scene", "flags"),
    [
        ([], "fern", []),
        (["scene=peony", "seed=3", "quality=20"], "peony", ["--seed=3", "--quality=20"]),
        (["scene=peony", "preset=spiral-glow", "seamless=true"], "spiral-glow", ["--seamless"]),
        (["scene=peony", "quality=2", "effort=fine"], "peony", ["--quality=8"]),
        (["scene=dragon", "wallpaper=p4g"], "dragon", ["--set=wallpaper=p4g"]),
        (["exposure=-1", "glow=0.5", "scene=sierpinski"], "sierpinski", None),
    ],
)
def test_it_draws_what_the_command_line_does(gegl, properties, scene, flags):
    exposure = float(
        re.search(r'"exposure": ([-\d.]+)|$', frond("convert", scene, "-o", "-").stdout)[1] or 0
    )
    flags = (
        [f"--set=tone.exposure={exposure - 1}", "--set=tone.glow=0.5"] if flags is None else flags
    )
    assert abs(gegl(*properties) - render(scene, *flags, size=SIZE)).mean() < 0.3


def test_zoom_position_and_angle(gegl):
    square = Image.new("RGB", (120, 120))
    plain = gegl("preset=dragon", below=square)
    assert abs(gegl("preset=dragon", "angle=90", below=square) - np.rot90(plain, -1)).mean() < 1.5
    assert (
        abs(
            gegl("preset=dragon", "x=0.25", "y=-0.1", below=square)[:-12, 30:] - plain[12:, :-30]
        ).mean()
        < 1.5
    )
    lit = [
        np.ptp(np.nonzero(p.max((0, 2)))[0])
        for p in (plain, gegl("preset=dragon", "zoom=0.5", below=square))
    ]
    assert lit[1] == pytest.approx(lit[0] / 2, abs=3)


def test_the_layer_as_the_condensation_picture(gegl, tmp_path):
    frond("render", "contours", "--size", SIZE, "-o", tmp_path / "a.png")
    actual = gegl("preset=spiral", "use-layer=true", below=Image.open(tmp_path / "a.png"))
    assert abs(actual - render("spiral", "--input", tmp_path / "a.png", size=SIZE)).mean() < 0.5


@pytest.mark.parametrize(
    ("scene", "cause"),
    [("nothing", "no preset"), ("<flame>", "cut off"), ("a{2,0,0,2,0,0,1}", "converge")],
)
def test_a_bad_scene_passes_the_input_through(gegl, scene, cause):
    assert (gegl(f"scene={scene}", below=(200, 30, 90)) == (200, 30, 90)).all()
    assert gegl.said.count(cause) == 1


TILES = """
import gi
gi.require_version("Gegl", "0.4")
from gi.repository import Gegl
Gegl.init(None)
graph = Gegl.Node()
node = graph.create_child("frond:ifs")
for name, value in ("quality", 5.0), ("exposure", 1.0), ("glow", 1.0), ("zoom", 2.0):
    node.set_property(name, value)
    for x in range(0, 1024, 128):
        target = Gegl.Buffer.new("RGBA float", 0, 0, 1024, 64)
        node.blit_buffer(target, Gegl.Rectangle.new(x, 0, 128, 64), 0, Gegl.AbyssPolicy.NONE)
"""


def test_it_draws_once_for_each_change_and_only_develops_for_tone():
    env = {**os.environ, "G_MESSAGES_DEBUG": "Frond"}
    said = subprocess.run(
        [sys.executable, "-c", TILES], env=env, check=True, capture_output=True, text=True
    )
    assert re.findall("iterating|developing", said.stdout + said.stderr) == [
        "iterating",
        "developing",
        "developing",
        "iterating",
    ]


def test_its_cost_is_bounded(gegl):
    """As asked, this would be twenty billion samples."""
    assert gegl("preset=fern", "quality=1000000").max() > 100 and "frond" not in gegl.said


def test_its_picture_does_not_depend_on_the_clock(gegl, tmp_path):
    """As on a machine that is ten thousand times as slow."""
    wanted = gegl("preset=peony", "quality=2000")
    env = {**os.environ, "LD_PRELOAD": str(BUILD / "tests" / "preload" / "libhasty-clock.so")}
    assert wanted.std() > 30 and np.array_equal(
        gegl("preset=peony", "quality=2000", env=env), wanted
    )


def test_it_lists_every_preset():
    source = (CHECKOUT / "plug-in" / "gegl" / "presets.c").read_text()
    names = re.findall('"(.*?)"', source[source.index("names[]") : source.index("};")])
    assert sorted(names) == sorted(frond("presets").stdout.split())
    # An XCF stores a preset by its place.
    assert (names.index("fern"), names.index("wreath")) == (19, 68)


def test_it_develops_a_jwildfire_flame_as_the_command_line_does(gegl, write):
    header = dialects.TONES["corners"] | {"saturation": 1.2, "white_level": 150, "quality": 20}
    text = dialects.write(header)
    assert abs(gegl(f"scene={text}") - render(write(text), size=SIZE)).mean() < 0.3
    clear = dialects.write(header | {"bg_transparency": 1})
    assert list(gegl(f"scene={clear}", below=(9, 99, 199))[0, 0]) == [9, 99, 199]
