/* The macros of classic.glsl and inverses.glsl, in the part of the language that C and GLSL share.
 * Each side supplies `real`, R (constant), pick, atan2, log1p and the usual functions. */

#define PI 3.14159265f
#define TAU 6.28318531f
#define TINY 1e-10f /* flam3 adds this to divisors, and it shows in the results */
#define GUARD 1e-20f /* only keeps a divisor from 0 */

#define gaussian() (random () + random () + random () + random () - 2.0f)

/* Everything that a formula can read besides x, y and z. What it leaves unused costs nothing. */
#define MEASURES real r2 = x * x + y * y, r = sqrt (r2), phi = atan2 (y, x), theta = atan2 (x, y);

#define OUT(scale, u, v) { real k_ = scale; dx = k_ * (u); dy = k_ * (v); }
#define POLAR(radius, angle) { real a_ = angle; OUT (radius, cos (a_), sin (a_)) }
#define CIRCULAR(u, v) real s = sin (u), c = cos (u), sh = tame_sinh (v), ch = tame_cosh (v);

/* scale (a + ib) / (c + id). GLSL 3.30 cannot continue a line. */
#define DIVIDE(scale, a, b, c, d) OUT ((scale) / (c * c + d * d), a * c + b * d, b * c - a * d)
#define QUADRATIC(p, q) re = 1.0f + p * x + q * (x * x - y * y), im = p * y + 2.0f * q * x * y
#define CURL(scale, p, q) real QUADRATIC (p, q); DIVIDE (scale, x, y, re, im)
#define LINE(u, v, ar, ai, br, bi) real u = ar * x - ai * y + br, v = ar * y + ai * x + bi;
#define MOBIUS(a, b, c, d, e, f, g, h) LINE (s, t, a, b, c, d) LINE (u, v, e, f, g, h) DIVIDE (w, s, t, u, v)

/* Declares level = log (A + sqrt (A - 1)) and across = sqrt (A^2 - x^2). */
#define ELLIPSE real excess = axis_excess (x, y); ELLIPSE_LEVEL ELLIPSE_ACROSS
#define ELLIPSE_LEVEL real over_1 = excess + max (abs (x) - 1.0f, 0.0f), level = log1p (over_1 + sqrt (over_1));
#define ELLIPSE_ACROSS real over_x = excess + max (1.0f - abs (x), 0.0f), across = sqrt (over_x * (over_x + 2.0f * abs (x)));

/* For inverses.glsl. */

#define LARGEST_AREA 1e28f /* leaves room for the factors that the callers apply */

#define FISHEYE(u, v) real gap = max (2.0f - r, 1e-6f); OUT (1.0f / gap, u, v) FISHEYE_AREA
#define FISHEYE_AREA area = pick (r < 2.0f, 2.0f / (gap * gap * gap), 0.0f);
#define ROOT(angle) real radius = exp (limit (log (r + GUARD) * p_power / p_dist, R (20.0f))); ROOT_OUT (angle)
#define ROOT_OUT(angle) POLAR (radius, angle) ROOT_AREA
#define ROOT_AREA area = min (p_power * p_power * radius * radius / (abs (p_dist) * r2 + GUARD), LARGEST_AREA);
#define UNMOBIUS LINE (s, t, p_g, p_h, -p_c, -p_d) LINE (u, v, -p_e, -p_f, p_a, p_b) DIVIDE (1.0f, s, t, u, v) MOBIUS_AREA
#define MOBIUS_DET hypot (p_a * p_g - p_b * p_h - p_c * p_e + p_d * p_f, p_a * p_h + p_b * p_g - p_c * p_f - p_d * p_e)
#define MOBIUS_AREA area = MOBIUS_DET / (u * u + v * v); area *= area;
