"""A GPU that fails never gives a wrong picture, and is not tried over and over."""

import numpy as np
import pytest

from drivers import LLVMPIPE, counted, faulty
from reference import blocks
from support import frond, read_png, render

# AddressSanitizer will not start behind a preloaded library.
pytestmark = pytest.mark.slow

SMALL = ("--size", "48x48", "--quality", 4)
ENGINES = {
    "chaos": ("peony", *SMALL),
    "feedback": ("fern", "--engine", "feedback", *SMALL),
    "condensation": ("spiral-glow", *SMALL),
    "inverses": ("fountain", "--engine", "feedback", *SMALL),
    "escape": ("contours", "--size", "200x20", "--quality", 1),
}
WRONG = "draws a test pattern wrongly"
CAUSES = {
    "reset": "the GPU was reset",
    "no-drawing": WRONG,
    "failed-wait": "the GPU has stopped answering",
    "endless-wait": "the GPU has stopped answering",
}


def lacking(*extensions):
    hidden = " ".join(f"-GL_{name}_robustness" for name in extensions)
    return {**LLVMPIPE, "MESA_GL_VERSION_OVERRIDE": "3.3", "MESA_EXTENSION_OVERRIDE": hidden}


def middle_draw(folder, command):
    return counted(folder, *command, env=LLVMPIPE)[1]["draws"] // 2 + 1


def assert_caught(scene, env, cause, folder):
    """`gpu` fails and writes nothing, and `auto` gives the CPU's picture."""
    picture, wanted = folder / "caught.png", folder / "cpu.png"
    command = ("render", *scene, "-o", picture)
    assert cause in frond(*command, "--backend", "gpu", env=env, status=1).stderr
    assert not picture.exists()
    (line,) = frond(*command, env=env).stderr.splitlines()
    assert "using the CPU" in line and cause in line
    frond("render", *scene, "-o", wanted, "--backend", "cpu")
    assert read_png(wanted).max() > 100 and np.array_equal(read_png(picture), read_png(wanted))


@pytest.mark.parametrize(
    ("engine", "fault"),
    [
        *((engine, fault) for fault in ("reset", "no-drawing") for engine in ENGINES),
        ("chaos", "failed-wait"),
        ("feedback", "endless-wait"),
    ],
)
@pytest.mark.sweep(every=5)
def test_a_fault_half_way(engine, fault, tmp_path):
    at = middle_draw(tmp_path, ("render", *ENGINES[engine], "-o", tmp_path / "a.png"))
    assert_caught(ENGINES[engine], faulty(fault, at), CAUSES[fault], tmp_path)


@pytest.mark.parametrize(
    ("hidden", "fault"), [(["ARB"], "reset"), (["KHR"], "reset"), (["ARB", "KHR"], "no-drawing")]
)
def test_a_reset_with_only_some_ways_to_ask(hidden, fault, tmp_path):
    at = middle_draw(tmp_path, ("render", *ENGINES["chaos"], "-o", tmp_path / "a.png"))
    assert_caught(ENGINES["chaos"], faulty(fault, at, lacking(*hidden)), CAUSES[fault], tmp_path)


def test_a_mesh_has_no_cpu_to_turn_to_and_says_why(tmp_path):
    command = ("render", "fountain", "--engine", "mesh", *SMALL, "-o", tmp_path / "a.png")
    said = frond(*command, env=faulty("reset", 6), status=1).stderr
    assert "the GPU was reset" in said and "meshes need OpenGL" in said


@pytest.mark.parametrize(
    "fault",
    [
        "no-drawing",
        "no-blending",
        "no-textures",
        "no-points",
        "no-transform-feedback",
        "half-floats",
    ],
)
def test_a_driver_that_draws_wrongly_is_refused(fault, tmp_path):
    info = frond("info", env=faulty(fault)).stdout
    assert "gpu: none (llvmpipe" in info and WRONG in info
    assert_caught(ENGINES["chaos"], faulty(fault), WRONG, tmp_path)


def test_the_next_device_is_taken(tmp_path):
    env = faulty("bad-first-device")
    taken, passed_over = frond("info", env=env).stdout.splitlines()[-2:]
    assert taken.startswith("gpu: llvmpipe")
    assert passed_over.startswith("gpu passed over: llvmpipe") and WRONG in passed_over
    command = ("render", "fern", "--size", "64x64", "-v", "-o", tmp_path / "a.png")
    said = frond(*command, env=env).stderr
    assert WRONG in said and "backend gpu" in said
    wanted = render("fern", "--backend", "gpu", size=64, env=LLVMPIPE)
    assert np.array_equal(read_png(tmp_path / "a.png"), wanted)


@pytest.mark.parametrize("scene", ["plane-filler", "fern", "spiral-glow"])
def test_a_reset_half_way_through_the_strips(scene, tmp_path):
    flags = ("--size", "256x256", "--quality", 4, "--memory", 2)
    command = ("render", scene, *flags, "-o", tmp_path / "a.png")
    at = middle_draw(tmp_path, command)
    wanted = read_png(tmp_path / "a.png")
    said, counts = counted(tmp_path, *command, env=faulty("no-drawing", at * 3 // 2))
    assert "using the CPU" in said and counts["contexts"] == 1
    difference = blocks(read_png(tmp_path / "a.png") - wanted, 32) / 32**2
    assert wanted.mean() > 5 and abs(difference).max() < 6


def test_a_reset_half_way_through_the_frames(tmp_path):
    command = ("render", "peony", *SMALL, "--frames", 6, "-o")
    at = middle_draw(tmp_path, (*command, tmp_path / "gpu#.png"))
    frond(*command, tmp_path / "cpu#.png", "--backend", "cpu")
    said, counts = counted(tmp_path, *command, tmp_path / "a#.png", env=faulty("reset", at + 10))
    assert said == "frond: using the CPU: the GPU was reset\n" and counts["contexts"] == 1
    for number, backend in enumerate(["gpu"] * 3 + ["cpu"] * 3, 1):
        frame, wanted = (read_png(tmp_path / f"{name}{number}.png") for name in ("a", backend))
        assert np.array_equal(frame, wanted)


CLOSE = ("--set", "view.center=0,0", "--set", "view.width=1e-6")


@pytest.mark.parametrize(
    ("scene", "limit"),
    [
        (("halos", "--engine", "chaos"), "condensation only on the CPU"),
        (("sierpinski", "--engine", "chaos", *CLOSE), "so close a view only on the CPU"),
        (("sierpinski", "--set", "mode=escape", *CLOSE), "double precision"),
    ],
)
def test_what_only_the_cpu_draws_costs_no_context(scene, limit, tmp_path):
    command = ("render", *scene, *SMALL, "--frames", 3, "-o", tmp_path / "a.png")
    said, counts = counted(tmp_path, *command, env=LLVMPIPE)
    assert said.count("using the CPU") == 1 and limit in said and counts["contexts"] == 1
    assert limit in frond(*command, "--backend", "gpu", env=LLVMPIPE, status=1).stderr
