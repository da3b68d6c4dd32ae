/* One particle of the chaos game: moves it, hands it to transform feedback, and draws it.
 * core/backends/gl/flame-shader.c puts vary() before this, with the variations that the scene uses.
 *
 * A map in the tables: three rows of its affine map, two of its post transform, keep and the
 * weight shown, add and whether it is affine, its variations, and three rows of its colour matrix. */

layout (location = 0) in vec4 old_place; /* w is the last map */
layout (location = 1) in vec3 old_color;
layout (location = 3) in int number;

uniform int n_maps, map_size, n_rows, choices_at, palette_at, n_palette, n_colors, n_steps;
uniform bool has_final, is_3d, mixes, born, seamless;
uniform vec2 steps_left; /* no particle takes more than x + y * its number of the n_steps */
uniform uvec2 seed;
uniform vec4 camera[3];
uniform vec3 layer_gain;
uniform vec3 to_pixels[2];
uniform vec2 target_size, period;

out vec4 place;
out vec3 color;
flat out uint bin; /* where it was drawn, for drain.vert */
flat out vec4 light;

/* Returns the weight with which the point is shown, or -1 if it escaped and was replaced. */
float
apply_map (int map, inout vec3 p, inout vec3 c)
{
  int at = map * map_size;
  vec4 first = table (at), second = table (at + 1), keep = table (at + 5), add = table (at + 6);
  vec4 one = vec4 (p, 1.0);
  p = vec3 (dot (first, one), dot (second, one), dot (table (at + 2), one));
  if (add.w == 0.0)
  {
    p = vary (at + 7, p, vec4 (first.y, second.y, first.w, second.w));
    one = vec4 (p.xy, 0.0, 1.0);
    p.xy = vec2 (dot (table (at + 3), one), dot (table (at + 4), one));
  }
  if (mixes)
  {
    one = vec4 (c, 1.0);
    int rows = at + map_size - 3;
    c = clamp (vec3 (dot (table (rows), one), dot (table (rows + 1), one), dot (table (rows + 2), one)), -1e6, 1e6);
    keep.w *= float (all (lessThan (abs (c - 0.5), vec3 (0.502))));
  }
  else
    c = keep.rgb * c + add.rgb;
  if (!is_3d || !is_near (p.z))
    p.z = 0.0;
  if (is_near (p.x) && is_near (p.y))
    return keep.w;
  p.x = 2.0 * random () - 1.0;
  p.y = 2.0 * random () - 1.0;
  return -1.0;
}

int
choose (int last)
{
  int slot = min (int (random () * float (n_maps)), n_maps - 1);
  vec4 alias = table (choices_at + (n_rows > 1 ? last * n_maps : 0) + slot);
  return random () < alias.x ? slot : int (alias.y);
}

void
main ()
{
  rng_state = scramble (scramble (uint (number) + seed.x) ^ seed.y);
  vec3 p = old_place.xyz, c = old_color;
  int last = int (old_place.w);
  if (born)
  {
    p.x = 2.0 * random () - 1.0;
    p.y = 2.0 * random () - 1.0;
    p.z = 0.0;
    c = vec3 (random ());
    last = 0;
  }

  /* The last round is the final map's, so that apply_map is compiled only once. */
  float shown = 0.0;
  int moves = clamp (int (steps_left.x + steps_left.y * float (number)), 0, n_steps);
  int retries = 0;
  place = vec4 (p, last);
  color = c;
  bool finish = has_final && random () < table (n_maps * map_size + 5).w;
  for (int i = 0; i < moves + int (finish); i++)
  {
    int map = i < moves ? choose (last) : n_maps;
    float weight = apply_map (map, p, c);
    if (i < moves)
    {
      last = map;
      shown = max (weight, 0.0);
      /* A step in which the point escapes is not a sample. */
      if (weight < 0.0 && retries++ < 8)
        moves++;
      place = vec4 (p, last);
      color = c;
    }
  }

  if (n_colors == 1)
    c = table (palette_at + int (clamp (c.r * float (n_palette), 0.0, float (n_palette - 1)))).rgb;
  light = shown * vec4 (layer_gain * (n_colors == 0 ? vec3 (1.0) : c), 1.0);

  vec4 one = vec4 (p, 1.0);
  float depth = dot (camera[2], one);
  vec3 seen = vec3 (dot (camera[0], one) / depth, dot (camera[1], one) / depth, 1.0);
  vec2 pixel = floor (vec2 (dot (to_pixels[0], seen), dot (to_pixels[1], seen))) + 0.5;
  if (seamless)
    pixel = floor (mod (pixel, period)) + 0.5;
  bool inside = shown > 0.0 && depth > 0.0 && all (lessThan (pixel, target_size))
                && all (greaterThan (pixel, vec2 (0.0)));
  bin = inside ? uint (pixel.y) << 16u | uint (pixel.x) : 0u;
  gl_Position = vec4 (inside ? 2.0 * pixel / target_size - 1.0 : vec2 (4.0), 0.0, 1.0);
}
