/* From the filtered sums to the picture, top row first, as core/develop/flame.c does it. */

noperspective in vec2 position;

uniform sampler2D sums;
uniform float inverse_gamma, gamma_threshold, vibrancy, highlight_power;

layout (location = 0) out vec4 result;

float
find_peak (vec4 color)
{
  return max (max (color.r, color.g), color.b);
}

float
srgb_to_linear (float value)
{
  return value <= 0.04045 ? value / 12.92 : pow ((value + 0.055) / 1.055, 2.4);
}

void
main ()
{
  ivec2 pixel = ivec2 (position);
  vec4 sum = texelFetch (sums, ivec2 (pixel.x, textureSize (sums, 0).y - 1 - pixel.y), 0);
  result = vec4 (0.0);
  if (!(sum.a > 1e-30))
    return;
  float alpha = find_alpha (sum.a, inverse_gamma, gamma_threshold);
  vec4 color = sum * (vibrancy * alpha / sum.a);
  color = fit_highlight (color, find_peak (color), highlight_power);
  for (int c = 0; c < 3; c++)
  {
    if (vibrancy != 1.0 && sum[c] > 0.0)
      color[c] += (1.0 - vibrancy) * pow (sum[c], inverse_gamma);
    color[c] = srgb_to_linear (clamp (color[c], 0.0, 1e4));
  }
  result = vec4 (color.rgb, min (max (alpha, find_peak (color)), 1.0));
}
