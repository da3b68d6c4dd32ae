#include "compile/flame.h"

#define SMOOTH_PALETTE 1024
#define MAX_WARM_UP 100000

static void
set_row (float *row, double x, double y, double z, double one)
{
  const double values[] = { x, y, z, one };
  for (int k = 0; k < 4; k++)
    row[k] = (float) CLAMP (values[k], -1e30, 1e30);
}

static void
set_plane (float rows[][4], FrondAffine m, FrondPoint from_z)
{
  set_row (rows[0], m.a, m.b, from_z.x, m.e);
  set_row (rows[1], m.c, m.d, from_z.y, m.f);
}

FrondFlameMap
frond_flame_map_compile (const FrondMap *map)
{
  FrondFlameMap result = { .affine = frond_map_is_affine (map), .keep = { 1, 1, 1 }, .shown = 1 };
  const double *z = map->z_row;
  if (result.affine)
  {
    /* The linear variations' weight and the post transform, without the first affine map. */
    FrondMap rest = *map;
    rest.affine = rest.post = FROND_AFFINE_IDENTITY;
    double w = frond_map_get_affine (&rest).a;
    FrondAffine outer = {
      w * map->post.a, w * map->post.b, w * map->post.c, w * map->post.d, 0, 0
    };
    set_plane (result.pre, frond_map_get_affine (map), frond_affine_apply (outer, map->from_z));
    set_row (result.pre[2], w * z[0], w * z[1], w * z[2], w * z[3]);
    return result;
  }

  set_plane (result.pre, map->affine, map->from_z);
  set_row (result.pre[2], z[0], z[1], z[2], z[3]);
  set_plane (result.post, map->post, (FrondPoint) { 0, 0 });
  result.has_post = !frond_affine_is_identity (map->post);
  result.terms = g_new (FrondFlameTerm, map->n_terms);
  for (FrondVariationStage stage = FROND_VARIATION_PRE; stage <= FROND_VARIATION_POST; stage++)
    for (int kind = 0; kind < frond_n_variations; kind++)
    {
      const FrondTerm *term =
          frond_variations[kind].stage == stage ? frond_map_find_term (map, kind) : NULL;
      if (!term || term->weight == 0)
        continue;
      FrondFlameTerm *compiled = &result.terms[result.n_terms++];
      *compiled = (FrondFlameTerm) { kind, { (float) term->weight } };
      for (int k = 0; k < FROND_MAX_PARAMETERS; k++)
        compiled->values[1 + k] = (float) term->parameters[k];
    }
  return result;
}

static void
set_colors (FrondFlameMap *compiled, const FrondMap *map, FrondColoring coloring)
{
  double speed =
      coloring == FROND_COLORING_BLEND ? CLAMP (map->color_speed, 0, 1) : map->color_speed;
  double rows[12];
  frond_map_get_color_rows (map, rows);
  for (gsize c = 0; c < 3; c++)
  {
    set_row (compiled->mix[c], rows[4 * c], rows[4 * c + 1], rows[4 * c + 2], rows[4 * c + 3]);
    compiled->keep[c] = (float) (1 - speed);
    compiled->add[c] =
        (float) (speed * (coloring == FROND_COLORING_BLEND ? map->color[c] : map->color_index));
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

/* Apophysis's camera. */
static void
set_camera (FrondFlame *flame, FrondProjection camera)
{
  double cy = cos (FROND_RADIANS (camera.yaw)), sy = sin (FROND_RADIANS (camera.yaw));
  double cp = cos (FROND_RADIANS (camera.pitch)), sp = sin (FROND_RADIANS (camera.pitch));
  double k = camera.perspective;
  set_row (flame->camera[0], cy, sy, 0, 0);
  set_row (flame->camera[1], -sy * cp, cy * cp, -sp, sp * camera.z);
  set_row (flame->camera[2], k * sy * sp, -k * cy * sp, -k * cp, 1 + k * cp * camera.z);
}

static void
center_on (FrondFlame *flame, const FrondSystem *system, int channel, FrondBox frame)
{
  double size = frond_box_size (frame);
  flame->to_scene = frond_affine_place (frond_box_center (frame), size, size, 0);
  for (guint i = 0; i < flame->n_maps; i++)
    set_plane (flame->maps[i].pre,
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
  *flame = (FrondFlame) { g_new (FrondFlameMap, system->maps->len + 1),
                          system->maps->len,
                          .is_3d = frond_scene_is_3d (scene),
                          .mixes = frond_scene_mixes_channels (scene),
                          .n_colors = counts[scene->coloring],
                          .to_scene = FROND_AFFINE_IDENTITY,
                          .warm_up = FROND_FLAME_WARM_UP };
  for (guint i = 0; i < flame->n_maps; i++)
  {
    flame->maps[i] = frond_flame_map_compile (&scene->maps[system->origins[i]]);
    flame->maps[i].shown = (float) frond_words_get (system->maps, i)->shown;
    flame->maps[i].share = frond_words_get (system->maps, i)->p[channel];
    set_colors (&flame->maps[i], &scene->maps[system->origins[i]], scene->coloring);
  }
  for (const FrondMap *map = scene->maps; map < scene->maps + scene->n_maps; map++)
    if (map->final && !map->muted)
    {
      FrondFlameMap *final = &flame->maps[flame->n_maps];
      flame->has_final = TRUE;
      *final = frond_flame_map_compile (map);
      final->shown = (float) map->opacity;
      set_colors (final, map, scene->coloring);
    }
  flame->gain =
      (FrondPixel) { (float) system->gain[0], (float) system->gain[1], (float) system->gain[2], 1 };
  make_choices (flame, system, channel);
  make_palette (flame, scene);
  set_camera (flame, scene->camera);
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
  for (guint i = 0; i < flame->n_maps + flame->has_final; i++)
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
  for (guint i = 0; flame && i < flame->n_maps + flame->has_final; i++)
    g_free (flame->maps[i].terms);
  if (flame)
  {
    g_free (flame->maps);
    g_free (flame->choices);
    g_free (flame->palette);
  }
  g_free (flame);
}
