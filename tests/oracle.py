"""Figures measured from other programs' variations, and judging Frond's results by them.

tests/oracle/FAMILY.txt has a line for each case, with these fields between bars:

    our variation | program | its name there | flame attributes | xform attributes | kind | figures

In the attributes, @ stands for that name, and a comma or %20 for a space.

An `exact` case has a figure for each of make_points (): a weighted sum of the position and of the
colour's change. `h` before it means hidden, and after `/` comes a weighted sum of the point's own
red, green and blue. `!` is a lost point, and `?` one that rounding moves too far to be judged.

A `spread` case is random or chaotic. For each group of make_groups (), between semicolons, it has
the shares of lost, hidden and painted points, and then three quantiles of each projection.

An input is a row of x, y, z and colour. A result has red, green, blue and hidden as well.
"""

import subprocess
import tempfile
from functools import cache
from pathlib import Path
from typing import NamedTuple

import numpy as np

FOLDER = Path(__file__).resolve().parent / "oracle"
# For each program, the attributes that name it, and the one that keeps a point's colour still.
DIALECTS = {
    "jwildfire": ('version="JWildfire V9.00"', 'symmetry="1"'),
    "fractorium": ('version="EMBER-WIN-22.21.4.2" new_linear="1"', 'color_speed="0"'),
    "apophysis": ('version="Apophysis 7x" new_linear="1"', 'symmetry="1"'),
}

POINTS, DRAWS = 24, 16384
# A result may be off by this part of its size, which counts as at least LEAST_SIZE.
TOLERANCE, LEAST_SIZE = 1e-3, 0.05
# Other programs round a colour to 8 bits, and its place in the palette too.
PAINT_TOLERANCE = 0.01
# Two samples of DRAWS differ in a share with a standard deviation of at most 0.0055.
SHARE_TOLERANCE = 0.03
MOTION_WEIGHTS = np.array([1, 0.71, 0.53, 0.87])
PAINT_WEIGHTS = np.array([0.5, 0.32, 0.18])
# Each group has levels of its own, so that between them they weigh a few likely values.
LEVELS = [(0.15, 0.5, 0.85), (0.1, 0.4, 0.75), (0.25, 0.6, 0.9), (0.2, 0.45, 0.8), (0.3, 0.55, 0.9)]
CENTRES = [
    (0.113, -0.071, 0.052, 0.21),
    (-0.317, 0.263, -0.241, 0.83),
    (0.419, 0.683, 0.377, 0.58),
    (-1.371, -0.629, -0.713, 0.36),
]


class Case(NamedTuple):
    variation: str
    program: str
    name: str
    flame: str
    xform: str
    kind: str = ""
    figures: str = ""


def read_cases(path):
    return [Case(*line.split("|")) for line in path.read_text().splitlines()]


def write_cases(path, cases):
    path.write_text("".join("|".join(case) + "\n" for case in cases))


def spell_attributes(text, name):
    pairs = (word.split("=") for word in text.replace("@", name).split())
    return " ".join(f'{k.replace("%20", " ")}="{v.replace(",", " ")}"' for k, v in pairs)


@cache
def make_palette():
    """Gentle enough that neighbouring entries are within PAINT_TOLERANCE."""
    t = np.linspace(0, 1, 256)
    channels = [0.9 - 0.8 * t, 0.3 + 0.45 * np.sin(np.pi * t), 0.5 + 0.25 * np.sin(5 * t + 2)]
    digits = np.rint(255 * np.column_stack(channels)).astype(np.uint8).tobytes().hex().upper()
    return "\n".join(digits[i : i + 48] for i in range(0, len(digits), 48))


def make_flame(case):
    version, still = DIALECTS[case.program]
    flame = f"{version} {spell_attributes(case.flame, case.name)}".strip()
    xform = spell_attributes(case.xform, case.name)
    coefs = "" if "coefs=" in xform else ' coefs="1 0 0 1 0 0"'
    return (
        f'<flame name="case" {flame} size="64 64" center="0 0" scale="16">\n'
        f'<xform weight="1" color="0" {still} {xform}{coefs}/>\n'
        f'<palette count="256" format="RGB">\n{make_palette()}\n</palette>\n</flame>\n'
    )


def make_fractions(count):
    """Rows that fill the unit cube of four dimensions evenly, the same on every machine."""
    return np.arange(1, count + 1)[:, None] * np.sqrt([2, 3, 5, 7]) % 1


def make_points(count=POINTS):
    """Inputs from 0.05 to 3 away from the z axis, in all directions."""
    size, turn, slope, color = make_fractions(count).T
    radius, angle = 0.05 * 60 ** (size**0.75), 2 * np.pi * turn
    columns = [radius * np.cos(angle), radius * np.sin(angle), radius * (1.6 * slope - 0.8)]
    return np.column_stack([*columns, 0.02 + 0.96 * color]).astype("<f4")


def scatter(centre, count):
    """Inputs within 1% of one. A chaotic formula agrees only on the whole of such a patch."""
    reach = 0.01 * np.hypot(*centre[:2])
    return (centre + (2 * make_fractions(count) - 1) * [reach, reach, reach, 0.01]).astype("<f4")


@cache
def make_groups():
    """Four small patches, and one cloud over all sizes and directions."""
    return np.stack([*(scatter(np.array(centre), DRAWS) for centre in CENTRES), make_points(DRAWS)])


def make_inputs(kind):
    return make_points() if kind == "exact" else make_groups().reshape(-1, 4)


def run_probe(command, flame, inputs, **options):
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "case.flame")
        path.write_text(flame)
        done = subprocess.run(
            [*command, path], input=inputs.astype("<f4").tobytes(), capture_output=True, **options
        )
    if done.returncode != 0 or len(done.stdout) != 32 * len(inputs):
        raise RuntimeError(f"status {done.returncode}: {done.stderr.decode(errors='replace')}")
    return np.frombuffer(done.stdout, "<f4").reshape(-1, 8)


class Results:
    """What matters of a variation's results. Of a lost point, nothing else does."""

    def __init__(self, inputs, rows):
        self.lost = ~(np.abs(rows[:, :3]) <= 1e10).all(axis=1)
        rows = np.where(self.lost[:, None], 0, rows).astype(float)
        self.hidden = rows[:, 7] > 0
        self.painted = ~self.lost & ~self.hidden & ~(rows[:, 4] < 0)
        colors = np.nan_to_num(rows[:, 3:7]).clip(0, 1)
        self.paint = colors[:, 1:] * self.painted[:, None]
        change = (colors[:, 0] - inputs[:, 3]) * ~self.lost
        self.motion = np.column_stack([rows[:, :3], change])
        self.tolerance = TOLERANCE * np.abs(self.motion).max(axis=1).clip(LEAST_SIZE)

    def shares(self):
        return {key: getattr(self, key).mean() for key in ("lost", "hidden", "painted")}

    def projections(self):
        """Lost points come last in each."""
        x, y = self.motion.T[:2]
        values = {
            "x": x,
            "y": y,
            "distance": np.hypot(x, y),
            "mix": self.motion @ [0.31, -0.43, 1, 0.87] + 0.6 * self.hidden,
            "paint": self.paint @ PAINT_WEIGHTS,
        }
        return {key: np.where(self.lost, np.inf, value) for key, value in values.items()}


def show(value, digits):
    text = f"{value + 0:.{digits}g}"
    return text.replace("0.", ".", 1) if text.lstrip("-").startswith("0.") else text


def measure_exact(results, unsteady):
    words = []
    for i, total in enumerate(results.motion @ MOTION_WEIGHTS):
        word = "h" * int(results.hidden[i]) + show(round(total, 6), 5)
        if results.painted[i]:
            word += "/" + show(round(results.paint[i] @ PAINT_WEIGHTS, 3), 3)
        words.append("?" if unsteady[i] else "!" if results.lost[i] else word)
    return " ".join(words)


def agrees(word, results, i):
    if word in "?!":
        return word == "?" or results.lost[i]
    total, _, paint = word.removeprefix("h").partition("/")
    return (
        not results.lost[i]
        and results.hidden[i] == word.startswith("h")
        and results.painted[i] == bool(paint)
        and abs(results.motion[i] @ MOTION_WEIGHTS - float(total)) <= results.tolerance[i]
        and abs(results.paint[i] @ PAINT_WEIGHTS - float(paint or 0)) <= PAINT_TOLERANCE
    )


def judge_exact(figures, rows):
    inputs = make_points()
    results = Results(inputs, rows)
    ours = measure_exact(results, [False] * POINTS).split()
    for i, (word, our_word) in enumerate(zip(figures.split(), ours, strict=True)):
        if not agrees(word, results, i):
            yield f"point {i}, {inputs[i]}, has the figure {our_word}, not {word}"


def find_quantiles(values, levels):
    return np.sort(values)[(np.array(levels) * len(values)).astype(int)]


def find_excess(values, quantile, level, slack):
    """How far the share of values below a quantile is from its level. Values that are within
    the slack of it may count on either side, since many may be equal."""
    below, up_to = np.mean(values < quantile - slack), np.mean(values <= quantile + slack)
    return max(below - level, level - up_to, 0)


def find_slack(projection, quantile, distance):
    sizes = [size for size in (abs(quantile), distance, LEAST_SIZE) if np.isfinite(size)]
    return PAINT_TOLERANCE if projection == "paint" else TOLERANCE * max(sizes)


def split_groups(rows):
    groups = make_groups()
    return map(Results, groups, rows.reshape(len(groups), DRAWS, 8))


def measure_spread(rows):
    groups = []
    for results, levels in zip(split_groups(rows), LEVELS):
        words = [show(round(share, 3), 3) for share in results.shares().values()]
        for key, values in results.projections().items():
            if key != "paint" or results.painted.any():
                words += [show(round(value, 5), 4) for value in find_quantiles(values, levels)]
        groups.append(" ".join(words))
    return ";".join(groups)


def judge_spread(figures, rows):
    groups = zip(figures.split(";"), split_groups(rows), LEVELS, strict=True)
    for group, (text, results, levels) in enumerate(groups):
        shares, *quantiles = np.array(text.split(), float).reshape(-1, 3)
        for (key, ours), theirs in zip(results.shares().items(), shares):
            if abs(ours - theirs) > SHARE_TOLERANCE:
                yield f"group {group} has {ours:.3f} of its points {key}, not {theirs}"
        distance = quantiles[2][-1]
        for (key, values), theirs in zip(results.projections().items(), quantiles):
            slacks = [find_slack(key, quantile, distance) for quantile in theirs]
            excess = max(find_excess(values, *each) for each in zip(theirs, levels, slacks))
            if excess > SHARE_TOLERANCE:
                ours = find_quantiles(values, levels).round(5)
                yield f"group {group} has the quantiles {levels} of {key} at {ours}, not {theirs}"


def judge(kind, figures, rows):
    """A sentence for each way in which the results for make_inputs (kind) miss the figures."""
    return list({"exact": judge_exact, "spread": judge_spread}[kind](figures, rows))
