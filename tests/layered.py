"""JWildfire flames with layers, key frames and motion blur."""

from flames import PALETTE, attributes, xform

HEADER = {
    "version": "JWildfire V9.00",
    "size": "128 128",
    "center": "0 0",
    "scale": 40,
    "oversample": 1,
    "filter": 0,
    "quality": 100,
    "background": "0 0 0",
    "brightness": 1,
    "gamma": 2.5,
    "antialias_amount": 0,
    "bg_transparency": 0,
}
REVERSED = "".join(PALETTE[i : i + 6] for i in range(len(PALETTE) - 6, -1, -6))


def curve(name, keys, kind="LINEAR", enabled="true", **more):
    members = {"enabled": enabled, "interpolation": kind, "point_count": len(keys), **more}
    for i, (frame, value) in enumerate(keys):
        members |= {f"x{i}": frame, f"y{i}": value}
    return {f"{name}_{member}": value for member, value in members.items()}


def body(*maps, colors=PALETTE):
    return "\n".join(maps) + f'\n<palette count="256" format="RGB">{colors}</palette>\n'


def triangle(**first):
    return body(
        xform(**{"linear": 1, "coefs": "0.5 0 0 0.5 -0.5 0.5", **first}),
        xform(linear=1, color=0.5, coefs="0.5 0 0 0.5 0.5 0.5"),
        xform(linear=1, color=1, coefs="0.5 0 0 0.5 0 -0.5"),
    )


def rings(**first):
    return body(
        xform(**{"julian": 0.8, "julian_power": 3, "julian_dist": 1, **first}),
        xform(linear=1, color=1, coefs="0.4 0.2 -0.2 0.4 0.5 0"),
        xform("finalxform", linear=1, symmetry=1, coefs="1 0 0 0.7 0.2 0"),
        colors=REVERSED,
    )


def layer(content, **values):
    return f"<layer {attributes({'weight': 1, 'visible': 1, **values})}>\n{content}</layer>\n"


def jwildfire(content, **header):
    tag = "jwf-flame" if "<layer" in content else "flame"
    return f"<{tag} {attributes({**HEADER, **header})}>\n{content}</{tag}>\n"


def subflame(content, name="subflame_wf", **parameters):
    """Its camera and its blur have no say."""
    text = jwildfire(content, cam_pitch=1, cam_dof=0.2, motion_blur_length=3)
    values = {"flame": text.encode().hex().upper(), "flame_filename": "", **parameters}
    return {name: 0.3} | {f"{name}_{key}": value for key, value in values.items()}


def holding(*maps):
    spiral = xform(linear=1, weight=2, color=1, symmetry=0.5, coefs="0.6 0.4 -0.4 0.6 0.3 0")
    return body(*maps, spiral)


BLUR = {"frame": 10, "motion_blur_length": 12, "motion_blur_timestep": 0.5}
SLIDE = curve("xyCoeff20Curve", [(0, -1.5), (20, 0.5)])
UNEVEN = [(0, -1), (10, 0.6), (25, -0.4), (60, 0.3)]

PICTURES = {
    "layers": jwildfire(layer(triangle()) + layer(rings())),
    "weighed layers": jwildfire(
        layer(triangle(), weight=0.3)
        + layer(triangle(coefs="0.5 0 0 0.5 0 0"), visible=0)
        + layer(rings(), weight=2, density=0.5)
    ),
    "moving layers": jwildfire(
        layer(triangle(), **curve("weightCurve", [(0, 0), (40, 1)]))
        + layer(
            rings(),
            **curve("densityCurve", [(0, 0.2), (20, 1)]),
            **curve("palette_modShiftCurve", [(0, 0), (20, 160)]),
        ),
        frame=10,
    ),
    "turned map": jwildfire(
        triangle(
            **SLIDE,
            **curve("xyRotateCurve", [(0, 0), (20, 80)]),
            **curve("xyPostScaleCurve", [(0, 1), (20, 1.5)]),
        ),
        frame=10,
    ),
    "moving variation": jwildfire(
        rings(
            **curve("julian_amountCurve", [(0, 0.2), (20, 2)]),
            **curve("julian_dist", [(0, 1), (20, 3)]),
            **curve("colorCurve", [(0, 0), (20, 1)]),
        ),
        frame=10,
    ),
    "moving camera": jwildfire(
        triangle(),
        frame=10,
        **curve("centreXCurve", [(0, 0), (20, 0.8)]),
        **curve("camRollCurve", [(0, 0), (20, 60)]),
        **curve("camZoomCurve", [(0, 1), (20, 0.5)]),
        **curve("brightnessCurve", [(0, 1), (20, 3)]),
    ),
    "blurred map": jwildfire(triangle(**SLIDE), **BLUR, motion_blur_decay=0.8),
    "blurred camera": jwildfire(
        layer(triangle()) + layer(rings(**curve("julian_amountCurve", [(0, 0.2), (20, 2)]))),
        **BLUR,
        **curve("camRollCurve", [(0, 0), (20, 90)]),
        **curve("camZoomCurve", [(0, 1.3), (20, 0.5)]),
    ),
    "sub-flame": jwildfire(
        holding(xform(**subflame(triangle(opacity=0.5), scale=0.7, angle=30, offset_x=-0.5)))
    ),
    "colours of sub-flames": jwildfire(
        holding(
            xform(**subflame(rings(), scale=0.6, offset_y=0.8, color_mode=-2)),
            xform(**subflame(triangle(), scale=0.4, offset_x=-1, color_mode=0)),
            xform(**subflame(triangle(), scale=0.4, offset_y=-1, color_mode=2)),
        )
    ),
    "sub-flame first": jwildfire(
        layer(holding(xform(**subflame(triangle(), "pre_subflame_wf", color_mode=0), swirl=1)))
        + layer(rings())
    ),
    "sub-flame in space": jwildfire(
        holding(xform(**subflame(triangle(), offset_z=-0.5, colorscale_z=1.5))), cam_pitch=0.9
    ),
    "blur of a still": jwildfire(triangle(), **BLUR, motion_blur_decay=1),
}
