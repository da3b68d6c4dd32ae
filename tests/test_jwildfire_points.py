"""What JWildfire does to points, against the mean colours of its own pictures."""

import json

import numpy as np
import pytest

from support import CHECKOUT, render

FILES = CHECKOUT / "tests" / "files"
SIDE, BLOCK = 128, 8
DEEP = 'linear3D="1" zcone="0.6"'
# Ends the first map, and begins a rare one whose result is no number.
LOSING = (
    'linear="1" coefs="0.5 0 0 0.5 -0.5 0.5"/>\n'
    '<xform weight="0.01" linear="1" squircular="0.01" invsquircular="0.4"'
)

# A file, what is added to its header, and what takes the place of its first linear variation.
CASES = {
    name: (f"jwf-{name}", "", None)
    for name in (
        "post-symmetry",
        "preserve-z",
        "final-colour",
        "zero-weight",
        "rings-weight",
        "default-parameters",
        "second-linear",
        "target-colour",
    )
} | {
    "control": ("control", "", None),
    "mirror-x": ("control", 'post_symmetry_type="X_AXIS" post_symmetry_rotation="20"', None),
    "mirror-y": ("control", 'post_symmetry_type="Y_AXIS" post_symmetry_centre_y="0.2"', None),
    "camera": (
        "control",
        'cam_pitch="0.6" cam_yaw="0.4" cam_roll="0.3" rotate="25" cam_persp="0.2" '
        'cam_pos_x="0.2" cam_pos_y="-0.1" cam_pos_z="0.3"',
        DEEP,
    ),
    "old-dof": ("control", 'cam_dof="2" cam_zpos="1.5"', DEEP),
    "new-dof": (
        "control",
        'cam_dof="2" cam_dof_scale="1.5" cam_dof_fade="0.5" new_dof="1" cam_xfocus="0.7"',
        DEEP,
    ),
    "fog": ("control", 'cam_zdimish="3" cam_zdimdist="0.8"', DEEP),
    "cyclic": ("control", "", 'linear="1" color_type="CYCLIC" symmetry="0.4"'),
    "target-gradient": ("control", "", 'linear="1" color_type="TARGETG" symmetry="0.5"'),
    "lost-points": ("control", "", LOSING),
}


def make_flame(name):
    file, header, terms = CASES[name]
    text = (FILES / f"{file}.flame").read_text().replace("<flame ", f"<flame {header} ")
    return text.replace('linear="1"', terms, 1) if terms else text


def measure(picture):
    count = SIDE // BLOCK
    return picture[..., :3].reshape(count, BLOCK, count, BLOCK, 3).mean(axis=(1, 3))


def score(figures, reference):
    reference = np.reshape(reference, figures.shape)
    return abs(figures - reference).mean() / (abs(reference).mean() + 1)


@pytest.mark.parametrize("name", CASES)
def test_it_looks_like_jwildfire_s_picture(name, write):
    # Measured from JWildfire 9.00's pictures of these flames, at quality 100.
    references = json.loads((FILES / "jwildfire-points.json").read_text())
    figures = measure(render(write(make_flame(name), "test.flame"), "--quality", 100, size=SIDE))
    scores = {other: score(figures, reference) for other, reference in references.items()}
    assert scores[name] < 0.06
    # The first two are other ways to write the control.
    assert (
        name in ("final-colour", "second-linear", "control") or scores[name] < scores["control"] / 2
    )
