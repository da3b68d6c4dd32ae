/* Variations that wrap the plane onto a surface in space. */

/* Surfaces of revolution. */

/* Rolls the plane around the y axis. */
VARIATION (cylinder_apo, SUM FROM (JWILDFIRE), (), OUT (w, sin (x), y, cos (x));)

/* Wraps the plane around a sphere, from either pole by chance. */
VARIATION (bubble_wf, SUM FROM (JWILDFIRE), (),
  OUT (w / (1 + 0.25 * r2), x, y, random_sign () * (1 - 0.25 * r2));)
SPELLING (JWILDFIRE, t_bubble, bubble_wf, "")

/* Wraps the plane around a sphere with stripes and holes at the poles, the latter in degrees. What
 * they take goes to the centre, or with modus_blur onto the rest of the sphere. */
VARIATION (bubbleT3D, SUM FROM (JWILDFIRE),
  (WHOLE (number_of_stripes, 0, 6, 0, 20) REAL (ratio_of_stripes, 1, 1.2, 0, 2)
   REAL (angle_of_hole, 0, 60, -360, 360) REAL (exponent_z, 1, 1, 0, 4) SWITCH (symmetry_z, 0, 0)
   SWITCH (modus_blur, 0, 1)),
  bool moves = round_away (p_modus_blur) != 0, both = round_away (p_symmetry_z) != 0;
  bool lost = r2 == 0;
  real swell = 1 + 0.25 * r2;
  vec3 p = vec3 (vec2 (x, y) / swell, 2 / pow (swell, p_exponent_z) - 1);
  if (p_number_of_stripes >= 0.5)
  {
    real period = TAU / round (p_number_of_stripes), angle = mod (theta, period);
    real stripe = 0.5 * period * clamp (p_ratio_of_stripes, 0.01, 1.99);
    real away = p_ratio_of_stripes == 1 ? stripe : mix (angle, angle - stripe,
                                                        (angle - stripe) / (period - stripe));
    if (angle > stripe && moves)
      p = turn_z (p, away);
    lost = lost || (angle > stripe && !moves);
  }
  real down = p_exponent_z == 1 ? atan2 (r / swell, p.z)
              : p_exponent_z <= 2 ? acos (p.z / dot (p, p)) : atan2 (sqr (dot (p.xy, p.xy)), p.z);
  real hole = 0.5 * radians (both ? min (abs (p_angle_of_hole), 179.9) : p_angle_of_hole);
  bool taken = down < hole;
  real latitude = down * (PI / hole - 1) - PI / 2;
  if (both)
  {
    taken = min (down, PI - down) < hole;
    latitude = side (PI / 2 - down) * (min (down, PI - down) / hole - 0.5) * (PI - 2 * hole);
  }
  else if (hole < 0)
  {
    taken = PI - down < -hole;
    latitude = PI / 2 + (PI - down) * hole / (PI + hole);
  }
  if (taken && moves && p_exponent_z == 1)
    p = vec3 (cos (latitude) * normalize (p.xy), sin (latitude));
  else if (taken)
    lost = true;
  OUT (w, lost ? vec3 (0) : p);)
SPELLING (JWILDFIRE, bubbleT3D, bubbleT3D,
  "exponentZ:exponent_z _symmetryZ:symmetry_z _modusBlur:modus_blur")

/* Puts @p on the surface whose outline is at @outline, as a radius and a height. The point's own
 * height moves it off that surface. */
FUNCTION (vec3, revolve_outline, (vec3 p, vec2 outline),
  return vec3 (outline.x * (1 + p.z) * p.xy / (length (p.xy) + 1e-30),
               outline.y + p.z * outline.y / dot (outline, outline));)

/* Wraps the plane around a sphere, again and again, so that each ring becomes a parallel. */
VARIATION (sphere_nja, SUM FROM (JWILDFIRE),
  (REAL (shift_x, 0, 0.2, -2, 2) REAL (shift_y, 0, 0, -2, 2) REAL (shift_z, 0, 0, -2, 2)
   REAL (stretch, 1, 0.6, 0.1, 3)),
  vec3 shift = vec3 (p_shift_x, p_shift_y, p_shift_z), p = vec3 (x, y, z) - shift;
  real angle = length (p.xy) / p_stretch;
  OUT (1, shift + revolve_outline (p, w * vec2 (sin (angle), -cos (angle))));)
SPELLING (JWILDFIRE, sphere_nja, sphere_nja, "circle_a: circle_b:")

/* Wraps the plane around an onion dome, whose radius is the weight. */
VARIATION (onion, SUM FROM (JWILDFIRE),
  (REAL (centre_x, 0, 0.2, -2, 2) REAL (centre_y, 0, 0, -2, 2)),
  vec2 centre = vec2 (p_centre_x, p_centre_y), p = vec2 (x, y) - centre;
  real size = w == 0 ? 1 : w, reach = length (p), neck = sqrt (0.5) * size;
  bool below = reach <= abs (size);
  real radius = below ? reach : 2 * size - reach, ball = sqrt ((size - radius) * (size + radius));
  real height = below ? -ball : radius > neck ? ball : exp (neck - radius) - 1 + neck;
  OUT (1, centre + (below ? p : p * radius / reach), z + height);)

/* Like sphere_nja up to the latitude meeting_pt, above which the sphere tapers to a spire. */
VARIATION (onion2, SUM FROM (JWILDFIRE),
  (REAL (meeting_pt, 0.5, 0.7, -1.5, 1.5) REAL (circle_a, 1, 1, -2, 2)
   REAL (circle_b, 1, 0.8, -2, 2) REAL (shift_x, 0, 0, -2, 2) REAL (shift_y, 0, 0, -2, 2)
   REAL (shift_z, 0, 0, -2, 2) REAL (top_crop, 0, 2, 0, 4) REAL (stretch, 1, 0.6, 0.1, 3)),
  vec3 shift = vec3 (p_shift_x, p_shift_y, p_shift_z), p = vec3 (x, y, z) - shift;
  real angle = length (p.xy) / (p_stretch > 0 ? p_stretch : 1);
  vec2 outline = vec2 (sin (angle), -cos (angle)), joint = unit (p_meeting_pt);
  if (angle > p_meeting_pt + PI / 2)
  {
    outline.y = joint.y + (exp (joint.x - outline.x) - 1) * joint.x / joint.y;
    if (p_meeting_pt == 0)
      outline.y = p_top_crop;
    else if (p_top_crop > 0 && outline.y > p_top_crop)
      outline = vec2 (0, p_top_crop);
  }
  OUT (1, shift + revolve_outline (p, w * vec2 (p_circle_a, p_circle_b) * outline));)

/* Wraps the plane around a hyperboloid. What is beyond maxheight goes to its rim or its centre. */
VARIATION (hourglass3D, SUM FROM (JWILDFIRE),
  (REAL (kx, 1, 0.5, 0, 3) REAL (ky, 1, 1, 0, 3) REAL (kz, 1, 0.5, 0, 3)
   REAL (maxheight, 4.5, 1.5, 0.1, 6) SWITCH (limit, 1, 1) SWITCH (zero, 0, 0)),
  vec3 scale = max (vec3 (p_kx, p_ky, p_kz), 1e-8);
  real rim = asinh (max (p_maxheight, 0.1) / scale.y);
  real along = p_limit > 1e-8 ? clamp (y, -rim, rim) : y;
  OUT (p_zero > 1e-8 && along != y ? 0 : w,
       scale * vec3 (cosh (along) * sin (x), sinh (along), cosh (along) * cos (x)));)

/* Wraps the plane around a torus, whose ring has n waves unless inv is 1. */
VARIATION (taurus, SUM FROM (JWILDFIRE),
  (REAL (r, 3, 2, -5, 5) REAL (n, 5, 5, -10, 10) REAL (inv, 1.5, 0.9, -2, 2)
   REAL (sor, 1, 1, -2, 2)),
  POLAR (w * (p_r * mix (cos (p_n * x), 1, p_inv) + sin (y)), x);
  dz = mix (y, w * cos (y), p_sor);)

/* Wraps the plane around the surface that a rose of n petals sweeps out about z. */
VARIATION (svf, SUM FROM (JWILDFIRE), (REAL (n, 2, 3, -10, 10)),
  OUT (w * cos (p_n * y), cos (y) * unit (x), sin (y));)

/* Puts copies of the plane around a cone, with the far parts at its tip. */
VARIATION (cone, SUM FROM (JWILDFIRE),
  (REAL (radius1, 0.5, 0.5, -2, 2) REAL (radius2, 1, 1, -2, 2) REAL (size1, 0.5, 0.5, 0, 3)
   REAL (size2, 2, 1, -3, 3) REAL (ywave, 1, 1, -5, 5) REAL (xwave, 1, 1, -5, 5)
   REAL (height, 1, 1, -3, 3) REAL (warp, 1, 1.5, 0, 3) REAL (weight, 2, 2, -6, 6)),
  real angle = p_radius1 * theta + PI * p_radius2 * trunc (p_weight * random ());
  OUT (w * p_size2 / sqrt (p_warp * x * x + y * y + p_size1),
       cos (p_xwave * angle), sin (p_ywave * angle), p_height);)

/* Other surfaces. */

/* Dini's surface, a twisted pseudosphere. */
VARIATION (dinis_surface_wf, SUM FROM (JWILDFIRE),
  (REAL (a, 0.8, 0.8, -2, 2) REAL (b, 0.2, 0.2, -1, 1)),
  POLAR (w * p_a * sin (y), x);
  hide = abs (y) <= 1e-8;
  dz = hide ? 0 : -w * (p_a * (cos (y) + log (tan (0.5 * abs (y)))) + p_b * x);)

/* Whitney's umbrella. */
VARIATION (whitney_umbrella, SUM FROM (JWILDFIRE), (), OUT (w, x * y, x, y * y);)

/* A saddle, loosely after Enneper's surface. */
VARIATION (ennepers2, SUM FROM (JWILDFIRE),
  (REAL (a, 1, 1.2, -2, 2) REAL (b, 0.3333, 0.8, -2, 2) REAL (c, 0.075, 0.075, -1, 1)),
  vec2 p = vec2 (x, y);
  real saddle = sqr (p_a * x) - sqr (p_b * y);
  OUT (w, p * (sqr (vec2 (p_a, p_b)) - saddle / r2 - p_c * sqrt (abs (p))), 0.5 * saddle / r);)

/* A hyperbolic octahedron: each coordinate of a sphere, plus a power of it. */
VARIATION (ho, SUM FROM (JWILDFIRE),
  (WHOLE (xpow, 3, 3, 1, 8) WHOLE (ypow, 3, 3, 1, 8) WHOLE (zpow, 3, 2, 1, 8)),
  vec3 ball = vec3 (cos (y) * unit (x), sin (y)), power = vec3 (p_xpow, p_ypow, p_zpow);
  OUT (w, pow (ball, power) + ball * power + vec3 (0.25 * atan2 (sqr (vec2 (y, x)), z * z), 0));)

/* Raises spiral waves with n arms, and colours them by their height. */
VARIATION (swirl3D_wf, SUM FROM (JWILDFIRE), (WHOLE (n, 0, 3, -10, 10)),
  real height = sin (6 * cos (r) - trunc (p_n) * phi);
  OUT (w, x, y, height);
  color = abs (height);)

FUNCTION (real, strip_place, (real v, real half, real mode),
  if (half == 0)
    return 0;
  return (mode == 1 ? (v > half ? half : max (v, -half)) : mode == 2 || mode == 3 ? v : v % half)
         / half;)

/* Wraps a rectangle around a Moebius strip. Beyond it, each mode repeats it (0), keeps to its edge
 * (1), hides the point (2) or leaves the point where it is (3). Angles are in turns. */
VARIATION (mobius_strip, SUM FROM (JWILDFIRE),
  (REAL (radius, 1, 1, 0, 3) REAL (width, 1, 0.6, 0, 3) WHOLE (twists, 1, 1, 0, 8)
   REAL (range_x, 1, 2, 0, 6) REAL (range_y, 1, 2, 0, 6) REAL (rotate_x, 0, 0.05, -1, 1)
   REAL (rotate_y, 0, 0.15, -1, 1) REAL (modify_z, 1, 1, -2, 2) WHOLE (width_mode, 0, 0, 0, 3)
   WHOLE (radial_mode, 0, 0, 0, 3)),
  vec2 half = 0.5 * vec2 (p_range_x, p_range_y), mode = trunc (vec2 (p_radial_mode, p_width_mode));
  vec2 beyond = abs (vec2 (x, y)) > half ? mode : 0;
  real around = half.x == 0 ? 0 : PI * (1 + strip_place (x, half.x, mode.x));
  vec2 across = 0.5 * p_width * strip_place (y, half.y, mode.y)
                * unit (0.5 * trunc (p_twists) * around);
  vec3 p = vec3 ((p_radius + across.x) * unit (around), across.y);
  p = turn_y (turn_x (p, -TAU * p_rotate_y), -TAU * p_rotate_x);
  dz = 0;
  if (beyond.x == 2 || beyond.y == 2)
    hide = true;
  else if (beyond.x == 3 || beyond.y == 3)
    OUT (1, x, y);
  else
    OUT (w, p.xy, p_modify_z == 0 ? sum.z : p_modify_z * p.z);)

/* The product of three waves in each of two coordinates, at the phases given. */
FUNCTION (real, petal_waves, (real u, real v, vec3 u_phases, vec3 v_phases),
  vec3 waves = sin (u + u_phases) * cos (v + v_phases);
  return waves.x * waves.y * waves.z;)

/* Like petal, with a phase for each factor. The mode picks the coordinates that give the height. */
VARIATION (petal3D, SUM FROM (JWILDFIRE),
  (WHOLE (mode, 1, 4, 0, 4) ANGLE (x1, 0, 0.3) ANGLE (x2, 0, 0) ANGLE (x3, 0, 0) ANGLE (x4, 0, 0)
   ANGLE (x5, 0, 0) ANGLE (x6, 0, 0) ANGLE (y1, 0, 0.3) ANGLE (y2, 0, 0) ANGLE (y3, 0, 0)
   ANGLE (y4, 0, 0) ANGLE (y5, 0, 0) ANGLE (y6, 0, 0) ANGLE (z1, 0, 0.3) ANGLE (z2, 0, 0)
   ANGLE (z3, 0, 0) ANGLE (z4, 0, 0) ANGLE (z5, 0, 0) ANGLE (z6, 0, 0) REAL (warp, 1, 1, -3, 3)),
  real scale = w * cos (p_warp * x), mode = trunc (clamp (p_mode, 0, 4));
  vec2 pair = mode == 1 ? vec2 (z, x) : mode == 2 ? vec2 (z, y) : vec2 (mode == 3 ? y : x, z);
  OUT (scale, petal_waves (x, y, PI / 2 + vec3 (p_x1, p_x3, p_x5), vec3 (p_x2, p_x4, p_x6)),
       petal_waves (x, y, vec3 (p_y1, p_y3, p_y5), vec3 (p_y2, p_y4, p_y6)),
       petal_waves (pair.x, pair.y, vec3 (p_z1, p_z3, p_z5), vec3 (p_z2, p_z4, p_z6)));
  if (mode == 0)
    dz = w * z;)

/* A petal that curves along its length, and is creased or, with a style, tilted across it. */
VARIATION (petal3D_apo, SUM FROM (JWILDFIRE),
  (REAL (width, 1, 1.5, -3, 3) REAL (Zshape, 0.25, 0.4, -2, 2) REAL (scale1, 0.25, 0.5, -2, 2)
   REAL (scale2, 0.25, 0.25, -2, 2) REAL (style, 0, 0.3, -1, 1)),
  vec2 u = cos (y) * unit (x);
  OUT (w * cos (x), u * u * u * vec2 (1, p_width));
  real spine = 0.5 * (x * max (abs (p_scale1) - 1, 0) - sin (PI * p_scale1 * x));
  real creased = spine + sin (abs (PI * p_scale2 * y)), tilted = spine + 0.5 * p_scale2 * dy;
  dz = w * p_Zshape * mix (creased, side (p_style) * tilted, min (2 * sqr (p_style), 1));)
SPELLING (JWILDFIRE, petal3D_apo, petal3D_apo, "description:")

/* Curves. */

/* Winds one coordinate along a spiral on a cone. */
VARIATION (conicalSpiral, SUM FROM (JWILDFIRE),
  (REAL (turns, 8, 5, -12, 12) REAL (radius, 1.2, 1.2, -3, 3) REAL (height, 1, 1, -3, 3)
   WHOLE (mode, 0, 0, 0, 2) REAL (z_wave_freq, 0, 10, 0, 20) REAL (z_wave_amp, 0, 0.05, -1, 1)
   REAL (twist, 0, 0, -5, 5) REAL (thickness, 0, 0.1, 0, 1) SWITCH (solid, 0, 0)
   SWITCH (colorize, 0, 1) WHOLE (colorMode, 0, 0, 0, 3) REAL (colorSpeed, 1, 1, -3, 3)
   REAL (colorOffset, 0, 0, -1, 1)),
  real mode = round (p_mode), along = fract (abs (mode == 1 ? y : mode == 2 ? z : x));
  real height = along * p_height + p_z_wave_amp * sin (TAU * p_z_wave_freq * along);
  vec3 curve = vec3 (along * p_radius * unit (TAU * p_turns * along + p_twist * height), height);
  curve += max (p_thickness, 0) * (p_solid >= 0.5 ? random_in_cube () + 0.5 : vec3 (x, y, z));
  OUT (w, curve);
  real by = round (p_colorMode), turned = (p_turns * along) % 1;
  real place = by <= 0 ? along : by == 1 ? along * p_radius : by == 2 ? turned : curve.z;
  if (p_colorize >= 0.5)
    color = fract (abs (place * p_colorSpeed + p_colorOffset));)

/* Draws a spirograph's curve, which rises and falls with the pen. The mode shapes its thickness. */
VARIATION (spirograph3D, SUM ADDS FROM (JWILDFIRE),
  (REAL (a, 1, 1, -3, 3) REAL (b, -0.3, -0.3, -3, 3) REAL (c, 0.4, 0.4, -3, 3)
   REAL (tmin, 0, 0, -100, 100) REAL (tmax, 1000, 19, -100, 1000) REAL (width, 0, 0.05, 0, 0.5)
   WHOLE (mode, 0, 2, 0, 4) SWITCH (direct_color, 0, 1)),
  real t = random_between (p_tmin, p_tmax), mode = clamp (round (p_mode), 0, 4);
  vec2 pen = p_c * unit ((p_a + p_b) / p_b * t);
  vec3 off = random () - 0.5;
  if (mode == 1)
    off *= sin (36 * t + TAU / 3 * vec3 (0, 1, 2));
  else if (mode == 2)
    off = random_in_cube ();
  else if (mode == 3)
    off = 0.5 * vec3 (gaussian (), gaussian (), gaussian ());
  else if (mode == 4)
    off = vec3 (random_sign (), 0, 0);
  OUT (w, vec3 ((p_a + p_b) * unit (t) - pen, pen.y) + p_width * off);
  if (p_direct_color >= 0.5)
    color = t / TAU % 1;)
