/* Weighting fields: noise in space, from about -1 to 1, by which a map varies from place to place.
 * The lattice noises have the hash of Jordan Peck's FastNoise, so a seed means what it does in
 * JWildfire. core/compile/flame-map.c declares the names that begin with noise_. */

FUNCTION (bits, node_hash, (real seed, vec3 node),
  bits mixed = bits (seed) ^ bits (node.x) * 1619 ^ bits (node.y) * 31337 ^ bits (node.z) * 6971;
  return mixed * mixed * mixed * 60493;)

FUNCTION (real, node_value, (real seed, vec3 node),
  return real (node_hash (seed, node)) / 0x80000000;)

/* The slope toward the middle of one of a cube's twelve edges, times @offset. Four come twice. */
FUNCTION (real, node_slope, (real seed, vec3 node, vec3 offset),
  bits hash = node_hash (seed, node);
  real edge = (hash ^ hash >> 13) & 15;
  edge = edge < 12 ? edge : edge == 12 ? 0 : edge == 13 ? 9 : edge == 14 ? 1 : 11;
  real first = edge < 8 ? offset.x : offset.y, second = edge < 4 ? offset.y : offset.z;
  return (is_odd (edge) ? -first : first) + (mod (edge, 4) < 2 ? second : -second);)

/* Of values at the corners of a cell, or with @of_slopes, Perlin's. */
FUNCTION (real, corner_noise, (real seed, vec3 p, bool of_slopes),
  vec3 cell = floor (p), t = p - cell;
  vec3 far_share = t * t * t * (10 + t * (6 * t - 15));
  real total = 0;
  for (real i = 0; i < 8; i++)
  {
    vec3 corner = mod (floor (i / vec3 (1, 2, 4)), 2);
    vec3 share = corner ? far_share : 1 - far_share;
    real value = node_value (seed, cell + corner);
    if (of_slopes)
      value = node_slope (seed, cell + corner, t - corner);
    total += share.x * share.y * share.z * value;
  }
  return total;)

/* The corners of the tetrahedron are reached along the axes in the order of the offset's sizes. */
FUNCTION (real, tetrahedron_noise, (real seed, vec3 p),
  vec3 cell = floor (p + dot (p, 1.0 / 3)), offset = p - cell + dot (cell, 1.0 / 6);
  vec3 rank = vec3 (offset.x < offset.y, offset.y <= offset.x, offset.z <= offset.x)
              + vec3 (offset.x < offset.z, offset.y < offset.z, offset.z <= offset.y);
  real total = 0;
  for (real i = 0; i < 4; i++)
  {
    vec3 corner = rank < i, arm = offset - corner + i / 6;
    total += pow (max (0.6 - dot (arm, arm), 0), 4) * node_slope (seed, cell + corner, arm);
  }
  return 32 * total;)

/* The weight of the @i-th of four values in a row, at @t between the middle two. */
FUNCTION (vec3, cubic_share, (vec3 i, vec3 t),
  vec3 near = i < 1.5 ? t : 1 - t;
  return abs (i - 1.5) > 1 ? -near * sqr (1 - near) : 1 + near * near * (near - 2);)

FUNCTION (real, cubic_noise, (real seed, vec3 p),
  vec3 cell = floor (p);
  real total = 0;
  for (real i = 0; i < 64; i++)
  {
    vec3 step = mod (floor (i / vec3 (1, 4, 16)), 4), share = cubic_share (step, p - cell);
    total += share.x * share.y * share.z * node_value (seed, cell + step - 1);
  }
  return total / pow (1.5, 3);)

/* Worley's. The result is a value of the nearest site's, and the two least distances. The metrics
 * are 0 for the square of the length, 1 for the sum along the axes, and 2 for both. */
FUNCTION (vec3, site_noise, (real seed, vec3 p, real metric),
  vec3 found = vec3 (0, 1e6, 1e6);
  for (real i = 0; i < 27; i++)
  {
    vec3 node = round (p) + mod (floor ((i + 0.5) / vec3 (1, 3, 9)), 3) - 1;
    bits hash = node_hash (seed, node);
    hash = (hash ^ hash >> 13) * 0x2c1b3c6d;
    real height = real (hash >>> 22) / 512 - 1, angle = TAU / 1024 * real (hash >>> 12 & 1023);
    vec3 arm = node - p + 0.45 * vec3 (sqrt (1 - height * height) * unit (angle), height);
    real size = (metric != 1 ? dot (arm, arm) : 0) + (metric != 0 ? dot (abs (arm), 1) : 0);
    found = size < found.y ? vec3 (node_value (0, node), size, found.y)
                           : vec3 (found.xy, min (found.z, size));
  }
  return found;)

/* The numbers are those of FrondNoiseKind and FrondCellResult. */
FUNCTION (real, GET_OCTAVE, (real seed, vec3 p),
  if (noise_kind <= 2)
    return corner_noise (seed, p, noise_kind == 2);
  if (noise_kind == 3)
    return tetrahedron_noise (seed, p);
  if (noise_kind == 4)
    return cubic_noise (seed, p);
  if (noise_kind == 6)
    return random_between (-1, 1);
  vec3 site = site_noise (seed, p, noise_metric);
  real results[] = { site.x + 1, site.y, site.z, site.z + site.y, site.z - site.y, site.z * site.y,
                     site.y / site.z };
  return results[noise_cell] - 1;)

/* The fractals are 0 for a plain sum, 1 for billows and 2 for ridges. */
FUNCTION (real, GET_FIELD, (vec3 p),
  real total = 0, amplitude = 1, all = 0;
  p *= noise_frequency;
  for (real i = 0; i < noise_octaves; i++)
  {
    real value = GET_OCTAVE (noise_seed + i, p);
    if (noise_fractal != 0)
      value = noise_fractal == 1 ? 2 * abs (value) - 1 : (i == 0 ? 1 : -1) * (1 - abs (value));
    total += amplitude * value;
    all += amplitude;
    amplitude *= noise_gain;
    p *= noise_lacunarity;
  }
  return noise_fractal == 2 ? total : total / all;)

FUNCTION (void, JITTER_BY_FIELD, (real amount),
  vec3 p = GET_SUM ();
  for (real axis = 0; axis < 3; axis++)
  {
    real moved = amount * GET_FIELD (axis == 0 ? p : axis == 1 ? p.yxz : p.zxy);
    p += vec3 (0, 1, 2) == axis ? moved : 0;
  }
  SET_SUM (p);)
