"""The argument `wallpaper`, and plug-in-frond-pattern."""

import json

import numpy as np
import pytest
from plugin import Gimp, flattened, new_layer, paint, pixels, refusal, stored_text, succeed

PATTERN = {"procedure": "plug-in-frond-pattern"}
LEVEL = 1.01 / 255


@pytest.fixture
def make_pattern(image):
    patterns = []

    def make(*drawables, **arguments):
        patterns.append(succeed(image, *drawables, **PATTERN, **arguments).index(1))
        return patterns[-1]

    yield make
    for pattern in patterns:
        pattern.delete()


def test_the_argument_replaces_the_scene_s_group_and_is_stored(image):
    layer = paint(image, scene="fabric-maple", quality=4, wallpaper="pmm", target="new-layer")
    tile = pixels(layer)
    assert tile.std() > 0.05 and json.loads(stored_text(layer))["wallpaper"] == "pmm"
    assert np.array_equal(tile, tile[::-1]) and np.array_equal(tile, tile[:, ::-1])
    assert np.array_equal(pixels(paint(image, layer)), tile)


def test_the_filter_s_property_is_folded_into_its_scene(image):
    layer = paint(image, new_layer(image, (0, 0, 0, 1)), scene="fern", target="filter")
    (live,) = layer.get_filters()
    live.get_config().set_property("wallpaper", "pm")
    live.update()
    tile = flattened(image)
    assert tile[..., 1].std() > 0.05 and np.array_equal(tile, tile[:, ::-1])
    paint(image, layer, target="filter")
    assert abs(flattened(image) - tile).max() <= LEVEL


def test_a_fill_with_the_pattern_repeats_the_tile(image, make_image, make_pattern):
    scene = {"scene": "dragon", "wallpaper": "p4g", "background": "color"}
    pattern = make_pattern(name="Dragons", width=40, height=30, **scene)
    assert not image.get_layers()
    assert pattern.get_name() == Gimp.context_get_pattern().get_name() == "Dragons"
    layer = new_layer(image)
    layer.edit_fill(Gimp.FillType.PATTERN)
    tile = pixels(paint(make_image(size=(40, 30)), target="new-layer", **scene))
    assert tile[..., 0].std() > 0.05
    assert abs(pixels(layer) - np.tile(tile, (4, 4, 1))).max() <= LEVEL


def test_a_pattern_has_the_image_s_size_and_replaces_no_other(make_pattern):
    pattern = make_pattern(scene="fern", set="name=Pine", quality=4)
    assert pattern.get_name() == "Pine 2" and pattern.get_info()[1:3] == (160, 120)


def test_a_pattern_that_cannot_be_made_is_refused(image):
    before = len(Gimp.patterns_get_list(None)), len(Gimp.get_images())
    assert "10000 pixels" in refusal(image, **PATTERN, width=10001)
    assert "2500 tiles" in refusal(image, **PATTERN, scene="spiral-glow", set="view.width=0.001")
    assert (len(Gimp.patterns_get_list(None)), len(Gimp.get_images())) == before
