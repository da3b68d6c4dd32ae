#include "backends/gl/particles.h"

#include "backends/gl/flame-shader.h"
#include "backends/gl/numbers.h"

/* A GPU wants many particles, but each must settle before it is drawn. So there are few at first,
 * and each generation that has been drawn for so many times its settling makes way for one twice as
 * large. The largest goes on for ever. */
#define PIXELS_PER_PARTICLE 16
#define MIN_PARTICLES 2048
#define MAX_FIRST_PARTICLES (1 << 15)
#define MAX_PARTICLES FROND_N_VERTEX_NUMBERS
#define GENERATION_LENGTH 10

/* Particles whose life is over are replaced once in so many steps, or in a longer warm-up. */
#define RENEWAL_STEPS 16
/* Drivers cut long loops short. */
#define MAX_STEPS_PER_DRAW 64

/* In steps of one particle. The most in a draw call takes some tens of milliseconds on a slow GPU,
 * even where every point lands on one pixel. */
#define DRAW_COST (1 << 19)
#define MIN_BATCH_COST (1 << 16)
#define MAX_BATCH_COST (1 << 25)

/* The most hits that a bin can have between two drains. Small pictures have busier bins. */
#define DRAIN_POINTS_PER_PIXEL 4
#define MIN_DRAIN_POINTS (1 << 16)
#define MAX_DRAIN_POINTS (1 << 20)

G_STATIC_ASSERT (MIN_PARTICLES >= FROND_DRAIN_PROBES);
G_STATIC_ASSERT (MAX_PARTICLES <= DRAW_COST);

/* What shaders/flame.vert reads and writes. */
typedef struct
{
  float place[4], color[3];
  guint32 bin;
} Particle;

struct FrondParticles
{
  FrondGpu *gpu;
  const FrondFlame *flame;
  FrondPlan plan;
  FrondGpuHistogram *histogram;
  FrondFlameTables layout; /* without its texels, which are in: */
  FrondSheet *tables;
  GLuint buffers[2], arrays[2];
  FrondPace pace;
  guint settled, life; /* in steps */

  /* The place in the sequence. */
  FrondRng rng;
  guint64 n_samples;
  int count;          /* of this generation; 0 before the first */
  guint64 step;       /* within it */
  guint64 n_renewed;  /* its particles are replaced in turn */
  guint64 next_drain; /* a step */
  int current;        /* the buffer with the particles as they were before this step */
  int n_moved;        /* how many have taken it, */
  guint64 seed;       /* and by which numbers */

  /* Good during one call. */
  FrondTask *task;
  GLuint program;
  GLint seed_location;
};

static void
set_uniforms (const FrondParticles *self)
{
  const FrondFlame *flame = self->flame;
  const FrondPlan *plan = &self->plan;
  const struct
  {
    const char *name;
    int value;
  } integers[] = {
    { "n_maps", (int) flame->n_maps },
    { "map_size", self->layout.map_size },
    { "n_rows", (int) flame->n_rows },
    { "choices_at", self->layout.choices_at },
    { "palette_at", self->layout.palette_at },
    { "n_palette", (int) flame->n_palette },
    { "n_colors", flame->n_colors },
    { "lens_at", self->layout.lens_at },
    { "n_finals", (int) flame->n_finals },
    { "is_indexed", flame->is_indexed },
    { "jitters", flame->jitters },
    { "is_3d", flame->is_3d },
    { "mixes", flame->mixes },
    { "seamless", plan->seamless },
  };
  for (gsize i = 0; i < G_N_ELEMENTS (integers); i++)
    frond_gl_set_int (self->program, integers[i].name, integers[i].value);
  FrondAffine m = frond_affine_compose (plan->to_pixels, flame->to_scene);
  const float rows[] = { (float) m.a, (float) m.b, (float) m.e,
                         (float) m.c, (float) m.d, (float) m.f };
  glUniform3fv (glGetUniformLocation (self->program, "to_pixels"), 2, rows);
  glUniform4fv (glGetUniformLocation (self->program, "camera"), 3, flame->camera[0]);
  glUniform3f (glGetUniformLocation (self->program, "layer_gain"), flame->gain[0], flame->gain[1],
               flame->gain[2]);
  frond_gl_set_vec2 (self->program, "period", plan->period.x, plan->period.y);
  frond_gl_set_vec2 (self->program, "target_size", plan->width, plan->height);
}

/* In the draws that follow, particle i takes @n_steps, but no more than @limit + @slope * i. */
static void
set_steps (const FrondParticles *self, int n_steps, double limit, double slope, gboolean born)
{
  frond_gl_set_int (self->program, "n_steps", n_steps);
  frond_gl_set_vec2 (self->program, "steps_left", limit, slope);
  frond_gl_set_int (self->program, "born", born);
}

static void
aim (const FrondParticles *self)
{
  if (!frond_gpu_bind_target (self->histogram->hits, self->task))
    return;
  glUseProgram (self->program);
  frond_gpu_bind_sources (self->tables, NULL, NULL);
}

/* Moves @count particles, from @first on, out of the buffer @from into the other. */
static void
move (FrondParticles *self, int from, int first, int count, int n_steps, guint64 seed)
{
  if (!frond_task_ok (self->task))
    return;
  glUniform2ui (self->seed_location, (GLuint) seed, (GLuint) (seed >> 32));
  glBindVertexArray (self->arrays[from]);
  glBindBufferRange (GL_TRANSFORM_FEEDBACK_BUFFER, 0, self->buffers[!from],
                     first * (GLintptr) sizeof (Particle), count * (GLsizeiptr) sizeof (Particle));
  glBeginTransformFeedback (GL_POINTS);
  glDrawArrays (GL_POINTS, first, count);
  glEndTransformFeedback ();
  frond_batches_add (&self->gpu->batches, &self->pace, (double) count * n_steps, self->task);
}

/* Puts @count new particles at @first, and moves them unseen as set_steps() says. */
static void
warm_up (FrondParticles *self, int first, int count, guint n_steps, double limit, double slope)
{
  const guint per_draw = (guint) MIN (DRAW_COST / count, MAX_STEPS_PER_DRAW);
  const guint n_draws = MAX ((n_steps + per_draw - 1) / per_draw, 1);
  /* The first draw needs nothing of its source, so it starts where the last will end rightly. */
  int from = n_draws % 2 == 0 ? self->current : !self->current;
  glEnable (GL_RASTERIZER_DISCARD);
  for (guint i = 0; i < n_draws && frond_task_ok (self->task); i++, from = !from)
  {
    const int steps = (int) MIN (per_draw, n_steps - i * per_draw);
    set_steps (self, steps, limit - i * per_draw, slope, i == 0);
    move (self, from, first, count, steps, frond_rng_next (&self->rng));
  }
  glDisable (GL_RASTERIZER_DISCARD);
  set_steps (self, 1, 1, 0, FALSE);
}

static void
schedule_drain (FrondParticles *self)
{
  const double points =
      CLAMP (DRAIN_POINTS_PER_PIXEL * self->plan.n_pixels, MIN_DRAIN_POINTS, MAX_DRAIN_POINTS);
  const guint32 n_steps = (guint32) MAX (points / self->count, 2);
  /* Unevenly, because xaos can send all particles round a cycle in step. */
  self->next_drain = self->step + n_steps - frond_rng_below (&self->rng, n_steps / 2 + 1);
}

static void
drain (FrondParticles *self)
{
  const guint32 first =
      frond_rng_below (&self->rng, (guint32) (self->count - FROND_DRAIN_PROBES + 1));
  glBindVertexArray (self->arrays[self->current]);
  frond_gpu_histogram_drain (self->histogram, (int) first, self->task);
  aim (self);
  schedule_drain (self);
  if (frond_task_ok (self->task))
    frond_gl_check (&self->task->error);
}

static int
choose_count (const FrondParticles *self)
{
  if (self->count > 0)
    return MIN (2 * self->count, MAX_PARTICLES);
  const double count =
      self->plan.n_pixels / PIXELS_PER_PARTICLE * FROND_FLAME_SETTLED / self->settled;
  return (int) CLAMP (ceil (count), MIN_PARTICLES, MAX_FIRST_PARTICLES);
}

/* flam3 draws its points from their 15th step on, and until they settle they leave a faint haze,
 * once in each life. A generation starts with its ages spread evenly over a life, the oldest first,
 * so the haze has its true share however few steps are drawn. */
static void
start_generation (FrondParticles *self)
{
  self->count = choose_count (self);
  self->step = 0;
  self->n_renewed = 0;
  for (int i = 0; i < 2; i++)
  {
    glBindBuffer (GL_ARRAY_BUFFER, self->buffers[i]);
    glBufferData (GL_ARRAY_BUFFER, self->count * (GLsizeiptr) sizeof (Particle), NULL,
                  GL_DYNAMIC_COPY);
  }
  if (frond_task_ok (self->task))
    frond_gl_check (&self->task->error);
  const double gap = (double) self->life / self->count;
  warm_up (self, 0, self->count, self->settled, self->flame->warm_up + self->life - gap / 2, -gap);
  schedule_drain (self);
}

/* In the middle of each period, replaces the particles whose life ends within it. */
static void
renew (FrondParticles *self)
{
  const guint n_steps = self->flame->warm_up, period = MAX (n_steps, RENEWAL_STEPS);
  if (self->step % period != period / 2)
    return;
  const guint64 count = (guint64) self->count, end = (self->step / period + 1) * period;
  const guint64 n_due = (end * count + self->life / 2) / self->life;
  while (self->n_renewed < n_due)
  {
    const guint64 first = self->n_renewed % count, n = MIN (n_due - self->n_renewed, count - first);
    warm_up (self, (int) first, (int) n, n_steps, n_steps, 0);
    self->n_renewed += n;
  }
}

static void
begin_step (FrondParticles *self)
{
  const gboolean outgrown =
      self->count < MAX_PARTICLES && self->step == (guint64) GENERATION_LENGTH * self->settled;
  if (self->count > 0 && (outgrown || self->step == self->next_drain))
    drain (self);
  if (self->count == 0 || outgrown)
    start_generation (self);
  renew (self);
  self->seed = frond_rng_next (&self->rng);
}

void
frond_particles_advance (FrondParticles *self, guint64 n_samples, FrondTask *task)
{
  self->task = task;
  self->program = frond_programs_use_flame (self->gpu->programs, self->flame, task);
  if (!self->program)
    return;
  self->seed_location = glGetUniformLocation (self->program, "seed");
  set_uniforms (self);
  set_steps (self, 1, 1, 0, FALSE);
  aim (self);
  const guint64 before = self->n_samples;
  while (self->n_samples < n_samples && frond_task_ok (task))
  {
    if (self->n_moved == 0)
      begin_step (self);
    const int count =
        (int) MIN ((guint64) (self->count - self->n_moved), n_samples - self->n_samples);
    move (self, self->current, self->n_moved, count, 1, self->seed);
    self->n_samples += (guint64) count;
    self->n_moved += count;
    if (self->n_moved == self->count)
    {
      self->n_moved = 0;
      self->current = !self->current;
      self->step++;
    }
    frond_task_report (task, (double) (self->n_samples - before) / (double) (n_samples - before));
  }
  frond_gpu_restore_state (self->gpu);
  if (frond_task_ok (task))
    frond_gl_check (&task->error);
}

static void
make_arrays (FrondParticles *self)
{
  glGenBuffers (2, self->buffers);
  glGenVertexArrays (2, self->arrays);
  for (int i = 0; i < 2; i++)
  {
    glBindVertexArray (self->arrays[i]);
    glBindBuffer (GL_ARRAY_BUFFER, self->buffers[i]);
    glVertexAttribPointer (0, 4, GL_FLOAT, GL_FALSE, sizeof (Particle), NULL);
    glVertexAttribPointer (1, 3, GL_FLOAT, GL_FALSE, sizeof (Particle),
                           GSIZE_TO_POINTER (offsetof (Particle, color)));
    glVertexAttribIPointer (2, 1, GL_UNSIGNED_INT, sizeof (Particle),
                            GSIZE_TO_POINTER (offsetof (Particle, bin)));
    for (GLuint k = 0; k < 3; k++)
      glEnableVertexAttribArray (k);
    frond_gpu_attach_numbers (self->gpu);
  }
  frond_gpu_restore_state (self->gpu);
}

FrondParticles *
frond_particles_new (const FrondFlame *flame, const FrondPlan *plan, FrondGpuHistogram *histogram,
                     FrondTask *task)
{
  FrondParticles *self = g_new (FrondParticles, 1);
  *self = (FrondParticles) {
    histogram->gpu,
    flame,
    *plan,
    histogram,
    .pace = frond_pace_start (MIN_BATCH_COST, MAX_BATCH_COST),
    .settled = MAX (flame->warm_up, FROND_FLAME_SETTLED),
    .life = MAX (FROND_FLAME_LIFE, 10 * flame->warm_up),
    .rng = frond_rng_start (plan->seed, 0),
  };
  self->layout = frond_flame_tables (flame);
  g_autoptr (GArray) texels = g_steal_pointer (&self->layout.texels);
  self->tables = frond_gpu_sheet_new (&self->gpu->backend, FROND_TABLE_WIDTH,
                                      (int) texels->len / FROND_TABLE_WIDTH,
                                      (FrondPixel *) texels->data, task);
  if (frond_task_ok (task))
    make_arrays (self);
  return self;
}

void
frond_particles_free (FrondParticles *self)
{
  for (int i = 0; i < 2; i++)
  {
    frond_garbage_add (self->gpu->garbage, FROND_GARBAGE_VERTEX_ARRAY, self->arrays[i]);
    frond_garbage_add (self->gpu->garbage, FROND_GARBAGE_BUFFER, self->buffers[i]);
  }
  frond_gpu_discard_sheet (self->gpu, self->tables);
  g_free (self);
}
