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

/* A spiral or a medallion, repeated by one of the groups that suit a tile of any shape. */
void
frond_recipe_wallpaper (FrondRecipe *recipe)
{
  static const FrondWallpaper groups[] = { FROND_WALLPAPER_CMM, FROND_WALLPAPER_PGG,
                                           FROND_WALLPAPER_PMM, FROND_WALLPAPER_CM };
  const int kind = frond_recipe_get_kind (recipe, G_N_ELEMENTS (groups));
  FrondScene *scene = recipe->scene;
  scene->seamless = TRUE;
  scene->wallpaper = groups[kind];
  if (kind == 3)
  {
    frond_recipe_grand_julian (recipe);
    frond_recipe_add_final (recipe, "hemisphere=1");
    frond_recipe_set (recipe, "view.height=2.3..2.5");
    return;
  }
  frond_recipe_add_whorl (recipe);
  frond_recipe_set (recipe, kind == 0 ? "view.height=4.4..5" : "view.height=3..3.5");
  /* A quarter of the way across the tile, the copies overlap least. */
  scene->view.center.x = round (250 * scene->view.height) / 1000;
  scene->view.center.y = kind == 2 ? scene->view.center.x : frond_recipe_draw (recipe, "0..0.4");
}

/* A shape that is made of smaller copies of itself, with an ornament in place of the middle one. */
void
frond_recipe_rep_tile (FrondRecipe *recipe)
{
  /* A ring of copies, each smaller by the square root of @parts. */
  static const struct
  {
    int n_copies, parts;
    double angle;
  } tiles[] = {
    { 6, 7, 19.1066 }, /* Gosper's island */
    { 8, 9, 0 },       /* a square */
    { 4, 5, 26.5651 }, /* Mandelbrot's quintet */
  };
  const int kind = frond_recipe_get_kind (recipe, G_N_ELEMENTS (tiles)), n = tiles[kind].n_copies;
  const double scale = frond_recipe_draw (recipe, "0.94..1") / sqrt (tiles[kind].parts);
  const double colors[] = { frond_recipe_draw (recipe, "0.3..0.6"), 1 };
  for (int i = 0; i < n; i++)
  {
    FrondMap *map = frond_recipe_add (recipe, "speed=0.5 linear=1");
    const double distance = n == 8 && i % 2 ? G_SQRT2 : 1;
    const FrondAffine place = frond_recipe_orbit (distance, 360.0 * i / n, 1);
    map->affine =
        frond_affine_place ((FrondPoint) { place.e, place.f }, scale, scale, tiles[kind].angle);
    map->color_index = colors[i % 2];
  }
  frond_recipe_add_bead (recipe, "color=0 post.scale=0.5")->weight = n / 2.0;
  if (n == 4 || frond_recipe_chance (recipe, 0.6))
  {
    recipe->margin = 1.05;
    return;
  }
  /* From close by, the tile covers the picture. */
  frond_recipe_set (recipe, "view.height=2..2.3 view.rotation=0..360");
  recipe->scene->view.center = (FrondPoint) { frond_recipe_draw (recipe, "0.2..0.4"), 0 };
}

/* A patch of cells, which roots repeat, or which winds in along spirals. */
void
frond_recipe_honeycomb (FrondRecipe *recipe)
{
  frond_recipe_add (recipe, "color=0 speed=0.9 scale=0 pre_blur=1.5 pre_hemisphere=1 hexes=1 "
                            ".cellsize=0.1..0.18 .power=0.3..1 .rotate=0 .scale=0.85..0.92");
  switch (frond_recipe_get_kind (recipe, 3))
  {
  case 0:
    frond_recipe_add (recipe, "weight=2 color=1 speed=0.45 angle=0..360 x=0.5..1 "
                              "julian=1.3..1.5 .power=3..6 .dist=-1.5..-1");
    frond_recipe_set (recipe, "view.height=4..4.6");
    break;
  case 1:
    frond_recipe_add (recipe, "weight=10 color=1 speed=0.1 scale=0.88..0.94 "
                              "angle=~35..50|100|137.5|165 linear=1");
    recipe->scene->maps[0].post = frond_recipe_orbit (1, 0, 0.36);
    frond_recipe_add (recipe, "color=0.3 speed=0.5 scale=0.15..0.25 angle=0..360 x=1.2 y=~0.5 "
                              "linear=1");
    recipe->framed = 0.9;
    break;
  default:
    frond_recipe_add (recipe, "weight=4 color=1 speed=0.25 scale=0.68..0.76 angle=~25..50 "
                              "x=1.4..1.6 linear=1");
    frond_recipe_add (recipe, "color=0.3 speed=0.5 scale=0.3..0.4 angle=0..360 y=~1.35 linear=1");
    recipe->scene->copies.kind = FROND_COPIES_TURNS;
    frond_recipe_set (recipe, "copies.order=2..3");
    recipe->margin = 1;
  }
}
