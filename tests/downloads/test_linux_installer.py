"""install.sh of the tar.gz, and tools/install, against the real GIMP."""

import shutil

import pytest
from layouts import CONSOLE, Home, make_appdir, write_script

from support import BUILD, CHECKOUT

PLUG_IN = ".config/GIMP/{}/plug-ins/frond/frond"
FILTER = "gegl-0.4/plug-ins/frond.so"
FLATPAK = ".var/app/org.gimp.GIMP/data"


@pytest.fixture
def home(tmp_path):
    return Home(tmp_path)


def uninstall(home):
    home.run(home.path / ".local/share/frond/setup/uninstall.sh")
    assert home.files_of_frond() == []


@pytest.mark.parametrize(
    ("kind", "start", "plug_in", "data"),
    [
        ("native", [CONSOLE], PLUG_IN, ".local/share"),
        ("flatpak", ["flatpak", "run", "org.gimp.GIMP"], PLUG_IN, FLATPAK),
        (
            "snap",
            ["snap", "run", "gimp"],
            f"snap/gimp/current/{PLUG_IN}",
            "snap/gimp/current/.local/share",
        ),
    ],
    ids=["native", "flatpak", "snap"],
)
def test_one_step_and_gimp_draws(kind, start, plug_in, data, home, linux_download):
    getattr(home, f"add_{kind}")()
    said = home.run(linux_download / "install.sh")
    assert said.count("  confirmed") == 3 and kind in said.lower()
    for name in (plug_in.format("3.0"), f"{data}/{FILTER}", f"{data}/frond/locale/fr"):
        assert (home.path / name).exists()
    # GIMP was left to set up its own folder.
    assert (home.path / plug_in.format("3.0")).parents[2].joinpath("brushes").is_dir()
    shutil.rmtree(linux_download)
    assert home.draws(*start)
    uninstall(home)


def test_in_an_appimage_it_runs_on_the_bundles_libraries(home, linux_download, tmp_path):
    make_appdir(tmp_path / "mount")
    image = home.path / "My Apps" / "GIMP-3.0.4-x86_64.AppImage"
    write_script(image, f'exec "{tmp_path}/mount/AppRun" "$@"\n')
    env = {"LD_DEBUG": "libs", "LD_DEBUG_OUTPUT": str(tmp_path / "loader")}
    said = home.run(linux_download / "install.sh", env=env)
    assert "has drawn the fern" in said and "live filter:  cannot be had" in said
    assert not list(home.path.rglob("frond.so"))
    logs = [path.read_text() for path in tmp_path.glob("loader.*")]
    ours = [log for log in logs if "plug-ins/frond/bin/frond" in log]
    assert ours and all(
        f"init: {tmp_path}/mount/usr/lib/x86_64-linux-gnu/libgimp-3" in log for log in ours
    )
    uninstall(home)


def test_gimps_that_cannot_be_started_are_not_confirmed(home, linux_download, tmp_path):
    home.add_flatpak("3.2", starts=False)
    (tmp_path / "GIMP-3.0.8-x86_64.AppImage").touch()
    for version in ("3.0", "3.2", "3.4"):
        (home.path / ".config/GIMP" / version).mkdir(parents=True)
    (home.path / ".local/share/frond/presets").mkdir(parents=True)
    (home.path / ".cache").mkdir(exist_ok=True)
    before = sorted(home.path.rglob("*"))

    for _ in range(2):
        said = home.run(linux_download / "install.sh", tmp_path / "GIMP-3.0.8-x86_64.AppImage")
    assert "GIMP 3.2, Flatpak" in said and "GIMP 3.0, AppImage" in said
    assert said.count("has settings in") == said.count("GIMP 3.4 has settings in") == 1
    assert said.count("not confirmed") == 3 and "has drawn" not in said
    for name in (PLUG_IN.format("3.0"), PLUG_IN.format("3.2"), f"{FLATPAK}/{FILTER}"):
        assert (home.path / name).is_file()
    (home.path / ".cache/frond").mkdir(parents=True, exist_ok=True)
    (home.path / ".cache/frond/manual.html").touch()
    assert "presets stay" in home.run(linux_download / "install.sh", "--uninstall")
    assert sorted(home.path.rglob("*")) == before


def test_it_does_not_stop_gimp_from_taking_over_old_settings(home, linux_download):
    home.add_flatpak("3.2", starts=False)
    (home.path / ".config/GIMP/3.0").mkdir(parents=True)
    assert "start this GIMP once" in home.run(linux_download / "install.sh", status=1)
    assert not (home.path / ".config/GIMP/3.2").exists()


def test_a_gimp_that_does_not_load_it_is_a_failure(home, linux_download):
    home.add_native()
    (home.path / ".config/GIMP/3.0").mkdir(parents=True)
    (home.path / ".config/GIMP/3.0/gimprc").write_text(
        '(plug-in-path "${gimp_plug_in_dir}/plug-ins")'
    )
    said = home.run(linux_download / "install.sh", status=1)
    assert "cannot draw with it" in said and "Start GIMP anew" not in said


@pytest.mark.parametrize(
    "script", ["install.sh", CHECKOUT / "tools" / "install"], ids=["download", "checkout"]
)
def test_without_gimp_3_it_says_where_to_get_one(script, home, linux_download):
    """The folders that a GIMP leaves behind are no GIMP."""
    write_script(home.bin / "gimp", "echo GNU Image Manipulation Program version 2.10.36\n")
    write_script(home.bin / "flatpak", "exit 1\n")
    for name in (".config/GIMP/3.0", FLATPAK):
        (home.path / name).mkdir(parents=True)
    said = home.run(linux_download / script, status=1)
    assert "only GIMP 2.10" in said and "gimp.org" in said and home.files_of_frond() == []


def test_a_damaged_download_is_refused(home, linux_download):
    home.add_native()
    (linux_download / "gegl" / "frond.so").write_text("")
    said = home.run(linux_download / "install.sh", status=1)
    assert "gegl/frond.so" in said and "damaged" in said and home.files_of_frond() == []


def test_tools_install_replaces_the_first_release_in_the_users_gimp(home):
    home.add_flatpak()
    write_script(home.path / PLUG_IN.format("3.0"), "exit 1\n")
    said = home.run(CHECKOUT / "tools" / "install", env={"FROND_BUILD": str(BUILD)})
    assert "Flatpak" in said and said.count("  confirmed") == 3
    home.run(CHECKOUT / "tools" / "install", "--uninstall")
    assert home.files_of_frond() == []


@pytest.mark.parametrize("answer", ["", "n\n"])
def test_tools_install_asks_before_it_installs_a_package(answer, home, tmp_path):
    home.add_flatpak(starts=False)
    (home.bin / "meson").unlink()
    env = {"FROND_ROOT": str(tmp_path / "root")}
    said = home.run(CHECKOUT / "tools" / "install", env=env, input=answer, status=1)
    assert "Go on?" in said and not list(tmp_path.glob("root*")) and home.files_of_frond() == []
