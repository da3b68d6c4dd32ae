/* flam3's formulas for flame density, in the part of the language that C and GLSL share. */

#ifndef IN_C
#define powf pow
#define logf log
#define floorf floor
#endif

/* As in flam3, each count up to this has a disc of its own, and higher ones share. */
#define EXACT_COUNTS 100.0f

/* The factor on a bin with this @share of the measure, which makes that share its brightness. */
SHARED float
find_log_scale (float share, float to_density, float brightness)
{
  if (!(share > 1e-30f))
    return 1.0f;
  float density = share * to_density;
  return brightness * (density < 0.01f ? density * (1.0f - density / 2.0f) : logf (1.0f + density)) / share;
}

/* The whole part of the result is the number of the disc for a bin with this @share around it. */
SHARED float
choose_disc (float share, float to_hits, float curve, float last)
{
  /* A whole count must not round up to the next. */
  float disc = share * (to_hits * 0.99999f);
  if (disc > EXACT_COUNTS && last > EXACT_COUNTS)
  {
    float beyond = powf (disc - EXACT_COUNTS, curve);
    disc = beyond < last ? EXACT_COUNTS + floorf (beyond) : last;
  }
  return disc < last ? disc : last;
}

SHARED float
find_alpha (float brightness, float power, float threshold)
{
  if (brightness >= threshold)
    return powf (brightness, power);
  /* A line through the origin takes over, so that single hits are not lifted into speckle. */
  float share = brightness / threshold;
  return (1.0f - share) * share * powf (threshold, power) + share * powf (brightness, power);
}

/* What becomes of a colour whose brightest channel, @peak, is too bright. */
SHARED vec4
fit_highlight (vec4 color, float peak, float power)
{
  if (peak <= 1.0f || power <= -1.0f)
    return color;
  if (power < 0.0f)
    return color * ((1.0f + power) / peak - power);
  return 1.0f - (1.0f - color / peak) * powf (peak, -power);
}
