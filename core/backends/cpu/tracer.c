/* Tracing opaque copies on the CPU, as shaders/trace.frag does. The pixels of a block take each
 * step together, so that the inverses run on vectors. */
#include "backends/cpu/private.h"

#define BLOCK 8
#define RAYS (BLOCK * BLOCK)
#define ROOM (3 * RAYS + 16)

#define UNSEEN 0.002F
#define EMPTY 1e-5F
#define NUDGE 0.25F /* of a pixel, for finite differences */
#define MAX_TAPS 8
#define GRAIN 1.2F
#define STRAIGHT 0.02F /* of a sheet: how far a bent footprint is taken to go straight */
#define FAR 1e10F

/* A pixel's middle, and its sides. */
typedef struct
{
  float x, y, ax, ay, bx, by;
} Ray;

/* The pixels that one copy is being put together for. */
typedef struct
{
  int count;
  Ray rays[RAYS];
  FrondPixel sums[RAYS];
  float seen[RAYS];                   /* how much of the copy shows in each */
  guint8 pixels[RAYS], parents[RAYS]; /* their places in the block, and in the level before */
} Level;

typedef struct
{
  Level levels[FROND_MAX_TRACE_DEPTH + 1];
  int left[RAYS];
  float x[ROOM], y[ROOM], area[ROOM];
} Scratch;

typedef struct
{
  const FrondKernels *kernels;
  const FrondTrace *trace;
  FrondCpuSheet *target;
  Scratch *scratch; /* one for each thread */
  GCancellable *cancellable;
} Job;

static inline float
get_area (const Ray *ray)
{
  return fabsf (ray->ax * ray->by - ray->ay * ray->bx);
}

/* The footprint's narrow way across, as far as the taps along it can keep to that. */
static inline float
get_width (const Ray *ray)
{
  const float a = ray->ax * ray->ax + ray->ay * ray->ay, b = ray->bx * ray->bx + ray->by * ray->by;
  const float span = sqrtf (MAX (a, b) + 1e-30F);
  return fmaxf (get_area (ray) / span, span / MAX_TAPS);
}

/* (@x, @y) is in the unit square. It is kept @inset texels inside its edges. */
static inline FrondPixel
tap (const FrondAtlas *atlas, int level, float x, float y, float inset)
{
  const int side = 1 << atlas->top_level, width = atlas->sheet->width;
  const float size = (float) (side >> level), end = size - inset;
  const FrondPoint corner = frond_atlas_get_corner (side, level);
  x = (x * size > inset ? MIN (x * size, end) : inset) + 0.5F;
  y = (y * size > inset ? MIN (y * size, end) : inset) + 0.5F;
  const float u = x - (float) (int) x, v = y - (float) (int) y;
  const FrondPixel *at = ((const FrondCpuSheet *) atlas->sheet)->pixels
                         + (gssize) ((int) corner.y + (int) y - 1) * width
                         + ((int) corner.x + (int) x - 1);
  const FrondPixel low = at[0] + (at[1] - at[0]) * u;
  return low + (at[width] + (at[width + 1] - at[width]) * u - low) * v;
}

static inline FrondPixel
read_atlas (const FrondAtlas *atlas, const Ray *ray, float inset)
{
  const float side = (float) (1 << atlas->top_level);
  const float a = ray->ax * ray->ax + ray->ay * ray->ay, b = ray->bx * ray->bx + ray->by * ray->by;
  if (!(MAX (a, b) * side * side > 1.69F))
    return tap (atlas, 0, ray->x, ray->y, inset);
  const float along_x = a > b ? ray->ax : ray->bx, along_y = a > b ? ray->ay : ray->by;
  const float span = fminf (sqrtf (MAX (a, b)) * side, 1e9F);
  const float width = fmaxf (fminf (get_width (ray) * side, span), 1);
  const int taps = MAX ((int) ceilf (span / width - 0.3F), 1);
  const float lod = CLAMP (log2f (width) - 0.4F, 0, (float) atlas->top_level);
  const float share = lod - (float) (int) lod;
  FrondPixel sum = { 0 };
  for (int k = 0; k < taps; k++)
  {
    const float t = ((float) k + 0.5F) / (float) taps - 0.5F;
    const float x = ray->x + along_x * t, y = ray->y + along_y * t;
    sum += (1 - share) * tap (atlas, (int) lod, x, y, inset);
    if (share > 0)
      sum += share * tap (atlas, (int) lod + 1, x, y, inset);
  }
  return sum / (float) taps;
}

/* To the unit square of a sheet. */
static inline Ray
squeeze (const Ray *ray)
{
  const float p = 1 / sqrtf (1 + ray->x * ray->x), q = 1 / sqrtf (1 + ray->y * ray->y);
  const float s = p * p * p / 2, t = q * q * q / 2;
  return (Ray) { ray->x * p / 2 + 0.5F, ray->y * q / 2 + 0.5F, ray->ax * s,
                 ray->ay * t,           ray->bx * s,           ray->by * t };
}

/* Cuts each side down to @limit. */
static inline void
shorten (Ray *ray, float limit)
{
  const float a = limit / sqrtf (MAX (ray->ax * ray->ax + ray->ay * ray->ay, limit * limit));
  const float b = limit / sqrtf (MAX (ray->bx * ray->bx + ray->by * ray->by, limit * limit));
  *ray = (Ray) { ray->x, ray->y, ray->ax * a, ray->ay * a, ray->bx * b, ray->by * b };
}

/* Takes three points of each ray that still matters back through @step. Lists those rays in
 * @active, and returns their number. */
static int
go_back (const Job *job, Scratch *scratch, const Level *level, const FrondTraceStep *step,
         guint8 *active)
{
  int count = 0;
  for (int i = 0; i < level->count; i++)
    if (level->seen[i] * (1 - level->sums[i][3]) >= UNSEEN)
    {
      const Ray *ray = &level->rays[i];
      float *x = scratch->x + (gssize) 3 * count, *y = scratch->y + (gssize) 3 * count;
      x[0] = ray->x, x[1] = ray->x + NUDGE * ray->ax, x[2] = ray->x + NUDGE * ray->bx;
      y[0] = ray->y, y[1] = ray->y + NUDGE * ray->ay, y[2] = ray->y + NUDGE * ray->by;
      active[count++] = (guint8) i;
    }
  job->kernels->invert (&step->warp, step->branch,
                        &(FrondRow) { scratch->x, scratch->y, scratch->area, 3 * count });
  return count;
}

/* Makes a ray of the three points from @first on. Returns FALSE where the copy does not reach. */
static inline gboolean
take_ray (const Scratch *scratch, int first, const Ray *before, gboolean can_tear, Ray *ray)
{
  const float *x = scratch->x + first, *y = scratch->y + first;
  if (!(scratch->area[first] > 0 && fabsf (x[0]) < FAR && fabsf (y[0]) < FAR))
    return FALSE;
  *ray = (Ray) { x[0],
                 y[0],
                 (x[1] - x[0]) / NUDGE,
                 (y[1] - y[0]) / NUDGE,
                 (x[2] - x[0]) / NUDGE,
                 (y[2] - y[0]) / NUDGE };
  const float area = scratch->area[first] * get_area (before);
  /* Across a seam of the inverse, the differences mean nothing. */
  if (can_tear
      && !(ray->ax * ray->ax + ray->ay * ray->ay + ray->bx * ray->bx + ray->by * ray->by
           <= 400 * area))
    *ray = (Ray) { x[0], y[0], sqrtf (area), 0, 0, sqrtf (area) };
  return TRUE;
}

static inline void
lay_behind (Level *level, int i, FrondPixel value)
{
  level->sums[i] += (1 - level->sums[i][3]) * value;
}

/* Lays what is known of @step's copy behind the sums at @depth, and fills the next level with the
 * rays for which that is too blurred. Returns their number. */
static int
take_step (const Job *job, Scratch *scratch, int depth, const FrondTraceStep *step)
{
  const FrondTrace *trace = job->trace;
  Level *level = &scratch->levels[depth];
  const gboolean can_tear = frond_trace_step_can_tear (step);
  guint8 active[RAYS];
  const int count = go_back (job, scratch, level, step, active);
  int n_deeper = 0;
  for (int k = 0; k < count; k++)
  {
    const int i = active[k], left = scratch->left[level->pixels[i]]--;
    Ray ray;
    if (!take_ray (scratch, 3 * k, &level->rays[i], can_tear, &ray))
      continue;
    if (step->parts.first == step->parts.end)
    {
      lay_behind (level, i, step->tint * read_atlas (&trace->source, &ray, -0.5F));
      continue;
    }
    if (!frond_box_contains (trace->support, (FrondPoint) { ray.x, ray.y }))
      continue;
    Ray squeezed = squeeze (&ray);
    const gboolean blurred = get_width (&squeezed) * (float) (1 << trace->known.top_level) < GRAIN
                             || (depth == 0 && !trace->is_sheet);
    if (can_tear)
      shorten (&squeezed, MAX (STRAIGHT, GRAIN / (float) (1 << trace->known.top_level)));
    const FrondPixel value = read_atlas (&trace->known, &squeezed, 0.5F);
    if (blurred && depth == FROND_MAX_TRACE_DEPTH)
      continue;
    if (value[3] > EMPTY && blurred && left > 0)
    {
      Level *next = level + 1;
      next->rays[n_deeper] = ray;
      next->seen[n_deeper] = level->seen[i] * (1 - level->sums[i][3]) * step->tint[3];
      next->pixels[n_deeper] = level->pixels[i];
      next->parents[n_deeper++] = (guint8) i;
    }
    else
      lay_behind (level, i, step->tint * value);
  }
  return n_deeper;
}

static void
put_together (const Job *job, Scratch *scratch, int depth, FrondTraceRange range)
{
  Level *level = &scratch->levels[depth];
  memset (level->sums, 0, (gsize) level->count * sizeof *level->sums);
  for (int index = range.first; index < range.end; index++)
  {
    const FrondTraceStep *step = &job->trace->steps[index];
    const int count = take_step (job, scratch, depth, step);
    if (count == 0)
      continue;
    Level *next = level + 1;
    next->count = count;
    put_together (job, scratch, depth + 1, step->parts);
    for (int k = 0; k < count; k++)
      lay_behind (level, next->parents[k], step->tint * next->sums[k]);
  }
}

static Ray
start (const FrondTrace *trace, FrondPoint p)
{
  const FrondAffine m = trace->to_plane;
  const double u = trace->is_sheet ? 1 / sqrt (1 - p.x * p.x) : 1, s = u * u * u;
  const double v = trace->is_sheet ? 1 / sqrt (1 - p.y * p.y) : 1, t = v * v * v;
  return (Ray) { (float) (p.x * u), (float) (p.y * v), (float) (m.a * s),
                 (float) (m.c * t), (float) (m.b * s), (float) (m.d * t) };
}

static void
draw_block (const Job *job, Scratch *scratch, int left, int bottom)
{
  const FrondTrace *trace = job->trace;
  const FrondSheet *size = &job->target->size;
  const int columns = MIN (BLOCK, size->width - left);
  Level *level = scratch->levels;
  level->count = columns * MIN (BLOCK, size->height - bottom);
  for (int i = 0; i < level->count; i++)
  {
    const div_t place = div (i, columns);
    const FrondPoint p = frond_affine_apply (
        trace->to_plane, (FrondPoint) { left + place.rem + 0.5, bottom + place.quot + 0.5 });
    level->rays[i] = start (trace, p);
    level->seen[i] = trace->is_sheet || frond_box_contains (trace->bounds, p) ? 1 : 0;
    level->pixels[i] = (guint8) i;
    scratch->left[i] = trace->budget;
  }
  put_together (job, scratch, 0, trace->root);
  for (int i = 0; i < level->count; i += columns)
    memcpy (job->target->pixels + (gssize) (bottom + i / columns) * size->width + left,
            level->sums + i, (gsize) columns * sizeof (FrondPixel));
}

static void
draw_blocks (guint row, guint slot, gpointer data)
{
  const Job *job = data;
  const guint mode = frond_cpu_flush_denormals ();
  for (int x = 0; x < job->target->size.width && !g_cancellable_is_cancelled (job->cancellable);
       x += BLOCK)
    draw_block (job, &job->scratch[slot], x, (int) row * BLOCK);
  frond_cpu_restore (mode);
}

void
frond_cpu_trace (FrondBackend *backend, FrondSheet *target, const FrondTrace *trace,
                 FrondTask *task)
{
  if (!frond_task_ok (task))
    return;
  const guint rows = (guint) (target->height + BLOCK - 1) / BLOCK;
  const guint threads = MIN (task->threads, rows);
  g_autofree Scratch *scratch = frond_alloc (threads, sizeof (Scratch), &task->error);
  if (scratch)
    frond_task_run (task, threads, rows, draw_blocks,
                    &(Job) { frond_cpu_get_kernels (backend), trace, (FrondCpuSheet *) target,
                             scratch, task->cancellable });
}
