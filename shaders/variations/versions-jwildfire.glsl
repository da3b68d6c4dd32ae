/* What the names in classic.glsl mean in JWildfire's files, where that is something else. */

/* Other defaults. */

SPELLING (JWILDFIRE, auger, auger, "sym=0.1 scale=0.9")
SPELLING (JWILDFIRE, blob, blob, "low=0.3 high=1.2 waves=6")
SPELLING (JWILDFIRE, cell, cell, "size=0.6")
SPELLING (JWILDFIRE, cpow, cpow, "i=0.1 power=1.5")
SPELLING (JWILDFIRE, curl, curl, "c1=0.1")
SPELLING (JWILDFIRE, curve, curve, "xamp=0.25 yamp=0.5")
SPELLING (JWILDFIRE, disc2, disc2, "rot=2 twist=0.5")
SPELLING (JWILDFIRE, escher, escher, "beta=0.3")
SPELLING (JWILDFIRE, fan2, fan2, "x=0.5 y=1.2")
SPELLING (JWILDFIRE, flower, flower, "holes=0.4 petals=7")
SPELLING (JWILDFIRE, flux, flux, "spread=0.3")
SPELLING (JWILDFIRE, lazysusan, lazysusan, "space=0.4 twist=0.2 spin=0.1 x=0.1 y=0.2")
SPELLING (JWILDFIRE, mobius, mobius,
  "re_a=0.1 im_a=0.2 re_b=0.2 im_b=-0.12 re_c=-0.15 im_c=-0.15 re_d=0.21 im_d=0.1")
SPELLING (JWILDFIRE, modulus, modulus, "x=0.2 y=0.5")
SPELLING (JWILDFIRE, parabola, parabola, "width=1 height=0.5")
SPELLING (JWILDFIRE, pdj, pdj, "a=1 b=2 c=3 d=4")
SPELLING (JWILDFIRE, perspective, perspective, "angle=0.62 dist=2.2")
SPELLING (JWILDFIRE, popcorn2, popcorn2, "x=1 y=0.5 c=1.5")
SPELLING (JWILDFIRE, radial_blur, radial_blur, "angle=0.5")
SPELLING (JWILDFIRE, rectangles, rectangles, "x=0.3 y=0.2")
SPELLING (JWILDFIRE, rings2, apo_rings2, "val=0.01")
SPELLING (JWILDFIRE, separation, separation, "x=0.5 xinside=0.05 y=0.25 yinside=0.025")
SPELLING (JWILDFIRE, split, split, "xsize=0.4 ysize=0.6")
SPELLING (JWILDFIRE, stripes, stripes, "space=0.2 warp=0.6")
SPELLING (JWILDFIRE, super_shape, super_shape, "rnd=3 m=1")
SPELLING (JWILDFIRE, waves2, waves2,
  "scalex=0.25 scaley=0.5 freqx=1.5707963267948966 freqy=0.7853981633974483")
SPELLING (JWILDFIRE, wedge, wedge, "angle=1.5707963267948966 swirl=0.1")
SPELLING (JWILDFIRE, wedge_julia, wedge_julia, "power=7 dist=0.2 count=2 angle=0.3")
SPELLING (JWILDFIRE, wedge_sph, wedge_sph, "angle=0.2 hole=0.2 count=2 swirl=0.3")
SPELLING (JWILDFIRE, whorl, whorl, "inside=0.1 outside=0.2")

/* Older names. */

SPELLING (JWILDFIRE, blur_square, square, "")
SPELLING (JWILDFIRE, cross2, cross, "")
SPELLING (JWILDFIRE, gaussian, gaussian_blur, "")
SPELLING (JWILDFIRE, pre_gaussian, jwf_pre_blur, "")

/* Other formulas. */

/* The cylinder seen flat, without its depth. */
VARIATION (jwf_cylinder, SUM VARIANT FROM (JWILDFIRE), (), OUT (w, sin (x), y);)

/* The two elliptic coordinates of @p, for foci at (-1, 0) and (1, 0). The second is never negative.
 * The sums of lengths are arranged so that nothing cancels near the x axis. */
FUNCTION (vec2, elliptic_place, (vec2 p),
  vec2 along = abs (abs (p.x) + vec2 (1, -1));
  real excess = dot (p.y * p.y / (hypot (along, p.y) + along + 1e-20), vec2 (0.5));
  real over_1 = excess + max (abs (p.x) - 1, 0), over_x = excess + max (1 - abs (p.x), 0);
  return vec2 (atan2 (p.x, sqrt (over_x * (over_x + 2 * abs (p.x)))),
               log1p (over_1 + sqrt (over_1)));)

/* Elliptic coordinates. Mode 1 sends each point to the upper or the lower half by chance. */
VARIATION (jwf_elliptic, SUM VARIANT FROM (JWILDFIRE), (WHOLE (mode, 1, 0, 0, 2)),
  vec2 place = elliptic_place (vec2 (x, y));
  OUT (2 * w / PI, place.x, place.y * (round (p_mode) == 1 ? random_sign () : -side (-y)));)

/* A wider blur: the sum of six draws, not four. */
VARIATION (jwf_pre_blur, PRE VARIANT FROM (JWILDFIRE), (),
  POLAR (w * (gaussian () + random () + random () - 1), TAU * random ());)

/* Rings, whatever the weight. */
VARIATION (jwf_rings, SUM VARIANT FROM (JWILDFIRE), (),
  real gap = m_e * m_e + 1e-300;
  real ring = min (floor ((r + gap) / (2 * gap)), 2147483647);
  OUT ((r * (2 - gap) - 2 * gap * ring) / r, y, x);)

/* Parts the four quadrants, and slides each half along its cut. */
VARIATION (jwf_splits, SUM VARIANT FROM (JWILDFIRE),
  (REAL (x, 0.4, 0.3, -2, 2) REAL (y, 0.6, 0.15, -2, 2)
   REAL (lshear, 0, 0.1, -2, 2) REAL (rshear, 0, 0.2, -2, 2)
   REAL (ushear, 0, -0.15, -2, 2) REAL (dshear, 0, 0.25, -2, 2)),
  OUT (w, x + p_x * side (x) + (y >= 0 ? p_ushear : -p_dshear),
          y + p_y * side (y) + (x >= 0 ? p_rshear : -p_lshear));)
