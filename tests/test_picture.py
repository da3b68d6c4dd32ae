"""Framing, tone, colour and alpha."""

import subprocess

import numpy as np
import pytest

import reference
from scenes import COLORED, FERN, SPIRAL, SQUARE, TRIANGLE, UNIT, ifs
from support import frond, read_pfm, render, scene_of

PRESETS = frond("presets").stdout.split()


def lit_box(picture):
    rows, columns = np.nonzero(picture[..., :3].max(2) > 0)
    return columns.min(), rows.min(), columns.max() + 1, rows.max() + 1


@pytest.mark.parametrize("size", ["400x200", "200x400"])
@pytest.mark.parametrize("rotation", [0, 30])
@pytest.mark.parametrize("scene", [FERN, SPIRAL, TRIANGLE])
def test_framing_centres_the_attractor_with_a_margin(scene, rotation, size):
    picture = render({**scene, "mode": "attractor", "view": {"rotation": rotation}}, size=size)
    (x0, y0, x1, y1), (height, width) = lit_box(picture), picture.shape[:2]
    assert abs(x0 + x1 - width) <= 2 and abs(y0 + y1 - height) <= 2
    assert max((x1 - x0) / width, (y1 - y0) / height) == pytest.approx(0.9, abs=0.015)


def test_y_points_up_and_rotation_turns_the_picture_clockwise():
    upright = render(TRIANGLE, view=UNIT)[..., 0]
    assert upright[:120, 136:].max() == 0 and upright[136:, :120].max() > 200
    turned = render({**TRIANGLE, "view": {"center": [0.5, 0.5], "width": 1, "rotation": 90}})[
        ..., 0
    ]
    assert abs(turned - np.rot90(upright, -1)).mean() < 1


@pytest.mark.parametrize("density", ["log", "linear"])
def test_exposure_depends_on_neither_size_nor_quality_nor_engine(density):
    scene = {**SQUARE, "tone": {"density": density}}
    means = [
        render(scene, "--engine", engine, "--quality", quality, size=size, view=UNIT).mean()
        for engine in ("chaos", "feedback")
        for size, quality in ((64, 50), (64, 2000), (700, 50))
    ]
    assert min(means) > 60 and max(means) < min(means) + 1.5


def test_exposure_and_gamma_follow_their_formulas():
    def level(**tone):
        return render({**SQUARE, "tone": {"density": "linear", **tone}}, size=32, view=UNIT).mean()

    plain = level()
    assert level(exposure=-1) == pytest.approx(plain / 2, abs=1)
    assert level(gamma=2) == pytest.approx(255 * np.sqrt(plain / 255), abs=1)


def test_log_density_shows_what_linear_loses():
    log, linear = (render({**FERN, "tone": {"density": d}}) for d in ("log", "linear"))
    assert (log > 20).sum() > 1.5 * (linear > 20).sum()


@pytest.mark.parametrize("mode", ["measure", "attractor"])
@pytest.mark.parametrize("coloring", ["weights", "blend"])
def test_maps_of_one_colour_give_that_colour(coloring, mode):
    maps = [{**m, "color": [0.8, 0.4, 0]} for m in TRIANGLE["maps"]]
    picture = render(
        {
            "maps": maps,
            "coloring": coloring,
            "mode": mode,
            "tone": {"exposure": 4 * (mode == "measure")},
        }
    )
    assert picture.max((0, 1)) == pytest.approx((204, 102, 0), abs=1)


def test_black_maps_are_black_ink():
    maps = [{**m, "color": [0, 0, 0]} for m in TRIANGLE["maps"]]
    picture = render({"maps": maps, "background": [1, 1, 1]})
    assert picture.min() < 100 and picture[0, 0].min() == 255


@pytest.mark.parametrize("scene", ["fern", "spiral-glow", ifs(*COLORED, mode="attractor")])
def test_transparent_over_black_is_the_opaque_picture(scene):
    clear = render(scene, "--transparent") / 255
    assert clear[..., 3].min() == 0 and clear[..., 3].max() == 1
    assert abs(clear[..., :3] * clear[..., 3:] * 255 - render(scene)).max() <= 0.51


def test_condensation_is_shown_as_computed():
    raw = render("spiral-glow", "--raw")
    assert abs(render("spiral-glow") - raw[::-1] * 255).max() <= 0.51


def test_sixteen_bits_and_floats_hold_the_same_picture(tmp_path):
    for name in ("a.png", "a.pfm"):
        frond("render", "van-wijk-3b", "--size", "99x77", "--depth", "16", "-o", tmp_path / name)
    command = ["convert", tmp_path / "a.png", "-depth", "16", "-endian", "LSB", "rgb:-"]
    levels = np.frombuffer(subprocess.check_output(command), "<u2").reshape(77, 99, 3)
    assert abs(reference.to_srgb(read_pfm(tmp_path / "a.pfm"))[::-1] * 65535 - levels).max() < 1.5


def test_post_and_linear_weight_are_part_of_the_map():
    maps = [
        {
            "affine": [1, 0, 0, 1, 2 * m["affine"][5], -2 * m["affine"][4]],
            "weight": 1,
            "variations": {"linear": {"weight": 0.5}},
            "post": [0, -1, 1, 0, 0, 0],
        }
        for m in TRIANGLE["maps"]
    ]
    plain = ifs(*((0, -0.5, 0.5, 0, *m["affine"][4:]) for m in TRIANGLE["maps"]))
    assert abs(render({"maps": maps}) - render(plain)).max() <= 1


def test_a_muted_map_is_left_out():
    maps = [*TRIANGLE["maps"], {"affine": [0.5, 0, 0, 0.5, 9, 9], "muted": True}]
    assert np.array_equal(render({"maps": maps}), render(TRIANGLE))


@pytest.mark.parametrize("name", PRESETS)
@pytest.mark.sweep(every=3)
def test_every_preset_shows_something_without_warnings(name, tmp_path):
    assert frond("convert", name, "-o", tmp_path / "a.frond").stderr == ""
    flags = ()
    if scene_of(name).get("condensation", {}).get("source") == "input":
        flags = ("--input", tmp_path / "layer.png")
        frond("render", "contours", "--size", "64x64", "-o", flags[1])
    picture = render(name, *flags, size=128).max(2)
    assert (picture > 40).mean() > 0.02 and picture.std() > 15


@pytest.mark.parametrize(
    ("preset", "rows"),
    [
        (
            "van-wijk-2c",
            [
                (1.1901, 1.2867, 1.3398),
                (1.1901, 1.2867, 0),
                (1.1901, 0.4087, 0.4256),
                (0.378, 0.4087, 1.3398),
                (1.1901, 1.2867, 1.3398),
            ],
        ),
        (
            "van-wijk-3b",
            [
                (0.9988, 1.0624, 1.1281),
                (0.9988, 1.0624, 0.491),
                (0.9988, 0.4625, 0.491),
                (0.9988, 1.0624, 1.1281),
            ],
        ),
        ("spiral-glow", [(1.0602,) * 3] * 2),
    ],
)
def test_presets_have_the_factors_of_van_wijk_s_table(preset, rows):
    scene = scene_of(preset)
    shares = np.stack([reference.probabilities(scene, c) for c in range(3)], axis=1)
    # The table's factors are in proportion to p / |det|, with a gain of their own in each channel.
    masses = np.array(rows) * reference.determinants(scene)[:, None]
    assert shares == pytest.approx(masses / masses.sum(0), abs=0.001)
