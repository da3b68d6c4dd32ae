/* Variations that move a point and also set its place in the palette. */

/* A colour that runs through the palette along a direction, and repeats. */
FUNCTION (real, stripe_color, (vec2 p, real angle, real offset, real scale),
  return fract (abs (0.5 * ((dot (p, unit (angle)) + offset) / (scale == 0 ? 1e-5 : scale) + 1)));)

/* linear, coloured in stripes. */
VARIATION (dc_linear, SUM FROM (JWILDFIRE),
  (REAL (offset, 0, 0, -2, 2) ANGLE (angle, 0.3, 0.3) REAL (scale, 0.8, 0.8, 0.1, 3)),
  OUT (w, x, y);
  color = stripe_color (sum.xy + vec2 (dx, dy), p_angle, p_offset, p_scale);)

/* bubble, coloured in rings. */
VARIATION (dc_bubble, SUM FROM (JWILDFIRE),
  (REAL (centerx, 0, 0, -1, 1) REAL (centery, 0, 0, -1, 1) REAL (scale, 1, 1, 0.1, 3)
   SWITCH (invert, 1, 1)),
  real spread = r2 / 4 + 1;
  OUT (w / spread, x, y);
  dz = (p_invert >= 1 ? 2 * spread : 2 * w / spread) - w;
  vec2 offset = sum.xy + vec2 (dx + p_centerx, dy + p_centery);
  color = fract (dot (offset, offset) / (p_scale == 0 ? 1e-5 : abs (p_scale)));)

/* A blurred cylinder, coloured in stripes. */
VARIATION (dc_cylinder, SUM FROM (JWILDFIRE),
  (REAL (offset, 0, 0, -2, 2) ANGLE (angle, 0, 0) REAL (scale, 0.5, 0.5, 0.1, 3)
   REAL (x, 0.125, 1, -2, 2) REAL (y, 0.125, 1, -2, 2) REAL (blur, 1, 0.2, 0, 2)),
  real noise = p_blur * gaussian ();
  vec2 around = x + noise * unit (TAU * random ());
  OUT (1, w * p_x * sin (around.y), noise + p_y * y, w * cos (around.x));
  color = stripe_color (sum.xy + vec2 (dx, dy), p_angle, p_offset, p_scale);)

SPELLING (JWILDFIRE, dc_cylinder, dc_cylinder,
  "/dc_cyl_offset:offset /dc_cyl_angle:angle /dc_cyl_scale:scale /cyl_x:x /cyl_y:y /cyl_blur:blur "
  "description:")

/* dc_cylinder whose blur scales the height instead of adding to it. */
VARIATION (dc_cylinder2, SUM FROM (JWILDFIRE),
  (REAL (offset, 0, 0, -2, 2) ANGLE (angle, 0, 0) REAL (scale, 0.5, 0.5, 0.1, 3)
   REAL (x, 0.125, 1, -2, 2) REAL (y, 0.125, 1, -2, 2) REAL (blur, 1, 1, 0, 2)),
  real noise = p_blur * gaussian ();
  vec2 around = x + noise * unit (TAU * random ());
  OUT (1, w * p_x * sin (around.y), noise * p_y * y, w * cos (around.x));
  color = stripe_color (sum.xy + vec2 (dx, dy), p_angle, p_offset, p_scale);)

SPELLING (JWILDFIRE, dc_cylinder2, dc_cylinder2,
  "/dc_cyl2_offset:offset /dc_cyl2_angle:angle /dc_cyl2_scale:scale /cyl2_x:x /cyl2_y:y "
  "/cyl2_blur:blur")

/* A step to a random corner and the map's affine part again. The two diagonals differ in colour. */
VARIATION (dc_carpet, SUM FROM (JWILDFIRE),
  (REAL (origin, 1, 1, -5, 5)),
  vec2 corner = vec2 (random_sign (), random_sign ()), p = vec2 (x, y) + corner;
  real diagonal = corner.x * corner.y - 1, bias = -0.1 * p_origin * diagonal;
  OUT (w, m_a * p.x + m_b * p.y + m_e, m_c * p.x + m_d * p.y + m_f);
  color = fract (0.5 * abs (color * (1 + bias) + diagonal * (1 - bias)));)

/* dc_carpet with every factor free, and a height that follows the colour. */
VARIATION (dc_carpet3D, SUM FROM (JWILDFIRE),
  (REAL (origin, 0.5, 0.5, -5, 5) REAL (color_a, 0.5, 0.5, 0, 1) REAL (color_b, 1, 1, 0, 2)
   REAL (color_c, 1, 1, 0, 2) REAL (color_d, 1, 1, 0, 2) REAL (color_e, 0.5, 0.5, 0, 1)
   REAL (color_f, 1, 1, 0.1, 1) REAL (stretch_x, 1, 1, -2, 2) REAL (stretch_y, 1, 1, -2, 2)
   REAL (scale_x, 1, 1, -2, 2) REAL (scale_y, 1, 1, -2, 2) REAL (scale_z, 1, 1, -2, 2)
   REAL (offset_z, 0, 0, -1, 1) SWITCH (reset_z, 0, 0) SWITCH (sides, 0, 0)),
  vec2 corner = vec2 (random_sign (), random_sign ());
  vec2 p = vec2 (x, y) + corner * vec2 (p_stretch_x, p_stretch_y);
  real diagonal = corner.x * corner.y - 1, bias = 0.1 * p_origin * (p_color_b - 1 - diagonal);
  OUT (w, p_scale_x * (m_a * p.x + m_b * p.y + m_e), p_scale_y * (m_c * p.x + m_d * p.y + m_f));
  color = abs (color * p_color_a * (p_color_c + bias) + diagonal * p_color_e * (p_color_d - bias))
          % p_color_f;
  real height = color * p_scale_z + p_offset_z;
  if (p_reset_z > 0)
    sum.z = 0, dz = height;
  else
    dz += height * (p_sides > 0 ? 1 + random () : 2);)

/* A random point on a box, with a colour for each face. */
VARIATION (dc_cube, SUM FROM (JWILDFIRE),
  (REAL (c1, 0.1, 0.1, 0, 1) REAL (c2, 0.2, 0.2, 0, 1) REAL (c3, 0.3, 0.3, 0, 1)
   REAL (c4, 0.4, 0.4, 0, 1) REAL (c5, 0.5, 0.5, 0, 1) REAL (c6, 0.6, 0.6, 0, 1)
   REAL (x, 1, 1, 0, 2) REAL (y, 1, 1, 0, 2) REAL (z, 1, 1, 0, 2)),
  real colors[] = { p_c1, p_c2, p_c3, p_c4, p_c5, p_c6 }, face = random_below (6);
  vec2 across = 2 * vec2 (random (), random ()) - 1;
  real out = is_odd (face) ? 1 : -1;
  vec3 p = face < 2 ? vec3 (out, across) : face < 4 ? vec3 (across.x, out, across.y)
                                                    : vec3 (across, out);
  OUT (w, p * vec3 (p_x, p_y, p_z));
  color = clamp (colors[face], 0, 1);)

/* The colour after a run of choices between two colours, each approached at its own speed. The
 * first has the share @chance of the earlier choices. */
FUNCTION (real, color_after_choices,
          (bool ends_on_first, real chance, vec2 colors, vec2 speeds),
  vec2 kept = (1 + speeds) / 2, added = colors * (1 - kept), shares = vec2 (chance, 1 - chance);
  real rate = dot (shares, 1 - kept), shade = rate == 0 ? 0.5 : dot (shares, added) / rate;
  for (real i = 15; i >= 0; i--) {
    bool first = i == 0 ? ends_on_first : random () < chance;
    shade = first ? shade * kept.x + added.x : shade * kept.y + added.y;
  }
  return shade % 1;)

FUNCTION (vec2, wrap_into_box, (vec2 p, vec2 corner),
  return abs (p) > corner ? side (p) * (fmod (abs (p) + corner, 2 * corner) - corner) : p;)

/* Wraps the plane into a box, and picks one of the two branches of a Pythagoras tree. */
VARIATION (dc_dmodulus, SUM FROM (JWILDFIRE),
  (REAL (x, 2, 1, 0.1, 3) REAL (y, 2, 1, 0.1, 3) REAL (angle, 45, 30, 0, 90)
   REAL (shiftx, 0, 0, -2, 2) REAL (shifty, 0, 0, -2, 2) REAL (color1, 0, 0, 0, 1)
   REAL (speed1, 0, 0, -1, 1) REAL (color2, 1, 1, 0, 1) REAL (speed2, 0, 0, -1, 1)
   SWITCH (square, 1, 1)),
  vec2 corner = vec2 (p_x, p_y), lean = unit (radians (p_angle));
  vec2 p = cmul (wrap_into_box (vec2 (x, y), corner), conj (lean));
  bool first = random () < lean.x * lean.x;
  p = first ? lean.x * p + conj (corner) : lean.y * p;
  p += vec2 (p_shiftx, p_shifty);
  OUT (w, p_square >= 0.5 ? wrap_into_box (p, corner) : p);
  color = color_after_choices (first, lean.x * lean.x, vec2 (p_color1, p_color2),
                               vec2 (p_speed1, p_speed2));)

/* kaleidoscope or its opposite, each with a colour. The weight has no effect. */
VARIATION (dc_kaleidotile, SUM FROM (JWILDFIRE),
  (REAL (pull, -1.5, -1.5, -3, 3) REAL (rotate, 0, 0.5, -2, 2) REAL (line_up, 1, 1, -2, 2)
   REAL (x, 0, 0, -2, 2) REAL (y, 0, 0, -2, 2) REAL (color1, 0, 0, 0, 1) REAL (speed1, 0, 0, -1, 1)
   REAL (color2, 1, 1, 0, 1) REAL (speed2, 0, 0, -1, 1)),
  real sense = random_sign (), gap = p_pull + p_line_up;
  vec2 p = cmul (0.831 * vec2 (x, y), unit (45) * vec2 (sense * p_rotate, 1));
  OUT (1, p + sense * vec2 (p_line_up + p_x, y > 0 ? gap + p_y : -gap));
  color = color_after_choices (sense > 0, 0.5, vec2 (p_color1, p_color2),
                               vec2 (p_speed1, p_speed2));)

/* Moves the smaller of two barycentric coordinates so that their sum is 1. */
FUNCTION (vec2, onto_far_edge, (vec2 at),
  real larger = min (max (at.x, at.y), 1);
  return at.x > at.y ? vec2 (larger, 1 - larger) : vec2 (1 - larger, larger);)

/* Keeps points within the triangle of the map's affine part, coloured from its origin outwards. */
VARIATION (dc_triangle, SUM FROM (JWILDFIRE),
  (REAL (scatter_area, 0, 0.1, -1, 1) SWITCH (zero_edges, 0, 0)),
  vec2 origin = vec2 (m_e, m_f), u = vec2 (m_a, m_b), v = -vec2 (m_c, m_d);
  vec2 p = vec2 (x, y) - origin;
  vec2 at = vec2 (p.x * v.y - p.y * v.x, u.x * p.y - u.y * p.x) / (u.x * v.y - u.y * v.x);
  real scatter = clamp (p_scatter_area, -1, 1);
  if (at.x + at.y <= 1 && min (at.x, at.y) >= 0) {
    if (scatter != 0)
      at = clamp (at + scatter * vec2 (random (), random ()), -1, 1);
    if (at.x + at.y > 1)
      at = onto_far_edge (at);
  } else if (p_zero_edges >= 0.5)
    at = 0;
  else if (at.x + at.y > 1)
    at = onto_far_edge (at);
  else
    at = clamp (at, 0, 1);
  OUT (w, origin + at.x * u + at.y * v);
  color = fract (abs (at.x + at.y));)

/* Sets or scales the height by the point's colour. */
VARIATION (dc_ztransl, SUM FROM (JWILDFIRE),
  (REAL (x0, 0, 0.2, 0, 1) REAL (x1, 1, 0.8, 0, 1) REAL (factor, 1, 1, -2, 2)
   SWITCH (overwrite, 1, 1) SWITCH (clamp, 0, 0)),
  vec2 ends = clamp (vec2 (p_x0, p_x1), 0, 1);
  real height = p_factor * (color - min (ends.x, ends.y)) / max (abs (ends.x - ends.y), 1e-30);
  if (p_clamp >= 0.5)
    height = clamp (height, 0, 1);
  OUT (w, x, y, p_overwrite >= 0.5 ? height : height * z);)

/* Three waves within each other, which move a point along one axis by its place on the @other. */
FUNCTION (real, gnarl_wave, (real mode, real own, real other, vec3 rates),
  if (mode == 0)
    return sin (rates.x * other);
  bool of_sine = mode == 1 || mode == 3 || mode == 5 || mode == 6;
  real ripple = of_sine ? sin (rates.z * other) : cos (rates.z * other);
  real inner = rates.y * ((mode == 3 || mode == 8 ? own : other) + ripple);
  real bend = mode == 4 ? sin (sqrt (abs (inner))) : mode == 5 ? asinh (inner)
            : mode == 6 ? tan (inner) : sin (mode >= 7 ? inner * inner : inner);
  return of_sine ? cos (rates.x * other + bend) : sin (rates.x * other + bend);)

/* A blur moved and coloured by nested waves. */
VARIATION (dc_gnarly, SUM FROM (JWILDFIRE),
  (WHOLE (mode, 1, 1, 0, 8) REAL (scalex, 0.05, 0.05, -1, 1) REAL (scaley, 0.05, 0.05, -1, 1)
   REAL (freqx1, 3.5, 3.5, -8, 8) REAL (freqy1, 3.5, 3.5, -8, 8) REAL (freqx2, 2, 2, -8, 8)
   REAL (freqy2, 2, 2, -8, 8) REAL (freqx3, 5, 5, -8, 8) REAL (freqy3, 5, 5, -8, 8)
   SWITCH (dc, 1, 1) REAL (color1, 5, 5, -10, 10) REAL (color2, 5, 5, -10, 10)
   REAL (fmag, 1, 1, 0.05, 1) REAL (distort, 0, 0, -2, 2) REAL (blur, 5, 2, -5, 5)
   REAL (scale_z, 0, 0, -1, 1) REAL (offset_z, 0, 0, -1, 1) SWITCH (reset_z, 0, 0)),
  real mode = clamp (round (p_mode), 0, 8);
  vec2 p = vec2 (x, y);
  if (p_blur > 0)
    p += p_blur * (gaussian () + random () - random ()) * unit (TAU * random ());
  else if (p_blur < 0)
    p += p_blur * (2 * vec2 (random (), random ()) - 1);
  vec2 wave = vec2 (p_scalex * gnarl_wave (mode, p.x, p.y, vec3 (p_freqx1, p_freqx2, p_freqx3)),
                    p_scaley * gnarl_wave (mode, p.y, p.x, vec3 (p_freqy1, p_freqy2, p_freqy3)));
  vec2 phase = p + wave * vec2 (p_color1, p_color2) + p_distort * log (length (wave));
  OUT (w / 2, p + wave);
  if (p_dc >= 0.5)
    color = abs (cos (phase.x) + sin (phase.y)) % clamp (p_fmag, 0.05, 1);
  if (p_reset_z >= 0.5)
    sum.z = 0;
  dz = color * p_scale_z + p_offset_z;)

/* hexes, coloured from each cell's centre to its border. */
VARIATION (dc_hexes_wf, SUM FROM (JWILDFIRE),
  (REAL (cellsize, 1, 0.3, 0.05, 2) REAL (power, 1, 1, 0, 3) REAL (rotate, 0.166, 0.166, -1, 1)
   REAL (scale, 1, 0.9, 0, 2) REAL (color_scale, 0.5, 0.5, -1, 1) REAL (color_offset, 0, 0, 0, 1)),
  dz = 0;
  if (p_cellsize != 0) {
    vec3 moved = warp_hexagons (vec2 (x, y), p_cellsize, p_power, p_rotate, p_scale);
    OUT (w, moved.xy);
    color = clamp (moved.z * p_color_scale + p_color_offset, 0, 1);
  })

/* A blur, broken into square cells that are coloured from centre to border. */
VARIATION (dc_crackle_wf, SUM FROM (JWILDFIRE),
  (REAL (cellsize, 1, 0.5, 0.1, 2) REAL (power, 0.2, 0.2, -2, 2) REAL (scale, 1, 0.9, 0, 2)
   REAL (color_scale, 0.5, 0.5, -1, 1) REAL (color_offset, 0, 0, 0, 1)),
  vec2 p = ((random () + random ()) / 2 + (random () - 0.5) / 4) * unit (TAU * random ());
  dz = 0;
  if (p_cellsize != 0) {
    vec3 moved = warp_crackle (p, p_cellsize, p_power, 0, p_scale, 0);
    OUT (w, moved.xy);
    color = clamp (moved.z * p_color_scale + p_color_offset, 0, 1);
  })

SPELLING (JWILDFIRE, dc_crackle_wf, dc_crackle_wf, "distort:=0 z:")

SPELLING (JWILDFIRE, dc_cracklep_wf, dc_crackle_wf, "preset: distort:=0 z:")

/* Tilings by substitution, with two kinds of triangle. A kind has room for eight parts of eight
 * numbers: the part's kind, its corners in its parent's axes, and the chance up to and with it. */

FUNCTION (void, add_part, (real parts[], real parent, real kind, vec2 a, vec2 b, vec2 c),
  real i = 64 * (parent - 1), before = 0;
  for (; parts[i] != 0; i += 8)
    before = parts[i + 7];
  parts[i] = kind;
  parts[i + 1] = a.x, parts[i + 2] = a.y, parts[i + 3] = b.x, parts[i + 4] = b.y;
  parts[i + 5] = c.x, parts[i + 6] = c.y;
  parts[i + 7] = before + abs (cmul (conj (b - a), c - a).y) + 1e-7;)

/* Robinson's triangles, the trihex, equithirds, an overlapping rule, the pinwheel and the golden
 * triangle. */
FUNCTION (void, list_parts, (real parts[], real tiling, real own),
  vec2 a = vec2 (0, 0), b = vec2 (1, 0), c = vec2 (0, 1);
  real other = 3 - own, long = (sqrt (5) - 1) / 2, short = 1 - long;
  if (tiling == 1 && own == 1) {
    add_part (parts, own, 1, c, a, mix (b, c, long));
    add_part (parts, own, 2, b, mix (b, c, long), a);
  } else if (tiling == 1) {
    add_part (parts, own, 2, b, short * c, a);
    add_part (parts, own, 2, c, mix (c, b, long), short * c);
    add_part (parts, own, 1, b, short * c, mix (c, b, long));
  } else if (tiling == 2) {
    vec2 middle = (b + c) / 2;
    add_part (parts, own, own, c / 2, middle, c);
    add_part (parts, own, other, c / 2, middle, a);
    add_part (parts, own, other, middle / 2, middle, b);
    add_part (parts, own, own, middle / 2, a, b);
  } else if (tiling == 3 && own == 1) {
    add_part (parts, own, 2, b, (b + c) / 3, a);
    add_part (parts, own, 2, c, (b + c) / 3, b);
    add_part (parts, own, 2, a, (b + c) / 3, c);
  } else if (tiling == 3) {
    add_part (parts, own, 2, b, c / 3, a);
    add_part (parts, own, 2, c, 2 * c / 3, b);
    add_part (parts, own, 1, c / 3, b, 2 * c / 3);
  } else if (tiling == 4) {
    add_part (parts, own, 2, short * b, b, mix (b, c, long));
    add_part (parts, own, other, mix (b, c, long), a, long * b);
    add_part (parts, own, 1, c, a, mix (b, c, long));
    parts[64 * own - 57] = 0.3, parts[64 * own - 49] = 0.63, parts[64 * own - 41] = 1;
  } else if (tiling == 5) {
    vec2 foot = mix (b, c, 0.2), further = mix (b, c, 0.6);
    add_part (parts, own, other, foot, b, a);
    add_part (parts, own, other, foot / 2, a, c / 2);
    add_part (parts, own, own, foot / 2, foot, c / 2);
    add_part (parts, own, own, further, c / 2, foot);
    add_part (parts, own, other, further, c / 2, c);
  } else if (own == 1) {
    vec2 edge = mix (c, b, short);
    add_part (parts, own, 1, a, short * b, short * c);
    add_part (parts, own, 2, short * b, short * c, edge);
    add_part (parts, own, 2, c, edge, short * c);
    add_part (parts, own, 1, short * b, edge, long * b);
    add_part (parts, own, 2, long * b, edge, b);
  } else {
    vec2 near_b = mix (b, c, short), near_c = mix (c, b, short), start = long * b, end = short * c;
    add_part (parts, own, 2, start, b, near_b);
    add_part (parts, own, 1, start, near_b, mix (start, end, short));
    add_part (parts, own, 2, mix (start, end, long), a, start);
    add_part (parts, own, 1, end, a, mix (start, end, long));
    add_part (parts, own, 2, mix (start, end, short), near_b, end);
    add_part (parts, own, 2, near_c, near_b, end);
    add_part (parts, own, 1, end, near_c, long * c);
    add_part (parts, own, 2, long * c, near_c, c);
  })

/* The two sides that leave the origin. */
FUNCTION (vec4, first_triangle, (real tiling, real kind),
  real golden = (sqrt (5) - 1) / 2;
  vec2 apex = unit (tiling == 3 ? PI / (3 * kind) : tiling == 1 ? TAU / (5 * kind) : TAU / 5);
  return tiling == 2 ? vec4 (0.5, 0, 0, sqrt (0.75))
       : tiling == 5 ? (kind == 1 ? vec4 (0, 1, 2, 0) : vec4 (1, 0, 0, 2))
       : tiling == 6 ? (kind == 1 ? vec4 (golden, sqrt (golden), golden, 0)
                                  : vec4 (0, sqrt (golden), 1, 0))
                     : vec4 (apex, 2 * apex.x, 0);)

/* Fills a triangle that is divided in two rounds, and colours each tile by the second round's path.
 * A round takes itt steps, then up to depth more unless its tile is of the kind eq. */
VARIATION (dc_triTile, SUM FROM (JWILDFIRE),
  (WHOLE (type, 1, 1, 1, 6) WHOLE (t, 2, 2, 1, 2) REAL (col1, 0.3, 0.3, 0, 1)
   REAL (col2, 0.7, 0.7, 0, 1) SWITCH (on, 0, 0) WHOLE (itt, 3, 3, 0, 8) WHOLE (eq, 1, 1, 0, 2)
   WHOLE (depth, 1, 1, 0, 4) SWITCH (on1, 0, 0) WHOLE (itt1, 2, 2, 0, 6) WHOLE (eq1, 1, 1, 0, 2)
   WHOLE (depth1, 1, 1, 0, 4) SWITCH (on2, 0, 0) WHOLE (itt2, 2, 2, 0, 6) WHOLE (eq2, 1, 1, 0, 2)
   WHOLE (depth2, 1, 1, 0, 4)),
  real parts[128], tiling = trunc (clamp (p_type, 1, 6)), kind = clamp (round (p_t), 1, 2), tint;
  list_parts (parts, tiling, 1);
  list_parts (parts, tiling, 2);
  vec4 sides = first_triangle (tiling, kind);
  vec2 origin;
  bits path, salt;
  for (real stage = 0; stage < 2; stage++) {
    vec4 rule = stage == 0 ? vec4 (p_on, p_itt, p_eq, p_depth)
              : kind == 1 ? vec4 (p_on1, p_itt1, p_eq1, p_depth1)
                          : vec4 (p_on2, p_itt2, p_eq2, p_depth2);
    real steps = round (rule.y), extra = steps > 0 ? max (round (rule.w), 0) : 0;
    path = 0;
    salt = kind == 1 ? 43 : 31;
    for (real k = 0; k < steps + extra; k++) {
      if (kind == trunc (rule.z) && (k == steps || (k > steps && rule.x >= 1)))
        break;
      real i = 64 * (kind - 1), drawn = random ();
      for (real tries = 1; tries < 8; tries++)
        i += drawn >= parts[i + 7] ? 8 : 0;
      origin += parts[i + 1] * sides.xy + parts[i + 2] * sides.zw;
      sides = (vec2 (parts[i + 3], parts[i + 5]).xxyy - parts[i + 1]) * sides.xyxy
              + (vec2 (parts[i + 4], parts[i + 6]).xxyy - parts[i + 2]) * sides.zwzw;
      kind = parts[i];
      tint = kind == 1 ? p_col1 : p_col2;
      path = 2 * path + kind - 1;
    }
  }
  vec2 at = vec2 (random (), random ());
  at = at.x + at.y > 1 ? 1 - at : at;
  OUT (w, origin + at.x * sides.xy + at.y * sides.zw, 0);
  color = (cubic_hash (path + salt) + tint) % 1;)

SPELLING (JWILDFIRE, dc_triTile, dc_triTile,
  "/FiveFold_Tiling:type /FiveFold_T:t /FiveFold_Col1:col1 /FiveFold_Col2:col2 /FiveFold_On:on "
  "/FiveFold_Itt:itt /FiveFold_Eq:eq /FiveFold_Depth:depth /FiveFold_On1:on1 /FiveFold_Itt1:itt1 "
  "/FiveFold_Eq1:eq1 /FiveFold_Depth1:depth1 /FiveFold_On2:on2 /FiveFold_Itt2:itt2 "
  "/FiveFold_Eq2:eq2 /FiveFold_Depth2:depth2")

SPELLING (JWILDFIRE, FiveFold, dc_triTile, "")
