/* Each program's kind of curve, as the evenly spaced values of a scene's. */
#include "formats/flame-private.h"

#define MAX_KNOTS 1000
#define STEPS 64 /* straight pieces for each arc of one of JWildfire's curves */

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

/* Catmull and Rom's spline from @b to @c. */
static double
follow_spline (double a, double b, double c, double d, double t)
{
  return b + t * (c - a + t * (2 * a - 5 * b + 4 * c - d + t * (3 * (b - c) + d - a))) / 2;
}

/* A parabola around @b, which starts and ends halfway to its neighbours, or at the curve's ends. */
static double
follow_corner (double a, double b, double c, gboolean first, gboolean last, double t)
{
  const double from = first ? a : (a + b) / 2, to = last ? c : (b + c) / 2;
  return (1 - t) * (1 - t) * from + 2 * t * (1 - t) * b + t * t * to;
}

/* One coordinate of a curve through @count @values, at @t along its piece @k. */
static double
follow (const char *kind, const double *values, int count, int k, double t)
{
  if (count > 2 && g_str_equal (kind, "BEZIER"))
    return k + 2 < count
               ? follow_corner (values[k], values[k + 1], values[k + 2], k == 0, k + 3 == count, t)
               : values[count - 1];
  if (count > 2 && g_str_equal (kind, "SPLINE"))
    return follow_spline (values[MAX (k - 1, 0)], values[k], values[k + 1],
                          values[MIN (k + 2, count - 1)], t);
  return values[k] + (values[k + 1] - values[k]) * t;
}

static void
sample_envelope (const char *kind, const double *xs, const double *ys, int count, double *curve)
{
  FrondPoint last = { xs[0], ys[0] };
  int i = 0;
  for (int step = 0; step <= (count - 1) * STEPS && count > 1; step++)
  {
    const int k = MIN (step / STEPS, count - 2);
    const double t = (double) step / STEPS - k;
    const FrondPoint p = { follow (kind, xs, count, k, t), follow (kind, ys, count, k, t) };
    for (; i < FROND_CURVE_POINTS && get_place (i) <= p.x; i++)
      curve[i] =
          p.x > last.x ? last.y + (p.y - last.y) * (get_place (i) - last.x) / (p.x - last.x) : p.y;
    last = p;
  }
  for (; i < FROND_CURVE_POINTS; i++)
    curve[i] = ys[count - 1];
  for (i = 0; i < FROND_CURVE_POINTS; i++)
    curve[i] = CLAMP (curve[i], -100, 100);
}

static gboolean
read_part (const FrondTags *tags, const char *curve, const char *part, int index, double *value,
           GError **error)
{
  g_autofree char *key = index < 0 ? g_strdup_printf ("mixer_%s_curve_%s", curve, part)
                                   : g_strdup_printf ("mixer_%s_curve_%s%d", curve, part, index);
  return frond_tags_get_numbers (tags, key, value, 1, error);
}

static gboolean
read_envelope (const FrondTags *tags, const char *name, double *curve, GError **error)
{
  double n_points = 0, xs[MAX_KNOTS] = { 0 }, ys[MAX_KNOTS] = { 0 };
  if (!read_part (tags, name, "point_count", -1, &n_points, error))
    return FALSE;
  const int count = n_points >= 1 ? (int) MIN (n_points, MAX_KNOTS) : 0;
  for (int i = 0; i < count; i++)
  {
    if (!read_part (tags, name, "x", i, &xs[i], error)
        || !read_part (tags, name, "y", i, &ys[i], error))
      return FALSE;
    xs[i] /= MIXER_WHITE;
    ys[i] /= MIXER_WHITE;
  }
  g_autofree char *key = g_strdup_printf ("mixer_%s_curve_interpolation", name);
  const char *kind = frond_tags_get (tags, key);
  if (count > 0)
    sample_envelope (kind ? kind : "SPLINE", xs, ys, count, curve);
  return TRUE;
}

gboolean
frond_flame_read_mixer (const FrondTags *tags, FrondMixer *mixer, GError **error)
{
  const char *mode = frond_tags_get (tags, "mixer_mode");
  if (g_strcmp0 (mode, "BRIGHTNESS") == 0)
    return read_envelope (tags, "rr", mixer->brightness, error);
  const gboolean full = g_strcmp0 (mode, "FULL") == 0, own = full || g_strcmp0 (mode, "RGB") == 0;
  for (int to = 0; to < 3; to++)
    for (int from = 0; from < 3; from++)
      if ((to == from ? own : full)
          && !read_envelope (tags, (const char[]) { "rgb"[to], "rgb"[from], 0 },
                             mixer->channels[to][from], error))
        return FALSE;
  return TRUE;
}
