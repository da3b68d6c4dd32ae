"""Nonlinear feedback against the chaos game, which test_flam3.py holds to flam3."""

import functools
import json

import numpy as np
import pytest

from flames import variations
from reference import blocks
from scenes import FERN, FERN_VIEW, ifs
from support import frond, render

INVERTIBLE = [
    "sinusoidal",
    "spherical",
    "swirl",
    "horseshoe",
    "polar",
    "heart",
    "disc",
    "hyperbolic",
    "julia",
    "bent",
    "fisheye",
    "exponential",
    "power",
    "eyefish",
    "bubble",
    "cylinder",
    "julian",
    "juliascope",
    "polar2",
    "exp",
    "log",
    "mobius",
]
EXAMPLES = variations("--examples")
VIEW = (-2, -2, 2, 2)
GL = {"LIBGL_ALWAYS_SOFTWARE": "1", "MESA_GL_VERSION_OVERRIDE": "3.3"}
SPIRAL = {"affine": [0.6, -0.45, 0.45, 0.6, 0.5, -0.2], "weight": 1}


def bent(*names, **rest):
    terms = {
        n: {"weight": 0.8 / len(names), **{k: float(v) for k, v in EXAMPLES[n].items()}}
        for n in names
    }
    return {"affine": [1.1, -0.3, 0.25, 0.9, 0.35, -0.45], "weight": 1, "variations": terms, **rest}


def with_colors(maps, **rest):
    colors = [(1, 0.3, 0.1), (0.1, 0.6, 1), (0.5, 1, 0.2)]
    maps = [{**m, "color": c, "color_index": i % 2} for i, (m, c) in enumerate(zip(maps, colors))]
    return {"maps": maps, **rest}


POST = [0.9, 0.3, -0.1, 1.2, 0.2, 0]
FINAL = {"final": True, "color_speed": 0.2}
INVERSES = {
    **{name: {"maps": [SPIRAL, bent(name)]} for name in INVERTIBLE},
    # With the usual coefficients a fifth of its points overflow and start again.
    "exp": {"maps": [SPIRAL, bent("exp", affine=[0.5, -0.3, 1.5, 2, -0.6, -0.45])]},
    "post": {"maps": [SPIRAL, bent("polar", post=POST)]},
    "final": {"maps": [SPIRAL, bent("swirl"), bent("julia", **FINAL, opacity=0.7)]},
    "opacity": {"maps": [SPIRAL, bent("spherical", opacity=0.6)]},
    "strong contraction": {
        "maps": [{"affine": [0.1, 0, 0, 0.1, 0.7, 0.2], "weight": 1}, bent("spherical")]
    },
    "singular map": {
        "maps": [SPIRAL, bent("swirl"), {"affine": [0.3, 0.2, 0.6, 0.4, 0, 0.3], "weight": 0.4}]
    },
    "expanding spiral": ifs(
        (0.91, 0.55, -0.55, 0.91, 0, 0, 6), (0.15, -0.26, 0.26, 0.15, 0.5, 0, 1)
    ),
    "unbounded affine": ifs((1.4, 0, 0, 0.6, 0, 0.1, 1), (0, -0.5, 0.5, 0, 0.3, 0.2, 1)),
    **{
        coloring: with_colors([SPIRAL, bent("spherical")], coloring=coloring)
        for coloring in ("weights", "blend", "palette")
    },
}
MESHES = {
    "handkerchief": {"maps": [SPIRAL, bent("handkerchief")]},
    "sum": {"maps": [SPIRAL, bent("spherical", "sinusoidal", "linear")]},
    "seams": {"maps": [SPIRAL, bent("splits"), bent("julia", "linear")]},
    "mixed": {"maps": [SPIRAL, bent("swirl"), bent("diamond", post=POST), bent("cosine", **FINAL)]},
}
SCENES = {**INVERSES, **MESHES}


@functools.cache
def expected(name):
    return blocks(
        render(SCENES[name], "--raw", "--engine", "chaos", "--quality", 400, size=128, view=VIEW), 4
    )


def distance(name, engine, backend, env=GL, quality=100):
    flags = ("--raw", "--engine", engine, "--backend", backend, "--quality", quality)
    actual, wanted = (
        blocks(render(SCENES[name], *flags, size=512, view=VIEW, env=env), 16),
        expected(name),
    )
    assert wanted.sum() > 0.5
    result = float((abs(actual - wanted).sum((0, 1)) / wanted.sum((0, 1))).max())
    print(f"L1 {result:.4f} {name} {engine} {backend}")
    return result


@pytest.mark.parametrize("name", INVERSES)
@pytest.mark.sweep(every=9)
def test_inverses_on_the_cpu(name):
    assert distance(name, "feedback", "cpu") <= 0.06


@pytest.mark.slow
@pytest.mark.parametrize("name", SCENES)
@pytest.mark.sweep(every=11)
def test_feedback_on_the_gpu(name):
    """Inverses on a sheet half as fine as the default, which a software driver draws sooner."""
    assert distance(name, "feedback", "gpu", quality=100 if name in MESHES else 25) <= 0.06


@pytest.mark.slow
@pytest.mark.parametrize("name", ["spherical", "julia", "polar", "palette", "unbounded affine"])
@pytest.mark.sweep(every=5)
def test_forced_meshes(name):
    assert distance(name, "mesh", "gpu", quality=25) <= 0.06


@pytest.mark.slow
@pytest.mark.sweep(every=2)
@pytest.mark.parametrize(
    ("name", "how"),
    [
        ("hyperbolic", ("cpu", {"FROND_CPU_LEVEL": "baseline"})),
        ("julia", ("gpu", {**GL, "GALLIUM_DRIVER": "softpipe"}, 1)),
    ],
    ids=["baseline", "softpipe"],
)
@pytest.mark.rota(every=3, turn=0)
def test_other_drivers_and_levels(name, how):
    assert distance(name, "feedback", *how) <= 0.06


@pytest.mark.rota(every=3, turn=2)
def test_a_mesh_draws_no_streak_across_a_seam():
    """splits leaves the strip between -0.24 and 0.24 empty."""
    maps = [bent("splits", affine=[0.6, 0.2, -0.2, 0.6, e, 0.1]) for e in (-0.3, 0.3)]
    raw = render(
        {"maps": maps}, "--raw", "--engine", "mesh", "--backend", "gpu", size=200, view=VIEW
    )
    assert raw[:, 90:110].max() == 0 and raw.sum() > 2.9


def test_the_fern_as_meshes():
    flags = {"size": 128, "view": FERN_VIEW}
    meshed = render(FERN, "--raw", "--engine", "mesh", "--backend", "gpu", **flags)
    assert abs(blocks(meshed - render(FERN, "--raw", **flags), 8)).sum() / 3 <= 0.06


@pytest.mark.parametrize(
    ("change", "reason"),
    [
        ("maps.1.variations.blur=1", "map 2 has the variation blur, which is random"),
        ("maps.2.xaos=0,1", "map 3 has xaos"),
        ("maps.3.from_z=0.1,0", "map 4 is in 3D"),
        ("maps.0.variations.swirl=1", "map 1 has no inverse"),
    ],
)
def test_what_feedback_cannot_draw(change, reason, tmp_path):
    command = (
        "render",
        "fern",
        "--set",
        change,
        "--size",
        "64x64",
        "--backend",
        "cpu",
        "-o",
        tmp_path / "a.png",
    )
    assert reason in frond(*command, "--engine", "feedback", status=1).stderr
    assert "engine chaos" in frond(*command, "-v").stderr


@pytest.mark.rota(every=3, turn=2)
def test_feedback_says_when_it_loses_mass(tmp_path):
    (tmp_path / "a.frond").write_text(json.dumps({"frond": 1, "maps": [SPIRAL, bent("exp")]}))
    command = ("render", tmp_path / "a.frond", "--size", "64x64", "-v", "-o", tmp_path / "a.png")
    assert "too far out" in frond(*command, "--engine", "feedback").stderr
    assert "engine chaos" in frond(*command).stderr


@pytest.mark.parametrize(
    ("preset", "engine"), [("fountain", "feedback"), ("plane-filler", "chaos")]
)
def test_auto_takes_feedback_for_a_smooth_scene(preset, engine, tmp_path):
    said = frond("render", preset, "--size", "99x99", "-v", "-o", tmp_path / "a.png").stderr
    assert f"engine {engine}" in said


@pytest.mark.parametrize("name", ["blend", "palette"])
def test_the_engine_changes_the_noise_and_not_the_look(name):
    flags = ("--set", "tone.glow=0.5", "--set", "palette=ocean", "--set", f"coloring={name}")
    smooth, grainy = (render("camellia", *flags, "--engine", e) for e in ("feedback", "chaos"))
    assert grainy.mean() > 20 and abs(blocks(smooth - grainy, 16)).mean() / 256 < 4
    assert abs(np.diff(smooth, axis=0)).mean() < abs(np.diff(grainy, axis=0)).mean() / 2
