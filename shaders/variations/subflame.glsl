/* Another layer of the scene as a shape. core/kernels/cloud.c fills the tables with its points. */

/* The colour modes are -1 for none, 0 for the point's place in its palette, 1 to 4 for its red,
 * green, blue or brightness as such a place, and -2 for its very colour. */
VARIATION (subflame, SUM FROM (JWILDFIRE) VARIANT,
  (WHOLE (layer, 2, 2, 1, 64) REAL (scale, 1, 1, -4, 4) REAL (angle, 0, 0, -180, 180)
   REAL (offset_x, 0, 0, -4, 4) REAL (offset_y, 0, 0, -4, 4) REAL (offset_z, 0, 0, -4, 4)
   REAL (colorscale_z, 0, 0, -4, 4) WHOLE (color_mode, -1, 0, -2, 4)),
  real pick = random () * cloud_size_, place = cloud_color_[pick];
  vec2 flat_part = turn (vec2 (cloud_x_[pick], cloud_y_[pick]), radians (p_angle));
  vec3 offset = vec3 (p_offset_x, p_offset_y, p_offset_z + p_colorscale_z * place);
  OUT (w, p_scale * vec3 (flat_part, cloud_z_[pick]) + offset);
  hide = cloud_hidden_[pick] != 0;
  real mode = clamp (round (p_color_mode), -2, 4);
  if (mode != -1)
  {
    real packed = cloud_paint_[pick];
    bool is_painted = packed < 0;
    if (is_painted || mode == -2)
      paint_ = packed;
    /* JWildfire's palette is dimmer than what its variations paint. */
    vec3 rgb = is_painted ? unpack_color (-2 - packed) : unpack_color (packed) * (200 / 256);
    color = mode <= 0 ? place : mode == 1 ? rgb.r : mode == 2 ? rgb.g : mode == 3 ? rgb.b
                              : dot (rgb, vec3 (0.299, 0.588, 0.113));
  })

SPELLING (JWILDFIRE, subflame_wf, subflame, "flame_is_sequence:=0 flame_sequence_start: flame_sequence_end: "
                                            "flame_sequence_repeat: flame_sequence_digits:")
