/* Variations that give each quadrant a map of its own. Each quadrant has a corner of its own too,
 * so they may overlap or leave gaps. Their names count y downwards: ul has the least x and y. */

FUNCTION (bool, is_in_quadrant, (vec2 p, vec2 corner, vec2 way),
  return way.x * (p.x - corner.x) > 0 && way.y * (p.y - corner.y) > 0;)

/* @total holds the sum of the quadrants' results, and their count. */
FUNCTION (vec2, join_quadrants, (vec2 p, vec3 total, bool reciprocal),
  total = total.z == 0 ? vec3 (p, 1) : total;
  return (reciprocal ? 1 / total.yx : total.xy) / total.z;)

/* A turn, a shift, and the Moebius map (a p + b) / (c p + d) times |c p + d|^4. */
FUNCTION (vec3, glitch_quadrant, (vec2 p, real w, vec4 region, vec3 move, vec4 re, vec4 im),
  vec2 top = cmul (vec2 (re.x, im.x), p) + vec2 (re.y, im.y);
  vec2 bottom = cmul (vec2 (re.z, im.z), p) + vec2 (re.w, im.w);
  vec2 q = w * turn (p, -PI / 2 * move.z) + move.xy
      + dot (bottom, bottom) * cmul (top, conj (bottom));
  return is_in_quadrant (p, region.xy, region.zw) ? vec3 (q, 1) : 0;)

/* Turns and bends each quadrant. Mode 1 takes the reciprocal of each coordinate. */
VARIATION (glitchy2, SUM FROM (JWILDFIRE),
  (SWITCH (mode, 0, 0) REAL (lr_spin, 1, 0.5, -2, 2) REAL (lr_x, 0, 0, -1, 1)
   REAL (lr_shiftx, 0, 0, -1, 1) REAL (lr_y, 0, 0, -1, 1) REAL (lr_shifty, 0, 0, -1, 1)
   REAL (lr_re_a, 0, 0, -1, 1) REAL (lr_re_b, 0, 0, -1, 1) REAL (lr_re_c, 0, 0, -1, 1)
   REAL (lr_re_d, 1, 1, -1, 1) REAL (lr_im_a, 0, 0, -1, 1) REAL (lr_im_b, 0, 0, -1, 1)
   REAL (lr_im_c, 0, 0, -1, 1) REAL (lr_im_d, 0, 0, -1, 1) REAL (ur_spin, -1, -0.5, -2, 2)
   REAL (ur_x, 0, 0, -1, 1) REAL (ur_shiftx, 0, 0, -1, 1) REAL (ur_y, 0, 0, -1, 1)
   REAL (ur_shifty, 0, 0, -1, 1) REAL (ur_re_a, 0, 0, -1, 1) REAL (ur_re_b, 0, 0, -1, 1)
   REAL (ur_re_c, 0, 0, -1, 1) REAL (ur_re_d, 1, 1, -1, 1) REAL (ur_im_a, 0, 0, -1, 1)
   REAL (ur_im_b, 0, 0, -1, 1) REAL (ur_im_c, 0, 0, -1, 1) REAL (ur_im_d, 0, 0, -1, 1)
   REAL (ll_spin, -1, -0.5, -2, 2) REAL (ll_x, 0, 0, -1, 1) REAL (ll_shiftx, 0, 0, -1, 1)
   REAL (ll_y, 0, 0, -1, 1) REAL (ll_shifty, 0, 0, -1, 1) REAL (ll_re_a, 0, 0, -1, 1)
   REAL (ll_re_b, 0, 0, -1, 1) REAL (ll_re_c, 0, 0, -1, 1) REAL (ll_re_d, 1, 1, -1, 1)
   REAL (ll_im_a, 0, 0, -1, 1) REAL (ll_im_b, 0, 0, -1, 1) REAL (ll_im_c, 0, 0, -1, 1)
   REAL (ll_im_d, 0, 0, -1, 1) REAL (ul_spin, 1, 0.5, -2, 2) REAL (ul_x, 0, 0, -1, 1)
   REAL (ul_shiftx, 0, 0, -1, 1) REAL (ul_y, 0, 0, -1, 1) REAL (ul_shifty, 0, 0, -1, 1)
   REAL (ul_re_a, 0, 0, -1, 1) REAL (ul_re_b, 0, 0, -1, 1) REAL (ul_re_c, 0, 0, -1, 1)
   REAL (ul_re_d, 1, 1, -1, 1) REAL (ul_im_a, 0, 0, -1, 1) REAL (ul_im_b, 0, 0, -1, 1)
   REAL (ul_im_c, 0, 0, -1, 1) REAL (ul_im_d, 0, 0, -1, 1)),
  vec2 p = vec2 (x, y);
  vec3 total;
  total += glitch_quadrant (p, w, vec4 (p_lr_shiftx, p_lr_shifty, 1, 1),
                            vec3 (p_lr_x, p_lr_y, p_lr_spin),
                            vec4 (p_lr_re_a, p_lr_re_b, p_lr_re_c, p_lr_re_d),
                            vec4 (p_lr_im_a, p_lr_im_b, p_lr_im_c, p_lr_im_d));
  total += glitch_quadrant (p, w, vec4 (p_ur_shiftx, p_ur_shifty, 1, -1),
                            vec3 (p_ur_x, p_ur_y, p_ur_spin),
                            vec4 (p_ur_re_a, p_ur_re_b, p_ur_re_c, p_ur_re_d),
                            vec4 (p_ur_im_a, p_ur_im_b, p_ur_im_c, p_ur_im_d));
  total += glitch_quadrant (p, w, vec4 (p_ll_shiftx, p_ll_shifty, -1, 1),
                            vec3 (p_ll_x, p_ll_y, p_ll_spin),
                            vec4 (p_ll_re_a, p_ll_re_b, p_ll_re_c, p_ll_re_d),
                            vec4 (p_ll_im_a, p_ll_im_b, p_ll_im_c, p_ll_im_d));
  total += glitch_quadrant (p, w, vec4 (p_ul_shiftx, p_ul_shifty, -1, -1),
                            vec3 (p_ul_x, p_ul_y, p_ul_spin),
                            vec4 (p_ul_re_a, p_ul_re_b, p_ul_re_c, p_ul_re_d),
                            vec4 (p_ul_im_a, p_ul_im_b, p_ul_im_c, p_ul_im_d));
  OUT (w, join_quadrants (p, total, p_mode >= 1));)

/* The next three hold quad's maps. Each is a short form of the variation named beside it, with
 * the parameters @a and @b. These are those in bipolar and elliptic coordinates. */
FUNCTION (vec2, quad_focal_map, (real kind, vec2 p, real a, real b, real band),
  vec2 q = to_bipolar (p.x, p.y), e = to_elliptic (p.x, p.y);
  q.y = mod (q.y, TAU);
  if (kind == 9) /* bCollide */
    return from_bipolar (vec2 (q.x, roll_in_sector (q.y, a, b)));
  if (kind == 10) /* bMod */
    return from_bipolar (vec2 (abs (q.x) < a ? fmod (q.x + a + a * b, 2 * a) - a : q.x, q.y));
  if (kind == 11) /* bSwirl */
    return from_bipolar (vec2 (q.x, q.y + b * q.x + a / q.x));
  if (kind == 12) /* bTransform */
    return from_bipolar (vec2 (q.x / a + side (p.x) * b, (q.y + TAU * random_below (a)) / a));
  if (kind == 22) /* eCollide */
    return from_elliptic (vec2 (e.x, roll_in_sector (e.y, a, b)));
  if (kind == 23) { /* edisc */
    real excess = 2 * sqr (sinh (0.5 * e.x));
    return from_elliptic (vec2 (e.y, log1p (excess + sqrt (excess)))) / 11.57034632;
  }
  if (kind == 24) { /* eJulia */
    p = a < 0 ? p / dot (p, p) : p;
    return from_elliptic ((to_elliptic (p.x, p.y) + vec2 (0, TAU * random_below (a))) / a);
  }
  real shift = side (e.y) * a; /* eMod */
  return from_elliptic (vec2 (e.x < band ? fmod (e.x + shift * (1 + b), 2 * a) - shift : e.x,
                              e.y));)

/* Those that add a wave to the point: kinds 41 to 46. */
FUNCTION (vec2, quad_wave, (real kind, vec2 p, real frequency),
  vec2 wave = sin (frequency * p.yx);
  if (kind == 41) /* waves2 */
    return wave;
  if (kind == 42) /* waves22 */
    return wave * wave;
  if (kind == 43) /* waves23 */
    return ramp_wave (frequency * p.yx);
  if (kind == 44) /* waves3 */
    return 0.5 * wave * vec2 (1, 1 + sin (2 * p.x));
  real band = floor (p.y * (kind == 45 ? frequency / TAU : frequency)); /* waves4, waves42 */
  return wave * vec2 (band_height (band, 1e-4 * p.y, false), 1);)

/* The rest. A few take the size of their disc from the weight @w or the quadrant's @scale. */
FUNCTION (vec2, quad_plain_map, (real kind, vec2 p, real a, real b, real w, real scale),
  real r = length (p), phi = carg (p), theta = carg (p.yx), either = random_sign ();
  if (kind == 0 || kind == 34) return p; /* linear, and lazysensen, which the caller does */
  if (kind == 1) return p / dot (p * p, vec2 (a, b)); /* spherical */
  if (kind == 2) return either * 2 / PI * log_plus_root (cinv (p), -1).yx; /* acosech */
  if (kind == 3) return either * 2 / PI * log_plus_root (p, -1); /* acosh */
  if (kind == 4) return 2 / PI * catanh (cinv (p)).yx; /* acoth */
  if (kind == 5) return gasket_step (p); /* apollony */
  if (kind == 6) return 2 / PI * casinh (p); /* arcsinh */
  if (kind == 7) return 4 / PI * catanh (p); /* arctanh */
  if (kind == 8) return 2 / PI * atan (vec2 (a, b) * p); /* atan */
  if (kind == 13) return p < 0 ? vec2 (a, b) * p : p; /* bent2 */
  if (kind == 14) { /* bipolar */
    real across = to_bipolar (p.x, p.y).y / TAU - 0.5 * a;
    return vec2 (log1p (4 * p.x / focal_squares (p, b, 2).y) / TAU, 2 * (across - round (across)));
  }
  if (kind == 15) return mix (a, b, 0.5 + 0.5 * sin (6 * theta)) * p; /* blob */
  if (kind == 16) return a * sqrt (abs (p.x * p.y)) * normalize (vec2 (1, b) * p); /* butterfly */
  if (kind == 17) return r * unit (roll_in_sector (phi, b, a)); /* collideoscope */
  if (kind == 18) return either * cpow (p, 0.5 * vec2 (a, b)); /* cpow */
  if (kind == 19) return cdiv (p, real_cubic (p, vec4 (0, b, a, 1))); /* curl */
  if (kind == 20) return raise_horns (p, vec2 (1, 2), b, vec2 (-0.24, 100), a) / w; /* devil_warp */
  if (kind == 21) return theta / PI * unit (PI * a * r).yx; /* disc */
  if (kind == 26) return eclipse_disc (p, w, a * scale); /* eclipse */
  if (kind == 27) { /* elliptic */
    real axis = dot (sqrt (focal_squares (p, a, 2)), vec2 (0.5)), sine = p.x / axis;
    return 2 / PI * vec2 (atan2 (sine, sqrt (max (b - sine * sine, 0))),
                          either * log (axis + sqrt (max (axis - 1, 0))));
  }
  if (kind == 28) { /* fan2 */
    real blade = 0.5 * PI * a * a;
    return a == 0 ? p : turn (p, fmod (theta + b, 2 * blade) > blade ? blade : -blade);
  }
  if (kind == 29) return from_bipolar (p); /* foci */
  if (kind == 30) /* glynnia */
    return csqrt (p) * vec2 (side (r - 1), either) / (either > 0 ? r : 1);
  if (kind == 31) return hole_scale (p, a, b != 0) / r * p; /* hole */
  if (kind == 32) return half_discs (p, 1, false); /* idisc */
  if (kind == 33) { /* julian */
    real n = round (abs (a));
    return pow (r, b / a) * unit ((phi + TAU * min (random_below (n), n - 1)) / a);
  }
  if (kind == 35) return r < w ? turn (p, b + a * (scale - r)) : p; /* lazysusan */
  if (kind == 36) return curl_by_root (p, a, b); /* murl2 */
  if (kind == 37) return roll_on_arcs (p, a, b); /* ortho */
  if (kind == 38) /* rectangles */
    return abs (vec2 (a, b)) < 1e-8 ? p : (2 * floor (p / vec2 (a, b)) + 1) * vec2 (a, b) - p;
  if (kind == 39) return sin (p); /* sinusoidal */
  if (kind == 40) return inverted_copy (p, a, b); /* sphericalN */
  if (kind == 47) return half_discs (p, a, true); /* wdisc */
  if (kind == 48) return turn (p, (r < w ? a : b) / (w - r)); /* whorl */
  return 0;)

/* @choice holds the kind, the amount, a and b. Kind 34 mirrors the point itself in alternate
 * strips, for the quadrants and the terms that follow. */
FUNCTION (vec3, quad_quadrant, (real point[], real w, vec4 region, vec4 choice, real band),
  real kind = trunc (clamp (choice.x, 0, 50)), scale = w * choice.y, a = choice.z, b = choice.w;
  vec2 p = vec2 (point[0], point[1]);
  bool inside = is_in_quadrant (p, region.xy, region.zw);
  if (kind == 34) {
    vec2 strip = floor (vec2 (a, b) * p);
    p *= inside ? side (strip) * (1 - 2 * mod (strip, 2)) : 1;
    point[0] = p.x;
    point[1] = p.y;
  }
  if ((kind >= 9 && kind <= 12) || (kind >= 22 && kind <= 25))
    p = quad_focal_map (kind, p, a, b, band);
  else if (kind >= 41 && kind <= 46)
    p += a * quad_wave (kind, p, b);
  else
    p = quad_plain_map (kind, p, a, b, w, scale);
  return inside ? vec3 (scale * p, 1) : 0;)

/* Applies one of 49 maps in each quadrant. In JWildfire, ul takes the band of eMod from ll. */
VARIATION (quad, SUM FROM (JWILDFIRE),
  (SWITCH (mode, 0, 0)
   WHOLE (ul_quad, 0, 6, 0, 48) REAL (ul_amount, 1, 1, -2, 2) REAL (ul_shiftx, 0, 0, -1, 1)
   REAL (ul_shifty, 0, 0, -1, 1) REAL (ul_1a, 1, 1, 0, 2) REAL (ul_1b, 1, 1, 0, 2)
   WHOLE (ur_quad, 0, 29, 0, 48) REAL (ur_amount, 1, 1, -2, 2) REAL (ur_shiftx, 0, 0, -1, 1)
   REAL (ur_shifty, 0, 0, -1, 1) REAL (ur_1a, 1, 1, 0, 2) REAL (ur_1b, 1, 1, 0, 2)
   WHOLE (ll_quad, 1, 39, 0, 48) REAL (ll_amount, 1, 1, -2, 2) REAL (ll_shiftx, 0, 0, -1, 1)
   REAL (ll_shifty, 0, 0, -1, 1) REAL (ll_1a, 1, 1, 0, 2) REAL (ll_1b, 1, 1, 0, 2)
   WHOLE (lr_quad, 1, 1, 0, 48) REAL (lr_amount, 1, 1, -2, 2) REAL (lr_shiftx, 0, 0, -1, 1)
   REAL (lr_shifty, 0, 0, -1, 1) REAL (lr_1a, 1, 1, 0, 2) REAL (lr_1b, 1, 1, 0, 2)),
  real point[] = { x, y };
  vec3 total;
  total += quad_quadrant (point, w, vec4 (p_lr_shiftx, p_lr_shifty, 1, 1),
                          vec4 (p_lr_quad, p_lr_amount, p_lr_1a, p_lr_1b), p_lr_1a);
  total += quad_quadrant (point, w, vec4 (p_ur_shiftx, p_ur_shifty, 1, -1),
                          vec4 (p_ur_quad, p_ur_amount, p_ur_1a, p_ur_1b), p_ur_1a);
  total += quad_quadrant (point, w, vec4 (p_ll_shiftx, p_ll_shifty, -1, 1),
                          vec4 (p_ll_quad, p_ll_amount, p_ll_1a, p_ll_1b), p_ll_1a);
  total += quad_quadrant (point, w, vec4 (p_ul_shiftx, p_ul_shifty, -1, -1),
                          vec4 (p_ul_quad, p_ul_amount, p_ul_1a, p_ul_1b), p_ll_1a);
  entry.xy *= vec2 (point[0], point[1]) == vec2 (x, y) ? 1 : -1;
  OUT (w, join_quadrants (vec2 (x, y), total, p_mode >= 1));)

/* A seed only sets the two parameters that files give after it. */
SPELLING (JWILDFIRE, quad, quad, "ul_seed: ur_seed: ll_seed: lr_seed:")
