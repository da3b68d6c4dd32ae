#include "dialog/model/thumbnail.h"

#include "dialog/model/backdrop.h"
#include "render/renderer.h"
#include "request/request.h"

#define BEST_QUALITY 60.0
#define MOST_SAMPLES 1.5e6 /* so a large thumbnail has a lower quality */
#define MOST_SECONDS 1.5   /* some variations take a thousand times as long as others */
#define USUAL_SIDE 420.0   /* at which a scene's filters are right as they are */

static gboolean
may_be_slow (const FrondScene *scene)
{
  if (scene->mode == FROND_MODE_ESCAPE || scene->condensation.source != FROND_SOURCE_NONE)
    return FALSE;
  for (const FrondMap *map = scene->maps; map < scene->maps + scene->n_maps; map++)
    for (guint i = 0; i < map->n_terms; i++)
      if (!frond_variation_is_classic (map->terms[i].kind))
        return TRUE;
  return FALSE;
}

cairo_surface_t *
frond_thumbnail_draw (const FrondScene *scene, FrondThumbnailOptions options,
                      GCancellable *cancellable, GError **error)
{
  const int width = options.width * options.density, height = options.height * options.density;
  const FrondOutput output = { .backend = FROND_BACKEND_CPU,
                               .quality = MIN (MOST_SAMPLES / width / height, BEST_QUALITY) };
  FrondRenderOptions wanted = frond_output_get_options (&output, scene);
  wanted.width = width;
  wanted.height = height;
  wanted.threads = 1;
  if (may_be_slow (scene))
  {
    wanted.engine = FROND_ENGINE_CHAOS;
    wanted.time = MOST_SECONDS;
  }
  wanted.background.opaque = TRUE;
  g_autoptr (FrondScene) small = frond_scene_copy (scene);
  if (frond_scene_needs_picture (small))
  {
    wanted.input = options.input;
    small->picture = FROND_MOTIF_SUNSET;
  }
  frond_tone_scale (&small->tone, MIN (options.height / USUAL_SIDE, 1));
  g_autoptr (FrondRenderer) renderer = frond_renderer_new ();
  g_autoptr (FrondImage) picture =
      frond_renderer_render (renderer, small, &wanted, cancellable, error);
  if (!picture)
    return NULL;
  const FrondCompositing how = { .opacity = 1, .has_alpha = TRUE };
  cairo_surface_t *surface =
      frond_backdrop_compose (&(FrondBackdrop) { 0 }, picture, &how, &(FrondTask) { .threads = 1 });
  cairo_surface_set_device_scale (surface, options.density, options.density);
  return surface;
}
