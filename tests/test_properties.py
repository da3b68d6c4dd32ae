"""What must hold for any scene, on seeded random ones."""

import json
import random

import numpy as np
import pytest

from flames import variations
from reference import blocks
from support import frond, render, scene_of

# The first three are exported as what flam3 has for them, and auger has a parameter "weight".
SKIPPED = ("flatten", "linear3D", "pre_gaussian_blur", "auger")
VARIATIONS = {
    name: values
    for name, values in list(variations("--examples").items())[:110]
    if name not in SKIPPED
}


def contraction(rng):
    m = np.array([rng.uniform(-1, 1) for _ in range(4)])
    return [
        *(m * rng.uniform(0.3, 0.8) / np.linalg.norm(m.reshape(2, 2), 2)),
        rng.uniform(-1, 1),
        rng.uniform(-1, 1),
    ]


def any_scene(rng, bent):
    maps = [
        {
            "affine": contraction(rng),
            "weight": rng.uniform(0.2, 1),
            "color": [rng.uniform(0.3, 1) for _ in range(3)],
            "color_index": rng.random(),
        }
        for _ in range(rng.randint(2, 5))
    ]
    for m in maps[:bent]:
        m["variations"] = {
            n: {"weight": rng.uniform(0.2, 1), **{k: float(v) for k, v in VARIATIONS[n].items()}}
            for n in rng.sample(sorted(VARIATIONS), 2)
        }
        m |= {
            "post": contraction(rng),
            "xaos": [rng.uniform(0.1, 2) for _ in maps],
            "opacity": rng.random(),
        }
    return {
        "frond": 1,
        "name": f"Nr. {rng.random()} ✿",
        "mode": "measure",
        "coloring": rng.choice(["weights", "blend"]),
        "maps": maps,
    }


@pytest.mark.parametrize("seed", range(20))
def test_saving_and_loading(seed, write, tmp_path):
    rng = random.Random(seed)
    scene = any_scene(rng, seed % 3)
    scene["view"] = {
        "center": [rng.gauss(0, 1e-7), rng.gauss(0, 1e7)],
        "width": rng.expovariate(1),
        "flip": True,
    }
    whole = {**scene, "morph": any_scene(rng, 1), "seamless": True}
    assert scene_of(write(json.dumps(whole))) == whole

    extension, keys = (
        ("flame", ["affine", "weight", "variations", "post", "xaos", "opacity"])
        if seed % 3
        else ("ifs", ["affine"])
    )
    frond("convert", write(json.dumps(scene)), "-o", tmp_path / f"a.{extension}")
    for before, after in zip(
        scene["maps"], scene_of(tmp_path / f"a.{extension}")["maps"], strict=True
    ):
        assert [before.get(k) for k in keys] == [after.get(k) for k in keys]


@pytest.mark.parametrize("seed", range(8))
@pytest.mark.sweep(every=8)
def test_every_engine_draws_the_same_measure(seed):
    scene = any_scene(random.Random(seed), 0)
    ways = [("chaos", "cpu"), ("feedback", "cpu"), ("feedback", "gpu"), ("chaos", "gpu")]
    # The mesh engine is not for a dust of very thin maps, as docs/engines.md says.
    if min(np.linalg.norm(np.reshape(m["affine"][:4], (2, 2)), -2) for m in scene["maps"]) > 0.03:
        ways.append(("mesh", "gpu"))
    first, *others = (
        blocks(render(scene, "--raw", "--engine", e, "--backend", b, size=128), 16) for e, b in ways
    )
    for other, way in zip(others, ways[1:]):
        assert abs(other - first).sum() / first.sum() <= (0.06 if way[0] == "mesh" else 0.04), way


@pytest.mark.parametrize("backend", ["cpu", "gpu"])
@pytest.mark.parametrize("seed", range(8))
@pytest.mark.sweep(every=3)
def test_any_flame_gives_a_measure(seed, backend):
    raw = render(any_scene(random.Random(seed), 2), "--raw", "--backend", backend, size=48)
    assert np.isfinite(raw).all() and raw.min() >= 0 and 0 < raw.sum((0, 1)).max() <= 1.001
