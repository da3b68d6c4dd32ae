/* Smooth and piecewise maps of the plane and of space, from Fractorium and Apophysis's plug-ins. */

/* Functions of x + iy. */

/* The square, halved. */
VARIATION (lens, SUM FROM (FRACTORIUM), (), OUT (w, 0.5 * (x - y) * (x + y), x * y);)

/* The exponential of pi times the point. */
VARIATION (exp2, SUM FROM (FRACTORIUM), (), POLAR (w * exp (PI * x), PI * y);)

/* A complex base to the power of the point. */
VARIATION (expo, SUM FROM (FRACTORIUM),
  (REAL (real, -1, 0.6, -3, 3) REAL (imaginary, 1, 1.4, -3, 3)),
  OUT (w, cpow (vec2 (p_real, p_imaginary), vec2 (x, y)));)

/* Binet's formula for the Fibonacci numbers, at a complex index. */
VARIATION (fibonacci, SUM FROM (FRACTORIUM), (),
  real growth = log (0.5 + sqrt (1.25));
  vec2 p = vec2 (x, y);
  OUT (w / sqrt (5), cexp (growth * p) - cexp (-cmul (vec2 (growth, PI), p)));)

/* The inverse hyperbolic secant: the plane becomes a strip. */
VARIATION (arcsech, SUM FROM (FRACTORIUM), (),
  vec2 p = cinv (vec2 (x, y)), one = vec2 (1, 0);
  OUT (w / PI, clog (p + cmul (csqrt (p + one), csqrt (p - one))));)

FUNCTION (vec2, weighted_foci, (vec2 p, real right, real left),
  real rising = right * exp (p.x), falling = left * exp (-p.x);
  return vec2 (rising - falling, sin (p.y)) / (rising + falling - cos (p.y));)

/* foci, with a strength for each focus. */
VARIATION (foci_p, SUM FROM (FRACTORIUM), (REAL (c1, 0.5, 0.7, 0, 2) REAL (c2, 0.5, 0.45, 0, 2)),
  OUT (w, weighted_foci (vec2 (x, y), p_c1, p_c2));)

/* foci, frayed along the lines where a coordinate of its result is 1 or -1. */
VARIATION (dragonfire, SUM FROM (FRACTORIUM),
  (REAL (c1, 0.5, 0.6, 0.1, 2) REAL (c2, 0.25, 0.4, 0, 2) WHOLE (fuzzyMode, 0, 2, 0, 7)
   REAL (fuzzyRadius, 1, 0.3, -2, 2) WHOLE (fuzzyInterpolationMode, 0, 1, 0, 6)
   REAL (fuzzyInterpolationPosition, 1, 0.3, 0, 1) REAL (logScalarFuzzy, 6.283185307179586, 1, 0, 8)
   REAL (adjustedFuzzyScalar, 0.5, 0.4, -1, 1)),
  vec2 p = w * weighted_foci (vec2 (x, y), p_c1, p_c2 / p_c1);
  vec2 fuzz = cos (p_logScalarFuzzy / log (abs (p))), jump = p_fuzzyRadius * side (fuzz);
  real mode = floor (p_fuzzyMode), blend = floor (p_fuzzyInterpolationMode);
  vec2 frayed = mode < 1 ? p : mode == 1 ? p + fuzz : mode == 2 ? p * sin (fuzz)
                : mode == 3 ? p * exp (sin (fuzz)) : mode == 4 ? p + jump
                : mode == 5 ? p + exp (jump) : p + exp (vec2 (sin (jump.x), cos (jump.y)));
  real t = PI * p_fuzzyInterpolationPosition;
  real eased = blend == 2 ? cos (t) : blend == 3 ? tan (t) : blend == 4 ? sinh (t) : asinh (t);
  OUT (1, mix (p, frayed, blend < 1 ? 1 : blend == 1 ? t / PI
                          : (1 - eased) * p_adjustedFuzzyScalar));)

/* The hyperbolic plane. */

/* Inverts in the circle of @radius that meets the unit circle squarely, towards @angle. */
FUNCTION (vec2, reflect_in_arc, (vec2 p, real radius, real angle),
  vec2 centre = hypot (1, radius) * unit (angle);
  return centre + radius * radius * conj (cinv (p - centre));)

/* Reflects in two lines of Poincare's disc, whatever the weight. */
VARIATION (poincare, SUM FROM (FRACTORIUM),
  (REAL (c1r, 1, 0.8, 0, 3) ANGLE (c1a, -1, -0.7) REAL (c2r, 1, 1.2, 0, 3) ANGLE (c2a, 1, 1.5)),
  OUT (1, reflect_in_arc (reflect_in_arc (vec2 (x, y), p_c1r, p_c1a), p_c2r, p_c2a));)

/* Moves Poincare's disc by one step of the tiling in which q polygons of p sides meet. */
VARIATION (poincare2, SUM FROM (FRACTORIUM), (WHOLE (p, 3, 5, 3, 20) WHOLE (q, 7, 4, 3, 20)),
  real angle = TAU / p_p, far = 1 + (1 - cos (angle)) / (cos (angle) + cos (TAU / p_q));
  vec2 c = 1 / p_p + 1 / p_q < 0.5 ? unit (angle) / sqrt (far > 0 ? far : 1) : vec2 (0);
  OUT (w, cdiv (vec2 (x, y) - c, vec2 (1, 0) - cmul (conj (c), vec2 (x, y))));)

/* Maps of the radius and the angle. */

/* Turns the plane by an angle in degrees. */
VARIATION (rotate, SUM FROM (FRACTORIUM), (REAL (angle, 0, 30, -180, 180)),
  OUT (w, turn (vec2 (x, y), radians (p_angle)));)

/* A logarithmic swirl, within a ring only. */
VARIATION (swirl3r, SUM FROM (FRACTORIUM),
  (REAL (shift, 0.5, 2, -8, 8) REAL (min, 0.5, 0.3, 0, 3) REAL (max, 1, 1.5, 0, 3)),
  real reach = clamp (r, min (p_min, p_max), max (p_min, p_max));
  OUT (w, turn (vec2 (x, y), reach > 0 ? p_shift * log (reach) : 0));)

/* Whether @level is in an even band. A pair of bands is @size wide. */
FUNCTION (bool, in_even_band, (real level, real size), return mod (level, size) < size / 2;)

/* Turns alternate rings by two angles. */
VARIATION (target0, SUM FROM (FRACTORIUM),
  (ANGLE (even, 0, 0.4) ANGLE (odd, 0, 1.2) REAL (size, 0, 0.6, 0, 3)),
  OUT (w, turn (vec2 (x, y), in_even_band (log (r), p_size) ? p_even : p_odd));)

/* Turns alternate arms of a spiral by two angles. */
VARIATION (target2, SUM FROM (FRACTORIUM),
  (ANGLE (even, 0, 0.4) ANGLE (odd, 0, 1.2) REAL (size, 1, 0.5, 0.1, 3)
   REAL (thightness, 0, 0.8, -3, 3)),
  real level = p_thightness * log (r) + phi / PI + 1;
  OUT (w, turn (vec2 (x, y), in_even_band (level, p_size) ? p_even : p_odd));)

/* Outside a circle, stretches the plane into lobes. */
VARIATION (blob2, SUM FROM (FRACTORIUM),
  (REAL (mode, 0.5, 1, -1, 1) WHOLE (n, 1, 5, 1, 20) REAL (radius, 0, 0.4, 0, 2)
   REAL (prescale, 1, 1.5, 0, 4) REAL (postscale, 0.5, 0.8, -2, 2) REAL (symmetry, 0, 0.3, -1, 1)
   REAL (compensation, 0, 0.5, 0, 1)),
  real wave = (sin (p_n * phi) + p_symmetry) / (1 + p_compensation * abs (p_symmetry));
  real lobe = p_postscale * pow (abs (wave), p_prescale) * (p_mode != 0 ? p_mode : side (wave));
  OUT (w * (r < p_radius ? 1 : mix (p_radius / r, 1, lobe)), x, y);
  dz = r < p_radius ? 0 : w * z;)

/* Turns circles about the origin into polygons, whose sides may bulge. */
VARIATION (smartshape, SUM FROM (FRACTORIUM),
  (WHOLE (power, 4, 5, 3, 20) REAL (roundstr, 0, 0.3, -2, 2) REAL (roundwidth, 1, 1.5, 0, 4)
   REAL (distortion, 1, 1.2, -3, 3) SWITCH (compensation, 0, 1)),
  real sides = max (p_power, 2), sector = TAU / sides;
  real middle = sector * round ((phi + PI) / sector) - PI, off = phi - middle;
  if (p_compensation > 0 && p_distortion >= 1)
    off = atan (2 * tan (sector / 2) * off / sector);
  real bulge = 2 * p_roundstr / (sides * sin (sector / 2))
               * pow (2 * abs (off) / sector, p_roundwidth);
  POLAR (w * r * pow (abs (mix (1 / cos (off), 1, bulge)), p_distortion), middle + off);)

/* The curvature of the point's circle, against its angle. */
VARIATION (curvature, SUM FROM (FRACTORIUM), (), OUT (1, w / r, phi);)

/* horseshoe, through one of five functions of the radius. */
VARIATION (excinis, SUM FROM (FRACTORIUM),
  (REAL (lengthscalar, 1, 1.3, -3, 3) WHOLE (radiusFunc, 0, 1, 0, 5) REAL (eps, 0.1, 0.2, 0, 1)),
  real reach = r * p_lengthscalar, guard = abs (reach) > p_eps ? 0 : side (reach) * p_eps;
  real k = w / (reach + guard), f = floor (p_radiusFunc);
  OUT (f < 1 ? k : f == 1 ? cos (k) : f == 2 ? exp (k) : f == 3 ? log (abs (k) + abs (guard))
       : 1 / (k + guard), (x - y) * (x + y), 2 * x * y);)

/* horseshoe, stretched along each axis by a wave. */
VARIATION (unicorngaloshen, SUM FROM (FRACTORIUM),
  (REAL (mult_x, 1, 1.2, 0, 3) REAL (mult_y, 1, 0.8, 0, 3) SWITCH (sine, 0, 1)
   REAL (sin_x_amplitude, 1, 0.4, -3, 3) REAL (sin_x_freq, 0.1, 0.7, -3, 3)
   REAL (sin_y_amplitude, 2, 0.6, -3, 3) REAL (sin_y_freq, 0.2, 1.1, -3, 3)
   WHOLE (mode, 0, 4, 0, 4)),
  vec2 p = vec2 (x, y), stretch = vec2 (p_sin_x_amplitude, p_sin_y_amplitude);
  vec2 phase = p_mode <= 0 ? p : p_mode <= 1 ? exp (-p) : p_mode <= 2 ? 1 / p
               : p_mode <= 3 ? vec2 (1, stretch.y) * log (abs (p)) : vec2 (theta, phi);
  if (p_sine > 0)
    stretch = vec2 (1, 2) + stretch * sin (PI * vec2 (p_sin_x_freq, p_sin_y_freq) * phase);
  OUT (w / sqrt (p_mult_x * x * x + p_mult_y * y * y),
       stretch * vec2 ((x - y) * (x + p_mult_y * y), x * y));)

/* Opens a disc, as a drop of ink does in marbling: every area outside it is kept. */
VARIATION (inkdrop, SUM FROM (FRACTORIUM),
  (REAL (r, 0.5, 0.4, 0, 2) REAL (x, 0, 0.2, -2, 2) REAL (y, 0, -0.1, -2, 2)),
  vec2 centre = vec2 (p_x, p_y), offset = vec2 (x, y) - centre;
  OUT (w, centre + normalize (offset) * hypot (length (offset), p_r));)

/* spherical, and then a stretch along a diagonal. */
VARIATION (spherical2, SUM FROM (APOPHYSIS), (REAL (re, 1, 0.9, -2, 2) REAL (im, 0, 0.4, -2, 2)),
  OUT (w / max (r2, 1e-20), p_re * vec2 (x, y) + p_im * vec2 (y, x));)

/* Keeps what is outside the unit circle, and inverts half of that into it. */
VARIATION (spher, SUM FROM (FRACTORIUM), (),
  OUT (r2 <= 1 ? 0 : random () < 0.5 ? w / r2 : w, x, y);)

/* Roots. */

/* julian, with x raised to a power first, and a shift along the diagonal afterwards. */
VARIATION (juliaNab, SUM FROM (FRACTORIUM),
  (WHOLE (n, 1, 3, 1, 20) REAL (a, 1, 0.8, -4, 4) REAL (b, 1, 0.1, -2, 2)
   REAL (separ, 1, 1.4, 0, 4)),
  real n = abs (p_n), angle = (atan2 (y, pow (abs (x), p_separ)) + TAU * random_below (n)) / n;
  OUT (1, w * pow (r, p_a / n) * unit (angle) + p_b, z);
  sum.z = 0;)

/* A root, rippled by waves that grow away from the axes. */
VARIATION (wavesn, SUM FROM (FRACTORIUM),
  (REAL (freqx, 2, 6, -20, 20) REAL (freqy, 2, 5, -20, 20) REAL (scalex, 1, 0.2, -2, 2)
   REAL (scaley, 1, 0.15, -2, 2) REAL (incx, 0, 0.1, -2, 2) REAL (incy, 0, 0.2, -2, 2)
   WHOLE (power, 1, 3, 1, 20)),
  real n = p_power == 0 ? 2 : p_power;
  vec2 p = w * pow (r, 1 / n) * unit ((phi + TAU * random_below (trunc (abs (n)))) / n);
  vec2 height = vec2 (p_scalex, p_scaley) + abs (p) * vec2 (p_incx, p_incy);
  OUT (w, p + 0.5 * height * sin (vec2 (p_freqx, p_freqy) * p.yx));)

/* A root of an affine image of the point, coloured by its angle and its radius. */
VARIATION (julian2dc, SUM FROM (APOPHYSIS),
  (WHOLE (power, 2, 3, 1, 20) REAL (dist, 1, 0.8, -4, 4) REAL (col, 0, 0.3, 0, 1)
   REAL (a, 1, 0.9, -2, 2) REAL (b, 0, 0.2, -2, 2) REAL (c, 0, -0.1, -2, 2)
   REAL (d, 1, 1.1, -2, 2) REAL (e, 0, 0.3, -2, 2) REAL (f, 0, 0.1, -2, 2)),
  vec2 p = vec2 (p_a * x + p_b * y + p_e, p_c * x + p_d * y + p_f);
  real n = round (p_power) == 0 ? 1 : round (p_power);
  real angle = (carg (p) + TAU * random_below (abs (n))) / n;
  real radius = w * pow (length (p), p_dist / n);
  POLAR (radius, angle);
  color = fract (abs (mix (angle / TAU, radius, p_col)));)

/* A square root or its inverse. The upper half plane goes to the right, the lower to the left. */
VARIATION (glynnia2, SUM FROM (FRACTORIUM), (),
  vec2 root = sqrt (r) * unit (phi / 2);
  OUT (w, (random () < 0.5 ? conj (root) : root / r) * vec2 (y > 0 ? 1 : -1, 1));)

/* Sends a disc to one point, and inverts what is outside by a chance that fades with distance. */
VARIATION (GlynnSim4, SUM FROM (FRACTORIUM),
  (REAL (radius, 1, 0.7, 0, 2) REAL (contrast, 0.5, 0.7, 0, 1) REAL (pow, 1.5, 1.2, 0, 4)
   REAL (X, 0, 0.2, -2, 2) REAL (Y, 0, 0.1, -2, 2)),
  real ratio = abs (p_radius / r);
  real scale = random () > p_contrast * pow (ratio, p_pow) ? 1 : ratio * ratio;
  OUT (w, r < p_radius ? vec2 (p_X, p_Y) : scale * vec2 (x, y));)

/* Empties a disc, and by a chance that fades with distance sends other points to its diagonal. */
VARIATION (GlynnSim5, SUM FROM (FRACTORIUM),
  (REAL (radius, 1, 0.7, 0, 2) REAL (thickness, 0.1, 0.05, -1, 1) REAL (contrast, 0.5, 0.7, 0, 1)
   REAL (pow, 1.5, 1.2, 0, 4)),
  real ratio = abs (p_radius / r);
  OUT (r < p_radius + p_thickness ? 0 : w,
       random () > p_contrast * pow (ratio, p_pow) ? vec2 (x, y) : vec2 (ratio * ratio));)

/* Maps of each coordinate. */

/* Mirrors the upper half plane from left to right. */
VARIATION (flipx, SUM FROM (FRACTORIUM), (), OUT (w, y > 0 ? -x : x, y);)

/* Wraps x into a strip. */
VARIATION (modulusx, SUM FROM (FRACTORIUM), (REAL (x, 1, 0.6, 0, 3) REAL (shift, 0, 0.2, -3, 3)),
  OUT (w, mod (x + p_x + p_shift, 2 * p_x) - p_x, y);)

/* Wraps y into a strip. */
VARIATION (modulusy, SUM FROM (FRACTORIUM), (REAL (y, 1, 0.6, 0, 3) REAL (shift, 0, 0.2, -3, 3)),
  OUT (w, x, mod (y + p_y + p_shift, 2 * p_y) - p_y);)

/* A power of each coordinate, with a linear and a constant term. */
VARIATION (polynomial, SUM FROM (FRACTORIUM),
  (REAL (powx, 1, 2, 0, 4) REAL (powy, 1, 0.6, 0, 4) REAL (lcx, 0, 0.2, -2, 2)
   REAL (lcy, 0, -0.3, -2, 2) REAL (scx, 0, 0.1, -2, 2) REAL (scy, 0, 0.2, -2, 2)),
  vec2 p = vec2 (x, y);
  OUT (1, sign (p) * pow (abs (w * p), vec2 (p_powx, p_powy)) + vec2 (p_lcx, p_lcy) * p
          + vec2 (p_scx, p_scy), w * z);)

FUNCTION (void, COSINE_WRAP, (),
  vec2 t = 0.5 + 0.5 * vec2 (x, y), phase = PI * vec2 (p_phase_x, p_phase_y);
  vec2 share = sqr (sin ((vec2 (p_amount_x, p_amount_y) + phase) / 2));
  vec2 repeated = fmod (max (abs (round (p_repeat)), 1) * t, 1);
  t = mix (mix (t, sqr (sin (2 * t + phase / 2)), share), sqr (sin (2 * repeated + phase / 2)),
           share);
  OUT (1, 2 * w * t - 1);)

/* Draws each coordinate towards a wave of it, and towards a wave that repeats. */
VARIATION (coswrap, SUM FROM (FRACTORIUM),
  (WHOLE (repeat, 1, 2, 1, 20) REAL (amount_x, 0, 1, -3, 3) REAL (amount_y, 0, 0.7, -3, 3)
   REAL (phase_x, 0, 0.2, -1, 1) REAL (phase_y, 0, -0.4, -1, 1)),
  COSINE_WRAP ();)

/* A sine, a triangle or a square wave, raised to a power. */
FUNCTION (vec2, shaped_wave, (vec2 phase, real shape, real power),
  if (round (shape) == 1)
    return 2 * pow (abs (phase / PI - round (phase / PI)), power);
  vec2 square = sin (phase) < 0 ? 2.220446e-16 : 1;
  return pow (round (shape) == 2 ? square : abs (sin (phase)), power);)

/* The sum of two waves of each coordinate. */
VARIATION (interference2, SUM FROM (FRACTORIUM),
  (REAL (a1, 1, 0.7, -2, 2) REAL (b1, 1, 1.3, -8, 8) ANGLE (c1, 0, 0.3) REAL (p1, 1, 1.5, 0, 4)
   WHOLE (t1, 0, 0, 0, 2) REAL (a2, 1, -0.4, -2, 2) REAL (b2, 1, 3, -8, 8) ANGLE (c2, 0, 1)
   REAL (p2, 1, 0.8, 0, 4) WHOLE (t2, 0, 1, 0, 2)),
  vec2 p = vec2 (x, y);
  OUT (w, p_a1 * shaped_wave (p_b1 * p + p_c1, p_t1, p_p1)
          + p_a2 * shaped_wave (p_b2 * p + p_c2, p_t2, p_p2));)

/* A plane wave that runs towards @direction and moves points at @angle to that. */
FUNCTION (vec2, plane_wave, (vec2 p, real direction, real angle, real frequency, real phase),
  real start = frequency == 0 ? 0 : phase / frequency;
  return unit (direction + angle) * sin (TAU * (frequency * dot (p, unit (direction)) + start));)

/* Shakes the plane with two waves. */
VARIATION (vibration, SUM FROM (FRACTORIUM),
  (ANGLE (dir, 0, 0.3) ANGLE (angle, 1.5707963267948966, 1.2) REAL (freq, 1, 1.5, 0, 8)
   REAL (amp, 0.25, 0.1, -1, 1) REAL (phase, 0, 0.2, 0, 1) ANGLE (dir2, 1.5707963267948966, 2)
   ANGLE (angle2, 1.5707963267948966, 1) REAL (freq2, 1, 2, 0, 8) REAL (amp2, 0.25, 0.08, -1, 1)
   REAL (phase2, 0, 0.6, 0, 1)),
  vec2 p = vec2 (x, y);
  OUT (w, p + p_amp * plane_wave (p, p_dir, p_angle, p_freq, p_phase)
          + p_amp2 * plane_wave (p, p_dir2, p_angle2, p_freq2, p_phase2));)

/* Two fans that open from the y axis. */
VARIATION (bisplit, SUM FROM (FRACTORIUM), (), OUT (0.1 * w / sin (x), cos (x) * cos (y), -y);)

/* Vertical lines become rays, and horizontal ones pairs of crescents. */
VARIATION (crescents, SUM FROM (FRACTORIUM), (),
  OUT (w * sqr (sin (x)) * (cosh (y) + 1), sin (x), cos (x));)

/* Folds the plane into a square, with elliptic's first coordinate along both axes. */
VARIATION (block, SUM FROM (FRACTORIUM), (),
  OUT (2 * w / PI, elliptic_place (vec2 (x, y)).x, elliptic_place (vec2 (y, x)).x);)

/* curl, with a cubic term. */
VARIATION (curl2, SUM FROM (APOPHYSIS),
  (REAL (c1, 0, 0.4, -2, 2) REAL (c2, 0, 0.2, -2, 2) REAL (c3, 0, 0.3, -2, 2)),
  vec2 p = vec2 (x, y), cubic = p * vec2 (x * x - 3 * y * y, x * x - y * y);
  OUT (w, cdiv (p, vec2 (1, 0) + p_c1 * p + p_c2 * cmul (p, p) + p_c3 * cubic), z);)

/* A lopsided relative of curl2. */
VARIATION (xcurl2, SUM FROM (APOPHYSIS),
  (REAL (c1, 0, 0.4, -2, 2) REAL (c2, 0, 0.2, -2, 2) REAL (c3, 0, 0.3, -2, 2)),
  vec2 p = vec2 (x, y), cubic = vec2 (x * (x * x - 3), 3 * x * y - 1);
  vec2 d = vec2 (1, 0) + p_c1 * p + p_c2 * cmul (p, p) + p_c3 * cubic;
  OUT (w, vec2 (dot (p, d), dot (p.yx, d)) / dot (d, d), z);)

/* An affine map between two inversions, of which the second has twice the power. */
VARIATION (xhyperbol, SUM FROM (APOPHYSIS),
  (REAL (m00, 1, 0.9, -2, 2) REAL (m01, 0, 0.3, -2, 2) REAL (m10, 0, -0.2, -2, 2)
   REAL (m11, 1, 1.1, -2, 2) REAL (m20, 0, 0.4, -2, 2) REAL (m21, 0, 0.1, -2, 2)),
  vec2 p = (x * vec2 (p_m00, p_m10) + y * vec2 (p_m01, p_m11)) / r2 + vec2 (p_m20, p_m21);
  OUT (w / (dot (p, p) * length (p)), p);
  sum.xy = vec2 (0);)

/* Mirrors the sum in a vertical or a horizontal line, and drops what was beyond the line. */
VARIATION (post_mirror, POST FROM (APOPHYSIS),
  (SWITCH (xaxis, 1, 1) SWITCH (yaxis, 0, 1) REAL (pos, 0, 0.3, -2, 2)),
  vec2 p = vec2 (x, y), chosen = round (vec2 (p_xaxis, p_yaxis));
  if ((chosen.x > 0 && x > p_pos) || (chosen.y > 0 && y > p_pos))
    p = vec2 (1e30);
  OUT (1, chosen * vec2 (random_below (2), random_below (2)) > 0 ? 2 * p_pos - p : p);)

/* Polar coordinates of the sum less its inverse, which is blurred far from the origin. */
VARIATION (post_stun, POST FROM (APOPHYSIS),
  (REAL (power, 1, 0.3, 0, 3) REAL (r_min, 0, 0.1, 0, 3) REAL (r_max, 1, 1.5, 0, 3)),
  real blurred = r2 * sqr (1 + abs (p_power) * random ());
  real scale = r2 <= min (p_r_min, p_r_max) ? 1
               : 1 / (blurred > max (p_r_min, p_r_max) ? blurred : r2) - 1;
  OUT (3 * w, atan2 (scale * x, scale * y) / PI, log (abs (scale) * r) / PI, z);)

/* Space. */

/* Within a circle as large as the weight, or outside it, a root in space. The root's angle is that
 * of a second affine image of the point. */
VARIATION (juni, SUM FROM (APOPHYSIS),
  (WHOLE (power, 2, 3, 1, 20) SWITCH (invert, 0, 0) REAL (stretch, 1, 0.8, -4, 4)),
  real n = round (p_power) == 0 ? 1 : round (p_power), height = z / abs (n);
  real scale = w * pow (r2 + height * height, 0.5 * p_stretch / n - 0.5);
  real angle = atan2 (m_b * x + m_d * y + m_f, m_a * x + m_c * y + m_e);
  vec2 root = scale * r * unit ((angle + TAU * random_below (abs (n))) / n);
  OUT (1, (r2 > w * w) == (p_invert < 0.5) ? w * vec2 (x, y) : root, scale * height);)

/* Wraps the plane round a pinched ball. The weight is the frequency. */
VARIATION (psphere, SUM FROM (APOPHYSIS), (REAL (zscale, 0, 0.5, -2, 2)),
  vec2 a = unit (PI * w * x), b = unit (PI * w * y);
  OUT (1, -a.x * b.y, a.y * b.x, p_zscale * b.x);)

/* Inversion in the sphere, with a power for each axis. */
VARIATION (sphyp3D, SUM FROM (FRACTORIUM),
  (REAL (stretchX, 1, 0.8, -2, 2) REAL (stretchY, 1, 1.1, -2, 2) REAL (stretchZ, 1, 0.6, -2, 2)
   SWITCH (zOn, 1, 1)),
  OUT (w, vec3 (x, y, p_zOn * z) / pow (r2 + z * z, vec3 (p_stretchX, p_stretchY, p_stretchZ)));)

/* Opens a ball at the origin. */
VARIATION (spherivoid, SUM FROM (FRACTORIUM), (REAL (radius, 0, 0.4, -2, 2)),
  OUT (w * (1 + p_radius / hypot (r, z)), x, y, z);)
