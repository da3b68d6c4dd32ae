#include "motifs/motifs.h"

#include "motifs/brush.h"

static void (*const painters[]) (FrondBrush *brush) = {
  [FROND_MOTIF_LEAF] = frond_paint_leaf,       [FROND_MOTIF_MAPLE] = frond_paint_maple,
  [FROND_MOTIF_DAISY] = frond_paint_daisy,     [FROND_MOTIF_BLOSSOM] = frond_paint_blossom,
  [FROND_MOTIF_TWIG] = frond_paint_twig,       [FROND_MOTIF_FRAME] = frond_paint_frame,
  [FROND_MOTIF_DIAL] = frond_paint_dial,       [FROND_MOTIF_PEARL] = frond_paint_pearl,
  [FROND_MOTIF_PAISLEY] = frond_paint_paisley, [FROND_MOTIF_SUNSET] = frond_paint_sunset,
  [FROND_MOTIF_MEADOW] = frond_paint_meadow,
};

typedef struct
{
  FrondMotif motif;
  FrondImage *image;
} Job;

static void
paint_row (guint y, guint slot, gpointer data)
{
  const Job *job = data;
  const float pixel = 2.0F / (float) job->image->width;
  FrondPixel *row = frond_image_row (job->image, (int) y);
  for (int x = 0; x < job->image->width; x++)
  {
    FrondBrush brush = { ((float) x + 0.5F) * pixel - 1, 1 - ((float) y + 0.5F) * pixel, pixel };
    painters[job->motif](&brush);
    row[x] = brush.color;
  }
}

FrondImage *
frond_motif_draw (FrondMotif motif, int side, FrondTask *task)
{
  g_return_val_if_fail (motif != FROND_MOTIF_NONE, NULL);
  g_autoptr (FrondImage) image =
      frond_task_ok (task) ? frond_image_new_unset (side, side, &task->error) : NULL;
  if (image)
    frond_task_run (task, task->threads, (guint) side, paint_row, &(Job) { motif, image });
  return frond_task_ok (task) ? g_steal_pointer (&image) : NULL;
}
