"""For the benchmark: drags a frame of each preset in the real editor, on a screen of 1920x1080, and
prints the preset, the pictures a second that reach the screen, and their mean width.

A picture counts if the editor says that it has painted a new one. The rate is never above that at
which the X server's own frame buffer changes."""

import re
import sys
import time
from pathlib import Path

import numpy as np
from desktop import Desktop, Gimp
from editor import Editor

SCREEN = (1920, 1080)
SETTLING, COUNTING = 0.7, 1.0  # seconds
MOVES_PER_SECOND, RADIUS = 125, 20


def find_a_frame(desktop, box, hint):
    """From the canvas's middle outwards. A deep zoom has none."""
    for k in range(80):
        way = np.sqrt(k / 80) * np.array([np.cos(2.4 * k), np.sin(2.4 * k)])
        point = box[:2] + box[2:] * (0.5 + 0.49 * way)
        desktop.xdo("mousemove", *point.round().astype(int))
        if hint.name.startswith("Drag to move. "):
            return point
    return None


def count_changes(screen, seconds):
    last, count, end = screen.copy(), 0, time.perf_counter() + seconds
    while time.perf_counter() < end:
        time.sleep(0.004)
        now = screen.copy()
        count += not np.array_equal(now, last)
        last = now
    return count


def drag(editor, point, screen):
    desktop = editor.desktop
    turns = np.arange(round(MOVES_PER_SECOND * (SETTLING + COUNTING + 0.2))) / 12
    path = (point + RADIUS * np.stack([np.sin(turns), 1 - np.cos(turns)], 1)).round().astype(int)
    moves = [f"mousemove {x} {y} sleep {1 / MOVES_PER_SECOND}" for x, y in path]
    hand = desktop.start("xdotool", "mousedown", "1", *" ".join(moves).split())
    time.sleep(SETTLING)
    before, started = len(editor.gimp.log()), time.perf_counter()
    changes = count_changes(screen, COUNTING)
    widths = re.findall(r"painted a picture (\d+) wide", editor.gimp.log()[before:])
    seconds = time.perf_counter() - started
    hand.wait()
    desktop.xdo("mouseup", 1)
    return min(changes, len(widths)) / seconds, np.mean([int(w) for w in widths] or [0])


def main():
    folder, presets = Path(sys.argv[1]), sys.argv[2:]
    desktop = Desktop(folder, "{}x{}".format(*SCREEN), f"-fbdir {folder} -nocursor")
    try:
        editor = Editor(Gimp(desktop, G_MESSAGES_DEBUG="Frond"))
        editor.new_image((1, 1, 1, 1), SCREEN)
        editor.open()
        box, hint = desktop.box("Canvas"), desktop.wait_for_text("Drag")
        words = np.memmap(folder / "Xvfb_screen0", np.uint32, "r")[-SCREEN[0] * SCREEN[1] :]
        x, y, width, height = box
        screen = words.reshape(SCREEN[::-1])[y : y + height : 12, x : x + width : 12]
        for preset in presets:
            editor.paste(desktop.run("frond", "convert", preset, "-o", "-").decode())
            desktop.keys("Home")
            point = find_a_frame(desktop, box, hint)
            if point is None:
                with desktop.holding("ctrl"):
                    desktop.move(box[:2] + box[2:] / 2)
                    rate, drawn = drag(editor, box[:2] + box[2:] / 2, screen)
            else:
                rate, drawn = drag(editor, point, screen)
            print(preset, rate, drawn, flush=True)
    finally:
        desktop.close()


main()
