"""How soon Frond gives up: on a file past its limits, and on a cancel."""

import subprocess
import sys
import time
from pathlib import Path

from measure import BUILD
from tables import judge, row, table

sys.path.append(str(Path(__file__).resolve().parent.parent))
from oversized import FILES  # noqa: E402

CANCELS = [
    ("fern", 4096, "cpu"),
    ("peony", 2048, "cpu"),
    ("spiral-glow", 3072, "cpu"),
    ("fountain", 1400, "cpu"),
    ("halos", 1024, "cpu"),
    ("contours", 1024, "cpu"),
    ("fern", 2048, "gpu"),
]


def report(folder: Path) -> None:
    times = {}
    for name, (make, _) in FILES.items():
        (folder / "file").write_text(make())
        start = time.perf_counter()
        subprocess.run(
            [BUILD / "cli" / "frond", "render", folder / "file", "-o", folder / "a.png"],
            capture_output=True,
        )
        times[name] = time.perf_counter() - start
    name = max(times, key=lambda key: times[key])
    print(f"The slowest of {len(times)} refusals is: {name}. Target: a second.")
    print(f"Seconds: {judge(times[name], times[name] < 1, 2)}.")
    table("cancelled render", "longest wait, s (target 0.2)")
    for case in CANCELS:
        wait = float(subprocess.check_output([BUILD / "tests" / "bench-cancel", *map(str, case)]))
        row(f"{case[0]}, {case[1]} pixels, {case[2]}", judge(wait, wait < 0.2, 3))
