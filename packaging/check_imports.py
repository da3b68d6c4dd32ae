"""check_imports.py FOLDER

Fails if a program of the download laid out in FOLDER needs more than its users are known to have.
"""

import re
import subprocess
import sys
from collections.abc import Iterator
from fnmatch import fnmatch
from pathlib import Path

Version = tuple[int, ...]

OLDEST_GLIBC = (2, 35)

# The libraries that Frond may link on Linux, each with the oldest version that it must run on:
# Ubuntu 22.04's, and the first GIMP 3's.
OLDEST: dict[str, Version] = {
    "libglib-2.0": (2, 72),
    "libgobject-2.0": (2, 72),
    "libgio-2.0": (2, 72),
    "libgmodule-2.0": (2, 72),
    "libjson-glib-1.0": (1, 6, 6),
    "libz": (1, 2, 11),
    "libepoxy": (1, 5, 10),
    "libgtk-3": (3, 24, 33),
    "libgdk-3": (3, 24, 33),
    "libatk-1.0": (2, 36),
    "libgdk_pixbuf-2.0": (2, 42, 8),
    "libcairo": (1, 16),
    "libcairo-gobject": (1, 16),
    "libpango-1.0": (1, 50, 6),
    "libpangocairo-1.0": (1, 50, 6),
    "libbabl-0.1": (0, 1, 112),
    "libgegl-0.4": (0, 4, 56),
    **{
        f"libgimp{part}-3.0": (3, 0, 0) for part in ("", "base", "color", "config", "ui", "widgets")
    },
}
# Debian's record tells nothing of these: it dates every symbol of libpng to one recent version.
# .ci/run starts the command line on Debian 12's.
UNDATED = {"libc", "libm", "ld-linux-x86-64", "libpng16"}

# These have no GLib to rely on.
SELF_SUFFICIENT = {"install.exe", "bin/frond.exe"}
# Any other would open a console window.
CONSOLE_PROGRAMS = {"bin/frond.exe"}


def run(*command: str | Path) -> str:
    return subprocess.run(command, check=True, capture_output=True, text=True).stdout


def parse_version(text: str) -> Version:
    """The upstream part of a Debian version, such as 1:2.72.0~rc1-3."""
    return tuple(map(int, re.findall(r"\d+", re.split(r"[-~+]", text.split(":")[-1])[0])))


def read_ages() -> dict[str, tuple[str, Version]]:
    """Debian's record of the library that has each symbol, and of the version that brought it."""
    ages = {}
    for path in Path("/var/lib/dpkg/info").glob("lib*.symbols"):
        library = ""
        for line in path.read_text().splitlines():
            if line.startswith("lib"):
                library = line.split(".so")[0]
            elif line.startswith(" ") and library in OLDEST:
                symbol, version = line.split()[:2]
                ages[symbol.split("@")[0]] = (library, parse_version(version))
    if "g_free" not in ages:
        sys.exit("check_imports.py: Debian's list of GLib's symbols is missing")
    return ages


def find_too_new(symbols: list[str], ages: dict[str, tuple[str, Version]]) -> Iterator[str]:
    for symbol in symbols:
        if symbol in ages:
            library, version = ages[symbol]
            if version[: len(OLDEST[library])] > OLDEST[library]:
                yield f"{symbol} is new in {library} {'.'.join(map(str, version))}"


def check_elf(path: Path, ages: dict[str, tuple[str, Version]]) -> Iterator[str]:
    headers = run("objdump", "--private-headers", path)
    for library in re.findall(r"NEEDED +(\S+?)\.so", headers):
        if library not in OLDEST and library not in UNDATED:
            yield f"it needs {library}"
    if re.search(r"R(UN)?PATH", headers):
        yield "it has a search path of its own"
    for version in re.findall(r"GLIBC_(\S+)", headers):
        if not version[0].isdigit() or parse_version(version) > OLDEST_GLIBC:
            yield f"it needs glibc {version}"
    symbols = run("nm", "--dynamic", "--undefined-only", path)
    yield from find_too_new(re.findall(r" U (\w+)", symbols), ages)


def check_pe(path: Path, name: str, ages: dict[str, tuple[str, Version]]) -> Iterator[str]:
    listed = (Path(__file__).parent / "windows" / "imports.txt").read_text()
    allowed = re.findall(r"^\S+\.dll$", listed, re.MULTILINE)
    report = run("llvm-readobj", "--file-headers", "--coff-imports", path)
    if any(fnmatch(path.name, pattern) for pattern in allowed):
        yield "it is one of GIMP's own DLLs"
    for dll in re.findall(r"Name: (\S+)", report):
        is_allowed = any(fnmatch(dll.lower(), pattern) for pattern in allowed)
        if not is_allowed or (name in SELF_SUFFICIENT and dll.startswith("lib")):
            yield f"it imports {dll}"
    if path.suffix == ".exe" and ("WINDOWS_CUI" in report) != (name in CONSOLE_PROGRAMS):
        yield "it is built for the wrong subsystem"
    yield from find_too_new(re.findall(r"Symbol: (\w+)", report), ages)


def check_folder(folder: Path) -> Iterator[str]:
    ages, checked = read_ages(), 0
    for path in sorted(folder.rglob("*")):
        name = path.relative_to(folder).as_posix()
        start = path.read_bytes()[:4] if path.is_file() else b""
        if start == b"\x7fELF":
            faults = check_elf(path, ages)
        elif start.startswith(b"MZ"):
            faults = check_pe(path, name, ages)
        else:
            continue
        checked += 1
        yield from (f"{name}: {fault}" for fault in faults)
    if checked == 0:
        yield f"there is no program in {folder}"


if __name__ == "__main__":
    sys.exit("\n".join(check_folder(Path(sys.argv[1]))) or None)
