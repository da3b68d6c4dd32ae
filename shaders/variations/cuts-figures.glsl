/* Cuts to single figures: rosettes, spirals, fields and fractals. cuts.glsl says what a cut is. */

/* All but an X. */
VARIATION (cut_x, SUM FROM (JWILDFIRE),
  (SWITCH (mode, 1, 1) REAL (zoom, 1, 1, 0.1, 10) SWITCH (invert, 0, 0)
   REAL (size, 0.1, 0.1, 0, 1)),
  vec2 p = cut_input (p_mode, x, y, -0.5, 0.5), q = abs (p * p_zoom);
  CUT (w, p, abs (q.x - q.y) * sqrt (0.5) < p_size + 0.00176, p_invert);)

/* A shape from a circle, through a square, to a star along the diagonals. */
VARIATION (cut_sqcir, SUM FROM (JWILDFIRE),
  (SWITCH (mode, 1, 1) REAL (zoom, 2, 2, 0.1, 50) SWITCH (invert, 0, 0) REAL (power, 2, 0.7, 0, 2)),
  vec2 p = cut_input (p_mode, x, y, -0.5, 0.5), q = p * cut_zoom (p_zoom);
  vec2 powers = pow (abs (vec2 (q.x - q.y, q.x + q.y)), clamp (p_power, 0, 2));
  CUT (w, p, powers.x + powers.y > 1, p_invert);
  if (hide && p_invert >= 1)
    dz = 0;)

/* One trapezoid stands on the right, and the other swings about on the left. */
FUNCTION (real, two_trapezoids_outline, (vec2 p, real time),
  vec2 widths = 0.2 + 0.15 * sin (vec2 (1.3 * time, 1.4 * time + 0.1));
  vec2 start = 0.4 * sin (1.1 * time + vec2 (0, 2)), end = 0.4 * sin (1.2 * time + vec2 (1, 2.5));
  vec2 swung = cmul (p + vec2 (0.6, 0) - (start + end) / 2, normalize (end - start).yx);
  real height = 0.5 + 0.2 * sin (1.3 * time);
  return min (trapezoid_outline (p - vec2 (0.8, 0), widths.x, widths.y, height),
              trapezoid_outline (swung, widths.x, widths.y, distance (start, end) / 2));)

FUNCTION (real, cut_shapes_outline, (vec2 p, real type, real tips, real time),
  vec2 half = 0.4 + 0.3 * cos (time + vec2 (0, 1.57));
  vec3 swing = 0.5 + 0.5 * cos (time * vec3 (0.52, 0.31, 0.41) + vec3 (2, 2, 3));
  if (type == 0)
    return hexagram_outline (p, 0.35);
  if (type == 1)
    return polygon_outline (p, 3, 1 / sqrt (3));
  if (type == 2)
    return sharp_star_outline (p, tips, 0.7, fract (time / 3));
  if (type == 3)
    return plus_outline (p, half.x + 0.4, half.y + 0.4) + 0.1 * sin (1.2 * time);
  if (type <= 6)
    return polygon_outline (p, type == 4 ? 8 : type == 5 ? 6 : 5, 0.5);
  if (type == 7)
    return vesica_outline (p, 1.1, 0.8 + 0.2 * sin (time));
  if (type == 8)
    return two_trapezoids_outline (p, time);
  if (type == 9)
    return arc_outline (cmul (p, unit (3.14 * swing.x).yx), unit (3.14 * swing.y).yx / 2)
           - 0.15 * swing.z;
  if (type == 10)
    return rhombus_outline (p, half);
  return type == 11 ? length (p) - 0.5 : box_outline (p, half);)

/* The outline of one of thirteen shapes, or contours around it. */
VARIATION (cut_shapes, SUM FROM (JWILDFIRE),
  (SWITCH (mode, 1, 1) WHOLE (type, 0, 0, 0, 12) SWITCH (contour, 1, 1) REAL (zoom, 1, 2, 0.1, 50)
   SWITCH (invert, 0, 0) WHOLE (n, 3, 5, 3, 9) REAL (thick, 0.01, 0.05, 0, 0.3)
   REAL (time, 0.5, 1.5, 0, 10)),
  vec2 p = cut_input (p_mode, x, y, -0.5, 0.5);
  real away = cut_shapes_outline (p * cut_zoom (p_zoom), floor (clamp (p_type, 0, 12)),
                                  floor (clamp (p_n, 3, 9)), p_time);
  CUT (w, p, p_contour >= 1 ? cos (120 * away) > 0 : abs (away) < abs (p_thick), p_invert);)

/* A gasket of circles, from inversions of a repeating square. */
VARIATION (cut_apollonian, SUM FROM (JWILDFIRE),
  (SWITCH (mode, 1, 1) WHOLE (levels, 4, 4, 1, 10) REAL (zoom, 2, 2, 0.1, 50)
   SWITCH (invert, 0, 0)),
  vec2 p = cut_input (p_mode, x, y, -0.5, 0.5), q = p * cut_zoom (p_zoom);
  real growth = 1;
  for (real i = 0; i < floor (clamp (p_levels, 1, 10)); i++)
    {
      q -= 2 * round (q / 2);
      real inversion = 1.34 / dot (q, q);
      q *= inversion;
      growth *= inversion;
    }
  CUT (w, p, abs (q.y) > 0.004 * growth, p_invert);)

/* Binary trees, which fork away from the x axis. */
VARIATION (cut_btree, SUM FROM (JWILDFIRE),
  (REAL (time, 1, 0.3, 0, 1) REAL (thickness, 5, 5, 1, 10) REAL (zoom, 1, 1, 0.1, 3)
   SWITCH (mode, 1, 1) SWITCH (invert, 1, 1)),
  vec2 p = cut_input (p_mode, x, y, -1, 1), q = p * p_zoom;
  real level = 5 * sqr (q.y) - fract (p_time);
  real branches = pow (2, min (ceil (level), 16)) * (1 + fract (p_time));
  real gap = abs (smoothstep (0, 1, fract (level)) / 4 - abs (fract (branches * q.x) - 0.5));
  CUT (w, p, branches > 50 * clamp (p_thickness, 1, 10) * gap, p_invert);)

SPELLING (JWILDFIRE, cut_btree, cut_btree, "randomize:")

/* Kali's fractal: a fold, an inversion and a shift, repeated. */
VARIATION (cut_fractal, SUM FROM (JWILDFIRE),
  (SWITCH (mode, 1, 1) REAL (time, 0, 0, 0, 6.3) WHOLE (iters, 30, 12, 1, 100)
   REAL (zoom, 1, 2, 0.1, 10) SWITCH (invert, 0, 0)),
  vec2 p = cut_input (p_mode, x, y, -0.5, 0.5), q = p.yx * p_zoom;
  vec2 shift = 0.15 * vec2 (cos (p_time + 1.5), sin (p_time + 1.8)) - 0.25;
  for (real i = 0; i < floor (clamp (p_iters, 1, 100)); i++)
    q = abs (q) / (2 * dot (q, q)) + shift;
  CUT (w, p, dot (q, q) > 0.26, p_invert);)

SPELLING (JWILDFIRE, cut_fractal, cut_fractal, "seed:")

/* A slice of a like fractal in space. */
VARIATION (cut_snowflake, SUM FROM (JWILDFIRE),
  (SWITCH (mode, 1, 1) REAL (time, 0, 0, 0, 16) WHOLE (level, 10, 6, 1, 15)
   REAL (zoom, 10, 10, 0.1, 30) SWITCH (invert, 0, 0)),
  vec2 p = cut_input (p_mode, x, y, -0.5, 0.5);
  vec3 q = vec3 (p * p_zoom, (sin (0.4 * p_time) - 1) / 2) / 4;
  for (real i = 0; i < floor (clamp (p_level, 1, 15)); i++)
    {
      q = abs (q) / dot (q, q) - 1.65;
      q = (q + 1) * length (q);
    }
  CUT (w, p, dot (q, q) > 2, p_invert);)

SPELLING (JWILDFIRE, cut_snowflake, cut_snowflake, "seed:")

/* Contours of three rings of ten soft bumps. */
VARIATION (cut_glypho, SUM FROM (JWILDFIRE),
  (SWITCH (mode, 1, 1) REAL (zoom, 1, 1, 0.1, 50) SWITCH (invert, 0, 0)
   REAL (f1, 0.115, 0.115, 0.01, 0.5) REAL (f2, 0.75, 0.6, 0, 1) REAL (f3, 1.5, 1.5, 0, 4)),
  vec2 p = cut_input (p_mode, x, y, -0.5, 0.5), q = p * cut_zoom (p_zoom);
  real height = 0;
  for (real ring = 1; ring <= 2; ring += 0.5)
    for (real i = 0; i < 10; i++)
      {
        vec2 bump = -0.4 * unit ((i + ring / 2) * PI / 5);
        height += smoothstep (p_f1 * ring, 0, distance (q * ring, bump));
      }
  CUT (w, p, fract (height * sqr (p_f3)) < p_f2, p_invert);
  if (hide)
    dz = 0;)

/* Interference of the waves from n sources on a circle. */
VARIATION (cut_kaleido, SUM FROM (JWILDFIRE),
  (SWITCH (mode, 1, 1) REAL (time, 0, 0, 0, 50) WHOLE (n, 6, 6, 2, 20)
   REAL (zoom, 0.5, 0.3, 0.05, 2) SWITCH (invert, 0, 0)),
  vec2 p = cut_input (p_mode, x, y, -0.5, 0.5);
  real n = floor (clamp (p_n, 2, 20)), frequency = 100 + 10 * sin (p_time / 5), height = 1;
  for (real i = 0; i < n; i++)
    height += sin (frequency * distance (p * p_zoom, unit (6.28 * (i + p_time / 50) / n).yx / 2));
  CUT (w, p, cos (13 * height / n) < 0, p_invert);)

SPELLING (JWILDFIRE, cut_kaleido, cut_kaleido, "seed:")

/* A Kleinian group of Maskit's slice, by Jos Leys's method: it keeps what leaves a strip. */
VARIATION (cut_kleinian, SUM FROM (JWILDFIRE),
  (SWITCH (mode, 1, 1) REAL (zoom, 2, 2, 0.1, 10) REAL (boxSize, 1, 1, 0.5, 2)
   REAL (time, 0, 0.3, 0, 1) WHOLE (NIters, 150, 40, 0, 150) REAL (Dx, 0, 0, -2, 2)
   REAL (Dy, -0.955, -0.955, -2, 0) SWITCH (invert, 0, 0)),
  vec2 p = cut_input (p_mode, x, y, -0.5, 0.5), q = p * p_zoom - vec2 (p_Dx, p_Dy);
  real share = (1 + clamp (p_time, 0, 1)) / 2;
  real height = mix (1.8462756, 1.958591, share), lean = mix (0.09627581, 0.0112786, share);
  real swing = (2 * height - 1.95) / 4, steepness = 7.2 - 15 * (1.95 - height);
  vec2 corner = vec2 (-lean, height), last = q + 1, before_last = q - 1;
  bool has_left = false;
  for (real i = 0; i < floor (clamp (p_NIters, 0, 150)); i++)
    {
      q.x -= 2 * p_boxSize * round ((q.x + q.y * lean / height) / (2 * p_boxSize));
      vec2 off_middle = q - corner / 2;
      if (off_middle.y >= swing * sign (off_middle.x) * (1 - exp (-steepness * abs (off_middle.x))))
        q = corner - q;
      q = corner + cinv (q);
      if (distance (q, before_last) < 1e-3)
        break;
      has_left = q.y < 0 || q.y > height;
      if (has_left)
        break;
      before_last = last;
      last = q;
    }
  CUT (w, p, !has_left, p_invert);)

/* The direction of the field of fifteen poles on the unit circle, of alternate signs. */
FUNCTION (vec2, pole_field, (vec2 p, real time),
  vec2 field;
  for (real i = 0; i < 15; i++)
    {
      vec2 drawn = fract (43758.5453123 * sin (vec2 (i / 15, i + 1))) - 0.5;
      vec2 away = p - unit ((i + drawn.x + 2 * drawn.y * (time + 23780)) * TAU / 15).yx;
      field += (is_odd (i) ? -1 : 1) * away / dot (away, away);
    }
  return normalize (field);)

/* Lines on which that field has one direction. Inside the circle, only they are kept. */
VARIATION (cut_magfield, SUM FROM (JWILDFIRE),
  (REAL (time, 0, 0, 0, 20) REAL (density, 3, 2, 1, 10) REAL (zoom, 3, 1.5, 0.1, 10)
   SWITCH (mode, 1, 1) SWITCH (invert, 0, 0)),
  vec2 p = cut_input (p_mode, x, y, -1, 1), q = p * p_zoom, field = pole_field (q, p_time);
  real lines = 10 * clamp (p_density, 1, 10), change = 0;
  for (real i = 0; i < 4; i++)
    {
      vec2 nudge = i < 3 ? vec2 (1, i - 1) : vec2 (0, 1);
      change += distance (field, pole_field (q + nudge / 300, p_time));
    }
  real phase = lines * rough_arg (field.yx) / TAU;
  real gap = 8 * abs (phase - round (phase)) / (change * lines);
  CUT (w, p, length (q) <= 1 ? gap >= 1.5 : length (q) >= 1.001 && gap <= 0.5, p_invert);)

SPELLING (JWILDFIRE, cut_magfield, cut_magfield, "randomize:")

/* Whether @v is on a curve or on its mirror image. */
FUNCTION (bool, mandala_stroke, (real v, real curve, real fineness),
  return fineness * abs (abs (v) - abs (curve)) < 1;)

/* The place from the middle of a cell that is @depth deep and an eighth of a turn wide. */
FUNCTION (vec2, mandala_cell, (vec2 polar, real depth),
  return (fract (polar / vec2 (depth, PI / 4)) - 0.5) * vec2 (depth, PI / 4);)

/* Bands of petals and spirals between four circles. */
VARIATION (cut_mandala, SUM FROM (JWILDFIRE),
  (SWITCH (mode, 1, 1) REAL (time, 0, 3, 0, 21) REAL (zoom, 2, 1.5, 0.1, 5) SWITCH (invert, 1, 1)),
  vec2 p = cut_input (p_mode, x, y, -0.5, 0.5), q = p * p_zoom;
  real radius = length (q), angle = rough_arg (q) + 0.1 * p_time;
  real beat = cos (0.3 * p_time), swell = (1 + beat) / 2;
  vec2 c = mandala_cell (vec2 (radius, angle), 0.225 - 0.1 * beat);
  bool is_ink = radius < 0.25 && mandala_stroke (c.x, c.y / TAU, 192);
  for (real i = 0; i < 2; i++)
    {
      vec2 polar = vec2 (radius, angle + i * PI / 8);
      c = mandala_cell (polar, 0.225 + 0.1 * beat);
      vec2 a = c * (0.75 - beat / 2), b = c * (1 + swell) / 2;
      bool outer = mandala_stroke (a.x * (7 + 3.2 * swell), sin (6 * a.y), 24)
                   || mandala_stroke (b.x * (7 + 3.2 * swell), cos (6 * b.y), 36);
      c = mandala_cell (polar, 0.6 - 0.2 * beat);
      a = c * (1 + beat / 4);
      bool middle = mandala_stroke (c.x * (0.25 + swell / 2), c.y / TAU, 392)
                    || mandala_stroke (11 * a.x, cos (6 * a.y), 24);
      c = mandala_cell (polar, 0.4 + 0.23 * beat);
      bool inner = mandala_stroke (c.x, c.y / TAU, 256)
                   || mandala_stroke (c.x * (7 + 12 * swell), sin (6 * c.y), 16);
      is_ink = is_ink || (radius < 0.265 ? inner : middle || (radius > 0.43 && outer));
    }
  vec4 gaps = abs (radius - vec4 (0.04, 0.265, 0.43, 0.7325));
  bool is_circle = 192 * min (min (gaps.x, gaps.y), min (gaps.z, gaps.w)) < 1;
  CUT (w, p, is_circle || (is_ink && radius < 0.7325), p_invert);)

SPELLING (JWILDFIRE, cut_mandala, cut_mandala, "seed:")

/* Whether an odd number of turns and growths takes the point over a line. */
VARIATION (cut_spiral, SUM FROM (JWILDFIRE),
  (REAL (time, 0, 0.5, 0, 6.3) SWITCH (mode, 1, 1) REAL (zoom, 2.5, 1, 0.1, 10)
   SWITCH (invert, 0, 0)),
  vec2 p = cut_input (p_mode, x, y, -1, 1), q = p * p_zoom;
  real passes = 0;
  for (; passes < 64; passes++)
    {
      q = cmul (q, 1.1 * unit (p_time).yx);
      if (q.y > 1)
        break;
    }
  CUT (w, p, is_odd (passes), p_invert);)

/* A spiral, chequered by thirty rays. */
VARIATION (cut_spiralcb, SUM FROM (JWILDFIRE),
  (REAL (time, 0, 0, 0, 1) SWITCH (mode, 1, 1) REAL (zoom, 1, 0.5, 0.1, 4) SWITCH (invert, 0, 0)),
  vec2 p = cut_input (p_mode, x, y, -1, 1), q = p * p_zoom;
  real arm = turn (q, 50 * length (q) - 7 * p_time).x;
  CUT (w, p, arm * sin (15 * rough_arg (q)) < 0, p_invert);)

/* Three joined spirals. */
VARIATION (cut_triskel, SUM FROM (JWILDFIRE),
  (SWITCH (mode, 1, 1) REAL (zoom, 1, 1.2, 0.1, 4) SWITCH (invert, 0, 0)),
  vec2 p = cut_input (p_mode, x, y, -1, 1), q = p * p_zoom + vec2 (0, 0.1);
  real level = 0;
  for (real i = 0; i < 3; i++)
    {
      vec2 arm = turn (q, i * TAU / 3) + vec2 (0.03, -0.577);
      real radius = 3 * length (arm), angle = rough_arg (arm);
      if (radius + fract (angle / 7 + 0.3) < 2)
        level = max (level, 0.5 + 0.5 * sin (angle + 6.24 * radius));
    }
  CUT (w, p, level < 0.45 || (level > 0.55 && level < 0.85), p_invert);)

/* Upright stripes, twisted within a disc. */
VARIATION (cut_vasarely, SUM FROM (JWILDFIRE),
  (SWITCH (mode, 1, 1) REAL (zoom, 1, 0.7, 0.1, 3) SWITCH (invert, 0, 0)
   REAL (size, 0.5, 0.3, 0.05, 2)),
  vec2 p = cut_input (p_mode, x, y, -1, 1), q = p * p_zoom;
  real twist = 4 * sqr (max (2 - length (q) / p_size, 0));
  real stripes = sin (150 * length (q) * sin (rough_arg (q) + 1.57 + twist));
  CUT (w, p, abs (q.x) >= 1 || stripes < -0.4, p_invert);)

/* Two sets of spirals that cross. */
VARIATION (cut_web, SUM FROM (JWILDFIRE),
  (REAL (time, 0, 0, 0, 2) SWITCH (mode, 1, 1) REAL (thick, 0.05, 0.3, 0, 0.9)
   SWITCH (invert, 1, 0)),
  vec2 p = cut_input (p_mode, x, y, -1, 1);
  vec2 polar = vec2 (log (length (p) / 2), rough_arg (p)) * 10 / TAU;
  vec2 gaps = abs (mod (cmul (polar, vec2 (1, 4)) + p_time, 2) - 1) - clamp (p_thick, 0, 0.9);
  CUT (w, p, max (gaps.x / polar.x, gaps.y / polar.x) > -0.025, p_invert);)

SPELLING (JWILDFIRE, cut_web, cut_web, "seed:")

/* On a surface of curvature 1, 0 or -1, the product of two points and that of two directions. */
FUNCTION (real, point_product, (vec3 a, vec3 b, real curvature),
  return dot (a, b * vec3 (curvature, curvature, 1));)

FUNCTION (real, tangent_product, (vec3 a, vec3 b, real curvature),
  return dot (a, b * vec3 (1, 1, curvature));)

FUNCTION (vec3, curved_unit, (vec3 a, real curvature),
  return a / sqrt (abs (point_product (a, a, curvature)));)

/* The tangent of half the distance from the ray that leaves @vertex against @normal. */
FUNCTION (real, surface_ray_gap, (vec3 p, vec3 vertex, vec3 normal, real curvature),
  real along = point_product (p, vertex, curvature), over = tangent_product (p, normal, curvature);
  vec3 nearest = vertex * (along - over * point_product (vertex, normal, curvature))
                 + normal * min (over - along * tangent_product (vertex, normal, curvature), 0);
  nearest = curved_unit (nearest, curvature);
  return sqrt (abs (tangent_product (nearest - p, nearest - p, curvature)
                    / point_product (nearest + p, nearest + p, curvature)));)

/* The edges of Wythoff's tiling of the sphere, the plane or the hyperbolic disc, from a triangle
 * of mirrors with the angles pi / p, pi / q and pi / r and a vertex placed within it. */
VARIATION (cut_triantess, SUM FROM (JWILDFIRE),
  (SWITCH (mode, 1, 1) WHOLE (Iters, 20, 12, 0, 20) REAL (SRadius, 0.01, 0.03, 0.001, 0.1)
   WHOLE (pParam, 3, 3, 2, 12) WHOLE (qParam, 3, 3, 2, 12) WHOLE (rParam, 4, 4, 2, 12)
   REAL (uBaryc, 1, 1, 0, 1) REAL (vBaryc, 1, 1, 0, 1) REAL (wBaryc, 0, 0, 0, 1)
   REAL (zoom, 2, 2, 0.1, 10) SWITCH (invert, 0, 0)),
  vec2 p = cut_input (p_mode, x, y, -0.5, 0.5), q = p * p_zoom;
  vec3 orders = floor (clamp (vec3 (p_pParam, p_qParam, p_rParam), 1, 12));
  real curvature = sign (dot (orders, orders.yzx) - orders.x * orders.y * orders.z);
  vec3 c = cos (PI / orders), s = sin (PI / orders), metric = vec3 (1, 1, curvature);
  real slant = (c.y + c.x * c.z) / s.x, width = clamp (p_SRadius, 0.001, 0.1);
  vec3 first = vec3 (1, 0, 0), second = vec3 (-c.x, s.x, 0);
  vec3 third = vec3 (-c.z, -slant, curvature == 0 ? 0.25 : sqrt (abs (sqr (s.z) - sqr (slant))));
  vec3 shares = clamp (vec3 (p_uBaryc, p_vBaryc, p_wBaryc), 0, 1);
  vec3 vertex = curved_unit (shares.x * cross (second, third) + shares.y * cross (third, first)
                              + shares.z * cross (first, second), curvature);
  real bend = curvature * dot (q, q);
  vec3 place = vec3 (2 * q, 1 - bend) / (1 + bend);
  for (real i = 0; i < floor (clamp (p_Iters, 0, 20)); i++)
    {
      place.x = abs (place.x);
      place -= 2 * min (dot (place, second), 0) * second;
      place -= 2 * min (dot (place, third), 0) * third * metric;
    }
  real gap = min (min (surface_ray_gap (place, vertex, first, curvature),
                       surface_ray_gap (place, vertex, second, curvature)),
                  surface_ray_gap (place, vertex, third * metric, curvature));
  gap = (gap - width) / (1 + curvature * gap * width);
  gap *= (1 + bend) / (1 + sqr (curvature) * length (q) * gap);
  CUT (w, p, gap > -0.001 || (curvature < 0 && length (q) > 0.999), p_invert);)

/* This is chaotic: for some seeds, the last bit of a sine decides where the later whorls are. */
FUNCTION (vec2, whorl_after, (vec2 p),
  return 2 * fract (43141.59265 * sin (p.x * vec2 (63.31, 395.467) + p.y * vec2 (127.63, 213.799)))
         - 1;)

/* Ridges round fifty whorls that the seed places, within an oval. */
VARIATION (cut_fingerprint, SUM FROM (JWILDFIRE),
  (WHOLE (seed, 10000, 10000, 0, 20000) SWITCH (mode, 1, 1) REAL (zoom, 20, 40, 1, 100)
   REAL (width, 0.8, 0.8, 0.02, 1) SWITCH (invert, 0, 0)),
  vec2 p = cut_input (p_mode, x, y, -0.5, 0.5), q = p * clamp (p_zoom, 1, 100);
  real valley = clamp (p_width, 0.02, 1) * smoothstep (10, 9, length (q * vec2 (0.7, 0.5)));
  vec2 whorl = vec2 (7 * trunc (p_seed), 0);
  real across[51], down[51], winding = 0;
  for (real i = 0; i <= 50; i++)
    {
      if (i > 0)
        whorl = whorl_after (whorl) * vec2 (15, 20);
      across[i] = whorl.x;
      down[i] = whorl.y;
    }
  for (real i = 1; i <= 50; i++)
    winding += sign (across[i - 1]) * rough_arg (q.yx - vec2 (down[i], across[i]));
  q += abs (whorl_after (whorl));
  CUT (w, p, mod (length (q) + 0.319 * (winding + rough_arg (q)), 2) < valley, p_invert);
  if (hide)
    dz = 0;)
