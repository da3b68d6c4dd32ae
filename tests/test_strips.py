"""Pictures that do not fit the memory, against the same drawn whole."""

import subprocess

import numpy as np
import pytest
from PIL import Image

from reference import blocks
from support import BUILD, frond, read_pfm, render

GLOW = ("--set", "tone.glow=1")
SIZE = "768x512"


def pair(scene, *flags):
    return [render(scene, *flags, "--memory", mib, size=SIZE) for mib in (2048, 16)]


@pytest.mark.parametrize(
    ("scene", "flags"),
    [
        ("peony", GLOW),
        ("peony", ("--set", "tone.supersample=2", "--seamless", *GLOW)),
        ("plane-filler", ()),
        ("contours", ()),
    ],
)
@pytest.mark.sweep(every=2)
def test_strips_of_a_flame_are_the_same_picture(scene, flags):
    """Every strip follows the same points. Rounding moves a few of them by a pixel."""
    whole, strips = pair(scene, "--quality", 10, *flags)
    assert abs(whole - strips).mean(axis=(1, 2)).max() < 0.3


@pytest.mark.parametrize(
    ("scene", "flags"),
    [
        ("fern", ("--engine", "chaos", *GLOW)),
        ("fern", ("--engine", "feedback")),
        ("fern", ("--set", "mode=attractor")),
        ("fern", ("--engine", "feedback", "--backend", "gpu")),
        ("spiral-glow", ()),
        ("deep-spiral", ()),
        ("fountain", ("--engine", "feedback", "--quality", 2)),
    ],
)
@pytest.mark.sweep(every=3)
def test_strips_leave_no_seam(scene, flags):
    """No row differs from the whole picture's by much more than noise does."""
    whole, strips = (render(scene, *flags, "--memory", m, size="1024x768") for m in (2048, 48))
    assert whole.mean() > 5
    assert abs((whole - strips).mean(axis=(1, 2))).max() < 1.5
    assert abs(blocks(whole - strips, 16)).max() / 256 < 8


def test_files_come_in_the_right_order(tmp_path):
    for mib in (2048, 16):
        flags = ("--size", SIZE, "--memory", mib, "--quality", 5, "--backend", "cpu", *GLOW)
        frond("render", "peony", "-o", tmp_path / f"{mib}.pfm", *flags)
    assert abs(read_pfm(tmp_path / "16.pfm") - read_pfm(tmp_path / "2048.pfm")).mean() < 1e-3
    whole, strips = pair("peony", "--raw", "--quality", 5)
    assert abs(whole - strips).sum() < 0.01


@pytest.mark.slow
@pytest.mark.parametrize("scene", ["dragon", "peony"])
@pytest.mark.sweep(every=2)
def test_many_threads_stay_within_the_memory(scene, tmp_path):
    """Drawn whole, the picture alone would take 256 MiB."""
    flags = "--size 4096x4096 --memory 128 --threads 32 --backend cpu --engine chaos --quality"
    command = [BUILD / "cli" / "frond", "render", scene, "-o", tmp_path / "a.png", *flags.split()]
    peak = subprocess.run(
        ["time", "--format", "%M", *command, "20" if scene == "dragon" else "1"],
        capture_output=True,
        check=True,
    ).stderr
    assert int(peak.split()[-1]) < 128 * 1024
    assert np.asarray(Image.open(tmp_path / "a.png")).mean() > 5


def test_threads_do_not_change_strips():
    one, many = (render("dragon", "--memory", 16, "--threads", n, size=SIZE) for n in (1, 7))
    assert np.array_equal(one, many)


@pytest.mark.slow
@pytest.mark.parametrize("engine", ["chaos", "feedback"])
def test_wider_than_the_gpus_textures(engine):
    flags = ("--raw", "--engine", engine, "--quality", 5)
    gpu, cpu = (
        render(
            "carpet",
            *flags,
            "--backend",
            b,
            "--set",
            "view.height=3",
            "--set",
            "view.width=1.5",
            size="20000x8",
        )
        for b in ("gpu", "cpu")
    )
    gpu, cpu = (p.reshape(8, 20, 1000, 3).sum((0, 2)) for p in (gpu, cpu))
    assert cpu[-3].sum() > 0 and abs(gpu - cpu).sum() / cpu.sum() < 0.02
