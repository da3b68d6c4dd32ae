"""The styles of random flames."""

import functools
import itertools
import json

import numpy as np
import pytest

from support import CHECKOUT, frond, render, scene_of

*STYLES, CLASSIC = frond("styles").stdout.split()


@functools.cache
def flame(*flags):
    return json.loads(frond("random", *flags).stdout)


def without(scene, *keys):
    return {key: value for key, value in scene.items() if key not in keys}


def test_there_are_tilings_and_3d_among_twenty_styles():
    assert len(set(STYLES)) >= 20 and CLASSIC == "classic"
    assert flame("--style", "wallpaper", "--seed", 1)["seamless"]
    assert flame("--style", "landscape", "--seed", 1)["focus"]["blur"] > 0
    manual = (CHECKOUT / "docs" / "styles.md").read_text()
    assert all(f"| `{style}` |" in manual for style in STYLES)


@pytest.mark.parametrize("seed", range(4))
@pytest.mark.parametrize("style", STYLES)
@pytest.mark.sweep(every=11)
def test_a_flame_fills_its_picture_and_is_well_exposed(style, seed):
    """Four consecutive seeds take a style through all its kinds."""
    picture = render(flame("--style", style, "--seed", seed), "--quality", 30, size=96)
    value = picture[..., :3].max(2)
    lit = value > 25
    assert lit.mean() > 0.12 and np.percentile(value[lit], 97) > 130
    assert (picture[..., :3].min(2) > 245).mean() < 0.03
    rows, columns = (np.flatnonzero(lit.any(axis)) for axis in (1, 0))
    assert max(np.ptp(rows), np.ptp(columns)) > 0.7 * 96


@pytest.mark.rota(every=3, turn=0)
def test_consecutive_seeds_give_every_style_and_no_two_alike():
    scenes = [flame("--flame", "--seed", seed) for seed in range(50, 50 + len(STYLES))]
    assert len({scene["name"].rsplit(" ", 1)[0] for scene in scenes}) == len(STYLES)
    pictures = [render(s, "--quality", 20, size=32)[..., :3].ravel() for s in scenes]
    assert max(np.corrcoef(a, b)[0, 1] for a, b in itertools.combinations(pictures, 2)) < 0.85


def test_a_seed_gives_the_same_flame_when_its_style_is_named():
    drawn = flame("--flame", "--seed", 0)
    assert (
        drawn == flame("--style", "Grand-Julian", "--seed", 0) == flame("--style=any", "--seed=0")
    )
    assert drawn["maps"] != flame("--style", "grand-julian", "--seed", 1)["maps"]


def test_a_locked_palette_changes_only_the_colours(write):
    free = flame("--flame", "--seed", 0)
    named = flame("--palette", "silver", "--seed", 0)
    read = flame("--palette", write("255 0 0\n0 0 255\n" * 128, "two.map"), "--seed", 0)
    assert named["palette"] == "silver" != free["palette"] and len(read["palette"]) == 256
    for locked in (named, read):
        assert without(locked, "palette", "tone") == without(free, "palette", "tone")


def test_classic_gives_the_flames_from_before_there_were_styles():
    stored = scene_of(CHECKOUT / "tests" / "files" / "random-flame-7.frond")
    drawn = flame("--style", "classic", "--seed", 7)
    assert without(drawn, "tone") == without(stored, "tone")
    # The brightness is measured from points, which differ a little between CPU levels.
    assert drawn["tone"] == pytest.approx(stored["tone"], rel=0.05)


@pytest.mark.parametrize(
    ("flags", "status", "message"),
    [
        (["--style", "gnarly"], 1, 'no style "gnarly"'),
        (["--palette", "no-such-palette"], 1, "no-such-palette"),
        (["--style", "gnarl", "--mutate", "fern"], 2, "not --mutate"),
    ],
)
def test_bad_input_is_named(flags, status, message):
    assert message in frond("random", *flags, status=status).stderr


def test_a_flame_is_made_even_if_nothing_can_be_drawn(tmp_path):
    env = {"FROND_CPU_LEVEL": "abacus"}
    frond("render", "peony", "--backend", "cpu", "-o", tmp_path / "a.png", env=env, status=1)
    assert json.loads(frond("random", "--flame", env=env).stdout)["maps"]
