#include "dialog/canvas/viewport.h"

#define LARGEST_FRAME 2e5 /* pixels; a deep zoom leaves the frames far behind */
#define TILED_ZOOM 0.5
#define LATE_MICROSECONDS 45000

FrondAffine
frond_canvas_from_scene (const FrondCanvas *canvas)
{
  return frond_camera_from_scene (&canvas->camera, &canvas->editor->document->view);
}

gboolean
frond_canvas_shows_frames (const FrondCanvas *canvas)
{
  const FrondDocument *document = canvas->editor->document;
  double size =
      frond_box_size (frond_box_transform (document->now.base, frond_canvas_from_scene (canvas)));
  return frond_editor_is_on (canvas->editor, "frames")
         && !frond_editor_is_on (canvas->editor, "orbit") && !canvas->camera.bare
         && document->time == 0 && size < LARGEST_FRAME;
}

void
frond_canvas_look (FrondCanvas *canvas)
{
  frond_live_update (canvas->live, &canvas->camera);
  /* The frames of a drag move with the next picture, unless that is late. */
  if (canvas->gesture != GESTURE_DRAG
      || g_get_monotonic_time () - canvas->drawn_at > LATE_MICROSECONDS)
    gtk_widget_queue_draw (canvas->widget);
}

GArray *
frond_canvas_lay_out (const FrondCanvas *canvas)
{
  const FrondPoint size = canvas->camera.canvas;
  return frond_frames_lay_out (canvas->editor->document, frond_canvas_from_scene (canvas),
                               (FrondBox) { 0, 0, size.x, size.y });
}

static void
reset_camera (FrondCanvas *canvas)
{
  frond_camera_reset (&canvas->camera);
  canvas->camera_moved = FALSE;
  canvas->tiled = canvas->editor->document->now.scene->seamless;
  canvas->camera.zoom = canvas->tiled ? TILED_ZOOM : 1;
}

void
frond_canvas_show_all (FrondCanvas *canvas)
{
  reset_camera (canvas);
  frond_canvas_look (canvas);
}

void
frond_canvas_show_frames (FrondCanvas *canvas)
{
  reset_camera (canvas);
  FrondBox box = FROND_BOX_EMPTY;
  g_autoptr (GArray) frames = frond_canvas_lay_out (canvas);
  for (guint i = 0; i < frames->len; i++)
    box = frond_box_union (box, frond_box_transform ((FrondBox) { 0, 0, 1, 1 },
                                                     g_array_index (frames, FrondFrame, i).place));
  frond_camera_include (&canvas->camera, box);
  canvas->camera_moved = TRUE;
  frond_canvas_look (canvas);
}

void
frond_canvas_zoom (FrondCanvas *canvas, double factor)
{
  FrondPoint middle = { canvas->camera.canvas.x / 2, canvas->camera.canvas.y / 2 };
  frond_camera_zoom (&canvas->camera, factor, canvas->inside ? canvas->pointer : middle);
  canvas->camera_moved = TRUE;
  frond_canvas_look (canvas);
}

FrondPoint
frond_canvas_get_spot (const FrondCanvas *canvas)
{
  if (!canvas->inside)
    return frond_box_center (canvas->editor->document->now.base);
  return frond_affine_apply (frond_affine_invert (frond_canvas_from_scene (canvas)),
                             canvas->pointer);
}

FrondPoint
frond_canvas_to_scene_shift (const FrondCanvas *canvas, FrondPoint shift)
{
  FrondAffine m = frond_affine_invert (frond_canvas_from_scene (canvas));
  m.e = m.f = 0;
  return frond_affine_apply (m, shift);
}
