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
  FrondSheet *tile = NULL;
  for (int i = 0; i < columns * rows && frond_task_ok (task); i++)
  {
    const int x = i % columns * FROND_TILE, y = i / columns * FROND_TILE;
    const int width = MIN (FROND_TILE, plan->width - x),
              height = MIN (FROND_TILE, plan->height - y);
    if (!tile || tile->width != width || tile->height != height)
    {
      if (tile)
        backend->ops->sheet_free (backend, tile);
      tile = backend->ops->sheet_new (backend, width, height, NULL, task);
    }
    draw (tile, frond_affine_shift (-x, -y), data);
    backend->ops->read (backend, tile, frond_image_row (image, y) + x, image->width, task);
    frond_task_report (task, progress + (1 - progress) * (i + 1) / (columns * rows + 0.01));
  }
  if (tile)
    backend->ops->sheet_free (backend, tile);
  return frond_task_ok (task) ? g_steal_pointer (&image) : NULL;
}
