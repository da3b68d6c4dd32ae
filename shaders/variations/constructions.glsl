/* Shapes that are built from a seed or by a simulation. */

/* Marsaglia's multiply-with-carry generator as JWildfire seeds it, from 0 to 1. */
FUNCTION (void, carry_start, (real state[], real seed),
  state[0] = bits (seed) << 16;
  state[1] = (bits (seed) << 16) >> 16;)

FUNCTION (real, carry_real, (real state[]),
  bits low = state[0], high = state[1];
  low = 18000 * (low & 65535) + (low >> 16);
  high = 36969 * (high & 65535) + (high >> 16);
  state[0] = low;
  state[1] = high;
  return abs (real ((high << 16) + low)) / 0x7fffffff;)

/* Small values are the likelier. */
FUNCTION (real, carry_skewed, (real state[]), return 1 / (carry_real (state) + 0.63) - 0.6;)

/* A ball's centre and radius: anywhere in the box, towards its top, or towards its centre. */
FUNCTION (vec4, NEXT_METABALL, (real state[], vec3 low, vec3 high),
  real mode = clamp (round (p_mb_mode), 0, 2), share;
  vec2 radii = abs (vec2 (p_mb_min_radius, p_mb_max_radius));
  vec3 size = high - low - 2 * p_border_size, place;
  if (mode == 0)
    share = carry_real (state);
  else
    share = carry_skewed (state) * (mode == 1 ? 1.42 : 1);
  if (mode == 2) {
    real reach = 0.85 * carry_skewed (state) * min (min (size.x, size.z), high.y - low.y);
    vec2 around = unit (TAU * carry_real (state)), down = unit (PI * carry_real (state));
    place = 0.5 + reach * vec3 (down.y * around, down.x) / size;
  } else {
    place.x = carry_real (state);
    if (mode == 1)
      place.y = 1 - carry_skewed (state);
    else
      place.y = carry_real (state);
    place.z = carry_real (state);
  }
  return vec4 (low + p_border_size + size * place,
               mix (min (radii.x, radii.y), max (radii.x, radii.y), share));)

FUNCTION (real, metaball_field, (real balls[], real i, vec3 p),
  vec4 ball = ball_at (balls, i);
  return ball.w / dot (p - ball.xyz, p - ball.xyz);)

/* The space where the fields of many balls, some of them negative, add up to enough. */
VARIATION (metaballs3d_wf, SUM FROM (JWILDFIRE),
  (WHOLE (mb_mode, 0, 0, 0, 2) WHOLE (mb_count, 64, 16, 1, 80)
   REAL (mb_min_radius, 0.35, 0.35, 0.1, 1) REAL (mb_max_radius, 0.75, 0.75, 0.1, 2)
   REAL (mb_negative, 0.3, 0.3, 0, 1) WHOLE (mb_seed, 1, 1234, 1, 1234567)
   REAL (mb_sharpness, 2.75, 2.75, 0.1, 6) REAL (border_size, 0.42, 0.42, 0, 1)
   REAL (xmin, -3.141592653589793, -2, -5, -1) REAL (xmax, 3.141592653589793, 2, 1, 5)
   REAL (ymin, -3.141592653589793, -2, -5, -1) REAL (ymax, 3.141592653589793, 2, 1, 5)
   REAL (zmin, -3.141592653589793, -2, -5, -1) REAL (zmax, 3.141592653589793, 2, 1, 5)
   WHOLE (max_iter, 160, 40, 1, 160) SWITCH (direct_color, 1, 1) WHOLE (color_mode, 9, 9, 3, 9)),
  vec3 first = vec3 (p_xmin, p_ymin, p_zmin), last = vec3 (p_xmax, p_ymax, p_zmax), share;
  vec3 low = min (first, last), high = max (first, last);
  real n = max (round (p_mb_count), 1), state[2], balls[16 * ceil (n / 4)];
  carry_start (state, mod (round_away (p_mb_seed), 65536));
  for (real i = 0; i < n; i++) {
    vec4 ball = NEXT_METABALL (state, low, high);
    balls[4 * i] = ball.x;
    balls[4 * i + 1] = ball.y;
    balls[4 * i + 2] = ball.z;
    balls[4 * i + 3] = sqr (ball.w) * (carry_real (state) < p_mb_negative ? -1 : 1);
  }
  real tries = clamp (round (p_max_iter), 1, 4000 / (ceil (n / 4) + 1));
  for (real attempt = 0; attempt < tries; attempt++) {
    share = random_in_cube () + 0.5;
    vec3 p = mix (low, high, share);
    real field = 0;
    for (real i = 0; i < n; i += 4) /* four to a pass, as passes are limited */
      field += metaball_field (balls, i, p) + metaball_field (balls, i + 1, p)
               + metaball_field (balls, i + 2, p) + metaball_field (balls, i + 3, p);
    if (OFFER_POINT (w, p, field > max (p_mb_sharpness, 1e-8)))
      break;
  }
  real mode = round_away (p_color_mode);
  vec3 factors = mode >= 6 ? share * share.yzx : share;
  if (!hide && p_direct_color >= 0.5 && (mode < 0 || mode > 2))
    color = mode < 0 || mode > 8 ? share.x * share.y * share.z
          : mode % 3 == 0 ? factors.x : mode % 3 == 1 ? factors.y : factors.z;)
SPELLING (JWILDFIRE, metaballs3d_wf, metaballs3d_wf, "blend_colormap:")

/* Fills a grid of @n + 1 by @n + 1 by the diamond-square method, with heights from 0 to 1. */
FUNCTION (void, raise_terrain, (real heights[], real n, real roughness, real seed),
  real state[2], row = n + 1, corners[] = { 0, n, n * row + n, n * row }, size = roughness;
  seeded_start (state, seed);
  for (real i = 0; i < 4; i++)
    heights[corners[i]] = 2 * seeded_real (state) - 1;
  for (real gap = n / 2; gap >= 1; gap /= 2) {
    for (real i = gap; i < n; i += 2 * gap)
      for (real j = gap; j < n; j += 2 * gap) {
        real before = (i - gap) * row + j, after = (i + gap) * row + j;
        real total = heights[before - gap] + heights[before + gap] + heights[after - gap]
                     + heights[after + gap];
        heights[i * row + j] = total / 4 + size * (2 * seeded_real (state) - 1);
      }
    for (real i = 0; i <= n; i += gap)
      for (real j = (i + gap) % (2 * gap); j <= n; j += 2 * gap) {
        real at = i * row + j;
        vec4 near = vec4 (heights[at - gap * row], heights[at + gap * row], heights[at - gap],
                          heights[at + gap]);
        vec4 exists = vec4 (i > 0, i < n, j > 0, j < n);
        heights[at] = dot (near, exists) / dot (exists, exists)
                      + size * (2 * seeded_real (state) - 1);
      }
    size *= roughness;
  }
  real low = heights[0], high = low;
  for (real i = 0; i < row * row; i++) {
    low = min (low, heights[i]);
    high = max (high, heights[i]);
  }
  for (real i = 0; i < row * row; i++)
    heights[i] = (heights[i] - low) / (high - low);)

/* A fractal landscape of triangles, whose heights are along y. */
VARIATION (terrain3D, SUM FROM (JWILDFIRE),
  (REAL (roughness, 0.5, 0.5, 0, 1) REAL (z_exaggeration, 0.7, 0.7, 0, 2) WHOLE (levels, 5, 5, 1, 6)
   WHOLE (seed, 1, 1, 0, 1000) SWITCH (dc, 1, 1)
   REAL (scale_x, 1, 2, -3, 3) REAL (scale_y, 1, 1, -3, 3) REAL (scale_z, 1, 2, -3, 3)
   REAL (offset_x, 0, 0, -2, 2) REAL (offset_y, 0, 0, -2, 2) REAL (offset_z, 0, 0, -2, 2)),
  real n = pow (2, trunc (clamp (p_levels, 1, 8))), heights[sqr (n + 1)];
  raise_terrain (heights, n, p_roughness, round_away (p_seed));
  vec2 cell = vec2 (random_below (n), random_below (n)), inner = random_in_square () + 0.5;
  real at = cell.x * (n + 1) + cell.y;
  bool is_far = inner.x + inner.y > 1;
  vec2 shares = is_far ? 1 - inner.yx : inner;
  real corner = heights[is_far ? at + n + 2 : at];
  real height = corner + dot (shares, vec2 (heights[at + n + 1], heights[at + 1]) - corner);
  vec3 p = vec3 ((cell + inner) / n - 0.5, height * p_z_exaggeration).xzy;
  OUT (w, p * vec3 (p_scale_x, p_scale_y, p_scale_z) + vec3 (p_offset_x, p_offset_y, p_offset_z));
  if (p_dc >= 1)
    color = (sum.y + dy) % 1;)
SPELLING (JWILDFIRE, terrain3D, terrain3D,
  "Size__N_PowersOf_2_:levels subdiv_level:=0 subdiv_smooth_passes: subdiv_smooth_lambda: "
  "subdiv_smooth_mu: blend_colormap: displ_amount: blend_displ_map: receive_only_shadows:=0")

/* The numerator and denominator of a mandala's turn. JWildfire steps over half turns. */
FUNCTION (vec2, MANDALA_RATIO, (),
  real over = max (p_num, 1), under = max (p_denom, 3);
  over = trunc (min (over + (2 * over % 3 == 0), 15));
  return vec2 (over, trunc (min (under + (2 * over % under == 0), 16)));)

/* A turn of the whole-number lattice is three rounded shears, or Minsky's two. This gives the
 * rounds after which @start comes back, or 20001. JWildfire follows 20000 rounds, and this 4000
 * turns, so the longest orbits count as endless. */
FUNCTION (real, MANDALA_PERIOD, (vec2 start, real width),
  real wraps[] = { 0, 12, 8, 6, 4, 3, 2, 1.5, 1 };
  real skews[] = { 0, 1, 2, 3, 4, 5, 6, 7, 8, 11, 12, 15, 16,
                   23, 24, 25, 31, 32, 36, 47, 48, 63, 64 };
  real wrap = wraps[clamp (p_wrap_range, 0, 9) % 9], skew = skews[clamp (p_hskew, 0, 23) % 23];
  real level = trunc (clamp (p_wobble, 0, 9)) % 9, wobble = level > 0 ? pow (10, level / 2 - 6) : 0;
  real reach = floor (width * (wrap > 0 ? wrap : 4) / 2), n = 2 * reach + 1, across[n], up[n];
  vec2 ratio = MANDALA_RATIO (), p = start;
  for (real i = -reach; i <= reach; i++) {
    real angle = TAU * ratio.x / ratio.y
                 * mix (1 / (1 + wobble), 1 / (1 - wobble), sqr (sin (PI * i / 512)));
    up[i + reach] = round (i * (p_minsky >= 1 ? 2 * abs (sin (angle / 2)) : sin (angle)) + 1e-8);
    across[i + reach] = p_minsky >= 1 ? skew - up[i + reach]
                                      : round (i * (cos (angle) - 1) / sin (angle));
  }
  real rounds = 0, left = ratio.y;
  for (real i = 0; i < 4000; i++) {
    p.x = round (mod (p.x + across[p.y + reach] + reach + 0.25, n)) - reach;
    p.y = round (mod (p.y + up[p.x + reach] + reach + 0.25, n)) - reach;
    if (p_minsky < 1)
      p.x = round (mod (p.x + across[p.y + reach] + skew + reach + 0.25, n)) - reach;
    left--;
    if (left == 0) {
      rounds++;
      left = ratio.y;
      if (p.x == start.x && p.y == start.y)
        return rounds;
    }
  }
  return 20001;)

FUNCTION (vec3, mandala_rgb, (real hue),
  return 0.15 + 0.85 * clamp (abs (6 * fract (hue + vec3 (0, 2, 1) / 3) - 3) - 1, 0, 1);)

FUNCTION (real, hue_of_rgb, (vec3 rgb),
  real most = max (rgb.x, max (rgb.y, rgb.z)), range = most - min (rgb.x, min (rgb.y, rgb.z));
  vec3 sixths = vec3 (0, 2, 4) + (rgb.yzx - rgb.zxy) / range;
  real sixth = rgb.x == most ? sixths.x : rgb.y == most ? sixths.y : sixths.z;
  return range == 0 ? 0 : fract (sixth / 6);)

#define MANDALA_PARAMETERS                                                                         \
  WHOLE (num, 1, 1, 1, 15) WHOLE (denom, 3, 5, 3, 16) SWITCH (minsky, 0, 0)                        \
  WHOLE (wobble, 0, 0, 0, 8) WHOLE (wrap_range, 0, 0, 0, 8) WHOLE (hskew, 0, 0, 0, 22)

/* Steve Witham's mandalas: small squares, coloured by the periods of a rounded rotation. */
VARIATION (mandala, SUM FROM (JWILDFIRE),
  (WHOLE (width, 300, 200, 100, 1000) REAL (size, 0.6, 0.6, 0, 1) MANDALA_PARAMETERS
   SWITCH (color_id, 1, 1)),
  real width = trunc (clamp (p_width, 100, 1000));
  vec2 cell = vec2 (random_below (width), random_below (width)) - floor (width / 2);
  real period = MANDALA_PERIOD (cell, width), hue = period > 20000 ? 0 : fract (log (period));
  OUT (w / 100, cell + clamp (p_size, 0, 1) * random_in_polygon (4, 0));
  if (p_color_id >= 1)
    color = hue;
  else
    PAINT (period > 20000 ? vec3 (0) : mandala_rgb (hue));)

/* The same as dots in the unit square, with other colours. */
VARIATION (mandala2, SUM FROM (JWILDFIRE),
  (WHOLE (width, 500, 500, 100, 1000) MANDALA_PARAMETERS WHOLE (color_id, 0, 0, 0, 3)),
  real width = trunc (clamp (p_width, 100, 2000)), scheme = trunc (clamp (p_color_id, 0, 3));
  vec2 cell = vec2 (random_below (width), random_below (width));
  real period = MANDALA_PERIOD (cell - floor (width / 2), width);
  vec3 rgb = floor (mod (period + 0.5, vec3 (91, 123, 17))) / vec3 (90, 122, 16);
  if (scheme == 1 || scheme == 2)
    rgb = mandala_rgb (scheme == 1 ? log (period) : period / 6.333333);
  rgb = period > 20000 ? vec3 (0) : round (255 * rgb) / 255;
  OUT (w, cell / width - 0.5);
  if (scheme == 0)
    color = hue_of_rgb (rgb);
  else
    PAINT (rgb);)

/* 1 for a winged tile's ink, 0 for its ground, and -1 off it. The tile runs from -1 to 1, and
 * discs at its corners and at the middles of its sides reach beyond. */
FUNCTION (real, winged_tile, (real motif, vec2 p),
  vec2 far = abs (p);
  vec4 arcs = step (vec4 (length (p - vec2 (1, -1)), length (p - vec2 (-1, 1)), length (p + 1),
                          length (p - 1)), 4 / 3);
  real ink = motif == 0 ? max (arcs.z, arcs.w) : motif == 1 ? max (arcs.x, arcs.y)
           : motif == 2 ? far.y < 1 / 3 : motif == 3 ? far.x < 1 / 3
           : motif < 6 ? motif - 4 : motif == 6 ? min (far.x, far.y) < 1 / 3
           : motif == 7 ? arcs.x : motif == 8 ? arcs.y : motif == 9 ? arcs.z : motif == 10 ? arcs.w
           : (motif == 11 ? p.y : motif == 12 ? -p.y : motif == 13 ? -p.x : p.x) < 1 / 3;
  if (hypot (max (far.x, far.y) - 1, min (far.x, far.y)) < 1 / 3)
    return 1;
  return length (far - 1) < 2 / 3 ? 0 : max (far.x, far.y) < 1 ? ink : -1;)

/* Splits a square, in pixels, at random points. Each tile has five entries: its centre, its half
 * side, its motif, and whether it is split. Returns how many there are. */
FUNCTION (real, split_tiles, (real tiles[], real splits, real seed),
  real state[2], n = 1;
  seeded_start (state, seed);
  tiles[0] = 853;
  tiles[1] = 853;
  tiles[2] = 512;
  tiles[3] = floor (15 * seeded_real (state));
  for (; splits > 0; splits--) {
    real u = 1024 * seeded_real (state), v = 1024 * seeded_real (state), at = 5 * n - 5;
    while (at >= 0 && max (abs (u - tiles[at]), abs (v - tiles[at + 1])) > tiles[at + 2])
      at -= 5;
    for (real i = 0; i < 4 && at >= 0; i++) {
      real size = tiles[at + 2] / 2;
      tiles[at + 4] = 1;
      tiles[5 * n] = tiles[at] + (is_odd (i) ? -size : size);
      tiles[5 * n + 1] = tiles[at + 1] + (i < 2 ? -size : size);
      tiles[5 * n + 2] = size;
      tiles[5 * n + 3] = floor (15 * seeded_real (state));
      n++;
    }
  }
  return n;)

/* The place in the palette whose colour is nearest to a grey. */
FUNCTION (real, place_of_grey, (real grey),
  real least = 4, place = 0;
  for (real i = 0; i < 256; i++) {
    real gap = length (palette ((i + 0.5) / 256) * 200 / 256 - grey);
    place = gap < least ? i / 255 : place;
    least = min (least, gap);
  }
  return place;)

/* Christopher Carlson's Truchet tiles of many sizes, in black and white on the unit square. */
VARIATION (msTruchet, SUM FROM (JWILDFIRE),
  (WHOLE (seed, 0, 0, 0, 1000) WHOLE (complexity, 25, 25, 1, 100) REAL (scale_x, 1, 1, 0.2, 3)
   REAL (scale_y, 1, 1, 0.2, 3) REAL (scale_z, 0, 0, -1, 1) REAL (offset_x, 0, 0, -1, 1)
   REAL (offset_y, 0, 0, -1, 1) REAL (offset_z, 0, 0, -1, 1) SWITCH (tile_x, 0, 0)
   SWITCH (tile_y, 0, 0) SWITCH (reset_z, 1, 1)),
  real splits = trunc (clamp (p_complexity, 1, 100)) + 1, tiles[20 * splits + 5];
  real n = split_tiles (tiles, splits, trunc (p_seed)), smallest = 1024, grey = 0;
  OUT (w, random_in_square ());
  vec2 p = sum.xy + vec2 (dx - p_offset_x, dy - p_offset_y) + 0.5;
  p = round (1704 * p / vec2 (p_scale_x, p_scale_y)) + 0.5;
  p = round (vec2 (p_tile_x, p_tile_y)) == 1 ? mod (p, 1706) : p;
  for (real at = 0; at < 5 * n; at += 5)
    if (at == 0 || tiles[at + 4] == 0) {
      real size = tiles[at + 2];
      real ink = winged_tile (tiles[at + 3], (p - vec2 (tiles[at], tiles[at + 1])) / size);
      if (ink >= 0 && size <= smallest) {
        smallest = size;
        grey = is_odd (round (log2 (size))) ? ink : 1 - ink;
      }
    }
  if (round_away (p_reset_z) != 0)
    sum.z = 0;
  dz += p_offset_z + p_scale_z * grey;
  color = grey > 0 ? place_of_grey (1) : place_of_grey (0);
  PAINT (vec3 (grey));)
