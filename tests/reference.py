"""Plain double-precision answers, written from the format's definition and not from the engines."""

import numpy as np


def coefficients(scene):
    return np.array([m["affine"] for m in scene["maps"]], dtype=float)


def determinants(scene):
    a, b, c, d = coefficients(scene).T[:4]
    return np.abs(a * d - b * c)


def probabilities(scene, channel=0):
    weights = np.array(
        [m.get("weight", max(det, 0.01)) for m, det in zip(scene["maps"], determinants(scene))]
    )
    if scene.get("coloring", "weights") == "weights":
        weights = weights * [m.get("color", [1, 1, 1])[channel] for m in scene["maps"]]
    return weights / weights.sum()


def walk(scene, channel=0, chains=100_000, warm_up=150, steps=120):
    """Yields x, y and the blended colours of many independent chains, step by step."""
    random = np.random.default_rng(7)
    maps, edges = coefficients(scene).T, np.cumsum(probabilities(scene, channel))[:-1]
    blend = scene.get("coloring") == "blend"
    colors = np.array([m.get("color", [1, 1, 1]) for m in scene["maps"]], dtype=float)
    speeds = np.array([[m.get("color_speed", 0.5)] for m in scene["maps"]])
    x, y, color = np.zeros(chains), np.zeros(chains), np.ones((chains, 3))
    for step in range(warm_up + steps):
        pick = np.searchsorted(edges, random.random(chains), side="right")
        a, b, c, d, e, f = (row[pick] for row in maps)
        x, y = a * x + b * y + e, c * x + d * y + f
        if blend and step > warm_up - 30:
            color += speeds[pick] * (colors[pick] - color)
        if step >= warm_up:
            yield x, y, color


def measure(scene, view, size, channel=0, **effort):
    """Each cell's share of the whole measure, bottom row first."""
    x0, y0, x1, y1 = view
    sums, total = np.zeros(size * size), 0
    for x, y, color in walk(scene, channel, **effort):
        u, v = np.floor((x - x0) / (x1 - x0) * size), np.floor((y - y0) / (y1 - y0) * size)
        inside = (u >= 0) & (u < size) & (v >= 0) & (v < size)
        cells = (v * size + u)[inside].astype(int)
        sums += np.bincount(cells, color[inside, channel], size * size)
        total += len(x)
    return sums.reshape(size, size) / total


def moments(scene, channel=0):
    """The measure's mean and covariance, in closed form."""
    rows, p = coefficients(scene), probabilities(scene, channel)
    matrices, shifts = rows[:, :4].reshape(-1, 2, 2), rows[:, 4:]
    mean = np.linalg.solve(np.eye(2) - np.tensordot(p, matrices, 1), p @ shifts)
    offsets = matrices @ mean + shifts - mean
    spread = sum(w * np.outer(o, o) for w, o in zip(p, offsets))
    squared = sum(w * np.kron(m, m) for w, m in zip(p, matrices))
    return mean, np.linalg.solve(np.eye(4) - squared, spread.ravel()).reshape(2, 2)


def centres(view, size):
    x0, y0, x1, y1 = view
    steps = (np.arange(size) + 0.5) / size
    return np.meshgrid(x0 + steps * (x1 - x0), y0 + steps * (y1 - y0))


def source(settings, x, y, picture=None):
    """G at the points (x, y). A picture is square, with its top row first."""
    turn = np.radians(settings.get("rotation", 0))
    dx, dy = ((p - c) / settings["radius"] for p, c in zip((x, y), settings["center"]))
    u, v = dx * np.cos(turn) + dy * np.sin(turn), dy * np.cos(turn) - dx * np.sin(turn)
    square = np.maximum(abs(u), abs(v))
    if picture is not None:
        column, row = (np.clip((t + 1) / 2 * len(picture), 0, len(picture) - 1) for t in (u, -v))
        return picture[row.astype(int), column.astype(int)] * (square <= 1)[..., None]
    half = settings.get("thickness", 0.3) / 2
    radius = np.hypot(u, v)
    depth = {"disc": radius, "square": square, "ring": abs(radius - (1 - half)) / half}
    depth = depth[settings["source"]][..., None]
    inner, outer = np.array(settings["inner"]), np.array(settings["outer"])
    return (inner + (outer - inner) * depth) * (depth <= 1)


def condensation(scene, view, size, picture=None):
    """F at the pixel centres. F(p) = min(1, G(p) + sum s_i F(w_i^-1 p)) is followed backwards
    from each point, so there is no grid and no filtering."""
    settings, rows = scene["condensation"], coefficients(scene)
    shares = np.stack([probabilities(scene, c) for c in range(3)], axis=1)
    factors = settings["gain"] * shares / determinants(scene)[:, None]
    matrices, shifts = rows[:, :4].reshape(-1, 2, 2), rows[:, 4:]
    # Every map takes this disc, which holds G, into itself. So F is 0 outside it.
    centre = np.array(settings["center"])
    moved = np.linalg.norm(matrices @ centre + shifts - centre, axis=1)
    reach = max(1.5 * settings["radius"], *(moved / (1 - np.linalg.norm(matrices, 2, axis=(1, 2)))))

    points = np.stack(centres(view, size), axis=-1).reshape(-1, 2)
    generations, parents, maps = [], None, None
    while len(points) and len(generations) < 150 and len(points) < 40 * size * size:
        generations.append((source(settings, *points.T, picture), parents, maps))
        before = np.concatenate(
            [(points - t) @ np.linalg.inv(m).T for m, t in zip(matrices, shifts)]
        )
        kept = np.flatnonzero(np.linalg.norm(before - centre, axis=1) <= reach)
        parents, maps, points = kept % len(points), kept // len(points), before[kept]

    for (values, parents, maps), (above, _, _) in zip(generations[:0:-1], generations[-2::-1]):
        for c in range(3):
            above[:, c] += np.bincount(
                parents, np.minimum(values[:, c], 1) * factors[maps, c], len(above)
            )
    return np.minimum(generations[0][0], 1).reshape(size, size, 3)


def blocks(image, side):
    """Sums over blocks of side x side pixels."""
    height, width = image.shape[:2]
    return image.reshape(height // side, side, width // side, side, *image.shape[2:]).sum((1, 3))


def to_linear(values):
    return np.where(values <= 0.04045, values / 12.92, ((values + 0.055) / 1.055) ** 2.4)


def to_srgb(values):
    values = np.clip(values, 0, 1)
    return np.where(values <= 0.0031308, values * 12.92, 1.055 * values ** (1 / 2.4) - 0.055)


def bilinear_taps(u, v, size):
    """Indices into a size x size grid with a border of zeros, and their weights."""
    u, v = (np.clip(t * size + 0.5, 0, size + 0.999999).ravel() for t in (u, v))
    at, s, t = v.astype(int) * (size + 2) + u.astype(int), u % 1, v % 1
    weights = [(1 - s) * (1 - t), s * (1 - t), (1 - s) * t, s * t]
    return list(zip((at, at + 1, at + size + 2, at + size + 3), weights))


def condensation_on_a_grid(scene, view, size, passes):
    """F by the paper's own method, bilinear feedback. The view must hold all of F."""
    settings, (x0, y0, x1, y1) = scene["condensation"], view
    x, y = centres(view, size)
    maps = []
    for (a, b, c, d, e, f), det in zip(coefficients(scene), determinants(scene)):
        u, v = np.tensordot(np.linalg.inv([[a, b], [c, d]]), [x - e, y - f], 1)
        maps.append((bilinear_taps((u - x0) / (x1 - x0), (v - y0) / (y1 - y0), size), det))
    result = source(settings, x, y)
    for channel in range(3):
        g = f = result[..., channel].copy()
        for _ in range(passes):
            last, f = np.pad(f, 1).ravel(), g.ravel()
            for (taps, det), p in zip(maps, probabilities(scene, channel)):
                f = f + settings["gain"] * p / det * sum(last[at] * w for at, w in taps)
            f = np.minimum(f, 1).reshape(size, size)
        result[..., channel] = f
    return result
