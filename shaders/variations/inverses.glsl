/* The inverses of the variations that have a simple one, in the language of classic.glsl.
 *
 *   INVERSE (name, branches, (P (parameter) ...), statements)
 *
 * The name is the variation's, and the parameters are all of its own, in its order.
 * (x, y) is the variation's result at weight 1, and k the branch, counted outwards from the
 * origin. The statements set (dx, dy) to the point that it came from, and `area` to 1 over the
 * variation's Jacobian determinant there. Where the branch has no such point, area is 0 and the
 * point is the nearest on the branch's edge, so that it moves continuously.
 * MANY stands for a family of branches without end. */

INVERSE (linear, 1, (), OUT (R (1.0f), x, y))
INVERSE (linear3D, 1, (), OUT (R (1.0f), x, y))

INVERSE (sinusoidal, MANY, (),
  real shell = floor (sqrt (k) + 0.001f), rest = k - shell * shell;
  dx = arcsine (x, min (rest, shell));
  dy = arcsine (y, min (2.0f * shell - rest, shell));
  area = arcsine_slope (x) * arcsine_slope (y);)

INVERSE (spherical, 1, (), OUT (1.0f / (r2 + 1e-18f), x, y) area = 1.0f / (r2 * r2 + 1e-36f);)

INVERSE (swirl, 1, (),
  OUT (R (1.0f), x * sin (r2) + y * cos (r2), y * sin (r2) - x * cos (r2)))

INVERSE (horseshoe, 2, (), POLAR (r, 0.5f * phi + PI * k) area = R (0.5f);)

INVERSE (polar, 1, (),
  real radius = max (y + 1.0f, 0.0f), angle = PI * limit (x, R (1.0f));
  OUT (radius, sin (angle), cos (angle))
  area = pick (abs (x) <= 1.0f, PI * radius, 0.0f);)

INVERSE (heart, MANY, (),
  real angle = (atan2 (x, -y) + TAU * zigzag (k)) / (r + GUARD);
  OUT (r, sin (limit (angle, R (PI))), cos (limit (angle, R (PI))))
  area = pick (abs (angle) <= PI, 1.0f / (r + GUARD), 0.0f);)

INVERSE (disc, MANY, (),
  real radius = max (theta / PI + k, 0.0f), angle = PI * min (r, 1.0f) * alternate (k);
  OUT (radius, sin (angle), cos (angle))
  area = pick (r <= 1.0f, radius / (r + GUARD), 0.0f);)

INVERSE (hyperbolic, 2, (),
  real root = cofunction (2.0f * x * y);
  real size = pick (k < 0.5f, 2.0f * abs (x) * y * y / (1.0f + root),
                    (1.0f + root) / (2.0f * abs (x) + GUARD));
  OUT (R (1.0f), side (x) * pick (root > 0.0f, size, abs (y)), y)
  real square = dx * dx + y * y;
  area = pick (root > 0.0f, square / (root + TINY), 0.0f);)

INVERSE (julia, 1, (), OUT (R (1.0f), 2.0f * x * y, (x - y) * (x + y)) area = 4.0f * r2;)

INVERSE (bent, 1, (),
  real u = pick (x < 0.0f, 0.5f, 1.0f), v = pick (y < 0.0f, 2.0f, 1.0f);
  OUT (R (1.0f), u * x, v * y)
  area = u * v;)

INVERSE (fisheye, 1, (), FISHEYE (y, x))
INVERSE (eyefish, 1, (), FISHEYE (x, y))

INVERSE (exponential, MANY, (),
  OUT (R (1.0f), 1.0f + log (r + GUARD), phi / PI + 2.0f * zigzag (k))
  area = 1.0f / (PI * r2 + GUARD);)

INVERSE (power, 1, (),
  real height = max (abs (y), 1e-15f);
  real radius = exp (limit (side (y) * log (r + GUARD) * r / height, R (20.0f)));
  real scale = radius / (r + GUARD);
  OUT (scale, y, x)
  area = min (scale * radius / height, LARGEST_AREA);)

INVERSE (bubble, 2, (),
  real root = cofunction (r), inner = min (r, 1.0f) / (1.0f + root);
  real half_radius = pick (k < 0.5f, inner, 1.0f / (inner + GUARD));
  real swell = 1.0f + half_radius * half_radius;
  OUT (2.0f * half_radius / (r + GUARD), x, y)
  area = pick (r < 1.0f, swell * swell / (root + TINY), 0.0f);)

INVERSE (cylinder, MANY, (), OUT (R (1.0f), arcsine (x, k), y) area = arcsine_slope (x);)
INVERSE (julian, 1, (P (power) P (dist)), ROOT (p_power * phi))

INVERSE (juliascope, 1, (P (power) P (dist)),
  real turn = floor (p_power * phi / TAU + 0.5f);
  real choice = turn - abs (p_power) * floor ((turn + 0.5f) / abs (p_power));
  ROOT (alternate (choice) * p_power * phi))

INVERSE (polar2, 1, (),
  real radius = exp (limit (PI * y, R (20.0f))), angle = PI * limit (x, R (1.0f));
  OUT (radius, sin (angle), cos (angle))
  area = pick (abs (x) <= 1.0f, PI * PI * radius * radius, 0.0f);)

INVERSE (exp, MANY, (),
  OUT (R (1.0f), log (r + GUARD), phi + TAU * zigzag (k))
  area = 1.0f / (r2 + GUARD);)

INVERSE (log, 1, (),
  real radius = exp (limit (x, R (20.0f)));
  POLAR (radius, limit (y, R (PI)))
  area = pick (abs (y) <= PI, radius * radius, 0.0f);)

INVERSE (mobius, 1, (P (a) P (b) P (c) P (d) P (e) P (f) P (g) P (h)), UNMOBIUS)
INVERSE (Mobius, 1, (P (a) P (b) P (c) P (d) P (e) P (f) P (g) P (h)), UNMOBIUS)
