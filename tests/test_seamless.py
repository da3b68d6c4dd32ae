"""Seamless pictures, against a wide picture that is folded here."""

import numpy as np
import pytest

import reference
from scenes import CONDENSATIONS, SPIRAL
from support import frond, render

TILE, WIDE = (0.2, 0.1, 0.7, 0.6), (-0.8, -0.9, 1.7, 1.6)
BENT = {"maps": [SPIRAL["maps"][1], {**SPIRAL["maps"][0], "variations": {"swirl": 1}}]}


def fold(image):
    side = len(image) // 5
    return image.reshape(5, side, 5, side, *image.shape[2:]).sum((0, 2))


@pytest.mark.parametrize("backend", ["cpu", "gpu"])
@pytest.mark.parametrize("engine", ["feedback", "chaos"])
@pytest.mark.parametrize("scene", [SPIRAL, BENT], ids=["affine", "bent"])
@pytest.mark.sweep(every=3)
def test_the_measure_is_folded(scene, engine, backend):
    flags = ("--raw", "--seamless", "--engine", engine, "--backend", backend)
    actual = reference.blocks(render(scene, *flags, size=128, view=TILE)[..., 0], 16)
    wide = (
        reference.measure(scene, WIDE, 40, steps=20)
        if scene is SPIRAL
        else reference.blocks(
            render(scene, "--raw", "--engine", "chaos", size=160, view=WIDE)[..., 0], 4
        )
    )
    assert abs(actual - fold(wide)).sum() <= 0.04


@pytest.mark.parametrize("backend", ["cpu", "gpu"])
def test_condensation_is_folded(backend):
    scene = CONDENSATIONS["smooth disc"][0]
    wanted = np.minimum(fold(reference.condensation(scene, WIDE, 640)), 1)
    actual = render(scene, "--raw", "--seamless", "--backend", backend, size=128, view=TILE)
    assert abs(reference.blocks(actual - wanted, 8)).sum() / wanted.sum() <= 0.03


@pytest.mark.parametrize(
    "settings",
    [
        ["tone.glow=2", "tone.glow_radius=0.05"],
        ["tone.density=flame", "tone.filter=3", "tone.supersample=2"],
        ["mode=attractor"],
        ["mode=escape"],
        ["condensation.gain=0.8", "tone.glow=1"],
    ],
    ids=lambda settings: settings[0],
)
def test_the_edges_are_like_the_middle(settings):
    """A view half a tile further on is the same picture, rolled."""
    flags = ("--seamless", "--quality", 1000, *(f"--set={s}" for s in settings))
    first, second = (
        render(SPIRAL, *flags, size=128, view=[v + d for v in TILE]) for d in (0, 0.25)
    )
    gap = abs(first - np.roll(second, (-64, 64), (0, 1))).mean(axis=2)
    assert first.std() > 5 and max(gap.mean(0).max(), gap.mean(1).max()) < 3


def test_too_many_tiles(tmp_path):
    flags = ("--seamless", "--set", "view.width=0.001", "-o", tmp_path / "a.png")
    assert "widen the view" in frond("render", "spiral-glow", *flags, status=1).stderr
