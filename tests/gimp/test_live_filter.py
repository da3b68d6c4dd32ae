"""target=filter."""

import json
import re

import numpy as np
import pytest
from plugin import (
    Gegl,
    Gimp,
    add_filter,
    call,
    filter_scenes,
    flattened,
    new_layer,
    paint,
    pixels,
    refusal,
    reload,
    report_of,
)

from scenes import TRIANGLE

BLUE = (0.1, 0.2, 0.4, 1)
LEVEL = 1.01 / 255


@pytest.fixture
def layer(make_image):
    return new_layer(make_image(size=(120, 90)), BLUE)


def select(image):
    image.select_ellipse(Gimp.ChannelOps.REPLACE, 50, 20, 60, 50)
    Gimp.Selection.feather(image, 10)


def as_pixels(layer, **arguments):
    """A copy of the layer's image, with the picture drawn on the layer."""
    image = layer.get_image()
    twin = image.duplicate()
    paint(twin, twin.get_layers()[image.get_item_position(layer)], **arguments)
    return twin


def gap(a, b):
    """The largest difference between two images, in premultiplied sRGB."""
    a, b = (np.clip(flattened(image), 0, 1) for image in (a, b))
    return max(
        abs(a[..., :3] * a[..., 3:] - b[..., :3] * b[..., 3:]).max(), abs(a - b)[..., 3].max()
    )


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


def test_the_quality_of_the_panel_is_folded_in(layer):
    live = Gimp.DrawableFilter.new(layer, "frond:ifs", "")
    for name, value in {"scene": "peony", "quality": 2.0, "effort": "fine"}.items():
        live.get_config().set_property(name, value)
    layer.append_filter(live)
    before = flattened(layer.get_image())
    paint(layer.get_image(), layer, target="filter")
    assert before.std() > 0.1 and abs(flattened(layer.get_image()) - before).mean() < 0.002


def test_a_scene_that_diverges_adds_no_filter(layer):
    result = call(layer.get_image(), layer, target="filter", scene="a {2 0 0 2 0 0 1}")
    assert result.index(0) == Gimp.PDBStatusType.EXECUTION_ERROR and not layer.get_filters()


def test_nor_does_any_other_that_cannot_be_drawn(layer):
    for cause, arguments in {
        "needs affine maps": {"scene": "peony", "set": "mode=escape"},
        "double precision": {"scene": "fern", "set": "view.width=2e-13"},
    }.items():
        assert cause in refusal(layer.get_image(), layer, target="filter", **arguments)
    assert not layer.get_filters()


@pytest.mark.parametrize("by", ["frond", "gimp"])
@pytest.mark.parametrize("scene", ["dragon", "condensed"])
def test_a_selection_masks_it(make_image, by, scene, tmp_path):
    # From an 8-bit XCF, GIMP 3.0.4 reads any filter's soft mask with the wrong gamma.
    image = make_image(precision=Gimp.Precision.FLOAT_LINEAR)
    ramp = np.ones((90, 120, 4))
    ramp[..., 0], ramp[..., 2] = np.linspace(0, 1, 120), np.linspace(0, 1, 90)[:, None]
    layer = new_layer(image, ramp, size=(120, 90))
    layer.set_offsets(20, 10)
    select(image)
    if scene == "condensed":
        scene = json.dumps(
            {"frond": 1, **TRIANGLE, "condensation": {"source": "input", "gain": 0.3}}
        )
    twin = as_pixels(layer, scene=scene, **{"condensation_layer": layer} if "{" in scene else {})
    if by == "frond":
        paint(image, layer, target="filter", scene=scene)
    else:
        add_filter(layer, "frond:ifs", scene=scene)
    assert gap(image, twin) <= 2 * LEVEL
    assert gap(reload(image, tmp_path / "a.xcf"), twin) <= 2 * LEVEL
    Gimp.Selection.none(image)
    assert gap(image, twin) <= 2 * LEVEL
    assert gap(reload(image, tmp_path / "b.xcf"), twin) <= 2 * LEVEL
    layer.merge_filters()
    assert gap(image, twin) <= 2 * LEVEL


def test_a_shadow_before_it_does_not_move_it(image):
    layer = new_layer(image, BLUE, size=(120, 90))
    twin = as_pixels(layer, scene="spiral-glow")
    for shaded in layer, twin.get_layers()[0]:
        add_filter(shaded, "gegl:dropshadow", x=20.0, y=15.0)
    paint(image, layer, target="filter", scene="spiral-glow")
    assert flattened(image)[100, 130, 3] > 0.1 and gap(image, twin) <= 2 * LEVEL


def test_on_a_group(image, tmp_path):
    layer = new_layer(image, BLUE, size=(120, 90))
    layer.set_offsets(20, 10)
    twin = as_pixels(layer, scene="dragon")
    group = Gimp.GroupLayer.new(image, "Group")
    image.insert_layer(group, None, 0)
    image.reorder_item(layer, group, 0)
    paint(image, group, target="filter", scene="fern")
    assert paint(image, group, target="filter", scene="dragon") == group
    assert gap(image, twin) <= 2 * LEVEL
    assert gap(reload(image, tmp_path / "a.xcf"), twin) <= 2 * LEVEL


@pytest.mark.parametrize("blend", ["over", "add", "screen", "replace"])
@pytest.mark.parametrize("kind", ["adobe", "no alpha", "gray", "half alpha"])
@pytest.mark.sweep(every=3)
def test_each_blend_is_that_of_pixels(make_image, blend, kind, tmp_path):
    base = Gimp.ImageBaseType.GRAY if kind == "gray" else Gimp.ImageBaseType.RGB
    image = make_image(base, Gimp.Precision.U16_NON_LINEAR, (60, 45))
    layer = new_layer(image, (0.2, 0.8, 0.4, 0.5 if kind == "half alpha" else 1))
    if kind == "adobe":
        image.set_color_profile(Gimp.ColorProfile.new_rgb_adobe())
    if kind == "no alpha":
        layer.flatten()
    arguments = {"scene": "dragon", "blend": blend, "background_color": Gegl.Color.new("#a05010")}
    twin = as_pixels(layer, **arguments)
    paint(image, layer, target="filter", **arguments)
    if blend == "add":
        layer.merge_filters()  # which clips, as drawing does
    assert gap(image, twin) <= LEVEL
    assert gap(reload(image, tmp_path / "a.xcf"), twin) <= LEVEL


def dress(layer, scene, masked=False, above=None):
    """Gives the layer a filter with an opacity, a mode and a name, between two others."""
    image = layer.get_image()
    add_filter(layer, "gegl:invert-linear")
    if masked:
        select(image)
    live = Gimp.DrawableFilter.new(layer, "frond:ifs", "Mine")
    live.get_config().set_property("scene", scene)
    live.set_opacity(0.6)
    live.set_blend_mode(Gimp.LayerMode.DIFFERENCE)
    layer.append_filter(live)
    Gimp.Selection.none(image)
    if above == "masked":
        image.select_rectangle(Gimp.ChannelOps.REPLACE, 0, 0, 70, 90)
    if above:
        add_filter(layer, "gegl:gaussian-blur", std_dev_x=3.0)
    image.select_rectangle(Gimp.ChannelOps.REPLACE, 5, 5, 20, 20)


@pytest.mark.parametrize(
    ("masked", "above"), [(False, None), (True, None), (True, "plain"), (False, "masked")]
)
def test_an_edit_marks_the_image_and_keeps_all_else(make_image, masked, above):
    image, wanted = make_image(size=(120, 90)), make_image(size=(120, 90))
    layer = new_layer(image, BLUE)
    dress(layer, "fern", masked, above)
    dress(new_layer(wanted, BLUE), "dragon", masked, above)
    names, count = [f.get_name() for f in layer.get_filters()], len(Gimp.get_images())
    image.clean_all()
    report = report_of(image, layer, target="filter", scene="dragon")
    assert image.is_dirty() and ("cannot be undone" in report) == (above == "masked")
    assert [f.get_name() for f in layer.get_filters()] == names and len(Gimp.get_images()) == count
    assert tuple(Gimp.Selection.bounds(image))[1:] == (True, 5, 5, 25, 25)
    assert gap(image, wanted) <= LEVEL


def test_an_edit_keeps_a_hidden_filter_hidden(layer):
    paint(layer.get_image(), layer, target="filter")
    layer.get_filters()[0].set_visible(False)
    paint(layer.get_image(), layer, target="filter", scene="dragon")
    assert [f.get_visible() for f in layer.get_filters()] == [False]


def test_the_report_says_when_quality_is_lowered(make_image):
    image = make_image(size=(3000, 2000))
    layer = new_layer(image)
    layer.set_visible(False)  # so that GIMP has no reason to draw it
    assert report_of(image, layer, target="filter", scene="fern") == "filter"
    image.undo_disable()
    report = report_of(image, layer, target="filter", scene="peony", quality=500)
    assert "lowered: quality 33.3 instead of 500." in report
    turns = [[0.8, 0.1 * k, -0.1 * k, 0.8, k % 3 / 9, k % 2 / 9] for k in range(-4, 5)]
    slow = {"frond": 1, "mode": "escape", "escape": {"depth": 128}}
    slow["maps"] = [{"affine": affine} for affine in turns]
    report = report_of(image, layer, target="filter", scene=json.dumps(slow))
    width, height = map(int, re.search(r"(\d+)x(\d+) pixels", report).groups())
    assert 300 < width < 2000 and width / height == pytest.approx(1.5, abs=0.01)
