/* Turning a scene's maps into warps: an inverse where there is one, and otherwise a mesh. */
#pragma once

#include "render/plan.h"
#include "render/warp.h"

typedef enum
{
  FROND_MESHES_NEVER,
  FROND_MESHES_IF_NEEDED,
  FROND_MESHES_ALWAYS,
} FrondMeshUse;

/* Why warps cannot draw @system, naming the map; or NULL. Free it with g_free(). */
char *frond_warps_refuse (const FrondSystem *system, FrondMeshUse meshes);

#define FROND_WARPING_POINTS 32768

typedef struct
{
  const FrondPlan *plan;
  FrondMeshUse meshes;
  FrondAffine to_scene; /* from the plane */
  FrondPoint *points;   /* of the attractor, before any final map */
  double dimension;     /* of its measure, at the scale of some tens of pixels */
} FrondWarping;

/* Chooses the plane so that the sheet's texels go where the attractor and the view are. */
FrondWarping frond_warping_new (const FrondPlan *plan, FrondMeshUse meshes);
void frond_warping_clear (FrondWarping *warping);

typedef enum
{
  FROND_WARPS_ITERATED,
  FROND_WARPS_SHOWN, /* the same, as far as each map is shown */
  FROND_WARPS_FINAL, /* none if there is no final map */
} FrondWarpRole;

/* Returns FrondWarps for a source of @size. */
GArray *frond_warps_new (const FrondWarping *warping, FrondWarpRole role, int size);

/* Whether a texel holds moments of the colour index about 1/2, rather than a colour. */
gboolean frond_warps_carry_index (const FrondPlan *plan);

/* The table for FrondWarpPass. */
FrondImage *frond_warps_blur_palette (const FrondScene *scene, GError **error);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (FrondWarping, frond_warping_clear)
