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
  static const char *const carriers[] = {
    "weight=3..5 color=0.5 speed=0.25 angle=45|135 y=0.25..0.4 julian=1 .power=2 .dist=-1",
    "weight=3..5 color=0.5 speed=0.25 angle=0..360 x=0.2..0.45 julian=0.9 .power=3..6 .dist=-1",
    "weight=3..5 color=0.5 speed=0.25 angle=0|90 x=0.25..0.6 juliascope=0.85 .power=4|6|8 .dist=-2",
  };
  const int kind = frond_recipe_get_kind (recipe, 3);
  frond_recipe_add_bead (recipe, "color=0..0.15 post.scale=0.2..0.28");
  frond_recipe_add (recipe, carriers[kind]);
  frond_recipe_add (recipe, "color=1 speed=0.8 x=0..0.3 julian=0.28..0.36 .power=10..20 .dist=-1");
  frond_recipe_add (recipe, "color=0.1..0.9 speed=0.8 x=0.3..0.9 julian=0.45..0.55 .power=5..9 "
                            ".dist=-1");
  if (kind == 0)
    frond_recipe_add_final (recipe, "julian=1 .power=2|3 .dist=1.5..2");
  frame_centre (recipe, 0.92, 1.05);
}

/* The disc variation turns rings into fans and fans into rings, again and again. */
void
frond_recipe_julian_disc (FrondRecipe *recipe)
{
  frond_recipe_add (recipe, "color=0 speed=0.9 x=0..0.3 julian=1.05..1.2 .power=24..50 "
                            ".dist=-3..-1.5");
  const int kind = frond_recipe_get_kind (recipe, 3);
  FrondMap *disc = frond_recipe_add (recipe, "weight=4..7 color=1 speed=0.18..0.3 scale=0.66..0.8 "
                                             "angle=~35..130 disc=1");
  if (kind != 1)
    disc->affine.e = frond_recipe_draw (recipe, "~0.04..0.16");
  if (kind != 0)
    frond_recipe_add_final (recipe, "julian=1 .power=2..5 .dist=2..3");
  frame_centre (recipe, 0.985, 1.05);
}

/* Curls and beads, seen between mirrors. */
void
frond_recipe_kaleidoscope (FrondRecipe *recipe)
{
  if (frond_recipe_get_kind (recipe, 2))
  {
    frond_recipe_add_lattice (recipe, FALSE);
    frond_recipe_add_final (recipe, "scale=0.8..1.5 angle=0..360 x=0.3..1.2 juliascope=1 "
                                    ".power=6|8|10 .dist=3.5..4.5");
    frame_centre (recipe, 0.85, 1);
    return;
  }
  frond_recipe_add_whorl (recipe);
  frond_recipe_add_final (recipe, "angle=0..360 linear=1 post.x=0.5..0.9 post.y=1..1.5");
  /* The opacity of a final map is its chance to act. */
  frond_recipe_add_final (recipe, "angle=180 stretch=-1 opacity=0.5 linear=1");
  recipe->scene->copies.kind = FROND_COPIES_TURNS;
  frond_recipe_set (recipe, "copies.order=5|6|6|8");
  frame_centre (recipe, 0.998, 1.04);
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

void
frond_recipe_add_whorl (FrondRecipe *recipe)
{
  frond_recipe_add (recipe, "weight=10..16 color=1 speed=0.06..0.12 scale=0.91..0.96 "
                            "angle=~18..40|18..40|165..172|110..115 linear=1");
  frond_recipe_add (recipe, "weight=1.5 color=0..0.3 speed=0.6 scale=0.2..0.33 angle=0..360 x=1 "
                            "linear=1");
  frond_recipe_add_bead (recipe, "weight=0.6 color=0 post.scale=0.08..0.16 post.x=0.6..0.7");
}

void
frond_recipe_add_loxodrome (FrondRecipe *recipe)
{
  const double scale = frond_recipe_draw (recipe, "0.8..0.88");
  const double angle = frond_recipe_draw (recipe, "~22..32|30..42|162..168");
  const FrondAffine step = frond_affine_place ((FrondPoint) { 0, 0 }, scale, scale, angle);
  frond_recipe_add (recipe, "weight=20 color=1 speed=0.1 linear=1")->affine = step;
  frond_recipe_add (recipe, "weight=20 color=0 speed=0.1 linear=1")->affine =
      frond_affine_invert (step);
  /* A point keeps going the way that it started. */
  frond_map_set_xaos (&recipe->scene->maps[0], 1, 0);
  frond_map_set_xaos (&recipe->scene->maps[1], 0, 0);
  frond_recipe_add_bead (recipe, "color=0.5 post.scale=0.2..0.28 post.x=-1");
  /* (z - 1) / (z + 1) brings infinity to 1, so the small copy is a double spiral. */
  frond_recipe_add (recipe, "weight=2 color=0.2..0.8 speed=0.4 angle=0..360 mobius=1 .re_a=1 "
                            ".re_b=-1 .re_c=1 .re_d=1 post.scale=0.15..0.3 post.angle=0..360 "
                            "post.x=1");
}

/* A slow turn inward, about one eye or two. */
void
frond_recipe_spiral (FrondRecipe *recipe)
{
  if (frond_recipe_get_kind (recipe, 2) == 0)
  {
    frond_recipe_add_whorl (recipe);
    return;
  }
  frond_recipe_add_loxodrome (recipe);
  frond_recipe_add_final (recipe, "mobius=1 .re_a=1 .re_b=-1 .re_c=1 .re_d=1 post.angle=-40..40");
  frond_recipe_set (recipe, "view.height=3.6..4.4");
}

/* Inverse iteration of z^n + c, which carries a ring of beads into every bay of the set. */
void
frond_recipe_julia_set (FrondRecipe *recipe)
{
  const int power = frond_recipe_get_kind (recipe, 3) + 2;
  /* c is just outside the main body of the Mandelbrot set, where the Julia set has spirals. */
  const double turn = FROND_RADIANS (frond_recipe_draw (recipe, "~30..150"));
  const double reach = frond_recipe_draw (recipe, "1.03..1.15") * pow (power, -1.0 / (power - 1));
  const double inner = pow (reach, power);
  FrondMap *root = frond_recipe_add (recipe, "weight=12..20 color=1 speed=0.15..0.25 julian=1");
  root->terms[0].parameters[0] = power;
  root->affine.e = inner * cos (power * turn) - reach * cos (turn);
  root->affine.f = inner * sin (power * turn) - reach * sin (turn);

  const int n_beads = 3 + (int) frond_rng_below (recipe->rng, 3);
  const double distance = 1.5 + 0.7 * power, start = frond_recipe_draw (recipe, "0..360");
  frond_recipe_add_bead (recipe, "color=0 opacity=0");
  FrondMap *ring = frond_recipe_make_ring (recipe, n_beads, distance, start, distance / 2);
  for (int i = 0; i < n_beads; i++)
    ring[i].color_index = i / 10.0;
  frond_recipe_add_bead (recipe, "weight=0.7 color=0.5 post.scale=0.15..0.25");
  frond_recipe_set (recipe, "view.height=3.2");
}

/* Inversions in a ring of touching circles, and in one within it, pack a disc with beads. */
void
frond_recipe_gasket (FrondRecipe *recipe)
{
  const guint n = 3 + (guint) frond_recipe_get_kind (recipe, 4);
  const double half = G_PI / n, far = 1 / cos (half), radius = tan (half), inner = far - radius;
  for (guint i = 0; i <= n; i++)
  {
    FrondMap *map = frond_recipe_add (recipe, "color=0.6..1 speed=0.4 spherical=1");
    const double distance = i < n ? far : 0, size = i < n ? radius : inner;
    const FrondPoint center = { distance * cos (2 * half * i), distance * sin (2 * half * i) };
    map->affine = frond_affine_shift (-center.x, -center.y);
    map->post = frond_affine_place (center, size * size, size * size, 0);
    map->weight = i < n ? 1 : n / 4.0;
    frond_map_set_xaos (map, i, 0);
  }

  /* A bead passes through the points where three circles touch, and those three leave it there. */
  static const char *const beads[] = {
    "weight=0.8 speed=0.45 scale=1.5..2.5 x=0..0.6 pre_blur=0..0.05 bubble=1",
    "weight=0.8 speed=0.5 x=0.3..0.8 julian=0.85 .power=5..9 .dist=1..1.5",
    "weight=0.8 speed=0.4 loonie=1",
  };
  frond_recipe_add (recipe, beads[frond_rng_below (recipe->rng, G_N_ELEMENTS (beads))]);
  FrondMap *ring = frond_recipe_make_ring (recipe, (int) n, inner * far, 180.0 / n, inner * radius);
  for (guint i = 0; i < n; i++)
  {
    FrondMap *bead = &ring[i];
    bead->color_index = n % 2 ? 0 : 0.3 * (i % 2);
    frond_map_set_xaos (bead, i, 0);
    frond_map_set_xaos (bead, (i + 1) % n, 0);
    frond_map_set_xaos (bead, n, 0);
  }
  FrondMap *heart = frond_recipe_add (recipe, "weight=0.3 color=0.4 speed=0.5 linear=1");
  heart->affine = frond_affine_scale (inner * inner, inner * inner);
  frond_map_set_xaos (heart, n, 0);
  frond_recipe_set (recipe, "view.height=2.15 view.rotation=0..360");
}
