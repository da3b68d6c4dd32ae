/* What other programs add to the way of a point: z, colour types, the camera and its lens. */
#include "formats/flame-private.h"

/* JWildfire's defaults. */
#define ANTIALIAS_SHARE 0.25
#define ANTIALIAS_RADIUS 0.5

/* It dims its palette, and not the colours that variations make. */
#define PAINT_GAIN (256.0 / 200.0)

static gboolean
is_on (const FrondTags *tags, const char *key)
{
  return g_strcmp0 (frond_tags_get (tags, key), "1") == 0;
}

gboolean
frond_flame_keeps_z (const FrondTags *tags, FrondDialect dialect)
{
  if (dialect == FROND_DIALECT_JWILDFIRE)
    return is_on (tags, "preserve_z");
  return dialect != FROND_DIALECT_APOPHYSIS || is_on (tags, "new_linear");
}

static gboolean
read_focus (const FrondTags *tags, FrondScene *scene, GError **error)
{
  FrondFocus focus = { .kind = FROND_FOCUS_BALL, .radius = 0.5, .exponent = 2, .fill = 1 };
  double scale = 1, plane = 0;
  const FrondTagNumber numbers[] = {
    { "cam_dof", &focus.blur },
    { "cam_dof_scale", &scale },
    { "cam_dof_fade", &focus.fill },
    { "cam_dof_area", &focus.radius },
    { "cam_xfocus", &focus.center.x },
    { "cam_yfocus", &focus.center.y },
    { "cam_zfocus", &focus.z },
    { "cam_dof_exponent", &focus.exponent },
    { "cam_zpos", &plane },
    { NULL },
  };
  if (!frond_tags_get_each (tags, numbers, error))
    return FALSE;
  focus.blur = fabs (0.1 * focus.blur * scale);
  focus.fill = CLAMP (focus.fill, 0, 1);
  focus.radius = MAX (focus.radius, 0);
  if (!is_on (tags, "new_dof"))
  {
    focus.kind = FROND_FOCUS_FRONT;
    focus.z = plane;
  }
  if (focus.blur > 0)
    scene->focus = focus;
  return TRUE;
}

static gboolean
read_copies (const FrondTags *tags, FrondScene *scene, GError **error)
{
  static const char *const kinds[] = { "NONE", "POINT", "X_AXIS", "Y_AXIS", NULL };
  FrondCopies copies = { frond_tags_get_choice (tags, "post_symmetry_type", kinds, 0), .order = 3,
                         .distance = 1.25, .rotation = 6, .original = 1 };
  const FrondTagNumber numbers[] = {
    { "post_symmetry_order", &copies.order },       { "post_symmetry_centre_x", &copies.center.x },
    { "post_symmetry_centre_y", &copies.center.y }, { "post_symmetry_distance", &copies.distance },
    { "post_symmetry_rotation", &copies.rotation }, { NULL },
  };
  if (!frond_tags_get_each (tags, numbers, error))
    return FALSE;
  const gboolean turns = copies.kind == FROND_COPIES_TURNS;
  if (copies.kind != FROND_COPIES_NONE)
    scene->tone.brightness /= turns ? MAX (trunc (copies.order), 1) : 2;
  /* It draws the point itself, and then once more as the first of the turns. */
  copies.original = turns ? 2 : 1;
  copies.order = CLAMP (trunc (copies.order), 1, 64);
  if (copies.kind != FROND_COPIES_NONE && !(turns && copies.order == 1))
    scene->copies = copies;
  return TRUE;
}

static gboolean
read_jwildfire (const FrondTags *tags, FrondScene *scene, GError **error)
{
  FrondProjection *camera = &scene->camera;
  scene->antialias = (FrondAntialias) { ANTIALIAS_SHARE, ANTIALIAS_RADIUS };
  scene->paint_gain = PAINT_GAIN;
  double dof = 0;
  const FrondTagNumber numbers[] = {
    { "cam_roll", &camera->bank },
    { "cam_pos_x", &camera->shift.x },
    { "cam_pos_y", &camera->shift.y },
    { "cam_pos_z", &camera->shift_z },
    { "cam_dof", &dof },
    { "cam_zdimish", &scene->fog.density },
    { "cam_zdimdist", &scene->fog.z },
    { "antialias_amount", &scene->antialias.share },
    { "antialias_radius", &scene->antialias.radius },
    { NULL },
  };
  if (!frond_tags_get_each (tags, numbers, error) || !read_focus (tags, scene, error)
      || !read_copies (tags, scene, error)
      || !frond_tags_get_numbers (tags, "cam_zdimcolor", scene->fog.color, 3, error))
    return FALSE;
  camera->bank = FROND_DEGREES (camera->bank);
  camera->distance = 1 + camera->shift_z;
  camera->z = 0; /* its cam_zpos is only where the picture is sharp */
  scene->fog.density = MAX (scene->fog.density, 0);
  scene->antialias.share = CLAMP (scene->antialias.share, 0, 1);
  scene->antialias.radius = CLAMP (scene->antialias.radius, 0, 10);
  /* In space the picture turns about the origin, and not about its own centre. */
  if (frond_scene_has_camera (scene) || dof != 0)
  {
    scene->view.rotation = 0;
    return frond_tags_get_numbers (tags, "rotate", &camera->roll, 1, error);
  }
  return TRUE;
}

gboolean
frond_flame_read_space (const FrondTags *tags, FrondDialect dialect, FrondScene *scene,
                        FrondEntry *entry, GError **error)
{
  if (dialect == FROND_DIALECT_JWILDFIRE)
  {
    const gboolean valid = read_jwildfire (tags, scene, error);
    const char *shape = frond_tags_get (tags, "cam_dof_shape");
    if (scene->focus.blur > 0 && shape && !g_str_equal (shape, "BUBBLE"))
      frond_flame_warn (entry, g_strdup_printf (_ ("Frond lacks the setting %s, so it is ignored"),
                                                "cam_dof_shape"));
    return valid;
  }
  double dof = 0;
  const gboolean valid = frond_tags_get_numbers (tags, "cam_dof", &dof, 1, error);
  scene->focus.blur = fabs (0.1 * dof);
  return valid;
}

/* JWildfire has a map for each of the planes xy, yz and zx. It applies their linear parts in that
 * order, and then all three shifts. @plane comes as the first, and leaves as the whole's part. */
static gboolean
read_planes (const FrondTags *tags, const char *const keys[2], FrondAffine *plane,
             FrondPoint *from_z, double z_row[4], GError **error)
{
  double m[3][3] = { { plane->a, plane->b, 0 }, { plane->c, plane->d, 0 }, { 0, 0, 1 } };
  double shift[3] = { plane->e, plane->f, 0 };
  for (int i = 0; i < 2; i++)
  {
    double v[6] = { 1, 0, 0, 1, 0, 0 };
    if (!frond_tags_get_numbers (tags, keys[i], v, 6, error))
      return FALSE;
    const int axis = 1 - i; /* the one that the plane has besides z */
    for (int k = 0; k < 3; k++)
    {
      const double old = m[axis][k];
      m[axis][k] = v[0] * old + v[2] * m[2][k];
      m[2][k] = v[1] * old + v[3] * m[2][k];
    }
    shift[axis] += v[4];
    shift[2] += v[5];
  }
  *plane = (FrondAffine) { m[0][0], m[0][1], m[1][0], m[1][1], shift[0], shift[1] };
  *from_z = (FrondPoint) { m[0][2], m[1][2] };
  memcpy (z_row, m[2], sizeof m[2]);
  z_row[3] = shift[2];
  return TRUE;
}

static gboolean
read_color_type (const FrondTags *tags, FrondMap *map, GError **error)
{
  /* In the order of FrondRecoloring. */
  static const char *const types[] = { "DIFFUSION", "NONE",   "TARGET", "TARGETG",
                                       "DISTANCE",  "CYCLIC", NULL };
  const char *type = frond_tags_get (tags, "color_type");
  const double symmetry = 1 - 2 * map->color_speed;
  map->recoloring = map->final && (!type || g_str_equal (type, "UNSET"))
                        ? FROND_RECOLORING_KEEP
                        : frond_tags_get_choice (tags, "color_type", types, 0);
  if (map->recoloring == FROND_RECOLORING_DISTANCE || map->recoloring == FROND_RECOLORING_CYCLE)
    map->color_speed = symmetry + (map->recoloring == FROND_RECOLORING_DISTANCE);
  if (map->recoloring == FROND_RECOLORING_KEEP)
    map->color_speed = 0;
  if (map->recoloring != FROND_RECOLORING_COLOR)
    return TRUE;
  memset (map->color, 0, sizeof map->color);
  const gboolean valid = frond_tags_get_numbers (tags, "targetcolor", map->color, 3, error);
  for (int c = 0; c < 3; c++)
    map->color[c] = CLAMP (map->color[c], 0, 1);
  return valid;
}

gboolean
frond_flame_read_map_space (const FrondTags *tags, FrondDialect dialect, FrondMap *map,
                            GError **error)
{
  static const char *const before[] = { "yzCoefs", "zxCoefs" }, *const after[] = { "yzPost",
                                                                                   "zxPost" };
  return frond_tags_get_numbers (tags, "var_color", &map->color_share, 1, error)
         && read_planes (tags, before, &map->affine, &map->from_z, map->z_row, error)
         && read_planes (tags, after, &map->post, &map->post_from_z, map->post_z_row, error)
         && (dialect != FROND_DIALECT_JWILDFIRE || read_color_type (tags, map, error));
}
