"""Nonlinear feedback: its passes, multigrid, texel formats, and its error against time."""

import statistics
import subprocess
from pathlib import Path

import numpy as np
from measure import BUILD, convert, flam3, frond
from numpy.typing import NDArray
from PIL import Image
from tables import judge, row, table

PRESETS = ["plane-filler", "swirled-sierpinski", "fountain", "camellia"]
QUALITIES = {
    "feedback": [2, 20, 100, 400],
    "chaos": [3, 10, 30, 100, 400],
    "flam3": [3, 10, 30, 100],
}
# Grey, and without filters, so that all three programs show the same thing.
PLAIN = [
    'palette=["#ffffff","#ffffff"]',
    "tone.density=flame",
    "tone.gamma=3",
    "tone.estimator_radius=0",
    "tone.filter=0",
    "tone.supersample=1",
    "tone.exposure=0",
    "tone.brightness=8",
    "size=512,512",
]


def warp(preset: str, method: str, size: int, what: str) -> float:
    return float(
        subprocess.check_output([BUILD / "tests" / "bench-warp", preset, method, str(size), what])
    )


def report_passes() -> None:
    print("Milliseconds for one pass of plane-filler.")
    table("sheet", "inverses, CPU", "inverses, GPU", "meshes, GPU")
    for size in (256, 512, 1024, 2048):
        times = [f"{1000 * warp(PRESETS[0], m, size, 'pass'):.1f}" for m in ("cpu", "gpu", "mesh")]
        row(size, *times)


def report_multigrid() -> None:
    print("\nTo a sheet of 2048 on the CPU, with the same start and stop. Target: 3 times.")
    table("scene", "fixed size, s", "multigrid, s", "times", "error of halves", "of 8-bit log")
    ratios = []
    for preset in PRESETS:
        fixed, multigrid = (warp(preset, "cpu", 2048, what) for what in ("fixed", "multigrid"))
        half, log8 = (warp(preset, "cpu", 512, what) for what in ("half", "log8"))
        ratios.append(fixed / multigrid)
        times = f"{fixed:.2f}", f"{multigrid:.2f}", f"{ratios[-1]:.1f}"
        row(preset, *times, f"{half:.2%}", f"{log8:.2%}")
    mean = statistics.geometric_mean(ratios)
    print(f"\nGeometric mean: {judge(mean, mean >= 3)}.")


def draw(
    preset: str, program: str, quality: int, folder: Path
) -> tuple[float, NDArray[np.float64]]:
    flame = convert(preset, folder / "scene.flame", *PLAIN, f"quality={quality}")
    flags = ("--engine", program, "--backend", "cpu", "--seed", str(quality))
    cost = flam3(flame) if program == "flam3" else frond(flame, *flags, repeats=1)
    picture = Image.open(flame.with_suffix(".flam3.png" if program == "flam3" else ".frond.png"))
    return cost.seconds, np.asarray(picture.convert("L"), float)


def report_errors(folder: Path) -> None:
    plot = BUILD / "error-against-time.png"
    script = [
        f"set terminal pngcairo size 900,640; set output '{plot}'; set multiplot layout 2,2",
        "set logscale xy; set grid; set xlabel 'seconds'; set ylabel 'RMS error, levels of 255'",
        "set key bottom left; set xrange [0.03:3]; set yrange [1:60]",
        "set xtics (0.03, 0.1, 0.3, 1, 3); set ytics (1, 3, 10, 30)",
    ]
    for preset in PRESETS:
        exact = draw(preset, "chaos", 5000, folder)[1]
        for program, qualities in QUALITIES.items():
            rows = [draw(preset, program, quality, folder) for quality in qualities]
            lines = [f"{s} {np.sqrt(((picture - exact) ** 2).mean())}" for s, picture in rows]
            (folder / f"{preset}.{program}").write_text("\n".join(lines))
        curves = [
            f"'{folder}/{preset}.{p}' with linespoints linewidth 2 title '{p}'" for p in QUALITIES
        ]
        script.append(f"set title '{preset}'; plot {', '.join(curves)}")
    subprocess.run(["gnuplot"], input="\n".join(script) + "\n", text=True, check=True)
    print(f"\nError against time is plotted in {plot}.")


def report(folder: Path) -> None:
    report_passes()
    report_multigrid()
    report_errors(folder)
