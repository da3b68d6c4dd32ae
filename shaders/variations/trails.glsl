/* Variations that draw a trail of their own, a curve or an orbit, and one that takes roots
 * twice. */

/* A Lissajous figure, which may drift and thicken along the diagonal. */
VARIATION (lissajous, SUM FROM (JWILDFIRE),
  (REAL (tmin, -3.141592653589793, -3.141592653589793, -10, 10)
   REAL (tmax, 3.141592653589793, 3.141592653589793, -10, 10) REAL (a, 3, 3, -10, 10)
   REAL (b, 2, 2, -10, 10) REAL (c, 0, 0, -1, 1) ANGLE (d, 0, 0) REAL (e, 0, 0.05, -1, 1)),
  real t = random_between (p_tmin, p_tmax);
  OUT (w, sin (vec2 (p_a * t + p_d, p_b * t)) + p_c * t + p_e * (random () - 0.5));)

/* An epitrochoid, thickened along the diagonal. */
VARIATION (spirograph, SUM FROM (JWILDFIRE),
  (REAL (a, 3, 0.5, -4, 4) REAL (b, 2, 0.1, -4, 4) REAL (d, 0, 0, -2, 2) REAL (c1, 0, 0.3, -3, 3)
   REAL (c2, 0, 0.3, -3, 3) REAL (tmin, -1, -3.141592653589793, -20, 20)
   REAL (tmax, 1, 3.141592653589793, -20, 20) REAL (ymin, -1, -0.02, -1, 1)
   REAL (ymax, 1, 0.02, -1, 1)),
  real t = random_between (p_tmin, p_tmax);
  OUT (w, (p_a + p_b + p_d) * unit (t) - vec2 (p_c1, p_c2) * unit ((p_a + p_b) / p_b * t)
          + random_between (p_ymin, p_ymax));)

/* A walk by inversions in three circles that touch, and in a small one between them. It may
 * colour by the side of the y axis that the point came from. */
VARIATION (sphtiling3v2, SUM FROM (JWILDFIRE),
  (REAL (a, 0.5, 0.5, 0, 1) REAL (b, 1, 1, 0.5, 2) REAL (c, 1, 1, 0, 2) REAL (d, 0.5, 0.5, -1, 1)
   REAL (e, 1, 1, 0, 2) REAL (f, 0.5, 0.5, -1, 1) SWITCH (dc, 1, 1) REAL (dc1, 0.3, 0.3, 0, 1)
   REAL (dc2, 0.5, 0.5, 0, 1)),
  real root = sqrt (0.75);
  vec2 p = 0;
  for (real i = random_below (2); i < 48; i++) {
    real choice = random () / p_a;
    vec2 corner = choice < 1 / 3 ? vec2 (1 / root, 0) : vec2 (-0.5 / root, side (choice - 2 / 3));
    vec2 centre = choice < 1 ? p_b * corner : 0, q = p - centre;
    q /= dot (q, q) + 1e-30;
    p = choice < 1 ? centre + p_c * q
                   : 0.0411259 * p_e * vec2 (p_f * q.x - root * q.y, root * q.x + p_d * q.y);
  }
  if (p_dc >= 0.5)
    color = x < 0 ? p_dc2 : p_dc1;
  OUT (w, p);)

/* Two steps of the inverse of the Mandelbulb's map, on random branches. Colour modes 1, 3 and 5
 * set the colour from the distances, and 2, 4 and 6 add to it. */
VARIATION (flame_bulb, SUM FROM (JWILDFIRE),
  (REAL (root_power, 8, 8, 1, 12) REAL (radius_pow, 1, 1, -3, 3) REAL (add_C, 1, 1, -2, 2)
   WHOLE (color_mode_1_4, 1, 1, 0, 6) REAL (color_scale, 1, 1, 0.1, 4)),
  vec3 start = w * vec3 (x, y, z);
  real lift = 0.5 * p_add_C * length (start), branches = trunc (p_root_power) + 1;
  vec2 turns = TAU * vec2 (random_below (branches), random_below (branches));
  vec3 p = vec3 (lift);
  for (real i = 0; i < 2; i++) {
    real tilt = (atan2 (length (p.xy), p.z) + turns.x) / p_root_power;
    vec3 way = vec3 (sin (tilt) * unit ((carg (p.xy) + i * turns.y) / p_root_power), cos (tilt));
    p = pow (length (p), p_radius_pow / p_root_power) * way - (i == 0 ? start : 0);
  }
  real mode = clamp (round (p_color_mode_1_4), 0, 6), shade = lift / p_color_scale;
  real reach = length (p) + 2 * shade;
  if (mode > 0)
    color = (is_odd (mode) ? 0 : color)
        + (mode <= 2 ? shade : mode <= 4 ? sin (reach) : log (reach));
  sum = 0;
  OUT (1, p.xy, keeps_z ? w * z : p.z);)
