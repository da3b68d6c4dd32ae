"""Opaque copies by their definition, point by point, and pictures to make them of."""

import numpy as np
from PIL import Image


def similarity(scale, degrees, x, y, height=None):
    c, s = np.cos(np.radians(degrees)), np.sin(np.radians(degrees))
    height = scale if height is None else height
    return [scale * c, -height * s, scale * s, height * c, x, y]


def make_logo(width=96, height=64):
    """Straight alpha, top row first: black, white and colours, a hole and a translucent band."""
    y, x = np.mgrid[1 : -1 : height * 1j, -1 : 1 : width * 1j]
    logo = np.stack([(x + 1) / 2, (y + 1) / 2, (x * y > 0) * 1.0, np.ones_like(x)], -1)
    logo[(x < -0.4) & (y > 0.2), :3] = 0
    logo[(x > 0.5) & (y < -0.3), :3] = 1
    logo[abs(y + 0.6) < 0.15, 3] = 0.5
    logo[(np.hypot(x, y - 0.1) < 0.35) | (x + y > 1.3), 3] = 0
    return np.round(logo * 255) / 255


def save(picture, path):
    Image.fromarray(np.round(picture * 255).astype(np.uint8)).save(path)
    return path


def over(above, below):
    return above + (1 - above[..., 3:]) * below


def undo_affine(coefficients, z):
    a, b, c, d, e, f = coefficients
    x, y = z.real - e, z.imag - f
    return (d * x - b * y + 1j * (a * y - c * x)) / (a * d - b * c)


def undo_mobius(z, p):
    a, b, c, d = (complex(p.get(f"re_{k}", 0), p.get(f"im_{k}", 0)) for k in "abcd")
    return (d * z - b) / (a - c * z)


# Each of these is one to one, or for julia two to one.
INVERSES = {
    "linear": lambda z, _: z,
    "spherical": lambda z, _: 1 / z.conj(),
    "swirl": lambda z, _: z * np.exp(1j * (abs(z) ** 2 - np.pi / 2)),
    "julia": lambda z, _: 1j * (z * z).conj(),
    "mobius": undo_mobius,
}


def undo_map(entry, z):
    ((name, term),) = entry.get("variations", {"linear": {"weight": 1}}).items()
    z = undo_affine(entry.get("post", [1, 0, 0, 1, 0, 0]), z)
    return undo_affine(entry["affine"], INVERSES[name](z / term["weight"], term))


def read_source(source, picture, z):
    """Premultiplied. A picture is interpolated, and is clear beyond its edges."""
    z = (z - complex(*source["center"])) * np.exp(-1j * np.radians(source.get("rotation", 0)))
    z = z / source["radius"]
    if source["source"] == "disc":
        depth = abs(z)[:, None]
        color = (1 - depth) * source["inner"] + depth * source["outer"]
        return np.hstack([color, np.ones_like(depth)]) * (depth < 1)
    texels = np.pad(picture * np.where([1, 1, 1, 0], picture[..., 3:], 1), ((1, 2), (1, 2), (0, 0)))
    height, width = picture.shape[:2]
    x = np.clip(z.real * max(width, height) / 2 + width / 2 + 0.5, 0, width + 1)
    y = np.clip(-z.imag * max(width, height) / 2 + height / 2 + 0.5, 0, height + 1)
    i, j, u, v = x.astype(int), y.astype(int), x[:, None] % 1, y[:, None] % 1
    upper = (1 - u) * texels[j, i] + u * texels[j, i + 1]
    return (1 - v) * upper + v * ((1 - u) * texels[j + 1, i] + u * texels[j + 1, i + 1])


def evaluate(scene, picture, z, depth, reach):
    """F at the points z. It is taken as clear after depth steps, and farther out than reach."""
    values = np.zeros((len(z), 4))
    near = abs(z) < reach
    if depth < 0 or not near.any():
        return values
    z, source = z[near], scene["condensation"]
    origins = np.concatenate([undo_map(entry, z) for entry in scene["maps"]])
    images = np.split(evaluate(scene, picture, origins, depth - 1, reach), len(scene["maps"]))
    copies = np.zeros((len(z), 4))
    for entry, image in zip(scene["maps"], images, strict=True):
        tint = np.array([*entry.get("color", [1, 1, 1]), 1]) * entry.get("opacity", 1)
        copies = over(tint * image, copies)
    own = read_source(source, picture, z)
    values[near] = over(own, copies) if source["combine"] == "over" else over(copies, own)
    return values


def list_points(view, size, fineness):
    steps = (np.arange(size * fineness) + 0.5) / (size * fineness)
    x0, y0, x1, y1 = view
    return (x0 + steps * (x1 - x0) + 1j * (y0 + steps[:, None] * (y1 - y0))).ravel()


def draw(scene, picture, view, size, depth=70, reach=2.4, fineness=2):
    """Each pixel's mean, bottom row first."""
    values = evaluate(scene, picture, list_points(view, size, fineness), depth, reach)
    return values.reshape(size, fineness, size, fineness, 4).mean((1, 3))
