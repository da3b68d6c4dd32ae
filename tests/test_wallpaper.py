"""The 17 wallpaper groups, against the general positions of the International Tables."""

import json
import re
from functools import cache

import numpy as np
import pytest

from scenes import COLORED, CONDENSATIONS, SPIRAL, ifs
from support import frond, render, scene_of

P2, P4 = "x,y -x,-y", "x,y -x,-y -y,x y,-x"
P3 = "x,y -y,x-y -x+y,-x"
P6 = P3 + " -x,-y y,-x+y x-y,x"
M1, M2 = " -y,-x -x+y,y x,x-y", " y,x x-y,-y -x,-x+y"
# In the lattice's own coordinates, with h for a half.
POSITIONS = {
    "p1": "x,y",
    "p2": P2,
    "pm": "x,y -x,y",
    "pg": "x,y -x,y+h",
    "cm": "x,y -x,y x+h,y+h -x+h,y+h",
    "pmm": P2 + " -x,y x,-y",
    "pmg": P2 + " -x+h,y x+h,-y",
    "pgg": P2 + " -x+h,y+h x+h,-y+h",
    "cmm": P2 + " -x,y x,-y x+h,y+h -x+h,-y+h -x+h,y+h x+h,-y+h",
    "p4": P4,
    "p4m": P4 + " -x,y x,-y y,x -y,-x",
    "p4g": P4 + " -x+h,y+h x+h,-y+h y+h,x+h -y+h,-x+h",
    "p3": P3,
    "p3m1": P3 + M1,
    "p31m": P3 + M2,
    "p6": P6,
    "p6m": P6 + M1 + M2,
}
# Two shortest steps, 120 degrees apart, in a tile of sqrt(3) by 1 that is scaled to a unit square.
HEXAGONAL = np.array([[0, 0.5, 0], [1, -0.5, 0], [0, 0, 1]])
SWAP = np.eye(3)[[1, 0, 2]]
VIEW = (0.05, 0.15, 0.95, 0.85)
BENT = {"maps": [SPIRAL["maps"][1], {**SPIRAL["maps"][0], "variations": {"swirl": 1}}]}
BRIGHT = CONDENSATIONS["smooth disc"][0]
# So dim that folding never reaches the clamp.
GLOWING = {**BRIGHT, "condensation": {**BRIGHT["condensation"], "strength": 0.1}}


def parse(position):
    rows = []
    for part in position.split(","):
        terms = {name: -1 if sign == "-" else 1 for sign, name in re.findall(r"([-+]?)(\w)", part)}
        rows.append([terms.get("x", 0), terms.get("y", 0), terms.get("h", 0) / 2])
    return np.array([*rows, [0, 0, 1]])


def motions(group, tall=False):
    """As matrices on a tile from -1/2 to 1/2, which for a hexagonal group holds two cells."""
    found = [parse(position) for position in POSITIONS[group].split()]
    if group[1] not in "36":
        return found
    found = [HEXAGONAL @ m @ np.linalg.inv(HEXAGONAL) for m in found]
    found += [parse("x+h,y+h") @ m for m in found]
    return [SWAP @ m @ SWAP for m in found] if tall else found


def key(motion):
    return (*np.round(4 * motion[:2, :2]).flat, *np.round(4 * motion[:2, 2]) % 4)


EVERY_MOTION = {key(m): m for group in POSITIONS for m in motions(group)}
WAVES = np.array([(u, v) for u in range(-4, 5) for v in range(5) if (v, u) > (0, 0)])


def spectrum(tile, motion=None):
    """The long waves of a tile whose bottom row is first, after every pixel has been moved. Unlike
    pixels, they can be compared under any motion without resampling."""
    height, width = tile.shape[:2]
    motion = np.eye(3) if motion is None else motion
    waves = WAVES @ motion[:2]
    across, up = (
        np.exp(2j * np.pi * np.outer(waves[:, i], (np.arange(n) + 0.5) / n - 0.5))
        for i, n in enumerate((width, height))
    )
    sums = ((up @ tile.sum(2)) * across).sum(1)
    # Of the endless pattern, a wave that does not fit the tile has nothing.
    sums *= (abs(waves[:, :2] - np.round(waves[:, :2])) < 0.01).all(1)
    return sums * np.exp(2j * np.pi * waves[:, 2]) / tile.sum()


def gap(first, second):
    return np.linalg.norm(first - second) / np.linalg.norm(second)


def asymmetry(tile, motion):
    return gap(spectrum(tile, motion), spectrum(tile))


def draw(scene, group, *flags, size="96x64"):
    return render(scene, "--seamless", f"--set=wallpaper={group}", *flags, size=size, view=VIEW)


def mean_spectrum(tile, group):
    """Each pixel of the result is the mean of the pixels that the group takes it to."""
    height, width = tile.shape[:2]
    y, x = np.mgrid[: 3 * height, : 3 * width]
    points = np.stack([(x + 0.5) / 3 / width - 0.5, (y + 0.5) / 3 / height - 0.5, 1 + 0 * x], -1)
    total = 0
    for motion in motions(group, height > width):
        moved = np.floor((points @ motion[:2].T + 0.5) % 1 * (width, height)).astype(int)
        total = total + tile[moved[..., 1] % height, moved[..., 0] % width]
    return spectrum(total)


@cache
def plain_tile():
    return draw(SPIRAL, "p1", "--raw")


@pytest.mark.parametrize("group", POSITIONS)
def test_a_group_has_its_own_symmetries_and_no_others(group):
    tile = draw(SPIRAL, group, "--raw")
    own = {key(m) for m in motions(group)}
    assert len(own) == len(motions(group))
    for name, motion in EVERY_MOTION.items():
        assert asymmetry(tile, motion) < 0.02 if name in own else asymmetry(tile, motion) > 0.15
    assert gap(spectrum(tile), mean_spectrum(plain_tile(), group)) < 0.03
    assert tile.sum() == pytest.approx(plain_tile().sum(), rel=0.005)


@pytest.mark.parametrize(("group", "mirrored"), [("p3m1", True), ("p31m", False)])
def test_only_p3m1_has_a_mirror_through_the_centre_of_a_triangle(group, mirrored):
    """The lattice's triangles have centres at (1/3, 0); each mirror there has a level one."""
    tile = draw(SPIRAL, group, "--raw")
    assert np.array_equal(tile, tile[::-1]) == mirrored
    assert np.array_equal(tile, tile[:, ::-1]) != mirrored


ENGINES = {
    "affine feedback": (ifs(*COLORED), "--engine", "feedback"),
    "affine chaos": (ifs(*COLORED), "--engine", "chaos"),
    "nonlinear feedback": (BENT, "--engine", "feedback", "--quality", 16),
    "mesh": (BENT, "--engine", "mesh", "--quality", 4),
    "flame": ({**BENT, "coloring": "palette"}, "--engine", "chaos"),
    "layers": (BENT, "--set", "layers.0.affine=1,0,0,1,0.05,0"),
    "condensation": (GLOWING, "--quality", 16),
    "bent condensation": ({**GLOWING, **BENT}, "--engine", "feedback", "--quality", 16),
    "population": ({**GLOWING, **BENT}, "--engine", "chaos", "--quality", 400),
}
UNABLE = [("mesh", "cpu"), ("population", "gpu")]


@pytest.mark.parametrize(
    ("group", "size"), [("p4g", "64x64"), ("p31m", "56x96"), ("p4", "81x55")], ids=str
)
@pytest.mark.parametrize(
    ("engine", "backend"), [(e, b) for e in ENGINES for b in ("cpu", "gpu") if (e, b) not in UNABLE]
)
@pytest.mark.sweep(every=10)
def test_every_engine_gives_the_mean_of_the_plain_tile(engine, backend, group, size):
    scene, *flags = ENGINES[engine]
    plain, tile = (
        draw(scene, name, "--raw", "--backend", backend, *flags, size=size)
        for name in ("p1", group)
    )
    assert gap(spectrum(tile), mean_spectrum(plain, group)) < 0.06
    assert tile.sum((0, 1)) == pytest.approx(plain.sum((0, 1)), rel=0.01)


# Its levels are smooth, as a raw pixel is only one point of them.
DUST = ifs((0.4, 0.1, -0.1, 0.4, 0.1, 0.3), (0.3, 0, 0, 0.5, 0.5, 0.3))
ESCAPE = {**DUST, "mode": "escape", "escape": {"radius": 0.8, "depth": 4}}
NOT_SUMS = {
    "escape": (ESCAPE, "--backend", "cpu"),
    "escape on the GPU": (ESCAPE, "--backend", "gpu"),
    "condensation": (BRIGHT, "--quality", 16),
    "bent condensation": ({**BRIGHT, **BENT}, "--engine", "feedback", "--quality", 16),
    "population": ({**BRIGHT, **BENT}, "--engine", "chaos"),
}


@pytest.mark.parametrize("size", ["96x56", "97x55"])
@pytest.mark.parametrize("name", NOT_SUMS)
@pytest.mark.sweep(every=3)
def test_what_saturates_has_third_turns_too(name, size):
    """A third of a turn does not keep the lattice of tiles, on which these are folded and cut."""
    scene, *flags = NOT_SUMS[name]
    tile = draw(scene, "p3", "--raw", *flags, size=size)
    assert max(asymmetry(tile, motion) for motion in motions("p3")) < 0.06
    assert asymmetry(tile, parse("-x,-y")) > 0.15


def test_the_highest_escape_level_counts():
    plain, tile = (draw(ESCAPE, group, "--raw") for group in ("p1", "p2"))
    assert plain.std() > 0.3 and np.array_equal(tile, np.maximum(plain, plain[::-1, ::-1]))


@pytest.mark.parametrize("engine", ["feedback", "chaos"])
def test_turned_copies_are_as_sharp_as_the_first(engine):
    """The attractor is one point, so each of its twelve images must be in one pixel."""
    point = ifs((0.5, 0, 0, 0.5, 0.3, 0.31), (0.5, 0, 0, 0.5, 0.30001, 0.31))
    tile = draw(point, "p6", "--raw", "--engine", engine, size="97x55")[..., 0]
    assert np.sort(tile, axis=None)[-12:] == pytest.approx(1 / 12, rel=0.02)


LOOKS = [
    ["tone.glow=2", "tone.glow_radius=0.05"],
    ["tone.density=flame", "tone.supersample=2", "tone.estimator_radius=5"],
    ["mode=attractor"],
    ["mode=escape", "escape.radius=0.8"],
    ["condensation.gain=0.8"],
]


@pytest.mark.parametrize("settings", LOOKS, ids=lambda settings: settings[0])
def test_a_finished_picture_is_symmetric_across_its_edges(settings):
    """Half a tile each way takes the edges to the middle, so a seam would show."""
    flags = (f"--set={setting}" for setting in ("wallpaper=p6m", *settings))
    tile = render(SPIRAL, "--quality", 30, *flags, size="104x60", view=(-2, -0.5, 3.2, 2.5))
    assert tile.std() > 5
    for moved in (np.roll(tile, (30, 52), (0, 1)), tile[::-1], tile[:, ::-1]):
        assert abs(moved - tile).max() <= 2


@pytest.mark.parametrize(
    ("scene", "group"), [("peony", "p6m"), ("peony", "p4g"), ("spiral-glow", "p31m"), ("oak", "p3")]
)
@pytest.mark.sweep(every=4)
def test_strips_are_the_same_picture(scene, group):
    flags = (f"--set=wallpaper={group}", "--quality", 6, "--memory")
    whole, strips = (render(scene, *flags, mib, size="416x240") for mib in (2048, 5))
    assert whole.std() > 10 and abs(whole - strips).mean(axis=(1, 2)).max() < 1


@pytest.mark.parametrize("radius", [0.04, 3], ids=["apart", "coinciding"])
def test_the_mean_does_not_dim_condensation(radius):
    light = [0.2, 0.2, 0.2] if radius < 1 else [0.003, 0.003, 0.003]
    source = {"center": [0.6, 0.78], "radius": radius, "inner": light, "outer": light, "gain": 0}
    plain, tile = (draw({**SPIRAL, "condensation": source}, group) for group in ("p1", "p4m"))
    assert 20 < plain.max() < 240 and tile.max() == pytest.approx(plain.max(), rel=0.1)


def test_a_group_is_seamless_unless_that_is_switched_off(tmp_path):
    tile, plain = draw(SPIRAL, "p4m"), render(SPIRAL, size="96x64", view=VIEW)
    off = {**SPIRAL, "wallpaper": "p4m", "seamless": False}
    for scene, flags, wanted in [
        (SPIRAL, ["--set=wallpaper=p4m"], tile),
        ({**SPIRAL, "wallpaper": "p4m"}, [], tile),
        (SPIRAL, ["--set=wallpaper=p4m", "--set=seamless=false"], plain),
        (off, [], plain),
    ]:
        assert np.array_equal(render(scene, *flags, size="96x64", view=VIEW), wanted)
    (tmp_path / "off.frond").write_text(json.dumps({"frond": 1, **off}))
    assert scene_of(tmp_path / "off.frond")["seamless"] is False


def test_a_group_holds_to_the_end_of_a_morph():
    end = scene_of("fern", "--set=morph.symmetry=2", "--set=wallpaper=pg")["morph"]
    assert (end["wallpaper"], end["seamless"]) == ("pg", True)


def test_an_unknown_group_is_refused():
    assert "p6m" in frond("convert", "fern", "--set=wallpaper=p5", "-o", "-", status=1).stderr
