/* bench-recolor PRESET
 * Times the editor's own document and preview from an edit to its first frame. Prints the median
 * milliseconds for a step of a drag, and for a change of palette that interrupts the refining; then
 * how long that change keeps the interface's thread. */
#include <stdlib.h>

#include "dialog/model/mixing.h"
#include "dialog/model/preview.h"
#include "formats/presets.h"

#define WIDTH 1280
#define HEIGHT 720
#define N_EDITS 21
#define REST_MICROSECONDS 250000

static void
count_draft (const FrondPreviewFrame *frame, gpointer drafts)
{
  if (frame->error)
    g_error ("%s", frame->error->message);
  *(int *) drafts += frame->stage == FROND_STAGE_DRAFT;
}

static int
compare (const void *a, const void *b)
{
  return (*(const double *) a > *(const double *) b) - (*(const double *) a < *(const double *) b);
}

static double
find_median (double times[N_EDITS])
{
  qsort (times, N_EDITS, sizeof *times, compare);
  return 1e3 * times[N_EDITS / 2];
}

int
main (int argc, char **argv)
{
  g_autoptr (GPtrArray) entries = argc == 2 ? frond_load_built_in (argv[1], NULL) : NULL;
  if (!entries)
    return 2;
  g_autoptr (FrondDocument) document = frond_document_new (
      ((FrondEntry *) entries->pdata[0])->scene, &(FrondOutput) { 0 }, (double) WIDTH / HEIGHT);
  FrondPreviewRequest request = {
    .options = { WIDTH, HEIGHT, FROND_BACKEND_CPU, .quality = 100,
                 .threads = g_get_num_processors () },
    .backdrop = &(FrondBackdrop) { 0 },
    .compositing = { .opacity = 1, .has_alpha = TRUE },
    .window = { 0, 0, 1, 1 },
    .width = WIDTH,
    .height = HEIGHT,
    .density = 1,
  };
  int drafts = 0;
  FrondPreview *preview = frond_preview_new (count_draft, &drafts);
  g_autoptr (GTimer) timer = g_timer_new ();
  double frames[2][N_EDITS], blocked[N_EDITS];
  frond_document_hold (document);
  for (int i = 0; i < 2 * N_EDITS; i++)
  {
    const gboolean recolors = i >= N_EDITS;
    if (recolors)
    {
      frond_document_release (document, TRUE);
      g_usleep (REST_MICROSECONDS);
    }
    g_timer_start (timer);
    if (recolors)
      frond_mixing_choose (frond_mixing_get (document), &(FrondPalette) { i }, "");
    else
      document->now.scene->maps[0].affine.e += 0.001;
    frond_document_commit (document, NULL);
    request.scene = document->now.scene;
    request.moving = document->held;
    frond_preview_request (preview, &request);
    blocked[i % N_EDITS] = g_timer_elapsed (timer, NULL);
    while (drafts <= i)
      g_main_context_iteration (NULL, TRUE);
    frames[recolors][i % N_EDITS] = g_timer_elapsed (timer, NULL);
  }
  g_print ("%f %f %f\n", find_median (frames[0]), find_median (frames[1]), find_median (blocked));
  frond_preview_free (preview);
  return 0;
}
