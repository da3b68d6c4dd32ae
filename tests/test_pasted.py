"""Scenes as chats and forums hand them over, and files that hold no scene for Frond."""

import bz2
import gzip
import io
import json
import lzma
import zipfile

import pytest
from PIL import Image

from support import CHECKOUT, CORPUS, frond, needs_corpus, scene_of

SAMPLES = CHECKOUT / "tests" / "fuzz" / "samples"
TEXTS = {
    name: (SAMPLES / name).read_text()
    for name in (
        *("json/full.frond", "flame/small.flame", "fractint/two.ifs", "gimp-flame/three"),
        *("ifscompose/shapes", "table/rows.csv", "table/columns.txt"),
        *("palette/three.map", "palette/pack.ugr", "ggr/kinds.ggr"),
    )
}
JSON, TABLE = '{"frond": 1, "maps": [{"affine": [0.5, 0, 0, 0.5, 0, 1]}]}', ".5 0 0 .5 0 2\n"


def quoted(text):
    return "".join("> " + line for line in text.splitlines(keepends=True))


@pytest.mark.parametrize("name", TEXTS)
def test_every_format_opens_in_every_wrapping(name, write):
    text = TEXTS[name].rstrip("\n")
    before, after = "Here {as promised} is my <flame>, 1 2 3:\n\n", "\nEnjoy; {smile} 4 5 6 7\n"
    ways = [
        f"```\n{text}\n```",
        f"{before}```xml\n{text}\n```{after}",
        f"{before}````text title='x'\n{text}\n````{after}".replace("\n", "\r\n"),
        f"{before}~~~\n{text}\n~~~{after}",
        f"Look: ```{text}``` nice?",
        f"{before}```\n{text}\n",
        quoted(f"{before}```\n{text}\n```\n"),
        f"```\n{text}\n```".replace("  ", "\u00a0 "),
        f"[CODE]{text}[/CODE]{after}",
        f"```sh\nfrond render leaf\n```\n{before}```\n// mine\n{text}\n```",
        f"// from a forum {{2024}}\n\n  // 1 2 3 <flame>\n{text}\n",
    ]
    plain = scene_of(write(text + "\n"))
    for way in ways:
        assert scene_of(write(way)) == plain, way


def test_a_frond_scene_needs_no_fence(write):
    assert scene_of(write(f"Try `{JSON}` today")) == scene_of(write(JSON))


def test_each_block_is_an_entry_and_none_is_dropped_silently(write):
    path = write(f"```\n{JSON}\n```\nand\n```\n{TABLE}```\nand\n```\n{JSON[:-9]}\n```")
    assert [scene_of(path, "--entry", n)["maps"][0]["affine"][5] for n in (1, 2)] == [1, 2]
    assert "line 10: this block" in frond("convert", path, "-o", "-").stderr


def test_a_fault_in_a_block_has_the_line_of_the_whole_text(write):
    path = write(f"My {{best}}\n\n```csv\n{TABLE}{TABLE.replace('2', '2x')}```\n")
    assert 'line 5: "2x"' in frond("convert", path, "-o", "-", status=1).stderr


def test_what_only_looks_like_a_fence_changes_nothing(write):
    assert len(scene_of(write(f"{TABLE}~~~\n{TABLE}~~~\n{TABLE}"))["maps"]) == 3
    name = "``` a {.5 0 0 .5 0 0 1} ```"
    assert scene_of(write(json.dumps({**json.loads(JSON), "name": name})))["name"] == name
    header = "// f e d c b a\n"
    assert scene_of(write(header + TABLE))["maps"][0]["affine"] == [2, 0, 0.5, 0, 0, 0.5]


def picture(kind):
    Image.new("RGB", (2, 2)).save(data := io.BytesIO(), kind)
    return data.getvalue()


def archive(member):
    with zipfile.ZipFile(data := io.BytesIO(), "w") as file:
        file.writestr(member, TEXTS["flame/small.flame"])
    return data.getvalue()


UNREADABLE = [
    ("Chaotica", ".flame", (CHECKOUT / "tests" / "files" / "own.chaos").read_text()),
    ("IFSRenderer", ".flame", '{"Title": "a", "Iterators": [{"Transform": {}}]}'),
    ("Fractint", "picture", "Mine { ; deep\n reset=2004 type=mandel corners=-2/2/-1/1\n}"),
    ("Fractint", "picture", "Koch {\n Angle 6\n Axiom F--F--F\n F=F+F--F+F\n}"),
    ("Ultra Fractal", "picture", 'A {\nfractal:\n title="A"\nmapping:\n center=0/0\n}'),
    ("Mandelbulb 3D", "picture", "Mandelbulb3Dv18{\ng.....h1...Y/...\n}"),
    ("Mandelbulber", "picture", "# Mandelbulber settings file\n[main_parameters]\nfov 53;"),
    ("XaoS", "picture", "(initstate)\n(formula 'mandel)\n"),
    ("Kalles Fraktaler", "picture", "Re: -0.75\r\nIm: 0.1\r\nZoom: 1E9\r\n"),
    ("SVG", ".ggr", '<svg><linearGradient id="a"/></svg>'),
    ("zip", "unpack", archive("a.flame")),
    ("Excel", "CSV", archive("xl/workbook.xml")),
    ("gzip", "unpack", gzip.compress(JSON.encode())),
    ("bzip2", "unpack", bz2.compress(JSON.encode())),
    ("xz", "unpack", lzma.compress(JSON.encode())),
    ("PDF", "paste", "%PDF-1.4\n1 0 obj\n"),
    ("XCF", "on the layer", b"gimp xcf v011\0\0\0\0\1"),
    *((kind, ".flame", picture(kind)) for kind in ("JPEG", "GIF", "TIFF", "BMP", "PNG")),
]


@pytest.mark.parametrize(("name", "advice", "content"), UNREADABLE, ids=[u[0] for u in UNREADABLE])
def test_a_format_that_cannot_be_read_is_named(name, advice, content, write):
    path = write(content)
    # Any PNG has main colours for a palette.
    for arguments in [(path,)] + [("fern", "--palette", path)] * (name != "PNG"):
        message = frond("convert", *arguments, "-o", "-", status=1).stderr
        assert name in message and advice in message


@needs_corpus
@pytest.mark.parametrize(("suffix", "name"), [("chaos", "Chaotica"), ("ifsjson", "IFSRenderer")])
def test_published_files_of_other_programs_are_named(suffix, name):
    path = next((CORPUS / "wild" / "unread").glob(f"*.{suffix}"))
    assert name in frond("list", path, status=1).stderr


def test_a_palette_and_a_scene_in_each_other_s_place(write):
    palette, scene = SAMPLES / "palette" / "three.map", SAMPLES / "fractint" / "two.ifs"
    assert "is a palette and not a scene" in frond("convert", palette, "-o", "-").stderr
    assert not frond("convert", scene, "--palette", palette, "-o", "-").stderr
    message = frond("convert", "fern", "--palette", scene, "-o", "-", status=1).stderr
    assert "a scene without a palette" in message and ".ggr" in message

    parameters = write("A {\nfractal:\nmapping:\n center=0/0\ngradient:\n index=0 color=255\n}")
    assert "Ultra Fractal" in frond("convert", parameters, "-o", "-").stderr
    assert not frond("convert", scene, "--palette", parameters, "-o", "-").stderr
