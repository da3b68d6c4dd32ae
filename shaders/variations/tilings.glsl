/* Truchet's tiles, and other ways of cutting the plane into cells. */

/* Which way the arcs of a cell run. The hash is a polynomial in the cell, taken modulo 65535 and
 * then 2; its coefficients are reduced first, as floats could not hold its last digits. */
FUNCTION (bool, is_truchet_flipped, (vec2 cell, real seed),
  if (seed == 0 || seed == 1)
    return seed == 1;
  real k = sqrt (1.5 * seed) / (2 * seed);
  vec3 factors = 32747 * k / 2 * vec3 (seed, k, k * k) + vec3 (12345, 0, 0);
  vec3 terms = vec3 (1, cell.x + cell.y, cell.x * cell.y);
  real hash = dot (factors, terms);
  return hash >= 0 && mod (dot (mod (factors, 2), terms) + floor (hash / 65535), 2) >= 1;)

/* The same from a congruential generator, which makes more steps further out. */
FUNCTION (bool, is_truchet_flipped_by_steps, (vec2 cell, real seed),
  if (seed == 0 || seed == 1)
    return seed == 0;
  real flips[1001], factor = 1, term = 0;
  for (real i = 0; i < count (flips); i++) {
    flips[i] = !is_odd (i == 0 ? floor (seed) : mod (factor * (floor (seed) + i) + term, 65535));
    factor = mod (factor * 32747, 65535);
    term = mod (term * 32747 + 12345, 65535);
  }
  return flips[min (abs (cell.x + cell.y + cell.x * cell.y), 1000)];)

/* The distances of a point of the unit square from two opposite corners, divided by
 * 2^(1 / root), which floats may not hold. */
FUNCTION (vec2, truchet_reaches, (vec2 p, bool is_flipped, real exponent, real root),
  p.x = is_flipped ? 1 - p.x : p.x;
  vec2 total = pow (vec2 (p.x, 1 - p.x), exponent) + pow (vec2 (p.y, 1 - p.y), exponent);
  return pow (total / 2, 1 / root);)

/* 1 for each arc that holds the point. */
FUNCTION (vec2, truchet_arcs, (vec2 reaches, real root, real width),
  real shrink = pow (2, -1 / root);
  return abs (2 * reaches - shrink) < (1 - shrink) * width ? vec2 (1) : vec2 (0);)

/* Keeps what lies on the arcs, and sends the rest to the origin. */
VARIATION (truchet, SUM FROM (JWILDFIRE),
  (SWITCH (extended, 0, 0) REAL (exponent, 2, 2, 0.1, 2) REAL (arc_width, 0.5, 0.5, 0.01, 1)
   ANGLE (rotation, 0, 0) REAL (size, 1, 1, 0.1, 10) REAL (seed, 50, 50, 0, 100)
   SWITCH (direct_color, 0, 0)),
  vec2 p = vec2 (x, y), inner = fract (p * (cos (p_rotation) + sin (p_rotation)) / w);
  real exponent = clamp (p_exponent, 0.001, 2);
  bool is_flipped;
  if (p_extended >= 0.5)
    is_flipped = is_truchet_flipped_by_steps (round (p), abs (p_seed));
  else
    is_flipped = is_truchet_flipped (round (p), abs (p_seed));
  vec2 reaches = truchet_reaches (inner, is_flipped, exponent, exponent);
  vec2 arcs = truchet_arcs (reaches, exponent, clamp (p_arc_width, 0.001, 1));
  OUT (clamp (p_size, 0.001, 10) * (arcs.x + arcs.y), inner + floor (p));
  dz *= arcs.y;
  reaches *= pow (2, 1 / exponent);
  if (p_direct_color >= 0.5 && arcs.x + arcs.y > 0)
    color = clamp (arcs.y > 0 ? 1 - reaches.y : reaches.x, 0, 1);)

/* Keeps what lies on the arcs, and turns the rest half round the origin. */
VARIATION (truchet_fill, SUM FROM (JWILDFIRE),
  (REAL (exponent, 0, 2, 0, 2) REAL (arc_width, 0, 0.5, 0, 1) REAL (seed, 0, 50, 0, 100)),
  vec2 p = vec2 (x, y), inner = fract (p / w);
  real exponent = clamp (p_exponent, 0.001, 2);
  bool is_flipped = p_seed < 0 || is_truchet_flipped (round (abs (p)), p_seed);
  vec2 reaches = truchet_reaches (inner, is_flipped, exponent, exponent);
  vec2 arcs = truchet_arcs (reaches, exponent, clamp (p_arc_width, 0.001, 1));
  OUT (1, 2 * (arcs.x + arcs.y) * (inner + floor (p)) - p);)

/* The arcs change their shape and width along x, and the rest is thrown far away. */
VARIATION (truchet2, SUM FROM (JWILDFIRE),
  (REAL (exponent1, 1, 1, -1, 3) REAL (exponent2, 2, 2, -1, 3) REAL (width1, 0.5, 0.5, -1, 2)
   REAL (width2, 0.5, 0.5, -1, 2) REAL (scale, 10, 10, 1, 20) REAL (seed, 50, 50, 0, 100)
   SWITCH (inverse, 0, 0)),
  vec2 p = vec2 (x, y);
  real share = abs (2 * fract (x / p_scale) - 1);
  real width = min (mix (clamp (p_width1, -1, 2), clamp (p_width2, -1, 2), share), 1);
  real root = mix (clamp (p_exponent1, -1, 3), clamp (p_exponent2, -1, 3), share);
  bool is_flipped = is_truchet_flipped (round (p), abs (p_seed)), is_inverse = p_inverse >= 0.5;
  vec2 reaches = truchet_reaches (fract (p), is_flipped, min (root, 2), root);
  vec2 arcs = truchet_arcs (reaches, root, width);
  bool is_kept = width <= 0 || root <= 0 || (arcs.x + arcs.y > 0) != is_inverse;
  OUT (1, is_kept ? w * p : vec2 (is_inverse ? 10000 : 100), 0);)

/* A board of tiles with two quarter circles each. */
VARIATION (arctruchet, SUM FROM (JWILDFIRE),
  (WHOLE (seed, 10000, 10000, 0, 100000) REAL (thickness, 0.025, 0.025, 0, 1)
   WHOLE (TilesPerRow, 10, 6, 1, 100) WHOLE (TilesPerColumn, 10, 6, 1, 100)),
  vec2 size = trunc (clamp (vec2 (p_TilesPerRow, p_TilesPerColumn), 1, 100));
  real state[2], tilts[size.x * size.y], outer = 0.25 + clamp (p_thickness, 0, 1);
  seeded_start (state, trunc (clamp (p_seed, 0, 100000)));
  seeded_real (state);
  for (real i = 0; i < count (tilts); i++)
    tilts[i] = floor (4 * seeded_real (state));
  vec2 cell = vec2 (random_below (size.x), random_below (size.y));
  vec2 p = random_between (outer, 0.0625 / outer) * unit (PI / 2 * random ()) - 0.25;
  p = turn (p * random_sign (), -PI / 2 * tilts[cell.x * size.y + cell.y]);
  OUT (w, p + (cell + 0.5 - size / 2) / 2);)

/* A board of half-filled squares, whose turns repeat in blocks of four. */
VARIATION (triantruchet, SUM FROM (JWILDFIRE),
  (WHOLE (seed, 10000, 10000, 0, 100000) REAL (Size, 2, 2, 0, 10) WHOLE (TilesPerRow, 10, 10, 2, 60)
   WHOLE (TilesPerColumn, 10, 10, 2, 60)),
  vec2 size = trunc (clamp (vec2 (p_TilesPerRow, p_TilesPerColumn), 2, 600));
  real state[2], tilts[] = { 0, 1, 3, 2 };
  seeded_start (state, trunc (p_seed));
  seeded_real (state);
  for (real i = 0; i < 4 && trunc (p_seed) != 0; i++)
    tilts[i] = floor (4 * seeded_real (state));
  vec2 cell = vec2 (random_below (size.x), random_below (size.y)), p = random_in_square ();
  p = turn (p.x > p.y ? p.yx : p, -PI / 2 * tilts[dot (mod (cell, 2), vec2 (1, 2))]);
  OUT (w * clamp (p_Size, 0, 10) / size.x, p + cell + 0.5 - size / 2);
  color = (cell.y * size.x + cell.x) / (size.x * size.y);)

/* Cuts the unit square by Truchet's arcs, which widen and split from one side to the other. */
VARIATION (truchetflow, SUM FROM (JWILDFIRE),
  (WHOLE (randomize, 0, 0, 0, 100) REAL (zoom, 5, 5, 0.1, 50) SWITCH (invert, 0, 1)),
  real zoom = clamp (p_zoom, 0.1, 50), seed = trunc (p_randomize), n = ceil (zoom) + 1;
  real start = -zoom / 2 - seed * sin (seed * 180 / PI), flips[n * n];
  for (real i = 0; i < n * n; i++) {
    vec2 hash = fract ((floor (start) + vec2 (i % n, floor (i / n))) * vec2 (234.234, 823.923));
    hash += dot (hash, hash + 42.34);
    flips[i] = fract (hash.x * hash.y) > 0.5 ? -1 : 1;
  }
  vec2 p = vec2 (random (), random ()), place = fract (start) + zoom * p;
  vec2 inner = fract (place) - 0.5;
  inner.x *= flips[floor (place.x) + n * floor (place.y)];
  real gap = abs (length (inner - sign (inner.x + inner.y + 0.001) / 2) - 0.5);
  for (real i = 0; i < 3; i++)
    gap = abs (gap + 0.03 - pow (p.y / 2, 1.5));
  real width = 0.02 + 0.1 * p.x + 0.2 * sqr (abs (p.x - 0.5) + abs (p.y - 0.5));
  hide = (gap < width) != (p_invert >= 1);
  sum.xy = vec2 (0);
  OUT (w, (hide ? vec2 (0) : p) - 0.5);)

/* Wraps the plane into the arcs of hexagonal tiles, which thin out with distance. */
VARIATION (truchet_hex_fill, SUM FROM (JWILDFIRE),
  (WHOLE (n, 3, 3, 1, 10) SWITCH (flipx, 1, 1) SWITCH (flipy, 1, 1) REAL (spreadx, 1, 1, 0, 3)
   REAL (spready, 1, 1, 0, 3) WHOLE (seed, 13, 13, 0, 100)),
  real seed = trunc (p_seed), pieces = 3 * trunc (p_n), sines[512];
  start_sine_hash (sines, 43758.5453);
  real along = floor (log (1 - random ()) * random_sign () * p_spreadx);
  real row = floor (log (1 - random ()) * random_sign () * p_spready);
  real column = 2 * along + random_sign () * row;
  bits phase = cell_phase (vec2 (column, row), vec2 (12.9898 * sqrt (0.75), 78.233 * 1.5));
  real way = seed >= 2 && exact_sine_hash (sines, phase + wrapped_phase (1, seed)) < 0.5 ? -1 : 1;
  if (seed == 1 && !is_odd (along) && !is_odd (row))
    way = -1;
  vec2 p = PI / pieces * vec2 (p_flipx < 1 ? way * x : x, p_flipy < 1 ? way * y : y);
  p.y += TAU * random_below (pieces) / pieces;
  vec2 arc = cexp (p) / cosh (PI / pieces) - 2 * unit (TAU / 3 * (floor (3 * p.y / TAU) + 0.5));
  OUT (w, turn (arc, way * PI / 6) / 2 + vec2 (sqrt (0.75) * column, 1.5 * row), 0);)

/* Hugo Elias's hash of a whole number, from 0 to 1. */
FUNCTION (real, cubic_hash, (bits n),
  n ^= n << 13;
  return real ((n * (n * n * 15731 + 789221) + 1376312589) & 0x7fffffff) / 0x7fffffff;)

/* Whether a point of the unit square is in the first of the two colours of a tile. */
FUNCTION (bool, is_truchet_inked, (real style, vec2 p, real chance, real width, bool is_dark_cell),
  vec2 offset = p - 0.5;
  if (style == 1 || style == 4) {
    real kind = floor (chance * (style == 1 ? 4 : 8));
    real across = kind >= 4 ? (is_odd (kind) ? -offset.y : -offset.x)
                            : offset.x + (is_odd (kind) ? offset.y : -offset.y);
    return (max (abs (offset.x), abs (offset.y)) < (1 - width) / 2)
           != (mod (kind, 4) < 2 ? across > 0 : across < 0);
  }
  if (style == 0)
    return abs (abs (offset.x + (chance > 0.5 ? -offset.y : offset.y)) - 0.5) < 0.5 - width;
  if (style == 3 && chance > 2 / 3)
    return min (abs (offset.x), abs (offset.y)) > width / 2;
  bool is_flipped = chance >= (style == 3 ? 1 / 3 : 0.5);
  offset.x *= is_flipped ? -1 : 1;
  real reach = min (length (offset - 0.5), length (offset + 0.5));
  if (style != 5)
    return abs (abs (reach - 0.5) - 0.5) < (1 - width) / 2;
  return ((reach < 0.5) != (length (abs (offset) - 0.5) < width)) != (is_dark_cell != is_flipped);)

/* One of four copies, at half the size, that make up a square or a triangle. */
FUNCTION (vec2, truchet_quarter, (real layout, real part, vec2 p),
  vec2 corner = vec2 (is_odd (part) ? -1 : 1, part < 2 ? 1 : -1);
  p /= 2;
  if (layout == 1)
    return corner * (1 + vec2 (-p.x, p.y));
  if (layout == 2)
    return (part == 3 ? -p : p) + vec2 (part == 0 ? 1 : -1, part == 1 ? -1 : 1);
  if (layout == 3)
    return part < 2 ? p + part * vec2 (-1, 1) : corner.x * (vec2 (-p.y, p.x) - 1);
  if (layout == 4)
    return (part == 3 ? conj (p) : p)
           + vec2 (part < 2 ? corner.x : 0, sqrt (0.75) * (part == 2 ? -1 : 1));
  return part == 0 ? vec2 (p.x + 1, p.y + (p.y > 0.3 ? -0.3 : 1.7)) : p + corner;)

#define TRUCHET_SHADES(n)                                                                          \
  REAL (k##n##1a, 0.5, 0.5, -1, 1) REAL (k##n##2a, 0.5, 0.5, 0, 1)                                 \
  REAL (k##n##1b, 0.5, 0.5, -1, 1) REAL (k##n##2b, 0.5, 0.1, 0, 1)

/* Plays a chaos game of its own, in which each step's tile decides how the colour changes. The
 * weight has no effect. */
VARIATION (truchet_ae, SUM FROM (JWILDFIRE),
  (WHOLE (seed, 0, 0, 0, 1000) REAL (step, 0.5, 0.5, 0.1, 2) REAL (width, 0.25, 0.25, 0, 1)
   REAL (angle, 0, 0, -1, 1) WHOLE (layout, 0, 1, 0, 4) WHOLE (style, 0, 2, 0, 5)
   TRUCHET_SHADES (0) TRUCHET_SHADES (1) TRUCHET_SHADES (2) TRUCHET_SHADES (3)),
  vec2 p;
  color = 0;
  for (real i = 0; i < 24; i++) {
    real part = random_below (4);
    vec4 k = part == 0 ? vec4 (p_k01a, p_k01b, p_k02a, p_k02b)
           : part == 1 ? vec4 (p_k11a, p_k11b, p_k12a, p_k12b)
           : part == 2 ? vec4 (p_k21a, p_k21b, p_k22a, p_k22b)
                       : vec4 (p_k31a, p_k31b, p_k32a, p_k32b);
    p = truchet_quarter (clamp (round (p_layout), 0, 4), part, p);
    vec2 place = turn (p, PI * p_angle) / p_step, cell = floor (place), shade = k.xy * color + k.zw;
    real chance = cubic_hash (bits (cell.x + 34 * cell.y) + round_away (p_seed));
    bool is_inked = is_truchet_inked (clamp (round (p_style), 0, 5), place - cell, chance, p_width,
                                      is_odd (cell.x + cell.y));
    color = is_inked ? fract (shade.x) : mod (shade.y, part == 2 ? 0.5 : 1);
  }
  OUT (1, p);)

/* Scales each Voronoi cell about its site. Each square of a grid holds a few sites. */
VARIATION (voron, SUM FROM (JWILDFIRE),
  (REAL (k, 0.99, 0.8, -2, 2) REAL (step, 0.25, 0.25, 0.05, 2) WHOLE (num, 1, 1, 1, 25)
   WHOLE (xseed, 3, 3, 1, 1000) WHOLE (yseed, 7, 7, 1, 1000)),
  vec2 p = vec2 (x, y), seed = max (round (vec2 (p_xseed, p_yseed)), 1), nearest;
  real least = 400, most = clamp (round (p_num), 1, 25);
  for (real i = 0; i < 9; i++) {
    vec2 cell = floor (p / p_step) + vec2 (floor (i / 3), i % 3) - 1;
    real sites = most * cubic_hash (bits (dot (cell, vec2 (19, 257))) + seed.x);
    for (real j = 0; j < most && j <= sites; j++) {
      vec2 inner = vec2 (cubic_hash (bits (j + dot (cell, vec2 (64, 15))) + seed.x),
                         cubic_hash (bits (j + dot (cell, vec2 (21, 33))) + seed.y));
      vec2 site = p_step * (cell + inner);
      if (dot (p - site, p - site) < least) {
        least = dot (p - site, p - site);
        nearest = site;
      }
    }
  }
  OUT (w, mix (nearest, p, p_k));)

/* Turns and scales each hexagon of a tiling about its centre. */
VARIATION (hexes, SUM FROM (JWILDFIRE),
  (REAL (cellsize, 1, 0.4, 0.1, 2) REAL (power, 1, 1, -3, 3) REAL (rotate, 0.166, 0.166, -1, 1)
   REAL (scale, 1, 0.9, 0, 2)),
  dz = 0;
  if (p_cellsize != 0)
    OUT (w, warp_hexagons (vec2 (x, y), p_cellsize, p_power, p_rotate, p_scale).xy);)

/* A blur, broken into Voronoi cells. */
VARIATION (crackle, SUM FROM (JWILDFIRE),
  (REAL (cellsize, 1, 0.5, 0.1, 2) REAL (power, 0.2, 0.2, -2, 2) REAL (distort, 0, 0.5, 0, 2)
   REAL (scale, 1, 0.9, 0, 2) REAL (z, 0, 0, -5, 5)),
  vec2 p = ((random () + random ()) / 2 + (random () - 0.5) / 4) * unit (TAU * random ());
  dz = 0;
  if (p_cellsize != 0)
    OUT (w, warp_crackle (p, p_cellsize, p_power, p_distort, p_scale, p_z).xy);)

/* The noise that moves the sites is Frond's own. */
SPELLING (JWILDFIRE, crackle, crackle, "~distort")
SPELLING (APOPHYSIS, crackle, crackle, "~distort")
SPELLING (FRACTORIUM, crackle, crackle, "~distort")
SPELLING (JWILDFIRE, dc_perlin, ember_dc_perlin, "~")
SPELLING (APOPHYSIS, dc_perlin, ember_dc_perlin, "~")
SPELLING (FRACTORIUM, dc_perlin, ember_dc_perlin, "~")

/* Rings, each of which shrinks towards the origin, like the steps of a Fresnel lens. */
VARIATION (fresnel, SUM FROM (JWILDFIRE),
  (REAL (x0, 0, 0, -2, 2) REAL (y0, 0, 0, -2, 2) REAL (ring, -2, -2, -10, 10)),
  sum.xy = vec2 (0);
  OUT (w * fract (p_ring * hypot (x - p_x0, y - p_y0)), x, y);)

/* The wall of a tunnel. The weight also scales the terms before it. */
VARIATION (tunnel, SUM FROM (JWILDFIRE),
  (REAL (Sx, 200, 200, -400, 400) REAL (Sy, 50, 50, -100, 100)),
  real sag = 0.001 * y * y / (0.5 + sqrt (0.25 - 0.01 * y * y));
  sum.xy *= w;
  OUT (-w, p_Sx * sag * x, p_Sy * (0.01 - 0.1 * sag) * y);)
