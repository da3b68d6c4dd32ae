"""frond fit with ten maps, on shapes that played no part in tuning it."""

import statistics
import sys
from pathlib import Path

import numpy as np
from measure import BUILD, frond, run
from PIL import Image
from tables import judge, row, table

sys.path.append(str(Path(__file__).resolve().parent.parent))
import shapes  # noqa: E402


def make_shapes() -> dict[str, shapes.Shape]:
    return {
        "willow leaf": shapes.leaf(55, 0.16, size=(512, 512)),
        "toothed leaf": shapes.leaf(-10, 0.5, 9, 0.3, (1024, 1024)),
        "chestnut leaf": shapes.palmate(7, 38, 0.12, (512, 512)),
        "bold K": shapes.glyph("K", size=(256, 256)),
        "bold P": shapes.glyph("P", size=(1024, 1024)),
        "bold 6": shapes.glyph("6", size=(512, 512)),
        "bold serif Q": shapes.glyph("Q", "DejaVuSerif-Bold", (512, 512)),
        "serif W": shapes.glyph("W", "DejaVuSerif", (512, 512)),
        "serif e": shapes.glyph("e", "DejaVuSerif", (512, 512)),
        "serif B": shapes.glyph("B", "DejaVuSerif", (1024, 1024)),
        "serif &": shapes.glyph("&", "DejaVuSerif", (512, 512)),
        "thin C": shapes.glyph("C", "DejaVuSans", (512, 512)),
        "thin R": shapes.glyph("R", "DejaVuSans", (512, 512)),
        "thin 0": shapes.glyph("0", "DejaVuSans", (300, 600)),
        "thin 9": shapes.glyph("9", "DejaVuSans", (512, 512)),
        "aeroplane": shapes.glyph("✈", "DejaVuSans", (800, 450)),
        "umbrella": shapes.glyph("☂", "DejaVuSans", (512, 512)),
        "club": shapes.glyph("♣", "DejaVuSans", (512, 512)),
    }


def report(folder: Path) -> None:
    scene, overlaps = folder / "fit.frond", []
    table("shape", "overlap (target 0.8)", "of its bounding box", "copies", "seconds (target 20)")
    for name, shape in make_shapes().items():
        picture = shapes.save(shape, folder / "shape.png")
        seconds = run([str(BUILD / "cli" / "frond"), "fit", str(picture), "-o", str(scene)]).seconds
        frond(scene, "--transparent", repeats=1)
        drawn = np.asarray(Image.open(scene.with_suffix(".frond.png")))[..., 3] > 127
        overlaps.append(shapes.overlap(drawn, shape))
        box = shapes.overlap(np.outer(shape.any(axis=1), shape.any(axis=0)), shape)
        cells = (
            judge(overlaps[-1], overlaps[-1] >= 0.8, 2),
            f"{box:.2f}",
            "parts" if "xaos" in scene.read_text() else "whole",
            judge(seconds, seconds < 20),
        )
        row(name, *cells)
    least, median = min(overlaps), statistics.median(overlaps)
    print(f"\nThe least overlap is {least:.2f}, and the median {median:.2f}.")
