"""Work that a software driver hardly notices, and that would stall or starve a real GPU.

It is counted from outside, by tests/faults/gl-work.c. docs/gpu.md has the figures."""

import json

import pytest

from drivers import FAULTS, LLVMPIPE
from support import frond

# AddressSanitizer will not start behind a preloaded library.
pytestmark = pytest.mark.slow

TEST_PATTERNS = 2  # of four pixels: one for the new context, and one after the render


@pytest.fixture
def count(tmp_path):
    def run(scene, size, *flags, **env):
        path = tmp_path / "work.json"
        env = {**LLVMPIPE, "LD_PRELOAD": str(FAULTS / "libgl-work.so"), "GL_WORK": str(path), **env}
        flags += ("--size", size, "--backend", "gpu", "-o", tmp_path / "a.png")
        frond("render", scene, *flags, env=env)
        return json.loads(path.read_text())

    return run


def test_draining_a_large_histogram(count):
    flags = ("--set", "tone.supersample=3", "--quality", 100)
    work = count("peony", "1920x1080", *flags, GL_WORK_POINTS="2500000")
    assert 0 < work["fetches"] <= 3 * work["points"]


def test_a_flame_draft(count):
    work = count("peony", "512x512", "--quality", 4)
    assert work["points"] == 4 * 512 * 512
    assert work["draws"] <= 100
    # Only the finished picture comes back.
    assert work["reads"] == TEST_PATTERNS + 1
    assert work["texels read"] == 4 * TEST_PATTERNS + 512 * 512


@pytest.mark.rota(every=3, turn=2)
def test_escape_time(count):
    work = count("contours", "1920x1080")
    assert work["texels read"] >= 4 * 1920 * 1080
    assert work["reads"] <= 8
    assert 0 < work["most pixels submitted"] <= 1024 * 1024


def test_condensation(count):
    work = count("spiral-glow", "1024x1024")
    assert work["texels read"] >= 1024 * 1024
    assert work["reads"] <= 12


def test_a_mesh_is_uploaded_once(count):
    """A map has a mesh for each size of sheet, which takes several passes, and one for the view."""
    work = count("fountain", "64x64", "--engine", "mesh", "--quality", 4)
    assert 0 < 2 * work["meshes uploaded"] < work["meshes drawn"]
