/* Cairo takes 15 to 30 ms to stroke these thousands of steps, so they are plotted into a mask. */
#include "dialog/canvas/bend.h"

#include "kernels/evaluate.h"

#define CELLS 8
#define LINE_POINTS (12 * CELLS + 1)
#define N_LINES (2 * (CELLS + 1))
#define ROUNDS 3 /* for the branches of a random map */
/* Each batch of lines takes one branch, and costs a compilation of the map. */
#define N_BATCHES 5
#define LONGEST_STEP 40 /* points; a longer one is a jump, and not a part of the line */

typedef struct
{
  guchar *values;
  int width, height, stride;
} Mask;

static void
plot (const Mask *mask, int x, int y, double share)
{
  if (x < 0 || y < 0 || x >= mask->width || y >= mask->height)
    return;
  guchar *value = mask->values + (gssize) y * mask->stride + x;
  *value = MAX (*value, (guchar) (255 * share));
}

/* Wu's line: each step along the longer axis is shared between two pixels. */
static void
plot_line (const Mask *mask, FrondPoint p, FrondPoint q)
{
  const gboolean steep = fabs (q.y - p.y) > fabs (q.x - p.x);
  const FrondPoint from = steep ? (FrondPoint) { p.y, p.x } : p,
                   to = steep ? (FrondPoint) { q.y, q.x } : q;
  const double slope = to.x == from.x ? 0 : (to.y - from.y) / (to.x - from.x);
  for (int along = (int) ceil (MIN (from.x, to.x)); along <= MAX (from.x, to.x); along++)
  {
    const double place = from.y + slope * (along - from.x), share = place - floor (place);
    const int across = (int) floor (place);
    plot (mask, steep ? across : along, steep ? along : across, 1 - share);
    plot (mask, steep ? across + 1 : along, steep ? along : across + 1, share);
  }
}

static void
lay_line (FrondBox box, int number, FrondPoint *points)
{
  /* Just off the axes, where many variations have their seams. */
  const double across = (double) (number / 2 % (CELLS + 1)) / CELLS + 1e-4;
  for (int i = 0; i < LINE_POINTS; i++)
  {
    const double along = i / (LINE_POINTS - 1.0) + 1e-4;
    points[i] =
        frond_affine_apply (frond_box_frame (box), number % 2 ? (FrondPoint) { along, across }
                                                              : (FrondPoint) { across, along });
  }
}

static void
plot_grid (const Mask *mask, const FrondMap *map, FrondBox box, FrondAffine to_mask,
           double longest_step, gboolean hasty)
{
  const FrondBox near =
      frond_box_grow ((FrondBox) { 0, 0, mask->width, mask->height }, longest_step);
  const int n_lines = hasty ? N_LINES : ROUNDS * N_LINES, n_batches = hasty ? 2 : N_BATCHES;
  g_autofree FrondPoint *points = g_new (FrondPoint, (gsize) n_lines * LINE_POINTS);
  for (int batch = 0; batch < n_batches; batch++)
  {
    guint count = 0;
    for (int number = batch; number < n_lines; number += n_batches, count += LINE_POINTS)
      lay_line (box, number, points + count);
    frond_flame_bend (map, points, count, (batch + 0.5) / n_batches);
    for (guint i = 0; i < count; i++)
    {
      points[i] = frond_affine_apply (to_mask, points[i]);
      if (i % LINE_POINTS > 0 && frond_box_contains (near, points[i])
          && frond_point_distance (points[i - 1], points[i]) < longest_step)
        plot_line (mask, points[i - 1], points[i]);
    }
  }
}

void
frond_bend_draw (cairo_t *cr, const FrondMap *map, FrondBox box, FrondAffine to_screen,
                 gboolean hasty)
{
  FrondBox screen;
  FrondPoint density;
  cairo_clip_extents (cr, &screen.x0, &screen.y0, &screen.x1, &screen.y1);
  cairo_surface_get_device_scale (cairo_get_target (cr), &density.x, &density.y);
  cairo_surface_t *surface = cairo_image_surface_create (
      CAIRO_FORMAT_A8, (int) (density.x * screen.x1), (int) (density.y * screen.y1));
  const Mask mask = { cairo_image_surface_get_data (surface),
                      cairo_image_surface_get_width (surface),
                      cairo_image_surface_get_height (surface),
                      cairo_image_surface_get_stride (surface) };
  /* A pixel's own place is its middle. */
  plot_grid (
      &mask, map, box,
      frond_affine_compose ((FrondAffine) { density.x, 0, 0, density.y, -0.5, -0.5 }, to_screen),
      density.x * LONGEST_STEP, hasty);
  cairo_surface_mark_dirty (surface);
  cairo_surface_set_device_scale (surface, density.x, density.y);
  cairo_set_source_rgba (cr, 0, 0, 0, 0.4);
  cairo_mask_surface (cr, surface, 1, 1);
  cairo_set_source_rgba (cr, 1, 1, 1, 0.5);
  cairo_mask_surface (cr, surface, 0, 0);
  cairo_surface_destroy (surface);
}
