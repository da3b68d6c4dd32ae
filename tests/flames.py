"""Flames for the tests, and flam3-render as their judge."""

import hashlib
import os
import re
import subprocess
import tempfile
from pathlib import Path

import numpy as np

from reference import blocks
from support import BUILD, frond, read_png

PALETTE = "".join(
    f"{60 + 3 * i // 4:02X}{abs(255 - 2 * i):02X}{i * 5 % 256:02X}" for i in range(256)
)
TAIL = """
<xform weight="0.5" color="1" linear="1" coefs="0.55 0.3 -0.35 0.6 0.8 -0.25"/>
<xform weight="0.4" color="0.5" linear="1" coefs="-0.45 0.35 0.3 0.55 -0.7 0.3"/>
"""


def variations(*flags):
    """{name: {parameter: value}}"""
    rows = (line.split() for line in frond("variations", *flags).stdout.splitlines())
    return {name: dict(word.split("=") for word in words) for name, *words in rows}


def attributes(values):
    return " ".join(f'{key}="{value}"' for key, value in values.items())


def xform(tag="xform", **values):
    defaults = {"weight": 1, "color": 0, "coefs": "0.9 0.25 -0.3 0.8 0.35 -0.45"}
    return f"<{tag} {attributes({**defaults, **values})}/>"


def flame(body, **header):
    defaults = {"size": "256 96", "scale": 40, "center": "0.1 -0.05", "quality": 300}
    palette = f'<palette count="256" format="RGB">{PALETTE}</palette>'
    return f"<flame {attributes({**defaults, **header})}>{body}{palette}</flame>"


def split(text):
    return re.findall(r"<flame\s.*?</flame>", text, re.S)


def resized(text, width, quality):
    """The same view at another size, with a height of whole blocks."""
    old_width, old_height = map(int, re.search(r'size="(\d+) (\d+)"', text).groups())
    scale = float(re.search(r' scale="([^"]*)"', text)[1]) * width / old_width
    size = f"{width} {round(old_height * width / old_width / 8) * 8}"
    for key, value in (("size", size), ("scale", scale), ("quality", quality)):
        text = re.sub(rf' {key}="[^"]*"', f' {key}="{value}"', text, count=1)
    return text


def flam3(text, seed):
    """Kept in the build folder, because flam3 takes most of the suite's time."""
    path = BUILD / "flam3" / f"{hashlib.sha256(text.encode()).hexdigest()[:20]}-{seed}.png"
    if not path.exists():
        path.parent.mkdir(exist_ok=True)
        part = path.with_suffix(f".{os.getpid()}.png")
        env = {"out": str(part), "isaac_seed": f"frond {seed}", "nthreads": "1", "verbose": "0"}
        env = {"PATH": os.environ["PATH"], **env}
        subprocess.run(["flam3-render"], input=text.encode(), env=env, check=True, timeout=300)
        part.rename(path)
    return read_png(path)[..., :3]


def draw(text, *flags, env=None):
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "out.png")
        frond("render", "-", "-o", path, "--threads", 1, *flags, input=text, env=env)
        return read_png(path)


def distance(a, b):
    """The mean difference over 8x8 blocks, in levels."""
    return float(abs(blocks(a - b, 8)).mean() / 64)


def assert_matches(text, *flags, env=None):
    first, second = flam3(text, 1), flam3(text, 2)
    assert np.ptp(first) > 20, "flam3 drew nothing to compare with"
    picture = draw(text, *flags, env=env)
    error, noise = distance(picture, first), distance(first, second)
    print(f"off by {error:.3f} levels; flam3 by {noise:.3f}", flags)
    assert error <= 1.5 * noise + 0.5, (error, noise, flags)
