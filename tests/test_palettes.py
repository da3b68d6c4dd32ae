"""The built-in palettes, adjusting one, the user's own, and automatic exposure."""

import hashlib
from collections import Counter

import numpy as np
import pytest

from support import frond, render, scene_of

TO_CONES = [
    [0.4122214708, 0.5363325363, 0.0514459929],
    [0.2119034982, 0.6806995451, 0.1073969566],
    [0.0883024619, 0.2817188376, 0.6299787005],
]
TO_LAB = [
    [0.2104542553, 0.7936177850, -0.0040720468],
    [1.9779984951, -2.4285922050, 0.4505937099],
    [0.0259040371, 0.7827717662, -0.8086757660],
]
# Colours so mild that no adjustment here takes them out of sRGB.
MILD = np.random.default_rng(1).integers(115, 150, (256, 3))


def levels(colors):
    return np.array([list(bytes.fromhex(color[1:])) for color in colors])


def oklab(colors):
    v = colors / 255
    linear = np.where(v <= 0.04045, v / 12.92, ((v + 0.055) / 1.055) ** 2.4)
    return np.cbrt(linear @ np.transpose(TO_CONES)) @ np.transpose(TO_LAB)


def settings(*texts):
    return [word for text in texts for word in ("--set", text)]


@pytest.fixture(scope="module")
def built_in():
    return [line.split("\t") for line in frond("palettes", "--details").stdout.splitlines()]


@pytest.fixture
def adjusted(write):
    path = write("".join(f"{r} {g} {b}\n" for r, g, b in MILD), "mild.map")
    return lambda *texts: levels(scene_of("fern", "--palette", path, *settings(*texts))["palette"])


def test_the_colors_never_change(built_in):
    """Files name them. A new palette goes after these."""
    text = "".join(name + colors for name, _, colors in built_in[:172])
    assert hashlib.sha256(text.encode()).hexdigest()[:16] == "92b48432725c6458"


def test_the_palettes_are_many_and_distinct(built_in):
    assert len({name for name, _, _ in built_in}) == len(built_in) >= 162
    assert min(Counter(family for _, family, _ in built_in).values()) >= 16
    places = np.linspace(0, 1, 64)
    tables = [levels(colors.split()).T for _, _, colors in built_in]
    lab = np.array(
        [
            oklab(np.transpose([np.interp(places, np.linspace(0, 1, len(c)), c) for c in table]))
            for table in tables
        ]
    )
    # A distance of 0.02 can just be seen. Nor is one another backwards.
    for other in (lab, lab[:, ::-1]):
        distances = np.linalg.norm(lab[:, None] - other, axis=-1).mean(-1)
        assert distances[~np.eye(len(lab), dtype=bool)].min() > 0.075
    assert np.ptp(lab[..., 0], axis=1).min() > 0.15


def test_a_recipe_passes_through_its_keys(built_in):
    """Dusk is woven smoothly, from L 36, C 8, H 270 to L 42, C 7, H 235."""
    colors = next(levels(colors.split()) for name, _, colors in built_in if name == "dusk")
    for color, (lightness, chroma, hue) in zip(
        colors[::63], [(0.36, 0.08, 270), (0.42, 0.07, 235)]
    ):
        turn = chroma * np.exp(1j * np.radians(hue))
        assert oklab(color) == pytest.approx([lightness, turn.real, turn.imag], abs=0.003)


def test_a_name_draws_as_its_colors_do(built_in):
    name, _, colors = built_in[-1]
    listed = f"palette={colors.split()}".replace("'", '"')
    named = render("peony", "--quality", 4, "--palette", name, size=48)
    assert np.array_equal(named, render("peony", "--quality", 4, "--set", listed, size=48))
    assert scene_of("fern", "--set", f"palette={name.upper()}")["palette"] == name


def test_rotating_reversing_and_repeating(adjusted):
    assert np.array_equal(adjusted("palette.rotate=0.25"), np.roll(MILD, 64, 0))
    assert np.array_equal(adjusted("palette.rotate=-0.125"), np.roll(MILD, -32, 0))
    assert np.array_equal(adjusted("palette.reverse=true"), MILD[::-1])
    assert np.array_equal(adjusted("palette.repeat=4"), np.tile(MILD[::4], (4, 1)))


def test_hue_saturation_and_contrast_are_those_of_oklch(adjusted):
    lightness, a, b = oklab(MILD).T
    for text, (wanted, turn) in {
        "hue=70": (lightness, np.exp(1j * np.radians(70))),
        "saturation=-0.6": (lightness, 0.4),
        "contrast=0.5": (1.5 * lightness - 0.5 * lightness.mean(), 1),
    }.items():
        found = oklab(adjusted(f"palette.{text}")).T
        assert abs(found[0] - wanted).max() < 0.003
        assert abs(found[1] + 1j * found[2] - turn * (a + 1j * b)).max() < 0.003


def test_too_strong_a_color_keeps_its_hue_and_lightness(adjusted):
    before, after = oklab(MILD), oklab(adjusted("palette.saturation=4", "palette.saturation=4"))
    turn = (after[:, 1] + 1j * after[:, 2]) / (before[:, 1] + 1j * before[:, 2])
    assert abs(after[:, 0] - before[:, 0]).max() < 0.006
    assert np.median(abs(np.angle(turn))) < 0.02 and np.median(abs(turn)) > 3


def test_shuffling_spreads_the_maps_over_the_palette():
    orders = set()
    for seed in range(4):
        scene = scene_of("fern", "--set", f"palette.shuffle={seed}")
        quarters = tuple(int(4 * m.get("color_index", 0)) for m in scene["maps"])
        assert sorted(quarters) == [0, 1, 2, 3] and scene["coloring"] == "palette"
        orders.add(quarters)
    assert len(orders) > 1


@pytest.mark.parametrize(
    "text, cause",
    [
        ("palette.spin=1", "rotate, repeat"),
        ("palette.repeat=0", "palette.repeat"),
        ("palette.repeat=1.5", "palette.repeat"),
        ("palette.hue=red", "must be a number"),
        ("palette.shuffle=-1", "palette.shuffle"),
        ("palette=nothing", 'no palette "nothing"'),
    ],
)
def test_a_bad_adjustment_is_named(text, cause):
    assert (
        cause in frond("convert", "fern", "-o", "-", "--set", text, status=1).stderr.split('": ')[1]
    )


def test_converting_takes_the_palette_flag_over_the_setting_and_then_adjusts_it():
    flags = ["--palette", "ocean", "--set", "palette=fire"]
    assert scene_of("fern", *flags)["palette"] == "ocean"
    reversed_ocean = scene_of("fern", "--set", "palette=ocean", "--set", "palette.reverse=true")
    assert scene_of("fern", *flags, "--set", "palette.reverse=true") == reversed_ocean


def test_the_user_s_palettes_go_by_name(tmp_path):
    folder, env = tmp_path / "frond" / "palettes", {"XDG_DATA_HOME": str(tmp_path)}
    folder.mkdir(parents=True)
    (folder / "Flag.map").write_text("255 0 0\n0 0 255\n")
    (folder / "torn.map").write_text("255 0 0\n" * 20 + "0 0\n")
    assert frond("palettes", env=env).stdout.split()[-2:] == ["Flag", "torn"]
    for flags in (["--set", "palette=flag"], ["--palette", "flag"]):
        assert '"#ff0000", "#0000ff"' in frond("convert", "fern", "-o", "-", *flags, env=env).stdout
    said = frond("convert", "fern", "-o", "-", "--palette", "torn", env=env, status=1).stderr
    assert "torn.map: line 21" in said


@pytest.mark.parametrize(
    "preset, wrong",
    [
        ("grand-julian", "tone.brightness=0.001"),
        ("peony", "tone.brightness=9000"),
        ("dragon", "tone.exposure=-9"),
        ("spiral-glow", "tone.exposure=7"),
    ],
)
def test_automatic_exposure_mends_a_picture(preset, wrong):
    def peaks(*flags):
        return render(preset, "--quality", 20, *flags, size=160)[..., :3].max(-1)

    good, bad, mended = peaks(), peaks("--set", wrong), peaks("--set", wrong, "--auto-exposure")
    assert abs(np.log(mended.sum() / good.sum())) < 0.3 < abs(np.log(bad.sum() / good.sum()))


def test_automatic_exposure_says_when_nothing_is_in_view():
    flags = settings("view.center=500,500", "view.width=1")
    said = frond("convert", "sierpinski", "-o", "-", "--auto-exposure", *flags, status=1).stderr
    assert "shows nothing" in said
