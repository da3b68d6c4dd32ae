"""Frames a second while a map is dragged in the editor."""

import subprocess
from pathlib import Path

from measure import BUILD
from tables import row, table

CASES = [
    ("van-wijk-2c", "cpu"),
    ("van-wijk-2c", "gpu"),
    ("spiral-glow", "cpu"),
    ("camellia", "cpu"),
]


def drag(preset: str, backend: str, start: str) -> tuple[float, float]:
    output = subprocess.check_output([BUILD / "tests" / "bench-drag", preset, backend, start])
    rate, width = map(float, output.split())
    return rate, width


def report(folder: Path) -> None:
    print("A 512x512 drag, composited over a layer, beside the same drafts started from nothing.")
    table("scene", "back end", "frames/s", "drawn at", "from nothing", "at", "times the pixels/s")
    for case in CASES:
        (warm, width), (cold, cold_width) = drag(*case, "warm"), drag(*case, "cold")
        ratio = warm * width**2 / (cold * cold_width**2)
        row(*case, *(f"{n:.0f}" for n in (warm, width, cold, cold_width)), f"{ratio:.1f}")
    report_recoloring()


def report_recoloring() -> None:
    print("\nFrom an edit to its first frame at 1280x720, in milliseconds.")
    table("scene", "a step of a drag", "a new palette", "times", "on the interface's thread")
    for preset in ("peony", "grand-julian", "fern"):
        output = subprocess.check_output([BUILD / "tests" / "bench-recolor", preset])
        step, palette, blocked = map(float, output.split())
        row(preset, f"{step:.1f}", f"{palette:.1f}", f"{palette / step:.2f}", f"{blocked:.2f}")
