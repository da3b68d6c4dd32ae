/* Styles that spread over the plane. */
#include "search/recipes.h"

/* splits opens a gap, and elliptic bends the halves into arches. A rod or a bead fills the gap. */
void
frond_recipe_elliptic (FrondRecipe *recipe)
{
  frond_recipe_add (recipe, "weight=2 color=1 speed=0.3..0.5 angle=~90 scale=0.9..1.4 splits=1 "
                            ".x=0.7..1.1 .y=0|0|0.1..0.4");
  frond_recipe_add (recipe, "weight=2 color=0.3..0.6 speed=0.3 angle=0|90|~5..40 scale=0.9..1.6 "
                            "elliptic=1");
  if (frond_recipe_chance (recipe, 0.5))
    frond_recipe_add (recipe, "weight=0.4 color=0 speed=0.9 scale=0 pre_blur=6 cylinder=0.25..0.5");
  else
    frond_recipe_add_bead (recipe, "weight=0.4 color=0 post.scale=0.3..0.6");
  if (frond_recipe_get_kind (recipe, 2))
    frond_recipe_add_final (recipe, "scale=0.5..1 angle=0|90 y=0..0.6 spherical=1.5");
  frond_recipe_set (recipe, "view.height=3.2..4.4");
}

void
frond_recipe_add_lattice (FrondRecipe *recipe, gboolean in_space)
{
  const int n = frond_recipe_chance (recipe, 0.5) ? 4 : 6;
  const double half = G_PI / n, step = frond_recipe_draw (recipe, "2|2.05..2.3");
  FrondMap *inversion = frond_recipe_add (
      recipe, "weight=5 color=1 speed=0.4 angle=0|0..360 stretch=~1 Spherical3D=1");
  frond_map_set_xaos (inversion, 0, 0);
  for (int i = 0; i < n; i++)
  {
    FrondMap *shift = frond_recipe_add (recipe, "weight=1.5 color=0.2..0.8 speed=0.15 linear3D=1");
    shift->affine = frond_affine_shift (step * cos (2 * half * i), step * sin (2 * half * i));
    frond_map_set_xaos (shift, 1 + (guint) (i + n / 2) % (guint) n, 0);
  }
  /* The largest beads that stay clear of their own images. */
  const double distance = step / 2 / cos (half);
  const double size = step == 2 && inversion->affine.b == 0 ? tan (half) : distance - 0.95;
  FrondMap *first = in_space ? frond_recipe_add_ball (recipe, "weight=0.7 color=0")
                             : frond_recipe_add_bead (recipe, "weight=0.7 color=0");
  first->post_z_row[2] = size;
  for (int i = 0; i < n; i++)
  {
    const guint index = i ? frond_scene_duplicate_map (recipe->scene, n + 1) : (guint) n + 1;
    recipe->scene->maps[index].post = frond_recipe_orbit (distance, (i + 0.5) * 360 / n, size);
  }
}

/* A lattice of shining beads, seen plainly or through an inversion. */
void
frond_recipe_plastic (FrondRecipe *recipe)
{
  frond_recipe_add_lattice (recipe, FALSE);
  if (frond_recipe_get_kind (recipe, 2))
    frond_recipe_add_final (recipe, "scale=0.6 curl=2 .c1=0.3..0.8 .c2=0|0.1..0.4");
  frond_recipe_set (recipe, "view.height=3..4.5 view.rotation=0..360");
}

/* Balls, each of which mirrors all the others. */
void
frond_recipe_bubbles (FrondRecipe *recipe)
{
  frond_recipe_add (recipe, "weight=2 color=0 speed=0.6 scale=2..4 angle=0..360 x=-1..1 "
                            "pre_blur=0..0.1 bubble=0.5..0.7");
  const int n = 3 + frond_recipe_get_kind (recipe, 3);
  for (int i = 0; i < n; i++)
  {
    FrondMap *map = frond_recipe_add (recipe, "speed=0.55 scale=0.35..0.58 angle=0..360 linear=1");
    const double angle = 2 * G_PI * i / n + frond_recipe_draw (recipe, "-0.4..0.4");
    map->affine.e = cos (angle);
    map->affine.f = sin (angle);
    map->color_index = (i + 1.0) / n;
  }
  recipe->framed = 0.97;
  recipe->margin = 1;
}

/* loonie turns a disc inside out. In the quarters of a square, that leaves coins within coins. */
void
frond_recipe_loonie (FrondRecipe *recipe)
{
  static const char *const quarters[] = {
    "speed=0.45 angle=0|90|180|270 loonie=1",
    "speed=0.45 angle=0|90|180|270 lazysusan=1 .spin=0..6.28 .twist=~1..4",
    "speed=0.45 scale=3 angle=0|90 bubble=1",
    "speed=0.45 angle=0|90|180|270 linear=1",
  };
  const double size = frond_recipe_draw (recipe, "0.46..0.49");
  for (int i = 0; i < 4; i++)
  {
    FrondMap *map = frond_recipe_add (recipe, quarters[i % 2 ? frond_rng_below (recipe->rng, 4) : 0]);
    map->post = frond_affine_place ((FrondPoint) { i % 2 - 0.5, (i > 1) - 0.5 }, size, size, 0);
    map->color_index = round (100.0 * i / 3) / 100;
  }
  if (frond_recipe_get_kind (recipe, 2))
    frond_recipe_add_final (recipe, "loonie=1");
  frond_recipe_set (recipe, "view.height=2");
}

/* A long run of slight waves draws a spot out into grain. */
void
frond_recipe_gnarl (FrondRecipe *recipe)
{
  FrondMap *map =
      frond_recipe_add (recipe, "weight=50..90 color=1 speed=0.012..0.025 scale=0.992..0.999 "
                                "angle=~89..91|89..91|178..180|0..2 x=-0.1..0.1 waves2=1");
  const double frequency = frond_recipe_draw (recipe, "3..8");
  for (int axis = 0; axis < 2; axis++)
  {
    map->terms[0].parameters[axis] = frond_recipe_draw (recipe, "~0.04..0.1");
    map->terms[0].parameters[2 + axis] = frequency;
  }
  frond_recipe_add (recipe, "color=0 speed=1 scale=0 pre_blur=1 julian=0.8..1.8 .power=30 .dist=1 "
                            "post.x=0..1");
  recipe->framed = 0.9;
  recipe->margin = 0.9;
}

/* A thread, swept along a smooth flow, leaves a folded sheet. */
void
frond_recipe_silk (FrondRecipe *recipe)
{
  frond_recipe_add (recipe, "color=0 speed=1 scale=0 pre_blur=1 julian=0.5..1 .power=200 .dist=1 "
                            "post.stretch=0.1..1 post.x=0.3..1");
  frond_recipe_add (recipe, "weight=30..50 color=1 speed=0.03..0.05 scale=0.98..0.995 angle=~2..6 "
                            "x=-0.03..0.03 linear=1 pdj=0.04..0.09 .a=~1..3 .b=~1..3 .c=~1..3 "
                            ".d=~1..3");
  if (frond_recipe_get_kind (recipe, 3) == 0)
    frond_recipe_add_final (recipe, "x=0.3..1 julian=1 .power=2|3|5 .dist=2");
  recipe->margin = 1.02;
}

/* A bent stem, with a copy of the whole on either side. */
void
frond_recipe_plume (FrondRecipe *recipe)
{
  frond_recipe_add (recipe, "weight=9..12 color=1 speed=0.1..0.15 scale=0.88..0.94 angle=~6..18 "
                            "y=0.3 curl=1 .c1=-0.06..0.06 .c2=-0.01..0.01");
  frond_recipe_add (recipe, "color=0 speed=0.6 scale=0.28..0.45 stretch=1..1.3 angle=35..65 "
                            "linear=0.7 eyefish|bubble|sinusoidal=0.3");
  frond_recipe_add (recipe, "color=0.3 speed=0.6 scale=0.28..0.45 stretch=1..1.3 angle=-65..-35 "
                            "y=0.15 linear=0.7 eyefish|bubble|sinusoidal=0.3");
  frond_recipe_add (recipe, "weight=0.3 color=0 speed=0.9 scale=0 pre_blur=3 bubble=0.2 "
                            "post.y=0.1");
  if (frond_recipe_get_kind (recipe, 2))
    frond_recipe_set (recipe, "copies.order=3..6"), recipe->scene->copies.kind = FROND_COPIES_TURNS;
}
