"""Deep zoom and poster sizes."""

from pathlib import Path

import numpy as np
from measure import convert, flam3, frond
from numpy.typing import NDArray
from PIL import Image
from tables import judge, row, table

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


def report_depth(folder: Path) -> None:
    print("1024x1024 on the CPU. Target: at most 3 times the unzoomed time.")
    table("scene", "whole, s", "at 10^10, s", "times")
    for preset, close in (
        ("fern", (f"view.center={CENTER}", "view.width=1e-9")),
        ("deep-spiral", ()),
    ):
        whole, deep = (
            frond(convert(preset, folder / "a.frond", *s), "--backend", "cpu").seconds
            for s in (("view.center=auto", "view.width=auto"), close)
        )
        row(preset, f"{whole:.2f}", f"{deep:.2f}", judge(deep / whole, deep <= 3 * whole))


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
    print("\nThe fern at 50 times, 256x256. Target: 1000 times flam3-render, to the same noise.")
    table("program", "s", "noise, levels of 255", "times")
    row("flam3-render", f"{base.seconds:.1f}", f"{theirs:.1f}", 1)
    row("Frond", f"{cost.seconds:.2f}", f"{ours:.2f}", judge(ratio, ratio >= 1000, 0))


def report_posters(folder: Path) -> None:
    print("\nPosters, in 2048 MiB. Target if affine: ten times the pixels in 12 times the time.")
    table("scene", "quality", "5181x5181, s", "16384x16384, s", "times", "peak MiB")
    for preset, quality in (("fern", "100"), ("peony", "2")):
        scene = convert(preset, folder / "a.frond")
        costs = [
            frond(scene, "--backend", "cpu", "--quality", quality, "--size", f"{n}x{n}", repeats=1)
            for n in (5181, 16384)
        ]
        small, large = (cost.seconds for cost in costs)
        times = f"{small:.1f}", f"{large:.1f}", f"{large / small:.1f}"
        row(preset, quality, *times, f"{costs[1].megabytes / 1.048576:.0f}")


def report(folder: Path) -> None:
    report_depth(folder)
    report_fifty(folder)
    report_posters(folder)
