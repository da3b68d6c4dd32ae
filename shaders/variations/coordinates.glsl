/* Maps that act in bipolar or elliptic coordinates, with foci at -1 and 1, or in the hyperbolic
 * plane; and Jacobi's elliptic functions. */

/* The logarithm of the ratio of the distances to the foci, and the angle between the foci. */
FUNCTION (vec2, to_bipolar, (real x, real y),
  return vec2 (0.5 * side (x) * log1p (4 * abs (x) / (sqr (abs (x) - 1) + y * y)),
               atan2 (2 * y, (x - 1) * (x + 1) + y * y));)

FUNCTION (vec2, from_bipolar, (vec2 b),
  return 0.5 * vec2 (sinh (b.x), sin (b.y)) / (sqr (sinh (0.5 * b.x)) + sqr (sin (0.5 * b.y)));)

/* Slides an angle around within its sector of a half turn; neighbours slide opposite ways. */
FUNCTION (real, collide_sectors, (real angle, real sectors, real slide),
  real width = PI / max (round (sectors), 1), sector = floor (angle / width);
  real shift = (is_odd (sector) ? -1 : 1) * clamp (slide, 0, 1);
  return width * (sector + fract (angle / width + shift));)

/* Slides the bands between arcs through the foci against each other. */
VARIATION (bCollide, SUM FROM (JWILDFIRE), (WHOLE (num, 1, 4, 1, 16) REAL (a, 0, 0.4, 0, 1)),
  vec2 b = to_bipolar (x, y);
  OUT (w, from_bipolar (vec2 (b.x, collide_sectors (b.y, p_num, p_a))));)

/* Shifts and wraps the region between two circles about the foci. */
VARIATION (bMod, SUM FROM (JWILDFIRE), (REAL (radius, 1, 1, 0, 3) REAL (distance, 0, 0.6, 0, 2)),
  vec2 b = to_bipolar (x, y);
  if (abs (b.x) < p_radius)
    b.x += p_radius * (clamp (p_distance, 0, 2)
                       - 2 * floor (0.5 * (b.x / p_radius + 1 + clamp (p_distance, 0, 2))));
  OUT (w, from_bipolar (b));)

/* Swirls the plane about both foci. */
VARIATION (bSwirl, SUM FROM (JWILDFIRE), (REAL (in, 0, 0.2, -2, 2) REAL (out, 0, 1.5, -4, 4)),
  vec2 b = to_bipolar (x, y);
  OUT (w, from_bipolar (vec2 (b.x, b.y + b.x * p_out + p_in / b.x)));)

/* A root in bipolar coordinates, with a turn about the foci and a move from one to the other. */
VARIATION (bTransform, SUM FROM (JWILDFIRE),
  (ANGLE (rotate, 0, 0.5) WHOLE (power, 1, 3, 1, 12) REAL (move, 0, 0, -2, 2)
   REAL (split, 0, 0.3, -2, 2)),
  real n = max (round (p_power), 1);
  vec2 b = (to_bipolar (x, y) + vec2 (0, p_rotate + TAU * random_below (n))) / n;
  OUT (w, from_bipolar (vec2 (b.x + p_move + side (x) * p_split, b.y)));)

/* (mu, nu) with x + i y = cosh (mu + i nu). As sinh (mu) sin (nu) = y, the smaller of the two comes
 * from the larger without cancelling. */
FUNCTION (vec2, to_elliptic, (real x, real y),
  real excess = (x - 1) * (x + 1) + y * y;
  real larger = sqrt (0.5 * (abs (excess) + hypot (excess, 2 * y)));
  real smaller = abs (y) / max (larger, 1e-30);
  real sinh_mu = excess > 0 ? larger : smaller, sin_nu = excess > 0 ? smaller : larger;
  return vec2 (asinh (sinh_mu), side (y) * atan2 (sin_nu, x / hypot (sinh_mu, 1)));)

FUNCTION (vec2, from_elliptic, (vec2 e), return vec2 (cosh (e.x), sinh (e.x)) * unit (e.y);)

/* Slides the sectors between hyperbolas against each other. */
VARIATION (eCollide, SUM FROM (JWILDFIRE), (WHOLE (num, 1, 4, 1, 16) REAL (a, 0, 0.4, 0, 1)),
  vec2 e = to_elliptic (x, y);
  OUT (w, from_elliptic (vec2 (e.x, (y > 0 ? 1 : -1) * collide_sectors (abs (e.y), p_num, p_a))));)

/* A root in elliptic coordinates: the inverse of a Chebyshev polynomial. */
VARIATION (eJulia, SUM FROM (JWILDFIRE), (WHOLE (power, 2, 3, -12, 12)),
  real n = round (p_power), scale = n < 0 ? 1 / r2 : 1;
  OUT (w, from_elliptic ((to_elliptic (scale * x, scale * y) + vec2 (0, TAU * random_below (n)))
                         / n));)

/* Shifts and wraps the inside of an ellipse. */
VARIATION (eMod, SUM FROM (JWILDFIRE), (REAL (radius, 1, 1, 0, 3) REAL (distance, 0, 0.6, 0, 2)),
  vec2 e = to_elliptic (x, y);
  real shift = (e.y > 0 ? 1 : -1) * p_radius;
  if (e.x < p_radius)
    e.x = fmod (e.x + shift * (1 + clamp (p_distance, 0, 2)), 2 * p_radius) - shift;
  OUT (w, from_elliptic (e));)

/* Moves points down along the hyperbolas, then around the ellipses. */
VARIATION (eMotion, SUM FROM (JWILDFIRE), (REAL (move, 0, 0.4, -2, 2) ANGLE (rotate, 0, 0.5)),
  vec2 e = to_elliptic (x, y);
  e.x -= side (e.y) * p_move;
  OUT (w, from_elliptic ((e.x > 0 ? e : -e) + vec2 (0, p_rotate)));)

/* Pushes points out to larger ellipses, and around them. */
VARIATION (ePush, SUM FROM (JWILDFIRE),
  (REAL (push, 0, 0.3, -2, 2) REAL (dist, 1, 0.8, -2, 2) ANGLE (rotate, 0, 0.5)),
  OUT (w, from_elliptic (to_elliptic (x, y) * vec2 (p_dist, 1) + vec2 (p_push, p_rotate)));)

/* Moves points around their ellipses. */
VARIATION (eRotate, SUM FROM (JWILDFIRE), (ANGLE (rotate, 0, 0.7)),
  OUT (w, from_elliptic (to_elliptic (x, y) + vec2 (0, p_rotate)));)

/* Scales both elliptic coordinates, with the seam at an angle. */
VARIATION (eScale, SUM FROM (JWILDFIRE), (REAL (scale, 1, 0.6, 0.1, 2) ANGLE (angle, 0, 0.5)),
  vec2 e = to_elliptic (x, y);
  real around = fmod (e.y + PI + p_angle, TAU) - PI;
  OUT (w, from_elliptic (vec2 (p_scale * e.x, p_scale * around - p_angle)));)

/* Swirls points around their ellipses, most near the foci and far away. */
VARIATION (eSwirl, SUM FROM (JWILDFIRE), (REAL (in, 1.2, 0.4, -3, 3) REAL (out, 0.2, 0.8, -3, 3)),
  vec2 e = to_elliptic (x, y);
  OUT (w, from_elliptic (vec2 (e.x, e.y + e.x * p_out + p_in / e.x)));)

/* elliptic, split apart along both axes and mirrored at random. */
VARIATION (spliptic_bs, SUM FROM (JWILDFIRE),
  (REAL (x, 0.05, 0.1, -1, 1) REAL (y, 0.05, 0.1, -1, 1)),
  vec2 e = to_elliptic (x, y);
  real excess = 2 * sqr (sinh (0.5 * e.x));
  OUT (1, w * (1 - 2 / PI * abs (e.y)) + side (x) * p_x,
          random_sign () * (w * 2 / PI * log1p (excess + sqrt (excess)) + p_y));)

/* The hyperbolic plane, as Poincare's disc. */

/* How far the centre of the next tile lies, where @q tiles of @p sides meet at each corner. */
FUNCTION (real, tile_step, (real p, real q),
  real own = cos (TAU / p), other = cos (TAU / max (round (q), 3));
  return own + other > 1e-12 ? sqrt ((own + other) / (1 + other)) : own + other < -1e-12;)

/* The translation that takes the origin to @to. */
FUNCTION (vec2, disc_translate, (vec2 p, vec2 to),
  return cdiv (p + to, cmul (p, conj (to)) + vec2 (1, 0));)

/* A step across the n-th side of a tile of the {p, q} tiling. */
VARIATION (hypertile, SUM FROM (JWILDFIRE),
  (WHOLE (p, 3, 4, 3, 12) WHOLE (q, 7, 6, 3, 12) WHOLE (n, 1, 1, 0, 11)),
  real sides = max (round (p_p), 3), angle = -TAU * max (round (p_n), 0) / sides;
  OUT (w, disc_translate (vec2 (x, y), tile_step (sides, p_q) * unit (angle)));)

/* A step across a random side. */
VARIATION (hypertile1, SUM FROM (JWILDFIRE), (WHOLE (p, 3, 4, 3, 12) WHOLE (q, 7, 6, 3, 12)),
  real sides = max (round (p_p), 3), angle = TAU * random_below (sides) / sides;
  OUT (w, disc_translate (vec2 (x, y), tile_step (sides, p_q) * unit (angle)));)

/* A step across the first side, and then a random turn of the tile. */
VARIATION (hypertile2, SUM FROM (JWILDFIRE), (WHOLE (p, 3, 4, 3, 12) WHOLE (q, 7, 6, 3, 12)),
  real sides = max (round (p_p), 3), angle = TAU * random_below (sides) / sides;
  OUT (w, turn (disc_translate (vec2 (x, y), vec2 (tile_step (sides, p_q), 0)), angle));)

/* Elliptic functions. */

/* sn, cn and dn for the parameter 1 - @complement, by Gauss's descending transformation. */
FUNCTION (vec3, jacobi_functions, (real u, real complement),
  if (complement == 0)
    return vec3 (tanh (u), vec2 (1 / cosh (u)));
  real stretch = complement < 0 ? sqrt (1 - complement) : 1;
  real moduli[8], levels = 0, other = sqrt (abs (complement)) / stretch, rate = stretch;
  for (; levels < 8 && abs (1 - other) > 1e-8; levels++) {
    moduli[levels] = (1 - other) / (1 + other);
    rate /= 1 + moduli[levels];
    other = 2 * sqrt (other) / (1 + other);
  }
  vec3 f = vec3 (sin (rate * u), cos (rate * u), 1);
  for (real i = levels - 1; i >= 0; i--) {
    real k = moduli[i];
    f = vec3 ((1 + k) * f.x, f.y * f.z, 1 - k + k * f.y * f.y) / (1 + k * f.x * f.x);
  }
  return complement < 0 ? vec3 (f.x / stretch, f.z, f.y) : f;)

/* sn, cn or dn of x + i y by the addition formulas, into which JWildfire puts k for 1 - k. */
FUNCTION (vec2, jacobi_complex, (real which, real x, real y, real k),
  k = clamp (k, -1, 1);
  vec3 a = jacobi_functions (x, k), b = jacobi_functions (y, 1 - k);
  vec2 top = which == 0 ? vec2 (a.x * b.z, a.y * a.z * b.x * b.y)
           : which == 1 ? vec2 (a.y * b.y, -a.x * a.z * b.x * b.z)
                        : vec2 (a.z * b.y * b.z, -k * a.x * a.y * b.x);
  return top / (k * sqr (a.x * b.x) + b.y * b.y);)

/* Jacobi's sn, which repeats along both axes. */
VARIATION (jac_sn, SUM FROM (JWILDFIRE), (REAL (k, 0.5, 0.5, -1, 1)),
  OUT (w, jacobi_complex (0, x, y, p_k));)

/* Jacobi's cn. */
VARIATION (jac_cn, SUM FROM (JWILDFIRE), (REAL (k, 0.5, 0.5, -1, 1)),
  OUT (w, jacobi_complex (1, x, y, p_k));)

/* Jacobi's dn. */
VARIATION (jac_dn, SUM FROM (JWILDFIRE), (REAL (k, 0.5, 0.5, -1, 1)),
  OUT (w, jacobi_complex (2, x, y, p_k));)

/* The integral of the first kind, F (angle | m), from the angle's squared sine and cosine, by
 * Carlson's duplication. */
FUNCTION (real, elliptic_integral, (real sin2, real cos2, real m),
  vec3 v = vec3 (cos2, cos2 + (1 - m) * sin2, 1);
  for (real i = 0; i < 6; i++)
    v = 0.25 * (v + dot (sqrt (v), sqrt (v).yzx));
  real mean = (v.x + v.y + v.z) / 3;
  vec3 off = 1 - v / mean;
  return sqrt (sin2 / mean) * (1 - dot (off, off.yzx) / 10);)

/* That integral for a complex angle, after Abramowitz and Stegun 17.4.11. */
VARIATION (jac_elk, SUM FROM (JWILDFIRE), (REAL (k, 0.5, 0.5, -1, 1)),
  real k = clamp (p_k, -1, 1), sin2 = sqr (sin (x)), cos2 = sqr (cos (x));
  real half = 0.5 * (cos2 + k * sqr (sinh (y)) - (1 - k) * sin2), product = (1 - k) * cos2 * sin2;
  real root = sqrt (half * half + product);
  real larger = half > 0 ? half + root : product / (root - half);
  real tan2 = k == 0 ? sqr (sinh (y)) : abs ((larger / cos2 - 1) / k);
  OUT (w, sign (x) * elliptic_integral (sin2 / (sin2 + larger), larger / (sin2 + larger), k),
          sign (y) * elliptic_integral (tan2 / (1 + tan2), 1 / (1 + tan2), 1 - k));)

/* The inverse of am, sn, cn or sc, by Landen's ascending transformation. Types from 4 on exchange
 * the angle and the modulus. */
VARIATION (jac_asn, SUM FROM (JWILDFIRE),
  (REAL (kr, 0.5, 0.5, -1, 1) REAL (ki, 0, 0, -1, 1) WHOLE (type, 1, 1, 0, 7)),
  real type = trunc (clamp (p_type, 0, 7));
  vec2 one = vec2 (1, 0), k = vec2 (p_kr, p_ki), p = vec2 (x, y), angle = p, scale = one;
  if (type % 4 == 1)
    angle = casin (p);
  else if (type % 4 == 2)
    angle = cmul (vec2 (0, -1), log_plus_root (p, -1));
  else if (type % 4 == 3)
    angle = cmul (vec2 (0, 1), casinh (p));
  vec2 sine = type % 4 == 2 ? csqrt (one - cmul (p, p)) : csin (angle);
  angle = 0.5 * (angle + casin (cmul (k, sine)));
  if (type > 3) {
    k = angle;
    angle = vec2 (p_kr, p_ki);
  }
  for (real i = 0; i < 10 && distance (k, one) > 1e-150; i++) {
    if (i > 0)
      angle = 0.5 * (angle + casin (cmul (k, csin (angle))));
    vec2 factor = 2 * cinv (one + k);
    scale = cmul (scale, factor);
    k = cmul (factor, csqrt (k));
  }
  angle = 0.5 * angle + PI / 4 * one;
  OUT (w, cmul (scale, clog (cdiv (csin (angle), ccos (angle)))));)
