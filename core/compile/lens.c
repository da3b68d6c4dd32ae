#include "compile/lens.h"

/* Turns rows @a and @b of @m by @degrees, from the first toward the second. */
static void
turn (double m[3][4], int a, int b, double degrees)
{
  const double c = cos (FROND_RADIANS (degrees)), s = sin (FROND_RADIANS (degrees));
  for (int k = 0; k < 4; k++)
  {
    const double first = m[a][k];
    m[a][k] = c * first - s * m[b][k];
    m[b][k] = s * first + c * m[b][k];
  }
}

/* From the scene to the camera's own space, in which z points at the viewer. */
static void
get_pose (const FrondProjection *camera, double m[3][4])
{
  const double start[3][4] = { { 1, 0, 0, 0 }, { 0, 1, 0, 0 }, { 0, 0, 1, -camera->z } };
  memcpy (m, start, sizeof start);
  turn (m, 0, 1, -camera->yaw);
  turn (m, 2, 0, camera->bank);
  turn (m, 1, 2, camera->pitch);
  turn (m, 0, 1, camera->roll);
  m[0][3] += camera->shift.x;
  m[1][3] += camera->shift.y;
  m[2][3] += camera->shift_z;
}

void
frond_camera_get_rows (const FrondProjection *camera, float rows[3][4])
{
  double m[3][4];
  get_pose (camera, m);
  for (int k = 0; k < 4; k++)
    m[2][k] = (k == 3 ? camera->distance : 0) - camera->perspective * m[2][k];
  for (int i = 0; i < 3; i++)
    frond_flame_row_set (rows[i], m[i][0], m[i][1], m[i][2], m[i][3]);
}

double
frond_copies_get_weight (const FrondCopies *copies)
{
  if (copies->kind == FROND_COPIES_NONE)
    return 1;
  return copies->original + (copies->kind == FROND_COPIES_TURNS ? copies->order - 1 : 1);
}

FrondProgram *
frond_lens_compile (const FrondScene *scene, const FrondTermContext *colors, gboolean paints,
                    gboolean hides)
{
  if (!paints && !hides && !frond_scene_has_lens (scene))
    return NULL;
  const FrondCopies *copies = &scene->copies;
  const FrondFocus *focus = &scene->focus;
  const FrondFog *fog = &scene->fog;
  const gboolean has_colors = colors
                              || (scene->coloring == FROND_COLORING_BLEND
                                  && scene->condensation.source == FROND_SOURCE_NONE);
  double m[3][4];
  get_pose (&scene->camera, m);
#define LITERAL(name, value) { name, FROND_INPUT_LITERAL, value }
#define SETTING(name, value) { name, FROND_INPUT_SETTING, value }
#define FIELD(group, member) SETTING (#group "_" #member, (group)->member)
#define POINT(group, member)                                                                       \
  SETTING (#group "_x", (group)->member.x), SETTING (#group "_y", (group)->member.y)
#define ROW(name, i)                                                                               \
  SETTING (name "x", m[i][0]), SETTING (name "y", m[i][1]), SETTING (name "z", m[i][2]),           \
      SETTING (name "1", m[i][3])
  const FrondInput inputs[] = {
    LITERAL ("is_indexed", colors != NULL),
    LITERAL ("has_colors", has_colors),
    LITERAL ("paints", paints),
    LITERAL ("hides", hides),
    LITERAL ("is_3d", frond_scene_has_camera (scene)),
    SETTING ("paint_gain", scene->paint_gain),
    ROW ("x", 0),
    ROW ("y", 1),
    ROW ("z", 2),
    SETTING ("perspective", scene->camera.perspective),
    SETTING ("eye", scene->camera.distance),
    FIELD (copies, kind),
    FIELD (copies, order),
    POINT (copies, center),
    FIELD (copies, distance),
    FIELD (copies, rotation),
    FIELD (copies, original),
    FIELD (focus, blur),
    FIELD (focus, kind),
    POINT (focus, center),
    FIELD (focus, z),
    FIELD (focus, radius),
    FIELD (focus, exponent),
    FIELD (focus, fill),
    FIELD (fog, density),
    FIELD (fog, z),
    SETTING ("fog_red", fog->color[0]),
    SETTING ("fog_green", fog->color[1]),
    SETTING ("fog_blue", fog->color[2]),
    SETTING ("jitter_share", scene->antialias.share),
    SETTING ("jitter_radius", scene->antialias.radius),
    { NULL },
  };
  return frond_rows_compile (colors ? colors : &(FrondTermContext) { 0 }, "LOOK ();", inputs, NULL);
}
