/* Gathers the mass of every texel whose box overlaps this pixel. The overlaps of one box add up
 * to 1 over all pixels, so no mass is lost or made, however the map squeezes the texels.
 *
 * transform: from a texel's index to the lower left corner of its box.
 * rows, columns: which texels to visit, as a middle that is linear in the pixel, and a reach.
 * extra: the box's size in xy; in z, how the middle column moves with the row. */

void
main ()
{
  vec2 pixel = this_pixel ();
  vec2 last = vec2 (textureSize (source, 0) - 1);
  vec2 per_pixel = 1.0 / extra.xy;
  float row = dot (rows.xy, pixel) + rows.z;
  float column = dot (columns.xy, pixel) + columns.z;
  float top = min (row + rows.w, last.y);

  vec4 sum = vec4 (0.0);
  for (float j = max (ceil (row - rows.w), 0.0); j <= top; j++)
  {
    float middle = column + extra.z * j;
    float right = min (middle + columns.w, last.x);
    vec2 start = matrix.yw * j + offset;
    for (float i = max (ceil (middle - columns.w), 0.0); i <= right; i++)
    {
      vec2 gap = pixel - (start + matrix.xz * i);
      vec2 share = clamp ((gap + 1.0) * per_pixel, 0.0, 1.0) - clamp (gap * per_pixel, 0.0, 1.0);
      sum += share.x * share.y * texelFetch (source, ivec2 (i, j), 0);
    }
  }
  result = mul * sum + add * sum.a;
}
