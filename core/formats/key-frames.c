#include "formats/key-frames.h"

#include "base/geometry.h"
#include "formats/text.h"

#define SEARCH_STEPS 16 /* along a span of a curve, for the first place that is past a frame */
#define HALVINGS 50
#define CHORDS_PER_FRAME 1.6 /* of the widest span */
#define RADIANS (G_PI / 180)

/* The curves that move one number of an attribute. Each name has "Curve" after it. */
static const struct
{
  const char *name, *attribute;
  double factor; /* 0 for a whole number */
} plain_curves[] = {
  { "pixelsPerUnit", "scale", 1 },
  { "camZoom", "cam_zoom", 1 },
  { "camRoll", "rotate", 1 },
  { "camPitch", "cam_pitch", RADIANS },
  { "camYaw", "cam_yaw", RADIANS },
  { "camBank", "cam_roll", RADIANS },
  { "camPerspective", "cam_persp", 1 },
  { "camPerspective", "cam_perspective", 1 },
  { "camPosX", "cam_pos_x", 1 },
  { "camPosY", "cam_pos_y", 1 },
  { "camPosZ", "cam_pos_z", 1 },
  { "camZ", "cam_zpos", 1 },
  { "focusX", "cam_xfocus", 1 },
  { "focusY", "cam_yfocus", 1 },
  { "focusZ", "cam_zfocus", 1 },
  { "dimishZ", "cam_zdimish", 1 },
  { "dimZDistance", "cam_zdimdist", 1 },
  { "camDOF", "cam_dof", 1 },
  { "camDOFArea", "cam_dof_area", 1 },
  { "camDOFExponent", "cam_dof_exponent", 1 },
  { "camDOFScale", "cam_dof_scale", 1 },
  { "camDOFAngle", "cam_dof_rotate", 1 },
  { "camDOFFade", "cam_dof_fade", 1 },
  { "camDOFParam1", "cam_dof_param1", 1 },
  { "camDOFParam2", "cam_dof_param2", 1 },
  { "camDOFParam3", "cam_dof_param3", 1 },
  { "camDOFParam4", "cam_dof_param4", 1 },
  { "camDOFParam5", "cam_dof_param5", 1 },
  { "camDOFParam6", "cam_dof_param6", 1 },
  { "brightness", "brightness", 1 },
  { "contrast", "contrast", 1 },
  { "saturation", "saturation", 1 },
  { "vibrancy", "vibrancy", 1 },
  { "gamma", "gamma", 1 },
  { "gammaThreshold", "gamma_threshold", 1 },
  { "whiteLevel", "white_level", 1 },
  { "foregroundOpacity", "fg_opacity", 1 },
  { "lowDensityBrightness", "low_density_brightness", 1 },
  { "balanceRed", "balancing_red", 1 },
  { "balanceGreen", "balancing_green", 1 },
  { "balanceBlue", "balancing_blue", 1 },
  { "postSymmetryOrder", "post_symmetry_order", 0 },
  { "postSymmetryCentreX", "post_symmetry_centre_x", 1 },
  { "postSymmetryCentreY", "post_symmetry_centre_y", 1 },
  { "postSymmetryDistance", "post_symmetry_distance", 1 },
  { "postSymmetryRotation", "post_symmetry_rotation", 1 },
  { "weight", "weight", 1 },
  { "density", "density", 1 },
  { "color", "color", 1 },
  { "colorSymmetry", "symmetry", 1 },
  { "material", "material", 1 },
  { "materialSpeed", "material_speed", 1 },
  { "weightingFieldColorIntensity", "wfield_color_intensity", 1 },
  { "weightingFieldVarAmountIntensity", "wfield_var_amount_intensity", 1 },
  { "weightingFieldVarParam1Intensity", "wfield_var_param1_intensity", 1 },
  { "weightingFieldVarParam2Intensity", "wfield_var_param2_intensity", 1 },
  { "weightingFieldVarParam3Intensity", "wfield_var_param3_intensity", 1 },
  { "weightingFieldJitterIntensity", "wfield_jitter_intensity", 1 },
  { "weightingFieldNoiseSeed", "wfield_noise_seed", 0 },
  { "weightingFieldNoiseFrequency", "wfield_noise_frequency", 1 },
  { "weightingFieldFractalNoiseOctaves", "wfield_fract_noise_octaves", 0 },
  { "weightingFieldFractalNoiseGain", "wfield_fract_noise_gain", 1 },
  { "weightingFieldFractalNoiseLacunarity", "wfield_fract_noise_lacunarity", 1 },
};

/* A map's six affine parts: how the names of their curves begin, and their attributes. */
static const char *const affine_parts[][2] = {
  { "xy", "coefs" },      { "xyPost", "post" }, { "yz", "yzCoefs" },
  { "yzPost", "yzPost" }, { "zx", "zxCoefs" },  { "zxPost", "zxPost" },
};

typedef enum
{
  SHAPE_LINES,
  SHAPE_CATMULL_ROM,
  SHAPE_PARABOLAS, /* a quadratic B-spline, clamped at its ends */
} Shape;

/* Frame and value are both functions of a parameter that runs along the curve. */
typedef struct
{
  Shape shape;
  FrondPoint *keys;
  int n_keys;
} Curve;

static double
get_coordinate (const Curve *curve, int key, gboolean value)
{
  const FrondPoint point = curve->keys[CLAMP (key, 0, curve->n_keys - 1)];
  return value ? point.y : point.x;
}

/* The frame, or the @value, at @u from 0 to 1 along a @span. */
static double
follow_span (const Curve *curve, int span, double u, gboolean value)
{
  const double before = get_coordinate (curve, span - 1, value),
               from = get_coordinate (curve, span, value),
               to = get_coordinate (curve, span + 1, value),
               after = get_coordinate (curve, span + 2, value), v = 1 - u;
  if (curve->shape == SHAPE_LINES)
    return v * from + u * to;
  /* Hermite's cubic, with the slope at each key from its two neighbours. */
  if (curve->shape == SHAPE_CATMULL_ROM)
    return from + (to - from) * u * u * (3 - 2 * u)
           + u * v * (v * (to - before) - u * (after - from)) / 2;
  const double start = span == 0 ? from : (from + to) / 2,
               end = span == curve->n_keys - 3 ? after : (to + after) / 2;
  return v * v * start + 2 * u * v * to + u * u * end;
}

static double
count_chords (const Curve *curve)
{
  double widest = 0;
  for (int i = 1; i < curve->n_keys; i++)
    widest = MAX (widest, curve->keys[i].x - curve->keys[i - 1].x);
  return MAX (round (CHORDS_PER_FRAME * widest), 3);
}

/* The value at @frame of the line through the chord of @span that passes @u. */
static double
follow_chord (const Curve *curve, int span, double u, double frame)
{
  const double n_chords = count_chords (curve), end = MAX (ceil (u * n_chords), 1);
  FrondPoint ends[2];
  for (int k = 0; k < 2; k++)
    ends[k] = (FrondPoint) { follow_span (curve, span, (end - k) / n_chords, FALSE),
                             follow_span (curve, span, (end - k) / n_chords, TRUE) };
  const double run = ends[0].x - ends[1].x;
  return ends[1].y + (run > 0 ? (ends[0].y - ends[1].y) * (frame - ends[1].x) / run : 0);
}

/* JWildfire cuts each span into chords, and has one line for all of a whole frame: that of the
 * chord at its middle. So a curve can miss its own key frames a little. */
static double
evaluate (const Curve *curve, double frame)
{
  const int n_spans = curve->n_keys - (curve->shape == SHAPE_PARABOLAS ? 2 : 1);
  const double goal = floor (frame) + 0.5;
  if (frame <= curve->keys[0].x)
    return curve->keys[0].y;
  for (int i = 0; frame < curve->keys[curve->n_keys - 1].x && i < n_spans * SEARCH_STEPS; i++)
  {
    const int span = i / SEARCH_STEPS;
    double low = (double) (i % SEARCH_STEPS) / SEARCH_STEPS, high = low + 1.0 / SEARCH_STEPS;
    if (!(follow_span (curve, span, high, FALSE) >= goal))
      continue;
    for (int k = 0; k < HALVINGS; k++)
    {
      const double middle = (low + high) / 2;
      *(follow_span (curve, span, middle, FALSE) >= goal ? &high : &low) = middle;
    }
    return follow_chord (curve, span, high, frame);
  }
  return curve->keys[curve->n_keys - 1].y;
}

static const char *
get_member (const FrondTags *tags, const char *name, const char *member)
{
  g_autofree char *key = g_strconcat (name, "_", member, NULL);
  return frond_tags_get (tags, key);
}

/* What is missing or unreadable counts as 0. */
static double
get_number (const FrondTags *tags, const char *name, const char *member)
{
  const char *text = get_member (tags, name, member);
  double value = 0;
  return text && frond_text_parse_local_number (text, strlen (text), &value) ? value : 0;
}

static gboolean
is_enabled (const FrondTags *tags, const char *name)
{
  const char *text = get_member (tags, name, "enabled");
  return text && g_ascii_strcasecmp (text, "true") == 0;
}

typedef struct
{
  FrondTags *tags;
  double frame;
  /* A key frame takes two attributes, so only a tag that lies about its counts, or whose parent
   * curves go round in a circle, runs out of these. */
  int keys_left;
} Job;

/* A curve's value is added to that of its parent, which is another curve of the same tag. */
static double
add_up (Job *job, const char *name)
{
  double sum = 0;
  for (; name && job->keys_left-- > 0; name = get_member (job->tags, name, "parent_curve"))
  {
    const double count = get_number (job->tags, name, "point_count");
    if (!(count >= 1 && count <= job->keys_left))
      continue;
    g_autofree FrondPoint *keys = g_new (FrondPoint, (gsize) count);
    Curve curve = { SHAPE_CATMULL_ROM, keys, (int) count };
    job->keys_left -= curve.n_keys;
    for (int i = 0; i < curve.n_keys; i++)
    {
      char x[16], y[16];
      g_snprintf (x, sizeof x, "x%d", i);
      g_snprintf (y, sizeof y, "y%d", i);
      keys[i] = (FrondPoint) { get_number (job->tags, name, x), get_number (job->tags, name, y) };
    }
    const char *shape = get_member (job->tags, name, "interpolation");
    if (curve.n_keys <= 2 || g_strcmp0 (shape, "LINEAR") == 0)
      curve.shape = SHAPE_LINES;
    else if (g_strcmp0 (shape, "BEZIER") == 0)
      curve.shape = SHAPE_PARABOLAS;
    sum += evaluate (&curve, job->frame);
  }
  return sum;
}

static Job
start_job (const FrondTags *tags, double frame)
{
  return (Job) { (FrondTags *) tags, frame, 2 * (int) tags->keys->len };
}

double
frond_key_frames_follow (const FrondTags *tags, const char *name, double frame)
{
  Job job = start_job (tags, frame);
  return add_up (&job, name);
}

double
frond_key_frames_get_value (const FrondTags *tags, const char *name, double frame, double otherwise)
{
  return is_enabled (tags, name) ? frond_key_frames_follow (tags, name, frame) : otherwise;
}

/* Returns whether the curve "@stem@name" with "Curve" after it is enabled, and then sets @value. */
static gboolean
find_value (Job *job, const char *stem, const char *name, double *value)
{
  g_autofree char *full = g_strconcat (stem, name, "Curve", NULL);
  const gboolean enabled = is_enabled (job->tags, full);
  if (enabled)
    *value = add_up (job, full);
  return enabled;
}

static void
set_numbers (FrondTags *tags, const char *key, const double *values, guint count)
{
  g_autoptr (GString) text = g_string_new (NULL);
  frond_text_append_numbers (text, values, count, " ");
  frond_tags_set (tags, key, text->str);
}

/* The coefficients come first. The result is then turned clockwise and scaled, but stays in place.
 */
static void
move_affine (Job *job, const char *stem, const char *attribute)
{
  static const char *const names[] = { "Coeff00", "Coeff01", "Coeff10",
                                       "Coeff11", "Coeff20", "Coeff21" };
  double values[6] = { 1, 0, 0, 1, 0, 0 }, degrees = 0, scale = 1;
  if (!frond_tags_get_numbers (job->tags, attribute, values, 6, NULL))
    return;
  gboolean moves = find_value (job, stem, "Rotate", &degrees);
  moves |= find_value (job, stem, "Scale", &scale);
  for (int i = 0; i < 6; i++)
    moves |= find_value (job, stem, names[i], &values[i]);
  const FrondAffine turn = frond_affine_place ((FrondPoint) { 0, 0 }, scale, scale, -degrees);
  for (int i = 0; i < 4; i += 2)
  {
    const FrondPoint column = frond_affine_apply (turn, (FrondPoint) { values[i], values[i + 1] });
    values[i] = column.x;
    values[i + 1] = column.y;
  }
  if (moves)
    set_numbers (job->tags, attribute, values, 6);
}

static void
move_center (Job *job)
{
  double center[2] = { 0, 0 };
  if (!frond_tags_get_numbers (job->tags, "center", center, 2, NULL))
    return;
  gboolean moves = find_value (job, "", "centreX", &center[0]);
  moves |= find_value (job, "", "centreY", &center[1]);
  if (moves)
    set_numbers (job->tags, "center", center, 2);
}

/* JWildfire decides on reading that a map of opacity 0 is hidden, and one of 1 is opaque. */
static void
move_opacity (Job *job)
{
  double opacity = 1;
  frond_tags_get_numbers (job->tags, "opacity", &opacity, 1, NULL);
  if (opacity != 0 && opacity != 1 && find_value (job, "", "opacity", &opacity))
    set_numbers (job->tags, "opacity", &(double) { CLAMP (opacity, 0, 1) }, 1);
}

/* The curve of a variation's weight is NAME_amountCurve. That of a parameter has its very name. */
static void
move_term (Job *job, const char *name)
{
  const gboolean weighs = g_str_has_suffix (name, "_amountCurve");
  if (!is_enabled (job->tags, name) || (g_str_has_suffix (name, "Curve") && !weighs))
    return;
  g_autofree char *key = g_strndup (name, strlen (name) - (weighs ? strlen ("_amountCurve") : 0));
  if (!weighs || frond_tags_get (job->tags, key))
    set_numbers (job->tags, key, &(double) { add_up (job, name) }, 1);
}

/* The names of the tag's curves, enabled or not. */
static GPtrArray *
list_curves (const FrondTags *tags)
{
  GPtrArray *names = g_ptr_array_new_with_free_func (g_free);
  for (guint i = 0; i < tags->keys->len; i++)
  {
    const char *key = tags->keys->pdata[i];
    if (!g_str_has_suffix (key, "_enabled"))
      continue;
    g_autofree char *name = g_strndup (key, strlen (key) - strlen ("_enabled"));
    if (g_str_has_suffix (name, "Curve") || get_member (tags, name, "point_count"))
      g_ptr_array_add (names, g_steal_pointer (&name));
  }
  return names;
}

static gboolean
any_is_enabled (const FrondTags *tags, const GPtrArray *names)
{
  for (guint i = 0; i < names->len; i++)
    if (is_enabled (tags, names->pdata[i]))
      return TRUE;
  return FALSE;
}

gboolean
frond_key_frames_are_present (const FrondTags *tags)
{
  g_autoptr (GPtrArray) names = list_curves (tags);
  return any_is_enabled (tags, names);
}

/* A member's name has one word or two. */
static gboolean
is_member (const char *key, GHashTable *names)
{
  g_autofree char *name = g_strdup (key);
  char *cut = NULL;
  for (int words = 0; words < 2 && (cut = strrchr (name, '_')); words++)
  {
    *cut = '\0';
    const char *member = key + (cut - name) + 1;
    static const char *const members[] = {
      "enabled",   "locked",       "interpolation", "view_xmin",    "view_xmax", "view_ymin",
      "view_ymax", "selected_idx", "point_count",   "parent_curve", NULL
    };
    const gboolean is_key = (*member == 'x' || *member == 'y') && g_ascii_isdigit (member[1]);
    if ((is_key || g_strv_contains (members, member)) && g_hash_table_contains (names, name))
      return TRUE;
  }
  return FALSE;
}

static void
drop_members (FrondTags *tags, const GPtrArray *names)
{
  g_autoptr (GHashTable) set = g_hash_table_new (g_str_hash, g_str_equal);
  for (guint i = 0; i < names->len; i++)
    g_hash_table_add (set, names->pdata[i]);
  for (guint i = tags->keys->len; i-- > 0;)
    if (is_member (tags->keys->pdata[i], set))
      g_ptr_array_remove_index (tags->keys, i);
}

static void
move_attributes (Job *job)
{
  for (gsize i = 0; i < G_N_ELEMENTS (plain_curves); i++)
  {
    const double factor = plain_curves[i].factor;
    double value = 0;
    if (find_value (job, "", plain_curves[i].name, &value))
      set_numbers (job->tags, plain_curves[i].attribute,
                   &(double) { factor != 0 ? factor * value : round (value) }, 1);
  }
  for (gsize i = 0; i < G_N_ELEMENTS (affine_parts); i++)
    move_affine (job, affine_parts[i][0], affine_parts[i][1]);
  move_center (job);
  move_opacity (job);
}

void
frond_key_frames_apply (FrondTags *tags, double frame)
{
  g_autoptr (GPtrArray) names = list_curves (tags);
  Job job = start_job (tags, frame);
  if (any_is_enabled (tags, names))
    move_attributes (&job);
  if (names->len == 0 || !(frond_tags_is (tags, "xform") || frond_tags_is (tags, "finalxform")))
    return;
  for (guint i = 0; i < names->len; i++)
    move_term (&job, names->pdata[i]);
  drop_members (tags, names);
}
