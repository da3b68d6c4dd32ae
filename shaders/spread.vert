/* One bin of a flame's histogram: takes its logarithm, and chooses its disc.
 * core/backends/gl/develop.c makes the table. */

layout (location = 3) in int number;

uniform sampler2D hits, drained, table;
uniform int first_row, first_column, fineness, first_tap;
uniform float hit_share, to_density, brightness, to_hits, curve, last_disc;

out vec4 bin_light;
out vec4 bin_stamp; /* where the first pixel reads the disc's weights, its reach, and their place */

vec4
read_bin (ivec2 at)
{
  return hit_share * texelFetch (hits, at, 0) + hit_share * texelFetch (drained, at, 0);
}

float
read_table (int at)
{
  return texelFetch (table, ivec2 (at & 1023, at >> 10), 0).r;
}

void
main ()
{
  ivec2 size = textureSize (hits, 0);
  int place = first_column + number;
  ivec2 at = ivec2 (place % size.x, first_row + place / size.x);
  vec4 value = read_bin (at);
  int disc = 0;
  if (value.a > 0.0 && last_disc > 0.0)
  {
    ivec2 low = max (at - fineness / 2, 0), high = min (at + fineness / 2, size - 1);
    float around = 0.0;
    for (int y = low.y; y <= high.y; y++)
      for (int x = low.x; x <= high.x; x++)
        around += read_bin (ivec2 (x, y)).a;
    disc = int (choose_disc (around, to_hits, curve, last_disc));
  }
  float reach = read_table (2 * disc);
  bin_light = value * find_log_scale (value.a, to_density, brightness);
  bin_stamp = vec4 (vec2 (at - first_tap) + reach, reach, read_table (2 * disc + 1));
  gl_Position = vec4 (0.0, 0.0, 0.0, 1.0);
}
