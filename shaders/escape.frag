/* A pixel's escape level, by a search through the inverse maps, depth first. core/plan/escape.h
 * explains it. The table holds each inverse as two rows. */

#define MAX_DEPTH 128

noperspective in vec2 position;

uniform sampler2D table;
uniform int n_maps, depth, max_steps;
uniform mat3x2 start;

layout (location = 0) out vec4 result;

vec2
invert (int map, vec2 p)
{
  ivec2 at = ivec2 (map % 256 * 2, map / 256);
  return vec2 (dot (texelFetch (table, at, 0).xyz, vec3 (p, 1.0)), dot (texelFetch (table, at + ivec2 (1, 0), 0).xyz, vec3 (p, 1.0)));
}

void
main ()
{
  vec3 path[MAX_DEPTH]; /* z is the next map to try */
  vec3 here = vec3 (start * vec3 (floor (position) + 0.5, 1.0), 0.0);
  float best = 0.0;
  int k = dot (here.xy, here.xy) < 1.0 ? 0 : -1;
  for (int i = 0; k >= 0 && k < depth && i < max_steps; i++)
  {
    if (int (here.z) == n_maps)
    {
      here = path[max (--k, 0)];
      continue;
    }
    vec2 q = invert (int (here.z), here.xy);
    here.z += 1.0;
    if (dot (q, q) < 1.0)
    {
      path[k++] = here;
      here = vec3 (q, 0.0);
      best = max (best, float (k));
    }
    else
    {
      float inside = log (dot (here.xy, here.xy) + 1e-30);
      best = max (best, float (k) + inside / (inside - log (dot (q, q)) - 1e-30));
    }
  }
  result = vec4 (best);
}
