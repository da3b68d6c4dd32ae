/* Fractorium's blurs that grow with distance as a lens's does, its solid shapes and its crops. */

/* A point of a star with @points points at radius 1, and notches at radius @notch. It lies on an
 * @edge, counted from 0, at a @share of the way from the point to the notch. */
FUNCTION (vec2, star_edge_point, (real points, real notch, real edge, real share, real turning),
  vec2 p = mix (vec2 (1, 0), notch * unit (PI / points), share);
  return turn (vec2 (p.x, is_odd (edge) ? turning * p.y : -turning * p.y),
               TAU * floor (edge / 2) / points - PI / 2);)

/* Blurs outside a circle or an ellipse. Each moves the point by @spot, times how far out it is. */

FUNCTION (vec2, defocus, (vec2 p, vec2 spot, real excess, real blur, real power),
  return p + (excess > 0 ? 0.1 * blur * pow (excess, power) * spot : 0);)

FUNCTION (vec2, star_spot, (real points, real notch, real turning),
  real along = 2 * points * random ();
  return sqrt (random ()) * star_edge_point (points, notch, trunc (along), fract (along), turning);)

FUNCTION (vec2, normal_spot, (), return sqrt (-2 * log (1 - random ())) * unit (TAU * random ());)

FUNCTION (vec2, polygon_spot, (real sides),
  real angle = TAU * random ();
  return unit (angle) / cos (angle - TAU / sides * round (angle * sides / TAU));)

FUNCTION (vec2, sine_spot, (real power),
  return acos (2 * pow (random (), power) - 1) / PI * unit (TAU * random ());)

/* Far points become stars. */
VARIATION (depth_blur, SUM FROM (FRACTORIUM),
  (WHOLE (power, 5, 6, 2, 20) REAL (range, 0.401623, 0.5, 0, 1) REAL (blur, 1, 1.5, 0, 5)
   REAL (radius, 1, 0.5, 0, 3)),
  OUT (w, defocus (vec2 (x, y), star_spot (p_power, p_range, -1), r - p_radius, p_blur, 1));)

/* Points outside an ellipse become stars. */
VARIATION (depth_blur2, SUM FROM (FRACTORIUM),
  (WHOLE (power, 5, 6, 2, 20) REAL (range, 0.401623, 0.5, 0, 1) REAL (blur, 1, 1.5, 0, 5)
   REAL (radius, 1, 0.5, 0, 3) REAL (x0, 0, 0.2, -2, 2) REAL (y0, 0, -0.1, -2, 2)
   REAL (mulx, 1, 1.3, 0.2, 3) REAL (muly, 1, 0.8, 0.2, 3) REAL (exp, 1, 1.2, 0, 3)),
  real excess = hypot ((x - p_x0) / p_mulx, (y - p_y0) / p_muly) - p_radius;
  OUT (w, defocus (vec2 (x, y), star_spot (p_power, p_range, 1), excess, p_blur, p_exp));)

/* Far points become soft spots. */
VARIATION (depth_gaussian, SUM FROM (FRACTORIUM),
  (REAL (blur, 1, 1.5, 0, 5) REAL (radius, 1, 0.5, 0, 3)),
  OUT (w, defocus (vec2 (x, y), normal_spot (), r - p_radius, p_blur, 1));)

/* Points outside an ellipse become soft spots. */
VARIATION (depth_gaussian2, SUM FROM (FRACTORIUM),
  (REAL (blur, 1, 1.5, 0, 5) REAL (radius, 1, 0.5, 0, 3) REAL (x0, 0, 0.2, -2, 2)
   REAL (y0, 0, -0.1, -2, 2) REAL (mulx, 1, 1.3, 0.2, 3) REAL (muly, 1, 0.8, 0.2, 3)
   REAL (exp, 1, 1.2, 0, 3)),
  real excess = hypot ((x - p_x0) * sqr (p_mulx), (y - p_y0) * sqr (p_muly)) - p_radius;
  OUT (w, defocus (vec2 (x, y), normal_spot (), excess, p_blur, p_exp));)

/* Far points become outlines of polygons. */
VARIATION (depth_ngon, SUM FROM (FRACTORIUM),
  (WHOLE (power, 5, 6, 3, 20) REAL (blur, 1, 1.5, 0, 5) REAL (radius, 1, 0.5, 0, 3)),
  OUT (w, defocus (vec2 (x, y), polygon_spot (p_power), r - p_radius, p_blur, 1));)

/* Far points become discs. */
VARIATION (depth_sine, SUM FROM (FRACTORIUM),
  (REAL (power, 1, 2, 0, 8) REAL (blur, 1, 1.5, 0, 5) REAL (radius, 1, 0.5, 0, 3)),
  OUT (w, defocus (vec2 (x, y), sine_spot (p_power), r - p_radius, p_blur, 1));)

/* Points outside an ellipse become discs. */
VARIATION (depth_sine2, SUM FROM (FRACTORIUM),
  (REAL (power, 1, 2, 0, 8) REAL (blur, 1, 1.5, 0, 5) REAL (radius, 1, 0.5, 0, 3)
   REAL (x0, 0, 0.2, -2, 2) REAL (y0, 0, -0.1, -2, 2) REAL (mulx, 1, 1.3, 0.2, 3)
   REAL (muly, 1, 0.8, 0.2, 3) REAL (exp, 1, 1.2, 0, 3)),
  real excess = hypot ((x - p_x0) / p_mulx, (y - p_y0) / p_muly) - p_radius;
  OUT (w, defocus (vec2 (x, y), sine_spot (p_power), excess, p_blur, p_exp));)

/* Outside a circle, blurs points and drops more and more of them to the origin. A negative inner
 * radius drops the inside, and a negative fading radius drops fewer and fewer. */
VARIATION (vignette, SUM FROM (FRACTORIUM),
  (REAL (posx, 0, 0.1, -2, 2) REAL (posy, 0, -0.1, -2, 2) REAL (inner_radius, 0.5, 0.6, -2, 2)
   REAL (fade_radius, 0.5, 1.2, -2, 2) REAL (power, 4, 2, 0.1, 8) REAL (blur, 1, 0.5, 0, 3)),
  real out = (hypot (x - p_posx, y - p_posy) - abs (p_inner_radius)) / abs (p_fade_radius);
  real chance = pow (random (), 1 / abs (p_power));
  bool dropped = out < 0 ? p_inner_radius < 0 : p_fade_radius > 0 ? 1 - chance < out : chance > out;
  OUT (dropped ? 0 : w,
       vec2 (x, y) + p_blur * sqr (max (out, 0) * random ()) * unit (TAU * random ()));)

FUNCTION (vec3, scatter_far, (vec3 p, real away, real spread, vec3 size, real type, real power,
                              real weight),
  vec3 chance = vec3 (random (), random (), random ()) - 0.5, shift = size * spread * chance;
  if (type == 1) {
    real slope = (away == 0 ? 0 : asin (p.z / away)) + shift.z;
    return weight * (away + shift.x)
           * vec3 (cos (slope) * unit (carg (p.xy) + shift.y), sin (slope));
  }
  if (type != 2)
    return weight * (p + shift);
  real box = min (spread, 0.9) + 0.1;
  vec3 raised = pow (abs (chance), power) * (is_odd (power) ? side (chance) : 1);
  return weight * mix (p, floor (p / box) + box * chance, size * spread)
         + size * raised * spread / box;)

/* Scatters points by their distance from a centre: along the axes, round it, or into boxes. */
VARIATION (falloff, SUM FROM (FRACTORIUM),
  (REAL (scatter, 1, 4, 0.01, 10) REAL (mindist, 0.5, 0.3, 0, 2) REAL (mul_x, 1, 0.9, 0, 1)
   REAL (mul_y, 1, 0.7, 0, 1) REAL (mul_z, 0, 0.3, 0, 1) REAL (x0, 0, 0.1, -2, 2)
   REAL (y0, 0, -0.2, -2, 2) REAL (z0, 0, 0, -2, 2) SWITCH (invert, 0, 0) WHOLE (type, 0, 0, 0, 2)
   WHOLE (boxpow, 2, 3, 2, 32)),
  vec3 p = vec3 (x, y, z), size = vec3 (p_mul_x, p_mul_y, p_mul_z);
  real away = distance (p, vec3 (p_x0, p_y0, p_z0)), type = round (p_type);
  real spread = 0.04 * p_scatter * max ((p_invert != 0 ? 1 - away : away) - p_mindist, 0);
  OUT (1, scatter_far (p, away, spread, size, type, max (round (p_boxpow), 2), w));)

/* Blurs the point, rather than replacing it by a blur. */
VARIATION (gaussian, SUM FROM (FRACTORIUM), (),
  OUT (1, vec2 (x, y) + w * gaussian () * unit (TAU * random ()));)

/* Shapes that ignore the point. */

/* A heart. */
VARIATION (blur_heart, SUM ADDS FROM (FRACTORIUM),
  (REAL (p, 0.5, 0.6, 0, 2) REAL (a, -0.6, -0.5, -2, 2) REAL (b, 0.7, 0.8, -2, 2)),
  real u = random_between (-1, 1), v = random_between (-1, 1);
  real edge = (p_a * (pow (abs (u), p_p) - 1) + side (v) * p_b * sqrt (1 - u * u))
              / (abs (p_a) + abs (p_b));
  OUT (w, u, v >= 0 ? min (v, edge) : max (v, edge));)

/* A striped star with a hole. */
VARIATION (starblur2, SUM FROM (FRACTORIUM),
  (WHOLE (power, 5, 6, 2, 20) REAL (range, 0.40162283177245456, 0.5, 0, 1)
   REAL (hole, 0.5, 0.3, 0, 1) WHOLE (stripes, 5, 3, 1, 20) REAL (width, 0.2, 0.5, 0, 1)),
  real along = 2 * p_power * random (), edge = floor (along), n = abs (p_stripes);
  real stripe = fract (along) * n, within = p_width * fract (stripe);
  real share = n == 0 ? fract (along)
                      : (floor (stripe) + (is_odd (edge) ? 1 - within : within)) / n;
  OUT (w * sqrt (random_between (min (sqr (p_hole), 1), 1)),
       star_edge_point (p_power, p_range, edge, share, 1));)

/* A ball with a soft edge. */
VARIATION (sphereblur, SUM ADDS FROM (FRACTORIUM), (REAL (power, 1, 2, 0, 8)),
  real height = random_between (-1, 1);
  OUT (w * pow (acos (2 * pow (random (), p_power) - 1) / PI, 2 / 3),
       sqrt (1 - height * height) * unit (TAU * random ()), height);)

/* Circles that widen down a cone. */
VARIATION (concentric, SUM ADDS FROM (FRACTORIUM),
  (REAL (radius, 1, 1.2, 0, 3) WHOLE (density, 10, 6, 1, 40) REAL (R_blur, 0, 0.02, 0, 1)
   REAL (Z_blur, 0, 0.05, 0, 1)),
  real level = random_below (p_density) / p_density;
  real radius = level * p_radius + p_R_blur * (2 * sqrt (random ()) - 1);
  OUT (w, radius * unit (TAU * random ()), p_Z_blur * random_between (-1, 1) - level);
  sum = vec3 (0);)

/* A double spiral that passes through the origin. */
VARIATION (tanh_spiral, SUM FROM (FRACTORIUM), (REAL (a, 4, 6, -20, 20)),
  real t = random_between (-PI, PI);
  OUT (w / (cosh (t) + cos (p_a * t)), sinh (t), sin (p_a * t));)

/* A double spiral that passes through infinity. */
VARIATION (coth_spiral, SUM FROM (FRACTORIUM), (REAL (a, 4, 6, -20, 20)),
  real t = random_between (-PI, PI);
  OUT (0.5 * w / (sqr (sinh (t / 2)) + sqr (sin (p_a * t / 2))), sinh (t), -sin (p_a * t));)

/* Crops. */

/* Keeps the unit disc, and sends the rest to its rim or to the origin. */
VARIATION (bcircle, SUM FROM (APOPHYSIS),
  (REAL (scale, 1, 1.2, -3, 3) REAL (borderwidth, 0, 0.5, 0, 3)),
  real rim = p_borderwidth == 0 ? 0 : 1 + 0.2 * abs (p_borderwidth) * random ();
  OUT (w * (r * abs (p_scale) <= 1 ? p_scale : side (p_scale) * rim / r), x, y);)

/* Keeps a ring, and sends the rest to its rim or to the origin. */
VARIATION (circlecrop2, SUM FROM (FRACTORIUM),
  (REAL (inner, 0.5, 0.3, 0, 3) REAL (outer, 1, 1.2, 0, 3) SWITCH (zero, 1, 0)),
  real outer = max (p_inner, p_outer);
  bool kept = r >= min (p_inner, p_outer) && r <= outer;
  OUT (w, kept ? vec2 (x, y) : p_zero != 0 ? vec2 (0) : outer / r * vec2 (y, x));)

/* Keeps a polygon, or what is outside it if the power is negative. */
VARIATION (cropn, SUM FROM (FRACTORIUM),
  (WHOLE (power, 5, 6, -20, 20) REAL (radius, 1, 0.8, 0, 3) REAL (scatterdist, 0, 0.2, -2, 2)
   SWITCH (zero, 0, 0)),
  real sector = TAU / max (abs (p_power), 2);
  real edge = p_radius / cos (phi + PI - sector * round ((phi + PI) / sector));
  real cropped = p_zero == 1 ? 0 : (edge + 0.5 * p_scatterdist * random ()) / r;
  OUT (w * ((r > edge) == (p_power > 0) ? cropped : 1), x, y);)

/* Keeps a hexagon, and sends the rest to a point on the diagonal. */
VARIATION (hexcrop, SUM FROM (FRACTORIUM),
  (REAL (scale_x, 1, 0.8, 0, 3) REAL (scale_y, 1, 0.9, 0, 3) REAL (center_x, 0, 0.1, -2, 2)
   REAL (center_y, 0, -0.2, -2, 2) REAL (dropoff, 1e10, 0, -5, 5)),
  vec2 p = vec2 (x + p_center_x, y + p_center_y);
  vec2 q = abs (p / vec2 (p_scale_x, p_scale_y * sqrt (1.125)));
  bool kept = q.y < 1 && q.x < mix (sqrt (2), 0.5, q.y);
  OUT (1, kept ? w * p : vec2 (p_dropoff), w * z);
  sum.xy = kept ? sum.xy : 0;)
