#define G_LOG_DOMAIN "Frond"

#include "gegl/picture.h"

#include "gegl/budget.h"

static gboolean
is_same (const FrondFilterRequest *a, const FrondFilterRequest *b)
{
  const FrondTweaks *s = &a->tweaks, *t = &b->tweaks;
  return a->width == b->width && a->height == b->height && a->quality == b->quality
         && a->effort == b->effort && a->seed == b->seed && a->transparent == b->transparent
         && s->preset == t->preset && s->zoom == t->zoom && s->x == t->x && s->y == t->y
         && s->angle == t->angle && s->exposure == t->exposure && s->glow == t->glow
         && s->seamless == t->seamless && s->use_layer == t->use_layer
         && s->wallpaper == t->wallpaper && g_strcmp0 (s->text, t->text) == 0;
}

static void
complain (const GError *error)
{
  g_printerr (FROND_OPERATION ": %s\n", error->message);
}

void
frond_filter_picture_prepare (FrondFilterPicture *picture, const FrondFilterRequest *request)
{
  if (is_same (request, &picture->request))
    return;
  g_free ((char *) picture->request.tweaks.text);
  picture->request = *request;
  picture->request.tweaks.text = g_strdup (request->tweaks.text);
  g_clear_pointer (&picture->image, frond_image_free);
  frond_scene_free (picture->scene);
  g_autoptr (GError) error = NULL;
  picture->scene =
      frond_tweaks_apply (&request->tweaks, (double) request->width / request->height, &error);
  if (error)
    complain (error);
}

/* Lowers @scene's settings too. */
static FrondRenderOptions
choose_options (const FrondFilterRequest *request, FrondScene *scene)
{
  FrondRenderOptions options = { request->width, request->height,
                                 .quality =
                                     frond_effort_apply (request->effort, scene, request->quality),
                                 .seed = request->seed };
  frond_budget_apply (scene, &options);
  options.background = frond_background_choose (
      scene, request->transparent ? FROND_OPACITY_NEVER : FROND_OPACITY_AUTO, NULL);
  return options;
}

static gboolean
is_same_image (const FrondImage *a, const FrondImage *b)
{
  /* NOLINTNEXTLINE(bugprone-suspicious-memory-comparison,cert-exp42-c,cert-flp37-c): a false alarm
   * only costs a render */
  return a && b ? a->width == b->width && a->height == b->height
                      && memcmp (a->pixels, b->pixels, frond_image_count (a) * sizeof (FrondPixel))
                             == 0
                : a == b;
}

void
frond_filter_picture_draw (FrondFilterPicture *picture, FrondImage *input)
{
  if (is_same_image (input, picture->input))
    frond_image_free (input);
  else
  {
    frond_image_free (picture->input);
    picture->input = input;
    g_clear_pointer (&picture->cache, frond_render_state_free);
    g_clear_pointer (&picture->image, frond_image_free);
  }
  if (picture->image || !picture->scene)
    return;
  if (!picture->cache)
    picture->cache = frond_render_state_new ();
  g_autoptr (FrondScene) scene = frond_scene_copy (picture->scene);
  FrondRenderOptions options = choose_options (&picture->request, scene);
  options.input = picture->input;
  /* Opaque copies have no tone that could be changed afterwards, so nothing of them is kept. */
  options.state = frond_scene_is_opaque (scene) ? NULL : picture->cache;
  g_debug (frond_render_state_holds (picture->cache, scene, &options) ? "developing" : "iterating");
  g_autoptr (GError) error = NULL;
  g_autoptr (FrondRenderer) renderer = frond_renderer_new ();
  picture->image = frond_renderer_render (renderer, scene, &options, NULL, &error);
  if (picture->image)
    return;
  complain (error);
  /* So that it is not tried again for every tile. */
  g_clear_pointer (&picture->scene, frond_scene_free);
}

void
frond_filter_picture_clear (FrondFilterPicture *picture)
{
  frond_image_free (picture->image);
  frond_scene_free (picture->scene);
  g_free ((char *) picture->request.tweaks.text);
  frond_render_state_free (picture->cache);
  frond_image_free (picture->input);
}
