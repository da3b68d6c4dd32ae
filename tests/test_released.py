"""What each release offered and stored, from tests/released, still holds on the command line."""

import json

import pytest

from reference import blocks
from released import describe
from support import LEVELS, frond, read_png, scene_of

needs_level = pytest.mark.skipif(describe.LEVEL not in LEVELS, reason="the pictures need AVX2")


def each(pattern):
    paths = [path for release in describe.RELEASES for path in sorted(release.glob(pattern))]
    assert paths
    return pytest.mark.parametrize("path", paths, ids=lambda p: f"{p.parents[1].name}-{p.stem}")


def assert_same_look(actual, path):
    """In levels of 255, over blocks of 4x4 pixels. Another seed gives up to 0.43 and 2.3."""
    change = abs(blocks(actual - read_png(path), 4)) / 16
    assert change.mean() < 0.8 and change.max() < 5


@each("interface.json")
def test_flags_variations_and_palettes(path, tmp_path):
    then, now = json.loads(path.read_text()), describe.command_line(tmp_path)
    for command, flags in then["flags"].items():
        assert flags.items() <= now["flags"][command].items()
    assert then["variations"].items() <= now["variations"].items()
    assert then["palettes"].items() <= now["palettes"].items()


@needs_level
@each("scenes/*.frond")
def test_a_scene_opens_whole_and_keeps_its_look(path):
    read = frond("convert", path, "-o", "-")
    assert json.loads(read.stdout) == json.loads(path.read_text()) and not read.stderr
    assert_same_look(describe.small_picture(path, path.parents[1]), path.with_suffix(".png"))


@needs_level
@each("presets/*.png")
def test_a_preset_keeps_its_look(path):
    assert_same_look(describe.small_picture(path.stem, path.parents[1]), path)


@each("scene.png")
def test_the_scene_in_a_png(path):
    assert scene_of(path) == json.loads(path.with_suffix(".frond").read_text())
