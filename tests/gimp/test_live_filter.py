"""target=filter."""

import pytest
from plugin import Gimp, call, filter_scenes, flattened, new_layer, paint, pixels, reload


@pytest.fixture
def layer():
    return new_layer(Gimp.Image.new(120, 90, Gimp.ImageBaseType.RGB), (0.1, 0.2, 0.4, 1))


def stored(layer):
    (only,) = filter_scenes(layer)
    return only


@pytest.mark.parametrize(
    "arguments",
    [{"scene": "fern"}, {"scene": "peony", "background": "transparent", "blend": "add", "seed": 4}],
)
def test_it_looks_as_pixels_would_and_survives_an_xcf(layer, arguments, tmp_path):
    image, before = layer.get_image(), pixels(layer)
    twin = image.duplicate()
    paint(twin, twin.get_layers()[0], **arguments)
    paint(image, layer, target="filter", **arguments)
    assert (pixels(layer) == before).all()
    assert abs(flattened(image) - flattened(twin)).mean() < 0.002
    again = reload(image, tmp_path / "a.xcf")
    assert stored(again.get_layers()[0]) == stored(layer)
    assert abs(flattened(again) - flattened(twin)).mean() < 0.002


def test_running_again_updates_the_filter_and_folds_in_its_panel(layer):
    image = layer.get_image()
    paint(image, layer, target="filter", scene="fern")
    (live,) = layer.get_filters()
    for name, value in {"preset": "dragon", "zoom": 2.0, "angle": 30.0, "glow": 0.5}.items():
        live.get_config().set_property(name, value)
    live.update()
    tuned = flattened(image)
    paint(image, layer, target="filter")
    assert stored(layer)["view"]["rotation"] == 30 and abs(flattened(image) - tuned).mean() < 0.002
    paint(image, layer, target="filter", set="tone.exposure=-9")
    assert abs(flattened(image) - tuned).mean() > 0.01


def test_a_scene_that_diverges_adds_no_filter(layer):
    result = call(layer.get_image(), layer, target="filter", scene="a {2 0 0 2 0 0 1}")
    assert result.index(0) == Gimp.PDBStatusType.EXECUTION_ERROR and not layer.get_filters()
