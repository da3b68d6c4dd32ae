/* The one declaration of each field of a FrondMap. */
#include "scene/map.h"

#define FAR FROND_FAR
#define MAP(member, kind) #member, FROND_FIELD_##kind, offsetof (FrondMap, member)
#define AUTO_ROW FROND_AUTO, FROND_AUTO, FROND_AUTO, FROND_AUTO
#define RANGE FROND_FIELD_RANGE

static const FrondChoice recolorings[] = {
  { "index", N_ ("Move along the palette") },
  { "keep", N_ ("Keep the color") },
  { "color", N_ ("Blend with the map's color") },
  { "palette", N_ ("Blend with the palette's color") },
  { "distance", N_ ("By the distance moved") },
  { "cycle", N_ ("Cycle through the palette") },
  { 0 },
};

/* Files leave out fields that are at their default, so a default can never change. */
const FrondField frond_map_fields[] = {
  { MAP (affine, AFFINE), N_ ("Coefficients"), N_ ("x' = a x + b y + e, y' = c x + d y + f"),
    RANGE (-FAR, FAR, 1, 0, 0, 1, 0, 0) },
  { MAP (weight, NUMBER), N_ ("Weight"), N_ ("How often this map is chosen, against the others"),
    RANGE (0, FAR, FROND_AUTO) },
  { MAP (color, COLOR), N_ ("Color"), N_ ("The map's color"), RANGE (0, 1, 1, 1, 1) },
  { MAP (color_index, NUMBER), N_ ("Palette position"),
    N_ ("Where in the palette this map's color lies"), RANGE (-1e3, 1e3, 0) },
  { MAP (color_speed, NUMBER), N_ ("Color strength"),
    N_ ("How far a point's color moves toward this map's"), RANGE (-1e3, 1e3, 0.5) },
  { MAP (recoloring, CHOICE), N_ ("Recoloring"),
    N_ ("What this map does to a point's color, where colors come from a palette"),
    .choices = recolorings },
  { MAP (color_matrix, MATRIX), N_ ("Color matrix"),
    N_ ("The new red, green and blue from the old ones and 1, in place of the color and its "
        "strength"),
    RANGE (-1e6, 1e6, AUTO_ROW, AUTO_ROW, AUTO_ROW) },
  { MAP (opacity, NUMBER), N_ ("Opacity"),
    N_ ("How brightly this map's part is drawn; for the final transform, how often it is applied"),
    RANGE (0, 10, 1) },
  { MAP (spin, NUMBER), N_ ("Spin"),
    N_ ("How many times this map turns in one loop of an animation"), RANGE (-1000, 1000, 0),
    .whole = TRUE },
  { MAP (final, SWITCH), N_ ("Final transform"),
    N_ ("Apply this map to the whole picture, instead of iterating it"), RANGE (0, 1, FALSE) },
  { MAP (muted, SWITCH), N_ ("Mute"), N_ ("Leave this map out"), RANGE (0, 1, FALSE) },
  { MAP (solo, SWITCH), N_ ("Solo"), N_ ("Show only the part of the fractal that this map draws"),
    RANGE (0, 1, FALSE) },
  { MAP (from_z, POINT), N_ ("From z"), N_ ("What z adds to x' and to y'"),
    RANGE (-FAR, FAR, 0, 0) },
  { MAP (z_row, ROW), N_ ("New z"), N_ ("z' from x, y, z and 1"), RANGE (-FAR, FAR, 0, 0, 1, 0) },
  { MAP (post, AFFINE), N_ ("Post transform"), N_ ("An affine map applied after the variations"),
    RANGE (-FAR, FAR, 1, 0, 0, 1, 0, 0) },
  { MAP (post_from_z, POINT), N_ ("From z, after"),
    N_ ("What z adds to x' and to y' in the post transform"), RANGE (-FAR, FAR, 0, 0) },
  { MAP (post_z_row, ROW), N_ ("New z, after"), N_ ("z' from x, y, z and 1 in the post transform"),
    RANGE (-FAR, FAR, 0, 0, 1, 0) },
  { MAP (keeps_z, SWITCH), N_ ("Keep z"), N_ ("Let flat variations pass z on"),
    RANGE (0, 1, TRUE) },
  { 0 },
};
