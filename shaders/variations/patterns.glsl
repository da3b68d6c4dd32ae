/* Variations that fill a square and paint a pattern on it, as a fragment shader would: what they
 * share, and the tilings. The dc_ forms can instead colour the point that they are given. The glsl_
 * forms draw the same patterns on a grid of pixels.
 *
 * JWildfire's "seed" only sets the time, which its files store as well. */

FUNCTION (real, whole_within, (real v, real low, real high), return trunc (clamp (v, low, high));)

FUNCTION (vec2, pattern_place, (real x, real y, real color_only, real width),
  return color_only >= 1 ? vec2 (x, y) : width * (vec2 (random (), random ()) - 0.5);)

/* Both colours are in whole levels up to 255, so that a tie goes to the first entry. */
FUNCTION (vec3, nearest_in_palette, (vec3 rgb),
  real nearest = 1e6;
  vec3 found;
  for (real i = 0; i < 256; i++) {
    vec3 other = round (255 * palette ((i + 0.5) / 256));
    if (dot (other - rgb, other - rgb) < nearest) {
      nearest = dot (other - rgb, other - rgb);
      found = other;
    }
  }
  return found;)

/* Puts the point at @p, and higher the lighter it is. By @gradient it takes the colour itself, the
 * palette's nearest, or its lightness as a place in the palette. */
FUNCTION (void, SHOW_PATTERN,
          (real weight, vec2 p, vec3 rgb, real gradient, real scale_z, real offset_z, real reset_z),
  vec3 levels = rgb > 0 ? min (floor (256 * rgb), 255) : 0;
  real lightness = dot (floor (levels * vec3 (0.299, 0.587, 0.114)), vec3 (1)) / 255;
  if (gradient >= 2)
    color = lightness;
  else if (gradient >= 1)
    PAINT (nearest_in_palette (levels) / 255);
  else
    PAINT (levels / 255);
  OUT (weight, p);
  if (reset_z >= 1)
    sum.z = 0;
  dz = lightness * scale_z + offset_z;)

/* Puts the point on a random pixel of the unit square, and returns that pixel's centre. */
FUNCTION (vec2, PICK_PIXEL, (real weight, real pixels),
  pixels = whole_within (pixels, 100, 1e7);
  vec2 p = vec2 (random_below (pixels), random_below (pixels)) / pixels - 0.5;
  OUT (weight, p, 0);
  return p + 0.5 / pixels;)

/* The angle by one division, up to 4 degrees off. The patterns have its kinks in JWildfire. */
FUNCTION (real, rough_arg, (vec2 p),
  return side (p.y) * PI / 2 * (1 - p.x / (abs (p.x) + abs (p.y)));)

FUNCTION (vec3, pure_hue, (real turns),
  return clamp (abs (6 * fract (turns + vec3 (3, 2, 1) / 3) - 3) - 1, 0, 1);)

FUNCTION (vec3, cosine_rainbow, (real angle), return 0.6 + 0.6 * cos (angle + vec3 (0, 23, 21));)

/* The exclusive or, and, or or of the whole coordinates, as a colour. */
VARIATION (dc_booleans, SUM FROM (JWILDFIRE),
  (WHOLE (randomize, 1000, 1000, 0, 10000) WHOLE (type, 1, 0, 0, 2) REAL (zoom, 1000, 200, 10, 2000)
   SWITCH (ColorOnly, 0, 0) WHOLE (Gradient, 0, 0, 0, 2) REAL (scale_z, 0, 0, -1, 1)
   REAL (offset_z, 0, 0, -1, 1) SWITCH (reset_z, 1, 1)),
  vec2 p = pattern_place (x, y, p_ColorOnly, 1);
  real state[2], seed = trunc (p_randomize);
  seeded_start (state, seed);
  bits u = p.x * p_zoom + seed * seeded_real (state), v = p.y * p_zoom + seed * seeded_real (state);
  bits both = p_type < 1 ? u ^ v : p_type < 2 ? u & v : u | v;
  vec2 wave = unit (phase_angle (wrapped_phase (both, 1)));
  vec3 rgb = wave.x * pure_hue (wave.y);
  SHOW_PATTERN (w, p, rgb, p_Gradient, p_scale_z, p_offset_z, p_reset_z);)

/* Hinged squares that open into the Cairo tiling. */
VARIATION (dc_cairotiles, SUM FROM (JWILDFIRE),
  (REAL (zoom, 7, 7, 0.1, 50) REAL (time, 0, 0.8, 0, 10) SWITCH (ColorOnly, 0, 0)
   WHOLE (Gradient, 0, 0, 0, 2) REAL (scale_z, 0, 0, -1, 1) REAL (offset_z, 0, 0, -1, 1)
   SWITCH (reset_z, 1, 1)),
  vec2 p = pattern_place (x, y, p_ColorOnly, 1);
  real zoom = clamp (p_zoom, 0.1, 50), angle = mod (p_time * PI / 5, TAU);
  bool gaps = fract (angle / PI + 0.25) > 0.5;
  vec2 at = p * zoom - 0.5 * gaps, cell = floor (at);
  at = (at - cell - 0.5) * (2 * mod (cell, 2) - 1) * mix (1, sqrt (2), abs (sin (2 * angle)));
  at = abs (turn (at, -angle));
  real shade = smoothstep (-0.00075 * zoom, 0.00075 * zoom, max (at.x, at.y) - 0.5);
  shade = gaps ? 1 - shade : shade;
  bool grey = gaps ? (at.x - at.y) * (fract (angle / PI) - 0.5) > 0 : is_odd (cell.x + cell.y);
  vec3 rgb = pow (grey && shade < 0.5 ? 0.4 : shade, 1 / 2.2);
  SHOW_PATTERN (w, p, rgb, p_Gradient, p_scale_z, p_offset_z, p_reset_z);)

SPELLING (JWILDFIRE, dc_cairotiles, dc_cairotiles, "seed:")

/* A honeycomb whose walls swell in rings, on a square or a disc. */
VARIATION (dc_hexagons, SUM FROM (JWILDFIRE),
  (SWITCH (shape, 0, 0) REAL (time, 0, 0.1, 0, 10) REAL (zoom, 4, 4, 0.5, 20)
   SWITCH (ColorOnly, 0, 0) WHOLE (Gradient, 0, 0, 0, 2) REAL (scale_z, 0, 0, -1, 1)
   REAL (offset_z, 0, 0, -1, 1) SWITCH (reset_z, 1, 1)),
  vec2 p = pattern_place (x, y, p_ColorOnly, 2);
  if (p_shape >= 1 && p_ColorOnly < 1)
    p = sqrt (random ()) * unit (TAU * random ());
  real swell = sin (mod (4 * p_time, TAU) - dot (p, p) * sqr (p_zoom) / 64);
  real beat = sin (4 * p_time);
  real wall = 0.35 + 0.25 * sign (swell) * sqrt (abs (swell));
  vec2 at = turn (p * p_zoom, 10.25 * sign (beat) * pow (abs (beat), 0.2)) * vec2 (1.1547, 1);
  at = abs (fract (at + vec2 (0, floor (at.x) / 2)) - 0.5);
  vec3 rgb = smoothstep (wall - 0.1, wall + 0.1, abs (max (1.5 * at.x + at.y, 2 * at.y) - 1));
  SHOW_PATTERN (w, p, rgb, p_Gradient, p_scale_z, p_offset_z, p_reset_z);)

SPELLING (JWILDFIRE, dc_hexagons, dc_hexagons, "seed:")

/* Sierpinski's carpet, in black and white. */
VARIATION (dc_menger, SUM FROM (JWILDFIRE),
  (REAL (zoom, 1, 1.5, 0.2, 3) WHOLE (level, 3, 3, 1, 5) SWITCH (ColorOnly, 0, 0)
   WHOLE (Gradient, 0, 0, 0, 2) REAL (scale_z, 0, 0, -1, 1) REAL (offset_z, 0, 0, -1, 1)
   SWITCH (reset_z, 1, 1)),
  vec2 p = pattern_place (x, y, p_ColorOnly, 1);
  vec2 at = abs (1.3 * p_zoom * p);
  bool hole = max (at.x, at.y) > 1;
  for (real i = 0; i < whole_within (p_level, 1, 5); i++) {
    vec2 inward = abs (mod (at * pow (3, i), 2) - 1);
    hole = hole || min (inward.x, inward.y) > 2 / 3;
  }
  vec3 rgb = hole ? 0 : 1;
  SHOW_PATTERN (w, p, rgb, p_Gradient, p_scale_z, p_offset_z, p_reset_z);)

/* Four shifted carpets, each of which inverts the colour. */
FUNCTION (vec3, carpets_pattern, (vec2 p, real time, real levels, real inwards, vec3 rates),
  time = clamp (time, 0, 1000);
  vec3 tint = vec3 (cos (time), tan (time), sin (time));
  for (real i = 0; i < 4; i++) {
    vec2 at = (fract (abs (p)) + 0.1 * i) * pow (2, fract (inwards >= 1 ? 0.1 * time : -time));
    bool hole = false;
    for (real level = 0; level < whole_within (levels, 1, 20); level++) {
      hole = hole || (floor (3 * at.x) == 1 && floor (3 * at.y) == 1);
      at = fract (3 * at);
    }
    tint = hole ? tint : 1 - tint;
  }
  return cos (tint * clamp (rates, 0, 5));)

/* Overlapping carpets in two colours. */
VARIATION (dc_squares, SUM FROM (JWILDFIRE),
  (REAL (time, 85.5, 85.5, 0, 1000) WHOLE (N, 3, 3, 1, 20) SWITCH (direction, 1, 1)
   REAL (redF, 1.8, 1.8, 0, 5) REAL (greenF, 1.9, 1.9, 0, 5) REAL (blueF, 2.2, 2.2, 0, 5)
   SWITCH (ColorOnly, 0, 0) WHOLE (Gradient, 0, 0, 0, 2) REAL (scale_z, 0, 0, -1, 1)
   REAL (offset_z, 0, 0, -1, 1) SWITCH (reset_z, 1, 1)),
  vec2 p = pattern_place (x, y, p_ColorOnly, 1);
  vec3 rgb = carpets_pattern (p, p_time, p_N, p_direction, vec3 (p_redF, p_greenF, p_blueF));
  SHOW_PATTERN (w, p, rgb, p_Gradient, p_scale_z, p_offset_z, p_reset_z);)

SPELLING (JWILDFIRE, dc_squares, dc_squares, "seed:")

/* dc_squares on pixels. */
VARIATION (glsl_squares, SUM VARIANT FROM (JWILDFIRE),
  (WHOLE (Density_Pixels, 1000000, 1000000, 100, 10000000) REAL (time, 85.5, 85.5, 0, 1000)
   WHOLE (N, 3, 3, 1, 20) SWITCH (Direction, 1, 1) REAL (redF, 1.8, 1.8, 0, 5)
   REAL (greenF, 1.9, 1.9, 0, 5) REAL (blueF, 2.2, 2.2, 0, 5)),
  vec2 p = PICK_PIXEL (w, p_Density_Pixels);
  PAINT (carpets_pattern (p, p_time, p_N, p_Direction, vec3 (p_redF, p_greenF, p_blueF)));)

SPELLING (JWILDFIRE, glsl_squares, glsl_squares,
  "Seed: Red_Fac_:redF Green_Fac_:greenF Blue_Fac_:blueF Gradient:")

/* A grid of shaded squares, wound into a double spiral. */
VARIATION (dc_moebiuslog, SUM FROM (JWILDFIRE),
  (REAL (zoom, 7, 7, 0.1, 50) SWITCH (Log, 1, 1) SWITCH (Moebius, 1, 1) REAL (scale, 5, 5, 1, 10)
   REAL (angle, 5, 5, 1, 10) SWITCH (ColorOnly, 0, 0) WHOLE (Gradient, 0, 0, 0, 2)
   REAL (scale_z, 0, 0, -1, 1) REAL (offset_z, 0, 0, -1, 1) SWITCH (reset_z, 1, 1)),
  vec2 p = pattern_place (x, y, p_ColorOnly, 1);
  vec2 at = p * clamp (p_zoom, 0.1, 50);
  if (p_Moebius >= 1)
    at = conj (cdiv (at + vec2 (1, 0), at - vec2 (0.5, 0)));
  if (p_Log >= 1)
    at = vec2 (0.5, -0.5) * log (length (at + 0.5))
         + vec2 (clamp (p_angle, 1, 10), 1) * rough_arg (at + 0.5) / 6.3;
  vec3 rgb = length (fract (at * clamp (p_scale, 1, 10)));
  SHOW_PATTERN (w, p, rgb, p_Gradient, p_scale_z, p_offset_z, p_reset_z);)

SPELLING (JWILDFIRE, dc_moebiuslog, dc_moebiuslog, "seed: time:")

/* A tiling by pentagons, each of a random colour. */
VARIATION (dc_pentatiles, SUM FROM (JWILDFIRE),
  (REAL (zoom, 20, 20, 1, 100) SWITCH (border, 1, 1) REAL (width, 0.1, 0.1, 0.01, 0.25)
   SWITCH (ColorOnly, 0, 0) WHOLE (Gradient, 0, 0, 0, 2) REAL (scale_z, 0, 0, -1, 1)
   REAL (offset_z, 0, 0, -1, 1) SWITCH (reset_z, 1, 1)),
  real hashes[512];
  start_sine_hash (hashes, 1234);
  vec2 p = pattern_place (x, y, p_ColorOnly, 1);
  real half = sqrt (3), low = (half - 1) / 2, high = (half + 1) / 2;
  vec2 at = p * clamp (p_zoom, 1, 100), cell = floor (at / (2 * half));
  vec2 offset = at - (2 * cell + 1) * half, q = abs (offset);
  real roof = dot (q - vec2 (0, high), vec2 (0.5, half / 2));
  real flank = dot (q - vec2 (low, 0), vec2 (-half / 2, 0.5));
  cell = 2 * cell + (roof > 0 ? sign (offset) : 0);
  real tile = (roof <= 0) + 2 * (flank <= 0) + 4 + 8 * (cell.x + 12 * cell.y);
  vec3 rgb = cosine_rainbow (phase_angle (wrapped_phase (tile, 1)))
             * (0.4 + 0.6 * exact_sine_hash (hashes, wrapped_phase (tile, 43)));
  if (p_border >= 1) {
    real width = clamp (p_width, 0.01, 0.25);
    vec4 present = vec4 (q.y >= high, q.x <= low, q.y <= low, half - q.x <= low);
    rgb *= 1 - dot (smoothstep (width, 0, vec4 (q, half - q)), present)
           - smoothstep (width, 0, abs (roof)) - smoothstep (width, 0, abs (flank));
  }
  SHOW_PATTERN (w, p, rgb, p_Gradient, p_scale_z, p_offset_z, p_reset_z);)

/* A square that is quartered at random, and is lighter the deeper it goes. */
VARIATION (dc_quadtree, SUM FROM (JWILDFIRE),
  (REAL (zoom, 1, 1, 0.1, 50) REAL (time, 0, 2, 0, 10) REAL (width, 1000, 1000, 100, 1000)
   WHOLE (levels, 30, 30, 1, 50) SWITCH (ColorOnly, 0, 0) WHOLE (Gradient, 0, 0, 0, 2)
   REAL (scale_z, 0, 0, -1, 1) REAL (offset_z, 0, 0, -1, 1) SWITCH (reset_z, 1, 1)),
  vec2 p = pattern_place (x, y, p_ColorOnly, 1);
  vec2 at = p / clamp (p_zoom, 0.1, 50) + 0.5;
  real width = clamp (p_width, 100, 1000), time = mod (p_time, TAU), node = 1, shade = 0;
  for (real i = 0; i < min (whole_within (p_levels, 1, 50), floor (log2 (width)) + 1); i++) {
    vec2 margin = min (at, 1 - at), quarter = step (0.5, at);
    if (min (margin.x, margin.y) < 0.3 * pow (2, i) / width) {
      shade -= 1;
      break;
    }
    if (sin (phase_angle (wrapped_phase (node, 1)) + time)
        * sin (phase_angle (wrapped_phase (node, 2.17)) - time)
        * sin (phase_angle (wrapped_phase (node, 5.7)) + time) > 0.4 || pow (2, i + 1) > width)
      break;
    node = 4 * node + 2 * quarter.y + quarter.x;
    at = 2 * at - quarter;
    shade += 0.13;
  }
  vec3 rgb = shade;
  SHOW_PATTERN (w, p, rgb, p_Gradient, p_scale_z, p_offset_z, p_reset_z);)

SPELLING (JWILDFIRE, dc_quadtree, dc_quadtree, "seed:")

/* A line through the nearest point of the lattice, which ends at @reach on either side. */
FUNCTION (real, lattice_stroke, (vec2 p, vec2 reach),
  p -= round (p);
  real along = clamp (dot (p, reach) / dot (reach, reach), -1, 1);
  return smoothstep (0.1, 0, distance (p, along * reach));)

/* Rings of seeds, each turned a step further, and the spirals through them. */
VARIATION (dc_sunflower, SUM FROM (JWILDFIRE),
  (REAL (zoom, 7, 2, 0.1, 50) REAL (step, 0.1, 0.38, -1, 1) WHOLE (N, 30, 20, 3, 60)
   SWITCH (Polar, 1, 1) SWITCH (Dots, 1, 1) SWITCH (GridX, 1, 1) SWITCH (GridY, 1, 1)
   SWITCH (ColorOnly, 0, 0) WHOLE (Gradient, 0, 0, 0, 2) REAL (scale_z, 0, 0, -1, 1)
   REAL (offset_z, 0, 0, -1, 1) SWITCH (reset_z, 1, 1)),
  vec2 p = pattern_place (x, y, p_ColorOnly, 1);
  real reach = length (p) * clamp (p_zoom, 0.1, 50), lag = clamp (p_step, -1, 1), n = trunc (p_N);
  vec2 at = n * vec2 (rough_arg (p) / 6.28, reach), between = vec2 (side (lag) / 2 - lag, 1);
  at.x += lag * round (at.y);
  vec3 rgb = vec3 (p_GridX >= 1 ? lattice_stroke (at, vec2 (side (lag) - lag, 1)) : 0,
                   p_GridY >= 1 ? lattice_stroke (at, vec2 (-lag, 1)) : 0, 0);
  if (p_GridX < 1 && p_GridY < 1)
    rgb.z = lattice_stroke (at, between) + lattice_stroke (at + vec2 (0.5, 0), between);
  if (p_Polar >= 1)
    rgb += 0.5 * lattice_stroke (at, vec2 (1, 0));
  if (p_Dots >= 1)
    rgb += smoothstep (n / 1000, 0, length ((at - round (at)) * vec2 (6.28 * reach, 1)) - 0.3);
  SHOW_PATTERN (w, p, rgb, p_Gradient, p_scale_z, p_offset_z, p_reset_z);)

/* Truchet tiles of diagonals, quarter circles or triangles. */
VARIATION (dc_truchet, SUM FROM (JWILDFIRE),
  (WHOLE (type, 0, 1, 0, 2) REAL (zoom, 10, 10, 1, 50) SWITCH (ColorOnly, 0, 0)
   WHOLE (Gradient, 0, 0, 0, 2) REAL (scale_z, 0, 0, -1, 1) REAL (offset_z, 0, 0, -1, 1)
   SWITCH (reset_z, 1, 1)),
  real hashes[512];
  start_sine_hash (hashes, 43758.5453123);
  vec2 p = pattern_place (x, y, p_ColorOnly, 1);
  vec2 cell = floor (p * p_zoom), at = p * p_zoom - cell;
  real facing = fract (2 * exact_sine_hash (hashes, cell_phase (cell, vec2 (12.9898, 78.233))));
  at = abs (vec2 (facing > 0.5, fract (2 * facing) > 0.5) - at);
  vec3 rgb = p_type < 1 ? smoothstep (0.3, 0, abs (at.y - at.x))
           : p_type < 2 ? (abs (length (at) - 0.5) < 0.1) + (abs (length (at - 1) - 0.5) < 0.1)
                        : step (at.x, at.y);
  SHOW_PATTERN (w, p, rgb, p_Gradient, p_scale_z, p_offset_z, p_reset_z);)

/* Whether an odd number of eighths of a turn lead from @p to the central tile, by reflections. */
FUNCTION (real, octagons_pattern, (vec2 p),
  vec2 centre = vec2 (0, sqrt (sqrt (2) + 1));
  real reach = length (p), angle = rough_arg (p), turns = 0;
  for (real i = 0; i < 7; i++) {
    real sector = floor (angle / (PI / 4)), eighths = sector > 2 ? 7 : 2 - sector;
    if (i > 0 && sector == 2)
      break;
    vec2 offset = reach * unit (angle + eighths * PI / 4) - centre;
    vec2 image = centre + sqrt (2) * offset / dot (offset, offset);
    reach = length (image);
    angle = rough_arg (image);
    turns += eighths;
  }
  return length (p) > 1 ? 0 : mod (turns, 2);)

/* A chequered tiling of Poincare's disc. */
VARIATION (dc_hyperbolictile, SUM FROM (JWILDFIRE),
  (REAL (zoom, 1, 1, 0.01, 50) SWITCH (ColorOnly, 0, 0) WHOLE (Gradient, 0, 0, 0, 2)
   REAL (scale_z, 0, 0, -1, 1) REAL (offset_z, 0, 0, -1, 1) SWITCH (reset_z, 1, 1)),
  vec2 p = pattern_place (x, y, p_ColorOnly, 2);
  vec3 rgb = octagons_pattern (p * clamp (p_zoom, 0.01, 50));
  SHOW_PATTERN (w, p, rgb, p_Gradient, p_scale_z, p_offset_z, p_reset_z);)

/* dc_hyperbolictile on pixels. */
VARIATION (glsl_hyperbolictile, SUM VARIANT FROM (JWILDFIRE),
  (WHOLE (Density_Pixels, 1000000, 1000000, 100, 10000000)),
  vec2 p = PICK_PIXEL (w, p_Density_Pixels);
  PAINT (vec3 (octagons_pattern (2 * p)));)

SPELLING (JWILDFIRE, glsl_hyperbolictile, glsl_hyperbolictile, "Gradient:")

/* The {N, P} tiling of Poincare's disc, dark along its edges. */
VARIATION (dc_poincaredisc, SUM FROM (JWILDFIRE),
  (REAL (zoom, 2, 2, 0.5, 4) WHOLE (MaxIter, 10, 10, 0, 20) WHOLE (N, 4, 4, 3, 20)
   WHOLE (P, 5, 5, 3, 20) SWITCH (checkers1, 1, 1) SWITCH (checkers2, 1, 1) SWITCH (ColorOnly, 0, 0)
   WHOLE (Gradient, 0, 0, 0, 2) REAL (scale_z, 0, 0, -1, 1) REAL (offset_z, 0, 0, -1, 1)
   SWITCH (reset_z, 1, 1)),
  vec2 p = pattern_place (x, y, p_ColorOnly, 1);
  real a = PI / whole_within (p_N, 3, 20), b = PI / whole_within (p_P, 3, 20), flips = 0;
  if (a + b >= PI / 2)
    b = PI / 2 - a - 0.01;
  real corner = cos (a + b) / sqrt (1 - sqr (sin (a)) - sqr (sin (b)));
  vec2 centre = vec2 ((corner + 1 / corner) / (2 * cos (a)), 0), normal = conj (unit (a).yx);
  vec2 at = p * p_zoom;
  real radius2 = centre.x * centre.x - 1;
  for (real i = 0; i < whole_within (p_MaxIter, 0, 20); i++) {
    at.y = abs (at.y);
    real behind = min (dot (at, normal), 0);
    at -= 2 * behind * normal + centre;
    real inversion = max (radius2 / dot (at, at), 1);
    at = centre + inversion * at;
    flips += (p_checkers1 >= 1 && behind < 0) + (p_checkers2 >= 1 && inversion > 1);
  }
  real shade = pow (abs (distance (at, centre) - sqrt (radius2)), 0.25);
  vec3 rgb = length (p * p_zoom) > 1 ? 0 : is_odd (flips) ? shade : shade / 2;
  SHOW_PATTERN (w, p, rgb, p_Gradient, p_scale_z, p_offset_z, p_reset_z);)

SPELLING (JWILDFIRE, dc_poincaredisc, dc_poincaredisc, "checkers0:")

/* These work on the sphere, the plane or the hyperboloid, for a @curvature of 1, 0 or -1. */

FUNCTION (real, curved_dot, (vec3 a, vec3 b, real curvature),
  return curvature * dot (a.xy, b.xy) + a.z * b.z;)

FUNCTION (vec3, onto_surface, (vec3 a, real curvature),
  return a / sqrt (abs (curved_dot (a, a, curvature)));)

/* The cosine and sine, or what takes their place. */
FUNCTION (vec2, curved_cos_sin, (real angle, real curvature),
  return curvature > 0 ? unit (angle) : curvature < 0 ? vec2 (cosh (angle), sinh (angle))
                                                      : vec2 (1, angle);)

/* 0 within @radius of @b and 1 beyond, with an edge that is equally soft all over the projection,
 * in which @a lies @reach from the centre. */
FUNCTION (real, curved_outside, (vec3 a, vec3 b, real radius, real reach, real curvature),
  vec2 half = curved_cos_sin (radius / 2, curvature);
  real apart = sqrt (abs (dot (a - b, (a - b) * vec3 (1, 1, curvature))
                          / curved_dot (a + b, a + b, curvature)));
  real beyond = (apart * half.x - half.y) / (half.x + curvature * apart * half.y);
  beyond *= (1 + curvature * reach * reach) / (1 + abs (curvature) * reach * beyond);
  return smoothstep (-0.001, 0.001, beyond);)

/* The point nearest to @a on the ray that leaves @start against @normal. */
FUNCTION (vec3, nearest_on_ray, (vec3 a, vec3 start, vec3 normal, real curvature),
  real both = curved_dot (start, normal, curvature), own = curved_dot (normal, normal, curvature);
  real on_start = curved_dot (a, start, curvature), on_normal = curved_dot (a, normal, curvature);
  vec2 parts = vec2 (both * on_normal - own * on_start, both * on_start - on_normal)
               / (both * both - own);
  return onto_surface (parts.x * start + min (parts.y, 0) * normal, curvature);)

/* Wythoff's uniform tilings, from a point in a triangle with angles of pi over p, q and r. */
VARIATION (dc_triantess, SUM FROM (JWILDFIRE),
  (REAL (zoom, 0.5, 0.5, 0.1, 3) REAL (CenterX, 0, 0, -1, 1) REAL (CenterY, 0, 0, -1, 1)
   WHOLE (Iterations, 13, 13, 0, 20) WHOLE (pParam, 2, 2, 2, 20) WHOLE (qParam, 3, 3, 2, 20)
   WHOLE (rParam, 7, 7, 2, 20) REAL (U, 1, 1, 0, 1) REAL (V, 1, 1, 0, 1) REAL (W, 0, 0, 0, 1)
   REAL (VRadius, 0, 0, 0, 0.25) REAL (SRadius, 0.02528, 0.02528, 0, 0.05)
   REAL (RotAngle, 0, 0, -3, 3) SWITCH (Vertex, 1, 1) SWITCH (Segments, 1, 1) SWITCH (Faces, 1, 1)
   SWITCH (ColorOnly, 0, 0) WHOLE (Gradient, 0, 0, 0, 2) REAL (scale_z, 0, 0, -1, 1)
   REAL (offset_z, 0, 0, -1, 1) SWITCH (reset_z, 1, 1)),
  vec2 p = pattern_place (x, y, p_ColorOnly, 1);
  vec3 orders = trunc (clamp (vec3 (p_pParam, p_qParam, p_rParam), 2, 20));
  vec3 c = cos (PI / orders), s = sin (PI / orders), shares = clamp (vec3 (p_U, p_V, p_W), 0, 1);
  real curvature = sign (dot (orders, orders.yzx) - orders.x * orders.y * orders.z);
  real slant = (c.y + c.x * c.z) / s.x;
  vec3 metric = vec3 (1, 1, curvature), first = vec3 (1, 0, 0), second = vec3 (-c.x, s.x, 0);
  vec3 third = vec3 (-c.z, -slant, curvature == 0 ? 0.25 : sqrt (abs (s.z * s.z - slant * slant)));
  vec3 a = cross (second, third), b = cross (third, first), d = cross (first, second);
  vec3 vertex = onto_surface (shares.x * a + shares.y * b + shares.z * d, curvature);
  vec2 flat = p / p_zoom + vec2 (p_CenterX, p_CenterY);
  vec2 tilt = curved_cos_sin (clamp (p_RotAngle, -3, 3), curvature);
  real reach = length (flat), shade = 0;
  vec3 at = vec3 (2 * flat, 1 - curvature * reach * reach) / (1 + curvature * reach * reach);
  at.yz = vec2 (at.y * tilt.x - at.z * tilt.y, at.z * tilt.x + curvature * at.y * tilt.y);
  for (real i = 0; i < whole_within (p_Iterations, 0, 20); i++) {
    at.x = abs (at.x);
    at -= 2 * min (dot (second, at), 0) * second;
    at -= 2 * min (dot (third, at), 0) * third * metric;
  }
  if (p_Faces >= 1) {
    vec3 near = vec3 (dot (a, metric * at) / curved_dot (a, vertex, curvature),
                      dot (b, metric * at) / curved_dot (b, vertex, curvature),
                      dot (d, metric * at) / curved_dot (d, vertex, curvature));
    shade = near.x > max (near.y, near.z);
  }
  if (p_Segments >= 1) {
    real outside = 1, width = clamp (p_SRadius, 0, 0.05);
    for (real i = 0; i < 3; i++) {
      vec3 foot = nearest_on_ray (at, vertex, i == 0 ? first : i == 1 ? second : third * metric,
                                  curvature);
      outside = min (outside, curved_outside (at, foot, width, reach, curvature));
    }
    shade = mix (1, shade, outside);
  }
  if (p_Vertex >= 1)
    shade *= curved_outside (at, vertex, clamp (p_VRadius, 0, 0.25), reach, curvature);
  vec3 rgb = curvature < 0 ? shade * smoothstep (1, 0.999, reach) : shade;
  SHOW_PATTERN (w, p, rgb, p_Gradient, p_scale_z, p_offset_z, p_reset_z);)
