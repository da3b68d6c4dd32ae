"""The argument `time`, and the quality that it reports and stores."""

import numpy as np
import pytest
from plugin import Gimp, new_layer, paint, pixels, refusal, report_of, stored_text, succeed


def stored_quality(layer):
    keys = dict(line.split("=", 1) for line in stored_text(layer, "frond-output").splitlines()[1:])
    assert "time" not in keys
    return float(keys["quality"])


@pytest.mark.parametrize(
    ("scene", "engine"), [("peony", "auto"), ("fern", "chaos"), ("spiral-glow", "auto")]
)
def test_the_quality_reached_gives_the_same_picture(make_image, scene, engine):
    image = make_image(precision=Gimp.Precision.FLOAT_LINEAR)
    arguments = {"scene": scene, "engine": engine, "seed": 7, "target": "new-layer"}
    result = succeed(image, time=0.4, **arguments)
    layer, quality = result.index(1), result.index(3)
    timed = pixels(layer)
    assert timed.std() > 0.01 and stored_quality(layer) == quality > 0
    assert np.array_equal(pixels(paint(image, quality=quality, **arguments)), timed)
    assert succeed(image, layer).index(3) == quality and np.array_equal(pixels(layer), timed)


def test_the_check_for_painting_draws_the_quality_reached(image):
    layer = paint(image, scene="peony", time=0.3, target="new-layer")
    image.convert_precision(Gimp.Precision.U16_NON_LINEAR)
    assert "changed" not in report_of(image, layer, time=1e6, quality=1)


def test_only_the_argument_limits_the_quality(image):
    result = succeed(image, scene="peony", set="quality=1", time=1e6, quality=3, target="new-layer")
    assert result.index(3) == 3
    # A time starts at quality 1, unless the layer's 0.5 limits it.
    layer = paint(image, scene="peony", quality=0.5, target="new-layer")
    assert succeed(image, layer, time=0.1).index(3) >= 1


def test_without_a_time_the_quality_is_returned_and_stays_the_scene_s(image):
    result = succeed(image, scene="fern", set="quality=12", target="new-layer")
    assert result.index(3) == 12 and stored_quality(result.index(1)) == 0


def test_a_filter_is_refused_a_time(image):
    layer = new_layer(image)
    assert "give it a quality" in refusal(image, layer, target="filter", time=1)
    assert not layer.get_filters()
    assert succeed(image, layer, target="filter", quality=9).index(3) == 9


@pytest.mark.rota(every=3, turn=0)
def test_every_frame_has_the_quality_of_the_first(make_image):
    arguments = {"procedure": "plug-in-frond-animate", "scene": "peony", "frames": 3}
    timed, plain = make_image(), make_image()
    succeed(plain, quality=succeed(timed, time=0.2, **arguments).index(3), **arguments)
    assert len(timed.get_layers()) == 3
    for a, b in zip(timed.get_layers(), plain.get_layers(), strict=True):
        assert np.array_equal(pixels(a), pixels(b))
