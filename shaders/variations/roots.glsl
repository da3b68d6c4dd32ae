/* Complex roots and powers, which pick one of their values at random, and Glynn's maps. */

/* What is left of a large random whole number after division by @period. If the period is a
 * fraction, these are the multiples of 1 over its denominator. */
FUNCTION (real, random_remainder, (real period),
  real parts = 1;
  while (parts < 1000 && abs (period * parts - round (period * parts)) > 1e-6 * parts)
    parts++;
  return random_below (round (abs (period) * parts)) / parts;)

/* A root of complex order, whose values lie on a spiral. */
VARIATION (juliac, SUM FROM (JWILDFIRE),
  (REAL (re, 3, 3, -10, 10) REAL (im, 0.5, 8, -30, 30) REAL (dist, 1, 1, -3, 3)),
  vec2 logarithm = vec2 (0.5 * p_dist * log (r2), phi + TAU * random_remainder (p_re));
  OUT (w, cexp (cmul (logarithm, vec2 (1 / p_re, p_im / 100))));)

SPELLING (JWILDFIRE, juliac, juliac, "/juliac_re:re /juliac_im:im /juliac_dist:dist")

/* julian after an affine map of its own. */
VARIATION (julian2, SUM FROM (JWILDFIRE),
  (WHOLE (power, 3, 3, -20, 20) REAL (dist, 1, 1, -4, 4) REAL (a, 1, 1, -2, 2)
   REAL (b, 0, 0.3, -2, 2) REAL (c, 0, 0, -2, 2) REAL (d, 1, 1, -2, 2) REAL (e, 0, 0.4, -2, 2)
   REAL (f, 0, 0, -2, 2)),
  real n = round (p_power);
  vec2 p = vec2 (p_a * x + p_b * y + p_e, p_c * x + p_d * y + p_f);
  if (n == 0)
    dz = 0;
  else
    POLAR (w * pow (dot (p, p), 0.5 * p_dist / n), (carg (p) + TAU * random_below (abs (n))) / n);)

/* A root that takes its angle after an affine map, and its height from x. */
VARIATION (julian3Dx, SUM FROM (JWILDFIRE),
  (WHOLE (power, 3, 3, -20, 20) REAL (dist, 1, 1, -4, 4) REAL (a, 1, 1, -2, 2)
   REAL (b, 0, 0.3, -2, 2) REAL (c, 0, 0, -2, 2) REAL (d, 1, 1, -2, 2) REAL (e, 0, 0.4, -2, 2)
   REAL (f, 0, 0, -2, 2)),
  real n = round (p_power), height = x / abs (n);
  real scale = w * pow (r2 + height * height, 0.5 * (p_dist / n - 1));
  real angle = atan2 (p_c * x + p_d * y + p_f, p_a * x + p_b * y + p_e);
  POLAR (scale * r, (angle + TAU * random_below (abs (n))) / n);
  dz = scale * height;)

/* The rational power divisor / power. */
VARIATION (juliaq, SUM FROM (JWILDFIRE),
  (WHOLE (power, 3, 5, -20, 20) WHOLE (divisor, 2, 2, -10, 10)),
  real n = round (p_power), exponent = round (p_divisor) / n;
  POLAR (w * pow (r2, 0.5 * exponent), phi * exponent + TAU * random_below (abs (n)) / n);)

/* A root of a point whose direction is taken after stretching x and y. */
VARIATION (phoenix_julia, SUM FROM (JWILDFIRE),
  (REAL (power, 3, 3, -10, 10) REAL (dist, 1, 1, -4, 4) REAL (x_distort, -0.5, -0.5, -2, 2)
   REAL (y_distort, 0, 0, -2, 2)),
  real angle = p_dist * atan2 (y * (1 + p_y_distort), x * (1 + p_x_distort));
  POLAR (w * pow (r2, 0.5 * p_dist / p_power),
         (angle + TAU * random_remainder (p_power)) / p_power);)

SPELLING (JWILDFIRE, phoenix_julia, phoenix_julia, "/phoenix_power:power /phoenix_dist:dist")

/* The square root turned inside out, with ripples. */
VARIATION (inverted_julia, SUM FROM (JWILDFIRE),
  (REAL (power, 0.25, 0.25, -1, 1) REAL (y2_mult, 1, 1, 0, 3) REAL (a2x_mult, 1, 1, -3, 3)
   REAL (a2y_mult, 1, 1, -3, 3) REAL (a2y_add, 0, 0, -2, 2) REAL (cos_mult, 0, 0.5, -3, 3)
   REAL (y_mult, 1, 1, -3, 3) REAL (center, 3.14, 1.5, 0.5, 6) REAL (x2y2_add, 0, 0, 0, 2)),
  real reach = pow (x * x + y * y * p_y2_mult, p_power) + p_x2y2_add;
  real angle = 0.5 * atan2 (x * p_a2x_mult, y * p_a2y_mult + p_a2y_add);
  OUT (w * random_sign () * cos (reach * p_cos_mult) / (reach * p_center),
       sin (angle), cos (angle) * p_y_mult);)

/* (z + 1) / (z - 1), with a square root inside it, outside it or both. */
VARIATION (julia_outside, SUM FROM (JWILDFIRE),
  (REAL (re_div, 1, 1, -3, 3) REAL (im_div, 0, 0.3, -3, 3) WHOLE (mode, 0, 0, 0, 2)),
  real mode = trunc (clamp (p_mode, 0, 2));
  vec2 a = mode == 1 ? vec2 (x, y) : csqrt (vec2 (x, y));
  a = cdiv (a + vec2 (1, 0), a - vec2 (1, 0));
  if (mode == 2)
    a = cmul (a, a);
  else
    a = random_sign () * (mode == 1 ? csqrt (a) : a);
  OUT (w, cdiv (a, vec2 (p_re_div, p_im_div)));)

/* juliascope with a choice of mirrors, a swirl, an offset and colours. */
VARIATION (juliascopePlus, SUM FROM (JWILDFIRE),
  (WHOLE (power, 3, 4, -12, 12) REAL (dist, 1, 1, -3, 3) REAL (cx, 0, 0, -1, 1)
   REAL (cy, 0, 0, -1, 1) SWITCH (mixPowerSign, 0, 1) WHOLE (colorMode, 0, 0, 0, 5)
   REAL (colorSpeed, 1, 1, 0, 3) WHOLE (thetaSignMode, 0, 0, 0, 3) ANGLE (angularOffset, 0, 0)
   REAL (swirlFactor, 0, 0.5, -3, 3) WHOLE (fixedBranch, -1, -1, -1, 11)
   REAL (radialOffset, 0, 0, -1, 1) REAL (altPowerScale, 1, 0.6, -2, 2)
   ANGLE (altPowerRotate, 0, 0) WHOLE (rndTermMode, 0, 0, 0, 3) SWITCH (mandelbrotLike, 0, 0)),
  real n = round (p_power), branches = abs (n), fixed = round (p_fixedBranch);
  vec2 shift = p_mandelbrotLike >= 0.5 ? vec2 (x, y) : vec2 (p_cx, p_cy), root = vec2 (x, y);
  if (n != 0) {
    bool inverted = p_mixPowerSign >= 0.5 ? random () < 0.5 : false;
    real order = inverted ? -n : n;
    real branch = fixed >= 0 && fixed < branches ? fixed : random_below (branches);
    real alternate = is_odd (branch) ? -1 : 1;
    real mirrors[] = { alternate, 1, -1, random_sign () };
    real senses[] = { 1, -1, alternate, random_sign () };
    real angle = (senses[round (p_rndTermMode)] * TAU * branch
                  + mirrors[round (p_thetaSignMode)] * phi) / order
                 + p_swirlFactor * log1p (r) + p_angularOffset;
    real reach = pow (r2, 0.5 * p_dist / order) + p_radialOffset;
    root = reach * (inverted ? p_altPowerScale : 1) * unit (angle + inverted * p_altPowerRotate);
    real shades[] = { angle / TAU, log (1.00001 + max (reach, 0)), phi / TAU + 0.5,
                      branch / branches, order < 0 ? 0.75 : 0.25 };
    if (p_colorMode >= 0.5)
      color = fmod (shades[round (p_colorMode) - 1] * p_colorSpeed, 1);
  }
  OUT (w, root + shift);)

SPELLING (JWILDFIRE, juliascopePlus, juliascopePlus, "description:")

/* An angle below @turns whole turns, or that many turns less: the nearer to 0, the likelier. */
FUNCTION (real, fade_across_turns, (real angle, real turns),
  return cos (0.5 * angle / turns) < random_between (-1, 1) ? angle - TAU * turns : angle;)

FUNCTION (vec2, spiral_power, (real r2, real angle, vec2 exponent, real divisor),
  vec2 logarithm = cmul (vec2 (0.5 * log (r2), angle), exponent / divisor);
  return cexp (logarithm + vec2 (0, TAU * random_below (divisor) / divisor));)

/* A complex power in polar form, which fades out over several turns so that it has no seam. */
VARIATION (cpow2, SUM FROM (JWILDFIRE),
  (REAL (r, 1, 1, -3, 3) REAL (a, 0, 0.1, -1, 1) REAL (divisor, 1, 2, -8, 8)
   WHOLE (range, 1, 2, 1, 6)),
  real turns = max (round (p_range), 1);
  real angle = fade_across_turns (mod (phi, TAU) + TAU * random_below (turns), turns);
  OUT (w, spiral_power (r2, angle, p_r * unit (PI / 2 * p_a), p_divisor == 0 ? 1 : p_divisor));)

SPELLING (JWILDFIRE, cpow2, cpow2, "/cpow_r:r /cpow_a:a /cpow_divisor:divisor /cpow_spread:range")

/* A complex power whose spiral grows by d in each turn, spread over a random number of turns. */
VARIATION (cpow3, SUM FROM (JWILDFIRE),
  (REAL (r, 1, 1, -3, 3) REAL (d, 1, 1.6, -4, 4) REAL (divisor, 1, 2, -8, 8)
   REAL (spread, 1, 1, 0, 3)),
  real divisor = p_divisor == 0 ? 1 : p_divisor;
  real pitch = atan2 (side (p_d) * log (abs (p_d)) * p_r, TAU);
  vec2 exponent = p_r * cos (pitch) * unit (pitch);
  real spread = exponent.y == 0 ? 0 : -0.095 * p_spread * divisor / exponent.y;
  real turns = random_sign () * round (log (1 - random ()) * spread);
  OUT (w, spiral_power (r2, fade_across_turns (mod (phi, TAU), 1) + TAU * turns, exponent,
                        divisor));)

SPELLING (JWILDFIRE, cpow3, cpow3, "/cpow_r:r /cpow_d:d /cpow_divisor:divisor /cpow_spread:spread")

/* cpow2 with the terms of its angle multiplied instead of added. */
VARIATION (cpow3_wf, SUM FROM (JWILDFIRE),
  (REAL (r, 1, 1, -3, 3) REAL (a, 0.1, 0.1, -1, 1) REAL (divisor, 1, 1, 0.5, 8)
   REAL (spread, 1, 1, 0.2, 4) SWITCH (discrete_spread, 1, 1) REAL (spread2, 0, 0, -1, 1)
   REAL (offset2, 1, 1, -2, 2)),
  vec2 exponent = p_r * unit (PI / 2 * p_a) / p_divisor;
  real turns = p_spread * random (), log_r = 0.5 * log (r2);
  real angle = mod (phi, TAU) + TAU * (p_discrete_spread >= 1 ? trunc (turns) : turns);
  angle = fade_across_turns (angle, p_spread);
  real twist = exponent.x * exponent.y * TAU / p_divisor * (random () * p_spread2 + p_offset2);
  POLAR (w * exp (exponent.x * log_r - exponent.y * angle), twist * angle * log_r);)

/* (a p + b) / (c p + d) */
FUNCTION (vec2, linear_fraction, (vec2 p, vec2 a, vec2 b, vec2 c, vec2 d),
  return cdiv (cmul (a, p) + b, cmul (c, p) + d);)

/* A Moebius map between a power and its root, which repeats it around the origin. */
VARIATION (mobiusN, SUM FROM (JWILDFIRE),
  (REAL (re_a, 1.1, 1.1, -2, 2) REAL (re_b, 0, 0, -2, 2) REAL (re_c, 0.2, 0.2, -2, 2)
   REAL (re_d, 0.9, 0.9, -2, 2) REAL (im_a, 0.1, 0.1, -2, 2) REAL (im_b, -0.22, -0.22, -2, 2)
   REAL (im_c, -0.05, -0.05, -2, 2) REAL (im_d, 0.1, 0.1, -2, 2) REAL (power, 1.8, 3, -8, 8)
   REAL (dist, 1, 1, 0.25, 2)),
  real n = abs (p_power) < 1 ? 1 : p_power, growth = 4 * p_dist / n;
  vec2 p = linear_fraction (pow (r, growth) * unit (phi * n), vec2 (p_re_a, p_im_a),
                            vec2 (p_re_b, p_im_b), vec2 (p_re_c, p_im_c), vec2 (p_re_d, p_im_d));
  POLAR (w * pow (length (p), 1 / growth), (carg (p) + TAU * random_below (n)) / floor (n));)

SPELLING (JWILDFIRE, mobiusN, mobiusN,
  "/MobiusNRe_A:re_a /MobiusNRe_B:re_b /MobiusNRe_C:re_c /MobiusNRe_D:re_d /MobiusNIm_A:im_a "
  "/MobiusNIm_B:im_b /MobiusNIm_C:im_c /MobiusNIm_D:im_d")

/* Undoes a Moebius map before the other terms, and applies it after them. */
VARIATION (prepost_mobius, PRE REPLACES BOTH FROM (JWILDFIRE),
  (REAL (re_a, 1, 1, -2, 2) REAL (re_b, 0, 0.2, -2, 2) REAL (re_c, 0, 0.5, -2, 2)
   REAL (re_d, 1, 1, -2, 2) REAL (im_a, 0, 0, -2, 2) REAL (im_b, 0, 0, -2, 2)
   REAL (im_c, 0, 0.3, -2, 2) REAL (im_d, 0, 0, -2, 2)),
  vec2 a = vec2 (p_re_a, p_im_a), b = vec2 (p_re_b, p_im_b);
  vec2 c = vec2 (p_re_c, p_im_c), d = vec2 (p_re_d, p_im_d);
  if (is_pre)
    OUT (1 / w, linear_fraction (vec2 (x, y), d, -b, -c, a));
  else
    OUT (w, linear_fraction (vec2 (x, y), a, b, c, d));)

/* The square root or its reciprocal, on the right outside the unit circle and on the left in it. */
VARIATION (glynnia, SUM FROM (JWILDFIRE), (),
  vec2 root = unit (phi / 2) * (random () < 0.5 ? sqrt (r) * vec2 (1, -1) : 1 / sqrt (r));
  OUT (w, r >= 1 ? root.x : -root.x, root.y);)

/* glynnia with its radius scaled, and thresholds for the side that a point goes to. */
VARIATION (glynnia3, SUM FROM (JWILDFIRE),
  (REAL (rscale, 1, 1.1, 1, 3) REAL (dscale, 1, 0.9, 0.1, 3) REAL (rthresh, 0, 1, 0, 2)
   REAL (ythresh, 0, 0, -2, 2)),
  real reach = p_rscale * r, ahead = (p_rscale - 1) * r + (x < 0 ? y * y / (r - x) : r + x);
  real across = p_dscale * sqrt (ahead);
  vec2 root = random () < 0.5 ? vec2 (across, -y / across) / sqrt (2)
                              : normalize (vec2 (p_dscale * ahead, y)) / sqrt (reach);
  OUT (w, reach > p_rthresh && y > p_ythresh ? root.x : -root.x, root.y);)

/* Points beyond a circle are sometimes reflected into it. Those that began within it, or end within
 * @size of @centre, are replaced: by @figure, or for a negative size by a ring. */
FUNCTION (vec2, glynn_figure,
          (vec2 p, vec2 figure, real radius, real degrees, real size, real thickness,
           real contrast, real power),
  vec2 centre = radius * unit (radians (degrees));
  real ratio = abs (radius) / length (p);
  if (ratio > 1 && size < 0)
    return centre + size * random_between (thickness, 1) * unit (TAU * random ());
  if (random () < clamp (contrast, 0, 1) * pow (ratio, abs (power)))
    p *= ratio * ratio;
  return ratio > 1 || distance (p, centre) < abs (size) ? centre + size * figure : p;)

/* A Glynn set whose seed is a spirograph's curve. */
VARIATION (glynnspiro, SUM FROM (JWILDFIRE),
  (REAL (radius, 1, 1, 0, 2) REAL (radius1, 0.5, 0.5, -1, 1) REAL (thickness, 1, 1, 0, 1)
   REAL (phi1, 0, 0, -180, 180) REAL (a, 1, 1, -2, 2) REAL (b, -0.3, -0.3, -2, 2)
   REAL (c, 0.4, 0.4, -2, 2) REAL (time, 1000, 1000, 0, 1000) REAL (width, 0, 0, 0, 0.5)
   REAL (scale, 0.71, 0.71, 0, 2) REAL (pow, 1.5, 1.5, 0, 4) REAL (contrast, 0.5, 0.5, 0, 1)),
  real t = p_time * random (), orbit = p_a + p_b;
  vec2 curve = p_scale * (orbit * unit (t) - p_c * unit (orbit / p_b * t));
  OUT (w, glynn_figure (vec2 (x, y), curve + p_width * (random () - 0.5), p_radius, p_phi1,
                        p_radius1, p_thickness, p_contrast, p_pow));)

SPELLING (JWILDFIRE, glynnspiro, glynnspiro, "mode:")

/* A Glynn set whose seed is a curve of Gielis's superformula. */
VARIATION (glynnSShape, SUM FROM (JWILDFIRE),
  (REAL (radius, 1, 1, 0, 2) REAL (radius1, 0.5, 0.5, -1, 1) REAL (thickness, 1, 1, 0, 1)
   REAL (phi1, 0, 0, -180, 180) REAL (m, 5, 5, 0, 16) REAL (n1, 1.7, 0.5, 0.2, 5)
   REAL (n2, 1.7, 1.7, 0, 5) REAL (n3, 1.7, 1.7, 0, 5) REAL (scale, 0.71, 0.71, 0, 2)
   REAL (pow, 1.5, 1.5, 0, 4) REAL (contrast, 0.5, 0.5, 0, 1)),
  real angle = TAU * random ();
  vec2 lobes = pow (abs (unit (p_m * angle / 4)), vec2 (p_n2, p_n3));
  vec2 curve = p_scale * pow (lobes.x + lobes.y, -1 / p_n1) * unit (angle);
  OUT (w, glynn_figure (vec2 (x, y), curve, p_radius, p_phi1, p_radius1, p_thickness, p_contrast,
                        p_pow));)
