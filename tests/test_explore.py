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


def traits(scene):
    maps = scene["maps"]
    return {
        "shape": [(m["affine"], m.get("post")) for m in maps],
        "variations": [m.get("variations") for m in maps],
        "colors": (scene.get("palette"), [(m.get("color"), m.get("color_index")) for m in maps]),
    }


@pytest.mark.parametrize("trait", ["shape", "variations", "colors"])
@pytest.mark.parametrize("others", [[], ["--cross", "grand-julian"]], ids=["mutation", "cross"])
def test_only_the_chosen_trait_changes(trait, others):
    parent = traits(scene_of("peony"))
    child = traits(
        random("--mutate", "peony", "--vary", trait, "--amount", 0.6, *others, "--seed", 1)
    )
    assert [name for name in parent if child[name] != parent[name]] == [trait]


def test_a_cross_has_only_what_its_parents_have():
    def names(scene):
        return {name for m in scene["maps"] for name in m.get("variations", ["linear"])}

    first, second = names(scene_of("peony")), names(scene_of("grand-julian"))
    children = [random("--mutate", "peony", "--cross", "grand-julian", "--seed", s) for s in (1, 2)]
    assert all(names(c) <= first | second and names(c) - first for c in children)


def test_no_two_mutations_look_alike():
    flags = ("--mutate", "peony", "--vary", "shape,variations", "--amount", 0.5, "--seed")
    pictures = [render(random(*flags, seed), size=48).mean(2).ravel() for seed in range(6)]
    assert min(p.std() for p in pictures) > 15
    assert np.triu(np.corrcoef(pictures), 1).max() < 0.97


def test_a_wrong_trait_or_a_cross_of_one_is_refused():
    said = frond("random", "--mutate", "oak", "--vary", "shape,size", status=1).stderr
    assert "size" in said and "variations" in said
    assert "--mutate" in frond("random", "--cross", "oak", status=2).stderr
