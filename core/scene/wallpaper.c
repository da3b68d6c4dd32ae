#include "scene/wallpaper.h"

const FrondChoice frond_wallpaper_choices[] = {
  { "p1", "p1" },   { "p2", "p2" },     { "pm", "pm" },
  { "pg", "pg" },   { "cm", "cm" },     { "pmm", "pmm" },
  { "pmg", "pmg" }, { "pgg", "pgg" },   { "cmm", "cmm" },
  { "p4", "p4" },   { "p4m", "p4m" },   { "p4g", "p4g" },
  { "p3", "p3" },   { "p3m1", "p3m1" }, { "p31m", "p31m" },
  { "p6", "p6" },   { "p6m", "p6m" },   { 0 },
};

#define TURN_2 { -1, 0, 0, -1, 0, 0 }
#define TURN_4 { 0, -1, 1, 0, 0, 0 }
/* The turns by 120 and 60 degrees, in a tile that is sqrt (3) by 1. */
#define TURN_3 { -0.5, -0.5, 1.5, -0.5, 0, 0 }
#define TURN_6 { 0.5, -0.5, 1.5, 0.5, 0, 0 }
#define CENTERING { 1, 0, 0, 1, 0.5, 0.5 }
/* These mirror in an upright and in a level line, and then shift. */
#define FLIP_X(e, f) { -1, 0, 0, 1, e, f }
#define FLIP_Y { 1, 0, 0, -1, 0, 0 }

#define MAX_GENERATORS 3

static const FrondAffine generators[][MAX_GENERATORS] = {
  [FROND_WALLPAPER_P2] = { TURN_2 },
  [FROND_WALLPAPER_PM] = { FLIP_X (0, 0) },
  [FROND_WALLPAPER_PG] = { FLIP_X (0, 0.5) },
  [FROND_WALLPAPER_CM] = { FLIP_X (0, 0), CENTERING },
  [FROND_WALLPAPER_PMM] = { TURN_2, FLIP_X (0, 0) },
  [FROND_WALLPAPER_PMG] = { TURN_2, FLIP_X (0.5, 0) },
  [FROND_WALLPAPER_PGG] = { TURN_2, FLIP_X (0.5, 0.5) },
  [FROND_WALLPAPER_CMM] = { TURN_2, FLIP_X (0, 0), CENTERING },
  [FROND_WALLPAPER_P4] = { TURN_4 },
  [FROND_WALLPAPER_P4M] = { TURN_4, FLIP_X (0, 0) },
  [FROND_WALLPAPER_P4G] = { TURN_4, FLIP_X (0.5, 0.5) },
  [FROND_WALLPAPER_P3] = { TURN_3, CENTERING },
  /* The lattice's shortest step is upright. p31m has mirrors along it, and p3m1 across it. */
  [FROND_WALLPAPER_P3M1] = { TURN_3, FLIP_Y, CENTERING },
  [FROND_WALLPAPER_P31M] = { TURN_3, FLIP_X (0, 0), CENTERING },
  [FROND_WALLPAPER_P6] = { TURN_6, CENTERING },
  [FROND_WALLPAPER_P6M] = { TURN_6, FLIP_X (0, 0), CENTERING },
};

/* Every number is a multiple of 1/4, so the arithmetic is exact. */
static gboolean
is_listed (FrondAffine m, const FrondAffine *motions, guint count)
{
  for (const FrondAffine *n = motions; n < motions + count; n++)
    if (m.a == n->a && m.b == n->b && m.c == n->c && m.d == n->d && m.e == n->e && m.f == n->f)
      return TRUE;
  return FALSE;
}

guint
frond_wallpaper_list_motions (FrondWallpaper group, gboolean tall,
                              FrondAffine motions[FROND_MAX_WALLPAPER_MOTIONS])
{
  guint count = 1;
  motions[0] = frond_affine_scale (1, 1);
  for (guint i = 0; i < count; i++)
    for (int k = 0; k < MAX_GENERATORS && frond_affine_det (generators[group][k]) != 0; k++)
    {
      FrondAffine product = frond_affine_compose (generators[group][k], motions[i]);
      product.e -= floor (product.e);
      product.f -= floor (product.f);
      if (!is_listed (product, motions, count))
        motions[count++] = product;
    }
  for (guint i = 0; tall && frond_wallpaper_is_hexagonal (group) && i < count; i++)
    motions[i] = frond_affine_in_frame (motions[i], (FrondAffine) { 0, 1, 1, 0, 0, 0 });
  return count;
}
