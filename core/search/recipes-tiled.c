/* Styles that tile the plane or the disc. */
#include "search/recipes.h"

/* The tiling of Poincare's disc by polygons of p sides, q at each corner. */
void
frond_recipe_hyperbolic (FrondRecipe *recipe)
{
  static const int tilings[][2] = { { 4, 5 }, { 5, 4 }, { 6, 4 }, { 7, 3 },
                                    { 3, 8 }, { 4, 6 }, { 8, 3 }, { 5, 5 } };
  const int *tiling = tilings[frond_rng_below (recipe->rng, G_N_ELEMENTS (tilings))];
  const double p = tiling[0], q = tiling[1];
  FrondMap *step = frond_recipe_add (recipe, "weight=4 color=1 speed=0.2..0.35 angle=180 "
                                             "hypertile2=1");
  step->terms[0].parameters[0] = p;
  step->terms[0].parameters[1] = q;
  /* The radius of the circle in the middle polygon. */
  const double inner = tanh (acosh (cos (G_PI / q) / sin (G_PI / p)) / 2);
  FrondMap *ring =
      frond_recipe_add (recipe, "color=0..0.2 speed=0.7 x=0.2..0.9 julian=1 .dist=1..2");
  ring->terms[0].parameters[0] = p * frond_recipe_draw (recipe, "1|2");
  ring->post = frond_affine_scale (0.92 * inner, 0.92 * inner);
  frond_recipe_add_bead (recipe, "weight=0.4 color=0.3..0.5")->post =
      frond_affine_scale (0.55 * inner, 0.55 * inner);
  frond_recipe_set (recipe, "view.height=2.1 view.rotation=0|90");
  if (frond_recipe_get_kind (recipe, 2) == 0)
    return;
  /* log ((1 + z) / (1 - z)) stretches the disc into a band. */
  frond_recipe_add_final (recipe, "bipolar=1 .shift=1");
  frond_recipe_set (recipe, "view.height=1 view.rotation=0");
}

/* A spiral, repeated by one of the groups that suit a tile of any shape. */
void
frond_recipe_wallpaper (FrondRecipe *recipe)
{
  static const FrondWallpaper groups[] = { FROND_WALLPAPER_CMM, FROND_WALLPAPER_PGG,
                                           FROND_WALLPAPER_CM, FROND_WALLPAPER_PMG };
  frond_recipe_add (recipe, "weight=8..12 color=1 speed=0.1..0.15 scale=0.88..0.94 angle=~20..50 "
                            "linear=1");
  frond_recipe_add (recipe, "weight=1.5 color=0.2 speed=0.6 scale=0.25..0.4 angle=0..360 x=1 "
                            "linear=1");
  frond_recipe_add_bead (recipe, "color=0 post.scale=0.1..0.2 post.x=0.6");
  recipe->scene->seamless = TRUE;
  recipe->scene->wallpaper = groups[frond_recipe_get_kind (recipe, G_N_ELEMENTS (groups))];
  frond_recipe_set (recipe, "view.height=3..4.2 view.rotation=0..360");
  recipe->scene->view.center.x = frond_recipe_draw (recipe, "0.7..1.1");
  recipe->scene->view.center.y = frond_recipe_draw (recipe, "-0.4..0.4");
}

static FrondMap *
add_copy (FrondRecipe *recipe, double scale, double angle, double distance, double direction)
{
  FrondMap *map = frond_recipe_add (recipe, "color=0.3..1 speed=0.5 linear=1");
  const FrondPoint place = { distance * cos (FROND_RADIANS (direction)),
                             distance * sin (FROND_RADIANS (direction)) };
  map->affine = frond_affine_place (place, scale, scale, angle);
  return map;
}

/* A shape that is made of smaller copies of itself, with an ornament in place of one. */
void
frond_recipe_rep_tile (FrondRecipe *recipe)
{
  double size = 0;
  switch (frond_recipe_get_kind (recipe, 4))
  {
  case 0: /* Gosper's island */
    for (int i = 0; i < 6; i++)
      add_copy (recipe, 1 / sqrt (7), 19.1066, 1, 60 * i);
    size = 0.5;
    break;
  case 1: /* a square of nine */
    for (int i = 0; i < 8; i++)
      add_copy (recipe, 1 / 3.0, 0, i % 2 ? G_SQRT2 : 1, 45 * i);
    size = 0.5;
    break;
  case 2: /* Mandelbrot's quintet */
    for (int i = 0; i < 4; i++)
      add_copy (recipe, 1 / sqrt (5), 26.5651, 1, 90 * i);
    size = 0.5;
    break;
  default: /* Koch's snowflake */
    for (int i = 0; i < 6; i++)
      add_copy (recipe, 1 / 3.0, 0, 1, 60 * i);
    add_copy (recipe, 1 / sqrt (3), 30, 0, 0)->weight = 1.5;
    size = 0.3;
  }
  frond_recipe_add_bead (recipe, "weight=1.5 color=0")->post = frond_affine_scale (size, size);
  recipe->margin = 1.05;
}

/* Cells of glass, repeated by a root or an inversion. */
void
frond_recipe_crackle (FrondRecipe *recipe)
{
  frond_recipe_add (recipe, "color=0 speed=0.9 crackle=1 .cellsize=0.25..0.6 .power=0.1..0.5 "
                            ".distort=0|0.3..0.9 .scale=0.85..0.97 .z=0..5");
  frond_recipe_add (recipe, "weight=1.5 color=1 speed=0.5 angle=0..360 x=0..0.6 "
                            "julian=1..1.3 .power=2..5 .dist=-1");
  recipe->centred = TRUE;
  recipe->framed = 0.85;
}
