"""The command line's contract, and falling back to the CPU."""

import resource
import signal
import subprocess

import numpy as np
import pytest

from scenes import ifs
from support import frond, read_png, render


@pytest.mark.parametrize(
    "arguments",
    [
        "",
        "paint",
        "render",
        "render fern",
        "render fern spiral -o a.png",
        "render fern -o a.gif",
        "render fern -o a.png --raw",
        *(
            f"render fern -o a.png --{flag}"
            for flag in (
                "size 5",
                "size 0x5",
                "view 1,1,0,0",
                "backend tpu",
                "quality -1",
                "seed x",
                "depth 12",
                "wat",
            )
        ),
        "list",
        "convert fern",
    ],
)
def test_wrong_usage_is_status_2(arguments, tmp_path):
    result = frond(*arguments.split(), status=2, cwd=tmp_path)
    assert result.stderr and not result.stdout and not list(tmp_path.iterdir())


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ("frn", "no such file or preset"),
        ("fern --size 99999x2", "65536"),
        ("fern --quality 1e9", "quality"),
        ("fern --set condensation.source=input", "no picture"),
        ("fern --input old.png", "not a readable PNG"),
        ("fern --set maps.*.affine=1.1,0,0,1.1,1,0", "does not converge"),
        ("fern --set maps.*.affine=0,-1,1,0,1,0", "does not converge"),
        (
            "fern --set maps.*.color=0,1,1 --set maps.0.color=1,1,1 "
            "--set maps.0.affine=2,0,0,2,0,0",
            "in red",
        ),
    ],
)
def test_a_failure_is_status_1_and_keeps_the_old_file(arguments, cause, tmp_path):
    (tmp_path / "old.png").write_text("old")
    assert (
        cause in frond("render", *arguments.split(), "-o", "old.png", status=1, cwd=tmp_path).stderr
    )
    assert (tmp_path / "old.png").read_text() == "old"


def test_a_full_disk_keeps_the_old_file(tmp_path):
    def limit_files():
        signal.signal(signal.SIGXFSZ, signal.SIG_IGN)
        resource.setrlimit(resource.RLIMIT_FSIZE, (2000, 2000))

    (tmp_path / "old.png").write_text("old")
    for name in ("old.png", "new.png"):
        frond(
            "render",
            "fern",
            "--backend",
            "cpu",
            "-o",
            tmp_path / name,
            status=1,
            preexec_fn=limit_files,
        )
    assert [(p.name, p.read_text()) for p in tmp_path.iterdir()] == [("old.png", "old")]


def test_a_scene_can_come_from_standard_input(tmp_path):
    text = frond("convert", "fern", "-o", "-").stdout
    frond(
        "render", "-", "--size", "256x256", "--backend", "cpu", "-o", tmp_path / "a.png", input=text
    )
    assert np.array_equal(read_png(tmp_path / "a.png"), render("fern"))


def test_a_german_locale_changes_no_number(tmp_path):
    subprocess.run(
        ["localedef", "-i", "de_DE", "-f", "UTF-8", tmp_path / "de_DE.UTF-8"], check=True
    )
    german = {"LOCPATH": str(tmp_path), "LC_ALL": "de_DE.UTF-8"}
    assert (
        "0,5"
        in frond(
            "convert", "fern", "--set", "tone.gamma=-0.5", "-o", "-", env=german, status=1
        ).stderr
    )
    assert (
        frond("convert", "fern", "-o", "-", env=german).stdout
        == frond("convert", "fern", "-o", "-").stdout
    )
    flags = ("--quality", "2.5", "--set", "tone.gamma=1.5", "--raw")
    assert np.array_equal(
        render("fern", *flags, view=(0.5, 1, 2, 2.5), env=german),
        render("fern", *flags, view=(0.5, 1, 2, 2.5)),
    )


@pytest.mark.parametrize(
    ("env", "cause"),
    [
        ({"LIBGL_ALWAYS_SOFTWARE": "1", "MESA_GL_VERSION_OVERRIDE": "2.1"}, "3.3"),
        ({"__EGL_VENDOR_LIBRARY_FILENAMES": "/none"}, "no working OpenGL driver"),
        ({"broken": "libEGL.so.1"}, "libEGL"),
        ({"broken": "libGL.so.1 libOpenGL.so.0"}, "libGL"),
    ],
)
def test_without_a_gpu_the_cpu_draws_and_says_why(env, cause, tmp_path):
    for name in env.get("broken", "").split():
        (tmp_path / name).write_text("")
    env = {**env, "LD_LIBRARY_PATH": str(tmp_path)}
    command = ("render", "spiral-glow", "--size", "256x256", "-o", tmp_path / "a.png")

    assert cause in frond(*command, "--backend", "gpu", env=env, status=1).stderr
    assert not (tmp_path / "a.png").exists()
    (line,) = frond(*command, env=env).stderr.splitlines()
    assert "using the CPU" in line and cause in line
    assert np.array_equal(read_png(tmp_path / "a.png"), render("spiral-glow"))
    assert "gpu: none" in frond("info", env=env).stdout


def test_auto_passes_over_a_software_driver(tmp_path):
    env = {"LIBGL_ALWAYS_SOFTWARE": "1"}
    said = frond("render", "fern", "-v", "-o", tmp_path / "a.png", env=env).stderr
    assert "software" in said and "engine feedback, backend cpu" in said


@pytest.mark.parametrize("engine", ["auto", "feedback", "chaos"])
def test_an_unbounded_attractor(engine):
    scene = ifs((1.3, 0.4, -0.4, 1.3, 0, 0, 1), (0.3, 0, 0, 0.3, 1, 0, 1))
    assert (render(scene, "--engine", engine, size=99) > 30).mean() > 0.02


def test_chaos_hands_condensation_to_feedback(tmp_path):
    command = (
        "render",
        "spiral-glow",
        "--engine",
        "chaos",
        "--size",
        "256x256",
        "--backend",
        "cpu",
    )
    assert "using feedback" in frond(*command, "-o", tmp_path / "a.png").stderr
    assert np.array_equal(read_png(tmp_path / "a.png"), render("spiral-glow"))
