/* Variations that push the plane to and fro along waves. */

/* Bessel's integral by the midpoint rule up to 8, and Hankel's expansion beyond. */
FUNCTION (real, bessel_j1, (real v),
  real integral, far = 1 / (v * v);
  for (real i = 0.5; i < 6; i++)
    integral += sin (i * PI / 12) * sin (v * sin (i * PI / 12)) / 6;
  vec2 series = vec2 (1 + far * (15 / 128 - far * 4725 / 32768),
                      (3 / 8 - far * 105 / 1024) / abs (v));
  real tail = turn (series, abs (v) - 0.75 * PI).x * sqrt (2 / (PI * abs (v)));
  return abs (v) < 8 ? integral : side (v) * tail;)

/* A sine of a power. Powers next to 0 choose other waves: sn at or above it, and J1 below. */
FUNCTION (real, chirp_wave, (real v, real frequency, real power, real complement),
  if (abs (power) >= 1e-4)
    return sin (frequency * side (v) * pow (abs (v) + 1e-10, clamp (power, -10, 10)));
  if (power < 0)
    return bessel_j1 (frequency * v);
  return jacobi_functions (frequency * v, clamp (complement, -1, 1)).x;)

/* Waves whose height goes from one value on the axes to another far from them. */
VARIATION (waves2b, SUM FROM (JWILDFIRE),
  (REAL (freqx, 1.5, 4, -12, 12) REAL (freqy, 2.5, 5, -12, 12) REAL (pwx, 1, 1, -10, 10)
   REAL (pwy, 1.5, 1.5, -10, 10) REAL (scalex, 2, 0.3, -2, 2) REAL (scaleinfx, 1, 0.05, -2, 2)
   REAL (scaley, 0.75, 0.05, -2, 2) REAL (scaleinfy, 1.5, 0.2, -2, 2) REAL (unity, 1, 1, 0, 4)
   REAL (jacok, 0.25, 0.25, -1, 1)),
  vec2 spread = p_unity + sqr (vec2 (x, y)), near = (spread < 1e-10 ? 1 : p_unity) / spread;
  vec2 height = mix (vec2 (p_scaleinfx, p_scaleinfy), vec2 (p_scalex, p_scaley), near);
  OUT (w, x + height.x * chirp_wave (y, p_freqx, p_pwx, p_jacok),
          y + height.y * chirp_wave (x, p_freqy, p_pwy, p_jacok));)

FUNCTION (real, sine_power, (real angle, bool raised, real power),
  real wave = raised ? sqr (sin (0.5 * angle + 0.25 * PI)) : sin (angle), whole = trunc (power);
  if (whole == 0)
    return 1;
  return pow (abs (wave), whole) * (is_odd (whole) ? side (wave) : 1);)

/* Waves that are whole powers of a sine, which may first be raised to lie between 0 and 1. */
VARIATION (waves22, SUM FROM (JWILDFIRE),
  (REAL (scalex, 0.05, 0.15, -1, 1) REAL (scaley, 0.05, 0.1, -1, 1) REAL (freqx, 7, 7, -20, 20)
   REAL (freqy, 13, 13, -20, 20) SWITCH (modex, 0, 1) SWITCH (modey, 0, 0)
   WHOLE (powerx, 2, 4, 0, 12) WHOLE (powery, 2, 3, 0, 12)),
  OUT (w, x + p_scalex * sine_power (y * p_freqx, p_modex >= 1, p_powerx),
          y + p_scaley * sine_power (x * p_freqy, p_modey >= 1, p_powery));)

FUNCTION (auto, ramp_wave, (auto angle),
  auto phase = fract (angle / TAU);
  return phase > 0.5 ? 0.5 - phase : phase;)

/* Waves of straight ramps, one up and one down from 0. */
VARIATION (waves23, SUM FROM (JWILDFIRE),
  (REAL (scalex, 0.05, 0.2, -1, 1) REAL (scaley, 0.05, 0.15, -1, 1) REAL (freqx, 7, 7, -20, 20)
   REAL (freqy, 13, 13, -20, 20)),
  OUT (w, x + p_scalex * ramp_wave (y * p_freqx), y + p_scaley * ramp_wave (x * p_freqy));)

/* Waves that fade in between two distances from the centre. */
VARIATION (waves2_radial, SUM FROM (JWILDFIRE),
  (REAL (w2r_scalex, 0.1, 0.1, -1, 1) REAL (w2r_scaley, 0.1, 0.1, -1, 1)
   REAL (w2r_freqx, 7, 7, -20, 20) REAL (w2r_freqy, 13, 13, -20, 20) REAL (w2r_null, 2, 0.3, 0, 4)
   REAL (w2r_distance, 10, 1.2, 0, 12)),
  real rise = r < p_w2r_distance ? (r - p_w2r_null) / (p_w2r_distance - p_w2r_null) : 1;
  rise *= step (p_w2r_null, r);
  OUT (w, x + rise * p_w2r_scalex * sin (y * p_w2r_freqx),
          y + rise * p_w2r_scaley * sin (x * p_w2r_freqy));)

/* The sine and the cosine, in the other order if @use_cos is 1. */
FUNCTION (vec2, sine_first, (real angle, real use_cos),
  return round (use_cos) == 1 ? unit (angle) : unit (angle).yx;)

FUNCTION (vec2, add_damped, (vec2 p, vec2 wave, vec2 damping),
  return exp (damping) * (p + exp (damping) * wave);)

/* Sine or cosine waves, with a damping that scales each axis. */
VARIATION (waves2_wf, SUM FROM (JWILDFIRE),
  (REAL (scalex, 0.25, 0.15, -2, 2) REAL (scaley, 0.5, 0.2, -2, 2)
   REAL (freqx, 1.5707963267948966, 6, -20, 20) REAL (freqy, 0.7853981633974483, 4, -20, 20)
   SWITCH (use_cos_x, 1, 1) SWITCH (use_cos_y, 0, 0) REAL (dampx, 0, -0.1, -2, 1)
   REAL (dampy, 0, 0, -2, 1)),
  vec2 wave = vec2 (p_scalex * sine_first (y * p_freqx, p_use_cos_x).x,
                    p_scaley * sine_first (x * p_freqy, p_use_cos_y).x);
  OUT (w, add_damped (vec2 (x, y), wave, vec2 (p_dampx, p_dampy)));)

SPELLING (JWILDFIRE, t_xy_waves, waves2_wf, "")

/* The same with the waves squared. */
VARIATION (waves3_wf, SUM FROM (JWILDFIRE),
  (REAL (scalex, 0.25, 0.25, -2, 2) REAL (scaley, 0.5, 0.3, -2, 2)
   REAL (freqx, 1.5707963267948966, 4, -20, 20) REAL (freqy, 0.7853981633974483, 3, -20, 20)
   SWITCH (use_cos_x, 1, 1) SWITCH (use_cos_y, 0, 0) REAL (dampx, 0, -0.1, -2, 1)
   REAL (dampy, 0, 0, -2, 1)),
  vec2 wave = vec2 (p_scalex * sqr (sine_first (y * p_freqx, p_use_cos_x).x),
                    p_scaley * sqr (sine_first (x * p_freqy, p_use_cos_y).x));
  OUT (w, add_damped (vec2 (x, y), wave, vec2 (p_dampx, p_dampy)));)

/* The same with the square of a sine times the cosine, or the reverse. */
VARIATION (waves4_wf, SUM FROM (JWILDFIRE),
  (REAL (scalex, 0.25, 0.35, -2, 2) REAL (scaley, 0.5, 0.5, -2, 2)
   REAL (freqx, 1.5707963267948966, 4, -20, 20) REAL (freqy, 0.7853981633974483, 3, -20, 20)
   SWITCH (use_cos_x, 1, 1) SWITCH (use_cos_y, 0, 0) REAL (dampx, 0, -0.1, -2, 1)
   REAL (dampy, 0, 0, -2, 1)),
  vec2 u = sine_first (y * p_freqx, p_use_cos_x), v = sine_first (x * p_freqy, p_use_cos_y);
  vec2 wave = vec2 (p_scalex * u.x * u.x * u.y, p_scaley * v.x * v.x * v.y);
  OUT (w, add_damped (vec2 (x, y), wave, vec2 (p_dampx, p_dampy)));)

/* Waves whose height swells and fades along a second wave. */
VARIATION (waves3, SUM FROM (JWILDFIRE),
  (REAL (scalex, 0.05, 0.12, -1, 1) REAL (scaley, 0.05, 0.12, -1, 1) REAL (freqx, 7, 14, -20, 20)
   REAL (freqy, 13, 13, -20, 20) REAL (sx_freq, 0, 3, -8, 8) REAL (sy_freq, 2, 2, -8, 8)),
  OUT (w, x + 0.5 * p_scalex * (1 + sin (y * p_sx_freq)) * sin (y * p_freqx),
          y + 0.5 * p_scaley * (1 + sin (x * p_sy_freq)) * sin (x * p_freqy));)

/* A height from 0 to 1 for each @band, from the hash 43758.5453 sin (91.2228 band + 1 + drift).
 * That needs doubles, so it is tabulated for 1024 bands, and only the drift is added in floats. */
FUNCTION (real, band_height, (real band, real drift, bool on_or_off),
  real phases[1024], hashes[1024];
  for (real i = 0; i < 1024; i++) {
    phases[i] = mod (91.2228 * (i - 512) + 1, TAU);
    hashes[i] = sine_hash (phases[i]);
  }
  real index = mod (band + 512, 1024), phase = phases[index];
  real hash = fract (hashes[index] + 2 * 43758.5453 * cos (phase + drift / 2) * sin (drift / 2));
  hash -= sin (phase + drift) < 0;
  return on_or_off ? step (0.5, hash) : hash * hash;)

/* Waves of which each period along y has a height of its own. */
VARIATION (waves4, SUM FROM (JWILDFIRE),
  (REAL (scalex, 0.05, 0.25, -1, 1) REAL (scaley, 0.05, 0.03, -1, 1) REAL (freqx, 7, 18, -20, 20)
   REAL (freqy, 13, 13, -20, 20) SWITCH (cont, 0, 0) REAL (yfact, 0.1, 0.1, -1, 1)),
  real height = band_height (floor (y * p_freqx / TAU), 0.001 * p_yfact * y, p_cont >= 1);
  OUT (w, x + p_scalex * height * sin (y * p_freqx), y + p_scaley * sin (x * p_freqy));)

/* The same, with bands that need not be one period wide. */
VARIATION (waves42, SUM FROM (JWILDFIRE),
  (REAL (scalex, 0.05, 0.25, -1, 1) REAL (scaley, 0.05, 0.03, -1, 1) REAL (freqx, 7, 18, -20, 20)
   REAL (freqy, 13, 13, -20, 20) SWITCH (cont, 0, 0) REAL (yfact, 0.1, 0.1, -1, 1)
   REAL (freqx2, 1, 5, -20, 20)),
  real height = band_height (floor (y * p_freqx2), 0.001 * p_yfact * y, p_cont >= 1);
  OUT (w, x + p_scalex * height * sin (y * p_freqx), y + p_scaley * sin (x * p_freqy));)

/* A plane wave that runs along @heading and swings at @swing to that. Its heading, swing, phase
 * and height are each modulated, with the four @depths and @rates. */
FUNCTION (vec2, modulated_wave,
  (vec2 p, real heading, real swing, real frequency, real phase, vec4 depths, vec4 rates),
  vec4 change = depths * cos (TAU * rates * dot (p, unit (heading)));
  heading += change.x;
  real angle = TAU * frequency * dot (p, unit (heading)) + (change.z + TAU * phase) / frequency;
  return (1 + change.w) * sin (angle) * unit (heading + swing + change.y);)

/* Two plane waves in any directions, each modulated in four ways. */
VARIATION (vibration2, SUM FROM (JWILDFIRE),
  (ANGLE (dir, 0, 0.3) ANGLE (angle, 1.5708, 1.5708) REAL (freq, 1, 1.5, 0.1, 5)
   REAL (amp, 0.25, 0.1, -1, 1) REAL (phase, 0, 0, -1, 1) ANGLE (dir2, 1.5708, 1.9)
   ANGLE (angle2, 1.5708, 1.5708) REAL (freq2, 1, 1, 0.1, 5) REAL (amp2, 0.25, 0.12, -1, 1)
   REAL (phase2, 0, 0, -1, 1) REAL (dm, 0, 0.2, -1, 1) REAL (dmfreq, 0.1, 0.3, 0, 2)
   REAL (tm, 0, 0, -2, 2) REAL (tmfreq, 0.1, 0.1, 0, 2) REAL (fm, 0, 0, -4, 4)
   REAL (fmfreq, 0.1, 0.1, 0, 2) REAL (am, 0, 0, -2, 2) REAL (amfreq, 0.1, 0.1, 0, 2)
   REAL (d2m, 0, 0, -1, 1) REAL (d2mfreq, 0.1, 0.1, 0, 2) REAL (t2m, 0, 0, -2, 2)
   REAL (t2mfreq, 0.1, 0.1, 0, 2) REAL (f2m, 0, 1.5, -4, 4) REAL (f2mfreq, 0.1, 0.5, 0, 2)
   REAL (a2m, 0, 0, -2, 2) REAL (a2mfreq, 0.1, 0.1, 0, 2)),
  vec2 p = vec2 (x, y);
  vec2 first = modulated_wave (p, p_dir, p_angle, p_freq, p_phase, vec4 (p_dm, p_tm, p_fm, p_am),
                               vec4 (p_dmfreq, p_tmfreq, p_fmfreq, p_amfreq));
  vec2 second = modulated_wave (p, p_dir2, p_angle2, p_freq2, p_phase2,
                                vec4 (p_d2m, p_t2m, p_f2m, p_a2m),
                                vec4 (p_d2mfreq, p_t2mfreq, p_f2mfreq, p_a2mfreq));
  OUT (w, p + p_amp * first + p_amp2 * second);)

/* Waves that swing along their own axis, and so bunch the plane into bands. */
VARIATION (pulse, SUM FROM (JWILDFIRE),
  (REAL (freqx, 2, 8, -20, 20) REAL (freqy, 2, 6, -20, 20) REAL (scalex, 1, 0.15, -2, 2)
   REAL (scaley, 1, 0.2, -2, 2)),
  OUT (w, x + p_scalex * sin (x * p_freqx), y + p_scaley * sin (y * p_freqy));)

/* The same, just as high as it can be without folding over. */
VARIATION (pressure_wave, SUM FROM (JWILDFIRE),
  (REAL (x_freq, 0, 2, -6, 6) REAL (y_freq, 0, 1.5, -6, 6)),
  vec2 cycles = vec2 (p_x_freq, p_y_freq), rate = cycles == 0 ? 1 : TAU * cycles;
  OUT (w, vec2 (x, y) + sin (rate * vec2 (x, y)) / rate);)

/* Ripples round a centre: circles with fixed_dist_calc, and otherwise hyperbolas. */
VARIATION (ripple, SUM FROM (JWILDFIRE),
  (REAL (frequency, 2, 3, 0, 8) REAL (velocity, 1, 1, -3, 3) REAL (amplitude, 0.5, 0.25, -2, 2)
   REAL (centerx, 0, 0.2, -2, 2) REAL (centery, 0, 0, -2, 2) REAL (phase, 0, 0, -1, 1)
   REAL (scale, 1, 1, 0.1, 4) SWITCH (fixed_dist_calc, 0, 1)),
  vec2 offset = p_scale * vec2 (x, y) - vec2 (p_centerx, -p_centery);
  real reach = round_away (p_fixed_dist_calc) != 0 ? length (offset) : abs (offset.x * offset.y);
  real lag = TAU * p_phase - PI, height = 0.01 * p_amplitude * mix (lag, PI - lag, lag) / p_scale;
  real wave = cos (5 * p_frequency * reach - p_velocity * lag);
  sum.xy = 0;
  OUT (w, vec2 (x, y) + height * wave / reach * offset);)

/* Pinches x near the centre, and swings y in rings. */
VARIATION (rippled, SUM FROM (JWILDFIRE), (), OUT (w, x * tanh (r2), y * cos (r2));)

/* The same, divided by the squared distance. */
VARIATION (tancos, SUM FROM (JWILDFIRE), (), OUT (2 * w / r2, x * tanh (r2), y * cos (r2));)

/* A long diagonal wave, which changes sign from one quarter of the plane to the next. */
VARIATION (stwin, SUM FROM (JWILDFIRE),
  (REAL (distort, 1, 2, -8, 8) REAL (offset_xy, 0, 0, -5, 5) REAL (offset_x2, 0, 1, 0, 10)
   REAL (offset_y2, 0, 1, 0, 10)),
  vec2 p = 0.05 * w * vec2 (x, y), squares = p * p + 1e-4 * vec2 (p_offset_x2, p_offset_y2);
  real total = squares.x + squares.y;
  real wave = sin (TAU * p_distort * (p.x + p.y + 0.1 * p_offset_xy));
  OUT (1, w * vec2 (x, y) + (squares.x - squares.y) * wave / (total == 0 ? 1 : total));)

/* The sine of each coordinate, times a quadratic. */
VARIATION (sintrange, SUM FROM (JWILDFIRE), (REAL (w, 1, 0.8, -2, 2)),
  vec2 p = vec2 (x, y);
  sum.xy = 0;
  OUT (w, sin (p) * ((1 - p_w) * p * p + p_w * (1 - sqr (p.yx))));)

/* Turns by half a turn the band that lies within a wavy, fading trace. */
VARIATION (oscilloscope2, SUM FROM (JWILDFIRE),
  (REAL (separation, 1, 0.4, 0, 3) REAL (frequencyx, 3.141592653589793, 1.5, -6, 6)
   REAL (frequencyy, 3.141592653589793, 2, -6, 6) REAL (amplitude, 1, 0.4, -2, 2)
   REAL (perturbation, 1, 1, -3, 3) REAL (damping, 0, 0.3, 0, 2)),
  real trace = cos (TAU * p_frequencyx * x + p_perturbation * sin (TAU * p_frequencyy * y));
  OUT (abs (y) <= p_amplitude * exp (-abs (x) * p_damping) * trace + p_separation ? -w : w, x, y);)

SPELLING (JWILDFIRE, oscilloscope2, oscilloscope2,
  "/osco2_separation:separation /osco2_frequencyx:frequencyx /osco2_frequencyy:frequencyy "
  "/osco2_amplitude:amplitude /osco2_perturbation:perturbation /osco2_damping:damping")

/* Minkowski's question mark function, by descent of the Stern-Brocot tree between the fractions
 * @low and @high. It has @low = 0 / 1, @high = 1 / 1 and @ratio = 1 / 2. */
FUNCTION (real, question_mark, (real v, vec2 low, vec2 high, real ratio, real depth),
  real total, digit = 1;
  for (real i = 0; i < depth; i++) {
    vec2 mediant = low + high;
    digit *= ratio;
    if (v < mediant.x / mediant.y)
      high = mediant;
    else {
      low = mediant;
      total += digit;
    }
  }
  return total + digit;)

/* Applies the question mark function to each coordinate that is within 1 of 0. */
VARIATION (minkQM, SUM FROM (JWILDFIRE),
  (REAL (a, 1, 1, 0.1, 3) REAL (b, 1, 1, 0.1, 3) REAL (c, 1, 1, 0.1, 3) REAL (dd, 1, 1, 0, 2)
   REAL (e, 0.5, 0.5, 0.1, 0.9) WHOLE (f, 20, 20, 1, 50)),
  vec2 p = vec2 (x, y), low = vec2 (0, p_a), high = vec2 (p_b, p_c);
  real depth = clamp (round (p_f), 1, 50);
  vec2 marks = vec2 (question_mark (abs (x), low, high, p_e, depth),
                     question_mark (abs (y), low, high, p_e, depth));
  OUT (w, abs (p) < 1 ? p_dd * sign (p) * marks : p);)

/* An odd wave of period 4 that rises as the question mark function, less its trend if @level. */
FUNCTION (real, minkowski_wave, (real v, bool level),
  real rise = 1 - abs (mod (abs (v), 2) - 1);
  real height = question_mark (rise, vec2 (0, 1), vec2 (1, 1), 0.5, 20) - level * rise;
  return (mod (abs (v), 4) < 2 ? -1 : 1) * side (v) * height;)

/* oscilloscope2 with that wave for its trace. */
VARIATION (minkowskope, SUM FROM (JWILDFIRE),
  (REAL (separation, 0.5, 0.5, 0, 3) REAL (frequencyx, -2, 6, -10, 10)
   REAL (frequencyy, 2, 2, -10, 10) REAL (amplitude, 0.5, 0.4, -2, 2)
   REAL (perturbation, 1, 1, -3, 3) REAL (damping, 0, 0, 0, 2)),
  real lag = p_perturbation * minkowski_wave (0.5 * p_frequencyy * y, p_frequencyx <= 0);
  real trace = minkowski_wave (0.5 * p_frequencyx * x + lag - 1, p_frequencyx <= 0);
  OUT (abs (y) <= p_amplitude * exp (-abs (x) * p_damping) * trace + p_separation ? -w : w, x, y);)

SPELLING (JWILDFIRE, minkowskope, minkowskope,
  "/mskope_separation:separation /mskope_frequencyx:frequencyx /mskope_frequencyy:frequencyy "
  "/mskope_amplitude:amplitude /mskope_perturbation:perturbation /mskope_damping:damping")
