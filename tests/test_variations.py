"""Each variation against figures measured from the program that it comes from."""

import os
import subprocess
from collections import defaultdict

import numpy as np
import pytest

import oracle
from support import BUILD

PROBE = os.environ.get("FROND_PROBE", BUILD / "tests" / "probe")
GL = {"LIBGL_ALWAYS_SOFTWARE": "1", "MESA_GL_VERSION_OVERRIDE": "3.3", "LP_NUM_THREADS": "0"}
UNMEASURED = oracle.FOLDER / "unmeasured.txt"


def read_all_cases():
    cases = defaultdict(list)
    for path in sorted(set(oracle.FOLDER.glob("*.txt")) - {UNMEASURED}):
        for case in oracle.read_cases(path):
            cases[case.variation].append(case)
    return dict(cases)


CASES = read_all_cases()


def assert_matches(variation, *flags):
    for case in CASES[variation]:
        flame, inputs = oracle.make_flame(case), oracle.make_inputs(case.kind)
        rows = oracle.run_probe([PROBE, *flags], flame, inputs, env=os.environ | GL, timeout=300)
        faults = oracle.judge(case.kind, case.figures, rows)
        assert not faults, f"{case.program}'s {case.name} with {case.flame} {case.xform}"


@pytest.mark.sweep(every=12)
@pytest.mark.parametrize("variation", CASES)
def test_on_the_cpu(variation):
    assert_matches(variation)


@pytest.mark.sweep(every=60)
@pytest.mark.parametrize("variation", CASES)
def test_on_the_gpu(variation):
    assert_matches(variation, "--gpu")


def test_every_variation_has_figures_or_a_reason():
    listed = subprocess.run([PROBE, "--list"], capture_output=True, text=True, check=True).stdout
    origins = {words[0]: words[2] for words in map(str.split, listed.splitlines())}
    needed = {name for name, origin in origins.items() if origin not in ("flam3", "gimp")}
    lines = [line for line in UNMEASURED.read_text().splitlines() if not line.startswith("#")]
    excused = {name for name, reason in (line.split(": ", 1) for line in lines) if reason.strip()}
    assert needed
    assert needed - set(CASES) == excused


def swirl(kind, seed):
    """A made-up variation that moves, colours, paints and hides. To be `spread`, it blurs too."""
    inputs = oracle.make_inputs(kind).astype(float)
    if kind == "spread":
        inputs += np.random.default_rng(seed).uniform(-0.2, 0.2, inputs.shape)
    x, y, z, color = inputs.T
    turned = (x + 1j * y) * np.exp(1j * np.hypot(x, y))
    paint = [0.5 + 0.4 * np.sin(3 * value) for value in (x, y, z)]
    return np.column_stack([turned.real, turned.imag, z / 2, color**2, *paint, x > 0.4])


FAULTS = {
    "sign of x": lambda rows: rows * [-1, 1, 1, 1, 1, 1, 1, 1],
    "sign of y": lambda rows: rows * [1, -1, 1, 1, 1, 1, 1, 1],
    "sign of z": lambda rows: rows * [1, 1, -1, 1, 1, 1, 1, 1],
    "swapped axes": lambda rows: rows[:, [1, 0, 2, 3, 4, 5, 6, 7]],
    "3% larger": lambda rows: rows * [1.03, 1.03, 1, 1, 1, 1, 1, 1],
    "colour": lambda rows: rows + [0, 0, 0, 0.05, 0, 0, 0, 0],
    "swapped red and blue": lambda rows: rows[:, [0, 1, 2, 3, 6, 5, 4, 7]],
    "unpainted": lambda rows: rows - [0, 0, 0, 0, 2, 2, 2, 0],
    "never hidden": lambda rows: rows * [1, 1, 1, 1, 1, 1, 1, 0],
    "always hidden": lambda rows: rows + [0, 0, 0, 0, 0, 0, 0, 1],
    "lost": lambda rows: np.where(rows[:, :1] > 0.5, np.nan, rows),
}


@pytest.mark.parametrize("kind", ["exact", "spread"])
def test_the_judge_fails_wrong_results(kind):
    measured, rows = swirl(kind, 1), swirl(kind, 2)
    if kind == "exact":
        results = oracle.Results(oracle.make_points(), measured)
        figures = oracle.measure_exact(results, [False] * oracle.POINTS)
    else:
        figures = oracle.measure_spread(measured)
    assert oracle.judge(kind, figures, rows.astype("<f4")) == []
    missed = [
        name for name, spoil in FAULTS.items() if not oracle.judge(kind, figures, spoil(rows))
    ]
    assert missed == []
