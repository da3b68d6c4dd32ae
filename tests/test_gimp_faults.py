"""The plug-in in a GIMP of its own, with faults injected from tests/preload."""

import os
import subprocess

import pytest

from support import BUILD, CHECKOUT

pytestmark = [pytest.mark.in_gimp, pytest.mark.xdist_group("preloaded")]

SCRIPT = f"""
import sys
sys.path.append({str(CHECKOUT / "tests" / "gimp")!r})
from plugin import *
image = Gimp.Image.new(32, 32, Gimp.ImageBaseType.RGB)
for name in "vector", "link", "rasterized link":
    layer = new_layer(image)
    layer.set_name(name)
    call(image, layer, backend="cpu")
    print(name, "is", "painted" if pixels(layer).any() else "untouched", flush=True)
"""


@pytest.fixture(scope="module")
def said():
    names = ("newer-layers", "slow-goodbye")
    preload = " ".join(str(BUILD / "tests" / "preload" / f"lib{name}.so") for name in names)
    command = ["gimp-console", "-idf", "--batch-interpreter", "python-fu-eval", "-b", SCRIPT]
    env = {**os.environ, "LD_PRELOAD": preload}
    result = subprocess.run([*command, "--quit"], env=env, capture_output=True, text=True)
    assert "rasterized link is painted" in result.stdout, result.stderr
    return result.stdout + result.stderr


@pytest.mark.parametrize("kind", ["vector", "link"])
def test_a_layer_of_gimp_3_2_is_not_turned_into_pixels(said, kind):
    assert f"{kind} is untouched" in said and f'"{kind}" is a {kind} layer' in said


def test_it_does_not_write_once_gimp_has_hung_up(said):
    assert "frond: gimp_flush" not in said
