"""What happens to a point around its variations, against closed forms, on both back ends.

The scenes' attractors are a few points, so the whole picture is known."""

import json

import numpy as np
import pytest

from support import frond, render, scene_of

SIDE = 128
RED, GREEN, BLUE = [1, 0, 0], [0, 1, 0], [0, 0, 1]
PIXEL = 4 / SIDE
Y, X = (np.mgrid[:SIDE, :SIDE] + 0.5) * PIXEL - 2

on_both = pytest.mark.parametrize("backend", ["cpu", "gpu"])


def dot(x, y, z=0, **keys):
    return {"affine": [0, 0, 0, 0, x, y], "z_row": [0, 0, 0, z], "weight": 1, **keys}


def final(affine=(1, 0, 0, 1, 0, 0), **keys):
    return {"affine": affine, "final": True, "color_speed": 0, **keys}


def draw(backend, maps, **keys):
    scene = {"maps": maps, "coloring": "palette", "palette": [[1, 1, 1]], "palette_mode": "step"}
    flags = ("--raw", "--backend", backend, "--engine", "chaos", "--quality", 10)
    return render({**scene, **keys}, *flags, size=SIDE, view=(-2, -2, 2, 2))


def light_near(picture, x, y):
    return picture[np.hypot(X - x, Y - y) < 1.5 * PIXEL].sum(axis=0)


def assert_dots(picture, *dots):
    """Each is x, y and its light."""
    for x, y, light in dots:
        assert light_near(picture, x, y) == pytest.approx(np.ones(3) * light, abs=0.02, rel=0.02)
    total = sum(np.ones(3) * light for _, _, light in dots)
    assert picture.sum(axis=(0, 1)) == pytest.approx(total, abs=0.02)


@on_both
def test_terms_keep_their_order_and_may_repeat(backend):
    # (0.2, 0.4) is doubled and then bent, or the other way round.
    double, bend = {"post_linear": 2}, {"post_spherical": 0.1}
    twice = {"linear": 0.25, "linear#2": 0.75}
    maps = [dot(0.2, 0.4, variations={**twice, **double, **bend})]
    assert_dots(draw(backend, maps), (0.05, 0.1, 1))
    maps += [dot(0.2, 0.4, variations={**twice, **bend, **double})]
    assert_dots(draw(backend, maps), (0.05, 0.1, 0.5), (0.2, 0.4, 0.5))


@on_both
def test_a_form_replaces_or_adds(backend):
    terms = {"pre_linear": {"weight": 2}, "linear": 1}
    assert_dots(draw(backend, [dot(0.2, 0.4, variations=terms)]), (0.4, 0.8, 1))
    terms["pre_linear"]["combine"] = "add"
    assert_dots(draw(backend, [dot(0.2, 0.4, variations=terms)]), (0.6, 1.2, 1))


def test_terms_survive_a_save(tmp_path):
    terms = {"linear": {"weight": 1}, "pre:blur": {"weight": 0.5}, "linear#2": {"weight": 2}}
    terms["post_julian"] = {"weight": 1, "combine": "add", "power": 3, "dist": 1, "swing.dist": 0.5}
    saved = {"variations": terms, "field": {"kind": "perlin", "octaves": 2}}
    path = tmp_path / "scene.frond"
    path.write_text(json.dumps({"frond": 1, "maps": [{**dot(0, 0), **saved}]}))
    found = scene_of(path)["maps"][0]
    assert list(found["variations"].items()) == list(terms.items())
    assert found["field"] == saved["field"]
    found = scene_of(path, "--set", "maps.0.variations.linear#2.weight=5")["maps"][0]
    assert found["variations"]["linear#2"] == {"weight": 5}
    refused = frond("convert", path, "-o", "-", "--set", "maps.0.variations.swirl#3=1", status=1)
    assert "must come after" in refused.stderr


@on_both
def test_final_maps_act_in_their_order(backend):
    finals = [final([2, 0, 0, 2, 0, 0]), final([1, 0, 0, 1, 0.5, 0]), final([0, -1, 1, 0, 0, 0])]
    assert_dots(draw(backend, [dot(0.3, 0.1), *finals]), (-0.2, 1.1, 1))


@on_both
@pytest.mark.parametrize(
    "keeps_z, variation, z", [(1, "swirl", 1), (0, "swirl", 0), (0, "linear3D", 1)]
)
def test_z_passes_on(backend, keeps_z, variation, z):
    keys = {"variations": {variation: 1}, "keeps_z": bool(keeps_z), "post_from_z": [0.7, -0.3]}
    assert_dots(draw(backend, [dot(0, 0, 1, **keys)]), (0.7 * z, -0.3 * z, 1))


@on_both
def test_camera(backend):
    def turned(a, b, degrees):
        c, s = np.cos(np.radians(degrees)), np.sin(np.radians(degrees))
        return c * a - s * b, s * a + c * b

    x, y = turned(0.8, 0.3, -20)
    z, x = turned(0.5 - 0.1, x, 30)
    y, z = turned(y, z, 40)
    x, y = turned(x, y, 50)
    divisor = 1.2 - 0.3 * (z + 0.4)
    camera = {"yaw": 20, "bank": 30, "pitch": 40, "roll": 50, "z": 0.1, "perspective": 0.3}
    camera |= {"shift": [0.2, -0.6], "shift_z": 0.4, "distance": 1.2}
    expected = ((x + 0.2) / divisor, (y - 0.6) / divisor, 1)
    assert_dots(draw(backend, [dot(0.8, 0.3, 0.5)], camera=camera), expected)
    # The lens has a camera of its own.
    fog = {"density": 1, "z": -9}
    assert_dots(draw(backend, [dot(0.8, 0.3, 0.5)], camera=camera, fog=fog), expected)


@on_both
@pytest.mark.parametrize(
    "focus, z, radius",
    [
        ({"kind": "plane", "z": 1}, 3, 1),
        ({"kind": "front", "z": 1}, -1, 1),
        ({"kind": "front", "z": 1}, 3, 0),
        ({"kind": "ball", "center": [3, 0], "exponent": 4}, 4, 5**0.5 / 2),
        ({"kind": "ball", "radius": 2}, 1, 0),
    ],
)
@pytest.mark.parametrize("fill", [0, 1])
def test_depth_of_field(backend, focus, z, radius, fill):
    picture = draw(backend, [dot(0, 0, z)], focus={"blur": 0.5, "fill": fill, **focus})[..., 0]
    assert picture.sum() == pytest.approx(1, abs=0.01)
    mean = (picture * np.hypot(X, Y)).sum()
    assert mean == pytest.approx(radius * (1 - fill / 2), abs=0.75 * PIXEL)


@on_both
def test_fog(backend):
    fog = {"density": 0.5, "z": 1, "color": BLUE}
    clear = np.exp(-0.5 * 1.2**2)
    picture = draw(backend, [dot(1, 0, -0.2), dot(-1, 0, 2)], fog=fog, palette=[RED])
    assert_dots(picture, (1, 0, [clear / 2, 0, (1 - clear) / 2]), (-1, 0, [0.5, 0, 0]))


@on_both
def test_post_symmetry(backend):
    copies = {"kind": "turns", "order": 4, "center": [0.1, 0.1], "original": 2}
    expected = (1.1, 0.1, 2), (0.1, 1.1, 1), (-0.9, 0.1, 1), (0.1, -0.9, 1)
    assert_dots(draw(backend, [dot(1.1, 0.1)], copies=copies), *expected)
    copies = {"kind": "mirror-x", "distance": 0.6, "rotation": 90}
    assert_dots(draw(backend, [dot(0.5, 0.2)], copies=copies), (0.2, -0.8, 1), (-0.2, -0.8, 1))
    copies = {"kind": "mirror-y", "center": [0, 0.5]}
    assert_dots(draw(backend, [dot(0.5, 0.2)], copies=copies), (0.5, 0.2, 1), (0.5, 0.8, 1))


@on_both
def test_antialiasing_moves_its_share(backend):
    middle = PIXEL / 2
    picture = draw(backend, [dot(middle, middle)], antialias={"share": 0.4, "radius": 2})[..., 0]
    # A moved point goes beyond d pixels with the chance exp (-(log (1 + d) / radius)^2).
    beyond = picture[np.hypot(X - middle, Y - middle) > 6.5 * PIXEL].sum()
    assert beyond == pytest.approx(0.4 * np.exp(-((np.log(7.5) / 2) ** 2)), abs=0.01)


@on_both
@pytest.mark.parametrize(
    "keys, color",
    [
        ({"recoloring": "index", "color_index": 0.9, "color_speed": 1}, BLUE),
        ({"recoloring": "keep", "color_index": 0.9, "color_speed": 1}, RED),
        ({"recoloring": "color", "color": GREEN, "color_speed": 0.25}, [0.75, 0.25, 0]),
        ({"recoloring": "palette", "color_index": 0.9, "color_speed": 0.5}, [0.5, 0, 0.5]),
        ({"recoloring": "cycle", "color_speed": 1.4}, GREEN),
        ({"recoloring": "distance", "color_index": 0.2, "color_speed": 3}, BLUE),
    ],
)
def test_recoloring(backend, keys, color):
    maps = [dot(0, 0, color_index=0.1, color_speed=1), final([1, 0, 0, 1, 0.3, 0.4], **keys)]
    assert_dots(draw(backend, maps, palette=[RED, GREEN, BLUE]), (0.3, 0.4, color))


@on_both
def test_a_hidden_point_stays_hidden_until_it_is_shown(backend):
    def cropped(x):
        return dot(x, 0, variations={"crop": {"weight": 1, "zero": 1}})

    # The third map's points are drawn if the last of the other two was the first.
    picture = draw(backend, [cropped(0.5), cropped(5), dot(-1, 1)])
    assert_dots(picture, (0.5, 0, 1 / 3), (-1, 1, 1 / 6))


def test_feedback_says_why_it_cannot(tmp_path):
    flags = ("-o", tmp_path / "out.png", "--size", "32x32", "--engine", "feedback")
    result = frond("render", "fern", *flags, "--set", "copies.kind=turns", status=1)
    assert "post symmetry" in result.stderr
