"""Transparent PNGs where they are used: in programs that blend sRGB values."""

import subprocess

import numpy as np
import pytest

from scenes import COLORED, SQUARE, ifs
from support import frond, render

SIZE = 128
FLAGS = ("--size", f"{SIZE}x{SIZE}", "--quality", 20, "--backend", "cpu")
KINDS = {
    "flame": ("nebula",),
    "measure": ("fern",),
    "glow in strips": ("dragon", "--set", "tone.glow=1", "--memory", 1),
    "set": ("van-wijk-2c", "--set", "mode=attractor"),
    "condensation": ("spiral-glow",),
    "escape": ("contours",),
}


def decode(path):
    """RGBA from 0 to 1, by ImageMagick, which unlike Pillow keeps 16 bits."""
    command = ["convert", path, "-depth", "16", "-endian", "LSB", "rgba:-"]
    return np.frombuffer(subprocess.check_output(command), "<u2").reshape(SIZE, SIZE, 4) / 65535


def over(picture, color):
    return picture[..., :3] * picture[..., 3:] + color * (1 - picture[..., 3:])


@pytest.fixture
def draw(tmp_path):
    def draw(*flags):
        frond("render", *flags, *FLAGS, "-o", tmp_path / "a.png")
        return decode(tmp_path / "a.png")

    return draw


@pytest.mark.parametrize("depth", [8, 16])
@pytest.mark.parametrize("kind", KINDS)
def test_over_black_it_is_the_opaque_picture(kind, depth, draw):
    flags = (*KINDS[kind], "--depth", depth, "--set", "background=0,0,0")
    clear, opaque = draw(*flags, "--transparent"), draw(*flags)[..., :3]
    assert opaque.mean() > 0.02 and (kind == "escape" or clear[..., 3].min() < 0.01)
    assert abs(over(clear, 0) - opaque).max() * (2**depth - 1) <= 0.51


def test_over_white_a_flame_is_as_on_a_white_background(draw):
    clear = draw("peony", "--transparent")
    opaque = draw("peony", "--set", "background=1,1,1")[..., :3]
    assert abs(over(clear, 1) - opaque).mean() * 255 < 1


@pytest.mark.parametrize("mode", ["attractor", "measure"])
@pytest.mark.parametrize("ink", [(0, 0, 0), (0.4, 0.4, 0.4), (1, 1, 1), (0.2, 0.6, 0)])
def test_an_edge_has_no_fringe(ink, mode):
    """Over its own colour a fractal vanishes, edges and all."""
    maps = [{**m, "color": ink} for m in SQUARE["maps"]]
    scene = {"maps": maps, "mode": mode, "view": {"rotation": 20}}
    clear = render(scene, "--transparent", size=64) / 255
    assert ((clear[..., 3] > 0.1) & (clear[..., 3] < 0.7)).sum() > 50
    # sRGB's curve is not quite a power, so the fainter channels of a shape's edge fall a little.
    assert abs(over(clear, np.array(ink)) - ink).max() < 0.03


def test_frames(tmp_path):
    for name, flags in (("clear", ["--transparent"]), ("opaque", [])):
        frond("render", "nebula", *FLAGS, "--frames", 2, *flags, "-o", tmp_path / f"{name}#.png")
    clear, opaque = (decode(tmp_path / f"{name}2.png") for name in ("clear", "opaque"))
    assert abs(over(clear, 0) - opaque[..., :3]).max() * 255 <= 0.51


@pytest.mark.parametrize("flags", ["--transparent", "--transparent --depth 16", "--depth 16"])
def test_as_an_input_it_gives_the_light_of_the_opaque_picture(flags, tmp_path):
    def lit_by(*flags):
        frond("render", "nebula", *FLAGS, *flags, "-o", tmp_path / "in.png")
        return render(ifs(*COLORED), "--raw", "--input", tmp_path / "in.png", size=64)

    clear, opaque = lit_by(*flags.split()), lit_by()
    assert abs(clear - opaque).sum() / opaque.sum() < 0.01
