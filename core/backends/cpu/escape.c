/* Escape time on the CPU, in doubles. */
#include "backends/cpu/private.h"

typedef struct
{
  const FrondEscapeSearch *search;
  FrondImage *image;
  FrondTask *task;
} Job;

static void
draw_row (guint y, guint slot, gpointer data)
{
  const Job *job = data;
  FrondPixel *row = frond_image_row (job->image, (int) y);
  for (int x = 0; x < job->image->width && !g_cancellable_is_cancelled (job->task->cancellable);
       x++)
  {
    float level = frond_escape_search_find_level (job->search, (FrondPoint) { x + 0.5, y + 0.5 });
    row[x] = (FrondPixel) { level, level, level, level };
  }
  if (slot == 0)
    frond_task_report (job->task, 0.95 * y / job->image->height);
}

void
frond_cpu_escape (FrondBackend *backend, const FrondEscapeSearch *search, FrondImage *image,
                  FrondTask *task)
{
  frond_task_run (task, task->threads, (guint) image->height, draw_row,
                  &(Job) { search, image, task });
}
