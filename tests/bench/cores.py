"""A model of the chaos game on sixteen cores, and the real memory of many threads."""

import subprocess
from pathlib import Path

from measure import BUILD, convert, frond
from tables import row, table, verdict

CORES, TARGET, REPEATS = 16, 11, 3
RENDERS = [
    ("peony", 1920, 1080, 500),
    ("grand-julian", 1920, 1080, 500),
    ("elliptic-splits", 1920, 1080, 500),
    ("peony", 1024, 1024, 100),
    ("fern", 1920, 1080, 500),
]


def model(render: tuple[str, int, int, int], cores: int) -> list[float]:
    """What tests/bench/cores.c prints, from the quickest run."""
    command = [str(v) for v in (BUILD / "tests" / "bench-cores", *render, cores)]
    runs = [[float(v) for v in subprocess.check_output(command).split()] for _ in range(REPEATS)]
    return min(runs, key=lambda figures: figures[3])


def report(folder: Path) -> None:
    print(f"A model, from each job's measured time. Target: {TARGET} for a flame at 1920x1080.")
    table(
        "render", "one core, s", "serial, s", "jobs", "longest job, s", f"{CORES} cores, s", "times"
    )
    for render in RENDERS:
        name, width, height, quality = render
        alone = model(render, 1)[3]
        serial, _, longest, whole, jobs = model(render, CORES)
        times = f"{alone / whole:.1f}"
        if width == 1920 and name != "fern":
            times += f" ({verdict(alone / whole >= TARGET)})"
        figures = f"{alone:.2f}", f"{serial:.3f}", f"{jobs:.0f}", f"{longest:.3f}", f"{whole:.2f}"
        row(f"{name}, {width}x{height}, quality {quality}", *figures, times)

    print("\nMeasured: peony at 1920x1080 and quality 500, on this machine's cores.")
    table("threads", "s", "peak MB")
    scene = convert("peony", folder / "peony.frond")
    flags = ("--size", "1920x1080", "--quality", "500", "--backend", "cpu")
    for threads in ("2", "4", "16", "32"):
        cost = frond(scene, *flags, "--threads", threads, repeats=1)
        row(threads, f"{cost.seconds:.2f}", f"{cost.megabytes:.0f}")
