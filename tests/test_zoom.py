"""Deep zoom, against a plain walk of the tree in extended precision, and against closed forms."""

import functools

import numpy as np
import pytest

import reference
from scenes import COLORED, FERN, SPIRAL, SQUARE, TRIANGLE, ifs
from support import frond, render

ENGINES = [("auto", "cpu"), ("chaos", "cpu"), ("feedback", "cpu"), ("auto", "gpu")]
SCENES = {
    "fern": (FERN, [3, 3, 1, 3, 2, 3, 3, 1]),
    "spiral": (SPIRAL, [1, 1, 0, 1, 1, 1, 1]),
    "triangle": (TRIANGLE, [0, 1, 2, 2, 1]),
    "blend": (
        ifs(
            *((*r[:6], 1, c[7]) for r, c in zip(reference.coefficients(TRIANGLE), COLORED)),
            coloring="blend",
        ),
        [0, 1, 2, 2, 1],
    ),
}


def matrices(scene):
    return [
        np.array([[a, b, e], [c, d, f], [0, 0, 1]], np.longdouble)
        for a, b, c, d, e, f in reference.coefficients(scene)
    ]


def view_on(name, width):
    """About the point whose address repeats the scene's pattern."""
    scene, pattern = SCENES[name]
    point = np.array([0, 0, 1], np.longdouble)
    for i in reversed(pattern * 100):
        point = matrices(scene)[i] @ point
    x, y = map(float, point[:2])
    return x - width / 2, y - width / 2, x + width / 2, y + width / 2


@functools.cache
def expected(name, width):
    """Channel 0's share in each of 64x64 cells."""
    scene, view = SCENES[name][0], view_on(name, width)
    x, y, color = (
        np.concatenate(v)
        for v in zip(*((x, y, c[:, 0].copy()) for x, y, c in reference.walk(scene, steps=12)))
    )
    points = np.stack([x, y, x * 0 + 1])
    corners = np.array(
        [[u, v, 1] for u in (x.min() - 0.1, x.max() + 0.1) for v in (y.min() - 0.1, y.max() + 0.1)]
    ).T
    to_cells = (
        np.array([[1, 0, -view[0]], [0, 1, -view[1]]], np.longdouble) * 64 / (view[2] - view[0])
    )
    maps = list(zip(matrices(scene), reference.probabilities(scene), scene["maps"]))
    stack, sums = [(to_cells, 1.0, 1.0, 0.0)], np.zeros((64, 64))
    while stack:
        word, p, keep, add = stack.pop()
        box = word @ corners
        if box.max(1).min() < 0 or box.min(1).max() > 64:
            continue
        if np.ptp(box, axis=1).max() > 150:
            for m, q, settings in maps:
                speed = 0.5 * ("color" in settings)
                stack.append(
                    (
                        word @ m,
                        p * q,
                        keep * (1 - speed),
                        add + keep * speed * settings.get("color", [1])[0],
                    )
                )
            continue
        u, v = word.astype(float) @ points
        sums += p / len(x) * np.histogram2d(v, u, 64, [[0, 64]] * 2, weights=keep * color + add)[0]
    return sums


def zoomed(scene, view, engine="auto", backend="cpu"):
    return render(scene, "--raw", "--engine", engine, "--backend", backend, size=512, view=view)


def distance(raw, wanted):
    return abs(reference.blocks(raw[..., 0], 8) - wanted).sum() / wanted.sum()


@pytest.mark.parametrize(("engine", "backend"), ENGINES)
@pytest.mark.parametrize("name", SCENES)
@pytest.mark.sweep(every=3)
def test_ten_billion_times(name, engine, backend):
    width = 1e-9 if name == "fern" else 1e-10
    raw = zoomed(SCENES[name][0], view_on(name, width), engine, backend)
    assert distance(raw, expected(name, width)) <= 0.04


@pytest.mark.parametrize("width", [0.2, 1e-3, 1e-6])
@pytest.mark.sweep(every=3)
def test_on_the_way_there(width):
    assert distance(zoomed(FERN, view_on("fern", width)), expected("fern", width)) <= 0.04


def about(x, y, width=2**-33):
    return x - width / 2, y - width / 2, x + width / 2, y + width / 2


def test_overlapping_maps():
    """Two tilings of the square, mixed: an even measure whose points have many addresses each."""
    thirds = [(1 / 3, 0, 0, 1 / 3, e / 3, f / 3) for e in range(3) for f in range(3)]
    scene = {"maps": SQUARE["maps"] + ifs(*thirds)["maps"]}
    assert distance(zoomed(scene, about(0.4137, 0.7291)), np.full((64, 64), 2.0**-78)) <= 0.04


def test_a_singular_map():
    """The line gets a tenth of the measure, evenly along one unit."""
    scene = {"maps": SQUARE["maps"] + ifs((1, 0, 0, 0, 0, 0.3 + 2**-40, 1 / 9))["maps"]}
    wanted = np.zeros((64, 64))
    wanted[32] = 0.1 * 2**-39
    assert distance(zoomed(scene, about(0.4137, 0.3)), wanted) <= 0.04


@pytest.mark.parametrize(
    "settings", [(), ("tone.density=linear",), ("mode=attractor",), ("palette=silver",)]
)
def test_exposure_follows_the_zoom(settings):
    """The triangle's lower left corner looks the same at every size."""
    flags = [f"--set={s}" for s in (*settings, "maps.*.color_index=0.5")]
    whole, close = (render(TRIANGLE, *flags, view=(0, 0, w, w)).mean() for w in (1, 2**-34))
    assert close == pytest.approx(whole, rel=0.05)


def test_past_double_precision(tmp_path):
    flags = ("--set", "view.center=0.5,5", "--set", "view.width=1e-14", "-o", tmp_path / "a.png")
    assert "double precision" in frond("render", "fern", *flags, status=1).stderr


def test_a_gap_is_black():
    assert render(TRIANGLE, view=about(0.4, 0.4)).max() == 0
