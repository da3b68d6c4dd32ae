"""install.exe under Wine. GIMP is only a folder with its DLLs here; test_windows_gimp.py has it."""

import os
import shutil
import subprocess

import pytest
import wine
from wine import INSTALLED, LOCAL, NO_DLLS, ROAMING, export_key, run

pytestmark = pytest.mark.xdist_group("wine")

ENVIRONMENT = r"HKCU\Environment"
APP = rf"HKCU\{wine.UNINSTALL_KEY}\Frond"


@pytest.fixture
def add_gimp(tmp_path):
    keys = []

    def add(version, root):
        folder = tmp_path / f"GIMP {version} é"
        shutil.copytree(os.environ["FROND_WINDOWS_RUNTIME"], folder, copy_function=os.symlink)
        (folder / "bin" / f"gimp-{version}.exe").touch()
        keys.append(wine.register_gimp(folder, root))

    yield add
    for key in keys:
        run("reg", "delete", key, "/f")
    for folder in (ROAMING / "GIMP", LOCAL / "frond", LOCAL / "gegl-0.4"):
        shutil.rmtree(folder, ignore_errors=True)


def install(download, *flags, status=0):
    return run(
        download / "install.exe", "/quiet", *flags, env=NO_DLLS, status=status
    ).stdout.decode()


def test_it_installs_for_each_gimp_and_leaves_no_trace(add_gimp, windows_download):
    add_gimp("3.0", "HKLM")
    add_gimp("3.2", "HKCU")
    wine.set_value(ENVIRONMENT, "Path", r"%USERPROFILE%\bin;C:\工具;", "REG_EXPAND_SZ")
    before = export_key(ENVIRONMENT)
    install(windows_download)
    once = export_key(ENVIRONMENT)
    said = install(windows_download)
    assert "GIMP 3.0" in said and "GIMP 3.2" in said and before != once == export_key(ENVIRONMENT)
    for part, place in {
        "plug-ins/frond/frond.exe": ROAMING / "GIMP/3.0/plug-ins/frond/frond.exe",
        "./plug-ins/frond/frond.exe": ROAMING / "GIMP/3.2/plug-ins/frond/frond.exe",
        "gegl/frond.dll": LOCAL / "gegl-0.4/plug-ins/frond.dll",
        "locale/de/LC_MESSAGES/frond.mo": LOCAL / "frond/locale/de/LC_MESSAGES/frond.mo",
    }.items():
        assert (windows_download / part).read_bytes() == place.read_bytes()
    assert "uninstall.exe" in export_key(APP)

    shutil.rmtree(windows_download)
    assert b"fern" in run(INSTALLED / "frond.exe", "presets", env=NO_DLLS).stdout
    run(INSTALLED / "uninstall.exe", "/quiet", env=NO_DLLS)
    assert wine.files_of_frond() == [] and export_key(APP) is None
    assert export_key(ENVIRONMENT) == before


def test_presets_outlast_it(add_gimp, windows_download):
    add_gimp("3.0", "HKCU")
    install(windows_download)
    (LOCAL / "frond/presets").mkdir()
    (LOCAL / "frond/presets/mine.frond").write_text("{}")
    manual = LOCAL / "Microsoft/Windows/INetCache/frond/manual.html"
    manual.parent.mkdir(parents=True, exist_ok=True)
    manual.touch()
    assert "presets stay" in install(windows_download, "/uninstall")
    assert wine.files_of_frond() == [LOCAL / "frond", LOCAL / "frond/presets/mine.frond"]


def test_it_changes_nothing_while_frond_runs(add_gimp, windows_download):
    add_gimp("3.0", "HKCU")
    install(windows_download)
    files = wine.files_of_frond()
    command = [wine.WINE, INSTALLED / "frond.exe", "list", "-"]
    with subprocess.Popen(command, env=wine.environment(), stdin=subprocess.PIPE) as running:
        # This is more than a pipe holds, so it has started once it is written.
        running.stdin.write(b" " * (1 << 20))
        assert "Close GIMP" in install(windows_download, "/uninstall", status=1)
    assert wine.files_of_frond() == files
    install(windows_download, "/uninstall")


def test_without_gimp_it_says_where_to_get_one(windows_download):
    assert "gimp.org" in install(windows_download, status=1) and wine.files_of_frond() == []


def test_started_inside_the_zip_it_says_to_extract(windows_download):
    shutil.rmtree(windows_download / "plug-ins")
    assert "Extract All" in install(windows_download, status=1)
