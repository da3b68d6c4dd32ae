"""Reading and writing scenes."""

import json
import random

import pytest

from scenes import TRIANGLE
from support import CORPUS, frond, needs_corpus, scene_of

ROWS = [[0.5, 0, 0, -0.5, 0, 0.25, 0.25], [0.5, 0.125, 0, 0.5, 1.5, 0, 0.75]]
IFS = "; Blätter\nleaf {\n 0.5 0 0 -0.5 0 0.25 0.25\n 0.5 0.125 0 0.5 1.5 0 0.75\n}\n"


def rows_of(scene):
    return [m["affine"] + [m["weight"]] for m in scene["maps"]]


def with_keys(**keys):
    return json.dumps({"frond": 1, **TRIANGLE, **keys})


@pytest.mark.parametrize(
    "content",
    [
        IFS,
        *(IFS.encode(e) for e in ("utf-8-sig", "utf-16", "utf-16-be", "utf-32", "cp1252", "cp437")),
        IFS.replace("\n", "\r\n") + "\x1a",
        IFS.replace("\n", "\r"),
        IFS.replace("0.", "."),
        IFS.replace(".", ","),
        IFS.replace("5 ", "5, "),
        IFS.replace("-", "\u2212"),
        IFS.replace(" {", "\n{"),
        IFS.replace("{", "{Drawn 23/1/2004, by hand"),
        IFS.replace("0.125 ", "0.125\n"),
        IFS.replace("0.25\n", "0.25 ").replace("\n}", "}"),
        "From: a list\nSubject: leaves\n\n" + IFS + "Regards\n",
        IFS.replace("leaf {", "").replace("}", ""),
    ],
)
def test_an_ifs_file_reads_the_same_however_it_was_saved(content, write):
    scene = scene_of(write(content, "leaf.dat"))
    assert (scene["name"], rows_of(scene)) == ("leaf", ROWS)


def test_rows_without_probabilities_are_weighted_by_area(write):
    scene = scene_of(write("a {\n.5 0 0 .5 0 0\n.2 0 0 .2 1 0\n}"))
    assert [m.get("weight") for m in scene["maps"]] == [None, None]


def test_a_broken_entry_hides_no_other(write):
    path = write(
        "one {\n1 2 x\n}\ntwo (3D) {\n}\nopen {\n.5 0 0 .5 0 0 1\n" + IFS + "2 {.1 0 0 .1 0 0 1}"
    )
    assert frond("list", path).stdout == "one\ntwo\nopen\nleaf\n2\n"
    for entry in ("leaf", "LEAF", "4"):
        assert rows_of(scene_of(path, "--entry", entry)) == ROWS
    assert scene_of(path, "--entry", "2")["name"] == "2"
    causes = {
        "one": 'line 2: "x" is not a number',
        "two": "no maps",
        "open": "line 6",
        "9": "1 to 5",
    }
    for entry, cause in causes.items():
        assert cause in frond("convert", path, "--entry", entry, "-o", "-", status=1).stderr


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        ("", "empty"),
        (b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR", "carries no Frond scene"),
        (b"GIF89a\x01\0\x01\0\x80", "not a text file"),
        ("4 400 600\n0.9 0.9 10 50 -2.5\n", "neither"),
        (IFS.replace("0.125 ", ""), "line 4: the row has 6 numbers"),
        (IFS.replace("0.125", "nan"), "not a number"),
        (IFS.replace("0.125", "1e999"), "not a finite number"),
        ("a {\n.5 0 0 .5 0 0 0\n}", "weight 0"),
        (with_keys()[:-20], "cut off"),
        (with_keys() + "{}", "more text follows"),
        ('{"frond": 1,\n"maps": [1 2]}', "line 2"),
        ('{"a":' * 100000, "nested"),
        ('{"maps": []}', '"frond"'),
        (with_keys(frond=2), "newer Frond"),
        (with_keys(maps=[]), "no maps"),
        (with_keys(maps=[{}]), 'map 1: "affine" is missing'),
        (with_keys(maps=[{"affine": [1, 2, 3]}]), "list of 6 numbers"),
        (with_keys(maps=[{"affine": [0] * 6, "weight": -1}]), "map 1: weight is -1"),
        (with_keys(maps=[{"affine": [0] * 6, "weight": 10**30}]), "too large"),
        (with_keys(maps=[{"affine": [0] * 6, "variations": {"swirl": "much"}}]), "swirl"),
        (with_keys(maps=[{"affine": [0] * 6, "xaos": [-1]}]), "xaos is -1"),
        (with_keys(palette="mud"), 'no palette "mud"'),
        (with_keys(symmetry=2.5), "whole number"),
        (with_keys(maps=[{"affine": [0] * 6}] * 5000), "more than 4096 maps"),
        (with_keys(mode="fancy"), "measure, attractor"),
        (with_keys(view={"width": 0}), "view.width"),
        (with_keys(view=3), "view must be an object"),
        (with_keys(background=[255, 0, 0]), "from 0 to 1"),
    ],
    ids=lambda value: repr(value[:30]),
)
def test_bad_input_names_the_file_and_the_cause(content, cause, write):
    message = frond("convert", write(content), "-o", "-", status=1).stderr
    assert "scene.txt" in message and cause in message


def test_an_unknown_key_is_a_warning_and_stays_text(write):
    result = frond("convert", write(with_keys(tone={"glo\x1b[31m": 1})), "-o", "-")
    assert 'unknown key "tone.glo' in result.stderr and "\x1b" not in result.stderr


def test_an_unknown_variation_or_parameter_is_a_warning(write):
    maps = [{"affine": [0] * 6, "variations": {"wobble": {}, "julian": {"size": 1, "power": 3}}}]
    result = frond("convert", write(with_keys(maps=maps)), "-o", "-")
    assert '"wobble"' in result.stderr and '"size"' in result.stderr
    assert json.loads(result.stdout)["maps"][0]["variations"]["julian"]["power"] == 3


@pytest.mark.parametrize("seed", range(10))
def test_numbers_survive_a_save_exactly(seed, write):
    rng = random.Random(seed)

    def numbers(count):
        return [
            rng.choice([rng.random(), rng.random() * 1e-20, 1e-5, 0.1, 1 / 3]) for _ in range(count)
        ]

    scene = {
        "frond": 1,
        "name": 'a "b" \\ ü\n',
        "mode": "attractor",
        "coloring": "blend",
        "background": numbers(3),
        "maps": [{"affine": numbers(6), "weight": 1e11, "color": numbers(3), "post": numbers(6)}],
        "view": {"center": numbers(2), "width": 1 + rng.random()},
        "tone": {"density": "linear", "exposure": -rng.random()},
        "condensation": {"source": "none", "gain": rng.random()},
    }
    assert scene_of(write(json.dumps(scene))) == scene


def test_settings():
    settings = [
        "tone.gamma=2",
        "maps[1].color=#ff0000",
        "maps.*.weight=auto",
        "maps.0.affine.4=-3",
        "view.center=1,2",
        "name=x=1",
        'condensation={"gain": 0.5}',
    ]
    scene = scene_of("fern", *(f"--set={s}" for s in settings))
    assert scene["tone"]["gamma"] == 2 and scene["view"] == {"center": [1, 2]}
    assert scene["maps"][1]["color"] == [1, 0, 0] and scene["maps"][0]["affine"][4] == -3
    assert scene["name"] == "x=1" and all("weight" not in m for m in scene["maps"])
    assert scene["condensation"] == {"source": "disc", "gain": 0.5}
    assert "condensation" not in scene_of("spiral-glow", "--set", "condensation=null")


@pytest.mark.parametrize(
    "setting",
    ["tone.gama=2", "tone.gamma=x", "tone.gamma=0", "maps.4.weight=1", "mode", "maps.0.color.3=1"],
)
def test_a_bad_setting_is_refused(setting):
    assert (
        setting.split("=")[0]
        in frond("convert", "fern", "--set", setting, "-o", "-", status=1).stderr
    )


def test_export_to_ifs_warns_of_what_it_loses(tmp_path):
    result = frond("convert", "fern", "--set", "tone.gamma=2", "-o", tmp_path / "a.ifs")
    assert "tone.gamma" in result.stderr and "color" in result.stderr
    assert rows_of(scene_of(tmp_path / "a.ifs")) == rows_of(scene_of("fern"))


@needs_corpus
def test_the_corpus_opens():
    broken = []
    for path in sorted((CORPUS / "fractint").glob("*.*")):
        result = frond("list", path)
        assert result.stdout
        broken += [(path.name, line.split('"')[1]) for line in result.stderr.splitlines()]
    assert [b for b in broken if b[0] != "weber_unknown.ifs"] == [("hanmer_sqs02.ifs", "_README")]
    for path in (CORPUS / "fractint" / "not-fractint").iterdir():
        assert "neither" in frond("list", path, status=1).stderr
