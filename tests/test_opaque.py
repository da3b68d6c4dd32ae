"""Opaque copies, against their recurrence as tests/collage.py evaluates it."""

import functools
import json

import numpy as np
import pytest

import collage
from collage import similarity
from support import frond, render, scene_of

LOGO = collage.make_logo()
VIEW = (-2, -2, 2, 2)
SIZE = 128
LIMIT = 0.06  # of the summed difference, over the sum of the picture
BACKENDS = pytest.mark.parametrize("backend", ["cpu", "gpu"])


def make_scene(maps, combine="over", **source):
    source = {"source": "input", "center": [0.1, 0], "radius": 0.8, "combine": combine, **source}
    return {"maps": maps, "condensation": source}


def bend(name, affine, weight=1, post=(1, 0, 0, 1, 0, 0), **parameters):
    return {"affine": affine, "post": post, "variations": {name: {"weight": weight, **parameters}}}


TREE = [
    {"affine": similarity(0.62, 35, -0.5, 0.6)},
    {"affine": similarity(0.58, -40, 0.55, 0.5)},
    {"affine": similarity(0.5, 170, 0.1, -0.7, height=-0.35)},
]
DYED = [
    {**TREE[0], "color": [1, 0.6, 0.3], "weight": 0},
    {**TREE[1], "opacity": 0.6, "weight": 9},
    {**TREE[2], "color": [0.4, 0.8, 1], "opacity": 0.8},
]
PILE = [
    {**DYED[0], "affine": similarity(0.6, 10, 0.7, 0.3)},
    {"affine": similarity(0.6, 50, 0.75, 0.4), "color": [0.2, 0.7, 1]},
]
SPIRAL = [{"affine": similarity(0.9, 40, 0, 0)}]
MOBIUS = bend("mobius", [1, 0, 0, 1, 0, 0], re_a=0.5, im_a=0.2, re_b=0.6, re_c=0.15, re_d=1)
SWIRL = bend("swirl", similarity(0.5, 20, 0.3, 0), post=similarity(1, 0, -0.6, 0.4))
INVERSION = bend("spherical", similarity(1, 10, 3.2, 0), 5, post=similarity(1, 0, -2.3, -0.7))
CORNERS = [(0.4, 0.3), (-0.4, 0.3), (0, -0.5)]
SCENES = {
    "droste": make_scene([{"affine": similarity(0.55, 20, 0.05, 0.1)}], radius=1.8),
    "spiral under": make_scene(SPIRAL, "under", center=[1.2, 0], radius=0.6, rotation=30),
    "tree": make_scene(TREE),
    "tree under": make_scene(TREE, "under"),
    "dyed and faded": make_scene(DYED, gain=0.3, strength=2),
    "dyed under": make_scene(DYED, "under"),
    "pile": make_scene(PILE, center=[-0.9, -0.5]),
    "discs": make_scene(DYED, source="disc", inner=[1, 0.9, 0.2], outer=[0.1, 0, 0.6]),
    "mobius and swirl": make_scene([MOBIUS, {**SWIRL, "opacity": 0.7}]),
    "three swirls": make_scene(
        [bend("swirl", similarity(0.5, 0, x, y), 1.1) for x, y in CORNERS], radius=0.4
    ),
    "inversion under": make_scene([INVERSION, DYED[1]], "under"),
    "julia": make_scene([{**bend("julia", similarity(1, 0, 0.3, -0.8)), "color": [1, 0.9, 0.8]}]),
}


@pytest.fixture(scope="module")
def logo(tmp_path_factory):
    return collage.save(LOGO, tmp_path_factory.mktemp("opaque") / "logo.png")


@functools.cache
def expect(name):
    # Where fine copies show, the reference itself is noisy unless it takes many points.
    care = {"tree under": (2.4, 6), "tree": (2.4, 4), "three swirls": (1.3, 10)}
    reach, fineness = care.get(name, (2.4, 3))
    return collage.draw(SCENES[name], LOGO, VIEW, SIZE, reach=reach, fineness=fineness)


def draw(scene, logo, *flags, size=SIZE, view=VIEW):
    """Premultiplied sRGB and alpha, bottom row first, from a PNG."""
    given = ("--input", logo) if scene["condensation"]["source"] == "input" else ()
    straight = render(scene, "--transparent", *given, *flags, size=size, view=view)[::-1] / 255
    return straight * np.where([1, 1, 1, 0], straight[..., 3:], 1)


def differ(picture, expected):
    return abs(picture - expected).sum() / expected.sum()


@pytest.mark.sweep(every=6)
@pytest.mark.parametrize("name", SCENES)
def test_the_recurrence(name, logo):
    errors = [
        differ(draw(SCENES[name], logo, "--backend", b), expect(name)) for b in ("cpu", "gpu")
    ]
    assert max(errors) < LIMIT


def test_the_measure_tells_the_orders_apart(logo):
    scene = SCENES["pile"]
    assert differ(draw(scene, logo), expect("pile")) < LIMIT
    assert differ(draw({**scene, "maps": PILE[::-1]}, logo), expect("pile")) > LIMIT


def test_raw_is_f(logo):
    raw = render(SCENES["droste"], "--raw", "--input", logo, size=SIZE, view=VIEW)
    assert differ(raw, expect("droste")[..., :3]) < LIMIT


def test_copies_lie_on_the_background_as_on_one_another(logo):
    scene = {**SCENES["dyed and faded"], "background": [1, 1, 0.6]}
    picture = render(scene, "--input", logo, size=SIZE, view=VIEW)[::-1] / 255
    expected = collage.over(draw(scene, logo), np.array([1, 1, 0.6, 1]))
    assert abs(picture - expected[..., :3]).max() < 0.01


def test_the_source_keeps_its_colors_and_alpha(logo):
    scene = make_scene([{"affine": similarity(0.3, 0, 9, 9)}], center=[0, 0], radius=1.5)
    scene["tone"] = {"exposure": 2, "gamma": 3}
    picture = render(scene, "--input", logo, "--transparent", size="96x64", view=(-1.5, -1, 1.5, 1))
    assert abs(picture[..., 3] - 255 * LOGO[..., 3]).max() <= 1
    assert abs(picture - 255 * LOGO)[LOGO[..., 3] > 0].max() <= 1


@BACKENDS
def test_a_droste_picture_is_the_same_a_billion_times_closer(backend, logo):
    scene = make_scene([{"affine": similarity(0.5, 12, 0, 0)}], "under", center=[1.1, 0.3])
    near, far = (
        draw(scene, logo, "--backend", backend, view=(-half, -half, half, half))
        for half in (0.5**31, 0.5)
    )
    assert far[..., 3].mean() > 0.2 and differ(near, far) < 0.01


@pytest.mark.sweep(every=2)
@pytest.mark.parametrize("name", ["tree", "mobius and swirl"])
def test_a_close_view_is_sharp(name, logo):
    scene = SCENES[name]
    # The first map's fixed point, where copies go on without end.
    z = np.array([1 + 0.5j])
    first = scene["maps"][0]
    for _ in range(30):
        back = collage.undo_map(first, z)
        z -= (back - z) / ((collage.undo_map(first, z + 1e-6) - back) / 1e-6 - 1)
    x, y = float(z[0].real), float(z[0].imag)
    view = (x - 0.004, y - 0.004, x + 0.004, y + 0.004)
    expected = collage.draw(scene, LOGO, view, 64, fineness=4)
    assert expected[..., :3].std() > 0.1
    for backend in ("cpu", "gpu"):
        error = differ(draw(scene, logo, "--backend", backend, size=64, view=view), expected)
        assert error < LIMIT


@pytest.mark.sweep(every=2)
@pytest.mark.parametrize("name", ["dyed and faded", "mobius and swirl"])
def test_strips_and_threads_change_nothing(name, logo):
    scene = SCENES[name]
    whole = draw(scene, logo, size=512)
    assert np.array_equal(draw(scene, logo, "--threads", 1, size=512), whole)
    assert differ(draw(scene, logo, "--memory", 24, size=512), whole) < 0.02


@pytest.mark.sweep(every=2)
@pytest.mark.parametrize("name", ["dyed and faded", "mobius and swirl"])
def test_a_seamless_tile_lays_the_cells_on_one_another(name, logo):
    scene = SCENES[name]
    cells = expect(name).reshape(2, SIZE // 2, 2, SIZE // 2, 4)
    expected = np.zeros_like(cells[0, :, 0])
    # The copy that is moved up or to the right lies behind.
    for row, column in np.ndindex(2, 2):
        expected = collage.over(cells[row, :, column], expected)
    tile = draw(scene, logo, "--seamless", size=SIZE // 2, view=(0, 0, 2, 2))
    assert differ(tile, expected) < LIMIT
    moved = draw(scene, logo, "--seamless", size=SIZE // 2, view=(1, 0.5, 3, 2.5))
    assert differ(np.roll(moved, (SIZE // 8, SIZE // 4), (0, 1)), tile) < 0.01


def test_a_wallpaper_of_opaque_copies_has_its_symmetry_and_is_no_ghost(logo):
    tile = draw({**SCENES["tree"], "wallpaper": "p4", "seamless": True}, logo)
    assert differ(np.rot90(tile), tile) < 0.01 < 0.1 < differ(tile[::-1], tile)
    assert (tile[..., 3] > 0.99).mean() >= (draw(SCENES["tree"], logo)[..., 3] > 0.99).mean()


def test_symmetry_turns_the_source_and_the_maps(logo):
    scene = make_scene([{"affine": similarity(0.3, 0, 0, 0.1)}], center=[1.3, 0], radius=0.5)
    alone, turned = draw(scene, logo), draw({**scene, "symmetry": 4}, logo)
    outer = np.s_[40:88, 88:]
    for k in range(4):
        assert differ(np.rot90(turned, k)[outer], alone[outer]) < 0.01


@BACKENDS
def test_a_shadow_is_the_blurred_source(backend):
    from math import erf

    source = {"source": "square", "center": [0, 0], "radius": 1, "shadow": 0.6, "shadow_size": 0.3}
    scene = make_scene([{"affine": similarity(0.3, 0, 9, 9)}], **source)
    beside = draw(scene, None, "--backend", backend)[SIZE // 2, 97:]
    x = (np.arange(97, SIZE) + 0.5) / 32 - 3
    assert abs(beside[:, 3] - [0.3 * (1 - erf(d / 0.15 / 2**0.5)) for d in x]).max() < 0.015
    assert not beside[:, :3].any()


def test_a_map_without_an_inverse_is_named(write, tmp_path):
    scene = make_scene([TREE[0], bend("blur", TREE[1]["affine"])], source="disc")
    path = write(json.dumps({"frond": 1, **scene}), "scene.frond")
    said = frond("render", path, "-o", tmp_path / "out.png", status=1).stderr
    assert "cannot be opaque" in said and "map 2" in said


@pytest.mark.sweep(every=3)
@pytest.mark.parametrize(
    "preset", ["sierpinski", "fern", "dragon", "spiral", "carpet", "snowflake"]
)
def test_a_placed_source_and_its_copies_all_show(preset, logo):
    placed = render(preset, "--input", logo, "--place", "--transparent", size=SIZE)
    alone = ["--set", "condensation.shadow=0"]
    for i in range(len(scene_of(preset)["maps"])):
        alone += ["--set", f"maps.{i}.opacity=0"]
    source = render(preset, "--input", logo, "--place", "--transparent", *alone, size=SIZE)
    solid, own = placed[..., 3] > 200, source[..., 3] > 200
    assert 0.02 < own.mean() < 0.6 * solid.mean()
    assert not solid[[0, -1]].any() and not solid[:, [0, -1]].any()
