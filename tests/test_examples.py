"""The batch examples in docs/, run as their headers say."""

import shutil
import subprocess

import pytest

from support import CHECKOUT, read_png

pytestmark = pytest.mark.in_gimp
EXAMPLES = CHECKOUT / "docs" / "examples"


def test_the_demo_runs_the_python_example(tmp_path):
    subprocess.run([CHECKOUT / "tools" / "demo", tmp_path], check=True, timeout=300)
    fern, bush, glow = (read_png(tmp_path / f"{n}.png") for n in ("fern", "ifs", "condensation"))
    assert 0.05 < (fern[..., 3] > 30).mean() < 0.3 and fern[..., 1].sum() > 2 * fern[..., 2].sum()
    assert 0.05 < (bush[..., 3] > 30).mean() < 0.5
    assert glow[..., 3].min() == 255 and (glow[..., 0] > 0).mean() > 0.7
    assert (tmp_path / "frond.xcf").read_bytes().count(b"frond-scene") == 3


def test_the_script_fu_example(tmp_path):
    shutil.copy(EXAMPLES / "texture.scm", tmp_path)
    command = ["gimp-console", "-i", "--batch-interpreter", "plug-in-script-fu-eval"]
    subprocess.run(
        [*command, "-b", '(load "texture.scm")', "--quit"], cwd=tmp_path, check=True, timeout=300
    )
    texture = read_png(tmp_path / "texture.png")
    assert (texture[..., 1] > 30).mean() > 0.15 and texture[..., 1].sum() > 2 * texture[
        ..., 2
    ].sum()
