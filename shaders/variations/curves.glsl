/* Curves and outlines: leaves, roses and other figures that a formula traces. */

/* 1 on an outline. With the chance @filled, a share of the way to it from the centre. */
FUNCTION (real, outline_or_fill, (real filled), return random () < filled ? random () : 1;)

FUNCTION (real, even_power, (real v, real exponent), return pow (v * v, exponent / 2);)

/* The outline of a hemp leaf. */
VARIATION (cannabiscurve_wf, SUM FROM (JWILDFIRE), (REAL (filled, 0.85, 0.85, 0, 1)),
  real reach = (1 + 0.9 * cos (8 * theta)) * (1 + 0.1 * cos (24 * theta))
               * (0.9 + 0.1 * cos (200 * theta)) * (1 + sin (theta));
  POLAR (w * reach * outline_or_fill (p_filled), -theta);)

/* A clover with four leaves. */
VARIATION (cloverleaf_wf, SUM FROM (JWILDFIRE), (REAL (filled, 0.85, 0.85, 0, 1)),
  real reach = sin (2 * theta) + 0.25 * sin (6 * theta);
  OUT (w * reach * outline_or_fill (p_filled), unit (theta).yx);)

/* A rose, r = cos (waves theta). */
VARIATION (rose_wf, SUM FROM (JWILDFIRE),
  (REAL (amp, 0.5, 1, -2, 2) WHOLE (waves, 4, 4, 1, 20) REAL (filled, 0.85, 0.85, 0, 1)),
  real reach = p_amp * cos (round_away (p_waves) * theta);
  OUT (w * reach * outline_or_fill (p_filled), unit (theta).yx);)
SPELLING (JWILDFIRE, t_rose, rose_wf, "")

/* A maple leaf. This and the next two are Hamid Naderi Yeganeh's curves. */
VARIATION (maple_leaf, SUM FROM (JWILDFIRE), (REAL (filled, 0.5, 0.5, 0, 1)),
  real t = theta - PI / 2, c = cos (t), lobe = cos (6 * t), tooth = cos (30 * t);
  real base = 1 - even_power (c, 4), stalk = 1 - even_power (c, 10) * sqr (cos (3 * t));
  real notch = 1 - even_power (sin (6 * t), 10), spike = even_power (tooth, 12);
  vec2 tips = vec2 (even_power (lobe * cos (24 * t), 10), even_power (lobe * cos (18 * t), 10));
  vec2 teeth = vec2 (spike / 9, (even_power (tooth, 4) / 4 + spike / 10) * stalk);
  vec2 blade = vec2 (sin (2 * t) * base * stalk,
                     1.05 * cos (2 * t) * (base + even_power (c * cos (3 * t), 10) / 2));
  OUT (w * outline_or_fill (p_filled), blade * (1 + lobe * lobe + tips / 5 + teeth * notch));)

/* A maple leaf with seven slender lobes. */
VARIATION (japanese_maple_leaf, SUM FROM (JWILDFIRE), (REAL (filled, 0.15, 0.15, 0, 1)),
  real t = (theta + PI) / 2, c = cos (t), lobe = cos (8 * t), tooth = cos (80 * t);
  real lobes = 4 / 15 + lobe * lobe + even_power (lobe * cos (24 * t), 10) / 5;
  real teeth = tooth * tooth / 6 + even_power (tooth, 10) / 15;
  real notch = 1 - even_power (sin (8 * t), 10);
  real stalk = 1 - even_power (c, 10) * sqr (cos (3 * t));
  real bend = c * even_power (c, 8) * even_power (cos (5 * t), 10) / 30;
  OUT (0.667 * w * outline_or_fill (p_filled),
       (lobes + teeth) * notch * sin (2 * t) * (1 + sin (t)) * (stalk + bend),
       (lobes + teeth * stalk * notch) * cos (2 * t)
         * (1 + sin (t) + even_power (c * cos (3 * t), 10)));)

/* An oak leaf. */
VARIATION (oak_leaf, SUM FROM (JWILDFIRE), (REAL (filled, 0.25, 0.25, 0, 1)),
  real t = -(theta + PI) / 2, c = cos (t), lobes = sqr (sin (10 * t));
  real bend = c * even_power (c, 8) * even_power (cos (5 * t), 10) / 100;
  OUT (2 * w * outline_or_fill (p_filled),
       bend + sin (2 * t) / 4 * (1 - lobes / 2) * (1 - even_power (c * cos (3 * t), 8)),
       sin (t) * (1 - lobes / 5 * (0.5 + sqr (sin (2 * t)))));)

/* Temple Fay's chrysanthemum curve. */
VARIATION (chrysanthemum, SUM FROM (JWILDFIRE), (),
  real t = 21 * PI * random ();
  real ripple = even_power (sin (17 / 3 * t), 4) * even_power (sin (2 * cos (3 * t) - 28 * t), 8);
  POLAR (w * (0.5 + 0.5 * sin (2.2 * t) - 0.4 * ripple), t);)

/* Moves a point of a curve off it, by the point @p that chose it. */
FUNCTION (vec2, spread_from_curve,
          (vec2 curve, vec2 p, real reach, real mode, vec2 spread, bool is_inner),
  vec2 alike = abs (p) * side (curve);
  if (mode == 1)
    return curve * (1 + spread * (reach - 1));
  if (mode == 2)
    return curve + spread * (alike - curve);
  if (mode == 3)
    return curve + (is_inner ? -spread : spread) * alike;
  if (mode == 4)
    return curve * (reach / 2 + spread);
  return mode == 5 ? curve + spread * p : curve;)

FUNCTION (vec2, SPREAD_BY_SIDE, (vec2 curve, bool is_outer),
  if (is_outer)
    return spread_from_curve (curve, vec2 (x, y), p_spread_split * r, floor (p_outer_mode),
                              p_outer_spread * vec2 (p_outer_spread_ratio, 1), false);
  return spread_from_curve (curve, vec2 (x, y), p_spread_split * r, floor (p_inner_mode),
                            p_inner_spread * vec2 (p_inner_spread_ratio, 1), true);)

/* Temple Fay's butterfly curve. */
VARIATION (butterfly_fay, SUM FROM (JWILDFIRE),
  (REAL (offset, 0, 0, -2, 2) SWITCH (unified_inner_outer, 1, 1)
   WHOLE (outer_mode, 1, 1, 0, 5) WHOLE (inner_mode, 1, 1, 0, 5)
   REAL (outer_spread, 0, 0.1, -1, 1) REAL (inner_spread, 0, 0, -1, 1)
   REAL (outer_spread_ratio, 1, 1, -2, 2) REAL (inner_spread_ratio, 1, 1, -2, 2)
   REAL (spread_split, 1, 1, 0, 3) REAL (cycles, 0, 0, 0, 24) REAL (fill, 0, 0, 0, 1)),
  real t = phi * (p_cycles == 0 ? PI * PI : p_cycles);
  real reach = (exp (cos (t)) - 2 * cos (4 * t) - even_power (sin (t / 12), 5) + p_offset) / 2;
  if (p_fill != 0)
    reach += p_fill * (random () - 0.5);
  bool is_outer = p_unified_inner_outer != 0 || abs (p_spread_split * r) > abs (reach);
  OUT (w, SPREAD_BY_SIDE (reach * vec2 (sin (t), -cos (t)), is_outer));)

FUNCTION (real, common_divisor, (real a, real b),
  while (b != 0) {
    real rest = a % b;
    a = b;
    b = rest;
  }
  return abs (a);)

/* The turns after which the rose of @over / @under closes. */
FUNCTION (real, rose_turns, (real over, real under, bool is_plain),
  if (fract (over / under) == 0)
    return is_odd (over / under) && is_plain ? 0.5 : 1;
  if (fract (over) != 0 || fract (under) != 0)
    return 16;
  real divisor = common_divisor (over, under);
  return under / divisor / (is_odd (over / divisor) && is_odd (under / divisor) ? 2 : 1);)

/* A rose of any ratio. Modes 5 and 6 make a mask of it. */
VARIATION (rhodonea, SUM FROM (JWILDFIRE),
  (WHOLE (knumer, 3, 3, 1, 20) WHOLE (kdenom, 4, 4, 1, 20) REAL (radial_offset, 0, 0, -2, 2)
   WHOLE (inner_mode, 1, 1, 0, 6) WHOLE (outer_mode, 1, 1, 0, 6)
   REAL (inner_spread, 0, 0.1, -1, 1) REAL (outer_spread, 0, 0.1, -1, 1)
   REAL (inner_spread_ratio, 1, 1, -2, 2) REAL (outer_spread_ratio, 1, 1, -2, 2)
   REAL (spread_split, 1, 1, 0, 3) REAL (cycles, 0, 0, 0, 20) REAL (cycle_offset, 0, 0, -1, 1)
   REAL (metacycle_expansion, 0, 0, -1, 1) REAL (metacycles, 1, 1, 1, 5) REAL (fill, 0, 0, 0, 1)),
  bool is_plain = p_radial_offset == 0 && p_inner_spread == 0 && p_outer_spread == 0 && p_fill == 0;
  real closing = rose_turns (p_knumer, p_kdenom, is_plain);
  real turns = p_cycles == 0 ? closing * p_metacycles : p_cycles;
  real t = turns * (phi + TAU * p_cycle_offset);
  real reach = cos (p_knumer / p_kdenom * t) + p_radial_offset;
  if (p_fill != 0)
    reach += p_fill * (random () - 0.5);
  bool is_outer = abs (p_spread_split * r) > abs (reach);
  real mode = floor (is_outer ? p_outer_mode : p_inner_mode);
  if (mode == (is_outer ? 6 : 5))
    hide = true;
  else if (mode == 5 || mode == 6)
    OUT (1, x, y);
  else
    OUT (w + p_metacycle_expansion * floor (turns * (phi + PI) / (closing * TAU)),
         SPREAD_BY_SIDE (reach * unit (t), is_outer));)

FUNCTION (vec2, rose_point, (real ratio, real offset, real t),
  return (cos (ratio * t) + offset) * unit (t);)

/* Chords between points at equal angles along a rose. */
VARIATION (maurer_rose, SUM FROM (JWILDFIRE),
  (WHOLE (kn, 2, 2, 1, 20) WHOLE (kd, 1, 1, 1, 20) REAL (c, 0, 0, -2, 2)
   WHOLE (line_count, 360, 360, 1, 720) REAL (line_offset_degrees, 71, 71, 1, 180)
   REAL (show_lines, 1, 1, 0, 1) REAL (show_points, 0, 0, 0, 1) REAL (show_curve, 0.05, 0.05, 0, 1)
   REAL (line_thickness, 0.5, 0.5, 0, 5) REAL (point_thickness, 3, 3, 0, 10)
   REAL (curve_thickness, 1, 1, 0, 5)),
  real pace = radians (p_line_offset_degrees), along = p_line_count * phi / TAU, k = p_kn / p_kd;
  vec2 from = rose_point (k, p_c, pace * floor (along));
  vec2 to = rose_point (k, p_c, pace * (floor (along) + 1));
  real part = random () * (p_show_lines + p_show_points + p_show_curve);
  if (part < p_show_lines)
    OUT (w, random_on_stroke (from, to, p_line_thickness / 100));
  else if (part < p_show_lines + p_show_points)
    OUT (w, (random () < 0.5 ? from : to) + random_in_spot (p_point_thickness / 100));
  else
    OUT (w, rose_point (k, p_c, pace * along) + p_curve_thickness / 100 * random_in_square ());)

/* A rose whose petals curl in z. With a negative option it has a mirror image below. */
VARIATION (pRose3D, SUM FROM (JWILDFIRE),
  (REAL (l, 1, 2, 0.2, 3) REAL (k, 3, 5, 1, 18) REAL (c, 0, 0, -3, 3) REAL (z1, 1, 1, -2, 2)
   REAL (z2, 1, 1, -2, 2) REAL (refSc, 1, 1, 0, 2) REAL (opt, 1, 1, -2, 2) REAL (optSc, 1, 1, 0, 2)
   REAL (opt3, 0, 0, -1, 1) REAL (transp, 0.5, 0.5, 0, 1) REAL (dist, 1, 0, -2, 2)
   REAL (wagsc, 0, 0, -2, 2) REAL (srvsc, 0, 0, -2, 2) REAL (f, 3, 3, 0, 10)
   REAL (wigsc, 0, 0, -2, 2) REAL (offset, 0, 0, -1, 1)),
  bool is_mirrored = p_opt < 0 || p_opt3 < 0;
  real along = r / p_l, wave = PI * abs (p_optSc), petal = TAU / (p_k == 0 ? 1e-6 : p_k);
  real arch = p_srvsc / 2 * cos (PI * (along - 0.5)), curl = p_srvsc / 2 * sin (PI * sqr (along));
  real first = sin (wave * along) + (is_mirrored ? curl : arch);
  real second = sin (wave * sqr (along)) + arch;
  real third = sin (wave * sqr (sqr (along))) + (is_mirrored ? arch : curl) + 0.4 * p_wagsc * r2;
  real blend = mix (first, second, clamp (abs (p_opt) - 1, 0, 1)) + 0.4 * p_wagsc * r;
  real height = mix (blend, third, min (abs (p_opt3), 1));
  real lift = p_dist + p_wigsc / 8 * r2 * sin (PI * p_f * phi / petal + p_offset * petal);
  vec2 flat = p_l * cos (p_k * phi + p_c) * unit (phi);
  if (is_mirrored && random () < min (sqr (p_transp), 1) / 2)
    OUT (w / 2, p_refSc * flat, -p_z2 * height - lift);
  else
    OUT (w / 2, flat, p_z1 * height + lift);)

FUNCTION (real, pendulum_swing, (real t, real size, real frequency, real degrees, real damping),
  return trunc (size) * sin (t * frequency + radians (degrees)) * exp (-damping * t);)

/* The trace of two damped pendulums on each axis. */
VARIATION (harmonograph_js, SUM FROM (JWILDFIRE),
  (WHOLE (time, 100, 100, 1, 500)
   WHOLE (a1, 128, 128, 0, 180) REAL (f1, 5, 2, -5, 5) WHOLE (p1, 113, 113, 0, 180)
   REAL (d1, 0.001, 0.01, 0, 0.05)
   WHOLE (a2, 0, 60, 0, 180) REAL (f2, 3, 3, -5, 5) WHOLE (p2, 33, 33, 0, 180)
   REAL (d2, 0.001, 0.01, 0, 0.05)
   WHOLE (a3, 49, 49, 0, 180) REAL (f3, -4, -3, -5, 5) WHOLE (p3, 57, 57, 0, 180)
   REAL (d3, 0.001, 0.01, 0, 0.05)
   WHOLE (a4, 97, 97, 0, 180) REAL (f4, 1, 2, -5, 5) WHOLE (p4, 68, 68, 0, 180)
   REAL (d4, 0.001, 0.01, 0, 0.05)),
  real t = random () * trunc (p_time);
  OUT (w / 180,
       pendulum_swing (t, p_a1, p_f1, trunc (p_p1), p_d1)
         + pendulum_swing (t, p_a2, p_f2, trunc (p_p2), p_d2),
       pendulum_swing (t, p_a3, p_f3, trunc (p_p3) + 90, p_d3)
         + pendulum_swing (t, p_a4, p_f4, trunc (p_p4) + 90, p_d4),
       0);)
SPELLING (JWILDFIRE, harmonograph_js, harmonograph_js, "seed:")

/* A closed Weierstrass curve, raised by its distance from the axis. */
VARIATION (crown_js, SUM FROM (JWILDFIRE),
  (REAL (a, 5, 5, 2, 8) REAL (b, 0.6309297535714574, 0.63, 0.3, 1.5)),
  real turns = random () - 0.5;
  vec2 p;
  for (real k = 1; k < 15; k++)
    p += unit (TAU * fract (turns * pow (p_a, k)) * (is_odd (k) ? 1 : -1)).yx / pow (p_a, p_b * k);
  OUT (w, p, sqr (dot (p, p)));
  color = fract (sqr (sum.x + dx) + sqr (sum.y + dy));)

/* A segment from the origin. Its longitude and latitude are in half turns. */
VARIATION (line, SUM FROM (JWILDFIRE), (REAL (delta, 0, 0.25, -1, 1) REAL (phi, 0, 0, -1, 1)),
  OUT (w * random (), unit (PI * p_delta) * cos (PI * p_phi), sin (PI * p_phi));)
