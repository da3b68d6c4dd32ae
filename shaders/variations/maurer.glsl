/* maurer_lines: lines, arcs or splines between points at equal steps along a curve.
 *
 * The settings may differ from point to point, so they are passed as an array: the curve's a to h,
 * the three modifiers, the step, the first angle, the turns in all, and the sweep's share. */

/* The turns after which the curve closes, where that is known. */
FUNCTION (real, MAURER_CLOSING, (),
  bool is_open = (fract (p_a) != 0 || fract (p_b) != 0) && fract (p_a / p_b) != 0;
  if (trunc (p_curve_mode) == 3 && !is_open)
    return rose_turns (p_a, p_b, p_c == 0);
  return trunc (p_curve_mode) == 12 ? PI * PI : 1;)

/* @lots choose a coset, which is one of the walks that fill in a short one, and a step of the
 * sweep that the meta mode makes through one setting. */
FUNCTION (void, MAURER_SETTINGS, (real k[], vec2 lots),
  real given[] = { p_a, p_b, p_c, p_d, p_e, p_f, p_g, p_h, p_render_modifier1, p_render_modifier2,
                   p_render_modifier3 };
  real cosets = trunc (p_cosets_mode), meta = trunc (p_meta_mode);
  real drift = p_irrationalize * exp (1);
  real steps = trunc ((p_meta_max_step - p_meta_min_step) / p_meta_step_diff);
  real swept = p_meta_step_diff * trunc (lots.y * steps), value = p_meta_min_step + swept;
  for (real i = 0; i < 11; i++)
    k[i] = (i < 6 && meta == i + 2) || (i >= 8 && meta == i + 2) ? value : given[i];
  if (meta == 9) {
    k[0] = value;
    k[1] = p_b + swept;
  }
  k[11] = radians (p_theta_step_size) + drift / 36000;
  k[12] = radians (p_initial_theta);
  k[13] = p_line_count * k[11] / TAU;
  if (cosets >= 1 && cosets <= 3) {
    real turns = cosets == 1 ? 1 : MAURER_CLOSING (), stride = floor (p_theta_step_size);
    real marks = trunc (floor (p_line_count) * (cosets == 3 ? turns : 1));
    real walks = common_divisor (stride, marks);
    k[11] = TAU * turns * stride / marks;
    k[12] = TAU * turns * floor (lots.x * walks) / marks;
    k[13] = turns * abs (stride) / walks;
  }
  if (meta == 1) {
    k[11] = radians (value + drift / 100);
    k[13] = p_line_count * k[11] / TAU;
  }
  if (meta == 8)
    k[12] = radians (value);
  k[14] = swept / p_meta_step_diff / steps;)

FUNCTION (real, gielis_radius, (real t, vec4 k, vec2 axes),
  vec2 lobes = abs (unit (k.x * t / 4) / axes);
  return pow (pow (lobes.x, k.z) + pow (lobes.y, k.w), -1 / k.y);)

FUNCTION (vec2, MAURER_CURVE, (real k[], real t),
  real kind = trunc (p_curve_mode), a = k[0], b = k[1], c = k[2], rose = cos (a / b * t);
  real wedge = PI / floor (a);
  vec2 way = unit (t);
  return kind == 1 ? unit (abs (t)) * cos (wedge) / cos (abs (t) % TAU % (2 * wedge) - wedge)
       : kind == 2 ? way * vec2 (a, b)
       : kind == 3 ? way * (rose + c)
       : kind == 4 ? way * (a + b) - c * unit ((a + b) / b * t)
       : kind == 5 ? way * (a - b) + c * unit ((b - a) / b * t)
       : kind == 6 ? sin (vec2 (a * t + c, b * t))
       : kind == 7 ? way * (1 / rose + c)
       : kind == 8 ? way * gielis_radius (t, vec4 (a, b, c, k[3]), vec2 (1))
       : kind == 9 ? (2 + sin (a * t) / 2) * unit (t + sin (b * t) / c)
       : kind == 10 ? way / a + unit (6 * t) / b + unit (14 * t).yx / c
       : kind == 11 ? sin (t * vec2 (a, b)) * unit (c * t)
       : kind == 12 ? way.yx * (exp (way.x) - 2 * cos (4 * t) - signed_pow (sin (t / 12), 5)) / 2
       : kind == 13 ? way * (2 - cos (a * t) - cos (a * b * t))
       : kind == 14 ? way * (cos (a * b * t) - cos (a * t))
       : kind == 15 || kind == 16 ? way * (rose + (kind == 15 ? 1 : -1) * cos (c * a / b * t)) / 2
       : kind == 17 ? vec2 (a, b) * signed_pow (way, 2 / vec2 (c, k[3]))
       : kind == 18 ? way * rose * gielis_radius (t, vec4 (c, k[3], k[4], k[5]), vec2 (k[6], k[7]))
       : way * a;)

/* The rose's derivative, or only its part around the centre. */
FUNCTION (vec2, maurer_velocity, (real k[], real t, bool is_partial),
  real ratio = k[0] / k[1];
  return turn (vec2 (is_partial ? 0 : -ratio * sin (ratio * t), cos (ratio * t) + k[2]), t);)

FUNCTION (vec2, hermite_curve, (vec4 ends, vec4 slopes, real u),
  return mix (ends.xy, ends.zw, u * u * (3 - 2 * u))
         + u * (1 - u) * ((1 - u) * slopes.xy - u * slopes.zw);)

/* The slopes at both ends from the rose's derivative, turned and scaled as the submode says. */
FUNCTION (vec4, MAURER_TANGENTS, (real k[], real mode, real t, vec4 ends),
  real kind = mode == 25 ? 0 : trunc (p_tangent_submode);
  real lead = kind == 10 ? radians (k[9]) : kind == 11 ? k[9] * k[11] : 0;
  bool is_partial = mode >= 17 && mode <= 21;
  vec4 v = vec4 (maurer_velocity (k, t - lead, is_partial),
                 maurer_velocity (k, t + k[11] + lead, is_partial));
  v = mode == 18 ? v * vec4 (-1, 1, -1, 1) : mode == 19 ? v * vec4 (1, -1, 1, -1)
    : mode == 20 ? -v : mode == 21 ? v.zwxy : v;
  vec2 angles = kind == 9 ? radians (vec2 (k[9], k[10])) : vec2 (-PI / 2);
  if (kind >= 5 && kind <= 9)
    v = ends + vec4 (turn (v.xy - ends.xy, angles.x), turn (v.zw - ends.zw, angles.y));
  if (kind == 12)
    v *= vec4 (k[9], k[10], k[9], k[10]);
  if (kind == 2 || kind == 4 || kind == 6 || kind == 8)
    v = vec4 (normalize (v.xy), normalize (v.zw));
  bool is_unscaled = kind == 3 || kind == 4 || kind == 7 || kind == 8;
  return v * (mode == 25 ? 1 : 1 - k[8]) * (is_unscaled ? 1 : k[11]);)

/* The slopes from the points before and after: Catmull and Rom's, or Kochanek and Bartels's. */
FUNCTION (vec4, maurer_slopes, (real k[], real mode, vec4 ends, vec4 beyond),
  real swap = mode >= 22 ? mode - 21 : mode <= 8 ? mode - 5 : 0;
  beyond = swap == 1 ? beyond.yxwz : swap == 2 ? beyond.zwxy : swap == 3 ? beyond.wzyx : beyond;
  vec2 before = ends.xy - beyond.xy, chord = ends.zw - ends.xy, after = beyond.zw - ends.zw;
  vec4 arriving = vec4 (before, chord), leaving = vec4 (chord, after);
  if (mode <= 12)
    return (arriving + leaving) / 2 * (mode == 12 ? 1 : 1 - k[8]);
  if (mode <= 15) {
    vec3 times = pow (vec3 (length (before), length (chord), length (after)),
                      mode == 15 ? 0.5 : mode == 14 ? 1 : k[9]);
    vec4 first = times.xxyy, second = times.yyzz;
    return (arriving / first + leaving / second - (arriving + leaving) / (first + second))
           * times.y * (1 - k[8]);
  }
  vec4 corner = k[9] * vec4 (1, 1, -1, -1);
  return (arriving * (1 + k[10]) * (1 + corner) + leaving * (1 - k[10]) * (1 - corner))
         * (1 - k[8]) / 2;)

/* The point at a share @u of the path between the ends. Its w is how far along the chord it is. */
FUNCTION (vec4, MAURER_PATH, (real k[], real t, vec4 ends, real u),
  real mode = trunc (p_render_mode), submode = trunc (p_render_submode);
  vec2 from = ends.xy, chord = ends.zw - from, middle = from + chord / 2, circle = unit (TAU * u);
  vec4 beyond = vec4 (MAURER_CURVE (k, t - k[11]), MAURER_CURVE (k, t + 2 * k[11]));
  real span = length (chord);
  bool is_raised = submode == 15, is_raised_twice = submode == 17;
  vec2 p = from + u * chord;
  if (mode == 2) {
    p = middle + (is_raised ? chord * circle.x : span * circle.yx) / 2;
    return vec4 (p, is_raised ? span / 2 * circle.y : 0, distance (p, from));
  }
  if (mode == 3) {
    vec2 oval = circle * vec2 (k[8] / 2, k[9] / 4);
    if (is_raised)
      return vec4 (middle - chord * oval.x, span * oval.y, span * (0.5 - oval.x));
    return vec4 (middle - cmul (chord, oval), 0, span / 2 * circle.x);
  }
  if (mode == 4) {
    real wave = k[8] / 4 * (cos (TAU * (u - 0.5) * k[9]) - cos (PI * k[9]));
    if (is_raised || is_raised_twice)
      return vec4 (p, span * wave * (is_raised ? 1 : random_sign ()), u * span);
    p = from + cmul (chord, vec2 (u, wave));
  } else if (mode == 5) {
    vec2 control = (1 - k[8]) * turn (middle, -TAU * k[9]);
    vec2 bent = mix (mix (from, control, u), mix (control, ends.zw, u), u);
    if (is_raised)
      return vec4 (p, bent.y, u * span);
    if (is_raised_twice)
      return vec4 (from + chord * (bent.x - from.x) / chord.x,
                   cmul (bent - from, conj (chord)).y / span, u * span);
    p = bent;
  } else if (mode == 9) {
    vec2 turns = abs (vec2 (carg (cdiv (from - beyond.xy, ends.zw - beyond.xy)),
                            carg (cdiv (beyond.zw - from, beyond.zw - ends.zw))));
    real bulge = mix (turns.x, turns.y, sqr (sin (PI / 2 * u)));
    p = from + turn (chord, (u - 1) * bulge) * sin (u * bulge) / sin (bulge);
  } else if ((mode == 10 || mode == 25) && trunc (p_curve_mode) != 3)
    p = vec2 (x, y);
  else if (mode == 10 || mode == 25 || (mode >= 17 && mode <= 21))
    p = hermite_curve (ends, MAURER_TANGENTS (k, mode, t, ends), u);
  else if (mode >= 6 && mode <= 24)
    p = hermite_curve (ends, maurer_slopes (k, mode, ends, beyond), u);
  return vec4 (p, 0, u * span);)

/* The submodes come in fours: as it is, mirrored in the chord, both, and by turns. The first four
 * are strokes; the next fill to the chord, and then to the curve. */
FUNCTION (vec2, MAURER_FILL, (vec2 p, vec4 ends, real u, vec2 on_curve, real index),
  real submode = trunc (p_render_submode), manner = submode <= 12 ? (submode - 1) % 4 : 0;
  vec2 chord = ends.zw - ends.xy, on_chord = ends.xy + u * chord;
  if (manner == 1 || (manner == 2 && random () < 0.5) || (manner == 3 && is_odd (index)))
    p = ends.xy + cmul (chord, conj (cdiv (p - ends.xy, chord)));
  if (submode < 5 || submode > 14)
    return p;
  return mix (submode >= 13 ? on_chord : p,
              submode <= 8 ? on_chord : submode == 14 ? on_curve.yx : on_curve, random ());)

/* What a whole line is coloured by: its slope, its angle at the centre, the rose's speed, its
 * place on the curve, or its length. */
FUNCTION (real, MAURER_MEASURE, (real k[], real t, vec4 ends),
  real measure = trunc (p_direct_color_measure);
  vec2 chord = ends.zw - ends.xy;
  return measure == 2 ? abs (abs (carg (chord)) * 2 / PI - 1)
       : measure == 3 ? abs (carg (cmul (ends.zw, conj (ends.xy))))
       : measure == 10 ? (trunc (p_curve_mode) == 3) * length (maurer_velocity (k, t, false))
       : measure == 11 ? t / TAU : length (chord);)

/* The value that a share @level of the samples lie below, by bisection. */
FUNCTION (real, find_quantile, (real samples[], real level),
  real low = samples[0], high = low, n = count (samples);
  for (real i = 0; i < n; i++) {
    low = min (low, samples[i]);
    high = max (high, samples[i]);
  }
  for (real pass = 0; pass < 14 && level > 0 && level < 1; pass++) {
    real middle = (low + high) / 2, below = 0;
    for (real i = 0; i < n; i++)
      below += samples[i] < middle;
    if (below > level * n)
      high = middle;
    else
      low = middle;
  }
  return level > 0 ? high : low;)

/* The thresholds as quantiles of the measure. JWildfire samples a rose's angles at the centre
 * from its derivative. */
FUNCTION (vec2, MAURER_QUANTILES, (real low, real high),
  real samples[400], k[15];
  for (real i = 0; i < count (samples); i++) {
    MAURER_SETTINGS (k, fract (i * sqrt (vec2 (2, 3))));
    real t = TAU * k[13] * fract (i * sqrt (5) / 2);
    vec4 ends = vec4 (MAURER_CURVE (k, t), MAURER_CURVE (k, t + k[11]));
    if (trunc (p_direct_color_measure) == 3 && trunc (p_curve_mode) == 3)
      ends.xy = maurer_velocity (k, t, false);
    samples[i] = MAURER_MEASURE (k, t, ends);
  }
  return vec2 (find_quantile (samples, low < 1 ? low : 0),
               find_quantile (samples, high < 0 ? 1 : high));)

FUNCTION (void, MAURER_COLOR, (real k[], real t, vec4 ends, vec4 point),
  real measure = trunc (p_direct_color_measure), gradient = trunc (p_direct_color_gradient);
  if (measure == 0 || gradient < 1 || gradient > 5)
    return;
  real span = distance (ends.xy, ends.zw), off_middle = abs (point.w - span / 2);
  real value = measure == 5 ? point.z + span / 2 : measure == 6 ? 2 * abs (point.z)
             : measure == 7 ? point.w : measure == 8 ? off_middle
             : measure == 9 ? span / 2 - off_middle : MAURER_MEASURE (k, t, ends);
  vec2 limits = vec2 (p_color_low_threshold, p_color_high_threshold);
  if (measure == 4 && trunc (p_meta_mode) != 0) {
    value = k[14];
    limits = vec2 (0, 1);
  } else if (trunc (p_direct_color_thresholding) == 0) {
    if (measure >= 7 && measure <= 9)
      limits *= measure == 7 ? span : span / 2;
    else
      limits = MAURER_QUANTILES (limits.x, limits.y);
    if (measure == 3 && trunc (p_curve_mode) != 3) /* JWildfire has no samples of these */
      value = limits.x;
  }
  real share = (value - min (limits.x, limits.y)) / max (abs (limits.y - limits.x), 1e-30);
  if (limits.x == limits.y && gradient != 2)
    share = value >= limits.x;
  share = gradient == 2 ? fract (share) : clamp (share, 0, 1);
  if (gradient <= 2)
    color = share;
  else
    PAINT (gradient == 3 ? vec3 (share, 1 - share, 0)
         : gradient == 4 ? vec3 (share, 0, 1 - share) : vec3 (0, 1 - share, share));)

/* Maurer's roses on 19 curves, with 25 kinds of path between the points. */
VARIATION (maurer_lines, SUM FROM (JWILDFIRE),
  (WHOLE (curve_mode, 3, 3, 0, 18) WHOLE (a, 2, 6, 1, 12) WHOLE (b, 1, 1, 1, 12)
   REAL (c, 0, 0, 0, 4) REAL (d, 1, 1, 0.2, 4) REAL (theta_step_size, 71, 71, 1, 180)
   REAL (initial_theta, 0, 0, 0, 360) WHOLE (line_count, 360, 360, 3, 720)
   REAL (irrationalize, 0, 0, 0, 10) WHOLE (render_mode, 0, 0, 0, 25)
   WHOLE (render_submode, 0, 0, 0, 18) WHOLE (tangent_submode, 0, 0, 0, 12)
   REAL (render_modifier1, 1, 0.5, -2, 2) REAL (render_modifier2, 1, 1, -2, 2)
   REAL (render_modifier3, 1, 1, -2, 2) WHOLE (cosets_mode, 0, 0, 0, 3)
   WHOLE (direct_color_measure, 1, 1, 0, 11) WHOLE (direct_color_gradient, 0, 0, 0, 5)
   SWITCH (direct_color_thresholding, 0, 0) REAL (color_low_threshold, 0.3, 0.3, 0, 2)
   REAL (color_high_threshold, 2, 2, 0, 2) SWITCH (randomize, 0, 0) SWITCH (diff_mode, 0, 0)
   WHOLE (meta_mode, 0, 0, 0, 12) REAL (meta_min_step, 30, 3, 0, 90)
   REAL (meta_max_step, 45, 6, 0, 90) REAL (meta_step_diff, 1, 1, 0.1, 5)
   REAL (show_points, 0, 0, 0, 1) REAL (show_curve, 0, 0, 0, 1)
   REAL (line_thickness, 0.1, 0.1, 0, 5) REAL (point_thickness, 1, 1, 0, 10)
   REAL (curve_thickness, 0.5, 0.5, 0, 5) REAL (e, 1, 1, 0.2, 4) REAL (f, 1, 1, 0.2, 4)
   REAL (g, 1, 1, 0.2, 4) REAL (h, 1, 1, 0.2, 4)),
  real k[15];
  MAURER_SETTINGS (k, vec2 (random (), random ()));
  real angle = k[13] * (p_randomize >= 1 ? TAU * random () : phi), index = floor (angle / k[11]);
  real t = index * k[11] + k[12], u = random (), part = random ();
  vec2 on_curve = MAURER_CURVE (k, angle);
  vec4 ends = vec4 (MAURER_CURVE (k, t), MAURER_CURVE (k, t + k[11]));
  vec4 point = MAURER_PATH (k, t, ends, u);
  point.xy = MAURER_FILL (point.xy, ends, u, on_curve, index)
             + p_line_thickness / 100 * random_in_square ();
  if (p_show_points > 0 && part < p_show_points)
    point = vec4 ((random () < p_show_points / 2 ? ends.xy : ends.zw)
                  + random_in_spot (p_point_thickness / 100), 0, 0);
  else if (p_show_curve > 0 && part < p_show_points + p_show_curve)
    point = vec4 (on_curve + p_curve_thickness / 100 * random_in_square (), 0, 0);
  hide = false;
  if (p_diff_mode >= 1)
    sum = (1 - w) * vec3 (x, y, z);
  OUT (w, point.xyz);
  MAURER_COLOR (k, t, ends, point);)
SPELLING (JWILDFIRE, maurer_lines, maurer_lines, "number_of_filters:=0")
