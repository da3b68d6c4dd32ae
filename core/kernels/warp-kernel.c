/* Looking a warp up, as shaders/warp.frag and gather.glsl do; those explain the method. */
#include "kernels/level.h"
#include "kernels/maths.h"

#define CHUNK 128
#define ROOM (CHUNK + 2 * LANES)
#define AT(row) (*(Reals *) ((row) + at))

typedef struct
{
  float x[ROOM], y[ROOM], area[ROOM];
} Line;

/* Finds, in the source's texels, where a row of the target's points come from. They are at
 * (@first + i, @y) of its pixels. The area is that of one pixel. */
static void
trace (const FrondWarpJob *job, int branch, float first, float y, int count, Line *line)
{
  const FrondWarpPass *pass = job->pass;
  const FrondAffine m = pass->to_plane;
  const float step = 2.0F / (float) pass->width, half = (float) job->levels[0]->width / 2;
  const float edge = 1 - step / 4;
  float sizes[ROOM];
  Reals ramp;
  for (int lane = 0; lane < LANES; lane++)
    ramp[lane] = first + (float) lane;
  for (int at = 0; at < count; at += LANES)
  {
    Reals x = ramp + (float) at;
    if (pass->is_sheet)
    {
      Reals u = v_min (v_max (x * step - 1, SPLAT (-edge)), SPLAT (edge));
      Reals v = SPLAT (CLAMP (y * step - 1, -edge, edge));
      Reals p = 1 / v_sqrt (1 - u * u), q = 1 / v_sqrt (1 - v * v), both = p * q;
      AT (line->x) = u * p;
      AT (line->y) = v * q;
      AT (sizes) = step * step * both * both * both;
      continue;
    }
    AT (line->x) = (float) m.a * x + (float) (m.b * y + m.e);
    AT (line->y) = (float) m.c * x + (float) (m.d * y + m.f);
    AT (sizes) = SPLAT ((float) fabs (frond_affine_det (m)));
  }
  AT_LEVEL (frond_invert) (job->warp, branch, &(FrondRow) { line->x, line->y, line->area, count });
  for (int at = 0; at < count; at += LANES)
  {
    Reals x = v_pick (v_abs (AT (line->x)) < 1e9F, AT (line->x), SPLAT (1e9F));
    Reals v = v_pick (v_abs (AT (line->y)) < 1e9F, AT (line->y), SPLAT (1e9F));
    Reals p = 1 / v_sqrt (1 + x * x), q = 1 / v_sqrt (1 + v * v), both = p * q;
    AT (line->x) = (x * p + 1) * half;
    AT (line->y) = (v * q + 1) * half;
    AT (line->area) *= AT (sizes) * both * both * both * half * half;
  }
}

typedef struct
{
  float x[CHUNK], y[CHUNK], ax[CHUNK], ay[CHUNK], bx[CHUNK], by[CHUNK], weight[CHUNK];
  gint32 level[CHUNK], n_a[CHUNK], n_b[CHUNK];
} Footprints;

static void
find_footprints (const Line *low, const Line *middle, const Line *high, int count, int top_level,
                 Footprints *f)
{
  for (int at = 0; at < count; at += LANES)
  {
    Reals x0 = AT (low->x), x1 = AT (low->x + 1), x2 = AT (high->x), x3 = AT (high->x + 1);
    Reals y0 = AT (low->y), y1 = AT (low->y + 1), y2 = AT (high->y), y3 = AT (high->y + 1);
    Reals x = (x0 + x1 + x2 + x3) / 4, y = (y0 + y1 + y2 + y3) / 4;
    Reals ax = (x1 - x0 + x3 - x2) / 2, ay = (y1 - y0 + y3 - y2) / 2, bx = (x2 - x0 + x3 - x1) / 2,
          by = (y2 - y0 + y3 - y1) / 2;
    Reals area = v_abs (ax * by - ay * bx), exact = AT (middle->area);
    Reals least = v_min (v_min (v_min (AT (low->area), AT (low->area + 1)),
                                v_min (AT (high->area), AT (high->area + 1))),
                         exact);
    Reals most = v_max (v_max (v_max (AT (low->area), AT (low->area + 1)),
                               v_max (AT (high->area), AT (high->area + 1))),
                        exact);
    Reals gap_x = x - AT (middle->x), gap_y = y - AT (middle->y),
          span = ax * ax + ay * ay + bx * bx + by * by;
    Ints bent = gap_x * gap_x + gap_y * gap_y > 0.01F * span;
    Ints astray = (v_abs (gap_x * ay - gap_y * ax) > area + v_abs (ax) + v_abs (ay))
                  | (v_abs (gap_x * by - gap_y * bx) > area + v_abs (bx) + v_abs (by))
                  | (gap_x * gap_x + gap_y * gap_y > span + 1);
    Ints torn = (bent & (most < 3 * least)) | astray | (area > 4 * most);
    exact = v_pick (exact < 1e6F, exact, SPLAT (0.0F));
    area = v_pick (torn | (most < 1.3F * least), exact, area);
    Reals side = v_sqrt (exact), zero = { 0 };
    ax = v_pick (torn, side, ax), ay = v_pick (torn, zero, ay), bx = v_pick (torn, zero, bx),
    by = v_pick (torn, side, by);

    Ints swap = bx * bx + by * by > ax * ax + ay * ay;
    Reals long_x = v_pick (swap, bx, ax), long_y = v_pick (swap, by, ay);
    Reals lean = (ax * bx + ay * by) / (long_x * long_x + long_y * long_y + 1e-20F),
          growth = v_sqrt (1 + lean * lean);
    bx = v_pick (swap, ax, bx) - lean * long_x, by = v_pick (swap, ay, by) - lean * long_y;
    ax = long_x * growth, ay = long_y * growth;
    Reals a = v_sqrt (ax * ax + ay * ay), b = v_sqrt (bx * bx + by * by);
    Reals width = v_max (v_max (b, a / v_min (8 + 64 * b * b, SPLAT (128.0F))), SPLAT (1.0F));
    Ints level = ((Ints) width >> 23) - 127;
    level -= (level - top_level) & (level > top_level);
    Reals shrink = (Reals) ((127 - level) << 23);
    Reals n_a = v_max (v_floor (a * shrink + 0.8F), SPLAT (1.0F)),
          n_b = v_max (v_floor (b * shrink + 0.8F), SPLAT (1.0F));
    Reals per_a = shrink / n_a, per_b = shrink / n_b;
    AT (f->ax) = ax * per_a, AT (f->ay) = ay * per_a, AT (f->bx) = bx * per_b,
       AT (f->by) = by * per_b;
    /* The first tap, with texel centres at whole numbers. */
    AT (f->x) = v_pick (torn, AT (middle->x), x) * shrink - 0.5F
                - (AT (f->ax) * (n_a - 1) + AT (f->bx) * (n_b - 1)) / 2;
    AT (f->y) = v_pick (torn, AT (middle->y), y) * shrink - 0.5F
                - (AT (f->ay) * (n_a - 1) + AT (f->by) * (n_b - 1)) / 2;
    AT (f->weight) = area / (n_a * n_b);
    *(Ints *) (f->level + at) = level;
    *(Ints *) (f->n_a + at) = __builtin_convertvector (n_a, Ints);
    *(Ints *) (f->n_b + at) = __builtin_convertvector (n_b, Ints);
  }
}

ALWAYS_INLINE FrondPixel
tap (const FrondImage *image, float x, float y)
{
  const float right = (float) image->width - 1.001F, top = (float) image->height - 1.001F;
  x = x > 0 ? x : 0, y = y > 0 ? y : 0;
  x = x < right ? x : right, y = y < top ? y : top;
  int column = (int) x, row = (int) y;
  const FrondPixel *at = frond_image_row (image, row) + column, *above = at + image->width;
  float u = x - (float) column, v = y - (float) row;
  FrondPixel low = at[0] + (at[1] - at[0]) * u, high = above[0] + (above[1] - above[0]) * u;
  return low + (high - low) * v;
}

static FrondPixel
look_up_palette (const FrondImage *palette, FrondPixel value)
{
  float mean = value[0] / value[3], variance = value[1] / value[3] - mean * mean;
  float row = sqrtf (sqrtf (variance > 0 ? variance : 0) / FROND_WARP_SPREAD);
  return value[3]
         * tap (palette, (mean + 0.5F) * (float) palette->width - 0.5F,
                row * (float) (palette->height - 1));
}

static void
gather (const FrondWarpJob *job, const Footprints *f, int count, FrondPixel *pixels)
{
  const FrondPixel *colors = job->warp->colors;
  for (int i = 0; i < count; i++)
  {
    if (!(f->weight[i] > 0))
      continue;
    const FrondImage *level = job->levels[f->level[i]];
    FrondPixel sum = { 0 };
    for (int b = 0; b < f->n_b[i]; b++)
      for (int a = 0; a < f->n_a[i]; a++)
        sum += tap (level, f->x[i] + (float) a * f->ax[i] + (float) b * f->bx[i],
                    f->y[i] + (float) a * f->ay[i] + (float) b * f->by[i]);
    sum *= f->weight[i] * job->pass->scale;
    FrondPixel value =
        colors[0] * sum[0] + colors[1] * sum[1] + colors[2] * sum[2] + colors[3] * sum[3];
    pixels[i] += job->pass->palette && value[3] > 1e-30F
                     ? look_up_palette (job->pass->palette, value)
                     : value;
  }
}

static void
damp_rim (const FrondWarpJob *job, const Line *middle, int left, int y, int count, Footprints *f)
{
  const int last = job->pass->width - 1;
  const float half = (float) job->levels[0]->width / 2;
  for (int i = 0; i < count; i += y == 0 || y == last ? 1 : MAX (count - 1, 1))
    if ((y == 0 || y == last || left + i == 0 || left + i == last)
        && MAX (fabsf (middle->x[i] - half), fabsf (middle->y[i] - half)) > half - 1)
      f->weight[i] /= 2;
}

void
AT_LEVEL (frond_warp) (const FrondWarpJob *job, const FrondBand *band)
{
  Line lines[3] = { 0 };
  Footprints footprints;
  for (int branch = 0; branch < job->warp->n_branches; branch++)
    for (int x = 0; x < band->width; x += CHUNK)
    {
      int count = MIN (CHUNK, band->width - x);
      trace (job, branch, (float) x, (float) band->top, count + 1, &lines[band->top % 2]);
      for (int y = band->top; y < band->bottom; y++)
      {
        trace (job, branch, (float) x, (float) y + 1, count + 1, &lines[(y + 1) % 2]);
        trace (job, branch, (float) x + 0.5F, (float) y + 0.5F, count, &lines[2]);
        find_footprints (&lines[y % 2], &lines[2], &lines[(y + 1) % 2], count, job->top_level,
                         &footprints);
        if (job->pass->is_sheet)
          damp_rim (job, &lines[2], x, y, count, &footprints);
        gather (job, &footprints, count, band->first + (gssize) (y - band->top) * band->stride + x);
      }
    }
}
