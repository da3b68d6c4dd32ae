"""The real dialog in a real GIMP, worked with real pointer and key events."""

import json
import sys

import numpy as np
import pytest
from desktop import HERE, wait_for
from PIL import Image

from flames import TAIL, flame, xform
from reference import to_linear, to_srgb
from scenes import TRIANGLE
from support import render, scene_of

pytestmark = [pytest.mark.in_gimp, pytest.mark.xdist_group("editor")]

PINNED = {**TRIANGLE, "coloring": "blend", "view": {"center": [0.5, 0.5], "width": 2}}
START = np.array([m["affine"] for m in TRIANGLE["maps"]])
PIXEL = 0.006


def open_with(editor, scene):
    """On a layer that Frond knows nothing of."""
    editor.open()
    editor.paste(json.dumps({"frond": 1, **scene, "name": "Test"}))
    editor.desktop.find("Frond IFS: Test")
    editor.settle()


def test_drag_recolour_undo_confirm_and_reopen(editor, tmp_path):
    desktop, gimp = editor.desktop, editor.gimp
    open_with(editor, PINNED)
    desktop.drag(editor.at(0.85, 0.1), editor.at(0.85, 0.14))
    desktop.drag(editor.at(0.1, 0.9), editor.at(0.4, 0.9))
    assert editor.affines()[2, 4] == pytest.approx(0.3, abs=PIXEL)
    desktop.keys("ctrl+z")

    desktop.click(editor.at(0.1, 0.1))
    desktop.press("Color", "button")
    hexadecimal = wait_for(lambda: [w for w in desktop.widgets() if w.role == "text"], "the field")
    hexadecimal[-1].focus()
    desktop.keys("ctrl+a")
    desktop.type("ff3300\n")
    desktop.keys("alt+o")
    wait_for(lambda: len([w for w in desktop.widgets() if w.role == "dialog"]) == 1, "the end")
    desktop.keys("alt+p")
    editor.pick("Target", "New layer")
    assert editor.close() == "success"

    gimp.run("layer = image.get_layers()[0]")
    scene = json.loads(gimp.get("stored_text(layer)"))
    assert np.array([m["affine"] for m in scene["maps"]]) == pytest.approx(
        START + np.outer([0, 1, 0], [0, 0, 0, 0, 0, 0.04]), abs=PIXEL
    )
    assert scene["maps"][0]["color"] == pytest.approx([1, 0.2, 0], abs=1e-3)
    assert (
        abs(gimp.pixels("flattened(image)")[..., :3] * 255 - render(scene, size="640x480")).max()
        <= 2
    )

    # Through an XCF. Editing replaces the picture.
    gimp.run(f"image = reload(image, {str(tmp_path / 'a.xcf')!r}); layer = image.get_layers()[0]")
    editor.open()
    assert editor.scene() == scene
    desktop.drag(editor.at(0.1, 0.9), editor.at(0.35, 0.9))
    scene = editor.scene()
    assert editor.close() == "success" and gimp.get("len(image.get_layers())") == 2
    assert (
        abs(gimp.pixels("flattened(image)")[..., :3] * 255 - render(scene, size="640x480")).max()
        <= 2
    )

    # The last values, on a layer that Frond has not seen.
    editor.new_image()
    editor.open()
    assert editor.scene() == scene
    assert editor.close("Escape") == "cancel"
    assert (
        gimp.get("stored_text(layer)") is None and gimp.pixels("pixels(layer)")[..., :3].max() == 0
    )


@pytest.mark.rota(every=3, turn=0)
def test_corners_edges_keys_and_the_menu(editor):
    desktop = editor.desktop
    editor.open(PINNED)
    desktop.click(editor.at(0.1, 0.1))
    desktop.move(editor.at(0.5, 0.5))
    desktop.wait_for_text("rotate and scale")
    with desktop.holding("ctrl"):
        desktop.drag(editor.at(0.5, 0.5), editor.at(0.12, 0.378))
    assert editor.affines()[0] == pytest.approx([0, -0.25, 0.25, 0, 0.375, 0.125], abs=1e-9)
    desktop.keys("ctrl+z")

    desktop.drag(editor.at(0.25, 0.5), editor.at(0.3, 0.45))
    assert editor.affines()[0] == pytest.approx([0.5, 0.05, 0, 0.45, 0, 0], abs=PIXEL)
    desktop.drag(editor.at(0.75, 0.25), editor.at(0.9, 0.6), release=False)
    desktop.keys("Escape")
    desktop.xdo("mouseup", 1)
    desktop.keys("ctrl+z")
    assert np.array_equal(editor.affines(), START)

    with desktop.holding("shift"):
        desktop.drag(editor.at(-0.2, -0.1), editor.at(1.1, 0.4))
    desktop.keys("shift+Up", "shift+Up")
    lift = 20 / (editor.at(1, 0) - editor.at(0, 0))[0]
    assert editor.affines()[:, 5] == pytest.approx([lift, lift, 0.5])
    desktop.click(editor.at(0.25, 0.75), 3)
    editor.choose("Flip Horizontally")
    assert editor.affines()[2, :4] == pytest.approx([-0.5, 0, 0, 0.5])
    desktop.keys("ctrl+d", "n", "Prior", "Prior", "Delete")
    assert editor.affines()[2:, 0] == pytest.approx([-0.5, 0.4])

    # Zooming keeps the point under the pointer, and changes no scene.
    desktop.keys("Home", *["ctrl+z"] * 5)
    desktop.move(editor.at(0.75, 0.25))
    desktop.xdo("click", "--repeat", 4, 4)
    desktop.drag(editor.at(0.75, 0.25), editor.at(0.85, 0.25))
    scene = editor.scene()
    assert scene["maps"][1]["affine"][4] == pytest.approx(0.5 + 0.1 / 1.2**4, abs=PIXEL)
    assert scene["view"] == PINNED["view"]


@pytest.mark.rota(every=3, turn=2)
def test_the_panels(editor):
    desktop = editor.desktop
    editor.open(PINNED)
    desktop.keys("alt+n")
    editor.enter("Scale X", "0.4")
    editor.enter("Angle", "90")
    desktop.keys("alt+n", "alt+e")
    desktop.reveal("e")
    editor.enter("e", "0.3")
    desktop.reveal("Weight")
    editor.enter("Weight", "0.5")
    assert editor.scene()["maps"][0] == {
        "affine": pytest.approx([0, -0.5, 0.4, 0, 0.3, 0]),
        "weight": 0.5,
    }

    desktop.keys("alt+l")
    x, y, width, height = desktop.reveal("Exposure").box
    desktop.drag((x + 0.3 * width, y + 5), (x + 0.6 * width, y + 5))
    assert editor.scene()["tone"]["exposure"] > 1
    desktop.keys("ctrl+z")
    assert "tone" not in editor.scene()

    desktop.keys("alt+d")
    editor.pick("Source", "Ring")
    editor.enter("Gain", "0.95")
    editor.pick("Source", "Picture")
    editor.settle()
    desktop.keys("ctrl+z")
    assert editor.scene()["condensation"] == {"source": "ring", "gain": 0.95}

    # A number that is still being typed counts.
    desktop.find("Radius").focus()
    desktop.keys("ctrl+a")
    desktop.type("0.25")
    assert editor.close() == "success"
    assert json.loads(editor.gimp.get("stored_text(layer)"))["condensation"]["radius"] == 0.25


@pytest.mark.parametrize(
    ("scene", "size", "arguments"),
    [
        ("fern", (1600, 1200), {}),
        ("van-wijk-2c", (2000, 1000), {"blend": "screen"}),
        ("peony", (1200, 900), {"quality": 20}),
        ("spiral-discs", (900, 1200), {"background": "transparent"}),
    ],
)
@pytest.mark.sweep(every=4)
def test_the_settled_preview_is_the_final_picture(editor, scene, size, arguments, record_property):
    editor.new_image((0.3, 0.2, 0.4, 1), size)
    editor.gimp.run(f"image.select_ellipse(2, 0, 0, {size[0]}, {size[1] * 0.8})")
    editor.gimp.run("Gimp.Selection.feather(image, 200)")
    editor.open(scene, **arguments)
    editor.desktop.keys("h", "Home")
    editor.settle()
    shown = editor.picture()
    assert editor.close() == "success"
    final = to_linear(editor.gimp.pixels("pixels(layer)")).astype(np.float32)
    small = [Image.fromarray(final[..., c]).resize(shown.shape[1::-1], Image.BOX) for c in range(3)]
    wanted = 255 * to_srgb(np.stack(small, axis=-1))
    record_property("levels", float(abs(shown - wanted).mean()))
    assert wanted.std((0, 1)).max() > 15 and abs(shown - wanted).mean() <= 3


def test_a_scene_that_diverges_cannot_be_confirmed(editor):
    editor.open(PINNED)
    editor.desktop.keys("alt+e")
    editor.enter("a", "9")
    editor.desktop.wait_for_text("Cannot draw this")
    editor.desktop.keys("alt+o")
    editor.desktop.wait_for_text("does not converge")
    editor.desktop.keys("ctrl+z")
    editor.settle()
    editor.paste("a {\n1 2 x }")
    editor.desktop.wait_for_text('"x" is not a number')
    assert np.array_equal(editor.affines(), START)


@pytest.mark.rota(every=3, turn=2)
def test_making_a_flame(editor):
    desktop = editor.desktop
    editor.open(PINNED)
    desktop.keys("alt+v")
    desktop.find("Search the variations")
    desktop.type("julia\n")
    desktop.keys("alt+v")
    desktop.type("wedge_j\n")
    editor.enter("count", "5")
    desktop.press("Remove the variation")
    parameters = {"weight": 1, "angle": 0.5, "count": 5, "power": 2, "dist": 0.9}
    assert editor.scene()["maps"][0]["variations"] == {"wedge_julia": parameters}

    desktop.keys("Next", "alt+x")
    desktop.xdo(
        "mousemove", *desktop.box("Post, final, opacity and xaos")[:2], "click", "--repeat", 9, 5
    )
    desktop.find("Xaos", "drawing area").focus()
    desktop.keys("Right", "Right", "0")
    desktop.press("Edit post transforms")
    desktop.find("Canvas").focus()
    desktop.keys("x", "Next")
    desktop.press("Final transform")
    maps = editor.scene()["maps"]
    assert (maps[1]["xaos"], maps[1]["post"][0], maps[1]["affine"][0]) == ([1, 1, 0], -1, 0.5)
    assert maps[2]["final"]

    desktop.keys("alt+l")
    editor.pick("Coloring", "Palette")
    desktop.find("Search palettes").focus()
    desktop.type("ocean\n")
    desktop.reveal("Exposure")
    editor.pick("Density", "Flame")
    desktop.find("Canvas").focus()
    desktop.keys("o")
    desktop.drag(editor.at(0.5, 0.5), editor.at(0.5, 0.5) + (0, 100))
    scene = editor.scene()
    assert (scene["palette"], scene["tone"]["density"]) == ("ocean", "flame")
    assert scene["camera"] == {"pitch": pytest.approx(40, abs=1)}

    editor.paste(flame(xform(mystery=1) + TAIL, quality=5))
    desktop.wait_for_text("variation mystery")
    desktop.keys("ctrl+f")
    assert editor.scene()["name"].rpartition(" ")[2].isdigit()
    assert editor.close() == "success" and editor.gimp.pixels("pixels(layer)").std() > 0.1


def thumbnail(editor, grid, index):
    """Its middle, once it has been drawn."""
    x, y = editor.desktop.box(grid)[:2] + (55 + 110 * index, 55)
    square = (x - 40, y - 40, x + 40, y + 40)
    wait_for(lambda: np.ptp(editor.desktop.screenshot().crop(square)) > 99, "the thumbnail")
    return x, y


@pytest.mark.rota(every=3, turn=1)
def test_finding_a_fractal(editor):
    desktop = editor.desktop
    editor.open(PINNED)
    desktop.keys("alt+g")
    desktop.click(thumbnail(editor, "Gallery thumbnails", 1))
    assert editor.scene()["name"] == desktop.find("Gallery thumbnails").children()[1].text

    desktop.keys("alt+a")
    random = editor.scene()
    assert random["name"].startswith("Random") and len(random["maps"]) == 2
    desktop.keys("ctrl+b")
    desktop.find("Add to Gallery", "dialog")
    desktop.type("<Mine> & yours\n")
    desktop.find("Gallery thumbnails")
    saved = desktop.folder / "data_home" / "frond" / "presets" / "mine-yours.frond"
    wait_for(saved.exists, "the preset")
    assert json.loads(saved.read_text()) == {**random, "name": "<Mine> & yours"}

    desktop.keys("alt+r")
    assert editor.close("Escape") == "cancel"
    assert json.loads(saved.with_stem("unfinished").read_text())["maps"] == scene_of("fern")["maps"]


@pytest.mark.rota(every=3, turn=0)
def test_save_open_and_drop(editor, tmp_path):
    desktop = editor.desktop
    editor.open(PINNED)
    desktop.keys("ctrl+s")
    desktop.find("Save the Scene")
    desktop.keys("ctrl+a")
    desktop.type(f"{tmp_path}/a.frond\n")
    wait_for((tmp_path / "a.frond").exists, "the file")
    assert scene_of(tmp_path / "a.frond") == editor.scene()

    plants = HERE.parent.parent / "docs" / "examples" / "plants.ifs"
    desktop.keys("ctrl+o")
    desktop.find("Open a Scene")
    desktop.keys("ctrl+l")
    desktop.type(f"{plants}\n")
    desktop.click(thumbnail(editor, "Gallery thumbnails", 1))
    assert editor.scene() == scene_of(plants, "--entry", "reed")

    source = desktop.start(sys.executable, HERE / "drag_source.py", (tmp_path / "a.frond").as_uri())
    desktop.xdo("search", "--sync", "--onlyvisible", "--name", "drag source")
    desktop.drag((20, 20), editor.at(0.5, 0.5))
    desktop.find("Frond IFS", "dialog")
    desktop.stop(source)


def test_it_fits_a_small_screen_and_no_mnemonics_clash(editor):
    desktop = editor.desktop
    editor.open("peony")
    desktop.keys("alt+g", "alt+e")
    for page in "mldip":
        desktop.keys(f"alt+{page}")
        x, y, width, height = next(desktop.widgets()).box
        assert min(x, y) >= 0 and x + width <= 1366 and y + height <= 768
        keys = [w.mnemonic for w in desktop.widgets() if w.mnemonic]
        assert len(keys) > 8 and len({*keys, *"mldip"}) == len(keys) + 5, keys


@pytest.mark.rota(every=3, turn=0)
def test_from_the_menu_it_is_one_undo_step_and_repeats(editor):
    desktop, gimp = editor.desktop, editor.gimp
    gimp.run("display = Gimp.Display.new(image)")
    desktop.xdo("search", "--sync", "--name", "640x480", "windowactivate", "--sync")
    desktop.keys("slash")
    desktop.xdo("search", "--sync", "--onlyvisible", "--name", "Search Actions")
    desktop.xdo("sleep", 0.5)
    desktop.type("Frond IFS")
    desktop.xdo("sleep", 1, "key", "Return")
    editor.settle()
    desktop.keys("alt+r", "alt+p")
    editor.pick("Target", "New layer")
    desktop.keys("alt+o")

    def layers(count):
        wait_for(lambda: gimp.get("len(image.get_layers())") == count, f"{count} layers")
        wait_for(lambda: not list(desktop.widgets()), "the plug-in's end")
        desktop.xdo("sleep", 0.5, "search", "--name", "640x480", "windowactivate", "--sync")

    layers(2)
    desktop.keys("ctrl+f")
    layers(3)
    assert np.array_equal(*(gimp.pixels(f"pixels(image.get_layers()[{i}])") for i in (0, 1)))
    desktop.keys("ctrl+z", "ctrl+z")
    layers(1)
    gimp.run("paint(image, layer, scene='spiral-glow')")
    desktop.keys("ctrl+z")
    wait_for(lambda: gimp.pixels("pixels(layer)")[..., :3].max() == 0, "the undo")
    assert gimp.get("stored_text(layer)") is None


@pytest.mark.rota(every=3, turn=1)
def test_forms_order_and_switches_of_variations(editor):
    desktop = editor.desktop
    editor.open(PINNED)
    for name in ("julia3D", "crop"):
        desktop.keys("alt+v")
        desktop.find("Search the variations")
        desktop.type(name + "\n")
    was_on = editor.scene()["maps"][0]["variations"]["crop"]["zero"]
    desktop.press("Move the variation up")
    desktop.press("Apply the variation before the others, after them, or with them")
    desktop.xdo("mousemove", *desktop.box("List of maps")[:2] - [4, 0], "click", "--repeat", 4, 5)
    desktop.press("zero")
    terms = editor.scene()["maps"][0]["variations"]
    assert list(terms) == ["pre:crop", "julia3D"] and terms["pre:crop"]["zero"] == 1 - was_on
