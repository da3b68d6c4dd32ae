"""Bins hold the largest and the smallest weights. A point weighs its opacity to the power 3.32."""

import numpy as np
import pytest

from scenes import UNIT, condensed
from support import render

COLOR = np.array([1, 0.3, 0.7])
# A variation too slight to see sends an affine scene to the flame kernels.
BENT = {"linear": 1, "bubble": 1e-9}
ACCUMULATORS = {
    "words": ("cpu", {"linear": 1}),
    "flame": ("cpu", BENT),
    "gpu": ("gpu", BENT),
}


def weight(opacity):
    return opacity ** np.log2(10)


def sink(x, variations=BENT, **keys):
    """A map that sends every point to (x, 0.5)."""
    return {"affine": [0, 0, 0, 0, x, 0.5], "weight": 1, "variations": variations, **keys}


def measure(scene, backend="cpu", quality=20000, view=UNIT):
    flags = ("--raw", "--engine", "chaos", "--backend", backend, "--quality", quality)
    return render(scene, *flags, size=5, view=view)


@pytest.mark.parametrize("opacity", [10, 7, 0.01, 1e-4])
@pytest.mark.parametrize("coloring", ["weights", "blend", "palette"])
@pytest.mark.parametrize("accumulator", ACCUMULATORS)
@pytest.mark.sweep(every=5)
def test_one_bin_takes_every_point(accumulator, coloring, opacity):
    backend, variations = ACCUMULATORS[accumulator]
    only = sink(0.5, variations, opacity=opacity, color=[*COLOR])
    scene = {"maps": [only], "coloring": coloring, "palette": [[*COLOR]] * 2}
    # With weights, each channel has a measure of its own.
    wanted = weight(opacity) * (np.ones(3) if coloring == "weights" else COLOR)
    assert measure(scene, backend)[2, 2] == pytest.approx(wanted, rel=0.01, abs=0)


@pytest.mark.parametrize("opacity", [10, 0.01])
def test_a_full_swarm_lands_in_one_bin(opacity):
    """Long renders move the most points at once."""
    scene = {"maps": [sink(0.5, opacity=opacity)]}
    flags = ("--raw", "--engine", "chaos", "--quality", 1e6)
    raw = render(scene, *flags, size="11x9", view=UNIT)
    assert raw[4, 5] == pytest.approx([weight(opacity)] * 3, rel=1e-3, abs=0)


@pytest.mark.parametrize("opacities", [(10, 0.3), (1, 0.01)])
@pytest.mark.parametrize("backend", ["cpu", "gpu"])
def test_a_faint_map_counts_beside_a_bright_one(backend, opacities):
    maps = [sink(x, opacity=opacity) for x, opacity in zip((0.1, 0.9), opacities)]
    raw = measure({"maps": maps}, backend, quality=1e6 if backend == "cpu" else 20000)
    assert raw[2, ::4, 0] == pytest.approx(weight(np.array(opacities)) / 2, rel=0.03, abs=0)


def test_a_bright_bin_rounds_little_on_the_gpu():
    scene = {"maps": [sink(0.5, opacity=10, color=[*COLOR])], "coloring": "blend"}
    raw = measure(scene, "gpu", quality=100000)
    assert raw[2, 2] == pytest.approx(weight(10) * COLOR, rel=0.002)


@pytest.mark.parametrize("opacity", [1, 10])
def test_condensation_s_light_makes_one_bin_white(opacity):
    """The whole source lands on a pixel that has a 25 millionth of its area."""
    maps = {"maps": [sink(0.5, opacity=opacity)]}
    scene = condensed(maps, "disc", [1] * 3, [1] * 3, 0.5, center=[3, 0], radius=0.56)
    raw = measure(scene, view=(0.4995, 0.4995, 0.5005, 0.5005))
    assert raw[2, 2] == pytest.approx([1, 1, 1]) and raw.sum() == pytest.approx(3)
