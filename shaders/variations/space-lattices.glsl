/* Variations that put copies of space, or small shapes, at the nodes of a lattice. */

/* Those that shrink the sum of the terms before them along with the point. */

FUNCTION (real, lattice_fill, (real expansion),
  return 0.5 * (abs (expansion) <= 1 ? expansion : sqrt (expansion));)

/* Brings a variation in gradually, up to a weight of a half. */
FUNCTION (real, lattice_onset, (real weight), return abs (weight) <= 0.5 ? 2 * weight : 1;)

/* Scales for x and y that depend on the direction of @p. */
FUNCTION (vec2, lattice_shading, (vec3 p), return vec2 (cos (atan2 (p.x, p.z)), sin (carg (p.zy)));)

/* Copies at the corners of a cube. Style 2 bends them. */
VARIATION (cubicLattice_3D, SUM FROM (JWILDFIRE),
  (REAL (xpand, 0.2, 0.8, -1, 3) WHOLE (style, 1, 1, 1, 2)),
  vec2 shading = abs (p_style) >= 2 ? lattice_shading (vec3 (x, y, z)) : vec2 (1);
  sum = (sum + vec3 (x, y, z)) * lattice_fill (p_xpand) * vec3 (shading, dot (shading, vec2 (0.5)));
  OUT (w, side (random_in_cube ()));)
SPELLING (JWILDFIRE, cubicLattice_3D, cubicLattice_3D, "description:")

/* Copies at the corners of a cube, bent as far as the style says. */
VARIATION (cubic3D, SUM FROM (JWILDFIRE),
  (REAL (xpand, 0.25, 0.8, -1, 3) REAL (style, 1, 0.3, -3, 3)),
  real style = mix (clamp (p_style, -1, 1), p_style, 0.25), fill = lattice_fill (p_xpand);
  vec2 plane = mix (1, lattice_shading (vec3 (x, y, z)), style);
  vec3 scale = vec3 (plane, mix (1, 0.5 * (plane.x + plane.y) * max (style, 1), style));
  sum += lattice_onset (w) * scale * (fill * (vec3 (x, y, z) + sum) - sum);
  OUT (0.5 * w, side (random_in_cube ()));)
SPELLING (JWILDFIRE, cubic3D, cubic3D, "description:")

/* Copies at the corners of a hexagon, every other one denser. Above 1, majp parts two layers. */
VARIATION (hexaplay3D, SUM FROM (JWILDFIRE),
  (REAL (majp, 1, 1.5, -3, 3) REAL (scale, 0.25, 0.66, -2, 2) REAL (zlift, 0.25, 0.25, -2, 2)),
  real corners = random () < 0.8 ? 6 : 3;
  sum.xy = 0.5 * p_scale * (sum.xy + vec2 (x, y));
  POLAR (w, TAU * random_below (corners) / corners);
  dz = 0.5 * (p_zlift * z + random_sign () * max (abs (p_majp) - 1, 0));)
SPELLING (JWILDFIRE, hexaplay3D, hexaplay3D, "description:")

/* Turned copies at the corners of a hexagon and of a triangle. Beyond 2, majp parts two layers;
 * below -1 it mirrors the lower one. */
VARIATION (hexnix3D, SUM FROM (JWILDFIRE),
  (REAL (majp, 1, 2.5, -4, 4) REAL (scale, 0.25, 0.33, -1, 1) REAL (zlift, 0, 0.5, -2, 2)
   REAL (triangle, 0.67, 0.5, -2, 2)),
  bool on_hexagon = random () < 0.8;
  real corners = on_hexagon ? 6 : 3, onset = lattice_onset (w), layer = random_sign ();
  vec2 way = unit (TAU * random_below (corners) / corners - (on_hexagon ? 0 : PI / 2));
  vec2 copy = p_scale * (sum.xy + vec2 (x, y)) + vec2 (on_hexagon ? w : w * p_triangle, 0);
  sum.xy = mix (sum.xy, cmul (copy, way), onset);
  real lift = p_scale * p_zlift * z, gap = 0.5 * max (abs (p_majp) - 2, 0);
  if (p_majp < -1 && layer < 0)
    sum.z *= 1 - 2 * (p_majp <= -2 ? onset : -p_majp - 1);
  dz = onset * (lift * (p_majp <= -2 ? layer : abs (p_majp) <= 1 ? 2 : 1) + layer * gap);)
SPELLING (JWILDFIRE, hexnix3D, hexnix3D, "3side:triangle description:")

/* Sponges and grids. */

/* Lists from @start the cubes of a block of 27 that @pattern keeps, and returns how many. A cube
 * is off the centre along one axis at a face, two at an edge and three at a corner. */
FUNCTION (real, list_kept_cubes, (real cubes[], real start, real pattern, bool invert),
  real n = 0;
  for (real i = 0; i < 27; i++)
  {
    real off = dot (abs (cube_of_block (i)), vec3 (1));
    bool kept = pattern == 0 ? off >= 2 : pattern == 1 ? off <= 1 : pattern == 2 ? off > 0
                : pattern == 3 ? off != 1 : pattern == 4 ? off == 3 : off == 2;
    if (kept != invert)
    {
      cubes[start + n] = i;
      n++;
    }
  }
  return n;)

/* Some steps of the chaos game for Menger's sponge (mode 0), five kindred patterns, a pyramid (6),
 * or two patterns mixed (7). The rotation is in degrees. */
VARIATION (chaosCubes, SUM FROM (JWILDFIRE),
  (WHOLE (mode, 0, 0, 0, 7) WHOLE (mode7_A, 0, 0, 0, 5) WHOLE (mode7_B, 1, 1, 0, 5)
   WHOLE (depth, 5, 3, 1, 15) REAL (twistX, 0, 0, -1, 1) REAL (twistY, 0, 0, -1, 1)
   REAL (twistZ, 0, 0.2, -1, 1) REAL (scaleX, 0.3333333, 0.3333333, 0, 1)
   REAL (scaleY, 0.3333333, 0.3333333, 0, 1) REAL (scaleZ, 0.3333333, 0.3333333, 0, 1)
   REAL (offset, 1, 1, 0.1, 3) REAL (rotX, 0, 0, -180, 180) REAL (rotY, 0, 0, -180, 180)
   REAL (rotZ, 0, 0, -180, 180) SWITCH (invert, 0, 0) SWITCH (julia, 0, 0)
   WHOLE (colorMode, 0, 2, 0, 5) REAL (colorSpeed, 1, 1, -3, 3) SWITCH (sphereInvert, 0, 0)
   REAL (sphereRadius, 1, 1, 0, 3)),
  real mode = floor (clamp (p_mode, 0, 7)), depth = floor (clamp (p_depth, 1, 15)), cubes[54];
  vec2 patterns = mode == 7 ? floor (clamp (vec2 (p_mode7_A, p_mode7_B), 0, 5)) : vec2 (mode);
  real n_first = list_kept_cubes (cubes, 0, patterns.x, p_invert > 0.5);
  real n_second = list_kept_cubes (cubes, 27, patterns.y, p_invert > 0.5);
  vec3 start = turn_xyz (vec3 (x, y, z), radians (vec3 (p_rotX, p_rotY, p_rotZ))), p = start;
  real chosen, path;
  for (real i = 0; i < depth; i++)
  {
    if (mode == 6)
    {
      chosen = random_below (5);
      vec3 corner = vec3 (side (1.5 - chosen), side (abs (chosen - 1.5) - 1), 0);
      p = 0.5 * (p + p_offset * (chosen == 4 ? vec3 (0, 0, 0.5 * p_scaleY) : corner));
    }
    else
    {
      bool second = mode == 7 && random () < 0.5;
      chosen = cubes[27 * second + random_below (second ? n_second : n_first)];
      p = mix (-p_offset * cube_of_block (chosen), p, vec3 (p_scaleX, p_scaleY, p_scaleZ));
      if (p_julia > 0.5)
        p += start;
    }
    if (p_twistX != 0)
      p = turn_x (p, p_twistX * p.x);
    if (p_twistY != 0)
      p = turn_y (p, p_twistY * p.y);
    if (p_twistZ != 0)
      p = turn_z (p, p_twistZ * p.z);
    path += length (p);
  }
  if (p_sphereInvert > 0.5 && dot (p, p) > 1e-6)
    p *= sqr (p_sphereRadius) / dot (p, p);
  OUT (w, p);
  real by = floor (p_colorMode), last = mode == 6 ? 4 : 26;
  real place = p_colorSpeed * (0.5 + (carg (p.xy) + carg (p.xz)) / (2 * TAU));
  if (by == 1)
    place = p_colorSpeed * (p.x + p.y + p.z) / (3 * p_offset);
  else if (by == 2)
    place = chosen == last ? p_colorSpeed : p_colorSpeed * chosen / last;
  else if (by == 3 || by == 4)
    place = p_colorSpeed * (by == 3 ? length (p) : path / depth) / p_offset;
  if (by >= 1)
    color = mix (color, fract (place), w);)
SPELLING (JWILDFIRE, chaosCubes, chaosCubes,
  "fractal_mode:mode twist_x:twistX twist_y:twistY twist_z:twistZ scale_x:scaleX scale_y:scaleY "
  "scale_z:scaleZ julia_mode:julia color_mode:colorMode color_speed:colorSpeed "
  "sphere_invert:sphereInvert sphere_radius:sphereRadius description:")

/* Turns each cell of space into a hollow cube with a colour for each face, whatever the weight. The
 * spreads vary size and angles from cell to cell, by a hash. JWildfire draws them in the order
 * that points reach the cells, so they differ from one of its renders to the next. */
VARIATION (grid3d_wf, SUM FROM (JWILDFIRE),
  (REAL (size, 0.1, 0.3, 0.02, 1) REAL (size_spread, 0, 0, 0, 2) REAL (spacing, 0.75, 0.6, 0, 1.5)
   ANGLE (alpha, 0, 0.5) REAL (alpha_spread, 0, 0, 0, 3) ANGLE (beta, 0, 0.4)
   REAL (beta_spread, 0, 0, 0, 3) ANGLE (gamma, 0, 0.2) REAL (gamma_spread, 0, 0, 0, 3)
   REAL (c1, 0.1, 0.1, 0, 1) REAL (c2, 0.2, 0.25, 0, 1) REAL (c3, 0.3, 0.4, 0, 1)
   REAL (c4, 0.4, 0.55, 0, 1) REAL (c5, 0.5, 0.7, 0, 1) REAL (c6, 0.6, 0.85, 0, 1)),
  vec3 cell = trunc (vec3 (x, y, z) / p_size);
  real lot = real (lattice_hash (cell) >>> 8) / 0x1000000, face = random_below (6);
  vec4 spread = max (vec4 (p_alpha_spread, p_beta_spread, p_gamma_spread, 0.1 * p_size_spread), 0);
  vec4 shape = vec4 (p_alpha, p_beta, p_gamma, p_size) + (spread == 0 ? 0 : lot * spread);
  OUT (1, p_size * cell + p_spacing * shape.w * turn_xyz (random_on_face (face), shape.xyz));
  real colors[] = { p_c1, p_c2, p_c3, p_c4, p_c5, p_c6 };
  color = clamp (colors[face], 0, 1);)

/* Draws the nodes of a grid in space, each moved by a hash of its place. */
VARIATION (pointgrid3d_wf, SUM ADDS FROM (JWILDFIRE),
  (REAL (xmin, -3, -1, -5, 5) REAL (xmax, 3, 1, -5, 5) WHOLE (xcount, 10, 10, 1, 50)
   REAL (ymin, -3, -1, -5, 5) REAL (ymax, 3, 1, -5, 5) WHOLE (ycount, 10, 10, 1, 50)
   REAL (zmin, -1, -1, -5, 5) REAL (zmax, 1, 1, -5, 5) WHOLE (zcount, 10, 5, 1, 50)
   REAL (distortion, 2.3, 0.1, 0, 3) WHOLE (seed, 1234, 1234, 0, 65535)),
  vec3 counts = round_away (vec3 (p_xcount, p_ycount, p_zcount));
  vec3 node = floor (counts * vec3 (random (), random (), random ()));
  bits seed = round_away (p_seed);
  vec3 lots = vec3 (marsaglia_lot ((seed + 1563) * node.x + node.z),
                    marsaglia_lot ((seed + 6715) * node.y + node.x),
                    marsaglia_lot ((seed + 4761) * node.z + node.y));
  OUT (w, mix (vec3 (p_xmin, p_ymin, p_zmin), vec3 (p_xmax, p_ymax, p_zmax), node / counts)
          + max (p_distortion, 0) * (0.5 - lots));)
