/* Random flames. Variations thrown together at random are mostly fog, so each flame follows one of
 * a few designs that are known to have structure. */
#include "search/random-flame.h"

#include "scene/pose.h"
#include "scene/variation-kinds.h"
#include "search/random.h"

/* The built-in palettes of version 0.1.0, whose flames these are. */
#define N_PALETTES 12

/* Variations that keep a picture's structure. A seed picks by place, so any change to this list
 * changes the flame of every seed. */
static const int structured[] = {
  FROND_KIND (spherical),  FROND_KIND (swirl),        FROND_KIND (horseshoe),
  FROND_KIND (polar),      FROND_KIND (disc),         FROND_KIND (spiral),
  FROND_KIND (hyperbolic), FROND_KIND (julia),        FROND_KIND (eyefish),
  FROND_KIND (bubble),     FROND_KIND (cylinder),     FROND_KIND (curl),
  FROND_KIND (scry),       FROND_KIND (bipolar),      FROND_KIND (foci),
  FROND_KIND (elliptic),   FROND_KIND (loonie),       FROND_KIND (sinusoidal),
  FROND_KIND (heart),      FROND_KIND (handkerchief), FROND_KIND (cpow),
  FROND_KIND (ngon),       FROND_KIND (escher),       FROND_KIND (polar2),
  FROND_KIND (wedge_sph),  FROND_KIND (diamond),      FROND_KIND (flux),
  FROND_KIND (mobius),
};

FrondTerm *
frond_map_add_example (FrondMap *map, int kind, double weight)
{
  FrondTerm *term = frond_map_ensure_term (map, kind);
  frond_term_use_examples (term);
  term->weight = round (1000 * weight) / 1000;
  return term;
}

int
frond_variation_draw (FrondRng *rng)
{
  return structured[frond_rng_below (rng, G_N_ELEMENTS (structured))];
}

/* A turned and shifted map with no variations yet. */
static FrondMap *
add_map (FrondScene *scene, FrondRng *rng, double scale, double shift, double weight)
{
  FrondPose pose = { .scale = { scale, scale } };
  pose.position.x = frond_rng_between (rng, -shift, shift);
  pose.position.y = frond_rng_between (rng, -shift, shift);
  pose.angle = frond_rng_between (rng, -180, 180);
  FrondMap *map = frond_scene_add_map (
      scene, frond_affine_tidy (frond_pose_to_affine (pose, (FrondPoint) { 0, 0 }), 1));
  map->n_terms = 0;
  map->weight = round (100 * weight) / 100;
  map->color_speed = round (100 * CLAMP (0.6 / weight, 0.05, 0.8)) / 100;
  return map;
}

/* Roots of a small shape, ring within ring. */
static void
draw_rosette (FrondScene *scene, FrondRng *rng)
{
  FrondMap *seed = add_map (scene, rng, 1, 0, 0.4);
  frond_map_add_example (seed, FROND_KIND (bubble), frond_rng_between (rng, 0.15, 0.4));
  frond_map_add_example (seed, FROND_KIND (pre_blur), 2);
  for (int i = 0; i < 2; i++)
  {
    FrondMap *map = add_map (scene, rng, frond_rng_between (rng, 0.7, 1.3), i ? 0 : 0.6, i ? 1 : 4);
    const double size = i ? frond_rng_between (rng, 0.35, 0.7) : 1;
    FrondTerm *root = frond_map_add_example (
        map, frond_rng_below (rng, 2) ? FROND_KIND (julian) : FROND_KIND (juliascope), size);
    root->parameters[0] = i ? 5 + frond_rng_below (rng, 12) : 2 + frond_rng_below (rng, 2);
    root->parameters[1] = -1;
  }
}

/* A slow spiral that repeats whatever the other maps put into it. */
static void
draw_spiral (FrondScene *scene, FrondRng *rng)
{
  const double weight = frond_rng_between (rng, 4, 10);
  FrondMap *turn = add_map (scene, rng, frond_rng_between (rng, 0.85, 0.97), 0.1, weight);
  frond_map_add_example (turn, FROND_KIND (linear), 1);
  FrondMap *map = add_map (scene, rng, frond_rng_between (rng, 0.6, 1.6), 1, 1);
  const double size = frond_rng_between (rng, 0.25, 0.6);
  frond_map_add_example (map, frond_variation_draw (rng), size);
  map->post.e = round (100 * frond_rng_between (rng, 0.5, 1)) / 100;
}

static void
draw_veil (FrondScene *scene, FrondRng *rng)
{
  for (guint i = 2 + frond_rng_below (rng, 2); i > 0; i--)
  {
    const double weight = frond_rng_between (rng, 0.6, 2);
    FrondMap *map = add_map (scene, rng, frond_rng_between (rng, 0.5, 1.1), 0.9, weight);
    double share = frond_rng_between (rng, 0.2, 1);
    frond_map_add_example (map, frond_variation_draw (rng), share);
    frond_map_add_example (map, FROND_KIND (linear), 1 - share);
  }
}

FrondScene *
frond_scene_draw_flame (FrondRng *rng, int design)
{
  static void (*const designs[FROND_N_FLAME_DESIGNS]) (
      FrondScene *scene, FrondRng *rng) = { draw_rosette, draw_spiral, draw_veil };
  FrondScene *scene = frond_scene_new ();
  designs[design](scene, rng);
  frond_scene_use_palette (scene);
  frond_palette_set_built_in (&scene->palette, (int) frond_rng_below (rng, N_PALETTES));
  memset (scene->background, 0, sizeof scene->background);
  frond_scene_use_flame_tone (scene);
  scene->tone.gamma = 3;
  scene->tone.highlight_power = 1;
  scene->tone.estimator_radius = 5;
  return scene;
}
