/* Painted patterns of waves, noise, cells and small scenes. See patterns.glsl. */

FUNCTION (vec3, acrylic_pattern,
          (vec2 p, real time, real steps, vec4 waves, vec2 ripples, vec3 rates),
  waves = clamp (waves, 1, 100);
  vec3 tones;
  for (real layer = 0; layer < 3; layer++) {
    vec2 phase = time % TAU + vec2 (cos (time / waves.y + layer), sin (time / waves.w + layer));
    for (real i = 1; i < whole_within (steps, 3, 100); i++) {
      p.x += 0.1 / (i + layer) * sin (i * waves.x * p.y + phase.x);
      p.y += 0.1 / (i + layer) * cos (i * waves.z * p.x + phase.y);
    }
    vec2 ripple = sin (clamp (ripples, 1, 100) * p * p);
    tones = vec3 (tones.yz, ripple.x + ripple.y);
  }
  return cos (tones * clamp (rates, 0, 5));)

/* Marbled paint, stirred by waves. */
VARIATION (dc_acrilic, SUM FROM (JWILDFIRE),
  (REAL (time, 0, 0, 0, 100) REAL (zoom, 0.7, 0.7, 0.1, 3) WHOLE (steps, 10, 10, 3, 100)
   REAL (p1, 12, 12, 1, 100) REAL (p2, 12, 12, 1, 100) REAL (p3, 12, 12, 1, 100)
   REAL (p4, 12, 12, 1, 100) REAL (p5, 75, 75, 1, 100) REAL (p6, 75, 75, 1, 100)
   REAL (redf, 1, 1, 0, 5) REAL (greenf, 1, 1, 0, 5) REAL (bluef, 1, 1, 0, 5)
   SWITCH (ColorOnly, 0, 0) WHOLE (Gradient, 0, 0, 0, 2) REAL (scale_z, 0, 0, -1, 1)
   REAL (offset_z, 0, 0, -1, 1) SWITCH (reset_z, 1, 1)),
  vec2 p = pattern_place (x, y, p_ColorOnly, 1);
  vec3 rgb = acrylic_pattern (p * p_zoom, p_time, p_steps, vec4 (p_p1, p_p2, p_p3, p_p4),
                              vec2 (p_p5, p_p6), vec3 (p_redf, p_greenf, p_bluef));
  SHOW_PATTERN (w, p, rgb, p_Gradient, p_scale_z, p_offset_z, p_reset_z);)

SPELLING (JWILDFIRE, dc_acrilic, dc_acrilic, "seed:")

/* dc_acrilic on pixels. */
VARIATION (glsl_acrilic, SUM VARIANT FROM (JWILDFIRE),
  (WHOLE (Density_Pixels, 1000000, 1000000, 100, 10000000) REAL (time, 0, 0, 0, 100)
   WHOLE (Steps, 10, 10, 3, 100) REAL (p1, 12, 12, 1, 100) REAL (p2, 12, 12, 1, 100)
   REAL (p3, 12, 12, 1, 100) REAL (p4, 12, 12, 1, 100) REAL (p5, 75, 75, 1, 100)
   REAL (p6, 75, 75, 1, 100) REAL (redF, 1, 1, 0, 5) REAL (greenF, 1, 1, 0, 5)
   REAL (blueF, 1, 1, 0, 5)),
  vec2 p = PICK_PIXEL (w, p_Density_Pixels);
  PAINT (acrylic_pattern (0.7 * (p + 0.5), p_time, p_Steps, vec4 (p_p1, p_p2, p_p3, p_p4),
                          vec2 (p_p5, p_p6), vec3 (p_redF, p_greenF, p_blueF)));)

SPELLING (JWILDFIRE, glsl_acrilic, glsl_acrilic,
  "Seed: Red_Fac_:redF Green_Fac_:greenF Blue_Fac_:blueF Gradient:")

FUNCTION (vec3, bubbles_pattern, (vec2 p, real time, real radius, real bubbles),
  time = clamp (time, 1, 1000);
  vec3 light;
  for (real i = 0; i < whole_within (bubbles, 1, 100); i++) {
    real start = 0.5 + 0.5 * tan (6 * i + 1), pace = pow (0.5 + 0.5 * cos (2.4 * i + 5), 4);
    real lane = cos (3.55 * i + 4.1), size = clamp (radius, 0, 1) + 0.08 + 0.12 * sin (i);
    real risen = fract (start + time * (0.004 + 0.016 * pace));
    vec2 centre = vec2 (lane + sin (time / 15 + start + pace), (1 + size) * (2 * risen - 1));
    vec3 tint = mix (vec3 (0.1, 0.2, 0.8), vec3 (0.2, 0.8, 0.6),
                     0.5 + 0.5 * sin (i * sin (0.03 * time * lane) + 1.9));
    light += 0.3 * tint * (1 - cos (lane * time))
             * smoothstep (size, size * (0.65 + 0.2 * sin (lane * time)), distance (p, centre));
  }
  return light;)

/* Blue and green bubbles that rise with time. */
VARIATION (dc_circlesblue, SUM FROM (JWILDFIRE),
  (REAL (time, 1, 40, 1, 1000) REAL (zoom, 1, 1, 0.01, 5) REAL (radius, 0.04, 0.1, 0, 1)
   WHOLE (bubles, 40, 40, 1, 100) SWITCH (ColorOnly, 0, 0) WHOLE (Gradient, 0, 0, 0, 2)
   REAL (scale_z, 0, 0, -1, 1) REAL (offset_z, 0, 0, -1, 1) SWITCH (reset_z, 1, 1)),
  vec2 p = pattern_place (x, y, p_ColorOnly, 2);
  vec3 rgb = bubbles_pattern (p * clamp (p_zoom, 0.01, 100), p_time, p_radius, p_bubles);
  SHOW_PATTERN (w, p, rgb, p_Gradient, p_scale_z, p_offset_z, p_reset_z);)

SPELLING (JWILDFIRE, dc_circlesblue, dc_circlesblue, "seed:")

/* dc_circlesblue on pixels. */
VARIATION (glsl_circlesblue, SUM VARIANT FROM (JWILDFIRE),
  (WHOLE (Density_Pixels, 1000000, 1000000, 100, 10000000) REAL (time, 1, 40, 1, 1000)
   REAL (Radiusy, 0.04, 0.1, 0, 1) WHOLE (Bubles, 40, 40, 1, 100)),
  vec2 p = PICK_PIXEL (w, p_Density_Pixels);
  PAINT (bubbles_pattern (2 * p, p_time, p_Radiusy, p_Bubles));)

SPELLING (JWILDFIRE, glsl_circlesblue, glsl_circlesblue, "Seed: Gradient:")

FUNCTION (auto, signed_sine_hash, (auto v), return 2 * fract (43141.59265 * sin (v)) - 1;)

FUNCTION (vec2, next_whorl, (vec2 p),
  return signed_sine_hash (vec2 (dot (p, vec2 (63.31, 127.63)), dot (p, vec2 (395.467, 213.799))));)

/* Ridges that fork at fifty places, in an oval. */
VARIATION (dc_fingerprint, SUM FROM (JWILDFIRE),
  (REAL (zoom, 50, 40, 1, 100) REAL (time, 0, 0, 0, 10) REAL (width, 0.8, 0.8, 0, 1)
   SWITCH (ColorOnly, 0, 0) WHOLE (Gradient, 0, 0, 0, 2) REAL (scale_z, 0, 0, -1, 1)
   REAL (offset_z, 0, 0, -1, 1) SWITCH (reset_z, 1, 1)),
  vec2 p = pattern_place (x, y, p_ColorOnly, 1);
  real forks[102];
  vec2 at = p * clamp (p_zoom, 1, 100), fork = vec2 (floor (7 * p_time), 0);
  for (real i = 0; i < 102; i += 2) {
    forks[i] = fork.x, forks[i + 1] = fork.y;
    if (i < 100)
      fork = next_whorl (fork) * vec2 (15, 20);
  }
  real gap = clamp (p_width, 0, 1) * smoothstep (10, 9, length (at * vec2 (0.7, 0.5))), winding = 0;
  for (real i = 2; i < 102; i += 2)
    winding += sign (forks[i - 2]) * rough_arg (vec2 (at.y - forks[i + 1], at.x - forks[i]));
  at += abs (next_whorl (fork));
  real across = mod (length (at) + 0.319 * (winding + rough_arg (at)), 2), soft = min (gap, 0.3);
  vec3 rgb = gap > 0 ? smoothstep (2, 2 - soft, across) * smoothstep (gap, gap + soft, across) : 1;
  SHOW_PATTERN (w, p, rgb, p_Gradient, p_scale_z, p_offset_z, p_reset_z);)

SPELLING (JWILDFIRE, dc_fingerprint, dc_fingerprint, "seed: ~")

/* The sum of the angles to a hundred places, as a hue, mirrored. */
VARIATION (dc_gabornoise, SUM FROM (JWILDFIRE),
  (REAL (zoom, 20, 20, 1, 100) REAL (time, 0, 0, 0, 100) SWITCH (ColorOnly, 0, 0)
   WHOLE (Gradient, 0, 0, 0, 2) REAL (scale_z, 0, 0, -1, 1) REAL (offset_z, 0, 0, -1, 1)
   SWITCH (reset_z, 1, 1)),
  vec2 p = pattern_place (x, y, p_ColorOnly, 1);
  vec2 at = 45 * clamp (p_zoom, 1, 100) * vec2 (abs (p.x), p.y);
  real places[200], winding = 0;
  for (real i = 0; i < 100; i++) {
    vec3 drawn = 30 * signed_sine_hash (i * vec3 (63.31, 395.467, 1));
    vec2 place = vec2 (33, 11) * drawn.yx + (drawn.x + drawn.y) * cos (drawn.z / 100 * p_time);
    places[i] = place.x, places[100 + i] = place.y;
  }
  for (real i = 0; i < 100; i++)
    winding = winding % TAU + rough_arg (vec2 (at.y - places[100 + i], at.x - places[i]));
  vec3 rgb = cosine_rainbow (winding);
  SHOW_PATTERN (w, p, rgb, p_Gradient, p_scale_z, p_offset_z, p_reset_z);)

SPELLING (JWILDFIRE, dc_gabornoise, dc_gabornoise, "seed:")

/* Contours around three turning rings of blobs. */
VARIATION (dc_glypho, SUM FROM (JWILDFIRE),
  (REAL (zoom, 7, 1.2, 0.1, 50) REAL (time, 0, 1, 0, 20) REAL (f1, 0.115, 0.115, 0.02, 0.5)
   REAL (f2, 0.75, 0.5, 0, 1) REAL (f3, 1.5, 1.5, 0.5, 3) SWITCH (ColorOnly, 0, 0)
   WHOLE (Gradient, 0, 0, 0, 2) REAL (scale_z, 0, 0, -1, 1) REAL (offset_z, 0, 0, -1, 1)
   SWITCH (reset_z, 1, 1)),
  vec2 p = pattern_place (x, y, p_ColorOnly, 1);
  real height = 0;
  for (real ring = 1; ring <= 2; ring += 0.5)
    for (real i = 0; i < 10; i++) {
      real angle = 0.0001 + (i + ring / 2) * PI / 5 + (ring == 1.5 ? -0.3 : 0.3) * p_time;
      height += smoothstep (p_f1 * ring, 0,
                            length (p * (clamp (p_zoom, 0.1, 50) * ring) + 0.4 * unit (angle)));
    }
  vec3 rgb = step (p_f2, fract (height * p_f3 * p_f3));
  SHOW_PATTERN (w, p, rgb, p_Gradient, p_scale_z, p_offset_z, p_reset_z);)

SPELLING (JWILDFIRE, dc_glypho, dc_glypho, "seed:")

/* Marches a ray through a lattice of rods, and gathers their glow. */
FUNCTION (vec3, rods_pattern, (vec2 p, real time),
  time = clamp (time, 1, 1000);
  vec3 ray = normalize (vec3 (p, 1)), at = vec3 (0, mod (time / 10, 2.5), 0), glow;
  ray.yz = turn (ray.yz, 0.021 * time);
  ray.xz = turn (ray.xz, 0.021 * time);
  for (real i = 30; i > 0; i--) {
    vec3 folded = abs (2 * fract (0.4 * at) - 1), away = hypot (folded, folded.yzx) / 0.8 - 0.05;
    at += ray * min (min (away.x, away.y), away.z);
    glow += 0.0001 * i / (away + 0.1);
  }
  return dot (glow, 1 / (1 + glow));)

/* A flight through a lattice of glowing rods. */
VARIATION (dc_grid3D, SUM FROM (JWILDFIRE),
  (REAL (zoom, 1, 1, 0.01, 5) REAL (time, 200, 200, 1, 1000) SWITCH (ColorOnly, 0, 0)
   WHOLE (Gradient, 0, 0, 0, 2) REAL (scale_z, 0, 0, -1, 1) REAL (offset_z, 0, 0, -1, 1)
   SWITCH (reset_z, 1, 1)),
  vec2 p = pattern_place (x, y, p_ColorOnly, 2);
  vec3 rgb = rods_pattern (p * clamp (p_zoom, 0.01, 1000), p_time);
  SHOW_PATTERN (w, p, rgb, p_Gradient, p_scale_z, p_offset_z, p_reset_z);)

SPELLING (JWILDFIRE, dc_grid3D, dc_grid3D, "Seed:")

/* dc_grid3D on pixels. */
VARIATION (glsl_grid3D, SUM VARIANT FROM (JWILDFIRE),
  (WHOLE (Density_Pixels, 1000000, 1000000, 100, 10000000) REAL (time, 200, 200, 1, 1000)),
  vec2 p = PICK_PIXEL (w, p_Density_Pixels);
  PAINT (rods_pattern (p, p_time));)

SPELLING (JWILDFIRE, glsl_grid3D, glsl_grid3D, "Seed: Gradient:")

/* Shells of wavy ribbons about the eye, the nearer ones lighter. */
VARIATION (dc_layers, SUM FROM (JWILDFIRE),
  (WHOLE (N, 8, 8, 1, 10) REAL (Amplitude, 0.995, 0.995, 0, 10) REAL (time, 0, 0, 0, 50)
   REAL (zoom, 8, 2, 0.5, 16) SWITCH (ColorOnly, 0, 0) WHOLE (Gradient, 0, 0, 0, 2)
   REAL (scale_z, 0, 0, -1, 1) REAL (offset_z, 0, 0, -1, 1) SWITCH (reset_z, 1, 1)),
  vec2 p = pattern_place (x, y, p_ColorOnly, 2);
  real angle = PI * clamp (p_Amplitude, 0, 10), light = 0;
  vec3 ray = normalize (vec3 (p * p_zoom, 1));
  ray.yz = turn (ray.yz, angle);
  ray.xz = turn (ray.xz, 2 * angle);
  for (real i = 1; i <= whole_within (p_N, 1, 7); i++) {
    vec3 at = 4 * i * ray;
    real wave = sin (at.x + mod (0.52 * p_time, TAU)) * cos (at.y) - sin (at.z);
    light = max (light, smoothstep (0.25, 0.2, abs (wave)) * (1 - i / 8));
  }
  vec3 rgb = light;
  SHOW_PATTERN (w, p, rgb, p_Gradient, p_scale_z, p_offset_z, p_reset_z);)

SPELLING (JWILDFIRE, dc_layers, dc_layers, "seed:")

/* Metallic rings about the origin, bent by a grid of waves. */
VARIATION (dc_portal, SUM FROM (JWILDFIRE),
  (REAL (time, 0, -970, -1000, 1000) REAL (waves, 5, 5, 1, 100) REAL (zoom, 15, 15, 1, 30)
   SWITCH (ColorOnly, 0, 0) WHOLE (Gradient, 0, 0, 0, 2) REAL (scale_z, 0, 0, -1, 1)
   REAL (offset_z, 0, 0, -1, 1) SWITCH (reset_z, 1, 1)),
  vec2 p = pattern_place (x, y, p_ColorOnly, 1);
  real rate = 1000 + p_time;
  vec2 at = p * p_zoom;
  real height = sqrt (length (at)) / p_waves + cos (at.x) * cos (at.y) / 8;
  real wave = 3 * sin (rate % TAU + rate * height);
  vec3 rgb = abs (wave) - (wave > 0 ? vec3 (1, 1.5, 2) : 1.5);
  sum.xy = 0;
  SHOW_PATTERN (w, p, rgb, p_Gradient, p_scale_z, p_offset_z, p_reset_z);
  dz += keeps_z ? w * z : 0;)

SPELLING (JWILDFIRE, dc_portal, dc_portal, "seed:")

/* How far within a cube's face a point lies, as a share of the cube's side. */
FUNCTION (real, face_margin, (vec3 at, vec3 face),
  vec3 off = abs (at - 0.5) * (1 - face);
  return 0.5 - max (max (off.x, off.y), off.z);)

/* Follows a ray through cubes that a hash leaves empty, fills, or splits into eight. The corners
 * are counted from the eye's own cube, at a height of @base. */
FUNCTION (vec3, octree_pattern,
          (vec2 p, real time, real steps, vec2 look, bool turned, real grid, real borders,
           real black),
  real hashes[512];
  start_sine_hash (hashes, 40000);
  vec3 ray = normalize (vec3 (p, 1)), at = vec3 (0.5 + 0.4 * unit (time).yx, fract (time));
  if (turned) {
    ray.yz = turn (ray.yz, PI * (0.5 - look.y));
    ray.xz = turn (ray.xz, PI - TAU * look.x);
  }
  vec3 corner, face, heading = sign (ray);
  real base = floor (time), size = 1, travelled = 0, edge = 1;
  bool climbing = false;
  for (real i = 0; i < whole_within (steps, 3, 100) && travelled <= 6; i++) {
    bits phase = cell_phase (64 * corner.xy, vec2 (13.46, 41.74) / 64)
                 + cell_phase (64 * vec2 (corner.z, size), vec2 (-73.36, 14.24) / 64);
    real kind = exact_sine_hash (hashes, phase + wrapped_phase (1, 17.34 - 73.36 * base));
    kind = corner.x == 0 && corner.y == 0 ? 0 : kind;
    vec3 next = corner;
    if (climbing) {
      size *= 2;
      next = size * floor (corner / size);
      climbing = size < 1 && abs (dot (mod (next / size, 2) - 0.5 + heading / 2, face)) < 0.1;
    } else if (kind >= 0.95)
      break;
    else if (kind >= 0.5 && size > 1 / 64) {
      size /= 2;
      next += size * step (size, at);
    } else {
      vec3 exits = (size / 2 - heading * (at - size / 2)) / max (abs (ray), 0.001);
      face = exits.x < min (exits.y, exits.z) ? vec3 (1, 0, 0)
           : exits.y < exits.z ? vec3 (0, 1, 0) : vec3 (0, 0, 1);
      travelled += dot (exits, face);
      at += ray * dot (exits, face);
      next += size * face * heading;
      climbing = size < 1;
    }
    at -= next - corner;
    corner = next;
    if (grid >= 1)
      edge = min (edge, 80 * size * face_margin (at / size, face));
  }
  vec3 rgb = black >= 1;
  if (travelled < 6) {
    bits phase = cell_phase (64 * corner.xy, vec2 (15.23, 754.345) * TAU / 64)
                 + cell_phase (vec2 (64 * corner.z, 1), vec2 (1 / 64, base) * 3.454 * TAU);
    rgb = (0.5 + 0.5 * sin (fract (phase_angle (phase) / TAU) * vec3 (39.896, 57.3225, 48.25)))
          * (0.75 - 0.25 * face * heading);
    if (borders >= 1)
      edge = clamp (20 * size * face_margin (at / size, face), 0, edge);
  }
  return sqrt (max (mix (black >= 1 ? 0 : 1, rgb, edge), 0));)

/* A tunnel through coloured cubes of many sizes. */
VARIATION (dc_randomoctree, SUM FROM (JWILDFIRE),
  (REAL (time, 0, 0.3, 0, 100) WHOLE (steps, 10, 60, 3, 100) REAL (rotLR, 0, 0, 0, 1)
   REAL (rotUD, 0, 0, 0, 1) SWITCH (grid, 0, 0) SWITCH (borders, 1, 1) SWITCH (bBorders, 1, 1)
   SWITCH (ColorOnly, 0, 0) WHOLE (Gradient, 0, 0, 0, 2) REAL (scale_z, 0, 0, -1, 1)
   REAL (offset_z, 0, 0, -1, 1) SWITCH (reset_z, 1, 1)),
  vec2 p = pattern_place (x, y, p_ColorOnly, 1);
  vec2 look = vec2 (p_rotLR % 1, p_rotUD % 1);
  vec3 rgb = octree_pattern (p, p_time, p_steps, look, length (look) > 0.04, p_grid, p_borders,
                             p_bBorders);
  SHOW_PATTERN (w, p, rgb, p_Gradient, p_scale_z, p_offset_z, p_reset_z);)

SPELLING (JWILDFIRE, dc_randomoctree, dc_randomoctree, "seed:")

/* dc_randomoctree on pixels. */
VARIATION (glsl_randomoctree, SUM VARIANT FROM (JWILDFIRE),
  (WHOLE (Density_Pixels, 1000000, 1000000, 100, 10000000) REAL (time, 0, 0.3, 0, 100)
   WHOLE (Steps, 10, 60, 3, 100) REAL (rotLR, 0, 0, 0, 1) REAL (rotUD, 0, 0, 0, 1)
   SWITCH (Grid, 0, 0) SWITCH (Borders, 1, 1) SWITCH (Black_Borders, 1, 1)),
  vec2 p = PICK_PIXEL (w, p_Density_Pixels);
  vec2 look = clamp (vec2 (p_rotLR, p_rotUD), 0, 1);
  PAINT (octree_pattern (2 * p, p_time, p_Steps, look, length (look) * p_Density_Pixels > 40,
                         p_Grid, p_Borders, p_Black_Borders));)

SPELLING (JWILDFIRE, glsl_randomoctree, glsl_randomoctree,
  "Seed: Rot__L_R:rotLR Rot__U_D:rotUD Gradient:")

/* The place of a cell's star, and its size. They repeat every 20 cells. */
FUNCTION (vec3, star_in_cell, (vec2 cell),
  vec3 drawn = fract (cell.xyx * vec3 (451.45, 231.95, 7878.5));
  vec2 flat = drawn.xy + dot (drawn.xy, drawn.xy + 78.78);
  drawn += dot (drawn, drawn + 78.78);
  return fract (vec3 (drawn.xz * drawn.y, flat.x * flat.y));)

FUNCTION (vec3, stars_pattern, (vec2 p, real time, real spacing, real grain),
  real stars[1200], layers[44], light = grain * random ();
  for (real i = 0; i < 400; i++) {
    vec3 star = star_in_cell (vec2 (i % 20, floor (i / 20)));
    stars[i] = star.x, stars[400 + i] = star.y, stars[800 + i] = star.z;
  }
  for (real k = 0, depth = 0; k < 44; k += 4, depth += 0.1) {
    real seed = fract (35.35 * depth);
    vec3 centre = 0.1 * star_in_cell (vec2 (depth, 5 * depth));
    layers[k] = smoothstep (0, 1, fract (depth - time));
    layers[k + 1] = -6.28 * fract (7858.58 * (seed + seed * (seed + 45.85)));
    layers[k + 2] = centre.x, layers[k + 3] = centre.y;
  }
  p = turn (p, -time) + 2 * unit (time);
  for (real k = 0; k < 44; k += 4) {
    real near = layers[k];
    p = turn (p, layers[k + 1]);
    vec2 at = 5 * near * (p - vec2 (layers[k + 2], layers[k + 3]));
    real i = dot (mod (floor (at), 20), vec2 (1, 20));
    real away = distance (fract (at) * clamp (spacing, 2, 150) - 1,
                          0.3 * vec2 (stars[i], stars[400 + i]));
    light += near * (1 - near) * smoothstep (0.1 + 0.8 * stars[800 + i], 0.01, away) * 0.2 / away;
  }
  return light;)

/* Layers of stars that come nearer with time, under a grainy glow. */
VARIATION (dc_starsfield, SUM FROM (JWILDFIRE),
  (REAL (time, 0, 0.35, 0, 10) REAL (zdistance, 2, 2, 2, 150) REAL (glow, 1, 0.1, 0, 1)
   SWITCH (ColorOnly, 0, 0) WHOLE (Gradient, 0, 0, 0, 2) REAL (scale_z, 0, 0, -1, 1)
   REAL (offset_z, 0, 0, -1, 1) SWITCH (reset_z, 1, 1)),
  vec2 p = pattern_place (x, y, p_ColorOnly, 1);
  vec3 rgb = stars_pattern (p, p_time, p_zdistance, clamp (p_glow, 0, 1));
  SHOW_PATTERN (w, p, rgb, p_Gradient, p_scale_z, p_offset_z, p_reset_z);)

SPELLING (JWILDFIRE, dc_starsfield, dc_starsfield, "seed:")

/* dc_starsfield on pixels. */
VARIATION (glsl_starsfield, SUM VARIANT FROM (JWILDFIRE),
  (WHOLE (Density_Pixels, 1000000, 1000000, 100, 10000000) REAL (time, 0, 0.35, 0, 10)
   REAL (Z_distance, 2, 2, 2, 150) REAL (Glow, 2, 0.1, 0, 2)),
  vec2 p = PICK_PIXEL (w, p_Density_Pixels);
  PAINT (stars_pattern (p, p_time, p_Z_distance, clamp (p_Glow, 0, 1)));)

SPELLING (JWILDFIRE, glsl_starsfield, glsl_starsfield, "Seed: Gradient:")

/* Light on the floor of a pool. */
VARIATION (dc_turbulence, SUM FROM (JWILDFIRE),
  (REAL (time, 0, 5, 0, 1000) REAL (zoom, 8, 8, 1, 20) WHOLE (level, 3, 3, 1, 5)
   SWITCH (ColorOnly, 0, 0) WHOLE (Gradient, 0, 0, 0, 2) REAL (scale_z, 0, 0, -1, 1)
   REAL (offset_z, 0, 0, -1, 1) SWITCH (reset_z, 1, 1)),
  vec2 p = pattern_place (x, y, p_ColorOnly, 1);
  vec2 at = p * p_zoom - 20, bent = at;
  real levels = whole_within (p_level, 1, 5), total = 1;
  for (real i = 1; i <= levels; i++) {
    real t = clamp (p_time, 1, 1000) * (1 - 3 / i) % TAU;
    bent = at + vec2 (cos (t - bent.x) + sin (t + bent.y), sin (t - bent.y) + cos (t + bent.x));
    total += 20 / length (at / vec2 (sin (bent.x + t), cos (bent.y + t)));
  }
  vec3 rgb = sqr (sqr (1.5 - sqrt (total / levels)));
  SHOW_PATTERN (w, p, rgb, p_Gradient, p_scale_z, p_offset_z, p_reset_z);)

SPELLING (JWILDFIRE, dc_turbulence, dc_turbulence, "seed:")

/* Quilez's blend of cells and noise: deltaX scatters the cells, and deltaY softens them. */
VARIATION (dc_voronoise, SUM FROM (JWILDFIRE),
  (REAL (zoom, 8, 8, 1, 30) REAL (deltaX, 0.5, 1, 0, 1) REAL (deltaY, 0.5, 0.2, 0, 1)
   SWITCH (ColorOnly, 0, 0) WHOLE (Gradient, 0, 0, 0, 2) REAL (scale_z, 0, 0, -1, 1)
   REAL (offset_z, 0, 0, -1, 1) SWITCH (reset_z, 1, 1)),
  real hashes[512];
  start_sine_hash (hashes, 43758.5453);
  vec2 p = pattern_place (x, y, p_ColorOnly, 1);
  vec2 at = p * p_zoom, total;
  real sharpness = 1 + 63 * pow (1 - clamp (p_deltaY, 0, 1), 4);
  for (real i = 0; i < 25; i++) {
    vec2 cell = floor (at) + vec2 (i % 5, floor (i / 5)) - 2;
    vec2 scatter = vec2 (exact_sine_hash (hashes, cell_phase (cell, vec2 (127.1, 311.7))),
                         exact_sine_hash (hashes, cell_phase (cell, vec2 (269.5, 183.3))));
    real near = smoothstep (1.414, 0, length (cell - at + clamp (p_deltaX, 0, 1) * scatter));
    /* The factor of 2 keeps a high power within the range of floats. */
    total += pow (2 * near, sharpness)
             * vec2 (exact_sine_hash (hashes, cell_phase (cell, vec2 (419.2, 371.9))), 1);
  }
  vec3 rgb = total.x / total.y;
  SHOW_PATTERN (w, p, rgb, p_Gradient, p_scale_z, p_offset_z, p_reset_z);)

/* Blends the hashes of the four corners of @cell. */
FUNCTION (real, blend_corner_hashes, (real hashes[], vec2 cell, vec2 rates, vec2 share),
  bits left = wrapped_phase (cell.x, rates.x), right = wrapped_phase (cell.x + 1, rates.x);
  bits low = wrapped_phase (cell.y, rates.y), high = wrapped_phase (cell.y + 1, rates.y);
  vec2 near = vec2 (exact_sine_hash (hashes, left + low), exact_sine_hash (hashes, left + high));
  vec2 far = vec2 (exact_sine_hash (hashes, right + low), exact_sine_hash (hashes, right + high));
  vec2 blend = mix (near, far, share.x);
  return mix (blend.x, blend.y, share.y);)

/* Smoke in a street of vortices. */
VARIATION (dc_vortex, SUM FROM (JWILDFIRE),
  (REAL (time, 0, 0, 0, 20) WHOLE (flowStrength, 10, 10, 1, 15) REAL (Blending, 5, 5, 1, 5)
   REAL (zoom, 1, 2, 0.2, 5) SWITCH (ColorOnly, 0, 0) WHOLE (Gradient, 0, 0, 0, 2)
   REAL (scale_z, 0, 0, -1, 1) REAL (offset_z, 0, 0, -1, 1) SWITCH (reset_z, 1, 1)),
  real hashes[512];
  start_sine_hash (hashes, 43758.54);
  vec2 p = pattern_place (x, y, p_ColorOnly, 1);
  vec2 at = p * p_zoom;
  for (real i = 0; i < whole_within (p_flowStrength, 1, 15); i++) {
    vec2 pull;
    for (real k = 0; k < 30; k++) {
      real sense = is_odd (k) ? -1 : 1;
      vec2 offset = 4 * at - vec2 (mod (p_time, 10) - 20 + k, 0.6 * sense);
      pull += offset * (sense / (dot (offset, offset) + 0.05));
    }
    at += 0.0075 * conj (pull.yx);
  }
  at = at * clamp (p_Blending, 1, 5) - vec2 (p_time / 10, 0);
  vec3 rgb;
  for (real scale = 1; scale < 64; scale *= 2)
    rgb += 0.5 / scale * blend_corner_hashes (hashes, floor (scale * at), vec2 (1, 57),
                                              smoothstep (0, 1, fract (scale * at)));
  SHOW_PATTERN (w, p, rgb, p_Gradient, p_scale_z, p_offset_z, p_reset_z);)

SPELLING (JWILDFIRE, dc_vortex, dc_vortex, "randomize:")

/* Four octaves within -1 and 1. JWildfire blends the corners by a cube, which leaves creases. */
FUNCTION (real, creased_noise, (real hashes[], vec2 p),
  real growth[] = { 2.02, 2.03, 2.01 }, total = 0;
  for (real i = 0; i < 4; i++) {
    vec2 within = fract (p);
    total += blend_corner_hashes (hashes, floor (p), vec2 (127.1, 311.7), within * within * within)
             / pow (2, i);
    p = growth[i] * cmul (p, vec2 (0.8, 0.6));
  }
  return total / 0.9375 - 1;)

/* Three pairs of noise values, each of which moves the place of the next, and one for the tint. */
FUNCTION (vec3, warped_color, (real hashes[], vec2 p),
  vec2 at = 4 * p;
  vec3 latest;
  for (real i = 0; i < 7; i++) {
    latest = vec3 (latest.yz, creased_noise (hashes, at));
    at = !is_odd (i) ? at.yx : i == 5 ? p : (i == 1 ? 2 : 1) * (p + latest.yz);
  }
  vec3 warm = mix (vec3 (0.5, 0, 0), vec3 (1, 0.75, 0.35), smoothstep (-1, 1, latest.z));
  return mix (warm, vec3 (0, 0, 0.02), smoothstep (-0.8, 0.8, latest.x - latest.y));)

/* Noise that is warped by noise twice over, lit as a relief. */
VARIATION (dc_warping, SUM FROM (JWILDFIRE),
  (REAL (x0, 0, 0, -1, 1) REAL (zoom, 1, 2, 0.2, 5) SWITCH (ColorOnly, 0, 0)
   WHOLE (Gradient, 0, 0, 0, 2) REAL (scale_z, 0, 0, -1, 1) REAL (offset_z, 0, 0, -1, 1)
   SWITCH (reset_z, 1, 1)),
  real hashes[512];
  start_sine_hash (hashes, 43758.5453123);
  vec2 p = pattern_place (x, y, p_ColorOnly, 1);
  vec3 heights, rgb;
  for (real i = 0; i < 3; i++) {
    rgb = warped_color (hashes, 0.7 * (p * p_zoom + p_x0 + 0.0045 * vec2 (i == 0, i == 1)));
    heights = vec3 (heights.yz, dot (rgb, vec3 (0.333)));
  }
  vec2 slope = heights.xy - heights.z;
  real level = normalize (vec3 (slope, 0.0045)).z, frame = (1 - p.x * p.x) * (1 - p.y * p.y);
  rgb += 8 * abs (slope.x + slope.y) * vec3 (1, 0.7, 0.6);
  rgb = frame > 0 ? (rgb + level * level * (0.2 * rgb + 0.05 * level)) * pow (frame, 0.1) : 0;
  SHOW_PATTERN (w, p, rgb, p_Gradient, p_scale_z, p_offset_z, p_reset_z);)

SPELLING (JWILDFIRE, dc_warping, dc_warping, "randomize:")

/* Worley's cells as rounded pebbles. As in JWildfire, a displaced nearest site counts twice. */
VARIATION (dc_worley, SUM FROM (JWILDFIRE),
  (REAL (zoom, 7, 7, 0.1, 50) REAL (pattern, 70, 70, 0.1, 100) REAL (distort, 1, 1, 0, 1)
   SWITCH (ColorOnly, 0, 0) WHOLE (Gradient, 0, 0, 0, 2) REAL (scale_z, 0, 0, -1, 1)
   REAL (offset_z, 0, 0, -1, 1) SWITCH (reset_z, 1, 1)),
  real hashes[512];
  start_sine_hash (hashes, 10000);
  vec2 p = pattern_place (x, y, p_ColorOnly, 1);
  vec2 at = p * clamp (p_zoom, 0.1, 50), rates = vec2 (1, 100 / clamp (p_pattern, 0.1, 100));
  vec3 near = 30000;
  for (real i = 0; i < 9; i++) {
    vec2 cell = ceil (at) + vec2 (i % 3, floor (i / 3)) - 2;
    vec2 scatter = fract (exact_sine_hash (hashes, cell_phase (cell, rates)) + vec2 (0, 0.34));
    real away = length (cell - at + 0.3 + 0.75 * clamp (p_distort, 0, 1) * scatter);
    near = away < near.x ? vec3 (away, near.xx)
                         : vec3 (near.x, min (near.y, away), clamp (away, near.y, near.z));
  }
  vec2 gaps = near.yz - near.x;
  vec3 rgb = 20 * gaps.x * gaps.y / (gaps.x + gaps.y) - 2;
  SHOW_PATTERN (w, p, rgb, p_Gradient, p_scale_z, p_offset_z, p_reset_z);)
