/* Fractal drawings of straight strokes. A point finds its stroke by a random choice at each level
 * of the recursion, so no list of them is kept. */

FUNCTION (vec2, random_in_square, (), return vec2 (random (), random ()) - 0.5;)

/* Densest at the centre. */
FUNCTION (vec2, random_in_spot, (real radius), return radius * random () * unit (TAU * random ());)

FUNCTION (vec2, random_on_stroke, (vec2 from, vec2 to, real thickness),
  return mix (from, to, random ()) + thickness * random_in_square ();)

/* The depth of a random node of a tree that has @levels levels. */
FUNCTION (real, random_depth, (real branches, real levels),
  real nodes = 1 + random () * (pow (branches, levels) - 1);
  return min (floor (log (nodes) / log (branches)), levels - 1);)

/* The stroke, or the dot at its start. */
FUNCTION (void, DRAW_STROKE, (real scale, vec2 from, vec2 to),
  real lines = trunc (p_show_lines), dots = trunc (p_show_points);
  if (lines + dots == 0)
    return;
  if (dots == 0 || random () < lines / (lines + dots))
    OUT (scale, random_on_stroke (from, to, p_line_thickness / 100));
  else
    OUT (scale, from + random_in_spot (p_point_thickness / 100));)

#define STROKE_PARAMETERS                                                                          \
  SWITCH (show_lines, 1, 1) REAL (line_thickness, 0.5, 0.5, 0, 10) SWITCH (show_points, 0, 0)      \
  REAL (point_thickness, 3, 3, 0, 20)

/* Koch's curve, in strokes of length 1/2. */
VARIATION (koch_js, SUM FROM (JWILDFIRE), (WHOLE (level, 2, 2, 1, 7) STROKE_PARAMETERS),
  real levels = clamp (round (p_level), 1, 7);
  vec2 from, span = vec2 (pow (3, levels) / 2, 0);
  for (real i = 0; i < levels; i++) {
    real part = random_below (4);
    span /= 3;
    from += cmul (span, part == 2 ? vec2 (1.5, sqrt (0.75)) : vec2 (min (part, 2), 0));
    if (part == 1 || part == 2)
      span = cmul (span, vec2 (0.5, sqrt (3) * (1.5 - part)));
  }
  DRAW_STROKE (w, from, from + span);)

/* Heighway's dragon, in strokes of length 1. */
VARIATION (dragon_js, SUM FROM (JWILDFIRE),
  (WHOLE (level, 2, 4, 1, 21) REAL (line_thickness, 0.5, 5, 0, 20)),
  real levels = clamp (round (p_level), 1, 21), fold = -1;
  vec2 from, span = round (cpow (vec2 (1, 1), vec2 (levels, 0)));
  for (real i = 0; i < levels; i++) {
    vec2 first = cmul (span, vec2 (0.5, 0.5 * fold));
    fold = random_sign ();
    from += fold > 0 ? first : vec2 (0);
    span = fold > 0 ? span - first : first;
  }
  OUT (w, random_on_stroke (from, from + span, p_line_thickness / 100));)

/* The coast of Gosper's island, in strokes of length 1. */
VARIATION (gosperisland_js, SUM FROM (JWILDFIRE),
  (WHOLE (level, 2, 1, 1, 10) REAL (line_thickness, 0.5, 5, 0, 20)),
  real levels = clamp (round (p_level), 1, 10), size = pow (7, levels / 2);
  real heading = PI / 3 * random_below (6);
  vec2 span = size * unit (heading);
  vec2 from = vec2 (9 / 32, 1 / 8) + size * (unit (PI / 3) + unit (heading - TAU / 3));
  for (real i = 0; i < levels; i++) {
    real part = random_below (3);
    vec2 outer = cdiv (span, vec2 (2, 0) + unit (PI / 3));
    from += part == 0 ? vec2 (0) : part == 1 ? outer : span - outer;
    span = part == 1 ? span - 2 * outer : outer;
  }
  OUT (w, random_on_stroke (from, from + span, p_line_thickness / 100));)

FUNCTION (vec2, hilbert_corner, (real index, real levels),
  vec2 p;
  for (real size = 1; size < pow (2, levels); size *= 2) {
    real quarter = mod (index, 4);
    p = quarter == 0 ? p.yx : quarter == 3 ? size - 1 - p.yx : p;
    p += size * vec2 (quarter >= 2, quarter == 1 || quarter == 2);
    index = floor (index / 4);
  }
  return p;)

/* Hilbert's curve, in strokes of length 1. */
VARIATION (hilbert_js, SUM FROM (JWILDFIRE), (WHOLE (level, 2, 2, 1, 10) STROKE_PARAMETERS),
  real levels = clamp (round (p_level), 1, 10), index = random_below (pow (4, levels) - 1);
  DRAW_STROKE (w, hilbert_corner (index, levels), hilbert_corner (index + 1, levels));)

/* The centre and side of one of the squares that stand on the corners of larger ones. */
FUNCTION (vec3, random_corner_square, (real levels, real shrink),
  real depth = random_depth (4, levels);
  vec3 square = vec3 (0, 0, 1);
  for (real i = 0; i < levels - 1; i++)
    if (i < depth) {
      square.xy += square.z / 2 * vec2 (random_sign (), random_sign ());
      square.z /= shrink;
    }
  return square;)

/* An H with a smaller one at each of its ends. */
VARIATION (htree_js, SUM FROM (JWILDFIRE),
  (WHOLE (level, 2, 4, 1, 10) REAL (size, 2, 1, 0.1, 4) STROKE_PARAMETERS),
  vec3 square = p_size * random_corner_square (clamp (round (p_level), 1, 10), 2);
  real part = random_below (3) - 1;
  vec2 from = square.xy + square.z / 2 * (part == 0 ? vec2 (-1, 0) : vec2 (part, -1));
  DRAW_STROKE (w, from, from + square.z * vec2 (part == 0, part != 0));)

/* A square with a smaller one at each corner. */
VARIATION (rsquares_js, SUM FROM (JWILDFIRE), (WHOLE (level, 2, 4, 1, 9) STROKE_PARAMETERS),
  vec3 square = random_corner_square (clamp (round (p_level), 1, 9), 2.2);
  vec2 corner = square.z / 2 * vec2 (random_sign (), random_sign ()), centre = square.xy + 0.5;
  DRAW_STROKE (w, centre + corner, centre + vec2 (corner.y, -corner.x));)

/* A tree whose branches each fork in three. */
VARIATION (tree_js, SUM FROM (JWILDFIRE),
  (WHOLE (level, 2, 6, 1, 10) STROKE_PARAMETERS REAL (bend_angle, 15, 15, -90, 90)
   REAL (branch_angle, 37, 37, 0, 120) REAL (branch_ratio, 0.65, 0.65, 0.1, 0.9)),
  real levels = clamp (round (p_level), 1, 10), depth = random_depth (3, levels + 1);
  vec2 from, span = vec2 (0, 2);
  for (real i = 0; i < levels; i++)
    if (i < depth) {
      real fork = random_below (3) - 1;
      from += span;
      span = turn (span, radians (p_bend_angle + fork * p_branch_angle))
             * (fork == 0 ? 1 - p_branch_ratio : p_branch_ratio);
    }
  DRAW_STROKE (2 * w, from, from + span);)

/* Marsaglia's polar method, of which one value is used. */
FUNCTION (real, seeded_polar_normal, (real state[]),
  real u, square;
  do {
    u = 2 * seeded_real (state) - 1;
    square = u * u + sqr (2 * seeded_real (state) - 1);
  } while (square >= 1);
  return u * sqrt (-2 * log (square) / square);)

/* A closed Brownian path, made by displacing midpoints. */
VARIATION (brownian_js, SUM FROM (JWILDFIRE),
  (WHOLE (level, 10, 8, 1, 15) REAL (variation, 3, 1, 0.1, 5) WHOLE (seed, 1, 1, 1, 1000)
   STROKE_PARAMETERS),
  real n = pow (2, clamp (round (p_level), 1, 15));
  real state[2], xs[n + 1], ys[n + 1], deviation = sqrt (p_variation / sqrt (2));
  seeded_start (state, trunc (p_seed));
  for (real i = 0; i < n; i += 2)
    for (real gap = i == 0 ? n : real (bits (i) & bits (-i)); gap > 1; gap /= 2) {
      real size = deviation * pow (2.7, log2 (gap / n) / 2);
      xs[i + gap / 2] = (xs[i] + xs[i + gap]) / 2 + size * seeded_polar_normal (state);
      ys[i + gap / 2] = (ys[i] + ys[i + gap]) / 2 + size * seeded_polar_normal (state);
    }
  real index = random_below (n);
  DRAW_STROKE (w, vec2 (xs[index], ys[index]), vec2 (xs[index + 1], ys[index + 1]));)
