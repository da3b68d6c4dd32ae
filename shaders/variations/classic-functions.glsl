/* The functions of classic.glsl and inverses.glsl. */

/* 1 or -1, and 1 at 0. */
FUNCTION (real, side, (real v),
  return pick (v >= 0.0f, 1.0f, -1.0f);)

FUNCTION (real, hypot, (real u, real v),
  return sqrt (u * u + v * v);)

/* With the sign of @v, as in C. */
FUNCTION (real, fmod, (real v, real period),
  return v - period * trunc (v / period);)

/* GLSL leaves pow undefined at 0. */
FUNCTION (real, raise, (real base, real exponent),
  return exp (exponent * log (max (base, 1e-37f)));)

/* For ratios that have long since reached their limit when the parts would overflow. */
FUNCTION (real, tame_sinh, (real v),
  return sinh (min (max (v, -30.0f), 30.0f));)

FUNCTION (real, tame_cosh, (real v),
  return cosh (min (max (v, -30.0f), 30.0f));)

/* A float this large has lost its phase. In doubles the phase is as good as random. */
FUNCTION (real, wrapped_sin, (real angle, real chance),
  return sin (pick (abs (angle) < 8e6f, angle, TAU * chance));)

FUNCTION (real, cofunction, (real v),
  return sqrt (max (1.0f - v * v, 0.0f));)

/* @size - |@u|, where @size is the length of (@u, @v). */
FUNCTION (real, length_excess, (real size, real u, real v),
  return v * v / (size + abs (u) + GUARD);)

/* @size + @factor @u, likewise. */
FUNCTION (real, length_plus, (real size, real u, real v, real factor),
  return length_excess (size, u, v) + abs (u) * (1.0f + factor * side (u));)

/* The ellipse through the point whose foci are (-1, 0) and (1, 0) has a semi-major axis A. This is
 * A - max (|x|, 1). */
FUNCTION (real, axis_excess, (real x, real y),
  real far = abs (x) + 1.0f, near = abs (x) - 1.0f;
  return 0.5f * (length_excess (hypot (far, y), far, y) + length_excess (hypot (near, y), near, y));)

FUNCTION (real, fan_angle, (real angle, real size, real phase),
  real blade = PI * (size * size + TINY);
  return angle + pick (fmod (angle + phase, blade) > 0.5f * blade, -0.5f, 0.5f) * blade;)

FUNCTION (real, wedge_angle, (real angle, real gap, real count),
  return angle * (1.0f - gap * count / TAU) + gap * floor ((count * angle + PI) / TAU);)

FUNCTION (real, mirror_cells, (real v, real size),
  return pick (size == 0.0f, v, (2.0f * floor (v / size) + 1.0f) * size - v);)

/* Cells 0, -1, 1, -2 ... go to 0, 1, 2, 3 ... */
FUNCTION (real, interleave_cells, (real v, real size),
  real k = floor (v / size);
  return v + size * (pick (k >= 0.0f, 2.0f * k, -2.0f * k - 1.0f) - k);)

FUNCTION (real, wrap, (real v, real limit),
  real outside = pick (v > limit, fmod (v + limit, 2.0f * limit) - limit,
                       limit - fmod (limit - v, 2.0f * limit));
  return pick (abs (v) > limit, outside, v);)

FUNCTION (real, limit, (real v, real most),
  return min (max (v, -most), most);)

/* 1, -1, 1, -1 ... for 0, 1, 2, 3 ... */
FUNCTION (real, alternate, (real k),
  return 1.0f - 2.0f * (k - 2.0f * floor (0.5f * k));)

/* 0, 1, -1, 2 ... */
FUNCTION (real, zigzag, (real k),
  return -alternate (k) * floor (0.5f * (k + 1.0f));)

FUNCTION (real, arcsine, (real v, real branch),
  real n = zigzag (branch);
  return PI * n + alternate (n) * atan2 (v, cofunction (v));)

FUNCTION (real, arcsine_slope, (real v),
  return pick (abs (v) < 1.0f, 1.0f / (cofunction (v) + TINY), 0.0f);)
