noperspective in vec2 origin;

/* At a fold a triangle is a sliver. One that happens to hit a pixel must not flood it. */
vec2
restrain (vec2 side, float most)
{
  return side * min (most / max (length (side), 1e-20), 1.0);
}

void
main ()
{
  vec2 middle = origin * vec2 (textureSize (source, 0));
  vec2 a = dFdx (middle), b = dFdy (middle);
  float area = abs (a.x * b.y - a.y * b.x), longer = max (length (a), length (b));
  float most = 48.0 * max (area / max (longer, 1e-20), 1.0);
  area *= min (most / max (longer, 1e-20), 1.0);
  result = gather (middle, restrain (a, most), restrain (b, most), area);
}
