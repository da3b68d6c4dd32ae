"""How much of the corpus Frond draws as the programs that wrote it do.

tools/run python3 tests/corpus_shares.py [--sheet FILE.png] [--unlike] [WORD...]
"""

import argparse
import re
import subprocess
import tempfile
from pathlib import Path
from typing import NamedTuple

import numpy as np
from PIL import Image, ImageDraw

from support import BUILD, CORPUS

ALIKE = 0.25
ARTWORKS = sorted(CORPUS.glob("wild/jwildfire/*.flame"))
# A catalogue has a flame for each variation, and those are not artworks.
OTHER_ARTWORKS = sorted(
    path
    for pattern in (
        "wild/apophysis/*",
        "flame/apo*",
        "flame/ember*",
        "flame/fractorium*",
        "flame/flam3h*",
    )
    for path in CORPUS.glob(pattern)
)


class Result(NamedTuple):
    name: str
    score: float
    picture: Image.Image
    reference: Image.Image
    warnings: list


def blocks(picture):
    levels = np.asarray(picture.convert("RGB")).astype(float)
    rows, columns = levels.shape[0] // 4, levels.shape[1] // 4
    return levels[: 4 * rows, : 4 * columns].reshape(rows, 4, columns, 4, 3).mean(axis=(1, 3))


def score(picture, reference):
    """The mean difference over 4x4 blocks, against how far the reference is from flat."""
    ours, theirs = blocks(picture), blocks(reference)
    spread = np.abs(theirs - np.median(theirs, axis=(0, 1))).mean()
    return float(np.abs(ours - theirs).mean() / (spread + 2))


def run(*arguments):
    """Returns the lines that Frond complains with."""
    command = [BUILD / "cli" / "frond", *map(str, arguments)]
    result = subprocess.run(command, capture_output=True, text=True, check=False)
    return [line.removeprefix("frond: ") for line in result.stderr.splitlines()]


def compare(flame, reference_path=None):
    """A flame that cannot be drawn counts as black."""
    reference = Image.open(reference_path or flame.with_suffix(".png")).convert("RGB")
    with tempfile.TemporaryDirectory() as folder:
        output = Path(folder, "out.png")
        size = f"{reference.width}x{reference.height}"
        warnings = run(
            "render", flame, "--size", size, "--quality", 100, "--backend", "cpu", "-o", output
        )
        drawn = output.exists()
        picture = Image.open(output).convert("RGB") if drawn else Image.new("RGB", reference.size)
    return Result(
        flame.stem, score(picture, reference) if drawn else np.inf, picture, reference, warnings
    )


def list_complaints(path):
    """For each flame of the file, what opening it says."""
    text = path.read_text(errors="replace")
    with tempfile.TemporaryDirectory() as folder:
        one = Path(folder, "one.flame")
        for flame in re.findall(r"<flame\s.*?</flame>", text, re.DOTALL):
            one.write_text(flame)
            yield [line.replace(f"{one}: ", "") for line in run("convert", one, "-o", "-")]


def write_sheet(results, path, columns=5):
    """Each pair has Frond's picture on the left."""
    width = 2 * max(result.reference.width for result in results) + 8
    height = max(result.reference.height for result in results) + 16
    sheet = Image.new("RGB", (columns * width, -(-len(results) // columns) * height), "#444")
    for i, result in enumerate(results):
        x, y = i % columns * width, i // columns * height
        ink = "white" if result.score < ALIKE else "orange"
        ImageDraw.Draw(sheet).text((x, y + 2), f"{result.name} {result.score:.2f}", fill=ink)
        sheet.paste(result.picture, (x, y + 14))
        sheet.paste(result.reference, (x + result.picture.width + 1, y + 14))
    sheet.save(path)


def print_share(count, total, what):
    if total:
        print(f"{count} of {total} {what} ({count / total:.0%})")


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("words", nargs="*", help="only files whose path holds one of these")
    parser.add_argument("--sheet", type=Path, help="write the pictures side by side")
    parser.add_argument("--unlike", action="store_true", help="show only flames that fall short")
    options = parser.parse_args()
    if not CORPUS.is_dir():
        parser.error("the corpus is absent; FROND_CORPUS names its folder")

    def choose(paths):
        return [p for p in paths if any(word in str(p) for word in options.words or [""])]

    results = [compare(flame) for flame in choose(ARTWORKS)]
    shown = [result for result in results if result.score >= ALIKE or not options.unlike]
    for result in shown:
        said = "; ".join(line.split(": ")[-1] for line in result.warnings)
        print(f"{result.score:6.3f}  {result.name}  {said}".rstrip())
    if options.sheet and shown:
        write_sheet(shown, options.sheet)

    opened = [(path, said) for path in choose(OTHER_ARTWORKS) for said in list_complaints(path)]
    for path, said in opened:
        if said:
            print(f"{path.name}  {'; '.join(line.split(': ')[-1] for line in said)}")
    alike = sum(result.score < ALIKE for result in results)
    print_share(alike, len(results), "JWildfire artworks look like their pictures")
    silent = sum(not said for _, said in opened)
    print_share(silent, len(opened), "Apophysis and Fractorium flames open without a warning")


if __name__ == "__main__":
    main()
