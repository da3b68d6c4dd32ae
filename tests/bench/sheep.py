"""The CPU against flam3-render, on the Electric Sheep of the corpus."""

import os
import re
import statistics
from pathlib import Path

from measure import flam3, frond, verdict

WIDTH, QUALITY = 1024, 100
BESIDE = Path(__file__).resolve().parents[3] / "shared" / "corpus"
CORPUS = Path(os.environ.get("FROND_CORPUS", BESIDE))


def resize(text: str) -> str:
    """The file's first flame, with the same view."""
    text = text[text.index("<flame ") : text.index("</flame>")] + "</flame>"
    old = dict(re.findall(r' (\w+)="([^"]*)"', text[: text.index(">")]))
    width, height = map(int, old["size"].split())
    new = {
        "size": f"{WIDTH} {height * WIDTH // width}",
        "scale": float(old["scale"]) * WIDTH / width,
        "quality": QUALITY,
    }
    for key, value in new.items():
        text = text.replace(f' {key}="{old[key]}"', f' {key}="{value}"', 1)
    return text


def report(folder: Path) -> None:
    paths = sorted(CORPUS.glob("flame/sheep*"))
    if not paths:
        print("Skipped: set FROND_CORPUS to a folder with files flame/sheep*.")
        return
    print(
        f"{WIDTH} pixels wide, quality {QUALITY}. Target: 12 times as a geometric mean, none under 5.\n"
    )
    print("| sheep | flam3-render, s | frond, s | times flam3 | flam3, MB | frond, MB |")
    print("|---|---|---|---|---|---|")
    ratios = []
    for path in paths:
        flame = folder / "sheep.flame"
        flame.write_text(resize(path.read_text()))
        base, cost = flam3(flame), frond(flame, "--backend", "cpu", repeats=1)
        ratios.append(base.seconds / cost.seconds)
        print(
            f"| {path.stem} | {base.seconds:.1f} | {cost.seconds:.2f} | {ratios[-1]:.1f} "
            f"| {base.megabytes:.0f} | {cost.megabytes:.0f} |",
            flush=True,
        )
    mean = statistics.geometric_mean(ratios)
    print(
        f"\nGeometric mean: {mean:.1f} times ({verdict(mean >= 12)}); least: {min(ratios):.1f} ({verdict(min(ratios) >= 5)})."
    )
