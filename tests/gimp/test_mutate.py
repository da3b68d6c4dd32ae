"""plug-in-frond-mutate."""

import json
import subprocess

from plugin import Gimp


def mutate(**arguments):
    procedure = Gimp.get_pdb().lookup_procedure("plug-in-frond-mutate")
    config = procedure.create_config()
    for name, value in arguments.items():
        config.set_property(name, value)
    return procedure.run(config)


def test_it_gives_what_the_command_line_does():
    result = mutate(scene="peony", seed=4, amount=0.5, vary="shape,colors", cross="gnarl")
    command = "frond random --mutate peony --seed 4 --amount 0.5 --vary shape,colors --cross gnarl"
    assert json.loads(result.index(1)) == json.loads(subprocess.check_output(command.split()))


def test_it_names_what_is_wrong():
    assert mutate(cross="nothing").index(0) == Gimp.PDBStatusType.EXECUTION_ERROR
    assert 'no preset "nothing"' in Gimp.get_pdb().get_last_error()
