#include "render/cache.h"

#include "develop/develop.h"

FrondCache *
frond_cache_new (void)
{
  return g_new0 (FrondCache, 1);
}

void
frond_cache_free (FrondCache *cache)
{
  if (!cache)
    return;
  frond_scene_free (cache->scene);
  frond_image_free (cache->measure);
  frond_image_free (cache->trace.texels);
  g_free (cache);
}

gboolean
frond_cache_holds (const FrondCache *cache, const FrondScene *scene,
                   const FrondRenderOptions *options)
{
  const FrondRenderOptions *old = &cache->options;
  if (!cache->measure || old->width != options->width || old->height != options->height
      || old->backend != options->backend || old->engine != options->engine
      || old->quality != options->quality || old->seed != options->seed
      || old->input != options->input || old->raw != options->raw || old->draft != options->draft
      || old->warm > options->warm)
    return FALSE;
  FrondGrid grid = frond_develop_grid (&scene->tone),
            old_grid = frond_develop_grid (&cache->scene->tone);
  if (grid.fineness != old_grid.fineness || grid.margin != old_grid.margin
      || old->memory != options->memory)
    return FALSE;
  FrondScene toned = *scene;
  toned.name = cache->scene->name;
  toned.tone = cache->scene->tone;
  toned.escape.cycles = cache->scene->escape.cycles;
  toned.escape.banded = cache->scene->escape.banded;
  memcpy (toned.background, cache->scene->background, sizeof toned.background);
  return frond_scene_equal (&toned, cache->scene);
}

FrondTrace *
frond_cache_get_trace (FrondCache *cache, const FrondScene *scene,
                       const FrondRenderOptions *options)
{
  const FrondScene *old = cache->scene;
  if (!options->warm || !old || old->n_maps != scene->n_maps || old->mode != scene->mode
      || old->coloring != scene->coloring || old->condensation.source != scene->condensation.source
      || !g_str_equal (old->name, scene->name))
    g_clear_pointer (&cache->trace.texels, frond_image_free);
  return &cache->trace;
}

void
frond_cache_store (FrondCache *cache, const FrondScene *scene, const FrondRenderOptions *options,
                   const FrondImage *measure, const FrondReport *report)
{
  frond_scene_free (cache->scene);
  frond_image_free (cache->measure);
  cache->scene = frond_scene_copy (scene);
  cache->measure = frond_image_copy (measure, NULL);
  cache->options = *options;
  cache->report = *report;
}
