/* What happens to a point apart from its variations: steps of a map (core/compile/flame-map.c), and
 * the way from the final maps to the picture (core/compile/lens.c). Those files declare the names. */

FUNCTION (vec3, GET_LAST, (), return vec3 (last_x_, last_y_, last_z_);)
FUNCTION (vec3, GET_ENTRY, (), return vec3 (entry_x_, entry_y_, entry_z_);)
FUNCTION (vec3, GET_SUM, (), return vec3 (sum_x_, sum_y_, sum_z_);)
FUNCTION (void, SET_SUM, (vec3 p), sum_x_ = p.x, sum_y_ = p.y, sum_z_ = p.z;)
FUNCTION (void, SET_COLOR, (vec3 rgb), paint_ = pack_color (rgb);)

FUNCTION (vec3, GET_COLOR, (),
  real packed = paint_ == -1 ? packed_palette[color * count (packed_palette)] : paint_;
  return unpack_color (packed < 0 ? -2 - packed : packed);)

FUNCTION (vec3, transform, (vec3 p, vec4 to_x, vec4 to_y, vec4 to_z),
  vec4 one = vec4 (p, 1);
  return vec3 (dot (to_x, one), dot (to_y, one), dot (to_z, one));)

FUNCTION (void, BLEND_WITH_PALETTE, (real place, real share),
  SET_COLOR (mix (GET_COLOR (), palette (place), share));
  color = mix (color, place, share);)

FUNCTION (void, PAINT_BY_DISTANCE, (real start, real pace),
  real moved = distance (GET_SUM (), GET_LAST ());
  if (paint_ == -1)
    SET_COLOR (palette (fract (start + pace * moved)));)

/* One of the copies, by chance. The kinds are 1 for turns, and 2 and 3 for mirrors in x and in y. */
FUNCTION (vec2, CHOOSE_COPY, (vec2 p),
  real n_others = copies_kind == 1 ? copies_order - 1 : 1;
  real copy = max (floor (random () * (copies_original + n_others) - copies_original + 1), 0);
  vec2 center = vec2 (copies_x, copies_y), arm = p - center;
  if (copies_kind == 1)
    return center + turn (arm, TAU * copy / copies_order);
  real hand = 1 - 2 * copy, angle = radians (copies_rotation);
  if (copies_kind == 2)
    arm.x = hand * (arm.x + copies_distance / 2);
  else
    arm.y = hand * (arm.y + copies_distance / 2);
  return center + cmul (arm, vec2 (cos (angle), -hand * sin (angle)));)

/* How far a point in the camera's space is out of focus. The kinds are 0 for a plane, 1 for all in
 * front of a plane, and 2 for a ball, whose edge is soft. */
FUNCTION (real, GET_DEFOCUS, (vec3 p),
  if (focus_kind < 2)
    return focus_kind == 0 ? abs (focus_z - p.z) : max (focus_z - p.z, 0);
  vec3 away = p - vec3 (focus_x, focus_y, focus_z);
  real size = pow (dot (away, away), 1 / focus_exponent);
  if (focus_radius == 0)
    return size;
  real t = clamp (1 + 2.25 * (size / focus_radius - 1), 0, 1);
  return size * t * t * t * (10 + t * (6 * t - 15));)

FUNCTION (void, LOOK, (),
  vec3 p = GET_SUM ();
  if (copies_kind != 0)
    p.xy = CHOOSE_COPY (p.xy);
  if (is_3d)
    p = transform (p, vec4 (xx, xy, xz, x1), vec4 (yx, yy, yz, y1), vec4 (zx, zy, zz, z1));

  vec3 rgb = !is_indexed ? vec3 (color, paint_, spare_) : paints ? GET_COLOR () : palette (color);
  if (paints && paint_ < -1)
    rgb *= paint_gain;
  if (fog_density > 0)
    rgb = mix (vec3 (fog_red, fog_green, fog_blue), rgb,
               exp (-fog_density * sqr (max (fog_z - p.z, 0))));
  if (paints || (fog_density > 0 && has_colors))
    color = rgb.r, paint_ = rgb.g, spare_ = rgb.b;

  if (focus_blur != 0)
  {
    real reach = random () < focus_fill ? random () : 1;
    p.xy += reach * focus_blur * GET_DEFOCUS (p) * unit (TAU * random ());
  }
  if (is_3d)
  {
    real divisor = eye - perspective * p.z;
    p.xy /= divisor;
    if (!(divisor > 0))
      shown_ = 0;
  }
  if (hides && hide)
    shown_ = 0;
  SET_SUM (vec3 (p.xy, sum_z_));

  if (jitter_share > 0 && jitter_radius > 0)
  {
    real chance = (1 - random ()) / jitter_share;
    real reach = exp (jitter_radius * sqrt (-log (min (chance, 1)))) - 1;
    vec2 offset = reach * unit (TAU * random ());
    entry_x_ = offset.x, entry_y_ = offset.y;
  })
