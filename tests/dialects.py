"""Small flames whose pictures show one setting of the header each."""

import numpy as np

PALETTE = "".join(f"{255 - i:02X}{(3 * i) % 256:02X}{i:02X}" for i in range(256))

# Soft spots of different colours and densities, with a sparse fringe.
SPOTS = """
<xform weight="4" color="0" gaussian_blur="0.3" coefs="1 0 0 1 0 0" post="1 0 0 1 -0.4 0.2"/>
<xform weight="1" color="1" gaussian_blur="0.5" coefs="1 0 0 1 0 0" post="1 0 0 1 0.5 -0.3"/>
<xform weight="1" color="0.6" blur="0.2" coefs="1 0 0 1 0 0" post="1 0 0 1 0.5 0.5" {map}/>"""

# Every sample falls into one bin, so that the picture is the filter itself.
POINT = '<xform weight="1" color="0.1" linear="1" coefs="0 0 0 0 0.03 -0.1"/>'


def write(header, maps=SPOTS, version="JWildfire V7.30", map_settings=""):
    """@header is a dict of attributes."""
    given = {"version": version, "size": "48 36", "center": "0 0", "scale": 20, "brightness": 1}
    given |= {"gamma": 2.5, "antialias_amount": 0 if "JWildfire" in (version or "") else None}
    attributes = " ".join(f'{k}="{v}"' for k, v in (given | header).items() if v is not None)
    return (
        f'<flame name="test" {attributes}>{maps.format(map=map_settings)}\n'
        f'<palette count="256" format="RGB">{PALETTE}</palette></flame>'
    )


def mixer_curve(name, values, kind="SPLINE"):
    """Evenly spaced values from 0 to 1, as JWildfire writes a curve of its channel mixer."""
    key = f"mixer_{name}_curve"
    curve = {f"{key}_point_count": len(values), f"{key}_interpolation": kind}
    for i, value in enumerate(values):
        curve |= {f"{key}_x{i}": 25600 * i // (len(values) - 1), f"{key}_y{i}": 25600 * value}
    return curve


GREY = {"background": "0.6 0.7 0.8"}
CORNERS = {"background_ul": "1 0 0", "background_ur": "0 1 0", "background_ll": "0 0 1"}

TONES = {
    "plain": {},
    "brightness": {"brightness": 3, "gamma": 1.5},
    "contrast": {"contrast": 0.1},
    "white level": {"white_level": 120, **GREY},
    "balance": {"balancing_red": 0.5, "balancing_green": 1.2, "balancing_blue": 2},
    "more faint light": {"low_density_brightness": 20},
    "less faint light": {"low_density_brightness": -60},
    "threshold": {"gamma": 5, "gamma_threshold": 0.3},
    "vibrancy": {"vibrancy": 0.3},
    "more saturation": {"saturation": 1.4, **GREY},
    "less saturation": {"saturation": 0.4, **GREY},
    "opaque": {"fg_opacity": 0.2, **GREY},
    "clear": {"fg_opacity": 1.4, **GREY},
    "corners": {"background_type": "GRADIENT_2X2", **CORNERS},
    "corners and centre": {
        "background_type": "GRADIENT_2X2_C",
        "background_cc": "1 1 1",
        **CORNERS,
    },
    "oversampled": {"oversample": 3},
    "zoomed and turned": {"cam_zoom": 1.4, "rotate": 50, "center": "0.3 -0.2"},
    "turned in space": {"cam_pitch": 0.2, "rotate": 50, "center": "0.3 -0.2"},
    "mixed brightness": {"mixer_mode": "BRIGHTNESS", **mixer_curve("rr", [0, 0.6, 0.3, 0.9, 1])},
    "mixed channels": {
        "mixer_mode": "RGB",
        **mixer_curve("gg", [0.8, 0.1, 0.5, 0.6, 0.2, 0.2, 0.9], "BEZIER"),
        **mixer_curve("bb", [0, 0.9, 1, 0.5, 0.5], "LINEAR"),
    },
    "mixed across": {
        "mixer_mode": "FULL",
        **mixer_curve("gr", [0, 0.2, 0.5, 0.7, 1]),
        **mixer_curve("rb", [0, -0.1, -0.3, -0.3, 0]),
    },
}

KERNELS = (
    "BELL BLACKMAN BOX BSPLINE CATROM GAUSSIAN HAMMING HANNING HERMITE LANCZOS2 LANCZOS3 "
    "MITCHELL MITCHELL_SMOOTH QUADRATIC SINEPOW5 SINEPOW10 SINEPOW15 TRIANGLE"
)
SHARP = {"size": "16 16", "scale": 8, "gamma": 1}
FILTERS = {
    name: {"filter_kernel": name, "filter": 2.1, "brightness": 0.6, **SHARP}
    for name in KERNELS.split()
} | {
    "default": SHARP | {"brightness": 0.15},
    "none": SHARP | {"filter": 0, "brightness": 0.2},
    "none, oversampled": SHARP | {"filter": 0, "oversample": 2, "brightness": 0.3},
    "twice": SHARP | {"filter_kernel": "GAUSSIAN", "filter": 0.7, "oversample": 2},
    "thrice": SHARP
    | {"filter_kernel": "GAUSSIAN", "filter": 0.5, "oversample": 3, "brightness": 0.15},
}


def measure_tone(picture):
    """The mean colours of three by three blocks."""
    return np.asarray(picture, float)[..., :3].reshape(3, 12, 3, 16, 3).mean(axis=(1, 3)).ravel()


def measure_filter(picture):
    """The red of five by five pixels around the point."""
    return np.asarray(picture, float)[5:10, 6:11, 0].ravel()
