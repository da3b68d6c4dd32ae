"""Colours from a photograph: stealing, and a palette of its main colours."""

import numpy as np
import pytest

import collage
from support import frond, render, scene_of

Y, X = np.mgrid[1:0:64j, 0:1:64j]
PHOTO = np.stack([X, Y, 0.5 + 0.5 * np.sin(7 * X) * np.cos(5 * Y), np.ones_like(X)], -1)
SQUARE = [{"affine": [0.5, 0, 0, 0.5, x, y]} for x, y in ((0.5, 0), (0, 0), (0.5, 0.5), (0, 0.5))]
UNIT = (0, 0, 1, 1)


@pytest.fixture
def photo(tmp_path):
    return collage.save(PHOTO, tmp_path / "photo.png")


def steal(maps, photo, size, *flags, side=128):
    scene = {"maps": maps, "mode": "attractor", "coloring": "picture", "stealing": {"size": size}}
    return render(scene, "--input", photo, *flags, size=side, view=UNIT)[..., :3] / 255


@pytest.mark.parametrize("backend", ["cpu", "gpu"])
def test_each_small_copy_repeats_the_photograph(backend, photo):
    picture = steal(SQUARE, photo, 0.25, "--backend", backend)
    assert abs(picture - np.tile(PHOTO[..., :3], (2, 2, 1))).mean() < 0.015


def test_a_point_has_the_color_of_the_point_with_its_address(photo):
    """The square is cut at (0.4, 0.7) and the photograph in the middle."""
    cuts = [(0, 0.4), (0.4, 0.6)], [(0, 0.7), (0.7, 0.3)]
    maps = [{"affine": [w, 0, 0, h, x, y], "weight": 1} for x, w in cuts[0] for y, h in cuts[1]]

    def read_address(t, cut):
        result = np.zeros_like(t)
        for digit in range(1, 12):
            result += (t > cut) * 0.5**digit
            t = np.where(t > cut, (t - cut) / (1 - cut), t / cut)
        return (result * 64).astype(int)

    steps = (np.arange(128) + 0.5) / 128
    expected = PHOTO[63 - read_address(steps[::-1], 0.7)][:, read_address(steps, 0.4), :3]
    assert (
        abs(steal(maps, photo, 1) - expected).mean()
        < 0.02
        < abs(steal(SQUARE, photo, 1) - expected).mean()
    )


def test_a_setting_takes_colors_from_the_input_and_does_not_copy_it(tmp_path):
    orange = np.ones((8, 8, 4)) * [1, 0.4, 0, 1]
    orange[:, :5] = 0
    path = collage.save(orange, tmp_path / "orange.png")
    flags = ("--input", path, "--set", "coloring=picture")
    for preset in ("sierpinski", "grand-julian"):
        measure = render(preset, *flags, "--raw", "--quality", 5, size=64)
        assert measure.sum() > 0.5
        assert abs(measure - measure[..., :1] * [1, 0.4, 0]).max() < 0.005 * measure.max()


def test_stealing_without_a_picture_says_so(tmp_path):
    flags = ("--set", "coloring=picture", "-o", tmp_path / "out.png")
    assert "no picture or layer" in frond("render", "fern", *flags, status=1).stderr


def test_a_palette_has_the_main_colors_in_a_smooth_order(tmp_path):
    colors = np.array([[0.1, 0.1, 0.3], [0.2, 0.4, 0.8], [0.9, 0.5, 0.4], [1, 0.9, 0.5]])
    picture = np.ones((100, 100, 4))
    picture[..., :3] = colors[np.repeat([2, 0, 3, 1], [50, 30, 5, 15])]
    picture[..., :3] += np.random.default_rng(0).normal(0, 0.004, (100, 100, 3))
    picture[:30] = [0, 1, 0, 0]
    picture[50, 50] = [1, 0, 1, 1]
    path = collage.save(picture.clip(0, 1), tmp_path / "photo.png")
    scene = scene_of("fern", "--palette", path)
    assert scene["coloring"] == "palette"
    assert (
        abs(np.array([list(bytes.fromhex(c[1:])) for c in scene["palette"]]) / 255 - colors).max()
        < 0.01
    )


def test_a_clear_picture_has_no_palette(tmp_path):
    path = collage.save(np.zeros((4, 4, 4)), tmp_path / "clear.png")
    said = frond("convert", "fern", "--palette", path, "-o", "-", status=1).stderr
    assert "wholly transparent" in said
