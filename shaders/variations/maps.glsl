/* Smooth maps: polynomials, rational functions, and mixtures of the elementary functions. */

/* Henon's map. */
VARIATION (henon, SUM FROM (JWILDFIRE),
  (REAL (a, 0.5, 1.4, -2, 2) REAL (b, 1, 0.3, -2, 2) REAL (c, 1, 1, -2, 2)),
  OUT (w, p_c - p_a * x * x + y, p_b * x);)

/* Lozi's map, which has a crease where Henon's has a bend. */
VARIATION (lozi, SUM FROM (JWILDFIRE),
  (REAL (a, 0.5, 1.7, -2, 2) REAL (b, 1, 0.5, -2, 2) REAL (c, 1, 1, -2, 2)),
  OUT (w, p_c - p_a * abs (x) + y, p_b * x);)

/* Any quadratic map. The weight scales only x in the first part, and y in the second. */
VARIATION (q_ode, SUM FROM (JWILDFIRE),
  (REAL (q_ode01, 0, 0, -1, 1) REAL (q_ode02, 1, 1, -1, 1) REAL (q_ode03, 0, -0.3, -1, 1)
   REAL (q_ode04, 0, 0.4, -1, 1) REAL (q_ode05, 0, 0, -1, 1) REAL (q_ode06, 0, 0.3, -1, 1)
   REAL (q_ode07, 0, 0, -1, 1) REAL (q_ode08, 1, 0, -1, 1) REAL (q_ode09, 0, 0.4, -1, 1)
   REAL (q_ode10, 0, -0.3, -1, 1) REAL (q_ode11, 0, 1, -1, 1) REAL (q_ode12, 0, 0, -1, 1)),
  dx = p_q_ode01 + x * (w * p_q_ode02 + p_q_ode03 * x + p_q_ode04 * y)
      + y * (p_q_ode05 + p_q_ode06 * y);
  dy = p_q_ode07 + x * (p_q_ode08 + p_q_ode09 * x + p_q_ode10 * y)
      + y * (w * p_q_ode11 + p_q_ode12 * y);)

SPELLING (JWILDFIRE, q_ode, q_ode,
  "/q_ode01:q_ode01 /q_ode02:q_ode02 /q_ode03:q_ode03 /q_ode04:q_ode04 /q_ode05:q_ode05 "
  "/q_ode06:q_ode06 /q_ode07:q_ode07 /q_ode08:q_ode08 /q_ode09:q_ode09 /q_ode10:q_ode10 "
  "/q_ode11:q_ode11 /q_ode12:q_ode12")

/* Enneper's surface, seen from above. */
VARIATION (ennepers, SUM FROM (JWILDFIRE), (),
  vec2 p = vec2 (x, y);
  sum.xy = 0;
  OUT (1, p * (w * (1 - p * p / 3) + sqr (p.yx)));)

/* Any projective map: the plane seen in perspective. */
VARIATION (projective, SUM FROM (JWILDFIRE),
  (REAL (A, 0, 0, -1, 1) REAL (B, -0.4, -0.4, -1, 1) REAL (C, 1, 1, -2, 2) REAL (A1, 1, 1, -2, 2)
   REAL (B1, 0.1, 0.1, -2, 2) REAL (C1, 0, 0, -2, 2) REAL (A2, 0, 0, -2, 2)
   REAL (B2, 1.2, 1.2, -2, 2) REAL (C2, 0, 0, -2, 2)),
  OUT (w / (p_A * x + p_B * y + p_C), p_A1 * x + p_B1 * y + p_C1, p_A2 * x + p_B2 * y + p_C2);)

SPELLING (JWILDFIRE, projective, projective,
  "/pr_A:A /pr_B:B /pr_C:C /pr_A1:A1 /pr_B1:B1 /pr_C1:C1 /pr_A2:A2 /pr_B2:B2 /pr_C2:C2")

/* Moves each coordinate out by the point's part along (a, b) or (c, d), which splits the plane. */
VARIATION (barycentroid, SUM FROM (JWILDFIRE),
  (REAL (a, 1, 1, -2, 2) REAL (b, 0, 0.5, -2, 2) REAL (c, 0, -0.5, -2, 2) REAL (d, 1, 1, -2, 2)),
  vec2 parts = vec2 (p_d * x - p_c * y, p_a * y - p_b * x) / (p_a * p_d - p_b * p_c);
  OUT (w, sign (parts) * hypot (parts, vec2 (x, y)));)

/* Raises each coordinate to a power, and keeps its sign. */
VARIATION (linearT, SUM FROM (JWILDFIRE),
  (REAL (powX, 1.2, 1.6, -3, 3) REAL (powY, 0.9, 0.7, -3, 3)),
  OUT (w, signed_pow (x, p_powX), signed_pow (y, p_powY));)

SPELLING (JWILDFIRE, linearT, linearT, "/lT_powX:powX /lT_powY:powY")

/* Presses the plane into a square by the error function. */
VARIATION (erf, SUM FROM (JWILDFIRE), (), OUT (w, erf (x), erf (y));)

/* The same by the logistic function. Slopes below 1 count as their reciprocals. */
VARIATION (sigmoid, SUM FROM (JWILDFIRE), (REAL (shiftx, 1, 1, -3, 3) REAL (shifty, 1, 1, -3, 3)),
  vec2 shift = vec2 (p_shiftx, p_shifty), height = abs (shift) < 1 ? side (shift) : 1;
  vec2 slope = shift == 0 ? 0 : abs (shift) < 1 ? 1 / shift : shift;
  OUT (abs (w), height * tanh (2.5 * slope * vec2 (x, y)) + (height - 1));)

/* The logarithm of the gamma function of the distance, by Stirling's series, and the angle. */
VARIATION (gamma, SUM FROM (JWILDFIRE), (),
  real v = r + 3, far = 1 / (v * v);
  real series = (1 / 12 - far * (1 / 360 - far / 1260)) / v - v + 0.5 * log (TAU);
  OUT (w, series + (r - 0.5) * log (v) - log (r / v * (r + 1) / v * (r + 2) / v), phi);)

/* A hyperbolic tangent with poles on a grid. */
VARIATION (funnel, SUM FROM (JWILDFIRE), (WHOLE (effect, 8, 0, -10, 10)),
  OUT (w, tanh (vec2 (x, y)) * (1 / cos (vec2 (x, y)) + PI * round_away (p_effect)));)

/* One petal, along the x axis. */
VARIATION (petal, SUM FROM (JWILDFIRE), (),
  vec2 q = cos (y) * unit (x);
  OUT (w * cos (x), q * q * q);)

/* The tangent of each coordinate, rippled along ellipses. */
VARIATION (squirrel, SUM FROM (JWILDFIRE), (REAL (a, 1, 1, 0, 8) REAL (b, 1, 1, 0, 8)),
  sum.xy = 0;
  OUT (w, tan (vec2 (x, y)) * unit (sqrt ((p_a + 1e-8) * x * x + (p_b + 1e-8) * y * y)));)

/* A cotangent and a cosecant of x, which throw the plane out to both sides. */
VARIATION (bsplit, SUM FROM (JWILDFIRE), (REAL (x, 0, 1.5, -3, 3) REAL (y, 0, 0, -3, 3)),
  hide = x + p_x == 0;
  if (!hide)
    OUT (w / sin (x + p_x), cos (x + p_x) * cos (y + p_y), p_y - y);)

/* Scales the point by a function of x that has poles. */
VARIATION (csc_squared, SUM FROM (JWILDFIRE),
  (REAL (csc_div, 1, 0.3, -2, 2) REAL (cos_div, 1, 1, 0.2, 3) REAL (tan_div, 1, 1, 0.2, 3)
   REAL (csc_pow, 0.5, 0.5, -1, 1) REAL (pi_mult, 0.5, 0.2, 0, 2) REAL (csc_add, 0.25, 0, -1, 1)
   REAL (scale_y, 1, 1, -2, 2)),
  real pole = p_csc_div / (cos (x / p_cos_div) * tan (x / p_tan_div));
  OUT (w * (pow (pole * pole + PI * p_pi_mult, p_csc_pow) + p_csc_add), x, p_scale_y * y);)

/* Two lobes with eyes, like a mask. */
VARIATION (mask, SUM FROM (JWILDFIRE),
  (REAL (xshift, 0, 0, -2, 2) REAL (yshift, 0, 0, -2, 2) REAL (ushift, 1, 1, -2, 2)
   REAL (xscale, 1, 1, -3, 3) REAL (yscale, 1, 1, -3, 3)),
  vec2 way = unit (p_xscale * x + p_xshift).yx;
  hide = r2 == 0;
  if (!hide)
    OUT (w / r2 * sqr (way.x) * (cosh (p_yscale * y + p_yshift) + p_ushift), way);)

/* The sine and cosine of x over the hyperbolic ones of y, in four pairings with four signs each. */
VARIATION (whirligig, SUM FROM (JWILDFIRE), (WHOLE (Mode, 0, 6, 0, 15)),
  real mode = clamp (round (p_Mode), 0, 15), signs = mode % 4;
  vec2 top = mode < 4 || mode >= 12 ? unit (x) : unit (x).yx, bottom = vec2 (cosh (y), sinh (y));
  OUT (w, top / (mode < 8 ? bottom : bottom.yx)
          * vec2 (is_odd (signs) ? -1 : 1, signs % 3 == 0 ? -1 : 1));)

SPELLING (JWILDFIRE, whirligig, whirligig, "/whirligigMode:Mode")

/* Turns the grid into ellipses and hyperbolas with foci on the y axis. */
VARIATION (hyperbolicellipse, SUM FROM (JWILDFIRE), (REAL (a, 1, 3, -6, 6)),
  sum.xy = 0;
  OUT (w, vec2 (sinh (x), cosh (x)) * unit (p_a * y), 0);)

/* The real part of the arcsine along each axis, which makes a block with swollen sides. */
VARIATION (blocky, SUM FROM (JWILDFIRE),
  (REAL (x, 1, 1, -2, 2) REAL (y, 1, 1, -2, 2) REAL (mp, 4, 4, 2, 8)),
  OUT (2 / PI * w * w / ((cos (x) + cos (y)) / p_mp + 1),
       p_x * (PI / 2 - abs (to_elliptic (x, y).y)), p_y * (PI / 2 - abs (to_elliptic (y, x).y)));)

/* The squared distances to the foci, if @lift is 1 and @slope is 2. */
FUNCTION (vec2, focal_squares, (vec2 p, real lift, real slope),
  return sqr (p.x + vec2 (0.5, -0.5) * slope) + p.y * p.y + (lift - 0.25 * slope * slope);)

/* `bipolar`, with a parameter for each of its constants. */
VARIATION (bipolar2, SUM FROM (JWILDFIRE),
  (REAL (shift, 0, 0.3, -2, 2) REAL (a, 1, 1.2, 0, 3) REAL (b, 2, 2, -3, 3)
   REAL (c, 0.5, 0.5, -2, 2) REAL (d, 1, 1, -2, 2) REAL (e, 2, 2, -3, 3)
   REAL (f1, 0.25, 0.25, -1, 1) REAL (g1, 1, 1, 0, 3) REAL (h, 1, 1, -2, 2)),
  real base = p_g1 * r2 + p_a, growth = 2 * p_b * x / (base - p_b * x);
  real across = p_c * atan2 (p_e * y, p_g1 * r2 - p_d) / PI - 0.5 * p_shift;
  if (growth > -1)
    OUT (2 * w, p_f1 / PI * log1p (growth), p_h * (across - round (across)));
  else
    dz = 0;)

/* `elliptic`, with a parameter for each of its constants, and a random side. */
VARIATION (elliptic2, SUM FROM (JWILDFIRE),
  (REAL (a1, 1, 1.2, 0, 3) REAL (a2, 1, 1, -2, 2) REAL (a3, 0, 0, -1, 1) REAL (b1, 2, 2, 0, 3)
   REAL (b2, 1, 1, -2, 2) REAL (c, 0.5, 0.5, 0.1, 2) REAL (d, 1, 1, 0, 2) REAL (e, 0.5, 0.5, 0, 1)
   REAL (f, 1, 1, 0, 2) REAL (g, 1, 1, 0, 2) REAL (h, 2, 2, -4, 4)),
  real axis = p_c * dot (sqrt (focal_squares (vec2 (x, y), p_a1, p_b1)), vec2 (1));
  real sine = p_a2 * x / axis, scale = w * p_h / PI;
  bool upper = random () < p_e;
  dx = scale * atan2 (sine, p_b2 * sqrt (max (p_d - sine * sine, 0))) - PI / 2 * p_a3;
  dy = (upper ? scale : -scale) * log (axis + sqrt (max (axis - (upper ? p_f : p_g), 0)));)

/* The ratio of the distances to -1 and 1, at half the angle between them. */
VARIATION (deltaA, SUM FROM (JWILDFIRE), (),
  vec2 b = to_bipolar (x, y);
  POLAR (w * exp (b.x), 0.5 * b.y);)

/* Functions of a complex number. */

FUNCTION (vec2, real_cubic, (vec2 p, vec4 k),
  return cmul (cmul (k.x * p + vec2 (k.y, 0), p) + vec2 (k.z, 0), p) + vec2 (k.w, 0);)

/* The quotient of two cubics. */
VARIATION (rational3, SUM FROM (JWILDFIRE),
  (REAL (a, 0.5, 0.5, -2, 2) REAL (b, 0, 0, -2, 2) REAL (c, 0.25, 0.25, -2, 2)
   REAL (d, 1, 0.3, -2, 2) REAL (e, 0, 0, -2, 2) REAL (f, 0.9, 0.9, -2, 2) REAL (g, 0, 0, -2, 2)
   REAL (h, 1, 1, -2, 2)),
  OUT (w, cdiv (real_cubic (vec2 (x, y), vec4 (p_a, p_b, p_c, p_d)),
                real_cubic (vec2 (x, y), vec4 (p_e, p_f, p_g, p_h))));)

FUNCTION (vec2, curl_divisor, (vec2 p, real c, real power),
  return vec2 (1, 0) + c * pow (dot (p, p), 0.5 * power) * unit (power * carg (p));)

/* z / (1 + c z^n), which curls the plane into n lobes. */
VARIATION (murl, SUM FROM (JWILDFIRE), (REAL (c, 0.1, 0.5, -2, 2) WHOLE (power, 1, 4, -8, 8)),
  real n = trunc (p_power), c = n == 1 ? p_c : p_c / (n - 1);
  OUT (w * (c + 1), cdiv (vec2 (x, y), curl_divisor (vec2 (x, y), c, n)));)

FUNCTION (vec2, curl_by_root, (vec2 p, real c, real n),
  vec2 root = cexp (-2 / n * clog (curl_divisor (p, c, n)));
  return c == -1 ? 0 : pow (c + 1, 2 / n) * cmul (p, root);)

/* z / (1 + c z^n)^(2 / n). */
VARIATION (murl2, SUM FROM (JWILDFIRE), (REAL (c, 0.1, 0.4, -1, 2) WHOLE (power, 3, 4, -8, 8)),
  OUT (w, curl_by_root (vec2 (x, y), p_c, trunc (p_power)));)

/* Joukowski's map, which makes an aerofoil of a circle, or its inverse. */
VARIATION (joukowski, SUM FROM (JWILDFIRE),
  (REAL (P1, 2.5, 0.5, 0, 3) REAL (P2, 0, 0.1, -1, 1) SWITCH (inverse, 0, 0)),
  vec2 p = vec2 (x, y), centre = vec2 (p_P2, -0.2);
  vec2 root = csqrt (0.25 * cmul (p, p) - vec2 (sqr (p_P1), 0));
  if (p_inverse < 1)
    OUT (w, p - centre + sqr (p_P1) * cinv (p - centre));
  else
    OUT (w, 0.5 * p + centre + side (dot (0.5 * p + centre, root)) * root);)

/* z + sqrt (z^2 - a), reflected where that is small, and turned into the right half. */
VARIATION (plusrecip, SUM FROM (JWILDFIRE), (REAL (ar, 4, 0.5, -4, 4) REAL (ai, 0, 0.2, -4, 4)),
  vec2 p = vec2 (x, y), a = vec2 (p_ar, p_ai), root = csqrt (cmul (p, p) - a);
  vec2 q = dot (p, root) < 0 ? cdiv (a, p - root) : p + root;
  real size = hypot (length (a), 1e-10);
  if (dot (q, q) < size)
    q = cmul (conj (q), a / size);
  OUT (w * side (q.x), q);)

/* The sine. */
VARIATION (csin, SUM FROM (JWILDFIRE), (REAL (stretch, 1.5, 1.5, -3, 3)),
  OUT (w, csin (p_stretch * vec2 (x, y)));)

/* The exponential, with a frequency for each of its parts. */
VARIATION (exp2_bs, SUM FROM (JWILDFIRE),
  (REAL (x1, 1, 0.6, -3, 3) REAL (y1, 1, 3, -6, 6) REAL (y2, 1, 2, -6, 6)),
  OUT (w * exp (p_x1 * x), cos (p_y2 * y), sin (p_y1 * y));)

/* Binet's formula for the Fibonacci numbers. */
VARIATION (fibonacci2, SUM FROM (JWILDFIRE), (REAL (sc, 1, 1, -2, 2) REAL (sc2, 1, 0.5, -2, 2)),
  vec2 rising = log (0.5 + sqrt (1.25)) * vec2 (x, y), falling = PI * vec2 (y, -x) - rising;
  OUT (w * p_sc / sqrt (5), cexp (vec2 (p_sc2, 1) * rising) - cexp (vec2 (p_sc2, 1) * falling));)

/* The root of an exponential, then up to three inverse hyperbolic functions, with either sign. */
VARIATION (exp_multi, SUM FROM (JWILDFIRE),
  (REAL (re, 1, 1, -2, 2) REAL (im, 0, 0, -2, 2) REAL (re_add, 0, 0, -2, 2)
   REAL (im_add, 0, 0, -2, 2) REAL (sqr, 0, 0, -2, 2) REAL (asech, 0, 0, -2, 2)
   REAL (acosech, 0, 0, -2, 2) REAL (acoth, 1, 1, -2, 2)),
  vec2 q = cdiv (cexp (vec2 (x, y)), vec2 (p_re, p_im));
  if (p_sqr != 0)
    q = p_sqr * cmul (q, q);
  q = csqrt (q + vec2 (p_re_add, p_im_add));
  if (p_asech != 0)
    q = p_asech * casinh (cinv (q));
  if (p_acosech != 0)
    q = p_acosech * log_plus_root (cinv (q), -1);
  if (p_acoth != 0)
    q = p_acoth * catanh (cinv (q));
  OUT (2 / PI * w * random_sign (), q);)

FUNCTION (vec2, bounded_tanh, (vec2 a),
  real s = sinh (clamp (a.x, -20, 20));
  return vec2 (s * hypot (s, 1), sin (a.y) * cos (a.y)) / (s * s + sqr (cos (a.y)));)

/* A term that costs nothing, and cannot spoil the sum, when its @weight is 0. */
FUNCTION (vec2, weighted_term, (real weight, vec2 value), return weight == 0 ? 0 : weight * value;)

/* A chain of up to five functions, then a weighted sum of twelve trigonometric ones. JWildfire's
 * cosine is i times the true one. */
VARIATION (post_trig, POST FROM (JWILDFIRE),
  (REAL (reciprocalpow, 1, 1, -2, 2) REAL (log_dividepow, 0, 0, -2, 2) REAL (sqrtpow, 0, 0, -2, 2)
   REAL (exppow, 0, 0, -2, 2) REAL (logpow, 0, 0, -2, 2) REAL (asinhpow, 0, 0.5, -1, 1)
   REAL (acoshpow, 0, 0, -1, 1) REAL (atanhpow, 0, 0.5, -1, 1) REAL (asinpow, 0, 0, -1, 1)
   REAL (acospow, 0, 0, -1, 1) REAL (atanpow, 0, 0, -1, 1) REAL (sinpow, 0, 0, -1, 1)
   REAL (cospow, 0, 0, -1, 1) REAL (tanpow, 0, 0, -1, 1) REAL (sinhpow, 0, 0, -1, 1)
   REAL (coshpow, 0, 0, -1, 1) REAL (tanhpow, 0, 0, -1, 1)),
  vec2 q = vec2 (x, y);
  if (p_reciprocalpow != 0)
    q = w * p_reciprocalpow * cinv (q);
  if (p_log_dividepow != 0)
    q = 4 / PI * w * p_log_dividepow * catanh (cinv (q));
  if (p_sqrtpow != 0)
    q = w * p_sqrtpow * random_sign () * csqrt (q);
  if (p_exppow != 0)
    q = w * p_exppow * cexp (q);
  if (p_logpow != 0)
    q = w * p_logpow * clog (q);
  vec2 sine = csin (q), cosine = conj (ccos (q)).yx;
  vec2 hyperbolic_sine = csin (q.yx).yx, hyperbolic_cosine = conj (ccos (q.yx));
  vec2 inverses = weighted_term (p_asinhpow, casinh (q)) + weighted_term (p_atanhpow, catanh (q))
    + weighted_term (p_asinpow - p_acospow, casin (q)) + vec2 (PI / 2 * p_acospow, 0)
    + weighted_term (p_atanpow, catanh (q.yx).yx);
  if (p_acoshpow != 0)
    inverses += p_acoshpow * random_sign () * log_plus_root (q, -1);
  vec2 plain = weighted_term (p_sinpow, sine) + weighted_term (p_cospow, cosine)
    + weighted_term (p_tanpow, conj (bounded_tanh (q.yx)))
    + weighted_term (p_sinhpow, hyperbolic_sine)
    + weighted_term (p_coshpow, hyperbolic_cosine) + weighted_term (p_tanhpow, bounded_tanh (q));
  real total = p_asinhpow + p_acoshpow + p_atanhpow + p_sinpow + p_cospow + p_tanpow + p_sinhpow
               + p_coshpow + p_tanhpow + p_asinpow + p_acospow + p_atanpow;
  OUT (1, total == 0 ? q : w * (2 / PI * inverses + plain));
  if (keeps_z)
    dz += w * entry.z;)
