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

    # The two upper copies of the triangle are 0.4 of the layer apart: 819.2 pixels. Blocks hide the fraction.
    alpha = 255 * gimp.pixels("pixels(layer)")[..., 3]
    left, right = (
        alpha[:1000, 200:1020],
        0.8 * alpha[:1000, 1019:1839] + 0.2 * alpha[:1000, 1020:1840],
    )
    print(seconds, np.std((left - right).reshape(250, 4, 205, 4).mean((1, 3))) / np.sqrt(2))


def main():
    desktop = Desktop(Path(sys.argv[1]))
    try:
        editor = Editor(Gimp(desktop))
        editor.new_image((0, 0, 0, 0), (2048, 2048))
        race(editor, "plug-in-ifscompose", "ifs")
        editor.gimp.run("design = layer.get_parasite('ifscompose-parasite')")
        editor.new_image((0, 0, 0, 0), (2048, 2048))
        editor.gimp.run("layer.attach_parasite(design)")
        race(editor, "plug-in-frond", "frond")
    finally:
        desktop.close()


main()
