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

static const FrondChoice noises[] = {
  { "none", N_ ("None") },           { "value", N_ ("Value noise") },
  { "perlin", N_ ("Perlin noise") }, { "simplex", N_ ("Simplex noise") },
  { "cubic", N_ ("Cubic noise") },   { "cells", N_ ("Cells") },
  { "white", N_ ("White noise") },   { 0 },
};

static const FrondChoice fractals[] = {
  { "sum", N_ ("Sum") },
  { "billows", N_ ("Billows") },
  { "ridges", N_ ("Ridges") },
  { 0 },
};

static const FrondChoice cell_results[] = {
  { "value", N_ ("A value for each cell") },
  { "nearest", N_ ("Least distance") },
  { "second", N_ ("Second distance") },
  { "sum", N_ ("Sum") },
  { "difference", N_ ("Difference") },
  { "product", N_ ("Product") },
  { "ratio", N_ ("Ratio") },
  { 0 },
};

static const FrondChoice metrics[] = {
  { "square", N_ ("Straight") },
  { "manhattan", N_ ("Along the axes") },
  { "both", N_ ("Both") },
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
  { MAP (color_share, NUMBER), N_ ("Variations' color"),
    N_ ("How much a variation that sets the palette position counts"), RANGE (-1e3, 1e3, 1) },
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

  { MAP (field.kind, CHOICE), N_ ("Noise"),
    N_ ("The pattern by which this map varies from place to place"), .choices = noises },
  { MAP (field.weight, NUMBER), N_ ("Vary the weights"),
    N_ ("How strongly the noise varies the weight of every variation"), RANGE (-1e6, 1e6, 0) },
  { MAP (field.color, NUMBER), N_ ("Vary the color"),
    N_ ("How strongly the noise varies the palette position"), RANGE (-1e6, 1e6, 0) },
  { MAP (field.jitter, NUMBER), N_ ("Displace"), N_ ("How far the noise moves the map's result"),
    RANGE (-1e6, 1e6, 0) },
  { MAP (field.frequency, NUMBER), N_ ("Frequency"), N_ ("How fine the noise is"),
    RANGE (-1e6, 1e6, 1) },
  { MAP (field.seed, NUMBER), N_ ("Seed"), N_ ("Each number gives another pattern"),
    RANGE (G_MININT32, G_MAXINT32, 1337), .whole = TRUE },
  { MAP (field.before_affine, SWITCH), N_ ("Before the frame"),
    N_ ("Read the noise where a point comes from, and not where the frame puts it"),
    RANGE (0, 1, FALSE) },
  { MAP (field.octaves, NUMBER), N_ ("Octaves"), N_ ("How many ever finer noises are added up"),
    RANGE (1, FROND_MAX_OCTAVES, 1), .whole = TRUE },
  { MAP (field.fractal, CHOICE), N_ ("Texture"), N_ ("How the octaves are added up"),
    .choices = fractals },
  { MAP (field.gain, NUMBER), N_ ("Roughness"), N_ ("How strong each octave is beside the last"),
    RANGE (-1e3, 1e3, 0.5) },
  { MAP (field.lacunarity, NUMBER), N_ ("Lacunarity"),
    N_ ("How fine each octave is beside the last"), RANGE (-1e3, 1e3, 2) },
  { MAP (field.cell, CHOICE), N_ ("Cells show"),
    N_ ("What is made of the distances to the two nearest cells"), .choices = cell_results },
  { MAP (field.metric, CHOICE), N_ ("Distance"), N_ ("How the distance to a cell is measured"),
    .choices = metrics },
  { 0 },
};
