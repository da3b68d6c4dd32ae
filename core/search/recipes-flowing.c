/* Styles that spread over the plane. */
#include "search/recipes.h"

/* splits opens a gap, and elliptic bends the halves into arches. A rod or a bead fills the gap. */
void
frond_recipe_elliptic (FrondRecipe *recipe)
{
  static const char *const finals[] = {
    "scale=0.5..1 angle=0|90 y=0..0.6 spherical=1.5",
    "scale=0.6..1 angle=0|90 julian=1.2 .power=2|3 .dist=-1.8..-1.4",
    "scale=0.5..0.9 angle=90 x=0.3..0.8 spherical=1.3 post.angle=~90",
  };
  frond_recipe_add (recipe, "weight=2 color=1 speed=0.3..0.5 angle=~90 scale=0.9..1.4 splits=1 "
                            ".x=0.7..1.1 .y=0|0|0.1..0.4");
  frond_recipe_add (recipe, "weight=2 color=0.3..0.6 speed=0.3 angle=0|90|5..40 scale=0.9..1.6 "
                            "elliptic=1");
  if (frond_recipe_chance (recipe, 0.5))
    frond_recipe_add (recipe, "weight=0.4 color=0 speed=0.9 scale=0 pre_blur=6 cylinder=0.25..0.5");
  else
    frond_recipe_add_bead (recipe, "weight=0.4 color=0 post.scale=0.3..0.6");
  frond_recipe_add_final (recipe, finals[frond_recipe_get_kind (recipe, G_N_ELEMENTS (finals))]);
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
  const gboolean is_twisted = inversion->affine.b != 0;
  for (int i = 0; i < n; i++)
  {
    FrondMap *shift = frond_recipe_add (recipe, "weight=1.5 color=0.2..0.8 speed=0.15 linear3D=1");
    shift->affine = frond_affine_shift (step * cos (2 * half * i), step * sin (2 * half * i));
    frond_map_set_xaos (shift, 1 + (guint) (i + n / 2) % (guint) n, 0);
  }
  /* Beads fill the gaps. In a lattice that touches and is not twisted, they can touch too. */
  const double distance = step / 2 / cos (half);
  const double size = step == 2 && !is_twisted ? tan (half) : distance - 0.95;
  FrondMap *first = in_space ? frond_recipe_add_ball (recipe, "weight=0.7 color=0")
                             : frond_recipe_add_bead (recipe, "weight=0.7 color=0");
  first->post_z_row[2] = size;
  frond_recipe_make_ring (recipe, n, distance, 180.0 / n, size);
}

/* A lattice of shining beads, seen plainly or bent. */
void
frond_recipe_plastic (FrondRecipe *recipe)
{
  frond_recipe_add_lattice (recipe, FALSE);
  if (frond_recipe_get_kind (recipe, 2))
    frond_recipe_add_final (recipe, "scale=0.6 curl=2 .c1=0.3..0.8 .c2=0|0.1..0.4");
  frond_recipe_set (recipe, "view.height=3..4.5 view.rotation=0..360");
}

/* A ball that mirrors the whole flame, with smaller copies of the whole about it. */
void
frond_recipe_bubbles (FrondRecipe *recipe)
{
  const int n = 3 + frond_recipe_get_kind (recipe, 3);
  frond_recipe_add (recipe, "weight=1.5 color=0 speed=0.4 scale=1..2 angle=0..360 x=-0.7..0.7 "
                            "bubble=0.62");
  frond_recipe_add (recipe, "weight=0.8 color=0..0.3 speed=0.9 scale=0 x=1..1.5 y=1..1.5 "
                            "pre_blur=2 hemisphere=0.62");
  for (int i = 0; i < n; i++)
  {
    FrondMap *map = frond_recipe_add (recipe, "speed=0.55 angle=0..360 linear=1");
    const double size = frond_recipe_draw (recipe, i ? "0.3..0.5" : "0.55..0.68");
    const double angle = 360.0 * i / n + frond_recipe_draw (recipe, "-15..15");
    /* Its ball touches the large one. */
    map->post = frond_recipe_orbit (0.62 * (1 + size), angle, size);
    map->weight = round (500 * size * size) / 100;
    map->color_index = (5 - i) / 5.0;
  }
  recipe->framed = 0.96;
  recipe->margin = 1;
}

/* loonie turns a disc inside out. A ring of such coins within a rim makes a rose window. */
void
frond_recipe_loonie (FrondRecipe *recipe)
{
  const int n = 4 + (int) frond_rng_below (recipe->rng, 5);
  const int kind = frond_recipe_get_kind (recipe, 3);
  const double size = 1 / (1 + 1 / sin (G_PI / n));
  frond_recipe_add (recipe, kind == 2 ? "speed=0.4 loonie=1 post_lazysusan=1 .twist=~1.5..3.5"
                                      : "speed=0.4 angle=0|180 loonie=1");
  FrondMap *coins = frond_recipe_make_ring (recipe, n, 0.95 * (1 - size), 90, 0.95 * size);
  for (int i = 0; i < n; i++)
    coins[i].color_index = n % 2 || i % 2 ? 1 : 0.4;
  FrondMap *heart = frond_recipe_add (recipe, "color=0.6 speed=0.5 linear=1");
  heart->affine = frond_recipe_orbit (0, 180.0 / n, 0.95 * (1 - 2 * size));
  heart->weight = n / 4.0;
  FrondMap *rim = frond_recipe_add (recipe, "weight=2 color=0 speed=0.8 x=0.5..1 julian=0.97");
  rim->terms[0].parameters[0] = n * frond_recipe_draw (recipe, "6|8|12");
  /* (z + a) / (1 + a z) keeps the disc, and crowds the coins to one side. */
  if (kind == 1)
    frond_recipe_add_final (recipe, "mobius=1 .re_a=1 .im_b=-0.3 .im_c=0.3 .re_d=1");
  frond_recipe_set (recipe, "view.height=2.15");
}

/* A long run of slight waves draws rings and threads out into grain. */
void
frond_recipe_gnarl (FrondRecipe *recipe)
{
  static const char *const flows[] = {
    "weight=40..60 color=1 speed=0.02..0.035 scale=0.99..0.996 angle=~1.5..3 waves2=1",
    "weight=40..60 color=1 speed=0.02..0.035 scale=0.99..0.997 angle=~87..89|91..93 waves2=1",
    "weight=30..50 color=1 speed=0.03..0.04 scale=0.985..0.995 angle=~3..7|174..178 waves2=1",
  };
  const int kind = frond_recipe_get_kind (recipe, G_N_ELEMENTS (flows));
  FrondTerm *waves = frond_recipe_add (recipe, flows[kind])->terms;
  const double frequency = frond_recipe_draw (recipe, "5..10");
  for (int axis = 0; axis < 2; axis++)
  {
    waves->parameters[axis] = frond_recipe_draw (recipe, "~0.02..0.06");
    waves->parameters[2 + axis] = frequency;
  }
  frond_recipe_add (recipe, "color=0 speed=1 scale=0 pre_blur=1 julian=1.8..2.4 .power=60 .dist=1");
  frond_recipe_add (recipe, kind == 0 ? "color=0.2 speed=1 scale=0 pre_blur=1 julian=0.7..1.3 "
                                        ".power=60 .dist=1 post.x=-0.6..0.6 post.y=-0.4..0.4"
                                      : "color=0.2 speed=1 scale=0 pre_blur=2 cylinder=0.02 "
                                        "post.stretch=60 post.angle=0..180 post.x=-0.5..0.5");
  frond_recipe_set (recipe, "view.height=2..2.7");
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
  recipe->framed = 0.999;
  if (frond_recipe_get_kind (recipe, 2))
    return;
  recipe->scene->copies.kind = FROND_COPIES_TURNS;
  frond_recipe_set (recipe, "copies.order=2|3|3|5");
  frond_recipe_add_final (recipe, "x=0.5..1 linear=1");
  recipe->centred = TRUE;
  recipe->margin = 1.03;
}

/* A bent stem, with a copy of the whole on either side. Several such may spring from a point. */
void
frond_recipe_plume (FrondRecipe *recipe)
{
  const gboolean is_single = frond_recipe_get_kind (recipe, 2);
  FrondMap *stem = frond_recipe_add (recipe, "weight=5..7 color=1 speed=0.15..0.22 y=0.45 linear=1 "
                                             "post.scale=0.8..0.86");
  const double bend = frond_recipe_draw (recipe, is_single ? "~4..10" : "~9..16");
  stem->post = frond_affine_compose (stem->post, frond_recipe_orbit (0, bend, 1));
  frond_recipe_add (recipe, "color=0 speed=0.6 scale=0.33..0.42 angle=55..80 linear=0.85 "
                            "eyefish|bubble|sinusoidal=0.15");
  frond_recipe_add (recipe, "color=0.3 speed=0.6 scale=-0.42..-0.33 stretch=-1 angle=-80..-55 "
                            "linear=0.85 eyefish|bubble|sinusoidal=0.15 post.y=0.2");
  frond_recipe_add (recipe, "weight=0.3 color=0 speed=0.9 scale=0 pre_blur=3 bubble=1 "
                            "post.angle=90 post.scale=0.25 post.stretch=0.08..0.3 post.y=0.2");
  if (is_single)
  {
    frond_recipe_add_final (recipe, "angle=~20..50 linear=1");
    recipe->framed = 0.999;
    return;
  }
  frond_recipe_add_final (recipe, "y=0.3..0.9 linear=1");
  recipe->scene->copies.kind = FROND_COPIES_TURNS;
  frond_recipe_set (recipe, "copies.order=3..5");
  recipe->centred = TRUE;
}
