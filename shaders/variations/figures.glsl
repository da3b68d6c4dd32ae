/* Figures that offer a choice of formulas: leaves, string art and recurrence plots. */

FUNCTION (real, ripple_by, (real depth, real angle), return 1 + depth * cos (angle);)

/* The radius of a leaf at the angle @t. @shape deepens its lobes or teeth. */
FUNCTION (real, flora_radius, (real leaf, real t, real shape),
  real s = sin (t), c = cos (t), heart = 1 - 0.9 * s;
  return leaf == 0 ? (s > 0) * (1 - 0.8 * shape * even_power (c, 50)) * ripple_by (0.05, 8 * t)
       : leaf == 1 ? ripple_by (0.5 + 0.8 * shape, 8 * t) * ripple_by (0.1, 24 * t)
                     * (0.9 + 0.05 * cos (200 * t)) * (1 + s)
       : leaf == 2 ? ripple_by (0.8, 4 * t) * (1 - (0.75 - 3 * shape) * sqr (sin (4 * t)))
       : leaf == 3 ? max (s, 0) * ripple_by (0.1 * shape, 40 * t)
       : leaf == 4 ? 0.72 + 0.6 * cos ((8 + 16 * shape) * t)
       : leaf == 5 ? (exp (c) - 2 * cos (4 * t) + signed_pow (sin (t / 12), 5))
                     * (0.7 + 0.6 * shape)
       : leaf == 6 ? (1 + 0.8 * s) * ripple_by (0.1 + 0.2 * shape, 14 * t)
       : leaf == 7 ? heart * ripple_by (0.02, 60 * t)
       : leaf == 8 ? ripple_by (0.05, 12 * t)
       : leaf == 9 ? (1 - s / 2) * ripple_by (0.1 + 0.4 * shape, 5 * t) * ripple_by (0.05, 25 * t)
       : leaf == 10 ? max (s, 0) * ripple_by (0.05 + 0.3 * shape, 30 * t)
       : leaf == 11 ? heart * (1 - 0.8 * shape * even_power (sin (2.5 * t), 10))
                      * (1 - 0.7 * shape * even_power (cos (3.5 * t), 10))
       : leaf == 12 ? ripple_by (0.2 + 0.4 * shape, 8 * t)
       : leaf == 13 ? 1 - (0.15 + 0.2 * shape) * abs (sin (5 * t))
       : leaf == 14 ? (1 - (0.3 + 0.4 * shape) * abs (sin (2.5 * t))) * ripple_by (0.04, 40 * t)
       : leaf == 15 ? (1 + (0.1 + 0.2 * shape) * (cos (3 * t) - cos (5 * t) / 2))
                      * (ripple_by (0.03, 20 * t) + 0.02 * cos (35 * t))
       : leaf == 16 ? ripple_by (0.3 + 0.5 * shape, 7 * t) * ripple_by (0.05, 42 * t)
       : leaf == 17 ? heart * (1 + (0.02 + 0.05 * shape) * sin (10 * t))
       : leaf == 18 ? (1 - s) * (1 - (0.1 + 0.4 * shape) * c * c) * (1 + 0.03 * sin (15 * t))
       : leaf == 19 ? 0.88 + 0.24 * cos ((20 + 40 * shape) * t)
       : leaf == 20 ? 1 + s - (0.2 + 0.6 * shape) * cos (5 * t)
       : leaf == 21 ? heart * ripple_by (0.05, 20 * t) * ripple_by (0.02 + 0.03 * shape, 40 * t)
       : leaf == 22 ? even_power (c, 0.3) + even_power (s, 2 + 2 * shape)
       : leaf == 23 ? 1 - 0.9 * sin (t + 0.2 * shape - 0.1) : 0.05 * t;)

/* One of 25 leaves and flowers, from the ginkgo to a fern's fiddlehead. */
VARIATION (flora, SUM FROM (JWILDFIRE),
  (WHOLE (leafType, 0, 14, 0, 24) REAL (filled, 1, 0.8, 0, 1) REAL (scale, 1, 1, 0.1, 3)
   REAL (distort, 0.1, 0, -1, 1) REAL (shapeMod, 0.5, 0.5, 0, 1)),
  real leaf = clamp (round (p_leafType), 0, 24);
  real t = leaf == 24 ? PI * (2 + 4 * p_shapeMod) * phi
         : phi + (leaf == 2 ? PI / 4 : leaf == 8 || leaf == 18 || leaf == 21 ? 0 : PI / 2);
  real reach = flora_radius (leaf, t, p_shapeMod);
  bool is_turned = leaf == 1 || leaf == 5 || leaf == 6 || leaf == 9 || leaf == 22 || leaf == 23;
  vec2 p = reach * unit (is_turned ? t - PI / 2 : t);
  p.x *= leaf == 3 || leaf == 13 || leaf == 18 ? 0.7 : leaf == 7 ? 0.6 + 0.4 * p_shapeMod
       : leaf == 10 ? 0.6 : leaf == 17 ? 1.2 : leaf == 21 ? 0.8 : leaf == 23 ? 1.1 : 1;
  p.y = leaf == 22 ? 0.6 * p.y : leaf == 8 ? p.y + (0.1 + 0.4 * p_shapeMod) * (1 - reach) : p.y;
  p += p_distort * vec2 (sin (5 * y), cos (5 * x));
  OUT (w * p_scale * outline_or_fill (p_filled), p);)

/* As in C, a negative number has only whole powers. */
FUNCTION (real, whole_power, (real v, real exponent),
  if (fract (exponent) != 0)
    return pow (v, exponent);
  return even_power (v, exponent) * (is_odd (exponent) ? sign (v) : 1);)

FUNCTION (real, sine_to, (real angle, real exponent), return whole_power (sin (angle), exponent);)
FUNCTION (real, cosine_to, (real angle, real exponent), return whole_power (cos (angle), exponent);)

/* A point on the unit square's border, which is 400 steps long. */
FUNCTION (vec2, along_square, (real steps),
  return clamp (1.5 - abs (mod (steps / 100 + vec2 (0.5, -0.5), 4) - 2), 0, 1);)

/* The ends of the @index-th string of a drawing; @t runs from 0 to PI along them all. */
FUNCTION (vec4, YEGANEH_STRING, (real drawing, real index, real t),
  if (drawing < 4) {
    vec3 k = drawing == 0 ? vec3 (4, 8, 4) : drawing == 1 ? vec3 (2, 8, 12)
           : drawing == 2 ? vec3 (8, 6, 2) : vec3 (10, 12, 2);
    return -vec4 (sin (k.x * p_a * t), cos (2 * p_b * t),
                  p_e / 2 * sin (k.y * p_c * t), p_f / 2 * cos (k.z * p_d * t));
  }
  real late = t + 699 * PI / trunc (p_number_lines_circles);
  return drawing == 4 ? vec4 (sin (10 * p_a * late), cos (8 * p_b * late),
                              sin (12 * p_c * late), cos (10 * p_d * late))
       : drawing == 5 ? vec4 (-2 * p_a * cos (p_b * PI / 250 * index),
                              p_c / 2 * cosine_to (6 * p_d * t, 3 * p_i),
                              -2 / 15 * p_e * p_j * sin (6 * p_f * t),
                              4 / 15 * p_g * p_k * sin (2 * p_h * t))
       : drawing == 6 ? vec4 (3 * p_a * sine_to (2 * p_b * t, 3 * p_h), -cos (8 * p_c * t),
                              1.5 * p_d * sine_to (2 * p_e * t, 3 * p_i),
                              -p_f / 2 * cos (6 * p_g * t))
       : drawing == 7 ? vec4 (cos (6 * p_a * t), -cos (8 * p_b * t),
                              1.5 * p_c * sine_to (2 * t, 3 * p_f), -p_d / 2 * cos (6 * p_e * t))
       : drawing == 8 ? vec4 (sine_to (20 * p_a * t, 3), cosine_to (18 * p_b * t, 3 * p_e),
                              sine_to (16 * p_c * t, 3), cosine_to (14 * p_d * t, 3 * p_f))
       : vec4 (along_square (index), along_square (index + 199));)

/* The centre and radius of one of a drawing's circles. */
FUNCTION (vec3, YEGANEH_CIRCLE, (real drawing, real t),
  if (drawing == 10)
    return vec3 ((2 * p_a * sin (2 * p_b * t) + p_k * sin (36 * p_c * t) * cos (30 * p_d * t)
                  + p_m * sine_to (14 * t, 3 * p_l)) / 3,
                 (2 * p_e * p_n * cos (2 * p_f * t) + p_o * cos (36 * p_g * t) * cos (30 * p_h * t))
                   / 3 + p_p / 5 * cosine_to (14 * p_i * t, 3),
                 1 / 150 + sine_to (36 * p_j * t, 4) / 9);
  if (drawing == 11)
    return vec3 (sin (14 * p_a * t), cos (32 * p_b * t), p_d / 3 * sqr (sin (20 * p_c * t)));
  if (drawing == 12)
    return vec3 (2 / 3 * p_a * sin (6 * p_b * t) + sin (36 * p_c * t) * cos (30 * p_d * t) / 4
                   + p_l / 4 * sine_to (14 * p_e * t, 3 * p_k),
                 (2 * p_f * cos (6 * p_g * t) + cos (28 * p_h * t) * cos (30 * p_i * t)) / 3
                   + p_n / 5 * cosine_to (14 * t, 3 * p_m),
                 1 / 150 + p_p / 20 * sine_to (36 * p_j * t, 4 * p_o));
  if (drawing == 13)
    return vec3 (sin (10 * p_a * t), cosine_to (28 * p_b * t, 3 * p_e),
                 p_d / 3 * sqr (sin (18 * p_c * t)));
  if (drawing == 14)
    return vec3 ((2 * p_a * sin (18 * p_b * t) + sine_to (40 * p_c * t, 3) * cos (30 * p_d * t)) / 3
                   + p_l / 4 * sine_to (34 * p_e * t, 3 * p_k),
                 (2 * p_f * cos (18 * p_g * t) + cosine_to (28 * p_h * t, 3) * cos (40 * t)
                  + p_n * cosine_to (34 * p_i * t, 3 * p_m)) / 3,
                 1 / 150 + p_p / 8 * sine_to (56 * p_j * t, 4 * p_o));
  if (drawing == 15)
    return vec3 ((2 * p_a * sin (14 * p_b * t) + sine_to (10 * p_c * t, 3) * cos (28 * p_d * t)
                  + p_n * sine_to (46 * p_e * t, 3 * p_m)) / 3,
                 (2 * cos (14 * p_f * t) + cosine_to (10 * p_g * t, 3) * cos (28 * p_h * t)
                  + cosine_to (34 * p_j * t, 3 * p_o)) / 3,
                 1 / 150 + sine_to (72 * p_k * t, 6) / 9 + p_p / 20 * sine_to (12 * p_l * t, 4));
  if (drawing == 16)
    return vec3 ((sin (38 * p_a * t) * cos (26 * p_b * t) + p_m * sine_to (18 * p_c * t, 3 * p_l))
                   / 2,
                 (2 * cos (18 * p_d * t) + cos (38 * p_e * t) * cos (36 * p_f * t)) / 3
                   + p_o / 4 * cosine_to (18 * p_g * t, 3 * p_n),
                 1 / 150 + sine_to (18 * p_h * t, 10) * sine_to (100 * p_i * t, 6) / 100
                   + p_p / 20 * sine_to (72 * p_j * t, 8) * cosine_to (18 * p_k * t, 6));
  if (drawing == 17)
    return vec3 (2 * p_a * sin (10 * p_b * t) + sine_to (6 * p_c * t, 3) * cos (28 * p_d * t) / 3
                   + p_l / 10 * sin (126 * p_e * t),
                 (2 * cos (6 * p_f * t) + cosine_to (18 * p_g * t, 3) * cos (36 * p_h * t)) / 3
                   + p_m / 10 * cos (126 * p_i * t),
                 1 / 150
                   + p_o / 18 * sine_to (48 * p_j * t, 4) * (1 + sine_to (12 * p_k * t, 2 * p_n)));
  if (drawing == 18)
    return vec3 (0.4 * p_a * sin (18 * p_b * t) + p_k / 3 * sine_to (34 * p_c * t, 3 * p_j)
                   + p_m / 3 * sine_to (50 * p_d * t, 3 * p_l),
                 (2 * cos (18 * p_e * t) + cosine_to (34 * p_f * t, 3)) / 3
                   + p_o / 10 * cosine_to (50 * p_g * t, 3 * p_n),
                 1 / 150 + p_p / 10 * sine_to (58 * p_i * t, 4));
  return vec3 (cos (10 * p_a * t) * (p_c - p_i / 2 * sine_to (16 * p_b * t, 2 * p_h)),
               sin (10 * p_d * t) * (p_f - p_k / 2 * cosine_to (34 * p_e * t, 2 * p_j)),
               1 / 200 + p_m / 10 * sine_to (52 * p_g * t, 4 * p_l));)

/* Hamid Naderi Yeganeh's families of strings (0 to 9) and circles. The letters scale their
 * frequencies, sizes and powers. */
VARIATION (hamid_js, SUM FROM (JWILDFIRE),
  (WHOLE (presetId, 0, 19, 0, 19) WHOLE (number_lines_circles, 2000, 2000, 100, 10000)
   SWITCH (filled_circles, 1, 0) WHOLE (a, 1, 1, 1, 4) WHOLE (b, 1, 1, 1, 4) WHOLE (c, 1, 1, 1, 4)
   WHOLE (d, 1, 1, 1, 4) WHOLE (e, 1, 1, 1, 4) WHOLE (f, 1, 1, 1, 4) WHOLE (g, 1, 1, 1, 4)
   WHOLE (h, 1, 1, 1, 4) WHOLE (i, 1, 1, 1, 4) WHOLE (j, 1, 1, 1, 4) WHOLE (k, 1, 1, 1, 4)
   WHOLE (l, 1, 1, 1, 4) WHOLE (m, 1, 1, 1, 4) WHOLE (n, 1, 1, 1, 4) WHOLE (o, 1, 1, 1, 4)
   WHOLE (p, 1, 1, 1, 4)),
  real drawing = clamp (round (p_presetId), 0, 19), n = trunc (p_number_lines_circles);
  real index = 1 + random_below (n), t = PI * index / n;
  if (drawing < 10) {
    vec4 ends = YEGANEH_STRING (drawing, index, t);
    OUT (w, mix (ends.xy, ends.zw, random ()));
  } else {
    vec3 circle = YEGANEH_CIRCLE (drawing, t);
    real share = outline_or_fill (trunc (p_filled_circles) == 1 ? 0.95 : 0);
    OUT (w, circle.xy + share * circle.z * unit (TAU * random ()));
  })

/* The first terms of the Fourier series of a square wave, a triangle, a sawtooth, a rectified
 * sine and a parabola. */
FUNCTION (real, fourier_series, (real kind, real t, real terms),
  real total = 0;
  for (real k = 1; k <= terms; k++) {
    real odd = 2 * k - 1, alternate = is_odd (k) ? 1 : -1;
    total += kind == 0 ? sin (odd * t) / odd
           : kind == 1 ? alternate * sin (odd * t) / sqr (odd)
           : kind == 2 ? sin (k * t) / k
           : kind == 3 ? cos (2 * k * t) / (odd * (odd + 2)) : -alternate * cos (k * t) / (k * k);
  }
  return total;)

FUNCTION (real, legendre, (real degree, real v),
  real before = 0, value = 1;
  for (real n = 0; n < degree; n++) {
    real next = ((2 * n + 1) * v * value - n * before) / (n + 1);
    before = value;
    value = next;
  }
  return value;)

/* One of 30 signals, at a share @u of its length. */
FUNCTION (real, RECURRENCE_SIGNAL, (real kind, real u),
  real t = PI * u, centred = u - 0.5, a = p_a, b = p_b, k = trunc (p_k);
  if (kind == 7 || kind == 8)
    return (kind == 7 ? 400 / PI : 400) * fourier_series (kind - 7, 2 * t, 4);
  if (kind == 11)
    return -200 / PI * fourier_series (2, 2 * t, 8);
  if (kind == 22)
    return b > -1 && b < 11 ? a * legendre (trunc (b), 2 * centred) : 0;
  if (kind >= 23 && kind <= 26) {
    real total = fourier_series (kind == 23 ? 0 : kind - 22, 2 * b * t, k);
    return a * (kind == 23 ? 4 / PI : kind == 24 ? -2 / PI : kind == 25 ? -4 / PI : 4) * total;
  }
  return kind == 0 ? 50 * sin (4 * t) + 25 * sin (40 * t)
       : kind == 1 ? 50 * sin (5 * t) * sin (15 * t)
       : kind == 2 ? 50 * cos (24 * t + 5 * sin (6 * t))
       : kind == 3 || kind == 4 ? 50 * sin (20 * t) + (kind == 3 ? -50 : 10) * sin (22 * t)
       : kind == 5 ? 50 * sin (a * t + sin (a * t))
       : kind == 6 ? a / (1 + exp (-b * centred))
       : kind == 9 ? tanh (a * t)
       : kind == 10 ? tan (a * t)
       : kind == 12 || kind == 13 ? 50 * sin (40 * t) + (kind == 12 ? 50 : -50) * sin (44 * t)
       : kind == 14 || kind == 15 ? 100 * sin (16 * t) + (kind == 14) * u * trunc (p_Density) / 4
       : kind == 16 ? 1 / cos (a * t)
       : kind == 17 ? 50 * cos (50 * t + 25 * sin (t))
       : kind == 18 ? a * exp (-b * sqr (2 * a * centred))
       : kind == 19 ? 500 * sin (10 * t) * exp (-5 * u)
       : kind == 20 ? 500 * sin (20 * t) * exp (-3 * u)
       : kind == 21 ? 50 * tan (2 * t)
       : kind == 27 ? a * sin (b * PI * centred) / (b * PI * centred)
       : kind == 28 ? a * exp (-b * centred * centred) * cos (2 * k * t)
       : kind == 29 && k >= 0 && k <= 12 ? a * cos (k * acos (2 * centred)) : 0;)

/* The pairs of times at which a signal has nearly the same value. Only a point that finds one at
 * its first try is coloured. */
VARIATION (recurrenceplot, SUM FROM (JWILDFIRE),
  (WHOLE (func_id, 0, 2, 0, 29) REAL (a, 0.5, 4, 0, 500) REAL (b, 10, 10, 0, 100)
   WHOLE (k, 5, 5, 0, 12) WHOLE (Density, 700, 700, 100, 2000) WHOLE (dc, 0, 0, 0, 2)
   REAL (scale, 1, 1, 0.1, 2) ANGLE (angle, 0, 0) REAL (offset, 0, 0, -1, 1)
   REAL (tolerance, 5, 5, 0.1, 20)),
  real n = trunc (p_Density), kind = trunc (p_func_id), tries = 0;
  vec2 times;
  do {
    times = vec2 (random_below (n), random_below (n)) / n;
    tries++;
  } while (tries < 150
           && !(abs (RECURRENCE_SIGNAL (kind, times.x) - RECURRENCE_SIGNAL (kind, times.y))
                < p_tolerance));
  OUT (w, (tries < 150 ? times : times.xx) - 0.5, 0);
  vec2 p = sum.xy + vec2 (dx, dy);
  real scale = p_scale == 0 ? 1e-5 : p_scale;
  if (tries == 1 && trunc (p_dc) == 1)
    color = fract (abs (p.x * p.y / scale / 2 + p_offset));
  if (tries == 1 && trunc (p_dc) == 2)
    color = fract (abs ((dot (p, unit (p_angle)) + p_offset) / scale + 1) / 2);)
