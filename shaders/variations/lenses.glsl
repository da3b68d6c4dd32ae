/* Variations that invert the plane in circles, or rearrange what lies within a disc. */

/* `spherical`, with a factor for each axis. */
VARIATION (ovoid, SUM FROM (JWILDFIRE), (REAL (x, 0.94, 1, -2, 2) REAL (y, 0.94, 0.6, -2, 2)),
  OUT (w / r2, p_x * x, p_y * y);)

/* Inverts the right half only. */
VARIATION (twoface, SUM FROM (JWILDFIRE), (), OUT (x > 0 ? w / r2 : w, x, y);)

/* Inverts a share of the points. */
VARIATION (d_spherical, SUM FROM (JWILDFIRE), (REAL (d_spher_weight, 0.5, 0.5, 0, 1)),
  OUT (random () < p_d_spher_weight ? w / r2 : w, x, y);)

SPELLING (JWILDFIRE, d_spherical, d_spherical, "/d_spher_weight:d_spher_weight")

/* A bubble whose size goes with the square of the weight. */
VARIATION (roundspher, SUM FROM (JWILDFIRE), (), OUT (w * w / (1 + sqr (2 / PI) * r2), x, y);)

/* `scry` in space. A point in the plane takes its angle for its height. */
VARIATION (scry_3D, SUM FROM (JWILDFIRE), (),
  real squared = r2 + z * z;
  OUT (1 / (sqrt (squared) * (squared + 1 / w)), x, y, z != 0 ? z : phi);)

/* `loonie` in a disc that touches the origin from the right. */
VARIATION (loonie3, SUM FROM (JWILDFIRE), (),
  real ratio = abs (w) * x / r2;
  OUT (ratio > 1 ? w * sqrt ((ratio - 1) * (ratio + 1)) : w, x, y);)

/* A translation of the hyperbolic plane, made of two inversions. */
VARIATION (hypershift, SUM FROM (JWILDFIRE),
  (REAL (shift, 2, 0.4, -3, 3) REAL (stretch, 1, 1, -2, 2)),
  vec2 q = vec2 (x / r2 + p_shift, y / r2);
  q *= w * (1 - sqr (p_shift)) / dot (q, q);
  OUT (1, q.x + p_shift, q.y * p_stretch);)

/* The first map is taken twice as often as the others. */
FUNCTION (vec2, gasket_step, (vec2 p),
  vec2 q = 3 * cinv (vec2 (1 + sqrt (3), 0) - p) - vec2 (sqrt (3) - 1, 0);
  real choice = random ();
  return choice < 0.5 ? q : cdiv (vec2 (-0.5, sqrt (0.75) * side (choice - 0.75)), q);)

/* One of three Moebius maps, which together draw the Apollonian gasket. */
VARIATION (apollony, SUM FROM (JWILDFIRE), (), OUT (w, gasket_step (vec2 (x, y)));)

/* Each point lies on a circle that meets the unit circle at right angles, with its centre on the
 * x axis. This rolls it along that arc. */
FUNCTION (vec2, roll_on_arcs, (vec2 p, real inside, real outside),
  bool beyond = dot (p, p) >= 1;
  p = beyond ? p / dot (p, p) : p;
  real centre = 0.5 * (dot (p, p) + 1) / abs (p.x), radius = hypot (centre - abs (p.x), p.y);
  real span = atan2 (1, radius), angle = atan2 (p.y, centre - abs (p.x));
  angle = fmod (angle + span * (1 + (beyond ? outside : inside)), 2 * span) - span;
  p = vec2 (side (p.x) * (1 / (centre + radius) + 2 * radius * sqr (sin (0.5 * angle))),
            radius * sin (angle));
  return beyond ? p / dot (p, p) : p;)

/* Rolls the unit disc and its outside along such arcs. */
VARIATION (ortho, SUM FROM (JWILDFIRE), (REAL (in, 0, 0.6, -2, 2) REAL (out, 0, 0.3, -2, 2)),
  OUT (w, roll_on_arcs (vec2 (x, y), p_in, p_out));)

FUNCTION (vec2, eclipse_disc, (vec2 p, real radius, real shift),
  if (length (p) > radius)
    return p;
  return vec2 (hypot (p.x + shift, p.y) >= radius ? -p.x : p.x + shift, p.y);)

/* Slides a disc sideways. The crescent that sticks out is mirrored into the one left empty. */
VARIATION (eclipse, SUM FROM (JWILDFIRE), (REAL (shift, 0.1, 0.5, -2, 2)),
  OUT (w, eclipse_disc (vec2 (x, y), w, w * clamp (p_shift, -2, 2)));)

/* Exchanges two discs, one on each side of the y axis. */
VARIATION (trade, SUM FROM (JWILDFIRE),
  (REAL (r1, 1, 0.5, 0.05, 2) REAL (d1, 1, 0.1, 0, 2) REAL (r2, 1, 0.3, 0.05, 2)
   REAL (d2, 1, 0.1, 0, 2)),
  vec2 radii = max (vec2 (p_r1, p_r2), 1e-8), centres = conj (radii + max (vec2 (p_d1, p_d2), 0));
  radii = x > 0 ? radii : radii.yx;
  centres = x > 0 ? centres : centres.yx;
  vec2 offset = vec2 (centres.x - x, y) / radii.x;
  OUT (w, dot (offset, offset) <= 1 ? vec2 (centres.y, 0) + radii.y * offset : vec2 (x, y));)

/* Bends the unit disc into one or both halves of the sign of yin and yang. */
VARIATION (yin_yang, SUM FROM (JWILDFIRE),
  (REAL (radius, 0.5, 0.5, 0, 1) REAL (ang1, 0, 0, -1, 1) REAL (ang2, 0, 0, -1, 1)
   SWITCH (dual_t, 1, 1) SWITCH (outside, 0, 0)),
  bool second = p_dual_t >= 0.5 && random () > 0.5;
  real tail = second ? 1 - clamp (p_radius, 0, 1) : clamp (p_radius, 0, 1), head = 1 - tail;
  vec2 p = cmul (vec2 (x, y), second ? unit (PI * p_ang2) : unit (PI * p_ang1));
  if (p.y > 0) {
    real chord = sqrt ((1 - p.y) * (1 + p.y)), inset = 0.5 * head * (1 - p.x / chord);
    p = (1 - inset) * vec2 (2 * chord - 1, 2 * p.y * sqrt (chord / (1 + chord))) - vec2 (inset, 0);
  } else
    p = head * p + vec2 (tail, 0);
  OUT (w, r2 >= 1 ? (p_outside >= 0.5) * vec2 (x, y) : second ? -p : p);)

/* Bends the unit disc into a star of four cusps, and leaves a third of it as it was. */
VARIATION (asteria, SUM FROM (JWILDFIRE), (REAL (alpha, 0, 0.25, -1, 1)),
  vec2 p = w * vec2 (x, y), q = turn (p, PI * p_alpha);
  bool stays = dot (p, p) >= 1 || (length (abs (p) - 1) < 1 && random () > 0.35);
  real height = abs (q.y);
  q.x *= sqr (1 - height) / (sqrt (1 - height * height) * (1 + sqrt (height * (2 - height))));
  OUT (1, stays ? p : turn (q, -PI * p_alpha));)

/* Within a disc, or a square for a negative cutoff, turns the points that an odd number of shapes
 * in a ring cover. They are discs, or lemniscates with altshapes; for a negative radius, squares
 * or wedges. */
VARIATION (rosoni, SUM FROM (JWILDFIRE),
  (WHOLE (maxiter, 25, 12, 1, 50) WHOLE (sweetiter, 3, 3, 0, 12) SWITCH (altshapes, 0, 0)
   REAL (cutoff, 1, 1, -2, 2) REAL (radius, 0.4, 0.4, -1, 1) REAL (dx, 0.6, 0.6, -1, 1)
   REAL (dy, 0, 0, -1, 1)),
  real n = clamp (round (p_maxiter), 1, 1024), steps = max (round (p_sweetiter), 0), covers;
  vec2 p = vec2 (x, y), turned = p;
  for (real i = 0; i < n; i++) {
    vec2 q = turned - vec2 (p_dx, p_dy);
    if (abs (p_altshapes) < 0.5)
      covers += (p_radius < 0 ? max_norm (q) : length (q)) <= abs (p_radius);
    else if (p_radius < 0)
      covers += abs (carg (q)) <= -PI * p_radius;
    else
      covers += q.x >= 0 && q.y * q.y <= q.x * q.x * (sqr (p_radius) - q.x * q.x);
    turned = turn (turned, TAU / n);
  }
  turned = steps == 0 ? (p_dy != 0 ? -p : conj (p)) : steps < n ? turn (p, TAU * steps / n) : p;
  bool inside = (p_cutoff < 0 ? max_norm (p) : r) <= abs (p_cutoff);
  OUT (w, inside && is_odd (covers + (p_dx > 0)) ? turned : p);)

/* `spherical`, `lazysusan`, `linear` and `loonie`, each in one quadrant. */
VARIATION (fourth, SUM FROM (JWILDFIRE),
  (ANGLE (spin, 3.141592653589793, 1) REAL (space, 0.1, 0.1, -1, 1) REAL (twist, 0.2, 2, -4, 4)
   REAL (x, 0.3, -0.3, -1, 1) REAL (y, 0.12, -0.3, -1, 1)),
  vec2 p = vec2 (x, y), centre = vec2 (p_x, -p_y), q = p - centre;
  real reach = length (q);
  q = reach < w ? turn (q, p_spin + p_twist * (w - reach)) : (1 + p_space / reach) * q;
  real scale = x <= 0 ? 1 : y > 0 ? 1 / r2 : r2 < w * w ? sqrt (w * w / r2 - 1) : 1;
  OUT (1, x < 0 && y > 0 ? centre + w * q : w * scale * p);)

/* A bubble added to Henon's map, which rolls like a flying carpet. */
VARIATION (mcarpet, SUM FROM (JWILDFIRE),
  (REAL (x, 1, 1, -2, 2) REAL (y, 0.75, 0.75, -2, 2) REAL (twist, 0.5, 0.5, -2, 2)
   REAL (tilt, -0.25, -0.25, -2, 2)),
  OUT (w, vec2 (p_x * x, p_y * y) / (0.25 * r2 + 1) + vec2 (1 - p_twist * x * x + y, p_tilt * x));)

/* Presses the plane into an upright strip, which looks like a cylinder. */
VARIATION (cylinder2, SUM FROM (JWILDFIRE), (), OUT (w, x / hypot (x, 1), y);)

/* Projects space onto a pyramid, most densely near its edges. */
VARIATION (pyramid, SUM FROM (JWILDFIRE), (),
  vec3 p = vec3 (x, y, abs (z)), cubes = p * p * p;
  OUT (w / (abs (cubes.x) + abs (cubes.y) + cubes.z + 1e-9), cubes);)

SPELLING (JWILDFIRE, pre_curl, pre_curl, "c1=0")
