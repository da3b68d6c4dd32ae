"""GIMP's own IFS Fractal against Frond, from OK to the finished layer, in a real GIMP."""

import subprocess
import sys
from pathlib import Path

from tables import row, table, verdict

DRIVER = Path(__file__).resolve().parent.parent / "gui" / "race.py"


def report(folder: Path) -> None:
    output = subprocess.check_output([sys.executable, DRIVER, folder], timeout=300)
    theirs, their_noise, ours, our_noise = map(float, output.split())
    print("Its default triangle at 2048x2048. Noise is the deviation of alpha between two runs.")
    table("plug-in", "seconds", "noise, levels of 255")
    row("IFS Fractal", f"{theirs:.2f}", f"{their_noise:.2f}")
    row("Frond", f"{ours:.2f}", f"{our_noise:.2f}")
    met = theirs >= 5 * ours and our_noise <= their_noise
    print(f"\n{theirs / ours:.1f} times. Target: 5 times and no noisier ({verdict(met)}).")
