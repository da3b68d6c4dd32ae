/* The 17 groups of symmetries that a pattern in the plane can have. */
#pragma once

#include "base/geometry.h"
#include "scene/fields.h"

typedef enum
{
  FROND_WALLPAPER_P1,
  FROND_WALLPAPER_P2,
  FROND_WALLPAPER_PM,
  FROND_WALLPAPER_PG,
  FROND_WALLPAPER_CM,
  FROND_WALLPAPER_PMM,
  FROND_WALLPAPER_PMG,
  FROND_WALLPAPER_PGG,
  FROND_WALLPAPER_CMM,
  FROND_WALLPAPER_P4,
  FROND_WALLPAPER_P4M,
  FROND_WALLPAPER_P4G,
  FROND_WALLPAPER_P3,
  FROND_WALLPAPER_P3M1,
  FROND_WALLPAPER_P31M,
  FROND_WALLPAPER_P6,
  FROND_WALLPAPER_P6M,
} FrondWallpaper;

#define FROND_MAX_WALLPAPER_MOTIONS 24

extern const FrondChoice frond_wallpaper_choices[];

static inline gboolean
frond_wallpaper_is_hexagonal (FrondWallpaper group)
{
  return group >= FROND_WALLPAPER_P3;
}

/* The longer side over the shorter of a tile in which the turns are rigid; 0 if any tile will do.
 */
static inline double
frond_wallpaper_get_aspect (FrondWallpaper group)
{
  return frond_wallpaper_is_hexagonal (group) ? sqrt (3) : group >= FROND_WALLPAPER_P4;
}

/* Fills @motions with the group's members, but for shifts by whole tiles, and returns their number.
 * They act on a plane in which the tile runs from -1/2 to 1/2 each way, with y up. The first is the
 * identity. A hexagonal cell lies along the longer side, which is upright if the tile is @tall. */
guint frond_wallpaper_list_motions (FrondWallpaper group, gboolean tall,
                                    FrondAffine motions[FROND_MAX_WALLPAPER_MOTIONS]);
