/* Cuts: stencils that hide a pattern of the plane. In mode 0 they cut the point; in mode 1 they cut
 * a square filled at random. These are the regular patterns, and what all cuts share.
 *
 * JWildfire's editor uses some of their seeds only as a button that sets the time. */

FUNCTION (vec2, cut_input, (real mode, real across, real down, real low, real high),
  if (mode >= 1)
    return vec2 (random_between (low, high), random_between (low, high));
  return vec2 (across, down);)

/* For a square from 0 to 1, which is centred afterwards, with its hidden points. */
FUNCTION (void, CUT_CENTRED, (real weight, real mode, vec2 p, bool is_outside, real invert),
  CUT (weight, p, is_outside, invert);
  if (mode >= 1)
    OUT (1, vec2 (dx, dy) - weight / 2);)

FUNCTION (real, cut_zoom, (real zoom), return clamp (zoom, 0.1, 50);)

/* Where in its pattern a seed puts the origin. */
FUNCTION (vec2, cut_origin, (real seed),
  real state[2];
  seeded_start (state, trunc (seed));
  real across = seeded_real (state);
  return trunc (seed) * vec2 (across, seeded_real (state));)

FUNCTION (real, octagon_norm, (vec2 p),
  p = abs (p);
  return max (max (p.x, p.y), (p.x + p.y) * sqrt (0.5));)

/* The place in a brick, from 0 to 1, in a wall whose odd courses are shifted by half. */
FUNCTION (vec2, brick_place, (vec2 p), return fract (p + vec2 (floor (mod (p.y, 2)) / 2, 0));)

/* The mortar of a wall. */
VARIATION (cut_bricks, SUM FROM (JWILDFIRE),
  (WHOLE (seed, 1000, 1000, 0, 10000) SWITCH (mode, 1, 1) REAL (size, 0.9, 0.8, 0.1, 0.9999)
   REAL (zoom, 3, 6, 0.1, 50) SWITCH (invert, 0, 0)),
  vec2 p = cut_input (p_mode, x, y, 0, 1);
  vec2 place = abs (brick_place (p * p_zoom + mod (cut_origin (p_seed), 2)) - 0.5);
  bool is_brick = 2 * max (place.x, place.y) < clamp (p_size, 0.1, 0.9999);
  CUT_CENTRED (w, p_mode, p, is_brick, p_invert);)

/* The sign of the sine of the exclusive or, the and, or the or of the whole coordinates. */
VARIATION (cut_booleans, SUM FROM (JWILDFIRE),
  (WHOLE (seed, 1000, 1000, 0, 10000) SWITCH (mode, 1, 1) WHOLE (type, 0, 0, 0, 2)
   REAL (zoom, 250, 60, 1, 500) SWITCH (invert, 0, 0)),
  vec2 p = cut_input (p_mode, x, y, 0, 1), q = p * p_zoom + cut_origin (p_seed);
  bits column = bits (q.x), row = bits (q.y);
  real combined = p_type < 1 ? column ^ row : p_type < 2 ? column & row : column | row;
  CUT_CENTRED (w, p_mode, p, sin (combined) > 0, p_invert);)

FUNCTION (real, soft_disc, (vec2 p, real radius), return smoothstep (0, 0.02, radius - length (p));)

/* A disc with three bites out of it in each brick, each bite counting against it. */
FUNCTION (real, celtic_layer, (vec2 p),
  p = brick_place (p) / vec2 (1, 1.155) - vec2 (1.155 / 2, 0.5);
  real bites = soft_disc (p + vec2 (0, 1 / sqrt (3)), 0.45);
  for (real way = -1; way <= 1; way += 2)
    bites += soft_disc (p + vec2 (way, -1 / sqrt (3)) / 2, 0.45);
  return soft_disc (p, 0.38) * (1 - bites);)

/* Three layers of three-pointed knots. */
VARIATION (cut_celtic, SUM FROM (JWILDFIRE),
  (SWITCH (mode, 1, 1) REAL (zoom, 5, 5, 0.1, 20) SWITCH (invert, 0, 0)),
  vec2 p = cut_input (p_mode, x, y, 0, 1), q = p * vec2 (1, 1.155) * p_zoom;
  real layers = celtic_layer (q) + celtic_layer (q - vec2 (0.5, 0.5 / sqrt (3)))
                + celtic_layer (q + vec2 (1, -0.65));
  CUT_CENTRED (w, p_mode, p, layers > 0, p_invert);)

/* Links, from three waves. */
VARIATION (cut_chains, SUM FROM (JWILDFIRE),
  (REAL (shiftX, 0, 0, -2, 2) REAL (shiftY, 0, 0, -2, 2) SWITCH (mode, 1, 1)
   REAL (zoom, 2.5, 2, 0.1, 10) SWITCH (invert, 0, 0)),
  vec2 p = cut_input (p_mode, x, y, 0, 1), q = p * p_zoom + vec2 (p_shiftX, p_shiftY);
  real stripes = sin (15 * q.x);
  real links = mix (stripes + cos (12 * q.y), 1.4 * stripes, 3 * cos (30 * q.x));
  CUT_CENTRED (w, p_mode, p, links > -0.25, p_invert);)

/* Tiles of ever smaller fours of discs, which are taken away and added in turn. */
VARIATION (cut_circdes, SUM FROM (JWILDFIRE),
  (SWITCH (mode, 1, 1) REAL (time, 0, 1, 0, 6.3) REAL (zoom, 10, 3, 0.1, 20) SWITCH (invert, 0, 0)),
  vec2 p = cut_input (p_mode, x, y, 0, 1), q = abs (fract (p * p_zoom) - 0.5);
  real radius = 0.8, layers = 1;
  for (real i = 0; i < 9; i++)
    {
      radius *= 0.5 + 0.1 * sin (i + p_time);
      layers += (is_odd (i) ? 1 : -1) * dot (step (dot (q, q), 2 * radius * q), vec2 (1, 1));
    }
  CUT_CENTRED (w, p_mode, p, layers > 0.5, p_invert);)

SPELLING (JWILDFIRE, cut_circdes, cut_circdes, "seed:")

/* Dots on a lattice of triangles. */
VARIATION (cut_hexdots, SUM FROM (JWILDFIRE),
  (SWITCH (mode, 1, 1) REAL (size, 0.5, 0.5, 0.01, 1) REAL (zoom, 4, 6, 0.1, 50)
   SWITCH (invert, 0, 0)),
  vec2 p = cut_input (p_mode, x, y, -0.5, 0.5), period = vec2 (1, 1.732);
  vec2 odd = abs (mod (p * cut_zoom (p_zoom), period) - period / 2), even = period / 2 - odd;
  CUT (w, p, 3.2 * min (dot (odd, odd), dot (even, even)) > clamp (p_size, 0.01, 1), p_invert);)

/* Marbled tiles, turned a quarter one way or the other. */
VARIATION (cut_pattern, SUM FROM (JWILDFIRE),
  (SWITCH (mode, 1, 1) REAL (time, 0.9, 0.9, 0, 6.3) REAL (zoom, 0.5, 0.5, 0.1, 4)
   SWITCH (invert, 0, 0)),
  vec2 p = cut_input (p_mode, x, y, -0.5, 0.5), q = fract (2 * p * p_zoom) - 0.5;
  q = 0.5 + (fract (p.x * p_zoom) < 0.5 ? 1 : -1) * vec2 (q.y, -q.x);
  vec2 a = PI * q;
  real veins = sin (5 * a.y + p_time + cos (TAU * sin (3 * a.x) + sin (15 * a.y)));
  real swell = sin (hypot (q.x, 5 - q.y) * veins * sin (a.y + sin (5 * a.x)));
  CUT (w, p, dot (unit (TAU * swell), vec2 (0.9, 0.7)) > 0, p_invert);)

SPELLING (JWILDFIRE, cut_pattern, cut_pattern, "seed:")

/* Hinged squares, opened by an angle in degrees. */
VARIATION (cut_rgrid, SUM FROM (JWILDFIRE),
  (SWITCH (mode, 1, 1) REAL (zoom, 7, 7, 0.1, 50) SWITCH (invert, 0, 0)
   WHOLE (angle, 0, 20, 0, 90)),
  vec2 p = cut_input (p_mode, x, y, -0.5, 0.5);
  real degrees = floor (clamp (p_angle, 0, 90)), angle = radians (degrees);
  real pitch = mix (1, sqrt (2), sin (2 * angle)), blur = 0.00075 * cut_zoom (p_zoom);
  vec2 q = p * cut_zoom (p_zoom) - 0.5 * (degrees > 45), parity = mod (floor (q), 2);
  q = abs (turn (pitch * (fract (q) - 0.5) * (2 * parity - 1), -angle));
  real beyond = max (q.x, q.y) - 0.5;
  if (degrees > 45)
    CUT (w, p, beyond >= blur && (q.x >= q.y || degrees == 90), p_invert);
  else
    CUT (w, p, beyond <= -blur && parity.x == parity.y, p_invert);)

/* Wavy chevrons that swell and thin. */
VARIATION (cut_sincos, SUM FROM (JWILDFIRE),
  (SWITCH (mode, 1, 1) REAL (time, 0.9, 0.9, 0, 6.3) REAL (zoom, 0.5, 1.5, 0.1, 10)
   SWITCH (invert, 0, 0)),
  vec2 p = cut_input (p_mode, x, y, -0.5, 0.5), q = p * p_zoom + vec2 (1.5, 0);
  real stripe = fract (7.3 * (q.x - p_time / 2 + 1.5 * abs (q.y + 0.15 * cos (10 * q.x))));
  CUT (w, p, abs (stripe - 0.5) < 0.3 + 0.2 * sin (3 * q.x), p_invert);)

SPELLING (JWILDFIRE, cut_sincos, cut_sincos, "seed:")

/* Squares of four sectors, which the time turns opposite ways in neighbours. */
VARIATION (cut_sqsplits, SUM FROM (JWILDFIRE),
  (SWITCH (mode, 1, 1) REAL (time, 0.9, 0.9, 0, 3) REAL (zoom, 2, 4, 0.1, 20)
   SWITCH (invert, 0, 0)),
  vec2 p = cut_input (p_mode, x, y, -0.5, 0.5), q = fract (p * p_zoom) - 0.5;
  real way = is_odd (dot (floor (p * p_zoom), vec2 (1, 1))) ? 1 : -1;
  real phase = fract (0.7 * p_time + way * rough_arg (q.yx) / 3.15);
  real sharpness = 180 * length (q);
  CUT (w, p, max (sharpness * (phase - 0.5), 0) < min (sharpness * phase, 1), p_invert);)

SPELLING (JWILDFIRE, cut_sqsplits, cut_sqsplits, "seed:")

/* Rippled rings, round or with corners, whose halves are offset. */
VARIATION (cut_swarp, SUM FROM (JWILDFIRE),
  (SWITCH (mode, 1, 1) REAL (time, 0, 1, 0, 6.3) WHOLE (type, 0, 0, 0, 3)
   REAL (zoom, 1, 1, 0.1, 4) SWITCH (invert, 0, 0)),
  vec2 p = cut_input (p_mode, x, y, -0.5, 0.5), q = p * p_zoom;
  q += dot (sin (5 * q + cos (11 * q + p_time) + p_time), vec2 (0.01, 0.01));
  real column = 2 * ceil (q.x) - 1;
  q.y += 0.05 * sin (7 * q.x + cos (4 * q.x + 2 * p_time) + p_time) + column / 6;
  q = abs (q);
  real ring = p_type < 1   ? length (q)
              : p_type < 2 ? max (q.x, q.y)
              : p_type < 3 ? max (dot (q, unit (PI / 6)), q.y)
                           : octagon_norm (q);
  CUT (w, p, sin (PI / 2 * (column + 30 * ring)) > 0.25, p_invert);)

SPELLING (JWILDFIRE, cut_swarp, cut_swarp, "seed:")

/* The height at which a row begins: it solves h + 0.1 sin (1.6 h) = row by Newton's method. */
FUNCTION (real, illusion_row_start, (real row),
  real height = row;
  for (real i = 0; i < 3; i++)
    height -= (height - row + 0.1 * sin (1.6 * height)) / (1 + 0.16 * cos (1.6 * height));
  return height;)

/* The cafe wall illusion: rows of chequers of uneven size, which the time slides. */
VARIATION (cut_tileillusion, SUM FROM (JWILDFIRE),
  (REAL (time, 0, 0.25, 0, 2) SWITCH (mode, 1, 1) REAL (zoom, 15, 15, 0.1, 50)
   SWITCH (invert, 0, 0)),
  vec2 p = cut_input (p_mode, x, y, -0.5, 0.5), q = p * cut_zoom (p_zoom);
  real level = q.y + 0.1 * sin (1.6 * q.y), row = floor (level);
  real size = illusion_row_start (row + 1) - illusion_row_start (row);
  real column = floor (q.x / size + (is_odd (row) ? p_time : -p_time));
  CUT (w, p, level - row <= 0.05 || !is_odd (column + row), p_invert);)

/* Fine hyperbolas. */
VARIATION (cut_yuebing, SUM FROM (JWILDFIRE),
  (SWITCH (mode, 1, 1) REAL (zoom, 0.25, 0.1, 0.01, 0.5) SWITCH (invert, 0, 0)
   REAL (p1, 2, 2, 0, 6.3) REAL (p2, 25, 5, 0, 30)),
  vec2 p = cut_input (p_mode, x, y, -0.5, 0.5);
  CUT (w, p, sin (1e4 * sqr (p_zoom) * p_p2 * sin (p_p1 / 2) * p.x * p.y) < 0.3, p_invert);)

/* Zigzag bands. */
VARIATION (cut_zigzag, SUM FROM (JWILDFIRE),
  (SWITCH (mode, 1, 1) REAL (xpar, 1, 2, 0.1, 10) REAL (ypar, 2, 3, 0.1, 10)
   REAL (zoom, 2, 2, 0.1, 10) SWITCH (invert, 0, 0)),
  vec2 p = cut_input (p_mode, x, y, -0.5, 0.5), q = p * vec2 (p_xpar, p_ypar) * p_zoom;
  q = fract (mod (q.y, 2) > 1 ? vec2 (q.x + 0.5, -q.y) : q);
  CUT (w, p, q.y >= abs (2 * q.x - 1) - 0.005, p_invert);)
