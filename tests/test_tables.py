"""Tables of coefficients, as people paste them."""

import pytest

from support import CHECKOUT, CORPUS, frond, needs_corpus, scene_of

ROWS = [
    [0.5, 0, 0, -0.5, 0, 0.25, 0.25],
    [0.5, 0.125, 0, 0.5, 1.5, 0, 0.7],
    [0.2, 0, 1, 0, 2, 3, 0.05],
]
NAMES = list("abcdefp")
COLUMNS = [[name, *values] for name, *values in zip(NAMES, *ROWS)]


def table(rows, separator=" "):
    return "".join(separator.join(map(str, row)) + "\n" for row in rows)


def rows_of(scene):
    return [m["affine"] + [m.get("weight")] for m in scene["maps"]]


PLAIN = table(ROWS)
TABLES = {
    "tabs": table(ROWS, "\t"),
    "commas": table([NAMES, *ROWS], ","),
    "commas and spaces": table(ROWS, ", "),
    "semicolons": table(ROWS, ";").replace(".", ","),
    "trailing cells": table([[*r, "", ""] for r in [NAMES, [], *ROWS]], ";").replace(".", ","),
    "quoted decimal commas": table([[f'"{v}"' for v in r] for r in ROWS], ",").replace(".", ","),
    "spaces and decimal commas": PLAIN.replace(".", ","),
    "title": "Leaf no. 2, 1998\n\n"
    + table([[n.upper() for n in NAMES], *ROWS], "\t")
    + "\nTotal\t1\n",
    "numbered": table([i, *r] for i, r in enumerate(ROWS, 1)),
    "named": table([["", *NAMES], *([f"Map {i}", *r] for i, r in enumerate(ROWS, 1))], "\t"),
    "named, with spaces": table([NAMES, *([f"Map {i}", *r] for i, r in enumerate(ROWS, 1))]),
    "lettered": table([NAMES, *([n, *r] for n, r in zip("ABC", ROWS))]),
    "remarks": table(
        [
            ["w", *NAMES, "Portion generated"],
            *([f"ƒ{i}", *r, "the stem"] for i, r in enumerate(ROWS)),
        ],
        "\t",
    ),
    "another order": table([[r[i] for i in (6, 0, 1, 4, 2, 3, 5)] for r in [NAMES, *ROWS]]),
    "other columns": table([[*NAMES, "map", "area"], *([*r, 7, 0.3] for r in ROWS)], ";"),
    "Markdown": table([["", *r, ""] for r in [NAMES, ["---"] * 7, *ROWS]], " | "),
    "typography": PLAIN.replace("-", "\u2212").replace("0.125", "⅛").replace(" ", "\u00a0"),
    "fractions": PLAIN.replace("0.5", "1/2").replace("0.7", "70%").replace("0.05", "5 %"),
    "columns": table(COLUMNS),
    "columns under sets": "  set 1  set 2  set 3\n" + table(COLUMNS).replace("p", "probability"),
    "columns under numbers": table([["", 1, 2, 3], *COLUMNS], ";").replace(".", ","),
    "columns without labels": table(zip(*ROWS), "\t"),
    "UTF-16 with CR": table(COLUMNS, "\t").replace("\n", "\r").encode("utf-16"),
    "Fractint's comments": PLAIN.replace("\n", " ; map 1 of 3\n"),
}


@pytest.mark.parametrize("name", TABLES)
def test_every_way_gives_the_same_maps(name, write):
    assert rows_of(scene_of(write(TABLES[name]))) == ROWS


def test_without_probabilities(write):
    for text in (
        table(r[:6] for r in ROWS),
        table(COLUMNS[:6]),
        table([i, *r[:6]] for i, r in enumerate(ROWS, 1)),
    ):
        assert rows_of(scene_of(write(text))) == [[*r[:6], None] for r in ROWS]


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (PLAIN.replace("0.125", "O.125"), 'line 2: "O.125" is not a number'),
        (PLAIN.replace("0.7", "0.7x"), 'line 2: "0.7x" is not a number'),
        (PLAIN.replace("0.125", "1½"), "not a number"),
        (PLAIN.replace("0.125", "nan"), "not a number"),
        (PLAIN.replace("0.125", "1/0"), "not a finite number"),
        (PLAIN.replace("0.7", "0/0"), "not a finite number"),
        (PLAIN.replace("0.7", "-0.7"), "weight is -0.7"),
        (table(ROWS, ";").replace("0.125", ""), "line 2 has 6 numbers"),
        (PLAIN[:-14], "line 3 has 2 numbers"),
        *(
            (
                table([[corner, *NAMES], *([i, *r[:6], ""] for i, r in enumerate(ROWS, 1))], ";"),
                "has 6 numbers",
            )
            for corner in ("map", "")
        ),
        (table(COLUMNS[:4]), "needs a b c d e f"),
        (table(COLUMNS)[:-10], "line 7 has 1 numbers"),
        (table([NAMES, *(r[:6] for r in ROWS)]), "has 6 numbers"),
        (table(ROWS, ",").replace(".", ","), "line 2 has"),
    ],
    ids=lambda value: value[-24:],
)
def test_a_fault_is_named_and_never_misread(text, cause, write):
    assert cause in frond("convert", write(text), "-o", "-", status=1).stderr


ERROR_CELLS = [
    *("#DIV/0!", "#N/A", "#NAME?", "#WERT!", "#NV", "#¡VALOR!", "#¿NOMBRE?", "#NOM?", "#ДЕЛ/0!"),
    *("#Н/Д", "#SAKNAS", "#NENÍ_K_DISPOZICI", "#名前?", "#Error", "Err:502", "Err :502", "#####"),
]


@pytest.mark.parametrize("cell", ERROR_CELLS)
def test_a_spreadsheet_s_error_is_named(cell, write):
    first, second, third = ROWS
    failed = [cell, *second[1:]]
    tables = [
        (table([NAMES, failed, third], ","), 2),
        (table([failed, first, third], ";").replace(".", ","), 1),
        (table([first, third, failed], " "), 3),
        (table([[cell] * 7, first, third], "\t"), 1),
        (table([first, [f'"{v}"' for v in failed], third], ", "), 2),
        (table([first, [*second[:6], cell]], "|"), 2),
        (table([["map", *NAMES], ["stem", *[cell] * 7], ["leaf", *third]], "\t"), 2),
        (table([*COLUMNS[:6], ["p", cell, cell, cell]], ";"), 7),
    ]
    for text, line in tables:
        message = frond("convert", write(text), "-o", "-", status=1).stderr
        assert f'line {line}: "{cell}" is not a number' in message, text


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ((CHECKOUT / "tests" / "files" / "error-cell.csv").read_text(), 'line 2: "#DIV/0!"'),
        (table([["NaN"] * 7, *ROWS], ","), 'line 1: "NaN"'),
        (table([ROWS[0], ["#SPILL!", *[""] * 6], ROWS[1]], ","), 'line 2: "#SPILL!"'),
        (table([ROWS[0], ["n/a"] * 7, ROWS[1]], "\t"), 'line 2: "n/a"'),
        (table([ROWS[0], [*"????", 0, 0, 0.5], ROWS[1]], ","), "line 2 has 3 numbers"),
        ("leaf { #REF! 0 0 .5 0 0 .5\n" + PLAIN + "}", 'line 1: "#REF!"'),
        ("255 0 0\n#N/A 0 0\n0 0 255\n", 'line 2: "#N/A"'),
    ],
    ids=range(7),
)
def test_no_failed_row_passes_for_a_remark(text, cause, write):
    assert cause in frond("convert", write(text), "-o", "-", status=1).stderr


@pytest.mark.parametrize("separator", [" ", ",", "\t"])
def test_remarks_are_no_errors(separator, write):
    row = table(ROWS[:1], separator)
    remarks = [
        *("# Leaf", "#leaf", "#TODO", "#TODO: fix map 2", "#NOTE! the second map is the stem"),
        *("##########", "### Set 1", "## 2", "##### THE MAPS #####", "# was #DIV/0! before"),
        *(start + row for start in ("#", "# ", "## ", "#OLD ", "#stem" + separator, "// ")),
    ]
    lines = table(ROWS, separator).splitlines(keepends=True)
    block = "".join(remark.strip() + "\n" for remark in remarks)
    assert rows_of(scene_of(write(block + lines[0] + block + "".join(lines[1:]) + block))) == ROWS


@needs_corpus
@pytest.mark.parametrize(
    ("start", "last_map"), [("- set1", [0.75, 0.74]), ("    set 1", [0.85, 0.85])]
)
def test_the_tables_on_bourke_s_page(start, last_map, write):
    page = next(
        t for t in map(lambda p: p.read_text(), CORPUS.parent.glob("papers/*")) if "- set1" in t
    )
    rows = rows_of(scene_of(write("\n".join(page[page.index(start) :].splitlines()[:9]))))
    assert len(rows) == 4 and rows[1][:6] == [0.2, -0.26, 0.23, 0.22, 0, 1.6]
    assert rows[3][::6] == last_map


def test_two_tables_are_two_entries(write):
    path = write(table(COLUMNS) + "And a second one\n" + table(COLUMNS).replace("1.5", "4"), "leaf")
    assert frond("list", path).stdout == "leaf\nleaf 2\n"
    assert rows_of(scene_of(path, "--entry", 2))[1][4] == 4
