/* Variations that give the plane a height, or turn and scale space as a whole. */

/* Heights. */

/* Passes on z alone. */
VARIATION (zscale, SUM ADDS FROM (JWILDFIRE), (), dz = w * z;)

/* Scales z before the other terms read it. */
VARIATION (pre_zscale, PRE REPLACES VARIANT FROM (JWILDFIRE), (), OUT (1, x, y, w * z);)

/* Lifts every point by the weight. */
VARIATION (ztranslate, SUM ADDS FROM (JWILDFIRE), (), dz = w;)
SPELLING (JWILDFIRE, post_ztranslate_wf, post_ztranslate, "")

/* Lifts the plane into a cone. */
VARIATION (zcone, SUM ADDS FROM (JWILDFIRE), (), dz = w * r;)

/* Scales and lifts the height that the terms before it gave. Despite its name it is in the sum. */
VARIATION (post_zscale_wf, SUM FROM (JWILDFIRE), (REAL (ztranslate, 0, 0.3, -2, 2)),
  sum.z *= w;
  dz = p_ztranslate;)

/* Flattens by the share that the weight gives. */
VARIATION (jwf_post_flatten, POST VARIANT FROM (JWILDFIRE), (),
  OUT (1, x, y, z * (1 - min (abs (w), 1)));)

/* Changes nothing: it flattens the sum, which is still empty. */
VARIATION (jwf_pre_flatten, PRE VARIANT FROM (JWILDFIRE), (), dz = 0;)

/* Draws the shape out along z, with a share of the points on its top face. */
VARIATION (extrude, SUM ADDS FROM (JWILDFIRE), (REAL (root_face, 0.5, 0.3, 0, 1)),
  sum.z = 0;
  dz = random () < p_root_face ? max (w, 0) : w * random ();)

/* Lifts each point by its place in the palette. */
VARIATION (colorscale_wf, SUM ADDS FROM (JWILDFIRE),
  (REAL (scale_x, 0, 0.8, -2, 2) REAL (scale_y, 0, 0.8, -2, 2) REAL (scale_z, 0.5, 0.5, -2, 2)
   REAL (offset_z, 0, 0.1, -2, 2) SWITCH (reset_z, 0, 0) SWITCH (sides, 0, 1)),
  OUT (w, p_scale_x * x, p_scale_y * y);
  dz = w * p_scale_z * color + p_offset_z;
  if (p_reset_z > 0)
    sum.z = 0;
  else if (p_sides > 0)
    dz *= random ();)
SPELLING (JWILDFIRE, t_colorscale, colorscale_wf, "")
SPELLING (JWILDFIRE, pre_dcztransl, pre_dc_ztransl, "")
SPELLING (JWILDFIRE, post_dcztransl, post_dc_ztransl, "")

/* Tilts the plane about x, with a fold at the origin. */
VARIATION (inflateZ_1, SUM ADDS FROM (JWILDFIRE), (), dz = w * (sin (phi) - 2 * y);)

/* Tilts the plane about a diagonal. */
VARIATION (inflateZ_2, SUM ADDS FROM (JWILDFIRE), (), dz = w * (0.25 - 0.666666 * (x + y));)

/* Raises three waves around the origin, each lower than the last. */
VARIATION (inflateZ_3, SUM ADDS FROM (JWILDFIRE), (),
  dz = 0.2 * w * (PI - phi) * cos (3 * phi + y - x);)

/* Winds the plane into two ramps, one up and one down. */
VARIATION (inflateZ_4, SUM ADDS FROM (JWILDFIRE), (),
  dz = 0.25 * w * random_sign () * (PI / 2 - phi);)

/* Raises one wave around the origin. */
VARIATION (inflateZ_5, SUM ADDS FROM (JWILDFIRE), (), dz = 0.5 * w * sin (phi);)

/* Raises diagonal ridges, whose height depends on the angle. */
VARIATION (inflateZ_6, SUM ADDS FROM (JWILDFIRE), (),
  dz = w * (1.5 - acos (0.5 * phi * sin (phi) * sin (y - x)));)

/* Enlarges the sum by its distance from the plane, and adds the point as it entered. */
VARIATION (post_depth, POST ADDS FROM (JWILDFIRE), (REAL (power, 1, 1.5, 0, 4)),
  real growth = z == 0 ? 0 : pow (abs (z), p_power);
  OUT (w, entry + growth * vec3 (x, y, z));)

/* Sends rings of waves across the xy, yz or zx plane, or spheres of them through space. */
VARIATION (pre_wave3D_wf, PRE FROM (JWILDFIRE),
  (WHOLE (axis, 2, 3, 0, 3) REAL (wavelen, 0.5, 0.8, 0.1, 4) ANGLE (phase, 0, 0.5)
   REAL (damping, 0.01, 0.2, 0, 2) REAL (centre_x, 0, 0.1, -2, 2) REAL (centre_y, 0, 0.2, -2, 2)
   REAL (centre_z, 0, 0, -2, 2)),
  real axis = clamp (round (p_axis), 0, 3);
  vec3 normal = vec3 (axis == 1, axis == 2, axis == 0);
  vec3 offset = (vec3 (x, y, z) - vec3 (p_centre_x, p_centre_y, p_centre_z)) * (1 - normal);
  real waves = length (offset) / p_wavelen;
  if (axis == 3)
    normal = waves == 0 ? vec3 (0) : normalize (offset);
  OUT (w * exp (-p_damping * waves) * sin (TAU * waves + p_phase), normal);)
SPELLING (JWILDFIRE, t_pre_wave3D, pre_wave3D_wf, "")

/* Rotations, by the weight in quarter turns. */

/* Turns space about x before the other terms. */
VARIATION (pre_rotate_x, PRE REPLACES FROM (JWILDFIRE), (),
  OUT (1, turn_x (vec3 (x, y, z), -w * PI / 2));)

/* Turns the sum about x. */
VARIATION (post_rotate_x, POST VARIANT FROM (JWILDFIRE), (),
  OUT (1, turn_x (vec3 (x, y, z), -w * PI / 2));)

/* Turns the sum about y. */
VARIATION (post_rotate_y, POST VARIANT FROM (JWILDFIRE), (),
  OUT (1, turn_y (vec3 (x, y, z), -w * PI / 2));)

/* Turns the sum about z. */
VARIATION (post_rotate_z, POST FROM (JWILDFIRE), (),
  OUT (1, turn_z (vec3 (x, y, z), -w * PI / 2));)

/* Affine maps. Their angles are in degrees. */

/* Scales, shears, turns and moves space, in that order. */
VARIATION (affine3D, SUM FROM (JWILDFIRE),
  (REAL (translateX, 0, 0.2, -3, 3) REAL (translateY, 0, -0.1, -3, 3)
   REAL (translateZ, 0, 0.3, -3, 3) REAL (scaleX, 1, 0.9, -3, 3) REAL (scaleY, 1, 0.8, -3, 3)
   REAL (scaleZ, 1, 0.7, -3, 3) REAL (rotateX, 0, 30, -180, 180) REAL (rotateY, 0, 20, -180, 180)
   REAL (rotateZ, 0, 15, -180, 180) REAL (shearXY, 0, 0.2, -2, 2) REAL (shearXZ, 0, 0, -2, 2)
   REAL (shearYX, 0, 0, -2, 2) REAL (shearYZ, 0, 0, -2, 2) REAL (shearZX, 0, 0, -2, 2)
   REAL (shearZY, 0, 0, -2, 2)),
  vec3 p = vec3 (x * p_scaleX, y * p_scaleY, z * p_scaleZ);
  p += vec3 (p_shearXY, p_shearYZ, p_shearZX) * p.yzx
       + vec3 (p_shearXZ, p_shearYX, p_shearZY) * p.zxy;
  p = turn_xyz (p, radians (vec3 (p_rotateX, p_rotateY, p_rotateZ)));
  OUT (w, p + vec3 (p_translateX, p_translateY, p_translateZ));)

/* Lets the other terms work in a frame that is scaled, turned and moved. */
VARIATION (prepost_affine, PRE REPLACES BOTH FROM (JWILDFIRE),
  (REAL (scale_x, 1, 0.8, -3, 3) REAL (scale_y, 1, 1.2, -3, 3) REAL (scale_z, 1, 1, -3, 3)
   REAL (yaw, 0, 30, -180, 180) REAL (pitch, 0, 20, -180, 180) REAL (roll, 0, 10, -180, 180)
   REAL (move_x, 0, 0.3, -3, 3) REAL (move_y, 0, 0.1, -3, 3) REAL (move_z, 0, 0, -3, 3)),
  vec3 p = vec3 (x, y, z), move = vec3 (p_move_x, p_move_y, p_move_z);
  vec3 scale = vec3 (p_scale_x, p_scale_y, p_scale_z);
  scale = w * (scale == 0 ? 1e-8 : scale);
  real yaw = radians (p_yaw), pitch = radians (p_pitch), roll = radians (p_roll);
  if (w == 0)
    OUT (1, p);
  else if (is_pre)
    OUT (1, turn_z (turn_x (turn_y (p - move, roll), -pitch), -yaw) / scale);
  else
    OUT (1, turn_y (turn_x (turn_z (p * scale, yaw), pitch), -roll) + move);)
