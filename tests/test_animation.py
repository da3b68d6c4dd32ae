"""Films from the command line. Each PNG carries its frame's scene, with the maps to check."""

import json
import os
import subprocess

import numpy as np
import pytest

from scenes import SPIRAL, TRIANGLE, ifs
from support import BUILD, frond, read_png, render, scene_of

SMALL = ("--size", "96x96", "--backend", "cpu")


def film(scene, folder, count, *flags):
    folder.mkdir(exist_ok=True)
    if isinstance(scene, dict):
        (folder / "scene.frond").write_text(json.dumps({"frond": 1, **scene}))
        scene = folder / "scene.frond"
    frond("render", scene, "--frames", count, "-o", folder / "f.png", *SMALL, *flags)
    return sorted(folder.glob("f-*.png"))


def linear(path, index):
    return np.reshape(scene_of(path)["maps"][index]["affine"][:4], (2, 2))


def turn(degrees):
    c, s = np.cos(np.radians(degrees)), np.sin(np.radians(degrees))
    return np.array([[c, -s], [s, c]])


def test_each_map_spins_at_its_own_speed(tmp_path):
    frames = film(TRIANGLE, tmp_path, 8, "--set", "maps.0.spin=1", "--set", "maps.2.spin=-3")
    assert [f.name for f in frames] == [f"f-{i:04}.png" for i in range(1, 9)]
    for i, frame in enumerate(frames):
        for index, spin in enumerate((1, 0, -3)):
            assert linear(frame, index) == pytest.approx(turn(45 * i * spin) / 2, abs=1e-12)
    assert scene_of(frames[0])["view"] == scene_of(frames[5])["view"]


def test_a_spin_must_close_its_loop(tmp_path):
    said = frond("render", "fern", "--set", "maps.0.spin=0.5", "-o", tmp_path / "a.png", status=1)
    assert "whole number" in said.stderr


@pytest.mark.parametrize("backend", ["cpu", "gpu"])
@pytest.mark.parametrize("scene", ["spiral-glow", "peony", "dragon"])
def test_frames_differ(scene, backend, tmp_path):
    frames = [read_png(f) for f in film(scene, tmp_path, 3, "--backend", backend, "--quality", 20)]
    assert all(abs(frames[i] - frames[i - 1]).mean() > 1 for i in range(3))


def test_exposure_does_not_flicker(tmp_path):
    """Dim and linear, the mean is the exposure itself. It is smooth, round the loop's end too."""
    flags = ("--set=maps.0.spin=1", "--set=tone.density=linear", "--set=tone.exposure=-2")
    means = np.array([read_png(f).mean() for f in film(SPIRAL, tmp_path, 120, *flags)])
    assert abs(np.roll(means, 1) - 2 * means + np.roll(means, -1)).max() < 0.01 * means.mean()


def test_a_half_turn_does_not_collapse(tmp_path):
    start = ifs((0.5, 0, 0, 0.5, 0, 0), (0.5, 0, 0, 0.5, 0.5, 0), (0.5, 0, 0, -0.5, 0, 1))
    end = ifs((-0.5, 0, 0, -0.5, 0.5, 0.5), (0.5, 0, 0, 0.5, 0.5, 0), (-0.5, 0, 0, 0.5, 0.5, 0.5))
    for frame in film({**start, "morph": end}, tmp_path, 5):
        assert [np.linalg.det(linear(frame, i)) for i in range(3)] == pytest.approx(
            [0.25, 0.25, -0.25]
        )


def test_a_morph_covers_everything(tmp_path):
    start = ifs(
        (0.5, 0, 0, 0.5, 0, 0, 1, (1, 0, 0)),
        (0.5, 0, 0, 0.5, 0.5, 0, 1),
        view={"center": [0, 0], "width": 1, "rotation": 170},
    )
    end = ifs(
        *[(0.3, 0, 0, 0.3, e, 0, 1, (0, 0, 1)) for e in range(4)],
        view={"center": [2, 0], "width": 4, "rotation": -170},
    )
    end["maps"][0]["variations"] = {"swirl": 1}
    middle = scene_of(film({**start, "morph": end}, tmp_path, 3)[1])
    assert [m["weight"] for m in middle["maps"]] == [0.375, 0.375, 0.125, 0.125]
    assert middle["maps"][0]["color"] == [0.5, 0, 0.5]
    assert middle["maps"][0]["variations"] == {"linear": {"weight": 0.5}, "swirl": {"weight": 0.5}}
    assert middle["view"] == {"center": [1, 0], "width": 2, "height": 2, "rotation": 180}


def test_a_morph_runs_from_one_picture_to_the_other(tmp_path):
    frames = film("dragon", tmp_path, 4, "--to", "peony", "--engine", "chaos")
    for frame, name in ((frames[0], "dragon"), (frames[-1], "peony")):
        assert abs(read_png(frame) - render(name, "--engine", "chaos", size=96)).mean() < 0.2


def test_a_morph_is_saved(tmp_path):
    saved = scene_of("fern", "--set", "morph.maps.1.weight=0.5")
    (tmp_path / "a.frond").write_text(json.dumps(saved))
    assert saved["morph"]["maps"][1]["weight"] == 0.5 != saved["maps"][1]["weight"]
    assert scene_of(tmp_path / "a.frond") == saved


@pytest.mark.parametrize("scene", ["carousel", "peony", "spiral-glow"])
@pytest.mark.sweep(every=3)
def test_gnu_parallel_makes_the_same_film(scene, tmp_path):
    whole = film(scene, tmp_path / "whole", 6)
    command = [BUILD / "cli" / "frond", "render", scene, "--frames", "6", *SMALL, "--threads", "1"]
    ranges = ["--range", "{}", "-o", tmp_path / "%02d.png", ":::", "5-6", "1", "2-4"]
    subprocess.run(
        ["parallel", "--quote", *command, *ranges],
        check=True,
        env={
            "HOME": tmp_path,
            "PATH": "/usr/bin",
            **{k: v for k, v in os.environ.items() if "SAN_" in k},
        },
    )
    assert [f.read_bytes() for f in sorted(tmp_path.glob("0?.png"))] == [
        f.read_bytes() for f in whole
    ]


@pytest.mark.parametrize(
    "flags", [("--frames", 5, "--range", "4-6"), ("--frames", 0), ("--to", "fern")]
)
def test_wrong_usage(flags, tmp_path):
    frond("render", "fern", "-o", tmp_path / "a.png", *flags, status=2)
    assert not list(tmp_path.iterdir())
