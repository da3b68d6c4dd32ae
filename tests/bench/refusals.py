"""How soon Frond gives up: on a file past its limits, and on a cancel."""

import subprocess
import sys
import time
from pathlib import Path

from measure import BUILD, verdict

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
    print(
        f"The slowest of {len(times)} refusals ({name}) takes {times[name]:.2f} s ({verdict(times[name] < 1)}).\n"
    )
    print("| cancelled render | longest wait, s | within 0.2 s |\n|---|---|---|")
    for case in CANCELS:
        wait = float(subprocess.check_output([BUILD / "tests" / "bench-cancel", *map(str, case)]))
        print(
            f"| {case[0]}, {case[1]} pixels, {case[2]} | {wait:.3f} | {verdict(wait < 0.2)} |",
            flush=True,
        )
