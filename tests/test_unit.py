"""Runs each case of the C tests in tests/unit."""

import subprocess

import pytest

from support import BUILD, CHECKOUT

PROGRAMS = [BUILD / "tests" / f"unit-{p.stem}" for p in sorted(CHECKOUT.glob("tests/unit/*.c"))]
CASES = {
    line.lstrip("# "): program
    for program in PROGRAMS
    for line in subprocess.check_output([program, "-l"], text=True).splitlines()
    if line.lstrip("# ").startswith("/")
}


@pytest.mark.whole
@pytest.mark.parametrize("case", CASES)
def test_unit(case):
    result = subprocess.run([CASES[case], "-p", case], capture_output=True, text=True, timeout=300)
    assert result.returncode == 0 and f"ok 1 {case}" in result.stdout, result.stdout + result.stderr
