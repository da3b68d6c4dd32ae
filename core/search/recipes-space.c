/* Styles in three dimensions. */
#include "search/recipes.h"

/* Petals, each a fixed turn on from the last, smaller and steeper. */
void
frond_recipe_blossom (FrondRecipe *recipe)
{
  static const char *const petals[] = {
    "color=0 speed=0.95 scale=0 depth=0 pre_blur=1.5..3 hemisphere=1 post.scale=0.5 "
    "post.stretch=0.3..0.6 post.x=0.6 post.depth=-0.25..-0.1",
    "color=0 speed=0.95 scale=0 depth=0 pre_blur=1.5..3 hemisphere=1 post_blob=1 .low=0.8 .high=1 "
    ".waves=7..13 post.scale=0.5 post.stretch=0.8..1.1 post.x=0.55 post.depth=-0.3..-0.15",
    "color=0 speed=0.8 scale=2..3 depth=0 pre_blur=0.1 hemisphere=1 post.scale=0.45 "
    "post.stretch=0.5..0.7 post.x=0.65 post.depth=0.1..0.25",
  };
  FrondMap *petal = frond_recipe_add (recipe, petals[frond_recipe_get_kind (recipe, 3)]);
  petal->post_z_row[0] = frond_recipe_draw (recipe, "-0.05..0.2");
  frond_recipe_add (recipe, "weight=10..14 color=1 speed=0.07..0.1 scale=0.94..0.96 "
                            "angle=137.5|137.5|99.5 depth=0.955 lift=0.012..0.022 linear3D=1");
  frond_recipe_set (recipe, "camera.pitch=-55..-30 camera.perspective=0.2 camera.roll=-25..25");
}

/* Rings of domes. Roots narrow them more than they lower them, so the small ones are spires. */
static void
add_city (FrondRecipe *recipe)
{
  frond_recipe_add (recipe, "color=0 speed=0.9 scale=0 depth=0 pre_blur=2..4 hemisphere=1 "
                            "post.scale=0.22..0.3 post.depth=0.5..0.8");
  frond_recipe_add (recipe, "weight=3 color=0.5 speed=0.35 angle=0..360 x=0.35..0.6 "
                            "julia3Dz=0.8 .power=-6..-3 post.depth=1.2..1.6");
  frond_recipe_add (recipe, "color=1 speed=0.8 x=0.5..0.9 julia3Dz=0.35..0.45 .power=-14..-8 "
                            "post.depth=3..5");
  recipe->framed = 0.9;
}

/* A dome, with a ring of copies of the whole about it and one on top. */
static void
add_temple (FrondRecipe *recipe)
{
  frond_recipe_add (recipe, "weight=2 color=0 speed=0.9 scale=0 depth=0 pre_blur=2..4 hemisphere=1 "
                            "post.scale=0.5..0.6 post.depth=0.6..0.9");
  frond_recipe_add (recipe, "weight=1.5 color=0.4 speed=0.5 scale=0.35..0.5 angle=0..360 "
                            "depth=0.55 lift=0.6..0.8 linear3D=1");
  const int n = 4 + (int) frond_rng_below (recipe->rng, 4);
  const double height = frond_recipe_draw (recipe, "0.45..0.6");
  for (int i = 0; i < n; i++)
  {
    FrondMap *map = frond_recipe_add (recipe, "color=1 speed=0.4 linear3D=1");
    map->affine = frond_recipe_orbit (0.9, 360.0 * i / n, 0.56 - 0.03 * n);
    map->z_row[2] = height;
  }
  recipe->margin = 1.03;
}

void
frond_recipe_towers (FrondRecipe *recipe)
{
  if (frond_recipe_get_kind (recipe, 2))
    add_temple (recipe);
  else
    add_city (recipe);
  frond_recipe_set (recipe, "camera.pitch=-66..-52 camera.perspective=0.15 camera.yaw=0..360 "
                            "fog.density=0.4");
}

/* A flat pattern, wrapped round a ball whose far side fades. */
void
frond_recipe_globe (FrondRecipe *recipe)
{
  if (frond_recipe_get_kind (recipe, 2))
    frond_recipe_add_loxodrome (recipe);
  else
    frond_recipe_add_lattice (recipe, FALSE);
  frond_recipe_add_final (recipe, "scale=0.7..1.1 depth=0 bubble=1");
  frond_recipe_set (recipe, "camera.pitch=-45..-20 camera.bank=-30..30 fog.density=8 fog.z=0.4 "
                            "view.height=2.2");
}

/* Squares or hexagons within one another, and a ball or a dome in the middle of each. */
static void
add_fields (FrondRecipe *recipe, int n)
{
  if (frond_recipe_chance (recipe, 0.5))
    frond_recipe_add_ball (recipe, "color=0 post.scale=0.3 post.depth=0.3 post.lift=0.3");
  else
    frond_recipe_add (recipe, "color=0 speed=0.9 scale=0 depth=0 pre_blur=3 hemisphere=0.36 "
                              "post_blob=1 .low=0.7..1 .high=1 .waves=6..12 post.depth=0.7..1.1");
  const double scale = n == 4 ? 0.48 : 0.38, angle = frond_recipe_draw (recipe, "0|10..40");
  for (int i = 0; i < n; i++)
  {
    FrondMap *map = frond_recipe_add (recipe, "color=0.3..1 speed=0.5 lift=0..0.08 linear3D=1");
    map->affine = frond_recipe_orbit (1.15, 360.0 * i / n, scale);
    map->affine = frond_affine_compose (map->affine, frond_recipe_orbit (0, angle, 1));
    map->z_row[2] = scale;
  }
}

/* A plain, seen from low down through a lens. */
void
frond_recipe_landscape (FrondRecipe *recipe)
{
  const int kind = frond_recipe_get_kind (recipe, 3);
  if (kind == 2)
  {
    frond_recipe_add_lattice (recipe, TRUE);
    frond_recipe_set (recipe, "camera.pitch=-62..-50 camera.perspective=0.15 focus.blur=0.015 "
                              "view.height=3.4 fog.density=0.1");
  }
  else
  {
    add_fields (recipe, 4 + 2 * kind);
    frond_recipe_set (recipe, "camera.pitch=-62..-52 camera.perspective=0.3 focus.blur=0.015 "
                              "view.height=2");
  }
  frond_recipe_set (recipe, "camera.yaw=0..360");
}

/* A rib, carried down a narrowing screw. */
void
frond_recipe_shell (FrondRecipe *recipe)
{
  const gboolean is_flat = frond_recipe_get_kind (recipe, 2);
  FrondMap *rib = frond_recipe_add (recipe, "color=0 speed=1 scale=0 depth=0 pre_blur=1 "
                                            "julian=1 .power=60 .dist=1 zblur=0.03..0.07 "
                                            "post_blob=1 .low=0.8..1 .high=1 .waves=5..14");
  /* It stands upright, and its thickness is along the screw. */
  const double size = is_flat ? 0.45 : 0.8;
  rib->post = (FrondAffine) { size, 0, 0, 0, 1, 0 };
  rib->post_from_z.y = 1;
  rib->post_z_row[1] = size;
  rib->post_z_row[2] = 0;

  const double angle = frond_recipe_draw (recipe, "7..13");
  const double growth = frond_recipe_draw (recipe, is_flat ? "0.36..0.45" : "0.55..0.68");
  const double scale = pow (growth, angle / 360);
  FrondMap *screw = frond_recipe_add (recipe, "weight=50..70 color=1 speed=0.02..0.03 linear3D=1");
  screw->affine = frond_recipe_orbit (0, angle, scale);
  screw->z_row[2] = round (1e4 * scale) / 1e4;
  screw->z_row[3] = is_flat ? 0 : round (1e4 * 3.4 * (1 - scale)) / 1e4;
  FrondMap *knob = frond_recipe_add_ball (recipe, "weight=0.2 color=0.4 post.scale=0.07..0.14 "
                                                  "post.depth=0.08");
  knob->post.e = 1 + size;
  frond_recipe_set (recipe, is_flat ? "camera.pitch=-35..-10"
                                    : "camera.pitch=-80..-60 camera.z=1.1 view.height=4.8");
  frond_recipe_set (recipe, "camera.yaw=0..360 camera.roll=-50..50 fog.density=0.6 fog.z=0.3");
  recipe->framed = 0.999;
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
    const double scale = frond_recipe_draw (recipe, "0.68..0.8") - 0.04 * n;
    const double lean = FROND_RADIANS (frond_recipe_draw (recipe, "25..55"));
    map->affine = frond_affine_scale (scale * cos (lean), scale);
    map->from_z.x = scale * sin (lean);
    map->z_row[0] = -scale * sin (lean);
    map->z_row[2] = scale * cos (lean);
    map->post = frond_affine_place ((FrondPoint) { 0, 0 }, 1, 1, 360.0 * i / n);
  }
  frond_recipe_set (recipe, "camera.pitch=-80..-65 camera.perspective=0.1 camera.yaw=0..360");
}
