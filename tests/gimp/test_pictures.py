"""Layers as material, through the procedure and the live filter."""

import json

import numpy as np
import pytest
from plugin import add_filter, flattened, new_layer, paint, pixels, refusal, stored_text

Y, X = np.mgrid[0:1:120j, 0:1:160j]
HOLE = (abs(X - 0.5) < 0.25) & (abs(Y - 0.5) < 0.25)
PHOTO = np.stack([X, Y, 0 * X, np.where(HOLE, 0, np.where(Y < 0.1, 0.5, 1))], -1)
DROSTE = {
    "frond": 1,
    "maps": [{"affine": [0.5, 0, 0, 0.5, 0, 0]}],
    "view": {"center": [0, 0], "width": 2},
    "condensation": {"source": "input", "center": [0, 0], "radius": 1, "combine": "over"},
}


def assert_droste(picture):
    assert abs(picture - PHOTO)[~HOLE].max() < 0.015
    half = PHOTO.reshape(60, 2, 80, 2, 4).mean((1, 3))
    solid = half[..., 3] == 1
    assert abs(picture[30:90, 40:120] - half)[solid].mean() < 0.01


def test_a_layer_keeps_its_colors_and_alpha_and_fills_its_own_hole(image):
    layer = new_layer(image, PHOTO)
    assert_droste(pixels(paint(image, layer, scene=json.dumps(DROSTE), target="new-layer")))


@pytest.mark.parametrize("target", ["current-layer", "filter"])
def test_copies_of_a_layer_stand_in_its_place(image, target):
    layer = new_layer(image, PHOTO)
    paint(image, layer, scene=json.dumps(DROSTE), condensation_layer=layer, target=target)
    assert_droste(flattened(image))


def test_the_live_filter_copies_its_layer(image):
    add_filter(new_layer(image, PHOTO), "frond:ifs", scene=json.dumps(DROSTE), blend="replace")
    assert_droste(flattened(image))


@pytest.mark.parametrize("use_layer", [False, True])
def test_a_filter_s_built_in_picture_gives_way_only_when_asked(image, use_layer):
    layer = new_layer(image, (0, 0, 1, 1))
    add_filter(layer, "frond:ifs", preset="bouquet", use_layer=use_layer, transparent=True)
    assert (flattened(image)[..., 0].max() > 0.9) != use_layer


def test_a_script_places_the_source_as_the_editor_does(image):
    source = new_layer(image, (0.1, 0, 0, 1))
    result = paint(image, new_layer(image), scene="carpet", condensation_layer=source, place=True)
    assert json.loads(stored_text(result))["condensation"]["combine"] == "over"
    assert pixels(result)[60, 80] == pytest.approx([0.1, 0, 0, 1], abs=0.01)


def test_colors_are_stolen_from_the_selected_layer(image):
    layer = new_layer(image, (0.2, 0.6, 1, 1))
    settings = "coloring=picture; mode=attractor; tone.exposure=0"
    picture = pixels(paint(image, layer, scene="carpet", set=settings, target="new-layer"))
    assert abs(picture[picture[..., 3] > 0.9, :3] - [0.2, 0.6, 1]).max() < 0.02


def test_a_palette_from_a_layer(image):
    colors = np.array([[0.2, 0, 0.4, 1], [1, 0.8, 0.2, 1]])
    source = new_layer(image, colors[(X < 0.7) * 1])
    result = paint(image, new_layer(image), scene="fern", palette_layer=source, quality=1)
    assert json.loads(stored_text(result))["palette"] == ["#330066", "#ffcc33"]
    assert "transparent" in refusal(image, result, scene="fern", palette_layer=new_layer(image))
