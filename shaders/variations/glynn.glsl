/* Likenesses of Glynn's fractal: a shape replaces what lies within a circle, and some of the rest
 * is reflected into it. */

FUNCTION (vec2, GLYNN_REFLECT, (),
  real ratio = abs (p_radius) / r;
  real chance = min (p_contrast, 1) * pow (ratio, abs (p_pow));
  return vec2 (x, y) * (random () > chance ? 1 : sqr (ratio));)

FUNCTION (vec2, GLYNN_RING, (real thickness),
  return p_radius1 * random_between (thickness, 1) * unit (TAU * random ());)

FUNCTION (vec2, GLYNN_ARC, (),
  real thickness = clamp (p_thickness, 0, 1), outer = p_radius + thickness;
  return random_between (outer, sqr (p_radius) / outer)
         * unit (radians (random_between (p_phi1, p_phi2)));)

/* The shape is a small ring on the circle. */
VARIATION (glynnSim1, SUM FROM (JWILDFIRE),
  (REAL (radius, 1, 1, 0.1, 2) REAL (radius1, 0.1, 0.25, 0, 1) REAL (phi1, 110, 110, -360, 360)
   REAL (thickness, 0.1, 0.1, 0, 1) REAL (pow, 1.5, 1.5, 0, 4) REAL (contrast, 0.5, 0.5, 0, 1)),
  vec2 centre = p_radius * unit (radians (p_phi1)), p = GLYNN_REFLECT ();
  if (r < p_radius || distance (p, centre) < abs (p_radius1))
    p = centre + GLYNN_RING (clamp (p_thickness, 0, 1));
  OUT (w, p);)

/* The shape is an arc of the circle. */
VARIATION (glynnSim2, SUM FROM (JWILDFIRE),
  (REAL (radius, 1, 1, 0.1, 2) REAL (thickness, 0.1, 0.1, 0, 1) REAL (contrast, 0.5, 0.5, 0, 1)
   REAL (pow, 1.5, 1.5, 0, 4) REAL (phi1, 110, 110, -360, 360) REAL (phi2, 150, 150, -360, 360)),
  OUT (w, r < p_radius ? GLYNN_ARC () : GLYNN_REFLECT ());)

/* The arc may be tilted, and all is then scaled, sheared and turned in space. */
VARIATION (glynnSim2B, SUM FROM (JWILDFIRE),
  (REAL (radius, 1, 1, 0.1, 2) REAL (thickness, 0.1, 0.1, 0, 1) REAL (contrast, 0.5, 0.5, 0, 1)
   REAL (pow, 1.5, 1.5, 0, 4) REAL (phi1, 110, 110, -360, 360) REAL (phi2, 150, 150, -360, 360)
   REAL (rotX, 0, 30, -180, 180) REAL (rotY, 0, 0, -180, 180) REAL (rotZ, 0, 0, -180, 180)
   REAL (offsetZ, 0, 0, -2, 2)
   REAL (scaleX, 1, 1, -2, 2) REAL (scaleY, 1, 1, -2, 2) REAL (scaleZ, 1, 1, -2, 2)
   REAL (shearXY, 0, 0, -1, 1) REAL (shearXZ, 0, 0, -1, 1) REAL (shearYX, 0, 0, -1, 1)
   REAL (shearYZ, 0, 0, -1, 1) REAL (shearZX, 0, 0, -1, 1) REAL (shearZY, 0, 0, -1, 1)
   REAL (circleRotX, 0, 0, -180, 180) REAL (circleRotY, 0, 0, -180, 180)
   REAL (circleThicknessZ, 0, 0, 0, 1) WHOLE (colorMode, 0, 0, 0, 4) REAL (fixedHue, 0, 0, 0, 1)
   REAL (zHueScale, 1, 1, -3, 3) REAL (randomHueAmount, 0, 0, 0, 1)),
  vec3 p = vec3 (GLYNN_REFLECT (), z);
  if (r < p_radius)
    p = turn_xyz (vec3 (GLYNN_ARC (), p_circleThicknessZ * random_between (-1, 1)),
                  radians (vec3 (p_circleRotX, p_circleRotY, 0)));
  p *= vec3 (p_scaleX, p_scaleY, p_scaleZ);
  p += p.yzx * vec3 (p_shearYX, p_shearZY, p_shearXZ)
       + p.zxy * vec3 (p_shearZX, p_shearXY, p_shearYZ);
  p = turn_xyz (p, radians (vec3 (p_rotX, p_rotY, p_rotZ))) + vec3 (0, 0, p_offsetZ);
  OUT (w, p);
  real mode = trunc (p_colorMode), hue = mode == 1 || mode == 3 ? p.z * p_zHueScale : 0;
  if (mode == 2 || mode == 3)
    hue += clamp (p_randomHueAmount, 0, 1) * random_between (-1, 1);
  if (mode != 0)
    color = mode == 4 ? clamp (p_fixedHue, 0, 1) : fract (hue);)

/* The shape is a pair of circles, each the other's reflection. */
VARIATION (glynnSim3, SUM FROM (JWILDFIRE),
  (REAL (radius, 1, 1, 0.1, 2) REAL (thickness, 0.1, 0.1, 0, 1) REAL (contrast, 0.5, 0.5, 0, 1)
   REAL (pow, 1.5, 1.5, 0, 4)),
  real outer = p_radius + p_thickness, inner = sqr (p_radius) / outer;
  if (r < outer)
    POLAR (w * (random () < outer / (outer + inner) ? outer : inner), TAU * random ());
  else
    OUT (w, GLYNN_REFLECT ());)
SPELLING (JWILDFIRE, glynnSim3, glynnSim3, "thickness2:")

/* The shape is a Lissajous figure on the circle. */
VARIATION (glynnlissa, SUM FROM (JWILDFIRE),
  (REAL (radius, 1, 1, 0.1, 2) REAL (radius1, 0.5, 0.5, -1, 1) REAL (thickness, 1, 1, 0, 1)
   REAL (phi1, 0, 0, -360, 360) REAL (a, 3, 3, 1, 10) REAL (b, 2, 2, 1, 10)
   REAL (width, 0, 0, 0, 1) ANGLE (phase, 0, 0) REAL (scale, 0.71, 0.71, 0, 2)
   REAL (pow, 1.5, 1.5, 0, 4) REAL (contrast, 0.5, 0.5, 0, 1)),
  vec2 centre = p_radius * unit (radians (p_phi1)), p = GLYNN_REFLECT ();
  real t = TAU * random ();
  vec2 figure = p_scale * sin (vec2 (p_a * t + p_phase, p_b * t)) + p_width * (random () - 0.5);
  if (r < abs (p_radius) && p_radius1 < 0)
    p = centre + GLYNN_RING (p_thickness);
  else if (r < abs (p_radius) || distance (p, centre) < abs (p_radius1))
    p = centre + p_radius1 * figure;
  OUT (w, p);)
