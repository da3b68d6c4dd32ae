"""For the benchmark: prints the seconds and the noise of IFS Fractal, and then of Frond on the
design that it left on the layer."""

import sys
import time
from pathlib import Path

import numpy as np
from desktop import Desktop, Gimp, wait_for
from editor import Editor


def race(editor, procedure, application):
    gimp, desktop = editor.gimp, editor.desktop
    gimp.send(f"call(image, layer, run_mode=Gimp.RunMode.INTERACTIVE, procedure={procedure!r})")
    x, y, width, height = wait_for(lambda: desktop.find_in(application, "OK"), "OK").box
    time.sleep(3)
    desktop.move((x + width / 2, y + height / 2))
    start = time.perf_counter()
    desktop.xdo("click", "--delay", 1, 1)
    gimp.answer()
    seconds = time.perf_counter() - start
    return seconds, 255 * gimp.pixels("pixels(layer)")[..., 3]


def main():
    desktop = Desktop(Path(sys.argv[1]))
    try:
        editor = Editor(Gimp(desktop))

        def start(design=False):
            editor.new_image((0, 0, 0, 0), (2048, 2048))
            editor.gimp.run("layer.attach_parasite(design)" if design else "pass")

        start()
        seconds, first = race(editor, "plug-in-ifscompose", "ifs")
        editor.gimp.run("design = layer.get_parasite('ifscompose-parasite')")
        start(True)
        print(seconds, np.std(first - race(editor, "plug-in-ifscompose", "ifs")[1]) / np.sqrt(2))
        start(True)
        seconds, first = race(editor, "plug-in-frond", "frond")
        start(True)
        second = 255 * editor.gimp.pixels("pixels(paint(image, layer, seed=1))")[..., 3]
        print(seconds, np.std(first - second) / np.sqrt(2))
    finally:
        desktop.close()


main()
