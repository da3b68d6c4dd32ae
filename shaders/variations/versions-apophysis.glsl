/* Apophysis 7X's versions of variations that other programs compute otherwise. */

/* The logarithm, with a base for its real part. */
VARIATION (apo_log, SUM VARIANT FROM (APOPHYSIS), (REAL (base, 2.718281828459045, 4, 0.1, 20)),
  OUT (w, 0.5 * log (r2) / log (p_base), phi);)

/* Waves along both axes, and rings of waves in z. */
VARIATION (apo_waves2, SUM VARIANT FROM (APOPHYSIS),
  (REAL (freqx, 2, 6, -30, 30) REAL (scalex, 1, 0.15, -2, 2) REAL (freqy, 2, 9, -30, 30)
   REAL (scaley, 1, 0.1, -2, 2) REAL (freqz, 0, 4, -30, 30) REAL (scalez, 0, 0.1, -2, 2)),
  OUT (w, x + p_scalex * sin (p_freqx * y), y + p_scaley * sin (p_freqy * x));
  dz += w * p_scalez * sin (p_freqz * r);)

/* Turns a disc and pushes the rest away. The weight scales the disc's centre too. */
VARIATION (apo_lazysusan, SUM VARIANT FROM (APOPHYSIS),
  (ANGLE (spin, 3.141592653589793, 1.2) REAL (space, 0, 0.2, -2, 2) REAL (twist, 0, 0.8, -3, 3)
   REAL (x, 0, 0.1, -2, 2) REAL (y, 0, -0.2, -2, 2)),
  vec2 centre = vec2 (p_x, -p_y), offset = vec2 (x, y) - centre;
  real reach = length (offset);
  OUT (w, centre + (reach < w ? turn (offset, p_spin + p_twist * (w - reach))
                              : offset * (1 + p_space / reach)));)

/* Bubble wrap whose gain is relative to the size of a bubble. */
VARIATION (apo_bwraps, SUM VARIANT FROM (APOPHYSIS),
  (REAL (cellsize, 1, 0.5, 0.1, 3) REAL (space, 0, 0.2, 0, 2) REAL (gain, 1, 1.5, 0, 5)
   ANGLE (inner_twist, 0, 1) ANGLE (outer_twist, 0, 0.3)),
  real gain = sqr (p_gain) / (0.5 * p_cellsize / (1 + sqr (p_space)) + 1e-6);
  OUT (w, wrap_in_bubbles (vec2 (x, y), p_cellsize, p_space, gain,
                           vec2 (p_inner_twist, p_outer_twist)));)

/* The plug-in that came before it, whose gain is relative to the size of a cell. */
VARIATION (apo_bwraps2, SUM VARIANT FROM (APOPHYSIS),
  (REAL (cellsize, 1, 0.5, 0.1, 3) REAL (space, 0, 0.2, 0, 2) REAL (gain, 2, 1.5, 0, 5)
   ANGLE (inner_twist, 0, 1) ANGLE (outer_twist, 0, 0.3)),
  OUT (w, wrap_in_bubbles (vec2 (x, y), p_cellsize, p_space, sqr (p_gain) / p_cellsize,
                           vec2 (p_inner_twist, p_outer_twist)));)

/* An epispiral, filled towards a circle. With no thickness only that circle is left. */
VARIATION (apo_epispiral, SUM VARIANT FROM (APOPHYSIS),
  (REAL (n, 6, 5, 0, 12) REAL (thickness, 0, 0.4, -2, 2) REAL (holes, 1, 0.8, -3, 3)),
  POLAR (w * (p_thickness * random () / cos (p_n * phi) - p_holes), phi);)

/* fan2, mirrored in the diagonal. */
VARIATION (apo_fan2, SUM VARIANT FROM (APOPHYSIS), (REAL (x, 0, 0.6, -2, 2) ANGLE (y, 0, 0.3)),
  real blade = PI * (p_x * p_x + 1e-10);
  POLAR (w * r, theta + (fmod (theta + p_y, blade) > blade / 2 ? -blade : blade) / 2);)

/* rings2 without flam3's overflow, so that rings of no width leave the plane as it is. */
VARIATION (apo_rings2, SUM VARIANT FROM (APOPHYSIS), (REAL (val, 0, 0.6, 0, 2)),
  real gap = p_val * p_val + 1e-10;
  OUT (w * (2 - gap - 2 * gap * round (0.5 * r / gap) / r), x, y);)

/* A blur along rays from a point of the y axis, which is mirrored on the way back. */
VARIATION (apo_blur_zoom, SUM VARIANT FROM (APOPHYSIS),
  (REAL (length, 0, 0.24, -2, 2) REAL (y, 0, -0.1, -2, 2)),
  OUT (w, vec2 (x, y - p_y) * (1 + p_length * random ()) - vec2 (0, p_y));)

/* Keeps a rectangle. The rest goes to the origin, or is scattered along its edges. */
VARIATION (apo_crop, SUM VARIANT FROM (APOPHYSIS),
  (REAL (left, -1, -0.8, -3, 3) REAL (top, -1, -0.6, -3, 3) REAL (right, 1, 0.8, -3, 3)
   REAL (bottom, 1, 0.6, -3, 3) REAL (scatter_area, 0, 0.2, -1, 1) SWITCH (zero, 0, 0)),
  bool is_outside = lies_beyond (x, p_left, p_right) || lies_beyond (y, p_top, p_bottom);
  OUT (p_zero >= 0.5 && is_outside ? 0 : w, crop_between (x, p_left, p_right, p_scatter_area),
       crop_between (y, p_top, p_bottom, p_scatter_area));)

/* These three scale z by their weight. */

VARIATION (apo_pre_spherical, PRE REPLACES VARIANT FROM (APOPHYSIS), (),
  OUT (w, vec2 (x, y) / (r2 + 1e-5), z);)

VARIATION (apo_pre_sinusoidal, PRE REPLACES VARIANT FROM (APOPHYSIS), (),
  OUT (w, sin (x), sin (y), z);)

VARIATION (apo_pre_disc, PRE REPLACES VARIANT FROM (APOPHYSIS), (),
  OUT (w, theta / PI * unit (PI * r).yx, z);)

/* In these two forms of bwraps, the weight acts within the bubbles only. */
VARIATION (apo_pre_bwraps, PRE REPLACES VARIANT FROM (APOPHYSIS),
  (REAL (cellsize, 1, 0.5, 0.1, 3) REAL (space, 0, 0.2, 0, 2) REAL (gain, 1, 1.5, 0, 5)
   ANGLE (inner_twist, 0, 1) ANGLE (outer_twist, 0, 0.3)),
  WEIGH_BUBBLES ();)

VARIATION (apo_post_bwraps, POST VARIANT FROM (APOPHYSIS),
  (REAL (cellsize, 1, 0.5, 0.1, 3) REAL (space, 0, 0.2, 0, 2) REAL (gain, 1, 1.5, 0, 5)
   ANGLE (inner_twist, 0, 1) ANGLE (outer_twist, 0, 0.3)),
  WEIGH_BUBBLES ();)

FUNCTION (void, WEIGH_BUBBLES, (),
  vec2 p = vec2 (x, y);
  real radius = 0.5 * p_cellsize / (1 + sqr (p_space));
  OUT (distance (p, cell_middle (p, p_cellsize)) <= abs (radius) ? w : 1,
       wrap_in_bubbles (p, p_cellsize, p_space, sqr (p_gain) / (radius + 1e-6),
                        vec2 (p_inner_twist, p_outer_twist)), z);)

/* Its angle is measured after the radius has taken the place of y. */
VARIATION (apo_post_polar2, POST VARIANT FROM (APOPHYSIS), (),
  real level = w * log (r) / PI;
  OUT (1, w * atan2 (x, level) / PI, level);)

/* The bubble, coloured by the distance from a point. It doubles the terms before it. */
VARIATION (apo_dc_bubble, SUM VARIANT FROM (APOPHYSIS),
  (REAL (centerx, 0, 0.2, -1, 1) REAL (centery, 0, -0.1, -1, 1) REAL (scale, 1, 0.7, 0.1, 3)),
  real spread = r2 / 4 + 1;
  sum *= 2;
  OUT (1, w * vec2 (x, y) / spread, 2 * spread - w);
  vec2 offset = sum.xy + vec2 (dx + p_centerx, dy + p_centery);
  color = fract (dot (offset, offset) / (p_scale == 0 ? 1e-5 : abs (p_scale)));)

/* Brings the point into the triangle at @origin with sides @u and @v, and colours it. */
FUNCTION (void, KEEP_TRIANGLE, (vec2 origin, vec2 u, vec2 v),
  vec2 p = vec2 (x, y) - origin;
  vec2 at = vec2 (p.x * v.y - p.y * v.x, u.x * p.y - u.y * p.x) / (u.x * v.y - u.y * v.x);
  bool is_far = at.x + at.y > 1;
  if (is_far || min (at.x, at.y) < 0) {
    vec2 scatter = clamp (p_scatter_area, -1, 1) * vec2 (random (), random ());
    at = clamp (is_far ? onto_far_edge (at) - scatter : clamp (at, 0, 1) + scatter, -1, 1);
    if (p_scatter_area > 0 && at.x + at.y > 1)
      at = onto_far_edge (at);
    if (p_zero_edges >= 0.5)
      at = vec2 (0);
  }
  OUT (w, origin + at.x * u + at.y * v, z);
  color = fract (abs (at.x + at.y));)

/* Keeps the triangle of the map's affine part, and scatters the rest along its edges. */
VARIATION (apo_dc_triangle, SUM VARIANT FROM (APOPHYSIS),
  (REAL (scatter_area, 0, 0.1, -1, 1) SWITCH (zero_edges, 0, 0)),
  KEEP_TRIANGLE (vec2 (m_e, m_f), vec2 (m_a, m_c), -vec2 (m_b, m_d));)

/* Moves @p by @reach to one of four corners, colours it, and applies the map with these rows. */
FUNCTION (void, CARPET_STEP, (vec2 p, vec2 reach, vec3 first_row, vec3 second_row),
  vec2 corner = vec2 (random_sign (), random_sign ());
  p += reach * corner;
  real diagonal = corner.x * corner.y - 1, bias = -0.1 * p_origin * diagonal;
  OUT (w, dot (first_row, vec3 (p, 1)), dot (second_row, vec3 (p, 1)));
  color = fract (0.5 * abs (color * (1 + bias) + diagonal * (1 - bias)));)

/* dc_carpet of the point's fractional part. A negative coordinate becomes -1. */
VARIATION (apo_dc_carpet, SUM VARIANT FROM (APOPHYSIS), (REAL (origin, 1, 0.6, -5, 5)),
  vec2 p = vec2 (x, y);
  CARPET_STEP (p < 0 ? -1 : fract (p), step (0, p), vec3 (m_a, m_c, m_e), vec3 (m_b, m_d, m_f));)

/* coswrap, which overwrites the sum. */
VARIATION (apo_coswrap, SUM VARIANT FROM (APOPHYSIS),
  (WHOLE (repeat, 1, 2, 1, 20) REAL (amount_x, 0, 1, -3, 3) REAL (amount_y, 0, 0.7, -3, 3)
   REAL (phase_x, 0, 0.2, -1, 1) REAL (phase_y, 0, -0.4, -1, 1)),
  COSINE_WRAP ();
  sum.xy = vec2 (0);)
