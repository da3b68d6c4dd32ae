"""Working Frond's dialog as a user does."""

import json
import subprocess
from pathlib import Path

import numpy as np
from desktop import PATIENCE, wait_for

PAGE = np.array([640, 480])
MARGIN = 14


class Editor:
    def __init__(self, gimp):
        self.gimp, self.desktop, self.is_open = gimp, gimp.desktop, False
        self.log_start = len(gimp.log())
        self.new_image()
        self.preferences = Path(self.desktop.env["XDG_DATA_HOME"]) / "frond" / "editor.ini"
        self.preferences.parent.mkdir(exist_ok=True)
        self.preferences.write_text("[editor]\nwelcomed=1\n")

    def new_image(self, fill=(0, 0, 0, 1), size=PAGE):
        self.page = np.array(size)
        self.gimp.run(f"image = Gimp.Image.new({size[0]}, {size[1]}, Gimp.ImageBaseType.RGB)")
        self.gimp.run(f"layer = new_layer(image, {fill})")

    def open(self, scene=None, **arguments):
        """GIMP gives a dialog the last values, not the caller's, so a scene comes on the layer."""
        if scene:
            text = json.dumps({"frond": 1, **scene}) if isinstance(scene, dict) else scene
            self.gimp.run(f"store_scene(layer, {text!r}, **{arguments})")
        self.gimp.send(
            "result = int(call(image, layer, run_mode=Gimp.RunMode.INTERACTIVE).index(0))"
        )
        self.is_open = True
        self.desktop.move((0, 0))
        self.settle()

    def settle(self):
        self.desktop.wait_for_text("Ready")

    def close(self, key="alt+o"):
        self.desktop.keys(key)
        assert self.gimp.has_answer(2 * PATIENCE), "the dialog has not closed"
        self.is_open = False
        return ["error", "error", "error", "success", "cancel"][self.gimp.answer()]

    def abandon(self):
        """Escape closes one menu or dialog at a time."""
        if self.is_open:
            wait_for(lambda: self.desktop.keys("Escape") or self.gimp.has_answer(0.3), "the end")
            self.gimp.answer()

    def at(self, x, y, width=2):
        """Where a point is on the screen, in a view of that width about (0.5, 0.5)."""
        box = self.desktop.box("Canvas")
        scale = min((box[2:] - 2 * MARGIN) / self.page) * self.page[0] / width
        return box[:2] + box[2:] / 2 + scale * np.array([x - 0.5, 0.5 - y])

    def put_on_clipboard(self, text):
        copier = self.desktop.start("xclip", "-selection", "clipboard", stdin=subprocess.PIPE)
        copier.communicate(text.encode())
        read = ["xclip", "-selection", "clipboard", "-out"]
        wait_for(
            lambda: subprocess.run(read, env=self.desktop.env, capture_output=True).stdout
            == text.encode(),
            "the clipboard",
        )

    def paste(self, text):
        self.put_on_clipboard(text)
        self.desktop.keys("ctrl+v")

    def scene(self, focus="Canvas"):
        """As Copy gives it."""
        self.desktop.find(focus).focus()
        self.put_on_clipboard("-")
        self.desktop.keys("ctrl+c")

        def copied():
            text = self.desktop.run("xclip", "-selection", "clipboard", "-out")
            return text.startswith(b"{") and json.loads(text)

        return wait_for(copied, "the clipboard")

    def affines(self):
        return np.array([m["affine"] for m in self.scene()["maps"]])

    def enter(self, name, text):
        self.desktop.find(name, "spin button").focus()
        self.desktop.keys("ctrl+a")
        self.desktop.type(text + "\n")

    def choose(self, row):
        """In the menu that has just opened."""
        box = self.desktop.box(row, "menu item")
        self.desktop.click(box[:2] + box[2:] / 2)

    def pick(self, combo, row):
        self.desktop.press(combo, "combo box")
        self.choose(row)

    def picture(self):
        """The page as the screen shows it."""
        box = self.desktop.box("Canvas")
        half = min((box[2:] - 2 * MARGIN) / self.page) * self.page / 2
        middle = box[:2] + box[2:] / 2
        corners = np.floor(np.concatenate([middle - half, middle + half]) + 0.5).astype(int)
        return np.asarray(self.desktop.screenshot().crop(corners)).astype(float)
