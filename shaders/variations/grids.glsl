/* Fractorium's variations that treat each cell of a grid by itself. */

FUNCTION (real, hash_place, (vec2 p, bool squared, vec2 rates, real seed),
  return sine_hash (dot (squared ? p * p : p, rates) + seed);)

/* The sine hash of @cell + @shift, or of its square. Floats lose the phase of that sine, so the
 * whole cells near the origin are worked out once. */
FUNCTION (real, grid_hash, (vec2 cell, vec2 shift, bool squared, vec2 rates, real seed),
  real near[41 * 41];
  for (real i = 0; i < count (near); i++)
    near[i] = hash_place (vec2 (i % 41, floor (i / 41)) - 20 + shift, squared, rates, seed);
  bool is_near = max (abs (cell.x), abs (cell.y)) <= 20 && length (fract (cell)) == 0;
  return is_near ? near[cell.x + 20 + 41 * (cell.y + 20)]
                 : hash_place (cell + shift, squared, rates, seed);)

FUNCTION (vec2, hash_rates, (), return vec2 (12.9898, 78.233);)

/* Maps of each cell. */

/* A bubble of its own size in each cell. */
VARIATION (bwraps_rand, SUM FROM (FRACTORIUM),
  (REAL (cellsize, 1, 0.6, 0.1, 3) REAL (space, 0, 0.2, -2, 2) REAL (gain, 2, 1.5, 0.1, 4)
   ANGLE (inner_twist, 0, 0.8) ANGLE (outer_twist, 0, -0.3) SWITCH (symm, 0, 0)
   WHOLE (seed, 1, 3, 0, 100)),
  vec2 p = vec2 (x, y), cell = floor (p / p_cellsize), offset = p - p_cellsize * (cell + 0.5);
  vec2 rates = hash_rates () * (p_symm != 0 ? sqr (p_cellsize) : p_cellsize);
  real radius = 0.5 * p_cellsize / (1 + sqr (p_space))
                * grid_hash (cell, vec2 (0.5), p_symm != 0, rates, p_seed);
  real gain = sqr (p_gain), rim = gain * radius;
  vec2 q = gain * offset / (1 + sqr (gain) * dot (offset, offset) / 4)
           * (rim > 2 ? 1 : (1 + rim * rim / 4) / rim);
  vec2 bubble = radius * turn (q, -mix (p_inner_twist, p_outer_twist, dot (q, q)));
  OUT (w, p_cellsize != 0 && length (offset) <= abs (radius) ? p - offset + bubble : p);)

/* A logarithmic swirl in each cell. */
VARIATION (gnarly, SUM FROM (FRACTORIUM),
  (REAL (cellsize, 1, 0.7, 0, 3) REAL (twist, 1, 0.8, -4, 4)),
  vec2 p = vec2 (x, y), offset = p - p_cellsize * (floor (p / p_cellsize) + 0.5);
  real share = 4 * dot (offset, offset) / sqr (p_cellsize);
  OUT (w, share <= 1 ? p - offset + turn (offset, -p_twist * log (share)) : p);)

/* Cuts some cells into nested square frames, and turns each a quarter further than the last. */
VARIATION (squares, SUM FROM (FRACTORIUM),
  (REAL (cellsize, 0, 0.8, 0, 3) WHOLE (min, 0, 1, 0, 20) WHOLE (max, 10, 3, 0, 20)
   WHOLE (num, 10, 6, 1, 20) WHOLE (seed, 1, 2, 0, 100) REAL (zero, 0.5, 0.3, 0, 1)
   WHOLE (zero_seed, 1, 5, 0, 100)),
  vec2 p = vec2 (x, y), cell = floor (p / p_cellsize), offset = p - p_cellsize * (cell + 0.5);
  vec2 rates = hash_rates () * sqr (p_cellsize);
  vec2 steps = abs (round (2 * p_num * offset / p_cellsize));
  real frame = max (steps.x, steps.y);
  real last = p_max + floor (grid_hash (cell, vec2 (0.5), true, rates, p_seed) * (p_num - p_max));
  bool turns = p_cellsize != 0 && frame >= p_min && frame <= last
               && grid_hash (cell, vec2 (0.5), true, rates, p_zero_seed) >= p_zero;
  OUT (w, turns ? p - offset + turn (offset, PI / 2 * (frame - p_min)) : p);)

FUNCTION (vec2, chess_shift, (vec2 p, vec2 shift, real smear),
  real jitter = smear * random ();
  return is_odd (dot (round_away (p), vec2 (1))) ? vec2 (jitter, 0) - shift
                                                 : vec2 (0, jitter) + shift;)

/* Inverts the sine of the point, and parts the black and white squares of a chessboard. */
VARIATION (sschecks, SUM FROM (FRACTORIUM),
  (REAL (x, 0.5, 0.3, -2, 2) REAL (y, 0.5, 0.2, -2, 2) REAL (size, 0.5, 0.7, 0.1, 3)
   REAL (rnd, 0, 0.1, -1, 1)),
  vec2 p = vec2 (x, y);
  OUT (w, w * sin (p) / r2 + chess_shift (p / p_size, vec2 (p_x, p_y), p_rnd));)

/* Moves each cell one step round the origin, and shifts its colour by the step's axis. */
VARIATION (dc_gridout, SUM FROM (APOPHYSIS), (),
  real u = round_away (x), v = round_away (y);
  bool across = v <= 0 ? -v >= abs (u) : u > 0 ? v >= u : v > -u;
  OUT (w, vec2 (x, y) + (across ? vec2 (side (-v), 0) : vec2 (0, -side (-u))));
  color = fmod (color + (across ? 0.25 : 0.75), 1);)

/* Sends each cell to one point of a disc, repeating after `density` cells. */
VARIATION (dust, SUM FROM (FRACTORIUM),
  (WHOLE (density, 5, 12, 1, 40) REAL (distortion, 1, 0.3, 0, 2) REAL (power, 1, 0.5, -2, 2)),
  vec2 cell = floor (abs (vec2 (x, y))) % p_density, rates = hash_rates () / p_density;
  vec2 jitter = vec2 (grid_hash (cell, vec2 (0), false, rates, 1),
                      grid_hash (cell, vec2 (0), false, rates.yx, 2));
  vec2 place = cell / p_density + p_distortion * jitter;
  POLAR (w * pow (place.y, p_power), TAU * place.x);)

FUNCTION (vec2, jittered_site, (vec2 cell, real size),
  vec2 rates = hash_rates ();
  return size * cell + vec2 (grid_hash (cell, vec2 (0), false, rates, 34554),
                             grid_hash (cell, vec2 (0), false, rates.yx * vec2 (3, 1), 34561));)

/* Draws the lines from the cell's site to those of its four neighbours, whatever the weight. */
VARIATION (crackle2, SUM FROM (FRACTORIUM), (REAL (cellsize, 1, 0.8, 0.1, 3)),
  vec2 cell = floor (vec2 (x, y)), next = round (unit (PI / 2 * random_below (4)));
  OUT (1, mix (jittered_site (cell, p_cellsize), jittered_site (cell + next, p_cellsize),
               random ()));)

/* Truchet tiles. */

/* Draws a strap in each cell, across those of its neighbours, as in a weave. */
VARIATION (truchet_knot, SUM FROM (FRACTORIUM), (),
  vec2 cell = floor (vec2 (x, y));
  vec2 strap = vec2 (random_between (-0.25, 0.25), random_between (-0.65, 0.65));
  OUT (w, cell + (is_odd (cell.x + cell.y) ? strap.yx : strap));)

/* How many of the two arcs of a unit tile hold @p. */
FUNCTION (real, arcs_holding, (vec2 p, bool flipped, real exponent, real width),
  real n = clamp (exponent, 0.001, 2);
  return dot (truchet_arcs (truchet_reaches (p, flipped, n, n), n, clamp (width, 0.001, 1)),
              vec2 (1));)

/* Truchet's arcs, within a grid of diamonds. The weight is the size of a tile. */
VARIATION (Truchet_glyph, SUM FROM (FRACTORIUM),
  (REAL (exponent, 2, 1.5, 0.2, 2) REAL (arc_width, 0.5, 0.6, 0, 1) REAL (amp, 6, 3, 0.1, 10)
   REAL (max, 0.9, 1.1, 0, 2) REAL (angle, 45, 30, -180, 180) WHOLE (seed, 1, 4, 0, 100)),
  vec2 p = vec2 (x, y), within = fract (p / w);
  real hash = grid_hash (round (abs (p)), vec2 (0), false, hash_rates (), p_seed);
  bool flipped = p_seed == 1 || (p_seed != 0 && mod (32747 * hash + 1, 2) >= 1);
  vec2 q = turn (p - p_amp * (floor (p / p_amp) + 0.5), -radians (p_angle));
  real arcs = arcs_holding (within, flipped, p_exponent, p_arc_width);
  OUT (1, abs (q.x) + abs (q.y) < p_amp * p_max / 2 ? 2 * arcs * (within + floor (p)) - p : p);)

/* What lies between Truchet's arcs. The weight is the size of a tile. */
VARIATION (Truchet_inv, SUM FROM (FRACTORIUM),
  (REAL (exponent, 2, 1.5, 0.2, 2) REAL (arc_width, 0.5, 0.4, 0, 1) ANGLE (rotation, 0, 0.1)
   REAL (size, 1, 0.9, 0, 3) WHOLE (seed, 1, 4, 0, 100)),
  vec2 p = vec2 (x, y), within = fract (p * (cos (p_rotation) + sin (p_rotation)) / w);
  bool flipped = is_truchet_flipped (round (p), p_seed);
  OUT (arcs_holding (within, flipped, p_exponent, p_arc_width) == 0 ? p_size : 0,
       within + floor (p));)

/* Fields that ignore the point. */

/* A rhombus of hexagonal Truchet tiles, with three arcs in each. */
VARIATION (hex_truchet, SUM FROM (FRACTORIUM),
  (REAL (size, 1, 0.4, -1, 1) WHOLE (side, 1, 2, 0, 20) WHOLE (seed, 1, 3, 0, 100)),
  real margin = 0.425 * (1 - p_size), along = 3 * random ();
  real radius = sqrt (random_between (sqr (0.15 + margin), sqr (1 - margin)));
  vec2 corner = 2 / sqrt (3) * unit (TAU * floor (along) / 3 + PI / 6);
  vec2 cell = vec2 (random_below (2 * p_side + 1), random_below (2 * p_side + 1)) - p_side;
  real hash = grid_hash (cell, vec2 (0), false, 2 * hash_rates (), p_seed);
  OUT (w, turn (corner + radius * unit (TAU * along / 3 + 5 * PI / 6), hash < 0.5 ? 0 : -PI / 3)
          + vec2 (2 * cell.x + cell.y, sqrt (3) * cell.y));)

/* A rhombus of hexagons of many sizes. */
VARIATION (hex_rand, SUM FROM (FRACTORIUM),
  (WHOLE (x, 10, 3, 1, 20) WHOLE (y, 10, 2, 1, 20) REAL (size, 1, 0.9, 0, 2)
   REAL (power, 1, 0.5, 0, 4) REAL (density, 1, 0.8, 0, 1) WHOLE (seed, 1, 3, 0, 100)),
  vec2 cell = vec2 (random_below (2 * p_x) - p_x, random_below (2 * p_y) - p_y), k = hash_rates ();
  vec2 across = vec2 (1, 0.5), up = vec2 (0, sqrt (0.75));
  real absence = grid_hash (cell, vec2 (0), false, k.y * across + k.x * up, p_seed);
  real size = pow (grid_hash (cell, vec2 (0), false, k.x * across + k.y * up, p_seed), p_power);
  OUT (absence < p_density ? w : 0,
       vec2 (dot (cell, across), dot (cell, up)) + p_size * size / sqrt (3) * star_spot (3, 1, 1));)

/* A rectangle of discs of many sizes. */
VARIATION (circle_rand, SUM FROM (FRACTORIUM),
  (WHOLE (X, 10, 4, 1, 20) WHOLE (Y, 10, 3, 1, 20) REAL (size, 1, 0.9, 0, 2)
   REAL (power, 1, 0.5, 0, 4) REAL (density, 1, 0.8, 0, 1) WHOLE (seed, 1, 3, 0, 100)),
  vec2 cell = round (vec2 (p_X * random (), p_Y * random ())), shift = -vec2 (p_X, p_Y) / 2;
  real absence = grid_hash (cell, shift, false, 2 * hash_rates ().yx, p_seed);
  real size = p_size * pow (grid_hash (cell, shift, false, 2 * hash_rates (), p_seed), p_power);
  OUT (absence < p_density && p_size > 0 ? w : 0,
       2 * (cell + shift) + size * sqrt (random ()) * unit (TAU * random ()));)

/* Thomas Wang's hash of a whole number, from 0 to 1. */
FUNCTION (real, wang_share, (bits h),
  h = 9 * (h ^ 61 ^ (h >> 16));
  h = (h ^ (h >> 4)) * ((bits (0x27d4) << 16) | 0xeb2d);
  return real (h ^ (h >> 15)) / 2147483647;)

/* A city of towers, coloured by their heights, whatever the weight. */
VARIATION (randCubes, SUM ADDS FROM (FRACTORIUM),
  (REAL (blockSize, 1, 0.2, 0, 2) REAL (blockHeight, 1, 0.4, 0, 3) REAL (spread, 3, 2, 0, 10)
   WHOLE (seed, 1, 7, 1, 100) REAL (density, 1, 1.3, 0, 3)),
  vec2 lot = floor (p_spread * vec2 (random_sign () * log (1 - random ()),
                                     random_sign () * log (1 - random ())));
  real seed = round (p_seed);
  real height = wang_share (lot.x * seed) + wang_share (lot.x + lot.y * seed);
  OUT (1, p_blockSize * (p_density * lot + vec2 (random (), random ())),
       p_blockHeight * height * pow (random (), 0.125));
  sum = vec3 (0);
  color = height / 2;)
