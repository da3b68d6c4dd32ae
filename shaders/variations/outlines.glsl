/* Signed distances from the outlines of shapes, negative inside, for crops and cuts. */

/* From the edge that runs from @start to @end, with the inside on its left. */
FUNCTION (real, edge_outline, (vec2 p, vec2 start, vec2 end),
  vec2 q = p - start, edge = end - start;
  real along = clamp (dot (q, edge) / dot (edge, edge), 0, 1);
  return side (q.x * edge.y - q.y * edge.x) * distance (q, along * edge);)

/* A star with a tip at the angle 0. @outer and @inner are the radii of its corners. */
FUNCTION (real, star_outline, (real radius, real angle, real tips, real outer, real inner),
  vec2 folded = radius * unit (abs (mod (angle, TAU / tips) - PI / tips));
  return edge_outline (folded, vec2 (inner, 0), outer * unit (PI / tips));)

/* A star that goes from a polygon to bare rays as @sharpness goes from 0 to 1. */
FUNCTION (real, sharp_star_outline, (vec2 p, real tips, real outer, real sharpness),
  real inner = cos (PI / tips) - sin (PI / tips) / tan (PI / (2 + sqr (sharpness) * (tips - 2)));
  return star_outline (length (p), rough_arg (p.yx), tips, outer, outer * inner);)

FUNCTION (real, hexagram_outline, (vec2 p, real apothem),
  return star_outline (length (p), carg (p.yx), 6, 2 * apothem, 2 * apothem / sqrt (3));)

/* A regular polygon with a side square to the negative y axis. */
FUNCTION (real, polygon_outline, (vec2 p, real sides, real apothem),
  real angle = carg (-p.yx) + PI / sides;
  return star_outline (length (p), angle, sides, apothem / cos (PI / sides), apothem);)

FUNCTION (real, box_outline, (vec2 p, vec2 half),
  vec2 beyond = abs (p) - half;
  return length (max (beyond, 0)) + min (max (beyond.x, beyond.y), 0);)

FUNCTION (real, rhombus_outline, (vec2 p, vec2 half),
  return edge_outline (abs (p), vec2 (half.x, 0), vec2 (0, half.y));)

/* A plus sign. The greater of @a and @b is the reach of its arms. */
FUNCTION (real, plus_outline, (vec2 p, real a, real b),
  vec2 q = vec2 (max (abs (p.x), abs (p.y)), min (abs (p.x), abs (p.y)));
  real arm = box_outline (q, vec2 (max (a, b), min (a, b)));
  return arm > 0 ? arm : -hypot (max (min (a, b) - q.x, 0), arm);)

/* The lens between two circles whose centres are @apart either side of the y axis. */
FUNCTION (real, vesica_outline, (vec2 p, real radius, real apart),
  vec2 q = abs (p), tip = vec2 (0, sqrt (sqr (radius) - sqr (apart)));
  bool is_past_tip = (q.y - tip.y) * apart > q.x * tip.y;
  return is_past_tip ? distance (q, tip) : hypot (q.x + apart, q.y) - radius;)

/* Its half widths are @first at y = -@height and @last at y = @height. */
FUNCTION (real, trapezoid_outline, (vec2 p, real first, real last, real height),
  real flank = edge_outline (vec2 (abs (p.x), p.y), vec2 (first, -height), vec2 (last, height));
  real base = hypot (max (abs (p.x) - (p.y < 0 ? first : last), 0), abs (p.y) - height);
  return (flank < 0 && abs (p.y) < height ? -1 : 1) * min (abs (flank), base);)

/* From a bare arc that ends at @end and at its image in the y axis. */
FUNCTION (real, arc_outline, (vec2 p, vec2 end),
  p.x = abs (p.x);
  return end.y * p.x > end.x * p.y ? distance (p, end) : abs (length (p) - length (end));)
