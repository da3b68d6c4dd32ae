"""Scenes for the tests, each chosen for one way in which an engine can go wrong."""


def ifs(*rows, **rest):
    """Each row is a b c d e f, then optionally a weight, then optionally a colour."""
    return {
        "maps": [dict(zip(("affine", "weight", "color"), (r[:6], *r[6:]))) for r in rows],
        **rest,
    }


UNIT = (0, 0, 1, 1)
FERN_VIEW = (-5.3, -0.4, 5.5, 10.4)

TRIANGLE = ifs((0.5, 0, 0, 0.5, 0, 0), (0.5, 0, 0, 0.5, 0.5, 0), (0.5, 0, 0, 0.5, 0, 0.5))
SQUARE = ifs(*((0.5, 0, 0, 0.5, e, f) for e in (0, 0.5) for f in (0, 0.5)))
FERN = ifs(
    (0, 0, 0, 0.16, 0, 0, 0.1),
    (0.2, -0.26, 0.23, 0.22, 0, 1.6, 0.08),
    (-0.15, 0.28, 0.26, 0.24, 0, 0.44, 0.08),
    (0.85, 0.04, -0.04, 0.85, 0, 1.6, 0.74),
)
SPIRAL = ifs(
    (-0.2960, 0.0469, -0.0469, -0.2960, 0.3791, 0.5687),
    (0.8302, 0.4091, -0.4091, 0.8302, -0.0674, 0.3319),
)
DUST = ifs(
    (0.15, 0.1, -0.1, 0.15, 0.1, 0.13), (0.2, 0, 0, 0.12, 0.71, 0.2), (0, 0.2, 0.2, 0, 0.33, 0.7)
)
COLORED = [
    (0.64, 0.36, -0.36, 0.64, 0.15, 0.34, 5, (0.9, 1, 0.8)),
    (0.2, -0.3, 0.3, 0.2, 0.42, 0.55, 1, (1, 0.6, 0)),
    (0.4, 0, 0.1, -0.35, 0.1, 0.45, 2, (0.2, 0.5, 1)),
]

# name: (scene, view)
MEASURES = {
    "edges on block borders": (TRIANGLE, UNIT),
    "singular stem": (FERN, FERN_VIEW),
    "stem on a pixel border": (FERN, (-5, 0, 5, 10)),
    "dust": (DUST, UNIT),
    "slanted line and point": (
        ifs(
            (0.3, 0.3, 0.2, 0.2, 0.1, 0.05, 1),
            (0, 0, 0, 0, 0.803, 0.81, 0.3),
            (0.6, -0.4, 0.4, 0.6, 0.4, 0.05, 3),
        ),
        UNIT,
    ),
    "leaves the view": (SPIRAL, (0.5, 0.25, 0.85, 0.6)),
    "barely contracts": (
        ifs((0.8, -0.56, 0.56, 0.8, 0, 0, 0.93), (0.2, 0, 0, 0.2, 0.8, 0.1, 0.07)),
        (-1.1, -1.1, 1.1, 1.1),
    ),
    "has an isometry": (
        ifs((0, -1, 1, 0, 0, 0, 0.5), (0.45, 0, 0, 0.45, 0.5, 0.2, 0.5)),
        (-1.1, -1.1, 1.1, 1.1),
    ),
    "far from the origin": (
        ifs(*((0.45, 0, 0, 0.45, 5.5e5 + e, f) for e, f in ((0, 0), (0.55, 0), (0.2, 0.55)))),
        (1e6 - 0.03, -0.03, 1e6 + 1.04, 1.04),
    ),
    "weights per channel": (ifs(*COLORED), (-0.1, -0.1, 1.1, 1.1)),
    "blended colours": (ifs(*COLORED, coloring="blend"), (-0.1, -0.1, 1.1, 1.1)),
}

ORANGE, BLACK = [0.1, 0.045, 0.008], [0, 0, 0]


def condensed(scene, source, inner, outer, gain, **rest):
    settings = {"source": source, "center": [0.5, 0.5], "radius": 0.5, "gain": gain}
    return {**scene, "condensation": {**settings, "inner": inner, "outer": outer, **rest}}


CONDENSATIONS = {
    "smooth disc": (condensed(SPIRAL, "disc", ORANGE, BLACK, 0.9), UNIT),
    "white-hot disc": (condensed(SPIRAL, "disc", ORANGE, BLACK, 1.0034), UNIT),
    "hard disc, close up": (condensed(SPIRAL, "disc", BLACK, ORANGE, 1.0034), (0.1, 0.2, 0.3, 0.4)),
    "ring, coloured maps": (
        condensed(ifs(*COLORED), "ring", [0.2, 0.3, 0.3], [0.05, 0, 0.1], 0.7, thickness=0.4),
        (-0.2, -0.2, 1.2, 1.2),
    ),
    # Its copies have factors below 1, so each must be clamped before it is dimmed.
    "square that saturates": (
        condensed(TRIANGLE, "square", [1, 1, 0.3], [1, 0.6, 0], 0.6, radius=0.2, rotation=30),
        UNIT,
    ),
}
