"""frond.exe of the zip, under Wine, against the Linux build."""

import json
import os
import pty
import re
import select
import shutil
import signal
import subprocess
import time

import numpy as np
import pytest
import wine
from wine import frond, windows_path

import flames
import support
from support import LEVELS, read_png

pytestmark = pytest.mark.xdist_group("wine")

SMALL = ("--size", "96x96")
NAME = "fougère 蕨"
PRESETS = [
    name
    for name in support.frond("presets").stdout.split()
    if support.scene_of(name).get("condensation", {}).get("source") != "input"
]
EXAMPLES = flames.variations("--examples")
ENDLESS = ("render", "peony", "--backend", "cpu", "--quality", "1e6", "--threads", "1")


def assert_same_picture(scene, folder, *flags, env):
    """Where the CPU can fuse a multiplication with an addition, compilers choose different ones. In
    a map that magnifies such errors the points then part ways, as they would with another seed."""

    def draw(program, *more):
        program("render", scene, "-o", folder / "a.png", *flags, *more, env=env)
        return read_png(folder / "a.png")

    windows, linux = draw(frond), draw(support.frond)
    assert np.ptp(linux) > 50
    if abs(windows - linux).mean() > 0.02:
        assert env.get("FROND_CPU_LEVEL") in ("avx2", "avx512")
        noise = max(flames.distance(draw(support.frond, "--seed", s), linux) for s in (1, 2, 3))
        assert flames.distance(windows, linux) < 1.5 * noise


@pytest.mark.parametrize("preset", PRESETS)
@pytest.mark.sweep(every=8)
def test_each_cpu_level_draws_what_linux_draws(preset, tmp_path):
    for level in LEVELS:
        env = {"FROND_CPU_LEVEL": level}
        assert_same_picture(preset, tmp_path, *SMALL, "--backend", "cpu", env=env)


@pytest.mark.parametrize("name", EXAMPLES)
@pytest.mark.sweep(every=12)
def test_each_variation(name, write, tmp_path):
    parameters = {f"{name}_{key}": value for key, value in EXAMPLES[name].items()}
    text = flames.flame(
        flames.xform(**{"linear": 0.3, name: 0.5}, **parameters) + flames.TAIL, quality=20
    )
    for level in LEVELS:
        env = {"FROND_CPU_LEVEL": level}
        assert_same_picture(write(text), tmp_path, "--backend", "cpu", env=env)


def test_no_other_thread_does_what_wine_cannot_interrupt(tmp_path):
    """Which is to load the display driver, or to end, as the program exits."""
    flags = ("--size", "400x400", "--backend", "cpu", "--threads", 8, "-o", tmp_path / "a.png")
    log = frond("render", "peony", *flags, env={"WINEDEBUG": "-all,+loaddll,+thread"}).stderr

    def threads_of(event):
        return set(re.findall(rb"(?m)^(\w+):trace:.*" + event, log))

    (main,) = threads_of(rb"frond-cli\.dll")
    assert threads_of(rb"winex11\.drv") == threads_of(rb"RtlProcessFlsData") == {main}


@pytest.mark.parametrize("flags", [(), ("--flame",), ("--mutate", "peony")])
def test_a_seed_means_the_same(flags):
    for seed in range(3):
        command = ("random", "--seed", seed, *flags)
        assert frond(*command).stdout.decode() == support.frond(*command).stdout


@pytest.mark.parametrize(
    ("scene", "engine"),
    [
        ("fern", "feedback"),
        ("spiral-glow", "auto"),
        ("swirled-sierpinski", "mesh"),
        ("peony", "chaos"),
    ],
)
def test_wgl_draws_what_egl_draws(scene, engine, tmp_path):
    flags = (*SMALL, "--backend", "gpu", "--engine", engine, "--quality", 20)
    assert_same_picture(scene, tmp_path, *flags, env={"MESA_GL_VERSION_OVERRIDE": "3.3"})


@pytest.mark.parametrize(
    ("env", "cause"),
    [
        ({"MESA_GL_VERSION_OVERRIDE": "2.1"}, "3.3"),
        ({"WINEDLLOVERRIDES": "opengl32="}, "opengl32.dll"),
        ({"DISPLAY": ""}, "WGL has no working"),
    ],
)
def test_without_a_gpu_the_cpu_draws_and_says_why(env, cause, tmp_path):
    command = ("render", "spiral-glow", "--size", "256x256", "-o", tmp_path / "a.png")
    assert cause in frond(*command, "--backend", "gpu", env=env, status=1).stderr.decode()
    assert not (tmp_path / "a.png").exists()
    said = frond(*command, env=env).stderr.decode()
    assert "using the CPU" in said and cause in said
    assert abs(read_png(tmp_path / "a.png") - support.render("spiral-glow")).max() <= 1


def test_info():
    info = dict(line.split(": ", 1) for line in frond("info").stdout.decode().splitlines())
    assert "Windows" in info["system"] and "Wine" in info["system"] and "llvmpipe" in info["gpu"]
    assert info["presets"] == windows_path(wine.LOCAL / "frond" / "presets")
    assert info["cpu levels"].split() == LEVELS


def test_names_with_accents_chinese_and_backslashes(tmp_path):
    folder = tmp_path / f"{NAME} #1"
    folder.mkdir()
    scene = rf"{windows_path(folder)}\{NAME}.frond"
    frond("convert", "fern", "--set", f"name={NAME}", "-o", scene)
    assert json.loads((folder / f"{NAME}.frond").read_bytes())["name"] == NAME
    assert frond("list", scene).stdout == f"{NAME}\n".encode()
    frames = rf".\{folder.name}\图.png"
    frond("render", scene, "--entry", NAME, *SMALL, "--frames", 2, "-o", frames, cwd=tmp_path)
    assert {path.name for path in folder.iterdir()} == {
        f"{NAME}.frond",
        "图-0001.png",
        "图-0002.png",
    }
    assert "没有" in frond("list", "没有.ifs", status=1).stderr.decode()


def test_standard_input_and_output_are_bytes(tmp_path):
    """A PNG begins with the bytes that text mode would change or stop at."""
    support.frond("render", "dragon", *SMALL, "-o", tmp_path / "a.png")
    wanted = support.frond("convert", "dragon", "-o", "-").stdout.encode()
    assert (
        frond("convert", "-", "-o", "-", input=(tmp_path / "a.png").read_bytes()).stdout == wanted
    )
    with open(tmp_path / "a.png", "rb") as file:
        assert frond("convert", "-", "-o", "-", stdin=file).stdout == wanted
    # As PowerShell's > writes it.
    assert frond("convert", "-", "-o", "-", input=wanted.decode().encode("utf-16")).stdout == wanted
    assert b"stdin: it is empty" in frond("list", "-", input=b"", status=1).stderr


class Console:
    """frond.exe in a terminal, for which Wine gives it a console."""

    def __init__(self, *arguments):
        self.terminal, other_end = pty.openpty()
        self.process = subprocess.Popen(
            ["setsid", "--ctty", "sh", "-c", 'stty cols 100 rows 30; exec "$@"', "-", wine.WINE]
            + [wine.FROND, *arguments],
            stdin=other_end,
            stdout=other_end,
            stderr=other_end,
            env=wine.environment(),
        )
        self.shown = b""

    def wait_until(self, condition):
        deadline = time.monotonic() + 60
        while not condition():
            if time.monotonic() > deadline:
                self.process.send_signal(signal.SIGKILL)
                raise TimeoutError(self.shown)
            if select.select([self.terminal], [], [], 0.05)[0]:
                self.shown += os.read(self.terminal, 4096)


def test_a_console_shows_any_letter(write):
    console = Console("list", write(json.dumps({**support.scene_of("fern"), "name": "è蕨"})))
    console.wait_until(lambda: "è蕨".encode() in console.shown)
    assert console.process.wait(60) == 0


def test_ctrl_c_keeps_the_old_file(tmp_path):
    (tmp_path / "a.png").write_text("old")
    console = Console(*ENDLESS, "-o", tmp_path / "a.png")
    console.wait_until(lambda: list(tmp_path.glob("*.part")))
    os.write(console.terminal, b"\x03")
    console.wait_until(lambda: console.process.poll() is not None)
    # The low byte of STATUS_CONTROL_C_EXIT.
    assert console.process.returncode == 0x3A
    assert [path.read_text() for path in tmp_path.iterdir()] == ["old"]


def test_saving_replaces_a_file_whole_or_not_at_all(tmp_path):
    path = tmp_path / "a.png"
    path.write_text("old")
    os.link(path, tmp_path / "twin")
    frond("render", "fern", "--set", "coloring=picture", "-o", windows_path(path), status=1)
    assert path.read_text() == "old"
    frond("render", "fern", *SMALL, "-o", windows_path(path))
    assert read_png(path).shape[:2] == (96, 96) and (tmp_path / "twin").read_text() == "old"
    assert sorted(os.listdir(tmp_path)) == ["a.png", "twin"]


def test_translations_from_a_folder_with_any_name(tmp_path):
    shutil.copytree(wine.FROND.parents[1] / "locale", tmp_path / NAME)
    env = {"FROND_LOCALE_FOLDER": windows_path(tmp_path / NAME), "LANGUAGE": "de"}
    # Wine itself must keep a locale that this system has.
    command = ("/c", "set LC_ALL=de_DE& frond.exe render fern")
    assert b"fehlt" in wine.run("cmd", *command, env=env, status=2, cwd=wine.FROND.parent).stderr


def test_without_gimp_it_says_what_it_needs():
    assert b"gimp.org" in frond("info", env=wine.NO_DLLS, status=1).stderr
