"""Renders for a time, on many threads, and their progress. tests/unit/continuing.c has pauses."""

import os
import pty
import re
import subprocess

import numpy as np
import pytest

from drivers import LLVMPIPE
from support import BUILD, frond, read_png, render

CPU = ("--backend", "cpu")
TIMED = {
    "flame": ("peony", *CPU),
    "large flame": ("peony", *CPU, "--size", "900x600"),
    "three chains": ("swirled-sierpinski", "--set", "coloring=weights", "--engine", "chaos", *CPU),
    "affine": ("fern", "--engine", "chaos", *CPU, "--size", "700x500"),
    "auto": ("fern", *CPU),
    "solid shape": ("oak", "--set", "mode=attractor", "--engine", "chaos", *CPU),
    "close view": ("deep-spiral", "--engine", "chaos", *CPU),
    "seamless": ("tile-waves", *CPU),
    "wallpaper": ("peony", "--set", "wallpaper=p3", *CPU),
    "nonlinear": ("fountain", *CPU),
    "condensation": ("spiral-glow", *CPU),
    "population": ("halos", "--engine", "chaos", *CPU),
    "escape": ("contours", *CPU),
    "strips": ("peony", *CPU, "--size", "600x600", "--memory", 12),
    "gpu": ("peony", "--backend", "gpu"),
}


def reached(said):
    return re.findall(r"^frond: quality (\S+)$", said, re.MULTILINE)


@pytest.mark.parametrize("case", TIMED)
def test_the_quality_reached_gives_the_same_picture(case, tmp_path):
    command = ("render", "--size", "160x120", "--seed", 5, "--depth", 16, *TIMED[case])
    timed = frond(*command, "--time", 0.4, "-o", tmp_path / "a.png", env=LLVMPIPE)
    (quality,) = reached(timed.stderr)
    again = frond(*command, "--quality", quality, "-o", tmp_path / "b.png", env=LLVMPIPE)
    assert not reached(again.stderr)
    assert read_png(tmp_path / "a.png").std() > 5
    assert (tmp_path / "a.png").read_bytes() == (tmp_path / "b.png").read_bytes()


def test_a_quality_ends_a_timed_render(tmp_path):
    command = ("render", "peony", "--size", "64x64", *CPU, "-o", tmp_path / "a.png")
    assert reached(frond(*command, "--time", 1e5, "--quality", 37.5).stderr) == ["37.5"]


def test_the_frames_of_a_timed_animation_have_one_quality(tmp_path):
    command = ("render", "peony", "--size", "64x64", "--frames", 3, *CPU)
    (quality,) = reached(frond(*command, "--time", 0.1, "-o", tmp_path / "a%d.png").stderr)
    frond(*command, "--quality", quality, "--range", 3, "-o", tmp_path / "b%d.png")
    assert (tmp_path / "a3.png").read_bytes() == (tmp_path / "b3.png").read_bytes()


@pytest.mark.parametrize(("time", "status"), [("0", 2), ("-1", 2), ("soon", 2), ("1e9", 1)])
def test_a_bad_time(time, status, tmp_path):
    said = frond("render", "fern", "--time", time, "-o", tmp_path / "a.png", status=status).stderr
    assert "time" in said and not (tmp_path / "a.png").exists()


# With little memory the threads share one histogram, in each of the forms that a hit can have.
SHARED = {
    "entries": ("peony", "--quality", 150),
    "sums": ("peony", "--quality", 150, "--set", "maps.0.opacity=0.7"),
    "counts": ("sierpinski", "--quality", 800, "--set", "coloring=weights", "--memory", 9),
    "affine colours": ("sierpinski", "--quality", 300, "--set", "coloring=blend"),
    "light": ("halos", "--quality", 20, "--memory", 5),
}


@pytest.mark.parametrize("case", SHARED)
def test_threads_that_share_a_histogram_draw_the_same(case):
    scene, *flags = SHARED[case]
    flags = ["--engine", "chaos", "--raw", "--memory", 14, *flags]
    alone, shared = (render(scene, *flags, "--threads", n, size=300) for n in (1, 64))
    assert alone.sum() > 0 and np.array_equal(alone, shared)


def test_a_shared_bin_keeps_counting():
    """All of 27 million hits fall on one pixel, whose sums fill up after half a million."""
    point = {"affine": [0, 0, 0, 0, 1, 0], "variations": {"spherical": {"weight": 1}}}
    flags = ("--engine", "chaos", "--raw", "--memory", 14, "--threads", 64, "--quality", 300)
    measure = render({"maps": [point]}, *flags, size=300, view=(0, -1, 2.1, 1.1))
    assert measure.max(axis=(0, 1)) == pytest.approx(1, rel=1e-6)


def test_a_terminal_shows_the_progress_and_the_time_left(tmp_path):
    ours, theirs = pty.openpty()
    command = ("render", "peony", "--size", "64x64", *CPU, "--time", "1000", "--threads", "1")
    output = ("-o", tmp_path / "a.png")
    with subprocess.Popen([BUILD / "cli" / "frond", *command, *output], stderr=theirs) as process:
        os.close(theirs)
        try:
            said = os.read(ours, 200).decode()
        finally:
            process.terminate()
    os.close(ours)
    assert re.match(r"\rfrond: \d% done, 1[56]:\d\d left\r", said)
