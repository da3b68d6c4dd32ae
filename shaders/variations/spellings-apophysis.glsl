/* Apophysis's names and defaults, where they are not those of the variation itself. */

SPELLING (APOPHYSIS, auger, auger, "freq=5 scale=0.1 keeps_z")
SPELLING (APOPHYSIS, barycentroid, barycentroid, "keeps_z")
SPELLING (APOPHYSIS, bipolar, bipolar, "keeps_z")
SPELLING (APOPHYSIS, blade3D, ember_blade3D, "")
SPELLING (APOPHYSIS, blob2, blob2, "keeps_z")
SPELLING (APOPHYSIS, blur, blur, "keeps_z")
SPELLING (APOPHYSIS, blur_circle, blur_circle, "keeps_z")
SPELLING (APOPHYSIS, blur_pixelize, blur_pixelize, "keeps_z")
SPELLING (APOPHYSIS, blur_zoom, apo_blur_zoom, "x: keeps_z")
SPELLING (APOPHYSIS, boarders2, boarders2, "c=0.5 left=0.5 right=0.5")
SPELLING (APOPHYSIS, bubble2, bubble2, "/bubble_x:x /bubble_y:y /bubble_z:z")
SPELLING (APOPHYSIS, bubbleT3D, bubbleT3D,
  "exponentZ:exponent_z symmetryZ:symmetry_z modusBlur:modus_blur keeps_z")
SPELLING (APOPHYSIS, bwraps, apo_bwraps, "keeps_z")
SPELLING (APOPHYSIS, checks, ember_checks, "keeps_z")
SPELLING (APOPHYSIS, circlecrop, ember_circlecrop, "keeps_z")
SPELLING (APOPHYSIS, CircleLinear, circleLinear, "X: Y:")
SPELLING (APOPHYSIS, circlesplit, circlesplit,
  "/cs_radius:cs_radius /cs_split:cs_split radius:cs_radius split:cs_split")
SPELLING (APOPHYSIS, cpow2, cpow2, "spread:range")
SPELLING (APOPHYSIS, crop, apo_crop, "keeps_z")
SPELLING (APOPHYSIS, cross, cross, "keeps_z")
SPELLING (APOPHYSIS, cross2, cross, "keeps_z")
SPELLING (APOPHYSIS, cubicLattice_3D, cubicLattice_3D, "/cubic3D_xpand:xpand /cubic3D_style:style")
SPELLING (APOPHYSIS, curl, curl, "c1=0 keeps_z")
SPELLING (APOPHYSIS, curl3D, curl3D, "cy=0 cz=0 keeps_z")
SPELLING (APOPHYSIS, d_spherical, d_spherical,
  "/d_spher_weight:d_spher_weight weight:d_spher_weight")
SPELLING (APOPHYSIS, dc_boarders, boarders, "")
SPELLING (APOPHYSIS, dc_carpet, apo_dc_carpet, "iterations:")
SPELLING (APOPHYSIS, dc_cube, dc_cube, "c1=0 c2=0 c3=0 c4=0 c5=0 c6=0")
SPELLING (APOPHYSIS, dc_cylinder, dc_cylinder,
  "/dc_cyl_offset:offset /dc_cyl_angle:angle /dc_cyl_scale:scale /cyl_x:x /cyl_y:y /cyl_blur:blur")
SPELLING (APOPHYSIS, dc_linear, dc_linear, "angle=0 scale=1 keeps_z")
SPELLING (APOPHYSIS, depth_blur, depth_blur,
  "/db_power:power /db_range:range /db_blur:blur /db_radius:radius")
SPELLING (APOPHYSIS, depth_ngon2, depth_ngon, "x0: y0: mulx: muly: exp:")
SPELLING (APOPHYSIS, diamond, diamond, "keeps_z")
SPELLING (APOPHYSIS, disc, disc, "keeps_z")
SPELLING (APOPHYSIS, elliptic, elliptic, "keeps_z")
SPELLING (APOPHYSIS, ennepers, ember_ennepers, "")
SPELLING (APOPHYSIS, escher, escher, "keeps_z")
SPELLING (APOPHYSIS, eyefish, eyefish, "keeps_z")
SPELLING (APOPHYSIS, faber_w, w, "")
SPELLING (APOPHYSIS, faber_x, x, "")
SPELLING (APOPHYSIS, faber_y, y, "")
SPELLING (APOPHYSIS, faber_z, z, "")
SPELLING (APOPHYSIS, falloff, falloff, "mode:=0 boxpow=0")
SPELLING (APOPHYSIS, fan2, apo_fan2, "keeps_z")
SPELLING (APOPHYSIS, farblur, ember_farblur, "")
SPELLING (APOPHYSIS, foci, foci, "keeps_z")
SPELLING (APOPHYSIS, gaussian_blur, gaussian_blur, "keeps_z")
SPELLING (APOPHYSIS, gdoffs, gdoffs, "keeps_z ~")
SPELLING (APOPHYSIS, GlynnSim3, glynnSim3, "thickness2:")
SPELLING (APOPHYSIS, helicoid, helicoid, "keeps_z")
SPELLING (APOPHYSIS, helix, helix, "keeps_z")
SPELLING (APOPHYSIS, hexaplay3D, hexaplay3D,
  "/hexa3D_majp:majp /hexa3D_scale:scale /hexa3D_zlift:zlift")
SPELLING (APOPHYSIS, hexnix3D, hexnix3D, "3side:triangle")
SPELLING (APOPHYSIS, ho, ho, "keeps_z")
SPELLING (APOPHYSIS, horseshoe, horseshoe, "keeps_z")
SPELLING (APOPHYSIS, hyperbolic, hyperbolic, "keeps_z")
SPELLING (APOPHYSIS, interference2, interference2,
  "/intrfr2_a1:a1 /intrfr2_b1:b1 /intrfr2_c1:c1 /intrfr2_p1:p1 /intrfr2_t1:t1 /intrfr2_a2:a2 "
  "/intrfr2_b2:b2 /intrfr2_c2:c2 /intrfr2_p2:p2 /intrfr2_t2:t2")
SPELLING (APOPHYSIS, julia3D, julia3D, "keeps_z")
SPELLING (APOPHYSIS, julia3Dz, julia3Dz, "keeps_z")
SPELLING (APOPHYSIS, julian, julian, "keeps_z")
SPELLING (APOPHYSIS, julian2, julian2, "power=2")
SPELLING (APOPHYSIS, julian3Dx, ember_julian3Dx, "")
SPELLING (APOPHYSIS, juliascope, juliascope, "keeps_z")
SPELLING (APOPHYSIS, Kaleidoscope, ember_Kaleidoscope, "")
SPELLING (APOPHYSIS, lazysusan, apo_lazysusan, "keeps_z")
SPELLING (APOPHYSIS, linear, linear, "keeps_z")
SPELLING (APOPHYSIS, linearT, linearT, "/lT_powX:powX /lT_powY:powY")
SPELLING (APOPHYSIS, log, apo_log, "keeps_z @log,base")
SPELLING (APOPHYSIS, log_db, log_db, "keeps_z")
SPELLING (APOPHYSIS, logn, apo_log, "keeps_z @log,base")
SPELLING (APOPHYSIS, loonie, loonie, "keeps_z")
SPELLING (APOPHYSIS, loonie2, loonie2, "power:")
SPELLING (APOPHYSIS, mobiq, mobiq,
  "at:qat ax:qax ay:qay az:qaz bt:qbt bx:qbx by:qby bz:qbz ct:qct cx:qcx cy:qcy cz:qcz dt:qdt "
  "dx:qdx dy:qdy dz:qdz")
SPELLING (APOPHYSIS, mobius, Mobius, "keeps_z")
SPELLING (APOPHYSIS, Mobius, Mobius, "keeps_z")
SPELLING (APOPHYSIS, mobius_strip, ember_mobius_strip, "")
SPELLING (APOPHYSIS, MobiusN, mobiusN,
  "/MobiusNRe_A:re_a /MobiusNIm_A:im_a /MobiusNRe_B:re_b /MobiusNIm_B:im_b /MobiusNRe_C:re_c "
  "/MobiusNIm_C:im_c /MobiusNRe_D:re_d /MobiusNIm_D:im_d")
SPELLING (APOPHYSIS, nBlur, nBlur,
  "/nb_numEdges:numEdges /nb_numStripes:numStripes /nb_ratioStripes:ratioStripes "
  "/nb_ratioHole:ratioHole /nb_circumCircle:circumCircle /nb_adjustToLinear:adjustToLinear "
  "/nb_equalBlur:equalBlur /nb_exactCalc:exactCalc /nb_highlightEdges:highlightEdges")
SPELLING (APOPHYSIS, ngon, ngon, "sides=4 power=2 corners=1 keeps_z")
SPELLING (APOPHYSIS, noise, noise, "keeps_z")
SPELLING (APOPHYSIS, octagon, ember_octagon, "/octa_x:x /octa_y:y /octa_z:z")
SPELLING (APOPHYSIS, octapol, octapol, "r:radius")
SPELLING (APOPHYSIS, oscilloscope2, oscilloscope2,
  "/osco2_separation:separation /osco2_frequencyx:frequencyx /osco2_frequencyy:frequencyy "
  "/osco2_amplitude:amplitude /osco2_perturbation:perturbation /osco2_damping:damping")
SPELLING (APOPHYSIS, pdj, pdj, "keeps_z")
SPELLING (APOPHYSIS, phoenix_julia, phoenix_julia,
  "/phoenix_power:power /phoenix_dist:dist keeps_z")
SPELLING (APOPHYSIS, pixel_flow, ember_pixel_flow,
  "/angle:angle /len:len /width:width /seed:seed /enable_dc:enable_dc")
SPELLING (APOPHYSIS, polar, polar, "keeps_z")
SPELLING (APOPHYSIS, polar2, polar2, "keeps_z")
SPELLING (APOPHYSIS, post_crop, post_apo_crop, "")
SPELLING (APOPHYSIS, post_dcztransl, post_dc_ztransl, "")
SPELLING (APOPHYSIS, post_julian2, post_julian2, "power=2")
SPELLING (APOPHYSIS, post_log, post_apo_log, " @log,base")
SPELLING (APOPHYSIS, post_mirror_x, post_ember_mirror_x, "")
SPELLING (APOPHYSIS, post_mirror_y, post_ember_mirror_y, "")
SPELLING (APOPHYSIS, post_mirror_z, post_ember_mirror_z, "")
SPELLING (APOPHYSIS, post_rblur, post_rblur, "center_y=0")
SPELLING (APOPHYSIS, post_scrop, ember_post_smartcrop, "")
SPELLING (APOPHYSIS, post_smartcrop, ember_post_smartcrop,
  "/post_scrop_power:power /post_scrop_radius:radius /post_scrop_roundstr:roundstr "
  "/post_scrop_roundwidth:roundwidth /post_scrop_distortion:distortion /post_scrop_edge:edge "
  "/post_scrop_scatter:scatter /post_scrop_offset:offset /post_scrop_rotation:rotation "
  "/post_scrop_cropmode:cropmode /post_scrop_static:static")
SPELLING (APOPHYSIS, pow_block, pow_block,
  "/pow_numerator:numerator /pow_denominator:denominator /pow_root:root /pow_correctn:correctn "
  "/pow_correctd:correctd")
SPELLING (APOPHYSIS, pre_boarders2, pre_boarders2, "c=0.5 left=0.5 right=0.5")
SPELLING (APOPHYSIS, pre_crop, pre_apo_crop, "")
SPELLING (APOPHYSIS, pre_dcztransl, pre_dc_ztransl, "/pre_ztransl_clamp:clamp")
SPELLING (APOPHYSIS, pre_log, pre_apo_log, " @log,base")
SPELLING (APOPHYSIS, projective, projective,
  "/pr_A:A /pr_B:B /pr_C:C /pr_A1:A1 /pr_B1:B1 /pr_C1:C1 /pr_A2:A2 /pr_B2:B2 /pr_C2:C2")
SPELLING (APOPHYSIS, pRose3D, pRose3D, "crvsc:srvsc")
SPELLING (APOPHYSIS, q_ode, q_ode,
  "/q_ode01:q_ode01 /q_ode02:q_ode02 /q_ode03:q_ode03 /q_ode04:q_ode04 /q_ode05:q_ode05 "
  "/q_ode06:q_ode06 /q_ode07:q_ode07 /q_ode08:q_ode08 /q_ode09:q_ode09 /q_ode10:q_ode10 "
  "/q_ode11:q_ode11 /q_ode12:q_ode12")
SPELLING (APOPHYSIS, radial_blur, radial_blur, "keeps_z")
SPELLING (APOPHYSIS, radial_gaussian, radial_blur, "")
SPELLING (APOPHYSIS, rational3, rational3, "t3:a t2:b t1:c tc:d b3:e b2:f b1:g bc:h")
SPELLING (APOPHYSIS, rays1, rays1, "keeps_z")
SPELLING (APOPHYSIS, rays2, rays2, "keeps_z")
SPELLING (APOPHYSIS, rays3, rays3, "keeps_z")
SPELLING (APOPHYSIS, rectangles, rectangles, "keeps_z")
SPELLING (APOPHYSIS, rings2, apo_rings2, "keeps_z")
SPELLING (APOPHYSIS, scry, scry, "keeps_z")
SPELLING (APOPHYSIS, scry2, ember_scry2, "")
SPELLING (APOPHYSIS, separation, separation, "x=1 y=1 keeps_z")
SPELLING (APOPHYSIS, shift, shift, "x:shift_x y:shift_y")
SPELLING (APOPHYSIS, shredlin, ember_shredlin, "keeps_z")
SPELLING (APOPHYSIS, shredrad, shredrad, "keeps_z")
SPELLING (APOPHYSIS, sinusgrid, sinusgrid, "ampy=0.5 freqx=1")
SPELLING (APOPHYSIS, sinusoidal, sinusoidal, "keeps_z")
SPELLING (APOPHYSIS, spherical, spherical, "keeps_z")
SPELLING (APOPHYSIS, spiral, spiral, "keeps_z")
SPELLING (APOPHYSIS, SplitBrdr, splitbrdr, "/splitb_x:x /splitb_y:y /splitb_px:px /splitb_py:py")
SPELLING (APOPHYSIS, splits, splits, "keeps_z")
SPELLING (APOPHYSIS, square, square, "keeps_z")
SPELLING (APOPHYSIS, squirrel, ember_squirrel, "")
SPELLING (APOPHYSIS, sshape, smartshape, "")
SPELLING (APOPHYSIS, stwin, stwin, "/swtin_distort:distort")
SPELLING (APOPHYSIS, swirl, swirl, "keeps_z")
SPELLING (APOPHYSIS, tile_hlp, tile_hlp, "edge:=0")
SPELLING (APOPHYSIS, Truchet_fill, truchet_fill,
  "/tf_exponent:exponent /tf_arc_width:arc_width /tf_seed:seed")
SPELLING (APOPHYSIS, vibration2, vibration2,
  "dm2:d2m dmfreq2:d2mfreq tm2:t2m tmfreq2:t2mfreq fm2:f2m fmfreq2:f2mfreq am2:a2m "
  "amfreq2:a2mfreq")
SPELLING (APOPHYSIS, waves2, apo_waves2, "keeps_z @waves2,scalez")
SPELLING (APOPHYSIS, waves2_radial, waves2_radial,
  "/w2r_freqx:w2r_freqx /w2r_scalex:w2r_scalex /w2r_freqy:w2r_freqy /w2r_scaley:w2r_scaley "
  "/w2r_null:w2r_null /w2r_distance:w2r_distance freqx:w2r_freqx scalex:w2r_scalex "
  "freqy:w2r_freqy scaley:w2r_scaley null:w2r_null distance:w2r_distance")
SPELLING (APOPHYSIS, wedge, wedge, "angle=1.5707963267948966 count=2 keeps_z")
