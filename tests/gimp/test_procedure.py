"""plug-in-frond in a real GIMP. tools/test runs this file inside GIMP's batch interpreter."""

import json
import os
import subprocess

import numpy as np
import pytest
from PIL import Image
from plugin import (
    Gegl,
    Gimp,
    Gio,
    call,
    flattened,
    new_layer,
    paint,
    pixels,
    refusal,
    reload,
    stored_text,
)

import reference
from flames import TAIL, flame, xform
from reference import to_linear, to_srgb
from support import BUILD, CORPUS, frond, needs_corpus, render, scene_of

SIZE = "160x120"
GRAY = (0.4, 0.5, 0.6, 1)
LEVEL = 1.01 / 255


def expected(scene="van-wijk-3b", *flags, size=SIZE):
    """The command line's picture over black."""
    return render(scene, *flags, size=size) / 255


def over_black(rgba):
    return to_srgb(to_linear(rgba[..., :3]) * rgba[..., 3:])


def test_registration():
    procedure = Gimp.get_pdb().lookup_procedure("plug-in-frond")
    assert procedure.get_menu_label().replace("_", "") == "Frond IFS…"
    assert procedure.get_menu_paths() == ["<Image>/Filters/Render/Fractals"]
    arguments = procedure.get_arguments()
    assert [a.name for a in arguments[3:11]] == [
        "scene",
        "file",
        "entry",
        "target",
        "backend",
        "engine",
        "quality",
        "seed",
    ]
    assert all(len(a.get_blurb()) > 15 for a in [*arguments[3:], *procedure.get_return_values()])


def test_every_argument_has_a_default(image):
    layer = new_layer(image)
    result = call(image, layer)
    assert result.index(1) == layer and result.index(2).startswith("feedback, ")
    assert abs(over_black(pixels(layer)) - expected("fern")).max() <= 2 * LEVEL


@pytest.mark.parametrize(
    "precision",
    [
        "U8_NON_LINEAR",
        "U16_NON_LINEAR",
        "U16_LINEAR",
        "U32_LINEAR",
        "HALF_LINEAR",
        "FLOAT_NON_LINEAR",
        "FLOAT_LINEAR",
    ],
)
@pytest.mark.parametrize("base", ["RGB", "GRAY"])
@pytest.mark.parametrize("target", ["current-layer", "new-layer"])
@pytest.mark.sweep(every=3)
def test_every_kind_of_image(make_image, base, precision, target):
    image = make_image(getattr(Gimp.ImageBaseType, base), getattr(Gimp.Precision, precision))
    paint(image, new_layer(image, (0, 0, 0, 1)), scene="van-wijk-3b", target=target)
    wanted = expected()
    if base == "GRAY":
        wanted = to_srgb(to_linear(wanted) @ (0.2225, 0.7169, 0.0606))[..., None]
    assert abs(flattened(image)[..., :3] - wanted).max() <= 2 * LEVEL
    assert len(image.get_layers()) == 1 + (target == "new-layer")


@pytest.mark.parametrize("scene", ["fern", "spiral-glow"])
@pytest.mark.sweep(every=2)
def test_transparent_over_black_matches_opaque(image, scene):
    new_layer(image, (0, 0, 0, 1))
    clear = paint(image, scene=scene, target="new-layer", background="transparent")
    composite = flattened(image)
    opaque = paint(image, scene=scene, target="new-layer", background="color")
    assert pixels(clear)[..., 3].min() == 0 and pixels(opaque)[..., 3].min() == 1
    assert abs(composite - pixels(opaque)).max() <= LEVEL


@pytest.mark.parametrize("target", ["current-layer", "new-layer"])
@pytest.mark.parametrize("blend", ["over", "add", "screen"])
def test_blends(make_image, blend, target):
    image = make_image(precision=Gimp.Precision.FLOAT_LINEAR)
    alone = pixels(paint(image, scene="van-wijk-3b", target="new-layer"), "RaGaBaA float")
    light, alpha, below = alone[..., :3], alone[..., 3:], to_linear(np.array(GRAY[:3]))
    paint(image, new_layer(image, GRAY), scene="van-wijk-3b", blend=blend, target=target)
    wanted = light + below * {"over": 1 - alpha, "add": 1, "screen": 1 - light}[blend]
    assert abs(to_linear(flattened(image)[..., :3]) - wanted).max() < 0.002


@pytest.mark.rota(every=3, turn=2)
def test_replace_and_backgrounds(image):
    layer = new_layer(image, GRAY)

    def corner(**arguments):
        return tuple(pixels(paint(image, layer, blend="replace", **arguments))[0, 0])

    assert corner(scene="fern")[3] == 0
    assert corner(
        scene="fern", background="color", background_color=Gegl.Color.new("#ff0000")
    ) == pytest.approx((1, 0, 0, 1))
    assert corner(scene="fern", set="background=#0000ff") == pytest.approx((0, 0, 1, 1))
    assert corner(scene="spiral-glow")[3] == 1
    corner(scene="spiral", background="condensation")
    assert (
        abs(pixels(layer)[..., :3] - expected("spiral", "--set", "condensation.source=disc")).max()
        <= LEVEL
    )


def test_unpainted_pixels_are_untouched(image):
    noise = np.random.default_rng(1).integers(0, 256, (120, 160, 4)) / 255
    noise[::2, :, 3] = 0
    layer = new_layer(image, noise)
    before = pixels(layer)
    assert np.array_equal(pixels(paint(image, layer, scene="fern"))[:, :40], before[:, :40])


@pytest.mark.parametrize("blend", ["over", "replace"])
def test_a_layer_without_alpha(image, blend):
    layer = new_layer(image, (0, 0, 0, 1) if blend == "over" else GRAY, Gimp.ImageType.RGB_IMAGE)
    paint(image, layer, scene="van-wijk-3b", blend=blend)
    assert not layer.has_alpha() and abs(pixels(layer)[..., :3] - expected()).max() <= LEVEL


@pytest.mark.parametrize("target", ["current-layer", "new-layer"])
def test_a_feathered_selection_on_an_offset_layer(make_image, target):
    image = make_image(precision=Gimp.Precision.FLOAT_LINEAR, size=(200, 150))
    layer = new_layer(image, size=(160, 120))
    layer.set_offsets(30, 20)
    image.select_rectangle(Gimp.ChannelOps.REPLACE, 70, 0, 60, 100)
    Gimp.Selection.feather(image, 20)
    mask = pixels(image.get_selection(), "Y float")
    assert ((mask > 0.1) & (mask < 0.9)).any()
    result = paint(image, layer, scene="spiral-glow", target=target)
    if target == "current-layer":
        mask = mask[20:140, 30:190]
    wanted = to_linear(expected("spiral-glow", size=f"{mask.shape[1]}x{mask.shape[0]}")) * mask
    actual = pixels(result, "RaGaBaA float")
    assert abs(actual[..., :3] - wanted).max() < 0.006 and abs(actual[..., 3:] - mask).max() < 1e-3


@pytest.mark.parametrize("blend", ["over", "replace"])
def test_locked_alpha(image, blend):
    fill = np.zeros((120, 160, 4))
    fill[:, 60:, 3] = 0.6
    layer = new_layer(image, fill)
    layer.set_lock_alpha(True)
    result = pixels(paint(image, layer, scene="spiral-glow", blend=blend))
    assert abs(result[..., 3] - fill[..., 3]).max() < 1e-6
    assert abs(result[:, 60:, :3] - expected("spiral-glow")[:, 60:]).max() <= LEVEL


@pytest.mark.parametrize("kind", ["mask", "channel"])
def test_masks_and_channels(image, kind):
    layer = new_layer(image, GRAY)
    if kind == "mask":
        drawable = layer.create_mask(Gimp.AddMaskType.BLACK)
        layer.add_mask(drawable)
    else:
        drawable = Gimp.Channel.new(image, "Channel", 160, 120, 50, Gegl.Color.new("black"))
        image.insert_channel(drawable, None, 0)
    paint(image, drawable, scene="spiral")
    assert abs(pixels(drawable, "Y float") - to_linear(expected("spiral")[..., :1])).max() < 0.01
    assert abs(pixels(layer) - GRAY).max() <= LEVEL


@pytest.mark.parametrize("target", ["current-layer", "new-layer"])
def test_the_image_s_profile(make_image, target):
    image = make_image(precision=Gimp.Precision.U16_NON_LINEAR)
    image.set_color_profile(Gimp.ColorProfile.new_rgb_adobe())
    green = Gegl.Color.new("#00ff00")
    layer = paint(
        image,
        new_layer(image),
        scene="van-wijk-3b",
        target=target,
        background="color",
        background_color=green,
    )
    assert (
        abs(
            to_linear(pixels(layer)[..., :3])
            - to_linear(expected("van-wijk-3b", "--set", "background=#00ff00"))
        ).max()
        < 0.01
    )
    # Read as plain numbers, sRGB's green is (144, 255, 60) in Adobe RGB.
    buffer = layer.get_buffer()
    stored = buffer.get(Gegl.Rectangle.new(0, 0, 1, 1), 1, None, Gegl.AbyssPolicy.NONE)
    assert np.frombuffer(stored, np.uint16)[:3] / 257 == pytest.approx((144, 255, 60), abs=2)


def test_any_layer_can_be_the_condensation_picture(make_image, tmp_path):
    values = np.zeros((40, 80, 4), np.uint8)
    values[:20, :30], values[25:, 50:] = (255, 120, 0, 255), (0, 90, 255, 128)
    Image.fromarray(values).save(tmp_path / "in.png")
    source, image = new_layer(make_image(size=(80, 40)), values / 255), make_image()
    layer = paint(image, scene="spiral", target="new-layer", condensation_layer=source)
    assert (
        abs(pixels(layer)[..., :3] - expected("spiral", "--input", tmp_path / "in.png")).max()
        <= LEVEL
    )


@pytest.mark.rota(every=3, turn=1)
def test_scene_text_entries_and_engines(image):
    text = "a {\n.1 0 0 .1 0 0 1\n}\nb {\n.5 0 0 .5 0 0 1\n.5 .2 0 .5 1 0 1\n.4 0 0 .5 0 1 1\n}"
    options = {"scene": text, "target": "new-layer", "engine": "chaos", "quality": 2}
    a, b, c = (
        pixels(paint(image, **options, entry=e, seed=s)) for e, s in (("b", 1), ("2", 1), ("b", 2))
    )
    assert np.array_equal(a, b) and not np.array_equal(a, c)
    result = call(image, scene="van-wijk-3b", target="new-layer", backend="gpu")
    assert result.index(2).startswith("feedback, gpu")
    assert abs(over_black(pixels(result.index(1))) - expected()).max() <= 2 * LEVEL


def test_a_flame_with_a_gradient_on_a_float_layer(make_image):
    image = make_image(precision=Gimp.Precision.FLOAT_LINEAR)
    Gimp.context_set_foreground(Gegl.Color.new("#ff0000"))
    Gimp.context_set_background(Gegl.Color.new("#ffff00"))
    text = flame(xform(swirl=1) + TAIL, background="0 0 0", brightness=200, gamma=2, quality=20)
    layer = paint(image, scene=text, gradient="FG to BG (RGB)", target="new-layer")
    light, scene = pixels(layer, "RGBA float"), json.loads(stored_text(layer))
    assert light[..., 0].max() > 2 and light[..., 2].max() == 0 and light[..., 3].min() == 1
    assert (scene["palette"][0], scene["palette"][255]) == ("#ff0000", "#ffff00")
    assert abs(to_srgb(light[..., :3]) - expected(scene)).max() <= LEVEL
    result = call(image, scene=text.replace("swirl", "mystery"), target="new-layer")
    assert "variation mystery" in result.index(2)
    assert "no gradient" in refusal(image, gradient="None such", target="new-layer")


def test_bad_input_is_an_error_that_changes_nothing(image, tmp_path):
    layer = new_layer(image, GRAY)
    before = pixels(layer)
    causes = {
        'no preset "frn"': {"scene": "frn"},
        "cut off": {"scene": '{"frond": 1, "maps": ['},
        "does not converge": {"scene": "a { 2 0 0 2 1 0 1 }"},
        "none.ifs": {"file": Gio.File.new_for_path(str(tmp_path / "none.ifs"))},
        'no entry "7"': {"scene": "fern", "entry": "7"},
        "tone.gama": {"set": "tone.gama=1"},
    }
    for cause, arguments in causes.items():
        for target in ("current-layer", "new-layer"):
            assert cause in refusal(image, layer, target=target, **arguments)
    assert "no picture or layer" in refusal(image, layer, set="condensation.source=input")
    assert "exactly one" in refusal(image, layer, new_layer(image))
    group = Gimp.GroupLayer.new(image, "Group")
    image.insert_layer(group, None, 0)
    assert "layer group" in refusal(image, group)
    layer.set_lock_content(True)
    assert "locked" in refusal(image, layer)
    assert len(image.get_layers()) == 3 and np.array_equal(pixels(layer), before)
    assert stored_text(layer) is None


@pytest.mark.parametrize("target", ["current-layer", "new-layer"])
def test_a_cancel_leaves_the_image_untouched(make_image, target):
    """GIMP cancels a plug-in by killing it."""
    image = make_image(size=(900, 900))
    layer = new_layer(image, GRAY)
    image.clean_all()
    program = str(BUILD / "gimp-plug-ins" / "frond" / "frond")
    script = 'until pid=$(pgrep -P "$1" -f "^$0 "); do sleep 0.1; done; sleep 0.7; kill -KILL $pid'
    with subprocess.Popen(["timeout", "60", "sh", "-c", script, program, str(os.getppid())]):
        result = call(image, layer, engine="chaos", quality=100000, target=target)
    assert result.index(0) != Gimp.PDBStatusType.SUCCESS
    assert not image.is_dirty() and image.get_layers() == [layer]


def test_the_scene_stays_on_the_layer_through_an_xcf(image, tmp_path):
    paint(image, scene="van-wijk-3b", target="new-layer")
    loaded = reload(image, tmp_path / "a.xcf")
    (layer,) = loaded.get_layers()
    assert json.loads(stored_text(layer)) == scene_of("van-wijk-3b")

    paint(loaded, layer, set="view.rotation=90")
    assert (
        abs(over_black(pixels(layer)) - expected("van-wijk-3b", "--set", "view.rotation=90")).max()
        <= 2 * LEVEL
    )
    paint(loaded, layer, scene="fern")
    assert abs(over_black(pixels(layer)) - expected("fern")).max() <= 2 * LEVEL
    paint(loaded, layer, scene="spiral", blend="over")
    both = pixels(layer)[..., 3]
    assert (
        both[expected("fern")[..., 1] > 0.2].min() > 0.1
        and both[expected("spiral")[..., 1] > 0.2].min() > 0.1
    )
    loaded.delete()


@needs_corpus
@pytest.mark.sweep(every=4)
@pytest.mark.parametrize("part", range(4))
def test_fractint_s_own_file(part, make_image):
    path = CORPUS / "fractint" / "fractint_fractint.ifs"
    image, file = make_image(size=(279, 279)), Gio.File.new_for_path(str(path))
    names = frond("list", path).stdout.split()
    flat = [name for name in names if not name.startswith("3d")]
    assert (len(names), len(flat)) == (20, 13)
    for name in sorted(set(names) - set(flat))[part::4]:
        assert (
            pixels(paint(image, file=file, entry=name, target="new-layer"))[..., 3] > 0.2
        ).mean() > 0.02
    for name in flat[part::4]:
        scene = scene_of(path, "--entry", name)
        *_, (x, y, _) = reference.walk(scene, chains=50_000, warm_up=400, steps=1)
        side, middle = max(np.ptp(x), np.ptp(y)) / 0.9, [v.min() + np.ptp(v) / 2 for v in (x, y)]
        view = f"view.width={side}; view.center={middle[0]},{middle[1]}"
        layer = paint(image, file=file, entry=name, target="new-layer", set=view)
        # An odd number of blocks, so that a stem in the middle is not on a border.
        wanted = np.histogram2d(y, x, 31, [(m - side / 2, m + side / 2) for m in middle[::-1]])[0]
        drawn = reference.blocks(pixels(layer)[::-1, :, 3], 9)
        assert wanted[drawn > 1].sum() > 0.97 * wanted.sum(), name
        assert drawn[wanted > 0].sum() > 0.97 * drawn.sum(), name
