"""Layers, key frames and motion blur: pictures that are sums of several chaos games."""

import json

import numpy as np
import pytest

from drivers import LLVMPIPE
from flames import xform
from layered import (
    BLUR,
    PICTURES,
    SLIDE,
    UNEVEN,
    curve,
    holding,
    jwildfire,
    layer,
    rings,
    subflame,
    triangle,
)
from reference import blocks
from support import CHECKOUT, frond, read_pfm, read_png, render, scene_of

BACKENDS = pytest.mark.parametrize("backend", ["cpu", "gpu"])
VIEW = {"center": [2, 2], "width": 4}


def square(x, y, **more):
    """Four maps whose measure is even over the unit square at x, y."""
    corners = [(x / 2 + i / 2, y / 2 + k / 2) for i in (0, 1) for k in (0, 1)]
    return [{"affine": [0.5, 0, 0, 0.5, e, f], **more} for e, f in corners]


def masses(scene, backend, *flags, cells=4):
    """The measure of each cell of the view, bottom row first."""
    flags += ("--raw", "--quality", 60, "--backend", backend)
    return blocks(render({"view": VIEW, **scene}, *flags, size=64, env=LLVMPIPE), 64 // cells)


def read(text, *flags, status=0):
    result = frond("convert", "-", "-o", "-", *flags, input=text, status=status)
    return json.loads(result.stdout or "null"), result.stderr


TWO = {
    "coloring": "blend",
    "view": VIEW,
    "maps": square(0, 0, color=[1, 0.5, 0]),
    "layer": {"weight": 3, "density": 0.5},
    "layers": [
        {"maps": square(1, 1), "hidden": True},
        {"maps": square(2, 0, color=[0, 1, 1]), "weight": 0.25, "affine": [1, 0, 0, 1, 1, 3]},
    ],
}


@BACKENDS
@pytest.mark.parametrize("coloring", ["blend", "weights"])
def test_layers_add_up_by_weight_and_density(coloring, backend):
    wanted = np.zeros((4, 4, 3))
    wanted[0, 0], wanted[3, 3] = [1.5, 0.75, 0], [0, 0.25, 0.25]
    assert masses({**TWO, "coloring": coloring}, backend) == pytest.approx(wanted, abs=0.005)


@BACKENDS
def test_each_layer_has_its_palette_final_map_and_symmetry(backend):
    final = {"affine": [1, 0, 0, 1, 2, 1], "final": True}
    point = [{"affine": [0, 0, 0, 0, 0.5, 0.5], "weight": 1}]
    turned = {"maps": point, "symmetry": 2, "palette": ["#00ff00"], "affine": [1, 0, 0, 1, 1, 3]}
    scene = {"coloring": "palette", "palette": ["#ff0000"], "maps": square(0, 0)}
    scene["layers"] = [{"maps": [*square(0, 0), final], "palette": ["#0000ff"]}, turned]
    wanted = np.zeros((4, 4, 3))
    wanted[0, 0, 0] = wanted[1, 2, 2] = 1
    # The point is turned away by an odd number of half turns in a row: 1/4 + 1/16 + ...
    wanted[3, 1, 1], wanted[2, 0, 1] = 2 / 3, 1 / 3
    assert masses(scene, backend) == pytest.approx(wanted, abs=0.01)


@BACKENDS
def test_layers_keep_their_own_probabilities_in_each_channel(backend):
    maps = square(2, 2)
    maps[0]["color"] = [1, 0, 1]
    found = masses({"maps": square(0, 0), "layers": [{"maps": maps}]}, backend, cells=8)
    assert found[4, 4] == pytest.approx([1 / 4, 0, 1 / 4], abs=0.01)
    assert found[5, 5] == pytest.approx([1 / 4, 1 / 3, 1 / 4], abs=0.01)
    assert found[0, 0] == pytest.approx([1 / 4] * 3, abs=0.01)


@BACKENDS
@pytest.mark.parametrize(
    ("blur", "row"),
    [
        ({"steps": 4}, [1 / 4] * 4),
        ({"steps": 2, "amount": 2 / 3}, [1 / 2, 0, 1 / 2, 0]),
        ({"steps": 4, "fade": 0.9}, [1 / 4, 0.9 / 4, 0.6 / 4, 0.1 / 4]),
        ({"amount": 0}, [1, 0, 0, 0]),
    ],
)
def test_tracks_spread_a_layer_over_its_moments(blur, row, backend):
    tracks = {f"maps.{i}.affine.4": [0, 1.5] for i in range(4)}
    found = masses({"maps": square(0, 0), "tracks": tracks, "blur": blur}, backend)
    assert found[0, :, 1] == pytest.approx(row, abs=0.005) and found[1:].sum() < 0.005


def test_an_automatic_view_takes_in_every_visible_layer():
    picture = render({**TWO, "view": None}, "--raw", "--quality", 20, size=64)
    assert picture.sum(axis=(0, 1)) == pytest.approx([1.5, 1, 0.25], abs=0.005)
    assert picture[:20, :20, 0].sum() > 1.45 and picture[44:, 44:, 2].sum() > 0.24


@BACKENDS
def test_a_subflame_is_the_measure_of_another_layer(backend):
    """Its maps of half opacity have a tenth of the weight. The layer's own place has no say."""
    maps = square(0, 0)
    maps[0]["opacity"] = 0.5
    term = {"layer": 2, "scale": 2, "angle": 90, "offset_x": 3, "offset_y": 1}
    scene = {"maps": [{"affine": [1, 0, 0, 1, 0, 0], "variations": {"subflame": term}}]}
    scene["layers"] = [{"maps": maps, "hidden": True, "affine": [1, 0, 0, 1, 5, 5]}]
    wanted = np.zeros((4, 4))
    wanted[1:3, 1:3] = np.array([[1, 0.1], [1, 1]]) / 3.1
    assert masses(scene, backend)[..., 0] == pytest.approx(wanted, abs=0.01)


def film_frame(scene, folder, *flags):
    (folder / "scene.frond").write_text(json.dumps({"frond": 1, "view": VIEW, **scene}))
    flags += ("--raw", "--size", "64x64", "--quality", 60, "-o", folder / "f%d.pfm")
    frond("render", folder / "scene.frond", *flags, env=LLVMPIPE)
    (path,) = folder.glob("f*.pfm")
    picture = read_pfm(path)
    path.unlink()
    return picture


@BACKENDS
@pytest.mark.parametrize("moving", ["maps", "view"])
def test_the_shutter_smears_a_morph_as_far_as_it_moves(moving, backend, tmp_path):
    """A square that moves by its own side while the shutter is open becomes a tent."""
    end = {"maps": square(3, 0), "view": VIEW}
    if moving == "view":
        end = {"maps": square(1, 0), "view": {**VIEW, "center": [0, 2]}}
    scene = {"maps": square(1, 0), "morph": end, "blur": {"shutter": 2}}
    picture = film_frame(scene, tmp_path, "--frames", 5, "--range", 3, "--backend", backend)
    places = (np.arange(64) + 0.5) / 16
    tent = np.maximum(1 - abs(places - 2.5), 0)
    assert 16 * picture[..., 0].sum(axis=0) == pytest.approx(tent, abs=0.04)


def test_a_blurred_frame_of_a_loop_is_the_mean_of_sharp_ones(tmp_path):
    maps = square(1, 1)[:3]
    maps[0]["spin"] = 1
    scene = {"maps": maps, "layers": [{"maps": square(2, 2, spin=-2)[1:]}]}
    flags = ("--backend", "cpu", "--frames")
    sharp = [film_frame(scene, tmp_path, *flags, 24, "--range", n) for n in (3, 4, 5)]
    scene["blur"] = {"shutter": 1, "steps": 3}
    blurred = film_frame(scene, tmp_path, *flags, 8, "--range", 2)
    assert abs(blocks(blurred - np.mean(sharp, axis=0), 4)).sum() / 3 < 0.04
    assert abs(blocks(blurred - sharp[1], 4)).sum() / 3 > 0.3


def test_a_layer_without_a_partner_fades_through_a_morph(tmp_path):
    start = {"maps": square(0, 0), "layers": [{"maps": square(2, 2)}]}
    scene = {**start, "morph": {"maps": square(0, 0), "view": VIEW}}
    found = blocks(film_frame(scene, tmp_path, "--frames", 5, "--range", 4, "--backend", "cpu"), 16)
    assert [found[0, 0, 0], found[2, 2, 0]] == pytest.approx([1, 0.25], abs=0.01)


MOVING = json.dumps({"frond": 1, **TWO, "tracks": {"layer.affine.5": [0, 2]}, "blur": {"steps": 3}})


@BACKENDS
def test_a_sum_does_not_depend_on_pauses_threads_or_the_layer_in_hand(backend, tmp_path):
    def draw(text, *flags):
        flags += ("--size", "128x128", "--depth", 16, "--backend", backend)
        said = frond("render", "-", "-o", tmp_path / "a.png", *flags, input=text, env=LLVMPIPE)
        return read_png(tmp_path / "a.png"), said.stderr

    timed, said = draw(MOVING, "--time", 1, "--threads", 5)
    quality = said.split("quality ")[1].split()[0]
    scene = json.loads(MOVING)
    hidden, last = scene["layers"]
    first = {"maps": scene["maps"], "tracks": scene.pop("tracks"), **scene["layer"]}
    scene |= {"maps": last.pop("maps"), "layer": {**last, "index": 2}, "layers": [first, hidden]}
    again = draw(json.dumps(scene), "--quality", quality, "--threads", 1)[0]
    assert timed.std() > 5 and np.array_equal(timed, again)
    assert not np.array_equal(timed, draw(MOVING, "--quality", quality, "--seed", 2)[0])


def test_strips_of_a_sum_are_the_same_picture():
    whole, strips = (
        render(json.loads(MOVING), "--quality", 4, "--memory", mib, size="768x512")
        for mib in (2048, 16)
    )
    assert whole.std() > 5 and abs(whole - strips).mean(axis=(1, 2)).max() < 0.3


def test_what_cannot_draw_a_sum_says_so(tmp_path):
    def said(*flags, status=0):
        flags += ("--size", "32x32", "--backend", "cpu", "-o", tmp_path / "a.png")
        return frond("render", "-", *flags, input=MOVING, status=status).stderr

    assert "layers or motion blur" in said("--engine", "feedback", status=1)
    assert "one layer" in said("--set", "mode=escape")
    assert "one layer" in said("--set", "condensation.source=disc")


@pytest.mark.parametrize("suffix", ["flame", "ifs"])
def test_other_formats_name_their_losses(suffix, tmp_path):
    said = frond("convert", "-", "-o", tmp_path / f"a.{suffix}", input=MOVING).stderr
    for key in ("layers", "tracks", "layer.weight", "layer.density"):
        assert f"cannot hold {key}" in said


def test_a_sum_is_saved_whole():
    scene, said = read(PICTURES["blurred camera"])
    assert said == "" and "maps.0.variations.julian.weight" in scene["layers"][0]["tracks"]
    assert scene["layers"][0]["palette"] != scene["palette"]
    assert read(json.dumps(scene)) == (scene, "")


def test_settings_reach_layers_and_tracks():
    def changed(*settings):
        return scene_of("sierpinski", *(f"--set={setting}" for setting in settings))

    scene = changed("layers.0.weight=2", "layers[0].maps[1].spin=3", "layers.0.palette=ocean")
    assert scene["layers"][0]["weight"] == 2 and scene["layers"][0]["maps"][1]["spin"] == 3
    assert "spin" not in scene["maps"][1]
    assert "layers" not in changed("layers.0.hidden=true", "layers=null")
    scene = changed("tracks.camera.yaw=1,2", "tracks.camera.yaw=3,4", "tracks.camera.z=0,1")
    assert scene["tracks"] == {"camera.yaw": [3, 4], "camera.z": [0, 1]}


ONE = {"maps": square(0, 0)}


@pytest.mark.parametrize(
    ("change", "cause"),
    [
        ({"layers": [ONE] * 64}, "more than 64 layers"),
        ({"layers": [{"maps": square(0, 0) * 600}] * 2}, "more than 4096 maps"),
        ({"layers": [{"maps": []}]}, "layer 2: the scene has no maps"),
        ({"layers": [{**ONE, "weight": -1}]}, "weight is -1"),
        ({"layers": [3]}, "must be an object"),
        ({"layers": {}}, "must be a list"),
        ({"layer": {"index": 1}}, "layer.index"),
        ({"layer": {"hidden": True}, "layers": [{**ONE, "density": 0}]}, "every layer is hidden"),
        ({"tracks": {"camera.z": []}}, "1 to 128"),
        ({"tracks": {"camera.z": [0] * 129}}, "1 to 128"),
    ],
)
def test_a_broken_sum_says_why(change, cause):
    assert cause in read(json.dumps({"frond": 1, **ONE, **change}), status=1)[1]


def test_a_moment_without_weights_is_left_out():
    tracks = {f"maps.{i}.weight": [0, -5] for i in range(4)} | {"maps.9.weight": [1]}
    scene = {"maps": square(0, 0, weight=1), "tracks": tracks, "blur": {"steps": 2}}
    assert masses(scene, "cpu")[0, 0] == pytest.approx([0.5] * 3, abs=0.005)


# JWildfire's files


@pytest.mark.parametrize(
    ("kind", "values"),
    [
        ("SPLINE", [-1.0000, -0.1473, 0.6062, 0.0345, -0.1922, 0.3000]),
        ("BEZIER", [-1.0000, -0.4312, 0.1130, 0.1320, -0.0302, 0.3000]),
        ("LINEAR", [-1.0000, -0.3600, 0.6000, 0.1333, -0.1000, 0.3000]),
    ],
)
def test_a_curve_has_jwildfires_value_at_the_stated_frame(kind, values):
    for frame, value in zip((0, 4, 10, 17, 40, 90), values):
        text = jwildfire(triangle(**curve("xyCoeff21Curve", UNEVEN, kind)), frame=frame)
        scene, said = read(text)
        assert said == "" and scene["maps"][0]["affine"][5] == pytest.approx(value, abs=1e-4)


def test_parent_curves_add_and_disabled_curves_do_nothing():
    curves = curve("xyCoeff20Curve", [(0, 0), (2, 1)], parent_curve="parent7Curve")
    curves |= curve("parent7Curve", [(5, 0.25)])
    curves |= curve("julian_power", [(0, 9)], enabled="false")
    scene, said = read(jwildfire(rings(**curves)))
    assert said == "" and scene["maps"][0]["affine"][4] == pytest.approx(0.75)
    assert scene["maps"][0]["variations"]["julian"]["power"] == 3


@BACKENDS
@pytest.mark.parametrize("name", PICTURES)
def test_pictures_are_jwildfires(name, backend, tmp_path):
    """The figures are JWildfire 9.00's mean levels over blocks of 16 pixels."""
    figures = json.loads((CHECKOUT / "tests/files/layered-jwildfire.json").read_text())
    wanted = np.reshape(figures[name], (8, 8, 3))
    flags = ("--backend", backend, "-o", tmp_path / "a.png")
    assert frond("render", "-", *flags, input=PICTURES[name], env=LLVMPIPE).stderr == ""
    error = abs(blocks(read_png(tmp_path / "a.png")[..., :3], 16) / 256 - wanted).sum()
    assert error < 0.04 * wanted.sum()


def test_each_flame_of_a_pack_keeps_its_layers_and_its_errors():
    good = jwildfire(layer("") + layer(triangle()) + layer(rings()), name="good")
    bad = jwildfire(layer(triangle()) + layer(triangle(linear="x")), name="bad")
    pack = bad + good.replace("good", "cut").replace("</jwf-flame>", "") + good
    assert len(read(pack, "--entry", "good")[0]["layers"]) == 1
    assert 'line 9: in linear, "x"' in read(pack, "--entry", "bad", status=1)[1]
    assert "cut off" in read(pack, "--entry", "cut", status=1)[1]


def test_equal_subflames_share_a_hidden_layer():
    scene, said = read(PICTURES["colours of sub-flames"])
    assert [m["variations"]["subflame"]["layer"] for m in scene["maps"][:3]] == [2, 3, 3]
    assert said == "" and [other["hidden"] for other in scene["layers"]] == [True, True]


def test_a_subflame_that_cannot_be_drawn_is_warned_of(tmp_path):
    def said(**values):
        return read(jwildfire(holding(xform(**values))))[1]

    (tmp_path / "a.flame").write_text(jwildfire(triangle()))
    named = subflame("", flame="", flame_filename=bytes(tmp_path / "a.flame").hex())
    assert "not in the file" in said(**named)
    assert "not in the file" in said(**subflame(triangle(linear="x")))
    assert "within sub-flames" in said(**subflame(holding(xform(**subflame(triangle())))))
    assert "variation wobble" in said(**subflame(triangle(wobble=1)))
    assert "flame_is_sequence" in said(**subflame(triangle(), flame_is_sequence=1))


def test_hostile_curves_and_blurs_are_bounded():
    circle = curve("colorCurve", [(0, 0)], parent_curve="colorCurve")
    lying = {**curve("weightCurve", [], enabled="false"), **curve("xyRotateCurve", [])}
    lying["xyRotateCurve_point_count"] = 2e9
    endless = jwildfire(triangle(**circle, **lying, **SLIDE), motion_blur_length=2e9)
    assert read(endless)[0]["blur"]["steps"] == 128
    heavy = jwildfire(triangle(**SLIDE), **{**BLUR, "motion_blur_length": 127}, note="x" * 900000)
    assert "more than 64 MiB" in read(heavy, status=1)[1]
    assert "more than 64 layers" in read(jwildfire(layer(triangle()) * 70), status=1)[1]
