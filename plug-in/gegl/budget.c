#include "gegl/budget.h"

#include "render/work.h"

/* Stored filters keep their look only while these stay as they are. */
#define MAX_BINS 12e6
#define MAX_SAMPLES 1.2e9
#define MAX_FLAME_SAMPLES 2e8
#define MAX_WORK 30e9

#define STEP 0.85
#define FAIR_QUALITY 10 /* below this, fewer pixels look better than more noise */
#define LEAST_SIDE 32

static void
limit_counts (FrondScene *scene, FrondRenderOptions *options)
{
  double pixels = (double) options->width * options->height;
  double room = scene->mode == FROND_MODE_MEASURE ? MAX_BINS : MAX_BINS / 4;
  double scale = MIN (
      MIN (sqrt (room / pixels), (double) FROND_MAX_SIDE / MAX (options->width, options->height)),
      1);
  options->width = MAX ((int) (scale * options->width), 1);
  options->height = MAX ((int) (scale * options->height), 1);
  pixels = (double) options->width * options->height;
  scene->tone.supersample = CLAMP (floor (sqrt (room / pixels)), 1, scene->tone.supersample);
  const gboolean flame = frond_scene_is_flame (scene);
  options->quality = MIN (options->quality, (flame ? MAX_FLAME_SAMPLES : MAX_SAMPLES) / pixels);
}

/* Gives up samples first, where those are the cost; then supersampling; and then pixels. */
static void
limit_work (FrondScene *scene, FrondRenderOptions *options)
{
  const int width = options->width, height = options->height;
  const FrondWork work = frond_work_assess (scene, (double) width / height);
  FrondTone *tone = &scene->tone;
  double scale = 1;
  while (MAX (options->width, options->height) > LEAST_SIDE)
  {
    double count =
        frond_work_count (&work, tone, options->width, options->height, options->quality);
    if (count <= MAX_WORK)
      return;
    if (frond_work_count (&work, tone, options->width, options->height, FAIR_QUALITY)
        < STEP * count)
      options->quality = MAX (floor (STEP * options->quality), FAIR_QUALITY);
    else if (tone->supersample > 1)
      tone->supersample--;
    else
    {
      scale *= STEP;
      options->width = MAX ((int) (scale * width), 1);
      options->height = MAX ((int) (scale * height), 1);
      frond_tone_scale (tone, STEP);
    }
  }
}

void
frond_budget_apply (FrondScene *scene, FrondRenderOptions *options)
{
  options->backend = FROND_BACKEND_CPU;
  options->engine = FROND_ENGINE_AUTO;
  limit_counts (scene, options);
  limit_work (scene, options);
}
