/* bench-drag PRESET BACKEND warm|cold
 * Drags a map round a circle through the editor's own document and preview, each step as soon as
 * the last frame is on hand. Prints frames a second, and the frames' mean rendered width. */
#include "dialog/model/drag.h"
#include "dialog/model/preview.h"
#include "formats/presets.h"
#include "plan/survey.h"

#define SIDE 512
#define WARM_UP 10
#define N_FRAMES 200

static void
count_frame (const FrondPreviewFrame *frame, gpointer width)
{
  if (frame->error)
    g_error ("%s", frame->error->message);
  *(int *) width = frame->rendered_width;
}

int
main (int argc, char **argv)
{
  g_autoptr (GPtrArray) entries = argc == 4 ? frond_load_built_in (argv[1], NULL) : NULL;
  if (!entries)
    return 2;
  const FrondScene *scene = ((FrondEntry *) entries->pdata[0])->scene;
  g_autoptr (FrondDocument) document = frond_document_new (scene, &(FrondOutput) { 0 }, 1);
  g_autoptr (FrondImage) layer = frond_image_new (SIDE, SIDE, NULL);
  for (gsize i = 0; i < frond_image_count (layer); i++)
    layer->pixels[i] = (FrondPixel) { 0.2F, 0.2F, 0.2F, 1 };
  FrondPreviewRequest request = {
    .options = { SIDE, SIDE, frond_choice_parse (frond_backend_choices, "", argv[2], NULL),
                 .quality = 100, .threads = g_get_num_processors () },
    .backdrop = &(FrondBackdrop) { layer },
    .compositing = { .opacity = 1, .has_alpha = TRUE },
    .window = { 0, 0, 1, 1 },
    .width = SIDE,
    .height = SIDE,
    .density = 1,
    .moving = g_str_equal (argv[3], "warm"),
  };

  int width = 0;
  double widths = 0;
  FrondPreview *preview = frond_preview_new (count_frame, &width);
  FrondDrag *drag = frond_drag_begin (
      document, (FrondGrip) { FROND_PART_BODY, (int) frond_document_get_lead (document) },
      frond_view_to_pixels (&document->view, SIDE, SIDE), (FrondPoint) { 12, 0 });
  g_autoptr (GTimer) timer = g_timer_new ();
  for (int i = -WARM_UP; i < N_FRAMES; i++)
  {
    if (i == 0)
      g_timer_start (timer);
    frond_drag_update (drag, (FrondPoint) { 12 * cos (i / 8.0), 12 * sin (i / 8.0) },
                       FROND_DRAG_FREE);
    request.scene = document->now.scene;
    frond_preview_request (preview, &request);
    width = 0;
    while (width == 0)
      g_main_context_iteration (NULL, TRUE);
    widths += i >= 0 ? width : 0;
  }
  g_print ("%f %f\n", N_FRAMES / g_timer_elapsed (timer, NULL), widths / N_FRAMES);
  frond_drag_end (drag, TRUE);
  frond_preview_free (preview);
  return 0;
}
