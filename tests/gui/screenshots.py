"""For tools/screenshots: follows the guide's steps in the real dialog."""

import sys
import tempfile
from pathlib import Path

import numpy as np
from desktop import Desktop, Gimp, wait_for
from editor import Editor
from PIL import Image

IMAGES = Path(__file__).resolve().parents[2] / "docs" / "images"
PARTS = {}


def part(function):
    PARTS[function.__name__] = function


def crop(desktop, box):
    x, y, width, height = box
    return desktop.screenshot().convert("RGB").crop((x, y, x + width, y + height))


def when_still(desktop, box):
    """Thumbnails tell nobody when they are done, so this waits until nothing changes."""
    shots = []

    def is_still():
        desktop.xdo("sleep", 0.7)
        shots.append(crop(desktop, box))
        return len(shots) > 2 and shots[-1] == shots[-2] == shots[-3]

    wait_for(is_still, "a still picture")
    return shots[-1]


def save(picture, name):
    picture.save(IMAGES / f"{name}.webp", quality=72, method=6)


def shoot(editor, name):
    desktop = editor.desktop
    desktop.move((0, 0))
    save(when_still(desktop, next(desktop.widgets()).box), name)


def page_of(editor):
    editor.desktop.move((0, 0))
    editor.settle()
    when_still(editor.desktop, editor.desktop.box("Canvas"))
    return Image.fromarray(editor.picture()[..., :3].astype(np.uint8))


def save_row(pictures, name, width=380):
    height = width * pictures[0].height // pictures[0].width
    row = Image.new("RGB", ((width + 6) * len(pictures) - 6, height), "#202020")
    for i, picture in enumerate(pictures):
        row.paste(picture.resize((width, height), Image.LANCZOS), ((width + 6) * i, 0))
    save(row, name)


def scroll_panel(desktop, clicks):
    x, y, _, height = desktop.box("Maps", "page tab")
    wheel = 5 if clicks > 0 else 4
    desktop.xdo("mousemove", x - 2, y + height + 40, "click", "--repeat", abs(clicks), wheel)
    desktop.xdo("sleep", 0.3)


def reach(desktop, name, role):
    """Scrolls the panel from its top until that control shows."""

    def shows():
        bottom = desktop.box("Canvas")[[1, 3]].sum()
        found = (w for w in desktop.widgets() if w.name == name and w.role.endswith(role))
        return any(w.box[1] + w.box[3] < bottom for w in found)

    if not shows():
        scroll_panel(desktop, -20)
        wait_for(lambda: shows() or scroll_panel(desktop, 3), name)


def enter(editor, name, value):
    reach(editor.desktop, name, "spin button")
    editor.enter(name, str(value))


def choose(editor, name, row):
    reach(editor.desktop, name, "combo box")
    editor.desktop.press(name, "combo box")
    editor.choose(row)


def keys_on_canvas(desktop, *keys):
    desktop.find("Canvas").focus()
    desktop.keys(*keys)


def search(desktop, name, text):
    desktop.find(name).focus()
    desktop.type(text + "\n")


def select_map(desktop, number):
    scroll_panel(desktop, -20)
    cells = [w for w in desktop.find("List of maps").children() if "header" not in w.role]
    x, y, width, height = cells[4 * (number - 1) + 1].box
    desktop.click((x + width / 2, y + height / 2))


def start_from(editor, preset):
    editor.open()
    editor.desktop.keys("ctrl+g")
    search(editor.desktop, "Search the gallery", preset)
    editor.desktop.keys("ctrl+a", "BackSpace")
    editor.desktop.press("Gallery")
    editor.settle()


@part
def first_steps(editor):
    editor.open()
    shoot(editor, "first-steps")


@part
def tracing(editor):
    editor.new_image((0.8, 0.78, 0.7, 1), (800, 600))
    settings = "mode=attractor; coloring=blend; maps.*.color=#14500c"
    editor.gimp.run(f"call(image, layer, scene='autumn-leaf', set={settings!r})")
    editor.gimp.run("layer = image.flatten()")
    start_from(editor, "Autumn leaf")
    keys_on_canvas(editor.desktop, "t")
    editor.settle()
    shoot(editor, "tracing")


@part
def flame(editor):
    desktop, steps = editor.desktop, []

    def keep_step():
        desktop.press("Fit")
        keys_on_canvas(desktop, "h")
        steps.append(page_of(editor))
        desktop.keys("h")

    start_from(editor, "Sierpinski triangle")
    desktop.press("New Flame")
    select_map(desktop, 3)
    desktop.press("Delete")
    select_map(desktop, 1)
    enter(editor, "Weight", 1.5)
    desktop.keys("alt+n")
    for name, value in (("Scale X", 0.92), ("Scale Y", 0.92), ("Angle", 50)):
        enter(editor, name, value)
    desktop.keys("alt+n")
    keep_step()

    select_map(desktop, 2)
    desktop.keys("alt+v")
    editor.settle()
    shoot(editor, "flame-variations")
    search(desktop, "Search the variations", "ex")
    keep_step()

    for number, position, strength in ((1, 0, 0.1), (2, 1, 0.8)):
        select_map(desktop, number)
        enter(editor, "Palette position", position)
        enter(editor, "Color strength", strength)
    keep_step()
    save_row(steps, "flame-steps")

    desktop.press("Look", "page tab")
    scroll_panel(desktop, -20)
    search(desktop, "Search palettes", "black-opal")
    desktop.keys("ctrl+a", "BackSpace")
    reach(desktop, "Auto Exposure", "button")
    desktop.press("Auto Exposure")
    enter(editor, "Glow", 0.3)
    desktop.press("Output", "page tab")
    enter(editor, "Quality", 500)
    desktop.press("Maps", "page tab")
    desktop.find("Canvas").focus()
    editor.settle()
    shoot(editor, "editor")
    assert editor.close() == "success"
    with tempfile.NamedTemporaryFile(suffix=".png") as file:
        target = f"Gio.File.new_for_path({file.name!r})"
        editor.gimp.run("from gi.repository import Gio")
        editor.gimp.run(f"Gimp.file_save(Gimp.RunMode.NONINTERACTIVE, image, {target}, None)")
        save(Image.open(file.name).convert("RGB"), "flame")


@part
def colour(editor):
    start_from(editor, "Opal")
    keys_on_canvas(editor.desktop, "h")
    editor.desktop.press("Look", "page tab")
    shoot(editor, "colour")


@part
def finding(editor):
    desktop = editor.desktop
    start_from(editor, "Cactus")
    desktop.keys("ctrl+g", "ctrl+m")
    shoot(editor, "mutations")


def main(names):
    with tempfile.TemporaryDirectory() as folder:
        desktop = Desktop(Path(folder))
        try:
            gimp = Gimp(desktop)
            for name in names or PARTS:
                editor = Editor(gimp)
                editor.new_image(size=(960, 720))
                PARTS[name](editor)
                editor.abandon()
        except Exception:
            last_seen = Path(tempfile.gettempdir(), "frond-last-seen.png")
            desktop.screenshot().save(last_seen)
            print(f"The screen is in {last_seen}", file=sys.stderr)
            raise
        finally:
            desktop.close()


if __name__ == "__main__":
    main(sys.argv[1:])
