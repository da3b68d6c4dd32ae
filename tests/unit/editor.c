/* The drag geometry and the undo model, without a display. */
#include "dialog/model/camera.h"
#include "dialog/model/drag.h"
#include "dialog/model/edits.h"
#include "dialog/model/pace.h"
#include "formats/json.h"
#include "formats/presets.h"
#include "scene/pose.h"

#define assert_near(a, b) g_assert_cmpfloat_with_epsilon (a, b, 1e-6)

#define EVERYWHERE ((FrondBox) { -1e4, -1e4, 1e4, 1e4 })

/* The unit square is 400 pixels a side, with y down. */
static const FrondAffine to_screen = { 400, 0, 0, -400, 0, 400 };

/* Sierpinski's triangle in the unit square; map 0 is the lower left quarter. */
static FrondDocument *
open_triangle (void)
{
  g_autoptr (FrondScene) scene = frond_scene_new ();
  for (int i = 0; i < 3; i++)
    frond_scene_add_map (scene, (FrondAffine) { 0.5, 0, 0, 0.5, (i == 1) / 2.0, (i == 2) / 2.0 });
  return frond_document_new (scene, &(FrondOutput) { 0 }, 1);
}

static FrondDocument *
open_preset (const char *name)
{
  g_autoptr (GPtrArray) entries = frond_load_built_in (name, NULL);
  return frond_document_new (((FrondEntry *) entries->pdata[0])->scene, &(FrondOutput) { 0 }, 1);
}

static void
assert_affine (FrondAffine m, FrondAffine wanted)
{
  const double gaps[] = { m.a - wanted.a, m.b - wanted.b, m.c - wanted.c,
                          m.d - wanted.d, m.e - wanted.e, m.f - wanted.f };
  for (int i = 0; i < 6; i++)
    assert_near (gaps[i], 0);
}

static FrondGrip
pick (const FrondDocument *document, FrondPoint pointer)
{
  g_autoptr (GArray) frames = frond_frames_lay_out (document, to_screen, EVERYWHERE);
  return frond_frames_pick (frames, pointer);
}

static void
drag (FrondDocument *document, FrondPoint from, FrondPoint to, FrondDragFlags flags)
{
  FrondDrag *drag = frond_drag_begin (document, pick (document, from), to_screen, from);
  frond_drag_update (drag, (FrondPoint) { from.x + 31, from.y - 17 }, FROND_DRAG_FREE);
  frond_drag_update (drag, to, flags);
  frond_drag_end (drag, TRUE);
}

static void
test_drags (void)
{
  static const struct
  {
    FrondPoint from, to;
    FrondDragFlags flags;
    FrondAffine result;
  } cases[] = {
    { { 60, 330 }, { 100, 310 }, 0, { 0.5, 0, 0, 0.5, 0.1, 0.05 } },
    { { 60, 330 }, { 100, 310 }, FROND_DRAG_CONSTRAIN, { 0.5, 0, 0, 0.5, 0.1, 0 } },
    /* Onto a neighbour's corner, and onto the grid of twelfths. */
    { { 60, 330 }, { 257, 134 }, FROND_DRAG_SNAP, { 0.5, 0, 0, 0.5, 0.5, 0.5 } },
    { { 60, 330 }, { 95, 265 }, FROND_DRAG_SNAP, { 0.5, 0, 0, 0.5, 1.0 / 12, 2.0 / 12 } },
    /* The upper right corner: a quarter turn at half the size, about the centre. */
    { { 200, 200 }, { 50, 250 }, 0, { 0, -0.25, 0.25, 0, 0.375, 0.125 } },
    { { 200, 200 }, { 170, 236 }, FROND_DRAG_SNAP, { 1.0 / 3, 0, 0, 1.0 / 3, 1.0 / 12, 1.0 / 12 } },
    { { 200, 200 },
      { 100, 159 },
      FROND_DRAG_CONSTRAIN,
      { G_SQRT2 / 4, -G_SQRT2 / 4, G_SQRT2 / 4, G_SQRT2 / 4, 0.25, 0.25 - G_SQRT2 / 4 } },
    /* Each edge; the opposite one stays. */
    { { 200, 300 }, { 240, 280 }, 0, { 0.6, 0, 0.05, 0.5, 0, 0 } },
    { { 100, 200 }, { 140, 180 }, 0, { 0.5, 0.1, 0, 0.55, 0, 0 } },
    { { 100, 200 }, { 140, 180 }, FROND_DRAG_CONSTRAIN, { 0.5, 0.1, 0, 0.5, 0, 0 } },
    { { 0, 260 }, { 40, 260 }, 0, { 0.4, 0, 0, 0.5, 0.1, 0 } },
    { { 60, 400 }, { 60, 0 }, 0, { 0.5, 0, 0, -0.5, 0, 1 } },
  };
  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++)
  {
    g_autoptr (FrondDocument) document = open_triangle ();
    drag (document, cases[i].from, cases[i].to, cases[i].flags);
    assert_affine (document->now.scene->maps[0].affine, cases[i].result);
    assert_affine (document->now.scene->maps[1].affine, (FrondAffine) { 0.5, 0, 0, 0.5, 0.5, 0 });
  }
}

static void
test_several (void)
{
  g_autoptr (FrondDocument) document = open_triangle ();
  frond_document_select (document, 1, TRUE);
  drag (document, (FrondPoint) { 300, 200 }, (FrondPoint) { 300, 300 }, FROND_DRAG_FREE);
  assert_affine (document->now.scene->maps[0].affine, (FrondAffine) { 0.5, 0, 0, 0.25, 0, 0 });
  assert_affine (document->now.scene->maps[1].affine, (FrondAffine) { 0.5, 0, 0, 0.25, 0.5, 0 });
  frond_edit_turn (document, frond_affine_scale (-1, 1));
  assert_affine (document->now.scene->maps[0].affine, (FrondAffine) { -0.5, 0, 0, 0.25, 1, 0 });
  frond_edit_duplicate (document, (FrondPoint) { 0, 0.25 });
  g_assert_cmpuint (document->now.scene->n_maps, ==, 5);
  assert_affine (document->now.scene->maps[3].affine, (FrondAffine) { -0.5, 0, 0, 0.25, 1, 0.25 });
  frond_edit_delete (document);
  g_assert_cmpuint (document->now.scene->n_maps, ==, 3);
  frond_document_select (document, 0, TRUE);
  frond_document_select (document, 1, TRUE);
  frond_edit_delete (document);
  g_assert_cmpuint (document->now.scene->n_maps, ==, 3);
}

/* Maps that coincide, one that is a line and one that is a point. */
static void
test_hard_to_reach (void)
{
  g_autoptr (FrondDocument) document = open_triangle ();
  FrondScene *scene = document->now.scene;
  for (int i = 0; i < 6; i++)
    frond_scene_duplicate_map (scene, 0);
  frond_scene_add_map (scene, (FrondAffine) { 0, 0, 0, 0.3, 0.25, 0.1 });
  frond_scene_add_map (scene, (FrondAffine) { 0, 0, 0, 0, 0.75, 0.75 });
  frond_document_commit (document, NULL);
  for (guint i = 0; i < scene->n_maps; i++)
  {
    g_autoptr (GArray) frames = frond_frames_lay_out (document, to_screen, EVERYWHERE);
    FrondGrip grip = frond_frames_pick (frames, g_array_index (frames, FrondFrame, i + 1).badge);
    g_assert_true (grip.part == FROND_PART_BODY && grip.item == (int) i);
  }

  frond_document_select (document, 10, FALSE);
  g_autoptr (GArray) frames = frond_frames_lay_out (document, to_screen, EVERYWHERE);
  FrondPoint handle =
      frond_frame_get_handle (&g_array_index (frames, FrondFrame, 11), FROND_PART_EDGE, 1);
  drag (document, handle, (FrondPoint) { handle.x + 80, handle.y }, FROND_DRAG_FREE);
  assert_affine (scene->maps[10].affine, (FrondAffine) { 0.2, 0, 0, 0, 0.75, 0.75 });
}

static void
test_base_frame (void)
{
  g_autoptr (FrondDocument) fern = open_preset ("fern");
  FrondBox base = fern->now.base;
  g_assert_cmpfloat (fabs (base.x0 + 2.182) + fabs (base.x1 - 2.656) + fabs (base.y0)
                         + fabs (base.y1 - 9.998),
                     <, 0.02);

  /* Dragging it moves the picture, and no map. */
  g_autoptr (FrondDocument) document = open_triangle ();
  double width = document->view.width;
  drag (document, (FrondPoint) { 400, 0 }, (FrondPoint) { 100, 100 }, FROND_DRAG_FREE);
  assert_near (document->view.width, 2 * width);
  assert_near (document->view.rotation, -90);
  drag (document, (FrondPoint) { 400, 100 }, (FrondPoint) { 440, 100 }, FROND_DRAG_FREE);
  assert_near (document->view.center.x, 0.4);
  assert_affine (document->now.scene->maps[0].affine, frond_affine_scale (0.5, 0.5));
}

static void
test_view_follows_only_afterwards (void)
{
  g_autoptr (FrondDocument) document = open_triangle ();
  double width = document->view.width;
  drag (document, (FrondPoint) { 100, 300 }, (FrondPoint) { 104, 300 }, FROND_DRAG_FREE);
  g_assert_cmpfloat (document->view.width, ==, width);
  g_assert_cmpfloat (document->now.base.x0, ==, 0);

  FrondDrag *far = frond_drag_begin (document, (FrondGrip) { FROND_PART_BODY, 0 }, to_screen,
                                     (FrondPoint) { 0, 0 });
  frond_drag_update (far, (FrondPoint) { -204, 0 }, FROND_DRAG_FREE);
  g_assert_cmpfloat (document->view.width, ==, width);
  frond_drag_end (far, TRUE);
  assert_near (document->view.width, 2 * width);
  assert_near (document->now.base.x0, -1);

  document->tracing = TRUE;
  frond_edit_nudge (document, frond_affine_shift (-5, 0));
  assert_near (document->view.width, 2 * width);
  assert_near (document->now.base.x0, -1);
}

static void
test_source (void)
{
  g_autoptr (FrondDocument) document = open_preset ("spiral-glow");
  drag (document, (FrondPoint) { 400, 200 }, (FrondPoint) { 200, 100 }, FROND_DRAG_FREE);
  assert_near (document->now.scene->condensation.radius, 0.25);
  assert_near (document->now.scene->condensation.rotation, 90);
}

/* Random commands, then all the way back and forward again. */
static void
test_undo (void)
{
  g_autoptr (FrondDocument) document = open_triangle ();
  g_autoptr (FrondDocument) fern = open_preset ("fern");
  g_autoptr (GPtrArray) texts = g_ptr_array_new_with_free_func (g_free);
  for (int i = 0; i < 60; i++)
  {
    g_ptr_array_add (texts, frond_json_write (document->now.scene));
    frond_document_select (document, (guint) i % document->now.scene->n_maps, FALSE);
    frond_document_commit (document, NULL);
    int kind = i * 7 % 11;
    if (kind == 0)
      frond_document_replace (document, fern->now.scene);
    else if (kind < 4)
      frond_edit_add (document, (FrondPoint) { 0.1 * kind, 0.3 });
    else if (kind == 4)
      frond_edit_delete (document);
    else
    {
      FrondGrip grip = { 1 + kind % 3, (int) frond_document_get_lead (document), 1 };
      FrondDrag *drag = frond_drag_begin (document, grip, to_screen, (FrondPoint) { 0, 0 });
      for (int step = 1; step < 5; step++)
        frond_drag_update (drag, (FrondPoint) { step, kind }, FROND_DRAG_FREE);
      frond_drag_end (drag, TRUE);
    }
  }
  g_ptr_array_add (texts, frond_json_write (document->now.scene));
  for (int i = -59; i <= 60; i++)
  {
    (i <= 0 ? frond_document_undo : frond_document_redo) (document);
    g_autofree char *text = frond_json_write (document->now.scene);
    g_assert_cmpstr (text, ==, texts->pdata[ABS (i)]);
    g_assert_true (frond_document_can_undo (document) == (i != 0));
    g_assert_cmpuint (frond_document_get_lead (document), <, document->now.scene->n_maps);
  }
  g_assert_false (frond_document_can_redo (document));
}

static void
test_steps (void)
{
  g_autoptr (FrondDocument) document = open_triangle ();
  for (int i = 0; i < 3; i++)
    frond_edit_nudge (document, frond_affine_shift (0.001, 0));
  frond_document_undo (document);
  g_assert_false (frond_document_can_undo (document));

  /* A drag that is called off leaves no step, and keeps the redo. */
  FrondDrag *drag = frond_drag_begin (document, (FrondGrip) { FROND_PART_BODY, 0 }, to_screen,
                                      (FrondPoint) { 0, 0 });
  frond_drag_update (drag, (FrondPoint) { 50, 0 }, FROND_DRAG_FREE);
  frond_drag_end (drag, FALSE);
  g_assert_false (frond_document_can_undo (document));
  assert_near (document->now.scene->maps[0].affine.e, 0);
  frond_document_redo (document);
  assert_near (document->now.scene->maps[0].affine.e, 0.003);

  frond_edit_turn (document, frond_affine_scale (4, 4));
  g_assert_error (document->problem, FROND_ERROR, FROND_ERROR_DIVERGES);
  frond_document_undo (document);
  g_assert_no_error (document->problem);
  document->now.output.quality = 7;
  frond_document_commit (document, NULL);
  g_assert_false (frond_document_can_redo (document));
  frond_document_undo (document);
  g_assert_cmpfloat (document->now.output.quality, ==, 0);
}

static void
test_pose (void)
{
  const FrondPoint pivot = { 2, -3 };
  FrondPose pose =
      frond_pose_from_affine ((FrondAffine) { 0, 3, 2, -3, 1, 1 }, (FrondPoint) { 0, 0 });
  assert_near (pose.angle, 90);
  assert_near (pose.scale.x, 2);
  assert_near (pose.scale.y, -3);
  assert_near (pose.shear, 45);
  g_autoptr (GRand) random = g_rand_new_with_seed (1);
  for (int i = 0; i < 100; i++)
  {
    double v[6];
    for (int k = 0; k < 6; k++)
      v[k] = i < 8 && (k == i % 2 || k == i % 2 + 2) ? 0 : g_rand_double_range (random, -1, 1);
    FrondAffine m = { v[0], v[1], v[2], v[3], v[4], v[5] };
    assert_affine (frond_pose_to_affine (frond_pose_from_affine (m, pivot), pivot), m);
  }
}

/* One frame lies far to the right of a canvas of 400 pixels, and one covers all of it. */
static void
test_far_frames (void)
{
  g_autoptr (FrondDocument) document = open_triangle ();
  const FrondBox canvas = { 0, 0, 400, 400 };
  document->now.scene->maps[1].affine.e = 7;
  document->now.scene->maps[2].affine = (FrondAffine) { 5, 0, 0, 5, -2, -2 };
  frond_document_select (document, 2, FALSE);
  g_autoptr (GArray) frames = frond_frames_lay_out (document, to_screen, canvas);
  FrondGrip grip = frond_frames_pick (frames, (FrondPoint) { 390, 300 });
  g_assert_true (grip.part == FROND_PART_BODY && grip.item == 1);
  grip = frond_frames_pick (frames, (FrondPoint) { 388, 12 });
  g_assert_true (grip.part == FROND_PART_CORNER && grip.item == 2 && grip.index == 2);
}

/* Drafts that cost a millisecond and so much for each pixel settle between 12 and 20 ms. */
static void
test_pace (void)
{
  const double screen = 1.2e6, costs[] = { 2e-9, 3e-8, 2e-7, 1e-6 };
  for (gsize i = 0; i < G_N_ELEMENTS (costs); i++)
  {
    FrondPace pace = { 0 };
    double pixels = 0;
    for (int draft = 0; draft < 30; draft++)
    {
      pixels = screen * pow (frond_pace_get_scale (&pace, screen), 2);
      frond_pace_record (&pace, pixels, 0.001 + costs[i] * pixels);
    }
    g_assert_cmpfloat (0.001 + costs[i] * pixels, <=, 0.020);
    g_assert_true (i == 0 ? pixels == screen : 0.001 + costs[i] * pixels > 0.012);
  }
}

static void
test_camera (void)
{
  FrondCamera camera = { { 1000, 500 }, { 628, 600 } };
  frond_camera_reset (&camera);
  g_assert_true (
      frond_box_equal (frond_camera_get_shown (&camera), (FrondBox) { 14, 150, 614, 450 }));
  const FrondPoint pointer = { 100, 200 };
  FrondPoint under =
      frond_affine_apply (frond_affine_invert (frond_camera_from_page (&camera)), pointer);
  frond_camera_zoom (&camera, 3, pointer);
  assert_near (
      frond_point_distance (frond_affine_apply (frond_camera_from_page (&camera), under), pointer),
      0);
  assert_near (frond_camera_from_page (&camera).a, 1.8);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/editor/drags", test_drags);
  g_test_add_func ("/editor/several", test_several);
  g_test_add_func ("/editor/hard-to-reach", test_hard_to_reach);
  g_test_add_func ("/editor/base-frame", test_base_frame);
  g_test_add_func ("/editor/view-follows-only-afterwards", test_view_follows_only_afterwards);
  g_test_add_func ("/editor/source", test_source);
  g_test_add_func ("/editor/undo", test_undo);
  g_test_add_func ("/editor/steps", test_steps);
  g_test_add_func ("/editor/pose", test_pose);
  g_test_add_func ("/editor/far-frames", test_far_frames);
  g_test_add_func ("/editor/pace", test_pace);
  g_test_add_func ("/editor/camera", test_camera);
  return g_test_run ();
}
