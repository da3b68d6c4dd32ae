/* Painted patterns that come from iterating a fold or an inversion. See patterns.glsl. */

/* Inverts, shifts and folds a point in space, whose coordinates are then its colour. */
FUNCTION (vec3, fold_to_color, (vec3 p, real rounds, vec3 shift, vec3 scale),
  for (real i = 0; i < rounds; i++)
    p = (scale * abs (p / dot (p, p) - shift)).xzy;
  return p;)

/* Mirrors the plane into one wedge. */
FUNCTION (vec2, into_wedge, (vec2 p, real sides),
  return length (p) * unit (abs (mod (rough_arg (p), TAU / sides) - PI / sides));)

/* Bubbles of colour from a fold in space. */
VARIATION (dc_fractcolor, SUM FROM (JWILDFIRE),
  (REAL (time, 0, 0, 0, 10) REAL (xpar, 0.5, 0.5, 0, 1) REAL (ypar, 0.5, 0.5, 0, 1)
   WHOLE (iters, 88, 30, 1, 150) REAL (zoom, 1, 1, 0.1, 5) SWITCH (ColorOnly, 0, 0)
   WHOLE (Gradient, 0, 0, 0, 2) REAL (scale_z, 0, 0, -1, 1) REAL (offset_z, 0, 0, -1, 1)
   SWITCH (reset_z, 1, 1)),
  vec2 p = pattern_place (x, y, p_ColorOnly, 1);
  vec3 start = vec3 (p * p_zoom, 1.5 - clamp (p_xpar, 0, 1) + 0.04 * sin (p_time));
  vec3 rgb = fold_to_color (start, trunc (p_iters), vec3 (1, 1, 0.3 * clamp (p_ypar, 0, 1)),
                            vec3 (1.3, 1, 0.777));
  SHOW_PATTERN (w, p, rgb, p_Gradient, p_scale_z, p_offset_z, p_reset_z);)

SPELLING (JWILDFIRE, dc_fractcolor, dc_fractcolor, "randomize:")

FUNCTION (vec3, kaleidoscopic_pattern, (vec3 p, real time, real sides, real shift, real radial),
  if (radial >= 1)
    p.xy = turn (into_wedge (p.xy, whole_within (sides, 2, 20)), 0.1 * time);
  return fold_to_color (abs (p), 44, vec3 (1, 1.02, 0.4 * clamp (shift, 0, 1)),
                        vec3 (1.3, 0.999, 0.678));)

/* Such bubbles in a kaleidoscope. */
VARIATION (dc_kaleidoscopic, SUM FROM (JWILDFIRE),
  (REAL (time, 0, 0, 0, 100) WHOLE (sides, 8, 8, 2, 20) REAL (zoom, 1, 1, 0, 1)
   REAL (p1, 0, 0, 0, 1) SWITCH (radial, 1, 1) SWITCH (ColorOnly, 0, 0) WHOLE (Gradient, 0, 0, 0, 2)
   REAL (scale_z, 0, 0, -1, 1) REAL (offset_z, 0, 0, -1, 1) SWITCH (reset_z, 1, 1)),
  vec2 p = pattern_place (x, y, p_ColorOnly, 2);
  vec3 start = clamp (p_zoom, 0, 1) * vec3 (p, 1);
  vec3 rgb = kaleidoscopic_pattern (start, p_time, p_sides, p_p1, p_radial);
  SHOW_PATTERN (w, p, rgb, p_Gradient, p_scale_z, p_offset_z, p_reset_z);)

SPELLING (JWILDFIRE, dc_kaleidoscopic, dc_kaleidoscopic, "seed:")

/* dc_kaleidoscopic on pixels. */
VARIATION (glsl_kaleidoscopic, SUM VARIANT FROM (JWILDFIRE),
  (WHOLE (Density_Pixels, 1000000, 1000000, 100, 10000000) REAL (time, 0, 0, 0, 100)
   WHOLE (Sides, 8, 8, 2, 20) REAL (zoom, 0, 0, 0, 1) REAL (P1, 0, 0, 0, 1) SWITCH (Radial, 0, 1)),
  vec2 p = PICK_PIXEL (w, p_Density_Pixels);
  real zoom = clamp (p_zoom, 0, 1);
  PAINT (kaleidoscopic_pattern (vec3 (24 * (0.1 + zoom) * p, zoom), p_time, p_Sides, p_P1,
                                p_Radial));)

SPELLING (JWILDFIRE, glsl_kaleidoscopic, glsl_kaleidoscopic, "Seed: Gradient:")

FUNCTION (vec3, mandala_pattern,
          (vec2 p, vec2 tuning, real sides, real multiply, real loops, vec3 inverted),
  vec2 once = into_wedge (p, trunc (sides)), twice = into_wedge (once, trunc (sides));
  vec2 at = mix (once, twice, cos (dot (once, twice)));
  if (multiply >= 1)
    at += mod (mod (at, floor (multiply)), -at.yx);
  vec3 start = abs (vec3 (at, tuning.x * dot (once, twice)));
  vec3 rgb = fold_to_color (start, min (floor (loops) + 1, 73), vec3 (1, 1.02, tuning.y / PI),
                            vec3 (1.3, 0.999, 0.678));
  return inverted >= 1 ? 1 - rgb : rgb;)

/* Such bubbles in rings, between two kaleidoscopes. */
VARIATION (dc_mandala, SUM FROM (JWILDFIRE),
  (REAL (mX, 0.025, 0.025, -1, 1) REAL (mY, -0.001245675, -0.001245675, -1, 1)
   REAL (scale, 2, 2, 0, 5) WHOLE (sides, 12, 12, 2, 24) WHOLE (multiply, 1, 1, 0, 4)
   WHOLE (loops, 64, 20, 1, 72) SWITCH (iR, 0, 0) SWITCH (iG, 0, 0) SWITCH (iB, 1, 1)
   SWITCH (ColorOnly, 0, 0) WHOLE (Gradient, 0, 0, 0, 2) REAL (scale_z, 0, 0, -1, 1)
   REAL (offset_z, 0, 0, -1, 1) SWITCH (reset_z, 1, 1)),
  vec2 p = pattern_place (x, y, p_ColorOnly, 2);
  vec3 rgb = mandala_pattern ((5.5 - p_scale) * p, vec2 (p_mX, p_mY), p_sides, p_multiply, p_loops,
                              vec3 (p_iR, p_iG, p_iB));
  SHOW_PATTERN (w, p, rgb, p_Gradient, p_scale_z, p_offset_z, p_reset_z);)

/* dc_mandala on pixels. */
VARIATION (glsl_mandala, SUM VARIANT FROM (JWILDFIRE),
  (WHOLE (Density_Pixels, 1000000, 1000000, 100, 10000000) REAL (mX, 0.025, 0.025, -1, 1)
   REAL (mY, -0.001245675, -0.001245675, -1, 1) REAL (scale, 2, 2, 0, 5)
   WHOLE (sides, 12, 12, 2, 24) WHOLE (multiply, 1.5, 1, 0, 4) WHOLE (loops, 64, 20, 1, 72)
   SWITCH (iR, 0, 0) SWITCH (iG, 0, 0) SWITCH (iB, 1, 1)),
  vec2 p = PICK_PIXEL (w, p_Density_Pixels);
  PAINT (mandala_pattern (2 * (5.5 - p_scale) * p, vec2 (p_mX, p_mY), p_sides, p_multiply, p_loops,
                          vec3 (p_iR, p_iG, p_iB)));)

SPELLING (JWILDFIRE, glsl_mandala, glsl_mandala, "Gradient:")

FUNCTION (vec3, tumble, (vec3 p, real angle),
  p.yz = turn (p.yz, -angle - 1);
  p.zx = turn (p.zx, -angle - 2);
  p.xy = turn (p.xy, -angle - 3);
  return p;)

FUNCTION (vec3, apollonian_pattern, (vec2 p, real time),
  vec3 a = tumble (vec3 (1, 0, 0), time / 20), b = tumble (vec3 (0, 1, 0), time / 20);
  vec3 at = (4 + 0.5 * sin (0.3 * time)) * (p.x * a + p.y * b);
  real scale = 1.2 + 0.1 * sin (0.1 * time);
  for (real i = 0; i < 50; i++)
    at = abs ((at.x * a + at.y * b + at.z * cross (a, b)) * (scale / dot (at, at)) - 1) - 1;
  return 0.5 + 0.6 * sin (at);)

/* A slice through spheres that are turned, inverted and folded. */
VARIATION (dc_apollonian, SUM FROM (JWILDFIRE),
  (REAL (time, 0, 0, 0, 100) SWITCH (ColorOnly, 0, 0) WHOLE (Gradient, 0, 0, 0, 2)
   REAL (scale_z, 0, 0, -1, 1) REAL (offset_z, 0, 0, -1, 1) SWITCH (reset_z, 1, 1)),
  vec2 p = pattern_place (x, y, p_ColorOnly, 2);
  vec3 rgb = apollonian_pattern (p, p_time);
  SHOW_PATTERN (w, p, rgb, p_Gradient, p_scale_z, p_offset_z, p_reset_z);)

SPELLING (JWILDFIRE, dc_apollonian, dc_apollonian, "seed:")

/* dc_apollonian on pixels. */
VARIATION (glsl_apollonian, SUM VARIANT FROM (JWILDFIRE),
  (WHOLE (Density_Pixels, 1000000, 1000000, 100, 10000000) REAL (time, 0, 0, 0, 100)),
  vec2 p = PICK_PIXEL (w, p_Density_Pixels);
  PAINT (apollonian_pattern (2 * p, p_time));)

SPELLING (JWILDFIRE, glsl_apollonian, glsl_apollonian, "seed: Gradient:")

/* The orbit of sin ((z + c)^-4) - k z + c, coloured by how near it comes to 1 + i. */
VARIATION (dc_butterflies, SUM FROM (JWILDFIRE),
  (REAL (time, 0, 0, 0, 60) REAL (zoom, 1, 4, 0.2, 8) REAL (red, 1, 1, -1, 1)
   REAL (green, 1, 0.3, -1, 1) REAL (blue, 1, -0.4, -1, 1) SWITCH (ColorOnly, 0, 0)
   WHOLE (Gradient, 0, 0, 0, 2) REAL (scale_z, 0, 0, -1, 1) REAL (offset_z, 0, 0, -1, 1)
   SWITCH (reset_z, 1, 1)),
  vec2 p = pattern_place (x, y, p_ColorOnly, 1);
  vec2 c = p * p_zoom, at = c;
  real nearest = 1e10;
  for (real i = 0; i < 100; i++) {
    vec2 power = unit (-4 * rough_arg (at + c)) / sqr (dot (at + c, at + c));
    vec2 next = csin (vec2 (power.x, clamp (power.y, -40, 40)))
                - (0.9 + 1.8 * sin (0.1 * p_time)) * at + c;
    real stride = dot (next - at, next - at);
    /* Where even doubles overflow, JWildfire paints black. */
    nearest = abs (power.y) > 709.78 ? 0 : min (nearest, dot (next - 1, next - 1));
    at = mix (at, next, min (min (stride / 1e-5, 1e4 / stride), 1));
    if (stride < 1e-5 || stride > 1e4)
      break;
  }
  vec3 phases = clamp (vec3 (p_red, p_green, p_blue), -1, 1) + 2.3;
  vec3 rgb = nearest > 0 ? 0.5 + 0.5 * sin (phases + log (nearest * abs (at.x * at.y))) : 0;
  sum.xy = 0;
  SHOW_PATTERN (w, p, rgb, p_Gradient, p_scale_z, p_offset_z, p_reset_z);)

SPELLING (JWILDFIRE, dc_butterflies, dc_butterflies, "seed:")

/* Traps the orbit of a fold near lines and a ring. The result's w is how strongly it is lit. */
FUNCTION (vec4, circuit_sample, (vec2 at, real shift, real rounds, real width, real pulse),
  real track = 1000, spot = 1000, layer = 1;
  for (real i = 0; i < rounds; i++) {
    at = abs (at) / clamp (dot (at, at), 0.1, 0.5) - shift;
    real ring = length (at) - 0.25, gap = min (max (abs (min (at.x, at.y)), -ring), abs (ring));
    layer = gap <= track ? i + 1 : layer;
    track = min (track, gap);
    spot = min (spot, 0.1 * length (at));
  }
  vec2 near = max (width * layer - vec2 (track, spot), 0) / (width * layer);
  real lamp = pow (near.y, 6), wave = 0.4 + fract (layer / 9 - fract (shift * pulse) + 2 * spot);
  return vec4 (wave * normalize (vec3 (0.55, 0.85, 0.1 + 0.1 * layer))
               + 3 * lamp * (10 - layer) * vec3 (1, 0.7, 0.3), max (pow (near.x, 0.25), lamp));)

/* JWildfire carries some light over from the point before. Here it is this point's own. */
FUNCTION (vec3, circuits_pattern,
          (vec2 p, real pixels, real time, real rate, real intensity, real focus, real pulse,
           real loops, real zoom),
  real phase = 0.01 * time * rate, samples = max (floor (loops), 2);
  phase -= phase > 6 * rate ? 8 * rate : 0;
  real shift = phase < 4 * rate ? 2 * rate + phase : 8 * rate - phase;
  real drift = cos (PI * shift) + sin ((PI + 1) * shift);
  vec2 at = (turn (p, -shift) - unit (drift).yx / PI) * (1.05 - zoom);
  real spacing = (1.05 - zoom) * (zoom * focus + shift / 4)
                 / (4 * pixels * sqrt (1 - dot (p, p) / 100));
  real rounds = clamp (floor (loops / 4) + floor (5 * zoom) + 1, 1, 11), light = 0;
  vec4 found;
  for (real i = 0; i < min (samples + 1, 24); i++) {
    found = circuit_sample (at + spacing * vec2 (floor (i / 6), i % 6), shift, rounds,
                            intensity * zoom, pulse);
    light += found.w / (samples - 1);
  }
  return mix (0.15, found.xyz / samples, light) * (1 - length (p)) * vec3 (1.2, 1.1, 1);)

/* Tracks and lamps like a circuit board's. */
VARIATION (dc_circuits, SUM FROM (JWILDFIRE),
  (REAL (time, 0, 0, 0, 600) REAL (rate, 0.8, 0.8, 0.2, 1.5) REAL (intensity, 0.9, 0.9, 0.1, 2)
   REAL (focus, 1.5, 1.5, 0, 3) REAL (pulse, 10, 10, 0, 20) REAL (loops, 15, 15, 8, 24)
   REAL (zoom, 1, 0.2, 0.05, 1) SWITCH (ColorOnly, 0, 0) WHOLE (Gradient, 0, 0, 0, 2)
   REAL (scale_z, 0, 0, -1, 1) REAL (offset_z, 0, 0, -1, 1) SWITCH (reset_z, 1, 1)),
  vec2 p = pattern_place (x, y, p_ColorOnly, 2);
  vec3 rgb = circuits_pattern (p, 1000, p_time, p_rate, p_intensity, p_focus, p_pulse, p_loops,
                               p_zoom);
  SHOW_PATTERN (w, p, rgb, p_Gradient, p_scale_z, p_offset_z, p_reset_z);)

SPELLING (JWILDFIRE, dc_circuits, dc_circuits, "Seed: glow: ~")

/* dc_circuits on pixels. */
VARIATION (glsl_circuits, SUM VARIANT FROM (JWILDFIRE),
  (WHOLE (Density_Pixels, 1000000, 1000000, 100, 10000000) REAL (time, 0, 0, 0, 600)
   REAL (rate, 0.8, 0.8, 0.2, 1.5) REAL (intensity, 0.9, 0.9, 0.1, 2) REAL (focus, 1.5, 1.5, 0, 3)
   REAL (pulse, 10, 10, 0, 20) REAL (loops, 15, 15, 8, 24) REAL (zoom, 1, 0.2, 0.05, 1)),
  vec2 p = PICK_PIXEL (w, p_Density_Pixels);
  PAINT (circuits_pattern (p, whole_within (p_Density_Pixels, 100, 1e7), p_time, p_rate,
                           p_intensity, p_focus, p_pulse, p_loops, p_zoom));)

SPELLING (JWILDFIRE, glsl_circuits, glsl_circuits, "glow: Gradient: ~")

/* Monnier's ducks: a folded logarithm, in flat colours by the orbit's mean size. */
VARIATION (dc_ducks, SUM FROM (JWILDFIRE),
  (REAL (time, 10, 10, 0, 100) REAL (zoom, 1, 1, 0.1, 5) SWITCH (ColorOnly, 0, 0)
   WHOLE (Gradient, 0, 0, 0, 2) REAL (scale_z, 0, 0, -1, 1) REAL (offset_z, 0, 0, -1, 1)
   SWITCH (reset_z, 1, 1)),
  vec2 p = pattern_place (x, y, p_ColorOnly, 2);
  real time = p_time * 6 / 13, total = 0;
  vec2 at = p * p_zoom, shift = vec2 (0.1 * sin (time / 3) - 0.1, 0.1 * cos (time / 5) - 1.2);
  for (real i = 0; i < 50; i++) {
    at = vec2 (log (length (at)), abs (rough_arg (at))) + shift;
    total += length (at);
  }
  real tone = 6 * log2 (log2 (total / 20));
  vec3 rgb = vec3 (0.7 + 0.7 * cos (tone - 0.7), 0.1 + 0.7 * sin (tone),
                   0.1 + 0.5 * sin (tone - 0.7));
  rgb = round (1.1 * rgb) / 1.1;
  SHOW_PATTERN (w, p, rgb, p_Gradient, p_scale_z, p_offset_z, p_reset_z);)

SPELLING (JWILDFIRE, dc_ducks, dc_ducks, "seed:")

FUNCTION (vec3, dots_pattern,
          (vec2 p, real iterations, real limit, real gap, real ratio, real spacing, real angle),
  for (real i = 0; i < min (limit, whole_within (iterations, 1, 100) + 2); i++)
    p = turn (abs (p) - (spacing / pow (ratio, i) + gap), angle);
  return length (p) > 25 / 192 ? 0 : 1;)

/* White dots, mirrored and turned at ever smaller distances. */
VARIATION (dc_fractaldots, SUM FROM (JWILDFIRE),
  (WHOLE (iterations, 9, 9, 1, 100) WHOLE (maxiterations, 10, 10, 1, 20)
   REAL (complexity, 0.001245675, 0.001245675, 0, 0.1) REAL (pattern, 2.5, 2.5, 1.1, 4)
   REAL (spacing, 12, 12, 1, 20) ANGLE (rotate1, 1.5, 1.5) REAL (rotate2, 64, 64, 0, 100)
   REAL (zoom, 64, 24, 5, 100) SWITCH (ColorOnly, 0, 0) WHOLE (Gradient, 0, 0, 0, 2)
   REAL (scale_z, 0, 0, -1, 1) REAL (offset_z, 0, 0, -1, 1) SWITCH (reset_z, 1, 1)),
  vec2 p = pattern_place (x, y, p_ColorOnly, 2);
  vec3 rgb = dots_pattern (turn (p * p_zoom, p_rotate1), p_iterations, p_maxiterations,
                           p_complexity, p_pattern, p_spacing, p_rotate2);
  SHOW_PATTERN (w, p, rgb, p_Gradient, p_scale_z, p_offset_z, p_reset_z);)

SPELLING (JWILDFIRE, dc_fractaldots, dc_fractaldots, "dotsize:")

/* dc_fractaldots on pixels. */
VARIATION (glsl_fractaldots, SUM VARIANT FROM (JWILDFIRE),
  (WHOLE (Density_Pixels, 1000000, 1000000, 100, 10000000) WHOLE (iterations, 9, 9, 1, 100)
   WHOLE (MaxIterations, 10, 10, 1, 20) REAL (complexity, 0.001245675, 0.001245675, 0, 0.1)
   REAL (pattern, 2.5, 2.5, 1.1, 4) REAL (spacing, 12, 12, 1, 20) ANGLE (rotate1, 1.5, 1.5)
   REAL (rotate2, 64, 64, 0, 100) REAL (zoom, 64, 64, 5, 100)),
  vec2 p = PICK_PIXEL (w, p_Density_Pixels);
  PAINT (dots_pattern (turn (p * p_zoom, p_rotate1), p_iterations, p_MaxIterations, p_complexity,
                       p_pattern, p_spacing, p_rotate2));)

SPELLING (JWILDFIRE, glsl_fractaldots, glsl_fractaldots, "DotSize: Gradient:")

/* Mandelbrot and Julia sets of a complex power, with six colourings. Black points are hidden. */
VARIATION (dc_gmandelbroot, SUM FROM (JWILDFIRE),
  (WHOLE (colormode, 0, 0, 0, 5) WHOLE (iters, 128, 40, 1, 255) REAL (exp_re, 2, 2, 1, 5)
   REAL (exp_im, 0, 0, -0.5, 0.5) REAL (n, 0, 0, -1, 1) REAL (m, 0, 0, 0, 1)
   SWITCH (burnigship, 0, 0) SWITCH (conjugate, 0, 0) SWITCH (julia, 0, 0) REAL (jre, 0, 0, -1, 1)
   REAL (jim, 0, 0, -1, 1) REAL (panX, 0.5, 0.5, -2, 2) REAL (panY, 0, 0, -2, 2)
   REAL (zoom, 4, 1.5, 0, 100) SWITCH (ColorOnly, 0, 0) WHOLE (Gradient, 0, 0, 0, 2)
   REAL (scale_z, 0, 0, -1, 1) REAL (offset_z, 0, 0, -1, 1) SWITCH (reset_z, 1, 1)),
  vec2 p = pattern_place (x, y, p_ColorOnly, 2);
  real limit = whole_within (p_iters, 1, 255), mode = whole_within (p_colormode, 0, 5), n = 0, size;
  vec2 at = p * clamp (p_zoom, 0, 100) - clamp (vec2 (p_panX, p_panY), -2, 2);
  vec2 c = p_julia >= 1 ? vec2 (p_jre, p_jim) : at;
  for (real i = 0; i < limit; i++) {
    at = (p_burnigship >= 1 ? abs (at) : at) * vec2 (1, p_conjugate >= 1 ? -1 : 1);
    size = dot (at, at);
    real angle = p_exp_re * carg (at) + 0.5 * p_exp_im * log (size + p_m) + TAU * p_n;
    at = c + exp (0.5 * p_exp_re * log (size) - p_exp_im * carg (at)) * unit (angle);
    if (size > limit && (i > 0 || p_m != 0 || p_julia >= 1)) {
      n = i;
      break;
    }
  }
  real glow = 1 + log2 (min (dot (at, at), 1e20)) / 16;
  vec3 rgb = mode == 0 ? 0.6 + 0.4 * cos (0.125662 * n + vec3 (0.9, 0.3, 0.2))
           : mode == 1 ? pure_hue (floor (255 * n / limit + 1e-3) / 765)
           : mode == 2 ? vec3 (at.x * at.x, -at.y * at.y, -n * n) * n / 65025
           : mode == 3 ? vec3 (abs (at) * sqrt (n) / 65025, pow (n, 9) / 255)
           : mode == 4 ? n / 255 * pow (size * n / limit, vec3 (0.45, 0.35, 0.25))
                       : vec3 (glow, glow * glow, glow * glow * glow);
  hide = n == 0 && mode >= 2 && mode <= 4;
  SHOW_PATTERN (w, p, rgb, p_Gradient, p_scale_z, p_offset_z, p_reset_z);)

SPELLING (JWILDFIRE, dc_gmandelbroot, dc_gmandelbroot, "randomize:")

/* A spot of the Mandelbrot set, seen through inversions. */
VARIATION (dc_mandbrot, SUM FROM (JWILDFIRE),
  (WHOLE (nIters, 250, 100, 10, 1000) WHOLE (N, 8, 8, 2, 10) REAL (Complexity, 0.995, 0.995, 0, 1)
   REAL (time, 0, 170, 0, 400) REAL (zoom, 4, 4, 0.5, 10) REAL (red, 0.0314, 0.0314, 0, 1)
   REAL (green, 0.02, 0.02, 0, 1) REAL (blue, 0.011, 0.011, 0, 1) SWITCH (ColorOnly, 0, 0)
   WHOLE (Gradient, 0, 0, 0, 2) REAL (scale_z, 0, 0, -1, 1) REAL (offset_z, 0, 0, -1, 1)
   SWITCH (reset_z, 1, 1)),
  vec2 p = pattern_place (x, y, p_ColorOnly, 1);
  real time = p_time / 6.5, total = 0;
  vec2 c = p * p_zoom * (1 + 100 * fract (time / 10000));
  for (real i = 0; i < whole_within (p_N, 2, 10); i++)
    c = turn (abs (c) / dot (c, c) - 0.5 * pow (clamp (p_Complexity, 0, 1), i), -time);
  c *= pow (1.5, -15.5 * (1 + sin (time / 10 + 99)));
  /* The zoom is too deep for floats, so they hold only the offset from the spot's own orbit, for as
   * long as that stays small. */
  real rounds = whole_within (p_nIters, 10, 1000), orbit[2 * rounds + 2], known = 0;
  vec2 spot = vec2 (-1.002029, 0.303864), offset = c, at = spot;
  for (; known <= rounds && length (at) < 2; known++) {
    orbit[2 * known] = at.x, orbit[2 * known + 1] = at.y;
    at = cmul (at, at) + spot;
  }
  at = spot + c;
  for (real i = 1; i <= rounds; i++) {
    offset = cmul (offset, 2 * at - offset) + c;
    at = i < known ? vec2 (orbit[2 * i], orbit[2 * i + 1]) + offset : cmul (at, at) + spot + c;
    total += length (at) + 0.5;
    if (length (at) > 2)
      break;
  }
  vec3 rgb = length (at) > 2 ? 1 - sin (total * clamp (vec3 (p_red, p_green, p_blue), 0, 1)) : 1;
  SHOW_PATTERN (w, p, rgb, p_Gradient, p_scale_z, p_offset_z, p_reset_z);)

SPELLING (JWILDFIRE, dc_mandbrot, dc_mandbrot, "seed:")

FUNCTION (vec3, hoshi_pattern, (vec2 p, real time, real steps, real scale, real shift),
  vec2 at = abs (mod (0.182 * p, 4) - 2);
  for (real i = whole_within (steps, 1, 60); i > 0; i--) {
    real parts = 0.6 + 0.4999 * sin (time / 2000 + 0.5000001 * i) + 10 / time + sin (time) / 100;
    at = turn ((abs (at + 0.5) - 0.5) * clamp (scale, 1, 5) - clamp (shift, 0, 5), 3.14159 / parts);
  }
  real band = sqr (0.182 * p.y) + rough_arg (at) + mod (time / 50, 30);
  real hue = floor (4 * band) / 8 + 0.607
             + 100 * smoothstep (-0.1, 0.8, 900 * mod (0.4 * band, 0.25));
  return pure_hue (hue / 3) * smoothstep (-3, 3, length (at));)

/* Stars of coloured wedges, from folds and turns. */
VARIATION (dc_hoshi, SUM FROM (JWILDFIRE),
  (REAL (time, 10, 10, 1, 100) WHOLE (steps, 28, 28, 1, 60) REAL (scale, 1.25, 1.25, 1, 5)
   REAL (translate, 1.5, 1.5, 0, 5) SWITCH (ColorOnly, 0, 0) WHOLE (Gradient, 0, 0, 0, 2)
   REAL (scale_z, 0, 0, -1, 1) REAL (offset_z, 0, 0, -1, 1) SWITCH (reset_z, 1, 1)),
  vec2 p = pattern_place (x, y, p_ColorOnly, 2);
  vec3 rgb = hoshi_pattern (p, p_time, p_steps, p_scale, p_translate);
  SHOW_PATTERN (w, p, rgb, p_Gradient, p_scale_z, p_offset_z, p_reset_z);)

SPELLING (JWILDFIRE, dc_hoshi, dc_hoshi, "seed:")

/* dc_hoshi on pixels. */
VARIATION (glsl_hoshi, SUM VARIANT FROM (JWILDFIRE),
  (WHOLE (Density_Pixels, 1000000, 1000000, 100, 10000000) REAL (time, 10, 10, 1, 100)
   WHOLE (Steps, 28, 28, 1, 60) REAL (Scale, 1.25, 1.25, 1, 5) REAL (Translate, 1.5, 1.5, 0, 5)),
  vec2 p = PICK_PIXEL (w, p_Density_Pixels);
  PAINT (hoshi_pattern (2 * p, p_time, p_Steps, p_Scale, p_Translate));)

SPELLING (JWILDFIRE, glsl_hoshi, glsl_hoshi, "Seed: Gradient:")

/* Glowing rings from a fold and an inversion in a circle. */
VARIATION (dc_inversion, SUM FROM (JWILDFIRE),
  (REAL (time, 0, 5, 0, 100) WHOLE (iterations, 50, 20, 0, 100) REAL (scaleX, 1.5, 1.5, 1.1, 3)
   REAL (scaleY, 1.5, 1.5, 1.1, 3) SWITCH (ColorOnly, 0, 0) WHOLE (Gradient, 0, 0, 0, 2)
   REAL (scale_z, 0, 0, -1, 1) REAL (offset_z, 0, 0, -1, 1) SWITCH (reset_z, 1, 1)),
  vec2 p = pattern_place (x, y, p_ColorOnly, 2);
  vec2 at = p, shift = vec2 (sin (0.123 * p_time), atan (0.0567 * p_time)) - 0.5;
  real size = 0, least = 10000;
  for (real i = 0; i < whole_within (p_iterations, 0, 100); i++) {
    at = vec2 (abs (at.x), at.y) * clamp (vec2 (p_scaleX, p_scaleY), 1.1, 3) + shift;
    at = 0.5 - 0.81 * at / dot (at, at);
    real lean = cos (at.y / 1000);
    at.x += sin (at.x / 1000) / lean;
    at.y += sin (at.x / 1000) * lean;
    size = length (at * at);
    least = min (least, size);
  }
  vec3 tint = normalize (1 + sin ((2.1 + p_time / 40) * vec3 (1.79, 1.345, 1.123)));
  real arch = 3 * least * (1 - least);
  vec3 rgb = 1 - exp (-11 * tint * size * size * (arch * sqr (sqr (arch)) + 0.14));
  SHOW_PATTERN (w, p, rgb, p_Gradient, p_scale_z, p_offset_z, p_reset_z);)

SPELLING (JWILDFIRE, dc_inversion, dc_inversion, "seed:")

FUNCTION (vec3, kaleidocomplex_pattern, (vec2 p, real time, real rounds, real gain, vec3 rates),
  vec2 at = 8 * abs (p);
  vec3 total;
  for (real i = 0; i <= whole_within (rounds, 1, 50); i++) {
    at = cmul (abs (cmul (at, vec2 (1, 1))) - (is_odd (i) ? 9.5 : 11.5), unit (time).yx);
    if (i > 0) {
      if (min (abs (at.x), abs (at.y)) < 0.51) {
        total = exp (-abs (vec3 (at * at.x * at.y, min (at.x, at.y))));
        break;
      }
      vec3 ratio = vec3 (at, at.x + at.y) / i;
      total += gain * exp (-abs (1 / ratio - ratio));
    }
    if (dot (at, at) > 1e7)
      break;
  }
  return cos (total * clamp (rates, 0, 5));)

/* A lattice of bars, folded and turned at growing sizes. */
VARIATION (dc_kaleidocomplex, SUM FROM (JWILDFIRE),
  (REAL (time, 0, 0.7, 0, 10) WHOLE (iMax, 12, 12, 1, 50) REAL (color, 2, 2, 0, 4)
   REAL (redF, 1, 1, 0, 5) REAL (greenF, 1, 1, 0, 5) REAL (blueF, 1, 1, 0, 5)
   SWITCH (ColorOnly, 0, 0) WHOLE (Gradient, 0, 0, 0, 2) REAL (scale_z, 0, 0, -1, 1)
   REAL (offset_z, 0, 0, -1, 1) SWITCH (reset_z, 1, 1)),
  vec2 p = pattern_place (x, y, p_ColorOnly, 1);
  vec3 rgb = kaleidocomplex_pattern (p, p_time, p_iMax, p_color, vec3 (p_redF, p_greenF, p_blueF));
  SHOW_PATTERN (w, p, rgb, p_Gradient, p_scale_z, p_offset_z, p_reset_z);)

SPELLING (JWILDFIRE, dc_kaleidocomplex, dc_kaleidocomplex, "seed:")

/* dc_kaleidocomplex on pixels. */
VARIATION (glsl_kaleidocomplex, SUM VARIANT FROM (JWILDFIRE),
  (WHOLE (Density_Pixels, 1000000, 1000000, 100, 10000000) REAL (time, 0, 0.7, 0, 10)
   WHOLE (iMax, 12, 12, 1, 50) REAL (Color, 2, 2, 0, 4) REAL (redF, 1, 1, 0, 5)
   REAL (greenF, 1, 1, 0, 5) REAL (blueF, 1, 1, 0, 5)),
  vec2 p = PICK_PIXEL (w, p_Density_Pixels);
  PAINT (kaleidocomplex_pattern (p, p_time, p_iMax, p_Color, vec3 (p_redF, p_greenF, p_blueF)));)

SPELLING (JWILDFIRE, glsl_kaleidocomplex, glsl_kaleidocomplex,
  "Seed: Red_Fac_:redF Green_Fac_:greenF Blue_Fac_:blueF Gradient:")

FUNCTION (vec3, kaliset_pattern, (vec2 p, real time, real rounds, vec2 shift),
  time = clamp (time, 1, 1000);
  vec2 factor = (1 + time / 184) * vec2 (cos (7.2 * time / 603), sin (7.2 * time / 407.4));
  real total = 0;
  for (real i = 0; i < whole_within (rounds, 1, 100); i++) {
    real size = dot (p, p);
    total = 0.99 * total + min (size, 1 / size);
    p = cmul (p / max (size, 1), factor) + clamp (shift, -5, 5);
  }
  return cos (total * vec3 (0.5, 1, 2));)

/* Kali's set: reflects into the unit circle and turns, coloured by the orbit's mean size. */
VARIATION (dc_kaliset, SUM FROM (JWILDFIRE),
  (REAL (time, 200, 200, 1, 1000) REAL (zoom, 0.5, 2, 0.01, 20) WHOLE (N, 60, 60, 1, 100)
   REAL (shiftX, -0.22, -0.22, -5, 5) REAL (shiftY, -0.21, -0.21, -5, 5) SWITCH (ColorOnly, 0, 0)
   WHOLE (Gradient, 0, 0, 0, 2) REAL (scale_z, 0, 0, -1, 1) REAL (offset_z, 0, 0, -1, 1)
   SWITCH (reset_z, 1, 1)),
  vec2 p = pattern_place (x, y, p_ColorOnly, 2);
  vec3 rgb = kaliset_pattern (p * clamp (p_zoom, 0.01, 1000), p_time, p_N,
                              vec2 (p_shiftX, p_shiftY));
  SHOW_PATTERN (w, p, rgb, p_Gradient, p_scale_z, p_offset_z, p_reset_z);)

SPELLING (JWILDFIRE, dc_kaliset, dc_kaliset, "Seed:")

/* dc_kaliset on pixels. */
VARIATION (glsl_kaliset, SUM VARIANT FROM (JWILDFIRE),
  (WHOLE (Density_Pixels, 1000000, 1000000, 100, 10000000) REAL (time, 200, 200, 1, 1000)
   WHOLE (N, 60, 60, 1, 100) REAL (ShiftX, -0.22, -0.22, -5, 5) REAL (ShiftY, -0.21, -0.21, -5, 5)),
  vec2 p = PICK_PIXEL (w, p_Density_Pixels);
  PAINT (kaliset_pattern (20 * p, p_time, p_N, vec2 (p_ShiftX, p_ShiftY)));)

SPELLING (JWILDFIRE, glsl_kaliset, glsl_kaliset, "Seed: Gradient:")

FUNCTION (vec3, kaliset2_pattern,
          (vec2 p, real time, real rounds, real circle, vec2 tuning, vec3 rates),
  rounds = whole_within (rounds, 1, 100);
  circle = clamp (circle, 0.1, 10);
  tuning = clamp (tuning, -1, 1);
  vec2 factor = (2 + 5 * tuning.y) * unit (TAU * tuning.x);
  real largest = 0, lift = 2 + 2 * sin (0.03 * clamp (time, 1, 1000));
  for (real i = 0; i < rounds; i++) {
    real size = dot (p, p);
    largest = max (largest, size > circle ? circle / size : size);
    p = cmul (p * min (circle / size, 1), factor) + vec2 (0, lift);
  }
  return cos (500 * largest * largest / (rounds * circle) * clamp (rates, 0, 5));)

/* Kali's set, coloured by how near the orbit comes to the circle. */
VARIATION (dc_kaliset2, SUM FROM (JWILDFIRE),
  (REAL (time, 85.5, 85.5, 1, 1000) REAL (zoom, 20, 10, 1, 100) WHOLE (N, 100, 100, 1, 100)
   REAL (radio, 1, 1, 0.1, 10) REAL (shiftX, -0.356, -0.356, -1, 1)
   REAL (shiftY, 0.686, 0.686, -1, 1) REAL (redF, 1.8, 1.8, 0, 5) REAL (greenF, 1.9, 1.9, 0, 5)
   REAL (blueF, 2.2, 2.2, 0, 5) SWITCH (ColorOnly, 0, 0) WHOLE (Gradient, 0, 0, 0, 2)
   REAL (scale_z, 0, 0, -1, 1) REAL (offset_z, 0, 0, -1, 1) SWITCH (reset_z, 1, 1)),
  vec2 p = pattern_place (x, y, p_ColorOnly, 2);
  vec3 rgb = kaliset2_pattern (p * clamp (p_zoom, 1, 1000), p_time, p_N, p_radio,
                               vec2 (p_shiftX, p_shiftY), vec3 (p_redF, p_greenF, p_blueF));
  SHOW_PATTERN (w, p, rgb, p_Gradient, p_scale_z, p_offset_z, p_reset_z);)

SPELLING (JWILDFIRE, dc_kaliset2, dc_kaliset2, "seed:")

/* dc_kaliset2 on pixels. */
VARIATION (glsl_kaliset2, SUM VARIANT FROM (JWILDFIRE),
  (WHOLE (Density_Pixels, 1000000, 1000000, 100, 10000000) REAL (time, 85.5, 85.5, 1, 1000)
   WHOLE (N, 100, 100, 1, 100) REAL (radio, 1, 1, 0.1, 10) REAL (ShiftX, -0.356, -0.356, -1, 1)
   REAL (ShiftY, 0.686, 0.686, -1, 1) REAL (redF, 1.8, 1.8, 0, 5) REAL (greenF, 1.9, 1.9, 0, 5)
   REAL (blueF, 2.2, 2.2, 0, 5)),
  vec2 p = PICK_PIXEL (w, p_Density_Pixels);
  PAINT (kaliset2_pattern (20 * p, p_time, p_N, p_radio, vec2 (p_ShiftX, p_ShiftY),
                           vec3 (p_redF, p_greenF, p_blueF)));)

SPELLING (JWILDFIRE, glsl_kaliset2, glsl_kaliset2,
  "Seed: Red_Fac_:redF Green_Fac_:greenF Blue_Fac_:blueF Gradient:")

FUNCTION (vec3, mandelbox_pattern, (vec2 c, real time),
  real scale = -5 * cos (time / 10), slope = 1;
  vec2 at = c;
  for (real i = 0; i < 20; i++) {
    at = 2 * clamp (at, -1, 1) - at;
    real factor = scale * (length (at) < 0.5 ? 4 : max (1 / length (at), 1));
    at = factor * at + c;
    slope = abs (factor) * slope + 1;
  }
  real tone = 5 * pow (length (at) / slope, 0.1);
  return 0.5 + 0.5 * vec3 (cos (tone), sin (10 * tone + 1), cos (3 * tone + 1));)

/* The Mandelbox of the plane, coloured by the estimated distance to it. */
VARIATION (dc_mandelbox2D, SUM FROM (JWILDFIRE),
  (REAL (zoom, 7, 7, 0.1, 50) REAL (time, 0, 11, 0, 60) SWITCH (ColorOnly, 0, 0)
   WHOLE (Gradient, 0, 0, 0, 2) REAL (scale_z, 0, 0, -1, 1) REAL (offset_z, 0, 0, -1, 1)
   SWITCH (reset_z, 1, 1)),
  vec2 p = pattern_place (x, y, p_ColorOnly, 1);
  vec3 rgb = mandelbox_pattern (p * clamp (p_zoom, 0.1, 50), p_time);
  SHOW_PATTERN (w, p, rgb, p_Gradient, p_scale_z, p_offset_z, p_reset_z);)

SPELLING (JWILDFIRE, dc_mandelbox2D, dc_mandelbox2D, "seed:")

/* dc_mandelbox2D on pixels. */
VARIATION (glsl_mandelbox2D, SUM VARIANT FROM (JWILDFIRE),
  (WHOLE (Density_Pixels, 1000000, 1000000, 100, 10000000) REAL (time, 0, 11, 0, 60)),
  vec2 p = PICK_PIXEL (w, p_Density_Pixels);
  PAINT (mandelbox_pattern (14 * p, p_time));)

SPELLING (JWILDFIRE, glsl_mandelbox2D, glsl_mandelbox2D, "seed: Gradient:")

/* Rainbow rings from folds, inversions and turns. */
VARIATION (dc_rotations, SUM FROM (JWILDFIRE),
  (WHOLE (levels, 20, 8, 1, 50) REAL (time, 0, 3, 0, 60) REAL (zoom, 4, 4, 0.5, 10)
   SWITCH (ColorOnly, 0, 0) WHOLE (Gradient, 0, 0, 0, 2) REAL (scale_z, 0, 0, -1, 1)
   REAL (offset_z, 0, 0, -1, 1) SWITCH (reset_z, 1, 1)),
  vec2 p = pattern_place (x, y, p_ColorOnly, 1);
  vec2 at = p * p_zoom;
  for (real i = 0; i < whole_within (p_levels, 1, 50); i++)
    at = turn (abs (at) / dot (at, at) - 0.5 * pow (0.955, i), p_time / 10);
  real height = turn (at, -mod (p_time, TAU) - at.x / 20).y;
  vec3 rgb = smoothstep (0, 1, pure_hue (fract (0.4 * p_time) + height / 10));
  SHOW_PATTERN (w, p, rgb, p_Gradient, p_scale_z, p_offset_z, p_reset_z);)

SPELLING (JWILDFIRE, dc_rotations, dc_rotations, "seed:")

/* A plaid, folded and turned 64 times. */
VARIATION (dc_spacefold, SUM FROM (JWILDFIRE),
  (REAL (time, 0, 12, 0, 100) REAL (zoom, 2.5, 2.5, 0.5, 10) SWITCH (ColorOnly, 0, 0)
   WHOLE (Gradient, 0, 0, 0, 2) REAL (scale_z, 0, 0, -1, 1) REAL (offset_z, 0, 0, -1, 1)
   SWITCH (reset_z, 1, 1)),
  vec2 p = pattern_place (x, y, p_ColorOnly, 1);
  /* The factor is in two parts, or its rounding would add up over the rounds. */
  vec2 at = p * p_zoom, factor = 1.03 * unit (p_time / 30), coarse = round (64 * factor) / 64;
  for (real i = 0; i < 64; i++)
    at = cmul (abs (at), coarse) + (cmul (abs (at), factor - coarse) - 0.515);
  real tone = 1.9 * pow (abs (sin (at.x) * sin (at.y)), 0.3);
  vec3 rgb = 0.5 + 0.5 * cos (TAU * (tone * vec3 (1, 1, 0.5) + vec3 (0.8, 0.9, 0.3)));
  SHOW_PATTERN (w, p, rgb, p_Gradient, p_scale_z, p_offset_z, p_reset_z);)

SPELLING (JWILDFIRE, dc_spacefold, dc_spacefold, "randomize:")

/* Sparks, where an orbit of Kali's formula suddenly shrinks. */
VARIATION (dc_tesla, SUM FROM (JWILDFIRE),
  (WHOLE (levels, 20, 20, 1, 25) REAL (style, 10, 10, 5, 100) REAL (time, 0, 1, 0, 30)
   REAL (zoom, 4, 4, 0.5, 10) SWITCH (ColorOnly, 0, 0) WHOLE (Gradient, 0, 0, 0, 2)
   REAL (scale_z, 0, 0, -1, 1) REAL (offset_z, 0, 0, -1, 1) SWITCH (reset_z, 1, 1)),
  vec2 p = pattern_place (x, y, p_ColorOnly, 1);
  vec3 at = vec3 (p * p_zoom, 1), shift = vec3 (0.9, 0.23456 * abs (sin (p_time)), 1);
  real sharpness = 20 + 0.03 * log (1e-6 + fract (4500 * sin (10 * p_time)));
  real light = 1.5, norm = 0, before;
  for (real i = 0; i < whole_within (p_levels, 1, 25); i++) {
    real size = dot (at, at) * pow (0.5, abs (sin (p_time / 8)));
    real share = exp (-i / clamp (p_style, 5, 100));
    if (i > 0)
      light += share * exp (-sharpness * pow (size / before, 1.2));
    at = abs (at) / size - shift;
    norm += share * share;
    before = size;
  }
  vec3 rgb = 6 * light / norm - 2;
  SHOW_PATTERN (w, p, rgb, p_Gradient, p_scale_z, p_offset_z, p_reset_z);)

SPELLING (JWILDFIRE, dc_tesla, dc_tesla, "seed:")

/* A tree of glowing twigs that sways with time. */
VARIATION (dc_tree, SUM FROM (JWILDFIRE),
  (WHOLE (levels, 20, 10, 1, 25) WHOLE (thicknes, 1000, 1000, 0, 1500) REAL (style, 50, 2, 1, 100)
   REAL (shift, 1.5, 1.5, -3, 3) REAL (time, 0, 0, 0, 30) REAL (zoom, 4, 4, 0.5, 10)
   SWITCH (ColorOnly, 0, 0) WHOLE (Gradient, 0, 0, 0, 2) REAL (scale_z, 0, 0, -1, 1)
   REAL (offset_z, 0, 0, -1, 1) SWITCH (reset_z, 1, 1)),
  vec2 p = pattern_place (x, y, p_ColorOnly, 1);
  real t = p_time, nearest = 1e9, light = 0;
  real sway = 0.3 * sin (2 * t) + 0.15 * sin (4.53 * t) + 0.03 * cos (12.2 * t);
  real fork = 1 + 0.1 * sin (0.4 * t) + 0.05 * sin (0.554 * t), bow = 0.14 + 0.1 * sin (0.1 * t);
  vec2 at = p * p_zoom + vec2 (0, clamp (p_shift, -100, 100));
  for (real i = 1; i < whole_within (p_levels, 1, 25); i++) {
    at = length (at) * unit (rough_arg (at) + sway);
    real along = clamp (at.y, 0, 1);
    real bend = bow * smoothstep (1, 0, abs (2 * along - 1)) * sin (PI * (along - mod (4 * t, 2)));
    nearest = min (nearest, (1 + along / 2) * hypot (at.x + bend, at.y - along));
    at = vec2 (abs (at.x), at.y - 1) * (1.4 + 0.1 * sin (t) + 0.05 * i * sin (0.2455 * t));
    at = length (at) * unit (rough_arg (at) + fork + 0.5 * sin (0.553 * t) * sin (i * sin (t)));
    light += sin (clamp (p_style, 1, 100)
                  * exp (-whole_within (p_thicknes, -1500, 1500) * nearest * nearest));
  }
  vec3 rgb = light;
  SHOW_PATTERN (w, p, rgb, p_Gradient, p_scale_z, p_offset_z, p_reset_z);)

SPELLING (JWILDFIRE, dc_tree, dc_tree, "seed:")
