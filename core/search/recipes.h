/* The list of styles that have a recipe: its function, its name and its label.
 *
 * A seed picks by place, so any change to the list changes the flame of every seed, and any change
 * to a recipe those of its style. */
#pragma once

#include "search/recipe.h"

#define FROND_EACH_STYLE(X)                                                                        \
  X (grand_julian, "grand-julian", N_ ("Grand Julian"))                                            \
  X (julian_disc, "julian-disc", N_ ("Julian Disc"))                                               \
  X (kaleidoscope, "kaleidoscope", N_ ("Kaleidoscope"))                                            \
  X (flower, "flower", N_ ("Flower"))                                                              \
  X (spiral, "spiral", N_ ("Spiral"))                                                              \
  X (julia_set, "julia-set", N_ ("Julia Set"))                                                     \
  X (gasket, "gasket", N_ ("Gasket"))                                                              \
  X (elliptic, "elliptic", N_ ("Elliptic Splits"))                                                 \
  X (plastic, "plastic", N_ ("Plastic"))                                                           \
  X (bubbles, "bubbles", N_ ("Bubbles"))                                                           \
  X (loonie, "loonie", N_ ("Loonie"))                                                              \
  X (gnarl, "gnarl", N_ ("Gnarl"))                                                                 \
  X (silk, "silk", N_ ("Silk"))                                                                    \
  X (plume, "plume", N_ ("Plume"))                                                                 \
  X (hyperbolic, "hyperbolic", N_ ("Hyperbolic Tiling"))                                           \
  X (wallpaper, "wallpaper", N_ ("Wallpaper"))                                                     \
  X (rep_tile, "rep-tile", N_ ("Rep-Tile"))                                                        \
  X (honeycomb, "honeycomb", N_ ("Honeycomb"))                                                     \
  X (blossom, "blossom", N_ ("Blossom (3D)"))                                                      \
  X (towers, "towers", N_ ("Towers (3D)"))                                                         \
  X (globe, "globe", N_ ("Globe (3D)"))                                                            \
  X (landscape, "landscape", N_ ("Landscape (3D)"))                                                \
  X (shell, "shell", N_ ("Shell (3D)"))                                                            \
  X (tree, "tree", N_ ("Tree (3D)"))

#define FROND_DECLARE_RECIPE(function, name, label)                                                \
  void frond_recipe_##function (FrondRecipe *recipe);
FROND_EACH_STYLE (FROND_DECLARE_RECIPE)

/* Parts that several styles are made of. */

/* Beads between the circles of a lattice, and within each circle the whole turned inside out. With
 * @in_space they are balls. */
void frond_recipe_add_lattice (FrondRecipe *recipe, gboolean in_space);

/* Beads and small copies of the whole, which wind in toward the origin from a distance of 1. */
void frond_recipe_add_whorl (FrondRecipe *recipe);

/* Chains of beads that wind from the origin out to infinity. */
void frond_recipe_add_loxodrome (FrondRecipe *recipe);
