"""plug-in-frond-random-flame, whose scenes plug-in-frond then draws."""

import json

from plugin import Gimp, paint, pixels

from support import frond


def run(**arguments):
    procedure = Gimp.get_pdb().lookup_procedure("plug-in-frond-random-flame")
    config = procedure.create_config()
    for name, value in arguments.items():
        config.set_property(name, value)
    return procedure.run(config)


def test_it_gives_the_flame_of_the_command_line(image):
    scene = run(seed=5, style="globe", palette="ocean").index(1)
    printed = frond("random", "--seed", 5, "--style", "globe", "--palette", "ocean").stdout
    assert json.loads(scene) == json.loads(printed)
    assert json.loads(run().index(1)) == json.loads(frond("random", "--flame", "--seed", 0).stdout)
    assert pixels(paint(image, scene=scene, target="new-layer", quality=10.0))[..., :3].max() > 0.5


def test_an_unknown_palette_is_named():
    assert run(palette="plaid").index(0) == Gimp.PDBStatusType.EXECUTION_ERROR
    assert 'no palette "plaid"' in Gimp.get_pdb().get_last_error()
