"""The drivers of real GPUs, run without one."""

import json
import os
import subprocess

import numpy as np
import pytest

import reference
from drivers import FAULTS, LLVMPIPE, counted, shimmed
from flames import variations
from scenes import CONDENSATIONS, MEASURES, TRIANGLE
from support import CHECKOUT, frond, read_pfm, read_png, render
from test_engines import SIZE, expected_condensation
from test_escape import ESCAPE, levels
from test_escape import VIEW as ESCAPE_VIEW
from test_nonlinear import SCENES, SPIRAL, VIEW, bent, expected

# AddressSanitizer will not start behind a preloaded library, and Vulkan's layers leak.
pytestmark = pytest.mark.slow

AMD = shimmed("amdgpu", AMDGPU_GPU_ID="navi21")
R600 = shimmed("radeon", MESA_LOADER_DRIVER_OVERRIDE="r600", RADEON_GPU_ID="CYPRESS")
# By a word of the name that each gives itself.
SHIMS = {
    "radeonsi": AMD,
    "CYPRESS": {**R600, "RADEON_IDLE": "1"},
    "NV126": shimmed("nouveau", NOUVEAU_CHIPSET="126"),
}
ZINK = {
    "LIBGL_ALWAYS_SOFTWARE": "1",
    "MESA_LOADER_DRIVER_OVERRIDE": "zink",
    "GALLIUM_DRIVER": "zink",
    "VK_INSTANCE_LAYERS": "VK_LAYER_KHRONOS_validation",
}

INVERSES = [
    line.split("(")[1].split(",")[0]
    for line in (CHECKOUT / "shaders/variations/inverses.glsl").read_text().splitlines()
    if line.startswith("INVERSE (")
]
FLAME = {"coloring": "palette", "tone": {"density": "flame"}}
# Frond refuses a shader that holds all the variations at once.
BATCHES = 40
# name: (scene, engine, the number of programs that it takes)
WORK = {
    "copies": (TRIANGLE, "feedback", 1),
    "condensation": (CONDENSATIONS["smooth disc"][0], "feedback", 3),
    "escape": ({**TRIANGLE, "mode": "escape"}, "feedback", 1),
    "meshes": (SCENES["handkerchief"], "mesh", 2),
    # One for each but linear3D, which is affine and shares linear's; and one that settles a pass.
    "inverses": ({"maps": [SPIRAL, *map(bent, INVERSES)]}, "feedback", len(INVERSES)),
    # The chaos game, draining, spreading the bins and the tone.
    "flame": ({**SCENES["spherical"], **FLAME}, "chaos", 4),
}


def trusting(*arguments, env, status=0):
    """The command line without the test draw, so that it goes on to use a shimmed driver."""
    command = [FAULTS / "frond-trusting", *map(str, arguments)]
    result = subprocess.run(
        command, env={**os.environ, **env}, capture_output=True, text=True, timeout=300
    )
    assert result.returncode == status, result.stderr
    return result


@pytest.mark.parametrize("driver", SHIMS)
def test_a_driver_that_draws_nothing_is_refused(driver, tmp_path):
    env, picture = SHIMS[driver], tmp_path / "a.png"
    line = frond("info", env=env).stdout.splitlines()[-1]
    assert line.startswith("gpu: none") and driver in line and "test pattern" in line
    command = ("render", "peony", "--size", "64x64", "--quality", 5, "-o", picture)
    assert "test pattern" in frond(*command, "--backend", "gpu", env=env, status=1).stderr
    assert "using the CPU" in frond(*command, env=env).stderr
    assert np.array_equal(read_png(picture), render("peony", "--quality", 5, size=64))


@pytest.mark.rota(every=3, turn=0)
def test_a_gpu_that_never_answers_is_given_up(tmp_path):
    command = ("render", "peony", "--size", "64x64", "--backend", "gpu", "-o", tmp_path / "a.png")
    assert "stopped answering" in frond(*command, env=R600, status=1).stderr


def assert_drawn_by(driver, scene, engine, n_programs, quality, write, tmp_path):
    flags = ("--engine", engine, "--backend", "gpu", "--size", "32x32", "--quality", quality, "-v")
    command = ("render", write(json.dumps({"frond": 1, **scene})), *flags, "-o", tmp_path / "a.png")
    said, counts = counted(tmp_path, *command, env=SHIMS[driver], run=trusting)
    assert f"engine {engine}, backend gpu" in said and driver in said
    assert counts["links"] == n_programs and counts["draws"] >= n_programs


@pytest.mark.parametrize("work", WORK)
@pytest.mark.parametrize("driver", SHIMS)
@pytest.mark.sweep(every=5)
def test_a_driver_takes_every_shader_and_call(driver, work, write, tmp_path):
    assert_drawn_by(driver, *WORK[work], 100 if work == "flame" else 1, write, tmp_path)


@pytest.mark.parametrize("batch", range(BATCHES))
@pytest.mark.parametrize("driver", SHIMS)
@pytest.mark.sweep(every=BATCHES)
def test_a_driver_takes_every_variation(driver, batch, write, tmp_path):
    scene = {"maps": [SPIRAL, *map(bent, list(variations())[batch::BATCHES])]}
    assert_drawn_by(driver, scene, "chaos", 1, 1, write, tmp_path)


@pytest.mark.parametrize("scene", ["peony", "fern", "spiral-glow", "halos", "contours"])
def test_a_reset_of_an_amd_gpu(scene, tmp_path):
    """No OpenGL error need show it, and no test draw is made here: only the status tells."""
    env, picture = {**AMD, "AMD_RESET_AT": "3"}, tmp_path / "a.png"
    command = ("render", scene, "--size", "130x130", "--quality", 5, "-o", picture)
    assert "the GPU was reset" in trusting(*command, "--backend", "gpu", env=env, status=1).stderr
    assert not picture.exists()
    assert "using the CPU: the GPU was reset" in trusting(*command, env=env).stderr
    assert np.array_equal(read_png(picture), render(scene, "--quality", 5, size=130))


@pytest.fixture
def zink(write, tmp_path):
    """Draws a raw picture on zink over lavapipe, where Vulkan's validation must find nothing."""

    def draw(scene, view, size, *flags):
        flags += ("--raw", "--backend", "gpu", "-v", "--size", f"{size}x{size}")
        flags += ("--view", ",".join(map(str, view)), "-o", tmp_path / "a.pfm")
        env = {**ZINK, "VK_LOADER_DEBUG": "layer"}
        result = frond("render", write(json.dumps({"frond": 1, **scene})), *flags, env=env)
        assert "gpu (zink" in result.stderr and "libVkLayer_khronos_validation" in result.stderr
        assert "Validation Error" not in result.stdout + result.stderr
        return read_pfm(tmp_path / "a.pfm")

    return draw


def distance(actual, wanted):
    return abs(actual - wanted).sum() / wanted.sum()


@pytest.mark.parametrize(
    ("engine", "size", "quality"), [("feedback", 256, 100), ("chaos", 32, 500)]
)
def test_a_measure_on_zink(engine, size, quality, zink):
    scene, view = MEASURES["singular stem"]
    raw = zink(scene, view, size, "--engine", engine, "--quality", quality)[..., 0]
    wanted = reference.measure(scene, view, 32, chains=20_000, warm_up=100, steps=80)
    assert distance(reference.blocks(raw, size // 32), wanted) <= 0.04


@pytest.mark.xdist_group("smooth disc")  # shares its reference with test_engines.py
@pytest.mark.rota(every=3, turn=1)
def test_condensation_on_zink(zink):
    scene, view = CONDENSATIONS["smooth disc"]
    assert distance(zink(scene, view, SIZE), expected_condensation("smooth disc")) <= 0.03


@pytest.mark.parametrize("engine", ["feedback", "mesh"])
def test_nonlinear_feedback_on_zink(engine, zink):
    raw = zink(SCENES["spherical"], VIEW, 256, "--engine", engine, "--quality", 25)
    assert distance(reference.blocks(raw, 8), expected("spherical")) <= 0.06


def test_a_flame_is_drained_and_developed_on_zink(tmp_path):
    flags = ("--backend", "gpu", "--quality", 100)
    command = ("render", "peony", *flags, "--size", "48x48", "-v", "-o", tmp_path / "a.png")
    result = frond(*command, env={**ZINK, "VK_LOADER_DEBUG": "layer"})
    assert "gpu (zink" in result.stderr and "libVkLayer_khronos_validation" in result.stderr
    assert "Validation Error" not in result.stdout + result.stderr
    # Both drivers compile through LLVM, and follow the same points.
    assert (
        distance(read_png(tmp_path / "a.png"), render("peony", *flags, size=48, env=LLVMPIPE))
        < 0.005
    )


def test_escape_time_on_zink(zink):
    x, y = reference.centres(ESCAPE_VIEW, 100)
    raw = zink({**TRIANGLE, "mode": "escape", "escape": ESCAPE}, ESCAPE_VIEW, 100)[..., 0]
    assert abs(raw - levels(TRIANGLE, x - 0.5 + (y - 0.5) * 1j, 9)).mean() < 0.002
