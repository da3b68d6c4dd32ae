"""Palettes, IFS Fractal's designs, and scenes that travel in a PNG."""

import re

import numpy as np
import pytest
from PIL import Image

from scenes import TRIANGLE
from support import CHECKOUT, CORPUS, frond, needs_corpus, read_png, render, scene_of

SAMPLES = CHECKOUT / "tests" / "fuzz" / "samples"
DESIGN = (SAMPLES / "ifscompose" / "shapes").read_text()


def colors(scene):
    return np.array(
        [
            list(bytes.fromhex(c[1:])) if isinstance(c, str) else np.multiply(c, 255)
            for c in scene["palette"]
        ]
    )


def test_a_map_file(write):
    path = write("Primaries\r\n255 0 0  red, 1994\r\n\r\n0 255 0\r\n  0   0 255\r\nby someone\x1a")
    scene = scene_of("dragon", "--palette", path)
    assert scene["coloring"] == "palette" and np.array_equal(colors(scene), 255 * np.eye(3))


def test_a_gradient_wraps_round_and_has_red_in_its_low_byte():
    pack = SAMPLES / "palette" / "pack.ugr"
    assert frond("list", pack).stdout == "Dusk\n"
    table = colors(scene_of("fern", "--palette", pack, "--palette-entry", "dusk"))
    assert table[[0, 64, 128, 192]] == pytest.approx(
        np.array([[2, 0, 0], [1, 0, 1], [0, 0, 2], [1, 0, 1]]) * 127.5
    )


@needs_corpus
def test_every_palette_of_the_corpus():
    for path in (CORPUS / "palettes").iterdir():
        listed, text = frond("list", path), path.read_text("latin-1")
        table = colors(scene_of(path))
        assert not listed.stderr
        if path.suffix == ".map":
            assert (
                table.tolist()
                == [list(map(int, m)) for m in re.findall(r"(?m)^ *(\d+)\s+(\d+)\s+(\d+)", text)][
                    :256
                ]
            )
        else:
            assert len(listed.stdout.splitlines()) == text.count("gradient:")


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("1 2 3\n" * 9 + "4 5 600\n", "line 10"),
        ("a {\ngradient:\nindex=0 color=5\n", "cut off"),
        ("a {\ngradient:\nindex=x color=5\n}", "line 3"),
        (DESIGN[:200], "cut off"),
        ("radius\u00a01 aspect_ratio 0.5\nelement { x 0.5 y 0.5 }", 'line 1: "radius'),
        (DESIGN.replace("shear 0.3", "sheer 0.3"), 'line 9: "sheer"'),
        (DESIGN.replace("prob 2", "prob -2"), "map 2: weight"),
        (DESIGN[: DESIGN.index("element")], "no maps"),
    ],
    ids=lambda value: value[-16:],
)
def test_faults_are_named(text, cause, write):
    assert cause in frond("convert", write(text), "-o", "-", status=1).stderr


def test_a_design_reads_the_same_however_it_was_saved(write):
    """tests/gui/test_ifs_fractal.py holds it to the real plug-in's picture."""
    commas = re.sub(r"(?<=[a-z] )(-?\d+)\.", r"\1,", DESIGN)
    ways = [
        DESIGN.upper(),
        commas,
        "My leaf\n\n" + DESIGN,
        DESIGN + "\0",
        DESIGN.replace("\n", "\r").encode("utf-16"),
    ]
    assert all(scene_of(write(way)) == scene_of(write(DESIGN)) for way in ways)


@pytest.mark.parametrize(
    ("engine", "backend"), [("chaos", "cpu"), ("chaos", "gpu"), ("feedback", "cpu")]
)
def test_a_color_matrix(engine, backend):
    """The mean colour m is the fixed point of the mean map: m = M m + b."""
    rows = np.array(
        [
            [[0, 0.5, 0, 0.4], [0, 0, 0.5, 0], [0.5, 0, 0, 0]],
            [[0.2, 0.2, 0, 0], [0, 0.3, 0, 0.6], [0, 0.1, 0.1, 0.1]],
        ]
    )
    maps = [{**m, "color_matrix": r.ravel().tolist()} for m, r in zip(TRIANGLE["maps"], rows)]
    flags = ("--raw", "--engine", engine, "--backend", backend)
    mean = render({"maps": maps, "coloring": "blend"}, *flags, size=64).sum((0, 1))
    assert mean == pytest.approx(
        np.linalg.solve(np.eye(3) - rows.mean(0)[:, :3], rows.mean(0)[:, 3]), abs=0.015
    )


@pytest.mark.parametrize("flags", [(), ("--depth", 16, "--transparent")])
def test_a_png_opens_as_its_scene(flags, tmp_path):
    settings, first, second = ("--set", "name=Blüte ✿"), tmp_path / "a.png", tmp_path / "b.png"
    frond("render", "peony", *settings, *flags, "--size", "300x301", "--quality", 5, "-o", first)
    frond("render", first, *flags, "--size", "300x301", "--quality", 5, "-o", second)
    Image.open(first).verify()
    assert scene_of(first) == scene_of("peony", *settings) and np.array_equal(
        read_png(first), read_png(second)
    )


@pytest.mark.parametrize("extension", ["ifs", "flame"])
@pytest.mark.parametrize(
    ("setting", "lost"),
    [
        ("seamless=true", "seamless"),
        ("maps.0.spin=1", "spin"),
        ("morph.symmetry=2", "morph"),
        ("mode=escape", "mode"),
    ],
)
def test_an_export_warns_of_what_it_loses(extension, setting, lost, tmp_path):
    assert (
        lost
        in frond(
            "convert",
            "sierpinski",
            "--set",
            setting,
            "--set",
            "maps.*.color=1,1,1",
            "-o",
            tmp_path / f"a.{extension}",
        ).stderr
    )
