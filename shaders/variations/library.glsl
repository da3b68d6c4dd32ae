/* Functions for every family. docs/formulas.md describes the language. */

/* Rounding and ranges. */

FUNCTION (auto, ceil, (auto v), return -floor (-v);)
FUNCTION (auto, trunc, (auto v), return v < 0 ? ceil (v) : floor (v);)
FUNCTION (auto, round, (auto v), return floor (v + 0.5);)
FUNCTION (auto, round_away, (auto v), return side (v) * round (abs (v));)
FUNCTION (auto, fract, (auto v), return v - floor (v);)
FUNCTION (auto, mod, (auto v, auto period), return v - period * floor (v / period);)
FUNCTION (auto, fmod, (auto v, auto period), return v - period * trunc (v / period);)
FUNCTION (bool, is_odd, (real whole), return mod (whole, 2) != 0;)
FUNCTION (auto, side, (auto v), return v >= 0 ? 1 : -1;)
FUNCTION (auto, sign, (auto v), return v > 0 ? 1 : v < 0 ? -1 : 0;)
FUNCTION (auto, step, (auto edge, auto v), return v < edge ? 0 : 1;)
FUNCTION (auto, clamp, (auto v, auto low, auto high), return min (max (v, low), high);)
FUNCTION (auto, mix, (auto from, auto to, auto share), return from + (to - from) * share;)

FUNCTION (auto, smoothstep, (auto low, auto high, auto v),
  auto t = clamp ((v - low) / (high - low), 0, 1);
  return t * t * (3 - 2 * t);)

/* Real functions. */

FUNCTION (auto, sqr, (auto v), return v * v;)
FUNCTION (auto, hypot, (auto u, auto v), return sqrt (u * u + v * v);)
FUNCTION (auto, radians, (auto degrees), return degrees * (PI / 180);)
FUNCTION (auto, tan, (auto v), return sin (v) / cos (v);)
FUNCTION (auto, atan, (auto v), return atan2 (v, 1);)
FUNCTION (auto, asin, (auto v), return atan2 (v, sqrt ((1 - v) * (1 + v)));)
FUNCTION (auto, acos, (auto v), return atan2 (sqrt ((1 - v) * (1 + v)), v);)
FUNCTION (auto, cosh, (auto v), return 0.5 * (exp (v) + 1 / exp (v));)
FUNCTION (auto, tanh, (auto v), v = clamp (v, -20, 20); return sinh (v) / cosh (v);)
FUNCTION (auto, asinh, (auto v), return side (v) * log1p (abs (v) + v * v / (1 + hypot (v, 1)));)
FUNCTION (auto, acosh, (auto v), return log1p (v - 1 + sqrt ((v - 1) * (v + 1)));)
FUNCTION (auto, atanh, (auto v), return 0.5 * (log1p (v) - log1p (-v));)
FUNCTION (auto, log2, (auto v), return log (v) / log (2);)
FUNCTION (auto, log10, (auto v), return log (v) / log (10);)

/* Chance. */

FUNCTION (real, random_below, (real limit), return floor (limit * random ());)
FUNCTION (real, random_between, (real low, real high), return mix (low, high, random ());)
FUNCTION (real, random_sign, (), return random () < 0.5 ? -1 : 1;)
FUNCTION (real, gaussian, (), return random () + random () + random () + random () - 2;)

/* Vectors. */

FUNCTION (real, length, (auto v), return sqrt (dot (v, v));)
FUNCTION (real, distance, (auto a, auto b), return length (a - b);)
FUNCTION (auto, normalize, (auto v), return v / length (v);)
FUNCTION (vec3, cross, (vec3 a, vec3 b), return a.yzx * b.zxy - a.zxy * b.yzx;)
FUNCTION (vec2, unit, (real angle), return vec2 (cos (angle), sin (angle));)
FUNCTION (vec2, turn, (vec2 p, real angle), return cmul (p, unit (angle));)

/* Complex numbers, on their principal branches. */

FUNCTION (real, carg, (vec2 a), return atan2 (a.y, a.x);)
FUNCTION (vec2, conj, (vec2 a), return vec2 (a.x, -a.y);)
FUNCTION (vec2, cmul, (vec2 a, vec2 b), return vec2 (a.x * b.x - a.y * b.y, a.x * b.y + a.y * b.x);)
FUNCTION (vec2, cinv, (vec2 a), return conj (a) / dot (a, a);)
FUNCTION (vec2, cdiv, (vec2 a, vec2 b), return cmul (a, cinv (b));)
FUNCTION (vec2, cexp, (vec2 a), return exp (a.x) * unit (a.y);)
FUNCTION (vec2, clog, (vec2 a), return vec2 (0.5 * log (dot (a, a)), carg (a));)
FUNCTION (vec2, csqrt, (vec2 a), return sqrt (length (a)) * unit (0.5 * carg (a));)
FUNCTION (vec2, cpow, (vec2 a, vec2 exponent), return cexp (cmul (exponent, clog (a)));)
FUNCTION (vec2, csin, (vec2 a), return vec2 (sin (a.x) * cosh (a.y), cos (a.x) * sinh (a.y));)
FUNCTION (vec2, ccos, (vec2 a), return vec2 (cos (a.x) * cosh (a.y), -sin (a.x) * sinh (a.y));)

/* The result and its colour. core/scene/term-program.c declares what these set. */

FUNCTION (void, OUT, (real scale, auto result),
  dx = scale * result.x;
  dy = scale * result.y;
  if (count (result) > 2)
    dz = scale * result.z;)

FUNCTION (void, POLAR, (real radius, real angle), OUT (radius, unit (angle));)
FUNCTION (void, PAINT, (vec3 rgb), paint_ = -2 - min (pack_color (rgb), 16777214);)

/* A float holds the 24 bits exactly. A channel that is not a number counts as 0. */
FUNCTION (real, pack_color, (vec3 rgb),
  return dot (round (255 * (rgb > 0 ? min (rgb, 1) : 0)), vec3 (65536, 256, 1));)

FUNCTION (vec3, unpack_color, (real packed),
  return mod (floor (packed * (1 / vec3 (65536, 256, 1))), 256) / 255;)

FUNCTION (vec3, palette, (real t), return unpack_color (packed_palette[t * count (packed_palette)]);)

/* Rotations in space, right-handed. turn_xyz turns about x first, and turn_zyx about z first. */
FUNCTION (vec3, turn_x, (vec3 p, real angle), return vec3 (p.x, turn (p.yz, angle));)
FUNCTION (vec3, turn_y, (vec3 p, real angle), p.zx = turn (p.zx, angle); return p;)
FUNCTION (vec3, turn_z, (vec3 p, real angle), return vec3 (turn (p.xy, angle), p.z);)
FUNCTION (vec3, turn_xyz, (vec3 p, vec3 a), return turn_z (turn_y (turn_x (p, a.x), a.y), a.z);)
FUNCTION (vec3, turn_zyx, (vec3 p, vec3 a), return turn_x (turn_y (turn_z (p, a.z), a.y), a.x);)

/* The cube has sides of 1, and its centre at the origin. */
FUNCTION (vec3, random_in_cube, (), return vec3 (random (), random (), random ()) - 0.5;)

FUNCTION (auto, signed_pow, (auto v, auto exponent), return sign (v) * pow (abs (v), exponent);)

/* Abramowitz and Stegun, 7.1.26. */
FUNCTION (auto, erf, (auto v),
  auto t = 1 / (1 + 0.3275911 * abs (v));
  auto tail = 1.421413741 + t * (-1.453152027 + t * 1.061405429);
  return side (v) * (1 - t * (0.254829592 + t * (-0.284496736 + t * tail)) * exp (-v * v));)
