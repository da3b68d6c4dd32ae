/* Variations that cut the plane along lines, and flip, fold or stack the pieces. */

/* Exchanges x and y. */
VARIATION (bi_linear, SUM FROM (JWILDFIRE), (), OUT (w, y, x);)

/* Turns the right half upside down. */
VARIATION (flipy, SUM FROM (JWILDFIRE), (), OUT (w, x, x > 0 ? -y : y);)

/* Turns a disc upside down. The weight is its radius. */
VARIATION (flipcircle, SUM FROM (JWILDFIRE), (), OUT (w, x, r2 > w * w ? y : -y);)

/* Moves the plane by a step that is turned by an angle in degrees, and has y pointing down. */
VARIATION (shift, SUM FROM (JWILDFIRE),
  (REAL (shift_x, 0.1, 0.3, -2, 2) REAL (shift_y, 0.06, 0.1, -2, 2)
   REAL (angle, 12.25, 30, -180, 180)),
  OUT (w, vec2 (x, y) + conj (turn (vec2 (p_shift_x, p_shift_y), radians (p_angle))));)

SPELLING (JWILDFIRE, shift, shift, "/shift_x:shift_x /shift_y:shift_y")

/* Turns by 45 radians, and pulls the two halves apart. The weight has no effect in the plane. */
VARIATION (kaleidoscope, SUM FROM (JWILDFIRE),
  (REAL (pull, 0, 0.2, -2, 2) REAL (rotate, 1, 1, -2, 2) REAL (line_up, 1, 0.1, -2, 2)
   REAL (x, 0, 0, -2, 2) REAL (y, 0, 0, -2, 2)),
  real gap = p_pull + p_line_up;
  OUT (1, cmul (vec2 (x, y), vec2 (p_rotate * cos (45), sin (45)))
          + vec2 (p_line_up + p_x, y > 0 ? gap + p_y : -gap));)

/* Pulls the four quadrants apart, and bends each by a power or a logarithm. */
VARIATION (corners, SUM FROM (JWILDFIRE),
  (REAL (x, 1, 0.2, -2, 2) REAL (y, 1, 0.2, -2, 2) REAL (mult_x, 1, 1, 0, 3)
   REAL (mult_y, 1, 1, 0, 3) REAL (x_power, 0.75, 0.75, 0, 2) REAL (y_power, 0.75, 0.75, 0, 2)
   REAL (xy_power_add, 0, 0, -1, 1) SWITCH (log_mode, 0, 0)
   REAL (log_base, 2.71828, 2.71828, 1.5, 10)),
  vec2 p = vec2 (x, y), factors = vec2 (p_mult_x, p_mult_y);
  vec2 powers = vec2 (p_x_power, p_y_power) + p_xy_power_add;
  vec2 bent = p_log_mode == 0 ? factors * pow (p * p, powers)
            : pow (log (factors * p * p + 3) / log (p_log_base), powers + 2.25) - 1.33;
  OUT (1, -side (-p) * (w * bent + vec2 (p_x, p_y)));)

/* Empties a diamond, by pressing what it holds into the outer half along the nearer axis. */
VARIATION (holesq, SUM FROM (JWILDFIRE), (),
  vec2 p = w * vec2 (x, y), along = abs (x) > abs (y) ? vec2 (1, 0) : vec2 (0, 1);
  OUT (1, p + 0.5 * max (1 - abs (p.x) - abs (p.y), 0) * side (p) * along);)

/* Keeps the inside of a conic section, or in mode 1 the outside, and gives 0 for the rest. */
VARIATION (chunk, SUM FROM (JWILDFIRE),
  (REAL (a, 1, 1, -2, 2) REAL (b, 0, 0.8, -2, 2) REAL (c, 1, 1, -2, 2) REAL (d, 0, 0, -2, 2)
   REAL (e, 0, 0, -2, 2) REAL (f, -1, -0.6, -2, 2) SWITCH (mode, 0, 0)),
  real level = w * (x * (p_a * x + p_b * y + p_d) + y * (p_c * y + p_e) + p_f);
  OUT ((level > 0) == (p_mode >= 0.5), x, y, dz);)

/* Narrows the strips of a grid, which leaves gaps between them. */
VARIATION (shredlin, SUM FROM (JWILDFIRE),
  (REAL (xdistance, 1, 0.3, 0.05, 3) REAL (xwidth, 0.5, 0.7, -1, 1)
   REAL (ydistance, 1, 0.5, 0.05, 3) REAL (ywidth, 0.5, 0.7, -1, 1)),
  vec2 p = vec2 (x, y), pitch = vec2 (p_xdistance, p_ydistance);
  vec2 middle = pitch * (trunc (p / pitch) + 0.5 * side (p));
  sum.xy = 0;
  OUT (w, mix (middle, p, clamp (vec2 (p_xwidth, p_ywidth), -1, 1)));)

/* What lies beyond @edge on either side comes in again from the other, every @period. */
FUNCTION (real, wrap_to_strip, (real v, real edge, real period),
  real way = v > edge ? 1 : -1;
  return abs (v) > edge ? way * (fmod (way * v + edge, period) - edge) : v;)

/* Stacks level strips on the middle one, each shifted further along it. */
VARIATION (stripfit, SUM FROM (JWILDFIRE), (REAL (dx, 1, 1, -3, 3)),
  real wrapped = wrap_to_strip (y, 1, 2);
  OUT (1, w * x - 0.5 * p_dx * (y - wrapped), w * wrapped);)

/* Wraps y into a strip, and repeats x along it in copies that fade. @strip holds how far they
 * reach, the edge of the strip, and its period as a multiple of that. */
FUNCTION (vec2, repeat_in_strip, (vec2 p, vec3 strip),
  return vec2 (p.x + round (random_sign () * strip.x * log (1 - random ())),
               wrap_to_strip (p.y, strip.y, strip.y * strip.z));)

/* Two such strips that cross. The weight has no effect in the plane. */
VARIATION (intersection, SUM FROM (JWILDFIRE),
  (REAL (xwidth, 5, 2, 0, 8) REAL (xtilesize, 0.5, 0.5, -2, 2) REAL (xmod1, 0.3, 0.5, 0.05, 2)
   REAL (xmod2, 1, 2, 0.1, 3) REAL (xheight, 0.5, 0.5, -2, 2) REAL (yheight, 5, 2, 0, 8)
   REAL (ytilesize, 0.5, 0.5, -2, 2) REAL (ymod1, 0.3, 0.5, 0.05, 2) REAL (ymod2, 1, 2, 0.1, 3)
   REAL (ywidth, 0.5, 0.5, -2, 2)),
  bool level = random () < 0.5;
  vec2 p = repeat_in_strip (level ? vec2 (x, y) : vec2 (y, x),
                            level ? vec3 (p_xwidth, p_xmod1, p_xmod2)
                                  : vec3 (p_yheight, p_ymod1, p_ymod2));
  OUT (1, level ? p * vec2 (p_xtilesize, p_xheight) : p.yx * vec2 (p_ywidth, p_ytilesize));)

/* Two of them side by side. The weight only moves them apart. */
VARIATION (parallel, SUM FROM (JWILDFIRE),
  (REAL (x1width, 5, 2, 0, 8) REAL (x1tilesize, 0.5, 0.5, -2, 2) REAL (x1mod1, 0.3, 0.5, 0.05, 2)
   REAL (x1mod2, 1, 2, 0.1, 3) REAL (x1height, 0.5, 0.5, -2, 2) REAL (x1move, 1, 0.5, -2, 2)
   REAL (x2width, 5, 2, 0, 8) REAL (x2tilesize, 0.5, 0.5, -2, 2) REAL (x2mod1, 0.3, 0.5, 0.05, 2)
   REAL (x2mod2, 1, 2, 0.1, 3) REAL (x2height, 0.5, 0.5, -2, 2) REAL (x2move, 1, 0.5, -2, 2)),
  bool first = random () < 0.5;
  vec2 p = repeat_in_strip (vec2 (x, y), first ? vec3 (p_x1width, p_x1mod1, p_x1mod2)
                                               : vec3 (p_x2width, p_x2mod1, p_x2mod2));
  OUT (1, first ? vec2 (p_x1tilesize * p.x, p_x1height * p.y + w * p_x1move)
                : vec2 (p_x2tilesize * p.x, p_x2height * p.y - w * p_x2move));)

/* Adds an upright strip to the sum, and bends that into a ring by the complex exponential. Files
 * list it at both stages, but it leaves the point alone at the first. */
VARIATION (ringtile, PRE REPLACES BOTH FROM (JWILDFIRE),
  (REAL (power, 5, 5, 0, 10) REAL (tilesize, 0.5, 0.5235987755982988, -2, 2)
   REAL (width1, 0.5, 0.5, -2, 2) REAL (width2, 0.3, 0.5, 0.05, 2)
   REAL (outline, 1e-6, 2, 1e-6, 3)),
  vec2 strip = repeat_in_strip (entry.yx, vec3 (p_power, p_width2, p_outline)).yx;
  OUT (1, is_pre ? vec2 (x, y) : w * cexp (vec2 (x, y) + vec2 (p_width1, p_tilesize) * strip));
  if (keeps_z && !is_pre)
    dz += w * entry.z;)

/* Moves points by one width towards the y axis, more often the further they are into their
 * strip. */
VARIATION (tile_hlp, SUM FROM (JWILDFIRE), (REAL (width, 1, 1, 0.1, 3)),
  bool moves = cos (PI * fmod (x / p_width, 1)) < random_between (-1, 1);
  OUT (w, moves ? x - side (x) * abs (p_width) : x, y);)

/* Two copies side by side, or one above the other, which are mirrored if reversal is 1. */
VARIATION (tile_reverse, SUM FROM (JWILDFIRE),
  (REAL (space, 1, 0.5, -2, 2) SWITCH (reversal, 1, 1) SWITCH (vertical, 0, 0)),
  real mirror = p_reversal == 1 ? -w : w, offset = random_sign () * p_space;
  sum.xy = 0;
  OUT (1, round (p_vertical) == 1 ? vec2 (w * x, mirror * y + offset)
                                  : vec2 (mirror * x + offset, w * y));)

FUNCTION (auto, raised_wave, (auto turns), return sqr (sin (PI * turns));)

/* Blends each coordinate with two waves of it, which gathers the plane on a grid. */
VARIATION (gdoffs, SUM FROM (JWILDFIRE),
  (REAL (delta_x, 0, 0.8, -6, 6) REAL (delta_y, 0, 0.8, -6, 6) REAL (area_x, 2, 2, -4, 4)
   REAL (area_y, 2, 2, -4, 4) REAL (center_x, 0, 0, -2, 2) REAL (center_y, 0, 0, -2, 2)
   WHOLE (gamma, 1, 1, 1, 6) SWITCH (square, 0, 0)),
  vec2 p = vec2 (x + p_center_x, y + p_center_y);
  vec2 share = fract (raised_wave (0.1 * vec2 (p_delta_x,
                                               abs (p_square) < 0.5 ? p_delta_y : p_delta_x)));
  real rate = round_away (p_gamma) / max (max_norm (vec2 (p_area_x, p_area_y)), 0.1);
  OUT (w, mix (mix (p, raised_wave (4 * p), share), raised_wave (4 * rate * p), share));)

/* Iterates the folds of the Mandelbox. The modes take its steps in three orders. It may colour
 * by the last angle, or by a running mean of the angles. */
VARIATION (mandelbox2D, SUM FROM (JWILDFIRE),
  (WHOLE (mandelboxMode, 0, 0, 0, 2) WHOLE (iterations, 10, 3, 0, 14)
   REAL (scale, -1.5, -1.5, -3, 3) REAL (foldLimit, 1, 0.6, 0, 2) REAL (minRadius, 0.5, 0.5, 0.1, 2)
   REAL (fixedRadius, 1, 1, 0.1, 2) REAL (rotation, 0, 0, -180, 180) SWITCH (juliaMode, 0, 0)
   REAL (juliaX, 0.4, 0.4, -2, 2) REAL (juliaY, 0.6, 0.6, -2, 2) WHOLE (coloringMode, 0, 0, 0, 2)
   REAL (colorSpeed, 0.5, 0.5, 0, 1)),
  real mode = clamp (round (p_mandelboxMode), 0, 2);
  real coloring = clamp (round (p_coloringMode), 0, 2);
  vec2 p = vec2 (x, y), shift = p_juliaMode >= 0.5 ? vec2 (p_juliaX, p_juliaY) : p;
  vec2 spin = unit (radians (p_rotation));
  for (real i = 0; i < trunc (p_iterations); i++) {
    if (coloring == 2)
      color = mix (color, carg (p) / TAU + 0.5, p_colorSpeed);
    if (mode == 1)
      p = cmul (p_scale * p + shift, spin);
    p = p > p_foldLimit ? 2 * p_foldLimit - p : p < -p_foldLimit ? -2 * p_foldLimit - p : p;
    if (mode == 2)
      p = cmul (p + shift, p_scale * spin);
    if (dot (p, p) < sqr (p_minRadius))
      p *= sqr (p_fixedRadius) / (mode == 0 ? sqr (p_minRadius) : dot (p, p));
    if (mode == 0)
      p = cmul (p, p_scale * spin) + shift;
  }
  if (coloring == 1)
    color = carg (p) / TAU + 0.5;
  OUT (w, p);)

SPELLING (JWILDFIRE, mandelbox2D, mandelbox2D,
  "/mode:mandelboxMode /iters:iterations /mb_scale:scale /mb_fold_limit:foldLimit "
  "/mb_min_radius:minRadius /mb_fixed_radius:fixedRadius /mb_rotation:rotation "
  "/mb_julia_mode:juliaMode /mb_julia_x:juliaX /mb_julia_y:juliaY /color_mode:coloringMode")
