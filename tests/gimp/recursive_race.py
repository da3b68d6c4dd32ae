"""For the benchmark: Recursive Transform and Frond make the same copies of a layer."""

import time

from plugin import Gimp, Gio, add_filter, flattened, paint


def measure(path, work):
    """The seconds that work takes to finish the picture's layer, and its pixels then."""
    image = Gimp.file_load(Gimp.RunMode.NONINTERACTIVE, Gio.File.new_for_path(path))
    layer = image.get_layers()[0]
    start = time.perf_counter()
    work(image, layer)
    layer.merge_filters()
    seconds = time.perf_counter() - start
    return seconds, flattened(image)


def race(path, scene, matrices, depth):
    """Prints the seconds of the peer, Frond's filter and its procedure, and how far they differ."""
    settings = {"transform": matrices, "iterations": depth, "paste_below": True}
    peer, expected = measure(
        path, lambda _, layer: add_filter(layer, "gegl:recursive-transform", **settings)
    )
    live, picture = measure(path, lambda _, layer: add_filter(layer, "frond:ifs", scene=scene))
    drawn, _ = measure(
        path, lambda image, layer: paint(image, layer, scene=scene, condensation_layer=layer)
    )
    difference = abs(picture - expected)[expected[..., 3] > 0.999].mean()
    print("race", peer, live, drawn, 255 * difference, flush=True)
