"""Escape time, against every path followed in numpy."""

import numpy as np
import pytest

import reference
from scenes import SPIRAL, TRIANGLE
from support import frond, render

VIEW = (-0.6, -0.6, 1.6, 1.6)
ESCAPE = {"center": [0.5, 0.5], "radius": 1.5, "depth": 9}


def levels(scene, z, depth):
    """z is a complex offset from the disc's centre."""
    best = np.zeros(z.shape)
    inside = abs(z) < 1.5
    for a, b, c, d, e, f in reference.coefficients(scene) if depth and inside.any() else []:
        p = z[inside] + (0.5 - e) + (0.5 - f) * 1j
        back = (
            ((d * p.real - b * p.imag) + 1j * (a * p.imag - c * p.real)) / (a * d - b * c)
            - 0.5
            - 0.5j
        )
        last = np.log(1.5 / abs(z[inside])) / np.log(abs(back) / abs(z[inside]))
        best[inside] = np.maximum(
            best[inside], np.where(abs(back) < 1.5, 1 + levels(scene, back, depth - 1), last)
        )
    return best


@pytest.mark.parametrize("backend", ["cpu", "gpu"])
@pytest.mark.parametrize("maps", [TRIANGLE, SPIRAL], ids=["triangle", "spiral"])
def test_levels(maps, backend):
    x, y = reference.centres(VIEW, 200)
    wanted = levels(maps, x - 0.5 + (y - 0.5) * 1j, 9)
    actual = render(
        {**maps, "mode": "escape", "escape": ESCAPE},
        "--raw",
        "--backend",
        backend,
        size=200,
        view=VIEW,
    )
    assert wanted.max() == 9 and abs(actual[..., 0] - wanted).mean() < 0.002


def test_bands_take_the_palettes_colors():
    scene = {**TRIANGLE, "mode": "escape", "palette": ["#000000", "#ffffff"], "escape": ESCAPE}
    banded = render(scene, "--set", "escape.banded=true", "--quality", 1, view=VIEW)
    assert np.unique(banded) == pytest.approx(np.arange(10) * 255 / 9, abs=1)
    assert len(np.unique(render(scene, view=VIEW))) > 200


def test_the_fern_and_its_singular_stem():
    raw = render("fern", "--raw", "--set", "mode=escape", size=101, view=(-1, 0, 1, 2))[..., 0]
    assert np.isfinite(raw).all() and raw[10, 50] > 3 * raw[10, 5] > 0


def test_nonlinear_maps_are_named(tmp_path):
    said = frond("render", "peony", "--set", "mode=escape", "-o", tmp_path / "a.png", status=1)
    assert "map 2 has a nonlinear variation" in said.stderr
