/* One particle of the chaos game: moves it, hands it to transform feedback, and draws it.
 * core/backends/gl/flame-shader.c writes what comes before this. */

layout (location = 0) in vec4 old_place; /* w is the last map, and a half more if hidden */
layout (location = 1) in vec3 old_color;
layout (location = 3) in int number;

uniform int n_maps, n_finals, n_rows, choices_at, palette_at, lens_at, n_palette, n_colors, n_steps;
uniform bool jitters, born, seamless;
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
  hidden_ = 2.0 * fract (old_place.w);
  if (born)
  {
    hidden_ = 0.0;
    p.x = 2.0 * random () - 1.0;
    p.y = 2.0 * random () - 1.0;
    p.z = 0.0;
    c = vec3 (random ());
    last = 0;
  }

  /* The last rounds are the final maps', so that apply_map is compiled only once. */
  float shown = 0.0;
  int moves = clamp (int (steps_left.x + steps_left.y * float (number)), 0, n_steps);
  int retries = 0;
  place = vec4 (p, float (last) + 0.5 * float (hidden_ != 0.0));
  color = c;
  for (int i = 0; i < moves + n_finals; i++)
  {
    int map = i < moves ? choose (last) : n_maps + i - moves;
    if (i >= moves && random () >= table (map * map_size + 5).w)
      continue;
    float weight = apply_map (map, p, c);
    if (i < moves)
    {
      last = map;
      shown = max (weight, 0.0);
      /* A step in which the point escapes is not a sample. */
      if (weight < 0.0 && retries++ < 8)
        moves++;
      place = vec4 (p, float (last) + 0.5 * float (hidden_ != 0.0));
      color = c;
    }
    else if (weight < -1.0)
      shown = 0.0;
  }

  vec2 jitter = vec2 (0.0);
#ifdef HAS_LENS
  sum_ = p;
  color_ = c;
  shown_ = shown;
  look (lens_at);
  c = color_;
  shown = shown_;
  if (jitters)
    jitter = entry_.xy;
  vec3 seen = vec3 (sum_.xy, 1.0);
  float depth = 1.0;
#else
  vec4 one = vec4 (p, 1.0);
  float depth = dot (camera[2], one);
  vec3 seen = vec3 (dot (camera[0], one) / depth, dot (camera[1], one) / depth, 1.0);
#endif

  if (n_colors == 1)
    c = table (palette_at + int (clamp (c.r * float (n_palette), 0.0, float (n_palette - 1)))).rgb;
  light = shown * vec4 (layer_gain * (n_colors == 0 ? vec3 (1.0) : c), 1.0);

  vec2 pixel = floor (vec2 (dot (to_pixels[0], seen), dot (to_pixels[1], seen)) + jitter) + 0.5;
  if (seamless)
    pixel = floor (mod (pixel, period)) + 0.5;
  bool inside = shown > 0.0 && depth > 0.0 && all (lessThan (pixel, target_size))
                && all (greaterThan (pixel, vec2 (0.0)));
  bin = inside ? uint (pixel.y) << 16u | uint (pixel.x) : 0u;
  gl_Position = vec4 (inside ? 2.0 * pixel / target_size - 1.0 : vec2 (4.0), 0.0, 1.0);
}
