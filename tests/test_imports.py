"""Palettes, old and damaged flames, IFS Fractal's designs, and scenes that travel in a PNG."""

import json
import re
import struct
import zlib

import numpy as np
import pytest
from PIL import Image

from flames import TAIL, assert_matches, flame, xform
from scenes import TRIANGLE
from support import CHECKOUT, CORPUS, frond, needs_corpus, read_png, render, scene_of

SAMPLES = CHECKOUT / "tests" / "fuzz" / "samples"
DESIGN = (SAMPLES / "ifscompose" / "shapes").read_text()
FILES = CHECKOUT / "tests" / "files"
GRADIENT = (SAMPLES / "ggr" / "kinds.ggr").read_text()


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


def test_256_in_a_map_file_is_255():
    table = colors(scene_of("fern", "--palette", FILES / "value-256.map"))
    assert table[[0, 254, 255]].tolist() == [[1, 255, 99], [255, 1, 99], [255, 0, 99]]


def test_a_gimp_gradient(write):
    """tests/gimp/test_foreign.py holds every kind of segment to GIMP's own samples."""
    text = (FILES / "own.ggr").read_text()
    for way in (text, text.replace("Name: own\n", ""), text.replace(".", ",").encode("utf-16")):
        result = frond("convert", "fern", "--palette", write(way), "-o", "-")
        assert colors(json.loads(result.stdout)).tolist() == [[255 - i, 0, i] for i in range(256)]
        assert not result.stderr
    assert frond("list", write(text)).stdout == "own\n"
    assert "foreground" in frond("convert", "fern", "--palette", write(GRADIENT), "-o", "-").stderr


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
        ("1 2 3\n" * 9 + "4 5 257\n", "line 10"),
        (GRADIENT.replace("\n7\n", "\n8\n"), "gradient is cut off"),
        (GRADIENT.replace("\n7\n", "\n6\n"), "line 9: a gradient's segments must run"),
        (GRADIENT.replace("\n7\n", "\n"), "line 3: the number of"),
        (GRADIENT.replace("\n0.3 ", "\n0.35 "), "line 6: a gradient's segments must run"),
        (GRADIENT.replace("0.41 ", ""), "line 6: a gradient's segment needs"),
        (GRADIENT.replace("1 5 0", "1 6 0"), "line 9: the segment has an unknown"),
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


def chunk(kind, data):
    return struct.pack(">I", len(data)) + kind + data + struct.pack(">I", zlib.crc32(kind + data))


def png(before=b"", after=b""):
    header = chunk(b"IHDR", struct.pack(">IIBBBBB", 1, 1, 8, 0, 0, 0, 0))
    pixels = chunk(b"IDAT", zlib.compress(b"\0\0"))
    return b"\x89PNG\r\n\x1a\n" + header + before + pixels + after + chunk(b"IEND", b"")


def test_a_png_of_flam3_opens_as_its_genome(write):
    path = FILES / "flam3-genome-inside.png"
    assert scene_of(path) == scene_of(write(Image.open(path).text["flam3_genome"], path.name))

    text = flame(TAIL, name="Blüte")
    latin, utf8 = text.encode("latin-1"), text.encode()
    chunks = [
        chunk(b"tEXt", b"flam3_genome\0" + latin),
        chunk(b"zTXt", b"flam3_genome\0\0" + zlib.compress(latin)),
        chunk(b"iTXt", b"flam3_genome\0\0\0\0\0" + utf8),
        chunk(b"iTXt", b"flam3_genome\0\1\0de\0Genom\0" + zlib.compress(utf8)),
    ]
    pictures = [png(c) for c in chunks] + [png(after=c) for c in chunks]
    pictures.append(png(chunk(b"IDAT", bytes(33 << 20)), chunks[0]))
    plain = scene_of(write(text))
    assert all(scene_of(write(picture)) == plain for picture in pictures)


@pytest.mark.parametrize(
    ("data", "cause"),
    [(zlib.compress(TAIL.encode())[:-9], "damaged"), (zlib.compress(bytes(33 << 20), 1), "32 MiB")],
    ids=["cut", "huge"],
)
def test_a_bad_genome_chunk_is_named(data, cause, write):
    path = write(png(chunk(b"zTXt", b"flam3_genome\0\0" + data)))
    assert cause in frond("list", path, status=1).stderr


def ramp(colors):
    return flame(TAIL).split("<palette")[0] + colors + "</flame>"


RAMP = "".join(f'<color index="{i}" rgb="{i} {255 - i} 80"/>\n' for i in range(256))
HEX_RAMP = "".join(f"{i:02X}{255 - i:02X}50" for i in range(256))


@pytest.mark.parametrize(
    ("text", "count"),
    [
        ((FILES / "garbled-colours.flame").read_text(), 40),
        (ramp(RAMP.replace('"7 248 80"/>', '"1.r')), 1),
        (ramp(RAMP.replace('"7 248 80"', '"7 x 80"').replace('"9 246 80"', '"9"')), 2),
        (ramp(RAMP.replace('index="7"', 'index="?"').replace(' rgb="8 247 80"', "")), 2),
        (ramp(f"<palette>{HEX_RAMP.replace('07F85008', '07?85ÿzz')}</palette>"), 2),
    ],
    ids=range(5),
)
def test_garbled_colors_are_filled_from_their_neighbors(text, count, write):
    for arguments in ((write(text),), ("fern", "--palette", write(text))):
        result = frond("convert", *arguments, "-o", "-")
        assert colors(json.loads(result.stdout)).tolist() == [[i, 255 - i, 80] for i in range(256)]
        assert f"({count} of 256)" in result.stderr


def test_colors_that_are_left_out_are_filled_as_flam3_fills_them():
    few = '<color index="60" rgb="255 40 0"/><color index="150" rgb="0 90 255"/>'
    text = flame(xform(swirl=1) + TAIL, quality=30).split("<palette")[0] + few + "</flame>"
    assert_matches(text, "--backend", "cpu")


@pytest.mark.parametrize("name", ["old-var1", "old-var1-zero"])
def test_a_variation_by_number_looks_as_in_flam3(name):
    assert_matches((FILES / f"{name}.flame").read_text(), "--backend", "cpu")


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ({"var": "0.5 0 0.25 0 0 0 1"}, {"linear": 0.5, "spherical": 0.25, "handkerchief": 1}),
        ({"var": "0 " * 98 + "1", "mobius_re_a": 2}, {"mobius": 1, "mobius_re_a": 2}),
        ({"swirl": 1, "var1": 32, "julian_power": 3}, {"julian": 1, "julian_power": 3}),
        ({"var": "1 1", "linear": 0, "swirl": 2}, {"sinusoidal": 1, "swirl": 2}),
    ],
)
def test_numbered_variations_are_the_named_ones(old, new, write):
    result = frond("convert", write(flame(xform(**old))), "-o", "-")
    assert json.loads(result.stdout) == scene_of(write(flame(xform(**new)))) and not result.stderr


@pytest.mark.parametrize("old", [{"var1": 99}, {"var1": -1}, {"var1": 1.5}, {"var": "1 " * 100}])
def test_a_number_of_no_variation_is_refused(old, write):
    assert "0 to 98" in frond("convert", write(flame(xform(**old))), "-o", "-", status=1).stderr


@pytest.mark.parametrize("extension", ["ifs", "flame"])
@pytest.mark.parametrize(
    ("setting", "lost"),
    [
        ("seamless=true", "seamless"),
        ("wallpaper=p4", "wallpaper"),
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
