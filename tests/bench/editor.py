"""Pictures a second on the screen, while a frame of each preset is dragged in the real editor."""

import statistics
import subprocess
import sys
from pathlib import Path

from measure import BUILD
from tables import judge, row, table

DRAGGING = Path(__file__).parent.parent / "gui" / "dragging.py"
N_SLOWEST = 5


def report(folder: Path) -> None:
    presets = subprocess.check_output([BUILD / "cli" / "frond", "presets"], text=True).split()
    output = subprocess.check_output([sys.executable, DRAGGING, folder, *presets], text=True)
    lines = [line.split() for line in output.splitlines()]
    results = sorted((float(rate), float(width), name) for name, rate, width in lines)
    print(f"{len(results)} presets, on a 1920x1080 image and screen. Target: 30 a second for each.")
    table("preset", "pictures/s", "drawn at")
    for rate, width, name in results[:N_SLOWEST]:
        row(name, judge(rate, rate >= 30, 0), f"{width:.0f} pixels")
    rate, width = (statistics.median(float(line[k]) for line in lines) for k in (1, 2))
    row("the median", f"{rate:.0f}", f"{width:.0f} pixels")
