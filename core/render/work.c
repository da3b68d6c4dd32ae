#include "render/work.h"

#include "develop/filter.h"
#include "develop/round-filter.h"
#include "engines/nonlinear/warps.h"
#include "kernels/cloud.h"
#include "plan/bounds.h"
#include "plan/escape.h"
#include "plan/fold.h"

/* Each of these was timed on a scene that does little else. */
#define AFFINE_SAMPLE 3
#define FLAME_SAMPLE 5
#define VARIATION_SAMPLE 3
#define INSTRUCTION 0.15
#define LENS_SAMPLE 5
#define MAP_CALL 150 /* setting up one map, or one of its variations, for a step of the swarm */
#define POPULATION_SAMPLE 110
#define ESCAPE_STEP 5
#define CONDENSATION_TEXEL 250 /* over all passes and levels */
#define UNROLLED_PIXEL 8
#define WARP_TEXEL 80 /* over all passes and levels */
#define WARP_PIXEL 15
#define CLOUD_POINT 150   /* storing it, and compiling it into a table */
#define COLLAGE_PIXEL 60  /* for each time that the maps' copies cover it */
#define TRACED_PIXEL 1000 /* for each map */
#define STAMP_TAP 0.3

/* The swarms with which a part's chaos game begins. */
#define FIRST_SWARMS 8
#define FIRST_SWARM (FROND_SWARM / 4.0)

#define FINE_OPAQUE_PIXELS 4.4e6
#define LARGEST_SHEET 2048
#define PROBE_SIDE 256

/* In classic variations of the same cost. */
static double
count_terms (const FrondMap *map)
{
  FrondFlameMap compiled = frond_flame_map_compile (map, NULL);
  double count = map->n_terms;
  for (guint i = 0; i < compiled.n_terms; i++)
    if (compiled.terms[i].program)
      count +=
          frond_program_estimate_work (compiled.terms[i].program) * INSTRUCTION / VARIATION_SAMPLE;
  frond_flame_map_clear (&compiled);
  return count;
}

static double
count_flame_sample (const FrondScene *scene)
{
  double total = 0, most = 0;
  gboolean xaos = FALSE;
  for (const FrondMap *map = scene->maps; map < scene->maps + scene->n_maps; map++)
  {
    total += frond_map_get_weight (map);
    xaos |= frond_map_has_xaos (map);
  }
  double mean = 0, fixed = FLAME_SAMPLE + (frond_scene_has_lens (scene) ? LENS_SAMPLE : 0);
  for (const FrondMap *map = scene->maps; map < scene->maps + scene->n_maps; map++)
  {
    if (map->muted)
      continue;
    double terms = count_terms (map), share = map->final ? 1 : frond_map_get_weight (map) / total;
    /* A map is called in each step in which any point takes it. */
    fixed += MIN (share, 1.0 / FROND_SWARM) * (1 + terms) * MAP_CALL;
    if (map->final)
      fixed += terms * VARIATION_SAMPLE;
    else
    {
      mean += share * terms;
      most = MAX (most, terms);
    }
  }
  /* With xaos the weights do not say how often a map is taken. */
  return fixed + VARIATION_SAMPLE * (xaos ? most : mean);
}

/* The mean over the parts, by their shares of the samples, or by their number if that is more: even
 * the thinnest is warmed up. */
static double
count_sum_sample (const FrondSystem *system)
{
  double by_share = 0, by_number = 0;
  for (guint i = 0; i < system->parts->len; i++)
  {
    const FrondScene *part = ((const FrondSystem *) system->parts->pdata[i])->scene;
    const double sample = count_flame_sample (part);
    by_share += sample * part->layer.density;
    by_number += sample / system->parts->len;
  }
  return MAX (by_share / MAX (frond_system_get_mass (system), 1), by_number);
}

static double
count_cloud_point (const FrondSystem *system)
{
  guint64 used = 0;
  for (guint i = 0; i < system->parts->len; i++)
    used |= frond_scene_find_subflames (((const FrondSystem *) system->parts->pdata[i])->scene);
  double most = 0;
  for (guint i = 0; system->subflames && i < system->subflames->len; i++)
    if (used >> i & 1)
    {
      const double sample = count_flame_sample (system->subflames->pdata[i]);
      most = MAX (most, CLOUD_POINT + FROND_CLOUD_TRIES * sample);
    }
  return most;
}

static double
count_escape_bin (const FrondPlan *plan)
{
  FrondTask task = { 1 };
  g_auto (FrondEscapeSearch) search = frond_escape_search_new (plan, &task);
  double steps =
      task.error ? 0 : frond_escape_search_count_steps (&search, plan->width, plan->height);
  g_clear_error (&task.error);
  return ESCAPE_STEP * steps;
}

/* How many times the maps' copies cover what they copy. */
static double
sum_coverage (const FrondSystem *system)
{
  double coverage = 0;
  for (guint i = 0; i < system->maps->len; i++)
    coverage += MIN (fabs (frond_affine_det (frond_words_get (system->maps, i)->affine)), 1);
  return coverage;
}

static double
count_opaque_pixel (const FrondPlan *plan)
{
  const FrondSystem *system = plan->system;
  const double coverage = 1 + sum_coverage (system);
  FrondAffine motions[FROND_MAX_WALLPAPER_MOTIONS];
  const double cells = plan->seamless
                           ? frond_box_area (frond_hull_box (&plan->survey->body, plan->to_pixels))
                                 / PROBE_SIDE / PROBE_SIDE
                           : 1;
  return MAX (frond_fold_list_motions (plan, motions) * cells, 1)
         * (system->is_flame ? TRACED_PIXEL * (1.0 + system->maps->len) : COLLAGE_PIXEL * coverage);
}

FrondWork
frond_work_assess (const FrondScene *scene, double aspect)
{
  FrondWork work = { 0 };
  g_autoptr (FrondPlan) plan = frond_plan_new (scene, PROBE_SIDE, PROBE_SIDE, NULL);
  if (!plan)
    return work;
  const FrondSystem *system = plan->system;
  FrondView view = frond_view_resolve (&scene->view, plan->survey, aspect);
  plan->to_pixels = frond_view_to_pixels (&view, PROBE_SIDE, PROBE_SIDE);
  if (frond_scene_is_opaque (scene))
    return (FrondWork) { .opaque = count_opaque_pixel (plan) };
  work.cells = 1 + frond_bounds_count_cells (plan);
  /* Engines draw the plain tile again for each turn that is off the grid. */
  const double rigid = scene->seamless ? frond_wallpaper_get_aspect (scene->wallpaper) : 0;
  work.images = rigid > 1 ? 3 : rigid == 1 && aspect != 1 ? 2 : 1;
  const gboolean condensing = plan->kind == FROND_PLAN_CONDENSATION;
  work.measure = plan->kind == FROND_PLAN_MEASURE;

  const int chains = frond_system_count_chains (system);
  const gboolean by_index = system->indexed || scene->tone.density == FROND_DENSITY_FLAME;
  const gboolean no_warps = !frond_warps_can_draw (system, FROND_MESHES_NEVER, NULL);
  if (plan->kind == FROND_PLAN_ESCAPE)
    work.escape = frond_scene_is_flame (system->scene) ? 0 : count_escape_bin (plan);
  else if (system->parts)
  {
    work.sample = chains * count_sum_sample (system);
    work.cloud = chains * count_cloud_point (system);
    work.parts = system->parts->len;
    return work;
  }
  else if (!condensing)
    work.sample = chains * (system->is_flame ? count_flame_sample (system->scene) : AFFINE_SAMPLE);
  else if (no_warps)
    work.sample = POPULATION_SAMPLE + count_flame_sample (system->scene);
  if (condensing && !system->is_flame)
    work.coverage = sum_coverage (system);
  if (system->is_flame && !no_warps && (condensing || !by_index))
    work.warps = system->maps->len;
  return work;
}

/* Making the density estimator's stamps, and laying one for each bin that has a hit. */
static double
count_smoothing (const FrondTone *tone, double pixels, double samples)
{
  const double n = tone->supersample, bins = pixels * n * n;
  const double filter = 2 * frond_filter_support (tone->filter_shape) * tone->filter + 1;
  if (tone->estimator_radius == 0 && tone->filter_footprint != FROND_FOOTPRINT_SQUARE)
    return 2 * bins * pow (2 * frond_round_filter_get_reach (tone) + 1, 2);
  if (tone->estimator_radius == 0)
    return bins * filter * 2;
  const double widest = tone->estimator_radius * n + 1,
               range = MAX (widest / (tone->estimator_minimum * n + 1), 1);
  const double discs = MIN (pow (range, 1 / tone->estimator_curve), 100 + range);
  /* Most hits lie among a few others. */
  const double radius =
      MAX (tone->estimator_radius / pow (4, tone->estimator_curve), tone->estimator_minimum);
  return STAMP_TAP
         * (discs * pow (2 * radius * n + filter * n, 2) * filter * n
            + MIN (bins, samples) * pow (2 * radius + filter, 2));
}

double
frond_work_count (const FrondWork *work, const FrondTone *tone, int width, int height,
                  double quality)
{
  const double pixels = (double) width * height, care = quality / FROND_DEFAULT_QUALITY;
  double count =
      pixels * (quality * work->sample + (quality >= 25 ? 4 : 1) * work->images * work->escape);
  count += MAX (pixels, MIN (4 * pixels, FINE_OPAQUE_PIXELS * care)) * work->opaque;
  const double swarms =
      MIN (FIRST_SWARMS * work->parts, pixels * quality / FIRST_SWARM + work->parts);
  count += swarms * FIRST_SWARM * FROND_FLAME_SETTLED * work->sample;
  if (work->cloud > 0)
    count += work->cloud * work->parts * frond_clouds_choose_size (pixels, (guint) work->parts);
  if (work->measure && tone->density == FROND_DENSITY_FLAME)
    count += count_smoothing (tone, pixels, pixels * quality);
  if (work->coverage > 0)
  {
    double least = care < 0.25 ? 128 : care < 1 ? 256 : 512;
    double side = CLAMP (2 * MAX (width, height) * sqrt (care), least, LARGEST_SHEET);
    double layers = CLAMP (4.8 * sqrt (quality), 12, 200) * sqrt (work->cells);
    count += work->images
             * (CONDENSATION_TEXEL * side * side * (1 + work->coverage)
                + UNROLLED_PIXEL * pixels * (layers + work->coverage * work->cells));
  }
  double side = MIN (MAX (2 * sqrt (pixels), 256) * pow (MIN (care, 16), 0.3), LARGEST_SHEET);
  return count
         + work->images * work->warps
               * (WARP_TEXEL * side * side + WARP_PIXEL * pixels * work->cells);
}
