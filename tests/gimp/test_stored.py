"""What each release offered and stored, from tests/released, still holds in GIMP."""

import json

import numpy as np
import pytest
from plugin import Gimp, Gio, dab, flattened, paint, pixels, report_of, stored_text

from reference import blocks
from released import describe, in_gimp
from support import read_png

pytestmark = pytest.mark.parametrize("release", describe.RELEASES, ids=lambda path: path.name)
OWN = ["made", "filled", "covered", "flame", "flame-on-gpu", "settings", "condensed"]


@pytest.fixture
def image(release):
    file = Gio.File.new_for_path(str(release / "layers.xcf"))
    image = Gimp.file_load(Gimp.RunMode.NONINTERACTIVE, file)
    yield image
    image.delete()


def assert_kept(then, now):
    """A range may widen, and a list may grow at its end."""
    low, high = then.pop("range", (0, 0))
    assert now.get("range", (0, 0))[0] <= low and now.get("range", (0, 0))[1] >= high
    assert set(then.pop("choices", ())) <= set(now.get("choices", ()))
    assert then.pop("places", {}).items() <= now.get("places", {}).items()
    assert then.items() <= now.items()


def test_arguments_and_properties(release):
    then = json.loads((release / "interface.json").read_text())
    procedures, properties = in_gimp.procedures(), in_gimp.properties()
    for name, lists in then["procedures"].items():
        for kind, specs in lists.items():
            assert len(procedures[name][kind]) >= len(specs)
            for old, new in zip(specs, procedures[name][kind]):
                assert_kept(old, new)
    for name, old in then["properties"].items():
        assert_kept(old, properties[name])


def look(layer):
    rgba = flattened(in_gimp.alone(layer))
    return 255 * rgba[..., :3] * rgba[..., 3:]


@pytest.mark.parametrize("name", [*OWN, "shared", "filter", "tuned-filter"])
def test_a_layer_keeps_its_look_and_is_drawn_the_same_again(release, image, name):
    layer, then = image.get_layer_by_name(name), read_png(release / "layers" / f"{name}.png")
    then = then[..., :3] * then[..., 3:] / 255
    assert abs(blocks(look(layer) - then, 4)).mean() / 16 < 0.5
    if name == "shared":
        return
    scene = stored_text(layer)
    assert paint(image, layer, target="filter" if "filter" in name else "current-layer") == layer
    assert abs(blocks(look(layer) - then, 4)).mean() / 16 < 1
    assert json.loads(stored_text(layer) or "0") == json.loads(scene or "0")


@pytest.mark.parametrize("name", OWN)
def test_an_untouched_layer_is_replaced(image, name):
    layer = image.get_layer_by_name(name)
    report = report_of(
        image, layer, set="view.center=99,99; view.width=1", background="transparent"
    )
    assert "changed" not in report and pixels(layer)[..., 3].max() == 0


@pytest.mark.parametrize("name", OWN)
@pytest.mark.parametrize("place", [(1, 1), (50, 30)])
@pytest.mark.sweep(every=3)
def test_a_dab_of_paint_is_kept(image, name, place):
    layer = image.get_layer_by_name(name)
    dab(layer, *place, 3)
    before = pixels(layer)
    report = report_of(image, layer, set="view.center=99,99; view.width=1")
    assert "has been changed" in report and np.array_equal(pixels(layer), before)
