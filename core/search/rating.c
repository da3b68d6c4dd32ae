#include "search/rating.h"

#include "plan/survey.h"

#define GRID 96
#define N_POINTS 60000

/* 1 from @low to @high, and falling as the ratio to them outside. */
static double
nearness (double value, double low, double high)
{
  return value < low ? value / low : value > high ? high / value : 1;
}

/* The ratio of the points' spread across their main direction to that along it. */
static double
find_roundness (const FrondPoint *points, FrondBox frame)
{
  FrondPoint middle = frond_box_center (frame);
  double n = 1e-9, x = 0, y = 0, xx = 0, xy = 0, yy = 0;
  for (int i = 0; i < N_POINTS; i++)
    if (frond_box_contains (frame, points[i]))
    {
      double u = points[i].x - middle.x, v = points[i].y - middle.y;
      n++, x += u, y += v, xx += u * u, xy += u * v, yy += v * v;
    }
  FrondAffine spread = { xx - x * x / n, xy - x * y / n, xy - x * y / n, yy - y * y / n, 0, 0 };
  return sqrt (frond_affine_squeeze (spread) / MAX (frond_affine_stretch (spread), 1e-300));
}

double
frond_scene_rate (const FrondScene *scene)
{
  FrondSurvey survey;
  if (!frond_survey (scene, &survey, NULL))
    return -1;
  g_autoptr (FrondSystem) system = frond_system_new (scene, FALSE);
  g_autofree FrondPoint *points = frond_sample_points (system, N_POINTS);
  guint16 hits[GRID + 2][GRID + 2] = { { 0 } };
  double scale = (GRID - 0.001) / frond_box_size (survey.frame);
  for (int i = 0; i < N_POINTS; i++)
    if (frond_box_contains (survey.frame, points[i]))
      hits[1 + (int) ((points[i].y - survey.frame.y0) * scale)]
          [1 + (int) ((points[i].x - survey.frame.x0) * scale)]++;

  double cells = 0, shore = 0, contrast = 0;
  for (int y = 1; y <= GRID; y++)
    for (int x = 1; x <= GRID; x++)
    {
      int up = hits[y + 1][x], down = hits[y - 1][x], left = hits[y][x - 1], right = hits[y][x + 1];
      cells += hits[y][x] > 0;
      shore += hits[y][x] && !(up && down && left && right);
      contrast += fabs (hits[y][x] - (up + down + left + right) / 4.0) / N_POINTS;
    }
  /* Fog has no more contrast between neighbours than its noise. */
  if (system->is_flame)
    return nearness (cells / (GRID * GRID), 0.3, 0.8) * nearness (contrast, 0.42, 2)
           * nearness (find_roundness (points, survey.frame), 0.55, 1);
  /* A dust or a curve lights few cells, and a blob has few on its shore. */
  return nearness (cells / (GRID * GRID), 0.16, 0.6) * nearness (shore / MAX (cells, 1), 0.36, 0.8)
         * nearness (find_roundness (points, survey.frame), 0.45, 1) * (survey.bounded ? 1 : 0.5);
}
