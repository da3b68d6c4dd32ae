#include "search/mutation.h"

#include "scene/pose.h"
#include "search/random-flame.h"
#include "search/random.h"

double
frond_parameter_shake (const FrondParameter *parameter, double value, double amount, FrondRng *rng)
{
  if (parameter->type == FROND_PARAMETER_SWITCH)
    return frond_rng_uniform (rng) < 0.25 * amount ? value == 0 : value;

  /* Whatever the type, a whole value is usually what makes a pattern close, so it stays whole.
   * Below 3, a step of 1 would make another pattern altogether. */
  double shaken = value;
  if (value != floor (value))
    shaken *= exp (amount * frond_rng_between (rng, -0.4, 0.4));
  else if (value >= 3 && frond_rng_uniform (rng) < amount)
    shaken += frond_rng_below (rng, 2) ? 1 : -1;

  /* An angle has no ends, and a value beyond the range was put there on purpose. */
  if (parameter->type == FROND_PARAMETER_ANGLE || value < parameter->min || value > parameter->max)
    return shaken;
  return CLAMP (shaken, parameter->min, parameter->max);
}

void
frond_map_shake_terms (FrondMap *map, double amount, FrondRng *rng)
{
  for (FrondTerm *term = map->terms; term && term < map->terms + map->n_terms; term++)
  {
    const FrondParameter *parameters = frond_variations[term->kind].parameters;
    term->weight *= exp (amount * frond_rng_between (rng, -0.25, 0.25));
    for (int k = 0; parameters[k].name; k++)
      term->parameters[k] =
          frond_parameter_shake (&parameters[k], term->parameters[k], amount, rng);
  }
  const int extra = frond_variation_draw (rng);
  if (frond_rng_uniform (rng) < 0.6 * amount && !frond_map_find_term (map, extra))
    frond_map_add_example (map, extra, amount * frond_rng_between (rng, 0.05, 0.4));
}

FrondScene *
frond_scene_shake (const FrondScene *scene, FrondBox frame, double amount, gboolean with_terms,
                   FrondRng *rng)
{
  FrondScene *result = frond_scene_copy (scene);
  gboolean bent = !frond_scene_has_affine_maps (scene);
  /* A flame's frame says little about its maps, which mostly work near the origin. */
  if (bent)
    frame = (FrondBox) { -1, -1, 1, 1 };
  FrondPoint pivot = frond_box_center (frame);
  double size = frond_box_size (frame);
  guint certain = frond_rng_below (rng, scene->n_maps);
  for (guint i = 0; i < scene->n_maps; i++)
  {
    if (i != certain && frond_rng_uniform (rng) < 0.4)
      continue;
    FrondMap *map = &result->maps[i];
    /* The nearer a map is to not shrinking at all, the more a small change to it does. */
    double room = !frond_map_is_affine (map)
                      ? amount
                      : amount * CLAMP (2.2 * (1 - frond_affine_stretch (map->affine)), 0.15, 1);
    FrondPoint center = frond_affine_apply (map->affine, pivot);
    FrondPose change = { center };
    change.position.x += room * size * frond_rng_between (rng, -0.2, 0.2);
    change.position.y += room * size * frond_rng_between (rng, -0.2, 0.2);
    change.scale.x = change.scale.y = exp (room * frond_rng_between (rng, -0.3, 0.3));
    change.angle = room * frond_rng_between (rng, -70, 70);
    change.shear = frond_rng_uniform (rng) < 0.3 ? room * frond_rng_between (rng, -25, 25) : 0;
    FrondAffine moved = frond_affine_compose (frond_pose_to_affine (change, center), map->affine);
    map->affine = frond_affine_tidy (moved, size);
    if (with_terms && bent && !frond_map_is_affine (map))
      frond_map_shake_terms (map, amount, rng);
  }
  return result;
}
