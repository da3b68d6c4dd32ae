"""Timing whole processes."""

import os
import subprocess
import time
from dataclasses import dataclass
from pathlib import Path

BUILD = Path(os.environ["FROND_BUILD"])
THREADS = len(os.sched_getaffinity(0))


@dataclass
class Cost:
    seconds: float
    megabytes: float


def run(command: list[str], env: dict[str, str] | None = None, repeats: int = 1) -> Cost:
    """The median wall time, and the highest peak of resident memory."""
    times, peak = [], 0.0
    for _ in range(repeats):
        start = time.perf_counter()
        result = subprocess.run(
            ["time", "--format", "%M", *command],
            env={**os.environ, **(env or {})},
            capture_output=True,
            text=True,
            errors="replace",
        )
        times.append(time.perf_counter() - start)
        if result.returncode != 0:
            raise RuntimeError(f"{command[0]} failed: {result.stderr}")
        peak = max(peak, int(result.stderr.split()[-1]) * 1024 / 1e6)
    return Cost(sorted(times)[len(times) // 2], peak)


def frond(scene: Path, *flags: str, repeats: int = 5) -> Cost:
    output = str(scene.with_suffix(".frond.png"))
    command = [str(BUILD / "cli" / "frond"), "render", str(scene), "-o", output]
    return run([*command, "--threads", str(THREADS), *flags], repeats=repeats)


def flam3(flame: Path) -> Cost:
    output = str(flame.with_suffix(".flam3.png"))
    settings = {"in": str(flame), "out": output, "verbose": "0", "nthreads": str(THREADS)}
    return run(["flam3-render"], settings)


def convert(preset: str, path: Path, *settings: str) -> Path:
    flags = [f"--set={setting}" for setting in settings]
    run([str(BUILD / "cli" / "frond"), "convert", preset, "-o", str(path), *flags])
    return path
