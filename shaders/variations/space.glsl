/* Warps of space: most are a variation of the plane with a third coordinate added. */

/* Smooth warps. */

/* Raises each coordinate to a power, and keeps its sign. */
VARIATION (linearT3D, SUM FROM (JWILDFIRE),
  (REAL (powX, 1.35, 1.35, 0, 3) REAL (powY, 0.85, 0.85, 0, 3) REAL (powZ, 1.15, 1.15, 0, 3)),
  vec3 p = vec3 (x, y, z);
  OUT (-w, side (-p) * pow (abs (p), vec3 (p_powX, p_powY, p_powZ)));)
SPELLING (JWILDFIRE, linearT3D, linearT3D, "lT_powX:powX lT_powY:powY lT_powZ:powZ")

/* Folds the plane into a square, and raises it most along the x axis. */
VARIATION (sinusoidal3d, SUM FROM (JWILDFIRE), (),
  OUT (w, sin (x), sin (y), atan2 (x * x, y * y) * cos (z));)

/* As sinusoidal3d, with the height taken from the point once it is folded. */
VARIATION (pre_sinusoidal3d, PRE REPLACES VARIANT FROM (JWILDFIRE), (),
  OUT (w, sin (x), sin (y), atan2 (sqr (sin (x)), sqr (sin (y))) * cos (z));)

/* Squeezes space into a cube. */
VARIATION (erf3D, SUM FROM (JWILDFIRE), (), OUT (w, erf (vec3 (x, y, z)));)

/* As erf3D within 2 of the origin on each axis, and an inversion beyond. */
VARIATION (xerf, SUM FROM (JWILDFIRE), (),
  vec3 p = vec3 (x, y, z);
  OUT (w, abs (p) >= 2 ? p / dot (p, p) : erf (p));)

/* Like tangent, with the tangent of x for a height. */
VARIATION (tangent3D, SUM FROM (JWILDFIRE), (), OUT (w, sin (x) / cos (y), tan (y), tan (x));)

/* Waves along all three axes. */
VARIATION (waves2_3D, SUM FROM (JWILDFIRE),
  (REAL (freq, 2, 4, -20, 20) REAL (scale, 1, 0.2, -2, 2)),
  OUT (w, vec3 (x, y, z) + p_scale * sin (p_freq * vec3 (y, x, 0.5 * (x + y))));)

/* Draws x and y towards cosines of themselves, which gathers the plane into a grid. */
VARIATION (sinusgrid, SUM FROM (JWILDFIRE),
  (REAL (ampx, 0.5, 0.3, -1, 2) REAL (ampy, 0.6, 0.3, -1, 2) REAL (freqx, 1.2, 1.2, -4, 4)
   REAL (freqy, 1, 1, -4, 4)),
  vec2 p = vec2 (x, y);
  OUT (w, mix (p, -cos (TAU * vec2 (p_freqx, p_freqy) * p), vec2 (p_ampx, p_ampy)), z);)

/* De Jong's map, with a third coordinate of the same kind. */
VARIATION (pdj3D, SUM FROM (JWILDFIRE),
  (REAL (a, 1, 1.4, -4, 4) REAL (b, 2, -2.3, -4, 4) REAL (c, 3, 2.4, -4, 4) REAL (d, 4, -2.1, -4, 4)
   REAL (e, 2, 2, -4, 4) REAL (f, 0, 1, -4, 4) REAL (g, 2, 2, -4, 4) REAL (h, 0, 0.3, -4, 4)),
  OUT (w, sin (p_a * y) - cos (p_b * x), sin (p_c * x) - cos (p_d * y));
  dz = w * (sin (p_e * y) - cos (p_f * z)) * cos (p_g * x) + sin (p_h * z);)

/* Like popcorn2, at half the size. A point or a sum without a height takes one from its angle. */
VARIATION (popcorn2_3D, SUM FROM (JWILDFIRE),
  (REAL (x, 0.1, 0.2, -1, 1) REAL (y, 0.1, 0.2, -1, 1) REAL (z, 0.1, 0.3, -1, 1)
   REAL (c, 3, 2, -5, 5)),
  real lift = w * min (abs (w), 1) * sin (tan (p_c));
  if (sum.z == 0)
    sum.z = lift * phi;
  OUT (0.5 * w, vec2 (x, y) + vec2 (p_x, p_y) * sin (tan (p_c * vec2 (y, x))));
  dz = lift * p_z * (z == 0 ? lift * phi : z);)

/* Like foci. A point without a height takes its angle for one. The divisor is
 * cosh x - cos y cos z, as squares. */
VARIATION (foci_3D, SUM FROM (JWILDFIRE), (),
  real height = z == 0 ? phi : z;
  vec2 halves = sin (0.5 * vec2 (y + height, y - height));
  OUT (w / (2 * sqr (sinh (0.5 * x)) + dot (halves, halves)), sinh (x), sin (y), sin (height));)

/* Turns a ball inside out. A point without a height takes its angle for one. */
VARIATION (loonie_3D, SUM FROM (JWILDFIRE), (),
  real height = z == 0 ? phi : z, reach = r2 + height * height;
  real scale = reach < 1e-8 ? 0 : reach < w * w ? sqrt (w * w / reach - 1) : 1;
  OUT (w * scale, x, y, 0.5 * height);)

/* Like disc, with pi set free and a height that grows with the radius. */
VARIATION (disc3d, SUM FROM (JWILDFIRE), (REAL (pi, 3.141592653589793, 4, 0.5, 10)),
  OUT (w * theta / p_pi, unit (p_pi * r).yx, r * cos (z));)

/* Like blob, with lobes that rise and fall. */
VARIATION (blob3D, SUM FROM (JWILDFIRE),
  (REAL (low, 0.3, 0.4, -2, 2) REAL (high, 1.2, 1.1, -2, 2) REAL (waves, 6, 5, -12, 12)),
  real wave = sin (p_waves * theta);
  OUT (w * mix (p_low, p_high, 0.5 + 0.5 * wave), x, y, r * wave);)

/* Like blade, with a height from y. */
VARIATION (blade3D, SUM FROM (JWILDFIRE), (),
  vec2 u = unit (w * r * random ());
  OUT (w, x * (u.x + u.y), x * (u.x - u.y), y * (u.y - u.x));)

/* Like butterfly, with wings that curve up. */
VARIATION (butterfly3D, SUM FROM (JWILDFIRE), (),
  real scale = 4 / sqrt (3 * PI) * sqrt (abs (x * y) / (x * x + 4 * y * y + 1e-30));
  OUT (w * scale, x, 2 * y, 0.5 * abs (y) * r);)

/* Like bubble, with a scale for each axis; z also parts the two halves of space. */
VARIATION (bubble2, SUM FROM (JWILDFIRE),
  (REAL (x, 1, 1.2, -3, 3) REAL (y, 1, 0.8, -3, 3) REAL (z, 0, 0.3, -3, 3)),
  OUT (w / (1 + 0.25 * (r2 + z * z)), p_x * x, p_y * y, p_z * z);
  dz += w * (z + side (z) * p_z);)

/* Winds the z axis into a screw. */
VARIATION (helix, SUM FROM (JWILDFIRE),
  (REAL (frequency, 1, 1, -5, 5) REAL (width, 0.5, 0.3, -2, 2)),
  OUT (w, vec2 (x, y) + p_width * unit (TAU * p_frequency * z), z);)

/* Twists space about the z axis. */
VARIATION (helicoid, SUM FROM (JWILDFIRE), (REAL (frequency, 1, 0.5, -5, 5)),
  OUT (w, turn_z (vec3 (x, y, z), TAU * p_frequency * z));)

FUNCTION (real, heat_wave, (real reach, real period, real phase),
  return period == 0 ? 0 : sin ((TAU * reach + phase) / period);)

/* Shimmers the radius and both angles of the sum, in waves that go out from the origin. */
VARIATION (post_heat, POST FROM (JWILDFIRE),
  (REAL (theta_period, 0, 0.5, 0, 3) ANGLE (theta_phase, 0, 0) REAL (theta_amp, 0, 0.2, -1, 1)
   REAL (phi_period, 0, 0.7, 0, 3) ANGLE (phi_phase, 0, 0) REAL (phi_amp, 0, 0.1, -1, 1)
   REAL (r_period, 0, 0.6, 0, 3) ANGLE (r_phase, 0, 0) REAL (r_amp, 0, 0.05, -1, 1)),
  real swell = w * p_r_amp * heat_wave (hypot (r, z), p_r_period, p_r_phase);
  real reach = hypot (r, z) + swell;
  real around = phi + w * p_theta_amp * heat_wave (reach, p_theta_period, p_theta_phase);
  real down = atan2 (sqrt (r2 + swell * (2 * reach - swell)), side (reach) * z);
  down += w * p_phi_amp * heat_wave (reach, p_phi_period, p_phi_phase);
  OUT (reach, sin (down) * unit (around), cos (down));)

/* Warps with edges. */

/* Parts the eight octants. */
VARIATION (splits3D, SUM FROM (JWILDFIRE),
  (REAL (x, 0.1, 0.2, -2, 2) REAL (y, 0.3, 0.3, -2, 2) REAL (z, 0.2, 0.2, -2, 2)),
  vec3 p = vec3 (x, y, z);
  OUT (w, p + side (p) * vec3 (p_x, p_y, p_z));)

/* Reflects what is outside a cube in its faces. The cube's angles are in degrees. */
VARIATION (boxfold, SUM FROM (JWILDFIRE),
  (REAL (foldLimit, 1, 0.6, 0, 3) REAL (rotateX, 0, 0, -180, 180) REAL (rotateY, 0, 0, -180, 180)
   REAL (rotateZ, 0, 30, -180, 180)),
  vec3 angles = radians (vec3 (p_rotateX, p_rotateY, p_rotateZ));
  vec3 p = turn_zyx (vec3 (x, y, z), -angles);
  real limit = clamp (p_foldLimit, 1e-9, 10000);
  OUT (w, turn_zyx (2 * clamp (p, -limit, limit) - p, angles));)

/* Inverts in a rounded square or in a diamond, and parts the octants of what was near. */
VARIATION (octagon, SUM FROM (JWILDFIRE),
  (REAL (x, 0, 0.2, -2, 2) REAL (y, 0, 0.2, -2, 2) REAL (z, 0, 0, -2, 2) WHOLE (mode, 1, 2, 0, 6)),
  real mode = clamp (round (p_mode), 0, 6);
  real square = max (sqr (x * x) + sqr (y * y) + 2 * z * z, 1e-30);
  real diamond = abs (x) + abs (y) + 2 * sqrt (mode > 1 ? abs (z) : z) + 1e-30;
  bool near = (mode >= 5 ? diamond : square) <= 0.5 * w;
  real inner = (mode <= 2 || mode == 6) + 1 / (mode == 4 ? square : diamond);
  real outer = 1 / square + (mode == 1 ? (w >= 0 ? 1 / diamond : 1) : mode == 2 || mode == 6);
  vec3 p = vec3 (x, y, z), parted = p + side (p) * vec3 (p_x, p_y, p_z);
  OUT (w, (near ? inner : outer) * p + (near || mode == 1) * parted);)
SPELLING (JWILDFIRE, octagon, octagon, "octa_x:x octa_y:y octa_z:z octa_mode:mode")

FUNCTION (bool, octapol_box, (vec2 p, vec2 low, vec2 high),
  return p.x >= low.x && p.y >= low.y && p.x <= high.x && p.y <= high.y;)

/* Shrinks the plane, then doubles a disc, which leans to polar coordinates, and the four corners of
 * an octagon. Elsewhere it replaces the sum. */
VARIATION (octapol, SUM FROM (JWILDFIRE),
  (REAL (polarweight, 0, 0.1, -1, 1) REAL (radius, 1, 0.8, 0, 2) REAL (s, 0.5, 0.2, -1, 1)
   REAL (t, 0.5, 0.2, -1, 1)),
  vec2 p = 0.15 * vec2 (x, y);
  real half = 0.5 * p_s, radius = sqrt (0.5) * p_s * abs (p_radius), reach = 0.15 * r;
  bool doubled = false;
  for (real i = 0; i < 4; i++)
  {
    vec2 q = p * vec2 (i < 2 ? 1 : -1, is_odd (i) ? 1 : -1);
    vec2 share = (q - half) / vec2 (p_t - half, p_t);
    doubled = doubled || (min (share.x, share.y) > 0 && share.x + share.y < 1);
    if (min (p_s, p_t) <= 0)
      doubled = doubled || octapol_box (q, half, vec2 (p_t, -half))
                || octapol_box (q, vec2 (-half, half + p_t), half);
  }
  if (radius > 0 && reach <= radius)
    p += mix (p, vec2 (phi, reach), 2 * p_polarweight * log (reach / radius));
  else if (doubled && max (abs (p.x), abs (p.y)) <= half + p_t)
    p *= 2;
  else
    sum.xy = 0;
  OUT (w, p, z);)

/* Functions of a complex number before the other terms. */

/* log (a + sqrt (a^2 + k)), which is asinh for k = 1 and acosh for -1. */
FUNCTION (vec2, log_of_root_sum, (vec2 a, real k),
  vec2 root = csqrt (cmul (a, a) + vec2 (k, 0));
  return clog (dot (a, root) >= 0 ? a + root : k * cinv (root - a));)

FUNCTION (vec2, log_of_ratio, (vec2 a), return clog (cdiv (vec2 (1, 0) + a, vec2 (1, 0) - a));)

/* A reciprocal, a quotient and a root in turn, then a weighted sum of inverse hyperbolic functions,
 * the logarithm and the exponential. */
VARIATION (pre_recip, PRE REPLACES FROM (JWILDFIRE),
  (REAL (reciprocalpow, 1, 1, -2, 2) REAL (dividepow, 0, 0, -2, 2) REAL (sqrtpow, 0, 0, -2, 2)
   REAL (asinhpow, 0, 0.5, -1, 1) REAL (acoshpow, 0, 0, -1, 1) REAL (atanhpow, 0, 0.5, -1, 1)
   REAL (asechpow, 0, 0, -1, 1) REAL (acosechpow, 0, 0, -1, 1) REAL (acothpow, 0, 0, -1, 1)
   REAL (logpow, 0, 0, -1, 1) REAL (exppow, 0, 0, -1, 1) REAL (zx_mult, 1, 1, -2, 2)
   REAL (zy_mult, 1, 1, -2, 2) REAL (zx_add, 0, 0.2, -2, 2) REAL (zy_add, 0, 0, -2, 2)),
  vec2 p = vec2 (x, y), one = vec2 (1, 0), total;
  vec2 scale = vec2 (p_zx_mult, p_zy_mult), shift = vec2 (p_zx_add, p_zy_add);
  if (p_reciprocalpow != 0)
    p = w * p_reciprocalpow * cinv (p * scale + shift);
  if (p_dividepow != 0)
    p = w * p_dividepow * 2 / PI * cdiv (p * scale + shift + one, p - one);
  if (p_sqrtpow != 0)
    p = w * p_sqrtpow * random_sign () * csqrt (p * scale + shift);
  vec2 a = p * scale + shift;
  if (p_asinhpow != 0)
    total += p_asinhpow * log_of_root_sum (a, 1);
  if (p_acoshpow != 0)
    total += p_acoshpow * random_sign () * log_of_root_sum (a, -1);
  if (p_atanhpow != 0)
    total += 0.5 * p_atanhpow * log_of_ratio (a);
  if (p_asechpow != 0)
    total += p_asechpow * log_of_root_sum (cinv (a), 1);
  if (p_acosechpow != 0)
    total += p_acosechpow * random_sign () * log_of_root_sum (cinv (a), -1);
  if (p_acothpow != 0)
    total += 0.5 * p_acothpow * log_of_ratio (cinv (a));
  if (p_logpow != 0)
    total += p_logpow * clog (a);
  if (p_exppow != 0)
    total += p_exppow * cexp (a);
  real shares = p_asinhpow + p_acoshpow + p_atanhpow + p_asechpow + p_acosechpow + p_acothpow
                + p_logpow + p_exppow;
  OUT (1, shares == 0 ? p : w * 2 / PI * total);
  if (keeps_z)
    sum_z_ += w * z;)

/* Now and then moves the point to one of n fixed places: p times in a thousand. */
VARIATION (pre_stabilize, PRE REPLACES FROM (JWILDFIRE),
  (WHOLE (n, 4, 4, 1, 50) WHOLE (seed, 0, 7, 0, 100000) REAL (p, 0.1, 100, 0, 1000)
   SWITCH (dc, 0, 1)),
  real n = clamp (round (p_n), 1, 2000), state[2], places[2 * n], colors[n], level = 1;
  seeded_start (state, round_away (p_seed));
  for (real i = 0; i < n; i++)
  {
    places[2 * i] = 2 * seeded_real (state) - 1;
    places[2 * i + 1] = 2 * seeded_real (state) - 1;
    if (i + 1 == 2 * level)
      level *= 2;
    colors[i] = (i + 1.5) / level - 1;
  }
  OUT (1, x, y);
  if (random () < p_p / 1000)
  {
    real chosen = random_below (n);
    OUT (1, places[2 * chosen], places[2 * chosen + 1], 0);
    if (p_dc >= 0.5)
      color = colors[chosen];
  })
