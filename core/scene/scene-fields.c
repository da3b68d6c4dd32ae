/* The one declaration of each field of a FrondScene. */
#include "scene/scene.h"

#define FAR FROND_FAR
#define NEAR 1e-12
#define TINIEST 1e-100 /* the renderer says when a view is too small for its place */

static const FrondChoice modes[] = {
  { "measure", N_ ("Density") },
  { "attractor", N_ ("Solid shape") },
  { "escape", N_ ("Escape time") },
  { 0 },
};

static const FrondChoice colorings[] = {
  { "weights", N_ ("Weight per channel") },
  { "blend", N_ ("Blend map colors") },
  { "palette", N_ ("Palette") },
  { "picture", N_ ("From a picture") },
  { 0 },
};

static const FrondChoice densities[] = {
  { "log", N_ ("Logarithmic") },
  { "linear", N_ ("Linear") },
  { "flame", N_ ("Flame") },
  { 0 },
};

static const FrondChoice palette_modes[] = {
  { "linear", N_ ("Smooth") },
  { "step", N_ ("Stepped") },
  { 0 },
};

static const FrondChoice filters[] = {
  { "gaussian", N_ ("Gaussian") },
  { "box", N_ ("Box") },
  { "triangle", N_ ("Triangle") },
  { "mitchell", N_ ("Mitchell") },
  { "catrom", N_ ("Catmull-Rom") },
  { "bspline", N_ ("B-spline") },
  { "hermite", N_ ("Hermite") },
  { "quadratic", N_ ("Quadratic") },
  { "hann", N_ ("Hann") },
  { "hamming", N_ ("Hamming") },
  { "blackman", N_ ("Blackman") },
  { "lanczos2", N_ ("Lanczos 2") },
  { "lanczos3", N_ ("Lanczos 3") },
  { "soft_mitchell", N_ ("Soft Mitchell") },
  { "sinepow5", N_ ("SinePow 5") },
  { "sinepow10", N_ ("SinePow 10") },
  { "sinepow15", N_ ("SinePow 15") },
  { 0 },
};

static const FrondChoice footprints[] = {
  { "square", N_ ("Square") },
  { "round", N_ ("Round") },
  { "adaptive", N_ ("Adaptive") },
  { 0 },
};

static const FrondChoice gradients[] = {
  { "none", N_ ("None") },
  { "corners", N_ ("Four corners") },
  { "center", N_ ("Corners and center") },
  { 0 },
};

static const FrondChoice sources[] = {
  { "none", N_ ("None") },     { "disc", N_ ("Disc") },     { "ring", N_ ("Ring") },
  { "square", N_ ("Square") }, { "input", N_ ("Picture") }, { 0 },
};

static const FrondChoice combinations[] = {
  { "add", N_ ("Add as light") },
  { "over", N_ ("Source on top") },
  { "under", N_ ("Copies on top") },
  { 0 },
};

static const FrondChoice motifs[] = {
  { "none", N_ ("A layer") },
  { "leaf", N_ ("Leaf") },
  { "maple", N_ ("Maple leaf") },
  { "daisy", N_ ("Daisy") },
  { "blossom", N_ ("Blossom") },
  { "twig", N_ ("Twig") },
  { "frame", N_ ("Gilt frame") },
  { "dial", N_ ("Clock dial") },
  { "pearl", N_ ("Pearl") },
  { "paisley", N_ ("Paisley") },
  { "sunset", N_ ("Sunset") },
  { "meadow", N_ ("Meadow") },
  { 0 },
};

static const FrondChoice focus_kinds[] = {
  { "plane", N_ ("A plane") },
  { "front", N_ ("All before a plane") },
  { "ball", N_ ("A ball") },
  { 0 },
};

static const FrondChoice copies_kinds[] = {
  { "none", N_ ("None") },
  { "turns", N_ ("Turns") },
  { "mirror-x", N_ ("Mirror left and right") },
  { "mirror-y", N_ ("Mirror top and bottom") },
  { 0 },
};

#define SCENE(member, kind) #member, FROND_FIELD_##kind, offsetof (FrondScene, member)
#define TONE(key, member, kind) key, FROND_FIELD_##kind, offsetof (FrondScene, tone.member)
#define RANGE FROND_FIELD_RANGE

#define FOUR(first) (first) / 32.0, ((first) + 1) / 32.0, ((first) + 2) / 32.0, ((first) + 3) / 32.0
#define STRAIGHT                                                                                   \
  FOUR (0), FOUR (4), FOUR (8), FOUR (12), FOUR (16), FOUR (20), FOUR (24), FOUR (28), 1
G_STATIC_ASSERT (FROND_CURVE_POINTS == 33);

#define CURVE(key, member, label)                                                                  \
  { TONE ("curves." key, curves.member, CURVE), label,                                             \
    N_ ("The picture's new values, from black to white"), RANGE (0, 1, STRAIGHT) }
#define MIXER(key, to, from, label, ...)                                                           \
  { TONE ("mixer." key, mixer.channels[to][from], CURVE), label,                                   \
    N_ ("What one channel of the palette's colors gives to another"),                              \
    RANGE (-100, 100, __VA_ARGS__) }
#define GRADIENT(member, label)                                                                    \
  { SCENE (gradient.member, COLOR), label, N_ ("The background's color there"),                    \
    RANGE (0, 1, 0, 0, 0) }

/* Files leave out fields that are at their default, so a default can never change. */
const FrondField frond_scene_fields[] = {
  { SCENE (mode, CHOICE), N_ ("Mode"),
    N_ ("Shade by how often each place is visited, fill the whole attractor evenly, or color its "
        "surroundings"),
    .choices = modes },
  { SCENE (coloring, CHOICE), N_ ("Coloring"),
    N_ ("Let a map's color scale its weight in red, green and blue, or paint what it draws; or "
        "take the colors from a palette or a picture"),
    .choices = colorings },
  { SCENE (background, COLOR), N_ ("Background"), N_ ("The color behind the fractal"),
    RANGE (0, 1, FROND_AUTO, FROND_AUTO, FROND_AUTO) },
  { SCENE (transparent, SWITCH), N_ ("Transparent"),
    N_ ("Leave out the background in a layer, unless one is asked for"), RANGE (0, 1, FALSE) },

  { SCENE (palette_mode, CHOICE), N_ ("Between colors"),
    N_ ("Whether the palette's colors run into one another"), .choices = palette_modes },
  { SCENE (paint_gain, NUMBER), N_ ("Painted colors"),
    N_ ("How bright the colors that variations paint are, beside the palette's"),
    RANGE (0, 10, 1) },
  { SCENE (palette_rounded, SWITCH), N_ ("Round the palette position"),
    N_ ("Read a palette of 256 colors as JWildfire does: to the nearest, and up to the last but "
        "one"),
    RANGE (0, 1, FALSE) },
  { SCENE (symmetry, NUMBER), N_ ("Symmetry"),
    N_ ("Adds maps that repeat the fractal this many times about the origin; a negative number "
        "mirrors it too"),
    RANGE (-100, 100, 1), .whole = TRUE },
  { SCENE (seamless, SWITCH), N_ ("Seamless"),
    N_ ("Fold the whole plane onto the picture, so that it tiles"), RANGE (0, 1, FALSE) },
  { SCENE (wallpaper, CHOICE), N_ ("Wallpaper"),
    N_ ("The turns and mirrors that repeat the fractal within a seamless tile"),
    .choices = frond_wallpaper_choices },
  { SCENE (picture, CHOICE), N_ ("Picture"),
    N_ ("The picture to copy or to take colors from: a layer, or one that is built in"),
    .choices = motifs },
  { SCENE (size, POINT), N_ ("Size"), N_ ("The command line's default size, in pixels"),
    RANGE (1, 1e6, FROND_AUTO, FROND_AUTO), .whole = TRUE },
  { SCENE (quality, NUMBER), N_ ("Quality"), N_ ("The default number of samples per pixel"),
    RANGE (1e-3, 1e6, FROND_AUTO) },

  { SCENE (stealing.size, NUMBER), N_ ("Size of copies"),
    N_ ("Each copy of up to this share of the fractal takes the whole picture's colors"),
    RANGE (0.01, 1, 0.3) },

  { SCENE (view.center, POINT), N_ ("Center"), N_ ("The point in the middle of the picture"),
    RANGE (-FAR, FAR, FROND_AUTO, FROND_AUTO) },
  { SCENE (view.width, NUMBER), N_ ("Width"), N_ ("The picture's width in scene units"),
    RANGE (TINIEST, FAR, FROND_AUTO) },
  { SCENE (view.height, NUMBER), N_ ("Height"),
    N_ ("The picture's height in scene units, where it should be stretched"),
    RANGE (TINIEST, FAR, FROND_AUTO) },
  { SCENE (view.rotation, NUMBER), N_ ("Rotation"), N_ ("Turns the picture clockwise, in degrees"),
    RANGE (-FAR, FAR, 0) },

  { SCENE (view.flip, SWITCH), N_ ("Upside down"),
    N_ ("Let y point down, as it does in flam3's pictures"), RANGE (0, 1, FALSE) },
  { SCENE (view.shift, POINT), N_ ("Shift"), N_ ("Moves the picture right and down, in pixels"),
    RANGE (-1, 1, 0, 0) },

  { SCENE (camera.yaw, NUMBER), N_ ("Yaw"), N_ ("Turns space about the z axis, in degrees"),
    RANGE (-FAR, FAR, 0) },
  { SCENE (camera.pitch, NUMBER), N_ ("Pitch"),
    N_ ("Tips space about the picture's x axis, in degrees"), RANGE (-FAR, FAR, 0) },
  { SCENE (camera.perspective, NUMBER), N_ ("Perspective"), N_ ("One over the camera's distance"),
    RANGE (-FAR, FAR, 0) },
  { SCENE (camera.z, NUMBER), N_ ("Height"), N_ ("The z that the camera looks at"),
    RANGE (-FAR, FAR, 0) },
  { SCENE (camera.bank, NUMBER), N_ ("Bank"), N_ ("Turns space about the y axis, in degrees"),
    RANGE (-FAR, FAR, 0) },
  { SCENE (camera.roll, NUMBER), N_ ("Roll"),
    N_ ("Turns space about the line of sight, in degrees"), RANGE (-FAR, FAR, 0) },
  { SCENE (camera.shift, POINT), N_ ("Shift"), N_ ("Moves space across the line of sight"),
    RANGE (-FAR, FAR, 0, 0) },
  { SCENE (camera.shift_z, NUMBER), N_ ("Approach"), N_ ("Moves space toward the camera"),
    RANGE (-FAR, FAR, 0) },
  { SCENE (camera.distance, NUMBER), N_ ("Distance"),
    N_ ("What is at depth 0 is drawn this many times smaller"), RANGE (-FAR, FAR, 1) },

  { SCENE (focus.blur, NUMBER), N_ ("Depth of field"),
    N_ ("How far a point is blurred for each unit that it is out of focus"), RANGE (0, FAR, 0) },
  { SCENE (focus.kind, CHOICE), N_ ("In focus"), N_ ("The part of space that stays sharp"),
    .choices = focus_kinds },
  { SCENE (focus.z, NUMBER), N_ ("Focus"), N_ ("How near to the camera the sharp part is"),
    RANGE (-FAR, FAR, 0) },
  { SCENE (focus.center, POINT), N_ ("Center"), N_ ("The center of the sharp ball"),
    RANGE (-FAR, FAR, 0, 0) },
  { SCENE (focus.radius, NUMBER), N_ ("Radius"), N_ ("The size of the sharp ball"),
    RANGE (0, FAR, 0.5) },
  { SCENE (focus.exponent, NUMBER), N_ ("Falloff"),
    N_ ("The larger this is, the more slowly the blur grows around the ball"),
    RANGE (-FAR, FAR, 2) },
  { SCENE (focus.fill, NUMBER), N_ ("Fill"),
    N_ ("A blurred point is a ring at 0, and a soft disc at 1"), RANGE (0, 1, 1) },

  { SCENE (fog.density, NUMBER), N_ ("Fog"), N_ ("How quickly far points take on the fog's color"),
    RANGE (0, FAR, 0) },
  { SCENE (fog.z, NUMBER), N_ ("Fog's start"), N_ ("How near to the camera the fog begins"),
    RANGE (-FAR, FAR, 0) },
  { SCENE (fog.color, COLOR), N_ ("Fog's color"), N_ ("The color of the farthest points"),
    RANGE (0, 1, 0, 0, 0) },

  { SCENE (copies.kind, CHOICE), N_ ("Post symmetry"),
    N_ ("Copies of the finished fractal, which do not change its shape"), .choices = copies_kinds },
  { SCENE (copies.order, NUMBER), N_ ("Order"), N_ ("How many times the fractal is drawn"),
    RANGE (1, 64, 3), .whole = TRUE },
  { SCENE (copies.center, POINT), N_ ("Center"), N_ ("The point that the copies lie around"),
    RANGE (-FAR, FAR, 0, 0) },
  { SCENE (copies.distance, NUMBER), N_ ("Gap"), N_ ("How far the two mirror images move apart"),
    RANGE (-FAR, FAR, 0) },
  { SCENE (copies.rotation, NUMBER), N_ ("Rotation"),
    N_ ("Turns the two mirror images opposite ways, in degrees"), RANGE (-FAR, FAR, 0) },
  { SCENE (copies.original, NUMBER), N_ ("Original"),
    N_ ("How bright the original is beside a copy"), RANGE (0, 10, 1) },

  { SCENE (antialias.share, NUMBER), N_ ("Antialiasing"),
    N_ ("The share of the points that are moved a little at random, which smooths fine lines"),
    RANGE (0, 1, 0) },
  { SCENE (antialias.radius, NUMBER), N_ ("Antialiasing radius"),
    N_ ("How far those points are moved, in about this many pixels"), RANGE (0, 10, 0.5) },

  { SCENE (tone.density, CHOICE), N_ ("Density"),
    N_ ("Logarithmic density shows faint and dense parts together; linear has more contrast; flame "
        "is flam3's look"),
    .choices = densities },
  { SCENE (tone.exposure, NUMBER), N_ ("Exposure"), N_ ("Each step of 1 doubles the light"),
    RANGE (-30, 30, 0) },
  { SCENE (tone.gamma, NUMBER), N_ ("Gamma"), N_ ("Values above 1 lift the faint parts"),
    RANGE (0.01, 1e6, 1) },
  { SCENE (tone.glow, NUMBER), N_ ("Glow"), N_ ("Adds this much of a blurred copy"),
    RANGE (0, 100, 0) },
  { SCENE (tone.glow_radius, NUMBER), N_ ("Glow radius"),
    N_ ("The blur's deviation, as a share of the picture's width"), RANGE (0.001, 0.5, 0.015) },
  { SCENE (tone.brightness, NUMBER), N_ ("Brightness"),
    N_ ("Multiplies the logarithm of the density"), RANGE (0, 1e9, 4) },
  { SCENE (tone.vibrancy, NUMBER), N_ ("Vibrancy"),
    N_ ("At 1 gamma keeps the colors saturated; at 0 it pales them"), RANGE (0, 100, 1) },
  { SCENE (tone.highlight_power, NUMBER), N_ ("Highlight power"),
    N_ ("From 0 up, colors that are too bright keep their hue and fade to white; at -1 they clip"),
    RANGE (-100, 100, -1) },
  { SCENE (tone.gamma_threshold, NUMBER), N_ ("Gamma threshold"),
    N_ ("Gamma does not lift what is fainter than this"), RANGE (0, 1e3, 0.01) },
  { SCENE (tone.estimator_radius, NUMBER), N_ ("Smoothing radius"),
    N_ ("How many pixels a lone hit is blurred over; 0 turns density estimation off"),
    RANGE (0, 50, 9) },
  { SCENE (tone.estimator_minimum, NUMBER), N_ ("Least smoothing"),
    N_ ("The radius where hits are many"), RANGE (0, 50, 0) },
  { SCENE (tone.estimator_curve, NUMBER), N_ ("Smoothing curve"),
    N_ ("How fast the radius falls as hits grow"), RANGE (0.05, 10, 0.4) },
  { SCENE (tone.supersample, NUMBER), N_ ("Supersampling"), N_ ("Bins along a pixel's side"),
    RANGE (1, 8, 1), .whole = TRUE },
  { SCENE (tone.filter, NUMBER), N_ ("Filter radius"),
    N_ ("The softness of the final filter, in pixels"), RANGE (0, 20, 0.5) },
  { SCENE (tone.filter_shape, CHOICE), N_ ("Filter"), N_ ("The shape of the final filter"),
    .choices = filters },
  { SCENE (tone.filter_footprint, CHOICE), N_ ("Footprint"),
    N_ ("Filter rows and columns in turn, or by distance; adaptive also smooths sparse and flat "
        "parts more"),
    .choices = footprints },
  { SCENE (tone.alpha_filter, NUMBER), N_ ("Alpha filter"),
    N_ ("Above 0, a round filter takes the density from a Gaussian of this radius, in pixels"),
    RANGE (0, 20, 0) },
  { SCENE (tone.sparse_level, NUMBER), N_ ("Sparse level"),
    N_ ("The adaptive filter smooths most where the brightness is below this"),
    RANGE (0, 1e3, 0.025) },
  { SCENE (tone.edge_level, NUMBER), N_ ("Edge level"),
    N_ ("The adaptive filter keeps edges sharp that are steeper than this power of ten"),
    RANGE (0, 100, 4) },
  { SCENE (tone.contrast, NUMBER), N_ ("Contrast"),
    N_ ("The density up to which brightness grows evenly, before the logarithm takes over"),
    RANGE (1e-9, 1e9, 1) },
  { SCENE (tone.overscan, NUMBER), N_ ("Overscan"),
    N_ ("Expose as though the samples of this many more pixels on each side were taken too"),
    RANGE (0, 500, 0) },
  { SCENE (tone.faint_light, NUMBER), N_ ("Faint light"),
    N_ ("Brightens places that have few hits, or below 0 darkens them"), RANGE (-1e6, 1e6, 0) },
  { SCENE (tone.white_level, NUMBER), N_ ("White level"),
    N_ ("Divides the colors, so that lower values burn out sooner"), RANGE (1e-3, 1e3, 1) },
  { SCENE (tone.balance, COLOR), N_ ("Balance"), N_ ("Multiplies red, green and blue"),
    RANGE (0, 1e3, 1, 1, 1) },
  { SCENE (tone.cover, NUMBER), N_ ("Cover"), N_ ("How strongly the fractal hides the background"),
    RANGE (0, 100, 1) },
  { SCENE (tone.saturation, NUMBER), N_ ("Saturation"),
    N_ ("Added to the saturation of the finished picture"), RANGE (-1, 1, 0) },

  CURVE ("all", all, N_ ("All channels")),
  CURVE ("red", channels[0], N_ ("Red")),
  CURVE ("green", channels[1], N_ ("Green")),
  CURVE ("blue", channels[2], N_ ("Blue")),
  { TONE ("curves.background", curves.background, SWITCH), N_ ("Include the background"),
    N_ ("Apply the curves after the background is mixed in"), RANGE (0, 1, FALSE) },

  { TONE ("mixer.brightness", mixer.brightness, CURVE), N_ ("Brightness"),
    N_ ("The new brightness of the palette's colors"), RANGE (-100, 100, STRAIGHT) },
  MIXER ("red", 0, 0, N_ ("Red"), STRAIGHT),
  MIXER ("red_from_green", 0, 1, N_ ("Red from green"), 0),
  MIXER ("red_from_blue", 0, 2, N_ ("Red from blue"), 0),
  MIXER ("green", 1, 1, N_ ("Green"), STRAIGHT),
  MIXER ("green_from_red", 1, 0, N_ ("Green from red"), 0),
  MIXER ("green_from_blue", 1, 2, N_ ("Green from blue"), 0),
  MIXER ("blue", 2, 2, N_ ("Blue"), STRAIGHT),
  MIXER ("blue_from_red", 2, 0, N_ ("Blue from red"), 0),
  MIXER ("blue_from_green", 2, 1, N_ ("Blue from green"), 0),

  { SCENE (gradient.kind, CHOICE), N_ ("Gradient"),
    N_ ("Let the background run between colors at the picture's corners"), .choices = gradients },
  GRADIENT (top_left, N_ ("Top left")),
  GRADIENT (top_right, N_ ("Top right")),
  GRADIENT (bottom_left, N_ ("Bottom left")),
  GRADIENT (bottom_right, N_ ("Bottom right")),
  GRADIENT (center, N_ ("Center")),

  { SCENE (condensation.source, CHOICE), N_ ("Source"),
    N_ ("A shape or a picture that the maps copy again and again around the attractor"),
    .choices = sources },
  { SCENE (condensation.center, POINT), N_ ("Center"), N_ ("The middle of the source"),
    RANGE (-FAR, FAR, FROND_AUTO, FROND_AUTO) },
  { SCENE (condensation.radius, NUMBER), N_ ("Radius"), N_ ("Half of the source's longer side"),
    RANGE (NEAR, FAR, FROND_AUTO) },
  { SCENE (condensation.rotation, NUMBER), N_ ("Angle"),
    N_ ("Turns the source anticlockwise, in degrees"), RANGE (-FAR, FAR, 0) },
  { SCENE (condensation.thickness, NUMBER), N_ ("Thickness"),
    N_ ("The width of the ring, as a share of its radius"), RANGE (0.01, 1, 0.3) },
  { SCENE (condensation.inner, COLOR), N_ ("Inner color"), N_ ("The color in the shape's middle"),
    RANGE (0, 1, 0.1, 0.045, 0.008) },
  { SCENE (condensation.outer, COLOR), N_ ("Outer color"),
    N_ ("The color at the shape's edge: black gives a smooth glow, any other a hard edge"),
    RANGE (0, 1, 0, 0, 0) },
  { SCENE (condensation.strength, NUMBER), N_ ("Strength"), N_ ("Multiplies the source's light"),
    RANGE (0, 100, 1) },
  { SCENE (condensation.gain, NUMBER), N_ ("Gain"),
    N_ ("The light that each generation of copies keeps; near 1 the attractor glows"),
    RANGE (0, 100, 1) },
  { SCENE (condensation.combine, CHOICE), N_ ("Copies"),
    N_ ("Add the copies up as light, or lay them on one another in their own colors"),
    .choices = combinations },
  { SCENE (condensation.shadow, NUMBER), N_ ("Shadow"),
    N_ ("How dark a shadow each opaque copy casts on what lies under it"), RANGE (0, 1, 0) },
  { SCENE (condensation.shadow_size, NUMBER), N_ ("Shadow size"),
    N_ ("How far the shadow spreads, as a share of the source's radius"), RANGE (0.01, 0.5, 0.08) },

  { SCENE (escape.center, POINT), N_ ("Center"),
    N_ ("The middle of the disc that points escape from"),
    RANGE (-FAR, FAR, FROND_AUTO, FROND_AUTO) },
  { SCENE (escape.radius, NUMBER), N_ ("Radius"),
    N_ ("The radius of the disc that points escape from"), RANGE (NEAR, FAR, FROND_AUTO) },
  { SCENE (escape.depth, NUMBER), N_ ("Levels"), N_ ("How many steps a point is followed for"),
    RANGE (1, FROND_MAX_ESCAPE_DEPTH, FROND_AUTO), .whole = TRUE },
  { SCENE (escape.cycles, NUMBER), N_ ("Cycles"),
    N_ ("How often the levels run through the palette, there and back"), RANGE (0.01, 100, 1) },
  { SCENE (escape.banded, SWITCH), N_ ("Banded"), N_ ("Give each whole level one color"),
    RANGE (0, 1, FALSE) },

  { SCENE (layer.weight, NUMBER), N_ ("Layer weight"), N_ ("Multiplies the colors of this layer"),
    RANGE (0, 1e3, 1) },
  { SCENE (layer.density, NUMBER), N_ ("Layer density"),
    N_ ("Multiplies the number of points that this layer draws"), RANGE (0, 1e3, 1) },
  { SCENE (layer.hidden, SWITCH), N_ ("Hidden"), N_ ("Leave this layer out"), RANGE (0, 1, FALSE) },
  { SCENE (layer.affine, AFFINE), N_ ("Layer transform"),
    N_ ("Moves the whole layer in the plane of the picture"), RANGE (-FAR, FAR, 1, 0, 0, 1, 0, 0) },
  { SCENE (layer.index, NUMBER), N_ ("Place"),
    N_ ("How many of the other layers are listed before this one"),
    RANGE (0, FROND_MAX_LAYERS - 1, 0), .whole = TRUE },

  { SCENE (blur.shutter, NUMBER), N_ ("Shutter"),
    N_ ("For how many frames of an animation the shutter stays open; 0.5 is usual in films"),
    RANGE (0, 100, 0) },
  { SCENE (blur.steps, NUMBER), N_ ("Steps"), N_ ("At how many moments a moving layer is drawn"),
    RANGE (1, FROND_MAX_BLUR_STEPS, 24), .whole = TRUE },
  { SCENE (blur.amount, NUMBER), N_ ("Length"),
    N_ ("Multiplies how far things move while the shutter is open"), RANGE (0, 100, 1) },
  { SCENE (blur.fade, NUMBER), N_ ("Fading"), N_ ("Darkens the tail of the blur"),
    RANGE (-1e3, 1e3, 0) },
  { 0 },
};
