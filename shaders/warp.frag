/* One branch of one map, looked up through its inverse. core/backends/gl/warper.c puts invert() before this.
 *
 * The pixel's corners give its footprint. Neighbours share corners, so the footprints tile the
 * source, and no mass is lost even at a fold, where the Jacobian is infinite. Where the
 * Jacobian is even, it gives the area better. Where the corners lie on two sides of a seam, or the
 * map twists too fast for them, a square of that area at the middle stands in for the footprint. */

noperspective in vec2 position;

uniform mat3x2 to_plane, before, after;

/* Where a place in the target comes from, in the source's texels; and a pixel's area there. */
vec3
trace (vec2 pixel)
{
  vec2 p = to_plane * vec3 (pixel, 1.0);
  float area = determinant (mat2 (to_plane));
  if (is_sheet)
  {
    /* Corners at infinity would give footprints that overlap, and mass would breed out there. */
    vec2 u = 2.0 * clamp (pixel, vec2 (0.25), target_size - 0.25) / target_size - 1.0;
    vec2 slope = inversesqrt (1.0 - u * u);
    p = u * slope;
    area = 4.0 / (target_size.x * target_size.y) * pow (slope.x * slope.y, 3.0);
  }
  vec3 back = invert (before * vec3 (p, 1.0));
  p = after * vec3 (back.xy, 1.0);
  p = vec2 (is_near (p.x) ? p.x : 1e9, is_near (p.y) ? p.y : 1e9);
  vec2 slope = inversesqrt (1.0 + p * p), half_size = vec2 (textureSize (source, 0)) / 2.0;
  area *= back.z * determinant (mat2 (before)) * determinant (mat2 (after));
  float both = slope.x * slope.y;
  return vec3 ((p * slope + 1.0) * half_size,
               abs (area) * both * both * both * half_size.x * half_size.y);
}

float
wedge (vec2 a, vec2 b)
{
  return abs (a.x * b.y - a.y * b.x);
}

void
main ()
{
  vec2 pixel = floor (position);
  vec3 p = trace (pixel), q = trace (pixel + vec2 (1.0, 0.0));
  vec3 r = trace (pixel + vec2 (0.0, 1.0)), s = trace (pixel + 1.0), exact = trace (pixel + 0.5);
  vec2 middle = (p + q + r + s).xy / 4.0, a = (q - p + s - r).xy / 2.0, b = (r - p + s - q).xy / 2.0;
  float least = min (min (min (p.z, q.z), min (r.z, s.z)), exact.z);
  float most = max (max (max (p.z, q.z), max (r.z, s.z)), exact.z);
  float area = wedge (a, b), span = dot (a, a) + dot (b, b);
  vec2 gap = middle - exact.xy;
  bool bent = dot (gap, gap) > 0.01 * span;
  bool astray = wedge (gap, a) > area + abs (a.x) + abs (a.y) || wedge (gap, b) > area + abs (b.x) + abs (b.y)
                || dot (gap, gap) > span + 1.0;
  bool torn = (bent && most < 3.0 * least) || astray || area > 4.0 * most;
  if (torn || most < 1.3 * least)
    area = is_near (exact.z * 1e4) ? exact.z : 0.0;
  if (torn)
  {
    middle = exact.xy;
    a = vec2 (sqrt (area), 0.0);
    b = a.yx;
  }
  /* On the rim no footprint is exact. What stays there fades, so that errors cannot build up. */
  vec2 half_size = vec2 (textureSize (source, 0)) / 2.0;
  if (is_sheet && any (greaterThan (abs (pixel + 0.5 - target_size / 2.0), target_size / 2.0 - 1.0))
      && any (greaterThan (abs (exact.xy - half_size), half_size - 1.0)))
    area /= 2.0;
  result = area > 0.0 ? gather (middle, a, b, area) : vec4 (0.0);
}
