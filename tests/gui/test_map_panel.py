"""The list of maps, the xaos matrix and the grid of variations, in the real dialog."""

import numpy as np
import pytest
from desktop import wait_for

from scenes import TRIANGLE, ifs

pytestmark = [pytest.mark.in_gimp, pytest.mark.xdist_group("editor")]

PINNED = {**TRIANGLE, "background": [0, 0, 0], "view": {"center": [0.5, 0.5], "width": 2}}
BADGES = np.array([[255, 92, 92], [255, 222, 26], [51, 209, 255]])


def shot(desktop, box):
    x, y, width, height = box
    return np.asarray(desktop.screenshot().convert("RGB").crop((x, y, x + width, y + height))) * 1.0


def cell(desktop, row, column):
    cells = [w for w in desktop.find("List of maps").children() if "header" not in w.role]
    return cells[4 * row + column]


def middle(box):
    return np.array(box[:2]) + np.array(box[2:]) / 2


def quarters(picture):
    """The light in the lower left, lower right and upper left of a picture of the triangle."""
    height, width = picture.shape[:2]
    gray = picture.min(axis=2)
    low, high = gray[height // 2 :], gray[: height // 2]
    return np.array(
        [q.sum() for q in (low[:, : width // 2], low[:, width // 2 :], high[:, : width // 2])]
    )


def stands_out(picture, index):
    light = quarters(picture)
    return light[index] > 2 * np.delete(light, index).max()


@pytest.mark.rota(every=6, turn=0)
def test_rows_show_pieces_and_hovering_lights_them(editor):
    desktop = editor.desktop
    editor.open(PINNED)
    for row, color in enumerate(BADGES):
        box = np.array(cell(desktop, row, 0).box)
        piece = (box[0] + (box[2] - 82) // 2 + 26, box[1] + 1, 56, 42)
        wait_for(lambda p=piece, r=row: stands_out(shot(desktop, p), r), "the thumbnail")
        # All three maps are white, but a row and its frame share a colour of their own.
        assert (abs(shot(desktop, box) - color).max(axis=2) < 4).sum() > 100
        assert (abs(editor.picture()[..., :3] - color).max(axis=2) < 60).sum() > 400
    desktop.find("Canvas").focus()
    desktop.keys("h")
    desktop.move(middle(cell(desktop, 1, 1).box))
    wait_for(lambda: stands_out(editor.picture(), 1), "the lit piece")
    desktop.move((0, 0))
    wait_for(
        lambda: np.ptp(quarters(editor.picture())) < 0.2 * quarters(editor.picture()).max(),
        "the whole",
    )
    assert not any("opacity" in m for m in editor.scene()["maps"])


@pytest.mark.rota(every=6, turn=1)
def test_naming_reordering_and_linking(editor):
    desktop = editor.desktop
    editor.open(PINNED)

    def names():
        return [m.get("name") for m in editor.scene()["maps"]]

    desktop.keys("F2")
    desktop.type("Stem\n")
    assert "Stem" in cell(desktop, 0, 1).name and "linear" in cell(desktop, 0, 1).name
    desktop.keys("bracketright")
    assert names() == [None, "Stem", None]
    desktop.drag(middle(cell(desktop, 1, 1).box), middle(cell(desktop, 2, 1).box) + [0, 15])
    assert names() == [None, None, "Stem"]
    desktop.press("Move Up")
    desktop.press("Add Linked Map")
    wait_for(lambda: "linked to 2" in cell(desktop, 2, 1).name, "the link")
    assert editor.scene()["maps"][1]["xaos"] == [0, 0, 1, 0]
    desktop.keys("Delete")
    maps = editor.scene()["maps"]
    assert [m["affine"] for m in maps] == [list(TRIANGLE["maps"][i]["affine"]) for i in (1, 0, 2)]
    assert not any("xaos" in m or "opacity" in m for m in maps)


@pytest.mark.rota(every=6, turn=2)
def test_the_xaos_matrix(editor):
    desktop = editor.desktop
    editor.open(ifs(*((0.1, 0, 0, 0.1, i % 8 / 8, i // 8 / 8) for i in range(60))), quality=2)
    desktop.keys("alt+x")
    desktop.xdo("mousemove", *desktop.box("List of maps")[:2] - [4, 0], "click", "--repeat", 15, 5)
    desktop.find("From map 1 to map 1")
    x, y, width, _ = desktop.box("Xaos", "drawing area")

    def at(row, column):
        return np.array([x + 26 + (column + 0.5) * ((width - 26) // 11), y + 26 + (row + 0.5) * 24])

    desktop.move(at(3, 1))
    desktop.xdo("click", "--repeat", 2, "--delay", 30, 1)
    desktop.drag(at(5, 0), at(5, 0) - [0, 52])
    desktop.xdo("key", "--repeat", 14, "Right")
    desktop.keys("Down", "3", "minus", "Down", "Return")
    editor.enter("From map 8 to map 15", "0.25")
    rows = {i: m["xaos"] for i, m in enumerate(editor.scene()["maps"]) if "xaos" in m}
    assert rows == {3: [1, 0], 5: [2], 6: [1] * 14 + [2.9], 7: [1] * 14 + [0.25]}


@pytest.mark.rota(every=6, turn=3)
def test_the_grid_of_variations(editor):
    desktop = editor.desktop
    editor.open(PINNED)
    desktop.keys("h", "alt+v")
    desktop.wait_for_text("Variations: 848")
    editor.settle()
    grid, canvas = desktop.box("Variations"), desktop.box("Canvas")
    assert canvas[0] + canvas[2] <= grid[0] and min(grid[2], canvas[2]) > 400
    first, third = ((grid[0] + 6 + 110 * i, grid[1] + 6, 102, 76) for i in (0, 2))

    def differs(a, b):
        return a.max() > 100 and b.max() > 100 and (abs(a - b) > 60).mean() > 0.01

    wait_for(lambda: differs(shot(desktop, first), shot(desktop, third)), "the thumbnails")
    plain = editor.picture()
    desktop.move(middle(third))
    wait_for(lambda: differs(plain, editor.picture()), "the trial")
    desktop.click(middle(third), 3)
    desktop.keys("Escape")
    assert "variations" not in editor.scene()["maps"][0]

    # The favourite now comes first.
    desktop.keys("alt+v")
    desktop.click(middle(first))
    assert list(editor.scene()["maps"][0]["variations"]) == ["spherical"]
    desktop.keys("alt+v")
    desktop.press("Replace")
    desktop.press("Family", "combo box")
    editor.choose("Waves")
    desktop.wait_for_text("Variations: 22")
    desktop.find("Search the variations").focus()
    desktop.keys("Down", "Home", "Return")
    assert list(editor.scene()["maps"][0]["variations"]) == ["synth"]
    desktop.keys("alt+v")
    desktop.press("Family", "combo box")
    editor.choose("Recent")
    desktop.wait_for_text("Variations: 2")
    assert "recent-variations=synth;spherical" in editor.preferences.read_text()


@pytest.mark.rota(every=6, turn=4)
def test_ranges_and_the_dice(editor):
    desktop = editor.desktop
    terms = {"wedge_julia": {"weight": 1, "angle": 0.5, "count": 2.5, "power": 300, "dist": 1e-5}}
    editor.open(
        PINNED | {"maps": [TRIANGLE["maps"][0] | {"variations": terms}, *TRIANGLE["maps"][1:]]}
    )
    for name in ("count", "power", "dist"):
        control = desktop.find(name, "spin button")
        control.focus()
        assert control.get("Value", "CurrentValue") == terms["wedge_julia"][name]
    assert "From -20 to 20" in desktop.find("power", "spin button").description
    assert editor.scene()["maps"][0]["variations"] == terms
    editor.enter("angle (°)", "90")
    assert editor.scene()["maps"][0]["variations"]["wedge_julia"]["angle"] == pytest.approx(
        np.pi / 2
    )
    desktop.press("Roll the dice for the parameters")
    rolled = editor.scene()["maps"][0]["variations"]["wedge_julia"]
    assert 0 < abs(rolled["power"]) <= 20 and rolled["count"] % 1 == 0 and rolled["weight"] == 1
