#include "engines/nonlinear/warps.h"

#include "engines/nonlinear/mesh.h"
#include "kernels/evaluate.h"
#include "plan/bounds.h"

#define N_PROBES 1024 /* of the points, to see which branches are in use */
#define MAX_CHOICES 32
#define MAX_MESH_CELLS 256
#define PALETTE_ROWS 16

/* The map's one variation, if that is all it has and it has an inverse. */
static const FrondTerm *
find_invertible (const FrondMap *map)
{
  const FrondTerm *found = NULL;
  guint count = 0;
  for (guint i = 0; i < map->n_terms; i++)
    if (frond_term_is_active (&map->terms[i]))
    {
      found = &map->terms[i];
      count++;
    }
  return count == 1 && found->form == FROND_FORM_OWN && frond_inverse_find (found->kind) >= 0
             ? found
             : NULL;
}

gboolean
frond_warp_can_look_up (const FrondMap *map)
{
  return frond_map_is_affine (map) || find_invertible (map);
}

/* 0 if the map scatters points, with @culprit set to the variation that does. */
static int
count_choices (const FrondMap *map, const char **culprit)
{
  int total = 1;
  for (guint i = 0; i < map->n_terms; i++)
  {
    int count =
        frond_term_is_active (&map->terms[i]) ? frond_term_count_choices (&map->terms[i]) : 1;
    *culprit = frond_variations[map->terms[i].kind].name;
    if (count == 0 || (count > 1 && total > 1))
      return 0;
    total *= count;
  }
  return total;
}

gboolean
frond_warps_can_draw (const FrondSystem *system, FrondMeshUse meshes, GError **why_not)
{
  const FrondScene *scene = system->scene;
  const FrondError code = FROND_ERROR_UNSUPPORTED;
  for (guint i = 0; i < scene->n_maps; i++)
  {
    const FrondMap *map = &scene->maps[i];
    const char *culprit = NULL;
    if (map->muted || (!map->final && frond_map_get_weight (map) == 0))
      continue;
    int choices = count_choices (map, &culprit);
    gboolean meshed = meshes == FROND_MESHES_ALWAYS || !frond_warp_can_look_up (map);
    if (choices == 0 || (meshed && choices > MAX_CHOICES))
      return frond_fail (
          why_not, code,
          _ ("map %u has the variation %s, which is random or does more than bend the plane"),
          i + 1, culprit);
    if (frond_map_has_field (map))
      return frond_fail (why_not, code, _ ("map %u has a weighting field"), i + 1);
    if (frond_map_has_xaos (map))
      return frond_fail (why_not, code, _ ("map %u has xaos"), i + 1);
    if (frond_scene_is_3d (scene) && frond_map_uses_z (map))
      return frond_fail (why_not, code, _ ("map %u is in 3D"), i + 1);
    if (meshed && meshes == FROND_MESHES_NEVER)
      return frond_fail (why_not, code, _ ("map %u has no inverse, and meshes need OpenGL"), i + 1);
  }
  const char *reason = system->steals ? _ ("the scene takes its colors from a picture")
                                      : frond_scene_describe_points (scene);
  return !reason || frond_fail (why_not, code, "%s", reason);
}

/* The plane */

static double
find_entropy (const FrondPoint *points, FrondAffine to_plane, int side)
{
  g_autofree int *counts = g_new0 (int, (gsize) side *(gsize) side);
  for (int i = 0; i < FROND_WARP_DOMAIN_POINTS; i++)
  {
    FrondPoint p = frond_affine_apply (to_plane, points[i]);
    counts[(int) ((frond_warp_squeeze (p.y) + 1) * 0.4999 * side) * side
           + (int) ((frond_warp_squeeze (p.x) + 1) * 0.4999 * side)]++;
  }
  /* The half makes up for the few hits in a cell, after Miller and Madow. */
  double entropy = 0;
  for (int i = 0; i < side * side; i++)
    entropy += counts[i] ? (0.5 - counts[i] * log ((double) counts[i] / FROND_WARP_DOMAIN_POINTS))
                               / FROND_WARP_DOMAIN_POINTS
                         : 0;
  return entropy;
}

/* A wide box round the middle half of the points. Only a heavy tail reaches beyond it. */
static FrondBox
find_core (const FrondPoint *points)
{
  double x[N_PROBES], y[N_PROBES];
  frond_sort_coordinates (points, N_PROBES, x, y);
  FrondBox half = { x[N_PROBES / 4], y[N_PROBES / 4], x[3 * N_PROBES / 4], y[3 * N_PROBES / 4] };
  return frond_box_grow (half, frond_box_size (half) > 0 ? 3 * frond_box_size (half) : FROND_FAR);
}

FrondWarpDomain
frond_warp_domain_new (const FrondPlan *plan, FrondMeshUse meshes)
{
  g_autoptr (FrondScene) bare = frond_scene_copy (plan->system->scene);
  gboolean has_final = FALSE;
  bare->symmetry = 1;
  for (FrondMap *map = bare->maps; map < bare->maps + bare->n_maps; map++)
  {
    has_final |= map->final && !map->muted;
    map->muted |= map->final;
    map->solo = FALSE;
    map->opacity = 1;
  }
  FrondSurvey survey = *plan->survey;
  if (has_final || plan->system->partial)
    frond_survey (bare, &survey, NULL);
  g_autoptr (FrondSystem) system = frond_system_new (bare, FALSE);
  FrondPoint *points = frond_sample_points (system, FROND_WARP_DOMAIN_POINTS);
  FrondBox box = frond_box_intersect (survey.frame, find_core (points));
  if (plan->kind == FROND_PLAN_CONDENSATION)
    box = frond_box_union (box, frond_bounds_get_source (plan));

  /* A close view draws the middle toward itself, but the rest still feeds it. */
  FrondBox view = frond_plan_get_view (frond_plan_get_whole (plan));
  FrondBox seen = frond_box_intersect (view, box);
  if (has_final || plan->seamless || frond_box_is_empty (seen))
    seen = box;
  double size = frond_box_size (box),
         scale = 0.55 * sqrt (size * MAX (frond_box_size (seen), size / 4));
  FrondWarpDomain domain = { plan, meshes,
                             frond_affine_place (frond_box_center (seen), scale, scale, 0),
                             points };
  FrondAffine to_plane = frond_affine_invert (domain.to_scene);
  domain.dimension =
      (find_entropy (domain.points, to_plane, 128) - find_entropy (domain.points, to_plane, 64))
      / G_LN2;
  return domain;
}

void
frond_warp_domain_clear (FrondWarpDomain *domain)
{
  g_free (domain->points);
}

/* Inverses */

/* How many branches it takes to find again nearly every point of the attractor. */
static int
count_branches (const FrondWarpDomain *domain, const FrondMap *map, const FrondWarp *warp)
{
  int most = frond_inverses[warp->inverse].n_branches, needed = 0;
  if (most < FROND_MAX_BRANCHES)
    return most;
  FrondPoint images[N_PROBES], back[N_PROBES];
  memcpy (images, domain->points, sizeof images);
  frond_flame_bend (map, images, N_PROBES, 0);
  FrondAffine to_plane = frond_affine_invert (domain->to_scene);
  for (int k = 0, found = 0; k < most && found < N_PROBES - 1; k++)
  {
    for (int i = 0; i < N_PROBES; i++)
      back[i] = frond_affine_apply (to_plane, images[i]);
    frond_warp_invert (warp, k, back, NULL, N_PROBES);
    for (int i = 0; i < N_PROBES; i++)
      if (frond_point_distance (back[i], frond_affine_apply (to_plane, domain->points[i])) < 0.01)
      {
        found++;
        needed = k + 1;
      }
  }
  /* Condensation reaches beyond the attractor, and so do tails that the probes missed. */
  return CLAMP (needed + (domain->plan->kind == FROND_PLAN_CONDENSATION ? needed + 4 : 1), 2, most);
}

FrondWarp
frond_warp_look_up (const FrondWarpDomain *domain, const FrondMap *map, double texel)
{
  const FrondAffine to_scene = domain->to_scene;
  /* A singular map has no inverse, but one that is a few texels wide has. */
  const double least = 3 * texel;
  if (frond_map_is_affine (map))
    return (FrondWarp) {
      NULL, frond_inverse_find (FROND_VARIATION_LINEAR), 1, .before = FROND_AFFINE_IDENTITY,
      .after = frond_affine_invert (frond_affine_thicken (
          frond_affine_in_frame (frond_map_get_affine (map), to_scene), least))
    };
  const FrondTerm *term = find_invertible (map);
  FrondAffine post =
      frond_affine_compose (map->post, frond_affine_scale (term->weight, term->weight));
  FrondWarp warp = { NULL, frond_inverse_find (term->kind) };
  warp.before = frond_affine_invert (frond_affine_thicken (
      frond_affine_compose (frond_affine_invert (to_scene), post), least / to_scene.a / 4));
  warp.after = frond_affine_invert (
      frond_affine_thicken (frond_affine_compose (map->affine, to_scene), least * to_scene.a / 4));
  for (int k = 0; k < FROND_MAX_CLASSIC_PARAMETERS; k++)
    warp.parameters[k] = (float) term->parameters[k];
  warp.n_branches = count_branches (domain, map, &warp);
  return warp;
}

/* Colours */

gboolean
frond_warps_carry_index (const FrondPlan *plan)
{
  return plan->system->scene->coloring == FROND_COLORING_PALETTE
         && plan->kind != FROND_PLAN_CONDENSATION;
}

static void
set_colors (FrondWarp *warp, const FrondPlan *plan, const FrondMap *map, FrondPixel shares)
{
  FrondColoring coloring = plan->kind == FROND_PLAN_CONDENSATION ? FROND_COLORING_WEIGHTS
                                                                 : plan->system->scene->coloring;
  float speed = (float) map->color_speed;
  float keep = coloring == FROND_COLORING_WEIGHTS ? 1 : 1 - speed,
        add = speed * ((float) map->color_index - 0.5F);
  for (int c = 0; c < 4; c++)
  {
    warp->colors[c] = (FrondPixel) { 0 };
    warp->colors[c][c] = c < 3 ? keep : 1;
  }
  double rows[12];
  frond_map_get_color_rows (map, rows);
  for (int i = 0; coloring == FROND_COLORING_BLEND && i < 12; i++)
    warp->colors[i % 4][i / 4] = (float) rows[i];
  if (coloring == FROND_COLORING_PALETTE)
  {
    warp->colors[0] = (FrondPixel) { keep, 2 * keep * add, 0, 0 };
    warp->colors[1] = (FrondPixel) { 0, keep * keep, 0, 0 };
    warp->colors[3] = (FrondPixel) { add, add * add, 0, 1 };
  }
  for (int c = 0; c < 4; c++)
    warp->colors[c] *= shares;
}

FrondImage *
frond_warps_blur_palette (const FrondScene *scene, GError **error)
{
  FrondImage *table = frond_image_new (FROND_PALETTE_SIZE, PALETTE_ROWS, error);
  for (int row = 0; table && row < PALETTE_ROWS; row++)
  {
    double deviation = FROND_WARP_SPREAD * pow (row / (PALETTE_ROWS - 1.0), 2);
    int count = 1 + 8 * row;
    for (int i = 0; i < FROND_PALETTE_SIZE; i++)
      for (int k = 0; k < count; k++)
      {
        /* Indices are taken to be spread evenly, as far as the palette's ends allow. */
        double mean = (i + 0.5) / FROND_PALETTE_SIZE,
               reach = MIN (sqrt (3) * deviation, MIN (mean, 1 - mean)), color[3];
        frond_palette_look_up (&scene->palette, mean + reach * ((2 * k + 1.0) / count - 1),
                               scene->palette_mode == FROND_PALETTE_LINEAR, color);
        frond_image_row (table, row)[i] +=
            (FrondPixel) { (float) color[0], (float) color[1], (float) color[2], 1 }
            / (float) count;
      }
  }
  return table;
}

/* Lists */

typedef struct
{
  int cells;    /* along a side of a mesh */
  double texel; /* of the target, in the plane */
} Grid;

static void
add_map (GArray *warps, const FrondWarpDomain *domain, const FrondMap *map, FrondPixel shares,
         Grid grid)
{
  const char *culprit = NULL;
  int choices = count_choices (map, &culprit);
  gboolean meshed = domain->meshes == FROND_MESHES_ALWAYS || !frond_warp_can_look_up (map);
  /* Triangles thinner than a texel would draw next to nothing. */
  meshed &= !frond_map_is_affine (map) || frond_affine_squeeze (frond_map_get_affine (map)) > 0.1;
  for (int k = 0; k < (meshed ? choices : 1) && shares[3] > 0; k++)
  {
    FrondWarp warp = { meshed
                           ? frond_mesh_new (map, (k + 0.5) / choices, domain->to_scene, grid.cells)
                           : NULL };
    if (!meshed)
      warp = frond_warp_look_up (domain, map, grid.texel);
    set_colors (&warp, domain->plan, map, shares / (float) choices);
    g_array_append_val (warps, warp);
  }
}

static void
clear_warp (gpointer warp)
{
  frond_mesh_free (((FrondWarp *) warp)->mesh);
}

static void
add_final (GArray *warps, const FrondWarpDomain *domain, const FrondMap *final, Grid grid)
{
  const FrondPixel one = { 1, 1, 1, 1 };
  float chance = (float) MIN (final->opacity, 1);
  FrondMap same;
  frond_map_init (&same, FROND_AFFINE_IDENTITY);
  same.color_speed = 0;
  add_map (warps, domain, final, one * chance, grid);
  add_map (warps, domain, &same, one * (1 - chance), grid);
  frond_map_clear (&same);
}

GArray *
frond_warps_new (const FrondWarpDomain *domain, FrondWarpRole role, int size)
{
  const FrondPlan *plan = domain->plan;
  const FrondSystem *system = plan->system;
  const FrondScene *scene = system->scene;
  double pixel =
      1 / frond_affine_stretch (frond_affine_compose (plan->to_pixels, domain->to_scene));
  const Grid grid = { CLAMP (size / 2, 64, MAX_MESH_CELLS),
                      MAX (2.0 / size, role == FROND_WARPS_ITERATED ? 0 : pixel) };
  GArray *warps = g_array_new (FALSE, FALSE, sizeof (FrondWarp));
  g_array_set_clear_func (warps, clear_warp);
  for (guint i = 0; role == FROND_WARPS_FINAL && i < scene->n_maps; i++)
    if (scene->maps[i].final && !scene->maps[i].muted)
      add_final (warps, domain, &scene->maps[i], grid);
  for (guint i = 0; role != FROND_WARPS_FINAL && i < system->maps->len; i++)
  {
    const FrondWord *word = frond_words_get (system->maps, i);
    FrondPixel shares;
    for (int channel = 0; channel < FROND_CHANNELS; channel++)
      shares[channel] = (float) (word->p[channel] * (role == FROND_WARPS_SHOWN ? word->shown : 1));
    for (int c = 0; plan->kind == FROND_PLAN_CONDENSATION && c < 3; c++)
      shares[c] *= (float) (plan->condensation.gain * (system->tint[c] > 0));
    add_map (warps, domain, &scene->maps[system->origins[i]], shares, grid);
  }
  return warps;
}
