"""What the downloads hold, and the check on what they import."""

import json
import subprocess
import sys

import pytest

from support import CHECKOUT

DIST = CHECKOUT / "dist"


def find_faults(folder):
    command = [sys.executable, CHECKOUT / "packaging" / "check_imports.py", folder]
    result = subprocess.run(command, capture_output=True, text=True)
    assert bool(result.returncode) == bool(result.stderr)
    return result.stderr


def test_they_are_small_and_have_checksums():
    checked = subprocess.check_output(["sha256sum", "-c", "SHA256SUMS"], cwd=DIST, text=True)
    sizes = [(DIST / line.split(":")[0]).stat().st_size for line in checked.splitlines()]
    assert len(sizes) == 2 and max(sizes) < 10e6


@pytest.mark.parametrize(
    ("system", "licences"),
    [("linux", "Frond"), ("windows", "Frond libepoxy libpng mingw-w64 zlib")],
)
def test_they_are_whole(system, licences, request):
    folder = request.getfixturevalue(f"{system}_download")
    subprocess.run(["sha256sum", "--quiet", "-c", "SHA256SUMS"], cwd=folder, check=True)
    assert sorted(path.stem for path in folder.glob("licences/*")) == licences.split()
    assert len(list(folder.glob("locale/*/*/frond.mo"))) == len(list(CHECKOUT.glob("po/*.po")))
    files = [path for path in folder.rglob("*") if path.is_file()]
    assert not [path for path in files if bytes(CHECKOUT) in path.read_bytes()]
    assert find_faults(folder) == ""


def test_the_flatpak_manifest_installs_only_what_gimp_merges(tmp_path):
    """flatpak-builder needs Flathub, so this only configures the build as that would."""
    manifest = json.loads(next(CHECKOUT.glob("data/flatpak/*.json")).read_text())
    prefix, (module,) = manifest["build-options"]["prefix"], manifest["modules"]
    setup = ["meson", "setup", "--prefix", prefix, *module["config-opts"], tmp_path, CHECKOUT]
    subprocess.run(setup, check=True, capture_output=True)
    targets = json.loads((tmp_path / "meson-info" / "intro-installed.json").read_text()).values()
    programs = sorted(path for path in targets if not path.startswith(f"{prefix}/share/"))
    assert programs == [f"{prefix}/bin/frond", f"{prefix}/plug-ins/frond/frond"]
    assert prefix == "/app/extensions/" + manifest["id"].removeprefix("org.gimp.GIMP.Plugin.")


def test_the_check_notices_a_newer_linux(tmp_path):
    source = """double fmod (double, double); int g_sort_array (void);
        double f (double x) { return fmod (x, x + 2) + g_sort_array (); }"""
    command = ["gcc", "-shared", "-xc", "-", "-o", tmp_path / "a.so", "-lm", "-lglib-2.0"]
    subprocess.run(command, input=source, text=True, check=True)
    faults = find_faults(tmp_path)
    assert "glibc 2.38" in faults and "g_sort_array" in faults


def test_the_check_notices_another_dll_and_a_console_window(tmp_path):
    source = "int timeGetTime (void); int main (void) { return timeGetTime (); }"
    command = ["x86_64-w64-mingw32ucrt-gcc", "-xc", "-", "-o", tmp_path / "a.exe", "-lwinmm"]
    subprocess.run(command, input=source, text=True, check=True)
    faults = find_faults(tmp_path)
    assert "WINMM.dll" in faults and "subsystem" in faults
