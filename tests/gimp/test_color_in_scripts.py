"""Palettes and automatic exposure, through the procedure and the filter."""

import json

from plugin import add_filter, flattened, new_layer, paint, stored_text

from support import scene_of


def test_a_script_adjusts_and_exposes_as_the_command_line_does(image):
    settings = ["palette=lagoon", "palette.hue=90", "tone.exposure=-8", "size=160,120"]
    layer = paint(
        image,
        new_layer(image),
        scene="dragon",
        set=";".join(settings),
        auto_exposure=True,
        quality=1,
    )
    wanted = scene_of("dragon", "--auto-exposure", *(f"--set={text}" for text in settings))
    stored = json.loads(stored_text(layer))
    assert (stored["palette"], stored["tone"]) == (wanted["palette"], wanted["tone"])
    assert stored["tone"].get("exposure", 0) > -2


def test_the_filter_knows_the_palettes(image):
    scene = scene_of("dragon", "--set", "palette=cobalt")
    add_filter(new_layer(image), "frond:ifs", scene=json.dumps(scene), blend="replace")
    red, _, blue = flattened(image)[..., :3].sum((0, 1))
    assert blue > 1.3 * red > 0
