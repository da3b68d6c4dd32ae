#include "scene/pose.h"

FrondPose
frond_pose_from_affine (FrondAffine m, FrondPoint pivot)
{
  FrondPose pose = { frond_affine_apply (m, pivot), { hypot (m.a, m.c), 0 }, 0, 0 };
  double angle = pose.scale.x > 0 ? atan2 (m.c, m.a) : atan2 (0 - m.b, m.d);
  double along = cos (angle) * m.b + sin (angle) * m.d;
  double across = cos (angle) * m.d - sin (angle) * m.b;
  double least = fabs (along) / tan (FROND_RADIANS (FROND_MAX_SHEAR));
  pose.scale.y = fabs (across) < least ? least : across;
  pose.angle = FROND_DEGREES (angle);
  pose.shear = pose.scale.y != 0 ? FROND_DEGREES (atan (along / pose.scale.y)) : 0;
  return pose;
}

FrondAffine
frond_pose_to_affine (FrondPose pose, FrondPoint pivot)
{
  FrondAffine lean = {
    pose.scale.x, tan (FROND_RADIANS (pose.shear)) * pose.scale.y, 0, pose.scale.y, 0, 0
  };
  FrondAffine m = frond_affine_compose (lean, frond_affine_shift (-pivot.x, -pivot.y));
  return frond_affine_compose (frond_affine_place (pose.position, 1, 1, pose.angle), m);
}
