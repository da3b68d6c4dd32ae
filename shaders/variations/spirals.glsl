/* Variations that turn the plane, by an angle that may depend on the place. */

/* These three turn by a right angle for each unit of weight. */
VARIATION (pre_spin_z, PRE REPLACES FROM (JWILDFIRE), (), OUT (1, turn (vec2 (x, y), -w * PI / 2));)
VARIATION (post_spin_z, POST FROM (JWILDFIRE), (), OUT (1, turn (vec2 (x, y), -w * PI / 2));)

VARIATION (pre_rotate_y, PRE REPLACES FROM (JWILDFIRE), (),
  vec2 turned = turn (vec2 (x, z), w * PI / 2);
  OUT (1, turned.x, y, turned.y);)

/* Bends rays into logarithmic spirals. */
VARIATION (swirl3, SUM FROM (JWILDFIRE), (REAL (shift, 0.5, 1.5, -6, 6)),
  OUT (w, turn (vec2 (x, y), p_shift * log (r)));)

/* Turns by an angle that grows with the height of the terms before. */
VARIATION (ztwister, SUM FROM (JWILDFIRE),
  (REAL (twist, 4.2, 2, -6, 6) REAL (base, 2.718281828459045, 1, 0.1, 4)),
  OUT (w, turn (vec2 (x, y), p_base == 1 ? p_twist * sum.z : pow (p_base, p_twist * sum.z) - 1));)

FUNCTION (bool, is_even_band, (real v, real period),
  return fmod (v < 0 ? 0.5 * period - v : v, period) < 0.5 * period;)

/* Turns alternate rings by two angles. The weight has no effect in the plane. */
VARIATION (target, SUM FROM (JWILDFIRE),
  (ANGLE (even, 3.6, 0.5) ANGLE (odd, 3.6, -0.5) REAL (size, 0.875, 0.6, 0.1, 3)),
  OUT (1, turn (vec2 (x, y), is_even_band (log (r), p_size) ? p_even : p_odd));)

/* The same with the arms of a spiral, and angles that are half a turn apart. */
VARIATION (target_sp, SUM FROM (JWILDFIRE),
  (REAL (twist, 0, 0.2, -1, 1) WHOLE (n_of_sp, 1, 2, -6, 6) REAL (size, 2, 2, 0.1, 4)
   REAL (tightness, 0.625, 2, -4, 4)),
  real place = p_tightness * log (r) + trunc (p_n_of_sp) * (phi / PI + 1);
  OUT (is_even_band (place, p_size) ? 1 : -1, turn (vec2 (x, y), PI * p_twist));)

/* Takes x for the distance, and the squared distance for the angle. */
VARIATION (layered_spiral, SUM FROM (JWILDFIRE), (REAL (radius, 1, 1, -3, 3)),
  POLAR (w * p_radius * x, r2);)

/* Takes x squared for the angle, in wings that fade with distance. */
VARIATION (spiralwing, SUM FROM (JWILDFIRE), (), POLAR (w * sin (y * y) / r2, x * x);)

/* Puts a copy of the plane at each of n seeds of Vogel's sunflower. */
VARIATION (vogel, SUM FROM (JWILDFIRE), (WHOLE (n, 20, 60, 1, 300) REAL (scale, 1, 0.1, -2, 2)),
  real seed = 1 + random_below (max (round (p_n), 1));
  OUT (w * (r + sqrt (seed)), unit (seed * PI * (3 - sqrt (5))) + p_scale * vec2 (x, y));)

/* Half of the angle is left to chance, and half to a hash that has the sign of sin (@phase). */
FUNCTION (vec2, smear_round, (vec2 p, real degrees, real phase),
  return turn (p, 2 * radians (degrees) * (random () + fmod (43758.5453 * sin (phase), 1) - 1));)

/* Blurs along circles, by an amount that differs in stripes. */
VARIATION (circular, SUM FROM (JWILDFIRE),
  (REAL (angle, 90, 5, -180, 180) REAL (seed, 0, 0, 0, 10)),
  OUT (w, smear_round (vec2 (x, y), p_angle, 12.9898 * x + 78.233 * y + p_seed));)

/* The same with stripes of any width and direction. */
VARIATION (circular2, SUM FROM (JWILDFIRE),
  (REAL (angle, 90, 5, -180, 180) REAL (seed, 0, 0, 0, 10) REAL (xx, 12.9898, 6, -80, 80)
   REAL (yy, 78.233, 10, -80, 80)),
  OUT (w, smear_round (vec2 (x, y), p_angle, p_xx * x + p_yy * y + p_seed));)

/* Rolls an angle within its sector, of which half a turn has @sectors. Neighbours roll apart. */
FUNCTION (real, roll_in_sector, (real angle, real sectors, real share),
  real place = abs (angle) * sectors / PI, sector = trunc (place);
  return side (angle) * PI / sectors
      * (sector + fmod (place + (is_odd (sector) ? -share : share), 1));)

/* A kaleidoscope whose sectors turn against each other. */
VARIATION (collideoscope, SUM FROM (JWILDFIRE), (REAL (a, 0.2, 0.3, 0, 1) WHOLE (num, 1, 4, 1, 12)),
  POLAR (w * r, roll_in_sector (phi, max (round (p_num), 1), clamp (p_a, 0, 1)));)

/* Narrows each of n sectors, which leaves gaps between them. */
VARIATION (shredrad, SUM FROM (JWILDFIRE), (REAL (n, 4, 7, 1, 20) REAL (width, 0.5, 0.6, -1, 1)),
  real sector = TAU / p_n, place = (phi + 3 * PI) / sector + 0.5;
  POLAR (w * r, sector * (trunc (place) + clamp (p_width, -1, 1) * (fmod (place, 1) - 0.5)) - PI);)

/* Slides the sectors of a polygon apart, in a direction that i turns. */
VARIATION (spligon, SUM FROM (JWILDFIRE),
  (REAL (sides, 3, 5, 1, 12) REAL (r, 1, 0.3, -2, 2) REAL (i, 1, -2, -6, 6)),
  real sector = TAU / (abs (p_sides) < 0.5 ? 1 : p_sides);
  OUT (w, vec2 (x, y) + p_r * unit (sector * (floor (phi / sector) - 0.25 * p_i)));)

/* Carries the plane through a street of 30 vortices that turn in alternate directions. */
VARIATION (vortex, SUM FROM (JWILDFIRE),
  (REAL (time, 0, 0, 0, 10) WHOLE (flowVel, 20, 12, 1, 50) REAL (zoom, 4, 4, 0, 9)
   REAL (UpDown, 0, 0, -1, 1) REAL (vSep, 0.6, 0.6, -3, 3) REAL (v_viDistance, 4, 4, 1, 8)
   REAL (vDiameter, 1, 0.5, -2, 2)),
  vec2 p = vec2 (x, y + p_UpDown);
  for (real moment = 0; moment < trunc (clamp (p_flowVel, 1, 50)); moment++) {
    vec2 from_first = (10 - clamp (p_zoom, 0, 9)) * p - vec2 (mod (p_time, 10) - 20, 0), pull = 0;
    real sense = 1;
    for (real i = 0; i < 30; i++) {
      vec2 offset = from_first - vec2 (i * p_v_viDistance, sense * p_vSep);
      pull += sense / (dot (offset, offset) + 0.05) * offset;
      sense = -sense;
    }
    p -= 0.03 * p_vDiameter * conj (pull.yx);
  }
  OUT (w, p);)

SPELLING (JWILDFIRE, vortex, vortex, "randomize:")
