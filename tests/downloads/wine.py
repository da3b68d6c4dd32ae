"""Running Windows programs, in the Wine that tools/test-downloads has started."""

import os
import subprocess
from pathlib import Path

WINE = os.environ["WINE"]
FROND = Path(os.environ["FROND_WINDOWS_DOWNLOAD"], "bin", "frond.exe")
DRIVE = Path(os.environ["WINEPREFIX"], "drive_c")
PROFILE = DRIVE / "users" / os.environ["USER"]
ROAMING, LOCAL = PROFILE / "AppData" / "Roaming", PROFILE / "AppData" / "Local"
INSTALLED = LOCAL / "Programs" / "Frond"
UNINSTALL_KEY = r"Software\Microsoft\Windows\CurrentVersion\Uninstall"

# Only what is installed may lead to GIMP's DLLs.
NO_DLLS = {"WINEPATH": ""}


def environment(env=None):
    ours = {name: value for name, value in os.environ.items() if name != "XDG_DATA_HOME"}
    return {**ours, **(env or {})}


def run(program, *arguments, env=None, status=0, **options):
    if "input" not in options:
        options.setdefault("stdin", subprocess.DEVNULL)
    command = [WINE, program, *map(str, arguments)]
    result = subprocess.run(
        command, env=environment(env), capture_output=True, timeout=90, **options
    )
    assert status in (None, result.returncode), (result.stdout + result.stderr).decode(
        errors="replace"
    )
    return result


def frond(*arguments, **options):
    return run(FROND, *arguments, **options)


def windows_path(path):
    path = Path(path)
    drive, rest = ("C:/", path.relative_to(DRIVE)) if path.is_relative_to(DRIVE) else ("Z:", path)
    return f"{drive}{rest}".replace("/", "\\")


def set_value(key, name, value, kind="REG_SZ"):
    run("reg", "add", key, "/v", name, "/t", kind, "/d", value, "/f")


def export_key(key):
    """The key and all below it as text, or None."""
    path = DRIVE / "exported.reg"
    if run("reg", "export", key, windows_path(path), "/y", status=None).returncode != 0:
        return None
    text = path.read_text("utf-16")
    path.unlink()
    return text


def register_gimp(folder, root="HKCU"):
    """As GIMP's installer does. Returns the key."""
    key = rf"{root}\{UNINSTALL_KEY}\GIMP-3_is1"
    set_value(key, "InstallLocation", windows_path(folder) + "\\")
    return key


def files_of_frond():
    """Without the last values, which GIMP keeps, and what Windows tidies up."""
    named = (path for path in PROFILE.rglob("*") if "frond" in path.name.lower())
    return sorted(path for path in named if path.suffix != ".last" and "Temp" not in path.parts)
