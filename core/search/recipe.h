/* What the recipes of random flames are written with.
 *
 * A recipe is mostly lines of KEY=VALUE words, which are drawn from left to right:
 *
 *   "weight=4..8 angle=0|45 y=~0.3 julian|juliascope=1 .power=2..3 .dist=-1"
 *
 * A value is a number, a range A..B, or several of those with | between them, of which one is
 * taken. After ~ it gets either sign. A range gives a whole number where the parameter is one.
 *
 *   scale, stretch, angle, x, y   the affine map; stretch multiplies the scale of y
 *   depth, lift                   z' = depth z + lift
 *   post.scale, post.x, ...       the same for the post transform
 *   weight, opacity               the map's own
 *   color, speed                  its place in the palette, and its colour speed
 *   NAME, or NAME|NAME...         adds that variation, or one of those, with the value as its
 * weight .NAME                         a parameter of the variation before it
 *
 * The lines are part of the program, so a wrong one is a bug and ends it. */
#pragma once

#include "base/rng.h"
#include "scene/scene.h"

typedef struct
{
  FrondScene *scene;
  FrondRng *rng;
  guint64 turn; /* goes up by one from a seed to the next of the same style */
  /* Unless the recipe sets the view's height, the view holds this share of the points... */
  double framed;
  double margin;    /* ...is then made so many times larger... */
  gboolean centred; /* ...and has the origin in its middle. */
} FrondRecipe;

typedef void (*FrondRecipeFunc) (FrondRecipe *recipe);

/* A number, drawn from a value as above. */
double frond_recipe_draw (FrondRecipe *recipe, const char *value);

/* One of @count kinds of a style. Neighbouring seeds get different ones. */
int frond_recipe_get_kind (const FrondRecipe *recipe, int count);

gboolean frond_recipe_chance (FrondRecipe *recipe, double probability);

/* These add a map, which is valid until the next is added. */
FrondMap *frond_recipe_add (FrondRecipe *recipe, const char *line);
FrondMap *frond_recipe_add_final (FrondRecipe *recipe, const char *line);

/* The map takes any point into an ornament of radius 1, such as a ball, a ring or a flower, for
 * the other maps to repeat. @line may size and place that with the post transform. */
FrondMap *frond_recipe_add_bead (FrondRecipe *recipe, const char *line);

/* The same, and the ornament is a ball in space. */
FrondMap *frond_recipe_add_ball (FrondRecipe *recipe, const char *line);

/* The map that takes the unit disc to one of radius @size, @distance from the origin at @degrees.
 * The disc is turned as far. */
FrondAffine frond_recipe_orbit (double distance, double degrees, double size);

/* Makes @count maps of the last one, whose post transforms are such orbits, evenly spaced from
 * @degrees on. Returns the first of them. */
FrondMap *frond_recipe_make_ring (FrondRecipe *recipe, int count, double distance, double degrees,
                                  double size);

/* Sets numbers of the scene by their keys, as in "camera.pitch=-60..-40 view.height=3". */
void frond_recipe_set (FrondRecipe *recipe, const char *line);
