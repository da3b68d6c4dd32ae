/* Variations that measure distance by a square, a polygon or another outline. */

/* Where the ray through @p meets the square of side 2, along its edge from (1, 0): -1 up to 7. */
FUNCTION (real, square_angle, (vec2 p),
  if (abs (p.x) > abs (p.y))
    return (p.x > 0 ? 0 : 4) + p.y / p.x;
  return (p.y > 0 ? 2 : 6) - p.x / p.y;)

FUNCTION (vec2, square_unit, (real t),
  return t <= 1 ? vec2 (1, t) : t <= 3 ? vec2 (2 - t, 1) : t <= 5 ? vec2 (-1, 4 - t)
       : t <= 7 ? vec2 (t - 6, -1) : vec2 (1, t - 8);)

/* Turns squares about the origin into circles of the same length. The hole ignores the weight. */
VARIATION (circlize, SUM FROM (JWILDFIRE), (REAL (hole, 0.4, 0.2, -1, 2)),
  POLAR (4 / PI * w * max_norm (vec2 (x, y)) + p_hole, PI / 4 * square_angle (vec2 (x, y)));)

/* Turns them into circles of the same width. */
VARIATION (circlize2, SUM FROM (JWILDFIRE), (REAL (hole, 0, 0.2, -1, 2)),
  POLAR (w * (max_norm (vec2 (x, y)) + p_hole), PI / 4 * square_angle (vec2 (x, y)));)

/* Turns circles into squares. */
VARIATION (squarize, SUM FROM (JWILDFIRE), (), OUT (w * r, square_unit (4 / PI * mod (phi, TAU)));)

/* Repeats the plane along the edges of squares. */
VARIATION (squish, SUM FROM (JWILDFIRE), (WHOLE (power, 2, 3, 2, 12)),
  real n = max (round (p_power), 2);
  vec2 p = vec2 (x, y);
  OUT (w * max_norm (p), square_unit ((square_angle (p) + 8 * random_below (n)) / n));)

/* Slides points along their squares, by one amount within a square and by another outside it. */
VARIATION (lazyTravis, SUM FROM (JWILDFIRE),
  (REAL (spin_in, 1, 0.25, -2, 2) REAL (spin_out, 0.5, 0.5, -2, 2)
   REAL (space, 1.5707963267948966, 0.2, -1, 2)),
  real reach = max_norm (vec2 (x, y)), spin = reach > w ? p_spin_out : p_spin_in;
  OUT (w * (reach > w ? reach + p_space : reach),
       square_unit (fmod (square_angle (vec2 (x, y)) + 1 + 4 * spin, 8) - 1));)

/* @a - @b for a positive @a, given a^2 - b^2, without cancelling. */
FUNCTION (real, root_gap, (real a, real b, real squares_gap),
  return b > 0 ? squares_gap / (a + b) : a - b;)

/* Fernandez-Guasti's map of a disc to a square. */
VARIATION (squircular, SUM FROM (JWILDFIRE), (),
  real corner = sqr (2 * x * y / w);
  real gap = root_gap (r, side (w) * sqrt (r2 - corner), corner);
  OUT (sqrt (0.5 * r * gap) / (x * abs (y)), abs (x), y);)

/* A relative of it, whose result is the reciprocal in each coordinate. */
VARIATION (invsquircular, SUM FROM (JWILDFIRE), (),
  real corner = sqr (2 * x * y) / w;
  real gap = root_gap (r2, sqrt (r2 * (w * r2 - corner)), r2 * ((1 - w) * r2 + corner));
  if (w != 0)
    OUT (sqrt (0.5 * gap), 1 / x, 1 / y);)

/* The distance to the edge of a regular polygon whose corners lie at 1, the first at angle 0. */
FUNCTION (real, polygon_radius, (real angle, real sides),
  return cos (PI / sides) / cos (mod (angle, TAU / sides) - PI / sides);)

/* Turns polygons into circles before the other terms, and back after them, or the reverse. */
VARIATION (prepost_circlize, PRE REPLACES BOTH FROM (JWILDFIRE),
  (WHOLE (n, 4, 5, 3, 50) REAL (rotation, 45, 45, -180, 180) SWITCH (reverse, 0, 0)),
  real edge = polygon_radius (phi - radians (p_rotation), clamp (round (p_n), 3, 50));
  OUT (mix (1, is_pre == (p_reverse >= 0.5) ? edge : 1 / edge, w), x, y);)

FUNCTION (bool, is_in_jess, (real radius, real angle, real sides, real size),
  if (sides == 2)
    return abs (radius * cos (angle)) < size;
  real off_side = fmod (angle + TAU + PI / sides, TAU / sides) - PI / sides;
  return abs (radius) < size * sqrt (2) * cos (PI / sides) / cos (off_side);)

/* Spins a polygon. The corners that then stick out are mirrored into those left empty. */
VARIATION (lazyjess, SUM FROM (JWILDFIRE),
  (WHOLE (n, 4, 4, 2, 12) ANGLE (spin, 3.141592653589793, 0.6) REAL (space, 0, 0.1, -1, 1)
   WHOLE (corner, 1, 1, 1, 12)),
  real n = max (round (p_n), 2), angle = phi + p_spin, radius = r;
  if (!is_in_jess (w * r, angle, n, w)) {
    angle = -phi - TAU / n * (round_away (p_corner) - 1);
    radius *= n > 2 ? w : 1;
  }
  OUT (w, is_in_jess (r, phi, n, w) ? radius * unit (angle) : (1 + p_space / r) * vec2 (x, y));)

/* A distance from the origin whose contours are polygons, stars or circles. */
FUNCTION (real, star_norm, (vec2 p, real sides, real star, real circle),
  vec2 facing = unit (-PI / 2 * clamp (star, -1, 1));
  real n = clamp (round (sides), 1, 50), farthest = -1e30;
  for (real i = 0; i < n; i++) {
    vec2 q = turn (p, TAU * i / n);
    farthest = max (farthest, q.x * facing.x + abs (q.y) * facing.y);
  }
  return dot (vec2 (farthest, length (p)), unit (PI / 2 * clamp (circle, -1, 1)));)

/* `loonie` in such a shape. With fewer than three sides, the distance keeps its sign. */
VARIATION (loonie2, SUM FROM (JWILDFIRE),
  (WHOLE (sides, 4, 5, 1, 12) REAL (star, 0.15, 0.15, -1, 1) REAL (circle, 0.25, 0.25, -1, 1)),
  real norm = star_norm (vec2 (x, y), p_sides, p_star, p_circle);
  real scale = sqrt (sqr (w / norm) - 1);
  OUT (w * (p_sides < 2.5 && norm < 0 ? 1 / scale : abs (norm) < abs (w) ? scale : 1), x, y);)

/* `scry` in such a shape. */
VARIATION (scry2, SUM FROM (JWILDFIRE),
  (WHOLE (sides, 4, 5, 1, 12) REAL (star, 0, 0.15, -1, 1) REAL (circle, 0, 0.25, -1, 1)),
  real norm = star_norm (vec2 (x, y), p_sides, p_star, p_circle);
  OUT (1 / (norm * (norm * (p_sides < 2.5 ? abs (norm) : norm) + 1 / w)), x, y);)

/* The sum of four polar curves: a polygon with hollow sides, a star, a lituus and Gielis's
 * superformula. The first part of each argument is the weight of that curve. */
FUNCTION (real, blended_radius,
  (real angle, vec3 hypergon, vec3 star, vec2 lituus, vec2 super, vec3 exponents),
  real radius;
  if (hypergon.x != 0) {
    real sector = TAU / max (round (hypergon.y), 3), centre = hypot (1, hypergon.z);
    real off = mod (abs (angle), sector) - 0.5 * sector, room = sqr (hypergon.z) - sqr (tan (off));
    radius += hypergon.x * (room <= 0 ? 1 : 1 / (cos (off) * (centre + sqrt (room))));
  }
  if (star.x != 0) {
    real sector = TAU / max (round (star.y), 3), off = mod (abs (angle), sector) - 0.5 * sector;
    radius += star.x * abs (sin (star.z) / sin (abs (off) + star.z));
  }
  if (lituus.x != 0)
    radius += lituus.x * pow (angle / PI + 1, -lituus.y);
  if (super.x != 0) {
    vec2 terms = pow (abs (unit (0.25 * super.y * angle)), exponents.yz);
    radius += super.x * pow (terms.x + terms.y, -1 / exponents.x);
  }
  return radius;)

/* Turns what lies within that outline, and stretches it to fit the outline again. */
VARIATION (w, SUM FROM (JWILDFIRE),
  (ANGLE (angle, 0.5, 0.5) REAL (hypergon, 0.5, 1, 0, 2) WHOLE (hypergon_n, 4, 4, 3, 12)
   REAL (hypergon_r, 1, 1, 0, 3) REAL (star, 0, 0, 0, 2) WHOLE (star_n, 5, 5, 3, 12)
   REAL (star_slope, 2, 2, 0.1, 2) REAL (lituus, 0, 0, 0, 2) REAL (lituus_a, 1, 1, -2, 2)
   REAL (super, 0, 0, 0, 2) REAL (super_m, 1, 6, 0, 12) REAL (super_n1, 1, 1, 0.3, 6)
   REAL (super_n2, 1, 1, 0, 6) REAL (super_n3, 0, 1, 0, 6)),
  vec3 hypergon = vec3 (p_hypergon, p_hypergon_n, p_hypergon_r);
  vec3 star = vec3 (p_star, p_star_n, p_star_slope);
  vec3 exponents = vec3 (p_super_n1, p_super_n2, p_super_n3);
  vec2 lituus = vec2 (p_lituus, p_lituus_a), super = vec2 (p_super, p_super_m);
  real angle = phi + p_angle;
  angle -= abs (angle) > PI ? TAU * side (angle) : 0;
  real before = blended_radius (phi, hypergon, star, lituus, super, exponents);
  real after = blended_radius (angle, hypergon, star, lituus, super, exponents);
  OUT (w, r <= before ? r * after / before * unit (angle) : vec2 (x, y));)

/* Opens a hole of that outline, and keeps areas. */
VARIATION (x, SUM FROM (JWILDFIRE),
  (REAL (hypergon, 0.5, 1, 0, 2) WHOLE (hypergon_n, 4, 4, 3, 12)
   REAL (hypergon_r, 1, 1, 0, 3) REAL (star, 0.5, 0, 0, 2) WHOLE (star_n, 5, 5, 3, 12)
   REAL (star_slope, 2, 2, 0.1, 2) REAL (lituus, 0, 0, 0, 2) REAL (lituus_a, 1, 1, -2, 2)
   REAL (super, 0, 0, 0, 2) REAL (super_m, 1, 6, 0, 12) REAL (super_n1, 1, 1, 0.3, 6)
   REAL (super_n2, 1, 1, 0, 6) REAL (super_n3, 0, 1, 0, 6)),
  real edge = blended_radius (phi, vec3 (p_hypergon, p_hypergon_n, p_hypergon_r),
                              vec3 (p_star, p_star_n, p_star_slope), vec2 (p_lituus, p_lituus_a),
                              vec2 (p_super, p_super_m), vec3 (p_super_n1, p_super_n2, p_super_n3));
  OUT (w * hypot (r, edge) / r, x, y);)

/* Inverts the plane in that outline. */
VARIATION (y, SUM FROM (JWILDFIRE),
  (REAL (hypergon, 0.5, 1, 0, 2) WHOLE (hypergon_n, 4, 4, 3, 12)
   REAL (hypergon_r, 1, 1, 0, 3) REAL (star, 0.5, 0, 0, 2) WHOLE (star_n, 5, 5, 3, 12)
   REAL (star_slope, 2, 2, 0.1, 2) REAL (lituus, 0, 0, 0, 2) REAL (lituus_a, 1, 1, -2, 2)
   REAL (super, 0, 0, 0, 2) REAL (super_m, 1, 6, 0, 12) REAL (super_n1, 1, 1, 0.3, 6)
   REAL (super_n2, 1, 1, 0, 6) REAL (super_n3, 0, 1, 0, 6)),
  real edge = blended_radius (phi, vec3 (p_hypergon, p_hypergon_n, p_hypergon_r),
                              vec3 (p_star, p_star_n, p_star_slope), vec2 (p_lituus, p_lituus_a),
                              vec2 (p_super, p_super_m), vec3 (p_super_n1, p_super_n2, p_super_n3));
  OUT (w * edge * edge / r2, x, y);)

/* Opens a hole of that outline, and keeps distances along each ray. */
VARIATION (z, SUM FROM (JWILDFIRE),
  (REAL (hypergon, 0.5, 1, 0, 2) WHOLE (hypergon_n, 4, 4, 3, 12)
   REAL (hypergon_r, 1, 1, 0, 3) REAL (star, 0.5, 0, 0, 2) WHOLE (star_n, 5, 5, 3, 12)
   REAL (star_slope, 2, 2, 0.1, 2) REAL (lituus, 0, 0, 0, 2) REAL (lituus_a, 1, 1, -2, 2)
   REAL (super, 0, 0, 0, 2) REAL (super_m, 1, 6, 0, 12) REAL (super_n1, 1, 1, 0.3, 6)
   REAL (super_n2, 1, 1, 0, 6) REAL (super_n3, 0, 1, 0, 6)),
  real edge = blended_radius (phi, vec3 (p_hypergon, p_hypergon_n, p_hypergon_r),
                              vec3 (p_star, p_star_n, p_star_slope), vec2 (p_lituus, p_lituus_a),
                              vec2 (p_super, p_super_m), vec3 (p_super_n1, p_super_n2, p_super_n3));
  OUT (w * (1 + edge / r), x, y);)

/* Polar curves of size 1, for an @angle from 0 to TAU. The star dips to @depth. */
FUNCTION (real, zigzag_radius, (real angle, real points, real depth),
  real place = angle / PI * max (trunc (points), 3), slope = abs (2 * fract (place) - 1);
  return mix (clamp (depth, 0, 1), 1, is_odd (floor (place)) ? slope : 1 - slope);)

FUNCTION (real, rosette_radius, (real angle, real petals),
  return abs (cos (max (trunc (petals), 2) * angle));)

FUNCTION (real, cloud_radius, (real angle, real amplitude, real frequency),
  vec3 waves = sin (max (frequency, 1e-6) * angle * vec3 (1, 2.1, 4.3) + vec3 (0, 1.23, 4.56));
  return 1 + max (amplitude, 0) * dot (waves, vec3 (0.6, 0.3, 0.1));)

/* A warp that grows with the distance by one of ten shapes: square, rectangle, ellipse, diamond,
 * triangle, pentagon, hexagon, flower, star or cloud. It turns (modes 0 and 2), scales, scales
 * each axis, bulges or shears. */
VARIATION (shape_warp, SUM FROM (JWILDFIRE),
  (WHOLE (shape, 0, 5, 0, 9) REAL (size, 1, 2, 0.1, 4) REAL (aspect, 1, 1, 0.2, 4)
   REAL (centerX, 0, 0, -1, 1) REAL (centerY, 0, 0, -1, 1) REAL (innerRadius, 0, 0, 0, 1)
   REAL (outerRadius, 1, 1, 0, 3) WHOLE (warpMode, 0, 0, 0, 5)
   REAL (warpAmount, 3.141592653589793, 2, -4, 4) REAL (warpAmountX, 1, 1, -2, 2)
   REAL (warpAmountY, 1, 1, -2, 2) REAL (warpCenterX, 0, 0, -1, 1) REAL (warpCenterY, 0, 0, -1, 1)
   REAL (warpCurve, 1, 1, 0.1, 4) SWITCH (warpInvert, 0, 1) WHOLE (flowerPetals, 5, 5, 2, 16)
   WHOLE (starPoints, 5, 5, 3, 16) REAL (starDepth, 0.5, 0.5, 0, 1)
   REAL (cloudAmplitude, 0.2, 0.2, 0, 1) REAL (cloudFrequency, 5, 5, 0, 12)),
  real shape = trunc (clamp (p_shape, 0, 9)), mode = trunc (clamp (p_warpMode, 0, 5));
  vec2 q = 2 / max (p_size, 1e-9) * vec2 (x - p_centerX, y - p_centerY);
  if (shape >= 1 && shape <= 3)
    q.x /= max (p_aspect, 1e-9);
  real angle = mod (carg (q), TAU);
  real edge = shape == 2 ? 1 : shape <= 6 ? polygon_radius (angle, shape == 4 ? 3 : shape)
            : shape == 7 ? rosette_radius (angle, p_flowerPetals)
            : shape == 8 ? zigzag_radius (angle, p_starPoints, p_starDepth)
            : max (cloud_radius (angle, p_cloudAmplitude, p_cloudFrequency), 0.1);
  real norm = shape < 2 ? max_norm (q) : shape == 3 ? abs (q.x) + abs (q.y) : length (q) / edge;
  real inner = max (p_innerRadius, 0), span = max (p_outerRadius - inner, 1e-9);
  real share = norm <= inner ? 0 : pow (min ((norm - inner) / span, 1), max (p_warpCurve, 1e-6));
  share = p_warpInvert >= 0.5 ? 1 - share : share;

  vec2 centre = vec2 (p_warpCenterX, p_warpCenterY), p = vec2 (x, y) - centre;
  vec2 amounts = share * vec2 (p_warpAmountX, p_warpAmountY);
  real amount = share * p_warpAmount;
  sum.xy = 0;
  OUT (w, centre + (mode == 1 ? p * max (1 + amount, 1e-9) : mode == 3 ? p * max (1 + amounts, 1e-9)
                    : mode == 4 ? p * pow (length (p), clamp (-amount, -6, 4))
                    : mode == 5 ? p + amounts * p.yx : turn (p, amount)));)

/* The first two reals of the generator in seeded.glsl, for a seed that differs from point to
 * point. The state is kept as its upper 32 and its lower 16 bits. */
FUNCTION (vec2, seeded_pair, (bits seed),
  bits high = (seed >> 16) ^ 0x5deec, low = (seed & 0xffff) ^ 0xe66d;
  vec2 drawn;
  for (real i = 0; i < 3; i++) {
    bits product = low * 0xe66d + 11;
    high = ((high * 0x5deec) << 16) + high * 0xe66d + low * 0x5deec + (product >>> 16);
    low = product & 0xffff;
    if (i != 1)
      drawn = vec2 (drawn.y, real (high >>> 8) / 0x1000000);
  }
  return drawn;)

/* Whether @p is on the inner side of all ten edges of a five-pointed star. */
FUNCTION (bool, is_in_star_core, (vec2 p, real depth),
  vec2 notch = depth * unit (PI / 5);
  bool inside = true;
  for (real i = 0; i < 5; i++) {
    vec2 q = turn (p.yx, TAU * i / 5);
    inside = inside && (1 - notch.x) * abs (q.y) <= notch.y * (1 - q.x);
  }
  return inside;)

/* Twists a shape in each cell of a grid, off its middle by chance: a disc, square, ellipse,
 * triangle, diamond, hexagon, pentagon, cross, ring, flower, star or cloud. */
VARIATION (drunken_tiles, SUM FROM (JWILDFIRE),
  (WHOLE (seed, 1, 1, 0, 100000) REAL (cellsize, 0.5, 0.5, 0.05, 2)
   REAL (radius_factor, 1, 0.8, 0.1, 2) REAL (offset_strength, 0.25, 0.15, 0, 0.5)
   WHOLE (shape_boundary_type, 0, 0, 0, 11) REAL (aspect_ratio, 1, 1.5, 0.2, 4)
   REAL (inner_radius_factor, 0.5, 0.5, 0, 1) REAL (arm_width_factor, 0.3, 0.3, 0, 1)
   REAL (spacing, 0.1, -0.1, -1, 1) ANGLE (inner_twist, 0, 0)
   ANGLE (outer_twist, 3.141592653589793, 2) WHOLE (flowerPetals, 5, 5, 2, 16)
   WHOLE (starPoints, 5, 5, 3, 16) REAL (cloudAmplitude, 0.2, 0.2, 0, 1)
   REAL (cloudFrequency, 5, 5, 0, 12)),
  real shape = trunc (clamp (p_shape_boundary_type, 0, 11)), size = max (p_cellsize, 1e-9);
  real radius = max (0.5 * size * p_radius_factor, 1e-9), depth = p_inner_radius_factor;
  vec2 p = vec2 (x, y), cell = floor (p / size);
  vec2 lots = seeded_pair (bits (p_seed) ^ (bits (cell.x) * 31) ^ bits (cell.y));
  vec2 centre = size * (cell + 0.5 + p_offset_strength * (2 * lots - 1));
  vec2 q = (p - centre) / radius, a = abs (q);
  real norm = shape == 1 ? max_norm (q) : shape == 4 ? (a.x + a.y) / sqrt (2) : length (q);
  real angle = mod (carg (q), TAU);
  bool inside = shape == 2 ? hypot (q.x, q.y * p_aspect_ratio) <= 1
    : shape == 3 ? max (-2 * q.y, sqrt (3) * a.x + q.y) <= 1
    : shape == 5 ? max (2 * a.x, a.x + sqrt (3) * a.y) <= sqrt (3)
    : shape == 6 ? is_in_star_core (q, clamp (depth, 0.01, 1))
    : shape == 7 ? max_norm (q) <= 1 && min (a.x, a.y) <= clamp (p_arm_width_factor, 0.01, 1)
    : shape == 8 ? norm <= 1 && norm >= min (depth, 0.99)
    : shape == 9 ? norm <= rosette_radius (angle, p_flowerPetals)
    : shape == 10 ? norm <= zigzag_radius (angle, p_starPoints, depth)
    : shape == 11 ? norm <= cloud_radius (angle, p_cloudAmplitude, p_cloudFrequency) : norm <= 1;
  q = radius * (1 + p_spacing) * (a > 1 ? q - 2 * side (q) : q);
  OUT (w, inside ? centre + turn (q, mix (p_inner_twist, p_outer_twist, min (norm, 1))) : p);)
