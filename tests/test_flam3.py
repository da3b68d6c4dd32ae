"""Flames against flam3-render, on both back ends."""

import os
import subprocess

import pytest

from flames import (
    TAIL,
    assert_matches,
    distance,
    draw,
    flam3,
    flame,
    resized,
    split,
    variations,
    xform,
)
from support import CHECKOUT, CORPUS, LEVELS, frond, needs_corpus, render

pytestmark = pytest.mark.slow

EXAMPLES = dict(list(variations("--examples").items())[:99])
SHEEP = [
    pytest.param(text, id=f"{path.stem}-{i}")
    for path in sorted(CORPUS.glob("flame/sheep*"))
    for i, text in enumerate(split(path.read_text()))
]
GL = {"LIBGL_ALWAYS_SOFTWARE": "1", "MESA_GL_VERSION_OVERRIDE": "3.3", "LP_NUM_THREADS": "0"}
CPU, GPU = ("--backend", "cpu"), ("--backend", "gpu")


def using(name, **parameters):
    parameters = {f"{name}_{key}": value for key, value in parameters.items()}
    return xform(**{name: 0.8, **parameters}, **({"linear": 0.6} if name == "pre_blur" else {}))


def on_both(body, **header):
    assert_matches(flame(body, **header), *CPU)
    # A software GPU plots only a few million points a second.
    assert_matches(flame(body, **{**header, "quality": 20}), *GPU, env=GL)


@pytest.mark.parametrize("name", EXAMPLES)
@pytest.mark.sweep(every=20)
def test_variation(name):
    on_both(using(name, **EXAMPLES[name]) + TAIL)


@pytest.mark.parametrize("name", [name for name in EXAMPLES if EXAMPLES[name]])
@pytest.mark.sweep(every=3)
def test_default_parameters(name):
    # With all of their defaults these three divide 0 by 0.
    least = {"perspective_dist": 2, "modulus_x": 0.5, "modulus_y": 0.5, "mobius_re_d": 1}
    assert_matches(flame(xform(linear=0.4, **{name: 0.5}, **least) + TAIL, quality=20), *CPU)


def test_elliptic_of_small_points():
    text = (CHECKOUT / "tests" / "files" / "elliptic-small-input.flame").read_text()
    assert_matches(text, *CPU)
    assert_matches(text, *GPU, env=GL)


# The variation, the factor on its input, and the factor on its result.
RESCALED = [
    ("elliptic", 1e-4, 2e4),
    ("bipolar", 1e6, 1e6),
    ("swirl", 1e5, 1e-5),
    ("sinh", 1e-6, 1e6),
    ("csc", 1e-6, 1e-6),
]


@pytest.mark.parametrize(("name", "before", "after"), RESCALED)
def test_a_variation_far_from_the_usual_scale(name, before, after):
    """unit/precision.c holds floats to the formulas; this holds the formulas to flam3."""
    final = xform(
        "finalxform",
        symmetry=1,
        coefs=f"{before} 0 0 {before} 0 0",
        post=f"{after} 0 0 {after} 0 0",
        **{name: 1},
    )
    text = flame(
        SWIRL + TAIL + final.replace('weight="1" ', ""), size="96 64", scale=20, quality=40
    )
    assert_matches(text, *CPU)
    assert_matches(text, *GPU, env=GL)


FILTERS = """box triangle mitchell catrom bspline hermite bell quadratic blackman hanning hamming
lanczos2 lanczos3"""
SWIRL = xform(swirl=0.5, spherical=0.3)
FEATURES = {
    "post": (xform(julia=1, post="0.7 0.4 -0.2 1.1 0.3 0") + TAIL, {}),
    "final": (SWIRL + TAIL + '<finalxform color="1" polar="1" coefs="1 0 0.3 1 0 0.2"/>', {}),
    "final, at times": (
        SWIRL
        + TAIL
        + '<finalxform color="1" symmetry="1" opacity="0.4" disc="2" coefs="1 0 0 1 0 0"/>',
        {},
    ),
    "xaos": (
        xform(heart=1, chaos="0 3 0.5") + xform(sinusoidal=1, color=0.7, chaos="2 0") + TAIL,
        {},
    ),
    "opacity": (xform(bubble=2, opacity=0.3) + xform(linear=0.3, plotmode="off") + TAIL, {}),
    "colour speed": (
        xform(linear=1, color_speed=0.1) + xform(eyefish=1, color=1, symmetry=-0.6),
        {},
    ),
    "rotational symmetry": (SWIRL + TAIL + '<symmetry kind="5"/>', {}),
    "dihedral symmetry": (SWIRL + TAIL + '<symmetry kind="-3"/>', {}),
    "escaping points": (xform(linear=3, weight=0.5) + xform(exponential=1) + TAIL, {}),
    "often undefined": (xform(mobius=1, weight=0.2) + SWIRL + TAIL, {}),
    "camera": (SWIRL + TAIL, {"rotate": 35, "zoom": 0.5, "center": "0.4 0.3", "quality": 100}),
    "background": (SWIRL + TAIL, {"background": "0.9 0.7 0.2", "brightness": 1}),
    "vibrancy": (SWIRL + TAIL, {"vibrancy": 0.3, "gamma": 2.2, "gamma_threshold": 0.2}),
    "highlights kept": (SWIRL + TAIL, {"brightness": 90, "gamma": 1.5, "highlight_power": 0.7}),
    "highlights between": (SWIRL + TAIL, {"brightness": 90, "gamma": 1.5, "highlight_power": -0.4}),
    "smooth palette": (SWIRL + TAIL, {"palette_mode": "linear"}),
    "supersampling": (SWIRL + TAIL, {"supersample": 3, "filter": 2, "estimator_radius": 0}),
    "estimator": (
        SWIRL + TAIL,
        {"supersample": 2, "estimator_radius": 14, "estimator_minimum": 1, "estimator_curve": 0.7},
    ),
    **{
        shape: (SWIRL + TAIL, {"filter_shape": shape, "filter": 3, "quality": 50})
        for shape in FILTERS.split()
    },
}


@pytest.mark.parametrize("name", FEATURES)
@pytest.mark.sweep(every=9)
def test_feature(name):
    on_both(FEATURES[name][0], **FEATURES[name][1])


@pytest.mark.parametrize(
    ("flags", "env"),
    [
        *((CPU, {"FROND_CPU_LEVEL": level}) for level in LEVELS[1:]),
        (GPU, {**GL, "GALLIUM_DRIVER": "softpipe"}),
    ],
    ids=[*LEVELS[1:], "softpipe"],
)
@pytest.mark.parametrize("first", range(0, 99, 11))
@pytest.mark.sweep(every=7)
def test_other_drivers_and_levels(first, flags, env):
    names = list(EXAMPLES)[first : first + 11]
    body = "".join(using(name, **EXAMPLES[name]) for name in names) + TAIL
    assert_matches(flame(body, quality=5, size="128 64", scale=25), *flags, env=env)


def test_the_comparison_can_fail():
    right, wrong = (flame(using("julian", power=3, dist=d) + TAIL) for d in (0.8, 0.85))
    assert (
        distance(draw(wrong, *CPU), flam3(right, 1))
        > 1.5 * distance(flam3(right, 1), flam3(right, 2)) + 0.5
    )


@needs_corpus
@pytest.mark.parametrize("text", SHEEP)
@pytest.mark.sweep(every=16)
def test_electric_sheep(text):
    assert_matches(resized(text, 256, 300), *CPU)
    assert_matches(resized(text, 256, 10), *GPU, env=GL)


@pytest.mark.parametrize("seed", range(8))
@pytest.mark.sweep(every=8)
def test_genome(seed):
    env = {
        "PATH": os.environ["PATH"],
        "seed": str(seed + 1),
        "isaac_seed": f"genome {seed}",
        "verbose": "0",
    }
    (text,) = split(
        subprocess.run(["flam3-genome"], env=env, capture_output=True, text=True).stdout
    )
    assert_matches(resized(text, 256, 100), *CPU)


def test_a_numbered_palette_with_its_hue_turned():
    text = flame(SWIRL + TAIL, palette=15, hue=0.3, quality=50)
    assert_matches(text[: text.index("<palette")] + "</flame>", *CPU)


@pytest.mark.parametrize("name", ["post", "final, at times", "xaos", "dihedral symmetry", "camera"])
@pytest.mark.parametrize("flip", ["true", "false"])
@pytest.mark.sweep(every=3)
def test_flam3_draws_what_frond_writes(name, flip, tmp_path):
    (tmp_path / "in.flame").write_text(
        flame(FEATURES[name][0], **{**FEATURES[name][1], "quality": 50})
    )
    if name == "final, at times" and flip == "false":
        said = frond(
            "convert",
            tmp_path / "in.flame",
            "--set",
            "view.flip=false",
            "-o",
            tmp_path / "out.flame",
        )
        assert "upside down" in said.stderr
        return
    frond(
        "convert", tmp_path / "in.flame", "--set", f"view.flip={flip}", "-o", tmp_path / "out.flame"
    )
    written = (tmp_path / "out.flame").read_text()
    original = render(tmp_path / "in.flame", "--set", f"view.flip={flip}", size="256x96")
    first, second = flam3(written, 1), flam3(written, 2)
    assert distance(original, first) <= 1.5 * distance(first, second) + 0.5
