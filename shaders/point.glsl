/* What the terms of a map and the lens work on: the rows of core/scene/term-program.h. Then what
 * core/backends/gl/formula-shader.c needs, so that a formula means the same as on the CPU. */

vec3 entry_, sum_, last_, color_;
float hidden_, shown_, field_;

#define NOT_A_NUMBER uintBitsToFloat (0x7fc00000u)

float
table_number (int at)
{
  return table (at >> 2)[at & 3];
}

float
limit_exponent (float x)
{
  return abs (x) > 87.0 ? 87.0 * sign (x) : x;
}

/* GLSL leaves the logarithm undefined from 0 down. */
float
end_log (float x, float logarithm)
{
  return x > 0.0 ? logarithm : x == 0.0 ? uintBitsToFloat (0xff800000u) : NOT_A_NUMBER;
}

/* -0 lies below the axis. */
float
signed_atan2 (float y, float x)
{
  float angle = atan2 (abs (y), x);
  return floatBitsToInt (y) < 0 ? -angle : angle;
}
