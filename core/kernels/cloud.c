#include "kernels/cloud.h"

#include "kernels/swarm.h"

#define POINTS_PER_PIXEL 8
#define LEAST_POINTS (1 << 16)
#define MOST_POINTS (1 << 20)
#define MOST_POINTS_IN_SUM (1 << 22)

#define STREAM ((guint64) 1 << 62) /* apart from those of the chaos game */

guint
frond_clouds_choose_size (double n_pixels, guint n_parts)
{
  const double wanted = CLAMP (POINTS_PER_PIXEL * n_pixels, LEAST_POINTS, MOST_POINTS);
  return (guint) MIN (wanted, (double) MOST_POINTS_IN_SUM / n_parts);
}

/* Compiles @layer so that its points are seen in space, as its final maps leave them. */
static FrondFlame *
compile_bare (const FrondScene *layer)
{
  static const float no_camera[3][4] = { { 1, 0, 0, 0 }, { 0, 1, 0, 0 }, { 0, 0, 0, 1 } };
  g_autoptr (FrondSystem) system = frond_system_new (layer, FALSE);
  FrondFlame *flame = frond_flame_new (system, FROND_CHANNEL_PLAIN, NULL);
  g_clear_pointer (&flame->lens, frond_program_free);
  memcpy (flame->camera, no_camera, sizeof no_camera);
  flame->is_3d = TRUE;
  return flame;
}

static double
get_paint (const FrondFlame *flame, float index, float paint)
{
  /* Where nothing paints, points carry only their index. */
  if (flame->n_colors > 1 && paint != -1)
    return paint;
  const float place = index * (float) flame->n_palette;
  const FrondPixel color =
      flame->palette[place > 0 ? (guint) MIN (place, flame->n_palette - 1) : 0];
  double packed = 0;
  for (int c = 0; c < 3; c++)
    packed = 256 * packed + roundf (255 * CLAMP (color[c], 0, 1));
  return packed;
}

static void
add_point (FrondCloud *cloud, const FrondFlame *flame, const FrondPoints *points, int i)
{
  const double values[FROND_N_CLOUD_ROWS] = {
    [FROND_CLOUD_X] = points->place[0][i],
    [FROND_CLOUD_Y] = points->place[1][i],
    [FROND_CLOUD_Z] = points->place[2][i],
    [FROND_CLOUD_COLOR] = points->color[0][i],
    [FROND_CLOUD_PAINT] = get_paint (flame, points->color[0][i], points->color[1][i]),
    [FROND_CLOUD_HIDDEN] = flame->hides && points->hidden[i] != 0,
  };
  for (int row = 0; row < FROND_N_CLOUD_ROWS; row++)
    cloud->rows[row][cloud->size] = values[row];
  cloud->size++;
}

/* A point is kept with a chance in proportion to the weight that it would be drawn with. */
static FrondCloud
gather (const FrondScene *layer, guint size, FrondRng rng)
{
  const FrondKernels *kernels = frond_cpu_kernels_or_best ();
  g_autoptr (FrondFlame) flame = compile_bare (layer);
  g_autoptr (FrondSwarm) swarm = frond_swarm_new (FROND_SWARM / 4, rng);
  rng = frond_rng_start (rng.state, 1);
  FrondCloud cloud = { 0 };
  for (int row = 0; row < FROND_N_CLOUD_ROWS; row++)
    cloud.rows[row] = g_new (double, size);
  float heaviest = 0;
  for (guint m = 0; m < flame->n_maps; m++)
    heaviest = MAX (heaviest, flame->maps[m].shown);
  const guint n_steps = FROND_FLAME_SETTLED + FROND_CLOUD_TRIES * (size / (guint) swarm->count + 1);
  for (guint step = 0; cloud.size < size && step < n_steps; step++)
  {
    kernels->flame_step (flame, swarm);
    const FrondPoints *seen =
        step >= FROND_FLAME_SETTLED ? kernels->flame_look (flame, swarm) : NULL;
    for (int i = 0; seen && i < swarm->count && cloud.size < size; i++)
      if (seen->shown[i] > heaviest * frond_rng_uniform (&rng))
        add_point (&cloud, flame, seen, i);
  }
  return cloud;
}

static guint
count_uses (const FrondScene *scene)
{
  guint count = 0;
  for (const FrondMap *map = scene->maps; map < scene->maps + scene->n_maps; map++)
    for (guint k = 0; k < map->n_terms; k++)
      count += frond_term_get_subflame (&map->terms[k]) >= 0;
  return count;
}

FrondFlame *
frond_flame_new_with_clouds (const FrondSystem *system, int channel, const FrondBox *frame,
                             guint size, guint64 seed)
{
  const guint64 used = frond_scene_find_subflames (system->scene);
  if (used == 0 || !system->subflames)
    return frond_flame_new (system, channel, frame);
  /* Each term's program gets a copy of its cloud. */
  const guint share = MAX (size / MAX (count_uses (system->scene), 1), 1);
  FrondCloud clouds[FROND_MAX_LAYERS] = { 0 };
  for (guint i = 0; i < system->subflames->len; i++)
    if (used >> i & 1)
      clouds[i] = gather (system->subflames->pdata[i], share, frond_rng_start (seed, STREAM + i));
  FrondSystem filled = *system;
  filled.clouds = clouds;
  FrondFlame *flame = frond_flame_new (&filled, channel, frame);
  for (guint i = 0; i < system->subflames->len; i++)
    for (int row = 0; row < FROND_N_CLOUD_ROWS; row++)
      g_free (clouds[i].rows[row]);
  return flame;
}
