/* Escape levels through the palette. */
#include "plan/escape.h"
#include "develop/curve.h"
#include "develop/develop.h"

#define STEPS 8192 /* of the table of colours, for all levels together */

typedef struct
{
  const FrondImage *levels;
  FrondImage *picture;
  const FrondPixel *colors;
  int per_level;
} Job;

static void
color_row (guint y, guint slot, gpointer data)
{
  const Job *job = data;
  const int n = job->levels->width / job->picture->width;
  FrondPixel *row = frond_image_row (job->picture, job->picture->height - 1 - (int) y);
  for (int k = 0; k < n * n; k++)
  {
    const FrondPixel *levels = frond_image_row (job->levels, n * (int) y + k / n) + k % n;
    for (gssize x = 0; x < job->picture->width; x++)
      row[x] +=
          job->colors[(int) fminf (fmaxf (levels[n * x][0] * (float) job->per_level, 0), STEPS)]
          / (float) (n * n);
  }
}

FrondImage *
frond_develop_escape (const FrondImage *levels, const FrondPlan *plan, FrondTask *task)
{
  const FrondScene *scene = plan->system->scene;
  const FrondEscape escape = frond_escape_resolve (&scene->escape, plan->system, plan->survey);
  const int per_level = STEPS / (int) escape.depth;
  const double gain = frond_exposure_get (plan, &scene->tone).gain;
  g_autofree FrondPixel *colors = g_new (FrondPixel, STEPS + 1);
  for (int i = 0; i <= STEPS; i++)
  {
    double level = (double) i / per_level, color[3];
    double share = pow (MIN ((escape.banded ? floor (level) : level) / escape.depth, 1),
                        1 / scene->tone.gamma);
    frond_palette_look_up (&scene->palette, fabs (remainder (share * escape.cycles, 2)),
                           scene->palette_mode == FROND_PALETTE_LINEAR, color);
    colors[i][3] = 1;
    for (int c = 0; c < 3; c++)
      colors[i][c] = (float) (frond_srgb_to_linear (color[c], NULL) * gain);
  }
  g_autoptr (FrondImage) picture = frond_image_new (plan->width, plan->height, &task->error);
  frond_task_run (task, task->threads, (guint) plan->height, color_row,
                  &(Job) { levels, picture, colors, per_level });
  return frond_task_ok (task) ? g_steal_pointer (&picture) : NULL;
}
