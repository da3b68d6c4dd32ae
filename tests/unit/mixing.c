/* The editor's stops, adjustments and curves, without a display. */
#include "dialog/model/mixing.h"
#include "dialog/model/knots.h"
#include "dialog/model/surveys.h"
#include "formats/presets.h"

static FrondDocument *
open_preset (const char *name)
{
  g_autoptr (GPtrArray) entries = frond_load_built_in (name, NULL);
  return frond_document_new (((FrondEntry *) entries->pdata[0])->scene, &(FrondOutput) { 0 }, 1);
}

static void
adjust (FrondDocument *document, double hue, double saturation)
{
  frond_mixing_adjust (
      frond_mixing_get (document),
      (FrondPaletteAdjustment) { .repeat = 1, .hue = hue, .saturation = saturation });
  frond_document_commit (document, NULL);
}

static void
test_adjustments_lose_nothing (void)
{
  g_autoptr (FrondDocument) document = open_preset ("fern");
  FrondMixing *mixing = frond_mixing_get (document);
  const FrondPalette magma = { frond_palette_find ("magma") };
  frond_mixing_choose (mixing, &magma, "magma");
  adjust (document, 40, 0);
  frond_document_hold (document);
  for (int i = 1; i <= 10; i++)
    adjust (document, 40, -i / 10.0);
  frond_document_release (document, TRUE);
  const double *grey = document->now.scene->palette.colors[30];
  g_assert_true (grey[0] == grey[1] && grey[1] == grey[2]);
  adjust (document, 0, 0);
  g_assert_true (frond_palette_equal (&document->now.scene->palette, &magma));
  frond_document_undo (document);
  g_assert_cmpfloat (frond_mixing_get_adjustment (mixing).saturation, ==, -1);
  frond_document_undo (document);
  g_assert_cmpfloat (frond_mixing_get_adjustment (mixing).saturation, ==, 0);
  g_assert_cmpfloat (frond_mixing_get_adjustment (mixing).hue, ==, 40);
}

static void
test_stops_are_found_again (void)
{
  const FrondStops made = {
    { { 0, { 1, 0, 0 } }, { 40, { 1, 1, 1 } }, { 200, { 0.2, 0.2, 1 } }, { 255, { 0, 0.6, 0 } } }, 4
  };
  FrondPalette palette = { 0 };
  frond_stops_write (&made, &palette);
  g_assert_cmpfloat (palette.colors[120][0], ==, 0.6);
  FrondStops found = frond_stops_fit (&palette, TRUE);
  g_assert_cmpint (found.count, ==, 4);
  for (int i = 0; i < 4; i++)
    g_assert_cmpint (ABS (found.at[i].place - made.at[i].place), <=, 1);
  g_free (palette.colors);

  frond_stops_move (&found, 1, 255);
  g_assert_cmpint (found.at[1].place, ==, found.at[2].place - 1);
  g_assert_cmpint (frond_stops_add (&found, 0), ==, -1);
  for (int i = 0; i < 4; i++)
    frond_stops_remove (&found, 0);
  g_assert_cmpint (found.count, ==, 2);
}

static void
test_a_curve_never_overshoots (void)
{
  double values[FROND_CURVE_POINTS] = { [4] = 0.1, [6] = 0.9, [FROND_LAST_KNOT] = 1 };
  const FrondKnots knots = frond_knot (4) | frond_knot (6) | frond_knot (FROND_LAST_KNOT);
  frond_knots_join (knots, values);
  g_assert_cmpfloat (values[0], ==, 0.1);
  for (int i = 4; i < FROND_LAST_KNOT; i++)
    g_assert_cmpfloat (values[i], <, values[i + 1]);

  for (int i = 0; i <= FROND_LAST_KNOT; i++)
    values[i] = sin (G_PI / 2 * i / FROND_LAST_KNOT);
  const FrondKnots fitted = frond_knots_fit (values);
  g_assert_cmpint (__builtin_popcountll (fitted), <=, 7);
  frond_knots_join (fitted, values);
  for (int i = 0; i <= FROND_LAST_KNOT; i++)
    g_assert_cmpfloat_with_epsilon (values[i], sin (G_PI / 2 * i / FROND_LAST_KNOT), 1.0 / 255);
}

static void
test_colors_need_no_survey (gconstpointer preset)
{
  g_autoptr (FrondDocument) document = open_preset (preset);
  FrondScene *scene = document->now.scene;
  FrondLastSurvey last = { 0 };
  FrondSurvey kept, fresh;
  g_assert_true (frond_survey_again (&last, scene, &kept, NULL));
  frond_scene_take_palette (scene, &(FrondPalette) { 20 });
  frond_scene_shuffle_colors (scene, 1);
  g_assert_true (frond_scenes_share_shape (last.scene, scene));
  for (int i = 0; i < 2; i++, scene->maps[1].affine.e += 0.1)
  {
    g_assert_true (frond_survey_again (&last, scene, &kept, NULL)
                   && frond_survey (scene, &fresh, NULL));
    g_assert_true (frond_box_equal (kept.frame, fresh.frame) && kept.density == fresh.density);
  }
  frond_scene_free (last.scene);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/mixing/adjustments-lose-nothing", test_adjustments_lose_nothing);
  g_test_add_func ("/mixing/stops-are-found-again", test_stops_are_found_again);
  g_test_add_func ("/mixing/a-curve-never-overshoots", test_a_curve_never_overshoots);
  g_test_add_data_func ("/mixing/colors-need-no-survey/affine", "fern", test_colors_need_no_survey);
  g_test_add_data_func ("/mixing/colors-need-no-survey/flame", "peony", test_colors_need_no_survey);
  return g_test_run ();
}
