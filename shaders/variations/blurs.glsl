/* Blurs: shapes filled at random, smears of the point, and blurs that grow with distance. */

/* A direction in space whose longitude and latitude are both even, so it favours the poles. */
FUNCTION (vec3, random_globe_direction, (),
  vec2 slope = unit (PI * random ());
  return vec3 (slope.y * unit (TAU * random ()), slope.x);)

FUNCTION (vec2, random_in_unit_disc, (), return sqrt (random ()) * unit (TAU * random ());)

/* A soft ball. */
VARIATION (blur3D, SUM ADDS FROM (JWILDFIRE), (), OUT (w * gaussian (), random_globe_direction ());)

/* The ball is wider here: its radius sums six draws. */
VARIATION (pre_blur3D, PRE VARIANT FROM (JWILDFIRE), (),
  OUT (w * (gaussian () + random () - random ()), random_globe_direction ());)

/* An even disc. */
VARIATION (circleblur, SUM ADDS FROM (JWILDFIRE), (), OUT (w, random_in_unit_disc ());)
VARIATION (blur_circle, SUM ADDS VARIANT FROM (JWILDFIRE), (), OUT (w, random_in_unit_disc ());)

/* A disc that a higher power hollows out, so that it looks like a shaded ball. */
VARIATION (sineblur, SUM ADDS FROM (JWILDFIRE), (REAL (power, 1, 3, 0, 20)),
  POLAR (w * acos (2 * pow (1 - random (), max (p_power, 0)) - 1) / PI, TAU * random ());)

/* An even star. The range is the radius of its inner corners. */
VARIATION (starblur, SUM ADDS FROM (JWILDFIRE),
  (WHOLE (power, 5, 5, 2, 20) REAL (range, 0.4016228317724546, 0.4, 0, 2)),
  real tips = round_away (p_power), along = side (tips) * random ();
  vec2 corner = p_range * unit (PI / tips);
  vec2 rim = vec2 (abs (1 - along * abs (1 - corner.x)), random_sign () * along * corner.y);
  OUT (w * sqrt (random ()), turn (rim, TAU * random_below (abs (tips)) / tips - PI / 2));)

/* A heart: a square is drawn into an ellipse, whose left half is mirrored. */
VARIATION (xheart_blur_wf, SUM ADDS FROM (JWILDFIRE),
  (REAL (angle, 0, 0.2, -2, 2) REAL (ratio, 0, 0.3, -2, 2)),
  vec2 p = 4 * vec2 (random (), random ()) - 2;
  p = turn (p * vec2 (4, 6 + 2 * p_ratio) / (dot (p, p) + 4), PI / 4 + p_angle * PI / 8);
  OUT (w, p.x, p.x > 0 ? p.y : -p.y);)

/* Rings, like ripples on water. */
VARIATION (waveblur_wf, SUM ADDS FROM (JWILDFIRE),
  (WHOLE (count, 5, 4, 1, 20) ANGLE (phase, 0, 0.5) REAL (amplitude_z, 0.5, 0.5, -2, 2)
   REAL (damping_z, 0, 1, 0, 4) SWITCH (direct_color, 0, 1) REAL (color_scale, 0.5, 0.3, -1, 1)
   REAL (color_offset, 0, 0, -1, 1)),
  real rings = max (round (p_count), 1), level = random_between (-1, 1), arc = acos (level);
  real phase = random_sign () * (arc - PI / 2) - PI * (random_below (rings) + 0.5) + p_phase;
  real radius = w * phase / (rings * PI);
  POLAR (radius, TAU * random ());
  dz = w * p_amplitude_z * (cos (level) - 0.5) * exp (radius * max (p_damping_z, 0));
  if (p_direct_color >= 0.5)
    color = clamp (arc * p_color_scale + p_color_offset, 0, 1);)

/* Smears the point in one direction. */
VARIATION (blur_linear, SUM FROM (JWILDFIRE),
  (REAL (length, 1, 0.3, -2, 2) REAL (angle, 0.5, 0.5, 0, 6.283185307179586)),
  OUT (w, vec2 (x, y) + p_length * random () * unit (clamp (p_angle, 0, TAU)));)

/* Smears the point away from a centre. */
VARIATION (blur_zoom, SUM FROM (JWILDFIRE),
  (REAL (length, 0.24, 0.24, -2, 2) REAL (x, 0.2, 0.2, -2, 2) REAL (y, -0.1, -0.1, -2, 2)),
  OUT (w, mix (vec2 (p_x, -p_y), vec2 (x, y), 1 + p_length * random ()));)

/* Spreads the point over its cell of a grid. */
VARIATION (blur_pixelize, SUM FROM (JWILDFIRE),
  (REAL (size, 0.1, 0.1, 0.01, 1) REAL (scale, 1, 0.8, 0, 2)),
  vec2 middle = floor (vec2 (x, y) / p_size) + 0.5;
  OUT (w * p_size, middle + p_scale * (vec2 (random (), random ()) - 0.5));)

/* An explosion: a blur away from an origin, which grows with a power of the distance. */
VARIATION (exblur, SUM ADDS FROM (JWILDFIRE),
  (REAL (dist, 0.5, 0.5, -1, 2) REAL (r, 0.25, 0.25, 0, 2) REAL (x_origin, 0, 0.2, -2, 2)
   REAL (y_origin, 0, 0.1, -2, 2) REAL (z_origin, 0, 0, -2, 2)),
  vec3 away = vec3 (x - p_x_origin, y + p_y_origin, z - p_z_origin);
  OUT (w * pow (dot (away, away), p_dist) * gaussian (),
       normalize (away) + p_r * random_globe_direction ());)

/* Blurs the sum by the square of its distance from an origin. */
VARIATION (farblur, POST ADDS FROM (JWILDFIRE),
  (REAL (x, 1, 0.2, -2, 2) REAL (y, 1, 0.2, -2, 2) REAL (z, 1, 0.2, -2, 2)
   REAL (x_origin, 0, 0.2, -2, 2) REAL (y_origin, 0, 0.1, -2, 2) REAL (z_origin, 0, 0, -2, 2)),
  vec3 away = vec3 (x - p_x_origin, y - p_y_origin, z - p_z_origin);
  OUT (w * dot (away, away) * gaussian (), vec3 (p_x, p_y, p_z) * random_globe_direction ());)

/* Blurs the sum more and more beyond a circle. */
VARIATION (post_rblur, POST FROM (JWILDFIRE),
  (REAL (strength, 1, 0.3, 0, 2) REAL (offset, 1, 0.6, 0, 3) REAL (center_x, 0, 0, -2, 2)
   REAL (center_y, 1, 0, -2, 2)),
  real reach = p_strength * max (hypot (x - p_center_x, y - p_center_y) - p_offset, 0);
  OUT (w, vec2 (x, y) + reach * (2 * vec2 (random (), random ()) - 1));)

/* How far a falloff scatters at this distance from its centre. */
FUNCTION (real, falloff_reach, (real away, real invert, real sharp_radius, real strength),
  real beyond = (invert >= 0.5 ? 1 - away : away) - max (sharp_radius, 0);
  return 0.04 * max (strength, 1e-6) * max (beyond, 0);)

FUNCTION (vec3, globe_direction, (real longitude, real latitude),
  return vec3 (cos (latitude) * unit (longitude), sin (latitude));)

FUNCTION (vec4, four_draws, (), return vec4 (random (), random (), random (), random ());)

/* Blurs beyond a sphere: along the axes, in spherical coordinates, or along a spiral. */
VARIATION (falloff2, SUM FROM (JWILDFIRE),
  (REAL (scatter, 1, 4, 0, 10) REAL (mindist, 0.5, 0.3, 0, 2) REAL (mul_x, 1, 1, 0, 1)
   REAL (mul_y, 1, 1, 0, 1) REAL (mul_z, 0, 0.5, 0, 1) REAL (mul_c, 0, 0.3, 0, 1)
   REAL (x0, 0, 0, -2, 2) REAL (y0, 0, 0, -2, 2) REAL (z0, 0, 0, -2, 2)
   SWITCH (invert, 0, 0) WHOLE (type, 0, 0, 0, 2)),
  vec3 p = vec3 (x, y, z);
  real away = distance (p, vec3 (p_x0, p_y0, p_z0));
  vec4 draws = four_draws () * falloff_reach (away, p_invert, p_mindist, p_scatter);
  vec4 scales = clamp (vec4 (p_mul_x, p_mul_y, p_mul_z, p_mul_c), 0, 1), shifts = scales * draws;
  if (p_type < 0.5)
    p += shifts.xyz;
  else if (p_type < 1.5)
    {
      real radius = length (p) + shifts.x;
      p = globe_direction (phi + shifts.y, atan2 (z, r) + shifts.z) * vec3 (radius, radius, 1);
    }
  else
    p += scales.xyz * draws.x * globe_direction (PI * draws.y, TAU * draws.z);
  OUT (w, p);
  color = fract (abs (color + shifts.w));)

SPELLING (JWILDFIRE, post_falloff2, post_falloff2, "add")

FUNCTION (auto, falloff_log, (auto v), return v > 0 ? (exp (1) + 1 + log (v)) / 4 : 0;)

/* Blurs beyond a sphere or a cube: along a spiral, in spherical coordinates, or to a box's
 * corners. Before the sum, it leaves the colour alone. */
VARIATION (falloff3, SUM FROM (JWILDFIRE),
  (WHOLE (blur_type, 0, 0, 0, 2) WHOLE (blur_shape, 0, 0, 0, 1) REAL (blur_strength, 1, 6, 0, 10)
   REAL (min_distance, 0.5, 0.3, 0, 2) SWITCH (invert_distance, 0, 0) REAL (mul_x, 1, 1, 0, 1)
   REAL (mul_y, 1, 1, 0, 1) REAL (mul_z, 0, 0.5, 0, 1) REAL (mul_c, 0, 0.3, 0, 1)
   REAL (center_x, 0, 0, -2, 2) REAL (center_y, 0, 0, -2, 2) REAL (center_z, 0, 0, -2, 2)
   REAL (alpha, 0, 0.2, -1, 1)),
  vec3 p = vec3 (x, y, z), offset = abs (p - vec3 (p_center_x, p_center_y, p_center_z));
  real away = p_blur_shape < 0.5 ? length (offset) : max (offset.x, max (offset.y, offset.z));
  real reach = falloff_reach (away, p_invert_distance, p_min_distance, p_blur_strength);
  vec4 scales = clamp (vec4 (p_mul_x, p_mul_y, p_mul_z, p_mul_c), 0, 1);
  vec4 draws = four_draws () - 0.5, shifts = scales * draws * reach;
  if (p_blur_type < 0.5)
    p += scales.xyz * reach * draws.x
         * globe_direction (PI * reach * draws.z, TAU * reach * draws.y);
  else if (p_blur_type < 1.5)
    {
      real spin = shifts.y + p_alpha * reach * draws.y / sqrt (0.04 * max (p_blur_strength, 1e-6));
      if (length (p) > 0)
        p = (length (p) + shifts.x) * globe_direction (phi + spin, atan2 (z, r) + shifts.z);
    }
  else
    {
      shifts = falloff_log (scales) * side (draws) * (1 + log1p (abs (draws))) / exp (1)
               * mix (reach, falloff_log (reach), p_alpha);
      p += shifts.xyz;
    }
  OUT (w, p);
  if (!is_pre)
    color = fract (abs (color + shifts.w));)

SPELLING (JWILDFIRE, falloff3, falloff3, "description:")
