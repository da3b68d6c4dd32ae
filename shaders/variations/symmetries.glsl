/* Mirrors and symmetries. Most choose one of a few copies of the point at random. */

/* Moves along the palette, and round its end. */
FUNCTION (real, cycled_color, (real place, real shift), return fmod (place + shift, 1);)

/* Mirrors half of the points in each chosen axis. */
VARIATION (post_mirror_wf, POST FROM (JWILDFIRE),
  (SWITCH (xaxis, 1, 1) SWITCH (yaxis, 0, 1) SWITCH (zaxis, 0, 0)
   REAL (xshift, 0, 0.3, -2, 2) REAL (yshift, 0, 0.2, -2, 2) REAL (zshift, 0, 0, -2, 2)
   REAL (xscale, 1, 1, -2, 2) REAL (yscale, 1, 1, -2, 2) REAL (xcolorshift, 0, 0.2, 0, 1)
   REAL (ycolorshift, 0, 0.1, 0, 1) REAL (zcolorshift, 0, 0, 0, 1)),
  vec2 p = vec2 (x, y), scale = vec2 (p_xscale, p_yscale);
  bool is_on = abs (w) > 1e-8;
  if (is_on && p_xaxis >= 0.5 && random () < 0.5)
    {
      p = scale * vec2 (-p.x - p_xshift, p.y);
      color = cycled_color (color, p_xcolorshift);
    }
  if (is_on && p_yaxis >= 0.5 && random () < 0.5)
    {
      p = scale * vec2 (p.x, -p.y - p_yshift);
      color = cycled_color (color, p_ycolorshift);
    }
  if (is_on && p_zaxis >= 0.5 && random () < 0.5)
    {
      dz = -z - p_zshift;
      color = cycled_color (color, p_zcolorshift);
    }
  OUT (1, p);)

SPELLING (JWILDFIRE, t_post_mirror, post_mirror_wf, "")

/* Two mirror images, the weight apart, which lean opposite ways by the rotation in degrees. */
VARIATION (post_axis_symmetry_wf, POST FROM (JWILDFIRE),
  (WHOLE (axis, 0, 0, 0, 2) REAL (centre_x, 0.25, 0.1, -2, 2) REAL (centre_y, 0.5, 0.2, -2, 2)
   REAL (centre_z, 0.5, 0.5, -2, 2) REAL (rotation, 30, 20, -180, 180)
   REAL (x1colorshift, 0, 0, 0, 1) REAL (y1colorshift, 0, 0, 0, 1) REAL (z1colorshift, 0, 0, 0, 1)
   REAL (x2colorshift, 0, 0.3, 0, 1) REAL (y2colorshift, 0, 0.3, 0, 1)
   REAL (z2colorshift, 0, 0.3, 0, 1)),
  vec3 p = vec3 (x, y, z), centre = vec3 (p_centre_x, p_centre_y, p_centre_z), q = p - centre;
  real flip = random_sign (), angle = radians (p_rotation);
  bool leans = abs (angle) > 1e-8;
  vec2 lean = vec2 (cos (angle), -flip * sin (angle));
  if (abs (w) > 1e-8)
    {
      if (p_axis < 0.5)
        {
          p.xy = centre.xy + cmul (vec2 (flip * (q.x + w / 2), q.y), lean);
          color = cycled_color (color, flip > 0 ? p_x1colorshift : p_x2colorshift);
        }
      else if (p_axis < 1.5)
        {
          p.xy = centre.xy + cmul (vec2 (q.x, flip * (q.y + w / 2)), lean);
          color = cycled_color (color, flip > 0 ? p_y1colorshift : leans * p_y2colorshift);
        }
      else
        {
          p.xz = (leans ? centre.xy : centre.xz) + cmul (vec2 (q.x, flip * (q.z + w / 2)), lean);
          color = cycled_color (color, flip > 0 ? p_z1colorshift : p_z2colorshift);
        }
    }
  OUT (1, p);)

/* Copies turned evenly about a centre. */
VARIATION (post_point_symmetry_wf, POST FROM (JWILDFIRE),
  (REAL (centre_x, 0.25, 0.25, -2, 2) REAL (centre_y, 0.5, 0.1, -2, 2) WHOLE (order, 3, 5, 1, 36)
   REAL (colorshift, 0, 0.1, 0, 1)),
  real order = max (round (p_order), 1), copy = random_below (order);
  vec2 centre = vec2 (p_centre_x, p_centre_y);
  OUT (1, centre + w * turn (vec2 (x, y) - centre, -TAU * copy / order));
  color = cycled_color (color, copy * p_colorshift);)

/* A half turn and three mirrors, each with its own chance. */
VARIATION (combimirror, SUM FROM (JWILDFIRE),
  (REAL (vmirror, 1, 1, 0, 2) REAL (vmove, 0.05, 0.05, -2, 2)
   REAL (hmirror, 0.5, 0.5, 0, 2) REAL (hmove, 0.35, 0.35, -2, 2)
   REAL (zmirror, 0, 0, 0, 2) REAL (zmove, 0, 0, -2, 2)
   REAL (pmirror, 0, 0.6, 0, 2) REAL (pmovex, 0.05, 0.05, -2, 2) REAL (pmovey, 0, 0.2, -2, 2)
   REAL (vcolorshift, 0, 0.2, 0, 1) REAL (hcolorshift, 0, 0.1, 0, 1)
   REAL (zcolorshift, 0, 0, 0, 1) REAL (pcolorshift, 0, 0, 0, 1)),
  vec3 p = w * vec3 (x, y, z);
  if (2 * random () > p_pmirror)
    {
      p.xy = vec2 (p_pmovex, p_pmovey) - p.xy;
      color = cycled_color (color, p_pcolorshift);
    }
  if (2 * random () < p_vmirror)
    {
      p.x = p_vmove - p.x;
      color = cycled_color (color, p_vcolorshift);
    }
  if (2 * random () < p_hmirror)
    {
      p.y = p_hmove - p.y;
      color = cycled_color (color, p_hcolorshift);
    }
  if (2 * random () < p_zmirror)
    {
      p.z = p_zmove - p.z;
      color = cycled_color (color, p_zcolorshift);
    }
  sum = 0;
  OUT (1, p);)

/* Cuts a square that the weight sizes into quarters, and mirrors three in a diagonal. */
VARIATION (tqmirror, SUM FROM (JWILDFIRE),
  (REAL (a, 1, 1, -2, 2) REAL (b, 1, 1, -2, 2) REAL (c, 1, 1, -2, 2) REAL (d, 1, 1, -2, 2)
   REAL (e, 1, 1, -2, 2) REAL (f, 1, 0.5, -2, 2) REAL (g, 1, 1, -2, 2) REAL (h, 1, 0.8, -2, 2)
   REAL (i, 1, 1, -2, 2) REAL (j, 1, 0.9, -2, 2) REAL (k, 1, 1, -2, 2) REAL (l, 0, 0, -2, 2)
   REAL (m, 0, 0, -2, 2) REAL (n, 0, 0, -2, 2) REAL (o, 0, 0, -2, 2) REAL (p, 0, 0, -2, 2)
   REAL (q, 0, 0, -2, 2) REAL (r, 1, 1, -2, 2) REAL (s, 1, 1, -2, 2)
   SWITCH (type, 0, 0) WHOLE (mode, 0, 0, 0, 2)),
  if (x + w * p_d < p_l || y + w * p_e < p_m)
    {
      OUT (1, vec2 (p_r, p_s) * (p_type >= 1 ? vec2 (x, y) : vec2 (y, x)));
      if (p_type >= 1)
        dz = 0;
    }
  else if (x < p_n && y < p_o)
    OUT (1, x + w * p_f, y + w * p_g);
  else if (x + p_q < w && y < w * p_a && x + w * p_b > p_l && y + w * p_c > p_p)
    OUT (1, (p_mode >= 2 ? y : -y) * p_h, -x * p_i);
  else
    OUT (1, (floor (p_mode) == 1 ? -x : x) * p_j, (p_mode >= 1 ? -y : y) * p_k);)

/* A preset only sets the other parameters, which follow it in a file. */
SPELLING (JWILDFIRE, tqmirror, tqmirror, "preset:")

/* Multiplies the angle by p1, and raises the distance to the power p2. */
VARIATION (c_symmetry, SUM FROM (JWILDFIRE), (REAL (p1, 3, 3, -8, 8) REAL (p2, 3, 0.7, -4, 4)),
  sum.xy = 0;
  POLAR (w * pow (r, p_p2), p_p1 * phi);
  if (keeps_z)
    {
      sum.z = 0;
      dz = w * entry.z;
    })

/* The frieze groups. Each repeats a tile of 1 by 1/2 or more, and the steps part the copies. */

/* A shift. */
VARIATION (sym_bg1, SUM FROM (JWILDFIRE), (REAL (stepx, 0, 0.4, -4, 4) REAL (stepy, 0, 0.2, -4, 4)),
  OUT (w, vec2 (x - 0.5, y) + random_sign () * vec2 (p_stepx + 1, p_stepy) / 2);)

/* A glide. */
VARIATION (sym_bg2, SUM FROM (JWILDFIRE), (REAL (stepx, 0, 0.4, -4, 4) REAL (stepy, 0, 0.2, -4, 4)),
  OUT (w, vec2 (x - 0.5, 0.5) + random_sign () * vec2 (p_stepx + 1, p_stepy + 1 - 2 * y) / 2);)

/* A half turn. */
VARIATION (sym_bg3, SUM FROM (JWILDFIRE), (REAL (stepx, 0, 0.4, -4, 4) REAL (stepy, 0, 0.2, -4, 4)),
  OUT (w * random_sign (), x - 1 - p_stepx / 2, y - 0.5 - p_stepy / 2);)

/* A mirror across the band. */
VARIATION (sym_bg4, SUM FROM (JWILDFIRE), (REAL (stepx, 0, 0.4, -4, 4) REAL (stepy, 0, -1, -4, 4)),
  OUT (w, vec2 (0, y) + random_sign () * vec2 (1 + p_stepx / 2 - x, 0.5 + p_stepy / 2));)

/* A mirror along the band. */
VARIATION (sym_bg5, SUM FROM (JWILDFIRE), (REAL (stepx, 0, 0.4, -4, 4) REAL (stepy, 0, 0.2, -4, 4)),
  OUT (w, vec2 (x - 1, 0) + random_sign () * vec2 (p_stepx / 2, 0.5 + p_stepy / 2 - y));)

/* Both mirrors. */
VARIATION (sym_bg6, SUM FROM (JWILDFIRE), (REAL (stepx, 0, 0.4, -4, 4) REAL (stepy, 0, 0.2, -4, 4)),
  vec2 half = random_sign () * vec2 (1 + p_stepx / 2 - x, p_stepy / 2);
  OUT (w, half.x, half.y + random_sign () * (y - 0.5));)

/* A mirror and a glide. */
VARIATION (sym_bg7, SUM FROM (JWILDFIRE), (REAL (stepx, 0, 0.4, -4, 4) REAL (stepy, 0, 0.2, -4, 4)),
  vec2 tile = random_sign () * vec2 (x - 1, 0.5 - y);
  OUT (w, vec2 (0, tile.y) + random_sign () * vec2 (tile.x + 1 + p_stepx / 2, p_stepy / 2));)

/* The cells of the wallpaper groups. */

/* Half a step forwards or backwards. */
FUNCTION (vec2, half_step, (real across, real down),
  return random_sign () * vec2 (across, down) / 2;)

FUNCTION (vec2, any_quadrant, (vec2 p), return p * vec2 (random_sign (), random_sign ());)

/* One of the eight images in a square's mirrors. Those that are mirrored step backwards. */
FUNCTION (vec2, square_image, (vec2 p, vec2 gap, vec2 stride),
  real straight = random_sign ();
  vec2 flips = any_quadrant (vec2 (1, 1));
  return flips * ((straight > 0 ? p : p.yx) + gap) + straight * flips.x * flips.y * stride / 2;)

/* One of @n turns of the point, once it is moved by @radius along the diagonal and y is scaled. */
FUNCTION (vec2, rosette_image, (vec2 p, real radius, real n, real y_scale),
  return turn ((p + abs (radius) * sqrt (0.5)) * vec2 (1, y_scale), TAU * random_below (n) / n);)

/* A shift. */
VARIATION (sym_ng1, SUM FROM (JWILDFIRE), (REAL (stepx, 0.5, 1, -4, 4) REAL (stepy, 0.5, 1, -4, 4)),
  OUT (w, vec2 (x, y) + half_step (p_stepx, p_stepy));)

/* A glide. */
VARIATION (sym_ng2, SUM FROM (JWILDFIRE), (REAL (stepx, 2, 1, -4, 4) REAL (stepy, 2, 0.6, -4, 4)),
  OUT (w, vec2 (x, 0) + half_step (p_stepx, p_stepy - 2 * y));)

/* A half turn. */
VARIATION (sym_ng3, SUM FROM (JWILDFIRE),
  (REAL (sepx, 0.5, 0.3, -4, 4) REAL (sepy, 0, 0.1, -4, 4) REAL (step, 2, 0.6, -4, 4)),
  OUT (w * random_sign (), vec2 (x - p_sepx, y - p_sepy) - p_step / 2);)

/* A pair that is turned into each other, and its mirror image at another height. */
VARIATION (sym_ng4, SUM FROM (JWILDFIRE),
  (REAL (sepx, 0, -1, -4, 4) REAL (sepy, 0, 0.4, -4, 4)
   REAL (stepx, 0, -0.6, -4, 4) REAL (stepy, 0, 0.2, -4, 4)),
  real half = random_sign ();
  vec2 tile = random_sign () * vec2 (x - 1 - p_sepx / 2, half * (0.5 - y - p_sepy / 2));
  OUT (w, tile - vec2 (0, 0.5) + half * vec2 (2 + p_stepx, 1 + p_stepy) / 2);)

/* The same, side by side. */
VARIATION (sym_ng5, SUM FROM (JWILDFIRE),
  (REAL (sepx, 0, -0.5, -4, 4) REAL (sepy, 0, 0.3, -4, 4) REAL (stepx, 0, -0.6, -4, 4)),
  real half = random_sign ();
  vec2 tile = random_sign () * vec2 (x - 1 - p_sepx, -half * (y + p_sepy));
  OUT (w, tile + vec2 (half * (1 + p_stepx / 2), -0.5));)

/* A mirror and a shift. */
VARIATION (sym_ng6, SUM FROM (JWILDFIRE),
  (REAL (sepy, 0.1, 0.5, -4, 4) REAL (stepx, 1, 1.2, -4, 4) REAL (stepy, 1, 0.8, -4, 4)),
  OUT (w, vec2 (x, random_sign () * (y + p_sepy / 2)) + half_step (p_stepx, p_stepy));)

/* A mirror, whose image slides along it. */
VARIATION (sym_ng7, SUM FROM (JWILDFIRE), (REAL (sepx, 0, 0.3, -4, 4) REAL (sepy, 0, 0.8, -4, 4)),
  OUT (w, vec2 (x, 0) + half_step (-p_sepx, p_sepy + 2 * y));)

/* Two mirrors and a shift. */
VARIATION (sym_ng8, SUM FROM (JWILDFIRE),
  (REAL (sepx, 0, -1, -4, 4) REAL (sepy, 0, 0.6, -4, 4)
   REAL (skewx, 0, 1.5, -4, 4) REAL (skewy, 0, 1, -4, 4)),
  vec2 tile = any_quadrant (vec2 (x - 1 - p_sepx / 2, y + p_sepy / 2));
  OUT (w, tile + half_step (p_skewx, p_skewy));)

/* Two mirrors. */
VARIATION (sym_ng9, SUM FROM (JWILDFIRE), (REAL (sepx, 0, 1, -4, 4) REAL (sepy, 0, 0.6, -4, 4)),
  OUT (w, any_quadrant (vec2 (x + p_sepx / 2, y + p_sepy / 2)));)

/* Quarter turns. */
VARIATION (sym_ng10, SUM FROM (JWILDFIRE),
  (REAL (space, 0, 0.4, -2, 2) REAL (spacex, 0, 0.2, -4, 4) REAL (spacey, 0, 0.1, -4, 4)),
  vec2 p = vec2 (x, y) + p_space;
  if (random () < 0.5)
    p = vec2 (-p.y, p.x);
  OUT (w * random_sign (), p + vec2 (p_spacex, p_spacey) / 2);)

/* Quarter turns, and their mirror images a step away. */
VARIATION (sym_ng11, SUM FROM (JWILDFIRE),
  (REAL (space, 0, 0.3, -2, 2) REAL (spacex, 0, 0.1, -2, 2) REAL (spacey, 0, 0.2, -2, 2)
   REAL (stepx, 1.5, 1.5, -4, 4) REAL (stepy, 1.5, 1.5, -4, 4)),
  OUT (w, square_image (vec2 (x, y) + p_space, vec2 (p_spacex, p_spacey),
                        vec2 (p_stepx, p_stepy)));)

/* The four mirrors of a square. */
VARIATION (sym_ng12, SUM FROM (JWILDFIRE),
  (REAL (space, 0, 0.3, -2, 2) REAL (spacex, 0, 0.1, -2, 2) REAL (spacey, 0, 0.2, -2, 2)),
  OUT (w, square_image (vec2 (x, y) + p_space, vec2 (p_spacex, p_spacey), vec2 (0, 0)));)

/* Thirds of a turn. */
VARIATION (sym_ng13, SUM FROM (JWILDFIRE),
  (REAL (radius, 0, 0.5, 0, 3) REAL (stepx, 0, 1.5, -4, 4) REAL (stepy, 0, 0.9, -4, 4)),
  OUT (w, rosette_image (vec2 (x, y), p_radius, 3, -1) + half_step (p_stepx, p_stepy));)

/* Three mirrors, one of them level. */
VARIATION (sym_ng14, SUM FROM (JWILDFIRE),
  (REAL (radius, 0, 0.5, 0, 3) REAL (stepx, 0, 1.5, -4, 4) REAL (stepy, 0, 0.9, -4, 4)),
  OUT (w, rosette_image (vec2 (x, y), p_radius, 3, random_sign ())
          + half_step (p_stepx, p_stepy));)

/* Three mirrors, one of them upright. */
VARIATION (sym_ng15, SUM FROM (JWILDFIRE),
  (REAL (radius, 0, 0.5, 0, 3) REAL (stepx, 0, 1.5, -4, 4) REAL (stepy, 0, 0.9, -4, 4)),
  vec2 image = rosette_image (vec2 (x, y), p_radius, 3, random_sign ());
  OUT (w, vec2 (image.y, -image.x) + half_step (p_stepx, p_stepy));)

/* Sixths of a turn. */
VARIATION (sym_ng16, SUM FROM (JWILDFIRE),
  (REAL (radius, 0, 0.5, 0, 3) REAL (stepx, 0, 1.5, -4, 4) REAL (stepy, 0, 0.9, -4, 4)),
  OUT (w, rosette_image (vec2 (x, y), p_radius, 6, 1) + half_step (p_stepx, p_stepy));)

/* Six mirrors. */
VARIATION (sym_ng17, SUM FROM (JWILDFIRE),
  (REAL (radius, 0, 0.5, 0, 3) REAL (stepx, 0, 1.5, -4, 4) REAL (stepy, 0, 0.9, -4, 4)),
  OUT (w, rosette_image (vec2 (x, y), p_radius, 6, random_sign ())
          + half_step (p_stepx, p_stepy));)
