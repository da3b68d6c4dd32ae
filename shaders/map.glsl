/* One map of a flame. core/backends/gl/flame-shader.c puts vary () before this.
 *
 * A map in the tables: three rows of its affine map; two of its post transform, the first with
 * whether it drops escapes; keep and the weight shown; add and whether it is affine; three rows of
 * its colour matrix; and where the numbers of its terms are. */

uniform int map_size;
uniform bool is_3d, mixes, is_indexed;

/* Returns the weight with which the point is shown. If it escaped and was replaced, that is -1, or
 * -2 where it must not be drawn even after a final map. */
float
apply_map (int map, inout vec3 p, inout vec3 c)
{
  int at = map * map_size;
  vec4 first = table (at), second = table (at + 1), keep = table (at + 5), add = table (at + 6);
  vec4 one = vec4 (c, 1.0);
  if (mixes)
  {
    c = vec3 (dot (table (at + 7), one), dot (table (at + 8), one), dot (table (at + 9), one));
    c = clamp (c, -1e6, 1e6);
    keep.w *= float (all (lessThan (abs (c - 0.5), vec3 (0.502))));
  }
  else
    c = keep.rgb * c + add.rgb;

  last_ = p;
  one = vec4 (p, 1.0);
  p = vec3 (dot (first, one), dot (second, one), dot (table (at + 2), one));
  if (add.w == 0.0)
  {
    entry_ = p;
    sum_ = vec3 (0.0);
    color_ = is_indexed ? c : vec3 (0.0);
    vary (at, vec4 (first.y, second.y, first.w, second.w));
    if (is_indexed)
      c = vec3 (is_near (color_.x) ? color_.x : 0.0, color_.yz);
    one = vec4 (sum_.xy, 0.0, 1.0);
    p = vec3 (dot (table (at + 3), one), dot (table (at + 4), one), sum_.z);
  }
  if (!is_3d || !is_near (p.z))
    p.z = 0.0;
  if (is_near (p.x) && is_near (p.y))
    return keep.w;
  p.x = 2.0 * random () - 1.0;
  p.y = 2.0 * random () - 1.0;
  float drops = table (at + 3).z;
  /* As FROND_FLAME_NEAR and FROND_FLAME_BACK. */
  if (drops != 0.0 && abs (last_.x) + abs (last_.y) < 1e3 && random () < 0.97)
    p.xy = last_.xy;
  return -1.0 - drops;
}
