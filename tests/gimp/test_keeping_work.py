"""Running Frond again keeps what the user has done, and what was stored."""

import numpy as np
import pytest
from plugin import (
    DAB,
    Gegl,
    Gimp,
    dab,
    flattened,
    new_layer,
    paint,
    pixels,
    refusal,
    reload,
    report_of,
)

TURN = "view.rotation=90"
AWAY = "view.center=99,99; view.width=1"


def merge_into(layer):
    image = layer.get_image()
    upper = new_layer(image, DAB, size=(2, 2))
    merged = image.merge_down(upper, Gimp.MergeType.CLIP_TO_BOTTOM_LAYER)
    assert merged.get_parasite("frond-scene")
    return merged


@pytest.mark.parametrize("change", [lambda layer: dab(layer, 0, 0, 1), merge_into])
@pytest.mark.parametrize("again", [{"set": TURN}, {"blend": "over"}, {"scene": "dragon"}])
@pytest.mark.sweep(every=3)
def test_painting_is_kept(image, change, again):
    layer = change(paint(image, scene="fern", target="new-layer"))
    before = pixels(layer)
    assert "has been changed" in report_of(image, layer, **again)
    assert pixels(layer)[0, 0] == pytest.approx(DAB) and not np.array_equal(pixels(layer), before)
    # And from then on.
    assert pixels(paint(image, layer, set="view.rotation=45"))[0, 0] == pytest.approx(DAB)


@pytest.mark.parametrize("first", [{"target": "new-layer"}, {}, {"blend": "replace"}])
@pytest.mark.parametrize("blend", ["auto", "over"])
@pytest.mark.sweep(every=3)
def test_an_opaque_picture_does_not_hide_painting(image, first, blend):
    layer = dab(paint(image, new_layer(image, (1, 1, 1, 1)), scene="spiral-glow", **first), 9, 9, 2)
    before = pixels(layer)
    result = paint(image, layer, set=TURN, blend=blend)
    assert result == image.get_layers()[0] != layer and np.array_equal(pixels(layer), before)


def test_nor_on_a_channel(image):
    channel = Gimp.Channel.new(image, "Channel", 160, 120, 50, Gegl.Color.new("black"))
    image.insert_channel(channel, None, 0)
    dab(paint(image, channel, scene="spiral-glow"), 0, 0, 2)
    assert "has been changed" in refusal(image, channel, set=TURN)


def test_only_a_replace_that_is_asked_for_erases(image):
    layer = dab(paint(image, new_layer(image), scene="fern", blend="replace"), 0, 0, 2)
    assert pixels(paint(image, layer, set=TURN))[0, 0, 3] == 1
    assert pixels(paint(image, layer, blend="replace"))[0, 0, 3] == 0
    assert pixels(paint(image, layer, set=AWAY))[..., 3].max() == 0


@pytest.mark.parametrize(
    "harmless",
    [
        lambda image, path: reload(image, path / "a.xcf"),
        lambda image, path: image.get_layers()[0].set_offsets(7, 7) and image,
        lambda image, path: image.convert_precision(Gimp.Precision.FLOAT_LINEAR) and image,
    ],
)
def test_an_unpainted_layer_is_still_replaced(image, harmless, tmp_path):
    paint(image, scene="fern", target="new-layer")
    image = harmless(image, tmp_path)
    assert pixels(paint(image, image.get_layers()[0], set=AWAY))[..., 3].max() == 0


@pytest.mark.parametrize(
    "settings",
    [
        {"background": "color", "background_color": Gegl.Color.new("#204080")},
        {"background": "transparent", "blend": "add"},
        {"seed": 9, "quality": 3, "engine": "chaos"},
    ],
)
@pytest.mark.parametrize("target", ["new-layer", "filter"])
@pytest.mark.sweep(every=3)
def test_stored_settings_stay(make_image, settings, target):
    once, twice = make_image(), make_image()
    for image, more in (once, {"set": TURN}), (twice, {}):
        below = new_layer(image, (0.2, 0.1, 0.1, 1))
        layer = paint(image, below, scene="peony", target=target, **settings, **more)
    paint(twice, layer, set=TURN, target="filter" if target == "filter" else "current-layer")
    assert abs(flattened(twice) - flattened(once)).max() < 1e-6


def test_what_is_given_wins_over_what_is_stored(image):
    red = Gegl.Color.new("red")
    layer = paint(image, target="new-layer", background="color", background_color=red)
    assert pixels(paint(image, layer, set="background=#0000ff"))[0, 0] == pytest.approx(
        (0, 0, 1, 1)
    )
    assert pixels(paint(image, layer, background="transparent"))[0, 0, 3] == 0


def test_a_mode_that_was_chosen_since_stays(image):
    layer = paint(image, target="new-layer", blend="add")
    layer.set_mode(Gimp.LayerMode.MULTIPLY)
    assert paint(image, layer, set=TURN).get_mode() == Gimp.LayerMode.MULTIPLY
    assert paint(image, layer, blend="screen").get_mode() == Gimp.LayerMode.SCREEN


def test_a_text_layer_stays_text(image):
    text = Gimp.TextLayer.new(image, "Frond", Gimp.context_get_font(), 40, Gimp.Unit.pixel())
    image.insert_layer(text, None, 0)
    before = pixels(text)
    assert "text layer" in refusal(image, text)
    paint(image, text, target="filter")
    assert text.is_text_layer() and np.array_equal(pixels(text), before)


@pytest.mark.parametrize("target", ["current-layer", "filter"])
def test_drawing_nothing_is_no_success(image, target):
    loose = Gimp.Layer.new(image, "Loose", 20, 20, Gimp.ImageType.RGBA_IMAGE, 100, 28)
    assert "not in an image" in refusal(image, loose, target=target)
    image.insert_layer(loose, None, 0)
    image.select_rectangle(Gimp.ChannelOps.REPLACE, 70, 70, 9, 9)
    assert "outside the selection" in refusal(image, loose, target=target)
    assert pixels(loose).max() == 0 and not loose.get_filters()


def test_a_drawable_of_another_image_has_that_image_s_selection(make_image):
    layer = new_layer(make_image())
    named = make_image()
    named.select_rectangle(Gimp.ChannelOps.REPLACE, 0, 0, 9, 9)
    paint(named, layer, scene="fern")
    assert pixels(paint(named, layer, set=AWAY))[..., 3].max() == 0
