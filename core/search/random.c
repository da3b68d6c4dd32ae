#include "search/random.h"

#include "scene/pose.h"

static gboolean
chance (FrondRng *rng, double p)
{
  return frond_rng_uniform (rng) < p;
}

static double
tidy (double value, double unit)
{
  double scale = pow (10, 4 - floor (log10 (unit)));
  return round (value * scale) / scale + 0.0;
}

FrondAffine
frond_affine_tidy (FrondAffine m, double size)
{
  return (FrondAffine) { tidy (m.a, 1), tidy (m.b, 1),    tidy (m.c, 1),
                         tidy (m.d, 1), tidy (m.e, size), tidy (m.f, size) };
}

void
frond_color_from_hue (double hue, double saturation, double color[3])
{
  /* Cosines give a circle of hues with no harsh pure blue or green. */
  double peak = 0;
  for (int c = 0; c < 3; c++)
  {
    color[c] = 1 - saturation * (0.5 - 0.5 * cos (2 * G_PI * (hue - c / 3.0)));
    peak = MAX (peak, color[c]);
  }
  for (int c = 0; c < 3; c++)
    color[c] = round (100 * pow (color[c] / peak, 1.3)) / 100;
}

FrondScene *
frond_scene_draw (FrondRng *rng, guint n_maps)
{
  FrondScene *scene = frond_scene_new ();
  scene->coloring = FROND_COLORING_BLEND;
  scene->tone.exposure = 1;
  /* Areas that add up to a little under 1 give lace. One large map gives spirals and fronds. */
  double area = frond_rng_between (rng, 0.62, 0.98),
         lead = frond_rng_between (rng, 1.0 / n_maps, 0.9);
  double hue = frond_rng_uniform (rng), spread = frond_rng_between (rng, 0.17, 0.32);
  spread *= chance (rng, 0.5) ? 1 : -1;
  for (guint i = 0; i < n_maps; i++)
  {
    double size = sqrt (area * (i == 0 ? lead : (1 - lead) / (n_maps - 1)));
    double skew = chance (rng, 0.5) ? 0 : i == 0 ? 0.3 : 1;
    double stretch = exp (skew * frond_rng_between (rng, -0.45, 0.45));
    double mirror = chance (rng, i == 0 ? 0.12 : 0.35) ? -1 : 1;
    FrondPose pose = { .scale = { size * stretch, mirror * size / stretch } };
    pose.position.x = frond_rng_between (rng, -1, 1);
    pose.position.y = frond_rng_between (rng, -1, 1);
    pose.angle = frond_rng_between (rng, -180, 180);
    pose.shear = skew * frond_rng_between (rng, -30, 30);
    FrondAffine affine = frond_pose_to_affine (pose, (FrondPoint) { 0, 0 });
    FrondMap *map = frond_scene_add_map (scene, frond_affine_tidy (affine, 1));
    frond_color_from_hue (hue + spread * i / MAX (n_maps - 1, 1), 0.88, map->color);
    /* A map that is taken many times in a row must tint gently, or it would paint everything. */
    map->color_speed = round (100 * CLAMP (0.95 - size, 0.06, 0.7)) / 100;
  }
  return scene;
}
