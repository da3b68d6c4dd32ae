#include "dialog/model/camera.h"

#include "plan/survey.h"

#define MARGIN 14.0
#define MIN_ZOOM 0.1
#define MAX_ZOOM 64.0
#define FURTHEST 4.0 /* pages from the page; a frame beyond that would push it out of sight */

void
frond_camera_reset (FrondCamera *camera)
{
  camera->zoom = 1;
  camera->center = (FrondPoint) { 0.5, 0.5 };
}

static double
fitting_scale (const FrondCamera *camera, FrondPoint size)
{
  const double room = camera->bare ? 0 : 2 * MARGIN;
  return MIN (MAX (camera->canvas.x - room, 1) / size.x, MAX (camera->canvas.y - room, 1) / size.y);
}

FrondAffine
frond_camera_from_page (const FrondCamera *camera)
{
  double scale = camera->zoom * fitting_scale (camera, camera->page);
  return (FrondAffine) { scale,
                         0,
                         0,
                         scale,
                         camera->canvas.x / 2 - scale * camera->center.x * camera->page.x,
                         camera->canvas.y / 2 - scale * camera->center.y * camera->page.y };
}

FrondAffine
frond_camera_from_scene (const FrondCamera *camera, const FrondView *view)
{
  FrondAffine to_page = frond_affine_compose (
      (FrondAffine) { camera->page.x, 0, 0, -camera->page.y, 0, camera->page.y },
      frond_view_to_pixels (view, 1, 1));
  return frond_affine_compose (frond_camera_from_page (camera), to_page);
}

void
frond_camera_pan (FrondCamera *camera, FrondPoint shift)
{
  double scale = frond_camera_from_page (camera).a;
  camera->center.x -= shift.x / scale / camera->page.x;
  camera->center.y -= shift.y / scale / camera->page.y;
}

void
frond_camera_zoom (FrondCamera *camera, double factor, FrondPoint about)
{
  FrondPoint on_page =
      frond_affine_apply (frond_affine_invert (frond_camera_from_page (camera)), about);
  camera->zoom = CLAMP (camera->zoom * factor, MIN_ZOOM, MAX_ZOOM);
  FrondPoint moved = frond_affine_apply (frond_camera_from_page (camera), on_page);
  frond_camera_pan (camera, (FrondPoint) { about.x - moved.x, about.y - moved.y });
}

static FrondBox
get_page (const FrondCamera *camera)
{
  return frond_box_transform ((FrondBox) { 0, 0, camera->page.x, camera->page.y },
                              frond_camera_from_page (camera));
}

void
frond_camera_include (FrondCamera *camera, FrondBox box)
{
  FrondBox canvas = { 0, 0, camera->canvas.x, camera->canvas.y };
  if (frond_box_contains (canvas, (FrondPoint) { box.x0, box.y0 })
      && frond_box_contains (canvas, (FrondPoint) { box.x1, box.y1 }))
    return;
  FrondBox page = get_page (camera);
  box = frond_box_intersect (frond_box_union (box, page),
                             frond_box_grow (page, FURTHEST * frond_box_size (page)));
  FrondPoint middle = frond_box_center (canvas), center = frond_box_center (box);
  frond_camera_pan (camera, (FrondPoint) { middle.x - center.x, middle.y - center.y });
  frond_camera_zoom (
      camera, fitting_scale (camera, (FrondPoint) { box.x1 - box.x0, box.y1 - box.y0 }), middle);
}

FrondBox
frond_camera_get_shown (const FrondCamera *camera)
{
  FrondBox page = get_page (camera);
  return frond_box_intersect (
      (FrondBox) { round (page.x0), round (page.y0), round (page.x1), round (page.y1) },
      (FrondBox) { 0, 0, camera->canvas.x, camera->canvas.y });
}
