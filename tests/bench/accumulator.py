"""The CPU's chaos game against flam3-render, on three affine maps."""

import json
from pathlib import Path

from measure import flam3, frond, verdict

SIDE, QUALITY, WIDTH = 1024, 400, 1.1
SHIFTS = [(0.0, 0.0), (0.5, 0.0), (0.25, 0.5)]
COLORS = [(1, 0.2, 0.2), (0.2, 1, 0.2), (0.2, 0.2, 1)]


def write_flame(path: Path) -> None:
    """Without density estimation or supersampling, so that flam3 does no more work than Frond."""
    maps = "".join(
        f'<xform weight="1" color="{i / 2}" linear="1" coefs="0.5 0 0 0.5 {e} {-f}"/>'
        for i, (e, f) in enumerate(SHIFTS)
    )
    path.write_text(
        f'<flame size="{SIDE} {SIDE}" center="0.5 -0.5" scale="{SIDE / WIDTH}" palette="15" '
        f'quality="{QUALITY}" filter="0" supersample="1" estimator_radius="0">{maps}</flame>'
    )


def write_scene(path: Path, colored: bool) -> None:
    maps = [
        {"affine": [0.5, 0, 0, 0.5, *shift], "color": color if colored else (1, 1, 1)}
        for shift, color in zip(SHIFTS, COLORS)
    ]
    coloring = "blend" if colored else "weights"
    view = {"center": [0.5, 0.5], "width": WIDTH}
    path.write_text(json.dumps({"frond": 1, "coloring": coloring, "maps": maps, "view": view}))


def report(folder: Path) -> None:
    millions = SIDE * SIDE * QUALITY / 1e6
    write_flame(folder / "three.flame")
    base = flam3(folder / "three.flame")
    print(f"Three affine maps, {SIDE}x{SIDE}, quality {QUALITY}. Target: 25 times, under 150 MB.\n")
    print("| program | seconds | million samples/s | times flam3 | peak MB | target |")
    print("|---|---|---|---|---|---|")
    print(
        f"| flam3-render | {base.seconds:.2f} | {millions / base.seconds:.0f} | 1 "
        f"| {base.megabytes:.0f} | |"
    )
    for name, colored in (("frond, one color", False), ("frond, blended colors", True)):
        write_scene(folder / "three.frond", colored)
        flags = f"--size {SIDE}x{SIDE} --quality {QUALITY} --engine chaos --backend cpu"
        cost = frond(folder / "three.frond", *flags.split())
        ratio = base.seconds / cost.seconds
        print(
            f"| {name} | {cost.seconds:.2f} | {millions / cost.seconds:.0f} | {ratio:.1f} "
            f"| {cost.megabytes:.0f} | {verdict(ratio >= 25 and cost.megabytes < 150)} |"
        )
