/* transform: from the pixel to the shape's square.
 * extra: the shape in x, and its thickness in y. */

void
main ()
{
  vec2 p = transform (this_pixel () + 0.5);
  int shape = int (extra.x + 0.5);
  float depth = min (shape_depth (shape, extra.y, p.x, p.y), 1.0);
  result = mix (mul, add, depth)
           * shape_cover (shape, extra.y, p.x, p.y, matrix.x, matrix.y, matrix.z, matrix.w);
}
