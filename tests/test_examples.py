"""The examples in docs/."""

import json
import os
import re
import shutil
import subprocess

import pytest

from support import CHECKOUT, read_png, scene_of

pytestmark = pytest.mark.in_gimp
EXAMPLES = CHECKOUT / "docs" / "examples"


@pytest.mark.rota(every=3, turn=1)
def test_the_demo_runs_the_python_example(tmp_path):
    command = [CHECKOUT / "tools" / "demo", tmp_path]
    said = subprocess.run(command, check=True, capture_output=True, text=True, timeout=300)
    assert len((said.stdout + said.stderr).splitlines()) == 5
    fern, bush, glow = (read_png(tmp_path / f"{n}.png") for n in ("fern", "ifs", "condensation"))
    assert 0.05 < (fern[..., 3] > 30).mean() < 0.3 and fern[..., 1].sum() > 2 * fern[..., 2].sum()
    assert 0.05 < (bush[..., 3] > 30).mean() < 0.5
    assert glow[..., 3].min() == 255 and (glow[..., 0] > 0).mean() > 0.7
    assert (tmp_path / "frond.xcf").read_bytes().count(b"frond-scene") == 3


@pytest.mark.rota(every=3, turn=1)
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


def blocks_of(page, language):
    return re.findall(
        rf"```{language}\n(.*?)```", (CHECKOUT / "docs" / f"{page}.md").read_text(), re.S
    )


@pytest.mark.parametrize(
    "page",
    [
        "animation",
        "command-line",
        "escape",
        "filter",
        "formats",
        "pictures",
        "wallpaper",
        "zoom",
    ],
)
@pytest.mark.sweep(every=2)
def test_the_commands_of_the_manual(page, tmp_path):
    script = "set -o pipefail\n" + "".join(blocks_of(page, "sh"))
    subprocess.run(
        ["bash", "-ec", script], cwd=tmp_path, check=True, env={**os.environ, "HOME": str(tmp_path)}
    )
    pictures = list(tmp_path.glob("*.png"))
    assert pictures and all(read_png(path)[..., :3].std() > 3 for path in pictures)


def test_the_scene_of_the_manual(write):
    text = blocks_of("scenes", "json")[0]
    assert scene_of(write(text))["maps"] == json.loads(text)["maps"]
