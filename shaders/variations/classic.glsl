/* flam3's variations and a few more. Most flames are made of these, so they are compiled with
 * Frond, and are written in the part of the language that C and GLSL share. Of the names in
 * docs/formulas.md they have x, y, z, w, r, r2, phi, theta, p_NAME, m_b, m_d, m_e, m_f, dx, dy, dz
 * and random (); what else they use is in classic-macros.glsl and classic-functions.glsl.
 *
 * They declare more traits than the others. tests/unit/traits.c holds each formula to them.
 *
 *   LINEAR           the result is the point times the weight
 *   RANDOM           the result depends on random ()
 *   CHOICES (n)      and is one of n equally likely ones, which the first random () picks
 *   READS_Z          dx or dy depends on z
 *   ONLY_Z           it leaves x and y as they are
 *   SAME_AS (name)   flam3's variation that does the same in the plane, with the same parameters
 *   ALIAS ("text")   what flame files may put before a parameter's name, in place of NAME_
 *
 * A parameter may be ROOTS (name, default, example, min, max): a whole number whose size is the n
 * of CHOICES. There may be 8 parameters.
 *
 * A `real` is a vector in C, so there are no branches: use pick (condition, yes, no), and write
 * every constant as a float. The first 99 are flam3's, in its order and with its defaults.
 *
 * Floats keep few digits of a difference between nearly equal numbers, and a post transform can
 * enlarge what is left. So some formulas are rearranged; tests/unit/precision.c finds the need. */

VARIATION (linear, SUM LINEAR, (), OUT (w, x, y))
VARIATION (sinusoidal, SUM, (), OUT (w, sin (x), sin (y)))
VARIATION (spherical, SUM, (), OUT (w / (r2 + TINY), x, y))
VARIATION (swirl, SUM, (), OUT (w, x * sin (r2) - y * cos (r2), x * cos (r2) + y * sin (r2)))
VARIATION (horseshoe, SUM, (), OUT (w / (r + TINY), (x - y) * (x + y), 2.0f * x * y))
VARIATION (polar, SUM, (), OUT (w, theta / PI, r - 1.0f))
VARIATION (handkerchief, SUM, (), OUT (w * r, sin (theta + r), cos (theta - r)))
VARIATION (heart, SUM, (), OUT (w * r, sin (theta * r), -cos (theta * r)))
VARIATION (disc, SUM, (), OUT (w * theta / PI, sin (PI * r), cos (PI * r)))

/* The second term is x / r - cos (reach), with 1 taken from both. */
VARIATION (spiral, SUM, (),
  real reach = r + TINY, s = sin (0.5f * reach), c = cos (0.5f * reach);
  OUT (w / (reach * r), y + 2.0f * r * s * c, 2.0f * r * s * s - length_plus (r, -x, y, R (1.0f))))

VARIATION (hyperbolic, SUM, (), OUT (w / r, x / (r + TINY), y * (r + TINY)))
VARIATION (diamond, SUM, (), OUT (w / r, x * cos (r), y * sin (r)))

VARIATION (ex, SUM, (),
  real s = sin (theta + r), c = cos (theta - r);
  OUT (w * r, s * s * s + c * c * c, s * s * s - c * c * c))

VARIATION (julia, SUM RANDOM CHOICES (2), (),
  POLAR (w * sqrt (r), 0.5f * theta + PI * floor (2.0f * random ())))

VARIATION (bent, SUM, (), OUT (w, pick (x < 0.0f, 2.0f * x, x), pick (y < 0.0f, 0.5f * y, y)))

/* Not RANDOM: chance comes in only where floats have lost the phase. */
VARIATION (waves, SUM, (),
  OUT (w, x + m_b * wrapped_sin (y / (m_e * m_e + TINY), random ()),
          y + m_d * wrapped_sin (x / (m_f * m_f + TINY), random ())))

VARIATION (fisheye, SUM, (), OUT (2.0f * w / (r + 1.0f), y, x))

VARIATION (popcorn, SUM, (),
  OUT (w, x + m_e * sin (tan (3.0f * y)), y + m_f * sin (tan (3.0f * x))))

VARIATION (exponential, SUM, (), POLAR (w * exp (x - 1.0f), PI * y))
VARIATION (power, SUM, (), OUT (w * raise (r, x / r) / r, y, x))
VARIATION (cosine, SUM, (), OUT (w, cos (PI * x) * cosh (y), -sin (PI * x) * sinh (y)))

VARIATION (rings, SUM, (),
  real gap = m_e * m_e + TINY;
  OUT (w * (r * (2.0f - gap) - 2.0f * gap * trunc ((r + gap) / (2.0f * gap))) / r, y, x))

VARIATION (fan, SUM, (), POLAR (w * r, fan_angle (theta, m_e, m_f)))

VARIATION (blob, SUM,
  (REAL (low, 0, 0.4, -2, 2) REAL (high, 1, 1.1, -3, 3) WHOLE (waves, 1, 5, 0, 20)),
  real s = sin (0.5f * p_waves * theta + 0.25f * PI); /* s^2 is (1 + sin (waves theta)) / 2 */
  OUT (w * (p_low + (p_high - p_low) * s * s), x, y))

VARIATION (pdj, SUM,
  (REAL (a, 0, 1.4, -6, 6) REAL (b, 0, -2.1, -6, 6) REAL (c, 0, 2.3, -6, 6)
   REAL (d, 0, -1.7, -6, 6)),
  OUT (w, sin (p_a * y) - cos (p_b * x), sin (p_c * x) - cos (p_d * y)))

VARIATION (fan2, SUM, (REAL (x, 0, 0.6, -2, 2) ANGLE (y, 0, 0.3)),
  real angle = fan_angle (theta, p_x, p_y);
  OUT (w * r, sin (angle), cos (angle)))

VARIATION (rings2, SUM, (REAL (val, 0, 0.6, 0, 2)),
  real gap = p_val * p_val + TINY, ring = (r + gap) / (2.0f * gap);
  /* flam3 counts rings in an int. At the default val that overflows, and flames rely on it. */
  ring = pick (ring < 2147483648.0f, trunc (ring), -2147483648.0f);
  OUT (w * (r * (2.0f - gap) - 2.0f * gap * ring) / r, x, y))

VARIATION (eyefish, SUM, (), OUT (2.0f * w / (r + 1.0f), x, y))

VARIATION (bubble, SUM, (),
  OUT (w / (0.25f * r2 + 1.0f), x, y)
  dz = w * (2.0f / (0.25f * r2 + 1.0f) - 1.0f);)

VARIATION (cylinder, SUM, (), OUT (w, sin (x), y) dz = w * cos (x);)

VARIATION (perspective, SUM, (REAL (angle, 0, 0.5, -2, 2) REAL (dist, 0, 2, 0, 6)),
  real tilt = 0.5f * PI * p_angle;
  OUT (w * p_dist / (p_dist - y * sin (tilt)), x, y * cos (tilt)))

VARIATION (noise, SUM RANDOM, (),
  real angle = TAU * random ();
  OUT (w * random (), x * cos (angle), y * sin (angle)))

VARIATION (julian, SUM RANDOM, (ROOTS (power, 1, 3, -20, 20) REAL (dist, 1, 0.8, -4, 4)),
  real turn = TAU * floor (abs (p_power) * random ());
  POLAR (w * raise (r2, 0.5f * p_dist / p_power), (phi + turn) / p_power))

VARIATION (juliascope, SUM RANDOM, (ROOTS (power, 1, 4, -20, 20) REAL (dist, 1, 0.8, -4, 4)),
  real k = floor (abs (p_power) * random ());
  real mirrored = pick (k > 2.0f * floor (0.5f * k), -phi, phi);
  POLAR (w * raise (r2, 0.5f * p_dist / p_power), (mirrored + TAU * k) / p_power))

VARIATION (blur, SUM RANDOM ADDS, (), POLAR (w * random (), TAU * random ()))
VARIATION (gaussian_blur, SUM RANDOM ADDS, (), POLAR (w * gaussian (), TAU * random ()))

/* The point turned, less the point, and a zoom. The cosine of the turn is 1 - 2 s^2. */
VARIATION (radial_blur, SUM RANDOM ADDS, (REAL (angle, 0, 0.6, -2, 2)),
  real amount = w * gaussian (), half_turn = 0.5f * amount * sin (0.5f * PI * p_angle);
  real s = sin (half_turn), across = 2.0f * s * cos (half_turn);
  real along = amount * cos (0.5f * PI * p_angle) - 2.0f * s * s;
  OUT (R (1.0f), along * x - across * y, along * y + across * x))

VARIATION (pie, SUM RANDOM,
  (WHOLE (slices, 6, 5, 1, 20) ANGLE (rotation, 0, 0.4) REAL (thickness, 0.5, 0.3, 0, 1)),
  real slice = trunc (random () * p_slices + 0.5f);
  POLAR (w * random (), p_rotation + TAU * (slice + random () * p_thickness) / p_slices))

VARIATION (ngon, SUM,
  (WHOLE (sides, 5, 6, 1, 20) REAL (power, 3, 1.5, -5, 5) REAL (circle, 1, 0.9, -3, 3)
   REAL (corners, 2, 1.2, -4, 4)),
  real sector = TAU / p_sides;
  real angle = phi - sector * floor (phi / sector);
  angle = pick (angle > 0.5f * sector, angle - sector, angle);
  real size = p_corners * (1.0f / (cos (angle) + TINY) - 1.0f) + p_circle;
  OUT (w * size / (raise (r2, 0.5f * p_power) + TINY), x, y))

VARIATION (curl, SUM, (REAL (c1, 1, 0.5, -2, 2) REAL (c2, 0, 0.3, -2, 2)), CURL (w, p_c1, p_c2))

VARIATION (rectangles, SUM, (REAL (x, 1, 0.4, -3, 3) REAL (y, 1, 0.7, -3, 3)),
  OUT (w, mirror_cells (x, p_x), mirror_cells (y, p_y)))

VARIATION (arch, SUM RANDOM, (),
  real angle = PI * w * random ();
  OUT (w * sin (angle), 1.0f, tan (angle)))

VARIATION (tangent, SUM, (), OUT (w / cos (y), sin (x), sin (y)))
VARIATION (square, SUM RANDOM, (), OUT (w, random () - 0.5f, random () - 0.5f))

VARIATION (rays, SUM RANDOM, (),
  OUT (w * w * tan (PI * w * random ()) / (r2 + TINY), cos (x), sin (y)))

VARIATION (blade, SUM RANDOM, (),
  real angle = w * r * random ();
  OUT (w * x, cos (angle) + sin (angle), cos (angle) - sin (angle)))

/* The second term is 1 / c - side (c). */
VARIATION (secant2, SUM, (),
  real s = sin (w * r), c = cos (w * r);
  OUT (w, x, s * s / (c * (1.0f + abs (c)))))

VARIATION (twintrian, SUM RANDOM, (),
  real angle = w * r * random ();
  real s = sin (angle);
  real level = max (0.4342945f * log (s * s + 1e-37f) + cos (angle), -30.0f);
  OUT (w * x, level, level - PI * s))

VARIATION (cross, SUM, (), OUT (w / hypot ((x - y) * (x + y), R (1e-5f)), x, y))

VARIATION (disc2, SUM, (REAL (rot, 0, 0.7, -3, 3) REAL (twist, 0, 1.5, -8, 8)),
  real beyond = 1.0f + p_twist - min (max (p_twist, -TAU), TAU);
  real angle = PI * p_rot * (x + y);
  OUT (w * theta / PI, sin (angle) + beyond * (cos (p_twist) - 1.0f),
                       cos (angle) + beyond * sin (p_twist)))

VARIATION (super_shape, SUM RANDOM,
  (REAL (rnd, 0, 0.2, 0, 1) WHOLE (m, 0, 5, 0, 20) REAL (n1, 1, 1.5, -5, 5)
   REAL (n2, 1, 1.2, -5, 5) REAL (n3, 1, 0.8, -5, 5) REAL (holes, 0, 0.1, -2, 2)),
  real angle = 0.25f * (p_m * phi + PI);
  real sum = raise (abs (cos (angle)), p_n2) + raise (abs (sin (angle)), p_n3);
  real reach = p_rnd * random () + (1.0f - p_rnd) * r - p_holes;
  OUT (w * reach * raise (sum, -1.0f / p_n1) / r, x, y))

VARIATION (flower, SUM RANDOM, (WHOLE (petals, 0, 5, 0, 20) REAL (holes, 0, 0.2, -2, 2)),
  OUT (w * (random () - p_holes) * cos (p_petals * phi) / r, x, y))

VARIATION (conic, SUM RANDOM, (REAL (eccentricity, 1, 0.7, 0, 3) REAL (holes, 0, 0.2, -2, 2)),
  OUT (w * (random () - p_holes) * p_eccentricity / length_plus (r, x, y, p_eccentricity), x, y))

VARIATION (parabola, SUM RANDOM, (REAL (height, 0, 1.2, -4, 4) REAL (width, 0, 0.8, -4, 4)),
  OUT (w, p_height * sin (r) * sin (r) * random (), p_width * cos (r) * random ()))

VARIATION (bent2, SUM, (REAL (x, 1, 1.4, -4, 4) REAL (y, 1, -0.6, -4, 4)),
  OUT (w, pick (x < 0.0f, p_x * x, x), pick (y < 0.0f, p_y * y, y)))

/* The log of the ratio of the distances to (-1, 0) and (1, 0), and the angle that those subtend.
 * The shift turns the vector whose angle that is, so the result needs no wrapping. */
VARIATION (bipolar, SUM, (REAL (shift, 0, 0.3, -2, 2)),
  real near = abs (x) - 1.0f, s = sin (PI * p_shift), c = cos (PI * p_shift);
  real u = r2 - 1.0f, v = 2.0f * y;
  OUT (w / PI, 0.5f * side (x) * log1p (4.0f * abs (x) / (near * near + y * y)),
               atan2 (v * c - u * s, u * c + v * s)))

VARIATION (boarders, SUM RANDOM, (),
  real u = x - floor (x + 0.5f), v = y - floor (y + 0.5f);
  real shrink = pick (random () < 0.75f, 0.25f / max (abs (u), abs (v)), 0.0f) - 0.5f;
  OUT (w, x + shrink * u, y + shrink * v))

VARIATION (butterfly, SUM, (),
  OUT (1.30294f * w * sqrt (abs (x * y) / (x * x + 4.0f * y * y + TINY)), x, 2.0f * y))

VARIATION (cell, SUM, (REAL (size, 1, 0.6, 0, 3)),
  OUT (w, interleave_cells (x, p_size), -interleave_cells (y, p_size)))

VARIATION (cpow, SUM RANDOM,
  (REAL (r, 1, 1.2, -4, 4) REAL (i, 0, 0.4, -2, 2) ROOTS (power, 1, 3, -20, 20)),
  real turn = TAU * floor (p_power * random ());
  POLAR (w * exp ((0.5f * p_r * log (r2) - p_i * phi) / p_power),
         (p_r * phi + 0.5f * p_i * log (r2) + turn) / p_power))

VARIATION (curve, SUM,
  (REAL (xamp, 0, 0.5, -2, 2) REAL (yamp, 0, -0.4, -2, 2) REAL (xlength, 1, 0.6, 0, 3)
   REAL (ylength, 1, 0.9, 0, 3)),
  OUT (w, x + p_xamp * exp (-y * y / max (p_xlength * p_xlength, 1e-20f)),
          y + p_yamp * exp (-x * x / max (p_ylength * p_ylength, 1e-20f))))

VARIATION (edisc, SUM, (),
  ELLIPSE
  real v = atan2 (across, x);
  OUT (w / 11.570346f, cosh (v) * cos (level), -side (-y) * sinh (v) * sin (level)))

VARIATION (elliptic, SUM, (), ELLIPSE OUT (2.0f * w / PI, atan2 (x, across), -side (-y) * level))

VARIATION (escher, SUM, (ANGLE (beta, 0, 0.8)),
  real re = 0.5f + 0.5f * cos (p_beta), im = 0.5f * sin (p_beta);
  POLAR (w * exp (0.5f * re * log (r2) - im * phi), re * phi + 0.5f * im * log (r2)))

VARIATION (foci, SUM, (),
  real s = tame_sinh (0.5f * x), t = sin (0.5f * y);
  OUT (w / (s * s + t * t), s * tame_cosh (0.5f * x), 0.5f * sin (y)))

VARIATION (lazysusan, SUM,
  (ANGLE (spin, 0, 1.2) REAL (space, 0, 0.2, -2, 2) REAL (twist, 0, 0.8, -3, 3)
   REAL (x, 0, 0.1, -2, 2) REAL (y, 0, -0.2, -2, 2)),
  real u = x - p_x, v = y + p_y, reach = hypot (u, v);
  real turn = pick (reach < w, p_spin + p_twist * (w - reach), 0.0f);
  OUT (w * pick (reach < w, 1.0f, 1.0f + p_space / reach),
       u * cos (turn) - v * sin (turn), u * sin (turn) + v * cos (turn))
  dx += p_x;
  dy -= p_y;)

VARIATION (loonie, SUM, (),
  OUT (w * pick (r2 < w * w, sqrt (abs (w * w / r2 - 1.0f)), 1.0f), x, y))

VARIATION (pre_blur, PRE RANDOM, (), POLAR (w * gaussian (), TAU * random ()))

VARIATION (modulus, SUM, (REAL (x, 0, 0.5, 0, 2) REAL (y, 0, 0.3, 0, 2)),
  OUT (w, wrap (x, p_x), wrap (y, p_y)))

VARIATION (oscilloscope, SUM ALIAS ("oscope_"),
  (REAL (separation, 1, 0.3, 0, 2) REAL (frequency, 3.141592653589793, 1.5, 0, 8)
   REAL (amplitude, 1, 0.5, -2, 2) REAL (damping, 0, 0.4, 0, 2)),
  real edge = p_amplitude * exp (-abs (x) * p_damping) * cos (TAU * p_frequency * x) + p_separation;
  OUT (w, x, pick (abs (y) <= edge, -y, y)))

VARIATION (polar2, SUM, (), OUT (w / PI, theta, 0.5f * log (r2)))

VARIATION (popcorn2, SUM,
  (REAL (x, 0, 0.2, -2, 2) REAL (y, 0, 0.15, -2, 2) REAL (c, 0, 2.5, -8, 8)),
  OUT (w, x + p_x * sin (tan (p_c * y)), y + p_y * sin (tan (p_c * x))))

VARIATION (scry, SUM, (), OUT (1.0f / (r * (r2 + 1.0f / (w + TINY))), x, y))

VARIATION (separation, SUM,
  (REAL (x, 0, 0.3, 0, 2) REAL (xinside, 0, 0.2, -2, 2) REAL (y, 0, 0.2, 0, 2)
   REAL (yinside, 0, -0.1, -2, 2)),
  OUT (w, -side (-x) * hypot (x, p_x) - x * p_xinside, -side (-y) * hypot (y, p_y) - y * p_yinside))

VARIATION (split, SUM, (REAL (xsize, 0, 1.3, 0, 4) REAL (ysize, 0, 0.9, 0, 4)),
  OUT (w, x * side (cos (PI * p_ysize * y)), y * side (cos (PI * p_xsize * x))))

VARIATION (splits, SUM, (REAL (x, 0, 0.3, -2, 2) REAL (y, 0, 0.15, -2, 2)),
  OUT (w, x + p_x * side (x), y + p_y * side (y)))

VARIATION (stripes, SUM, (REAL (space, 0, 0.4, -2, 2) REAL (warp, 0, 1.5, -5, 5)),
  real u = x - floor (x + 0.5f);
  OUT (w, x - p_space * u, y + p_warp * u * u))

VARIATION (wedge, SUM,
  (ANGLE (angle, 0, 0.6) REAL (hole, 0, 0.1, -2, 2) WHOLE (count, 1, 4, 1, 20)
   REAL (swirl, 0, 0.3, -2, 2)),
  POLAR (w * (r + p_hole), wedge_angle (phi + p_swirl * r, p_angle, p_count)))

VARIATION (wedge_julia, SUM RANDOM,
  (ANGLE (angle, 0, 0.5) WHOLE (count, 1, 3, 1, 20) ROOTS (power, 1, 2, -20, 20)
   REAL (dist, 0, 0.9, -4, 4)),
  real turn = TAU * floor (abs (p_power) * random ());
  POLAR (w * raise (r2, 0.5f * p_dist / p_power),
         wedge_angle ((phi + turn) / p_power, p_angle, p_count)))

VARIATION (wedge_sph, SUM,
  (ANGLE (angle, 0, 0.6) REAL (hole, 0, 0.1, -2, 2) WHOLE (count, 1, 3, 1, 20)
   REAL (swirl, 0, 0.2, -2, 2)),
  real inverse_r = 1.0f / (r + TINY);
  POLAR (w * (inverse_r + p_hole), wedge_angle (phi + p_swirl * inverse_r, p_angle, p_count)))

VARIATION (whorl, SUM, (REAL (inside, 0, 0.4, -2, 2) REAL (outside, 0, -0.2, -2, 2)),
  POLAR (w * r, phi + pick (r < w, p_inside, -p_outside) / max (abs (w - r), GUARD)))

VARIATION (waves2, SUM,
  (REAL (scalex, 0, 0.15, -2, 2) REAL (scaley, 0, 0.1, -2, 2) REAL (freqx, 0, 6, -30, 30)
   REAL (freqy, 0, 9, -30, 30)),
  OUT (w, x + p_scalex * sin (p_freqx * y), y + p_scaley * sin (p_freqy * x)))

/* The functions of x + iy. The denominators are sums of squares, which do not cancel in floats. */

VARIATION (exp, SUM, (), POLAR (w * exp (x), y))
VARIATION (log, SUM, (), OUT (w, 0.5f * log (r2), phi))
VARIATION (sin, SUM, (), OUT (w, sin (x) * cosh (y), cos (x) * sinh (y)))
VARIATION (cos, SUM, (), OUT (w, cos (x) * cosh (y), -sin (x) * sinh (y)))
VARIATION (tan, SUM, (), CIRCULAR (x, y) OUT (w / (c * c + sh * sh), s * c, sh * ch))
VARIATION (sec, SUM, (), CIRCULAR (x, y) OUT (w / (c * c + sh * sh), c * ch, s * sh))
VARIATION (csc, SUM, (), CIRCULAR (x, y) OUT (w / (s * s + sh * sh), s * ch, -c * sh))
VARIATION (cot, SUM, (), CIRCULAR (x, y) OUT (w / (s * s + sh * sh), s * c, -sh * ch))
VARIATION (sinh, SUM, (), OUT (w, sinh (x) * cos (y), cosh (x) * sin (y)))
VARIATION (cosh, SUM, (), OUT (w, cosh (x) * cos (y), sinh (x) * sin (y)))
VARIATION (tanh, SUM, (), CIRCULAR (y, x) OUT (w / (c * c + sh * sh), sh * ch, s * c))
VARIATION (sech, SUM, (), CIRCULAR (y, x) OUT (w / (c * c + sh * sh), c * ch, -s * sh))
VARIATION (csch, SUM, (), CIRCULAR (y, x) OUT (w / (s * s + sh * sh), sh * c, -ch * s))
VARIATION (coth, SUM, (), CIRCULAR (y, x) OUT (w / (s * s + sh * sh), sh * ch, s * c))

VARIATION (auger, SUM,
  (REAL (sym, 0, 0.6, -2, 2) REAL (weight, 0.5, 0.3, -2, 2) REAL (freq, 1, 5, -15, 15)
   REAL (scale, 1, 0.4, -2, 2)),
  OUT (w, x + p_sym * p_weight * sin (p_freq * y) * (0.5f * p_scale + abs (x)),
          y + p_weight * sin (p_freq * x) * (0.5f * p_scale + abs (y))))

VARIATION (flux, SUM, (REAL (spread, 0, -0.8, -3, 3)),
  POLAR (w * (2.0f + p_spread) * sqrt (hypot (x + w, y) / hypot (x - w, y)),
         0.5f * (atan2 (y, x - w) - atan2 (y, x + w))))

VARIATION (mobius, SUM ALIAS (""),
  (REAL (re_a, 0, 0.9, -3, 3) REAL (im_a, 0, 0.2, -3, 3)
   REAL (re_b, 0, 0.1, -3, 3) REAL (im_b, 0, -0.3, -3, 3)
   REAL (re_c, 0, 0.3, -3, 3) REAL (im_c, 0, 0.6, -3, 3)
   REAL (re_d, 0, 1, -3, 3) REAL (im_d, 0, -0.1, -3, 3)),
  MOBIUS (p_re_a, p_im_a, p_re_b, p_im_b, p_re_c, p_im_c, p_re_d, p_im_d))

/* From Apophysis and Fractorium. */

VARIATION (linear3D, SUM LINEAR FROM (APOPHYSIS) SAME_AS (linear), (),
  OUT (w, x, y)
  dz = w * z;)
VARIATION (flatten, POST ONLY_Z FROM (APOPHYSIS), (), OUT (R (1.0f), x, y) dz = R (0.0f);)

VARIATION (pre_gaussian_blur, PRE RANDOM FROM (APOPHYSIS) SAME_AS (pre_blur), (),
  POLAR (w * gaussian (), TAU * random ()))

VARIATION (hemisphere, SUM FROM (APOPHYSIS), (), dz = w / sqrt (r2 + 1.0f); OUT (dz, x, y))

VARIATION (Mobius, SUM FROM (APOPHYSIS) SAME_AS (mobius) ALIAS (""),
  (REAL (Re_A, 1, 0.9, -3, 3) REAL (Im_A, 0, 0.2, -3, 3)
   REAL (Re_B, 0, 0.1, -3, 3) REAL (Im_B, 0, -0.3, -3, 3)
   REAL (Re_C, 0, 0.3, -3, 3) REAL (Im_C, 0, 0.6, -3, 3)
   REAL (Re_D, 1, 1, -3, 3) REAL (Im_D, 0, -0.1, -3, 3)),
  MOBIUS (p_Re_A, p_Im_A, p_Re_B, p_Im_B, p_Re_C, p_Im_C, p_Re_D, p_Im_D))

VARIATION (zblur, SUM RANDOM ADDS ONLY_Z FROM (APOPHYSIS), (), dz = w * gaussian ();)

VARIATION (post_curl, POST FROM (APOPHYSIS), (REAL (c1, 0, 0.5, -2, 2) REAL (c2, 0, 0.3, -2, 2)),
  CURL (1.0f, w * p_c1, w * p_c2))

VARIATION (Spherical3D, SUM READS_Z FROM (APOPHYSIS), (),
  real scale = w / (r2 + z * z + TINY);
  OUT (scale, x, y)
  dz = scale * z;)

/* From GIMP's Flame plug-in, where these three differ from flam3's of the same name. */

VARIATION (gimp_disc, SUM FROM (GIMP), (),
  real angle = PI * PI * abs (x * y);
  OUT (w * theta / PI, sin (angle), cos (angle)))

VARIATION (gimp_spiral, SUM FROM (GIMP), (),
  real reach = r + 1e-6f;
  OUT (w / reach, cos (theta) + sin (reach), cos (theta) + cos (reach)))

VARIATION (gimp_julia, SUM RANDOM CHOICES (2) FROM (GIMP), (),
  POLAR (w * sqrt (r), theta + PI * floor (2.0f * random ())))
