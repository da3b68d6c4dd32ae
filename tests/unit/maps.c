/* The editor's commands on the list of maps, and its pictures of pieces and variations. */
#include "dialog/model/edits.h"
#include "dialog/model/piece.h"
#include "dialog/model/thumbnail.h"
#include "formats/json.h"
#include "render/renderer.h"
#include "scene/links.h"
#include "scene/map-names.h"
#include "scene/motion.h"

#define SIDE 32
#define VARIATION_STRIDE 48

/* Sierpinski's triangle in the unit square, with maps a, b and c: lower left, right, and top. */
static FrondDocument *
open_triangle (const char *settings)
{
  g_autoptr (FrondScene) scene = frond_scene_new ();
  for (int i = 0; i < 3; i++)
    frond_scene_add_map (scene, (FrondAffine) { 0.5, 0, 0, 0.5, (i == 1) / 2.0, (i == 2) / 2.0 })
        ->name[0] = (char) ('a' + i);
  g_autofree char *all =
      g_strconcat ("view.center=0.5,0.5 view.width=1 background=0,0,0 ", settings, NULL);
  g_auto (GStrv) list = g_strsplit (all, " ", -1);
  g_assert_true (frond_scene_apply_settings (scene, list, NULL));
  return frond_document_new (scene, &(FrondOutput) { 0 }, 1);
}

static void
assert_names (const FrondScene *scene, const char *wanted)
{
  g_autoptr (GString) names = g_string_new (NULL);
  for (guint i = 0; i < scene->n_maps; i++)
    g_string_append (names, *scene->maps[i].name ? scene->maps[i].name : "-");
  g_assert_cmpstr (names->str, ==, wanted);
}

static void
test_names (void)
{
  g_autoptr (FrondDocument) document = open_triangle ("");
  g_autoptr (FrondScene) before = frond_scene_copy (document->now.scene);
  frond_map_set_name (&document->now.scene->maps[0], "x");
  frond_document_commit (document, NULL);
  g_assert_true (frond_scenes_share_samples (before, document->now.scene));
  frond_edit_duplicate (document, (FrondPoint) { 0, 0 });
  assert_names (document->now.scene, "xbcx");
  g_autoptr (FrondScene) mixed =
      frond_scene_mix (before, document->now.scene, 0.5, (const FrondPoint[2]) { { 0, 0 } });
  assert_names (mixed, "abca");
  frond_document_undo (document);
  assert_names (document->now.scene, "xbc");
  frond_document_undo (document);
  assert_names (document->now.scene, "abc");
}

static void
test_order (void)
{
  g_autoptr (FrondDocument) document = open_triangle ("");
  frond_edit_shift (document, TRUE);
  g_assert_false (frond_document_can_undo (document));
  frond_edit_shift (document, FALSE);
  assert_names (document->now.scene, "bac");
  g_assert_cmpuint (frond_document_get_lead (document), ==, 1);
  frond_document_select (document, 2, TRUE);
  frond_edit_reorder (document, 0);
  assert_names (document->now.scene, "acb");
  g_assert_true (frond_document_is_selected (document, 0));
  g_assert_cmpuint (frond_document_get_lead (document), ==, 1);
}

static void
test_links (void)
{
  g_autoptr (FrondDocument) document = open_triangle ("maps.0.xaos=2,1,0 maps.1.color=1,0.5,0.2");
  g_autoptr (FrondScene) before = frond_scene_copy (document->now.scene);
  g_assert_true (frond_edit_link (document, NULL));
  assert_names (document->now.scene, "a-bc");
  frond_edit_delete (document);
  g_assert_true (frond_scene_equal (before, document->now.scene));

  g_assert_true (frond_edit_link (document, NULL));
  frond_edit_add (document, (FrondPoint) { 0.7, 0.7 });
  for (guint i = 0; i < 5; i++)
    g_assert_cmpint (frond_scene_find_leader (document->now.scene, i), ==, i == 2 ? 1 : -1);
}

/* The sum of the green values in a quarter of @picture. */
static double
sum_quarter (cairo_surface_t *picture, int right, int top)
{
  double sum = 0;
  for (int y = 1; y < SIDE / 2 - 1; y++)
    for (int x = 1; x < SIDE / 2 - 1; x++)
    {
      const guchar *row =
          cairo_image_surface_get_data (picture)
          + (gssize) (y + !top * SIDE / 2) * cairo_image_surface_get_stride (picture);
      sum += ((const guint32 *) row)[x + right * SIDE / 2] >> 8 & 255;
    }
  return sum;
}

static void
test_pieces (void)
{
  static const char *const kinds[] = {
    "",
    "mode=attractor",
    "mode=escape",
    "maps.1.link=true",
    "maps.2.solo=true",
    "condensation.combine=over condensation.radius=0.1 condensation.center=0.5,0.5",
  };
  for (gsize i = 0; i < G_N_ELEMENTS (kinds); i++)
  {
    g_autoptr (FrondDocument) document = open_triangle (kinds[i]);
    frond_piece_point (document, 1, TRUE);
    cairo_surface_t *picture = frond_thumbnail_draw (
        document->trial, (FrondThumbnailOptions) { SIDE, SIDE, 1 }, NULL, NULL);
    g_assert_cmpfloat (sum_quarter (picture, 1, 0), >, 2.5 * sum_quarter (picture, 0, 0));
    g_assert_cmpfloat (sum_quarter (picture, 1, 0), >, 2.5 * sum_quarter (picture, 0, 1));
    cairo_surface_destroy (picture);
    frond_piece_point (document, -1, FALSE);
    g_assert_null (document->trial);
    g_assert_false (frond_document_can_undo (document));
  }
}

/* Each sample takes other variations, and -m thorough all of them. */
static void
test_variations (void)
{
  const char *sample = g_getenv ("FROND_SAMPLE");
  const int stride = g_test_thorough () ? 1 : VARIATION_STRIDE;
  g_autoptr (FrondDocument) document = open_triangle ("");
  for (int kind = (int) (g_ascii_strtoull (sample ? sample : "0", NULL, 10) % (guint) stride);
       kind < frond_n_variations; kind += stride)
  {
    g_autoptr (FrondScene) scene = frond_scene_copy (document->now.scene);
    g_autoptr (GError) error = NULL;
    frond_view_unpin (&scene->view);
    frond_map_add_variation (&scene->maps[0], kind);
    cairo_surface_t *picture =
        frond_thumbnail_draw (scene, (FrondThumbnailOptions) { SIDE, SIDE, 1 }, NULL, &error);
    g_assert_no_error (error);
    g_assert_nonnull (picture);
    cairo_surface_destroy (picture);
  }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/maps/names", test_names);
  g_test_add_func ("/maps/order", test_order);
  g_test_add_func ("/maps/links", test_links);
  g_test_add_func ("/maps/pieces", test_pieces);
  g_test_add_func ("/maps/variations", test_variations);
  return g_test_run ();
}
