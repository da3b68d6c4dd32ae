/* The properties of frond:ifs. gegl-op.h includes this several times, to different ends. */

property_enum (preset, _("Preset"), int, frond_filter_preset, 0)
  description (_("One of Frond's presets, in place of the scene"))

property_double (zoom, _("Zoom"), 1.0)
  description (_("Magnifies the fractal about the middle"))
  value_range (0.001, 1e9) ui_range (0.2, 20.0) ui_gamma (2.0)

property_double (x, _("Position X"), 0.0)
  description (_("Moves the fractal to the right, in widths of the layer"))
  value_range (-1e6, 1e6) ui_range (-1.0, 1.0)

property_double (y, _("Position Y"), 0.0)
  description (_("Moves the fractal down, in heights of the layer"))
  value_range (-1e6, 1e6) ui_range (-1.0, 1.0)

property_double (angle, _("Angle"), 0.0)
  description (_("Turns the picture clockwise, in degrees"))
  value_range (-360.0, 360.0) ui_range (-180.0, 180.0)

property_double (exposure, _("Exposure"), 0.0)
  description (_("Each step of 1 doubles the light"))
  value_range (-30.0, 30.0) ui_range (-5.0, 5.0)

property_double (glow, _("Glow"), 0.0)
  description (_("Adds this much of a blurred copy"))
  value_range (0.0, 100.0) ui_range (0.0, 2.0)

property_boolean (seamless, _("Seamless"), FALSE)
  description (_("Fold the whole plane onto the picture, so that it tiles"))

property_boolean (use_layer, _("Use the layer as the condensation picture"), FALSE)
  description (_("The maps copy what the layer holds, again and again"))

property_boolean (transparent, _("Transparent"), FALSE)
  description (_("Leave out the background"))

property_enum (blend, _("Blend"), FrondFilterBlend, frond_filter_blend, FILTER_BLEND_OVER)
  description (_("How the picture meets what the layer holds"))

property_color (matte, _("Background color"), "black")
  description (_("Shows through when replacing on a layer without alpha"))
  ui_meta ("visible", "blend {replace}")

/* For scripts. The panel has "effort" instead, since a quality of 0 would puzzle there. */
property_double (quality, _("Samples per pixel"), 0.0)
  description (_("Samples per pixel; 0 means the scene's own, or else 100"))
  value_range (0.0, FROND_MAX_QUALITY) ui_range (0.0, 1000.0) ui_gamma (2.0) ui_digits (0)
  ui_meta ("visible", "0")

property_int (seed, _("Seed"), 0)
  description (_("The chaos game's random seed"))
  value_range (0, G_MAXINT) ui_range (0, 100)

property_string (scene, _("Scene"), "")
  description (_("A preset's name, or scene text in any format. Frond IFS edits it"))
  ui_meta ("multiline", "true")

property_enum (wallpaper, _("Wallpaper"), int, frond_filter_wallpaper, 0)
  description (_("The turns and mirrors that repeat the fractal within a seamless tile"))

property_enum (effort, _("Quality"), int, frond_filter_effort, 0)
  description (_("Finer is smoother and slower"))
