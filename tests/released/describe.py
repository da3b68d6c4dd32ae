"""What programs can rely on, as plain data. freeze.py stores it, and the tests compare with it."""

import hashlib
import re
from pathlib import Path

from support import frond, render

RELEASES = sorted(path.parent for path in Path(__file__).parent.glob("*/interface.json"))
# A flame's automatic view comes from a few points, which differ from one CPU level to another.
LEVEL = "avx2"


def flags_of(command):
    """Each flag, and the line of --help that gives its values and its default."""
    lines = re.findall(r"^  ((?:-\w, )?--[\w-]+)(.*)", frond(command, "--help").stdout, re.M)
    return {flag: " ".join(rest.split()) for flag, rest in lines}


def palette_digest(name, folder):
    path = folder / "palette.flame"
    frond("convert", "sierpinski", "--set", f"palette={name}", "-o", path)
    colors = re.search(r"<palette.*?>(.*)</palette>", path.read_text(), re.S)[1]
    return hashlib.sha256("".join(colors.split()).lower().encode()).hexdigest()[:16]


def command_line(folder):
    commands = re.findall(r"^  (\w+)  ", frond("--help").stdout, re.M)
    variations = (line.split() for line in frond("variations").stdout.splitlines())
    return {
        "flags": {command: flags_of(command) for command in commands},
        "variations": {name: parameters for name, *parameters in variations},
        "palettes": {n: palette_digest(n, folder) for n in frond("palettes").stdout.split()},
    }


def parameter(spec):
    """A GParamSpec's name, type, default and range."""
    default = spec.get_default_value()
    facts = {"name": spec.name, "type": spec.value_type.name}
    if hasattr(default, "value_nick"):
        values = type(default).__enum_values__.values()
        return facts | {"default": int(default), "places": {v.value_nick: int(v) for v in values}}
    if hasattr(default, "get_rgba"):
        default = list(default.get_rgba())
    # GIMP's cache of procedures does not tell an empty string from none.
    if facts["type"] == "gchararray":
        default = default or ""
    if hasattr(spec, "minimum"):
        facts["range"] = [spec.minimum, spec.maximum]
    return facts | {"default": default}


def small_picture(scene, release, *flags):
    """With so many samples that another seed gives nearly the same."""
    if '"input"' in frond("convert", scene, "-o", "-").stdout:
        flags += ("--input", release / "scene.png")
    return render(scene, "--quality", 10000, *flags, size="64x48", env={"FROND_CPU_LEVEL": LEVEL})
