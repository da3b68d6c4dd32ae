/* synth: up to five waves make a signal, which bends one of many simple variations. */

/* The wave of @type, at @share of its period. */
FUNCTION (real, synth_wave, (real type, real share, real frequency),
  real facing = cos ((share - 0.5) * TAU / frequency);
  real dip = 2 * sqr (sin ((share - 0.5) * PI / frequency));
  return type == 0 ? sin (TAU * share)
       : type == 1 ? cos (TAU * share)
       : type == 2 ? (share > 0.5 ? 1 : -1)
       : type == 3 ? 1 - 2 * share
       : type == 4 ? (share > 0.5 ? 3 - 4 * share : 2 * share - 1)
       : type == 5 ? 8 * sqr (share - 0.5) - 1
       : type == 6 ? 2 * sqrt (share) - 1
       : type == 7 ? dip / facing
       : type == 8 ? facing / dip : 0;)

/* Adds a wave to the signal, multiplies by it, or takes the greater or the lesser. */
FUNCTION (real, SYNTH_LAYER,
          (real signal, real t, real size, real type, real skew, real frequency, real phase,
           real layer),
  if (size == 0)
    return signal;
  real share = fract ((phase + t * frequency) / TAU), middle = 0.5 + 0.5 * skew;
  if (skew != 0)
    share = 0.5 + 0.5 * (share - middle) / (share > middle ? 1 - middle : middle);
  real wave = size * synth_wave (round_away (type), share, frequency);
  layer = round_away (layer);
  return layer == 0 ? signal + wave
       : layer == 1 ? signal * (1 + wave)
       : layer == 2 ? max (signal, p_a + wave)
       : layer == 3 ? min (signal, p_a + wave) : signal;)

/* The signal, which is 1 at rest. */
FUNCTION (real, SYNTH, (real t),
  real signal = SYNTH_LAYER (p_a, t, p_b, p_b_type, p_b_skew, p_b_frq, p_b_phs, p_b_layer);
  signal = SYNTH_LAYER (signal, t, p_c, p_c_type, p_c_skew, p_c_frq, p_c_phs, p_c_layer);
  signal = SYNTH_LAYER (signal, t, p_d, p_d_type, p_d_skew, p_d_frq, p_d_phs, p_d_layer);
  signal = SYNTH_LAYER (signal, t, p_e, p_e_type, p_e_skew, p_e_frq, p_e_phs, p_e_layer);
  signal = SYNTH_LAYER (signal, t, p_f, p_f_type, p_f_skew, p_f_frq, p_f_phs, p_f_layer);
  return mix (1, signal, p_mix);)

/* Takes 0 to 0 and 1 to @gain, and rejoins the identity further out, along two Bezier curves. */
FUNCTION (real, synth_ease, (real v, real gain),
  real limit = max (2 - gain, 2 * gain);
  if (v > limit)
    return v;
  if (v <= 1) {
    real knee = min (gain, 1 / gain);
    return v + (gain - 1) * sqr (v / max (knee + sqrt (knee * knee + (1 - 2 * knee) * v), 1e-20));
  }
  real t = gain < 1 ? sqrt ((v - 1) / (limit - 1)) : 1 - gain + sqrt (sqr (gain - 1) + v - 1);
  return v + (gain - 1) * sqr (t - 1);)

FUNCTION (real, SYNTH_SCALE, (real v, real t),
  real gain = SYNTH (t);
  if (round (p_smooth) != 1)
    return v * gain;
  return side (v) * side (gain) * synth_ease (abs (v), abs (gain));)

/* In place of the sine and the cosine. */
FUNCTION (vec2, SYNTH_CIRCLE, (real t),
  vec2 plain = unit (t).yx, signal = vec2 (SYNTH (t), SYNTH (t + PI / 2));
  real kind = round_away (p_smooth);
  return kind == 0 ? plain * signal : kind == 1 ? (1 - p_mix) * plain + signal - 1 : plain;)

/* The modes that ignore the point: discs, a band and rings. */
FUNCTION (vec2, SYNTH_BLUR, (real mode),
  real angle = random_between (-PI, PI), bell = (random () + random ()) / 2;
  real ring = 1 + 0.2 * p_power * (bell - 0.5);
  if (mode == 4) {
    angle = 2 * asin (angle / PI);
    return vec2 (angle / PI, SYNTH_SCALE (ring, angle) - 1);
  }
  if (mode == 2)
    bell = (bell + 0.001 * random ()) / 1.001;
  return unit (angle).yx * (mode == 2 ? bell * SYNTH_SCALE (pow (bell, p_power), angle)
                          : mode == 3 ? SYNTH_SCALE (pow (bell, -p_power), angle)
                          : mode == 12 ? SYNTH_SCALE (ring, angle)
                          : SYNTH (angle) + 0.1 * pow (random (), p_power));)

/* The modes from 1001: sinusoidal, swirl, hyperbolic, julia, disc, rings and cylinder. */
FUNCTION (vec2, SYNTH_CLASSIC, (real mode),
  real raised = pow (r2, p_power / 2), gap = sqr (p_power) + 1e-30;
  if (mode == 1001)
    return vec2 (SYNTH (x), SYNTH (y)) - 1 + (1 - p_mix) * sin (vec2 (x, y));
  if (mode == 1002)
    return cmul (SYNTH_CIRCLE (raised), vec2 (x, y));
  if (mode == 1003)
    return SYNTH_CIRCLE (theta) * vec2 (1 / raised, raised);
  if (mode == 1004)
    return sqrt (raised) * SYNTH_CIRCLE (theta / 2 + PI * random_below (2)).yx;
  if (mode == 1005)
    return theta / PI * SYNTH_CIRCLE (PI * raised);
  if (mode == 1006)
    return SYNTH_CIRCLE (theta) * (r * (2 - gap) - 2 * gap * trunc ((r + gap) / (2 * gap)));
  return mode == 1007 ? raised * vec2 (SYNTH_CIRCLE (x).x, y) : vec2 (0);)

FUNCTION (vec2, SYNTH_MODE, (real mode),
  vec2 p = vec2 (x, y), outward = unit (theta).yx;
  real raised = pow (r2, p_power / 2);
  if (mode == 0 || mode == 1 || mode == 5)
    return outward * SYNTH_SCALE (mode == 0 ? raised * r : mode == 1 ? r / (r2 / 4 + 1) : r, theta);
  if ((mode >= 2 && mode <= 4) || mode == 12 || mode == 13)
    return SYNTH_BLUR (mode);
  if (mode >= 6 && mode <= 8)
    return vec2 (mode == 7 ? x : SYNTH_SCALE (x, y), mode == 6 ? y : SYNTH_SCALE (y, x));
  if (mode >= 9 && mode <= 11)
    return p + vec2 (mode == 10 ? 0 : SYNTH (y) - 1, mode == 9 ? 0 : SYNTH (x) - 1);
  if (mode == 14 || mode == 16)
    return (mode == 14 ? raised : r) * unit (theta + SYNTH (raised) - 1).yx;
  if (mode == 15)
    return p + (SYNTH (raised) - 1) * unit (-theta);
  if (mode == 17 || mode == 18)
    return vec2 (mode == 17 ? x : 2 * SYNTH (y) - 2 - x, 2 * SYNTH (x) - 2 - y);
  if (mode == 19)
    return outward * pow (SYNTH_SCALE (r, theta), p_power);
  return SYNTH_CLASSIC (mode);)

#define SYNTH_WAVE(name, size, frequency)                                                          \
  REAL (name, 0, size, -1, 1) WHOLE (name##_type, 0, 0, 0, 8) REAL (name##_skew, 0, 0, -1, 1)      \
  REAL (name##_frq, 1, frequency, 1, 12) ANGLE (name##_phs, 0, 0) WHOLE (name##_layer, 0, 0, 0, 3)

/* Scales, shifts or blurs the point by the signal, as the mode says. */
VARIATION (synth, SUM FROM (JWILDFIRE),
  (REAL (a, 1, 1, 0, 2) WHOLE (mode, 3, 5, 0, 19) REAL (power, -2, -2, -3, 3) REAL (mix, 1, 1, 0, 2)
   SWITCH (smooth, 0, 0) SYNTH_WAVE (b, 0.2, 5) SYNTH_WAVE (c, 0.05, 10) SYNTH_WAVE (d, 0, 1)
   SYNTH_WAVE (e, 0, 1) SYNTH_WAVE (f, 0, 1)),
  if (round (p_mode) == 1005)
    sum.xy = vec2 (0);
  OUT (w, SYNTH_MODE (round_away (p_mode)));)
SPELLING (JWILDFIRE, synth, synth, "description:")
