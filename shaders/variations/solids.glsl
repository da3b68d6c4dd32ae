/* Shapes in space that are drawn at random, whatever the point was. */

/* Solids, cut from a cube with sides of 1. The point is hidden if 50 tries all miss. */

FUNCTION (bool, OFFER_POINT, (real weight, vec3 p, bool inside),
  hide = !inside;
  OUT (inside ? weight : 0, p);
  return inside;)

FUNCTION (real, greatest_of_three, (vec3 v), return max (v.x, max (v.y, v.z));)

/* A box. */
VARIATION (box3D, SUM ADDS FROM (JWILDFIRE),
  (REAL (dx, 0.5, 0.4, 0, 0.5) REAL (dy, 0.5, 0.3, 0, 0.5) REAL (dz, 0.5, 0.2, 0, 0.5)),
  for (real i = 0; i < 50; i++)
  {
    vec3 p = random_in_cube ();
    if (OFFER_POINT (w, p, greatest_of_three (abs (p) - vec3 (p_dx, p_dy, p_dz)) < 0))
      break;
  })

/* The edges of a box. */
VARIATION (bbox3D, SUM ADDS FROM (JWILDFIRE),
  (REAL (dx, 0.3, 0.45, 0, 0.5) REAL (dy, 0.25, 0.4, 0, 0.5) REAL (dz, 0.2, 0.35, 0, 0.5)
   REAL (r, 0.05, 0.06, 0, 0.25)),
  vec3 size = clamp (vec3 (p_dx, p_dy, p_dz), 0, 0.5);
  for (real i = 0; i < 50; i++)
  {
    vec3 p = random_in_cube ();
    real faces = dot (step (size - 2 * clamp (p_r, 0, 0.25), abs (p)), vec3 (1));
    if (OFFER_POINT (w, p, faces >= 2 && greatest_of_three (abs (p) - size) < 0))
      break;
  })

/* An ellipsoid. */
VARIATION (ellipsoid3D, SUM ADDS FROM (JWILDFIRE),
  (REAL (dx, 0.5, 0.5, 0, 0.5) REAL (dy, 0.5, 0.3, 0, 0.5) REAL (dz, 0.5, 0.4, 0, 0.5)),
  vec3 size = clamp (vec3 (p_dx, p_dy, p_dz), 0, 0.5);
  for (real i = 0; i < 50; i++)
  {
    vec3 p = random_in_cube ();
    if (OFFER_POINT (w, p, length (p / size) < 1))
      break;
  })

/* A cylinder along y. */
VARIATION (cylinder3D, SUM ADDS FROM (JWILDFIRE),
  (REAL (d, 0.3, 0.3, 0, 0.5) REAL (H, 0.25, 0.4, 0, 0.5)),
  for (real i = 0; i < 50; i++)
  {
    vec3 p = random_in_cube ();
    if (OFFER_POINT (w, p, length (p.xz) < min (p_d, 0.5) && abs (p.y) < p_H))
      break;
  })

/* A cylinder between two points. */
VARIATION (ocylinder3D, SUM ADDS FROM (JWILDFIRE),
  (REAL (dx, 1, 0.3, -1, 1) REAL (dy, 0, 0.3, -1, 1) REAL (dz, 0, 0.2, -1, 1)
   REAL (tx, 0, -0.3, -0.5, 0.5) REAL (ty, 0, -0.3, -0.5, 0.5) REAL (tz, 0, 0, -0.5, 0.5)
   REAL (r, 0.5, 0.25, 0, 0.5)),
  vec3 start = clamp (vec3 (p_dx, p_dy, p_dz), -1, 1);
  vec3 axis = clamp (vec3 (p_tx, p_ty, p_tz), -0.5, 0.5) - start;
  for (real i = 0; i < 50; i++)
  {
    vec3 p = random_in_cube ();
    real along = dot (p - start, axis) / dot (axis, axis);
    if (OFFER_POINT (w, p, abs (along - 0.5) < 0.5
                           && distance (p, start + along * axis) < min (p_r, 0.5)))
      break;
  })

/* A cone with its tip at the origin, which widens by w over h and ends at y = -Ty. */
VARIATION (cone3D, SUM ADDS FROM (JWILDFIRE),
  (REAL (w, 0.25, 0.25, 0, 1) REAL (h, 0.25, 0.25, 0, 1) REAL (Ty, 0.1, 0.45, -1, 1)),
  real slope = p_h > 0 ? clamp (p_w, 0, 1) / min (p_h, 1) : 0;
  for (real i = 0; i < 50; i++)
  {
    vec3 p = random_in_cube ();
    if (OFFER_POINT (w, p, length (p.xz) < -slope * p.y && (p.y + p_Ty) * p_Ty > 0))
      break;
  })

/* A cone along y, cut off at both ends. */
VARIATION (cappedcone3D, SUM ADDS FROM (JWILDFIRE),
  (REAL (h, 0.5, 0.4, 0, 1) REAL (r1, 0.1, 0.2, -1, 1) REAL (r2, 0.3, 0.45, -1, 1)),
  vec2 ends = clamp (vec2 (p_r1, p_r2), -1, 1);
  for (real i = 0; i < 50; i++)
  {
    vec3 p = random_in_cube ();
    real radius = mix (ends.x, ends.y, 0.5 + 0.5 * p.y / min (p_h, 1));
    if (OFFER_POINT (w, p, abs (p.y) < p_h && length (p.xz) < radius))
      break;
  })

/* A sector of a ball of radius p3, which widens along y by p1 over p2. */
VARIATION (solidangle3D, SUM ADDS FROM (JWILDFIRE),
  (REAL (p1, 0.25, 0.4, 0, 0.5) REAL (p2, 0.5, 0.3, 0, 0.5) REAL (p3, 0.5, 0.5, 0, 0.5)),
  vec3 shape = clamp (vec3 (p_p1, p_p2, p_p3), 0, 0.5);
  for (real i = 0; i < 50; i++)
  {
    vec3 p = random_in_cube ();
    if (OFFER_POINT (w, p, length (p) < shape.z && shape.y * length (p.xz) < shape.x * p.y))
      break;
  })

/* An arc of a torus, which ends in the direction (dx, dy) and in its mirror image. */
VARIATION (cappedtorus3D, SUM ADDS FROM (JWILDFIRE),
  (REAL (dx, 0.866025, 0.866025, 0, 1) REAL (dy, -0.5, -0.5, -5, 5) REAL (R1, 0.25, 0.33, 0, 0.5)
   REAL (R2, 0.15, 0.15, 0, 0.5)),
  vec2 end = vec2 (clamp (p_dx, 0, 1), clamp (p_dy, -5, 5));
  real ring = clamp (p_R1, 0, 0.5), tube = clamp (p_R2, 0, 0.5);
  for (real i = 0; i < 50; i++)
  {
    vec3 p = random_in_cube ();
    vec2 q = vec2 (abs (p.x), p.y);
    real toward = end.y * q.x > end.x * q.y ? dot (q, end) : length (q);
    if (OFFER_POINT (w, p, sqrt (dot (p, p) + ring * (ring - 2 * toward)) < tube))
      break;
  })

/* A hexagonal prism along z. */
VARIATION (hexprism3D, SUM ADDS FROM (JWILDFIRE),
  (REAL (d, 0.3, 0.4, 0, 0.5) REAL (H, 0.25, 0.25, 0, 0.5)),
  for (real i = 0; i < 50; i++)
  {
    vec3 p = random_in_cube ();
    real across = max (abs (p.y), dot (abs (p.xy), unit (PI / 6)));
    if (OFFER_POINT (w, p, across < min (p_d, 0.5) && abs (p.z) < p_H))
      break;
  })

/* An octagonal prism along z. */
VARIATION (octogonprism3D, SUM ADDS FROM (JWILDFIRE),
  (REAL (R, 0.25, 0.4, 0, 0.5) REAL (H, 0.5, 0.25, 0, 0.5)),
  for (real i = 0; i < 50; i++)
  {
    vec3 p = random_in_cube ();
    real across = greatest_of_three (vec3 (abs (p.xy), dot (abs (p.xy), unit (PI / 4))));
    if (OFFER_POINT (w, p, across < min (p_R, 0.5) && abs (p.z) < p_H))
      break;
  })

/* Flat shapes and shells. */

/* A triangle with any three corners. It replaces the sum. */
VARIATION (triangle, SUM FROM (JWILDFIRE),
  (REAL (x1, -0.2, -0.8, -2, 2) REAL (y1, -0.1, -0.5, -2, 2) REAL (z1, 0, 0, -2, 2)
   REAL (x2, 0.2, 0.8, -2, 2) REAL (y2, -0.1, -0.5, -2, 2) REAL (z2, 0, 0, -2, 2)
   REAL (x3, 0.2, 0, -2, 2) REAL (y3, 0.1, 0.8, -2, 2) REAL (z3, 0, 0.5, -2, 2)),
  vec3 base = mix (vec3 (p_x2, p_y2, p_z2), vec3 (p_x3, p_y3, p_z3), random ());
  sum = 0;
  OUT (w, mix (vec3 (p_x1, p_y1, p_z1), base, sqrt (random ())));)

/* Lays the first two coordinates along the xy, yz or zx plane. */
FUNCTION (vec3, lay_on_plane, (vec3 p, real axis),
  return axis < 0.5 ? p : axis < 1.5 ? p.zxy : p.yzx;)

/* A square floor or wall, coloured along one side, the other, or both. */
VARIATION (plane_wf, SUM ADDS FROM (JWILDFIRE),
  (REAL (position, 3, 0.5, -5, 5) REAL (size, 10, 2, 0, 20) WHOLE (axis, 2, 0, 0, 2)
   SWITCH (direct_color, 1, 1) WHOLE (color_mode, 3, 3, 0, 3)),
  vec2 place = vec2 (random (), random ());
  OUT (w, lay_on_plane (vec3 (p_size * (place - 0.5), p_position), p_axis));
  if (p_direct_color >= 0.5 && p_color_mode >= 0.5)
    color = p_color_mode < 1.5 ? place.x : p_color_mode < 2.5 ? place.y : place.x * place.y;)
SPELLING (JWILDFIRE, plane_wf, plane_wf,
  "blend_colormap: displ_amount: blend_displ_map: calc_color_idx:=0 receive_only_shadows:=0")

/* A chequered floor or wall, with every other square raised. */
VARIATION (checkerboard_wf, SUM ADDS FROM (JWILDFIRE),
  (REAL (position, 3, 0.5, -5, 5) REAL (size, 10, 2, 0, 20) WHOLE (axis, 2, 0, 0, 2)
   REAL (checker_size, 0.2, 0.125, 0.02, 0.5) REAL (displ_amount, 0.05, 0.05, -0.2, 0.5)
   REAL (checker_color1, 0.25, 0.25, 0, 1) REAL (checker_color2, 0.75, 0.75, 0, 1)
   REAL (side_color, 0.375, 0.5, 0, 1) SWITCH (with_sides, 1, 1)),
  vec3 p = vec3 (random (), random (), 0);
  bool raised = !is_odd (floor (p.x / p_checker_size) + floor (p.y / p_checker_size));
  p.z = raised * p_displ_amount;
  color = raised ? p_checker_color1 : p_checker_color2;
  real lines = round_away (1 / p_checker_size), sides = 4 * p_displ_amount;
  lines += lines * p_checker_size < 1;
  if (p_with_sides >= 0.5 && lines > 1 && random () < sides / (1 + sides))
  {
    p = vec3 (random_below (lines) * p_checker_size, p.y, p_displ_amount * p.x);
    p = random () < 0.5 ? p : p.yxz;
    color = p_side_color;
  }
  color = clamp (color, 0, 1);
  OUT (w, lay_on_plane (p_size * (p - vec3 (0.5, 0.5, 0)) + vec3 (0, 0, p_position), p_axis));)

/* A point on one of the six faces of the unit cube: -x, +x, -y and so on. */
FUNCTION (vec3, random_on_face, (real face),
  vec3 p = vec3 (mod (face, 2), random (), random ()) - 0.5;
  return face < 2 ? p : face < 4 ? p.zxy : p.yzx;)

/* A point on the base or a side of a square pyramid. Half of all tries miss, and give 0. */
FUNCTION (vec3, random_on_pyramid, (),
  real across = random (), up = random (), face = random_below (5);
  vec3 p = vec3 (0.5 * random_sign () * across, 0.5 - sqrt (0.75) * up, 0.5 * (1 - up));
  p.z *= is_odd (face) ? -1 : 1;
  if (face == 0)
    p = random_on_face (3);
  return across + up >= 1 ? vec3 (0) : face == 1 || face == 2 ? p.zyx : p;)

/* A circle, sphere, cube, square, triangle, pyramid or torus. Filled ones keep a faint outline. */
VARIATION (primitives_wf, SUM ADDS FROM (JWILDFIRE),
  (WHOLE (shape, 1, 6, 0, 6) REAL (a, 1, 0.3, 0, 2) REAL (b, 1, 0.4, 0, 2) SWITCH (filled, 0, 0)),
  real shape = round_away (p_shape);
  bool inside = p_filled >= 0.5 && random () >= (shape == 3 ? 0.025 : 0.05);
  real radius = inside ? random () : 1;
  vec2 ring = radius * unit (TAU * random ()), around = unit (TAU * random ());
  vec3 cube = random_in_cube ();
  if (shape == 0)
    OUT (w, ring);
  else if (shape == 2)
    OUT (w, inside ? cube : random_on_face (random_below (6)));
  else if (shape == 3)
    OUT (w, inside ? cube.xy : random_on_face (random_below (4)).xy);
  else if (shape == 4)
    OUT (cube.x + cube.y < 0, random_sign () * (0.5 + cube.x), -0.5 - cube.y);
  else if (shape == 5)
    OUT (w, random_on_pyramid ());
  else if (shape == 6)
    OUT (w, vec3 ((p_a * ring.y + 2 * p_b) * around, p_a * ring.x).xzy);
  else
    OUT (w, ring.y * around, ring.x);)

/* The radius of Gielis's superformula. */
FUNCTION (real, superformula_radius, (real angle, real m, vec2 axes, vec3 n),
  vec2 terms = pow (abs (unit (0.25 * m * angle) / axes), n.yz);
  return pow (terms.x + terms.y, -1 / n.x);)

/* A surface whose parallels and meridians each follow the superformula, as a ball or a torus. */
VARIATION (superShape3d, SUM ADDS FROM (JWILDFIRE),
  (REAL (rho, 9.9, 9.9, 0, 20) REAL (phi, 2.5, 2.5, 0, 10) REAL (m1, 6, 5, 0, 12)
   REAL (m2, 3, 4, 0, 12) REAL (a1, 1, 1, 0.3, 2) REAL (a2, 1, 1, 0.3, 2) REAL (b1, 1, 1, 0.3, 2)
   REAL (b2, 1, 1, 0.3, 2) REAL (n1_1, 1, 0.6, 0.3, 5) REAL (n1_2, 1, 1, 0.3, 5)
   REAL (n2_1, 1, 1, 0, 5) REAL (n2_2, 1, 1, 0, 5) REAL (n3_1, 1, 1, 0, 5) REAL (n3_2, 1, 1, 0, 5)
   REAL (spiral, 0, 0, -1, 1) SWITCH (toroidmap, 0, 0)),
  real around = 2 / PI * p_rho * random (), up = 2 / PI * p_phi * random_between (-1, 1);
  real ring = superformula_radius (around, p_m1, vec2 (p_a1, p_b1), vec3 (p_n1_1, p_n2_1, p_n3_1))
              + p_spiral * around;
  vec2 outline = superformula_radius (up, p_m2, vec2 (p_a2, p_b2), vec3 (p_n1_2, p_n2_2, p_n3_2))
                 * unit (up);
  OUT (w, (p_toroidmap >= 0.5 ? ring + outline.x : ring * outline.x) * unit (around), outline.y);)

/* Plants. */

/* A ribbed globe with spines, and smaller ones budding from it. In pattern 0 the spines stand in
 * rows on the ribs; in pattern 1, where two sets of ribs cross. Generator 0 shapes the point. */
VARIATION (cactusGlobe, SUM FROM (JWILDFIRE),
  (SWITCH (pattern_mode, 0, 0) SWITCH (generator_mode, 1, 1) REAL (size, 1, 0.7, 0, 2)
   REAL (ribs_1, 12, 12, 1, 30) REAL (ribDepth_1, 0.1, 0.1, 0, 0.5) REAL (spiral_1, 0.5, 0.5, -2, 2)
   REAL (ribs_2, 0, 8, 0, 30) REAL (ribDepth_2, 0, 0.05, 0, 0.5) REAL (spiral_2, 0, -0.5, -2, 2)
   REAL (areoles_per_rib, 10, 10, 0, 30) REAL (areole_density, 1, 1, 0, 1)
   REAL (areole_focus, 16, 8, 0, 32) REAL (areole_size, 0.05, 0.08, 0, 0.3)
   REAL (spike_length, 0.1, 0.3, 0, 1) REAL (spike_angle_rand, 0, 0.3, 0, 2)
   REAL (spike_droop, 0, 0.2, -1, 1) WHOLE (recursion_depth, 3, 3, 0, 8)
   REAL (pup_chance, 0.3, 0.3, 0, 1) WHOLE (pups_count, 3, 3, 1, 20) REAL (pup_size, 0.5, 0.5, 0, 1)
   REAL (pups_spread, 1, 1, 0, 2) REAL (pups_vertical_offset, -0.5, -0.5, -2, 2)
   REAL (feature_color, 1, 1, 0, 1)),
  real size = p_size, pups = trunc (p_pups_count);
  vec3 centre;
  for (real i = 0; i < min (round (p_recursion_depth), 8); i++)
  {
    if (random () >= p_pup_chance)
      break;
    vec2 outward = unit (TAU * trunc (pups * random ()) / pups);
    centre += size * vec3 (p_pups_spread * outward, p_pups_vertical_offset);
    size *= p_pup_size;
  }
  real reach = size * pow (random (), 1 / 3), around = TAU * random ();
  real down = acos (random_between (-1, 1));
  if (p_generator_mode < 0.5)
  {
    vec3 given = vec3 (x, y, z) * (p_size > 0 ? size / p_size : size);
    reach = length (given);
    around = carg (given.xy);
    down = atan2 (length (given.xy), given.z);
  }
  vec2 meridian = unit (down);
  bool spine;
  if (p_pattern_mode < 0.5)
  {
    reach += p_ribDepth_1 * meridian.y * cos (p_ribs_1 * around);
    real rib = TAU / p_ribs_1, row = PI / p_areoles_per_rib;
    vec2 areole = unit ((floor (down / row) + 0.5) * row);
    real nearness = dot (meridian, areole * vec2 (1, cos (around - round (around / rib) * rib)));
    spine = p_areoles_per_rib > 0 && nearness > cos (clamp (p_areole_size, 0, PI));
    around += p_spiral_1 * down;
  }
  else
  {
    vec2 ribs = cos (vec2 (p_ribs_1, p_ribs_2) * (around + vec2 (p_spiral_1, p_spiral_2) * down));
    reach += meridian.y * dot (ribs, vec2 (p_ribDepth_1, p_ribDepth_2));
    spine = random () < p_areole_density
            && random () < pow (0.25 * (1 + ribs.x) * (1 + ribs.y), p_areole_focus);
  }
  vec3 normal = vec3 (meridian.y * unit (around), meridian.x), p = centre + reach * normal;
  if (spine)
  {
    vec3 way = side (reach) * normal - vec3 (0, 0, p_spike_droop);
    if (p_spike_angle_rand > 0)
      way += p_spike_angle_rand * random () * normalize (random_in_cube ());
    p += p_spike_length * random () * way;
    color = clamp (p_feature_color, 0, 1);
  }
  OUT (w, p);)
SPELLING (JWILDFIRE, cactusGlobe, cactusGlobe, "description:")

/* @p in the frame whose first and third axes are @across and @axis. */
FUNCTION (vec3, in_floret_frame, (vec3 p, vec3 across, vec3 axis),
  return p.x * across + p.y * cross (axis, across) + p.z * axis;)

/* A cone of florets set at the golden angle, each of them such a cone. Angles are in degrees. */
VARIATION (romanesco, SUM ADDS FROM (JWILDFIRE),
  (REAL (size, 0.5, 0.2, 0, 1) WHOLE (recursion_depth, 7, 4, 0, 15) WHOLE (num_arms, 1, 1, 1, 16)
   REAL (arm_spread, 1, 1, 0, 3) REAL (arm_elevation, 45, 45, -90, 90) REAL (arm_twist, 0, 0, -2, 2)
   WHOLE (floret_count, 100, 100, 1, 300) REAL (floret_scale, 0.28, 0.15, 0, 0.6)
   REAL (pattern_spread, 0.4, 0.4, 0, 1) REAL (spiral_twist, 1, 1, 0, 2)
   REAL (cone_steepness, 1, 1, -2, 2) REAL (floret_detail_size, 0.1, 0.1, 0, 2)
   WHOLE (floret_shape, 0, 0, 0, 3) REAL (pitch, 180, 180, -180, 180) REAL (yaw, 0, 0, -180, 180)
   REAL (roll, 0, 0, -180, 180) WHOLE (color_mode, 0, 2, 0, 3)
   REAL (solid_color_idx, 0.5, 0.5, 0, 1) REAL (color_range_min, 0, 0, -2, 2)
   REAL (color_range_max, 9, 1, 0, 10)),
  real size = p_size, arms = trunc (p_num_arms);
  vec3 p, across = vec3 (1, 0, 0), axis = vec3 (0, 0, 1);
  if (arms > 1)
  {
    real bearing = TAU * random_below (arms) / arms;
    vec2 rise = unit (radians (p_arm_elevation));
    p.xy = p_arm_spread * unit (bearing);
    axis = vec3 (rise.x * unit (bearing + p_arm_twist * p.y), rise.y);
    across = normalize (cross (axis, abs (rise.y) > 0.999 ? vec3 (1, 0, 0) : vec3 (0, 0, 1)));
  }
  for (real i = 0; i < trunc (p_recursion_depth); i++)
  {
    real draw = random (), floret = trunc (draw * sqrt (draw) * trunc (p_floret_count));
    vec2 outward = unit (floret * PI * (3 - sqrt (5)) * p_spiral_twist);
    p += size * p_pattern_spread * sqrt (floret)
         * in_floret_frame (vec3 (outward, p_cone_steepness), across, axis);
    axis = normalize (in_floret_frame (vec3 (-p_cone_steepness * outward, 1), across, axis));
    across = normalize (cross (abs (axis.y) > 0.999 ? vec3 (1, 0, 0) : vec3 (0, 1, 0), axis));
    size *= p_floret_scale;
  }
  real shape = round (p_floret_shape), by = round (p_color_mode);
  vec3 bud = random_in_cube ();
  if (shape <= 0)
    bud = random () * normalize (bud);
  else if (shape == 2)
    bud = vec3 (0, 0, random ());
  else if (shape >= 3)
    bud = vec3 (unit (TAU * random ()), 0);
  p += p_floret_detail_size * size * in_floret_frame (bud, across, axis);
  p = turn_z (turn_x (turn_y (p, -radians (p_yaw)), radians (p_pitch)), radians (p_roll));
  OUT (w, p);
  real span = p_color_range_max - p_color_range_min;
  real place = (by == 1 ? length (p) : by == 2 ? length (p.xy) : p.z) - p_color_range_min;
  color = clamp (by <= 0 ? p_solid_color_idx : span > 1e-6 ? place / span : 0.5, 0, 1);)
SPELLING (JWILDFIRE, romanesco, romanesco, "description:")
