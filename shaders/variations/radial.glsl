/* Variations that are simplest in polar coordinates. */

/* The curve r = 1 / cos (n phi), pulled in by holes, and filled if it has a thickness. */
VARIATION (epispiral, SUM FROM (JWILDFIRE),
  (REAL (n, 6, 6, 0, 12) REAL (thickness, 0, 0.4, -2, 2) REAL (holes, 1, 1, -3, 3)),
  real share = abs (p_thickness) > 1e-8 ? p_thickness * random () : 1;
  POLAR (w * (share / cos (p_n * phi) - p_holes), phi);)

/* The plain curve, at half the size, with its angle measured from the y axis. */
VARIATION (epispiral_wf, SUM FROM (JWILDFIRE), (REAL (waves, 4, 4, 0, 12)),
  OUT (0.5 * w / cos (p_waves * theta), unit (theta).yx);)

SPELLING (JWILDFIRE, t_epispiral, epispiral_wf, "")

/* Opens a hole in the shape of a cardioid, or of a flower with a petals. */
VARIATION (cardioid, SUM FROM (JWILDFIRE), (REAL (a, 1, 3, -10, 10)),
  POLAR (w * sqrt (r2 + 2 * sqr (sin (0.5 * p_a * phi + 0.25 * PI))), phi);)

/* Turns circles into hearts. Each half is a curve in an angle of up to 60 degrees. */
VARIATION (heart_wf, SUM FROM (JWILDFIRE),
  (REAL (scale_x, 1, 1, -2, 2) REAL (shift_t, 0, 0, -20, 20) REAL (scale_r_left, 1, 1, 0, 2)
   REAL (scale_r_right, 1, 1, 0, 2)),
  real t = min (60 / PI * theta * (theta < 0 ? -p_scale_r_left : p_scale_r_right) - p_shift_t, 60);
  OUT (0.001 * w * r, side (theta) * p_scale_x * (60 - t) * (20 + t) * sin (radians (t)),
                      (t * (t - 40) - 400) * cos (radians (t)));)

SPELLING (JWILDFIRE, t_heart, heart_wf, "")

/* A tilted oval bubble, whose left half is mirrored to make a heart. */
VARIATION (xheart, SUM FROM (JWILDFIRE), (REAL (angle, 0, 0, -4, 4) REAL (ratio, 0, 0, -3, 3)),
  vec2 p = turn (vec2 (4 * x, (6 + 2 * p_ratio) * y), PI / 4 + PI / 8 * p_angle);
  OUT (w / (r2 + 4), p.x > 0 ? p : conj (p));)

FUNCTION (real, hole_scale, (vec2 p, real power, bool inside),
  real gap = pow (carg (p) / PI + 1, power), squared = dot (p, p) + gap;
  return inside ? gap / squared : sqrt (squared);)

/* Opens a hole in the shape of a snail's shell, or fills that shape. */
VARIATION (hole, SUM FROM (JWILDFIRE), (REAL (a, 1, 1, -2, 4) SWITCH (inside, 0, 0)),
  POLAR (w * hole_scale (vec2 (x, y), p_a, p_inside >= 0.5), phi);)

/* The same with ten shapes of hole. */
VARIATION (hole2, SUM FROM (JWILDFIRE),
  (REAL (a, 1, 0.2, -2, 4) REAL (b, 2, 5, 0, 10) REAL (c, 1, 1, 0, 3) REAL (d, 1, 1, -2, 2)
   SWITCH (inside, 0, 0) WHOLE (shape, 0, 2, 0, 9)),
  real angle = p_d * phi, lobes = p_b * angle, shape = clamp (round (p_shape), 0, 9);
  real gap = p_c * pow (angle / PI + 1, p_a);
  real extra = shape == 2 ? sin (lobes) : shape == 3 ? sin (angle)
             : shape == 4 ? angle * angle + 1 - 2 * gap : shape == 5 ? abs (tan (angle))
             : shape == 6 ? r2 * sin (lobes) : shape == 7 ? abs (sin (0.5 * lobes))
             : shape == 8 ? sin (PI * sin (lobes))
             : shape == 9 ? 0.5 * (sin (lobes) + cos (2 * lobes)) : 0;
  real radius = shape == 0 ? r + gap : sqrt (r2 + gap + extra);
  POLAR (p_inside >= 0.5 ? w / radius : w * radius, angle);)

/* Raises the distance from the centre to the power N. */
VARIATION (bulge, SUM FROM (JWILDFIRE), (REAL (N, 2, 2, -4, 4)), OUT (w * pow (r, p_N - 1), x, y);)

/* Shrinks the unit disc and enlarges the rest, which leaves an empty ring. */
VARIATION (circus, SUM FROM (JWILDFIRE), (REAL (scale, 0.92, 0.8, 0.1, 2)),
  OUT (w * (r <= 1 ? p_scale : 1 / p_scale), x, y);)

/* Pushes out all that lies beyond a circle. */
VARIATION (circlesplit, SUM FROM (JWILDFIRE),
  (REAL (cs_radius, 1, 0.8, 0, 3) REAL (cs_split, 0.5, 0.25, -1, 2)),
  OUT (w * (r < p_cs_radius - p_cs_split ? 1 : 1 + p_cs_split / r), x, y);)

/* `disc`, with a factor on each of its parts. */
VARIATION (disc3, SUM FROM (JWILDFIRE),
  (REAL (a, 1, 1, -2, 2) REAL (b, 1, 0.8, -2, 2) REAL (c, 1, 1, -2, 2) REAL (d, 1, 2, 0, 3)
   REAL (e, 1, 1, 0, 3) REAL (f, 1, 1, 0, 3) REAL (g, 1, 1, 0, 3) REAL (h, 1, 1, -2, 2)),
  real angle = PI * sqrt (p_d * p_e * x * x + p_f * p_g * y * y);
  OUT (w * p_c * p_h * theta / PI, p_a * sin (angle), p_b * cos (angle));)

/* Swaps angle and distance, so that the whole plane fills a disc once. */
VARIATION (fdisc, SUM FROM (JWILDFIRE),
  (REAL (ashift, 1, 1, 0.1, 3) REAL (rshift, 1, 1, -2, 2) ANGLE (xshift, 0, 0) ANGLE (yshift, 0, 0)
   REAL (term1, 1, 1, -2, 2) REAL (term2, 0, 0.3, -2, 2) REAL (term3, 0, 0, -2, 2)
   REAL (term4, 0, 0, -2, 2)),
  real angle = TAU / (r + p_ashift), radius = 0.5 * w * (phi / PI + p_rshift);
  vec2 p = vec2 (x, y), rim = vec2 (cos (angle + p_xshift), sin (angle + p_yshift));
  OUT (1, radius * (rim * (p_term1 + p_term2 * p) + p_term3 * p) + p_term4 * p);)

FUNCTION (vec2, half_discs, (vec2 p, real lag, bool mirrored),
  vec2 q = carg (p) / PI * unit (PI / (length (p) + lag));
  return mirrored && carg (p) > 0 ? -conj (q) : q;)

/* The same, with each half of the plane in one half of the disc. */
VARIATION (idisc, SUM FROM (JWILDFIRE), (), OUT (w, half_discs (vec2 (x, y), 1, false));)

/* idisc with one half mirrored. */
VARIATION (wdisc, SUM FROM (JWILDFIRE), (), OUT (w, half_discs (vec2 (x, y), 1, true));)

/* These two undo `polar` and `polar2`. */
VARIATION (invpolar, SUM FROM (JWILDFIRE), (), OUT (w * (1 + y), unit (PI * x).yx);)
VARIATION (unpolar, SUM FROM (JWILDFIRE), (), OUT (w / TAU * exp (y), unit (x).yx);)

/* These two unroll the whole plane into a rectangle. */
VARIATION (panorama1, SUM FROM (JWILDFIRE), (), OUT (w, theta / PI, r / sqrt (r2 + 1) - 0.5);)
VARIATION (panorama2, SUM FROM (JWILDFIRE), (), OUT (w, theta / PI, r / (r + 1) - 0.5);)

/* Rolls the plane round a cone, as a cylindrical mirror's picture is drawn. */
VARIATION (anamorphcyl, SUM FROM (JWILDFIRE),
  (REAL (a, 1, 0.5, -2, 2) REAL (b, 1.3, 1.3, -3, 3) REAL (k, 3, 3, -6, 6)),
  sum.xy = 0;
  OUT (w * p_a * (y + p_b), unit (p_k * x), 0);)

/* The rings of `rings2`, moved in or out by n. */
VARIATION (rings3, SUM FROM (JWILDFIRE), (REAL (val, 0.01, 0.5, 0, 2) REAL (n, 0, 0.3, -2, 2)),
  real gap = sqr (p_val) + 1e-8, inner = 2 * gap * floor (0.5 * (r / gap + 1));
  OUT (w * (2 - gap - (inner + p_n * (inner * (1 - gap) - 1)) / r), x, y);)

/* A flower on a stem, with petals that fold up beyond a radius. */
VARIATION (flower_db, SUM FROM (JWILDFIRE),
  (REAL (petals, 6, 6, 0, 12) REAL (petal_split, 0, 0, -2, 2) REAL (petal_spread, 1, 1, -2, 2)
   REAL (stem_thickness, 1, 0.2, 0, 2) REAL (stem_length, 0, 2, 0, 6)
   REAL (petal_fold_strength, 0, 0.5, -2, 2) REAL (petal_fold_radius, 1, 1, 0, 3)),
  real lobes = p_petals * phi;
  real scale = w * abs ((p_petal_spread + sin (lobes)) * cos (p_petal_split * lobes));
  OUT (scale, y, x);
  dz = p_stem_thickness * (1 - 2 / (scale * r))
       + p_petal_fold_strength * max (length (sum.xy + vec2 (dx, dy)) - p_petal_fold_radius, 0);
  if (p_stem_length != 0)
    dz = max (dz, -p_stem_length - sum.z);)

/* Divides and shifts the distance or its logarithm, by other amounts left and right, and turns. */
VARIATION (pTransform, SUM FROM (JWILDFIRE),
  (ANGLE (rotate, 0.3, 0.3) WHOLE (power, 2, 2, 1, 8) REAL (move, 0.4, 0, -1, 1)
   REAL (split, 0, 0.2, -1, 1) SWITCH (use_log, 1, 1)),
  real power = max (round (p_power), 1), shift = p_move + side (x) * p_split;
  POLAR (w * (p_use_log >= 0.5 ? exp (log (r) / power + shift) : r / power + shift),
         phi + p_rotate);)

/* A power that is a fraction, on a branch chosen at random. */
VARIATION (pow_block, SUM FROM (JWILDFIRE),
  (REAL (numerator, 4.5, 3, -8, 8) REAL (denominator, 2.5, 4, 1, 8) REAL (correctn, 1, 1, 0.25, 3)
   REAL (correctd, 1, 1, 0.25, 3) REAL (root, 1, 1, -3, 3)),
  real power = p_numerator / p_denominator;
  POLAR (w * pow (r2, 0.5 * power * abs (p_correctd) / p_correctn),
         power * (phi + TAU * p_root * random_below (p_denominator)));)

FUNCTION (vec2, inverted_copy, (vec2 p, real copies, real power),
  return pow (length (p), -power) * unit (carg (p) + TAU * random_below (copies) / floor (copies));)

/* An inversion with any exponent, repeated round the centre. */
VARIATION (sphericalN, SUM FROM (JWILDFIRE), (REAL (power, 3, 3, 1, 12) REAL (dist, 1, 1, -3, 3)),
  OUT (w, inverted_copy (vec2 (x, y), p_power, p_dist));)

SPELLING (JWILDFIRE, sphericalN, sphericalN, "/SphericalN_Power:power /SphericalN_Dist:dist")

FUNCTION (vec2, log_polar, (vec2 p), return vec2 (atan2 (p.x, p.y), 0.5 * log (dot (p, p))) / PI;)

/* An n-th root. If parity is even, it is taken between two maps to log-polar coordinates. */
VARIATION (npolar, SUM FROM (JWILDFIRE), (WHOLE (parity, 0, 0, -3, 3) WHOLE (n, 1, 2, -6, 6)),
  real parity = round_away (p_parity), n = abs (p_n) < 0.5 ? 1 : round_away (p_n);
  vec2 p = is_odd (parity) ? vec2 (x, y) : w * log_polar (vec2 (x, y));
  p = w * pow (dot (p, p), 0.5 / n) * unit ((carg (p) + TAU * random_below (abs (n))) / n);
  OUT (1, is_odd (parity) ? parity * p : w * log_polar (p).yx);)

/* Undoes `blob` before the other terms, and does it after them. */
VARIATION (prepost_blob, PRE REPLACES BOTH FROM (JWILDFIRE),
  (REAL (low, 0.8, 0.7, 0.1, 2) REAL (high, 1.2, 1.2, 0.1, 2) REAL (waves, 6, 6, 0, 20)),
  real scale = mix (1, mix (p_low, p_high, 0.5 + 0.5 * sin (p_waves * theta)), w);
  OUT (is_pre ? 1 / scale : scale, x, y);)

/* Gathers a disc onto two circles, inverts some of the rest, and crops the sum to a circle. */
VARIATION (ringer, SUM FROM (JWILDFIRE),
  (REAL (innerradius, 0.5, 0.5, 0.05, 2) REAL (outerradius, 1, 1, 0, 3)
   REAL (thickness, 0, 0.1, 0, 1) REAL (contrast, 0, 0.5, 0, 1) REAL (pow, 1, 1, 0, 4)
   REAL (scatter_area, 0, 0, -1, 1) SWITCH (hide_outer, 1, 1)),
  real outer = p_innerradius + clamp (p_thickness, 0, 1), inner = sqr (p_innerradius) / outer;
  real chance = random (), ratio = p_innerradius / r;
  vec2 p = vec2 (x, y);
  if (r < outer)
    p = (chance < outer / (outer + inner) ? outer : inner) * unit (TAU * random ());
  else if (chance < clamp (p_contrast, 0, 1) * pow (ratio, abs (p_pow)))
    p *= ratio * ratio;
  p = sum.xy + w * p;
  real rim = p_hide_outer >= 1 ? 0
           : p_outerradius + 0.5 * clamp (p_scatter_area, -1, 1) * random ();
  hide = p_hide_outer >= 1 && length (p) > p_outerradius;
  sum.xy = 0;
  dz = 0;
  OUT (w, length (p) > p_outerradius ? rim * normalize (p) : p);)

/* hide_inner repeats the result for the point before, which a formula cannot see. */
SPELLING (JWILDFIRE, ringer, ringer, "hide_inner:=0")

/* Adds to the distance a smooth mix of two powers, which raises horns. */
FUNCTION (vec2, raise_horns, (vec2 p, vec2 factors, real power, vec2 limits, real effect),
  vec2 horns = pow (p * p + factors * sqr (p.yx) / dot (p, p), power);
  real lift = horns.x - horns.y;
  return p * (1 + effect * (lift > limits.y ? limits.y : max (lift, limits.x)));)

VARIATION (devil_warp, SUM FROM (JWILDFIRE),
  (REAL (a, 2, 2, 0, 4) REAL (b, 1, 1, 0, 4) REAL (effect, 1, 1, -2, 2) REAL (warp, 0.5, 0.5, -1, 2)
   REAL (rmin, -0.24, -0.24, -2, 0) REAL (rmax, 100, 100, 0, 100)),
  OUT (1, raise_horns (vec2 (x, y), vec2 (p_b, p_a), p_warp, vec2 (p_rmin, p_rmax), p_effect));)

/* These three throw rays along the axes, with other patterns of rings. */
VARIATION (rays1, SUM FROM (JWILDFIRE), (),
  sum.xy = 0;
  OUT (w * r2 * (1 / tan (r) + w * sqr (2 / PI)), 1 / x, 1 / y);)

VARIATION (rays2, SUM FROM (JWILDFIRE), (),
  sum.xy = 0;
  OUT (0.1 * w * r2 / cos (r2 * tan (1 / r2)), 1 / x, 1 / y);)

VARIATION (rays3, SUM FROM (JWILDFIRE), (),
  sum.xy = 0;
  OUT (0.1 * w * r2 / sqrt (cos (sin (r2 * r2) * sin (1 / (r2 * r2)))),
       cos (r2) / x, tan (r2) / y);)

SPELLING (JWILDFIRE, rays_rk1, rays1, "")
SPELLING (JWILDFIRE, rays_rk2, rays2, "")
SPELLING (JWILDFIRE, rays_rk3, rays3, "")
