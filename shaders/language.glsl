/* GLSL's side of the language that variations/ is written in, and the scene's tables. */

#define real float
#define R(value) (value)
#define pick(condition, yes, no) ((condition) ? (yes) : (no))

uniform sampler2D tables; /* the maps, the choices and the palette, in rows of 1024 */

uint dice = 0u;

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
  dice = dice * 747796405u + 2891336453u;
  return float (scramble (dice) >> 8u) * (1.0 / 16777216.0);
}

/* By its bits, because GLSL does not promise that a comparison notices NaN. */
bool
is_near (float value)
{
  return (floatBitsToUint (value) & 0x7fffffffu) < floatBitsToUint (1e10);
}

/* GLSL leaves atan undefined at the origin, and drivers differ in how far sin and cos hold. */
float
atan2 (float y, float x)
{
  return x == 0.0 && y == 0.0 ? 0.0 : atan (y, x);
}

float
near_zero (float angle)
{
  return angle - 6.28318531 * round (angle * 0.159154943);
}

#define sin(angle) sin (near_zero (angle))
#define cos(angle) cos (near_zero (angle))
#define tan(angle) tan (near_zero (angle))
