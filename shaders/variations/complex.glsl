/* Functions of a complex number: inverse hyperbolic functions, logarithms, and trigonometric
 * functions whose parts have frequencies of their own. */

/* log (a + sqrt (a^2 + shift)) for a shift of 1 or -1. On the left the sum would cancel. */
FUNCTION (vec2, log_plus_root, (vec2 a, real shift),
  vec2 root = csqrt (vec2 (a.x * a.x - a.y * a.y + shift, 2 * a.x * a.y));
  return side (a.x) * clog (shift > 0 ? side (a.x) * a + root : a + side (a.x) * root);)

FUNCTION (vec2, casinh, (vec2 a), return log_plus_root (a, 1);)
FUNCTION (vec2, casin, (vec2 a), return casinh (a.yx).yx;)
FUNCTION (vec2, catanh, (vec2 a), return 0.5 * clog (cdiv (vec2 (1, 0) + a, vec2 (1, 0) - a));)

/* The inverse hyperbolic cosine, with either sign. */
VARIATION (acosh, SUM FROM (JWILDFIRE), (),
  OUT (w * 2 / PI * random_sign (), log_plus_root (vec2 (x, y), -1));)

/* The same of the reciprocal, with x and y exchanged. */
VARIATION (acosech, SUM FROM (JWILDFIRE), (),
  OUT (w * 2 / PI * random_sign (), log_plus_root (cinv (vec2 (x, y)), -1).yx);)

/* The inverse hyperbolic cotangent, with x and y exchanged. */
VARIATION (acoth, SUM FROM (JWILDFIRE), (), OUT (w * 2 / PI, catanh (cinv (vec2 (x, y))).yx);)

/* The inverse hyperbolic sine: the plane becomes a level strip. */
VARIATION (arcsinh, SUM FROM (JWILDFIRE), (), OUT (w * 2 / PI, casinh (vec2 (x, y)));)

/* The inverse hyperbolic tangent, which sends -1 and 1 to the ends of a strip. */
VARIATION (arctanh, SUM FROM (JWILDFIRE), (), OUT (w * 4 / PI, catanh (vec2 (x, y)));)

/* The inverse hyperbolic secant, with its two half strips set end to end. */
VARIATION (arcsech2, SUM FROM (JWILDFIRE), (),
  vec2 a = cinv (vec2 (x, y));
  vec2 value = w * 2 / PI * clog (a + cmul (csqrt (a + vec2 (1, 0)), csqrt (a - vec2 (1, 0))));
  OUT (1, value.y < 0 ? value + vec2 (0, 1) : vec2 (-value.x, value.y - 1));)

/* acosh of the square root, with either sign. */
VARIATION (sqrt_acosh, SUM FROM (JWILDFIRE), (),
  OUT (w * 2 / PI * random_sign (), log_plus_root (csqrt (vec2 (x, y)), -1));)

/* acosh of the square root's reciprocal, with either sign. */
VARIATION (sqrt_acosech, SUM FROM (JWILDFIRE), (),
  OUT (w * 2 / PI * random_sign (), log_plus_root (cinv (csqrt (vec2 (x, y))), -1));)

/* asinh of the square root, with either sign. */
VARIATION (sqrt_asinh, SUM FROM (JWILDFIRE), (),
  OUT (w * 2 / PI * random_sign (), casinh (csqrt (vec2 (x, y))));)

/* asinh of the square root's reciprocal, with either sign. */
VARIATION (sqrt_asech, SUM FROM (JWILDFIRE), (),
  OUT (w * 2 / PI * random_sign (), casinh (cinv (csqrt (vec2 (x, y)))));)

/* atanh of the square root, with either sign. */
VARIATION (sqrt_atanh, SUM FROM (JWILDFIRE), (),
  OUT (w * 2 / PI * random_sign (), catanh (csqrt (vec2 (x, y))));)

/* acoth of the square root, with either sign. */
VARIATION (sqrt_acoth, SUM FROM (JWILDFIRE), (),
  OUT (w * 2 / PI * random_sign (), catanh (cinv (csqrt (vec2 (x, y)))));)

/* Squeezes y, x or both into a bounded range by the arctangent. */
VARIATION (atan, SUM FROM (JWILDFIRE), (WHOLE (mode, 0, 2, 0, 2) REAL (stretch, 1, 1.5, -5, 5)),
  real mode = round (p_mode);
  vec2 squeezed = atan (p_stretch * vec2 (x, y)) * 2 / PI;
  OUT (w, mode >= 1 ? squeezed.x : x, mode != 1 ? squeezed.y : y);)

SPELLING (JWILDFIRE, atan, atan, "/atanMode:mode /atanStretch:stretch")

/* Two arctangents, of the radius and of the direction, which draw a pair of spirals. */
VARIATION (atan2_spirals, SUM FROM (JWILDFIRE),
  (REAL (r_mult, 1.5, 1.5, -3, 3) REAL (r_add, 1, 1, -2, 2) REAL (xy2_mult, 1.125, 1.125, -3, 3)
   REAL (xy2_add, 0.132, 0.132, -2, 2) REAL (x_mult, 2, 2, -3, 3) REAL (x_add, 0.25, 0.25, -2, 2)
   REAL (yx_div, 1, 1, 0.1, 3) REAL (yx_add, 0, 0, -2, 2) REAL (yy_div, 1.25, 1.25, 0.1, 3)
   REAL (yy_add, 0, 0, -2, 2) ANGLE (sin_add, 0, 0) REAL (y_mult, 1, 1, -3, 3)
   REAL (r_power, 0.5, 0.5, -2, 2) REAL (x2y2_power, 1, 1, -2, 2)),
  real radial = atan2 (pow (r2, p_r_power) * p_r_mult + p_r_add,
                       pow (r2, p_x2y2_power) * p_xy2_mult + p_xy2_add);
  real around = atan2 (y / p_yy_div + p_yy_add, x / p_yx_div + p_yx_add);
  OUT (w, side (x) * (PI - p_x_mult * radial - p_x_add), p_y_mult * sin (around + p_sin_add));)

/* The logarithm, with a base for its real part. */
VARIATION (log_apo, SUM FROM (JWILDFIRE), (REAL (base, 2.71828182845905, 4, 1.1, 10)),
  OUT (w, 0.5 * log (r2) / log (p_base), phi);)

/* The logarithm on a random branch, the nearer ones more often. */
VARIATION (log_db, SUM FROM (JWILDFIRE), (REAL (base, 1, 1, 0.5, 10) REAL (fix_period, 1, 2, 0, 4)),
  real branch = 0;
  for (real i = 0; i < 7; i++) {
    real stride = random_below (10) - 5;
    branch += abs (stride) < 3 ? stride : 0;
  }
  OUT (w, 0.5 * log (r2) / (p_base > 0 ? 1 + log (p_base) : 1),
          phi + branch * PI * (p_fix_period > 0 ? p_fix_period : 1));)

/* Riemann's zeta function above 1, by the Euler-Maclaurin formula. */
FUNCTION (real, zeta_series, (real s),
  real total = pow (40, -s) * (40 / (s - 1) + 0.5 + s / 480);
  for (real k = 1; k < 40; k++)
    total += pow (k, -s);
  return total;)

/* The same at any whole number, by the functional equation. The pole counts as 0. */
FUNCTION (real, zeta_at_whole, (real s),
  if (s >= 0)
    return s == 0 ? -0.5 : s == 1 ? 0 : zeta_series (max (s, 2));
  real value = round (cos (PI * (1 - s) / 2)) * zeta_series (1 - s) / PI;
  for (real k = 1; k <= -s; k++)
    value *= k / TAU;
  return value;)

/* The polylogarithm of a power: its own series near 0, and one in the logarithm elsewhere. */
VARIATION (polylogarithm, SUM FROM (JWILDFIRE), (WHOLE (n, 2, 2, 1, 20) REAL (zpow, 1, 2, -4, 4)),
  real n = max (round (p_n), 1), harmonic = 0;
  vec2 a = pow (r, p_zpow) * unit (phi * p_zpow), mu = clog (a);
  vec2 near, far, power = a, term = vec2 (1, 0);
  for (real k = 0; k < 20; k++) {
    near += power / pow (k + 1, n);
    if (k == n - 1)
      far += cmul (term, vec2 (harmonic, 0) - clog (-mu));
    else
      far += term * zeta_at_whole (n - k);
    harmonic += 1 / (k + 1);
    power = cmul (power, a);
    term = cmul (term, mu) / (k + 1);
  }
  OUT (w, n >= 20 || dot (a, a) > 250000 ? a : dot (a, a) < 0.07 ? near : far);)

/* In these, @k holds the frequencies of sin and cos of x, and of sinh and cosh of y. The hyperbolic
 * functions exchange x and y. */

FUNCTION (vec2, detuned_sin, (vec2 p, vec4 k),
  return vec2 (sin (k.x * p.x) * cosh (k.w * p.y), cos (k.y * p.x) * sinh (k.z * p.y));)

FUNCTION (vec2, detuned_cos, (vec2 p, vec4 k),
  return vec2 (cos (k.y * p.x) * cosh (k.w * p.y), -sin (k.x * p.x) * sinh (k.z * p.y));)

FUNCTION (vec2, detuned_tan, (vec2 p, vec4 k),
  return 0.5 * vec2 (sin (k.x * p.x), sinh (k.z * p.y))
         / (sqr (sinh (0.5 * k.w * p.y)) + sqr (cos (0.5 * k.y * p.x)));)

FUNCTION (vec2, detuned_cot, (vec2 p, vec4 k),
  return 0.5 * vec2 (sin (k.x * p.x), -sinh (k.z * p.y))
         / (sqr (sinh (0.5 * k.w * p.y)) + sqr (sin (0.5 * k.y * p.x)));)

FUNCTION (vec2, detuned_sec, (vec2 p, vec4 k),
  return conj (detuned_cos (p, k)) / (sqr (cos (p.x)) + sqr (sinh (p.y)));)

FUNCTION (vec2, detuned_csc, (vec2 p, vec4 k),
  return conj (detuned_sin (p, k)) / (sqr (sin (p.x)) + sqr (sinh (p.y)));)

FUNCTION (vec2, detuned_sinh, (vec2 p, vec4 k), return detuned_sin (p.yx, k.zwxy).yx;)
FUNCTION (vec2, detuned_cosh, (vec2 p, vec4 k), return conj (detuned_cos (p.yx, k.zwxy));)
FUNCTION (vec2, detuned_tanh, (vec2 p, vec4 k), return detuned_tan (p.yx, k.zwxy).yx;)
FUNCTION (vec2, detuned_coth, (vec2 p, vec4 k), return conj (detuned_cot (p.yx, k.zwxy)).yx;)
FUNCTION (vec2, detuned_sech, (vec2 p, vec4 k), return conj (detuned_sec (p.yx, k.zwxy));)
FUNCTION (vec2, detuned_csch, (vec2 p, vec4 k), return -detuned_csc (p.yx, k.zwxy).yx;)

/* The sine, with four frequencies. */
VARIATION (sin2_bs, SUM FROM (JWILDFIRE),
  (REAL (x1, 1, 1.25, -3, 3) REAL (x2, 1, 0.75, -3, 3)
   REAL (y1, 1, 1.1, -3, 3) REAL (y2, 1, 0.9, -3, 3)),
  OUT (w, detuned_sin (vec2 (x, y), vec4 (p_x1, p_x2, p_y1, p_y2)));)

/* The hyperbolic sine, with four frequencies. */
VARIATION (sinh2_bs, SUM FROM (JWILDFIRE),
  (REAL (x1, 1, 1.25, -3, 3) REAL (x2, 1, 0.75, -3, 3)
   REAL (y1, 1, 1.1, -3, 3) REAL (y2, 1, 0.9, -3, 3)),
  OUT (w, detuned_sinh (vec2 (x, y), vec4 (p_x1, p_x2, p_y1, p_y2)));)

/* The cosine, with four frequencies. */
VARIATION (cos2_bs, SUM FROM (JWILDFIRE),
  (REAL (x1, 1, 1.25, -3, 3) REAL (x2, 1, 0.75, -3, 3)
   REAL (y1, 1, 1.1, -3, 3) REAL (y2, 1, 0.9, -3, 3)),
  OUT (w, detuned_cos (vec2 (x, y), vec4 (p_x1, p_x2, p_y1, p_y2)));)

/* The hyperbolic cosine, with four frequencies. */
VARIATION (cosh2_bs, SUM FROM (JWILDFIRE),
  (REAL (x1, 1, 1.25, -3, 3) REAL (x2, 1, 0.75, -3, 3)
   REAL (y1, 1, 1.1, -3, 3) REAL (y2, 1, 0.9, -3, 3)),
  OUT (w, detuned_cosh (vec2 (x, y), vec4 (p_x1, p_x2, p_y1, p_y2)));)

/* The tangent, with four frequencies. */
VARIATION (tan2_bs, SUM FROM (JWILDFIRE),
  (REAL (x1, 2, 2.5, -3, 3) REAL (x2, 2, 1.5, -3, 3)
   REAL (y1, 2, 2.2, -3, 3) REAL (y2, 2, 1.8, -3, 3)),
  OUT (w, detuned_tan (vec2 (x, y), vec4 (p_x1, p_x2, p_y1, p_y2)));)

/* The hyperbolic tangent, with four frequencies. */
VARIATION (tanh2_bs, SUM FROM (JWILDFIRE),
  (REAL (x1, 2, 2.5, -3, 3) REAL (x2, 2, 1.5, -3, 3)
   REAL (y1, 2, 2.2, -3, 3) REAL (y2, 2, 1.8, -3, 3)),
  OUT (w, detuned_tanh (vec2 (x, y), vec4 (p_x1, p_x2, p_y1, p_y2)));)

/* The cotangent, with four frequencies. */
VARIATION (cot2_bs, SUM FROM (JWILDFIRE),
  (REAL (x1, 2, 2.5, -3, 3) REAL (x2, 2, 1.5, -3, 3)
   REAL (y1, 2, 2.2, -3, 3) REAL (y2, 2, 1.8, -3, 3)),
  OUT (w, detuned_cot (vec2 (x, y), vec4 (p_x1, p_x2, p_y1, p_y2)));)

/* The hyperbolic cotangent, with four frequencies. */
VARIATION (coth2_bs, SUM FROM (JWILDFIRE),
  (REAL (x1, 2, 2.5, -3, 3) REAL (x2, 2, 1.5, -3, 3)
   REAL (y1, 2, 2.2, -3, 3) REAL (y2, 2, 1.8, -3, 3)),
  OUT (w, detuned_coth (vec2 (x, y), vec4 (p_x1, p_x2, p_y1, p_y2)));)

/* The secant, with four frequencies. */
VARIATION (sec2_bs, SUM FROM (JWILDFIRE),
  (REAL (x1, 1.25, 1.25, -3, 3) REAL (x2, 0.75, 0.75, -3, 3)
   REAL (y1, 1.5, 1.1, -3, 3) REAL (y2, 0.5, 0.9, -3, 3)),
  OUT (w, detuned_sec (vec2 (x, y), vec4 (p_x1, p_x2, p_y1, p_y2)));)

/* The hyperbolic secant, with four frequencies. */
VARIATION (sech2_bs, SUM FROM (JWILDFIRE),
  (REAL (x1, 1.25, 1.25, -3, 3) REAL (x2, 0.75, 0.75, -3, 3)
   REAL (y1, 1.5, 1.1, -3, 3) REAL (y2, 0.75, 0.9, -3, 3)),
  OUT (w, detuned_sech (vec2 (x, y), vec4 (p_x1, p_x2, p_y1, p_y2)));)

/* The cosecant, with four frequencies. */
VARIATION (csc2_bs, SUM FROM (JWILDFIRE),
  (REAL (x1, 1, 1.25, -3, 3) REAL (x2, 1, 0.75, -3, 3)
   REAL (y1, 1, 1.1, -3, 3) REAL (y2, 1, 0.9, -3, 3)),
  OUT (w, detuned_csc (vec2 (x, y), vec4 (p_x1, p_x2, p_y1, p_y2)));)

/* The hyperbolic cosecant, with four frequencies. */
VARIATION (csch2_bs, SUM FROM (JWILDFIRE),
  (REAL (x1, 1, 1.25, -3, 3) REAL (x2, 1, 0.75, -3, 3)
   REAL (y1, 1, 1.1, -3, 3) REAL (y2, 1, 0.9, -3, 3)),
  OUT (w, detuned_csch (vec2 (x, y), vec4 (p_x1, p_x2, p_y1, p_y2)));)

/* A weighted sum of those twelve and the exponential. */
VARIATION (complex, SUM FROM (JWILDFIRE),
  (REAL (sinpow, 0, 0, -1, 1) REAL (sinx1, 1, 1, -3, 3) REAL (sinx2, 1, 1, -3, 3)
   REAL (siny1, 1, 1, -3, 3) REAL (siny2, 1, 1, -3, 3)
   REAL (sinhpow, 0, 0, -1, 1) REAL (sinhx1, 1, 1, -3, 3) REAL (sinhx2, 1, 1, -3, 3)
   REAL (sinhy1, 1, 1, -3, 3) REAL (sinhy2, 1, 1, -3, 3)
   REAL (cospow, 1, 1, -1, 1) REAL (cosx1, 1, 1, -3, 3) REAL (cosx2, 1, 1, -3, 3)
   REAL (cosy1, 1, 1, -3, 3) REAL (cosy2, 1, 1, -3, 3)
   REAL (coshpow, 0, 0, -1, 1) REAL (coshx1, 1, 1, -3, 3) REAL (coshx2, 1, 1, -3, 3)
   REAL (coshy1, 1, 1, -3, 3) REAL (coshy2, 1, 1, -3, 3)
   REAL (tanpow, 0, 0, -1, 1) REAL (tanx1, 2, 2, -3, 3) REAL (tanx2, 2, 2, -3, 3)
   REAL (tany1, 2, 2, -3, 3) REAL (tany2, 2, 2, -3, 3)
   REAL (tanhpow, 0, 0.5, -1, 1) REAL (tanhx1, 2, 2, -3, 3) REAL (tanhx2, 2, 2, -3, 3)
   REAL (tanhy1, 2, 2, -3, 3) REAL (tanhy2, 2, 2, -3, 3)
   REAL (cotpow, 0, 0, -1, 1) REAL (cotx1, 2, 2, -3, 3) REAL (cotx2, 2, 2, -3, 3)
   REAL (coty1, 2, 2, -3, 3) REAL (coty2, 2, 2, -3, 3)
   REAL (cothpow, 0, 0, -1, 1) REAL (cothx1, 2, 2, -3, 3) REAL (cothx2, 2, 2, -3, 3)
   REAL (cothy1, 2, 2, -3, 3) REAL (cothy2, 2, 2, -3, 3)
   REAL (secpow, 0, 0, -1, 1) REAL (secx1, 1, 1, -3, 3) REAL (secx2, 1, 1, -3, 3)
   REAL (secy1, 1, 1, -3, 3) REAL (secy2, 1, 1, -3, 3)
   REAL (sechpow, 0, 0, -1, 1) REAL (sechx1, 1, 1, -3, 3) REAL (sechx2, 1, 1, -3, 3)
   REAL (sechy1, 1, 1, -3, 3) REAL (sechy2, 1, 1, -3, 3)
   REAL (cscpow, 0, 0, -1, 1) REAL (cscx1, 1, 1, -3, 3) REAL (cscx2, 1, 1, -3, 3)
   REAL (cscy1, 1, 1, -3, 3) REAL (cscy2, 1, 1, -3, 3)
   REAL (cschpow, 0, 0, -1, 1) REAL (cschx1, 1, 1, -3, 3) REAL (cschx2, 1, 1, -3, 3)
   REAL (cschy1, 1, 1, -3, 3) REAL (cschy2, 1, 1, -3, 3)
   REAL (exppow, 0, 0, -1, 1) REAL (expx1, 1, 1, -3, 3)
   REAL (expy1, 1, 1, -3, 3) REAL (expy2, 1, 1, -3, 3)),
  vec2 p = vec2 (x, y), total;
  if (p_sinpow != 0)
    total += p_sinpow * detuned_sin (p, vec4 (p_sinx1, p_sinx2, p_siny1, p_siny2));
  if (p_sinhpow != 0)
    total += p_sinhpow * detuned_sinh (p, vec4 (p_sinhx1, p_sinhx2, p_sinhy1, p_sinhy2));
  if (p_cospow != 0)
    total += p_cospow * detuned_cos (p, vec4 (p_cosx1, p_cosx2, p_cosy1, p_cosy2));
  if (p_coshpow != 0)
    total += p_coshpow * detuned_cosh (p, vec4 (p_coshx1, p_coshx2, p_coshy1, p_coshy2));
  if (p_tanpow != 0)
    total += p_tanpow * detuned_tan (p, vec4 (p_tanx1, p_tanx2, p_tany1, p_tany2));
  if (p_tanhpow != 0)
    total += p_tanhpow * detuned_tanh (p, vec4 (p_tanhx1, p_tanhx2, p_tanhy1, p_tanhy2));
  if (p_cotpow != 0)
    total += p_cotpow * detuned_cot (p, vec4 (p_cotx1, p_cotx2, p_coty1, p_coty2));
  if (p_cothpow != 0)
    total += p_cothpow * detuned_coth (p, vec4 (p_cothx1, p_cothx2, p_cothy1, p_cothy2));
  if (p_secpow != 0)
    total += p_secpow * detuned_sec (p, vec4 (p_secx1, p_secx2, p_secy1, p_secy2));
  if (p_sechpow != 0)
    total += p_sechpow * detuned_sech (p, vec4 (p_sechx1, p_sechx2, p_sechy1, p_sechy2));
  if (p_cscpow != 0)
    total += p_cscpow * detuned_csc (p, vec4 (p_cscx1, p_cscx2, p_cscy1, p_cscy2));
  if (p_cschpow != 0)
    total += p_cschpow * detuned_csch (p, vec4 (p_cschx1, p_cschx2, p_cschy1, p_cschy2));
  if (p_exppow != 0)
    total += p_exppow * exp (x * p_expx1) * vec2 (cos (y * p_expy2), sin (y * p_expy1));
  OUT (w, total);)
