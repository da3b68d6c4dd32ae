/* Turning a scene's maps into warps: an inverse where there is one, and otherwise a mesh. */
#pragma once

#include "compile/warp.h"
#include "plan/plan.h"

typedef enum
{
  FROND_MESHES_NEVER,
  FROND_MESHES_IF_NEEDED,
  FROND_MESHES_ALWAYS,
} FrondMeshUse;

/* If they cannot, @why_not names the map and the reason. */
gboolean frond_warps_can_draw (const FrondSystem *system, FrondMeshUse meshes, GError **why_not);

#define FROND_WARP_DOMAIN_POINTS 32768

typedef struct
{
  const FrondPlan *plan;
  FrondMeshUse meshes;
  FrondAffine to_scene; /* from the plane */
  FrondPoint *points;   /* of the attractor, before any final map */
  double dimension;     /* of its measure, at the scale of some tens of pixels */
} FrondWarpDomain;

/* Chooses the plane so that the sheet's texels go where the attractor and the view are. */
FrondWarpDomain frond_warp_domain_new (const FrondPlan *plan, FrondMeshUse meshes);
void frond_warp_domain_clear (FrondWarpDomain *domain);

/* Whether @map has an inverse; and that, without colours, for a target whose texels are @texel long
 * in the plane. */
gboolean frond_warp_can_look_up (const FrondMap *map);
FrondWarp frond_warp_look_up (const FrondWarpDomain *domain, const FrondMap *map, double texel);

typedef enum
{
  FROND_WARPS_ITERATED,
  FROND_WARPS_SHOWN, /* the same, as far as each map is shown */
  FROND_WARPS_FINAL, /* none if there is no final map */
} FrondWarpRole;

/* Returns FrondWarps for a source of @size. */
GArray *frond_warps_new (const FrondWarpDomain *domain, FrondWarpRole role, int size);

/* Whether a texel holds moments of the colour index about 1/2, rather than a colour. */
gboolean frond_warps_carry_index (const FrondPlan *plan);

/* The table for FrondWarpPass. */
FrondImage *frond_warps_blur_palette (const FrondScene *scene, GError **error);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (FrondWarpDomain, frond_warp_domain_clear)
