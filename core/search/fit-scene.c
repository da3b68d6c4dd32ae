#include "search/fit-scene.h"

#include "plan/survey.h"
#include "search/random.h"

#define LARGE_AREA 0.6
#define SYMMETRY_WEIGHT 0.4 /* keeps runs of one short */

/* The maps' colours run through these, from the foot of the shape to its top. */
static double ramp[][3] = {
  { 0.27, 0.16, 0.75 }, { 0.62, 0.16, 0.72 }, { 0.93, 0.24, 0.48 },
  { 1, 0.52, 0.22 },    { 1, 0.85, 0.25 },
};

static gboolean
check_start (const FrondScene *scene, GError **error)
{
  g_autoptr (FrondScene) without_xaos = frond_scene_copy (scene);
  guint n_maps = 0;
  for (guint i = 0; i < scene->n_maps; i++)
  {
    n_maps += !scene->maps[i].muted;
    without_xaos->maps[i].n_xaos = 0;
  }
  if (frond_scene_is_flame (without_xaos) || scene->symmetry != 1 || scene->seamless)
    return frond_fail (error, FROND_ERROR_UNSUPPORTED,
                       _ ("a fit can only start from plain affine maps, not from a flame, a tile "
                          "or a scene with symmetry"));
  return (n_maps >= FROND_LEAST_FIT_MAPS && n_maps <= FROND_MAX_FIT_MAPS)
         || frond_fail (error, FROND_ERROR_UNSUPPORTED, _ ("a fit needs from %d to %d maps"),
                        FROND_LEAST_FIT_MAPS, FROND_MAX_FIT_MAPS);
}

FrondScene *
frond_fit_copy_start (const FrondScene *scene, const FrondShape *shape, GError **error)
{
  FrondSurvey survey;
  if (!check_start (scene, error) || !frond_survey (scene, &survey, error))
    return NULL;
  FrondScene *start = frond_scene_copy (scene);
  const FrondView view =
      frond_view_resolve (&scene->view, &survey, shape->page_size.x / shape->page_size.y);
  start->view.center = view.center;
  start->view.width = view.width;
  return start;
}

FrondAffine
frond_fit_from_pixels (const FrondScene *scene, const FrondShape *shape)
{
  FrondView view = scene->view;
  if (FROND_IS_AUTO (view.height))
    view.height = view.width * shape->page_size.y / shape->page_size.x;
  const FrondBox page = shape->page;
  const FrondAffine from_shares = { page.x1 - page.x0, 0, 0, page.y1 - page.y0, page.x0, page.y0 };
  return frond_affine_invert (
      frond_affine_compose (from_shares, frond_view_to_pixels (&view, 1, 1)));
}

/* From the shape's own coordinates to those of @scene. */
static FrondAffine
find_placement (const FrondScene *scene, const FrondShape *shape, FrondAffine frame)
{
  return frond_affine_compose (frond_fit_from_pixels (scene, shape), frame);
}

static void
color_maps (FrondScene *scene, const FrondCollage *collage)
{
  const FrondPalette palette = { 0, ramp, G_N_ELEMENTS (ramp) };
  for (guint i = 0; i < collage->n_maps; i++)
  {
    guint rank = 0;
    for (guint k = 0; k < collage->n_maps; k++)
      rank += collage->maps[k].f < collage->maps[i].f;
    FrondMap *map = &scene->maps[i];
    frond_palette_look_up (&palette, rank / (collage->n_maps - 1.0), TRUE, map->color);
    for (int c = 0; c < 3; c++)
      map->color[c] = round (100 * map->color[c]) / 100;
    /* A large copy tints gently, or it would paint everything. */
    const double size = sqrt (fabs (frond_affine_det (collage->maps[i])));
    map->color_speed = round (100 * CLAMP (0.95 - size, 0, 0.6)) / 100;
  }
}

static FrondScene *
make_fresh (const FrondCollage *collage, const FrondShape *shape)
{
  FrondScene *scene = frond_scene_new ();
  scene->mode = FROND_MODE_ATTRACTOR;
  scene->coloring = FROND_COLORING_BLEND;
  scene->size = shape->page_size;
  scene->view.center = (FrondPoint) { 0, 0 };
  scene->view.width = 2;
  for (guint i = 0; i < collage->n_maps; i++)
    frond_scene_add_map (scene, FROND_AFFINE_IDENTITY);
  color_maps (scene, collage);
  return scene;
}

/* The colours stay. The weight goes by area again, which fills the attractor most evenly. */
static void
reshape_map (FrondMap *map, FrondAffine affine)
{
  FrondMap plain;
  frond_map_init (&plain, affine);
  memcpy (plain.color, map->color, sizeof plain.color);
  memcpy (plain.name, map->name, sizeof plain.name);
  plain.color_index = map->color_index;
  plain.color_speed = map->color_speed;
  plain.opacity = map->opacity;
  if (frond_fit_is_symmetry (affine))
    plain.weight = SYMMETRY_WEIGHT;
  frond_map_clear (map);
  *map = plain;
}

/* A run of a large map leaves an ever fainter trail, which a low weight keeps short where the scene
 * is drawn as a measure. So the large maps' share is squared. */
static void
weigh_large_maps (FrondScene *scene)
{
  double large = 0, total = 0;
  for (const FrondMap *map = scene->maps; map < scene->maps + scene->n_maps; map++)
  {
    const double weight = frond_map_get_weight (map);
    total += weight;
    large += weight > LARGE_AREA ? weight : 0;
  }
  for (FrondMap *map = scene->maps; map < scene->maps + scene->n_maps; map++)
    if (frond_map_get_weight (map) > LARGE_AREA)
      map->weight = round (1000 * frond_map_get_weight (map) * large / (total + large)) / 1000;
}

/* Fills @places with the index of each map that is not muted, and returns how many those are. */
static guint
list_places (const FrondScene *scene, guint places[FROND_MAX_FIT_MAPS])
{
  guint count = 0;
  for (guint i = 0; i < scene->n_maps; i++)
    if (!scene->maps[i].muted)
      places[count++] = i;
  return count;
}

/* A map copies a piece if it may follow that piece's map in the chaos game. */
static void
write_xaos (FrondScene *scene, const FrondCollage *collage)
{
  guint places[FROND_MAX_FIT_MAPS];
  const guint count = list_places (scene, places);
  for (guint piece = 0; piece < count; piece++)
  {
    FrondMap *map = &scene->maps[places[piece]];
    map->weight = round (1000 * frond_collage_weigh (collage->maps[piece])) / 1000;
    for (guint i = 0; i < count; i++)
      frond_map_set_xaos (map, places[i], !(collage->omitted[i] & frond_bit (piece)));
  }
}

FrondScene *
frond_fit_make_scene (const FrondCollage *collage, const FrondShape *shape, FrondAffine frame,
                      const FrondScene *start)
{
  FrondScene *scene = start ? frond_scene_copy (start) : make_fresh (collage, shape);
  const FrondAffine place = find_placement (scene, shape, frame);
  const FrondAffine *next = collage->maps;
  for (FrondMap *map = scene->maps; map < scene->maps + scene->n_maps; map++)
    if (!map->muted)
      reshape_map (map,
                   frond_affine_tidy (frond_affine_in_frame (*next++, frond_affine_invert (place)),
                                      frond_affine_stretch (place)));
  if (frond_collage_is_recurrent (collage))
    write_xaos (scene, collage);
  else
    weigh_large_maps (scene);
  return scene;
}

FrondCollage
frond_fit_read_scene (const FrondScene *start, const FrondShape *shape, FrondAffine frame)
{
  const FrondAffine place = find_placement (start, shape, frame);
  guint places[FROND_MAX_FIT_MAPS];
  FrondCollage collage = { .n_maps = list_places (start, places) };
  for (guint i = 0; i < collage.n_maps; i++)
  {
    const FrondAffine own =
        frond_affine_in_frame (frond_map_get_affine (&start->maps[places[i]]), place);
    collage.maps[i] = frond_fit_is_symmetry (own) ? own : frond_collage_limit (own);
    for (guint piece = 0; piece < collage.n_maps; piece++)
      if (frond_map_get_xaos (&start->maps[places[piece]], places[i]) == 0)
        collage.omitted[i] |= frond_bit (piece);
  }
  if (!frond_collage_is_connected (&collage))
    memset (collage.omitted, 0, sizeof collage.omitted);
  return collage;
}
