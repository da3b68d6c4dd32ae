"""frond fit. Overlaps are measured on the scene's picture, and on a chaos game in numpy."""

import json

import numpy as np
import pytest
from PIL import Image

import shapes
from support import frond, render

QUICK = ("--effort", 0.02)


def fit(path, *flags):
    return json.loads(frond("fit", path, "-o", "-", *flags).stdout)


def drawn(scene, shape):
    size = f"{shape.shape[1]}x{shape.shape[0]}"
    return render(scene, "--transparent", size=size)[..., 3] > 127


def played(scene, shape):
    """The pixels that a chaos game reaches, in the scene's view."""
    maps = np.array([m["affine"] for m in scene["maps"]]).T
    areas = abs(maps[0] * maps[3] - maps[1] * maps[2])
    weights = [m.get("weight", max(a, 0.01)) for m, a in zip(scene["maps"], areas, strict=True)]
    xaos = [(m.get("xaos", []) + [1] * len(areas))[: len(areas)] for m in scene["maps"]]
    sums = np.cumsum(np.array(xaos) * weights, axis=1)
    (height, width), view = shape.shape, scene["view"]
    random, reached = np.random.default_rng(0), np.zeros(shape.shape, bool)
    x = y = np.zeros(shape.sum())
    last = np.zeros(len(x), int)
    for step in range(80):
        last = (sums[last] < random.random((len(x), 1)) * sums[last, -1:]).sum(axis=1)
        a, b, c, d, e, f = maps[:, last]
        x, y = a * x + b * y + e, c * x + d * y + f
        column = width / 2 + (x - view["center"][0]) * width / view["width"]
        row = height / 2 - (y - view["center"][1]) * width / view["width"]
        seen = (step >= 40) & (column >= 0) & (column < width) & (row >= 0) & (row < height)
        reached[row[seen].astype(int), column[seen].astype(int)] = True
    return reached


def has_xaos(scene):
    return any("xaos" in m for m in scene["maps"])


@pytest.fixture
def leaf(tmp_path):
    return shapes.save(shapes.leaf(size=(128, 128)), tmp_path / "leaf.png")


SHAPES = {
    "maple": shapes.palmate,
    "lobed leaf": lambda: shapes.leaf(lobes=5, depth=0.5),
    "bold F": lambda: shapes.glyph("F"),
    "serif R": lambda: shapes.glyph("R", "DejaVuSerif-Bold"),
    "thin Z": lambda: shapes.glyph("Z", "DejaVuSans"),
    "thin ring": lambda: shapes.ring(0.75),
    "in a corner": lambda: shapes.in_frame(shapes.blob(1, (160, 160)), (700, 240), (520, 10)),
}


@pytest.mark.sweep(every=3)
@pytest.mark.parametrize("name", SHAPES)
def test_ten_contractions_fill_a_shape(name, tmp_path):
    shape = SHAPES[name]()
    scene = fit(shapes.save(shape, tmp_path / "shape.png"), "--effort", 0.06, "--whole-copies")
    assert not has_xaos(scene)
    linear = np.array([m["affine"][:4] for m in scene["maps"]]).reshape(-1, 2, 2)
    assert len(linear) == 10 and np.linalg.svd(linear)[1].max() < 1
    assert scene["size"] == [shape.shape[1], shape.shape[0]]
    assert shapes.overlap(drawn(scene, shape), shape) > 0.8
    assert shapes.overlap(played(scene, shape), shape) > 0.8


@pytest.mark.sweep(every=2)
@pytest.mark.parametrize("letter", "GQ")
def test_copies_of_parts_fill_a_thin_serif_letter(letter, tmp_path, write):
    """Whole copies reach about 0.72 on these."""
    shape = shapes.glyph(letter, "DejaVuSerif")
    picture = shapes.save(shape, tmp_path / "shape.png")
    scene = fit(picture, "--effort", 0.2)
    linear = np.array([m["affine"][:4] for m in scene["maps"]]).reshape(-1, 2, 2)
    assert len(linear) == 10 and np.linalg.svd(linear)[1].max() < 1 and has_xaos(scene)
    assert shapes.overlap(drawn(scene, shape), shape) > 0.8
    assert shapes.overlap(played(scene, shape), shape) > 0.8

    start = ("--start", write(json.dumps(scene)))
    assert shapes.overlap(drawn(fit(picture, *start, *QUICK), shape), shape) > 0.8
    assert not has_xaos(fit(picture, *start, *QUICK, "--whole-copies"))


def test_whole_copies_are_kept_where_they_fit(leaf):
    assert not has_xaos(fit(leaf, *QUICK))


@pytest.mark.parametrize("count", [2, 60])
def test_the_fewest_and_the_most_maps(count, tmp_path):
    picture = shapes.save(shapes.glyph("&", "DejaVuSerif", (96, 96)), tmp_path / "shape.png")
    scene = fit(picture, *QUICK, "--maps", count)
    assert len(scene["maps"]) == count and drawn(scene, np.zeros((96, 96))).any()


def test_the_seed_decides_and_the_threads_do_not(leaf):
    first = fit(leaf, *QUICK, "--maps", 4, "--threads", 1)
    assert len(first["maps"]) == 4
    assert fit(leaf, *QUICK, "--maps", 4, "--threads", 3) == first
    assert fit(leaf, *QUICK, "--maps", 4, "--seed", 1) != first


def test_ink_is_the_same_shape_as_alpha(leaf, tmp_path):
    shape = shapes.leaf(size=(128, 128))
    scan = np.where(shape, 50, 225) + np.random.default_rng(0).integers(-12, 12, shape.shape)
    scan[3, 120] = 0  # a speck of dirt
    Image.fromarray(scan.astype(np.uint8)).save(tmp_path / "scan.png")
    assert fit(tmp_path / "scan.png", *QUICK) == fit(leaf, *QUICK)


def test_a_start_keeps_its_colours_and_its_view(tmp_path, write):
    """It starts from a rough collage of a square by its quarters."""
    shape = shapes.in_frame(np.ones((64, 64), bool), (128, 128), (32, 32))
    corners = [(0, 0), (0.5, 0), (0, 0.5), (0.5, 0.5)]
    maps = [{"affine": [0.36, 0.05, 0, 0.4, x, y], "color": [x, y, 1]} for x, y in corners]
    view = {"center": [0.5, 0.5], "width": 2}
    start = write(json.dumps({"frond": 1, "mode": "attractor", "maps": maps, "view": view}))
    scene = fit(shapes.save(shape, tmp_path / "square.png"), "--start", start, *QUICK)
    assert [m["color"] for m in scene["maps"]] == [m["color"] for m in maps]
    assert scene["view"] == view
    assert shapes.overlap(drawn(scene, shape), shape) > 0.9


@pytest.mark.parametrize(
    ("color", "cause"),
    [((0, 0, 0, 0), "empty"), ((255, 255, 255, 255), "empty"), ((0, 0, 0, 255), "full")],
)
def test_a_picture_without_a_shape_is_refused(color, cause, tmp_path):
    Image.new("RGBA", (40, 30), color).save(tmp_path / "plain.png")
    result = frond("fit", tmp_path / "plain.png", "-o", tmp_path / "out.frond", status=1)
    assert f"plain.png: the picture is {cause}" in result.stderr
    assert not (tmp_path / "out.frond").exists()


def test_wrong_usage_and_unfit_starts_are_refused(leaf):
    assert "--maps" in frond("fit", leaf, "-o", "-", "--maps", 1, status=2).stderr
    assert "--effort" in frond("fit", leaf, "-o", "-", "--effort", 0, status=2).stderr
    assert "-o" in frond("fit", leaf, status=2).stderr
    assert "affine" in frond("fit", leaf, "-o", "-", "--start", "peony", status=1).stderr
