/* Fractorium's versions of variations that other programs compute otherwise. */

/* The bubble, with a height that grows without bound towards its centre. */
VARIATION (ember_bubble, SUM VARIANT FROM (FRACTORIUM), (),
  OUT (w, vec2 (x, y) / (0.25 * r2 + 1), 8 / max (r2, 1e-8));)

/* A square of twice the weight. */
VARIATION (ember_blur_square, SUM ADDS VARIANT FROM (FRACTORIUM), (),
  OUT (w, random_between (-1, 1), random_between (-1, 1));)

/* The weight of these three is an angle in quarter turns. Along the axis they overwrite the sum. */

VARIATION (ember_rotate_x, SUM VARIANT FROM (FRACTORIUM), (),
  OUT (1, x, turn (vec2 (y, z), -w * PI / 2));
  sum.x = 0;)

VARIATION (ember_rotate_y, SUM VARIANT FROM (FRACTORIUM), (),
  vec2 turned = turn (vec2 (x, z), w * PI / 2);
  OUT (1, turned.x, y, turned.y);
  sum.y = 0;)

VARIATION (ember_rotate_z, SUM VARIANT FROM (FRACTORIUM), (),
  OUT (1, turn (vec2 (x, y), -w * PI / 2), z);
  sum.z = 0;)

/* These three mirror half of the points, whatever the weight, and overwrite the sum. */

VARIATION (ember_mirror_x, SUM VARIANT FROM (FRACTORIUM), (),
  OUT (1, random_sign () * x, y, z);
  sum = vec3 (0);)

VARIATION (ember_mirror_y, SUM VARIANT FROM (FRACTORIUM), (),
  OUT (1, x, random_sign () * y, z);
  sum = vec3 (0);)

VARIATION (ember_mirror_z, SUM VARIANT FROM (FRACTORIUM), (),
  OUT (1, x, y, random_sign () * z);
  sum = vec3 (0);)

/* Scatters points within squares that grow outside a circle. */
VARIATION (ember_rblur, SUM VARIANT FROM (FRACTORIUM),
  (REAL (strength, 1, 0.2, 0, 2) REAL (offset, 1, 0.5, 0, 3) REAL (center_x, 0, 0.1, -2, 2)
   REAL (center_y, 0, -0.2, -2, 2)),
  real reach = p_strength * max (hypot (x - p_center_x, y - p_center_y) - p_offset, 0);
  OUT (w, x + reach * random_between (-1, 1), y + reach * random_between (-1, 1));)

/* Adds the point to the map's own input, scaled by a power of its height. */
VARIATION (ember_depth, SUM VARIANT FROM (FRACTORIUM), (REAL (power, 1, 1.5, 0, 4)),
  OUT (w, entry + vec3 (x, y, z) * (z == 0 ? 0 : pow (abs (z), p_power)));)

FUNCTION (real, shimmer, (real reach, real period, real phase),
  return period == 0 ? 0 : sin ((TAU * reach + phase) / period);)

/* Makes the three spherical coordinates waver with the distance from the origin. */
VARIATION (ember_heat, SUM VARIANT FROM (FRACTORIUM),
  (REAL (theta_period, 1, 0.5, 0, 3) ANGLE (theta_phase, 0, 0.3) REAL (theta_amp, 1, 0.2, -2, 2)
   REAL (phi_period, 1, 0.7, 0, 3) ANGLE (phi_phase, 0, 0.5) REAL (phi_amp, 0, 0.1, -2, 2)
   REAL (r_period, 1, 0.8, 0, 3) ANGLE (r_phase, 0, 1) REAL (r_amp, 0, 0.05, -1, 1)),
  real reach = sqrt (abs (r2 + z));
  reach += w * p_r_amp * shimmer (reach, p_r_period, p_r_phase);
  real round_z = phi + w * p_theta_amp * shimmer (reach, p_theta_period, p_theta_phase);
  real down = acos (clamp (z / reach, -1, 1))
              + w * p_phi_amp * shimmer (reach, p_phi_period, p_phi_phase);
  OUT (reach, sin (down) * unit (round_z), cos (down));)

/* Turns each point about a centre by one of several equal steps. */
VARIATION (ember_point_symmetry, SUM VARIANT FROM (FRACTORIUM),
  (REAL (centre_x, 0.15, 0.2, -2, 2) REAL (centre_y, 0.5, 0.1, -2, 2) WHOLE (order, 3, 5, 1, 20)),
  vec2 centre = vec2 (p_centre_x, p_centre_y);
  OUT (1, centre + w * turn (vec2 (x, y) - centre, -TAU * random_below (p_order) / p_order));)

/* Scatters points by their distance from a centre, evenly to both sides. */
VARIATION (ember_falloff2, SUM VARIANT FROM (FRACTORIUM),
  (REAL (scatter, 1, 4, 0, 10) REAL (mindist, 0.5, 0.3, 0, 2) REAL (mul_x, 1, 0.9, 0, 1)
   REAL (mul_y, 1, 0.7, 0, 1) REAL (mul_z, 0, 0.5, 0, 1) REAL (mul_c, 0, 0.3, 0, 1)
   REAL (x0, 0, 0.1, -2, 2) REAL (y0, 0, -0.2, -2, 2) REAL (z0, 0, 0, -2, 2)
   SWITCH (invert, 0, 0) WHOLE (type, 0, 0, 0, 2)),
  vec3 p = vec3 (x, y, z), size = vec3 (p_mul_x, p_mul_y, p_mul_z);
  real away = distance (p, vec3 (p_x0, p_y0, p_z0));
  vec4 draws = (four_draws () - 0.5) * falloff_reach (away, p_invert, p_mindist, p_scatter);
  vec3 shift = size * draws.xyz;
  OUT (w, p_type < 1 ? p + shift
          : p_type < 2 ? (length (p) + shift.x)
                         * globe_direction (phi + shift.y, atan2 (z, r) + shift.z)
          : p + size * draws.x * globe_direction (PI * draws.z, TAU * draws.y));
  color = fract (abs (color + p_mul_c * draws.w));)

/* Folds a rectangle, repeated over the plane, onto a Moebius strip that is seen flat. */
VARIATION (ember_mobius_strip, SUM VARIANT FROM (FRACTORIUM),
  (REAL (radius, 2, 1, 0, 4) REAL (width, 1, 0.4, 0, 3) REAL (rect_x, 6.283185307179586, 1.5, 0, 8)
   REAL (rect_y, 1, 0.8, 0, 4) REAL (rotate_x, 0, 0.1, -1, 1) REAL (rotate_y, 0, 0.15, -1, 1)),
  real along = p_rect_x == 0 ? 0 : TAU * fract (0.5 + 0.5 * x / p_rect_x);
  real across = p_rect_y == 0 ? 0 : p_width * (2 * fract (0.5 + 0.5 * y / p_rect_y) - 1);
  vec2 section = across * unit (along / 2), p = (p_radius + section.x) * unit (along);
  vec2 tilted = turn (vec2 (p.y, section.y), -TAU * p_rotate_y);
  OUT (w, turn (vec2 (p.x, tilted.y), TAU * p_rotate_x).x, tilted.x);)

/* flux, which passes z on whatever its weight. */
VARIATION (ember_flux, SUM VARIANT FROM (FRACTORIUM), (REAL (spread, 0, -0.8, -3, 3)),
  POLAR (w * (2 + p_spread) * sqrt (hypot (x + w, y) / hypot (x - w, y)),
         0.5 * (atan2 (y, x - w) - atan2 (y, x + w)));
  dz = z;)

/* A flat flower. */
VARIATION (ember_flowerdb, SUM VARIANT FROM (FRACTORIUM),
  (WHOLE (petals, 6, 5, 1, 20) REAL (petal_split, 0, 0.4, -2, 2)
   REAL (petal_spread, 1, 1.2, -2, 2)),
  OUT (w * abs ((p_petal_spread + sin (p_petals * phi)) * cos (p_petals * p_petal_split * phi)),
       x, y);)

/* scry, with its circles made polygons. */
VARIATION (ember_scry2, SUM VARIANT FROM (FRACTORIUM), (WHOLE (power, 4, 5, 3, 20)),
  real sector = TAU / p_power, middle = sector * round ((phi + PI) / sector) - PI;
  OUT (w / (r2 + 1), turn (vec2 (1, 2 * tan (sector / 2) * (phi - middle) / sector), middle));)

/* Parts the black and white squares of a chessboard, the other way round. */
VARIATION (ember_checks, SUM VARIANT FROM (FRACTORIUM),
  (REAL (x, 0.5, 0.1, -3, 3) REAL (y, 0.5, 0.15, -3, 3) REAL (size, 0.5, 0.4, 0.05, 3)
   REAL (rnd, 0, 0.05, 0, 1)),
  OUT (w, vec2 (x, y) + chess_shift (vec2 (x, y) / p_size, vec2 (p_x, p_y), p_rnd));)

/* Opens a hole in the shape of a snail's shell, or fills that shape. */
VARIATION (ember_hole, SUM VARIANT FROM (FRACTORIUM),
  (REAL (a, 1, 1.5, -2, 4) SWITCH (inside, 0, 0)),
  real gap = pow (phi / PI + 1, p_a);
  POLAR (p_inside != 0 ? w * gap / (r + gap) : w * r + gap, phi);)

/* Enneper's surface seen from above, added to the sum. */
VARIATION (ember_ennepers, SUM VARIANT FROM (FRACTORIUM), (),
  vec2 p = vec2 (x, y);
  OUT (1, p * (w * (1 - p * p / 3) + sqr (p.yx)));)

/* Turns by 45 degrees and parts the upper half from the lower, whatever the weight. */
VARIATION (ember_Kaleidoscope, SUM VARIANT FROM (FRACTORIUM),
  (REAL (pull, 0, 0.2, -2, 2) REAL (rotate, 1, 0.8, -2, 2) REAL (line_up, 1, 0.1, -2, 2)
   REAL (x, 0, 0.1, -2, 2) REAL (y, 0, -0.2, -2, 2)),
  real gap = p_pull + p_line_up;
  OUT (1, cmul (vec2 (x, y), vec2 (p_rotate, 1) / sqrt (2))
          + vec2 (p_line_up + p_x, y > 0 ? gap + p_y : -gap));)

/* glynnSim1, whose contrast may be more than 1. */
VARIATION (ember_GlynnSim1, SUM VARIANT FROM (FRACTORIUM),
  (REAL (radius, 1, 1, 0.1, 2) REAL (radius1, 0.1, 0.25, 0, 1) REAL (phi1, 0, 110, -360, 360)
   REAL (thickness, 0.1, 0.2, 0, 1) REAL (contrast, 1.5, 0.5, 0, 3) REAL (pow, 0.5, 0.8, 0, 1)),
  real ratio = abs (p_radius) / r;
  vec2 centre = p_radius * unit (radians (p_phi1));
  vec2 p = vec2 (x, y) * (random () > p_contrast * pow (ratio, p_pow) ? 1 : sqr (ratio));
  bool is_ring = r < p_radius || distance (p, centre) < abs (p_radius1);
  OUT (w, is_ring ? centre + GLYNN_RING (p_thickness) : p);)

/* A step in a tiling of the hyperbolic ball, with z where its square belongs. */
VARIATION (ember_hypertile3D, SUM VARIANT FROM (FRACTORIUM),
  (WHOLE (p, 3, 4, 3, 20) WHOLE (q, 7, 6, 3, 20) WHOLE (n, 0, 1, -20, 20)),
  real sector = TAU / p_p;
  SHIFT_FLAT_BALL (ball_tile_step (sector, TAU / p_q, 1) * unit (-sector * p_n));)

FUNCTION (void, SHIFT_FLAT_BALL, (vec2 c),
  vec2 p = vec2 (x, y);
  real c2 = dot (c, c), along = 2 * dot (c, p);
  OUT (w / (c2 * (r2 + z) + along + 1), (1 - c2) * p + (r2 + z + along + 1) * c, (1 - c2) * z);)

/* dc_triangle, with the map's six numbers in another order. */
VARIATION (ember_dc_triangle, SUM VARIANT FROM (FRACTORIUM),
  (REAL (scatter_area, 0, 0.1, -1, 1) SWITCH (zero_edges, 0, 0)),
  KEEP_TRIANGLE (vec2 (m_d, m_f), vec2 (m_a, m_b), -vec2 (m_e, m_c));)

/* A funnel whose walls both follow y. */
VARIATION (ember_funnel, SUM VARIANT FROM (FRACTORIUM), (WHOLE (effect, 8, 0, -10, 10)),
  OUT (w * (1 / cos (y) + PI * p_effect), tanh (vec2 (x, y)));)

/* dc_carpet, with the map's six numbers in another order. */
VARIATION (ember_dc_carpet, SUM VARIANT FROM (FRACTORIUM), (REAL (origin, 0, 1, -5, 5)),
  CARPET_STEP (vec2 (x, y), vec2 (1), vec3 (m_a, m_b, m_d), vec3 (m_e, m_c, m_f));)

/* Sines that grow with the distance, added to the sum. */
VARIATION (ember_sintrange, SUM VARIANT FROM (FRACTORIUM), (REAL (w, 1, 0.6, -2, 2)),
  vec2 p = vec2 (x, y);
  OUT (w, sin (p) * (p * p + p_w * (1 - r2)));)

/* A superformula in space, whose outer exponents are not inverted. */
VARIATION (ember_SuperShape3D, SUM ADDS VARIANT FROM (FRACTORIUM),
  (REAL (rho, 9.9, 9.9, 0, 20) REAL (phi, 2.5, 2.5, 0, 10) REAL (m1, 6, 5, 0, 12)
   REAL (m2, 3, 4, 0, 12) REAL (a1, 1, 1.1, 0.3, 2) REAL (a2, 1, 1, 0.3, 2) REAL (b1, 1, 1, 0.3, 2)
   REAL (b2, 1, 0.9, 0.3, 2) REAL (n1_1, 1, -1.5, -3, 3) REAL (n1_2, 1, -1, -3, 3)
   REAL (n2_1, 1, 1, 0, 5) REAL (n2_2, 1, 1.5, 0, 5) REAL (n3_1, 1, 1, 0, 5) REAL (n3_2, 1, 1, 0, 5)
   REAL (spiral, 0, 0, -1, 1) SWITCH (toroidmap, 0, 0)),
  real around = 2 / PI * p_rho * random (), up = 2 / PI * p_phi * random_between (-1, 1);
  real ring = p_spiral * around + superformula_radius (around, p_m1, vec2 (p_a1, p_b1),
                                                       vec3 (-1 / p_n1_1, p_n2_1, p_n3_1));
  vec2 outline = unit (up) * superformula_radius (up, p_m2, vec2 (p_a2, p_b2),
                                                  vec3 (-1 / p_n1_2, p_n2_2, p_n3_2));
  OUT (w, (p_toroidmap >= 0.5 ? ring + outline.x : ring * outline.x) * unit (around), outline.y);)

/* Keeps a disc. The rest goes to the origin, where it is drawn, or to the rim. */
VARIATION (ember_circlecrop, SUM VARIANT FROM (FRACTORIUM),
  (REAL (radius, 1, 0.8, 0, 3) REAL (x, 0, 0.1, -2, 2) REAL (y, 0, 0.2, -2, 2)
   REAL (scatter_area, 0, 0.2, -1, 1) SWITCH (zero, 1, 0)),
  vec2 centre = vec2 (p_x, p_y), offset = vec2 (x, y) - centre;
  real away = length (offset), rim = p_radius + random () * clamp (p_scatter_area, -1, 1) / 2;
  bool dropped = away > p_radius && p_zero >= 1;
  OUT (dropped ? 0 : 1, centre + w * offset * (away > p_radius ? rim / away : 1));
  if (dropped)
    sum.xy = vec2 (0);)

/* A blur that grows with the point's distance, rather than the sum's. */
VARIATION (ember_farblur, SUM VARIANT FROM (FRACTORIUM),
  (REAL (x, 1, 0.2, -2, 2) REAL (y, 1, 0.3, -2, 2) REAL (z, 1, 0.1, -2, 2)
   REAL (x_origin, 0, 0.2, -2, 2) REAL (y_origin, 0, 0.1, -2, 2) REAL (z_origin, 0, 0, -2, 2)),
  vec3 away = vec3 (x - p_x_origin, y - p_y_origin, z - p_z_origin);
  OUT (w * dot (away, away) * gaussian (), vec3 (p_x, p_y, p_z) * random_globe_direction ());)

/* tanhq, divided once more by the point's squared length. */
VARIATION (ember_cothq, SUM VARIANT FROM (FRACTORIUM), (),
  OUT (w / (r2 + z * z), quaternion_tangent (vec3 (x, y, z), true, 1, 1));)

/* The logarithm of a quaternion, whose real part ignores the weight. */
VARIATION (ember_loq, SUM VARIANT FROM (FRACTORIUM), (REAL (base, 2.718281828459045, 2, 1.2, 10)),
  OUT (1, vec3 (1, w, w) * quaternion_log (vec3 (x, y, z), p_base));)

/* Inverts the outside of a rounded box, and parts the octants within it. */
VARIATION (ember_octagon, SUM VARIANT FROM (FRACTORIUM),
  (REAL (x, 0, 0.2, -2, 2) REAL (y, 0, 0.3, -2, 2) REAL (z, 0, 0.1, -2, 2)),
  vec3 p = vec3 (x, y, z);
  real box = sqr (x * x) + sqr (y * y) + 2 * z * z;
  OUT (w, w / box < 2 ? p / box : p + side (p) * vec3 (p_x, p_y, p_z));)

/* A root in space, whose angle is that of an affine image of the point. */
VARIATION (ember_julian3Dx, SUM VARIANT FROM (FRACTORIUM),
  (REAL (dist, 1, 0.8, -4, 4) WHOLE (power, 2, 3, -20, 20) REAL (a, 1, 1, -2, 2)
   REAL (b, 0, 0.3, -2, 2) REAL (c, 0, 0, -2, 2) REAL (d, 1, 1, -2, 2) REAL (e, 0, 0.4, -2, 2)
   REAL (f, 0, 0, -2, 2)),
  real n = round (p_power), height = z / abs (n);
  real angle = atan2 (p_c * x + p_d * y + p_f, p_a * x + p_b * y + p_e);
  OUT (w * pow (r2 + height * height, 0.5 * (p_dist / n - 1)),
       r * unit ((angle + TAU * random_below (abs (n))) / n), height);)

/* blade, with a third blade along z. */
VARIATION (ember_blade3D, SUM VARIANT FROM (FRACTORIUM), (),
  vec2 u = unit (w * r * random ());
  OUT (w, x * (u.x + u.y), x * (u.x - u.y), z * (u.y - u.x));)

/* ho, with powers of sizes rather than of signed values. */
VARIATION (ember_ho, SUM VARIANT FROM (FRACTORIUM),
  (REAL (xpow, 3, 3, 0, 8) REAL (ypow, 3, 2.5, 0, 8) REAL (zpow, 3, 2, 0, 8)),
  vec3 ball = vec3 (cos (y) * unit (x), sin (y)), power = vec3 (p_xpow, p_ypow, p_zpow);
  OUT (w, pow (abs (ball), power) + ball * power
          + vec3 (0.25 * atan2 (sqr (vec2 (y, x)), z * z), 0));)

/* These two add their lattice to the sum, rather than put it in the sum's place. */

VARIATION (ember_cubic3D, SUM VARIANT FROM (FRACTORIUM),
  (REAL (xpand, 0.25, 0.8, -1, 3) REAL (style, 0, 0.3, -3, 3)),
  real style = mix (clamp (p_style, -1, 1), p_style, 0.25), fill = lattice_fill (p_xpand);
  vec2 plane = mix (1, lattice_shading (vec3 (x, y, z)), style);
  vec3 scale = vec3 (plane, mix (1, 0.5 * (plane.x + plane.y) * max (style, 1), style));
  OUT (1, sum + lattice_onset (w) * scale * (fill * (vec3 (x, y, z) + sum) - sum)
          + 0.5 * w * side (random_in_cube ()));)

VARIATION (ember_cubicLattice_3D, SUM VARIANT FROM (FRACTORIUM),
  (REAL (xpand, 0.2, 0.8, -1, 3) WHOLE (style, 1, 1, 1, 2)),
  vec2 shading = p_style >= 2 ? lattice_shading (vec3 (x, y, z)) : vec2 (1);
  vec3 scale = lattice_fill (p_xpand) * vec3 (shading, dot (shading, vec2 (0.5)));
  OUT (1, scale * (sum + vec3 (x, y, z)) + w * side (random_in_cube ()));)

/* Truchet's arcs. The extended way to turn the tiles takes at most 20 steps of its generator. */
VARIATION (ember_Truchet, SUM VARIANT FROM (FRACTORIUM),
  (SWITCH (extended, 1, 0) REAL (exponent, 2, 1.5, 0.2, 2) REAL (arc_width, 0.5, 0.5, 0.01, 1)
   ANGLE (rotation, 0, 0.1) REAL (size, 1, 0.9, 0.1, 10) WHOLE (seed, 50, 7, 0, 100)),
  vec2 p = vec2 (x, y), cell = round_away (p);
  real seed = abs (p_seed), flips[1001], factor = 1, term = 0;
  for (real i = 0; i < count (flips); i++) {
    real drawn = mod (factor * (floor (seed) + i) + term, 65535);
    flips[i] = seed == 0 || (seed != 1 && !is_odd (drawn));
    if (i < 20) {
      factor = mod (factor * 32747, 65535);
      term = mod (term * 32747 + 12345, 65535);
    }
  }
  bool flipped = trunc (p_extended) == 0 ? is_truchet_flipped (cell, seed)
                                         : flips[abs (cell.x + cell.y + cell.x * cell.y)] > 0;
  vec2 within = fract (p * (cos (p_rotation) + sin (p_rotation)) / w);
  OUT (p_size * arcs_holding (within, flipped, p_exponent, p_arc_width), within + floor (p));)

/* A shift of Poincare's disc, which overwrites the sum. */
VARIATION (ember_hypershift, SUM VARIANT FROM (FRACTORIUM), (REAL (shift, 0.01, 0.4, -3, 3)),
  vec2 q = vec2 (x / r2 + p_shift, y / r2), shift = vec2 (p_shift, 0);
  OUT (1, w * (1 - sqr (p_shift)) * q / dot (q, q) + shift, 0);
  sum = vec3 (0);)

/* Shrinks each cell of a grid about its middle, and adds that to the sum. */
VARIATION (ember_shredlin, SUM VARIANT FROM (FRACTORIUM),
  (REAL (xdistance, 1, 0.3, 0.05, 3) REAL (xwidth, 0.5, 0.7, -1, 1)
   REAL (ydistance, 1, 0.5, 0.05, 3) REAL (ywidth, 0.5, 0.6, -1, 1)),
  vec2 p = vec2 (x, y), pitch = vec2 (p_xdistance, p_ydistance);
  OUT (w, mix (pitch * (trunc (p / pitch) + 0.5 * side (p)), p, vec2 (p_xwidth, p_ywidth)), z);)

/* Keeps a polygon or, with a power below 2, a sector, and moves the rest to its edge. `static` says
 * whether the sum or the map's input is cropped, and whether the result is added to the sum. Mode 2
 * hides what Fractorium replaces by the last point that it kept. */
VARIATION (ember_post_smartcrop, POST VARIANT FROM (FRACTORIUM),
  (REAL (power, 4, 5, -12, 12) REAL (radius, 1, 0.7, -3, 3) REAL (roundstr, 0, 0.3, -2, 2)
   REAL (roundwidth, 1, 1.2, 0, 4) REAL (distortion, 1, 1, -4, 4) REAL (edge, 0, 0.05, 0, 1)
   REAL (scatter, 0, 0.1, -1, 1) REAL (offset, 0, 0.05, -1, 1) REAL (rotation, 0, 0.2, -1, 1)
   WHOLE (cropmode, 1, 1, -1, 2) WHOLE (static, 1, 2, -1, 3)),
  vec3 before = vec3 (x, y, z), p = p_static > 1 ? before : entry;
  real sides = abs (p_power), radius = length (p.xy), angle = carg (p.xy);
  real fray = p_edge * (random () - 0.5), gap = random () * p_scatter + p_offset;
  bool is_beyond;
  if (sides < 2) {
    is_beyond = 2 * fmod (angle / TAU + 1 + fray, 1) > sides;
    angle = PI * (random () < 0.5 ? sides + gap + fray : -gap - fray);
  } else {
    real reach = smartcrop_reach (angle, sides, p_roundstr, p_roundwidth, p_distortion);
    is_beyond = radius > reach * (abs (p_radius) + fray);
    if (p_cropmode != -1)
      radius = reach * (abs (p_radius) + fray + gap);
    angle += p_rotation * TAU / sides;
  }
  vec3 kept = w * (p_static == 3 ? entry : p) + (p_static <= 0) * before;
  vec3 moved = w * vec3 (radius * unit (angle), p.z) + (p_static <= 1 && p_static != -1) * before;
  bool is_cropped = (p_power > 0) == (p_radius > 0) ? is_beyond : !is_beyond;
  OUT (1, !is_cropped ? kept : p_cropmode == 0 && sides >= 2 ? vec3 (0) : moved);
  if (p_cropmode == 2)
    hide = is_cropped;)

/* The inverse hyperbolic tangent, at half the size. */
VARIATION (ember_arctanh, SUM VARIANT FROM (FRACTORIUM), (),
  OUT (w * 2 / PI, catanh (vec2 (x, y)));)

/* A root that keeps squares square, with the lower half of their right side mirrored. */
VARIATION (ember_squish, SUM VARIANT FROM (FRACTORIUM), (WHOLE (power, 2, 3, 2, 12)),
  vec2 p = vec2 (x, y);
  real along = (square_angle (p) + 8 * random_below (p_power)) / p_power;
  OUT (w * max_norm (p), square_unit (along) * vec2 (1, along > 7 ? -1 : 1));)

/* Slices of a pie that curves up in z. */
VARIATION (ember_pie3D, SUM ADDS VARIANT FROM (FRACTORIUM),
  (WHOLE (slices, 6, 7, 1, 20) ANGLE (rotation, 0.5, 0.2) REAL (thickness, 0.5, 0.3, 0, 1)),
  real slice = round (random () * p_slices) + random () * p_thickness, reach = w * random ();
  OUT (1, reach * unit (p_rotation + TAU * slice / p_slices), w * sin (reach));)

/* Tangents, turned by the distance from the origin, and added to the sum. */
VARIATION (ember_squirrel, SUM VARIANT FROM (FRACTORIUM),
  (REAL (a, 1, 2, 0, 8) REAL (b, 1, 1, 0, 8)),
  OUT (w, tan (vec2 (x, y)) * unit (sqrt (max (p_a * x * x + p_b * y * y, 0))));)

/* Ripples along hyperbolas, added to the sum. */
VARIATION (ember_ripple, SUM VARIANT FROM (FRACTORIUM),
  (REAL (frequency, 2, 3, 0, 8) REAL (velocity, 1, 1, -3, 3) REAL (amplitude, 0.5, 0.25, -2, 2)
   REAL (centerx, 0, 0.2, -2, 2) REAL (centery, 0, 0, -2, 2) REAL (phase, 0, 0, -1, 1)
   REAL (scale, 1, 1, 0.1, 4)),
  vec2 offset = p_scale * vec2 (x, y) - vec2 (p_centerx, -p_centery);
  real reach = abs (offset.x * offset.y), lag = TAU * p_phase - PI;
  real height = 0.01 * p_amplitude * mix (lag, PI - lag, lag) / p_scale;
  real wave = cos (5 * p_frequency * reach - p_velocity * lag);
  OUT (w, vec2 (x, y) + height * wave / reach * offset);)

/* Scatters points by their distance from a centre: in a ball, round the origin, or in a cross. */
VARIATION (ember_falloff3, SUM VARIANT FROM (FRACTORIUM),
  (WHOLE (blur_type, 0, 0, 0, 2) WHOLE (blur_shape, 0, 0, 0, 1) REAL (blur_strength, 1, 6, 0.01, 10)
   REAL (min_distance, 0.5, 0.3, 0, 2) SWITCH (invert_distance, 0, 0) REAL (mul_x, 1, 1, 0, 1)
   REAL (mul_y, 1, 1, 0, 1) REAL (mul_z, 0, 0.5, 0, 1) REAL (mul_c, 0, 0.3, 0, 1)
   REAL (center_x, 0, 0, -2, 2) REAL (center_y, 0, 0, -2, 2) REAL (center_z, 0, 0, -2, 2)
   REAL (alpha, 0, 0.2, -1, 1)),
  vec3 p = vec3 (x, y, z), offset = abs (p - vec3 (p_center_x, p_center_y, p_center_z));
  real away = p_blur_shape < 0.5 ? length (offset) : max (offset.x, max (offset.y, offset.z));
  real reach = falloff_reach (away, p_invert_distance, p_min_distance, p_blur_strength);
  vec4 scales = vec4 (p_mul_x, p_mul_y, p_mul_z, p_mul_c), draws = four_draws () - 0.5;
  vec4 shifts = p_blur_type < 1.5 ? scales * draws * reach
                : falloff_log (scales) * side (draws) * (1 + log1p (abs (draws))) / exp (1)
                  * mix (reach, falloff_log (reach), p_alpha);
  if (p_blur_type < 0.5)
    p += scales.xyz * reach * draws.x
         * globe_direction (PI * reach * draws.z, TAU * reach * draws.y);
  else if (p_blur_type < 1.5)
    p = (length (p) + shifts.x) * globe_direction (phi + shifts.y, atan2 (z, r) + shifts.z);
  else
    p += shifts.xyz;
  OUT (w, p);
  color = fract (abs (color + shifts.w));)

/* Blurs the outside of a rectangle into part of its frame, and sends the inside to the origin. */
VARIATION (ember_crob, SUM VARIANT FROM (FRACTORIUM),
  (REAL (top, -1, -0.7, -3, 0) REAL (bottom, 1, 0.7, 0.1, 3) REAL (left, -1, -1, -3, 0)
   REAL (right, 1, 1, 0.1, 3) SWITCH (blur, 1, 1) REAL (ratioBlur, 0.5, 0.3, 0, 1)
   REAL (directBlur, 2, 2, 0, 8)),
  vec2 start = vec2 (p_left, p_top), end = vec2 (p_right, p_bottom);
  vec2 half = abs (end - start) / 2, centre = (start + end) / 2;
  real frame = p_ratioBlur * min (half.x, half.y), from_corner, depth;
  bool is_upright = random () * (half.x + half.y) < half.y;
  for (real i = 0; i < 16; i++) {
    from_corner = random () * (is_upright ? half.y : half.x);
    depth = frame * pow (1 - random (), max (p_directBlur, 0));
    if (from_corner >= depth)
      break;
  }
  vec2 inset = is_upright ? vec2 (depth, from_corner) : vec2 (from_corner, depth);
  OUT (p_blur != 0 && box_outline (vec2 (x, y) - centre, half - frame) > 0 ? 1 : 0,
       centre + (half - inset) * (is_upright ? vec2 (random_sign (), random_sign ()) : 1));)

/* A square, a disc or a blur, kept where noise lies within a band, and coloured by that noise.
 * From one octave to the next, x grows finer twice and z not at all. */
VARIATION (ember_dc_perlin, SUM VARIANT FROM (FRACTORIUM),
  (WHOLE (shape, 0, 1, 0, 2) WHOLE (map, 0, 0, 0, 5) REAL (select_centre, 0, 0, -1, 1)
   REAL (select_range, 1, 0.4, 0.1, 2) REAL (centre, 0.25, 0.5, 0, 1) REAL (range, 0.25, 0.4, -1, 1)
   REAL (edge, 0, 0.1, 0, 1) REAL (scale, 1, 4, 0, 20) WHOLE (octaves, 2, 2, 1, 5)
   REAL (amps, 2, 2, 0.5, 4) REAL (freqs, 2, 2, 0.5, 4) REAL (z, 0, 0, -5, 5)
   WHOLE (select_bailout, 10, 10, 2, 100)),
  real low = min (p_select_centre - p_select_range, 0.75);
  real high = max (p_select_centre + p_select_range, -0.75), noise;
  vec2 p;
  for (real tries = 0; tries <= min (p_select_bailout, 100); tries++) {
    real reach = (1 + p_edge) * (p_shape == 1 ? sqrt (random ()) : random ());
    p = 0.5 * reach * unit (TAU * random ());
    if (p_shape == 0) {
      p = (1 + p_edge) * (vec2 (random (), random ()) - 0.5);
      reach = max_norm (p);
    }
    real fade = reach > 1 - p_edge ? 0.5 * (reach - 1 + p_edge) / p_edge : 0, p2 = dot (p, p);
    vec3 at = p_map >= 4 ? vec3 (p, (p_map - 3) * sqrt (abs (0.25 - p2)) + p_z)
              : vec3 (p / (p_map == 0 ? 1 : p2 + (p_map == 1 ? 0 : 1 / (2 * p_map - 2))), p_z);
    noise = 0;
    for (real i = 0; i < clamp (p_octaves, 1, 5); i++)
      noise += simplex_noise (p_scale * at * pow (p_freqs, vec3 (2 * i, i, 0))) / pow (p_amps, i);
    real level = noise * (1 + 20 * fade * fade) + 2 * fade * side (noise);
    if (level >= (low < -2 ? -3 : low) && level <= high)
      break;
  }
  OUT (w, p);
  color = fract (p_centre + p_range * noise);)

/* Streaks from the origin, of a length that each small block of the plane draws by lot. */
VARIATION (ember_pixel_flow, SUM VARIANT FROM (FRACTORIUM),
  (REAL (angle, 90, 60, -180, 180) REAL (len, 0.1, 0.5, 0, 2) REAL (width, 200, 30, 1, 300)
   WHOLE (seed, 42, 42, 0, 1000) SWITCH (enable_dc, 0, 0)),
  vec2 block = floor (p_width * vec2 (x, y));
  real column = block.x + trunc (2 - 4 * wang_share (p_seed * block.x + 1));
  real row = block.y + trunc (2 - 4 * wang_share (p_seed * block.y + 1)), along = random ();
  real streak = wang_share (row - column * p_seed) + wang_share (column + row * p_seed / 2);
  if (p_enable_dc != 0)
    color = along;
  POLAR (w * p_len * streak / 2 * sqr (sqr (along)), radians (p_angle));)

/* Bends a strip along hexagonal Truchet arcs, whose radius follows x evenly. */
VARIATION (ember_Truchet_hex_fill, SUM VARIANT FROM (FRACTORIUM),
  (WHOLE (n, 3, 3, 1, 10) SWITCH (flipx, 1, 1) SWITCH (flipy, 1, 1) REAL (spreadx, 1, 1, 0, 3)
   REAL (spready, 1, 1, 0, 3) WHOLE (seed, 0, 13, 0, 100)),
  real pieces = 3 * p_n, along = floor (p_spreadx * random_laplace ());
  real row = floor (p_spready * random_laplace ()), column = 2 * along + random_sign () * row;
  vec2 pitch = vec2 (sqrt (0.75), 1.5), cell = vec2 (column, row);
  real lot = grid_hash (cell, vec2 (0), false, pitch * hash_rates (), p_seed);
  bool flipped = p_seed >= 2 ? lot < 0.5 : p_seed == 1 && !is_odd (along) && !is_odd (row);
  vec2 p = PI / pieces * vec2 (x, y) * (flipped ? 1 - 2 * vec2 (p_flipx, p_flipy) : 1);
  p = (1 + p.x) * unit (p.y + TAU * random_below (pieces) / pieces);
  p -= 2 * unit (TAU / 3 * (floor (3 * carg (p) / TAU) + 0.5));
  OUT (w, turn (p, flipped ? -PI / 6 : PI / 6) / 2 + pitch * cell);)
