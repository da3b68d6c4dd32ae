/* Each program's kind of curve, as the evenly spaced values of a scene's. */
#include "formats/flame-private.h"
#include "formats/key-frames.h"

#define MAX_KNOTS 1000

/* JWildfire's mixer counts a channel up to this, and its palette's white is at 200/256 of it. */
#define MIXER_WHITE (25600 * 200.0 / 256 * 255 / 256)

static double
get_place (int i)
{
  return i / (FROND_CURVE_POINTS - 1.0);
}

/* Four points of x, y and a weight: a rational Bezier curve whose parameter is the old value. */
static void
sample_bezier (const double points[12], double *curve)
{
  for (int i = 0; i < FROND_CURVE_POINTS; i++)
  {
    const double t = get_place (i), s = 1 - t;
    const double basis[] = { s * s * s, 3 * s * s * t, 3 * s * t * t, t * t * t };
    double sum = 0, total = 0;
    for (gsize k = 0; k < 4; k++)
    {
      sum += basis[k] * points[3 * k + 2] * points[3 * k + 1];
      total += basis[k] * points[3 * k + 2];
    }
    curve[i] = fabs (total) > 0 ? CLAMP (sum / total, 0, 1) : t;
  }
}

static double *
get_tone_curve (FrondToneCurves *curves, gsize index)
{
  return index == 0 ? curves->all : curves->channels[index - 1];
}

gboolean
frond_flame_read_apophysis_curves (const FrondTags *tags, FrondToneCurves *curves, GError **error)
{
  g_autoptr (GArray) list = frond_tags_get_list (tags, "curves", error);
  if (!list || list->len < 48)
    return list != NULL;
  /* With every point at its end of the diagonal the curves are off. If one is moved, all apply. */
  const double *numbers = (double *) list->data;
  gboolean moved = FALSE;
  for (gsize i = 0; i < 16; i++)
    moved |= numbers[3 * i] != (i % 4 >= 2) || numbers[3 * i + 1] != (i % 4 >= 2);
  for (gsize i = 0; moved && i < 4; i++)
    sample_bezier (numbers + 12 * i, get_tone_curve (curves, i));
  return TRUE;
}

static int
compare_x (gconstpointer a, gconstpointer b)
{
  const FrondPoint *p = a, *q = b;
  return (p->x > q->x) - (p->x < q->x);
}

/* The spline's second derivative at knot @i, which Fractorium takes from its two neighbours. */
static double
find_bend (const FrondPoint *knots, guint count, guint i)
{
  if (i == 0 || i == count - 1)
    return 0;
  const FrondPoint before = knots[i - 1], here = knots[i], after = knots[i + 1];
  return 3 * ((after.y - here.y) / (after.x - here.x) - (here.y - before.y) / (here.x - before.x))
         / (after.x - before.x);
}

/* @numbers holds an x and a y at every @stride. */
static void
sample_spline (const double *numbers, guint n_points, gsize stride, double *curve)
{
  g_autoptr (GArray) sorted = g_array_new (FALSE, FALSE, sizeof (FrondPoint));
  gboolean straight = TRUE;
  for (gsize i = 0; i < MIN (n_points, MAX_KNOTS); i++)
  {
    const FrondPoint p = { CLAMP (numbers[i * stride], 0, 1),
                           CLAMP (numbers[i * stride + 1], 0, 1) };
    straight &= p.x == p.y;
    g_array_append_val (sorted, p);
  }
  g_array_sort (sorted, compare_x);
  FrondPoint *knots = (FrondPoint *) sorted->data;
  guint count = 0;
  for (guint i = 0; i < sorted->len; i++)
    if (count == 0 || knots[i].x > knots[count - 1].x + 1e-9)
      knots[count++] = knots[i];
  for (guint i = 0, k = 0; !straight && count >= 2 && i < FROND_CURVE_POINTS; i++)
  {
    const double x = CLAMP (get_place ((int) i), knots[0].x, knots[count - 1].x);
    while (x > knots[k + 1].x)
      k++;
    const double width = knots[k + 1].x - knots[k].x, t = (x - knots[k].x) / width, s = 1 - t;
    const double y = s * knots[k].y + t * knots[k + 1].y
                     + width * width / 6
                           * ((s * s * s - s) * find_bend (knots, count, k)
                              + (t * t * t - t) * find_bend (knots, count, k + 1));
    curve[i] = CLAMP (y, 0, 1);
  }
}

gboolean
frond_flame_read_fractorium_curves (const FrondTags *tags, FrondToneCurves *curves, GError **error)
{
  static const char *const keys[] = { "overall_curve", "red_curve", "green_curve", "blue_curve" };
  g_autoptr (GArray) old = frond_tags_get_list (tags, "curves", error);
  for (gsize i = 0; old && i < 4; i++)
  {
    g_autoptr (GArray) list = frond_tags_get_list (tags, keys[i], error);
    if (!list)
      return FALSE;
    if (list->len > 0)
      sample_spline ((double *) list->data, list->len / 2, 2, get_tone_curve (curves, i));
    else if (old->len >= 48)
      sample_spline ((double *) old->data + 12 * i, 4, 3, get_tone_curve (curves, i));
  }
  return old != NULL;
}

static void
read_mixer_curve (const FrondTags *tags, const char *channels, double *curve)
{
  g_autofree char *name = g_strdup_printf ("mixer_%s_curve", channels),
                  *count = g_strconcat (name, "_point_count", NULL);
  for (int i = 0; frond_tags_get (tags, count) && i < FROND_CURVE_POINTS; i++)
  {
    const double value = frond_key_frames_follow (tags, name, get_place (i) * MIXER_WHITE);
    curve[i] = CLAMP (value / MIXER_WHITE, -100, 100);
  }
}

void
frond_flame_read_mixer (const FrondTags *tags, FrondMixer *mixer)
{
  const char *mode = frond_tags_get (tags, "mixer_mode");
  if (g_strcmp0 (mode, "BRIGHTNESS") == 0)
    read_mixer_curve (tags, "rr", mixer->brightness);
  const gboolean full = g_strcmp0 (mode, "FULL") == 0, own = full || g_strcmp0 (mode, "RGB") == 0;
  for (int to = 0; to < 3; to++)
    for (int from = 0; from < 3; from++)
      if (to == from ? own : full)
        read_mixer_curve (tags, (const char[]) { "rgb"[to], "rgb"[from], 0 },
                          mixer->channels[to][from]);
}
