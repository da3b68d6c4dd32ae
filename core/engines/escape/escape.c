#include "engines/escape/escape.h"

FrondImage *
frond_escape_run (const FrondPlan *plan, FrondBackend *backend, FrondTask *task)
{
  g_auto (FrondEscapeSearch) search = frond_escape_search_new (plan, task);
  g_autoptr (FrondImage) image =
      frond_task_ok (task) ? frond_image_new (plan->width, plan->height, &task->error) : NULL;
  if (image)
    backend->ops->escape (backend, &search, image, task);
  return frond_task_ok (task) ? g_steal_pointer (&image) : NULL;
}
