/* How the canvas looks at the page, which is the picture that OK will draw. Moving the camera
 * changes nothing in the scene. Page and canvas are both in pixels, with y down. */
#pragma once

#include "scene/scene.h"

typedef struct
{
  FrondPoint page, canvas; /* their sizes */
  double zoom;             /* 1 fits the page in the canvas */
  FrondPoint center;       /* the point in the canvas's middle, as shares of the page */
  gboolean bare;           /* no room is left around the page */
} FrondCamera;

void frond_camera_reset (FrondCamera *camera);

/* Backs away until the page and @box, which is on the canvas, are in sight, as far as zoom allows.
 */
void frond_camera_include (FrondCamera *camera, FrondBox box);
void frond_camera_zoom (FrondCamera *camera, double factor, FrondPoint about);
void frond_camera_pan (FrondCamera *camera, FrondPoint shift);

FrondAffine frond_camera_from_page (const FrondCamera *camera);

/* @view must be resolved. */
FrondAffine frond_camera_from_scene (const FrondCamera *camera, const FrondView *view);

/* The whole canvas pixels that show the page. May be empty. */
FrondBox frond_camera_get_shown (const FrondCamera *camera);
