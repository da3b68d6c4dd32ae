#include "compile/flame.h"

#include "compile/lens.h"

#define SMOOTH_PALETTE 1024
#define MAX_WARM_UP 100000

static void
set_blending (FrondFlameMap *compiled, const FrondMap *map)
{
  const double speed = CLAMP (map->color_speed, 0, 1);
  double rows[12];
  frond_map_get_color_rows (map, rows);
  for (gsize c = 0; c < 3; c++)
  {
    frond_flame_row_set (compiled->mix[c], rows[4 * c], rows[4 * c + 1], rows[4 * c + 2],
                         rows[4 * c + 3]);
    compiled->keep[c] = (float) (1 - speed);
    compiled->add[c] = (float) (speed * map->color[c]);
  }
}

/* Vose's construction. Uses up @shares, which need not add up to 1. */
static void
fill_choices (FrondAlias *row, double *shares, guint count)
{
  double total = 0;
  for (guint i = 0; i < count; i++)
    total += shares[i];
  /* One array holds both stacks: the light slots from its start, the heavy ones from its end. */
  g_autofree guint *stack = g_new (guint, count);
  guint light = 0, heavy = count;
  for (guint i = 0; i < count; i++)
  {
    shares[i] *= count / total;
    row[i] = (FrondAlias) { G_MAXUINT32, i };
    stack[shares[i] < 1 ? light++ : --heavy] = i;
  }
  while (light > 0 && heavy < count)
  {
    guint small = stack[--light], large = stack[heavy];
    row[small] = (FrondAlias) { (guint32) (MAX (shares[small], 0) * 0x1p32), large };
    shares[large] -= 1 - shares[small];
    if (shares[large] < 1)
      stack[light++] = stack[heavy++];
  }
}

static void
make_choices (FrondFlame *flame, const FrondSystem *system, int channel)
{
  const FrondMap *maps = system->scene->maps;
  const guint count = flame->n_maps;
  flame->n_rows = 1;
  for (guint i = 0; i < count; i++)
    if (frond_map_has_xaos (&maps[system->origins[i]]))
      flame->n_rows = count;
  flame->choices = g_new (FrondAlias, (gsize) flame->n_rows * count);
  g_autofree double *shares = g_new (double, count);
  for (gsize row = 0; row < flame->n_rows; row++)
  {
    double total = 0;
    for (guint i = 0; i < count; i++)
      total += shares[i] = frond_words_get (system->maps, i)->p[channel]
                           * frond_map_get_xaos (&maps[system->origins[row]], system->origins[i]);
    /* Where xaos forbids every map, a point would have nowhere to go. */
    for (guint i = 0; total == 0 && i < count; i++)
      shares[i] = frond_words_get (system->maps, i)->p[channel];
    fill_choices (flame->choices + row * count, shares, count);
  }
}

static void
make_palette (FrondFlame *flame, const FrondScene *scene)
{
  gboolean smooth = scene->palette_mode == FROND_PALETTE_LINEAR;
  guint count = scene->palette.n_colors;
  flame->n_palette = smooth || count == 0 ? SMOOTH_PALETTE : count;
  flame->palette = g_new (FrondPixel, flame->n_palette);
  for (guint i = 0; i < flame->n_palette; i++)
  {
    double color[3];
    frond_palette_look_up (&scene->palette, (i + 0.5) / flame->n_palette, smooth, color);
    flame->palette[i] = (FrondPixel) { (float) color[0], (float) color[1], (float) color[2], 1 };
  }
}

static double *
pack_palette (const FrondFlame *flame)
{
  double *packed = g_new0 (double, flame->n_palette);
  for (guint i = 0; i < flame->n_palette; i++)
    for (int c = 0; c < 3; c++)
      packed[i] = 256 * packed[i] + roundf (255 * CLAMP (flame->palette[i][c], 0, 1));
  return packed;
}

static FrondFlameMap
compile_map (const FrondSystem *system, const FrondMap *map, const FrondTermContext *colors)
{
  FrondFlameMap compiled = frond_flame_map_compile_with_clouds (map, colors, system->clouds);
  if (system->scene->coloring == FROND_COLORING_BLEND)
    set_blending (&compiled, map);
  return compiled;
}

/* Finds what the points must carry for the programs of the maps, and makes the lens for that. */
static void
equip (FrondFlame *flame, const FrondScene *scene, const FrondTermContext *colors)
{
  guint32 written = 0;
  for (const FrondFlameMap *map = flame->maps; map < flame->maps + flame->n_maps + flame->n_finals;
       map++)
  {
    written |= frond_flame_map_get_written (map);
    for (guint i = 0; i < map->n_terms; i++)
      flame->is_3d |= map->terms[i].program && frond_program_reads_z (map->terms[i].program);
  }
  flame->hides = (written & FROND_ROWS (FROND_ROW_HIDDEN, 1)) != 0;
  const gboolean paints = colors && (written & FROND_ROWS (FROND_ROW_PAINT, 1));
  frond_camera_get_rows (&scene->camera, flame->camera);
  flame->lens = frond_lens_compile (scene, colors, paints, flame->hides);
  const guint32 seen = flame->lens ? frond_program_get_written (flame->lens) : 0;
  flame->jitters = (seen & FROND_ROWS (FROND_ROW_ENTRY, 1)) != 0;
  if (seen & FROND_ROWS (FROND_ROW_COLOR, 3))
    flame->n_colors = 3;
}

static void
center_on (FrondFlame *flame, const FrondSystem *system, int channel, FrondBox frame)
{
  double size = frond_box_size (frame);
  flame->to_scene = frond_affine_place (frond_box_center (frame), size, size, 0);
  for (guint i = 0; i < flame->n_maps; i++)
    frond_flame_plane_set (
        flame->maps[i].pre,
        frond_affine_in_frame (frond_words_get (system->maps, i)->affine, flame->to_scene),
        (FrondPoint) { 0, 0 });
  flame->warm_up += MAX (frond_words_settle (system->maps, channel, 1e-5, MAX_WARM_UP),
                         frond_words_settle_color (system->maps, MAX_WARM_UP));
}

FrondFlame *
frond_flame_new (const FrondSystem *system, int channel, const FrondBox *frame)
{
  static const int counts[] = { [FROND_COLORING_BLEND] = 3, [FROND_COLORING_PALETTE] = 1 };
  const FrondScene *scene = system->scene;
  FrondFlame *flame = g_new0 (FrondFlame, 1);
  *flame = (FrondFlame) { g_new (FrondFlameMap, system->maps->len + scene->n_maps),
                          system->maps->len,
                          .is_3d = frond_scene_is_3d (scene),
                          .mixes = frond_scene_mixes_channels (scene),
                          .is_indexed = scene->coloring == FROND_COLORING_PALETTE
                                        && scene->condensation.source == FROND_SOURCE_NONE,
                          .n_colors = counts[scene->coloring],
                          .to_scene = FROND_AFFINE_IDENTITY,
                          .warm_up = FROND_FLAME_WARM_UP };
  make_palette (flame, scene);
  g_autofree double *packed = pack_palette (flame);
  const FrondTermContext palette = { .palette = packed, .n_palette = flame->n_palette };
  const FrondTermContext *colors = flame->is_indexed ? &palette : NULL;
  const double n_copies = frond_copies_get_weight (&scene->copies);
  for (guint i = 0; i < flame->n_maps; i++)
  {
    flame->maps[i] = compile_map (system, &scene->maps[system->origins[i]], colors);
    flame->maps[i].shown = (float) (n_copies * frond_words_get (system->maps, i)->shown);
    flame->maps[i].share = frond_words_get (system->maps, i)->p[channel];
  }
  for (const FrondMap *map = scene->maps; map < scene->maps + scene->n_maps; map++)
    if (map->final && !map->muted)
    {
      FrondFlameMap *final = &flame->maps[flame->n_maps + flame->n_finals++];
      *final = compile_map (system, map, colors);
      final->shown = (float) map->opacity;
    }
  flame->gain =
      (FrondPixel) { (float) system->gain[0], (float) system->gain[1], (float) system->gain[2], 1 };
  make_choices (flame, system, channel);
  equip (flame, scene, colors);
  if (frame)
    center_on (flame, system, channel, *frame);
  /* flam3's short warm-up is part of its look. Without that look it would only leave a haze. */
  else if (scene->tone.density != FROND_DENSITY_FLAME)
    flame->warm_up = 10 * FROND_FLAME_WARM_UP;
  return flame;
}

void
frond_flame_carry_light (FrondFlame *flame, const FrondSystem *system, double gain)
{
  flame->n_colors = 3;
  for (guint i = 0; i < flame->n_maps + flame->n_finals; i++)
    for (int c = 0; c < 3; c++)
    {
      const FrondWord *word = i < flame->n_maps ? frond_words_get (system->maps, i) : NULL;
      double factor =
          word ? gain * word->p[c] / word->p[FROND_CHANNEL_PLAIN] * (system->tint[c] > 0) : 1;
      flame->maps[i].keep[c] = (float) factor;
      flame->maps[i].add[c] = 0;
    }
}

void
frond_flame_free (FrondFlame *flame)
{
  for (guint i = 0; flame && i < flame->n_maps + flame->n_finals; i++)
    frond_flame_map_clear (&flame->maps[i]);
  if (flame)
  {
    g_free (flame->maps);
    g_free (flame->choices);
    g_free (flame->palette);
    frond_program_free (flame->lens);
  }
  g_free (flame);
}
