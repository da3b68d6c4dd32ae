#include "render/input.h"

#include "motifs/motifs.h"

#define LEAST_SIDE 256
#define LARGEST_SIDE 8192

void
frond_input_cache_clear (FrondInputCache *cache)
{
  g_clear_pointer (&cache->picture, g_bytes_unref);
}

/* A power of two, so that dragging seldom changes it. Deep in the copies, those that are seen whole
 * are no larger than the view, however large the source is. */
static int
choose_side (const FrondPlan *plan, const FrondTask *task)
{
  if (plan->kind != FROND_PLAN_CONDENSATION)
    return LEAST_SIDE;
  const double care = CLAMP (plan->quality / FROND_DEFAULT_QUALITY, 0.5, 1);
  const double wanted =
      care
      * MIN (2 * plan->condensation.radius * frond_affine_stretch (plan->to_pixels),
             3.0 * MAX (plan->width, plan->height));
  int side = LEAST_SIDE;
  while (side < wanted && side < LARGEST_SIDE
         && 16.0 * sizeof (FrondPixel) * side * side <= (double) task->memory)
    side *= 2;
  return side;
}

void
frond_input_provide (FrondPlan *plan, const FrondScene *scene, const FrondImage *given,
                     FrondInputCache *cache, FrondTask *task)
{
  plan->input = given;
  if (given || !frond_scene_takes_picture (scene))
    return;
  const int side = choose_side (plan, task);
  const FrondImage *kept = cache->picture ? g_bytes_get_data (cache->picture, NULL) : NULL;
  if (!kept || cache->motif != scene->picture || kept->width != side)
  {
    frond_input_cache_clear (cache);
    FrondImage *picture = frond_motif_draw (scene->picture, side, task);
    if (!picture)
      return;
    cache->motif = scene->picture;
    cache->picture = g_bytes_new_with_free_func (picture, sizeof *picture,
                                                 (GDestroyNotify) frond_image_free, picture);
  }
  plan->built_in = g_bytes_ref (cache->picture);
  plan->input = g_bytes_get_data (plan->built_in, NULL);
}
