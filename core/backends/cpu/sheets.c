/* Sheets and copies on the CPU, for affine feedback. */
#include "backends/cpu/private.h"

/* The target is drawn in bands of a fixed height, each by one thread and in the copies' order,
 * so the sums do not depend on the number of threads. */
#define BAND 32
#define COST_PER_THREAD 1e5
#define READ_BAND 128

typedef struct
{
  const FrondKernels *kernels;
  FrondCpuSheet *target;
  const FrondCopy *copies;
  const FrondBox *boxes;
  guint n_copies;
  FrondDrawFlags flags;
  FrondPixel
      *scratch; /* one padded band per thread, and for FROND_DRAW_OVER an empty one after it */
  gsize band_size;
  GCancellable *cancellable;
} Job;

static gsize
count_texels (const FrondSheet *sheet)
{
  return (gsize) sheet->width * (gsize) sheet->height;
}

static gsize
count_bands (FrondDrawFlags flags)
{
  return flags & FROND_DRAW_OVER ? 2 : 1;
}

FrondSheet *
frond_cpu_sheet_new (FrondBackend *backend, int width, int height, const FrondPixel *pixels,
                     FrondTask *task)
{
  FrondCpuSheet *sheet = g_new0 (FrondCpuSheet, 1);
  sheet->size = (FrondSheet) { width, height };
  if (frond_task_ok (task))
    sheet->pixels = frond_alloc (count_texels (&sheet->size), sizeof (FrondPixel), &task->error);
  if (sheet->pixels && pixels)
    memcpy (sheet->pixels, pixels, count_texels (&sheet->size) * sizeof (FrondPixel));
  return &sheet->size;
}

void
frond_cpu_sheet_free (FrondBackend *backend, FrondSheet *sheet)
{
  g_free (((FrondCpuSheet *) sheet)->pixels);
  g_free (sheet);
}

static void
copy_rows (FrondPixel *to, gssize to_stride, const FrondPixel *from, gssize from_stride, int width,
           int height)
{
  for (int y = 0; y < height; y++)
    memcpy (to + y * to_stride, from + y * from_stride, (gsize) width * sizeof (FrondPixel));
}

typedef struct
{
  const FrondCpuSheet *sheet;
  FrondPixel *pixels;
  gssize stride;
} Reading;

static void
read_band (guint index, guint slot, gpointer data)
{
  const Reading *reading = data;
  const FrondSheet size = reading->sheet->size;
  const int top = (int) index * READ_BAND;
  copy_rows (reading->pixels + top * reading->stride, reading->stride,
             reading->sheet->pixels + (gssize) top * size.width, size.width, size.width,
             MIN (READ_BAND, size.height - top));
}

/* Most of the time goes to the system's handing out of fresh pages, which threads can share. */
void
frond_cpu_read (FrondBackend *backend, const FrondSheet *sheet, FrondPixel *pixels, int stride,
                FrondTask *task)
{
  frond_task_run (task, (guint) (1 + (double) count_texels (sheet) / (4 * COST_PER_THREAD)),
                  (guint) (sheet->height + READ_BAND - 1) / READ_BAND, read_band,
                  &(Reading) { (const FrondCpuSheet *) sheet, pixels, stride });
}

static void
clamp_values (float *values, gsize count)
{
  for (gsize i = 0; i < count; i++)
    values[i] = values[i] < 1 ? values[i] : 1;
}

/* Draws a copy by itself on the empty band, moves it onto @band, and leaves that one empty. */
static void
lay_copy (const Job *job, guint index, const FrondBand *band)
{
  FrondBand own = *band;
  own.first += job->band_size;
  job->kernels->copy (&job->copies[index], &own);
  const FrondBox box = frond_box_intersect (frond_box_snap (job->boxes[index]),
                                            (FrondBox) { 0, band->top, band->width, band->bottom });
  const int left = (int) box.x0, right = (int) box.x1;
  for (int y = (int) box.y0; y < box.y1; y++)
  {
    FrondPixel *above = own.first + (gssize) (y - band->top) * band->stride;
    FrondPixel *below = above - job->band_size;
    for (int x = left; x < right; x++)
      if (!frond_pixel_is_empty (&above[x]))
      {
        below[x] = above[x] + (1 - MIN (above[x][3], 1)) * below[x];
        above[x] = (FrondPixel) { 0 };
      }
  }
}

static void
add_copies (const Job *job, const FrondBand *band)
{
  guint mode = frond_cpu_flush_denormals ();
  for (guint i = 0; i < job->n_copies; i++)
  {
    const FrondBox *box = &job->boxes[i];
    if (!(box->y1 > band->top && box->y0 < band->bottom && box->x1 > 0 && box->x0 < band->width)
        || g_cancellable_is_cancelled (job->cancellable))
      continue;
    if (job->flags & FROND_DRAW_OVER)
      lay_copy (job, i, band);
    else
      job->kernels->copy (&job->copies[i], band);
  }
  frond_cpu_restore (mode);
}

static void
draw_band (guint index, guint slot, gpointer data)
{
  const Job *job = data;
  const FrondSheet *size = &job->target->size;
  FrondPixel *scratch = job->scratch + slot * count_bands (job->flags) * job->band_size;
  FrondBand band = { NULL, size->width + 2 * FROND_BAND_PAD, size->width, (int) index * BAND,
                     MIN ((int) (index + 1) * BAND, size->height) };
  band.first = scratch + (gssize) FROND_BAND_PAD * (band.stride + 1);
  FrondPixel *rows = job->target->pixels + (gssize) band.top * size->width;

  memset (scratch, 0, job->band_size * sizeof (FrondPixel));
  if (!(job->flags & FROND_DRAW_CLEAR))
    copy_rows (band.first, band.stride, rows, size->width, size->width, band.bottom - band.top);
  add_copies (job, &band);
  if (job->flags & FROND_DRAW_CLAMP)
    clamp_values ((float *) scratch, 4 * job->band_size);
  copy_rows (rows, size->width, band.first, band.stride, size->width, band.bottom - band.top);
}

void
frond_cpu_draw (FrondBackend *backend, FrondSheet *target, const FrondCopy *copies, guint n_copies,
                FrondDrawFlags flags, FrondTask *task)
{
  if (!frond_task_ok (task))
    return;
  g_autofree FrondBox *boxes = g_new (FrondBox, n_copies);
  double cost = (double) count_texels (target);
  for (guint i = 0; i < n_copies; i++)
  {
    boxes[i] = frond_copy_target_box (&copies[i]);
    cost += frond_copy_cost (&copies[i], target);
  }
  guint n_bands = (guint) (target->height + BAND - 1) / BAND;
  guint threads = (guint) MIN (1 + cost / COST_PER_THREAD, MIN (task->threads, n_bands));

  /* One row more than the padding, for the right-hand neighbour of its last pixel. */
  gsize band_size = (gsize) (target->width + 2 * FROND_BAND_PAD)
                    * (gsize) (MIN (BAND, target->height) + 2 * FROND_BAND_PAD + 1);
  g_autofree FrondPixel *scratch =
      frond_alloc (threads * count_bands (flags) * band_size, sizeof (FrondPixel), &task->error);
  Job job = { frond_cpu_get_kernels (backend),
              (FrondCpuSheet *) target,
              copies,
              boxes,
              n_copies,
              flags,
              scratch,
              band_size,
              task->cancellable };
  frond_task_run (task, threads, n_bands, draw_band, &job);
}
