#include "engines/tiles.h"

FrondImage *
frond_tiles_draw (const FrondPlan *plan, FrondBackend *backend, FrondTileFunc draw, gpointer data,
                  double progress, FrondTask *task)
{
  if (!frond_task_ok (task))
    return NULL;
  g_autoptr (FrondImage) image = frond_image_new_unset (plan->width, plan->height, &task->error);
  int columns = (plan->width + FROND_TILE - 1) / FROND_TILE,
      rows = (plan->height + FROND_TILE - 1) / FROND_TILE;
  for (int i = 0; i < columns * rows && frond_task_ok (task); i++)
  {
    int x = i % columns * FROND_TILE, y = i / columns * FROND_TILE;
    FrondSheet *tile = backend->ops->sheet_new (backend, MIN (FROND_TILE, plan->width - x),
                                                MIN (FROND_TILE, plan->height - y), NULL, task);
    draw (tile, frond_affine_shift (-x, -y), data);
    backend->ops->read (backend, tile, frond_image_row (image, y) + x, image->width, task);
    backend->ops->sheet_free (backend, tile);
    frond_task_report (task, progress + (1 - progress) * (i + 1) / (columns * rows + 0.01));
  }
  return frond_task_ok (task) ? g_steal_pointer (&image) : NULL;
}
