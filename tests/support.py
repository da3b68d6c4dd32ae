"""Running the command line, and reading what it writes."""

import json
import os
import subprocess
import tempfile
from pathlib import Path

import numpy as np
import pytest
from PIL import Image

CHECKOUT = Path(__file__).resolve().parent.parent
BUILD = Path(os.environ["FROND_BUILD"])
CORPUS = Path(os.environ.get("FROND_CORPUS", CHECKOUT.parent / "shared" / "corpus"))

# The presets that a developer has saved must not take part.
os.environ["LANGUAGE"] = "en"
os.environ["XDG_DATA_HOME"] = str(BUILD / "no-user-data")

needs_corpus = pytest.mark.skipif(not CORPUS.is_dir(), reason="the corpus of real files is absent")


def frond(*arguments, env=None, status=0, **options):
    result = subprocess.run(
        [BUILD / "cli" / "frond", *map(str, arguments)],
        env={**os.environ, **(env or {})},
        capture_output=True,
        text=True,
        timeout=300,
        **options,
    )
    assert result.returncode == status, result.stderr
    return result


LEVELS = frond("info").stdout.split("cpu levels:")[1].splitlines()[0].split()


def read_pfm(path):
    """Bottom row first."""
    kind, size, scale, data = Path(path).read_bytes().split(b"\n", 3)
    assert (kind, scale) == (b"PF", b"-1.0")
    width, height = map(int, size.split())
    return np.frombuffer(data, "<f4").reshape(height, width, 3).astype(float)


def read_png(path):
    return np.asarray(Image.open(path)).astype(float)


def render(scene, *flags, size=256, view=None, env=None):
    """Renders a preset, a file or a dict. Gives 8-bit levels, or with --raw the measure."""
    with tempfile.TemporaryDirectory() as folder:
        if isinstance(scene, dict):
            Path(folder, "scene.frond").write_text(json.dumps({"frond": 1, **scene}))
            scene = Path(folder, "scene.frond")
        output = Path(folder, "out.pfm" if "--raw" in flags else "out.png")
        flags += ("--size", size if isinstance(size, str) else f"{size}x{size}")
        if view:
            flags += ("--view", ",".join(map(repr, view)))
        if "--backend" not in flags:
            flags += ("--backend", "cpu")
        frond("render", scene, "-o", output, *flags, env=env)
        return read_pfm(output) if "--raw" in flags else read_png(output)


def scene_of(source, *flags):
    return json.loads(frond("convert", source, "-o", "-", *flags).stdout)
