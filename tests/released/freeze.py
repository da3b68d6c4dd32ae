"""Stores what a release writes and draws, for the tests that hold later ones to it.

Put the scenes in FOLDER/scenes, and the release's commit in FOLDER/commit. Then, in this checkout,
with RELEASE a clone of the release:

    RELEASE/tools/run python3 tests/released/freeze.py FOLDER
"""

import json
import shutil
import sys
import tempfile
from pathlib import Path

TESTS = Path(__file__).resolve().parent.parent
sys.path[:0] = [str(TESTS), str(TESTS / "gui")]

from desktop import Desktop, Gimp  # noqa: E402
from editor import Editor  # noqa: E402
from PIL import Image  # noqa: E402

from released import describe  # noqa: E402
from support import frond  # noqa: E402


def freeze_pictures(folder):
    frond("render", "peony", "--size", "64x48", "--backend", "cpu", "-o", folder / "scene.png")
    frond("convert", "peony", "-o", folder / "scene.frond")
    scenes = sorted((folder / "scenes").glob("*.frond"))
    for scene in scenes:
        frond("convert", scene, "-o", scene)
    (folder / "presets").mkdir()
    pictures = {scene: scene.with_suffix(".png") for scene in scenes}
    pictures |= {n: folder / "presets" / f"{n}.png" for n in frond("presets").stdout.split()}
    for scene, path in pictures.items():
        levels = describe.small_picture(scene, folder).astype("uint8")
        Image.fromarray(levels).save(path, optimize=True)


def freeze_last_values(gimp, folder):
    """GIMP keeps them only after a run of the editor."""
    editor = Editor(gimp)
    editor.open("oak", blend="screen", background="transparent", engine="chaos", seed=11)
    assert editor.close() == "success"
    (stored,) = (gimp.folder / "plug-in-settings").glob("*plug-in-frond.last")
    shutil.copy(stored, folder)


def main(folder, scratch):
    freeze_pictures(folder)
    interface = describe.command_line(scratch)
    desktop = Desktop(scratch)
    try:
        gimp = Gimp(desktop)
        gimp.run(f"import sys, pathlib; sys.path.append({str(TESTS)!r})")
        gimp.run("from released import in_gimp")
        gimp.run(f"in_gimp.write_layers(pathlib.Path({str(folder)!r}))")
        interface["procedures"] = gimp.get("in_gimp.procedures()")
        interface["properties"] = gimp.get("in_gimp.properties()")
        freeze_last_values(gimp, folder)
    finally:
        desktop.close()
    (folder / "interface.json").write_text(json.dumps(interface, indent=1) + "\n")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as name:
        main(Path(sys.argv[1]).resolve(), Path(name))
