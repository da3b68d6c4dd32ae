/* Affine feedback as numbers: float sheets, and warped copies of them that a back end sums. */
#pragma once

#include "base/geometry.h"
#include "base/image.h"
#include "scene/scene.h"

/* Four floats per texel, and zero beyond the edges. Back ends extend this. */
typedef struct
{
  int width, height;
} FrondSheet;

typedef enum
{
  /* Each texel is a mass, spread over a box in the target. Conserves mass under any map,
   * a singular one too. */
  FROND_KERNEL_MASS,
  /* Texels are values of a function, read with bilinear taps. */
  FROND_KERNEL_SMOOTH,
  /* No source: a condensation shape, drawn from its formula. */
  FROND_KERNEL_SHAPE,
} FrondKernel;

/* Adds, for a source value v, the value mul * v + add * v.a to the target.
 * A shape runs from mul in its middle to add at its edge. */
typedef struct
{
  FrondKernel kernel;
  const FrondSheet *source;
  FrondAffine place; /* from source texels, or a shape's [-1, 1] square, to target pixels */
  FrondPixel mul, add;
  FrondPoint box;    /* MASS: the box's size in target pixels */
  int taps;          /* SMOOTH: how many are averaged, */
  FrondPoint stride; /* and the source texels from one to the next */
  FrondSource shape;
  float thickness;
} FrondCopy;

typedef enum
{
  FROND_DRAW_ADD = 0,
  FROND_DRAW_CLEAR = 1 << 0, /* first */
  FROND_DRAW_CLAMP = 1 << 1, /* last, to at most 1 */
  FROND_DRAW_OVER = 1 << 2,  /* each copy covers what is there, as far as its alpha says */
} FrondDrawFlags;

/* The part of its source's plane that @copy reads, and the target pixels that it can touch. */
FrondBox frond_copy_source_box (const FrondCopy *copy);
FrondPoint frond_copy_reach (const FrondCopy *copy);
FrondBox frond_copy_target_box (const FrondCopy *copy);

/* About how many texel reads it takes to draw @copy on @target. */
double frond_copy_cost (const FrondCopy *copy, const FrondSheet *target);

/* Appends to @copies a MASS copy of @source, or several if one would come out blocky. */
void frond_copies_add_mass (GArray *copies, const FrondSheet *source, FrondAffine place,
                            FrondPixel mul, FrondPixel add);

/* Appends a copy that treats @source as a function's values, whatever @place does to it. */
void frond_copies_add_values (GArray *copies, const FrondSheet *source, FrondAffine place,
                              FrondPixel mul);

/* The same for drawing with FROND_DRAW_OVER, which must not cut a copy into slices. */
void frond_copies_add_layer (GArray *copies, const FrondSheet *source, FrondAffine place,
                             FrondPixel mul);

/* The whole pixels that something within @box can touch. */
static inline FrondBox
frond_box_snap (FrondBox box)
{
  return (FrondBox) { floor (box.x0 - 1), floor (box.y0 - 1), ceil (box.x1 + 1),
                      ceil (box.y1 + 1) };
}
