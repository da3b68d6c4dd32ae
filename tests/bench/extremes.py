"""Deep zoom and poster sizes."""

import subprocess
from pathlib import Path

import numpy as np
from measure import BUILD, Cost, flam3, frond, verdict
from numpy.typing import NDArray
from PIL import Image

# A point of the fern, on a leaflet.
CENTER = "-0.6898792868822141,6.117609404191034"
GREY = [
    'palette=["#ffffff","#ffffff"]',
    "tone.density=flame",
    "tone.gamma=2",
    "tone.estimator_radius=0",
    "tone.filter=0",
    "tone.exposure=0",
    "tone.brightness=300",
    "size=256,256",
    "view.width=0.22",
]


def convert(preset: str, path: Path, *settings: str) -> Path:
    flags = [f"--set={setting}" for setting in settings]
    subprocess.run(
        [BUILD / "cli" / "frond", "convert", preset, "-o", path, *flags],
        check=True,
        capture_output=True,
    )
    return path


def report_depth(folder: Path) -> None:
    print("1024x1024 on the CPU. Target: at most 3 times the unzoomed time.\n")
    print("| scene | whole, s | at 10^10, s | times |\n|---|---|---|---|")
    for preset, close in (
        ("fern", (f"view.center={CENTER}", "view.width=1e-9")),
        ("deep-spiral", ()),
    ):
        whole, deep = (
            frond(convert(preset, folder / "a.frond", *s), "--backend", "cpu").seconds
            for s in (("view.center=auto", "view.width=auto"), close)
        )
        print(
            f"| {preset} | {whole:.2f} | {deep:.2f} | {deep / whole:.1f} ({verdict(deep <= 3 * whole)}) |"
        )


def load(path: Path) -> NDArray[np.float64]:
    return np.asarray(Image.open(path).convert("L"), float)


def report_fifty(folder: Path) -> None:
    """flam3 would take hours, so its time is scaled by the square of the noise that it has left."""
    flame = convert("fern", folder / "a.flame", f"view.center={CENTER}", *GREY, "quality=8000")
    scene = convert(
        "fern",
        folder / "a.frond",
        f"view.center={CENTER}",
        *GREY,
        "coloring=weights",
        "maps.*.color=1,1,1",
    )
    base, pictures = flam3(flame), []
    for seed in "12":
        cost = frond(
            scene, "--backend", "cpu", "--engine", "chaos", "--quality", "1000", "--seed", seed
        )
        pictures.append(load(flame.with_suffix(".frond.png")))
    ours = np.std(pictures[0] - pictures[1]) / np.sqrt(2)
    theirs = np.sqrt(np.mean((load(flame.with_suffix(".flam3.png")) - pictures[0]) ** 2))
    ratio = base.seconds * (theirs / ours) ** 2 / cost.seconds
    print(
        f"\nThe fern at 50 times, 256x256: flam3-render leaves {theirs:.1f} levels of noise in {base.seconds:.1f} s,"
    )
    print(
        f"and Frond {ours:.2f} in {cost.seconds:.2f} s. To the same noise that is {ratio:.0f} times ({verdict(ratio >= 1000)})."
    )


def report_posters(folder: Path) -> None:
    print(
        "\nPosters, in 2048 MiB. Target for affine scenes: ten times the pixels in 12 times the time.\n"
    )
    print(
        "| scene | quality | 5181x5181, s | 16384x16384, s | times | peak MiB |\n|---|---|---|---|---|---|"
    )
    for preset, quality in (("fern", "100"), ("peony", "2")):
        scene = convert(preset, folder / "a.frond")
        costs: list[Cost] = [
            frond(scene, "--backend", "cpu", "--quality", quality, "--size", f"{n}x{n}", repeats=1)
            for n in (5181, 16384)
        ]
        small, large = (cost.seconds for cost in costs)
        print(
            f"| {preset} | {quality} | {small:.1f} | {large:.1f} | {large / small:.1f} | {costs[1].megabytes / 1.048576:.0f} |",
            flush=True,
        )


def report(folder: Path) -> None:
    report_depth(folder)
    report_fifty(folder)
    report_posters(folder)
