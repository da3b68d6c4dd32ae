/* Styles in three dimensions. */
#include "search/recipes.h"

/* Petals, each a fixed turn on from the last, smaller and steeper. */
void
frond_recipe_blossom (FrondRecipe *recipe)
{
  FrondMap *petal = frond_recipe_add (recipe, "color=0 speed=0.95 scale=0 depth=0 pre_blur=1.5..3 "
                                              "hemisphere=1 post.scale=0.5 post.stretch=0.4..0.7 "
                                              "post.x=0.65 post.depth=-0.3..-0.1 post.lift=0.2");
  petal->post_z_row[0] = frond_recipe_draw (recipe, "-0.05..0.2");
  frond_recipe_add (recipe, "weight=14..22 color=1 speed=0.05..0.08 scale=0.94..0.965 "
                            "angle=137.5 depth=0.99 lift=0.008..0.02 linear3D=1");
  frond_recipe_set (recipe, "camera.pitch=-55..-35 camera.perspective=0.2 camera.bank=-20..20");
}

/* Rings of domes, which julia3D stacks on one another. */
void
frond_recipe_towers (FrondRecipe *recipe)
{
  frond_recipe_add (recipe, "color=0 speed=0.9 scale=0 depth=0 pre_blur=2 hemisphere=0.25..0.4 "
                            "post.depth=1..2.5");
  frond_recipe_add (recipe, "weight=4 color=1 speed=0.25 angle=0..360 y=0.1..0.35 "
                            "julia3D=1 .power=-4..-2");
  frond_recipe_add (recipe, "color=0.4 speed=0.7 julia3Dz=0.45..0.7 .power=-12..-5 "
                            "post.lift=0..0.15");
  frond_recipe_set (recipe, "camera.pitch=-62..-48 camera.perspective=0.15 camera.yaw=0..360");
  recipe->framed = 0.85;
}

/* A flat pattern, wrapped round a ball whose far side fades. */
void
frond_recipe_globe (FrondRecipe *recipe)
{
  frond_recipe_add_bead (recipe, "weight=0.6 color=0 post.scale=0.2..0.3");
  frond_recipe_add (recipe, "weight=5 color=0.5 speed=0.2 angle=0..360 y=0.1..0.4 "
                            "julian=1 .power=2..4 .dist=-1");
  frond_recipe_add (recipe, "weight=1.5 color=1 speed=0.8 julian=0.4..0.7 .power=6..14 .dist=-1");
  frond_recipe_add_final (recipe, "scale=1.5..3 depth=0 bubble=1");
  frond_recipe_set (recipe, "camera.pitch=-55..-25 camera.bank=-30..30 fog.density=4 fog.z=0.3 "
                            "view.height=2.25");
}

/* A plain of balls, seen from low down through a lens. */
void
frond_recipe_landscape (FrondRecipe *recipe)
{
  frond_recipe_add_ball (recipe, "color=0 post.scale=0.3 post.depth=0.3 post.lift=0.3");
  for (int i = 0; i < 4; i++)
  {
    FrondMap *map = frond_recipe_add (recipe, "color=0.3..1 speed=0.5 scale=0.48 depth=0.48 "
                                              "angle=0|90|30 linear3D=1");
    map->affine.e = i % 2 ? 0.8 : -0.8;
    map->affine.f = i / 2 ? 0.8 : -0.8;
  }
  frond_recipe_set (recipe, "camera.pitch=-68..-58 camera.perspective=0.3 camera.yaw=0..360 "
                            "focus.blur=0.02 view.height=2.2");
}

/* A ring, carried down a narrowing screw. */
void
frond_recipe_shell (FrondRecipe *recipe)
{
  FrondMap *rib = frond_recipe_add (recipe, "color=0 speed=1 scale=0 depth=0 pre_blur=1 "
                                            "julian=0.5..0.7 .power=100 .dist=1 "
                                            "post_blob=1 .low=0.8..1 .high=1 .waves=6..14");
  rib->post = (FrondAffine) { 1, 0, 0, 0, 0.75, 0 };
  rib->post_z_row[1] = 1;
  frond_recipe_add (recipe, "weight=40..60 color=1 speed=0.02..0.03 scale=0.985 depth=0.985 "
                            "angle=~6..12 lift=0|0.02..0.04 linear3D=1");
  frond_recipe_set (recipe, "camera.pitch=-70..-20 camera.perspective=0.1 camera.yaw=0..360 "
                            "camera.roll=-60..60");
}

/* A trunk, with leaning copies of the whole at its top. */
void
frond_recipe_tree (FrondRecipe *recipe)
{
  frond_recipe_add_ball (recipe,
                         "weight=0.4 color=0 post.scale=0.05 post.depth=0.55 post.lift=0.5");
  const int n = 3 + frond_recipe_get_kind (recipe, 3);
  for (int i = 0; i < n; i++)
  {
    FrondMap *map =
        frond_recipe_add (recipe, "color=0.6..1 speed=0.25 linear3D=1 post.lift=0.7..1");
    const double scale = frond_recipe_draw (recipe, "0.55..0.7");
    const double lean = FROND_RADIANS (frond_recipe_draw (recipe, "20..50"));
    map->affine = frond_affine_scale (scale * cos (lean), scale);
    map->from_z.x = scale * sin (lean);
    map->z_row[0] = -scale * sin (lean);
    map->z_row[2] = scale * cos (lean);
    map->post = frond_affine_place ((FrondPoint) { 0, 0 }, 1, 1, 360.0 * i / n);
  }
  frond_recipe_set (recipe, "camera.pitch=-80..-65 camera.perspective=0.1 camera.yaw=0..360");
}
