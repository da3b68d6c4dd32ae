"""Opaque copies against GIMP's Recursive Transform, and while a map is dragged."""

import cmath
import json
import os
import subprocess
from pathlib import Path

import numpy as np
from drag import drag
from measure import frond, run
from PIL import Image
from tables import judge, row, table

HELPERS = Path(__file__).resolve().parent.parent / "gimp"
SIDE, DEPTH, TARGET = 2048, 7, 20
# Each map's scale and turn, and where it puts the layer's middle; in the unit square, with y up.
SCENES: dict[str, list[tuple[float, float, complex]]] = {
    "triangle": [(0.5, 0, 0.5 + 0.75j), (0.5, 0, 0.25 + 0.25j), (0.5, 0, 0.75 + 0.25j)],
    "tree": [(0.62, 0.6, 0.33 + 0.62j), (0.62, -0.6, 0.67 + 0.62j), (0.55, 0, 0.5 + 0.72j)],
}


def write_source(path: Path) -> None:
    y, x = np.mgrid[0:SIDE, 0:SIDE] / SIDE
    picture = np.stack([x, y, 0.5 + 0.5 * np.sin(40 * x), np.hypot(x - 0.5, y - 0.65) < 0.22], -1)
    Image.fromarray((255 * picture).astype(np.uint8)).save(path)


def describe(name: str) -> tuple[str, str]:
    """The scene, and the same maps as Recursive Transform's matrices of pixels."""
    maps, matrices = [], []
    for scale, turn, middle in SCENES[name]:
        a = cmath.rect(scale, turn)
        b = middle - a * (0.5 + 0.5j)
        maps.append({"affine": [a.real, -a.imag, a.imag, a.real, b.real, b.imag]})
        top = a * 1j + b
        columns = a.real, -a.imag, 0, a.imag, a.real, 0, SIDE * top.real, SIDE * (1 - top.imag), 1
        matrices.append(f"matrix({','.join(f'{value:f}' for value in columns)})")
    source = {"source": "input", "center": [0.5, 0.5], "radius": 0.5, "combine": "over"}
    view = {"center": [0.5, 0.5], "width": 1}
    scene = {"frond": 1, "maps": maps, "view": view, "condensation": source}
    return json.dumps(scene), ";".join(matrices)


def race_in_gimp(folder: Path, source: Path, scene: str, matrices: str) -> list[float]:
    script = f"import sys; sys.path[:0] = [{str(HELPERS)!r}]; from recursive_race import race; "
    script += f"race({str(source)!r}, {scene!r}, {matrices!r}, {DEPTH})"
    output = subprocess.check_output(
        ["gimp-console", "-i", "--batch-interpreter", "python-fu-eval", "-b", script, "--quit"],
        env={**os.environ, "GIMP3_DIRECTORY": str(folder)},
        stderr=subprocess.DEVNULL,
        text=True,
    )
    figures = next(line for line in output.splitlines() if line.startswith("race"))
    return [float(word) for word in figures.split()[1:]]


def race_commands(source: Path, scene: str, matrices: str) -> tuple[float, float]:
    path = source.with_suffix(".frond")
    path.write_text(scene)
    flags = (
        "--input",
        str(source),
        "--size",
        f"{SIDE}x{SIDE}",
        "--transparent",
        "--backend",
        "cpu",
    )
    graph = ["gegl:recursive-transform", f"transform={matrices}", f"iterations={DEPTH}"]
    graph += ["paste-below=true", "gegl:crop", f"width={SIDE}", f"height={SIDE}"]
    theirs = run(["gegl", str(source), "-o", str(source.with_suffix(".gegl.png")), "--", *graph])
    return theirs.seconds, frond(path, *flags).seconds


def report(folder: Path) -> None:
    source = folder / "source.png"
    write_source(source)
    print(f"Three maps at {SIDE}x{SIDE}, on the CPU. Target: {TARGET} times Recursive Transform.")
    table("scene", "Frond as", f"Recursive Transform to depth {DEPTH}, s", "Frond, s", "times")
    differences = []
    for name in SCENES:
        peer, live, drawn, difference = race_in_gimp(folder, source, *describe(name))
        differences.append(f"{difference:.1f}")
        commands = race_commands(source, *describe(name))
        races = {"a command": commands, "a filter": (peer, live), "a procedure": (peer, drawn)}
        for way, (theirs, ours) in races.items():
            ratio = judge(theirs / ours, theirs >= TARGET * ours, 0)
            row(name, way, f"{theirs:.1f}", f"{ours:.2f}", ratio)
    print(f"\nWhere the peer is solid, Frond's alpha lacks {' and '.join(differences)} of 255.")

    print("\nA 512x512 drag on the CPU.")
    table("scene", "frames/s", "drawn at")
    for preset in ("droste", "leafy-tree", "paisley-print", "pearls"):
        rate, width = drag(preset, "cpu", "warm")
        row(preset, f"{rate:.0f}", f"{width:.0f} pixels")
