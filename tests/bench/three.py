"""The CPU's chaos game on three maps: against flam3-render on the same file, a bare loop, a larger
picture and one thread."""

from pathlib import Path

from measure import BUILD, THREADS, Cost, flam3, frond, run
from tables import row, table, verdict

SIDE, QUALITY = 1024, 400
SHIFTS = [(0.0, 0.0), (0.5, 0.0), (0.25, -0.5)]
AFFINE = ['linear="1"'] * 3
BENT = ['linear="1"', 'swirl="1"', 'spherical="0.2"']
CHAOS = ("--engine", "chaos", "--backend", "cpu")


def write_flame(path: Path, variations: list[str]) -> Path:
    """Without density estimation or supersampling, which the sheep have."""
    maps = "".join(
        f'<xform weight="1" color="{i / 2}" {variations[i]} coefs="0.5 0 0 0.5 {e} {f}"/>'
        for i, (e, f) in enumerate(SHIFTS)
    )
    view = (
        f'center="0.5 -0.5" scale="{SIDE / 1.1}"'
        if variations == AFFINE
        else f'center="0.2 0" scale="{SIDE / 2.2}"'
    )
    path.write_text(
        f'<flame size="{SIDE} {SIDE}" {view} palette="15" quality="{QUALITY}" filter="0" '
        f'supersample="1" estimator_radius="0">{maps}</flame>'
    )
    return path


def compare(work: str, cost: Cost, baseline: str, base: Cost, target: float) -> None:
    ratio = base.seconds / cost.seconds
    ours = work, f"{cost.seconds:.2f}", f"{cost.megabytes:.0f}"
    goal = f"{target} ({verdict(ratio >= target)})"
    row(*ours, baseline, f"{base.seconds:.2f}", f"{ratio:.2f}", goal)


def report(folder: Path) -> None:
    print(f"{SIDE}x{SIDE}, quality {QUALITY}: {SIDE * SIDE * QUALITY / 1e6:.0f} million samples.")
    table("Frond", "s", "peak MB", "against", "s", "times", "target")
    affine, bent = (
        write_flame(folder / "affine.flame", AFFINE),
        write_flame(folder / "bent.flame", BENT),
    )
    cost = frond(affine, *CHAOS)
    compare("three affine maps", cost, "flam3-render", flam3(affine), 35)
    compare("with swirl and spherical", frond(bent, *CHAOS), "flam3-render", flam3(bent), 25)
    bare = [str(v) for v in (BUILD / "tests" / "bench-bare", SIDE, SIDE * SIDE * QUALITY, THREADS)]
    compare("three affine maps", cost, "a bare loop", run(bare, repeats=5), 0.7)
    large = frond(affine, *CHAOS, "--size", "4096x4096", "--quality", str(QUALITY / 16))
    compare("4096x4096, as many samples", large, "1024x1024", cost, 0.33)
    compare(
        "two threads",
        frond(affine, *CHAOS, "--threads", "2"),
        "one thread",
        frond(affine, *CHAOS, "--threads", "1"),
        1.8,
    )
