"""What flam3-render cannot judge: flame files, 3D, glow, and condensation with bent maps."""

import json
import re

import numpy as np
import pytest

import reference
from flames import TAIL, draw, flame, variations, xform
from scenes import COLORED, CONDENSATIONS, TRIANGLE, UNIT, condensed, ifs
from support import CHECKOUT, CORPUS, frond, needs_corpus, read_pfm, render, scene_of

PLAIN = flame(xform(julian=0.5, julian_power=3, post="1 0 0.5 1 0 0", chaos="0 2") + TAIL, name="a")
BACKENDS = pytest.mark.parametrize("backend", ["cpu", "gpu"])


def read(text, **options):
    data = text if isinstance(text, bytes) else text.encode()
    result = frond(
        "convert", "-", "-o", "-", input=data.decode("latin-1"), encoding="latin-1", **options
    )
    return json.loads(result.stdout or "null"), result.stderr


def test_a_flame_becomes_the_same_scene():
    scene, said = read(PLAIN)
    assert said == "" and scene["size"] == [256, 96] and scene["quality"] == 300
    assert scene["view"] == {"center": [0.1, -0.05], "width": 6.4, "flip": True}
    assert scene["maps"][0] == {
        "affine": [0.9, -0.3, 0.25, 0.8, 0.35, -0.45],
        "weight": 1,
        "post": [1, 0.5, 0, 1, 0, 0],
        "variations": {"julian": {"weight": 0.5, "power": 3, "dist": 1}},
        "xaos": [0, 2],
    }
    assert len(scene["palette"]) == 256 and scene["palette"][1] == "#3cfd05"
    assert read(json.dumps(scene))[0] == scene


@pytest.mark.parametrize(
    "text",
    [
        PLAIN.encode("utf-8-sig"),
        PLAIN.encode("utf-16"),
        f'<?xml version="1.0"?>\r\n<!-- <flame> -->\r\n<Flames name=R&D>{PLAIN}</Flames>',
        PLAIN.replace('="', ' = "'),
        PLAIN.replace('"', "'"),
        PLAIN.replace('name="a"', 'name=a my note="1 > 0"'),
        re.sub(r"(\d)\.(\d)", r"\1,\2", PLAIN),
        PLAIN.replace("xform", "XForm").replace("julian", "JuliaN"),
        PLAIN.replace("</flame>", '<edit><edit action="a <b>"/></edit></flame>'),
        '<!DOCTYPE a [<!ENTITY b SYSTEM "file:///etc/passwd">]>' + PLAIN,
    ],
    ids=range(10),
)
def test_a_flame_reads_the_same_however_it_was_written(text):
    assert read(text) == read(PLAIN)


def test_palettes_in_every_form():
    bare = PLAIN[: PLAIN.index("<palette")]
    colors = "".join(f'<color index="{i}" rgb="{i} 0 255"/>' for i in range(256))
    data = "".join(f"00{i:02x}00ff" for i in range(256))
    for palette in (colors, f'<colors count="256" data="{data}"/>'):
        assert read(bare + palette + "</flame>")[0]["palette"] == [
            f"#{i:02x}00ff" for i in range(256)
        ]
    long = read(f'{bare}<palette count="512" format="RGB">{"102030" * 512}</palette></flame>')[0]
    assert long["palette"] == ["#102030"] * 512
    assert "no palette" in read(bare + "</flame>")[1]
    numbered = bare.replace("<flame", '<flame palette="15"') + "</flame>"
    assert "not installed" in read(numbered, env={"XDG_DATA_DIRS": "/none"})[1]


@pytest.mark.parametrize(
    ("change", "named"),
    [
        (('julian="', 'mystery="1" mystery_gain="2" julian="'), ["variation mystery"]),
        (('julian="', 'julian_wobble="2" mystery="0" mystery_z="1" julian="'), ["julian_wobble"]),
        (
            ("<flame", '<flame post_blur_radius="3" saturation="1.0" stereo3d_mode="ANAGLYPH"'),
            ["post_blur_radius", "stereo3d_mode"],
        ),
    ],
)
def test_what_frond_lacks_is_named_once(change, named):
    lines = read(PLAIN.replace(*change))[1].splitlines()
    assert len(lines) == len(named) and all(name in line for name, line in zip(named, lines))


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (PLAIN[:-8], "cut off"),
        (PLAIN[:40], "cut off"),
        (PLAIN.replace('julian="0.5"', '\n\njulian="x"'), 'in julian, "x" is not a number'),
        (PLAIN.replace("0.9 0.25 ", ""), "coefs has 4 numbers"),
        (PLAIN.replace('"0.5"', '"1e999"', 1), "not finite"),
        (PLAIN.replace('weight="1"', 'weight="-1"'), "weight is -1"),
        (PLAIN.replace("3CFD05", ""), "palette is cut short"),
        (PLAIN.replace('scale="40"', 'scale="0"'), "view.width"),
        (flame(""), "no maps"),
    ],
    ids=range(9),
)
def test_a_broken_flame_says_why_and_hides_no_other(text, cause):
    assert cause in read(text, status=1)[1]
    if len(text) > 50:
        assert frond("convert", "-", "--entry", 2, "-o", "-", input=text + PLAIN).stdout


def test_the_file_gives_the_size_and_the_background():
    picture = draw(
        flame(TAIL, size="80 48", scale=5, background="0 0.4 1", quality=5), "--backend", "cpu"
    )
    assert picture.shape == (48, 80, 3) and picture[0, 0] == pytest.approx((0, 102, 255), abs=0.5)


def test_settings_reach_every_part_of_a_flame():
    settings = [
        "maps.0.variations.auger.auger_weight=2",
        "maps.0.variations.linear=null",
        'maps.1.variations={"julian": {"julian_power": 3}, "blur": 0.5}',
        "maps.1.xaos.2=0",
        'palette=["#ff0000", [0, 0.5, 1]]',
    ]
    scene = scene_of("sierpinski", *(f"--set={s}" for s in settings))
    assert scene["maps"][0]["variations"] == {
        "auger": {"weight": 1, "sym": 0, "auger_weight": 2, "freq": 1, "scale": 1}
    }
    assert scene["maps"][1]["variations"] == {
        "julian": {"weight": 1, "power": 3, "dist": 1},
        "blur": {"weight": 0.5},
    }
    assert scene["maps"][1]["xaos"] == [1, 1, 0] and scene["palette"] == ["#ff0000", [0, 0.5, 1]]
    assert scene["coloring"] == "palette" and read(json.dumps(scene))[0] == scene
    assert (
        "wobble"
        in frond(
            "convert", "fern", "--set", "maps.0.variations.wobble=1", "-o", "-", status=1
        ).stderr
    )


@pytest.mark.parametrize("name", ["kaleidoscope", "halos"])
def test_threads_do_not_change_a_flame(name):
    one, *others = (render(name, "--quality", 30, "--threads", n, size=100) for n in (1, 2, 5))
    assert all(np.array_equal(one, other) for other in others)


def scatter(name, x, y, z, w, random):
    """The variations beyond flam3, from their definitions, as what each adds to (x, y, z)."""
    u, g = x + 1j * y, random.random((4, len(x))).sum(0) - 2
    if name == "Mobius":
        v = w * ((0.9 + 0.2j) * u + (0.1 - 0.3j)) / ((0.3 + 0.6j) * u + (1 - 0.1j))
        return v.real, v.imag, w * z
    r, t, q = abs(u), np.arctan2(x, y), np.pi**2 * abs(x * y)
    root = w * random.choice([-1, 1], len(x)) * np.sqrt(r)
    return {
        "linear3D": (w * x, w * y, w * z),
        "hemisphere": np.array([x, y, x * 0 + 1]) * w / np.sqrt(x * x + y * y + 1),
        "Spherical3D": np.array([x, y, z]) * w / (x * x + y * y + z * z),
        "zblur": (0 * x, 0 * x, w * g),
        "gimp_disc": w * np.array([t / np.pi * np.sin(q), t / np.pi * np.cos(q), z]),
        "gimp_spiral": w * np.array([(np.cos(t) + np.sin(r)) / r, (np.cos(t) + np.cos(r)) / r, z]),
        "gimp_julia": (root * np.cos(t), root * np.sin(t), w * z),
    }[name]


def bend(name, point, random):
    """Half of linear, and the variation with weight 0.4."""
    if name == "pre_gaussian_blur":
        shift = (
            0.4
            * (random.random((4, point.shape[1])).sum(0) - 2)
            * np.exp(2j * np.pi * random.random(point.shape[1]))
        )
        return 0.5 * (point + [shift.real, shift.imag, 0 * shift.real])
    x, y, z = 0.5 * point
    if name == "flatten":
        return np.array([x, y, 0 * z])
    if name == "post_curl":
        u = (x + 1j * y) / (1 + 0.4 * 0.5 * (x + 1j * y) + 0.4 * 0.3 * (x + 1j * y) ** 2)
        return np.array([u.real, u.imag, z])
    return 0.5 * point + scatter(name, *point, 0.4, random)


SPACE = np.array(
    [
        [[0.7, -0.4, 0.2, 0.3], [0.4, 0.7, 0, -0.2], [0.1, -0.3, 0.6, 0.4]],
        [[0.5, 0, -0.3, -0.6], [0.1, 0.5, 0.2, 0.3], [0.3, 0, 0.5, -0.3]],
        [[0.4, 0.3, 0, 0.2], [-0.3, 0.4, 0, -0.7], [0, 0, 0.5, 0.2]],
    ]
)


@BACKENDS
@pytest.mark.parametrize("name", list(variations())[99:110])
@pytest.mark.sweep(every=3)
def test_space_and_the_variations_beyond_flam3(name, backend):
    random, size, reach = np.random.default_rng(3), 24, 1.6
    yaw, pitch, perspective, height = 0.5, -0.9, 0.2, 0.3
    points, wanted = random.random((3, 20000)), np.zeros((size, size))
    for step in range(70):
        picks = random.integers(0, 3, points.shape[1])
        points = np.einsum("nij,jn->in", SPACE[picks, :, :3], points) + SPACE[picks, :, 3].T
        points[:, picks == 0] = bend(name, points[:, picks == 0], random)
        turned, z = (points[0] + 1j * points[1]) * np.exp(-1j * yaw), points[2] - height
        divisor = 1 - perspective * (turned.imag * np.sin(pitch) + z * np.cos(pitch))
        x, y = turned.real / divisor, (turned.imag * np.cos(pitch) - z * np.sin(pitch)) / divisor
        wanted += np.histogram2d(y, x, size, [(-reach, reach)] * 2, weights=divisor > 0)[0] * (
            step >= 30
        )

    maps = [
        {
            "affine": [*m[0, :2], *m[1, :2], *m[:2, 3]],
            "from_z": [*m[:2, 2]],
            "z_row": [*m[2]],
            "weight": 1,
        }
        for m in SPACE
    ]
    parameters = {key: float(value) for key, value in variations("--examples")[name].items()}
    maps[0]["variations"] = {"linear": 0.5, name: {"weight": 0.4, **parameters}}
    camera = {
        "yaw": np.degrees(yaw),
        "pitch": np.degrees(pitch),
        "perspective": perspective,
        "z": height,
    }
    flags = ("--raw", "--quality", 1500, "--backend", backend)
    raw = render(
        {"maps": maps, "camera": camera}, *flags, size=size, view=(-reach, -reach, reach, reach)
    )
    assert abs(raw[..., 0] - wanted / (40 * 20000)).sum() < 0.03


def test_fractint_s_3d_rows(tmp_path):
    rows = "\n".join(
        " ".join(map(str, [*m[:, :3].ravel(), *m[:, 3], 0.25 + 0.25 * (m[0, 0] > 0.6)]))
        for m in SPACE
    )
    scene, _ = read(f"space (3D) {{\n{rows}\n}}")
    assert scene["maps"][0] == {
        "affine": [0.7, -0.4, 0.4, 0.7, 0.3, -0.2],
        "weight": 0.5,
        "color": [1, 0.68, 0.22],
        "from_z": [0.2, 0],
        "z_row": [0.1, -0.3, 0.6, 0.4],
    }
    frond("convert", "-", "-o", tmp_path / "a.ifs", input=json.dumps(scene))
    for written in scene_of(tmp_path / "a.ifs")["maps"], scene["maps"]:
        assert written[1]["from_z"] == [-0.3, 0.2] and written[1]["affine"][4] == -0.6


@pytest.mark.parametrize("name", ["smooth disc", "ring, coloured maps", "square that saturates"])
@pytest.mark.sweep(every=3)
def test_condensation_by_points_follows_the_recurrence(name):
    """A variation too slight to see sends an affine scene the way that bent ones go."""
    scene, view = CONDENSATIONS[name]
    bent = {
        **scene,
        "maps": [{**m, "variations": {"linear": 1, "bubble": 1e-9}} for m in scene["maps"]],
    }
    wanted = reference.blocks(reference.condensation(scene, view, 512), 16) / 256
    actual = (
        reference.blocks(render(bent, "--raw", "--engine", "chaos", size=256, view=view), 8) / 64
    )
    assert abs(actual - wanted).sum() / wanted.sum() <= 0.05


@pytest.mark.parametrize(
    ("engine", "backend"), [("chaos", "cpu"), ("feedback", "cpu"), ("mesh", "gpu")]
)
def test_condensation_through_an_inversion(engine, backend):
    """spherical is its own inverse, so F = (G + gain J G(1 / p)) / (1 - gain^2), with J = r^-4."""
    inversion = {"maps": [{"affine": [1, 0, 0, 1, 0, 0], "variations": {"spherical": 1}}]}
    scene = condensed(inversion, "disc", [0.05] * 3, [0.02] * 3, 0.5, center=[1.4, 0.3], radius=0.4)
    view = (0, -0.8, 2, 1.2)
    x, y = reference.centres(view, 512)
    r2 = x * x + y * y
    near, far = (reference.source(scene["condensation"], x / k, y / k) for k in (1, r2))
    wanted = reference.blocks(near + 0.5 * far / r2[..., None] ** 2, 16) / 256 / 0.75
    flags = ("--raw", "--engine", engine, "--backend", backend)
    actual = reference.blocks(render(scene, *flags, size=256, view=view), 8) / 64
    assert abs(actual - wanted).sum() / wanted.sum() <= 0.03


def light(scene, tmp_path, *settings):
    flags = ("--size", "200x200", "--backend", "cpu", *(f"--set={s}" for s in settings))
    frond("render", "-", "-o", tmp_path / "a.pfm", *flags, input=json.dumps({"frond": 1, **scene}))
    return read_pfm(tmp_path / "a.pfm")[..., 0]


def test_glow_adds_a_gaussian(tmp_path):
    dot = {**ifs((0, 0, 0, 0, 0.5025, 0.5025)), "view": {"center": [0.5, 0.5], "width": 1}}
    halo = light(dot, tmp_path, "tone.glow=2", "tone.glow_radius=0.05") - light(dot, tmp_path)
    assert halo.sum() == pytest.approx(2, rel=0.05)
    spread = np.sqrt(np.cov(np.arange(200), aweights=halo.sum(0)))
    assert spread == pytest.approx(10, rel=0.05)


def test_floats_keep_light_above_1(tmp_path):
    scene = {**TRIANGLE, "tone": {"density": "flame", "brightness": 3}}
    dim, bright = light(scene, tmp_path), light(scene, tmp_path, "tone.exposure=1")
    assert reference.to_linear(2 * (1.055 * dim.max() ** (1 / 2.4) - 0.055)) == pytest.approx(
        bright.max(), rel=1e-3
    )
    assert dim.max() > 2


def test_flame_density_looks_the_same_from_either_engine():
    scene = ifs(*COLORED, tone={"density": "flame", "gamma": 3, "brightness": 0.4})
    a, b = (render(scene, "--engine", engine, view=UNIT) for engine in ("chaos", "feedback"))
    assert a.mean() > 10 and abs(reference.blocks(a - b, 8)).mean() / 64 < 1


@pytest.mark.rota(every=3, turn=0)
def test_a_bright_bin_keeps_counting_on_the_gpu():
    """2^24 hits would be 0.84 of these."""
    scene = ifs((0, 0, 0, 0, 0.5, 0.5, 1, (1, 0.3, 0.7)), coloring="blend")
    raw = render(
        scene,
        "--raw",
        "--engine",
        "chaos",
        "--backend",
        "gpu",
        "--quality",
        800000,
        size=5,
        view=UNIT,
    )
    assert raw[2, 2] == pytest.approx((1, 0.3, 0.7), rel=0.05)


@pytest.mark.parametrize("seed", range(6))
def test_random_flames_and_their_mutations_show_something(seed):
    text = frond("random", "--flame", "--seed", seed).stdout
    mutant = frond("random", "--mutate", "-", "--seed", seed, input=text).stdout
    assert mutant != text
    for scene in (text, mutant):
        picture = render(json.loads(scene), "--quality", 30, size=128).max(2)
        assert (picture > 40).mean() > 0.08 and picture.std() > 20


@needs_corpus
@pytest.mark.slow
def test_every_flame_of_the_corpus_opens_as_the_docs_say():
    counts = {"all": 0, "whole": 0}
    for path in sorted(CORPUS.glob("flame/*")):
        listed = frond("list", path)
        if path.name == "flam3_vidres.flam3":
            assert "no maps" in listed.stderr  # It is only a template.
            continue
        assert listed.stderr == "", path
        for entry in range(1, len(listed.stdout.splitlines()) + 1):
            counts["all"] += 1
            counts["whole"] += (
                "lacks" not in frond("convert", path, "--entry", entry, "-o", "-").stderr
            )
    docs = (CHECKOUT / "docs" / "flames.md").read_text()
    assert "{whole} of the {all}".format(**counts) in docs
