/* Styles that turn about a centre. */
#include "search/recipes.h"

static void
frame_centre (FrondRecipe *recipe, double framed, double margin)
{
  recipe->centred = TRUE;
  recipe->framed = framed;
  recipe->margin = margin;
}

/* A bead, rings of its roots, and a low root that carries all of them outward. */
void
frond_recipe_grand_julian (FrondRecipe *recipe)
{
  frond_recipe_add_bead (recipe, "weight=0.6 color=0..0.15 post.scale=0.18..0.3");
  frond_recipe_add (recipe, "weight=5..8 color=0.4..0.6 speed=0.1..0.2 angle=45|135|0..360 "
                            "y=0.2..0.4 julian=1 .power=2|2|3 .dist=-1");
  frond_recipe_add (recipe, "color=1 speed=0.8 julian=0.3..0.45 .power=10..24 .dist=-1");
  frond_recipe_add (recipe, "color=0.2..0.8 speed=0.8 julian=0.55..0.75 .power=5..9 .dist=-1");
  switch (frond_recipe_get_kind (recipe, 3))
  {
  case 0:
    frond_recipe_add_final (recipe, "julian=1 .power=2..4 .dist=-1");
    break;
  case 1:
    frond_recipe_add_final (recipe, "angle=0..360 x=0.15..0.5 julian=1 .power=3..6 .dist=-1.5");
    break;
  default:
    break;
  }
  frame_centre (recipe, 0.9, 1.1);
}

/* The disc variation winds a ring into a fan of stripes, again and again. */
void
frond_recipe_julian_disc (FrondRecipe *recipe)
{
  frond_recipe_add (recipe, "color=0 speed=0.9 x=0..0.3 julian=0.7..1.3 .power=20..60 .dist=~1..2");
  frond_recipe_add (recipe, "weight=4..8 color=1 speed=0.15..0.3 scale=0.8..1.2 angle=0..360 "
                            "x=-0.3..0.3 y=-0.3..0.3 disc=0.9..1.2");
  if (frond_recipe_get_kind (recipe, 2) == 0)
    frond_recipe_add_final (recipe, "julian=1 .power=2..5 .dist=1..1.6");
  recipe->framed = 0.98;
  recipe->margin = 1;
}

/* Some curls, seen between mirrors. */
void
frond_recipe_kaleidoscope (FrondRecipe *recipe)
{
  frond_recipe_add (recipe, "weight=3..5 color=1 speed=0.15..0.3 scale=0.78..0.92 angle=~20..140 "
                            "x=0.2..0.5 linear=1");
  frond_recipe_add (recipe, "color=0 speed=0.8 scale=0.8..1.6 angle=0..360 x=-1..1 y=-1..1 "
                            "spherical|eyefish|bubble|disc|polar|elliptic=0.4..0.7 post.x=0.4..1");
  frond_recipe_add_bead (recipe, "weight=0.3 color=0.3..0.6 post.scale=0.12..0.25 post.y=0.5..1");
  frond_recipe_add_final (recipe, "angle=0..360 juliascope=1 .power=6|8|10|12|16 .dist=3..6");
  frame_centre (recipe, 0.99, 1.03);
}

/* Each petal is a fixed turn on from the last, and a little smaller. */
void
frond_recipe_flower (FrondRecipe *recipe)
{
  static const char *const petals[] = {
    "color=0 speed=0.9 scale=0 pre_blur=2..4 bubble=1 post.scale=0.45 post.stretch=0.3..0.6 "
    "post.x=0.7",
    "color=0 speed=0.8 scale=1.5..3 x=0..1 pre_blur=0.05 bubble=1 post.scale=0.4 "
    "post.stretch=0.5..0.9 post.x=0.8",
    "color=0 speed=0.8 scale=1..2 angle=0..360 x=0.5..1.5 heart|sinusoidal|eyefish|disc=0.4 "
    "post.x=0.8",
  };
  frond_recipe_add (recipe, petals[frond_recipe_get_kind (recipe, 3)]);
  frond_recipe_add (recipe, "weight=14..24 color=1 speed=0.04..0.07 scale=0.965..0.985 "
                            "angle=~137.5|137.5|99.5|77.96 linear=1");
  frame_centre (recipe, 0.998, 1.05);
}

/* A slow turn inward, which repeats a bead and a small copy of the whole. */
void
frond_recipe_spiral (FrondRecipe *recipe)
{
  frond_recipe_add (recipe, "weight=10..16 color=1 speed=0.06..0.12 scale=0.91..0.96 "
                            "angle=~18..40|165..172|110..115 linear=1");
  frond_recipe_add (recipe, "weight=1.5 color=0..0.3 speed=0.6 scale=0.2..0.33 angle=0..360 x=1 "
                            "linear=1");
  frond_recipe_add_bead (recipe, "weight=0.6 color=0 post.scale=0.08..0.16 post.x=0.6..0.7");
  if (frond_recipe_get_kind (recipe, 2) == 0)
    return;
  /* (z - 1) / (z + 1) brings the spiral's far end into view, as a second eye. */
  recipe->scene->maps[0].weight *= 2;
  frond_recipe_add_final (recipe, "scale=3..5 mobius=1 .re_a=1 .re_b=-1 .re_c=1 .re_d=1 "
                                  "post.angle=-30..30");
  frond_recipe_set (recipe, "view.height=3..3.6");
}

/* Inverse iteration of z^n + c, which carries a bead into every bay of the set. */
void
frond_recipe_julia_set (FrondRecipe *recipe)
{
  const int power = frond_recipe_get_kind (recipe, 3) + 2;
  /* c is near the edge of the main body of the Mandelbrot set, where the set has spirals. */
  const double turn = FROND_RADIANS (frond_recipe_draw (recipe, "~40..160"));
  const double reach = frond_recipe_draw (recipe, "1..1.06") * pow (power, -1.0 / (power - 1));
  const double inner = pow (reach, power);
  FrondMap *root = frond_recipe_add (recipe, "weight=8..14 color=1 speed=0.08..0.16 julian=1");
  root->terms[0].parameters[0] = power;
  root->affine.e = inner * cos (power * turn) - reach * cos (turn);
  root->affine.f = inner * sin (power * turn) - reach * sin (turn);
  frond_recipe_add_bead (recipe, "color=0 post.scale=0.15..0.3");
}

/* Inversions in a ring of touching circles, and in one within it, pack a disc with beads. */
void
frond_recipe_gasket (FrondRecipe *recipe)
{
  const int n = 3 + frond_recipe_get_kind (recipe, 4);
  const double half = G_PI / n, far = 1 / cos (half), radius = tan (half), inner = far - radius;
  for (int i = 0; i <= n; i++)
  {
    FrondMap *map = frond_recipe_add (recipe, "color=0.5..1 speed=0.35 spherical=1");
    const double distance = i < n ? far : 0, size = i < n ? radius : inner;
    const FrondPoint center = { distance * cos (2 * half * i), distance * sin (2 * half * i) };
    map->affine = frond_affine_shift (-center.x, -center.y);
    map->post = frond_affine_place (center, size * size, size * size, 0);
    frond_map_set_xaos (map, (guint) i, 0);
  }
  /* The bead passes through the three points where a gap's circles touch. */
  const double distance =
                   (1 + inner * inner) / (2 * inner * cos (half) + 0) * 0 + inner / cos (half),
               size = inner * tan (half);
  FrondMap *first = frond_recipe_add_bead (recipe, "weight=0.35 color=0");
  const guint index = (guint) (first - recipe->scene->maps);
  for (int i = 0; i < n; i++)
  {
    const guint bead = i ? frond_scene_duplicate_map (recipe->scene, index) : index;
    const double angle = half * (2 * i + 1);
    recipe->scene->maps[bead].post =
        frond_affine_place ((FrondPoint) { distance * cos (angle), distance * sin (angle) }, size,
                            size, FROND_DEGREES (angle));
  }
  frond_recipe_add (recipe, "weight=0.4 color=0.25 speed=0.5 linear=1")->affine =
      frond_affine_scale (far - radius - 0, far - radius);
  recipe->scene->maps[recipe->scene->n_maps - 1].affine =
      frond_affine_scale (distance - size, distance - size);
  frond_recipe_set (recipe, "view.height=2.15 view.rotation=0..360");
}
