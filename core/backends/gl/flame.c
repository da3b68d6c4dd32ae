/* The chaos game on the GPU, after Green. Particles go back and forth between two buffers by
 * transform feedback, and each step adds them as points into a float sheet. */
#include "backends/gl/flame-shader.h"
#include "backends/gl/private.h"

#define STATE_BYTES 32
#define STEPS_PER_PARTICLE 1000
#define MIN_PARTICLES 2048
#define MAX_PARTICLES (1 << 19)
#define LATE_WARM_UP 100
#define WARM_STEPS_PER_DRAW 8

/* A batch takes some tens of milliseconds, even where every point lands on one pixel. */
#define BATCH_POINTS (1 << 20)
/* A float stops counting at 2^24, and rounds hits well before. So the sheet is drained into
 * a second one, which takes whole sums rather than single hits, after this many points. */
#define MIN_DRAIN_POINTS (1 << 16)
#define MAX_DRAIN_POINTS (1 << 21)

typedef struct
{
  FrondGpu *gpu;
  FrondTask *task;
  FrondSheet *tables, *hits, *total;
  GLuint buffers[2], arrays[2];
  int current, count;
  FrondRng rng;
  double unfenced;
} Run;

static gboolean
use_program (FrondGpu *gpu, const GArray *kinds, FrondTask *task)
{
  g_autofree char *source = frond_flame_shader_source (kinds);
  if (frond_task_ok (task) && g_strcmp0 (source, gpu->flame_source) != 0)
  {
    g_autofree char *fragment = frond_gl_source_new ((const char *const[]) { "flame.frag", NULL });
    glDeleteProgram (gpu->flame_program);
    gpu->flame_program = frond_gpu_compile (gpu, source, fragment,
                                            (const char *const[]) { "place", "color", NULL }, task);
    g_free (gpu->flame_source);
    gpu->flame_source = gpu->flame_program ? g_steal_pointer (&source) : NULL;
  }
  if (frond_task_ok (task))
    glUseProgram (gpu->flame_program);
  return frond_task_ok (task);
}

static GLint
uniform (const Run *run, const char *name)
{
  return glGetUniformLocation (run->gpu->flame_program, name);
}

static void
set_uniforms (const Run *run, const FrondFlame *flame, const FrondFlameTables *tables,
              const FrondPlan *plan)
{
  const struct
  {
    const char *name;
    int value;
  } integers[] = {
    { "n_maps", (int) flame->n_maps },
    { "map_size", tables->map_size },
    { "n_rows", (int) flame->n_rows },
    { "choices_at", tables->choices_at },
    { "palette_at", tables->palette_at },
    { "n_palette", (int) flame->n_palette },
    { "n_colors", flame->n_colors },
    { "has_final", flame->has_final },
    { "is_3d", flame->is_3d },
    { "mixes", flame->mixes },
  };
  for (gsize i = 0; i < G_N_ELEMENTS (integers); i++)
    glUniform1i (uniform (run, integers[i].name), integers[i].value);
  FrondAffine m = frond_affine_compose (plan->to_pixels, flame->to_scene);
  const float rows[] = { (float) m.a, (float) m.b, (float) m.e,
                         (float) m.c, (float) m.d, (float) m.f };
  glUniform3fv (uniform (run, "to_pixels"), 2, rows);
  glUniform4fv (uniform (run, "camera"), 3, flame->camera[0]);
  glUniform1i (uniform (run, "seamless"), plan->seamless);
  glUniform2f (uniform (run, "period"), (float) plan->period.x, (float) plan->period.y);
  glUniform2f (uniform (run, "target_size"), (float) plan->width, (float) plan->height);
}

static void
make_buffers (Run *run)
{
  glGenBuffers (2, run->buffers);
  glGenVertexArrays (2, run->arrays);
  for (int i = 0; i < 2; i++)
  {
    glBindVertexArray (run->arrays[i]);
    glBindBuffer (GL_ARRAY_BUFFER, run->buffers[i]);
    glBufferData (GL_ARRAY_BUFFER, (GLsizeiptr) run->count * STATE_BYTES, NULL, GL_DYNAMIC_COPY);
    for (GLuint k = 0; k < 2; k++)
    {
      glEnableVertexAttribArray (k);
      glVertexAttribPointer (k, 4, GL_FLOAT, GL_FALSE, STATE_BYTES,
                             GSIZE_TO_POINTER (k * sizeof (FrondPixel)));
    }
  }
  frond_gl_check (&run->task->error);
}

static void
aim (const Run *run)
{
  if (!frond_gpu_bind_target (run->hits, run->task))
    return;
  glUseProgram (run->gpu->flame_program);
  glBindTexture (GL_TEXTURE_2D, ((const Sheet *) run->tables)->texture);
}

static void
drain (Run *run)
{
  FrondBackend *backend = &run->gpu->backend;
  g_autoptr (GArray) copies = g_array_new (FALSE, FALSE, sizeof (FrondCopy));
  frond_copies_add_mass (copies, run->hits, FROND_AFFINE_IDENTITY, (FrondPixel) { 1, 1, 1, 1 },
                         (FrondPixel) { 0 });
  frond_gpu_restore_state (run->gpu);
  backend->ops->draw (backend, run->total, (FrondCopy *) copies->data, copies->len, FROND_DRAW_ADD,
                      run->task);
  backend->ops->draw (backend, run->hits, NULL, 0, FROND_DRAW_CLEAR, run->task);
  aim (run);
}

/* Draws @n_draws times. Each moves the particles from @n_early on by @n_steps. */
static void
advance (Run *run, guint n_draws, int n_steps, int n_early, gboolean born)
{
  if (!frond_task_ok (run->task))
    return;
  GLint seed = uniform (run, "seed");
  glUniform1i (uniform (run, "n_steps"), n_steps);
  glUniform1i (uniform (run, "n_early"), n_early);
  glUniform1i (uniform (run, "born"), born);
  for (guint i = 0; i < n_draws && frond_task_ok (run->task); i++)
  {
    guint64 bits = frond_rng_next (&run->rng);
    glUniform2ui (seed, (GLuint) bits, (GLuint) (bits >> 32));
    glBindVertexArray (run->arrays[run->current]);
    run->current = !run->current;
    glBindBufferBase (GL_TRANSFORM_FEEDBACK_BUFFER, 0, run->buffers[run->current]);
    glBeginTransformFeedback (GL_POINTS);
    glDrawArrays (GL_POINTS, 0, run->count);
    glEndTransformFeedback ();
    run->unfenced += (double) run->count * MAX (n_steps, 1);
    if (run->unfenced >= BATCH_POINTS && frond_gl_check (&run->task->error))
    {
      frond_gpu_end_batch (run->gpu, run->task);
      run->unfenced = 0;
    }
  }
}

/* Young points leave a faint haze. Lives here are short, so most particles warm up for longer, and
 * no more of it is drawn than on the CPU. */
static void
warm_up (Run *run, guint steps, guint life)
{
  int n_early = (int) ((double) run->count * life / FROND_FLAME_LIFE);
  glEnable (GL_RASTERIZER_DISCARD);
  advance (run, 1, (int) (steps % WARM_STEPS_PER_DRAW), 0, TRUE);
  advance (run, steps / WARM_STEPS_PER_DRAW, WARM_STEPS_PER_DRAW, 0, FALSE);
  if (steps < LATE_WARM_UP)
    advance (run, (LATE_WARM_UP - steps) / WARM_STEPS_PER_DRAW, WARM_STEPS_PER_DRAW, n_early,
             FALSE);
  glDisable (GL_RASTERIZER_DISCARD);
}

/* As soon as the cost of a drain allows. At the square root of @samples both sheets take equally
 * many additions, so any sooner would only move the error to the second. */
static double
choose_drain_points (const FrondSheet *sheet, double samples)
{
  double points = MAX (4.0 * sheet->width * sheet->height, sqrt (samples));
  return CLAMP (points, MIN_DRAIN_POINTS, MAX_DRAIN_POINTS);
}

/* Returns how many points were drawn. */
static double
iterate (Run *run, const FrondFlame *flame, double samples)
{
  double n_lives = ceil (samples / run->count / MAX (FROND_FLAME_LIFE, 10.0 * flame->warm_up));
  const double drain_points = choose_drain_points (run->hits, samples);
  guint life = (guint) ceil (samples / run->count / n_lives);
  guint stride = (guint) MAX (MIN (BATCH_POINTS / 4.0, drain_points) / run->count, 1);
  double undrained = 0;
  aim (run);
  for (guint i = 0; i < n_lives && frond_task_ok (run->task); i++)
  {
    warm_up (run, flame->warm_up, life);
    for (guint step = 0; step < life && frond_task_ok (run->task); step += stride)
    {
      if (undrained >= drain_points)
      {
        drain (run);
        undrained = 0;
      }
      advance (run, MIN (stride, life - step), 1, 0, FALSE);
      undrained += (double) stride * run->count;
      frond_task_report (run->task, 0.95 * (i + (double) step / life) / n_lives);
    }
  }
  drain (run);
  return n_lives * life * run->count;
}

/* Adds the hits within @plan to the pixels from @first on, whose rows are @stride apart. */
static void
accumulate_tile (FrondGpu *gpu, const FrondFlame *flame, const FrondPlan *plan, double samples,
                 FrondPixel scale, FrondPixel *first, gssize stride, FrondTask *task)
{
  FrondBackend *backend = &gpu->backend;
  g_autoptr (GArray) kinds = frond_flame_list_kinds (flame);
  if (!use_program (gpu, kinds, task))
    return;
  FrondFlameTables tables = frond_flame_tables (flame, kinds);
  g_autoptr (GArray) texels = tables.texels;
  Run run = { gpu, task, .rng = frond_rng_start (plan->seed, 0) };
  run.count = (int) CLAMP (samples / STEPS_PER_PARTICLE, MIN_PARTICLES, MAX_PARTICLES);
  set_uniforms (&run, flame, &tables, plan);
  run.tables =
      backend->ops->sheet_new (backend, FROND_TABLE_WIDTH, (int) texels->len / FROND_TABLE_WIDTH,
                               (FrondPixel *) texels->data, task);
  FrondSheet **sheets[] = { &run.hits, &run.total };
  for (int i = 0; i < 2; i++)
  {
    *sheets[i] = backend->ops->sheet_new (backend, plan->width, plan->height, NULL, task);
    backend->ops->draw (backend, *sheets[i], NULL, 0, FROND_DRAW_CLEAR, task);
  }
  if (frond_task_ok (task))
    make_buffers (&run);

  scale /= (float) iterate (&run, flame, samples);
  g_autoptr (FrondImage) sums =
      frond_task_ok (task) ? frond_image_new (plan->width, plan->height, &task->error) : NULL;
  if (sums)
    backend->ops->read (backend, run.total, sums->pixels, sums->width, task);
  for (int y = 0; sums && y < sums->height; y++)
    for (int x = 0; x < sums->width; x++)
      first[y * stride + x] += scale * frond_image_row (sums, y)[x];

  frond_gpu_restore_state (gpu);
  glDeleteVertexArrays (2, run.arrays);
  glDeleteBuffers (2, run.buffers);
  backend->ops->sheet_free (backend, run.tables);
  backend->ops->sheet_free (backend, run.hits);
  backend->ops->sheet_free (backend, run.total);
}

typedef struct
{
  FrondAccumulator base;
  FrondPlan plan;
  FrondFlame *flame;
  FrondImage *sums;
} Accumulator;

FrondAccumulator *
frond_gpu_accumulator_new (FrondBackend *backend, const FrondPlan *plan, int channel, gsize memory,
                           FrondTask *task)
{
  Accumulator *self = g_new0 (Accumulator, 1);
  self->base = (FrondAccumulator) { backend, .step = plan->quality };
  self->plan = *plan;
  self->flame =
      frond_flame_new (plan->system, channel, plan->system->is_flame ? NULL : &plan->survey->frame);
  if (frond_task_ok (task))
    self->sums = frond_image_new (plan->width, plan->height, &task->error);
  return &self->base;
}

void
frond_gpu_accumulator_free (FrondAccumulator *accumulator)
{
  Accumulator *self = (Accumulator *) accumulator;
  frond_flame_free (self->flame);
  frond_image_free (self->sums);
  g_free (self);
}

void
frond_gpu_accumulate (FrondAccumulator *accumulator, double quality, FrondTask *task)
{
  const Accumulator *self = (Accumulator *) accumulator;
  const FrondPlan *plan = &self->plan;
  /* Each tile sees the same points, so they join without a seam. */
  const int side = accumulator->backend->max_size;
  for (int y = 0; y < plan->height; y += side)
    for (int x = 0; x < plan->width && frond_task_ok (task); x += side)
    {
      FrondPlan tile = *plan;
      tile.width = MIN (side, plan->width - x);
      tile.height = MIN (side, plan->height - y);
      tile.to_pixels = frond_affine_compose (frond_affine_shift (-x, -y), plan->to_pixels);
      accumulate_tile ((FrondGpu *) accumulator->backend, self->flame, &tile,
                       quality * plan->n_pixels, (FrondPixel) { 1, 1, 1, 1 },
                       frond_image_row (self->sums, y) + x, plan->width, task);
    }
}

void
frond_gpu_accumulator_read (FrondAccumulator *accumulator, FrondPixel scale, FrondImage **image,
                            gboolean last, FrondTask *task)
{
  const FrondImage *sums = ((Accumulator *) accumulator)->sums;
  if (!*image && frond_task_ok (task))
    *image = frond_image_new (sums->width, sums->height, &task->error);
  if (!frond_task_ok (task))
    return;
  for (gsize i = 0; i < frond_image_count (sums); i++)
    (*image)->pixels[i] += scale * sums->pixels[i];
}
