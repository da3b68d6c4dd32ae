/* The header of a flame as Apophysis and Fractorium mean it, where that is not as flam3 does. */
#include "formats/flame-private.h"

/* What both read besides flam3's attributes. */
static gboolean
read_view (const FrondTags *tags, FrondScene *scene, gboolean angle_wins, GError **error)
{
  double angle = 0, distance = 0;
  if (!frond_tags_get_numbers (tags, "angle", &angle, 1, error)
      || !frond_tags_get_numbers (tags, "cam_dist", &distance, 1, error))
    return FALSE;
  if (angle != 0 && (angle_wins || !frond_tags_get (tags, "rotate")))
    scene->view.rotation = -FROND_DEGREES (angle);
  if (distance != 0 && !frond_tags_get (tags, "cam_perspective"))
    scene->camera.perspective = 1 / distance;
  return TRUE;
}

gboolean
frond_flame_read_apophysis (const FrondTags *tags, FrondScene *scene, GError **error)
{
  FrondTone *tone = &scene->tone;
  /* It writes the estimator's settings for flam3, and never applies them itself. */
  tone->estimator_radius = 0;
  tone->highlight_power = -1;
  if (!frond_tags_get (tags, "gamma_threshold"))
    tone->gamma_threshold = 0;
  return read_view (tags, scene, TRUE, error)
         && frond_flame_read_apophysis_curves (tags, &tone->curves, error);
}

gboolean
frond_flame_read_fractorium (const FrondTags *tags, FrondScene *scene, GError **error)
{
  FrondTone *tone = &scene->tone;
  tone->brightness *= 256.0 / 268;
  double hit_density = 0;
  if (!frond_tags_get_numbers (tags, "logscale_k2", &hit_density, 1, error))
    return FALSE;
  /* This replaces the density that one hit stands for at the flame's own size and quality. */
  const double area = scene->view.width * scene->view.width * scene->size.y / scene->size.x;
  const double factor = hit_density * area * scene->quality / pow (tone->supersample, 2);
  if (factor > 0)
  {
    tone->contrast = CLAMP (1 / factor, 1e-9, 1e9);
    tone->brightness = MIN (tone->brightness / tone->contrast, 1e9);
  }
  if (!read_view (tags, scene, FALSE, error)
      || !frond_flame_read_fractorium_curves (tags, &tone->curves, error))
    return FALSE;
  tone->curves.background = frond_tone_uses (tone, "curves.");
  return TRUE;
}
