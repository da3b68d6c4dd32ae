"""plug-in-frond-animate, and pictures that come in strips."""

import numpy as np
import pytest
from PIL import Image
from plugin import Gimp, Gio, call, new_layer, paint, pixels

ANIMATE = {"procedure": "plug-in-frond-animate", "backend": "cpu"}


@pytest.mark.rota(every=3, turn=1)
def test_gif_export_takes_the_layers(tmp_path):
    image = Gimp.Image.new(80, 60, Gimp.ImageBaseType.RGB)
    assert paint(image, scene="carousel", frames=5, delay=70, **ANIMATE) == image
    layers = image.get_layers()[::-1]
    assert [layer.get_name() for layer in layers] == [
        f"Frame {i} (70ms) (replace)" for i in range(1, 6)
    ]

    export = Gimp.get_pdb().lookup_procedure("file-gif-export")
    config = export.create_config()
    for name, value in {
        "run-mode": Gimp.RunMode.NONINTERACTIVE,
        "image": image,
        "as-animation": True,
        "file": Gio.File.new_for_path(str(tmp_path / "a.gif")),
    }.items():
        config.set_property(name, value)
    assert export.run(config).index(0) == Gimp.PDBStatusType.SUCCESS
    gif = Image.open(tmp_path / "a.gif")
    assert (gif.n_frames, gif.info["duration"]) == (5, 70)
    for i, layer in enumerate(layers):
        gif.seek(i)
        assert abs(np.asarray(gif.convert("RGB")) - 255 * pixels(layer)[..., :3]).mean() < 3
        assert abs(pixels(layer) - pixels(layers[i - 1])).mean() > 0.005


def test_a_part_of_a_morph_in_a_new_image():
    image = Gimp.Image.new(80, 60, Gimp.ImageBaseType.RGB)
    morph = {"scene": "fern", "to": "dragon", "frames": 4, "new_image": True, **ANIMATE}
    whole, part = paint(image, **morph), paint(image, first_frame=2, last_frame=3, **morph)
    assert not image.get_layers() and len(part.get_layers()) == 2
    assert np.array_equal(pixels(part.get_layers()[1]), pixels(whole.get_layers()[2]))


def test_a_bad_range_adds_nothing():
    image = Gimp.Image.new(80, 60, Gimp.ImageBaseType.RGB)
    assert (
        call(image, frames=4, last_frame=9, **ANIMATE).index(0)
        == Gimp.PDBStatusType.EXECUTION_ERROR
    )
    assert "not a part of" in Gimp.get_pdb().get_last_error() and not image.get_layers()


@pytest.mark.parametrize("target", ["current-layer", "new-layer"])
@pytest.mark.sweep(every=2)
def test_strips_reach_the_layer(target):
    def draw(memory):
        image = Gimp.Image.new(700, 650, Gimp.ImageBaseType.RGB)
        layer = new_layer(image, (0.2, 0.1, 0.3, 1))
        image.select_ellipse(Gimp.ChannelOps.REPLACE, 30, 45, 600, 590)
        return pixels(
            paint(
                image, layer, scene="peony", quality=3, seamless=True, memory=memory, target=target
            )
        )

    whole = draw(2048)
    assert whole.std() > 0.1 and abs(draw(16) - whole).mean(axis=(1, 2)).max() < 0.003
