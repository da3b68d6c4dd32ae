/* GLSL's side of the language that variations/ is written in, and the scene's tables. */

#define real float
#define R(value) (value)
#define pick(condition, yes, no) ((condition) ? (yes) : (no))

uniform sampler2D tables; /* the maps, the choices and the palette, in rows of 1024 */

uint rng_state = 0u;

vec4
table (int at)
{
  return texelFetch (tables, ivec2 (at & 1023, at >> 10), 0);
}

/* O'Neill's PCG, with its RXS M XS output. */
uint
scramble (uint state)
{
  uint word = ((state >> ((state >> 28u) + 4u)) ^ state) * 277803737u;
  return (word >> 22u) ^ word;
}

float
random ()
{
  rng_state = rng_state * 747796405u + 2891336453u;
  return float (scramble (rng_state) >> 8u) * (1.0 / 16777216.0);
}

/* By its bits, because GLSL does not promise that a comparison notices NaN. */
bool
is_near (float value)
{
  return (floatBitsToUint (value) & 0x7fffffffu) < floatBitsToUint (1e10);
}

/* GLSL promises no precision for its functions. Drivers make atan good to five digits, and sin,
 * sinh and log good only to a fixed number of decimals, which leaves nothing of a small result.
 * These are Taylor series on short intervals, as in core/kernels/maths.h. */

const float quarter_turn = 1.57079633;

float
atan2 (float y, float x)
{
  float low = min (abs (x), abs (y)), high = max (abs (x), abs (y));
  bool upper = low > 0.414213562 * high;
  float t = upper ? (low - high) / (low + high) : low / max (high, 1e-37), u = t * t;
  float tail = -1.0 / 7.0 + u * (1.0 / 9.0 + u * (-1.0 / 11.0 + u / 13.0));
  float angle = t + t * u * (-1.0 / 3.0 + u * (0.2 + u * tail));
  angle = upper ? angle + 0.5 * quarter_turn : angle;
  angle = abs (y) > abs (x) ? quarter_turn - angle : angle;
  angle = x < 0.0 ? 2.0 * quarter_turn - angle : angle;
  return y < 0.0 ? -angle : angle;
}

/* The same angle, within half a turn of 0. Floats from 2^23 on have lost its phase, and get one
 * that is spread evenly, as the true phase is. */
float
near_zero (float angle)
{
  if (abs (angle) >= 8388608.0)
    angle = uintBitsToFloat (floatBitsToUint (angle) & 0x7fffffu | floatBitsToUint (16384.0));
  /* 2 pi in two parts, of which the first has so few digits that its multiples are exact. */
  float turns = round (angle * 0.159154943);
  return (angle - turns * 6.28125) - turns * 1.93530718e-3;
}

/* For at most a quarter turn. */
float
short_sin (float t)
{
  float u = t * t, tail = -1.0 / 5040.0 + u * (1.0 / 362880.0 - u / 39916800.0);
  return t + t * u * (-1.0 / 6.0 + u * (1.0 / 120.0 + u * tail));
}

float
fine_sin (float angle)
{
  float t = near_zero (angle);
  return short_sin (abs (t) > quarter_turn ? sign (t) * 2.0 * quarter_turn - t : t);
}

float
fine_cos (float angle)
{
  return short_sin (quarter_turn - abs (near_zero (angle)));
}

float
fine_tan (float angle)
{
  return fine_sin (angle) / fine_cos (angle);
}

float
fine_sinh (float x)
{
  float u = x * x;
  return u < 0.5 ? x + x * u * (1.0 / 6.0 + u * (1.0 / 120.0 + u / 5040.0)) : sinh (x);
}

float
log1p (float x)
{
  float s = x / (2.0 + x), u = s * s;
  return u < 0.03 ? 2.0 * s * (1.0 + u * (1.0 / 3.0 + u * (0.2 + u / 7.0))) : log (1.0 + x);
}

float
fine_log (float x)
{
  return abs (x - 1.0) < 0.5 ? log1p (x - 1.0) : log (x);
}

#define sin(angle) fine_sin (angle)
#define cos(angle) fine_cos (angle)
#define tan(angle) fine_tan (angle)
#define sinh(x) fine_sinh (x)
#define log(x) fine_log (x)
