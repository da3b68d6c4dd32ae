/* Crops to the solids of escape-time fractals in space. A point whose orbit passes the bailout
 * goes to the origin. Any other is scaled by the weight once for each iteration. */

FUNCTION (real, solid_iterations, (real asked), return clamp (round (asked), 0, 250);)

/* Takes a point and its colour, the fourth part, through one iteration. */
FUNCTION (vec4, solid_pass, (vec4 p, real weight, real size, real bailout, real shade),
  return size < bailout ? vec4 (weight * p.xyz, shade * sin (size)) : vec4 (0, 0, 0, p.w);)

/* Aexion's quadray set, a quadratic map of the distances from a tetrahedron's four planes. */
VARIATION (post_aexion_crop, POST FROM (JWILDFIRE),
  (WHOLE (Iters, 100, 6, 1, 250) REAL (cadd, -0.8, -0.5, -2, 1) REAL (bailout, 10, 10, 0, 32)
   REAL (scaleX, 1, 1, -2, 2) REAL (scaleY, 1, 1, -2, 2) REAL (ScaleZ, 1, 1, -2, 2)
   REAL (color, 1, 1, 0, 1)),
  vec4 p = vec4 (x, y, z, color);
  vec4 c = abs (vec4 (x + y + z, x + y - z, x - y + z, x - y - z)) + p_cadd, q = c * c;
  vec3 shift = c.xyz * (1 + vec3 (p_scaleX, p_scaleY, p_ScaleZ));
  for (real i = 0; i < max (solid_iterations (p_Iters), 1); i++)
    {
      vec2 plane = cmul (q.xy, q.xy), rest = cmul (q.zw, q.zw);
      q = vec4 (vec3 (rest.y + plane.x, rest.y - plane.x, rest.x + plane.y) + shift, 2 * c.w);
      p = solid_pass (p, w, length (q), p_bailout, clamp (p_color, 0, 1));
    }
  OUT (1, p.xyz);
  color = p.w;)

/* The amazing surface: a fold in a box or a square, a fold in a sphere, and a turn. */
VARIATION (post_asurf_crop, POST FROM (JWILDFIRE),
  (WHOLE (iterations, 12, 6, 0, 250) REAL (bailout, 16, 16, 0, 32)
   REAL (scaleX, 1, 1, -2, 2) REAL (scaleY, 1, 1, -2, 2) REAL (scaleZ, 1, 1, -2, 2)
   REAL (color, 1, 1, 0, 1) SWITCH (mode, 1, 1) REAL (angle, 0, 20, -180, 180)
   REAL (rot_x, 0, 0.3, -1, 1) REAL (rot_y, 0, 0, -1, 1) REAL (rot_z, 1, 1, -1, 1)
   REAL (minR, 0.25, 0.25, 0.01, 2) REAL (maxR, 1, 1, 0, 2)),
  vec4 p = vec4 (x, y, z, color);
  vec3 c = p.xyz * vec3 (p_scaleX, p_scaleY, p_scaleZ), q = c;
  vec3 axis = normalize (vec3 (p_rot_x, p_rot_y, p_rot_z));
  vec2 spin = unit (radians (p_angle));
  for (real i = 0; i < solid_iterations (p_iterations); i++)
    {
      vec3 folded = 2 * clamp (q, -1, 1) - q;
      q = vec3 (folded.xy, p_mode < 0.5 ? folded.z : q.z);
      real size = length (q);
      q *= size < max (p_minR, p_maxR) ? p_maxR / max (size, p_minR) : 1;
      q = mix (axis * dot (axis, q), q, spin.x) + spin.y * cross (axis, q) + c;
      p = solid_pass (p, w, dot (q, q), p_bailout, clamp (p_color, 0, 1));
    }
  OUT (1, p.xyz);
  color = p.w;)

/* Benesi's square, which doubles the angles from the x axis and about it. */
VARIATION (post_benesi_crop, POST FROM (JWILDFIRE),
  (WHOLE (iterations, 12, 6, 0, 250) REAL (bailout, 16, 16, 0, 32)
   REAL (scaleX, 1, 1, -2, 2) REAL (scaleY, 1, 1, -2, 2) REAL (ScaleZ, 1, 1, -2, 2)
   REAL (color, 1, 1, 0, 1)),
  vec4 p = vec4 (x, y, z, color);
  vec3 c = p.xyz * vec3 (p_scaleX, p_scaleY, p_ScaleZ), q = c;
  for (real i = 0; i < solid_iterations (p_iterations); i++)
    {
      real off_axis = length (q.yz), along = sqr (q.x) - sqr (off_axis);
      q = c + vec3 (c.x < 0 || q.x < off_axis ? along : -along,
                    -2 * abs (q.x) / off_axis * cmul (q.yz, q.yz));
      p = solid_pass (p, w, length (q), p_bailout, clamp (p_color, 0, 1));
    }
  OUT (1, p.xyz);
  color = p.w;)

/* Bristow's square, which twists about the x axis. */
VARIATION (post_bristorbrot_crop, POST FROM (JWILDFIRE),
  (WHOLE (iterations, 12, 6, 0, 250) REAL (bailout, 16, 16, 0, 32)
   REAL (scaleX, 1, 1, -2, 2) REAL (scaleY, 1, 1, -2, 2) REAL (ScaleZ, 1, 1, -2, 2)
   REAL (color, 1, 1, 0, 1)),
  vec4 p = vec4 (x, y, z, color);
  vec3 c = p.xyz * vec3 (p_scaleX, p_scaleY, p_ScaleZ), q = c;
  for (real i = 0; i < solid_iterations (p_iterations); i++)
    {
      q = c + vec3 (sqr (q.x) - dot (q.yz, q.yz), q.yz * (2 * q.x + vec2 (-q.z, q.y)));
      p = solid_pass (p, w, length (q), p_bailout, clamp (p_color, 0, 1));
    }
  OUT (1, p.xyz);
  color = p.w;)

/* A bulb that grows about a ring. In spite of its name, it acts on the terms before it. */
VARIATION (post_bulbtorus_crop, SUM FROM (JWILDFIRE),
  (REAL (power1, 9, 5, 1, 12) REAL (power2, 9, 4, 1, 12)
   WHOLE (iterations, 12, 6, 0, 250) REAL (bailout, 16, 16, 0, 32)
   REAL (scaleX, 1, 1, -2, 2) REAL (scaleY, 1, 1, -2, 2) REAL (ScaleZ, 1, 1, -2, 2)
   REAL (color, 1, 1, 0, 1)),
  vec4 p = vec4 (sum, color);
  vec3 c = sum * vec3 (p_scaleX, p_scaleY, p_ScaleZ), q = c;
  for (real i = 0; i < solid_iterations (p_iterations); i++)
    {
      real off_ring = hypot (length (q.xy) - 1.5, q.z);
      vec2 slope = unit (p_power2 * atan2 (length (q.xy), q.z));
      q = c + vec3 (pow (off_ring, p_power1) * slope.y * unit (p_power1 * carg (q.xy)),
                    pow (off_ring, p_power2) * slope.x);
      p = solid_pass (p, w, length (q), p_bailout, p_color);
    }
  sum = p.xyz;
  dz = 0;
  color = p.w;)

/* Nested sines, of which that of z grows with a high power of the distance. */
VARIATION (post_coastalbrot_crop, POST FROM (JWILDFIRE),
  (WHOLE (iterations, 12, 6, 0, 250) REAL (bailout, 16, 16, 0, 32)
   REAL (scaleX, 1, 1, -2, 2) REAL (scaleY, 1, 1, -2, 2) REAL (ScaleZ, 1, 1, -2, 2)
   REAL (color, 1, 1, 0, 1)),
  vec4 p = vec4 (x, y, z, color);
  vec3 c = p.xyz * vec3 (p_scaleX, p_scaleY, p_ScaleZ), q = c;
  for (real i = 0; i < solid_iterations (p_iterations); i++)
    {
      q = c + sin (sin (sin (PI * (q + 1 / 3)))) * vec3 (1, 1, pow (length (q), 8.7));
      p = solid_pass (p, w, length (q), p_bailout, clamp (p_color, 0, 1));
    }
  OUT (1, p.xyz);
  color = p.w;)

/* These turn a vector of which only the length is used. */
SPELLING (JWILDFIRE, post_coastalbrot_crop, post_coastalbrot_crop, "alpha: beta: gamma:")

/* The Mandelbox, at a sixth of its size. What escapes is hidden. */
VARIATION (post_mandelbox3d_crop, POST FROM (JWILDFIRE),
  (REAL (scale, 2, 2, -3, 3) REAL (radius, 0.5, 0.5, 0.1, 1) REAL (f, 1, 1, 0.5, 1.5)
   WHOLE (iterations, 12, 6, 0, 250) REAL (bailout, 16, 16, 0, 32)),
  vec3 p = vec3 (x, y, z), c = 6 * p, q = c;
  for (real i = 0; i < solid_iterations (p_iterations); i++)
    {
      q = p_f * (2 * clamp (q, -1, 1) - q);
      real size = length (q);
      q = c + q * p_scale / sqr (size < p_radius ? p_radius : min (size, 1));
      hide = !(size < p_bailout);
      p = hide ? 0 : w * p;
    }
  OUT (1, p);)

/* A Mandelbulb that adds the orbit's own point to its power. What escapes is hidden. */
VARIATION (post_mandelbulb3d_crop, POST FROM (JWILDFIRE),
  (REAL (power, 9, 8, 2, 12) REAL (xz, 0, 0, -1, 1) WHOLE (iterations, 12, 6, 0, 250)
   REAL (bailout, 2, 2, 0, 8) SWITCH (filled, 0, 0)),
  vec3 p = vec3 (x, y, z);
  if (p_filled >= 0.5)
    p = (w + 1) * (2 * vec3 (random (), random (), random ()) - 1);
  vec3 q = p;
  for (real i = 0; i < solid_iterations (p_iterations); i++)
    {
      vec2 slope = unit (p_power * atan2 (length (q.xz) + p_xz, q.y));
      vec2 level = slope.y * unit (p_power * carg (q.zx));
      q += pow (length (q), p_power) * vec3 (level.y, slope.x, level.x);
      hide = !(length (q) < p_bailout);
      p = hide ? 0 : w * p;
      color = min (8 / (i + 1), 1);
    }
  OUT (1, p);)
