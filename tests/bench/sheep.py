"""The CPU against flam3-render, on the Electric Sheep of the corpus."""

import os
import re
import statistics
from pathlib import Path

from measure import flam3, frond
from tables import judge, row, table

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
    print(f"{WIDTH} pixels wide, quality {QUALITY}. Target: 12 times in the mean, none under 5.")
    table("sheep", "flam3-render, s", "frond, s", "times flam3", "flam3, MB", "frond, MB")
    ratios = []
    for path in paths:
        flame = folder / "sheep.flame"
        flame.write_text(resize(path.read_text()))
        base, cost = flam3(flame), frond(flame, "--backend", "cpu", repeats=1)
        ratios.append(base.seconds / cost.seconds)
        times = f"{base.seconds:.1f}", f"{cost.seconds:.2f}", f"{ratios[-1]:.1f}"
        row(path.stem, *times, f"{base.megabytes:.0f}", f"{cost.megabytes:.0f}")
    mean, least = statistics.geometric_mean(ratios), min(ratios)
    print(f"\nGeometric mean: {judge(mean, mean >= 12)}; least: {judge(least, least >= 5)}.")
