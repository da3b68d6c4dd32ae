/* Crops: what lies outside a shape is hidden, or moved to its edge. Most overwrite the sum. */

/* Hides the point at the origin if it is outside, or with @invert if it is inside. */
FUNCTION (void, CUT, (real weight, vec2 p, bool is_outside, real invert),
  hide = invert >= 1 ? !is_outside : is_outside;
  sum.xy = 0;
  OUT (weight, hide ? vec2 (0, 0) : p);)

/* The same after the sum, where JWildfire passes z on a second time. */
FUNCTION (void, CUT_SUM, (real weight, vec2 p, bool is_outside, real invert),
  CUT (weight, p, is_outside, invert);
  if (keeps_z)
    dz += weight * entry.z;)

/* Brings a value between two ends, and a random part of @scatter of the way to the middle. */
FUNCTION (real, crop_between, (real v, real a, real b, real scatter),
  real nearest = clamp (v, min (a, b), max (a, b));
  return nearest + sign (nearest - v) * random () * abs (b - a) / 2 * clamp (scatter, -1, 1);)

FUNCTION (bool, lies_beyond, (real v, real a, real b), return v < min (a, b) || v > max (a, b);)

/* @edges are left, right, top and bottom. */
FUNCTION (void, CROP, (real weight, vec2 p, vec4 edges, real scatter, real zero),
  vec2 moved = vec2 (crop_between (p.x, edges.x, edges.y, scatter),
                     crop_between (p.y, edges.z, edges.w, scatter));
  bool is_outside = lies_beyond (p.x, edges.x, edges.y) || lies_beyond (p.y, edges.z, edges.w);
  CUT (weight, zero >= 0.5 ? p : moved, zero >= 0.5 && is_outside, 0);)

/* Keeps a rectangle. The rest is hidden, or scattered along its edges. */
VARIATION (crop, SUM FROM (JWILDFIRE),
  (REAL (left, -1, -0.8, -3, 3) REAL (right, 1, 0.8, -3, 3) REAL (top, -1, -0.6, -3, 3)
   REAL (bottom, 1, 0.6, -3, 3) REAL (scatter_area, 0, 0.2, -1, 1) SWITCH (zero, 0, 0)),
  CROP (w, vec2 (x, y), vec4 (p_left, p_right, p_top, p_bottom), p_scatter_area, p_zero);
  if (hide)
    dz = 0;)

/* These two keep a hidden point's z. */
VARIATION (pre_crop, PRE REPLACES VARIANT FROM (JWILDFIRE),
  (REAL (left, -1, -0.8, -3, 3) REAL (right, 1, 0.8, -3, 3) REAL (top, -1, -0.6, -3, 3)
   REAL (bottom, 1, 0.6, -3, 3) REAL (scatter_area, 0, 0.2, -1, 1) SWITCH (zero, 0, 0)),
  CROP (w, vec2 (x, y), vec4 (p_left, p_right, p_top, p_bottom), p_scatter_area, p_zero);)

VARIATION (post_crop, POST VARIANT FROM (JWILDFIRE),
  (REAL (left, -1, -0.8, -3, 3) REAL (right, 1, 0.8, -3, 3) REAL (top, -1, -0.6, -3, 3)
   REAL (bottom, 1, 0.6, -3, 3) REAL (scatter_area, 0, 0.2, -1, 1) SWITCH (zero, 0, 0)),
  CROP (w, vec2 (x, y), vec4 (p_left, p_right, p_top, p_bottom), p_scatter_area, p_zero);)

/* Keeps a box in space. */
VARIATION (crop3D, SUM FROM (JWILDFIRE),
  (REAL (left, -1, -0.8, -3, 3) REAL (right, 1, 0.8, -3, 3) REAL (top, -1, -0.6, -3, 3)
   REAL (bottom, 1, 0.6, -3, 3) REAL (floor, -1, -0.4, -3, 3) REAL (ceiling, 1, 0.4, -3, 3)
   REAL (scatter_area, 0, 0.2, -1, 1) SWITCH (zero, 0, 0)),
  CROP (w, vec2 (x, y), vec4 (p_left, p_right, p_top, p_bottom), p_scatter_area, p_zero);
  sum.z = 0;
  dz = w * crop_between (z, p_floor, p_ceiling, p_scatter_area);
  hide = hide || (p_zero >= 0.5 && lies_beyond (z, p_floor, p_ceiling));
  if (hide)
    OUT (1, vec3 (0, 0, 0));)

/* Keeps a round shape of two or three dimensions. Only the offset from @centre is weighted. */
FUNCTION (void, CROP_ROUND,
          (real weight, auto offset, auto centre, real radius, real scatter, real zero),
  real away = length (offset), rim = radius + random () * clamp (scatter, -1, 1) / 2;
  hide = away > radius && round (zero) == 1;
  OUT (hide ? 0 : 1, centre + weight * offset * (away > radius ? rim / away : 1));)

/* Keeps a disc. The terms after it see the point from the disc's centre. */
VARIATION (circlecrop, SUM FROM (JWILDFIRE),
  (REAL (radius, 1, 0.8, 0, 3) REAL (x, 0, 0.1, -2, 2) REAL (y, 0, 0.2, -2, 2)
   REAL (scatter_area, 0, 0.2, -1, 1) SWITCH (zero, 1, 0)),
  vec2 centre = vec2 (p_x, p_y);
  CROP_ROUND (w, vec2 (x, y) - centre, centre, p_radius, p_scatter_area, p_zero);
  entry.xy -= centre;
  if (hide)
    sum.xy = 0;)

/* The same with a ball. */
VARIATION (spherecrop, SUM FROM (JWILDFIRE),
  (REAL (radius, 1, 0.8, 0, 3) REAL (x, 0, 0.1, -2, 2) REAL (y, 0, 0.2, -2, 2)
   REAL (z, 0, 0.1, -2, 2) REAL (scatter_area, 0, 0.2, -1, 1) SWITCH (zero, 1, 0)),
  vec3 centre = vec3 (p_x, p_y, p_z);
  CROP_ROUND (w, vec3 (x, y, z) - centre, centre, p_radius, p_scatter_area, p_zero);
  entry -= centre;
  if (hide)
    sum = 0;)

/* Keeps a rectangle, and spreads the rest anywhere along a mitred frame. It has no weight. */
VARIATION (crob, SUM FROM (JWILDFIRE),
  (REAL (top, -1, -0.7, -3, 3) REAL (bottom, 1, 0.7, -3, 3) REAL (left, -1, -1, -3, 3)
   REAL (right, 1, 1, -3, 3) SWITCH (blur, 1, 1) REAL (ratioBlur, 0.05, 0.3, 0, 1)
   REAL (directBlur, 2, 2, 0, 8)),
  vec2 start = vec2 (p_left, p_top), end = vec2 (p_right, p_bottom), p = vec2 (x, y);
  vec2 half = start == end ? 1 : abs (end - start) / 2;
  vec2 centre = start == end ? 0 : (start + end) / 2;
  bool blurs = abs (p_blur) >= 0.5;
  real frame = blurs * p_ratioBlur * min (half.x, half.y);
  if (box_outline (p - centre, half - frame) > 0)
    {
      bool is_upright = random () * (half.x + half.y) < half.y;
      real from_corner, depth;
      for (real i = 0; i < 16 * blurs; i++)
        {
          from_corner = random () * (is_upright ? half.y : half.x);
          depth = frame * pow (1 - random (), max (p_directBlur, 0));
          if (from_corner >= depth)
            break;
        }
      vec2 inset = is_upright ? vec2 (depth, from_corner) : vec2 (from_corner, depth);
      p = blurs * (centre + (half - inset) * vec2 (random_sign (), random_sign ()));
    }
  OUT (1, p);)

/* Clears a disc at each corner of a polygon, to its rim, to the origin or to its centre. */
VARIATION (hypercrop, SUM FROM (JWILDFIRE),
  (WHOLE (n, 4, 5, 3, 20) REAL (rad, 1, 0.9, 0, 2) WHOLE (zero, 0, 0, 0, 2)),
  real half = PI / round_away (p_n), radius = p_rad * tan (half);
  vec2 corner = unit (half * (2 * floor (phi / (2 * half)) + 1)) / cos (half);
  vec2 offset = vec2 (x, y) - corner;
  vec2 cleared = p_zero > 1.5 ? corner : p_zero > 0.5 ? 0 : corner + radius * normalize (offset);
  OUT (w, length (offset) < radius ? vec3 (cleared, 0) : vec3 (x, y, z));)

/* Keeps two crossing slabs of space. */
VARIATION (post_crosscrop, POST FROM (JWILDFIRE),
  (REAL (x, 1, 0.3, 0, 2) REAL (y, 1, 0.2, 0, 2) REAL (z, 1, 1, 0, 2)
   REAL (rotation, 0, 30, -180, 180) SWITCH (reverse, 0, 0)),
  vec2 p = abs (turn (vec2 (x, y), radians (p_rotation)));
  CUT (w, vec2 (x, y), (p.x > p_x && p.y > p_y) || abs (z) > p_z, p_reverse);
  dz = hide ? 0 : w * (z + keeps_z * entry.z);)

/* How far a polygon with bulging sides reaches at an angle, as a multiple of its apothem. */
FUNCTION (real, smartcrop_reach, (real angle, real sides, real bulge, real width, real distortion),
  real off_middle = abs (fract ((angle + PI) * sides / TAU + 0.5) - 0.5);
  real reach = 1 / cos (off_middle * TAU / sides), rounding = 2 * bulge / sides / sin (PI / sides);
  if (bulge != 0)
    reach = abs (mix (reach, 1, pow (2 * off_middle, width) * rounding));
  return distortion == 0 ? 1 : pow (reach, distortion);)

/* Keeps a polygon, or a sector if the power is below 2; or the rest, if the power or the radius is
 * negative. In crop mode 2 JWildfire repeats an earlier point that was kept. A formula has no
 * earlier points, so that mode hides what is cropped. */
VARIATION (post_smartcrop, POST FROM (JWILDFIRE),
  (REAL (power, 4, 5, -12, 12) REAL (radius, 1, 0.7, -3, 3) REAL (roundstr, 0, 0.3, -2, 2)
   REAL (roundwidth, 1, 1, 0, 4) REAL (distortion, 1, 1, -4, 4) REAL (edge, 0, 0.05, 0, 1)
   REAL (scatter, 0, 0.1, -1, 1) REAL (offset, 0, 0, -1, 1) WHOLE (cropmode, 1, 1, 0, 2)
   WHOLE (static, 2, 2, -1, 2)),
  real stage = clamp (round_away (p_static), -1, 2), sides = abs (p_power);
  vec3 before = vec3 (x, y, z), p = stage == 2 ? before : entry, kept = before;
  real radius = length (p.xy), angle = carg (p.xy), fray = p_edge * (random () - 0.5);
  real gap = random () * p_scatter + p_offset;
  bool is_beyond;
  if (sides < 2)
    {
      is_beyond = 2 * fmod (angle / TAU + 1 + fray, 1) > sides;
      angle = PI * (random () < 0.5 ? sides + gap + fray : -gap - fray);
    }
  else
    {
      real reach = smartcrop_reach (angle, sides, p_roundstr, p_roundwidth, p_distortion);
      is_beyond = radius > reach * (abs (p_radius) + fray);
      radius = reach * (gap + (p_cropmode >= 0.5) * (abs (p_radius) + fray));
      kept = w * p + (stage <= 0) * before;
    }
  vec3 moved = w * vec3 (radius * unit (angle), p.z) + (stage == 0 || stage == 1) * before;
  bool is_cropped = (p_power > 0) == (p_radius > 0) ? is_beyond : !is_beyond;
  OUT (1, is_cropped ? moved : kept);
  if (p_cropmode >= 1.5)
    hide = is_cropped;)

SPELLING (JWILDFIRE, post_smartcrop, post_smartcrop,
  "description: /post_scrop_power:power /post_scrop_radius:radius /post_scrop_roundstr:roundstr "
  "/post_scrop_roundwidth:roundwidth /post_scrop_distortion:distortion /post_scrop_edge:edge "
  "/post_scrop_scatter:scatter /post_scrop_offset:offset /post_scrop_cropmode:cropmode "
  "/post_scrop_static:static ~cropmode=2")

FUNCTION (real, crop_polygon_outline, (vec2 p, real type, real radius),
  if (type < 1)
    return length (p) - radius;
  if (type < 4)
    return polygon_outline (p, type < 2 ? 5 : type < 3 ? 6 : 8, radius);
  return hexagram_outline (p, radius);)

FUNCTION (real, crop_stars_outline, (vec2 p, real tips, real radius, real sharpness),
  return sharp_star_outline (p, floor (clamp (tips, 3, 9)), radius, clamp (sharpness, 0, 1));)

/* Keeps a rectangle. */
VARIATION (crop_box, SUM FROM (JWILDFIRE),
  (REAL (width, 0.5, 0.8, 0, 2) REAL (height, 0.5, 0.5, 0, 2) SWITCH (invert, 0, 0)),
  CUT (w, vec2 (x, y), box_outline (vec2 (x, y), vec2 (p_width, p_height)) > 0, p_invert);)

VARIATION (post_crop_box, POST VARIANT FROM (JWILDFIRE),
  (REAL (width, 0.5, 0.8, 0, 2) REAL (height, 0.5, 0.5, 0, 2) SWITCH (invert, 0, 0)),
  CUT_SUM (w, vec2 (x, y), box_outline (vec2 (x, y), vec2 (p_width, p_height)) > 0, p_invert);)

/* Keeps a plus sign. */
VARIATION (crop_cross, SUM FROM (JWILDFIRE),
  (REAL (width, 0.5, 0.9, 0, 2) REAL (Size, 0.5, 0.3, 0, 2) REAL (round, 0.001, -0.5, -3, 3)
   SWITCH (invert, 0, 0)),
  bool is_outside = plus_outline (vec2 (x, y), p_width, p_Size) > -0.1 * sin (1.2 * p_round);
  CUT (w, vec2 (x, y), is_outside, p_invert);)

VARIATION (post_crop_cross, POST VARIANT FROM (JWILDFIRE),
  (REAL (width, 0.5, 0.9, 0, 2) REAL (Size, 0.5, 0.3, 0, 2) REAL (round, 0.001, -0.5, -3, 3)
   SWITCH (invert, 0, 0)),
  bool is_outside = plus_outline (vec2 (x, y), p_width, p_Size) > -0.1 * sin (1.2 * p_round);
  CUT_SUM (w, vec2 (x, y), is_outside, p_invert);)

/* Keeps a circle, a pentagon, a hexagon, an octagon or a hexagram. */
VARIATION (crop_polygon, SUM FROM (JWILDFIRE),
  (WHOLE (type, 4, 2, 0, 4) REAL (radius, 0.35, 0.7, 0.01, 2) SWITCH (invert, 0, 0)),
  CUT (w, vec2 (x, y), crop_polygon_outline (vec2 (x, y), p_type, p_radius) > 0, p_invert);)

VARIATION (post_crop_polygon, POST VARIANT FROM (JWILDFIRE),
  (WHOLE (type, 4, 2, 0, 4) REAL (radius, 0.35, 0.7, 0.01, 2) SWITCH (invert, 0, 0)),
  CUT_SUM (w, vec2 (x, y), crop_polygon_outline (vec2 (x, y), p_type, p_radius) > 0, p_invert);)

/* Keeps a rhombus. */
VARIATION (crop_rhombus, SUM FROM (JWILDFIRE),
  (REAL (width, 0.5, 1, 0, 2) REAL (height, 0.5, 0.7, 0, 2) SWITCH (invert, 0, 0)),
  CUT (w, vec2 (x, y), rhombus_outline (vec2 (x, y), vec2 (p_width, p_height)) > 0, p_invert);)

VARIATION (post_crop_rhombus, POST VARIANT FROM (JWILDFIRE),
  (REAL (width, 0.5, 1, 0, 2) REAL (height, 0.5, 0.7, 0, 2) SWITCH (invert, 0, 0)),
  CUT_SUM (w, vec2 (x, y), rhombus_outline (vec2 (x, y), vec2 (p_width, p_height)) > 0, p_invert);)

/* Keeps a star with n tips. */
VARIATION (crop_stars, SUM FROM (JWILDFIRE),
  (REAL (radius, 0.35, 1, 0.01, 2) WHOLE (n, 3, 5, 3, 9) REAL (r2, 0.333, 0.6, 0, 1)
   SWITCH (invert, 0, 0)),
  CUT (w, vec2 (x, y), crop_stars_outline (vec2 (x, y), p_n, p_radius, p_r2) > 0, p_invert);)

VARIATION (post_crop_stars, POST VARIANT FROM (JWILDFIRE),
  (REAL (radius, 0.35, 1, 0.01, 2) WHOLE (n, 3, 5, 3, 9) REAL (r2, 0.333, 0.6, 0, 1)
   SWITCH (invert, 0, 0)),
  CUT_SUM (w, vec2 (x, y), crop_stars_outline (vec2 (x, y), p_n, p_radius, p_r2) > 0, p_invert);)

/* Keeps a trapezoid. */
VARIATION (crop_trapezoid, SUM FROM (JWILDFIRE),
  (REAL (Base_Sup, 0.5, 1, 0, 2) REAL (Base_Inf, 0.2, 0.4, 0, 2) REAL (height, 0.5, 0.6, 0, 2)
   SWITCH (invert, 0, 0)),
  bool is_outside = trapezoid_outline (vec2 (x, y), p_Base_Sup, p_Base_Inf, p_height) > 0;
  CUT (w, vec2 (x, y), is_outside, p_invert);)

VARIATION (post_crop_trapezoid, POST VARIANT FROM (JWILDFIRE),
  (REAL (Base_Sup, 0.5, 1, 0, 2) REAL (Base_Inf, 0.2, 0.4, 0, 2) REAL (height, 0.5, 0.6, 0, 2)
   SWITCH (invert, 0, 0)),
  bool is_outside = trapezoid_outline (vec2 (x, y), p_Base_Sup, p_Base_Inf, p_height) > 0;
  CUT_SUM (w, vec2 (x, y), is_outside, p_invert);)

SPELLING (JWILDFIRE, crop_trapezoid, crop_trapezoid, "Base_Sup_:Base_Sup Base_Inf_:Base_Inf")
SPELLING (JWILDFIRE, post_crop_trapezoid, post_crop_trapezoid, "LMay:Base_Sup LMin:Base_Inf")

/* Keeps a lens. */
VARIATION (crop_vesica, SUM FROM (JWILDFIRE),
  (REAL (width, 0.2, -0.2, -0.8, 1) REAL (height, 0.1, 0.1, -0.5, 2) SWITCH (invert, 0, 0)),
  CUT (w, vec2 (x, y), vesica_outline (vec2 (x, y), 1 + p_height, 0.8 + p_width) > 0, p_invert);)

VARIATION (post_crop_vesica, POST VARIANT FROM (JWILDFIRE),
  (REAL (width, 0.2, -0.2, -0.8, 1) REAL (height, 0.1, 0.1, -0.5, 2) SWITCH (invert, 0, 0)),
  bool is_outside = vesica_outline (vec2 (x, y), 1 + p_height, 0.8 + p_width) > 0;
  CUT_SUM (w, vec2 (x, y), is_outside, p_invert);)

FUNCTION (real, saltire_distance, (vec2 p, real span),
  return length (abs (p) - min (abs (p.x) + abs (p.y), clamp (span, 0, 1)) / 2);)

/* Keeps an X with round ends. What it hides stays in place. */
VARIATION (crop_x, SUM FROM (JWILDFIRE),
  (REAL (radius, 0.1, 0.2, 0, 1) REAL (w, 0.5, 1, 0, 1) SWITCH (invert, 0, 0)),
  CUT (w, vec2 (x, y), saltire_distance (vec2 (x, y), p_w) > p_radius, p_invert);
  OUT (w, x, y);)

VARIATION (post_crop_x, POST VARIANT FROM (JWILDFIRE),
  (REAL (radius, 0.1, 0.2, 0, 1) REAL (width, 0.5, 1, 0, 1) SWITCH (invert, 0, 0)),
  CUT_SUM (w, vec2 (x, y), saltire_distance (vec2 (x, y), p_width) > p_radius, p_invert);)

FUNCTION (bool, lies_off_triangle, (vec2 p, vec2 a, vec2 b, vec2 c),
  vec3 areas = cross (vec3 (a.x, b.x, c.x) - p.x, vec3 (a.y, b.y, c.y) - p.y);
  return min (areas.x, min (areas.y, areas.z)) < 0 && max (areas.x, max (areas.y, areas.z)) > 0;)

/* Keeps a triangle. What it hides stays in place. JWildfire compares sums of areas exactly, so
 * rounding hides some points inside too; here none are. */
VARIATION (crop_triangle, SUM FROM (JWILDFIRE),
  (REAL (x1, 0, -1, -2, 2) REAL (y1, 0.5, 0.75, -2, 2) REAL (x2, 0.5, 1, -2, 2)
   REAL (y2, 0.5, 0.75, -2, 2) REAL (x3, 0, 0, -2, 2) REAL (y3, -0.5, -1, -2, 2)),
  hide = lies_off_triangle (vec2 (x, y), vec2 (p_x1, p_y1), vec2 (p_x2, p_y2), vec2 (p_x3, p_y3));
  OUT (w, x, y, 0);)

VARIATION (post_crop_triangle, POST VARIANT FROM (JWILDFIRE),
  (REAL (x1, 0, -1, -2, 2) REAL (y1, 0.5, 0.75, -2, 2) REAL (x2, 0.5, 1, -2, 2)
   REAL (y2, 0.5, 0.75, -2, 2) REAL (x3, 0, 0, -2, 2) REAL (y3, -0.5, -1, -2, 2)),
  hide = lies_off_triangle (vec2 (x, y), vec2 (p_x1, p_y1), vec2 (p_x2, p_y2), vec2 (p_x3, p_y3));
  OUT (w, x, y);
  if (keeps_z)
    dz += w * entry.z;)
