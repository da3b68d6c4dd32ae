/* Variations that cut the plane into cells, and move, shrink or bend each one. */

FUNCTION (real, max_norm, (vec2 p), return max (abs (p.x), abs (p.y));)
FUNCTION (vec2, cell_middle, (vec2 p, real size), return size * (floor (p / size) + 0.5);)

/* The map of `bubble` on @offset times @gain, scaled so that it just fills a disc of @radius. */
FUNCTION (vec2, fill_bubble, (vec2 offset, real radius, real gain, real area),
  real rim = gain * radius, widest = rim > 2 ? 1 : rim / (0.25 * rim * rim + 1);
  return rim / widest / (0.25 * gain * gain * dot (offset, offset) / area + 1) * offset;)

FUNCTION (vec2, wrap_in_bubbles, (vec2 p, real size, real space, real gain, vec2 twists),
  if (size == 0)
    return p;
  vec2 middle = cell_middle (p, size);
  real radius = 0.5 * size / (1 + space * space);
  vec2 bulged = fill_bubble (p - middle, radius, gain + 1e-6, 1);
  real twist = mix (twists.x, twists.y, dot (bulged, bulged) / sqr (radius));
  return distance (p, middle) > abs (radius) ? p : middle + turn (bulged, -twist);)

/* Bubble wrap: a grid of round lenses, each twisted from its middle to its rim. */
VARIATION (bwraps7, SUM FROM (JWILDFIRE),
  (REAL (cellsize, 1, 0.5, -3, 3) REAL (space, 0, 0.2, 0, 2) REAL (gain, 2, 2.5, 0, 5)
   ANGLE (inner_twist, 0, 1) ANGLE (outer_twist, 0, 0)),
  OUT (w, wrap_in_bubbles (vec2 (x, y), p_cellsize, p_space, sqr (p_gain),
                           vec2 (p_inner_twist, p_outer_twist)));)

/* In these two the gain is relative to the size of a cell. */
VARIATION (pre_bwraps2, PRE REPLACES VARIANT FROM (JWILDFIRE),
  (REAL (cellsize, 1, 0.5, -3, 3) REAL (space, 0, 0.2, 0, 2) REAL (gain, 2, 2, 0, 5)
   ANGLE (inner_twist, 0, 1) ANGLE (outer_twist, 0, 0)),
  OUT (w, wrap_in_bubbles (vec2 (x, y), p_cellsize, p_space, sqr (p_gain) / p_cellsize,
                           vec2 (p_inner_twist, p_outer_twist)));)

VARIATION (post_bwraps2, POST VARIANT FROM (JWILDFIRE),
  (REAL (cellsize, 1, 0.5, -3, 3) REAL (space, 0, 0.2, 0, 2) REAL (gain, 2, 2, 0, 5)
   ANGLE (inner_twist, 0, 1) ANGLE (outer_twist, 0, 0)),
  OUT (w, wrap_in_bubbles (vec2 (x, y), p_cellsize, p_space, sqr (p_gain) / p_cellsize,
                           vec2 (p_inner_twist, p_outer_twist)));)

FUNCTION (bits, blend_bits, (bits chosen, bits rest, bits mask),
  return (chosen & mask) | (rest & (mask ^ 0xffff));)

/* Four numbers of 16 bits for a cell of bwrands: its size, angle, kind and petals. */
FUNCTION (vec4, bubble_lots, (vec2 cell, real seed),
  bits column = bits (cell.x) ^ 0xb641, row = bits (cell.y) ^ 0x9d81;
  bits both = (column * row + seed) & 0xffff;
  bits first = (blend_bits (column, row, 0x5a5a) << 8) ^ (both >> 8);
  bits second = (both << 8) ^ (blend_bits (row, column & 0xffff, 0x5a5a) & 0xffff) >> 8;
  bits size = blend_bits (first, second, 0xaaaa), angle = blend_bits (second, first, 0xaaaa);
  return vec4 (real (size), real (angle),
               real (blend_bits (size * 857 - 4, 8 - angle * 977, 0xff00)),
               real (blend_bits (angle * 857 - 4, 8 - size * 977, 0xff00)));)

/* Bubble wrap in which each cell draws a size, an angle and a kind: bubble, loonie or flower. */
VARIATION (bwrands, SUM FROM (JWILDFIRE),
  (REAL (cellsize, 1, 0.5, 0.1, 3) REAL (space, 0, 0, 0, 2) REAL (gain, 1.25, 1.25, 0, 4)
   ANGLE (inner_twist, 0, 0.5) ANGLE (outer_twist, 0, 0) WHOLE (seed, 3210, 3210, 0, 65535)
   REAL (rrot, 1, 1, 0, 1) REAL (rmin, 0.25, 0.4, 0, 1) REAL (loonie_chance, 0.5, 0.3, 0, 1)
   REAL (petals_chance, 0.5, 0.4, 0, 1) WHOLE (minpetals, 3, 3, 1, 30)
   WHOLE (maxpetals, 20, 9, 1, 30)),
  vec2 p = vec2 (x, y), middle = cell_middle (p, p_cellsize), offset = p - middle;
  vec4 lots = bubble_lots (floor (p / p_cellsize), round_away (p_seed));
  real radius = 0.5 * p_cellsize / (1 + sqr (p_space)), reach = length (offset), twist_scale = 1;
  real area = mix (clamp (p_rmin, 0, 1), 1, lots.x / 65535), rim = abs (radius) * sqrt (area);
  real kind = clamp (p_loonie_chance, 0, 1) - lots.z / 65535;
  if (kind > 0)
    offset *= sqrt (sqr (rim / reach) - 1);
  else if (kind < 0 && kind + clamp (p_petals_chance, 0, 1) > 0) {
    vec2 limits = clamp (round (vec2 (p_minpetals, p_maxpetals)), 1, 1000);
    real choices = abs (limits.y - limits.x) + 1;
    real petals = min (limits.x, limits.y) + floor (mod (floor (lots.w / 8) + 0.5, choices));
    real lobe = abs (2 * fract (petals * (carg (offset) / TAU + 0.5)) - 1);
    offset *= random () < 0.5 * lobe + 0.25 ? 1.1 * lobe * (1 - reach) : rim / reach - 1 + lobe;
  } else {
    offset = fill_bubble (offset, radius, sqr (p_gain) / radius + 1e-6, area);
    twist_scale = sqrt (area);
  }
  real twist = mix (p_inner_twist, p_outer_twist,
                    twist_scale * dot (offset, offset) / sqr (radius));
  twist += TAU * clamp (p_rrot, 0, 1) * lots.y / 65535;
  OUT (w, p_cellsize == 0 || reach > rim ? p : middle + turn (offset, -twist));)

/* Shrinks each unit square, and moves some of its points out to a frame round it. */
VARIATION (boarders2, SUM FROM (JWILDFIRE),
  (REAL (c, 0.4, 0.4, 0, 1) REAL (left, 0.65, 0.65, 0, 2) REAL (right, 0.35, 0.35, 0, 2)),
  vec2 middle = round (vec2 (x, y)), offset = vec2 (x, y) - middle;
  real frame = random () < abs (p_c) * (1 + abs (p_right)) ? abs (p_left) / max_norm (offset) : 0;
  OUT (w, middle + abs (p_c) * (1 + frame) * offset);)

/* The sum of a bubble, of framed squares as in `boarders`, and of the point itself. */
VARIATION (splitbrdr, SUM FROM (JWILDFIRE),
  (REAL (x, 0.25, 0.25, -1, 1) REAL (y, 0.25, 0.25, -1, 1) REAL (px, 0, -0.5, -2, 2)
   REAL (py, 0, -0.5, -2, 2)),
  vec2 p = vec2 (x, y), offset = p - round (p);
  vec2 frame = vec2 (offset.x > offset.y ? p_x : p_y, p_y) / max_norm (offset);
  vec2 framed = round (p) + (0.5 + (random () < 0.75 ? frame : 0)) * offset;
  OUT (1, w * (p / (0.25 * r2 + 1) + framed) + vec2 (p_px, p_py) * p);)

/* Slides the black and the white squares of a chessboard apart, and smears them. */
VARIATION (checks, SUM FROM (JWILDFIRE),
  (REAL (x, 3, 0.1, -3, 3) REAL (y, 3, 0.1, -3, 3) REAL (size, 1, 0.4, 0.05, 3)
   REAL (rnd, 0.5, 0.05, 0, 1)),
  vec2 square = round (vec2 (x, y) / (p_size + 1e-8));
  real smear = p_rnd * random ();
  OUT (w, vec2 (x, y) + (is_odd (square.x + square.y) ? vec2 (p_x, p_y + smear)
                                                      : vec2 (smear - p_x, -p_y)));)

/* Interleaves the cells of the four quadrants, as `cell` does, with a spacing for each. */
VARIATION (cell2, SUM FROM (JWILDFIRE),
  (REAL (size, 0.6, 0.3, 0.05, 2) SWITCH (mirror_x, 0, 1) SWITCH (mirror_y, 0, 1)
   REAL (a, 1, 1, 0.1, 3) REAL (space_ya, 2, 2, -4, 4) REAL (space_xa, 2, 2, -4, 4)
   REAL (space_yb, 2, 2, -4, 4) REAL (space_xb, 2, 2, -4, 4) REAL (move_xa, 1, 1, -3, 3)
   REAL (space_yc, 2, 2, -4, 4) REAL (move_ya, 1, 1, -3, 3) REAL (space_xc, 2, 2, -4, 4)
   REAL (space_yd, 2, 2, -4, 4) REAL (move_yb, 1, 1, -3, 3) REAL (space_xd, 2, 2, -4, 4)
   REAL (move_xb, 1, 1, -3, 3)),
  vec2 cell = floor (p_a / p_size * vec2 (x, y));
  vec4 upper = cell.x >= 0 ? vec4 (p_space_xa, p_space_ya, 0, 0)
                           : vec4 (-p_space_xb, p_space_yb, p_move_xa, 0);
  vec4 lower = cell.x >= 0 ? vec4 (p_space_xc, -p_space_yc, 0, p_move_ya)
                           : vec4 (-p_space_xd, -p_space_yd, p_move_xb, p_move_yb);
  vec4 layout = cell.y >= 0 ? upper : lower;
  vec2 mirror = vec2 (p_mirror_x >= 0.5 ? random_sign () : 1,
                      p_mirror_y >= 0.5 ? random_sign () : 1);
  sum.xy *= mirror;
  OUT (w, mirror * conj (vec2 (x, y) + p_size * ((layout.xy - 1) * cell - layout.zw)));)

/* The step that takes a square to the next on its ring about the origin. */
FUNCTION (vec2, ring_step, (vec2 square),
  if (square.y <= 0 && abs (square.x) <= -square.y)
    return vec2 (1, 0);
  if (square.y > 0 && square.x <= square.y && square.x > -square.y)
    return vec2 (-1, 0);
  return vec2 (0, square.x > 0 ? 1 : -1);)

/* Moves each unit square one place round the origin. */
VARIATION (gridout, SUM FROM (JWILDFIRE), (),
  OUT (w, vec2 (x, y) + ring_step (round (vec2 (x, y))));)

/* The same, with steps of any length, round rectangles. */
VARIATION (gridout2, SUM FROM (JWILDFIRE),
  (REAL (a, 1, 0.5, -2, 2) REAL (b, 1, 0.3, -2, 2) REAL (c, 1, 1, -3, 3) REAL (d, 1, 1, -3, 3)),
  OUT (w, vec2 (x, y) + vec2 (p_a, p_b) * ring_step (vec2 (p_c, p_d) * round (vec2 (x, y))));)

/* Stacks all the hexagons of a honeycomb on the middle one. */
VARIATION (hex_modulus, SUM FROM (JWILDFIRE), (REAL (size, 1, 0.6, 0.05, 3)),
  real apothem = sqrt (0.75);
  vec2 p = apothem / p_size * vec2 (y, x);
  OUT (w / apothem, (p - hexagon_centre (p)).yx);)

/* A number from 0 to 1 for each cell. */
FUNCTION (real, disc_lot, (vec2 cell),
  bits n = bits (cell.x) + bits (cell.y) * 57;
  n ^= n << 13;
  return real ((n * (n * n * 15731 + 789221) + 1376312589) & 0x7fffffff) / 0x7fffffff;)

/* The next three have a grid of cells 2 Sc wide, of which some hold a disc of random size. */
FUNCTION (real, disc_share, (vec2 cell), return 0.3 + 0.7 * disc_lot (cell + vec2 (10, 3));)
FUNCTION (real, disc_rank, (vec2 cell, real seed), return disc_lot (cell + vec2 (round (seed), 0));)

FUNCTION (bool, is_in_a_disc, (vec2 p, real scale, real density, real seed),
  vec2 cell = floor (0.5 * p / scale);
  return disc_rank (cell, seed) <= density
         && distance (p, (2 * cell + 1) * scale) <= disc_share (cell) * scale;)

/* Shrinks some discs towards their centres, and others towards their rims. */
VARIATION (circleLinear, SUM FROM (JWILDFIRE),
  (REAL (Sc, 1, 0.2, 0.05, 2) REAL (K, 0.5, 0.5, -1, 2) REAL (Dens1, 0.5, 0.8, 0, 1)
   REAL (Dens2, 0.5, 0.5, 0, 1) REAL (Reverse, 1, 1, -1, 1) WHOLE (Seed, 0, 0, 0, 1000)),
  vec2 p = vec2 (x, y), cell = floor (0.5 * p / p_Sc), offset = p - (2 * cell + 1) * p_Sc;
  real lead = p_Dens1 * p_Dens2 - disc_rank (cell, p_Seed);
  real target = (p_Reverse > 0 ? lead : -lead) > 0 ? 0 : disc_share (cell) * p_Sc / length (offset);
  OUT (w, is_in_a_disc (p, p_Sc, p_Dens1, p_Seed) ? p + (1 - p_K) * (target - 1) * offset : p);)

/* Fills the discs within a rectangle. */
VARIATION (circleRand, SUM FROM (JWILDFIRE),
  (REAL (Sc, 1, 0.15, 0.05, 2) REAL (Dens, 0.5, 0.6, 0, 1) REAL (X, 10, 1.2, 0, 12)
   REAL (Y, 10, 1.2, 0, 12) WHOLE (Seed, 0, 0, 0, 1000)),
  vec2 p;
  real tries;
  do {
    p = vec2 (p_X * random_between (-1, 1), p_Y * random_between (-1, 1));
    tries++;
  } while (tries <= 100 && !is_in_a_disc (p, p_Sc, p_Dens, p_Seed));
  OUT (w, p);)

/* Shrinks the plane by half towards (X, Y). What lands in a disc jumps to a ring round another. */
VARIATION (circleTrans1, SUM FROM (JWILDFIRE),
  (REAL (Sc, 1, 1, 0.05, 2) REAL (Dens, 0.5, 0.8, 0, 1) REAL (X, 10, 2, -12, 12)
   REAL (Y, 10, 2, -12, 12) WHOLE (Seed, 0, 0, 0, 1000)),
  vec2 p = 0.5 * vec2 (x + p_X, y + p_Y), cell;
  if (is_in_a_disc (p, p_Sc, p_Dens, p_Seed)) {
    real tries;
    do {
      cell = floor (0.5 / p_Sc * vec2 (p_X * random_between (-1, 1), p_Y * random_between (-1, 1)));
      tries++;
    } while (tries <= 100 && disc_rank (cell, p_Seed) > p_Dens);
    p = (2 * cell + 1) * p_Sc + disc_share (cell) * unit (TAU * random ());
  }
  OUT (w, p);)

/* Fills a unit square with the ridges and pits of a waffle. */
VARIATION (waffle, SUM FROM (JWILDFIRE),
  (WHOLE (slices, 6, 6, 1, 20) REAL (xthickness, 0.5, 0.3, 0, 1) REAL (ythickness, 0.5, 0.3, 0, 1)
   ANGLE (rotation, 0, 0)),
  real slices = round_away (p_slices), part = random_below (5);
  vec2 cell = min (trunc (slices * vec2 (random (), random ())), slices - 1);
  vec2 any = vec2 (random (), random ()), edge = vec2 (p_xthickness, p_ythickness);
  vec2 ridge = mix (edge, 1, any);
  vec2 place = part == 0 ? any * edge : part == 1 ? vec2 (any.x, edge.y)
             : part == 2 ? vec2 (edge.x, any.y) : part == 3 ? vec2 (any.x, ridge.y)
             : vec2 (ridge.x, any.y);
  OUT (w / slices, turn (cell + place, -p_rotation));)

/* Gives a triangle the frame that `boarders` gives a square. @t holds a point's distances from
 * the three @sides; the dot product of the two is twice the area, which fixes the largest. */
FUNCTION (vec3, frame_triangle, (vec3 t, vec3 sides, real width),
  real least = min (t.x, min (t.y, t.z)), middle = max (min (t.x, t.y), min (max (t.x, t.y), t.z));
  vec3 is_least = step (t, least), is_most = step (max (t.x, max (t.y, t.z)), t);
  vec3 is_middle = 1 - is_least - is_most;
  real area = dot (t, sides), nearest = dot (is_least, sides), slope = least / middle;
  vec3 frame = is_least * slope / nearest + is_middle * (3 - slope) / dot (1 - is_least, sides);
  t = (1 - is_most) * (random () < 1 - width * width ? mix (t, area / 3 * frame, width)
                       : width * t);
  return t + is_most * (area - dot (t, sides)) / sides;)

/* Frames the triangles of a tiling, whose angles are about a and b, and then takes a root. */
VARIATION (xtrb, SUM FROM (JWILDFIRE),
  (WHOLE (power, 2, 1, 1, 8) REAL (radius, 1, 0.2, 0.05, 2) REAL (width, 0.5, 0.5, 0, 1)
   REAL (dist, 1, 1, -3, 3) REAL (a, 1, 1, 0.2, 1.4) REAL (b, 1, 1, 0.2, 1.4)),
  real corner = p_b + 0.047, power = round_away (p_power);
  vec3 tangents = tan (0.5 * vec3 (PI - corner - p_a - 0.047, p_a + 0.047, corner));
  vec3 sides = p_radius * (tangents.yzx + tangents.zxy);
  vec3 heights = p_radius * (sides.x + sides.y + sides.z) / sides;
  vec2 place = (vec2 (y, x * sin (corner) - y * cos (corner)) + p_radius) / heights.xy;
  vec2 share = fract (place);
  bool upright = share.x + share.y < 1;
  share = upright ? share : 1 - share;
  share = (frame_triangle (vec3 (share, 1 - share.x - share.y) * heights, sides, p_width)
           / heights).xy;
  place = (floor (place) + (upright ? share : 1 - share)) * heights.xy - p_radius;
  vec2 p = vec2 ((place.y + place.x * cos (corner)) / sin (corner), place.x);
  POLAR (w * w * pow (dot (p, p), 0.5 * p_dist / power),
         (carg (p) + TAU * random_below (abs (power))) / power);)

/* Shuffles @order from @first up to @end, so that nothing keeps its place. */
FUNCTION (void, scramble, (real order[], real first, real end, bits seed),
  bits state = 1;
  for (real i = first; i < end - 1; i++) {
    state = state * 1103515245 + 12345;
    state = (state >> 16 << 16) | ((state & 255) << 8) | ((state >> 8) & 255);
    state = (state & 4) != 0 ? state - seed : state ^ seed;
    state = abs (real (state));
    real other = i + 1 + mod (real (state), end - i - 1), kept = order[i];
    order[i] = order[other];
    order[other] = kept;
  })

/* Cuts a square into l by l tiles and shuffles them. A seed up to 50 shifts them along instead. */
VARIATION (scrambly, SUM FROM (JWILDFIRE),
  (WHOLE (l, 3, 5, 3, 25) WHOLE (seed, 51, 51, 0, 200) SWITCH (byrows, 0, 0)
   REAL (cellsize, 0.1, 2, 0.1, 6)),
  real n = clamp (round (abs (p_l)), 3, 25), seed = round_away (p_seed), order[n * n];
  bool shifts = seed >= 0 && seed <= 50;
  for (real i = 0; i < n * n; i++)
    order[i] = shifts ? mod (seed + i + 1, n * n) : i;
  real run = round_away (p_byrows) == 0 ? n * n : n;
  for (real i = 0; !shifts && i * run < n * n; i++)
    scramble (order, i * run, (i + 1) * run, seed + i);
  real tile = max (p_cellsize, 1e-20) / n;
  vec2 p = vec2 (x, y), from = floor (p / tile + 0.5 * n);
  real index = order[from.x + n * from.y], row = floor ((index + 0.5) / n);
  bool inside = max_norm (from - 0.5 * (n - 1)) < 0.5 * n;
  OUT (w, inside ? p + tile * (vec2 (index - n * row, row) - from) : p);)

/* Thomas Wang's hash of an integer, from 0 to 1. */
FUNCTION (real, wang_lot, (bits n),
  n = (n ^ 61 ^ (n >> 16)) * 9;
  n = (n ^ (n >> 4)) * 0x27d4eb2d;
  return real (n ^ (n >> 15)) / 0x7fffffff;)

/* The first number, from 0 to 1, of Marsaglia's multiply-with-carry generator as JWildfire seeds
 * it. Only 16 bits of @seed count. */
FUNCTION (real, marsaglia_lot, (bits seed),
  seed = seed << 16 >> 16;
  return abs (real ((((seed & 65535) * 36969 + (seed >> 16)) << 16) + seed)) / 0x7fffffff;)

/* Colours the plane in squares with lines between, whose size changes from region to region. */
VARIATION (de_stijl, SUM FROM (JWILDFIRE),
  (REAL (max_size, 0.5, 0.5, 0.05, 2) REAL (min_size, 0.1, 0.1, 0.05, 2) REAL (chaos, 5, 1, 0.1, 10)
   REAL (line_thickness, 0.02, 0.3, 0, 1) WHOLE (seed, 12345, 12345, 0, 65535)),
  vec2 p = vec2 (x, y), region = floor (p / p_chaos);
  real lot = wang_lot (((bits (region.x) * 31337) ^ (bits (region.y) * 8191)) + p_seed);
  real size = max (mix (p_min_size, p_max_size, lot), 1e-6);
  vec2 square = round (p / size), off = abs (p - size * square);
  color = marsaglia_lot ((bits (square.x) * 73856093 + p_seed) ^ (bits (square.y) * 19349663));
  if (min (off.x, off.y) < 0.025 * p_line_thickness)
    color = 0;
  OUT (w, p);)

/* Streaks in one direction, whose length differs from block to block. It is added to a shape. */
VARIATION (pixel_flow, SUM ADDS FROM (JWILDFIRE),
  (REAL (angle, 90, 90, -180, 180) REAL (len, 0.1, 0.5, 0, 2) REAL (width, 200, 30, 1, 300)
   WHOLE (seed, 42, 42, 0, 1000) SWITCH (enable_dc, 0, 0)),
  vec2 block = floor (p_width * vec2 (x, y));
  bits seed = round_away (p_seed);
  bits column = block.x + 2 - 4 * wang_lot (seed * block.x + 1);
  bits row = block.y + 2 - 4 * wang_lot (seed * block.y + 1);
  bits half = (row * seed + ((row * seed) >>> 31)) >> 1;
  real along = random ();
  real streak = 0.5 * (wang_lot (row - column * seed) + wang_lot (column + half));
  if (p_enable_dc >= 1)
    color = along;
  POLAR (w * p_len * streak * sqr (sqr (along)), radians (p_angle));)

/* The points of a grid, each moved by an amount that the seed fixes. */
VARIATION (pointgrid_wf, SUM FROM (JWILDFIRE),
  (REAL (xmin, -3, -1, -4, 4) REAL (xmax, 3, 1, -4, 4) WHOLE (xcount, 32, 32, 1, 100)
   REAL (ymin, -3, -1, -4, 4) REAL (ymax, 3, 1, -4, 4) WHOLE (ycount, 32, 32, 1, 100)
   REAL (distortion, 2.3, 0.05, 0, 3) WHOLE (seed, 1234, 1234, 0, 10000)),
  vec2 counts = round (vec2 (p_xcount, p_ycount));
  bits column = random_below (counts.x), row = random_below (counts.y), seed = round_away (p_seed);
  vec2 lots = vec2 (marsaglia_lot ((seed + 1563) * column + row),
                    marsaglia_lot ((seed + 6715) * row + column));
  OUT (w, mix (vec2 (p_xmin, p_ymin), vec2 (p_xmax, p_ymax),
               vec2 (real (column), real (row)) / counts)
          + max (p_distortion, 0) * (0.5 - lots));)
