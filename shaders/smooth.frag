/* Averages bilinear taps along the direction in which the map squeezes most.
 *
 * transform: from the pixel to the first tap, in texture coordinates.
 * extra: the step between taps in xy, and their number in z. */

void
main ()
{
  vec2 first = transform (this_pixel () + 0.5);
  vec4 sum = textureLod (source, first, 0.0);
  for (float tap = 1.0; tap < extra.z; tap++)
    sum += textureLod (source, first + tap * extra.xy, 0.0);
  result = mul * sum / extra.z;
}
