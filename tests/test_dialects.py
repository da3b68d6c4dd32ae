"""Flames as JWildfire, Apophysis and Fractorium develop them."""

import json
import re

import numpy as np
import pytest

import corpus_shares
import dialects
from dialects import FILTERS, GREY, POINT, TONES, measure_filter, measure_tone
from support import CHECKOUT, frond, needs_corpus, render, scene_of

FILES = CHECKOUT / "tests" / "files"
# Measured from JWildfire 9.00's pictures of the flames in dialects.py, at quality 100.
FIGURES = json.loads((FILES / "jwildfire-figures.json").read_text())
APOPHYSIS, FRACTORIUM, FLAM3 = "Apophysis 7x", "EMBER-WIN-22.21.4.2", "FLAM3-LNX-v3.1.1"


@pytest.fixture
def flame(write):
    def flame(header, **options):
        return write(dialects.write(header, **options), "test.flame")

    return flame


def draw(path, *flags, size="48x36"):
    return render(path, "--quality", 100, *flags, size=size)


def is_close(figures, name):
    """JWildfire's own noise, and its rounding of the background down, are about a level."""
    difference = abs(figures - FIGURES["tones"][name])
    return difference.mean() < 1.3 and difference.max() < 6


@pytest.mark.parametrize("name", TONES)
@pytest.mark.parametrize("backend", ["cpu", "gpu"])
@pytest.mark.sweep(every=3)
def test_each_setting_of_jwildfire_s_tone(flame, name, backend):
    figures = measure_tone(draw(flame(TONES[name]), "--backend", backend))
    assert [other for other in FIGURES["tones"] if is_close(figures, other)] == [name]


@pytest.mark.parametrize("name", FILTERS)
def test_each_of_jwildfire_s_filters(flame, name):
    picture = draw(flame(FILTERS[name], maps=POINT), size="16x16")
    assert measure_filter(picture) == pytest.approx(FIGURES["filters"][name], abs=1)


@pytest.mark.parametrize(
    ("index", "smooth", "red"), [(1, 0, 0), (0.403, 0, 0), (0.404, 0, 255), (0.2505, 1, 95)]
)
def test_jwildfire_s_palette_runs_to_its_last_colour_but_one(write, index, smooth, red):
    """Every odd colour is red, and the index is multiplied by 254."""
    header = {"smooth_gradient": smooth, "filter": 0, "gamma": 0, "white_level": 200}
    text = dialects.write(header, maps=POINT.replace('color="0.1"', f'color="{index}"'))
    path = write(text.replace(dialects.PALETTE, 128 * "0000FFFF00FF"))
    assert len(scene_of(path)["palette"]) == 256
    assert draw(path)[..., 0].max() == pytest.approx(red, abs=2)


def test_the_adaptive_filter_smooths_sparse_parts_and_keeps_edges(flame):
    def draw_both(header, **options):
        kernels = ("MITCHELL_SMOOTH", "MITCHELL_SINEPOW")
        return [draw(flame({**header, "filter_kernel": k}, **options)) for k in kernels]

    sharp, adaptive = (abs(np.diff(p[:12, 36:], 2, axis=0)).mean() for p in draw_both({}))
    assert adaptive < 0.7 * sharp
    disc = '<xform weight="1" color="0" blur="0.5" coefs="1 0 0 1 0 0"/>'
    kept, blurred = (
        draw_both({"filter": 2, "filter_sharpness": level}, maps=disc)[1] for level in (0, 100)
    )
    assert abs(kept - blurred).max() > 3


@pytest.mark.parametrize("version", ["JWildfire V7.30", APOPHYSIS, FRACTORIUM])
def test_opacity_is_linear(flame, version):
    def weigh_spot(opacity):
        path = flame({}, version=version, map_settings=f'opacity="{opacity}"')
        return render(path, "--raw", "--quality", 300, size="48x36").sum()

    assert (weigh_spot(0.3) - weigh_spot(0)) / (weigh_spot(1) - weigh_spot(0)) == pytest.approx(
        0.3, abs=0.02
    )


def test_opacity_is_jwildfire_s(flame):
    assert is_close(measure_tone(draw(flame({}, map_settings='opacity="0.1"'))), "opacity")


def find_dialect(scene):
    tone = scene["tone"]
    if "filter_footprint" in tone:
        return "JWildfire"
    if tone.get("estimator_radius") == 0:
        return "Apophysis"
    return "flam3" if tone["brightness"] == 1 else "Fractorium"


@pytest.mark.parametrize(
    ("version", "header", "dialect"),
    [
        (None, {}, "flam3"),
        (FLAM3, {}, "flam3"),
        ("Frond 0.2.0", {"cam_perspective": 0.2, "new_linear": 1}, "flam3"),
        ("JWildfire 3.00", {}, "JWildfire"),
        ("0.16 (06.11.2011)", {"cam_zoom": 1}, "JWildfire"),
        (None, {"filter_kernel": "BOX"}, "JWildfire"),
        ("Apophysis 2.08 beta", {}, "Apophysis"),
        (None, {"angle": 0}, "Apophysis"),
        (FRACTORIUM, {"new_linear": 1}, "Fractorium"),
        ("FLAM3H-WIN-1.1", {"logscale_k2": 0, "new_linear": 1}, "Fractorium"),
    ],
)
def test_the_dialect_is_told(flame, version, header, dialect):
    assert find_dialect(scene_of(flame(header, version=version))) == dialect


def test_small_files_of_each_dialect():
    def read(name):
        return scene_of(FILES / f"{name}.flame")

    assert read("apo-no-estimator")["tone"]["estimator_radius"] == 0
    assert read("jwf-no-estimator")["tone"]["estimator_radius"] == 0
    assert read("apo-angle-only")["view"]["rotation"] == pytest.approx(-np.degrees(0.7))
    assert read("apo-cam-dist")["camera"]["perspective"] == 0.5
    assert read("jwf-transparent")["transparent"]
    written = re.search(r'opacity="([\d.]+)"', (FILES / "apo-opacity.flame").read_text())[1]
    opacity = min(m.get("opacity", 1) for m in read("apo-opacity")["maps"])
    assert opacity ** np.log2(10) == pytest.approx(float(written))


def test_soloxform_shows_one_map(flame):
    picture = draw(flame({"soloxform": 2}, version=APOPHYSIS)).max(axis=2)
    assert picture[28, 34] > 100 and picture[:20].max() == 0


def test_logscale_k2_replaces_the_density_of_a_hit(flame):
    """Fractorium's own value is 1 / (area * quality), and the brightness is ln (1 + hits * k2)."""
    area, header = 48 * 36 / 20**2, {"quality": 100, "estimator_radius": 0, "gamma": 1, "filter": 0}
    own, same, double = (
        draw(flame({**header, "logscale_k2": k / area / 100}, version=FRACTORIUM))
        for k in (0, 1, 2)
    )
    assert abs(own - same).max() <= 1
    fringe = np.s_[:8, 40:]
    assert double[fringe].sum() / own[fringe].sum() == pytest.approx(2, rel=0.1)


def test_apophysis_s_curves_are_bezier_curves_before_the_background(flame):
    """Once one is moved, the others are the curve 3 t^2 - 2 t^3 of their default points."""
    default = "0 0 1 0 0 1 1 1 1 1 1 1 "
    plain = draw(flame({"curves": 4 * default}, version=APOPHYSIS)) / 255
    moved = "0 0 1 0.2 0.9 2 1 1 1 1 1 1 " + 3 * default
    t = np.minimum(plain, 1)
    terms = [(1 - t) ** 3, 6 * (1 - t) ** 2 * t, 3 * (1 - t) * t**2, t**3]
    t = (0.9 * terms[1] + terms[2] + terms[3]) / sum(terms)
    curved = draw(flame({"curves": moved}, version=APOPHYSIS))
    assert abs(curved - 255 * (3 * t**2 - 2 * t**3)).mean() < 1
    assert draw(flame({"curves": moved, **GREY}, version=APOPHYSIS))[0, 0] == pytest.approx(
        [153, 178.5, 204], abs=0.6
    )


def test_fractorium_s_curves_are_splines_after_the_background(flame):
    straight = "0 0 0.25 0.25 1 1 0.75 0.75"
    assert "curves" not in scene_of(flame({"overall_curve": straight}, version=FRACTORIUM))
    header = {"overall_curve": "0 0 0.5 0.75 1 1", "red_curve": "0 1 1 0", "estimator_radius": 0}
    # Between the knots the bend of -3 adds 3/64 to the straight line's 0.375.
    corner = draw(flame({**header, "background": "0.5 0.5 0.25"}, version=FRACTORIUM))[0, 0]
    assert corner == pytest.approx(255 * np.array([0.25, 0.75, 0.375 + 3 / 64]), abs=1)


def test_a_curve_is_set_by_a_short_list():
    plain = render("fern", size=64)
    assert (
        abs(render("fern", "--set=curves.green=1,0", size=64)[..., 1] - (255 - plain[..., 1])).max()
        <= 1
    )
    assert scene_of("fern", "--set=curves.all=0,0.75,1")["curves"]["all"][8] == 0.375
    assert (
        "2 to 33 numbers"
        in frond("convert", "fern", "--set=curves.all=1", "-o", "-", status=1).stderr
    )


GRADED = TONES["corners and centre"] | TONES["mixed across"] | {"saturation": 1.2, "oversample": 2}


@pytest.mark.parametrize("kernel", ["MITCHELL_SMOOTH", "MITCHELL_SINEPOW"])
def test_strips_make_the_same_picture(flame, kernel):
    path = flame({**GRADED, "filter_kernel": kernel})
    whole, strips = (
        render(path, "--quality", 4, "--memory", mib, size="480x360") for mib in (2048, 16)
    )
    rows = (whole - strips).mean(axis=1)
    assert abs(rows).max() < 2.5


def test_a_transparent_picture_is_the_opaque_one_over_black(flame):
    path = flame({"white_level": 100, "fg_opacity": 1.4})
    clear, opaque = draw(path, "--transparent") / 255, draw(path) / 255
    assert clear[0, 0, 3] == 0
    assert abs(clear[..., :3] * clear[..., 3:] - opaque).max() < 0.01


def test_a_flame_file_names_what_it_cannot_hold(flame, tmp_path):
    header = GRADED | TONES["balance"] | {"bg_transparency": 1, "fg_opacity": 0}
    said = frond(
        "convert", flame(header), "--set=curves.red=1,0", "-o", tmp_path / "a.flame"
    ).stderr
    tone = "contrast overscan faint_light white_level balance cover saturation"
    tone += " filter_shape filter_footprint"
    assert set(re.findall(r"cannot hold (\S+)", said)) == {
        f"tone.{key}" for key in tone.split()
    } | {"transparent", "palette_rounded", "view.shift", "gradient.kind", "mixer", "curves.red"}


@pytest.mark.parametrize(
    "header",
    [
        {"sld_render_enabled": 1},
        {"background_image": "sky.png"},
        {"gradient_map": "map.png"},
        {"post_blur_radius": 2},
        {"stereo3d_mode": "ANAGLYPH"},
        {"filter_indicator": 1, "filter_type": "ADAPTIVE"},
    ],
    ids=lambda header: next(iter(header)),
)
def test_what_is_missing_is_named(flame, header):
    assert next(iter(header)) in frond("convert", flame(header), "-o", "-").stderr


def test_what_a_layer_or_the_background_lacks_is_named(write):
    flame = dialects.write({}, maps=dialects.SPOTS + '<bgxform linear="1"/>')
    assert "background transforms" in frond("convert", write(flame), "-o", "-").stderr
    head, body = dialects.write({}).removesuffix("</flame>").split(">", 1)
    layered = f'<jwf-{head[1:]}><layer gradient_map="map.png">{body}</layer></jwf-flame>'
    assert "gradient_map" in frond("convert", write(layered), "-o", "-").stderr


def test_nothing_else_is_named(flame):
    idle = {
        "sld_render_enabled": 0,
        "gradient_map": "",
        "stereo3d_mode": "NONE",
        "stereo3d_angle": 2,
    }
    idle |= {
        "filter_indicator": 1,
        "post_blur_fade": 0.5,
        "antialias_amount": 0.25,
        "blur_curve": 3,
    }
    unused = '<xform weight="0" no_such_variation="1" coefs="1 0 0 1 0 0"/>'
    path = flame(GRADED | idle, maps=dialects.SPOTS + unused)
    assert frond("convert", path, "-o", "-").stderr == ""


def test_a_wide_halo_is_no_loss_of_precision(flame, tmp_path):
    halo = dialects.SPOTS + '<xform weight="3" blur="1e7" coefs="1 0 0 1 0 0"/>'
    flags = ("--quality", 1, "--backend", "cpu", "-o", tmp_path / "a.png")
    assert frond("render", flame({}, maps=halo), *flags).stderr == ""
    assert "precision" in frond("render", flame({"scale": 1e8}), *flags).stderr


@needs_corpus
@pytest.mark.slow
@pytest.mark.rota(every=3, turn=0)
def test_the_corpus_s_artworks_look_like_their_pictures():
    scores = [corpus_shares.compare(path).score for path in corpus_shares.ARTWORKS]
    assert np.mean(np.array(scores) < corpus_shares.ALIKE) >= 0.9
