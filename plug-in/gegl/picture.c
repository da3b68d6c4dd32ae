#define G_LOG_DOMAIN "Frond"

#include "gegl/picture.h"

/* A larger layer gets a picture of this many bins, scaled up. */
#define MAX_BINS 12e6
#define MAX_SAMPLES 1.2e9
#define MAX_FLAME_SAMPLES 2e8
/* Whatever a scene asks for, GIMP waits no longer than this. */
#define DEADLINE_SECONDS 15

static gboolean
is_same (const FrondFilterRequest *a, const FrondFilterRequest *b)
{
  const FrondTweaks *s = &a->tweaks, *t = &b->tweaks;
  return a->width == b->width && a->height == b->height && a->quality == b->quality
         && a->seed == b->seed && a->transparent == b->transparent && s->preset == t->preset
         && s->zoom == t->zoom && s->x == t->x && s->y == t->y && s->angle == t->angle
         && s->exposure == t->exposure && s->glow == t->glow && s->seamless == t->seamless
         && s->use_layer == t->use_layer && g_strcmp0 (s->text, t->text) == 0;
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

typedef struct
{
  GAsyncQueue *finished;
  GCancellable *cancellable;
} Deadline;

static gpointer
watch (gpointer data)
{
  const Deadline *deadline = data;
  if (!g_async_queue_timeout_pop (deadline->finished, (guint64) DEADLINE_SECONDS * G_USEC_PER_SEC))
    g_cancellable_cancel (deadline->cancellable);
  return NULL;
}

static FrondImage *
render_in_time (const FrondScene *scene, const FrondRenderOptions *options, GError **error)
{
  g_autoptr (FrondRenderer) renderer = frond_renderer_new ();
  g_autoptr (GAsyncQueue) finished = g_async_queue_new ();
  g_autoptr (GCancellable) cancellable = g_cancellable_new ();
  Deadline deadline = { finished, cancellable };
  GThread *thread = g_thread_try_new ("frond-deadline", watch, &deadline, error);
  if (!thread)
    return NULL;
  FrondImage *image = frond_renderer_render (renderer, scene, options, cancellable, error);
  g_async_queue_push (finished, &deadline);
  g_thread_join (thread);
  if (!image && g_cancellable_is_cancelled (cancellable))
    g_prefix_error (error, _ ("the scene is too slow for a live filter: "));
  return image;
}

/* Lowers @scene's supersampling too. */
static FrondRenderOptions
choose_options (const FrondFilterRequest *request, FrondScene *scene)
{
  double pixels = (double) request->width * request->height;
  double room = scene->mode == FROND_MODE_MEASURE ? MAX_BINS : MAX_BINS / 4;
  double scale = MIN (
      MIN (sqrt (room / pixels), (double) FROND_MAX_SIDE / MAX (request->width, request->height)),
      1);
  FrondRenderOptions options = { MAX ((int) (scale * request->width), 1),
                                 MAX ((int) (scale * request->height), 1), FROND_BACKEND_CPU,
                                 .seed = request->seed };
  pixels = (double) options.width * options.height;
  scene->tone.supersample = CLAMP (floor (sqrt (room / pixels)), 1, scene->tone.supersample);
  g_autofree char *flame = frond_scene_describe_flame (scene);
  options.quality = MIN (frond_choose_quality (scene, request->quality),
                         (flame ? MAX_FLAME_SAMPLES : MAX_SAMPLES) / pixels);
  options.opaque =
      !request->transparent
      && (!FROND_IS_AUTO (scene->background[0]) || scene->condensation.source != FROND_SOURCE_NONE);
  if (!FROND_IS_AUTO (scene->background[0]))
    memcpy (options.background, scene->background, sizeof options.background);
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
    g_clear_pointer (&picture->cache, frond_cache_free);
    g_clear_pointer (&picture->image, frond_image_free);
  }
  if (picture->image || !picture->scene)
    return;
  if (!picture->cache)
    picture->cache = frond_cache_new ();
  FrondRenderOptions options = choose_options (&picture->request, picture->scene);
  options.input = picture->input;
  options.cache = picture->cache;
  g_debug (frond_cache_holds (options.cache, picture->scene, &options) ? "developing"
                                                                       : "iterating");
  g_autoptr (GError) error = NULL;
  picture->image = render_in_time (picture->scene, &options, &error);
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
  frond_cache_free (picture->cache);
  frond_image_free (picture->input);
}
