/* Cuts and crops whose tiles are chosen by a hash of their cell, and a blur that is placed by one.
 * cuts.glsl says what a cut is. */

/* The hash fract (gain sin (angle)) needs doubles, or it chooses other tiles. So it is tabulated
 * once round the circle, and the angle is counted in whole 2^-24 of a turn and a remainder. The
 * last entry holds the gain. */
FUNCTION (void, tabulate_sine_hash, (real nodes[], real gain),
  real n = count (nodes) - 1;
  for (real i = 0; i < n; i++)
    nodes[i] = fract (gain * sin (TAU * (i + 0.5) / n));
  nodes[n] = gain;)

/* The hash of the angle dot (cell, stride) + phase. The cell is whole; the rest is known once.
 * At the origin it is exactly 0, which rounding could turn into 1. */
FUNCTION (real, cell_sine_hash, (real nodes[], vec2 cell, vec2 stride, real phase),
  real n = count (nodes) - 1, span = 0x1000000 / n;
  vec3 ticks = 0x1000000 * fract (vec3 (stride, phase) / TAU), whole = floor (ticks);
  real rest = dot (vec3 (cell, 1), ticks - whole);
  bits counted = bits (cell.x) * whole.x + bits (cell.y) * whole.y + whole.z + floor (rest);
  real angle = real (counted & 0xffffff), node = floor (angle / span);
  real past = (angle - (node + 0.5) * span + fract (rest)) * (TAU / 0x1000000);
  vec2 slope = nodes[n] * past * unit (TAU * ((node + 0.5) / n - 0.5));
  real hash = fract (nodes[node] - slope.x + past * (slope.y / 2 + past * slope.x / 6));
  return phase == 0 && dot (cell, cell) == 0 ? 0 : hash;)

/* The same with shaders' usual stride, for a cell counted from a whole @origin. */
FUNCTION (real, usual_cell_hash, (real nodes[], vec2 cell, vec2 origin),
  vec2 stride = vec2 (12.9898, 78.233);
  return cell_sine_hash (nodes, cell, stride, dot (origin, stride));)

/* Those hashes, blended smoothly between the corners of the cell. The @shift is whole. */
FUNCTION (real, blended_cell_hash, (real nodes[], vec2 p, vec2 shift),
  vec2 share = smoothstep (0, 1, fract (p));
  real total = 0;
  for (real i = 0; i < 4; i++)
    {
      vec2 corner = vec2 (i % 2, floor (i / 2)), weights = mix (1 - share, share, corner);
      total += weights.x * weights.y
               * usual_cell_hash (nodes, floor (p) + corner + shift, vec2 (0, 0));
    }
  return total;)

/* The column and the row of a hexagon with a corner at the top, 1 from its centre. */
FUNCTION (vec2, hexagon_index, (vec2 centre),
  return round (vec2 (centre.x / sqrt (3) - centre.y / 3, centre.y / 1.5));)

/* Where some seeds put the origin, on the diagonal. */
FUNCTION (real, diagonal_origin, (real seed), return -trunc (seed) * sin (trunc (seed) * 180 / PI);)

/* Whether a pipe crosses the top of a cell. Whole numbers keep the tenths of its hash exact. */
FUNCTION (real, wang_edge, (vec2 cell),
  vec3 h = mod (1031 * mod (cell.xyx, 10000), 10000) / 10000;
  h += dot (h, h.yzx + 19.19);
  return fract ((h.x + h.y) * h.z) >= 0.5;)

/* Wang tiles of pipes, each edge open or closed at random. */
VARIATION (cut_2ewangtile, SUM FROM (JWILDFIRE),
  (WHOLE (seed, 1000, 1000, 0, 10000) SWITCH (mode, 1, 1) REAL (zoom, 25, 12, 1, 50)
   SWITCH (invert, 0, 0)),
  vec2 p = cut_input (p_mode, x, y, 0, 1), origin = cut_origin (p_seed);
  vec2 q = p * p_zoom + fract (origin), cell = round (q) + floor (origin);
  q -= round (q);
  vec2 ahead = vec2 (wang_edge (-cell - vec2 (1, 0)), wang_edge (cell));
  vec2 behind = vec2 (wang_edge (-cell), wang_edge (cell - vec2 (0, 1))), lean = ahead - behind;
  real ends = dot (ahead + behind, vec2 (1, 1)), along = dot (q, lean);
  real gap = 0.45 - length (abs (q) - 0.5);
  if (ends == 0)
    gap = 1.414;
  else if (ends == 1 && along < max (abs (q.x), abs (q.y)))
    gap = length (q) + 0.45 - sqrt (0.5);
  else if (ends == 2)
    gap = abs (length (lean) == 0 ? dot (q.yx, ahead) : distance (q, lean / 2) - 0.5) - 0.05;
  else if (ends == 3)
    gap = max (-along - 0.05, along > 0 ? gap : -1);
  CUT_CENTRED (w, p_mode, p, gap < 0.2 + 0.000815 * p_zoom, p_invert);)

/* Glyphs of five by five dots, in squares that are quartered at random. */
VARIATION (cut_alientext, SUM FROM (JWILDFIRE),
  (WHOLE (seed, 1000, 1000, 0, 10000) SWITCH (mode, 1, 1) WHOLE (subdivisions, 3, 2, 0, 4)
   REAL (zoom, 1, 1.5, 0.1, 5) SWITCH (invert, 0, 0)),
  real nodes[513], origin = cut_origin (p_seed).x, glyphs = 2;
  tabulate_sine_hash (nodes, 2398.5453);
  vec2 p = cut_input (p_mode, x, y, 0, 1), q = p * p_zoom + vec2 (fract (origin), 0);
  vec2 stride = vec2 (129.9898, 4.1414), start = vec2 (floor (origin), 0);
  for (real i = 0; i <= floor (clamp (p_subdivisions, 0, 4)); i++)
    {
      vec2 corner = floor (q * glyphs) * round (32 / glyphs);
      glyphs *= 2;
      if (cell_sine_hash (nodes, corner, stride / 32, dot (start + 454.4543, stride)) > 0.3)
        break;
    }
  vec2 spot = floor (7 * glyphs * q), place = mod (spot + 0.5, 7) - 0.5;
  real odd = dot (mod (round (place), 2), vec2 (1, 1));
  real drawn = cell_sine_hash (nodes, spot + 7 * glyphs * start, stride, 0);
  bool is_margin = max (abs (place.x - 3), abs (place.y - 3)) > 2.5;
  CUT_CENTRED (w, p_mode, p, !is_margin && odd + drawn >= 1.5, p_invert);)

/* Truchet tiles of crosses and quarter circles. */
VARIATION (cut_btruchet, SUM FROM (JWILDFIRE),
  (SWITCH (mode, 1, 1) REAL (width, 2, 2, 0.5, 5) WHOLE (seed, 1000, 1000, 0, 10000)
   REAL (zoom, 10, 10, 1, 30) SWITCH (invert, 0, 0)),
  vec2 p = cut_input (p_mode, x, y, -0.5, 0.5), origin = cut_origin (p_seed);
  vec2 q = p * p_zoom + fract (origin), cell = floor (q) + floor (origin);
  bits h = bits (cell.x) * 10000 + bits (cell.y);
  h ^= h << 13;
  real drawn = real (h * (h * h * 15731 + 789221) + 1376312589) / 0x7fffffff;
  q = (2 * fract (q) - 1) * vec2 (drawn < 0.67 ? 1 : -1, 1);
  real gap = drawn < 0.33 ? min (abs (q.x), abs (q.y)) : abs (length (q - side (q.x + q.y)) - 1);
  CUT (w, p, gap / p_zoom >= clamp (p_width, 0.5, 5) / 200, p_invert);)

/* Truchet tiles of diagonals, quarter circles or triangles. */
VARIATION (cut_truchet, SUM FROM (JWILDFIRE),
  (SWITCH (mode, 1, 1) WHOLE (type, 0, 1, 0, 2) WHOLE (seed, 1000, 1000, 0, 10000)
   REAL (zoom, 10, 10, 1, 50) SWITCH (invert, 0, 0)),
  real nodes[1025], seed = 7 * trunc (p_seed);
  tabulate_sine_hash (nodes, 43758.5453123);
  vec2 origin = seed * sine_hash (seed * vec2 (127.1, 269.5) + seed * vec2 (311.7, 183.3));
  vec2 p = cut_input (p_mode, x, y, -0.5, 0.5), q = p * p_zoom + fract (origin);
  real kind = floor (4 * fract (2 * usual_cell_hash (nodes, floor (q), floor (origin))));
  q = (fract (q) - 0.5) * vec2 (kind < 2 ? 1 : -1, is_odd (kind) ? -1 : 1);
  real off_arc = abs (length (q - side (q.x + q.y) / 2) - 0.5);
  CUT (w, p, p_type < 1 ? abs (q.x - q.y) >= 0.3 : p_type < 2 ? off_arc > 0.1 : q.y < q.x,
       p_invert);)

/* Random squares, rounded into blobs. */
VARIATION (cut_fun, SUM FROM (JWILDFIRE),
  (WHOLE (seed, 1000, 1000, 0, 10000) SWITCH (mode, 1, 1) REAL (zoom, 10, 12, 1, 50)
   SWITCH (invert, 0, 0)),
  real nodes[1025];
  tabulate_sine_hash (nodes, 43758.5453);
  vec2 p = cut_input (p_mode, x, y, 0, 1), origin = cut_origin (p_seed);
  vec2 q = p * p_zoom + fract (origin), place = fract (q) - 0.5;
  real own = usual_cell_hash (nodes, floor (q), floor (origin)), least = 1;
  for (real i = 1; i < 4; i++)
    {
      vec2 neighbour = floor (q) + sign (place) * vec2 (i % 2, floor (i / 2));
      least = min (least, usual_cell_hash (nodes, neighbour, floor (origin)));
    }
  CUT_CENTRED (w, p_mode, p, own >= 0.5 || (least >= 0.5 && length (place) > 0.505), p_invert);)

/* Truchet tiles of hexagons with three arcs, and their grid if asked for. */
VARIATION (cut_hextruchetflow, SUM FROM (JWILDFIRE),
  (WHOLE (randomize, 0, 0, 0, 1000) SWITCH (mode, 1, 1) SWITCH (grid, 0, 0)
   REAL (zoom, 10, 14, 0.1, 50) SWITCH (invert, 0, 0)),
  real nodes[1025];
  tabulate_sine_hash (nodes, 43758.54);
  vec2 p = cut_input (p_mode, x, y, -0.5, 0.5);
  vec2 q = p * cut_zoom (p_zoom) + diagonal_origin (p_randomize), centre = hexagon_centre (q.yx).yx;
  q -= centre;
  bool is_grid = p_grid >= 1 && hexagon_share (q.yx) > 0.9862;
  real drawn = cell_sine_hash (nodes, hexagon_index (centre), vec2 (37, 39), 0);
  q = vec2 (abs (q.x), drawn > 0.5 ? -q.y : q.y);
  real off_corner = min (distance (q, vec2 (0, -1)), distance (q, unit (PI / 6)));
  CUT (w, p, is_grid || abs (off_corner - 0.5) < 0.25, p_invert);)

/* The outlines of alternate pieces of a jigsaw, with their knobs at random. */
VARIATION (cut_jigsaw, SUM FROM (JWILDFIRE),
  (REAL (time, 0, 0, 0, 10) SWITCH (mode, 1, 1) REAL (zoom, 4, 6, 1, 30) SWITCH (invert, 0, 0)),
  real nodes[2049];
  tabulate_sine_hash (nodes, 1e5);
  vec2 p = cut_input (p_mode, x, y, -0.5, 0.5), q = p * p_zoom + vec2 (p_time, 0);
  vec2 cell = ceil (q), corner = mod (cell, 2) - 0.5;
  q -= cell - 0.5;
  corner *= side (dot (corner, q));
  real piece = 0.7 * dot (abs (q - corner), vec2 (1, 1)) - 0.65;
  real knob = distance (q, 0.2 * corner) - 0.2;
  if ((cell_sine_hash (nodes, cell, vec2 (27, 57), 0) - 0.5) * corner.x < 0)
    piece = max (piece, 0.1 - knob);
  CUT (w, p, min (piece, knob) < 0.0008, p_invert);)

SPELLING (JWILDFIRE, cut_jigsaw, cut_jigsaw, "seed:")

/* Holes that merge like drops, one in each cell. */
VARIATION (cut_metaballs, SUM FROM (JWILDFIRE),
  (SWITCH (mode, 1, 1) REAL (zoom, 7, 7, 0.1, 50) SWITCH (invert, 0, 0) REAL (time, 0, 1, 0, 6.3)),
  real nodes[1025], product = 1;
  tabulate_sine_hash (nodes, 43758.5453);
  vec2 p = cut_input (p_mode, x, y, 0, 1), q = p * cut_zoom (p_zoom);
  for (real i = 0; i < 9; i++)
    {
      vec2 cell = floor (q) + vec2 (i % 3, floor (i / 3)) - 1;
      vec2 drawn = vec2 (cell_sine_hash (nodes, cell, vec2 (127.1, 311.7), 0),
                         cell_sine_hash (nodes, cell, vec2 (269.5, 183.3), 0));
      product *= min (distance (q - cell, (1 + sin (TAU * drawn + p_time)) / 2), 1);
    }
  CUT_CENTRED (w, p_mode, p, product < 0.06, p_invert);)

/* A tile of arcs that pass behind each other, turned at random. */
VARIATION (cut_randomtile, SUM FROM (JWILDFIRE),
  (WHOLE (seed, 1000, 1000, 0, 10000) SWITCH (mode, 1, 1) REAL (zoom, 5, 4, 1, 30)
   SWITCH (invert, 0, 0)),
  real nodes[1025];
  tabulate_sine_hash (nodes, 43758.5453);
  vec2 p = cut_input (p_mode, x, y, 0, 1), origin = cut_origin (p_seed);
  vec2 q = p * p_zoom + fract (origin), cell = floor (q), stride = vec2 (127.183, 157.927);
  real quarters = floor (4 * cell_sine_hash (nodes, cell, stride, dot (floor (origin), stride)));
  bool has_loop = cell_sine_hash (nodes, cell, stride, dot (floor (origin) + 27.93, stride)) > 0.33;
  q = turn (q - cell - 0.5, quarters * PI / 2);
  real front = length (q + 0.5), back = distance (q, vec2 (-0.5, 0.5));
  vec4 gaps = abs (vec4 (abs (back - 0.375) - 0.125,
                         has_loop ? distance (q, vec2 (0.125, 0.5)) - 0.125 : back - 0.75,
                         distance (q, vec2 (0.5, 0.125)) - 0.125,
                         distance (q, vec2 (0.5, -0.5)) - 0.25));
  real behind = max (min (min (gaps.x, gaps.y), min (gaps.z, gaps.w)), 0.75 - front);
  real gap = min (behind, abs (abs (abs (front - 0.5) - 0.125) - 0.125));
  CUT_CENTRED (w, p_mode, p, gap < 0.0425, p_invert);)

/* The hollows of six octaves of noise. */
VARIATION (cut_spots, SUM FROM (JWILDFIRE),
  (SWITCH (mode, 1, 1) WHOLE (seed, 0, 0, 0, 10000) REAL (zoom, 0.3, 0.15, 0.01, 1)
   SWITCH (invert, 0, 0)),
  real nodes[1025], height = 0;
  tabulate_sine_hash (nodes, 43758.5453123);
  vec2 p = cut_input (p_mode, x, y, -1, 1), origin = cut_origin (p_seed);
  vec2 q = 43 * p * p_zoom + fract (origin);
  for (real scale = 1; scale <= 32; scale *= 2)
    height += blended_cell_hash (nodes, scale * q, scale * floor (origin)) / (2 * scale);
  CUT (w, p, height >= 0.4, p_invert);)

/* Lines that noise turns into a grain. */
VARIATION (cut_wood, SUM FROM (JWILDFIRE),
  (REAL (shiftX, 0, 0, -5, 5) REAL (shiftY, 0, 0, -5, 5) REAL (freq, 1.8, 1.8, 0.1, 2)
   REAL (smooth, 1, 1, 0, 1) REAL (LineCount, 20, 10, 1, 50) REAL (LineWidth, 0.2, 0.2, 0.1, 0.5)
   SWITCH (mode, 1, 1) REAL (zoom, 2.5, 2.5, 0.1, 10) SWITCH (invert, 0, 0)),
  real nodes[1025];
  tabulate_sine_hash (nodes, 43758.5453123);
  vec2 p = cut_input (p_mode, x, y, 0, 1), q = p * p_zoom + vec2 (p_shiftX, p_shiftY);
  real noise = blended_cell_hash (nodes, q * clamp (p_freq, 0.1, 2), vec2 (0, 0));
  real level = turn (q - 0.5, pow (noise, clamp (p_smooth, 0, 1))).y + 0.5;
  real off_line = abs (fract (level * clamp (p_LineCount, 1, 50)) - 0.5);
  CUT_CENTRED (w, p_mode, p, off_line < clamp (p_LineWidth, 0.1, 0.5), p_invert);)

/* The size of @p, measured by a circle or by a polygon of 8, 12 or 16 sides. */
FUNCTION (real, tstruchet_norm, (vec2 p, real shape),
  p = abs (p);
  vec2 turned = shape < 3 ? sqrt (0.75) * p + p.yx / 2 : turn (p, PI / 8);
  if (shape < 2)
    return shape < 1 ? length (p) : octagon_norm (p);
  if (shape < 3)
    return max (max (p.x, p.y), max (turned.x, turned.y));
  return max (octagon_norm (p), octagon_norm (turned));)

/* Carlson's Truchet tiles in two sizes, the smaller in negative, cut along their shading. */
VARIATION (cut_tstruchet, SUM FROM (JWILDFIRE),
  (WHOLE (seed, 1000, 1000, 0, 10000) SWITCH (mode, 1, 1) WHOLE (shape, 0, 0, 0, 3)
   SWITCH (levels, 0, 0) SWITCH (arcs, 0, 0) REAL (zoom, 5, 2, 0.5, 20) SWITCH (invert, 0, 0)),
  real nodes[8193];
  tabulate_sine_hash (nodes, 32768);
  vec2 p = cut_input (p_mode, x, y, 0, 1), origin = cut_origin (p_seed), stride = vec2 (57, 27);
  vec2 q = 2 * (p * p_zoom + fract (origin));
  real phase = 2 * dot (floor (origin), stride);
  real drawn = cell_sine_hash (nodes, floor (q), stride, phase);
  bool is_small = fract (8 * drawn) >= (p_levels >= 1 ? 0.5 : 0.35);
  if (is_small)
    {
      q *= 2;
      drawn = cell_sine_hash (nodes, floor (q), stride, 2 * phase);
    }
  drawn = fract (27.63 * drawn);
  q = (fract (q) - 0.5) * vec2 (1, drawn < 0.5 ? 1 : -1);
  real other = abs (tstruchet_norm (q + 0.5, p_shape) - 0.5);
  if (p_arcs < 1 && fract (57.53 * drawn + 0.47) < 0.35)
    other = min (tstruchet_norm (q + vec2 (0.5, 0), p_shape),
                 tstruchet_norm (q + vec2 (0, 0.5), p_shape));
  real gap = min (abs (tstruchet_norm (q - 0.5, p_shape) - 0.5), other) - 1 / 6;
  gap = min (is_small ? -gap : gap, tstruchet_norm (abs (q) - 0.5, p_shape) - 1 / 6);
  real depth = 0.01 - gap / (is_small ? 4 : 2), blur = is_small ? 0.005 : 0.01 / sqrt (2);
  real shade = (0.75 + 10 * depth) * (min (0.75 + sin (18 * TAU * depth), 1) + 0.25)
               * smoothstep (0, -blur, 0.015 - blur - depth)
               * smoothstep (0, blur, abs (depth - 0.12) - 0.02);
  CUT_CENTRED (w, p_mode, p, shade > 0.3, p_invert);)

/* From the nearest of three strands that join the sides of a hexagon, in one of five ways. */
FUNCTION (real, weaving_gap, (vec2 p, real kind),
  vec2 right = vec2 (abs (p.x), p.y), low_corner = unit (-PI / 6) / 3;
  real wide = abs (distance (right, vec2 (1 / sqrt (3), 0)) - 0.5);
  if (kind < 0.1)
    return abs (min (distance (p, vec2 (0, 1 / 3)), distance (right, low_corner)) - 1 / 6);
  if (kind < 0.2)
    return min (abs (hypot (p.x, abs (p.y) - 1 / 3) - 1 / 6), abs (p.y));
  if (kind < 0.4)
    return min (abs (length (p + conj (low_corner)) - 1 / 6),
                min (abs (distance (p, vec2 (1 / sqrt (3), 0)) - 0.5),
                     abs (distance (p, unit (PI / 3) / sqrt (3)) - 0.5)));
  return min (abs (p.y), kind < 0.8 ? wide : abs (dot (abs (p), unit (-PI / 6))));)

/* Truchet tiles of hexagons with woven strands, whose width type 1 varies. */
VARIATION (cut_truchetweaving, SUM FROM (JWILDFIRE),
  (WHOLE (randomize, 0, 0, 0, 1000) SWITCH (mode, 1, 1) WHOLE (type, 0, 0, 0, 1)
   REAL (width, 0.15, 0.1, 0, 0.25) REAL (zoom, 8, 6, 0.1, 50) SWITCH (invert, 0, 0)),
  real nodes[2049], width = clamp (p_width, 0, 0.25);
  tabulate_sine_hash (nodes, 87654.53);
  vec2 p = cut_input (p_mode, x, y, -0.5, 0.5), period = vec2 (1, sqrt (3));
  vec2 q = p * cut_zoom (p_zoom) + diagonal_origin (p_randomize);
  if (p_type >= 1)
    width = 0.15 + 0.05 * (sin (q.x + sin (q.y)) + sin (0.35 * q.y));
  vec2 centre = hexagon_centre (sqrt (3) * q.yx).yx / sqrt (3);
  real kind = cell_sine_hash (nodes, round (2 * centre / period) - 1, vec2 (162.115, 2802.171), 0);
  q = turn ((q - centre) / sqrt (3), floor (6 * fract (5 * kind)) * 6.28 / 6);
  CUT (w, p, weaving_gap (q, kind) < width / 2 + 0.01, p_invert);)

/* Clears the arcs of hexagonal Truchet tiles, or the rest: to the tile's centre, to the arc's
 * centre, or to its edges. Seed 0 turns no tile, and seed 1 a regular quarter of them. */
VARIATION (truchet_hex_crop, SUM FROM (JWILDFIRE),
  (REAL (wd, 0.05, 0.15, 0, 0.5) WHOLE (mode, 0, 2, 0, 2) SWITCH (inv, 0, 0)
   WHOLE (seed, 13, 13, 0, 100)),
  real nodes[1025], seed = trunc (p_seed), half = clamp (p_wd, 0, 5);
  tabulate_sine_hash (nodes, 43758.5453);
  vec2 centre = hexagon_centre (vec2 (y, x)).yx, cell = hexagon_index (centre);
  vec2 q = vec2 (x, y) - centre, stride = 12.9898 * sqrt (3) * vec2 (1, 0.5) + vec2 (0, 117.3495);
  bool is_turned = seed >= 2 ? cell_sine_hash (nodes, cell, stride, seed) < 0.5
                             : seed == 1 && !is_odd (cell.x) && !is_odd (cell.y);
  real first = is_turned ? PI / 2 : PI / 6;
  vec2 corner = unit (first + TAU / 3 * round ((carg (q) - first) * 3 / TAU));
  if (side (half - abs (distance (q, corner) - 0.5)) == (p_inv >= 1 ? -1 : 1))
    {
      if (p_mode < 2)
        q = p_mode < 1 ? 0 : corner;
      else
        q = corner + (0.5 + random_sign () * half) * normalize (q - corner);
    }
  OUT (w, vec3 (centre + q, 0));)

/* Like the shaders' hash, but negative where the sine is. */
FUNCTION (real, signed_cell_hash, (real nodes[], vec2 cell, vec2 stride, real phase),
  return cell_sine_hash (nodes, cell, stride, phase) - (sin (dot (cell, stride) + phase) < 0);)

/* Discs of random sizes near the whole points within n of the origin, which a spiral picks. */
VARIATION (r_circleblur, SUM FROM (JWILDFIRE),
  (REAL (n, 1, 3, 0.1, 10) REAL (seed, 0, 1, 0, 100) REAL (dist, 0.5, 0.3, 0, 2)
   REAL (min, 0.1, 0.1, 0, 2) REAL (max, 1, 1, 0, 2)),
  real nodes[1025], radius = fmod (r, abs (p_n));
  tabulate_sine_hash (nodes, 43758.5453);
  vec2 cell = round (radius * unit (phi + radius));
  vec3 drawn = vec3 (signed_cell_hash (nodes, cell, vec2 (269.5, 183.3), p_seed),
                     signed_cell_hash (nodes, cell, vec2 (127.1, 311.7), p_seed),
                     signed_cell_hash (nodes, cell, vec2 (78.233, 12.9898), p_seed));
  OUT (w, cell + p_dist * drawn.xy + mix (p_min, p_max, drawn.z) / 2 * random_in_unit_disc ());)
