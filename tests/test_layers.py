"""Dependencies go one way: between object files, and in what tools/check-layers reads."""

import json
import subprocess
import sys
from collections import defaultdict
from pathlib import Path

import pytest

from support import BUILD, CHECKOUT

TREES = ("core", "plug-in", "cli")


def list_objects():
    """From each object file that was built to its source, relative to the checkout."""
    sources = {}
    for command in json.loads((BUILD / "compile_commands.json").read_text()):
        source = Path(command["directory"], command["file"]).resolve()
        output = BUILD / command["output"]
        if output.exists() and any(source.is_relative_to(CHECKOUT / tree) for tree in TREES):
            sources[output] = str(source.relative_to(CHECKOUT))
    return sources


def read_uses(sources):
    """From each source to the others whose symbols it needs.

    A table of function pointers uses the functions in it, so those may not use the table's file.
    A call through such a table names no symbol, and so counts for nothing: that is how an engine
    reaches a back end. A kernel is one source, however many CPU levels it is compiled for. Where
    several files offer a symbol, as with and without a GPU, each of them counts as used."""
    listing = subprocess.check_output(["nm", "-A", "-P", "-g", *sources], text=True)
    definers, needs = defaultdict(set), defaultdict(set)
    for line in listing.splitlines():
        file, _, rest = line.rpartition(": ")
        symbol, kind = rest.split()[:2]
        if kind == "U":
            needs[sources[Path(file)]].add(symbol)
        else:
            definers[symbol].add(sources[Path(file)])
    return {
        source: {other for symbol in needs[source] for other in definers[symbol]} - {source}
        for source in sources.values()
    }


def find_circles(uses):
    """Each group of files that all lead to one another."""
    reach = {}
    for start in uses:
        reach[start], waiting = set(), [start]
        while waiting:
            new = uses[waiting.pop()] - reach[start]
            reach[start] |= new
            waiting += new
    groups = {tuple(sorted(b for b in reach[a] if a in reach[b])) for a in uses}
    return sorted(groups - {()})


def test_no_files_call_one_another_in_a_circle():
    uses = read_uses(list_objects())
    assert "core/scene/map.c" in uses["core/scene/scene.c"]
    assert "core/formats/save.c" in uses["cli/scenes.c"]
    assert find_circles(uses) == []


def test_a_circle_of_calls_or_through_a_table_is_found(tmp_path):
    texts = {
        "a.c": "void b (void); void a (void) { b (); }",
        "b.c": "extern void (*table) (void); void b (void) { table (); }",
        "table.c": "void a (void); void (*table) (void) = a;",
        "outside.c": "void a (void); void outside (void) { a (); }",
    }
    for name, text in texts.items():
        (tmp_path / name).write_text(text)
    subprocess.run(["cc", "-c", *texts], cwd=tmp_path, check=True)
    sources = {(tmp_path / name).with_suffix(".o"): name for name in texts}
    assert find_circles(read_uses(sources)) == [("a.c", "b.c", "table.c")]


# Each file, and the headers that it includes.
GOOD_TREE = {
    "core/base/image.h": [],
    "core/scene/map.h": ["base/image.h"],
    "core/scene/map.c": ["scene/map.h"],
    "core/scene/scene.h": ["scene/map.h"],
    "plug-in/request.h": ["scene/scene.h"],
    "plug-in/dialog/editor.h": ["request.h"],
    "cli/main.c": ["scene/scene.h"],
}


def check_layers(root, tree):
    (root / "docs").mkdir()
    (root / "docs/architecture.md").write_text("| `core/base` | One |\n| `core/scene` | Two |\n")
    for name, headers in tree.items():
        (root / name).parent.mkdir(parents=True, exist_ok=True)
        (root / name).write_text("".join(f'#include "{header}"\n' for header in headers))
    command = [sys.executable, CHECKOUT / "tools/check-layers", root]
    return subprocess.run(command, capture_output=True, text=True)


def test_a_good_tree_passes(tmp_path):
    result = check_layers(tmp_path, GOOD_TREE)
    assert (result.returncode, result.stderr) == (0, "")


FAULTS = {
    "a later layer": (
        {"core/base/error.c": ["scene/map.h"]},
        ["core/base/error.c includes core/scene/map.h", "later layer"],
    ),
    "a circle of modules": (
        {"core/scene/map.c": ["scene/map.h", "scene/scene.h"]},
        ["circle", "core/scene/map ->", "core/scene/scene ->"],
    ),
    "a circle of folders": (
        {"plug-in/main.c": ["dialog/editor.h"]},
        ["circle", "plug-in ->", "plug-in/dialog ->"],
    ),
    "an unlisted folder": (
        {"core/extra/thing.c": ["base/image.h"]},
        ["core/extra/thing.c is in no layer"],
    ),
}


@pytest.mark.whole
@pytest.mark.parametrize("fault", FAULTS)
def test_a_fault_is_named(tmp_path, fault):
    files, phrases = FAULTS[fault]
    result = check_layers(tmp_path, GOOD_TREE | files)
    assert result.returncode == 1
    assert all(phrase in result.stderr for phrase in phrases), result.stderr
