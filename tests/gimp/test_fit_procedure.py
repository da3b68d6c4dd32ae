"""plug-in-frond-fit, whose scenes plug-in-frond then draws."""

import json

import numpy as np
from plugin import Gimp, call, new_layer, paint, pixels, refusal

import shapes

FIT = {"procedure": "plug-in-frond-fit", "maps": 5, "effort": 0.02}


def fit(image, *drawables, **arguments):
    result = call(image, *drawables, **FIT, **arguments)
    assert result.index(0) == Gimp.PDBStatusType.SUCCESS, Gimp.get_pdb().get_last_error()
    return result.index(1), result.index(2)


def drawn(image, scene):
    return pixels(paint(image, scene=scene, target="new-layer"))[..., 3] > 0.5


def test_ink_on_a_small_layer_is_fitted_in_its_place(image):
    leaf = shapes.leaf(size=(96, 80))
    layer = new_layer(image, np.where(leaf[..., None], (0, 0, 0, 1), 1), size=(96, 80))
    layer.set_offsets(60, 8)
    scene, estimate = fit(image, layer, whole_image=True)
    overlap = shapes.overlap(drawn(image, scene), shapes.in_frame(leaf, (160, 120), (60, 8)))
    assert overlap > 0.8 and abs(estimate - overlap) < 0.1
    own = json.loads(fit(image, layer)[0])
    assert (own["size"], len(own["maps"])) == ([96, 80], 5)


def test_a_selection_comes_before_the_layer(image):
    layer = new_layer(image, (0, 0, 0, 1))
    assert "full" in refusal(image, layer, **FIT)
    assert "empty" in refusal(image, new_layer(image), **FIT)
    assert "selection" in refusal(image, **FIT)
    image.select_ellipse(Gimp.ChannelOps.REPLACE, 10, 50, 90, 60)
    selected = pixels(image.get_selection())[..., 0] > 0.5
    scene, _ = fit(image, layer)
    Gimp.Selection.none(image)
    assert shapes.overlap(drawn(image, scene), selected) > 0.8


def test_a_thin_letter_gets_copies_of_parts_unless_whole_ones_are_asked_for(image):
    letter = shapes.glyph("G", "DejaVuSerif", (160, 120))
    layer = new_layer(image, np.where(letter[..., None], (0, 0, 0, 1), 1))
    (parts, closer), (whole, looser) = (fit(image, layer, whole_copies=w) for w in (False, True))
    assert "xaos" in parts and "xaos" not in whole and closer > looser
