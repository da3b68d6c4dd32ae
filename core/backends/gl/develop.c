#include "backends/gl/develop.h"

#include "backends/gl/numbers.h"
#include "develop/develop.h"
#include "develop/discs.h"
#include "plan/exposure.h"

/* As in shaders/spread.vert and spread.frag. */
#define TABLE_WIDTH 1024
/* The table holds places within itself as floats, which are whole up to here. */
#define MAX_TABLE_SIZE (1 << 24)

/* In fragments, as though every bin had the widest stamp. Most have far smaller ones or none, but
 * the time of one batch then says little about the next, so batches stay close to a safe size. */
#define BIN_COST 16
#define DRAW_COST (1 << 25)
#define MAX_BATCH_COST (1 << 27)

typedef struct
{
  FrondTaps taps;
  GArray *radii;
} Discs;

typedef struct
{
  FrondGpu *gpu;
  const FrondPlan *plan;
  const FrondTone *tone;
  const Discs *discs;
  FrondTask *task;
} Job;

static Discs
list_discs (FrondGrid grid, const FrondTone *tone)
{
  return (Discs) { frond_filter_taps (tone->filter_shape, tone->filter, grid.fineness, grid.margin),
                   frond_discs_list_radii (tone, grid.fineness) };
}

static void
clear_discs (Discs *discs)
{
  g_free (discs->taps.weights);
  g_array_unref (discs->radii);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Discs, clear_discs)

static gsize
count_weights (const Discs *discs, guint index)
{
  const gsize side =
      (gsize) frond_disc_get_side (g_array_index (discs->radii, double, index), &discs->taps);
  return side * side;
}

/* The table has each disc's reach and the place of its weights, and then the weights. */
static gsize
count_table_rows (const Discs *discs)
{
  gsize size = 2 * (gsize) discs->radii->len;
  for (guint i = 0; i < discs->radii->len; i++)
    size += count_weights (discs, i);
  return (size + TABLE_WIDTH - 1) / TABLE_WIDTH;
}

gboolean
frond_gpu_can_develop (const FrondBackend *backend, FrondGrid grid, const FrondTone *tone)
{
  if (!frond_develop_is_plain (tone))
    return FALSE;
  g_auto (Discs) discs = list_discs (grid, tone);
  return count_table_rows (&discs) <= (gsize) MIN (backend->max_size, MAX_TABLE_SIZE / TABLE_WIDTH);
}

typedef struct
{
  const Discs *discs;
  float *values;
} Table;

static void
fill_weights (guint index, guint slot, gpointer data)
{
  const Table *table = data;
  const Discs *discs = table->discs;
  g_autofree float *weights =
      frond_disc_convolve (g_array_index (discs->radii, double, index), &discs->taps);
  memcpy (table->values + (gsize) table->values[2 * index + 1], weights,
          count_weights (discs, index) * sizeof (float));
}

static Sheet
upload_table (const Discs *discs, FrondTask *task)
{
  Sheet sheet = { { TABLE_WIDTH, (int) count_table_rows (discs) } };
  g_autofree float *values = g_new0 (float, (gsize) sheet.size.height *TABLE_WIDTH);
  for (gsize i = 0, at = 2 * (gsize) discs->radii->len; i < discs->radii->len; i++)
  {
    values[2 * i] = (float) frond_disc_get_reach (g_array_index (discs->radii, double, i));
    values[2 * i + 1] = (float) at;
    at += count_weights (discs, (guint) i);
  }
  frond_task_run (task, task->threads, discs->radii->len, fill_weights, &(Table) { discs, values });
  if (!frond_task_ok (task))
    return sheet;
  glGenTextures (1, &sheet.texture);
  glBindTexture (GL_TEXTURE_2D, sheet.texture);
  glTexParameteri (GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
  glTexImage2D (GL_TEXTURE_2D, 0, GL_R32F, TABLE_WIDTH, sheet.size.height, 0, GL_RED, GL_FLOAT,
                values);
  frond_gl_check (&task->error);
  return sheet;
}

static void
set_spread_uniforms (const Job *job, GLuint program, float hit_share)
{
  const FrondExposure exposure = frond_exposure_get (job->plan, job->tone);
  const FrondTaps *taps = &job->discs->taps;
  const int n = taps->fineness;
  frond_gl_set_int (program, "drained", 1);
  frond_gl_set_int (program, "table", 2);
  frond_gl_set_int (program, "fineness", n);
  frond_gl_set_int (program, "n_taps", taps->count);
  frond_gl_set_int (program, "first_tap", taps->offset);
  frond_gl_set_float (program, "hit_share", hit_share);
  frond_gl_set_float (program, "to_density", n * n * exposure.to_flame_density);
  frond_gl_set_float (program, "brightness", exposure.flame_brightness);
  frond_gl_set_float (program, "to_hits",
                      frond_discs_scale_hits (frond_plan_count_samples (job->plan), n));
  frond_gl_set_float (program, "curve", job->tone->estimator_curve);
  frond_gl_set_float (program, "last_disc", job->discs->radii->len - 1);
  frond_gl_set_vec2 (program, "target_size", job->plan->width, job->plan->height);
}

/* Draws every bin as a point, which the geometry shader drops or turns into its stamp. */
static void
draw_bins (const Job *job, GLuint program, const FrondSheet *bins)
{
  const int n = job->discs->taps.fineness;
  const double bin_cost = BIN_COST + (double) count_weights (job->discs, 0) / (n * n);
  const gint64 n_bins = (gint64) bins->width * bins->height;
  const gint64 per_draw = (gint64) MIN (ceil (DRAW_COST / bin_cost), FROND_N_VERTEX_NUMBERS);
  FrondPace pace = frond_pace_start (DRAW_COST, MAX_BATCH_COST);
  GLuint vertex_array = 0;
  glGenVertexArrays (1, &vertex_array);
  glBindVertexArray (vertex_array);
  frond_gpu_attach_numbers (job->gpu);
  for (gint64 first = 0; first < n_bins && frond_task_ok (job->task); first += per_draw)
  {
    const int count = (int) MIN (per_draw, n_bins - first);
    frond_gl_set_int (program, "first_row", (int) (first / bins->width));
    frond_gl_set_int (program, "first_column", (int) (first % bins->width));
    glDrawArrays (GL_POINTS, 0, count);
    frond_batches_add (&job->gpu->batches, &pace, count * bin_cost, job->task);
  }
  glDeleteVertexArrays (1, &vertex_array);
}

static void
spread (const Job *job, const FrondGpuHistogram *histogram, float hit_share, const FrondSheet *sums)
{
  const Sheet table = upload_table (job->discs, job->task);
  const GLuint program = frond_programs_use (job->gpu->programs, FROND_PROGRAM_SPREAD, job->task);
  if (frond_gpu_bind_target (sums, job->task))
  {
    glClear (GL_COLOR_BUFFER_BIT);
    frond_gpu_bind_sources (histogram->hits, histogram->drained, &table.size);
    set_spread_uniforms (job, program, hit_share);
    draw_bins (job, program, histogram->hits);
  }
  glDeleteTextures (1, &table.texture);
}

static void
apply_tone (const Job *job, const FrondSheet *sums, const FrondSheet *picture)
{
  const GLuint program = frond_programs_use (job->gpu->programs, FROND_PROGRAM_DEVELOP, job->task);
  if (!frond_gpu_bind_target (picture, job->task))
    return;
  frond_gpu_bind_sources (sums, NULL, NULL);
  frond_gl_set_float (program, "inverse_gamma", 1 / job->tone->gamma);
  frond_gl_set_float (program, "gamma_threshold", job->tone->gamma_threshold);
  frond_gl_set_float (program, "vibrancy", job->tone->vibrancy);
  frond_gl_set_float (program, "highlight_power", job->tone->highlight_power);
  frond_gl_set_vec2 (program, "target_size", picture->width, picture->height);
  glBindVertexArray (job->gpu->no_attributes);
  glDisable (GL_BLEND);
  glDrawArrays (GL_TRIANGLES, 0, 3);
  glEnable (GL_BLEND);
}

FrondImage *
frond_gpu_develop (const FrondGpuHistogram *histogram, float hit_share, const FrondPlan *plan,
                   FrondGrid grid, const FrondTone *tone, FrondTask *task)
{
  FrondBackend *backend = &histogram->gpu->backend;
  g_auto (Discs) discs = list_discs (grid, tone);
  const Job job = { histogram->gpu, plan, tone, &discs, task };
  FrondSheet *sums = frond_gpu_sheet_new (backend, plan->width, plan->height, NULL, task);
  FrondSheet *picture = frond_gpu_sheet_new (backend, plan->width, plan->height, NULL, task);
  spread (&job, histogram, hit_share, sums);
  apply_tone (&job, sums, picture);
  frond_gpu_restore_state (job.gpu);
  g_autoptr (FrondImage) image =
      frond_task_ok (task) ? frond_image_new_unset (plan->width, plan->height, &task->error) : NULL;
  if (image)
    frond_gpu_read (backend, picture, image->pixels, image->width, task);
  frond_gpu_sheet_free (backend, sums);
  frond_gpu_sheet_free (backend, picture);
  return frond_task_ok (task) ? g_steal_pointer (&image) : NULL;
}
