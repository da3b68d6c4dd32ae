"""Naming, reordering and linking maps, and the dice for a variation's parameters."""

import json
import subprocess

import numpy as np
import pytest

from flames import flame, xform
from reference import probabilities
from scenes import FERN, FERN_VIEW, TRIANGLE, UNIT, ifs
from support import BUILD, frond, read_png, render, scene_of

RED, GREEN, BLUE = [1, 0.2, 0.1], [0.3, 0.9, 0.2], [0.1, 0.4, 0.8]
TINTED = ifs(
    *((*m["affine"], w, c) for m, w, c in zip(TRIANGLE["maps"], (3, 1, 2), (RED, GREEN, BLUE)))
)
BLENDED = TINTED | {"coloring": "blend"}
WIDE = (-2, -2, 2, 2)


def with_keys(scene, *keys, **rest):
    return {**scene, "maps": [m | k for m, k in zip(scene["maps"], keys)], **rest}


XAOS = with_keys(
    TINTED,
    {"name": "one", "xaos": [0, 2, 1], "variations": {"swirl": 1}},
    {"name": "two", "color_index": 0.5, "opacity": 0.8},
    {"name": "three", "color_index": 1, "xaos": [1, 0.25]},
    coloring="palette",
)


@pytest.fixture
def change(write):
    def change(scene, *settings, status=0):
        path = write(json.dumps({"frond": 1, **scene}), "scene.frond")
        flags = [word for setting in settings for word in ("--set", setting)]
        result = frond("convert", path, "-o", "-", *flags, status=status)
        return result.stderr if status else json.loads(result.stdout)

    return change


def names(scene):
    return [m.get("name") for m in scene["maps"]]


def measures(scenes, view):
    return [
        render(s, "--raw", "--engine", "chaos", "--quality", 4000, size=16, view=view)
        for s in scenes
    ]


def assert_same_measure(scene, other, view):
    """In each channel, so that neither the light nor the hue may change."""
    a, b = measures((scene, other), view)
    assert a.sum() > 0.1 and (abs(a - b).sum((0, 1)) < 0.03 * a.sum((0, 1))).all()


def test_names_are_kept_in_both_formats(change, write, tmp_path):
    wanted = ['<Stiel> & "Blätter"', "12", None]
    scene = change(
        TRIANGLE, f"maps.0.name={wanted[0]}", "maps.1.name=12", "maps.2.name=x", "maps.2.name=null"
    )
    assert names(scene) == names(change(scene)) == wanted
    frond("convert", write(json.dumps(scene)), "-o", tmp_path / "out.flame")
    assert names(scene_of(tmp_path / "out.flame")) == wanted


def test_bad_names(change, write):
    assert "map 2: name must be a string" in change(with_keys(TRIANGLE, {}, {"name": 3}), status=1)
    assert "at most 63 bytes" in change(TRIANGLE, "maps.0.name=" + "x" * 64, status=1)
    assert names(change(with_keys(TRIANGLE, {"name": " a\nb "}))) == ["a b"]
    long = "é" * 40
    own = json.dumps({"frond": 1, **with_keys(TRIANGLE, {"name": long})})
    for text in (own, flame(xform(name=long, linear=1))):
        result = frond("convert", write(text), "-o", "-")
        assert names(json.loads(result.stdout))[0] == "é" * 31 and "63 bytes" in result.stderr


def test_xaos_and_tracks_follow_a_move(change):
    scene = XAOS | {"tracks": {"maps.0.affine.4": [0, 0.3], "maps.2.weight": [0, 1]}}
    moved = change(scene, "maps.0.move=2")
    assert names(moved) == ["two", "three", "one"]
    assert [m.get("xaos") for m in moved["maps"]] == [None, [0.25], [2, 1, 0]]
    assert moved["tracks"] == {"maps.2.affine.4": [0, 0.3], "maps.1.weight": [0, 1]}
    assert_same_measure(scene, moved, WIDE)
    assert "must be from 0 to 2" in change(scene, "maps.0.move=3", status=1)


@pytest.mark.parametrize("n_maps", [2, 3, 4])
def test_a_morph_is_the_same_after_a_move(n_maps, change, write, tmp_path):
    rows = ((0.4, 0.2, -0.2, 0.4, 0.2 * i, 0.6 - 0.1 * i * i, 1 + i) for i in range(n_maps))
    common = {"coloring": "blend", "view": {"center": [0.5, 0.5], "width": 1.6}}
    scene = TINTED | common | {"morph": {"frond": 1, **ifs(*rows), **common}}
    moved = change(scene, "maps.2.move=0")

    def middle(film):
        flags = ["--frames", 3, "--size", "32x32", "--backend", "cpu", "--quality", 1000]
        frond("render", write(json.dumps({"frond": 1, **film})), "-o", tmp_path / "f.png", *flags)
        return read_png(sorted(tmp_path.glob("f*.png"))[1])

    before = middle(scene)
    kept, left_behind = (
        abs(before - middle(s)).mean() for s in (moved, moved | {"morph": scene["morph"]})
    )
    assert kept < 1 and left_behind > 3


LINKED = {
    "fern": (FERN, 3, FERN_VIEW),
    "blended": (BLENDED, 0, UNIT),
    "xaos": (XAOS, 0, WIDE),
    "symmetry": (XAOS | {"symmetry": -3}, 1, WIDE),
    "dead end": (with_keys(TINTED, {"xaos": [0, 0, 0]}, {}, {}, coloring="blend"), 1, UNIT),
    "own colours": (with_keys(XAOS, {}, {"recoloring": "color"}, {}), 1, WIDE),
    "painted": (with_keys(XAOS, {}, {"variations": {"dc_booleans": 1}}, {}), 1, WIDE),
}


@pytest.mark.parametrize("case", LINKED)
def test_a_link_leaves_the_picture_alone(case, change):
    scene, index, view = LINKED[case]
    linked = change(scene, f"maps.{index}.link=true")
    count = len(linked["maps"])
    xaos = np.array([(m.get("xaos", []) + [1] * count)[:count] for m in linked["maps"]])
    assert list(np.flatnonzero(xaos[index])) == [index + 1]
    assert list(np.flatnonzero(xaos[:, index + 1])) == [index]
    assert_same_measure(scene, linked, view)


def test_a_link_where_colours_are_weights(change):
    """Each channel keeps its shape. Its light goes by its own share of the leader's steps."""
    a, b = measures((TINTED, change(TINTED, "maps.0.link=true")), UNIT)
    steps = np.array([1 + probabilities(TINTED, c)[0] for c in range(3)])
    assert (abs(a * steps.mean() / steps - b).sum((0, 1)) < 0.03).all()


def test_a_linked_map_acts_after_its_leader(change):
    shifted = change(BLENDED, "maps.1.link=true", "maps.2.affine=1,0,0,1,0,0.5")
    assert_same_measure(change(BLENDED, "maps.1.affine.5=0.5"), shifted, UNIT)


def test_what_cannot_be_linked(change):
    assert "final, muted" in change(TRIANGLE, "maps.0.final=true", "maps.0.link=true", status=1)
    assert "escape time" in change(TRIANGLE, "mode=escape", "maps.0.link=true", status=1)


def declared():
    """{variation: {parameter: [default, example, min, max, type]}}, for those that have any."""
    lines = subprocess.check_output([BUILD / "tests" / "probe", "--list"], text=True).splitlines()
    rows = (
        (name, dict(w.split("=") for w in words)) for name, _, _, _, *words in map(str.split, lines)
    )
    return {name: {k: v.split(":") for k, v in own.items()} for name, own in rows if own}


@pytest.mark.sweep(every=24)
@pytest.mark.parametrize("part", range(24))
def test_the_dice_keep_to_types_and_ranges(part, change):
    wanted = dict(list(declared().items())[part::24])
    scene = {"maps": [{"affine": [1, 0, 0, 1, 0, 0], "variations": {n: 0.5}} for n in wanted]}
    rolled, n_changed = change(scene, "maps.*.dice=7"), 0
    for own, (name, parameters) in zip(rolled["maps"], wanted.items()):
        values = own["variations"][name]
        assert values["weight"] == 0.5
        for key, (_, example, low, high, kind) in parameters.items():
            value = values[f"{name}_weight" if key == "weight" else key]
            assert float(low) <= value <= float(high), (name, key)
            assert kind.lower() in ("real", "angle") or value == round(value), (name, key)
            n_changed += value != float(example)
    assert n_changed > len(wanted)


def test_the_dice_for_one_variation(change):
    scene = with_keys(TRIANGLE, {"variations": {"julian": 1, "curl": {"c1": 9}}})
    seeds = (1, 1, 2, 3, 4, 5)
    terms = [
        change(scene, f"maps.0.variations.julian.dice={n}")["maps"][0]["variations"] for n in seeds
    ]
    assert terms[0] == terms[1] and len({str(t["julian"]) for t in terms}) == 5
    assert all(t["julian"]["power"] != 0 and t["curl"]["c1"] == 9 for t in terms)
    assert 'no variation "pdj"' in change(scene, "maps.0.variations.pdj.dice=1", status=1)
    assert "whole number" in change(scene, "maps.0.dice=0.5", status=1)
