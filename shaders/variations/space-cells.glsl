/* Variations that cut space into slabs, cells or patches, and move each on its own. */

/* Mirrors every @n-th slab, about @centre. */
FUNCTION (vec3, mirror_slabs, (vec3 p, vec3 centre, vec3 density, vec3 n),
  vec3 slab = floor ((p - centre) * density), count = abs (slab) + step (0, slab);
  return floor ((count + 0.5) / n) * n == count ? 2 * centre - p : p;)

/* Mirrors every other slab along each axis. The terms after it read the mirrored point. */
VARIATION (lazysensen, SUM FROM (JWILDFIRE),
  (REAL (scale_x, 1, 3, -10, 10) REAL (scale_y, 1, 2, -10, 10) REAL (scale_z, 0, 0, -10, 10)),
  entry = mirror_slabs (vec3 (x, y, z), 0, vec3 (p_scale_x, p_scale_y, p_scale_z), 2);
  OUT (w, entry);)

/* The band that @v is in, moved by a hash of its number. */
FUNCTION (bits, glitch_band, (real v, bits seed),
  return bits (floor (v) + (2 - 4 * wang_lot (bits (floor (v)) * seed + 1)));)

/* Mirrors slabs as lazysensen does, and scales each cell of three sets of bands by chance. */
VARIATION (glitchy1, SUM FROM (JWILDFIRE),
  (REAL (scale_x, 1, 2, -5, 5) REAL (shift_x, 0, 0, -2, 2) WHOLE (n_x, 2, 3, 1, 20)
   REAL (scale_y, 1, 2, -5, 5) REAL (shift_y, 0, 0, -2, 2) WHOLE (n_y, 2, 2, 1, 20)
   REAL (scale_z, 0, 0, -5, 5) REAL (shift_z, 0, 0, -2, 2) WHOLE (n_z, 2, 2, 1, 20)
   REAL (width, 1, 3, 0, 10) WHOLE (seed, 42, 42, 0, 1000) REAL (angle, 30, 60, -180, 180)
   REAL (u, 1, 1, -3, 3) REAL (v, 1, 1, -3, 3) REAL (w, 1, 1, -3, 3)),
  vec3 p = vec3 (x, y, z), density = vec3 (p_scale_x, p_scale_y, p_scale_z);
  vec3 n = clamp (round (vec3 (p_n_x, p_n_y, p_n_z)), 1, 100);
  p = density == 0 ? p : mirror_slabs (p, vec3 (p_shift_x, p_shift_y, p_shift_z), density, n);
  vec2 slant = p_width * unit (radians (p_angle)) * vec2 (p_u * x, y);
  bits seed = round_away (p_seed);
  bits two = glitch_band (p_width * p_u * x, seed) + glitch_band (p_v * (slant.x + slant.y), seed);
  bits third = glitch_band (p_w * (slant.x - slant.y), seed) * seed;
  OUT (w * (wang_lot (two - third) + wang_lot (two + ((third + (third >>> 31)) >> 1))), p);)

/* Moves the cells in each of eight sectors by a step of its own. Above the x axis, z is scaled. */
VARIATION (gridout3D, SUM FROM (JWILDFIRE),
  (REAL (xx, 1, 1, -3, 3) REAL (yy, 1, 1, -3, 3) REAL (xa, 1, 1, -2, 2) REAL (xb, 0, 0, -2, 2)
   REAL (xc, 1, 1, -2, 2) REAL (xd, 0, 0, -2, 2) REAL (xe, 1, 1, -2, 2) REAL (xf, 0, 0, -2, 2)
   REAL (xg, 1, 1, -2, 2) REAL (xh, 0, 0, -2, 2) REAL (ya, 0, 0, -2, 2) REAL (yb, 1, 1, -2, 2)
   REAL (yc, 0, 0, -2, 2) REAL (yd, 1, 1, -2, 2) REAL (ye, 0, 0, -2, 2) REAL (yf, 1, 1, -2, 2)
   REAL (yg, 0, 0, -2, 2) REAL (yh, 1, 1, -2, 2) REAL (za, 0, 0.3, -2, 2) REAL (zb, 0, 0.3, -2, 2)
   REAL (zc, 0, 0, -2, 2) REAL (zd, 0, 0, -2, 2) REAL (ze, 1, 1, -2, 2) REAL (zf, 1, 1, -2, 2)
   REAL (zg, 1, 1, -2, 2) REAL (zh, 1, 1, -2, 2)),
  vec2 cell = round (vec2 (x, y)) * vec2 (p_xx, p_yy);
  vec3 move;
  if (cell.y <= 0 && cell.x > 0)
    move = -cell.y >= cell.x ? vec3 (p_xa, p_ya, p_za) : vec3 (p_xb, p_yb, p_zb);
  else if (cell.y <= 0)
    move = cell.y <= cell.x ? vec3 (p_xc, p_yc, p_zc) : vec3 (p_xd, -p_yd, p_zd);
  else if (cell.x > 0)
    move = cell.y >= cell.x ? vec3 (-p_xe, p_ye, p_ze) : vec3 (p_xf, p_yf, p_zf);
  else
    move = cell.y > -cell.x ? vec3 (-p_xg, p_yg, p_zg) : vec3 (p_xh, -p_yh, p_zh);
  OUT (w, x + move.x, y + move.y, cell.y <= 0 ? z + move.z : z * move.z);)

/* Scales each strip by a wave of its number. With blur, each cell becomes a blurred spot. */
VARIATION (shredded, SUM FROM (JWILDFIRE),
  (REAL (x1, 1, 1, -5, 5) REAL (x2, 3, 3, -10, 10) REAL (x3, 1, 0.7, -3, 3)
   REAL (x_blur_amount, 0.1, 0.1, -1, 1) REAL (y1, 1, 1, -5, 5) REAL (y2, 3, 3, -10, 10)
   REAL (y3, 1, 0.7, -3, 3) REAL (y_blur_amount, 0.1, 0.1, -1, 1) REAL (z1, 1, 1, -5, 5)
   REAL (z2, 3, 3, -10, 10) REAL (z3, 1, 1, -3, 3) REAL (z_blur_amount, 0.1, 0.1, -1, 1)
   WHOLE (type, 0, 0, 0, 2) SWITCH (blur, 0, 0)),
  vec3 p = vec3 (x, y, z), rate = vec3 (p_x1, p_y1, p_z1), density = vec3 (p_x2, p_y2, p_z2);
  vec3 own = rate * floor (density * p), other = rate * floor (density * p.yxz);
  vec3 wave = vec3 (sin (own.x), cos (own.y), sin (own.z)), along = p_type >= 2 ? p : p.yxz;
  if (p_type < 1)
    wave += vec3 (cos (other.x), sin (other.y), cos (other.z));
  wave *= w * vec3 (p_x3, p_y3, p_z3);
  vec3 blur = vec3 (p_x_blur_amount, p_y_blur_amount, p_z_blur_amount);
  blur *= sin (TAU * random_in_cube ());
  if (p_blur < 1)
    OUT (1, wave * along);
  else
    OUT (1, wave + blur * vec3 (along.xy, p_type < 1 ? z : 1));)

/* A distance to either side, which is less likely by a factor of e for each unit. */
FUNCTION (real, random_laplace, (), return random_sign () * log (1 - random ());)

/* Repeats space along x at whole steps, ever fainter. */
VARIATION (tile_log, SUM FROM (JWILDFIRE), (REAL (spread, 1, 2, 0, 5)),
  OUT (w, x + round (p_spread * random_laplace ()), y, z);)

/* Repeats space along all three axes, ever fainter. */
VARIATION (log_tile2, SUM FROM (JWILDFIRE),
  (REAL (spreadx, 2, 1.5, -4, 4) REAL (spready, 2, 1.5, -4, 4) REAL (spreadz, 0, 0, -4, 4)),
  vec3 steps = round (vec3 (random_laplace (), random_laplace (), random_laplace ()));
  OUT (w, vec3 (x, y, z) + vec3 (p_spreadx, p_spready, p_spreadz) * steps);)

/* Where the cell @index goes. Each quadrant has a scale and a move in the plane; @depth has both
 * for z. */
FUNCTION (vec3, spread_cells,
  (vec3 index, vec4 top_right, vec4 top_left, vec4 low_right, vec4 low_left, vec2 depth),
  vec4 rule = index.y >= 0 ? (index.x >= 0 ? top_right : top_left)
                           : (index.x >= 0 ? low_right : low_left);
  return vec3 (index.xy * rule.xy + rule.zw, index.z * depth.x + depth.y);)

/* Like cell, in cubes whose contents can be folded, bent, scaled and turned, by degrees. With
 * checker_mode, every other column follows the settings that end in 2. */
VARIATION (cell3D, SUM FROM (JWILDFIRE),
  (REAL (size, 0.6, 0.4, 0.1, 2) REAL (a, 1, 1, 0.3, 3) REAL (grid_rot_x, 0, 0, -180, 180)
   REAL (grid_rot_y, 0, 0, -180, 180) REAL (grid_rot_z, 0, 15, -180, 180)
   REAL (cell_idx_power_x, 1, 1, 0.2, 2) REAL (cell_idx_power_y, 1, 1, 0.2, 2)
   REAL (cell_idx_power_z, 1, 1, 0.2, 2) SWITCH (dxdydz_mode, 0, 0)
   REAL (cell_scale_x, 1, 1, -2, 2) REAL (cell_scale_y, 1, 1, -2, 2)
   REAL (cell_scale_z, 1, 1, -2, 2) REAL (cell_power_x, 1, 1, 0.2, 3)
   REAL (cell_power_y, 1, 1, 0.2, 3) REAL (cell_power_z, 1, 1, 0.2, 3)
   REAL (cell_rot_x, 0, 0, -180, 180) REAL (cell_rot_y, 0, 0, -180, 180)
   REAL (cell_rot_z, 0, 20, -180, 180) REAL (space_xa, 2, 2, -3, 3) REAL (space_ya, 2, 2, -3, 3)
   REAL (space_xb, 2, 2, -3, 3) REAL (space_yb, 2, 2, -3, 3) REAL (move_xa, 1, 1, -3, 3)
   REAL (space_xc, 2, 2, -3, 3) REAL (space_yc, 2, 2, -3, 3) REAL (move_ya, 1, 1, -3, 3)
   REAL (space_xd, 2, 2, -3, 3) REAL (space_yd, 2, 2, -3, 3) REAL (move_xb, 1, 1, -3, 3)
   REAL (move_yb, 1, 1, -3, 3) REAL (move_tr_x, 0, 0, -3, 3) REAL (move_tr_y, 0, 0, -3, 3)
   REAL (move_br_x, 0, 0, -3, 3) REAL (space_z, 1, 1, -3, 3) REAL (move_z, 0, 0, -3, 3)
   SWITCH (checker_mode, 0, 1) SWITCH (checker_invert, 0, 0) REAL (space_xa2, 2, 1.5, -3, 3)
   REAL (space_ya2, 2, 1.5, -3, 3) REAL (space_xb2, 2, 1.5, -3, 3) REAL (space_yb2, 2, 1.5, -3, 3)
   REAL (move_xa2, 1, 1, -3, 3) REAL (space_xc2, 2, 1.5, -3, 3) REAL (space_yc2, 2, 1.5, -3, 3)
   REAL (move_ya2, 1, 1, -3, 3) REAL (space_xd2, 2, 1.5, -3, 3) REAL (space_yd2, 2, 1.5, -3, 3)
   REAL (move_xb2, 1, 1, -3, 3) REAL (move_yb2, 1, 1, -3, 3) REAL (move_tr_x2, 0, 0, -3, 3)
   REAL (move_tr_y2, 0, 0, -3, 3) REAL (move_br_x2, 0, 0, -3, 3) REAL (space_z2, 1, 1, -3, 3)
   REAL (move_z2, 0, 0, -3, 3) SWITCH (mirror_x, 0, 0) SWITCH (mirror_y, 0, 0)
   SWITCH (mirror_z, 0, 0) SWITCH (invert_y, 1, 1) SWITCH (invert_z, 0, 0)
   REAL (offset_x, 0, 0, -2, 2) REAL (offset_y, 0, 0, -2, 2) REAL (offset_z, 0, 0, -2, 2)
   SWITCH (color_mode, 0, 1) REAL (cidx_scale_x, 0.05, 0.05, -1, 1)
   REAL (cidx_scale_y, 0.05, 0.05, -1, 1) REAL (cidx_scale_z, 0.05, 0.05, -1, 1)
   REAL (cidx_offset, 0, 0, -1, 1)),
  vec3 p = turn_zyx (vec3 (x, y, z), radians (vec3 (p_grid_rot_x, p_grid_rot_y, p_grid_rot_z)));
  real size = p_a != 0 ? p_size / p_a : p_size != 0 ? p_size : 1;
  vec3 cell = floor (p / size), within = p / size - cell;
  vec3 power = vec3 (p_cell_idx_power_x, p_cell_idx_power_y, p_cell_idx_power_z);
  vec3 index = power == 1 ? cell : signed_pow (cell, power);
  if (p_dxdydz_mode >= 0.5)
    within = 0.5 - side (size) * abs (within - 0.5);

  real place = dot (index, vec3 (p_cidx_scale_x, p_cidx_scale_y, p_cidx_scale_z)) + p_cidx_offset;
  if (p_color_mode >= 0.5 && size != 0)
    color = fract (abs (place));

  power = vec3 (p_cell_power_x, p_cell_power_y, p_cell_power_z);
  within = power == 1 ? within : side (size) * signed_pow (within, power);
  within = 0.5 + turn_zyx (within * vec3 (p_cell_scale_x, p_cell_scale_y, p_cell_scale_z) - 0.5,
                           radians (vec3 (p_cell_rot_x, p_cell_rot_y, p_cell_rot_z)));
  vec3 moved = spread_cells (index,
    vec4 (p_space_xa, p_space_ya, p_move_tr_x, p_move_tr_y),
    vec4 (-p_space_xb, p_space_yb, -p_move_xa, 0),
    vec4 (p_space_xc, -p_space_yc, p_move_br_x, -p_move_ya),
    -vec4 (p_space_xd, p_space_yd, p_move_xb, p_move_yb), vec2 (p_space_z, p_move_z));
  if (p_checker_mode >= 0.5 && is_odd (cell.x + cell.y + (p_checker_invert >= 0.5)))
    moved = spread_cells (index,
      vec4 (p_space_xa2, p_space_ya2, p_move_tr_x2, p_move_tr_y2),
      vec4 (-p_space_xb2, p_space_yb2, -p_move_xa2, 0),
      vec4 (p_space_xc2, -p_space_yc2, p_move_br_x2, -p_move_ya2),
      -vec4 (p_space_xd2, p_space_yd2, p_move_xb2, p_move_yb2), vec2 (p_space_z2, p_move_z2));
  vec3 flips = vec3 (0, p_invert_y, p_invert_z) >= 0.5 ? -1 : 1;
  vec3 mirrors = vec3 (p_mirror_x, p_mirror_y, p_mirror_z) >= 0.5 ? side (random_in_cube ()) : 1;
  if (size == 0)
    OUT (w, p);
  else
  {
    sum = mirrors * (sum + w * size * flips * (moved + within));
    OUT (1, p_offset_x, p_offset_y, p_offset_z);
  })
SPELLING (JWILDFIRE, cell3D, cell3D,
  "description: cdist_scale: color_q1: color_q2: color_q3: color_q4: color_use_z_sign: "
  "color_z_neg_offset: cz_scale: cz_offset:")

/* Three kinds of noise for camouflage. Each takes a cell and a place within it. */

/* From -1 to 1. */
FUNCTION (real, camouflage_lot, (vec3 cell),
  bits h = bits (cell.x) * 374761393 + bits (cell.y) * 668265263 + bits (cell.z) * 1103515245;
  h = (h ^ (h >> 13)) * 1274126177;
  return real ((h ^ (h >> 16)) & 0x7fffffff) / 0x40000000 - 1;)

FUNCTION (vec3, binary_corner, (real number), return mod (floor (number / vec3 (1, 2, 4)), 2);)

FUNCTION (real, camouflage_smooth, (vec3 cell, vec3 within),
  vec3 eased = smoothstep (0, 1, within);
  real total = 0;
  for (real i = 0; i < 8; i++)
  {
    vec3 shares = mix (1 - eased, eased, binary_corner (i));
    total += shares.x * shares.y * shares.z * camouflage_lot (cell + binary_corner (i));
  }
  return total;)

/* The slope of Perlin's noise of 2002 at a corner, along the way from there to @within. */
FUNCTION (real, camouflage_slope, (vec3 cell, vec3 within, vec3 corner),
  vec3 at = cell + corner, p = within - corner;
  real edge = mod (perlin_permute (perlin_permute (perlin_permute (at.x) + at.y) + at.z), 16);
  vec2 pair = vec2 (edge < 8 ? p.x : p.y, edge < 4 ? p.y : edge == 12 || edge == 14 ? p.x : p.z);
  return dot (pair, 1 - 2 * binary_corner (edge).xy);)

/* Perlin's slopes, but blended with the share and the ends in each other's places, which leaves
 * seams between the cells. */
FUNCTION (real, camouflage_seamed, (vec3 cell, vec3 within),
  vec3 eased = within * within * within * (10 + within * (6 * within - 15));
  real edges[4];
  for (real i = 0; i < 4; i++)
    edges[i] = mix (eased.x, camouflage_slope (cell, within, binary_corner (2 * i)),
                    camouflage_slope (cell, within, binary_corner (2 * i + 1)));
  return mix (eased.z, mix (eased.y, edges[0], edges[1]), mix (eased.y, edges[2], edges[3]));)

/* The place of a cube, numbered from 0 to 26, in a block of three a side. */
FUNCTION (vec3, cube_of_block, (real number),
  vec3 thirds = floor ((number + 0.5) / vec3 (1, 3, 9));
  return thirds - 3 * vec3 (thirds.yz, 0) - 1;)

FUNCTION (real, camouflage_cellular, (vec3 cell, vec3 within),
  real nearest = 100;
  for (real i = 0; i < 27; i++)
  {
    vec3 offset = cube_of_block (i), at = cell + offset;
    vec3 site = vec3 (camouflage_lot (at), camouflage_lot (at.yzx), camouflage_lot (at.zxy));
    vec3 way = offset + 0.5 + 0.5 * site - within;
    nearest = min (nearest, dot (way, way));
  }
  return 2 * sqrt (nearest) - 1;)

/* Turns, moves and colours patches of noise by their level. It gives the change alone, so it is
 * meant to go with linear. */
VARIATION (camouflage, SUM FROM (JWILDFIRE),
  (REAL (seed, 1000, 1000, 0, 2000) REAL (scale, 2, 2, 0, 5) WHOLE (noiseType, 0, 0, 0, 2)
   WHOLE (levels, 4, 4, 1, 16) WHOLE (octaves, 5, 3, 1, 6) REAL (persistence, 0.5, 0.5, 0, 1)
   REAL (lacunarity, 2, 2, 1, 3) REAL (stretch, 1, 1.5, 0, 3) REAL (rotation, 0.5, 0.3, -1, 1)
   REAL (displacement, 0.1, 0.2, -1, 1) REAL (zOffset, 0.1, 0.1, -1, 1) SWITCH (colorize, 1, 1)),
  real noise = 0, levels = max (trunc (p_levels), 1), strength = 1;
  vec3 p = p_scale * vec3 (x, p_stretch * y, z);
  vec3 start = p_noiseType < 1 ? vec3 (0, 0, p_seed) : vec3 (p_seed);
  for (real i = 0; i < max (trunc (p_octaves), 1); i++)
  {
    vec3 cell = floor (p + fract (start)) + floor (start), within = fract (p + fract (start));
    if (p_noiseType < 1)
      noise += strength * camouflage_smooth (cell, within);
    else if (p_noiseType < 2)
      noise += strength * camouflage_seamed (cell, within);
    else
      noise += strength * camouflage_cellular (cell, within);
    p *= p_lacunarity;
    strength *= p_persistence;
  }
  real level = floor (noise * levels), share = level / levels;
  OUT (w, turn (vec2 (x, y), TAU * p_rotation * share) - vec2 (x, y) + p_displacement * share,
       p_zOffset * share);
  if (p_colorize > 0.5)
    color = share - floor ((level + 0.5) / levels);)
