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
    picture = flattened(image)
    image.delete()
    return seconds, picture


def measure_median(path, work):
    """Of five runs, so that babl's searches in the first do not count."""
    return sorted((measure(path, work) for _ in range(5)), key=lambda run: run[0])[2]


def race(path, scene, matrices, depth):
    """Prints the seconds of the peer, Frond's filter and its procedure, and how far they differ."""
    live, picture = measure_median(
        path, lambda _, layer: add_filter(layer, "frond:ifs", scene=scene, blend="replace")
    )
    drawn, _ = measure_median(
        path, lambda image, layer: paint(image, layer, scene=scene, condensation_layer=layer)
    )
    settings = {"transform": matrices, "paste_below": True}
    for iterations in (1, depth):
        peer, expected = measure(
            path,
            lambda _, layer, n=iterations: add_filter(
                layer, "gegl:recursive-transform", iterations=n, **settings
            ),
        )
    # The peer stacks its copies by generation and Frond by map, so only their cover is the same.
    missing = (1 - picture[..., 3])[expected[..., 3] > 0.999].mean()
    print("race", peer, live, drawn, 255 * missing, flush=True)
