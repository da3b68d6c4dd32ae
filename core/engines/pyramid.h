/* One box of the scene, held on sheets of doubling resolution. */
#pragma once

#include "engines/backend.h"
#include "plan/plan.h"

#define FROND_MAX_LEVELS 15

/* The texels of every level line up with the edges of the box, so a straight edge of the
 * attractor stays sharp. A margin around them catches what filters spill. */
typedef struct
{
  FrondBackend *backend;
  FrondAffine frame; /* from the unit square to the box */
  int columns, rows; /* across the box, at the finest level */
  int finest;        /* level 0 is the coarsest, a few texels across */
  FrondSheet *sheets[FROND_MAX_LEVELS];
} FrondPyramid;

/* Lays out a pyramid without making any sheets. */
void frond_pyramid_init (FrondPyramid *pyramid, FrondAffine frame, int columns, int rows);

/* The same with nearly square texels, @size along the longer side. @size is a power of two. */
void frond_pyramid_init_box (FrondPyramid *pyramid, FrondBox box, int size);

void frond_pyramid_clear (FrondPyramid *pyramid);

/* The size of a level's sheet, its margin included. */
FrondSheet frond_pyramid_size (const FrondPyramid *pyramid, int level);

/* The map from a level's texels to the scene. */
FrondAffine frond_pyramid_to_scene (const FrondPyramid *pyramid, int level);

/* The coarsest level, up to @highest, whose texels @to_pixels makes at most @limit long. */
int frond_pyramid_choose (const FrondPyramid *pyramid, FrondAffine to_pixels, double limit,
                          int highest);

/* A sheet of a level's size, which the caller owns. */
FrondSheet *frond_pyramid_new_sheet (const FrondPyramid *pyramid, int level, FrondTask *task);

/* Takes @sheet as @level, and returns the sheet that was there, or NULL. */
FrondSheet *frond_pyramid_swap (FrondPyramid *pyramid, int level, FrondSheet *sheet);

/* Remakes the levels from @from - 1 down to @to, as sums with MASS or as means with SMOOTH. */
void frond_pyramid_reduce (FrondPyramid *pyramid, int from, int to, FrondKernel kernel,
                           FrondTask *task);

/* Returns a level's texels, or NULL on failure. */
FrondImage *frond_pyramid_read (const FrondPyramid *pyramid, int level, FrondTask *task);

/* Gives @to, which has the same layout and no sheets, those that @from has, on its own back end. */
void frond_pyramid_copy (const FrondPyramid *from, FrondPyramid *to, FrondTask *task);

/* Keeps @level in @warm_start, if there is one. */
void frond_pyramid_save (const FrondPyramid *pyramid, int level, FrondWarmStart *warm_start,
                         FrondTask *task);

/* Makes @level and those below it from @warm_start. With SMOOTH it stays where it was in the scene;
 * with MASS it is stretched over the new box, so that none of it is lost. */
void frond_pyramid_restore (FrondPyramid *pyramid, int level, const FrondWarmStart *warm_start,
                            FrondKernel kernel, FrondTask *task);

/* The largest size, a power of two, whose sheets fit @max_size and the task's memory. */
int frond_pyramid_limit (int max_size, const FrondTask *task);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (FrondPyramid, frond_pyramid_clear)
