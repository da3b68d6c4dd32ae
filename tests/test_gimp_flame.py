"""Files of GIMP's Flame plug-in, against its method written out in numpy."""

import json

import numpy as np
import pytest
from numpy import cos, cosh, exp, pi, sin, sinh, sqrt, tan, where

from flames import distance
from support import CHECKOUT, frond, render, scene_of

SAMPLE = CHECKOUT / "tests" / "fuzz" / "samples" / "gimp-flame" / "three"
TEXT = SAMPLE.read_text()
COEFS = [
    (0.7, 0.25, -0.3, 0.6, 0.55, -0.45),
    (0.55, 0.3, -0.35, 0.6, 0.8, -0.25),
    (-0.45, 0.35, 0.3, 0.55, -0.7, 0.3),
]
COLORS = (1, 0, 0.5)
SIZE, CENTER, SCALE, QUALITY, BRIGHTNESS, GAMMA = (96, 64), (0.2, -0.1), 28, 60, 1.5, 2.5


def vary(slot, x, y, coefs, rng):
    """The variation in that place of the file's `var`, as x + iy."""
    _, _, b, d, e, f = coefs
    r, t = np.hypot(x, y), np.arctan2(x, y)
    gap = e * e

    def spin():
        return exp(2j * pi * rng.random(x.size))

    def noise():
        turn = spin()
        return rng.random(x.size) * (x * turn.real + 1j * y * turn.imag)

    return [
        lambda: x + 1j * y,
        lambda: sin(x) + 1j * sin(y),
        lambda: (x + 1j * y) / (r * r + 1e-6),
        lambda: (x + 1j * y) * (sin(r * r) + 1j * cos(r * r)),
        lambda: (x + 1j * y) * (sin(t) + 1j * cos(t)),
        lambda: t / pi + 1j * (r - 1),
        lambda: where(x < 0, 2 * x, x) + 1j * where(y < 0, y / 2, y),
        lambda: r * (sin(t + r) + 1j * cos(t - r)),
        lambda: r * (sin(t * r) - 1j * cos(t * r)),
        lambda: t / pi * 1j * exp(-1j * pi * pi * abs(x * y)),
        lambda: (cos(t) + sin(r) + 1j * (cos(t) + cos(r))) / r,
        lambda: sin(t) / r + 1j * cos(t) * r,
        lambda: sin(t) * cos(r) + 1j * cos(t) * sin(r),
        lambda: r * ((1 + 1j) * sin(t + r) ** 3 + (1 - 1j) * cos(t - r) ** 3),
        lambda: sqrt(r) * exp(1j * t) * rng.choice([-1, 1], x.size),
        lambda: x + b * sin(y / gap) + 1j * (y + d * sin(x / f**2)),
        lambda: 2 * r / (r + 1) * exp(1j * t),
        lambda: x + e * sin(tan(3 * y)) + 1j * (y + f * sin(tan(3 * x))),
        lambda: exp(x - 1 + 1j * pi * y),
        lambda: r ** sin(t) * exp(1j * t),
        lambda: cos(pi * x) * cosh(y) - 1j * sin(pi * x) * sinh(y),
        lambda: ((r + gap) % (2 * gap) - gap + r * (1 - gap)) * exp(1j * t),
        lambda: r
        * exp(1j * t + where(np.fmod(t + f, pi * gap) > pi * gap / 2, -0.5j, 0.5j) * pi * gap),
        lambda: 2 * (x + 1j * y) / (r + 1),
        lambda: (x + 1j * y) / (r * r / 4 + 1),
        lambda: sin(x) + 1j * y,
        noise,
        lambda: rng.random(x.size) * spin(),
        lambda: (rng.random((4, x.size)).sum(0) - 2) * spin(),
    ][slot]()


@np.errstate(all="ignore")  # a point that overflows is lost, as in the plug-in
def iterate(weights, count, rng):
    """Returns `count` points, and their places in the palette."""
    walkers, warm_up = 8192, 15
    point = rng.uniform(-1, 1, walkers) + 1j * rng.uniform(-1, 1, walkers)
    color, points, colors = rng.random(walkers), [], []
    for _ in range(warm_up + count // walkers + 1):
        choice = rng.integers(len(COEFS), size=walkers)
        color = (color + np.take(COLORS, choice)) / 2
        for i, (c, own) in enumerate(zip(COEFS, weights)):
            p = point[choice == i]
            x, y = c[0] * p.real + c[2] * p.imag + c[4], c[1] * p.real + c[3] * p.imag + c[5]
            shares = {slot: w / sum(own.values()) for slot, w in own.items() if w > 0}
            point[choice == i] = sum(w * vary(slot, x, y, c, rng) for slot, w in shares.items())
        points.append(point.copy())
        colors.append(color)
    return np.ravel(points[warm_up:])[:count], np.ravel(colors[warm_up:])[:count]


def draw(weights, seed):
    """With the gradient from black to white, two bins a pixel and a filter of radius 0.75."""
    (width, height), taps = SIZE, 8
    point, color = iterate(weights, QUALITY * width * height, np.random.default_rng(seed))
    # The first row has the least y.
    edges = [
        center + (np.arange(2 * side + taps - 1) - side - (taps - 2) / 2) / (2 * SCALE)
        for center, side in zip(CENTER[::-1], SIZE[::-1])
    ]
    hits = np.histogram2d(point.imag, point.real, edges)[0]
    gray = np.histogram2d(point.imag, point.real, edges, weights=np.floor(256 * color) / 255)[0]
    area = width * height / SCALE**2
    light = gray * BRIGHTNESS * 268 / 256 * np.log1p(4 * hits / (area * QUALITY)) / hits.clip(1)
    bell = exp(-2 * (2.5 * ((2 * np.arange(taps) + 1) / taps - 1)) ** 2)
    for side in (height, width):
        light = sum(w * light[k : k + 2 * side : 2] for k, w in enumerate(bell / bell.sum())).T
    return (256 * light ** (1 / GAMMA)).clip(0, 255)[..., None].repeat(3, 2)


def saved(weights):
    text = (
        f"time 0\ncmap 72\nimage_size {SIZE[0]} {SIZE[1]} center {CENTER[0]} {CENTER[1]} "
        f"pixels_per_unit {SCALE}\nspatial_oversample 2 spatial_filter_radius 0.75 "
        f"sample_density {QUALITY}\nnbatches 1 white_level 200\n"
        f"brightness {BRIGHTNESS} gamma {GAMMA} cmap_inter 0\n"
    )
    for i, own in enumerate(weights):
        text += f"xform {i} density {i + 1} color {COLORS[i]}\n"
        text += f"var {' '.join(str(own.get(slot, 0)) for slot in range(29))}\n"
        text += f"coefs {' '.join(map(str, COEFS[i]))}\n"
    return text + ";\n"


@pytest.mark.sweep(every=5)
@pytest.mark.parametrize("slot", range(29))
def test_each_variation_looks_as_the_plug_in_draws_it(slot, write):
    weights = [{slot: 2}, {0: 3, 1: -1, 6: 1}, {0: 1}]
    first, second = draw(weights, 1), draw(weights, 2)
    ours = render(write(saved(weights)), "--threads", 1, size=f"{SIZE[0]}x{SIZE[1]}")
    assert np.ptp(first) > 100
    assert distance(ours, first) <= 1.5 * distance(first, second) + 0.5


def test_an_old_file_of_seven_variations():
    result = frond("convert", CHECKOUT / "tests" / "files" / "gimp-flame-plugin.txt", "-o", "-")
    scene = json.loads(result.stdout)
    assert [m["affine"][4:] for m in scene["maps"]] == [[-0.5, 0.5], [0.5, 0.5], [0, -0.5]]
    assert scene["view"] == {"center": [0, 0], "width": 2.5, "flip": True}
    assert (scene["size"], scene["tone"]["gamma"], scene["tone"]["brightness"]) == ([100] * 2, 2, 1)
    assert "does not save its colors" in result.stderr and result.stderr.count("\n") == 1


def test_it_reads_the_same_however_it_was_saved(write):
    ways = [
        TEXT.replace(".", ","),
        TEXT.replace("\n", " "),
        "My flame: " + TEXT.replace("\n", " ") + "Enjoy",
        TEXT.replace("\nvar", " # a note; with a semicolon\nvar"),
        TEXT.replace("\n", "\r\n").encode("utf-16"),
    ]
    assert all(scene_of(write(way)) == scene_of(write(TEXT)) for way in ways)


def test_densities_zoom_and_contrast(write):
    text = TEXT.replace("density 0.333333 color 1", "density 9").replace(
        ";", "density 3 zoom 1 contrast 2 ;"
    )
    result = frond("convert", write(text), "-o", "-")
    scene = json.loads(result.stdout)
    assert [m["weight"] for m in scene["maps"]] == [1, 1, 3]
    assert scene["maps"][0]["color_index"] == 1
    assert (scene["view"]["width"], scene["quality"]) == (160 / 110, 20)
    assert "densities are ignored" in result.stderr and "setting contrast" in result.stderr


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (TEXT[: TEXT.index("xform 2")], "cut off"),
        (TEXT.replace("xform 2", "xform 6"), "line 13: xform must be from 0 to 5"),
        (TEXT.replace("0.7 0.25 ", ""), "line 9: coefs has 4 numbers"),
        (TEXT.replace("0.7 0.25", "0.7 O.25"), 'line 9: "O.25"'),
        (TEXT.replace("0.7 0.25", "0.7 1e999"), 'line 9: "1e999"'),
        (TEXT.replace("var 0.6", "var 0 0.6"), 'line 11: "0"'),
        (TEXT.replace("var 0.6", "var -0.4"), "map 2 add up to 0"),
        (TEXT.replace("unit 55", "unit 0"), "view.width"),
    ],
    ids=range(8),
)
def test_a_fault_is_named_and_hides_no_other_record(text, cause, write):
    assert cause in frond("convert", write(text), "-o", "-", status=1).stderr
    if text.endswith(";\n"):
        assert scene_of(write(text + TEXT), "--entry", 2)["maps"] == scene_of(SAMPLE)["maps"]
