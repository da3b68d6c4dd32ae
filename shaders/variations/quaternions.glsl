/* Functions of the point as the quaternion x + y i + z j. A vec4 holds the real part first. */

FUNCTION (vec4, qmul, (vec4 a, vec4 b),
  return vec4 (a.x * b.x - dot (a.yzw, b.yzw), a.x * b.yzw + b.x * a.yzw + cross (a.yzw, b.yzw));)

FUNCTION (vec4, qinv, (vec4 a), return vec4 (a.x, -a.yzw) / dot (a, a);)

/* Sines and their kin. With v for the length of the imaginary part, each is made of four factors:
 * sin x, cos x, sinh (v) / v and cosh v; or, if @hyperbolic, sinh x, cosh x, sin (v) / v and cos v.
 * @x_rates scales the argument of the first two. @v_rates scales that of the last two, then v
 * itself, then the imaginary part of the result. Rates of 1 give the plain function. */

FUNCTION (vec4, quaternion_factors, (vec3 p, bool hyperbolic, vec2 x_rates, vec4 v_rates),
  real v = length (p.yz) * v_rates.z;
  vec2 along = p.x * x_rates, across = v * v_rates.xy;
  if (hyperbolic)
    return vec4 (sinh (along.x), cosh (along.y), sin (across.x) / v, cos (across.y));
  return vec4 (sin (along.x), cos (along.y), sinh (across.x) / v, cosh (across.y));)

FUNCTION (vec3, quaternion_sine, (vec3 p, bool hyperbolic, vec2 x_rates, vec4 v_rates),
  vec4 f = quaternion_factors (p, hyperbolic, x_rates, v_rates);
  return vec3 (f.x * f.w, f.y * f.z * v_rates.w * p.yz);)

/* For the circular function, this is the conjugate of the cosine. */
FUNCTION (vec3, quaternion_cosine, (vec3 p, bool hyperbolic, vec2 x_rates, vec4 v_rates),
  vec4 f = quaternion_factors (p, hyperbolic, x_rates, v_rates);
  return vec3 (f.y * f.w, f.x * f.z * v_rates.w * p.yz);)

/* The sine times the conjugate of the cosine. A true tangent would divide that by the cosine's
 * squared length; this divides by the point's. With plain rates, the squares add up to 1. */
FUNCTION (vec3, quaternion_tangent, (vec3 p, bool hyperbolic, vec2 x_rates, vec4 v_rates),
  vec4 f = quaternion_factors (p, hyperbolic, x_rates, v_rates);
  vec3 product = vec3 (f.x * f.y, f.z * f.w * p.yz);
  real way = hyperbolic ? 1 : -1;
  if (length (x_rates - 1) + length (v_rates - 1) != 0)
  {
    product.x *= f.w * f.w + way * v_rates.w * f.z * f.z * dot (p.yz, p.yz);
    product.yz *= v_rates.w * f.y * f.y - way * f.x * f.x;
  }
  return product / dot (p, p);)

FUNCTION (vec3, quaternion_exp, (vec3 p, real x_rate, vec4 v_rates),
  vec4 f = quaternion_factors (p, true, 0, v_rates);
  return exp (p.x * x_rate) * vec3 (f.w, f.z * v_rates.w * p.yz);)

/* The base applies to the real part alone. */
FUNCTION (vec3, quaternion_log, (vec3 p, real base),
  real v = length (p.yz);
  return vec3 (0.5 * log (dot (p, p)) / log (base), atan2 (v, p.x) / v * p.yz);)

/* The sine. */
VARIATION (sinq, SUM FROM (JWILDFIRE), (), OUT (w, quaternion_sine (vec3 (x, y, z), false, 1, 1));)

/* The hyperbolic sine. */
VARIATION (sinhq, SUM FROM (JWILDFIRE), (), OUT (w, quaternion_sine (vec3 (x, y, z), true, 1, 1));)

/* The cosine. */
VARIATION (cosq, SUM FROM (JWILDFIRE), (),
  OUT (w, quaternion_cosine (vec3 (-x, y, z), false, 1, 1));)

/* The hyperbolic cosine. */
VARIATION (coshq, SUM FROM (JWILDFIRE), (),
  OUT (w, quaternion_cosine (vec3 (x, y, z), true, 1, 1));)

/* Like the tangent, with one pole at the origin. */
VARIATION (tanq, SUM FROM (JWILDFIRE), (),
  OUT (w, quaternion_tangent (vec3 (x, y, z), false, 1, 1));)

/* Like the hyperbolic tangent, with one pole at the origin. */
VARIATION (tanhq, SUM FROM (JWILDFIRE), (),
  OUT (w, quaternion_tangent (vec3 (x, y, z), true, 1, 1));)
SPELLING (JWILDFIRE, cothq, tanhq, "")

/* The conjugate of tanq. */
VARIATION (cotq, SUM FROM (JWILDFIRE), (),
  OUT (w, quaternion_tangent (vec3 (x, -y, -z), false, 1, 1));)

/* The conjugate of the sine, over the point's squared length. */
VARIATION (cscq, SUM FROM (JWILDFIRE), (),
  OUT (w / (r2 + z * z), quaternion_sine (vec3 (x, -y, -z), false, 1, 1));)

/* The conjugate of the hyperbolic sine, over the point's squared length. */
VARIATION (cschq, SUM FROM (JWILDFIRE), (),
  OUT (w / (r2 + z * z), quaternion_sine (vec3 (x, -y, -z), true, 1, 1));)

/* The conjugate of the cosine, over the point's squared length. */
VARIATION (secq, SUM FROM (JWILDFIRE), (),
  OUT (w / (r2 + z * z), quaternion_cosine (vec3 (x, y, z), false, 1, 1));)

/* The conjugate of the hyperbolic cosine, over the point's squared length. */
VARIATION (sechq, SUM FROM (JWILDFIRE), (),
  OUT (w / (r2 + z * z), quaternion_cosine (vec3 (x, -y, -z), true, 1, 1));)

/* The exponential. */
VARIATION (estiq, SUM FROM (JWILDFIRE), (), OUT (w, quaternion_exp (vec3 (x, y, z), 1, 1));)

/* The logarithm. */
VARIATION (loq, SUM FROM (JWILDFIRE), (REAL (base, 2.718281828459045, 2, 1.2, 10)),
  OUT (w, quaternion_log (vec3 (x, y, z), p_base));)

/* A weighted sum of all the functions above, each with rates of its own. */
VARIATION (quaternion, SUM FROM (JWILDFIRE),
  (REAL (cosqpow, 1, 0.5, -1, 1) REAL (cosqx1, 1, 1, -2, 2) REAL (cosqx2, 1, 1, -2, 2)
   REAL (cosqy1, 1, 1, -2, 2) REAL (cosqy2, 1, 1, -2, 2) REAL (cosqz1, 1, 1, -2, 2)
   REAL (cosqz2, 1, 1, -2, 2) REAL (coshqpow, 0, 0, -1, 1) REAL (coshqx1, 1, 1, -2, 2)
   REAL (coshqx2, 1, 1, -2, 2) REAL (coshqy1, 1, 1, -2, 2) REAL (coshqy2, 1, 1, -2, 2)
   REAL (coshqz1, 1, 1, -2, 2) REAL (coshqz2, 1, 1, -2, 2) REAL (cotqpow, 0, 0, -1, 1)
   REAL (cotqx1, 1, 1, -2, 2) REAL (cotqx2, 1, 1, -2, 2) REAL (cotqy1, 1, 1, -2, 2)
   REAL (cotqy2, 1, 1, -2, 2) REAL (cotqz1, 1, 1, -2, 2) REAL (cotqz2, 1, 1, -2, 2)
   REAL (cothqpow, 0, 0, -1, 1) REAL (cothqx1, 1, 1, -2, 2) REAL (cothqx2, 1, 1, -2, 2)
   REAL (cothqy1, 1, 1, -2, 2) REAL (cothqy2, 1, 1, -2, 2) REAL (cothqz1, 1, 1, -2, 2)
   REAL (cothqz2, 1, 1, -2, 2) REAL (cscqpow, 0, 0, -1, 1) REAL (cscqx1, 1, 1, -2, 2)
   REAL (cscqx2, 1, 1, -2, 2) REAL (cscqy1, 1, 1, -2, 2) REAL (cscqy2, 1, 1, -2, 2)
   REAL (cscqz1, 1, 1, -2, 2) REAL (cscqz2, 1, 1, -2, 2) REAL (cschqpow, 0, 0, -1, 1)
   REAL (cschqx1, 1, 1, -2, 2) REAL (cschqx2, 1, 1, -2, 2) REAL (cschqy1, 1, 1, -2, 2)
   REAL (cschqy2, 1, 1, -2, 2) REAL (cschqz1, 1, 1, -2, 2) REAL (cschqz2, 1, 1, -2, 2)
   REAL (estiqpow, 0, 0, -1, 1) REAL (estiqx1, 1, 1, -2, 2) REAL (estiqy1, 1, 1, -2, 2)
   REAL (estiqy2, 1, 1, -2, 2) REAL (estiqz1, 1, 1, -2, 2) REAL (estiqz2, 1, 1, -2, 2)
   REAL (logqpow, 0, 0, -1, 1) REAL (logqbase, 2.718281828459045, 2.718281828459045, 1.2, 10)
   REAL (secqpow, 0, 0, -1, 1) REAL (secqx1, 1, 1, -2, 2) REAL (secqx2, 1, 1, -2, 2)
   REAL (secqy1, 1, 1, -2, 2) REAL (secqy2, 1, 1, -2, 2) REAL (secqz1, 1, 1, -2, 2)
   REAL (secqz2, 1, 1, -2, 2) REAL (sechqpow, 0, 0, -1, 1) REAL (sechqx1, 1, 1, -2, 2)
   REAL (sechqx2, 1, 1, -2, 2) REAL (sechqy1, 1, 1, -2, 2) REAL (sechqy2, 1, 1, -2, 2)
   REAL (sechqz1, 1, 1, -2, 2) REAL (sechqz2, 1, 1, -2, 2) REAL (sinqpow, 0, 0, -1, 1)
   REAL (sinqx1, 1, 1, -2, 2) REAL (sinqx2, 1, 1, -2, 2) REAL (sinqy1, 1, 1, -2, 2)
   REAL (sinqy2, 1, 1, -2, 2) REAL (sinqz1, 1, 1, -2, 2) REAL (sinqz2, 1, 1, -2, 2)
   REAL (sinhqpow, 0, 0.5, -1, 1) REAL (sinhqx1, 1, 1, -2, 2) REAL (sinhqx2, 1, 1, -2, 2)
   REAL (sinhqy1, 1, 1, -2, 2) REAL (sinhqy2, 1, 1, -2, 2) REAL (sinhqz1, 1, 1, -2, 2)
   REAL (sinhqz2, 1, 1, -2, 2) REAL (tanqpow, 0, 0, -1, 1) REAL (tanqx1, 1, 1, -2, 2)
   REAL (tanqx2, 1, 1, -2, 2) REAL (tanqy1, 1, 1, -2, 2) REAL (tanqy2, 1, 1, -2, 2)
   REAL (tanqz1, 1, 1, -2, 2) REAL (tanqz2, 1, 1, -2, 2) REAL (tanhqpow, 0, 0, -1, 1)
   REAL (tanhqx1, 1, 1, -2, 2) REAL (tanhqx2, 1, 1, -2, 2) REAL (tanhqy1, 1, 1, -2, 2)
   REAL (tanhqy2, 1, 1, -2, 2) REAL (tanhqz1, 1, 1, -2, 2) REAL (tanhqz2, 1, 1, -2, 2)),
  vec3 p = vec3 (x, y, z), conjugate = vec3 (1, -1, -1), inverse = conjugate / dot (p, p), total;
  if (p_cosqpow != 0)
    total += p_cosqpow * quaternion_cosine (p, false, vec2 (p_cosqx1, p_cosqx2),
      vec4 (p_cosqy1, p_cosqy2, p_cosqz1, p_cosqz2));
  if (p_coshqpow != 0)
    total += p_coshqpow * quaternion_cosine (p, true, vec2 (p_coshqx1, p_coshqx2),
      vec4 (p_coshqy1, p_coshqy2, p_coshqz1, p_coshqz2));
  if (p_cotqpow != 0)
    total += p_cotqpow * quaternion_tangent (p, false, vec2 (p_cotqx1, p_cotqx2),
      vec4 (p_cotqy1, p_cotqy2, p_cotqz1, p_cotqz2)) * conjugate;
  if (p_cothqpow != 0)
    total += p_cothqpow * quaternion_tangent (p, true, vec2 (p_cothqx1, p_cothqx2),
      vec4 (p_cothqy1, p_cothqy2, p_cothqz1, p_cothqz2));
  if (p_cscqpow != 0)
    total += p_cscqpow * quaternion_sine (p, false, vec2 (p_cscqx1, p_cscqx2),
      vec4 (p_cscqy1, p_cscqy2, p_cscqz1, p_cscqz2)) * inverse;
  if (p_cschqpow != 0)
    total += p_cschqpow * quaternion_sine (p, true, vec2 (p_cschqx1, p_cschqx2),
      vec4 (p_cschqy1, p_cschqy2, p_cschqz1, p_cschqz2)) * inverse;
  if (p_estiqpow != 0)
    total += p_estiqpow * quaternion_exp (p, p_estiqx1,
      vec4 (p_estiqy1, p_estiqy2, p_estiqz1, p_estiqz2));
  if (p_logqpow != 0)
    total += p_logqpow * quaternion_log (p, p_logqbase);
  if (p_secqpow != 0)
    total += p_secqpow * quaternion_cosine (p, false, vec2 (p_secqx1, p_secqx2),
      vec4 (p_secqy1, p_secqy2, p_secqz1, p_secqz2)) / dot (p, p);
  if (p_sechqpow != 0)
    total += p_sechqpow * quaternion_cosine (p, true, vec2 (p_sechqx1, p_sechqx2),
      vec4 (p_sechqy1, p_sechqy2, p_sechqz1, p_sechqz2)) * inverse;
  if (p_sinqpow != 0)
    total += p_sinqpow * quaternion_sine (p, false, vec2 (p_sinqx1, p_sinqx2),
      vec4 (p_sinqy1, p_sinqy2, p_sinqz1, p_sinqz2));
  if (p_sinhqpow != 0)
    total += p_sinhqpow * quaternion_sine (p, true, vec2 (p_sinhqx1, p_sinhqx2),
      vec4 (p_sinhqy1, p_sinhqy2, p_sinhqz1, p_sinhqz2));
  if (p_tanqpow != 0)
    total += p_tanqpow * quaternion_tangent (p, false, vec2 (p_tanqx1, p_tanqx2),
      vec4 (p_tanqy1, p_tanqy2, p_tanqz1, p_tanqz2));
  if (p_tanhqpow != 0)
    total += p_tanhqpow * quaternion_tangent (p, true, vec2 (p_tanhqx1, p_tanhqx2),
      vec4 (p_tanhqy1, p_tanhqy2, p_tanhqz1, p_tanhqz2));
  OUT (w, total);)

/* Moebius maps. */

/* (a p + b) / (c p + d), with the divisor on the right. */
FUNCTION (vec4, quaternion_mobius, (vec3 p, vec4 a, vec4 b, vec4 c, vec4 d),
  return qmul (qmul (a, vec4 (p, 0)) + b, qinv (qmul (c, vec4 (p, 0)) + d));)

/* A Moebius map whose four coefficients are quaternions. */
VARIATION (mobiq, SUM FROM (JWILDFIRE),
  (REAL (qat, 1, 0.9, -3, 3) REAL (qax, 0, 0.2, -3, 3) REAL (qay, 0, 0, -3, 3)
   REAL (qaz, 0, 0, -3, 3) REAL (qbt, 0, 0, -3, 3) REAL (qbx, 0, -0.3, -3, 3)
   REAL (qby, 0, 0.2, -3, 3) REAL (qbz, 0, 0, -3, 3) REAL (qct, 0, 0.3, -3, 3)
   REAL (qcx, 0, 0.6, -3, 3) REAL (qcy, 0, 0, -3, 3) REAL (qcz, 0, 0.2, -3, 3)
   REAL (qdt, 1, 1, -3, 3) REAL (qdx, 0, 0, -3, 3) REAL (qdy, 0, 0, -3, 3) REAL (qdz, 0, 0, -3, 3)),
  vec4 image = quaternion_mobius (vec3 (x, y, z),
    vec4 (p_qat, p_qax, p_qay, p_qaz), vec4 (p_qbt, p_qbx, p_qby, p_qbz),
    vec4 (p_qct, p_qcx, p_qcy, p_qcz), vec4 (p_qdt, p_qdx, p_qdy, p_qdz));
  OUT (w, image.xyz);)

/* Adds mobiq to an affine map of the plane, and takes a root of that as julian does. */
VARIATION (jubiQ, SUM FROM (JWILDFIRE),
  (WHOLE (power, 2, 3, -20, 20) REAL (dist, 1, 1, -3, 3) REAL (a, 1, 1, -3, 3)
   REAL (b, 0, 0, -3, 3) REAL (c, 0, 0, -3, 3) REAL (d, 1, 1, -3, 3) REAL (e, 0, 0.2, -3, 3)
   REAL (f, 0, 0, -3, 3) REAL (qat, 0, 0.9, -3, 3) REAL (qax, 0, 0.2, -3, 3)
   REAL (qay, 0, 0, -3, 3) REAL (qaz, 0, 0, -3, 3) REAL (qbt, 0, 0, -3, 3)
   REAL (qbx, 0, -0.3, -3, 3) REAL (qby, 0, 0.2, -3, 3) REAL (qbz, 0, 0, -3, 3)
   REAL (qct, 0, 0.3, -3, 3) REAL (qcx, 0, 0.6, -3, 3) REAL (qcy, 0, 0, -3, 3)
   REAL (qcz, 0, 0.2, -3, 3) REAL (qdt, 1, 1, -3, 3) REAL (qdx, 0, 0, -3, 3)
   REAL (qdy, 0, 0, -3, 3) REAL (qdz, 0, 0, -3, 3) WHOLE (zmode, 0, 1, 0, 2)),
  vec4 image = w * quaternion_mobius (vec3 (x, y, z),
    vec4 (p_qat, p_qax, p_qay, p_qaz), vec4 (p_qbt, p_qbx, p_qby, p_qbz),
    vec4 (p_qct, p_qcx, p_qcy, p_qcz), vec4 (p_qdt, p_qdx, p_qdy, p_qdz));
  vec2 p = image.xy + vec2 (p_a * x + p_b * y + p_e, p_c * x + p_d * y + p_f);
  real n = round_away (p_power);
  POLAR (w * pow (dot (p, p), 0.5 * p_dist / n), any_root_angle (carg (p), n));
  dz = image.z + (p_zmode >= 2 ? z : w * power_in_space (r, z, p_zmode >= 1 ? 1 / n : -0.5, 0).z);)

/* The angle about z, and the angle from it. */
FUNCTION (vec2, bearings_of, (vec3 p), return vec2 (carg (p.xy), atan2 (length (p.xy), p.z));)

FUNCTION (vec3, from_bearings, (vec2 angles),
  return vec3 (sin (angles.y) * unit (angles.x), cos (angles.y));)

/* A Moebius map between a power of the point, as the Mandelbulb takes it, and a root. */
VARIATION (mobiqN, SUM FROM (JWILDFIRE),
  (REAL (qat, 1, 1, -3, 3) REAL (qax, 0, 0, -3, 3) REAL (qay, 0, 0, -3, 3) REAL (qaz, 0, 0, -3, 3)
   REAL (qbt, 0, 0, -3, 3) REAL (qbx, 0, 0.3, -3, 3) REAL (qby, 0, 0, -3, 3)
   REAL (qbz, 0, 0, -3, 3) REAL (qct, 0, 0, -3, 3) REAL (qcx, 0, 0, -3, 3) REAL (qcy, 0, 0, -3, 3)
   REAL (qcz, 1, 0.5, -3, 3) REAL (qdt, 1, 1, -3, 3) REAL (qdx, 0, 0, -3, 3)
   REAL (qdy, 0, 0, -3, 3) REAL (qdz, 0, 0, -3, 3) REAL (power, 2, 3, 1, 10)
   REAL (dist, 1, 1, 0.3, 2) WHOLE (colorMode, 0, 0, 0, 6) WHOLE (iterations, 1, 1, 1, 5)
   WHOLE (spaceType, 0, 0, 0, 2)),
  real power = abs (p_power) < 1 ? 1 : p_power, space = trunc (p_spaceType);
  real exponent = 4 * p_dist / power, inverse = exponent == 0 ? 0 : 1 / exponent;
  real reach = hypot (r, z), raised = pow (reach, exponent);
  vec3 p = raised * from_bearings (power * bearings_of (vec3 (x, y, z)));
  p = space == 1 ? sinh (p) : space == 2 ? sin (p) : p;
  vec4 image, divisor;
  for (real i = 0; i < max (trunc (p_iterations), 1); i++)
  {
    divisor = qmul (vec4 (p_qct, p_qcx, p_qcy, p_qcz), vec4 (p, 0));
    divisor += vec4 (p_qdt, p_qdx, p_qdy, p_qdz);
    image = qmul (vec4 (p_qat, p_qax, p_qay, p_qaz), vec4 (p, 0));
    image = qmul (image + vec4 (p_qbt, p_qbx, p_qby, p_qbz), qinv (divisor));
    p = image.yzw;
  }
  bool lost = space == 2 && max (abs (p.x), max (abs (p.y), abs (p.z))) > 1;
  p = space == 1 ? asinh (p) : space == 2 ? asin (p) : p;
  vec2 roots = vec2 (random_below (power), random_below (power));
  vec2 angles = (bearings_of (p) + TAU * roots) / floor (power);
  real radius = pow (length (p), inverse), mode = trunc (p_colorMode);
  OUT (lost ? 1e30 : w * radius, from_bearings (angles));
  if (mode == 1)
    color = 0.1 * raised * inverse;
  else if (mode == 2)
    color = 0.5 + 0.5 * image.x;
  else if (mode == 3)
    color = atan (length (divisor)) * 2 / PI;
  else if (mode == 4)
    color = radius > 1e-8 ? 0.5 + 0.5 * cos (angles.y) : 0.5;
  else if (mode == 5)
    color = reach > 1e-8 ? atan2 (radius, reach) * 2 / PI : 0.5;
  else if (mode == 6)
    color = fract ((angles.x - phi) / TAU);)

/* A Moebius map or its inverse, by chance, with the divisor on the left. */
VARIATION (mobius3D_with_inverse, SUM FROM (JWILDFIRE),
  (REAL (a_re, 2, 2, -3, 3) REAL (a_im, 0, 0, -3, 3) REAL (aj, 0, 0.2, -3, 3)
   REAL (ak, 0, 0, -3, 3) REAL (b_re, 0, 0, -3, 3) REAL (b_im, -1, -1, -3, 3)
   REAL (bj, 0, 0, -3, 3) REAL (bk, 0, 0, -3, 3) REAL (c_re, 0, 0, -3, 3)
   REAL (c_im, -1, -1, -3, 3) REAL (cj, 0, 0, -3, 3) REAL (ck, 0, 0, -3, 3)
   REAL (d_re, 0, 0, -3, 3) REAL (d_im, 0, 0, -3, 3) REAL (dj, 0, 0, -3, 3) REAL (dk, 0, 0, -3, 3)
   SWITCH (normalize, 1, 1)),
  vec4 a = vec4 (p_a_re, p_a_im, p_aj, p_ak), b = vec4 (p_b_re, p_b_im, p_bj, p_bk);
  vec4 c = vec4 (p_c_re, p_c_im, p_cj, p_ck), d = vec4 (p_d_re, p_d_im, p_dj, p_dk);
  if (p_normalize == 1)
  {
    vec4 determinant = qmul (a, d) - qmul (b, c), scale = qinv (qmul (determinant, determinant));
    a = qmul (scale, a);
    b = qmul (scale, b);
    c = qmul (scale, c);
    d = qmul (scale, d);
  }
  real way = random_sign ();
  vec4 p = vec4 (x, y, z, 0);
  vec4 above = qmul (p, way > 0 ? a : d) + way * b, below = way * qmul (p, c) + (way > 0 ? d : a);
  OUT (w, qmul (qinv (below), above).xyz);)
