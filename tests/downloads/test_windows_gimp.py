"""The zip, installed into a GIMP cross-built for Windows. Screenshots go to _build/screenshots."""

import contextlib
import json
import os
import shutil
import subprocess
import time
from pathlib import Path

import numpy as np
import pytest
import wine
from wine import LOCAL, NO_DLLS, ROAMING, run, windows_path

from support import CHECKOUT, read_png, render

pytestmark = pytest.mark.xdist_group("wine")

GIMP, SDK = Path(os.environ["FROND_WINDOWS_GIMP"]), Path(os.environ["FROND_WINDOWS_SDK"])
SETTINGS = ROAMING / "GIMP" / "3.0"
BATCH = ("--no-fonts", "--console-messages", "--batch-interpreter", "drive-gimp")

# Wine has neither a screen reader's interface nor the keyboard layouts that GTK reads, so the
# editor is worked with the pointer. These are pixels from its window's edges; negative from the far
# ones.
GALLERY, RANDOM, RESTORE, ABOUT, OK = (70, 85), (242, 85), (-180, 88), (171, -58), (-172, -58)
CLOSE_ABOUT = (-80, -58)


@pytest.fixture
def installed(windows_download):
    key = wine.register_gimp(GIMP)
    said = run(windows_download / "install.exe", "/quiet", env=NO_DLLS).stdout.decode()
    assert "GIMP 3.0" in said and (SETTINGS / "brushes").is_dir()
    shutil.rmtree(windows_download)

    (SETTINGS / "gimprc").write_text('(config-version "3.0.4")\n(show-welcome-dialog no)\n')
    driver = SETTINGS / "plug-ins" / "drive-gimp" / "drive-gimp.exe"
    driver.parent.mkdir()
    libraries = [
        f"-l{name}"
        for name in ("gimp-3.0", "gimpbase-3.0", "gegl-0.4", "babl-0.1", "gobject-2.0", "glib-2.0")
    ]
    compiler = [
        "clang",
        "--target=x86_64-w64-mingw32ucrt",
        "-fuse-ld=lld",
        "-mwindows",
        "-isystem",
        SDK / "include",
    ]
    source = Path(__file__).with_name("drive-gimp.c")
    subprocess.run([*compiler, source, "-o", driver, "-L", SDK / "lib", *libraries], check=True)
    yield
    run(wine.INSTALLED / "uninstall.exe", "/quiet", env=NO_DLLS)
    run("reg", "delete", key, "/f")
    assert wine.files_of_frond() == []
    shutil.rmtree(ROAMING / "GIMP")


def difference(path, scene):
    return abs(read_png(path) - render(scene)).mean()


def test_the_plug_in_and_the_filter_draw_the_fern(installed, tmp_path):
    cases = {
        "current-layer cpu": "pixels; feedback, cpu",
        "current-layer gpu": "pixels; feedback, gpu (llvmpipe",
        "filter cpu": "a filter",
    }
    commands = [f"--batch={case} {windows_path(tmp_path / case)}.ppm" for case in cases]
    run(GIMP / "bin" / "gimp-console-3.0.exe", "--quit", *BATCH, *commands, env=NO_DLLS)
    for case, remark in cases.items():
        path = tmp_path / f"{case}.ppm"
        assert remark.encode() in path.read_bytes().split(b"\n")[1]
        assert difference(path, "fern") < 0.3


def wait_for(condition):
    deadline = time.monotonic() + 45
    while not (result := condition()):
        assert time.monotonic() < deadline
        time.sleep(0.3)
    return result


def xdotool(*words):
    return subprocess.run(["xdotool", *map(str, words)], capture_output=True, text=True).stdout


def find_window(title):
    return xdotool("search", "--onlyvisible", "--name", title).strip()


def click(window, point):
    size = map(int, xdotool("getwindowgeometry", window).split()[-1].split("x"))
    x, y = (value % length for value, length in zip(point, size))
    xdotool("mousemove", "--window", window, x, y, "sleep", 0.3, "click", 1, "sleep", 0.3)


def look(name):
    """Waits until the screen is still."""
    path = CHECKOUT / "_build" / "screenshots" / f"windows-{name}.png"
    path.parent.mkdir(exist_ok=True)
    shots = [None]

    def is_still():
        time.sleep(1.5)
        subprocess.run(["import", "-depth", "8", "-window", "root", f"png24:{path}"], check=True)
        shots.append(read_png(path))
        return np.array_equal(*shots[-2:])

    wait_for(is_still)
    return shots[-1]


@contextlib.contextmanager
def running(*command):
    with open(CHECKOUT / "_build" / "windows-gimp.log", "a") as log:
        process = subprocess.Popen(command, env=wine.environment(NO_DLLS), stdout=log, stderr=log)
    try:
        yield
    finally:
        process.kill()
        process.wait()


@contextlib.contextmanager
def editor(output):
    command = f"--batch=editor - {windows_path(output)}"
    with (
        running("openbox"),
        running(wine.WINE, GIMP / "bin" / "gimp-3.0.exe", "--no-splash", *BATCH, command),
    ):
        try:
            yield wait_for(lambda: find_window("^Frond IFS"))
        finally:
            for program in ("frond.exe", "drive-gimp.exe", "gimp-3.0.exe"):
                run("taskkill", "/f", "/im", program, status=None)


def test_the_editor_draws_and_outlives_a_crash(installed, tmp_path):
    folder, output = LOCAL / "frond" / "recovery", tmp_path / "editor.ppm"
    with editor(output) as window:
        red, green, blue = look("editor").transpose(2, 0, 1)
        assert ((green > 1.5 * red + 30) & (green > 1.5 * blue + 30)).sum() > 50000
        assert not find_window(r"\.exe$"), "a console window has opened"
        click(window, ABOUT)
        about = wait_for(lambda: find_window("^About Frond"))
        look("about")
        click(about, CLOSE_ABOUT)
        wait_for(lambda: not find_window("^About Frond"))
        click(window, GALLERY)
        look("gallery")
        click(window, RANDOM)
        kept = wait_for(lambda: next(folder.glob("*.frond"), None))
        scene = json.loads(kept.read_bytes())

    with editor(output) as window:
        look("recovery")
        click(window, RESTORE)
        wait_for(lambda: not kept.exists())
        look("restored")
        click(window, OK)
        wait_for(output.exists)
        look("drawn")
    assert difference(output, scene) < 0.3 < difference(output, "fern")
    # Nothing is left in it.
    folder.rmdir()
