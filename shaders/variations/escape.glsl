/* Escape-time fractals: points of the plane, chosen by how long their orbits stay near 0. */

/* One step of the orbit that began at @start. The kinds are, from 0: the Mandelbrot set, Julia
 * sets, dragons, meteors, pearls and salamanders. */
FUNCTION (vec2, escape_step, (real kind, vec2 p, vec2 start, vec2 seed, real power),
  vec2 raised = cmul (p, p);
  for (real i = 2; i < power; i++)
    raised = cmul (raised, p);
  if (kind < 2)
    return raised + (kind == 0 ? start : seed);
  if (kind == 2)
    return cmul (seed, p - raised);
  if (kind == 5)
    return cmul (seed, raised) - vec2 (1, 0);
  return cmul (kind == 3 ? start : seed, p - cinv (p));)

FUNCTION (vec2, ESCAPE_START, (),
  return vec2 (random_between (p_xmin, p_xmax), random_between (p_ymin, p_ymax));)

/* A point of an orbit that escapes. Each has a chance in proportion to its length; if none is
 * accepted in time, the same holds among those seen.
 * JWildfire counts two steps beyond the first point outside the circle. */
FUNCTION (void, DRAW_ESCAPING_ORBIT, (real kind, vec2 seed, real power),
  real limit = round_away (p_max_iter), skipped = round_away (p_buddhabrot_min_iter);
  vec2 start = ESCAPE_START (), p = start, chosen;
  real steps = 0, orbits = 0, total = 0, span = 0;
  for (real i = 0; i < 4000 - min (limit, 2000); i++) {
    bool has_escaped = dot (p, p) >= 4;
    real share = has_escaped ? max (steps + 2 - skipped, 0) : 0;
    if (total == 0 && orbits >= 250 * share) /* JWildfire hides a point for 250 vain tries */
      share = 0;
    total += share;
    bool is_accepted = random () * (limit + 1 - skipped) < share;
    if (is_accepted || random () * total < share) {
      chosen = start;
      span = steps + 2;
    }
    if (is_accepted)
      break;
    p = escape_step (kind, p, start, seed, power);
    steps++;
    if (has_escaped || steps >= limit) {
      start = ESCAPE_START ();
      p = start;
      steps = 0;
      orbits++;
    }
  }
  dz = 0;
  if (span == 0) {
    hide = true;
    return;
  }
  real taken = skipped + 1 + random_below (span - skipped);
  p = chosen;
  for (real i = 0; i < taken; i++)
    p = escape_step (kind, p, chosen, seed, power);
  OUT (w * p_scale, p + vec2 (p_offsetx, p_offsety));
  color = clamp (color + taken / span, 0, 1);)

FUNCTION (real, ESCAPE_HEIGHT, (real share),
  return p_scalez / 10 * (p_z_logscale >= 0.5 ? log10 (1 + share) : share) + p_offsetz;)

/* Tries a few points for one whose escape time is within the limits. That time gives it its
 * height and colour. */
FUNCTION (void, DRAW_ESCAPE_TIME, (real kind, vec2 seed, real power),
  if (p_buddhabrot_mode >= 0.5) {
    DRAW_ESCAPING_ORBIT (kind, seed, power);
    return;
  }
  real limit = round_away (p_max_iter), tries = round_away (p_max_clip_iter), time = 0;
  real least = round_away (p_clip_iter_min), margin = round_away (p_clip_iter_max);
  bool only_paints = p_color_only >= 0.5;
  vec2 start;
  hide = tries > 0;
  if (only_paints)
    tries = min (tries, 1);
  for (real i = 0; i < tries && hide; i++) {
    start = only_paints ? vec2 (x, y) : ESCAPE_START ();
    vec2 p = start;
    for (time = 2; time <= limit && !(dot (p, p) >= 4); time++)
      p = escape_step (kind, p, start, seed, power);
    hide = (margin < 0 && time >= limit + margin) || (least > 0 && time <= least);
  }
  dz = 0;
  if (hide)
    return;
  real height = ESCAPE_HEIGHT (time / limit);
  if (p_z_fill > 0 && random () < p_z_fill)
    height = random_between (height, ESCAPE_HEIGHT ((time - 1) / limit));
  if (!only_paints)
    OUT (w * p_scale, start + vec2 (p_offsetx, p_offsety));
  dz = w * p_scale * height;
  if (round_away (p_direct_color) != 0) {
    color += time / limit;
    color = clamp (color > 1 ? color - 1 : color, 0, 1);
  })

/* The parameters that those functions read, with the defaults that differ between fractals. */
#define ESCAPE_PARAMETERS(left, right, top, least, zoom, shift)                                    \
  WHOLE (max_iter, 100, 100, 10, 500) REAL (xmin, left, left, -3, 0)                               \
  REAL (xmax, right, right, 0, 3) REAL (ymin, -top, -top, -3, 0) REAL (ymax, top, top, 0, 3)       \
  SWITCH (buddhabrot_mode, 0, 0) WHOLE (buddhabrot_min_iter, 7, 7, 0, 20)                          \
  SWITCH (direct_color, 1, 1) REAL (scalez, 1, 1, -10, 10)                                         \
  WHOLE (clip_iter_min, least, least, 0, 20) WHOLE (clip_iter_max, -5, -5, -20, 0)                 \
  WHOLE (max_clip_iter, 3, 3, 1, 8) REAL (scale, zoom, 1, 0.1, 8)                                  \
  REAL (offsetx, shift, shift, -2, 2) REAL (offsety, 0, 0, -2, 2) REAL (offsetz, 0, 0, -2, 2)      \
  REAL (z_fill, 0, 0, 0, 1) SWITCH (z_logscale, 0, 0) SWITCH (color_only, 0, 0)

/* The surroundings of the Mandelbrot set of z^power + c. */
VARIATION (fract_mandelbrot_wf, SUM FROM (JWILDFIRE),
  (ESCAPE_PARAMETERS (-2.35, 0.75, 1.2, 3, 4, 0.55) WHOLE (power, 2, 2, 2, 8)),
  DRAW_ESCAPE_TIME (0, vec2 (0), round (p_power));)

/* The surroundings of the Julia set of z^power + seed. */
VARIATION (fract_julia_wf, SUM FROM (JWILDFIRE),
  (ESCAPE_PARAMETERS (-1, 1, 1.2, 4, 3.8, 0) WHOLE (power, 2, 2, 2, 8)
   REAL (xseed, 0.35, 0.35, -2, 2) REAL (yseed, 0.09, 0.09, -2, 2)),
  DRAW_ESCAPE_TIME (1, vec2 (p_xseed, p_yseed), round (p_power));)

/* The same for seed z (1 - z). */
VARIATION (fract_dragon_wf, SUM FROM (JWILDFIRE),
  (ESCAPE_PARAMETERS (-0.25, 1.2, 0.75, 4, 5, -0.5)
   REAL (xseed, 1.4, 1.4, -2, 2) REAL (yseed, 0.85, 0.85, -2, 2)),
  DRAW_ESCAPE_TIME (2, vec2 (p_xseed, p_yseed), 2);)

/* The same for c (z - 1 / z), where c is the starting point. */
VARIATION (fract_meteors_wf, SUM FROM (JWILDFIRE), (ESCAPE_PARAMETERS (-1.7, 1.7, 1.1, 3, 5.7, 0)),
  DRAW_ESCAPE_TIME (3, vec2 (0), 2);)

/* The same for seed (z - 1 / z). */
VARIATION (fract_pearls_wf, SUM FROM (JWILDFIRE),
  (ESCAPE_PARAMETERS (-2, 2, 2, 1, 2.45, 0)
   REAL (xseed, 0, 0, -2, 2) REAL (yseed, -0.31, -0.31, -2, 2)),
  DRAW_ESCAPE_TIME (4, vec2 (p_xseed, p_yseed), 2);)

/* The same for seed z^2 - 1. */
VARIATION (fract_salamander_wf, SUM FROM (JWILDFIRE),
  (ESCAPE_PARAMETERS (-2, 2, 2, 1, 2.45, 0)
   REAL (xseed, 0.8, 0.8, -2, 2) REAL (yseed, -0.15, -0.15, -2, 2)),
  DRAW_ESCAPE_TIME (5, vec2 (p_xseed, p_yseed), 2);)

FUNCTION (vec3, MANDELBROT_START, (),
  vec3 share = vec3 (random (), random (), random ());
  if (p_max_points >= 0.5) {
    real which = random_below (max (round (p_max_points), 100));
    for (real i = 0; i < 3; i++)
      share = vec3 (share.yz, real (lattice_hash (vec3 (which, p_seed, i)) >>> 8) / 0x1000000);
  }
  return mix (vec3 (p_xmin, p_ymin, 0), vec3 (p_xmax, p_ymax, p_rnd_z_range), share);)

/* A band round the Mandelbrot set or, inverted, its inside. A walker takes small steps until it
 * leaves the band, and then starts anew. Each point lets one wander for a while, which crowds the
 * band's wide parts; its first steps are longer, to get there sooner.
 * A search that needs more than 8 tries throws the point far away. */
VARIATION (mandelbrot, SUM FROM (JWILDFIRE),
  (WHOLE (iter, 100, 100, 10, 250) REAL (xmin, -1.6, -2, -2.5, 0) REAL (xmax, 1.6, 0.6, 0, 2)
   REAL (ymin, -1.2, -1.2, -2, 0) REAL (ymax, 1.2, 1.2, 0, 2) SWITCH (invert, 0, 0)
   REAL (skin, 0.012, 0.3, 0, 1) REAL (cx, 0, 0, -1, 1) REAL (cy, 0, 0, -1, 1)
   WHOLE (max_points, -1, -1, -1, 100000) WHOLE (seed, 1234, 1234, 0, 10000)
   REAL (rnd_z_range, 0, 0, -1, 1)),
  real limit = round (p_iter), least = 0.1 * limit * (1 - p_skin), time = 0, tries = 0;
  bool is_inverted = p_invert >= 0.5;
  real stride = p_skin + 0.001;
  real searches = p_skin == 1 ? 1 : is_inverted ? 2 : clamp (0.5 / stride, 4, 16);
  vec3 walker = MANDELBROT_START ();
  vec3 found = vec3 (vec2 (random_between (-50000, 50000)), walker.z);
  vec2 p = walker.xy;
  for (real i = 0; i < 450 && searches > 0; i++) {
    for (real j = 0; j < 8; j++) {
      bool goes_on = dot (p, p) < 4 && time < limit;
      p = goes_on ? cmul (p, p) + walker.xy : p;
      time += goes_on;
    }
    if (dot (p, p) < 4 && time < limit)
      continue;
    bool in_band = time < limit && time >= least;
    tries++;
    if ((is_inverted ? time >= limit : in_band) || tries == 10) {
      if (tries <= 8)
        found = walker + vec3 (vec2 (p_cx, p_cy) * p, 0);
      else if (is_inverted || random () < stride / 0.08) /* the longer steps fail too often */
        found = vec3 (vec2 (random_between (-50000, 50000)), walker.z);
      searches--;
      tries = 0;
    }
    if (in_band && p_skin != 1)
      walker.xy += max (stride, is_inverted ? 0 : 0.005 * searches) * random_in_square ();
    else
      walker = MANDELBROT_START ();
    p = walker.xy;
    time = 0;
  }
  OUT (w, found.xy);
  dz = found.z;)
