#include "search/fit-collage.h"

/* Limits on a map's singular values. */
#define MOST_STRETCH 0.92
#define THIN_SQUEEZE 0.3       /* a copy that is thinner than this */
#define MOST_THIN_STRETCH 0.98 /* may be so long, as a letter's stem is */
#define LEAST_STRETCH 0.1
#define LEAST_SQUEEZE 0.02

#define EXTRA_WEIGHT 0.01

FrondAffine
frond_collage_limit (FrondAffine map)
{
  /* The linear part is a turn times p plus a mirror times q, with singular values |p ± q|. */
  FrondPoint turn = { (map.a + map.d) / 2, (map.c - map.b) / 2 };
  FrondPoint mirror = { (map.a - map.d) / 2, (map.c + map.b) / 2 };
  turn.x += turn.x == 0 && turn.y == 0 ? 1e-9 : 0;
  mirror.x += mirror.x == 0 && mirror.y == 0 ? 1e-10 : 0;
  const double p = sqrt (turn.x * turn.x + turn.y * turn.y);
  const double q = sqrt (mirror.x * mirror.x + mirror.y * mirror.y);
  const double most = fabs (p - q) < THIN_SQUEEZE ? MOST_THIN_STRETCH : MOST_STRETCH;
  const double stretch = CLAMP (p + q, LEAST_STRETCH, most);
  const double squeeze = copysign (CLAMP (fabs (p - q), LEAST_SQUEEZE, MOST_STRETCH), p - q);
  const double j = (stretch + squeeze) / (2 * p), k = (stretch - squeeze) / (2 * q);
  return (FrondAffine) { j * turn.x + k * mirror.x,
                         k * mirror.y - j * turn.y,
                         j * turn.y + k * mirror.y,
                         j * turn.x - k * mirror.x,
                         map.e,
                         map.f };
}

/* A thin copy reaches more cells than its area says. */
double
frond_collage_weigh (FrondAffine map)
{
  const double stretch = frond_affine_stretch (map);
  return stretch * MAX (frond_affine_squeeze (map), 0.1 * stretch) + EXTRA_WEIGHT;
}

gboolean
frond_collage_is_recurrent (const FrondCollage *collage)
{
  guint64 omitted = 0;
  for (guint i = 0; i < collage->n_maps; i++)
    omitted |= collage->omitted[i];
  return omitted != 0;
}

guint64
frond_collage_find_linked (const FrondCollage *collage, gboolean onward)
{
  const guint64 all = frond_bit (collage->n_maps) - 1;
  guint64 found = 1, before = 0;
  while (found != before)
  {
    before = found;
    for (guint i = 0; i < collage->n_maps; i++)
    {
      const guint64 copied = all & ~collage->omitted[i];
      if (onward && (copied & found))
        found |= frond_bit (i);
      if (!onward && (found & frond_bit (i)))
        found |= copied;
    }
  }
  return found;
}

gboolean
frond_collage_is_connected (const FrondCollage *collage)
{
  return (frond_collage_find_linked (collage, TRUE) & frond_collage_find_linked (collage, FALSE))
         == frond_bit (collage->n_maps) - 1;
}

void
frond_collage_remove (FrondCollage *collage, guint index)
{
  const guint last = --collage->n_maps;
  collage->maps[index] = collage->maps[last];
  collage->omitted[index] = collage->omitted[last];
  collage->omitted[last] = 0;
  for (guint i = 0; i < last; i++)
  {
    const guint64 moved = collage->omitted[i] & frond_bit (last) ? frond_bit (index) : 0;
    collage->omitted[i] = ((collage->omitted[i] & ~frond_bit (index)) | moved) & ~frond_bit (last);
  }
}
