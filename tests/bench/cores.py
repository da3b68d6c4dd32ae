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


def model(render: tuple[str, int, int, int]) -> tuple[list[float], list[float]]:
    """What tests/bench/cores.c prints for one core and for many, each from its quickest run."""
    runs: dict[int, list[list[float]]] = {1: [], CORES: []}
    for cores in list(runs) * REPEATS:
        command = [str(v) for v in (BUILD / "tests" / "bench-cores", *render, cores)]
        runs[cores].append([float(v) for v in subprocess.check_output(command).split()])
    alone, many = (min(figures, key=lambda f: f[3]) for figures in runs.values())
    return alone, many


def report(folder: Path) -> None:
    print(f"A model, from each job's measured time. Target: {TARGET} for a flame at 1920x1080.")
    times = "serial, s", "longest job, s", f"{CORES} cores, s", "times its own work"
    table("render", "jobs", *times, "one thread, s", "times that")
    for render in RENDERS:
        name, width, height, quality = render
        alone, (serial, in_jobs, longest, whole, jobs) = model(render)
        gain = f"{alone[3] / whole:.1f}"
        if width == 1920 and name != "fern":
            gain += f" ({verdict(alone[3] / whole >= TARGET)})"
        own = f"{serial:.3f}", f"{longest:.3f}", f"{whole:.2f}", f"{(serial + in_jobs) / whole:.1f}"
        label = f"{name}, {width}x{height}, quality {quality}"
        row(label, f"{jobs:.0f}", *own, f"{alone[3]:.2f}", gain)

    print("\nMeasured: peony at 1920x1080 and quality 500, on this machine's cores.")
    table("threads", "s", "peak MB")
    scene = convert("peony", folder / "peony.frond")
    flags = ("--size", "1920x1080", "--quality", "500", "--backend", "cpu")
    for threads in ("2", "4", "16", "32"):
        cost = frond(scene, *flags, "--threads", threads, repeats=1)
        row(threads, f"{cost.seconds:.2f}", f"{cost.megabytes:.0f}")
