/* Roots, inversions and Moebius maps of space, and the hyperbolic tilings that they make. */

/* Roots. */

/* One of the @n-th roots of a direction, at random. */
FUNCTION (real, any_root_angle, (real angle, real n),
  return (angle + TAU * random_below (abs (n))) / n;)

/* Raises a point's distance to the power @exponent, lessens its slope to match, and turns it
 * to @angle about z. */
FUNCTION (vec3, power_in_space, (real r, real z, real exponent, real angle),
  real height = z * abs (exponent);
  return pow (r * r + height * height, 0.5 * exponent - 0.5) * vec3 (r * unit (angle), height);)

/* The n-th root of a point in space: its angle about z is divided, and its slope too. */
VARIATION (julia3D, SUM FROM (JWILDFIRE), (WHOLE (power, 2, 3, -20, 20)),
  real n = round_away (p_power);
  OUT (w, power_in_space (r, z, 1 / n, any_root_angle (phi, n)));)

/* Like julia3D, for the rational power divisor / power. */
VARIATION (julia3Dq, SUM FROM (JWILDFIRE),
  (WHOLE (power, 3, 5, -20, 20) WHOLE (divisor, 2, 2, -10, 10)),
  real n = round_away (p_power), divisor = round_away (p_divisor);
  OUT (w, power_in_space (r, z, divisor / n, any_root_angle (phi * divisor, n)));)

/* The n-th root in the plane, with z scaled as the plane is around the point. */
VARIATION (julia3Dz, SUM FROM (JWILDFIRE), (WHOLE (power, 2, 3, -20, 20)),
  real n = round_away (p_power);
  OUT (w * pow (r2, 0.5 / n), unit (any_root_angle (phi, n)), z / (r * abs (n)));)

/* Like juliascope, whose roots are mirrored in turn, with a height of its own. */
VARIATION (juliascope3Db, SUM FROM (JWILDFIRE),
  (REAL (power, 3, 4, -12, 12) REAL (dist, 1, 1, -3, 3) SWITCH (type, 0, 1)
   REAL (warp, 0, 0.2, -2, 2) REAL (za, 1, 1, 0, 3) REAL (zb, 1, 1, 0, 3)
   REAL (zamount, 1, 1, -3, 3) REAL (zdist, 1, 1, -3, 3) SWITCH (mode, 0, 0)
   ANGLE (wave1, 1, 1) ANGLE (wave2, 1, 1)),
  real n = round (abs (p_power)), root = random_below (n), exponent = 0.5 * p_dist / p_power;
  real angle = (TAU * root + (is_odd (root) ? -phi : phi)) / p_power;
  POLAR (w * pow (p_type >= 1 ? r2 + z * z : r2, exponent), angle);
  real height = z / n + p_warp;
  real reach = p_za * x * x + p_zb * y * y + height * height;
  dz = w * p_zamount * height * pow (reach, exponent * p_zdist);
  if (p_mode >= 1)
    dz *= sin (p_wave1) * cos (p_wave2);)

/* Inversions. */

SPELLING (JWILDFIRE, spherical3D, Spherical3D, "")

/* Inverts in the unit sphere, with any power of the distance. */
VARIATION (spherical3D_wf, SUM FROM (JWILDFIRE),
  (SWITCH (invert, 0, 0) REAL (exponent, 2, 1.6, -2, 5)),
  real reach = r2 + z * z + 1e-30, scale = round_away (p_invert) == 0 ? w : -w;
  OUT (p_exponent == 2 ? scale / reach : scale * pow (reach, -0.5 * p_exponent), x, y, z);)

/* Inverts in the unit sphere, then scales each axis. */
VARIATION (ovoid3d, SUM FROM (JWILDFIRE),
  (REAL (x, 0.92, 0.7, -2, 2) REAL (y, 0.92, 1.1, -2, 2) REAL (z, 0.92, 0.9, -2, 2)),
  OUT (w / (r2 + z * z + 1e-30), p_x * x, p_y * y, p_z * z);)

/* Inverts in a spheroid about the y axis. */
VARIATION (sph3D, SUM FROM (JWILDFIRE), (REAL (x, 0.75, 0.75, -2, 2) REAL (y, 1, 1.2, -2, 2)),
  OUT (w / (sqr (p_x) * (x * x + z * z) + sqr (p_y * y) + 1e-29), x, y, z);)
SPELLING (JWILDFIRE, sph3D, sph3D, "z:")

/* Draws space into a ball. A point or a sum without a height takes one from its radius. */
VARIATION (roundspher3D, SUM FROM (JWILDFIRE), (),
  vec3 p = vec3 (x, y, z == 0 ? cos (r) : z);
  if (sum.z == 0)
    sum.z = cos (r);
  OUT (w * w / (1 + sqr (2 / PI) * dot (p, p)), p);)

/* Moebius maps. */

/* 1 + 2 p.c + |p|^2 |c|^2, as squares, which keep their digits near the pole. */
FUNCTION (real, pole_distance2, (vec3 p, vec3 c),
  vec3 normal = cross (p, c);
  return sqr (1 + dot (p, c)) + dot (normal, normal);)

/* Inverts, moves by @c, and inverts again. */
FUNCTION (vec3, curl_space, (vec3 p, vec3 c), return (p + c * dot (p, p)) / pole_distance2 (p, c);)

/* The translation of Poincare's ball that takes the origin to @c. */
FUNCTION (vec3, shift_ball, (vec3 p, vec3 c),
  return ((1 - dot (c, c)) * (p + c) + c * dot (p + c, p + c)) / pole_distance2 (p, c);)

/* Curls space towards a pole. */
VARIATION (curl3D, SUM FROM (JWILDFIRE),
  (REAL (cx, 0, 0.4, -2, 2) REAL (cy, 0.05, 0.2, -2, 2) REAL (cz, 0.05, 0.3, -2, 2)),
  OUT (w, curl_space (vec3 (x, y, z), vec3 (p_cx, -p_cy, p_cz)));)

/* Curls the sum. The weight scales the curl, and cy bends away from the pole. */
VARIATION (post_curl3D, POST VARIANT FROM (JWILDFIRE),
  (REAL (cx, 0, 0.4, -2, 2) REAL (cy, 0, 0.2, -2, 2) REAL (cz, 0, 0.3, -2, 2)),
  vec3 p = vec3 (x, y, z), c = w * vec3 (p_cx, p_cy, p_cz);
  OUT (1 / pole_distance2 (p, c * vec3 (1, -1, 1)), p + c * dot (p, p));)

/* Like curl, on a power of each coordinate, with gaps of sx and sy in the divisor. */
VARIATION (curl_sp, SUM FROM (JWILDFIRE),
  (REAL (pow, 1, 1.2, 0.2, 3) REAL (c1, -0.01, 0.5, -2, 2) REAL (c2, 0.03, 0.3, -2, 2)
   REAL (sx, 0, 0.1, -1, 1) REAL (sy, 0, 0.1, -1, 1) REAL (dc, 0, 0.5, -2, 2)),
  vec3 p = vec3 (x, y, z);
  if (p_pow != 1)
    p = signed_pow (p, p_pow);
  vec2 curl = p_c1 * p.xy + p_c2 * cmul (p.xy, p.xy);
  curl = vec2 (1, 0) - side (-curl) * hypot (curl, vec2 (p_sx, p_sy));
  real size = pow (dot (curl, curl), 1 / p_pow);
  OUT (w / size, cmul (p.xy, conj (curl)), p.z);
  if (p_dc != 0)
    color = clamp (color + 0.1 * p_dc * size, 0, 1);)

/* Folds space, curls it along z, and mirrors the result at random. Angles are in degrees. */
VARIATION (polySurf, SUM FROM (JWILDFIRE),
  (REAL (c, 0.3, 0.5, -2, 2) SWITCH (mirrorX, 1, 1) SWITCH (mirrorY, 1, 1) SWITCH (mirrorZ, 0, 0)
   SWITCH (julia, 0, 0) REAL (juliaX, 0, 0.2, -2, 2) REAL (juliaY, 0, 0.1, -2, 2)
   REAL (juliaZ, 0, 0, -2, 2) SWITCH (enableFold, 0, 1) REAL (foldX, 1, 0.6, -2, 2)
   REAL (foldY, 1, 0.6, -2, 2) REAL (rotX, 0, 0, -180, 180) REAL (rotY, 0, 0, -180, 180)
   REAL (rotZ, 0, 20, -180, 180) SWITCH (enableOffset, 1, 1) REAL (offsetX, 1, 0.5, -2, 2)
   REAL (offsetY, 1, 0.5, -2, 2) REAL (offsetZ, 0, 0, -2, 2) SWITCH (enableInvert, 0, 0)
   REAL (invertRadius, 1, 1, 0, 3) WHOLE (colorMode, 0, 1, 0, 2) REAL (colorSpeed, 1, 1, -3, 3)),
  vec3 p = vec3 (x, y, z);
  vec2 fold = vec2 (p_foldX, p_foldY);
  if (p_julia >= 0.5)
    p += vec3 (p_juliaX, p_juliaY, p_juliaZ);
  if (p_enableFold >= 0.5)
    p.xy = abs (p.xy + fold) - abs (p.xy - fold) - p.xy;
  if (p_enableOffset >= 0.5)
    p += vec3 (p_offsetX, p_offsetY, p_offsetZ);
  p = w * curl_space (vec3 (abs (p.xy), p.z), vec3 (0, 0, p_c));
  p = turn_xyz (p, radians (vec3 (p_rotX, p_rotY, p_rotZ)));
  if (p_enableInvert >= 0.5 && dot (p, p) > 1e-9)
    p *= sqr (p_invertRadius) / dot (p, p);
  dx = p.x * (p_mirrorX >= 0.5 ? random_sign () : side (x));
  dy = p.y * (p_mirrorY >= 0.5 ? random_sign () : side (y));
  dz = p.z * (p_mirrorZ >= 0.5 ? random_sign () : 1);
  real place = p_colorMode >= 1.5 ? carg (p.xy) / TAU + 0.5 : length (p);
  if (p_colorMode >= 0.5)
    color = mix (color, fract (p_colorSpeed * place), w);)
SPELLING (JWILDFIRE, polySurf, polySurf, "description:")

/* Moves Poincare's ball by r, in a direction that a and b give in quarter turns. */
VARIATION (poincare3D, SUM FROM (JWILDFIRE),
  (REAL (r, 0, 0.5, -2, 2) REAL (a, 0, 0.4, -2, 2) REAL (b, 0, 0.3, -2, 2)),
  vec2 rise = p_r * unit (p_b * PI / 2);
  OUT (w, shift_ball (vec3 (x, y, z), vec3 (rise.x * unit (-p_a * PI / 2), rise.y)));)

/* Hyperbolic tilings, of p-gons that meet q at a corner. */

/* From a tile's centre to its neighbour's, in the ball. @loose is 1 for a true tiling. */
FUNCTION (real, ball_tile_step, (real p_angle, real q_angle, vec3 loose),
  real ratio = (loose.x - cos (p_angle)) / (cos (p_angle) + cos (q_angle));
  return ratio > 0 ? loose.y / sqrt (loose.z + ratio) : 1;)

FUNCTION (real, ball_tile_count, (real setting), return max (round (setting), 3);)

/* A random whole multiple of @turns, as an angle. Euclid's algorithm finds the least of them. */
FUNCTION (real, any_multiple_angle, (real turns),
  vec2 pair = vec2 (1, fract (turns));
  while (pair.y > 1e-7)
    pair = vec2 (pair.y, mod (pair.x, pair.y));
  real n = round (1 / pair.x);
  return TAU * random_below (n) / n;)

/* Moves the ball to the n-th neighbour of the central tile. */
VARIATION (hypertile3D, SUM FROM (JWILDFIRE),
  (WHOLE (p, 3, 4, 3, 20) WHOLE (q, 7, 6, 3, 20) WHOLE (n, 0, 1, 0, 20)),
  real sector = TAU / ball_tile_count (p_p);
  real reach = ball_tile_step (sector, TAU / ball_tile_count (p_q), 1);
  vec2 centre = reach * unit (-sector * max (round (p_n), 0));
  OUT (w, shift_ball (vec3 (x, y, z), vec3 (centre, 0)));)

/* Moves the ball to any neighbour of the central tile. */
VARIATION (hypertile3D1, SUM FROM (JWILDFIRE), (WHOLE (p, 3, 4, 3, 20) WHOLE (q, 7, 6, 3, 20)),
  real sides = ball_tile_count (p_p);
  real reach = ball_tile_step (TAU / sides, TAU / ball_tile_count (p_q), 1);
  OUT (w, shift_ball (vec3 (x, y, z), vec3 (reach * unit (any_root_angle (0, sides)), 0)));)

/* Moves the ball to the first neighbour, then turns that to any other. */
VARIATION (hypertile3D2, SUM FROM (JWILDFIRE), (WHOLE (p, 3, 4, 3, 20) WHOLE (q, 7, 6, 3, 20)),
  real sides = ball_tile_count (p_p);
  real reach = ball_tile_step (TAU / sides, TAU / ball_tile_count (p_q), 1);
  OUT (w, turn_z (shift_ball (vec3 (x, y, z), vec3 (reach, 0, 0)), any_root_angle (0, sides)));)

/* hypertile3D with each of its constants set free. */
VARIATION (hypertile3Db, SUM FROM (JWILDFIRE),
  (WHOLE (p, 3, 4, 3, 20) WHOLE (q, 7, 6, 3, 20) WHOLE (n, 0, 1, 0, 20) REAL (b, 2, 2, 0, 4)
   REAL (c, 2, 2, 0, 4) REAL (d, 1, 1.1, 0, 2) REAL (e, 1, 0.9, 0, 2) REAL (f, 1, 1, 0, 2)
   REAL (g, 2, 1.8, 0, 4) REAL (h, 2, 2, 0, 4) REAL (i, 1, 1, 0, 2) REAL (j, 1, 1.1, 0, 2)
   REAL (k, 1, 1, 0, 2)),
  real sector = p_b * PI / ball_tile_count (p_p);
  real reach = ball_tile_step (sector, p_c * PI / ball_tile_count (p_q), vec3 (p_d, p_e, p_f));
  vec3 p = vec3 (x, y, z), c = vec3 (reach * unit (-sector * max (round (p_n), 0)), 0);
  vec3 pull = vec3 (p_g, p_h, 0) * c * p;
  vec3 stretch = vec3 (p_i, p_j, p_k) + 2 * c * c - reach * reach;
  OUT (w / (1 + pull.x + pull.y + reach * reach * dot (p, p)),
       p * stretch + c * (1 + dot (p, p) + pull.yxz));)

/* hypertile3D2 with each of its constants set free. */
VARIATION (hypertile3D2b, SUM FROM (JWILDFIRE),
  (WHOLE (p, 3, 4, 3, 20) WHOLE (q, 7, 6, 3, 20) REAL (b, 2, 2, 0, 4) REAL (c, 2, 2, 0, 4)
   REAL (d, 1, 1.1, 0, 2) REAL (e, 1, 0.9, 0, 2) REAL (f, 1, 1, 0, 2) REAL (g, 2, 1.8, 0, 4)
   REAL (h, 1, 1, 0, 2) REAL (i, 1, 1, 0, 2) REAL (j, 1, 1.1, 0, 2) REAL (k, 1, 1, 0, 2)),
  real sector = p_b * PI / ball_tile_count (p_p);
  real reach = ball_tile_step (sector, p_c * PI / ball_tile_count (p_q), vec3 (p_d, p_e, p_f));
  vec3 p = vec3 (x, y, z), moved = p * (vec3 (p_i, p_j, p_k) + reach * reach * vec3 (1, -1, -1));
  moved.x += reach * (1 + dot (p, p));
  OUT (w / (p_h + p_g * reach * x + reach * reach * dot (p, p)),
       turn_z (moved, any_multiple_angle (sector / TAU)));)

/* Shrinks the disc into a tile, and reflects that in any of its sides. It replaces the sum. */
VARIATION (hypershift2, SUM FROM (JWILDFIRE), (WHOLE (p, 3, 4, 3, 20) WHOLE (q, 7, 6, 3, 20)),
  real sides = round_away (p_p), half = PI / sides, corner = PI / round_away (p_q);
  real shift = cos (half + corner) / sqrt (1 - sqr (sin (half)) - sqr (sin (corner)));
  real ratio = cos (half) / sin (corner), size = (ratio - 1) / sqrt (ratio * ratio - 1);
  vec2 inverse = vec2 (x, y) / (size * r2) + vec2 (shift, 0);
  real scale = w * (1 - shift * shift) / dot (inverse, inverse);
  sum = 0;
  OUT (1, turn (scale * inverse + vec2 (shift, 0), any_root_angle (PI, sides)), scale * z);)
