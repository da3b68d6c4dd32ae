"""Frames a second while a map is dragged in the editor."""

import subprocess
from pathlib import Path

from measure import BUILD, verdict

CASES = [("van-wijk-2c", "cpu"), ("van-wijk-2c", "gpu"), ("spiral-glow", "cpu")]


def drag(preset: str, backend: str, start: str) -> tuple[float, float]:
    output = subprocess.check_output([BUILD / "tests" / "bench-drag", preset, backend, start])
    rate, width = map(float, output.split())
    return rate, width


def report(folder: Path) -> None:
    print("A 512x512 drag, composited over a layer. Target: 50 frames/s for the first row.\n")
    print("| scene | back end | frames/s | drawn at | from nothing | target |")
    print("|---|---|---|---|---|---|")
    for case in CASES:
        (warm, width), (cold, _) = drag(*case, "warm"), drag(*case, "cold")
        target = verdict(warm >= 50 and width == 512) if case == CASES[0] else ""
        print(f"| {' | '.join(case)} | {warm:.0f} | {width:.0f} pixels | {cold:.0f} | {target} |")
