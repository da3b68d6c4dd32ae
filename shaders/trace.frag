/* A pixel of opaque copies; core/compile/trace.h explains it. core/backends/gl/warp-shader.c puts
 * invert() before this. A step is STEP_SIZE entries of the table. */

#define MAX_DEPTH 40
#define STEP_SIZE 8
#define UNSEEN 0.002
#define EMPTY 1e-5
#define NUDGE 0.25 /* of a pixel, for finite differences */
#define MAX_TAPS 8.0
#define GRAIN 1.2
#define STRAIGHT 0.02 /* of a sheet: how far a bent footprint is taken to go straight */

noperspective in vec2 position;

uniform sampler2D source, known;
uniform int source_top, known_top, root_first, root_end, budget;
uniform bool is_sheet;
uniform mat3x2 to_plane; /* for a sheet, to the squeezed plane */
uniform vec2 low_bound, high_bound, low_support, high_support;

layout (location = 0) out vec4 result;

struct Ray
{
  vec2 p, a, b; /* a pixel's middle, and its sides */
};

float
wedge (vec2 a, vec2 b)
{
  return abs (a.x * b.y - a.y * b.x);
}

/* The footprint's narrow way across, as far as the taps along it can keep to that. */
float
get_width (Ray ray)
{
  float span = sqrt (max (dot (ray.a, ray.a), dot (ray.b, ray.b)) + 1e-30);
  return max (wedge (ray.a, ray.b) / span, span / MAX_TAPS);
}

/* @p is in the unit square. It is kept @inset texels inside its edges. */
vec4
tap (sampler2D atlas, int top, int level, vec2 p, float inset)
{
  int side = 1 << top;
  float size = float (side >> level);
  vec2 corner = level == 0 ? vec2 (1.0) : vec2 (side + 3, side - (side >> (level - 1)) + 2 * level - 1);
  return textureLod (atlas, (corner + clamp (p * size, inset, size - inset)) / vec2 (textureSize (atlas, 0)), 0.0);
}

vec4
read_atlas (sampler2D atlas, int top, Ray ray, float inset)
{
  float side = float (1 << top);
  vec2 along = dot (ray.a, ray.a) > dot (ray.b, ray.b) ? ray.a : ray.b;
  float span = min (length (along) * side, 1e9);
  float width = max (min (get_width (ray) * side, span), 1.0);
  float taps = max (ceil (span / width - 0.3), 1.0);
  float lod = clamp (log2 (width) - 0.4, 0.0, float (top)), share = fract (lod);
  vec4 sum = vec4 (0.0);
  for (float k = 0.0; k < taps; k++)
  {
    vec2 p = ray.p + along * ((k + 0.5) / taps - 0.5);
    sum += (1.0 - share) * tap (atlas, top, int (lod), p, inset);
    if (share > 0.0)
      sum += share * tap (atlas, top, int (lod) + 1, p, inset);
  }
  return sum / taps;
}

/* Takes @ray back through step @index. Returns false where that copy does not reach. */
bool
go_back (int index, inout Ray ray)
{
  int at = index * STEP_SIZE;
  vec4 before = table (at), after = table (at + 1), shifts = table (at + 2), kind = table (at + 3);
  vec3 back[3];
  for (int i = 0; i < 3; i++)
  {
    vec2 p = ray.p + NUDGE * (i == 0 ? vec2 (0.0) : i == 1 ? ray.a : ray.b);
    vec3 q = invert (int (kind.x), kind.y, at + 6, mat2 (before) * p + shifts.xy);
    back[i] = vec3 (mat2 (after) * q.xy + shifts.zw, q.z);
  }
  float area = back[0].z * kind.z * wedge (ray.a, ray.b);
  ray = Ray (back[0].xy, (back[1].xy - back[0].xy) / NUDGE, (back[2].xy - back[0].xy) / NUDGE);
  /* Across a seam of the inverse, the differences mean nothing. */
  if (kind.w > 0.0 && !(dot (ray.a, ray.a) + dot (ray.b, ray.b) <= 400.0 * area))
    ray = Ray (ray.p, vec2 (sqrt (area), 0.0), vec2 (0.0, sqrt (area)));
  return back[0].z > 0.0 && is_near (ray.p.x) && is_near (ray.p.y);
}

/* To the unit square of a sheet. */
Ray
squeeze (Ray ray)
{
  vec2 slope = inversesqrt (1.0 + ray.p * ray.p), scale = slope * slope * slope / 2.0;
  return Ray (ray.p * slope / 2.0 + 0.5, ray.a * scale, ray.b * scale);
}

/* Cuts each side down to @most. */
Ray
shorten (Ray ray, float most)
{
  return Ray (ray.p, ray.a * most / max (length (ray.a), most), ray.b * most / max (length (ray.b), most));
}

Ray
start ()
{
  Ray ray = Ray (to_plane * vec3 (floor (position) + 0.5, 1.0), to_plane[0], to_plane[1]);
  if (!is_sheet)
    return ray;
  vec2 slope = inversesqrt (1.0 - ray.p * ray.p), scale = slope * slope * slope;
  return Ray (ray.p * slope, ray.a * scale, ray.b * scale);
}

/* One copy that is being put together. */
struct Level
{
  Ray ray;
  vec4 sum;
  float seen; /* how much of it shows in the pixel */
  int next, end;
};

void
main ()
{
  Level path[MAX_DEPTH];
  Level here = Level (start (), vec4 (0.0), 1.0, root_first, root_end);
  if (!is_sheet && here.ray.p != clamp (here.ray.p, low_bound, high_bound))
    here.next = here.end;
  int depth = 0;
  for (int left = budget; depth > 0 || here.next < here.end; left--)
  {
    float seen = here.seen * (1.0 - here.sum.a);
    vec4 value = vec4 (0.0);
    if (here.next == here.end || seen < UNSEEN)
    {
      if (depth == 0)
        break;
      value = here.sum;
      here = path[--depth];
    }
    else
    {
      Ray ray = here.ray;
      ivec2 parts = ivec2 (table (here.next * STEP_SIZE + 5).xy);
      bool reaches = go_back (here.next, ray);
      if (reaches && parts.x == parts.y)
        value = read_atlas (source, source_top, ray, -0.5);
      else if (reaches && ray.p == clamp (ray.p, low_support, high_support))
      {
        Ray squeezed = squeeze (ray);
        bool blurred = get_width (squeezed) * float (1 << known_top) < GRAIN || (depth == 0 && !is_sheet);
        if (table (here.next * STEP_SIZE + 3).w > 0.0)
          squeezed = shorten (squeezed, max (STRAIGHT, GRAIN / float (1 << known_top)));
        if (!blurred || depth < MAX_DEPTH)
          value = read_atlas (known, known_top, squeezed, 0.5);
        if (value.a > EMPTY && blurred && left > 0)
        {
          seen *= table (here.next * STEP_SIZE + 4).a;
          path[depth++] = here;
          here = Level (ray, vec4 (0.0), seen, parts.x, parts.y);
          continue;
        }
      }
    }
    here.sum += (1.0 - here.sum.a) * table (here.next * STEP_SIZE + 4) * value;
    here.next++;
  }
  result = here.sum;
}
