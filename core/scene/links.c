#include "scene/links.h"

#include "scene/map-order.h"
#include "scene/opaque.h"
#include "scene/term-program.h"

#define MOST_STEPS 400
#define ALL_CHANNELS (-1)

int
frond_scene_find_leader (const FrondScene *scene, guint index)
{
  int leader = -1;
  for (guint i = 0; i < scene->n_maps; i++)
    if (!scene->maps[i].final && frond_map_get_xaos (&scene->maps[i], index) > 0)
    {
      if (leader >= 0 || i == index)
        return -1;
      leader = (int) i;
    }
  for (guint i = 0; leader >= 0 && i < scene->n_maps; i++)
    if (i != index && !scene->maps[i].final && frond_map_get_xaos (&scene->maps[leader], i) > 0)
      return -1;
  return scene->maps[index].final ? -1 : leader;
}

static double
get_weight (const FrondMap *map, int channel)
{
  return frond_map_get_weight (map) * (channel == ALL_CHANNELS ? 1 : map->color[channel]);
}

/* The sum of the weights of the maps that may follow @map. */
static double
sum_row (const FrondScene *scene, const FrondMap *map, int channel)
{
  double sum = 0;
  for (guint i = 0; i < scene->n_maps; i++)
    sum += get_weight (&scene->maps[i], channel) * frond_map_get_xaos (map, i);
  return sum;
}

/* The share of all steps that take map @index in the long run. Half of the measure stays where it
 * is in each step, so that a chain that goes round in a circle settles too. */
static double
find_share (const FrondScene *scene, guint index, int channel)
{
  const guint count = scene->n_maps;
  g_autofree double *now = g_new0 (double, count), *next = g_new0 (double, count),
                    *sums = g_new0 (double, count);
  const double total = sum_row (scene, &(FrondMap) { 0 }, channel);
  for (guint i = 0; total > 0 && i < count; i++)
  {
    now[i] = get_weight (&scene->maps[i], channel) / total;
    sums[i] = sum_row (scene, &scene->maps[i], channel);
  }
  double change = total > 0;
  for (int step = 0; step < MOST_STEPS && change > 1e-12; step++)
  {
    for (guint to = 0; to < count; to++)
    {
      next[to] = 0;
      for (guint from = 0; from < count; from++)
        next[to] += sums[from] > 0
                        ? now[from] * frond_map_get_xaos (&scene->maps[from], to) / sums[from]
                        : now[from] / total;
      next[to] *= get_weight (&scene->maps[to], channel);
    }
    change = 0;
    for (guint i = 0; i < count; i++)
    {
      change += fabs (next[i] - now[i]);
      now[i] = (now[i] + next[i]) / 2;
    }
  }
  return now[index];
}

/* By what factor a link to map @index multiplies the steps. Where colours are weights each channel
 * has a chain of its own, and this is their mean. */
static double
find_gain (const FrondScene *scene, guint index)
{
  double sum = 0, count = 0;
  for (int c = 0; scene->coloring == FROND_COLORING_WEIGHTS && c < 3; c++)
    if (sum_row (scene, &(FrondMap) { 0 }, c) > 0)
    {
      sum += find_share (scene, index, c);
      count++;
    }
  return 1 + (count > 0 ? sum / count : find_share (scene, index, ALL_CHANNELS));
}

/* The added steps are not drawn. With @sign 1 this makes up for the light that they cost, and with
 * -1 takes that back; the rounding makes that exact. The scene is without the link. */
static void
make_up_light (FrondScene *scene, guint index, int sign)
{
  const double factor =
      pow (round (1e4 * pow (find_gain (scene, index), 1 / log2 (10))) / 1e4, sign);
  const double highest = frond_field_find (frond_map_fields, "opacity")->max;
  for (FrondMap *map = scene->maps; map < scene->maps + scene->n_maps; map++)
    if (!map->final)
      map->opacity = MIN (round (1e8 * factor * map->opacity) / 1e8, highest);
}

gboolean
frond_scene_check_link (const FrondScene *scene, guint index, GError **error)
{
  if (scene->mode == FROND_MODE_ESCAPE || scene->condensation.source != FROND_SOURCE_NONE
      || frond_scene_steals_colors (scene))
    return frond_fail (error, FROND_ERROR_INVALID,
                       _ ("maps cannot be linked with escape time, condensation or colors from a "
                          "picture"));
  if (!(frond_map_get_weight (&scene->maps[index]) > 0))
    return frond_fail (error, FROND_ERROR_INVALID,
                       _ ("nothing can be linked to a map that is final, muted or has weight 0"));
  if (scene->n_maps + frond_scene_count_turns (scene) > FROND_MAX_XAOS_MAPS)
    return frond_fail (error, FROND_ERROR_INVALID, _ ("a scene with xaos may have at most %d maps"),
                       FROND_MAX_XAOS_MAPS);
  return TRUE;
}

/* Whether a point may leave @map with a colour of its own, which a plain map would wipe off. */
static gboolean
paints (const FrondMap *map)
{
  static const double palette[] = { 0 };
  const FrondTermContext context = { map->affine, map->keeps_z, palette, 1 };
  gboolean found = map->recoloring != FROND_RECOLORING_INDEX;
  for (guint i = 0; !found && i < map->n_terms; i++)
  {
    const FrondTerm *term = &map->terms[i];
    if (frond_variation_is_classic (term->kind))
      continue;
    FrondProgram *program = frond_term_compile (term, frond_term_get_stage (term), &context, NULL);
    found = program && (frond_program_get_written (program) & FROND_ROWS (FROND_ROW_PAINT, 1));
    frond_program_free (program);
  }
  return found;
}

static void
append_link (FrondScene *scene, guint index)
{
  /* The maps of a symmetry have no xaos, so they would lead to the link too. */
  frond_scene_add_symmetry (scene, (int) scene->symmetry);
  scene->symmetry = 1;
  make_up_light (scene, index, 1);
  /* Where xaos forbids every map it allows them all, which must not include the link. */
  for (FrondMap *map = scene->maps; map < scene->maps + scene->n_maps; map++)
    if (sum_row (scene, map, ALL_CHANNELS) == 0)
      map->n_xaos = 0;

  const guint last = scene->n_maps;
  FrondMap *link = frond_scene_add_map (scene, FROND_AFFINE_IDENTITY);
  FrondMap *leader = &scene->maps[index];
  link->weight = frond_map_get_weight (leader);
  link->opacity = leader->opacity;
  link->solo = leader->solo;
  link->color_index = leader->color_index;
  link->color_speed = 0;
  link->recoloring = paints (leader) ? FROND_RECOLORING_KEEP : FROND_RECOLORING_INDEX;
  memcpy (link->color, leader->color, sizeof link->color);
  leader->opacity = 0;
  leader->solo = FALSE;
  for (guint i = 0; i <= last; i++)
    if (!scene->maps[i].final)
    {
      frond_map_set_xaos (link, i, frond_map_get_xaos (leader, i));
      frond_map_set_xaos (leader, i, 0);
    }
  for (guint i = 0; i <= last; i++)
    if (!scene->maps[i].final)
      frond_map_set_xaos (&scene->maps[i], last, i == index);
}

gboolean
frond_scene_link_map (FrondScene *scene, guint index, GError **error)
{
  if (!frond_scene_check_link (scene, index, error))
    return FALSE;
  FrondScene *end = frond_scene_pick_morph_layer (scene);
  if (end && end->n_maps == scene->n_maps && end->symmetry == scene->symmetry
      && frond_scene_check_link (end, index, NULL))
    append_link (end, index);
  append_link (scene, index);
  frond_scene_move_map (scene, scene->n_maps - 1, index + 1);
  return TRUE;
}

static gboolean
hand_back (FrondScene *scene, guint index)
{
  const int found = frond_scene_find_leader (scene, index);
  if (found < 0)
    return FALSE;
  FrondMap *leader = &scene->maps[found], *link = &scene->maps[index];
  for (guint i = 0; i < scene->n_maps; i++)
    frond_map_set_xaos (leader, i, frond_map_get_xaos (link, i));
  link->weight = 0;
  if (leader->opacity == 0)
  {
    leader->opacity = link->opacity;
    leader->solo |= link->solo;
    make_up_light (scene, (guint) found, -1);
  }
  return TRUE;
}

void
frond_scene_unlink_map (FrondScene *scene, guint index)
{
  const int leader = frond_scene_find_leader (scene, index);
  if (!hand_back (scene, index))
    return;
  FrondScene *end = frond_scene_pick_morph_layer (scene);
  if (end && end->n_maps == scene->n_maps && frond_scene_find_leader (end, index) == leader
      && hand_back (end, index))
    frond_scene_remove_map (end, index);
}

FrondMap *
frond_scene_add_unlinked_map (FrondScene *scene, FrondAffine affine)
{
  const guint last = scene->n_maps;
  g_autofree int *leaders = g_new (int, last);
  for (guint i = 0; i < last; i++)
    leaders[i] = frond_scene_find_leader (scene, i);
  FrondMap *map = frond_scene_add_map (scene, affine);
  for (guint i = 0; i < last; i++)
    if (leaders[i] >= 0)
    {
      frond_map_set_xaos (map, i, 0);
      frond_map_set_xaos (&scene->maps[leaders[i]], last, 0);
    }
  return map;
}
