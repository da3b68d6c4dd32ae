/* Groups of reflections and inversions: Kleinian groups, inversion in curves, folds and foam. */

/* A Möbius map of determinant 1, given by its rows, or its inverse. */
FUNCTION (vec2, mobius_either_way, (vec2 p, vec4 upper, vec4 lower, bool is_inverse),
  vec2 a = is_inverse ? -lower.zw : upper.xy, d = is_inverse ? -upper.xy : lower.zw;
  return cdiv (cmul (a, p) + upper.zw, cmul (lower.xy, p) + d);)

/* One of a group's two generators, or its inverse. The recipes are from Mumford, Series and
 * Wright's "Indra's Pearls": 0 is Grandma's, 2 Jørgensen's, 3 and 4 Riley's, the rest Maskit's. */
VARIATION (klein_group, SUM FROM (JWILDFIRE),
  (REAL (a_re, 2, 1.91, -3, 3) REAL (a_im, 0, 0.05, -3, 3) REAL (b_re, 2, 1.91, -3, 3)
   REAL (b_im, 0, -0.05, -3, 3) WHOLE (recipe, 0, 0, 0, 6)),
  real recipe = floor (p_recipe);
  vec2 a = vec2 (p_a_re, p_a_im), b = vec2 (p_b_re, p_b_im), i = vec2 (0, 1), one = vec2 (1, 0);
  vec2 product = cmul (a, b), square = cmul (product, product) - 4 * (cmul (a, a) + cmul (b, b));
  vec2 trace = (product - csqrt (square + vec2 (0, square.y == 0 ? 1e-300 : 0))) / 2;
  vec2 shift = recipe == 6 ? vec2 (2 * cos (PI / b.x), b.y) : recipe >= 4 ? b : 2 * one;
  vec4 a_upper = vec4 (a, one), a_lower = vec4 (one, 0, 0);
  vec4 b_upper = vec4 (one, shift), b_lower = vec4 (0, 0, one);
  if (recipe == 3 || recipe == 4) {
    a_upper = vec4 (one, 0, 0);
    a_lower = vec4 (a, one);
  } else if (recipe == 2) {
    a_upper = vec4 (a - cdiv (b, trace), cdiv (a, cmul (trace, trace)));
    a_lower = vec4 (a, cdiv (b, trace));
    b_upper = vec4 (b - cdiv (a, trace), -cdiv (b, cmul (trace, trace)));
    b_lower = vec4 (-b, cdiv (a, trace));
  } else if (recipe < 1 || recipe > 6) {
    vec2 anchor = cdiv (cmul (trace - 2 * one, b), cmul (b + 2 * i, trace) - 2 * a);
    vec2 middle = cmul (a, trace) / 2 - b;
    a_upper = vec4 (a / 2, cdiv (middle + 2 * i, cmul (trace + 2 * one, anchor)));
    a_lower = vec4 (cdiv (cmul (middle - 2 * i, anchor), trace - 2 * one), a / 2);
    b_upper = vec4 (b / 2 - i, b / 2);
    b_lower = vec4 (b / 2, b / 2 + i);
  }
  bool is_a = random () < 0.5;
  OUT (w, mobius_either_way (vec2 (x, y) / w, is_a ? a_upper : b_upper, is_a ? a_lower : b_lower,
                             random () < 0.5));)
SPELLING (JWILDFIRE, klein_group, klein_group, "avoid_reversal:=0")

/* The radius of a circle, ellipse, hyperbola, polygon, rose, superellipse or supershape. */
FUNCTION (real, MIRROR_RADIUS, (real angle),
  real shape = trunc (p_shape), t = angle - PI * p_rotation, wedge = PI / floor (p_a);
  vec2 axes = abs (unit (t) * vec2 (p_b, p_a)), lobes = abs (unit (p_c * t / 4) / vec2 (p_a, p_b));
  return p_scale * (shape == 1 ? p_a * p_b / length (axes)
                  : shape == 2 ? abs (p_a * p_b) / sqrt (sqr (axes.x) - sqr (axes.y))
                  : shape == 3 ? cos (wedge) / cos (abs (t) % TAU % (2 * wedge) - wedge)
                  : shape == 4 ? cos (p_a / p_b * t) + p_c
                  : shape == 5 ? p_a * p_b / pow (dot (pow (axes, p_c), vec2 (1)), 1 / p_c)
                  : shape == 6 ? pow (pow (lobes.x, p_e) + pow (lobes.y, p_f), -1 / p_d) : 1);)

FUNCTION (real, MIRROR_TURNS, (),
  bool is_open = fract (p_a) != 0 || fract (p_b) != 0;
  if (trunc (p_shape) != 4 || (is_open && fract (p_a / p_b) != 0))
    return 1;
  return rose_turns (p_a, p_b, p_c == 0);)

/* The curve's point in line with the input, and its radius. Of a rose's, the farthest. */
FUNCTION (vec3, MIRROR_POINT, (),
  if (trunc (p_shape) != 4)
    return MIRROR_RADIUS (phi) * vec3 (unit (phi), 1);
  vec3 farthest = vec3 (0, 0, -0.0001);
  for (real i = 0; i < trunc (MIRROR_TURNS ()); i++) {
    real reach = MIRROR_RADIUS (phi + PI * i);
    if (abs (reach) > farthest.z)
      farthest = vec3 (reach * unit (phi + PI * i), abs (reach));
  }
  return farthest;)

FUNCTION (real, squared_norm, (vec2 p, real power, real root),
  if (power == 2 && root == 1)
    return dot (p, p);
  return pow (dot (pow (abs (p), power), vec2 (1)), 2 / (power * root));)

FUNCTION (void, COLOR_INVERSION, (vec2 mirror),
  real measure = trunc (p_color_measure), low = min (p_color_low_threshold, p_color_high_threshold);
  vec2 from = vec2 (x, y), to = sum.xy + vec2 (dx, dy);
  real value = measure == 1 ? distance (to, mirror) : measure == 2 ? distance (from, mirror)
             : measure == 3 ? distance (to, from) : length (to) * r / abs (w * sqr (p_scale));
  real share = (value - low) / abs (p_color_high_threshold - p_color_low_threshold);
  if (measure >= 1 && measure <= 4)
    color = trunc (p_color_gradient) == 2 ? fract (share) : clamp (share, 0, 1);)

/* Inversion in a curve about the origin. Some points may draw the curve, or pass unchanged. */
VARIATION (inversion, SUM FROM (JWILDFIRE),
  (REAL (scale, 1, 1, 0.1, 3) REAL (rotation, 0, 0, -1, 1) WHOLE (shape, 0, 3, 0, 6)
   WHOLE (imode, 0, 0, 0, 2) SWITCH (hide_uninverted, 0, 0) REAL (a, 1, 5, 0.5, 8)
   REAL (b, 1, 1, 0.5, 8) REAL (c, 0, 2, 0, 8) REAL (d, 0, 1, 0, 8) REAL (e, 0, 1, 0, 8)
   REAL (f, 0, 1, 0, 8) WHOLE (ring_mode, 0, 0, 0, 2) REAL (ring_scale, 1, 1, 0.1, 3)
   REAL (pnorm_point, 2, 2, 0.5, 6) REAL (pnorm_shape, 2, 2, 0.5, 6) REAL (pnorm_pmod, 1, 1, 0.5, 3)
   REAL (pnorm_smod, 1, 1, 0.5, 3) REAL (draw_shape, 0, 0, 0, 1) REAL (shape_thickness, 0, 0, 0, 10)
   REAL (passthrough, 0, 0, 0, 1) WHOLE (color_measure, 0, 0, 0, 4)
   WHOLE (color_gradient, 1, 1, 1, 2) REAL (color_low_threshold, 0, 0, 0, 2)
   REAL (color_high_threshold, 1, 1, 0, 4)),
  if (p_draw_shape > 0 && random () < p_draw_shape) {
    real t = TAU * MIRROR_TURNS () * random ();
    OUT (1, MIRROR_RADIUS (t) * unit (t) + p_shape_thickness / 100 * random_in_square (), 0);
    return;
  }
  if (p_passthrough > 0 && random () < p_passthrough) {
    OUT (1, x, y, 0);
    return;
  }
  vec3 mirror = MIRROR_POINT ();
  real mode = trunc (p_imode), ring = p_ring_scale == 1 ? 0 : trunc (p_ring_mode);
  vec2 edges = p_scale * vec2 (p_ring_scale, 1 / p_ring_scale);
  edges = p_ring_scale <= p_scale ? edges : edges.yx;
  bool in_ring = r >= edges.x && r <= edges.y;
  bool is_inverted = (mode == 1 ? r > mirror.z : mode != 2 || r < mirror.z)
                     && (ring == 1 ? in_ring : ring != 2 || !in_ring);
  hide = !is_inverted && p_hide_uninverted == 1;
  if (!is_inverted) {
    OUT (1, x, y, keeps_z ? z : 0);
    return;
  }
  real power = squared_norm (mirror.xy, p_pnorm_shape, p_pnorm_smod);
  if (p_pnorm_shape == 2 && p_pnorm_smod == 1)
    power = sqr (mirror.z);
  OUT (w * power / squared_norm (vec2 (x, y), p_pnorm_point, p_pnorm_pmod), x, y);
  COLOR_INVERSION (mirror.xy);)
SPELLING (JWILDFIRE, inversion, inversion, "guides_enabled:")

/* Folds at the axes, a diagonal, a plane or a box's edges. As a mirror, it flips at random. */
FUNCTION (vec3, KIFS_FOLD, (vec3 p),
  real kind = clamp (round (p_fold_type), 0, 4);
  bool is_mirror = p_mirror_fold >= 0.5;
  vec3 signs = is_mirror ? vec3 (random_sign (), random_sign (), random_sign ()) : vec3 (1);
  vec3 normal = vec3 (p_fold_plane1_nx, p_fold_plane1_ny, p_fold_plane1_nz);
  vec3 edge = vec3 (p_edge_x, p_edge_y, p_edge_z);
  real height = dot (p, normal) - p_fold_plane1_dist;
  if (kind == 1)
    return is_mirror ? p * signs : abs (p);
  if (kind == 2 && (is_mirror ? signs.x : p.x + p.y) < 0)
    return vec3 (-p.yx, p.z);
  if (kind == 3 && dot (normal, normal) > 1e-9 && (is_mirror ? signs.x : height) < 0)
    return p - (1 + max (p_fold_plane1_intensity, 0)) * height / dot (normal, normal) * normal;
  if (kind == 4)
    return edge != 0 ? edge - signs * abs (edge - p) : p;
  return p;)

/* A kaleidoscope in space: it folds, turns and scales the point until that escapes. */
VARIATION (kifs3d, SUM FROM (JWILDFIRE),
  (WHOLE (max_iter, 7, 7, 1, 20) REAL (bailout_radius, 1.1, 1.1, 0.1, 5)
   REAL (kifs_scale_x, 1.4, 1.4, -2, 2) REAL (kifs_scale_y, 1.4, 1.4, -2, 2)
   REAL (kifs_scale_z, -1, -1, -2, 2) SWITCH (scale_pivot, 0, 0)
   REAL (center_x, 0, 0, -2, 2) REAL (center_y, 0, 0, -2, 2) REAL (center_z, 0, 0, -2, 2)
   REAL (offset_x, -1, -1, -2, 2) REAL (offset_y, -1, -1, -2, 2) REAL (offset_z, 1, 1, -2, 2)
   SWITCH (mirror_fold, 0, 0) WHOLE (fold_type, 1, 1, 0, 4) REAL (fold_plane1_nx, 1, 1, -1, 1)
   REAL (fold_plane1_ny, 0, 0, -1, 1) REAL (fold_plane1_nz, 0, 0, -1, 1)
   REAL (fold_plane1_dist, 0, 0, -2, 2) REAL (fold_plane1_intensity, 1, 1, 0, 2)
   REAL (edge_x, 0, 0, -2, 2) REAL (edge_y, 0, 0, -2, 2) REAL (edge_z, 0, 0, -2, 2)
   REAL (rot_x, 5, 5, -180, 180) REAL (rot_y, 5, 5, -180, 180) REAL (rot_z, 5, 5, -180, 180)
   SWITCH (rot_order, 0, 0) WHOLE (rot_pivot, 0, 0, 0, 2) WHOLE (transform_order, 0, 0, 0, 2)
   WHOLE (post_symmetry, 7, 7, 0, 7) WHOLE (color_mode, 0, 0, 0, 5) REAL (color_scale, 1, 1, 0, 4)),
  vec3 p = vec3 (x, y, z), angles = radians (vec3 (p_rot_x, p_rot_y, p_rot_z));
  vec3 centre = vec3 (p_center_x, p_center_y, p_center_z);
  vec3 offset = vec3 (p_offset_x, p_offset_y, p_offset_z);
  vec3 scale = vec3 (p_kifs_scale_x, p_kifs_scale_y, p_kifs_scale_z);
  vec3 shift = p_scale_pivot >= 0.5 ? offset * (1 - scale) : centre * (1 - scale) + offset;
  vec3 pivot = p_rot_pivot >= 1.5 ? offset : p_rot_pivot >= 0.5 ? centre : vec3 (0);
  real order = clamp (round (p_transform_order), 0, 2), limit = trunc (p_max_iter), time;
  for (; time < limit; time++) {
    if (order != 1)
      p = KIFS_FOLD (order == 2 ? p * scale + shift : p);
    p = pivot + (p_rot_order >= 0.5 ? turn_xyz (p - pivot, angles) : turn_zyx (p - pivot, angles));
    if (order != 2)
      p = (order == 1 ? KIFS_FOLD (p) : p) * scale + shift;
    if (length (p) > abs (p_bailout_radius))
      break;
  }
  vec3 mirrored = mod (floor (clamp (round (p_post_symmetry), 0, 7) / vec3 (1, 2, 4)), 2);
  p *= mirrored > 0 ? vec3 (random_sign (), random_sign (), random_sign ()) : vec3 (1);
  OUT (w, p);
  real mode = clamp (round (p_color_mode), 0, 5);
  real value = mode == 1 ? length (p) : mode == 2 ? carg (p.xy) / TAU + 0.5
             : mode == 3 ? p.x : mode == 4 ? p.y : p.z;
  color = mode > 0 ? fract (value * p_color_scale) : limit > 0 ? time / limit : 1;)

FUNCTION (vec4, ball_at, (real balls[], real i),
  return vec4 (balls[4 * i], balls[4 * i + 1], balls[4 * i + 2], balls[4 * i + 3]);)

/* Which ball's centre is nearest, and how many balls hold @p. */
FUNCTION (vec2, survey_balls, (real balls[], vec3 p),
  real least = 1e30;
  vec2 found;
  for (real i = 0; i < count (balls) / 4; i++) {
    vec4 ball = ball_at (balls, i);
    real gap = dot (p - ball.xyz, p - ball.xyz);
    found = vec2 (gap < least ? i : found.x, found.y + (gap < sqr (ball.w)));
    least = min (least, gap);
  }
  return found;)

/* Pushes the point out of random bubbles, and may invert it in the nearest. */
VARIATION (natural_foam, SUM FROM (JWILDFIRE),
  (WHOLE (density, 50, 50, 1, 200) WHOLE (iterations, 3, 3, 0, 10) REAL (scale, 0.8, 0.8, 0, 2)
   REAL (spread, 1, 1, 0.1, 3) REAL (minRadius, 0.1, 0.1, 0, 1) REAL (maxRadius, 0.9, 0.5, 0, 2)
   WHOLE (seed, 123, 123, 0, 10000) REAL (shapeAmount, 0, 0, 0, 1) REAL (blur_radius, 0.1, 0, 0, 1)
   WHOLE (blur_quality, 1, 1, 0, 5) WHOLE (color_data, 0, 0, 0, 3) REAL (zoom, 1, 1, 0.1, 3)),
  real n = max (trunc (p_density), 1), state[2], balls[4 * n], steps = trunc (p_blur_quality);
  seeded_start (state, trunc (p_seed));
  for (real i = 0; i < 4 * n; i++)
    balls[i] = mix (i % 4 == 3 ? p_minRadius : -p_spread, i % 4 == 3 ? p_maxRadius : p_spread,
                    seeded_real (state));
  vec3 p = vec3 (x, y, z);
  for (real pass = 0; pass < trunc (p_iterations); pass++)
    for (real i = 0; i < n; i++) {
      vec4 ball = ball_at (balls, i);
      real gap = distance (p, ball.xyz);
      if (gap < abs (ball.w) && gap > 1e-6)
        p += (p - ball.xyz) * (p_scale * (ball.w - gap) / gap);
    }
  for (real i = 0; i < steps && p_blur_radius > 0; i++) {
    vec3 moved = p + 2 * p_blur_radius / steps * random_in_cube ();
    p = survey_balls (balls, moved).y > 0 ? moved : p;
  }
  if (p_shapeAmount > 0) {
    vec4 ball = ball_at (balls, survey_balls (balls, p).x);
    vec3 offset = p - ball.xyz;
    p = mix (p, ball.xyz + offset * sqr (ball.w) / (dot (offset, offset) + 1e-9), p_shapeAmount);
  }
  OUT (w * p_zoom, p);
  if (p_color_data >= 0.5) {
    vec2 found = survey_balls (balls, p);
    real range = p_maxRadius - p_minRadius;
    color = p_color_data >= 2.5 ? (n > 1 ? found.x / (n - 1) : 0.5)
          : p_color_data >= 1.5 ? found.y / n
          : range > 1e-6 ? (ball_at (balls, found.x).w - p_minRadius) / range : 0.5;
  })
SPELLING (JWILDFIRE, natural_foam, natural_foam, "description:")
