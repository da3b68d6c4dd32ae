/* More solids and surfaces that are filled at random, whatever the point. Most are cut from the
 * unit cube, as in solids.glsl. */

/* How far @p is along the axis, as a share of it, and how far from it. */
FUNCTION (vec2, axial_position, (vec3 p, vec3 from, vec3 to),
  real along = dot (p - from, to - from) / dot (to - from, to - from);
  return vec2 (along, distance (p, mix (from, to, along)));)

/* Whether @p is in the hull of two balls, each given by its centre and radius. */
FUNCTION (bool, is_between_balls, (vec3 p, vec4 first, vec4 last),
  vec2 place = axial_position (p, first.xyz, last.xyz);
  real span = distance (first.xyz, last.xyz), growth = last.w - first.w;
  real lean = growth / span / sqrt (max (span * span - growth * growth, 1e-20));
  vec4 ball = mix (first, last, clamp (place.x + place.y * lean, 0, 1));
  return distance (p, ball.xyz) < ball.w;)

FUNCTION (void, FILL_BETWEEN_BALLS, (vec4 first, vec4 last),
  for (real i = 0; i < 50; i++) {
    vec3 p = random_in_cube ();
    if (OFFER_POINT (w, p, is_between_balls (p, first, last)))
      break;
  })

/* A cube. */
VARIATION (square3D, SUM ADDS FROM (JWILDFIRE), (), OUT (w, random_in_cube ());)

/* A rod with round ends. */
VARIATION (capsule3D, SUM FROM (JWILDFIRE),
  (REAL (dx, 0.1, 0.3, -1, 1) REAL (dy, 0, 0.2, -1, 1) REAL (dz, 0, 0, -1, 1)
   REAL (tx, 0, -0.3, -1, 1) REAL (ty, 0, -0.2, -1, 1) REAL (tz, 0, 0, -1, 1)
   REAL (R, 0.05, 0.2, 0, 1)),
  FILL_BETWEEN_BALLS (clamp (vec4 (p_dx, p_dy, p_dz, p_R), -1, 1),
                      clamp (vec4 (p_tx, p_ty, p_tz, p_R), -1, 1));)

/* A cone with round ends. */
VARIATION (oroundcone3D, SUM FROM (JWILDFIRE),
  (REAL (dx, 0.1, 0.1, -1, 1) REAL (dy, 0, -0.15, -1, 1) REAL (dz, 0, 0, -1, 1)
   REAL (tx, -0.1, -0.1, -0.5, 0.5) REAL (ty, 0.35, 0.35, -0.5, 0.5) REAL (tz, 0.1, 0.1, -0.5, 0.5)
   REAL (r1, 0.15, 0.3, 0, 0.5) REAL (r2, 0.05, 0.1, 0, 0.5)),
  FILL_BETWEEN_BALLS (vec4 (clamp (vec3 (p_dx, p_dy, p_dz), -1, 1), clamp (p_r1, 0, 0.5)),
                      clamp (vec4 (p_tx, p_ty, p_tz, max (p_r2, 0)), -0.5, 0.5));)

/* A cone with flat ends. */
VARIATION (ocappedcone3D, SUM FROM (JWILDFIRE),
  (REAL (dx, 0, 0, -1, 1) REAL (dy, 0, -0.4, -1, 1) REAL (dz, 0.1, 0, -1, 1)
   REAL (tx, 0, 0, -1, 1) REAL (ty, 0, 0.4, -1, 1) REAL (tz, 0.5, 0.1, -1, 1)
   REAL (r1, 0.25, 0.4, 0, 1) REAL (r2, 0.05, 0.1, 0, 1)),
  vec3 from = clamp (vec3 (p_dx, p_dy, p_dz), -1, 1), to = clamp (vec3 (p_tx, p_ty, p_tz), -1, 1);
  for (real i = 0; i < 50; i++) {
    vec3 p = random_in_cube ();
    vec2 place = axial_position (p, from, to);
    real radius = mix (clamp (p_r1, 0, 1), clamp (p_r2, 0, 1), place.x);
    if (OFFER_POINT (w, p, place.x > 0 && place.x < 1 && place.y < radius))
      break;
  })

/* An octahedron. */
VARIATION (octahedron3D, SUM FROM (JWILDFIRE), (REAL (h, 0.25, 0.5, 0, 0.5)),
  for (real i = 0; i < 50; i++) {
    vec3 p = random_in_cube ();
    if (OFFER_POINT (w, p, dot (abs (p), vec3 (1)) < min (p_h, 0.5)))
      break;
  })

/* A square pyramid that points along y. */
VARIATION (pyramid3D, SUM FROM (JWILDFIRE), (REAL (h, 0.25, 0.5, 0, 0.5)),
  for (real i = 0; i < 50; i++) {
    vec3 p = random_in_cube ();
    if (OFFER_POINT (w, p, p.y > 0 && p.y < min (p_h, 0.5) * (1 - 2 * max (abs (p.x), abs (p.z)))))
      break;
  })

/* A prism along y, on a rhombus with round corners. */
VARIATION (rhombus3D, SUM FROM (JWILDFIRE),
  (REAL (la, 0.5, 0.4, 0, 0.5) REAL (lb, 0.5, 0.3, 0, 0.5) REAL (h, 0.5, 0.25, 0, 0.5)
   REAL (r, 0.05, 0.05, 0, 0.25)),
  vec2 corner = vec2 (clamp (p_la, 0, 0.5), 0), edge = vec2 (0, clamp (p_lb, 0, 0.5)) - corner;
  for (real i = 0; i < 50; i++) {
    vec3 p = random_in_cube ();
    vec2 offset = abs (p.xz) - corner;
    real gap = distance (offset, edge * clamp (dot (offset, edge) / dot (edge, edge), 0, 1));
    bool is_within = offset.x * edge.y < offset.y * edge.x || gap < min (p_r, 0.25);
    if (OFFER_POINT (w, p, is_within && abs (p.y) < p_h))
      break;
  })

/* A box with round edges. */
VARIATION (rbox3D, SUM FROM (JWILDFIRE),
  (REAL (dx, 0.5, 0.35, 0, 0.5) REAL (dy, 0.5, 0.2, 0, 0.5) REAL (dz, 0.5, 0.2, 0, 0.5)
   REAL (r, 0.05, 0.15, 0, 0.25)),
  for (real i = 0; i < 50; i++) {
    vec3 p = random_in_cube (), beyond = max (abs (p) - max (vec3 (p_dx, p_dy, p_dz), 0), 0);
    if (OFFER_POINT (w, p, length (beyond) <= clamp (p_r, 0, 0.25)))
      break;
  })

/* A torus about y. */
VARIATION (torus3D, SUM FROM (JWILDFIRE),
  (REAL (r1, 0.5, 0.35, 0, 0.5) REAL (r2, 0.5, 0.15, 0, 0.5)),
  for (real i = 0; i < 50; i++) {
    vec3 p = random_in_cube ();
    if (OFFER_POINT (w, p, hypot (length (p.xz) - clamp (p_r1, 0, 0.5), p.y) < min (p_r2, 0.5)))
      break;
  })

/* A prism along z, on an equilateral triangle. */
VARIATION (triprism3D, SUM FROM (JWILDFIRE),
  (REAL (d, 0.25, 0.5, 0, 0.5) REAL (h, 0.5, 0.5, 0, 0.5)),
  for (real i = 0; i < 50; i++) {
    vec3 p = random_in_cube ();
    real reach = max (sqrt (3) * abs (p.x) + p.y, -2 * p.y);
    if (OFFER_POINT (w, p, reach < min (p_d, 0.5) && abs (p.z) < p_h))
      break;
  })

/* Slices of a bowl. */
VARIATION (pie3D, SUM FROM (JWILDFIRE),
  (WHOLE (slices, 7, 7, 1, 20) ANGLE (rotation, 0, 0) REAL (thickness, 0.5, 0.5, 0, 1)),
  real slice = trunc (random () * p_slices + 0.5) + random () * p_thickness, reach = w * random ();
  OUT (reach, unit (p_rotation + TAU * slice / p_slices), sin (reach));)

/* A tube that narrows as it winds up the z axis. */
VARIATION (seashell3D, SUM FROM (JWILDFIRE),
  (REAL (final_radius, 0.25, 0.4, 0, 1) REAL (height, 3.5, 2, 0, 5)
   REAL (inner_radius, 0.4, 0.1, 0, 1) WHOLE (nSpirals, 3, 3, 1, 10)),
  real along = random ();
  vec2 tube = p_final_radius * (1 - along) * (unit (TAU * random ()) + vec2 (1, 0));
  OUT (w, (p_inner_radius + tube.x) * unit (TAU * trunc (p_nSpirals) * along),
       p_height * along + tube.y);)

/* Replaces the point by one of a rectangle. */
VARIATION (pre_rect_wf, PRE REPLACES FROM (JWILDFIRE),
  (REAL (x0, -0.5, -0.5, -2, 2) REAL (x1, 0.5, 0.5, -2, 2) REAL (y0, -0.5, -0.5, -2, 2)
   REAL (y1, 0.5, 0.5, -2, 2)),
  OUT (w, random_between (p_x0, p_x1), random_between (p_y0, p_y1));)
