/* The condensation shapes, in the part of the language that C and GLSL share. */

#define SHAPE_DISC 1
#define SHAPE_RING 2
#define SHAPE_SQUARE 3

/* 0 in the shape's middle and 1 at its edge, for a point of the square [-1, 1]. */
SHARED float
shape_depth (int shape, float thickness, float x, float y)
{
  float radius = sqrt (x * x + y * y);
  if (shape == SHAPE_SQUARE)
    return max (abs (x), abs (y));
  if (shape == SHAPE_RING)
    return abs (2.0f * (radius - 1.0f) / thickness + 1.0f);
  return radius;
}

/* How much of a pixel lies inside the shape. The pixel's sides run along (a, c) and (b, d). */
SHARED float
shape_cover (int shape, float thickness, float x, float y, float a, float b, float c, float d)
{
  if (shape == SHAPE_SQUARE)
    return clamp (0.5f + (1.0f - abs (x)) / (abs (a) + abs (b)), 0.0f, 1.0f)
           * clamp (0.5f + (1.0f - abs (y)) / (abs (c) + abs (d)), 0.0f, 1.0f);
  float radius = sqrt (x * x + y * y);
  float along_x = x * a + y * c, along_y = x * b + y * d;
  float pixels = (radius + 1e-12f) / (sqrt (along_x * along_x + along_y * along_y) + 1e-24f);
  float cover = clamp (0.5f + (1.0f - radius) * pixels, 0.0f, 1.0f);
  if (shape == SHAPE_RING && thickness < 1.0f)
    cover -= clamp (0.5f + (1.0f - thickness - radius) * pixels, 0.0f, 1.0f);
  return cover;
}
