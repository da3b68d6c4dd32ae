"""Frames a second while a map is dragged in the editor."""

import subprocess
from pathlib import Path

from measure import BUILD, verdict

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
    print("A 512x512 drag, composited over a layer. Targets: 50 frames/s for the first row, and")
    print("5 times the rate of the same drafts started from nothing.\n")
    print("| scene | back end | frames/s | drawn at | from nothing, at 512 | times |")
    print("|---|---|---|---|---|---|")
    for case in CASES:
        (warm, width), (cold, _) = drag(*case, "warm"), drag(*case, "cold")
        target = f" ({verdict(warm >= 50 and width == 512)})" if case == CASES[0] else ""
        ratio = f"{warm / cold:.1f} ({verdict(warm >= 5 * cold)})"
        print(
            f"| {' | '.join(case)} | {warm:.0f}{target} | {width:.0f} pixels | {cold:.0f} | {ratio} |"
        )
