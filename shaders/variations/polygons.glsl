/* Polygons and tiles that are filled at random, and patterns of many of them. */

/* A point of the regular polygon whose corners are 1 from its centre and whose top is flat. The
 * arctangent thins the points out towards the middle of each side. */
FUNCTION (vec2, random_in_polygon, (real sides, real hole),
  real bunching = 13 / pow (sides, 1.3);
  real angle = PI / sides * atan (bunching * (random () - 0.5)) / atan (bunching / 2);
  real reach = cos (PI / sides) / cos (angle) * mix (hole, 1, sqrt (random ()));
  return reach * unit (angle + TAU * random_below (sides) / sides).yx;)

/* The seeds of a sunflower, on Vogel's spiral. */
VARIATION (sunflower, SUM FROM (JWILDFIRE),
  (WHOLE (nPoints, 500, 300, 10, 1000) WHOLE (shape, 10, 10, 3, 20) REAL (scale, 0.02, 0.05, 0, 0.2)
   REAL (angle, 180, 180, 0, 360) REAL (filling, 0, 0, 0, 1) SWITCH (invert, 0, 1)),
  real n = trunc (clamp (p_nPoints, 10, 1000)), seed = 1 + random_below (n);
  real reach = sqrt (seed / (n + 1)), turns = clamp (p_angle / 360, 0, 1) * (3 - sqrt (5));
  color = p_invert >= 1 ? reach : 1 - reach;
  vec2 p = random_in_polygon (trunc (clamp (p_shape, 3, 20)), clamp (p_filling, 0, 1));
  OUT (w, clamp (p_scale, 0, 100) * color * p + reach * unit (TAU * fract (seed * turns)));)
SPELLING (JWILDFIRE, sunflower, sunflower, "F__filling:filling color:")

/* A grid of dots, coloured by the bits of their coordinates. */
VARIATION (szubieta, SUM FROM (JWILDFIRE),
  (WHOLE (width, 128, 32, 32, 256) WHOLE (height, 128, 32, 32, 256) SWITCH (type, 0, 0)
   REAL (scale, 0.5, 0.5, 0, 1)),
  vec2 size = trunc (clamp (vec2 (p_width, p_height), 32, 256));
  vec2 cell = vec2 (random_below (size.x), random_below (size.y));
  bits i = cell.x, j = cell.y;
  real level = p_type < 1 ? real (i * i + j * j - 2 * (i | j)) : real (i & (2 * (j - (i ^ j))));
  color = p_type < 1 ? floor ((abs (level) + 0.5) % 255) / 255 : level / 255;
  OUT (w / 10, cell - size / 2 + clamp (p_scale, 0, 1) * random_in_polygon (20, 0));)

/* Nested polygons, coloured by the digits of sudokus that agree in no cell. JWildfire draws
 * another sudoku for each render; this one is a shuffle of the cyclic sudoku. */
VARIATION (nsudoku, SUM FROM (JWILDFIRE),
  (WHOLE (Level, 5, 3, 1, 9) REAL (thickness, 0.5, 0.5, 0, 1) REAL (size, 0.5, 0.7, 0.3, 1)
   REAL (angle, 0, 0, -180, 180) WHOLE (type, 4, 4, 3, 6)),
  real rows[] = { 4, 3, 5, 8, 6, 7, 0, 2, 1 }, columns[] = { 7, 8, 6, 1, 0, 2, 5, 3, 4 };
  real digits[] = { 6, 2, 9, 4, 1, 8, 3, 7, 5 };
  real layers = trunc (clamp (p_Level, 1, 9)), layer = random_below (layers);
  vec2 cell = vec2 (random_below (9), random_below (9));
  real row = rows[mod (cell.y + 3 * layer, 9)];
  color = digits[mod (3 * row + floor (row / 3) + columns[cell.x] + 3 * floor (layer / 3), 9)] / 9;
  real hole = layer == 0 ? 0 : 1 - clamp (p_thickness, 0, 1);
  vec2 p = turn (random_in_polygon (trunc (clamp (p_type, 3, 6)), hole), -radians (p_angle));
  OUT (w, (cell + p * clamp (p_size, 0.3, 1) * (layer + 1) / layers) / 9 - 0.5);)

/* How many marks fit at steps of @gap. They are added up, as the last may turn on the rounding. */
FUNCTION (real, count_marks, (real span, real gap),
  real n = 0;
  for (real at = 0; at <= span; at += gap)
    n++;
  return n;)

/* Rows of polygons with 3 to 6 sides, of random place, size and colour, which repeat after 2048.
 * The weight has no effect. */
VARIATION (gpattern, SUM FROM (JWILDFIRE),
  (WHOLE (seed, 10000, 10000, 0, 100000) REAL (width, 4, 1, 0, 5) REAL (height, 2, 1, 0, 5)
   REAL (lineheight, 0.15, 0.15, 0.1, 1.5) REAL (angle, 0, 0, -180, 180)
   REAL (randPos, 0, 0, 0, 0.5) REAL (randSize, 0, 0, -1, 1) SWITCH (fill, 1, 1)
   SWITCH (ouline, 0, 1) REAL (fill_color, 0, 0, 0, 1) REAL (fill_color_speed, 1, 1, 0, 1)
   REAL (outline_color, 0, 0, 0, 1)),
  real gap = clamp (p_lineheight, 0.01, 1.5), rows = count_marks (clamp (p_height, 0, 10), gap);
  real n = rows * count_marks (clamp (p_width, 0, 10), gap), each = p_fill >= 1 ? 3 : 2;
  real state[2], draws[each * min (n, 2048)];
  seeded_start (state, trunc (p_seed));
  for (real i = 0; i < count (draws); i++)
    draws[i] = seeded_real (state);
  real column = random_below (n / rows), row = random_below (rows);
  real first = each * mod (column * rows + row, 2048);
  bool is_outline = p_ouline >= 1 && (p_fill < 1 || random () < 0.5);
  real size = gap / 2 + clamp (p_randSize, -1, 1) * (2 * draws[first + 1] - 1);
  vec2 p = size * random_in_polygon (6 - abs (floor ((row + 0.5) % 7) - 3), is_outline);
  OUT (1, turn (p, -radians (p_angle)) + gap * vec2 (column, row));
  dx += p_randPos * (2 * draws[first] - 1);
  color = is_outline ? p_outline_color
                     : fract (p_fill_color + p_fill_color_speed * draws[first + 2]);)

/* Craig Kaplan's rings: a grid of dots, shown by which way their squared distance rounds to 16
 * bits. Where it needs no rounding, JWildfire's errors of arithmetic decide, and here a hash. */
VARIATION (kaplan, SUM FROM (JWILDFIRE),
  (WHOLE (N, 800, 800, 50, 1500) WHOLE (time, 10, 11, 1, 50) SWITCH (invert, 0, 0)),
  real n = trunc (clamp (p_N, 50, 1500));
  vec2 cell = vec2 (random_below (n), random_below (n));
  real square = sqr (floor (p_time)) * dot (cell - n / 2, cell - n / 2);
  real spare = floor (log2 (square)) - 14;
  bits quarters = bits (4 * square), place = bits (1) << max (spare, 0);
  real rest = real (quarters & (place - 1)) / real (place);
  bool is_above = rest == 0 ? real (lattice_hash (vec3 (cell, 0)) & 255) < 72 : rest < 0.5;
  hide = is_above != (p_invert >= 1);
  sum.xy = vec2 (0);
  OUT (w, (hide ? vec2 (0) : cell / n) - 0.5);)
SPELLING (JWILDFIRE, kaplan, kaplan, "seed:")

/* Gathers the angles of a side, from 0 to @wedge, into stripes. A negative count swaps stripes
 * and gaps. */
FUNCTION (real, gather_stripes, (real angle, real wedge, real stripes, real ratio),
  real gap = wedge / abs (2 * stripes), band = round (angle / gap), offset = angle / gap - band;
  if (is_odd (band) == (stripes > 0)) {
    band += side (offset);
    offset -= side (offset) / 2;
  }
  ratio = stripes > 0 ? ratio : 2 - ratio;
  if (ratio > 1)
    offset *= ratio;
  else if (abs (offset) > ratio / 2)
    offset = (offset - side (offset) * ratio / 2) * ratio / (1 - ratio);
  return gap * (band + offset);)

/* A blur in the shape of a polygon, which may have a hole and radial stripes. */
VARIATION (nBlur, SUM FROM (JWILDFIRE),
  (WHOLE (numEdges, 3, 5, 3, 20) WHOLE (numStripes, 0, 2, -6, 6) REAL (ratioStripes, 1, 1, 0, 2)
   REAL (ratioHole, 0, 0.3, 0, 1) SWITCH (circumCircle, 0, 0) SWITCH (adjustToLinear, 1, 1)
   SWITCH (equalBlur, 1, 1) SWITCH (exactCalc, 0, 0) REAL (highlightEdges, 1, 1, 0.1, 5)),
  real sides = max (round (p_numEdges), 3), wedge = TAU / sides;
  real stripes = round_away (p_numStripes);
  bool is_round = p_circumCircle >= 0.5, is_exact = p_exactCalc >= 0.5 && !is_round;
  real hole = clamp (p_ratioHole, 0, is_exact ? 0.95 : 1), angle, reach;
  real bunching = (stripes < 0 ? 7.5 : 13) / pow (sides, 1.3)
                  * (is_round ? 0.1 : max (p_highlightEdges, 0.1));
  for (real i = 0; i < (is_exact ? 200 : 1); i++) {
    real share = random () - 0.5;
    angle = wedge * (0.5 + (is_exact ? share : atan (bunching * share) / atan (bunching / 2) / 2));
    if (stripes != 0)
      angle = gather_stripes (angle, wedge, stripes, clamp (p_ratioStripes, 0, 2));
    real edge = cos (wedge / 2) / cos (angle - wedge / 2), outer = is_round || is_exact ? 1 : edge;
    vec2 draws = pow (vec2 (random (), random ()), p_equalBlur >= 0.5 ? 0.5 : 1);
    reach = outer * draws.x;
    if (is_exact && reach >= hole * edge && reach <= edge)
      break;
    if (is_exact || reach < hole * edge)
      reach = mix (hole * edge, is_exact ? edge : outer, draws.y);
  }
  if (p_adjustToLinear >= 0.5)
    w /= sin (wedge / 2 * (floor (sides / 2) - (sides % 4 == 0)));
  OUT (w, reach * unit (angle + wedge * (random_below (sides) - 0.5)).yx, keeps_z ? z : 0);)
SPELLING (JWILDFIRE, nBlur, nBlur,
  "/nb_numEdges:numEdges /nb_numStripes:numStripes /nb_ratioStripes:ratioStripes "
  "/nb_ratioHole:ratioHole /nb_circumCircle:circumCircle /nb_adjustToLinear:adjustToLinear "
  "/nb_equalBlur:equalBlur /nb_exactCalc:exactCalc /nb_highlightEdges:highlightEdges")

/* A path whose curvature grows by a fixed angle at each step, with dots or polygons on it. */
VARIATION (curliecue, SUM FROM (JWILDFIRE),
  (WHOLE (Points, 500, 2000, 1, 10000) WHOLE (seed, 1000, 1000, 0, 10000) SWITCH (type, 0, 0)
   WHOLE (sides, 4, 4, 3, 20) REAL (scale, 0.02, 0.005, 0, 0.2) WHOLE (symmetry, 1, 4, 1, 4)
   REAL (eccentricity, 0, 0, 0, 1) SWITCH (showlines, 1, 1)),
  real n = trunc (clamp (p_Points, 1, 10000)), state[2], xs[n + 1], ys[n + 1];
  seeded_start (state, trunc (p_seed));
  real bend = PI * seeded_real (state), symmetry = trunc (clamp (p_symmetry, 1, 4));
  for (real i = 0; i < n; i++) {
    real heading = bend * i * (i - 1);
    xs[i + 1] = xs[i] + 0.01 * cos (heading);
    ys[i + 1] = ys[i] + 0.01 * sin (heading);
  }
  real index = random_below (n), size = clamp (p_scale, 0, 1);
  bool is_line = p_showlines >= 1 && random () < 1 / 3;
  vec2 p = mix (vec2 (xs[index], ys[index]), vec2 (xs[index + 1], ys[index + 1]),
                is_line ? random () : random_below (2));
  p = conj (p + clamp (p_eccentricity, 0, 1));
  if (symmetry >= 3)
    p.x *= random_sign ();
  if (symmetry == 2 || symmetry == 4)
    p = random () < 0.5 ? p : vec2 (-p.y, p.x);
  if (symmetry >= 2)
    p *= random_sign ();
  vec2 mark = p_type >= 1 ? random_in_polygon (trunc (clamp (p_sides, 3, 20)), 0)
                          : random_in_spot (1);
  OUT (w, is_line ? p : p + size * mark);
  color = index / n;)

/* A circle, square, triangle or hexagon, filled or as an outline. */
FUNCTION (vec2, random_on_primitive, (real kind, bool is_filled, real hollow),
  real sides = kind == 1 ? 4 : kind == 2 ? 3 : 6, wedge = TAU / sides;
  real start = wedge * random_below (sides) + (kind == 1 ? PI / 4 : kind == 2 ? PI / 2 : 0);
  vec2 edge = mix (unit (start), unit (start + wedge), random ()) * (kind == 1 ? sqrt (0.5) : 1);
  real share = is_filled ? sqrt (random ()) : kind == 0 ? random_between (hollow, 1) : 1;
  return share * (kind == 0 ? unit (TAU * random ()) : edge);)

/* From -1 to 1. */
FUNCTION (real, primitive_lot, (real sines[], vec2 cell, real salt, real more),
  bits phase = cell_phase (cell, vec2 (13.9898, 73.233)) + wrapped_phase (1, salt)
               + wrapped_phase (more, 1);
  return exact_sine_hash (sines, phase) - (real (phase) < 0);)

FUNCTION (vec2, PRIMITIVE_CENTRE, (real sines[], vec2 cell),
  if (p_grid_jitter > 0)
    cell += p_grid_jitter * (vec2 (primitive_lot (sines, cell, p_seed + 40, 0),
                                   primitive_lot (sines, cell, p_seed + 50, 0)) - 0.5);
  return p_gridSize * cell;)

/* A step to a neighbour or, if they must be occupied and none is, 0. */
FUNCTION (vec2, PRIMITIVE_LINK, (real sines[], vec2 cell),
  vec2 way = vec2 (1, 0), chosen;
  real found = 0;
  for (real i = 0; i < 4; i++) {
    way = vec2 (-way.y, way.x);
    if (p_connection_mode < 1 || primitive_lot (sines, cell + way, p_seed, 0) < p_density) {
      found++;
      chosen = random () * found < 1 ? way : chosen;
    }
  }
  return chosen;)

/* Replaces each occupied cell of a grid by a shape, or by links to its neighbours. */
VARIATION (geometricPrimitives, SUM FROM (JWILDFIRE),
  (REAL (line_vs_shape_mix, 0.5, 0.3, 0, 1) REAL (density, 0.5, 0.5, 0, 1)
   REAL (scale, 2, 3, 0.5, 10) REAL (gridSize, 1, 0.33, 0.1, 2) REAL (seed, 0, 1, 0, 100)
   REAL (grid_jitter, 0, 0, 0, 1) WHOLE (shape_type, 0, 0, 0, 3) SWITCH (shape_mix_enable, 0, 0)
   REAL (fill_prob, 0.5, 0.5, 0, 1) REAL (radius, 0.45, 0.45, 0, 1) REAL (hollow, 0.8, 0.8, 0, 1)
   REAL (square_size, 0.9, 0.9, 0, 2) SWITCH (connection_mode, 0, 0)
   WHOLE (recursion_depth, 0, 0, 0, 50) REAL (recursion_shape_mix, 0.5, 0.5, 0, 1)
   REAL (recursion_scale, 0.25, 0.25, 0, 1)),
  real sines[512], beads = trunc (clamp (p_recursion_depth, 0, 50));
  real hollow = clamp (p_hollow, 0, 1);
  start_sine_hash (sines, 43758.5453);
  vec2 cell = round (p_scale * vec2 (x, y)), p = PRIMITIVE_CENTRE (sines, cell);
  hide = primitive_lot (sines, cell, p_seed, 0) >= p_density;
  if (random () < p_line_vs_shape_mix) {
    vec2 way = PRIMITIVE_LINK (sines, cell);
    real bead = random_below (beads), kind = random () < p_recursion_shape_mix;
    hide = hide || dot (way, way) == 0;
    p = mix (p, PRIMITIVE_CENTRE (sines, cell + way), beads > 0 ? (bead + 0.5) / beads : random ());
    if (beads > 0)
      p += random_on_primitive (kind, primitive_lot (sines, cell, p_seed + 30, bead) < p_fill_prob,
                                hollow)
           * p_recursion_scale * (kind == 1 ? p_square_size : p_radius);
  } else {
    real kind = trunc (clamp (p_shape_type, 0, 3));
    if (p_shape_mix_enable >= 1)
      kind = floor (4 * primitive_lot (sines, cell, p_seed + 10, 0));
    real size = primitive_lot (sines, cell, -p_seed, kind) * (kind == 1 ? p_square_size : p_radius);
    bool is_filled = primitive_lot (sines, cell, p_seed + 20, 0) < p_fill_prob;
    p = kind < 0 ? vec2 (0) : p + size * p_gridSize * random_on_primitive (kind, is_filled, hollow);
  }
  OUT (hide ? 0 : w, p, keeps_z ? z : 0);)

/* How far a tile's edge is moved at @v, from -1 to 1 along it: by a bump, or by a sine, triangle,
 * square or sawtooth wave. */
FUNCTION (real, edge_profile, (real v, real kind, real height, real rate, real phase),
  v = clamp (v, -1, 1);
  kind = clamp (round (kind), 0, 4);
  real cycles = (v + 1) / 2 * rate, share = fract (cycles + phase);
  if (abs (rate) <= 1e-6)
    return 0;
  if (kind == 0)
    return abs (v - phase) < rate / 2 ? height * sqr (cos (PI * (v - phase) / rate)) : 0;
  return height * (kind == 1 ? sin (TAU * share)
                 : kind == 2 ? 1 - abs (4 * share - 2)
                 : kind == 3 ? (fract (cycles) < clamp (abs (phase), 0.01, 0.99) ? 1 : -1)
                 : 2 * share - 1);)

FUNCTION (vec2, TILE_PROFILES, (vec2 share),
  return vec2 (edge_profile (share.y, p_lrRadialProfileType, p_lrRadialAmp, p_lrRadialWidthFreq,
                             p_lrRadialPosPhaseDuty),
               edge_profile (share.x, p_tbProfileType, p_tbAmp, p_tbWidthFreq, p_tbPosPhaseDuty));)

FUNCTION (real, TILE_RADIUS, (real turns),
  return max (p_shapeSize + TILE_PROFILES (vec2 (2 * turns - 1)).x, 0);)

/* The kinds are a square, a rectangle, a triangle, a hexagon, three rectangles with profiled
 * edges (facing, parallel, or only two), and a profiled disc. */
FUNCTION (bool, IS_IN_TILE, (real kind, vec2 p, vec2 extent),
  vec2 moved = TILE_PROFILES (p / extent);
  vec2 beyond = kind < 2 ? abs (p) : kind == 4 ? abs (p) + moved : kind == 5 ? abs (p - moved)
              : max (p - moved, -p);
  if (kind == 2)
    return max (3 * abs (p.x) + sqrt (3) * p.y, -sqrt (12) * p.y) <= p_shapeSize;
  if (kind == 3)
    return hexagon_share (p) <= p_shapeSize;
  if (kind == 7)
    return length (p) <= TILE_RADIUS (fract (carg (p) / TAU));
  return beyond.x <= extent.x && beyond.y <= extent.y;)

FUNCTION (vec2, RANDOM_IN_TILE, (real kind, vec2 extent),
  vec2 share = 2 * random_in_square (), margin = abs (vec2 (p_lrRadialAmp, p_tbAmp));
  real turns = random ();
  if (kind == 2 || kind == 3)
    return p_shapeSize * random_on_primitive (kind, true, 0) / sqrt (kind == 2 ? 3 : 1);
  if (kind == 7)
    return sqrt (random ()) * TILE_RADIUS (turns) * unit (TAU * turns);
  if (kind != 4 && kind != 6)
    return share * extent + (kind == 5 ? TILE_PROFILES (share) : vec2 (0));
  for (real i = 0; i < 100; i++) {
    vec2 p = mix (kind == 4 ? -extent - margin : -extent, extent + margin,
                  random_in_square () + 0.5);
    if (IS_IN_TILE (kind, p, extent))
      return p;
  }
  return vec2 (0);)

/* A tile for tessellations. The weight draws the point towards a random one of it; or the tile is
 * a mask. */
VARIATION (tess_shape, SUM FROM (JWILDFIRE),
  (REAL (strength, 1, 1, 0, 1) REAL (shapeSize, 0.8, 1.2, 0.1, 3) WHOLE (shapeType, 0, 5, 0, 7)
   REAL (shapeAspectRatio, 1, 1, 0.2, 3) REAL (lrRadialAmp, 0.2, 0.2, -1, 1)
   REAL (lrRadialWidthFreq, 0.6, 0.6, 0, 6) REAL (tbAmp, 0.2, 0.2, -1, 1)
   REAL (tbWidthFreq, 0.6, 0.6, 0, 6) REAL (lrRadialPosPhaseDuty, 0, 0, -1, 1)
   REAL (tbPosPhaseDuty, 0, 0, -1, 1) WHOLE (lrRadialProfileType, 0, 0, 0, 4)
   WHOLE (tbProfileType, 0, 0, 0, 4) SWITCH (operationMode, 0, 0)),
  real kind = clamp (round (p_shapeType), 0, 7);
  vec2 p = vec2 (x, y), extent = p_shapeSize / 2 * vec2 (kind == 0 ? 1 : p_shapeAspectRatio, 1);
  if (p_operationMode >= 0.5) {
    hide = !IS_IN_TILE (kind, p, extent);
    if (hide)
      return;
  } else
    p = mix (p, RANDOM_IN_TILE (kind, extent), clamp (w * p_strength, 0, 1));
  sum.xy = vec2 (0);
  OUT (1, p);)
