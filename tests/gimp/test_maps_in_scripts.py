"""Naming, moving and linking maps, and the dice, through a script's settings."""

import json

from plugin import new_layer, stored_text, succeed


def test_the_commands_of_maps(image):
    layer = new_layer(image)
    settings = (
        "maps.0.name=Stem\nmaps.0.move=2\nmaps.2.link=true\n"
        "maps.3.variations.curl=0.1\nmaps.3.dice=4"
    )
    succeed(image, layer, scene="sierpinski", set=settings, quality=2.0)
    maps = json.loads(stored_text(layer))["maps"]
    assert maps[2]["name"] == "Stem" and maps[2]["xaos"] == [0, 0, 0]
    assert maps[3]["variations"]["curl"]["c1"] != 0
