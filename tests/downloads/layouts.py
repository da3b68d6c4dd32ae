"""A user's home, with the real GIMP laid out in it as each kind of package lays it out. None has
its package's sandbox."""

import os
import platform
import re
import shutil
import subprocess
from pathlib import Path

from support import CHECKOUT

CONSOLE = Path(shutil.which("gimp-console")).resolve()
LIBRARIES = Path("/usr/lib/x86_64-linux-gnu")


def write_script(path, text):
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text("#!/bin/sh\n" + text)
    path.chmod(0o755)


class Home:
    """Its PATH has the system's programs, but no GIMP until one is added."""

    def __init__(self, folder):
        self.path, self.bin = folder / "Zoë's home", folder / "bin"
        self.path.mkdir()
        self.bin.mkdir()
        for program in Path("/usr/bin").iterdir():
            if not re.match("gimp|flatpak|snap", program.name):
                (self.bin / program.name).symlink_to(program)
        self.env = {"HOME": str(self.path), "PATH": str(self.bin), "LANG": "C.UTF-8"}
        self.env["FLATPAK_SYSTEM_DIR"] = str(folder / "no flatpaks")

    def run(self, *command, status=0, env=None, **options):
        """Returns all that it printed."""
        options.setdefault("input", "")
        result = subprocess.run(
            command,
            env={**self.env, **(env or {})},
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
            text=True,
            timeout=600,
            **options,
        )
        assert result.returncode == status, result.stdout
        return result.stdout

    def files_of_frond(self):
        return sorted(str(path.relative_to(self.path)) for path in self.path.rglob("*frond*"))

    def draws(self, *gimp):
        """Whether that GIMP draws with both the plug-in and the filter."""
        batch = ("-i", "--batch-interpreter", "python-fu-eval", "--quit", "-b", "-")
        script = (CHECKOUT / "tests" / "installed.py").read_text()
        return "Frond draws" in self.run(*gimp, *batch, input=script)

    def add_native(self):
        (self.bin / CONSOLE.name).symlink_to(CONSOLE)

    def add_flatpak(self, version="3.0", starts=True):
        app = self.path / ".local/share/flatpak/app/org.gimp.GIMP" / platform.machine()
        write_script(app / "stable/active/files/bin" / f"gimp-{version}", "")
        start = f"""[ "$1" = run ] && shift 2 || exit
            XDG_DATA_HOME=$HOME/.var/app/org.gimp.GIMP/data exec {CONSOLE} "$@"\n"""
        write_script(self.bin / "flatpak", start if starts else "exit 1\n")

    def add_snap(self):
        """Packages start the program that has windows, so this one does."""
        start = """[ "$1" = run ] || exec printf 'Name Version Rev\\ngimp 3.0.4 500\\n'
            shift 2
            mkdir -p "$HOME/snap/gimp/500" && ln -sfn 500 "$HOME/snap/gimp/current"
            HOME=$HOME/snap/gimp/500 exec xvfb-run -a /usr/bin/gimp "$@"\n"""
        write_script(self.bin / "snap", start)


def make_appdir(folder):
    """As GIMP's AppImage unpacks, with a loader and libraries that only its programs find."""
    own = folder / LIBRARIES.relative_to("/")
    for name in ("babl-0.1", "gegl-0.4", "gimp/3.0/plug-ins/script-fu"):
        shutil.copytree(LIBRARIES / name, own / name)
    for module in own.glob("gegl-0.4/*.so"):
        if not re.match("gegl-|transformops|npd|seamless|lcms", module.name):
            module.unlink()
    (folder / "usr/bin").mkdir()
    programs = [
        Path(shutil.copy(CONSOLE, folder / "usr/bin")),
        own / "gimp/3.0/plug-ins/script-fu/script-fu",
    ]
    listing = subprocess.check_output(["ldd", *programs, *own.glob("gegl-0.4/*.so")], text=True)
    for library in set(re.findall(r"=> (/\S+)", listing)):
        copy = shutil.copy(library, own)
        if subprocess.check_output(["patchelf", "--print-rpath", copy]).strip():
            subprocess.run(["patchelf", "--remove-rpath", copy], check=True)
    (folder / "lib64").mkdir()
    shutil.copy("/lib64/ld-linux-x86-64.so.2", folder / "lib64")
    for program in programs:
        path = "$ORIGIN/" + os.path.relpath(own, program.parent)
        subprocess.run(["patchelf", "--force-rpath", "--set-rpath", path, program], check=True)
        subprocess.run(
            ["patchelf", "--set-interpreter", "./lib64/ld-linux-x86-64.so.2", program], check=True
        )
    shutil.copytree(
        "/usr/share/gimp/3.0/scripts/scriptfu-init",
        folder / "usr/share/gimp/3.0/scripts/scriptfu-init",
    )
    shutil.copytree(LIBRARIES / "girepository-1.0", own / "girepository-1.0")
    write_script(
        folder / "AppRun",
        f"""export APPDIR="$(dirname "$(readlink -f "$0")")"
        own=$APPDIR{LIBRARIES}
        export BABL_PATH="$own/babl-0.1" GEGL_PATH="$own/gegl-0.4" GIMP3_PLUGINDIR="$own/gimp/3.0"
        export GI_TYPELIB_PATH="$own/girepository-1.0" GIMP3_DATADIR="$APPDIR/usr/share/gimp/3.0"
        cd "$APPDIR" && exec usr/bin/{CONSOLE.name} "$@"\n""",
    )
