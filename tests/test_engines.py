"""Affine feedback and the chaos game on every back end, against the references."""

import functools

import numpy as np
import pytest
from PIL import Image

import reference
from scenes import (
    BLACK,
    CONDENSATIONS,
    DUST,
    FERN,
    MEASURES,
    SQUARE,
    TRIANGLE,
    UNIT,
    condensed,
    ifs,
)
from support import LEVELS, frond, render

SIZE = 512
CAP = {"MESA_GL_VERSION_OVERRIDE": "3.3", "MESA_GLSL_VERSION_OVERRIDE": "330"}

# name: (engine, back end, environment)
FEEDBACK = {
    **{
        driver: ("feedback", "gpu", {"GALLIUM_DRIVER": driver, "LIBGL_ALWAYS_SOFTWARE": "1", **CAP})
        for driver in ("llvmpipe", "softpipe")
    },
    **{f"feedback-{level}": ("feedback", "cpu", {"FROND_CPU_LEVEL": level}) for level in LEVELS},
}
if "(hardware)" in frond("info").stdout:
    FEEDBACK["hardware"] = ("feedback", "gpu", {})
TARGETS = {
    **FEEDBACK,
    **{f"chaos-{level}": ("chaos", "cpu", {"FROND_CPU_LEVEL": level}) for level in LEVELS},
}

everywhere = pytest.mark.parametrize("target", TARGETS)
with_feedback = pytest.mark.parametrize("target", FEEDBACK)


def each_of(scenes):
    """Keeps a scene's tests in one process, which then computes its reference once."""
    cases = [pytest.param(name, marks=pytest.mark.xdist_group(name)) for name in scenes]
    return pytest.mark.parametrize("name", cases)


def draw(target, scene, *flags, **options):
    engine, backend, env = TARGETS[target]
    return render(scene, "--engine", engine, "--backend", backend, *flags, env=env, **options)


@functools.cache
def expected_measure(name):
    scene, view = MEASURES[name]
    channels = range(3) if "color" in scene["maps"][0] else [0]
    slow = {"warm_up": 300} if name == "barely contracts" else {"warm_up": 100}
    return [reference.measure(scene, view, SIZE // 8, c, steps=80, **slow) for c in channels]


@functools.cache
def expected_condensation(name):
    scene, view = CONDENSATIONS[name]
    if name == "white-hot disc":
        # Above a gain of 1 the clamp bites at every scale. Take it on pixels, as the paper does.
        wide = reference.condensation_on_a_grid(scene, (-0.125, -0.125, 1.125, 1.125), 640, 150)
        return wide[64:-64, 64:-64]
    return reference.blocks(reference.condensation(scene, view, 2 * SIZE), 2) / 4


@pytest.mark.parametrize("driver", ["llvmpipe", "softpipe"])
def test_the_drivers_are_the_ones_named(driver):
    assert f"gpu: {driver}" in (info := frond("info", env=TARGETS[driver][2]).stdout)
    assert "OpenGL 3.3 (Core Profile)" in info


@everywhere
@each_of(MEASURES)
@pytest.mark.sweep(every=11)
def test_measure(name, target, record_property):
    scene, view = MEASURES[name]
    raw = draw(target, scene, "--raw", size=SIZE, view=view)
    assert raw.min() >= 0
    for channel, expected in enumerate(expected_measure(name)):
        measure = raw[..., channel]
        distance = abs(reference.blocks(measure, 8) - expected).sum() / expected.sum()
        record_property("l1", float(distance))
        assert distance <= 0.04
        assert measure.sum() == pytest.approx(expected.sum(), rel=0.005)
        if expected.sum() < 0.9999:
            continue

        pixel = (view[2] - view[0]) / SIZE
        points = np.stack(reference.centres(view, SIZE)).reshape(2, -1)
        mean, covariance = reference.moments(scene, channel)
        # A pixel's mass is taken to be at its centre, up to half a pixel from where it is.
        assert np.average(points, 1, measure.ravel()) == pytest.approx(mean, abs=0.5 * pixel)
        assert np.cov(points, aweights=measure.ravel(), bias=True) == pytest.approx(
            covariance, abs=0.005 * covariance.max()
        )


@each_of(MEASURES)
@pytest.mark.sweep(every=3)
def test_measure_by_the_gpu_s_chaos_game(name):
    """With fewer samples, because a software driver plots slowly; and so over larger blocks."""
    scene, view = MEASURES[name]
    raw = render(
        scene,
        "--raw",
        "--engine",
        "chaos",
        "--backend",
        "gpu",
        "--quality",
        1000,
        size=32,
        view=view,
        env=CAP,
    )
    for channel, expected in enumerate(expected_measure(name)):
        assert abs(raw[..., channel] - reference.blocks(expected, 2)).sum() / expected.sum() <= 0.04


@everywhere
def test_a_close_view_is_the_whole_again(target):
    """The triangle's corner, magnified 2^20 times, is the triangle with 3^-20 of the measure."""
    close = draw(target, TRIANGLE, "--raw", size=128, view=(0, 0, 2**-20, 2**-20))[..., 0]
    x, y = np.meshgrid(np.arange(16), np.arange(16))
    assert abs(reference.blocks(close, 8) * 3**20 - (x & y == 0) / 81).sum() < 0.04


@everywhere
def test_an_even_measure_is_even_to_the_last_row(target):
    measure = draw(target, SQUARE, "--raw", "--threads", "3", size="67x101", view=UNIT)[..., 0]
    for axis in (0, 1):
        assert measure.mean(axis) * measure.size == pytest.approx(1, rel=0.05)


@everywhere
def test_threads_do_not_change_the_picture(target):
    scene, view = MEASURES["blended colours"]
    flags = ("--quality", "400" if "chaos" in target else "20", "--seed", "5")
    one, *others = (
        draw(target, scene, "--raw", *flags, "--threads", n, size=150, view=view) for n in (1, 2, 7)
    )
    assert all(np.array_equal(one, other) for other in others)


@everywhere
def test_a_single_point(target):
    measure = draw(target, ifs((0.5, 0, 0, 0.5, 0.15, 0.35)), "--raw", size=64, view=UNIT)[..., 0]
    assert measure[44, 19] == pytest.approx(1, abs=1e-4)


@everywhere
def test_the_set_ignores_the_weights(target):
    maps = [{**m, "weight": w} for m, w in zip(SQUARE["maps"], (1, 1e-4, 1e-4, 1e-4))]
    picture = draw(target, {"maps": maps, "mode": "attractor"}, size=48, view=(-1, -1, 2, 2))[
        ..., 0
    ]
    assert picture[16:32, 16:32].min() == 255
    assert 0 < picture[15, 24] < 255
    picture[15:33, 15:33] = 0
    assert picture.max() == 0


@everywhere
def test_a_dust_does_not_fade(target):
    for mode in ("measure", "attractor"):
        picture = draw(target, {**DUST, "mode": mode}, size=96, view=UNIT)[::-1, :, 0]
        occupied = reference.measure(DUST, UNIT, 96, chains=2000, warm_up=20)
        typical = np.exp((occupied * np.log(occupied + 1e-30)).sum())
        assert picture[occupied > typical].min() > 128 and picture[occupied > 1e-3].min() > 16


@with_feedback
@each_of(CONDENSATIONS)
@pytest.mark.sweep(every=13)
def test_condensation(name, target, record_property):
    scene, view = CONDENSATIONS[name]
    expected = expected_condensation(name)
    actual = draw(target, scene, "--raw", size=SIZE, view=view)
    distance = abs(actual - expected).sum() / expected.sum()
    record_property("condensation", float(distance))
    assert distance <= 0.03
    assert actual.min() >= 0 and actual.max() <= 1


@with_feedback
@pytest.mark.sweep(every=5)
def test_condensation_from_a_picture(target, tmp_path):
    picture = np.zeros((256, 256, 3), np.uint8)
    picture[:128, :, 0], picture[:, :64, 1], picture[192:, 192:, 2] = 60, 40, 90
    Image.fromarray(picture).save(tmp_path / "in.png")
    scene = condensed(TRIANGLE, "input", BLACK, BLACK, 0.5)
    actual = draw(target, scene, "--raw", "--input", tmp_path / "in.png", view=UNIT)
    expected = reference.condensation(scene, UNIT, 256, picture / 255)
    assert abs(actual - expected).sum() / expected.sum() <= 0.03


@with_feedback
@pytest.mark.sweep(every=3)
def test_condensation_keeps_a_singular_map_s_light(target):
    """Below saturation F holds 1 / (1 - gain) times the light of G, whatever the maps."""
    scene = condensed(FERN, "disc", [1e-3] * 3, [1e-3] * 3, 0.6, center=[0, 4], radius=2)
    f = draw(target, scene, "--raw", size=128, view=(-6, -1, 6, 11))[..., 0]
    assert f.mean() * 144 == pytest.approx(1e-3 * np.pi * 4 / 0.4, rel=0.01)
    assert f[16, 63:65].sum() > 20 * f[16, 66:68].sum()


@pytest.mark.parametrize("target", ["llvmpipe", f"feedback-{LEVELS[0]}"])
@pytest.mark.parametrize("scene", [SQUARE, condensed(SQUARE, "square", [0.2] * 3, [0.2] * 3, 0.5)])
def test_tiles_leave_no_seam(target, scene):
    image = draw(target, scene, "--raw", size="2100x1100", view=(0.01, 0.01, 0.99, 0.99))[..., 0]
    for lines in (
        image[1020:1028].mean(1),
        image[:, 1020:1028].mean(0),
        image[:, 2044:2052].mean(0),
    ):
        assert lines == pytest.approx(image.mean(), rel=0.002)


def test_seeds_give_different_noise_of_the_usual_size():
    a, b = (render(SQUARE, "--raw", "--engine", "chaos", "--seed", s, view=UNIT) for s in (1, 2))
    # Independent samples, 100 to a pixel, would have a relative deviation of 0.1.
    assert 0.08 < (a - b).std() / a.mean() / np.sqrt(2) < 0.11


def test_a_bright_bin_keeps_counting():
    scene = ifs((0.5, 0, 0, 0.5, 0.25, 0.25, 1, (1, 0.5, 0.25)), coloring="blend")
    flags = ("--raw", "--engine", "chaos", "--quality", "1000000", "--threads", "1")
    assert render(scene, *flags, size=7, view=UNIT)[3, 3] == pytest.approx((1, 0.5, 0.25), abs=1e-4)


@everywhere
def test_solo_shows_one_map_s_piece_of_the_whole(target):
    maps = [{**m, "solo": i == 1} for i, m in enumerate(TRIANGLE["maps"])]
    measure = draw(target, {"maps": maps}, "--raw", size=64, view=UNIT)[..., 0]
    ninth = [[0, 0, 1, 1], [0, 0, 1, 0], [0] * 4, [0] * 4]
    assert reference.blocks(measure, 16) * 9 == pytest.approx(np.array(ninth), abs=0.02)
