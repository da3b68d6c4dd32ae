/* Strange attractors, and iterated function systems in one variation. Most make one step from the
 * point, and so show their attractor when they are alone in a map. */

/* Clifford Pickover's attractor. */
VARIATION (clifford_js, SUM FROM (JWILDFIRE),
  (REAL (a, -1.4, -1.4, -3, 3) REAL (b, 1.6, 1.6, -3, 3) REAL (c, 1, 1, -3, 3)
   REAL (d, 0.7, 0.7, -3, 3)),
  OUT (w, sin (p_a * y) + p_c * cos (p_a * x), sin (p_b * x) + p_d * cos (p_b * y));)

/* Johnny Svensson's attractor. */
VARIATION (svensson_js, SUM FROM (JWILDFIRE),
  (REAL (a, 1.4, 1.4, -3, 3) REAL (b, 1.56, 1.56, -3, 3) REAL (c, 1.4, 1.4, -3, 3)
   REAL (d, -6.56, -2, -7, 7)),
  sum.xy = vec2 (0);
  OUT (w, p_d * sin (p_a * x) - sin (p_b * y), p_c * cos (p_a * x) + cos (p_b * y));)

FUNCTION (void, COLOR_IN_RINGS, (),
  vec2 p = sum.xy + vec2 (dx + p_centerx, dy + p_centery);
  color = fract (dot (p, p) / (p_scale == 0 ? 1e-5 : abs (p_scale)));)

/* A step of length h along Lorenz's flow. */
VARIATION (lorenz_js, SUM FROM (JWILDFIRE),
  (REAL (a, 10, 10, 0, 20) REAL (b, 28, 28, 0, 50) REAL (c, 1.66, 1.66, 0, 5)
   REAL (h, 0.00001, 0.01, 0, 0.02) REAL (centerx, 0, 0, -10, 10) REAL (centery, 0, 0, -10, 10)
   REAL (scale, 1000, 1000, 1, 2000)),
  OUT (w, vec3 (x, y, z) + p_h * vec3 (p_a * (y - x), x * (p_b - z) - y, x * y - p_c * z));
  COLOR_IN_RINGS ();)

/* Field and Golubitsky's symmetric icons. */
VARIATION (iconattractor_js, SUM FROM (JWILDFIRE),
  (WHOLE (degree, 5, 5, 3, 24) REAL (a, 5, 5, -10, 10) REAL (b, -1.9, -1.9, -17, 2)
   REAL (g, 1, 1, -1, 1) REAL (o, 0.188, 0.188, -0.3, 0.3) REAL (l, -2.5, -2.5, -3, 3)
   REAL (centerx, 0, 0, -2, 2) REAL (centery, 0, 0, -2, 2) REAL (scale, 5, 5, 0.1, 10)),
  vec2 p = vec2 (x, y), raised = p;
  for (real i = 2; i < clamp (trunc (p_degree), 3, 50); i++)
    raised = cmul (raised, p);
  sum.xy = vec2 (0);
  OUT (w, cmul (p, vec2 (p_l + p_a * r2 + p_b * cmul (raised, p).x, p_o)) + p_g * conj (raised), 0);
  COLOR_IN_RINGS ();)
SPELLING (JWILDFIRE, iconattractor_js, iconattractor_js, "presetId:")

/* Half of the points make a step of Barry Martin's map. The weight has no effect. */
VARIATION (wallpaper_js, SUM FROM (JWILDFIRE),
  (REAL (a, 1.156, 1.156, -5, 5) REAL (b, -0.28, -0.28, -5, 5) REAL (c, 21.288, 1, -25, 25)),
  if (random () < 0.5)
    OUT (1, y - sign (trunc (x)) * sqrt (abs (p_b * x - p_c)), p_a - x);
  else {
    sum.xy = vec2 (0);
    OUT (1, x, y);
  })

/* Four small copies, and the unit circle at twice the point's angle. */
VARIATION (apocarpet_js, SUM FROM (JWILDFIRE), (),
  vec2 p = vec2 (x, y), doubled = cmul (p, p) / r2;
  real choice = random_below (6);
  if (choice < 2)
    OUT (w, choice == 0 ? doubled : doubled.yx);
  else
    OUT (w * (sqrt (2) - 1), p + vec2 (choice < 4 ? 1 : -1, is_odd (choice) ? 1 : -1));)

/* A circle, and Cantor's set of copies of it. */
VARIATION (dustpoint, SUM FROM (JWILDFIRE), (),
  if (random () < 0.5)
    OUT (w, x / r - 1, random_sign () * y / r);
  else
    OUT (w / 3, x + 2 * random_below (2), y);)

/* One of three, with JWildfire's unequal chances. */
FUNCTION (vec2, choose_of_three, (vec2 first, vec2 second, vec2 third),
  return random () < 0.333 ? first : random () < 0.666 ? second : third;)

/* Three copies at half the size, which draw the pattern of a Hadamard matrix. */
VARIATION (hadamard_js, SUM FROM (JWILDFIRE), (),
  OUT (w / 2, choose_of_three (vec2 (x, y), vec2 (y, -x - 1), vec2 (-y - 1, x)));)

/* A tree of halves and reciprocals. */
VARIATION (invtree_js, SUM FROM (JWILDFIRE), (),
  vec2 p = vec2 (x, y);
  OUT (w, choose_of_three (p / 2, vec2 (1, y) / (p + 1), vec2 (x, 1) / (p + 1)));)

/* Roger Bagula's three affine maps. */
VARIATION (threepoint_js, SUM FROM (JWILDFIRE), (),
  OUT (w, choose_of_three (vec2 (1 + x - y, 1 - x - y) / 2, vec2 (y, x), (1 - vec2 (y, x)) / 2));)

/* Lace about the corners and the centre of a triangle. */
VARIATION (lace_js, SUM FROM (JWILDFIRE), (),
  real choice = random_below (4);
  vec2 pivot = choice == 3 ? vec2 (0) : unit (TAU / 3 * choice);
  OUT (w, (pivot - r / 2 * normalize (vec2 (x, y) - pivot)).yx, 0);)

/* Copies at the corners of a polygon, and turned ones that are bent by a parabola. */
VARIATION (sattractor_js, SUM FROM (JWILDFIRE), (WHOLE (m, 10, 6, 2, 12)),
  real corners = clamp (trunc (p_m), 2, 12);
  vec2 p = vec2 (x, y), corner = unit (TAU * random_below (corners) / corners);
  OUT (w / 2, random () < 0.5 ? p / 2 + corner : cmul (p + vec2 (0, x * x), conj (corner)));)

/* A corner of a polygon, or the middle of a side. */
FUNCTION (vec2, random_corner_or_middle, (real corners),
  real place = random_below (2 * corners);
  return unit (PI * place / corners) * (is_odd (place) ? cos (PI / corners) : 1);)

/* Sierpinski's carpet on a polygon. */
VARIATION (siercarpet_js, SUM FROM (JWILDFIRE), (WHOLE (m, 3, 4, 3, 12)),
  OUT (w, vec2 (x, y) / 3 + turn (random_corner_or_middle (clamp (trunc (p_m), 3, 12)), PI / 4));)

/* Such a carpet of mirrored copies, whole and turned inside out. */
VARIATION (starfractal, SUM FROM (JWILDFIRE), (WHOLE (m, 3, 5, 3, 10)),
  vec2 p;
  for (real i = 0; i < 12; i++)
    p = conj (p) / 3 + random_corner_or_middle (clamp (trunc (p_m), 3, 10));
  sum.xy = vec2 (0);
  OUT (w, p / dot (p, p), 0);)

/* Twisted copies at the corners of a polygon. */
VARIATION (woggle_js, SUM FROM (JWILDFIRE), (WHOLE (m, 2, 5, 2, 12)),
  real corners = clamp (trunc (p_m), 2, 12), corner = random_below (corners);
  vec2 twist = vec2 (is_odd (corner) ? 1 : -1, -1 / (sqrt (3) * r)) / sqrt (1.25 * corners);
  OUT (w, cmul (vec2 (x, y), twist) + unit (TAU * corner / corners));)

/* The maps of one orbit: hopalong, threeply and the gingerbread man. */
FUNCTION (vec2, hop, (real kind, vec2 p, vec3 k),
  if (kind == 0)
    return vec2 (p.y - sign (p.x) * sqrt (abs (k.y * p.x - k.z)), k.x - p.x);
  if (kind == 1) {
    real leap = sin (p.x) * cos (k.y) + k.z - p.x * sin (k.x + k.y + k.z);
    return vec2 (p.y - sign (p.x) * abs (leap), k.x - p.x);
  }
  return vec2 (1 - p.y + abs (p.x), p.x);)

/* A point of the orbit of @p. The first 16384 steps are worked out once, and each point goes on
 * from one of them for a while. JWildfire follows it for as long as it renders, so its picture
 * keeps growing. */
FUNCTION (vec2, random_hop, (real kind, vec2 p, vec3 k),
  real xs[8192], ys[8192];
  for (real i = 0; i < count (xs); i++) {
    p = hop (kind, hop (kind, p, k), k);
    xs[i] = p.x;
    ys[i] = p.y;
  }
  real index = random_below (count (xs));
  p = vec2 (xs[index], ys[index]);
  for (real steps = random_below (200); steps > 0; steps--)
    p = hop (kind, p, k);
  return p;)

/* Barry Martin's orbit. */
VARIATION (hopalong, SUM FROM (JWILDFIRE),
  (REAL (a, 0.75, 0.75, -1, 1) REAL (b, 0.5, 0.5, -1, 1) REAL (c, 0.25, 0.25, -1, 1)
   REAL (startx, 0, 0, -1, 1) REAL (starty, 0, 0, -1, 1)),
  OUT (w, random_hop (0, vec2 (p_startx, p_starty), clamp (vec3 (p_a, p_b, p_c), -1, 1)), 0);)
SPELLING (JWILDFIRE, hopalong, hopalong, "random: ~")
SPELLING (JWILDFIRE, threeply, threeply, "~")
SPELLING (JWILDFIRE, gingerbread_man, gingerbread_man, "~")

/* Michael Peters's variant of it, at a thousandth of the size. */
VARIATION (threeply, SUM FROM (JWILDFIRE),
  (REAL (a, -55, -55, -100, 100) REAL (b, -1, -1, -100, 100) REAL (c, -42, -42, -100, 100)),
  sum.xy = vec2 (0);
  OUT (w / 1000, random_hop (1, vec2 (0), vec3 (p_a, p_b, p_c)));)

/* Devaney's gingerbread man. */
VARIATION (gingerbread_man, SUM FROM (JWILDFIRE), (),
  sum.xy = vec2 (0);
  OUT (w, random_hop (2, vec2 (-0.1, 0), vec3 (0)));)

/* A whole number that is 0 or less, and rarely far from 0, given a random sign. */
FUNCTION (real, random_tile, (real base),
  return random_sign () * round (log (1 - random ()) / log (base));)

/* A Möbius map, repeated and then tiled. It leaves the point changed for the terms after it. */
VARIATION (mobius_dragon_3D, SUM FROM (JWILDFIRE),
  (REAL (re, 1, 1, -2, 2) REAL (im, 0, 0.2, -2, 2) REAL (x_spread, 1, 1, 0, 3)
   REAL (y_spread, 0, 0, 0, 3) REAL (z_spread, 0, 0, 0, 3) REAL (x_add, 0, 0, -2, 2)
   REAL (y_add, 0, 0, -2, 2) REAL (log_spread, 2.71828, 2.71828, 1.2, 10) SWITCH (line_enable, 1, 1)
   REAL (line_weight, 0.125, 0.125, 0, 1) REAL (line_color_shift, 0.1, 0.1, 0, 1)
   SWITCH (mag_color, 1, 1) REAL (mag_color_scale, 0.5, 0.5, 0, 3) WHOLE (iterations, 1, 1, 0, 24)),
  real choice = random (), steps = clamp (round (p_iterations), 0, 24);
  vec3 p = vec3 (x, y + 1, sum.z);
  for (real i = 0; i < steps; i++) {
    vec2 q = cdiv (vec2 (x, y + 1), vec2 (p_re, p_im));
    p = w / (dot (q, q) + z * z) * vec3 (w * conj (q), -z);
    x = p.x;
    y = p.y + 1;
  }
  entry.xy = vec2 (x, y);
  if (steps > 0 && p_line_enable >= 0.5 && choice < p_line_weight)
    p = vec3 (-p_x_spread * random (), 0, 0);
  vec3 tile = vec3 (p_x_spread * random_tile (p_log_spread),
                    p_y_spread * random_tile (p_log_spread),
                    p_z_spread * random_tile (p_log_spread));
  if (choice < 0.5)
    sum = vec3 (1, w, w) * (p + tile) + w * vec3 (p_x_add, p_y_add, 0);
  else
    sum = w * (tile - p - vec3 (0, 2, 0));
  sum.y += 1;
  if (p_mag_color >= 0.5)
    color += tanh (length (vec3 (sum.xy, z)) * p_mag_color_scale / 6);)
