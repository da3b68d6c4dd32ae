"""The benchmark. Prints Markdown; tools/bench runs it."""

import argparse
import subprocess
import tempfile
from collections.abc import Callable
from pathlib import Path

import cores
import drag
import editor
import extremes
import fitting
import ifs_fractal
import nonlinear
import opaque
import refusals
import sheep
import three
from measure import BUILD

PARTS: dict[str, Callable[[Path], None]] = {
    "three": three.report,
    "cores": cores.report,
    "ifs-fractal": ifs_fractal.report,
    "drag": drag.report,
    "editor": editor.report,
    "nonlinear": nonlinear.report,
    "opaque": opaque.report,
    "extremes": extremes.report,
    "fit": fitting.report,
    "refusals": refusals.report,
    "sheep": sheep.report,
}


def describe_machine() -> None:
    lines = Path("/proc/cpuinfo").read_text().splitlines()
    models = [line.split(":")[1].strip() for line in lines if line.startswith("model name")]
    info = subprocess.check_output([BUILD / "cli" / "frond", "info"], text=True)
    for line in [f"cpu: {models[0] if models else 'unknown'}", *info.splitlines()]:
        print("    " + line)


def main() -> None:
    parser = argparse.ArgumentParser(prog="tools/bench")
    parser.add_argument("parts", nargs="*", metavar="PART", help=", ".join(PARTS))
    parts = parser.parse_args().parts or list(PARTS)
    if unknown := set(parts) - set(PARTS):
        parser.error(f"there is no part {unknown.pop()}")
    describe_machine()
    for part in parts:
        print(f"\n## {part}\n", flush=True)
        with tempfile.TemporaryDirectory() as folder:
            PARTS[part](Path(folder))


if __name__ == "__main__":
    main()
