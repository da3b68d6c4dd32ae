"""Random scenes, mutations and saved presets."""

import json

import numpy as np
import pytest

import reference
from support import frond, render, scene_of


def random(*flags):
    return json.loads(frond("random", *flags).stdout)


@pytest.mark.parametrize("seed", range(20))
def test_a_random_scene_is_neither_dust_nor_line_nor_blob(seed):
    scene = random("--seed", seed, *(["--maps", 4] if seed > 15 else []))
    assert len(scene["maps"]) == (4 if seed > 15 else 2)
    spreads = np.sqrt(np.linalg.eigvalsh(reference.moments(scene)[1]))
    assert spreads[0] > 0.3 * spreads[1]
    lit = render(scene, size=256).max(2) > 30
    shore = (lit[1:] != lit[:-1]).sum() + (lit[:, 1:] != lit[:, :-1]).sum()
    assert 0.04 < lit.mean() < 0.6 and shore > 10 * np.sqrt(lit.sum())


def test_the_seed_decides():
    assert random("--seed", 5) == random("--seed", 5) != random("--seed", 6)
    assert len({random()["name"] for _ in range(3)}) > 1


def test_mutations_stray_by_their_amount():
    def distance(amount):
        scenes = (random("--mutate", "oak", "--amount", amount, "--seed", s) for s in range(6))
        parent = reference.coefficients(scene_of("oak"))
        return np.mean([abs(reference.coefficients(s) - parent).max() for s in scenes])

    assert distance(0) < 1e-4 and 0.003 < distance(0.1) < distance(1) / 4


def test_a_saved_preset_goes_by_its_name(tmp_path):
    env, folder = {"XDG_DATA_HOME": str(tmp_path)}, tmp_path / "frond" / "presets"
    folder.mkdir(parents=True)
    frond("convert", "oak", "-o", folder / "mine.frond")
    assert frond("presets", env=env).stdout == frond("presets").stdout + "mine\n"
    assert json.loads(frond("convert", "mine", "-o", "-", env=env).stdout) == scene_of("oak")
