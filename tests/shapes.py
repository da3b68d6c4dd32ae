"""Silhouettes to fit maps to, and the overlap of a scene with one. A shape is an array of booleans,
top row first."""

from pathlib import Path

import numpy as np
from numpy.typing import NDArray
from PIL import Image, ImageDraw, ImageFont

FONTS = "/usr/share/fonts/truetype/dejavu"

Shape = NDArray[np.bool_]
Field = NDArray[np.float64]
Size = tuple[int, int]
Point = tuple[float, float]


def glyph(text: str, font: str = "DejaVuSans-Bold", size: Size = (384, 384)) -> Shape:
    picture = Image.new("L", size)
    face = ImageFont.truetype(f"{FONTS}/{font}.ttf", 100)
    left, top, right, bottom = face.getbbox(text)
    scale = 0.8 * min(size[0] / (right - left), size[1] / (bottom - top))
    face = face.font_variant(size=round(100 * scale))
    left, top, right, bottom = face.getbbox(text)
    corner = ((size[0] - left - right) / 2, (size[1] - top - bottom) / 2)
    ImageDraw.Draw(picture).text(corner, text, 255, face)
    return np.asarray(picture) > 127


def plane(size: Size) -> tuple[Field, Field]:
    """x and y of each pixel, from -1 to 1 along the shorter side, with y up."""
    y, x = np.mgrid[: size[1], : size[0]] + 0.5
    return (2 * x - size[0]) / min(size), (size[1] - 2 * y) / min(size)


def stroke(x: Field, y: Field, start: Point, end: Point, radius: float) -> Shape:
    (x0, y0), dx, dy = start, end[0] - start[0], end[1] - start[1]
    along = np.clip(((x - x0) * dx + (y - y0) * dy) / (dx * dx + dy * dy), 0, 1)
    return np.asarray(np.hypot(x - x0 - along * dx, y - y0 - along * dy) < radius)


def blade(
    x: Field,
    y: Field,
    foot: Point,
    degrees: float,
    length: float,
    width: float,
    lobes: int,
    depth: float,
) -> Shape:
    """A pointed leaf, whose edge has so many lobes."""
    sin, cos = np.sin(np.radians(degrees)), np.cos(np.radians(degrees))
    t = np.clip(((x - foot[0]) * sin + (y - foot[1]) * cos) / length, 0, 1)
    across = (x - foot[0]) * cos - (y - foot[1]) * sin
    edge = np.sin(np.pi * t**0.8) * (1 - depth * np.sin(np.pi * lobes * t) ** 2)
    return np.asarray(np.abs(across) < width * edge - 1e-6)


def leaf(
    degrees: float = 20,
    width: float = 0.42,
    lobes: int = 0,
    depth: float = 0,
    size: Size = (384, 384),
) -> Shape:
    x, y = plane(size)
    sin, cos = np.sin(np.radians(degrees)), np.cos(np.radians(degrees))
    stalk = stroke(x, y, (-0.92 * sin, -0.92 * cos), (0, 0), 0.02)
    return stalk | blade(x, y, (-0.65 * sin, -0.65 * cos), degrees, 1.55, width, lobes, depth)


def palmate(
    fingers: int = 5, spread: float = 48, width: float = 0.2, size: Size = (384, 384)
) -> Shape:
    """A maple's leaf, or with narrow fingers a chestnut's."""
    x, y = plane(size)
    shape = stroke(x, y, (0.05, -0.92), (0, -0.3), 0.018)
    for k in np.arange(fingers) - (fingers - 1) / 2:
        length = 1.25 - abs(k * spread) / 180
        shape |= blade(x, y, (0, -0.35), k * spread, length, width * length, 5, 0.2)
    return shape


def blob(seed: int, size: Size = (384, 384)) -> Shape:
    x, y = plane(size)
    random, angle = np.random.default_rng(seed), np.arctan2(y, x)
    waves = sum(
        random.uniform(0, 0.4 / k) * np.cos(k * angle + random.uniform(0, 7)) for k in range(2, 8)
    )
    return np.asarray(np.hypot(x, y) < 0.6 + waves)


def ring(inner: float, size: Size = (384, 384)) -> Shape:
    radius = np.hypot(*plane(size))
    return np.asarray((radius < 0.85) & (radius > 0.85 * inner))


def in_frame(shape: Shape, size: Size, corner: Size) -> Shape:
    frame = np.zeros(size[::-1], bool)
    frame[corner[1] : corner[1] + shape.shape[0], corner[0] : corner[0] + shape.shape[1]] = shape
    return frame


def save(shape: Shape, path: Path) -> Path:
    """As alpha, on a colour that is no ink."""
    white = np.full(shape.shape, 255, np.uint8)
    Image.fromarray(np.dstack([white, white, white, white * shape])).save(path)
    return path


def overlap(first: Shape, second: Shape) -> float:
    """The intersection over the union."""
    return float((first & second).sum() / (first | second).sum())
