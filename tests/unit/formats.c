/* What holds for every format in the list. */
#include "formats/formats.h"

/* A format that claimed too much would hide those after it. */
static void
test_round_trip (void)
{
  g_autoptr (FrondScene) scene = frond_scene_new ();
  scene->view.flip = TRUE; /* or the flame writer would mirror the maps */
  frond_scene_add_map (scene, (FrondAffine) { 0.5, 0, 0, 0.5, 0, 0 });
  frond_scene_add_map (scene, (FrondAffine) { 0.5, 0.25, -0.25, 0.5, 1, 0 });
  for (const FrondFormat *const *format = frond_formats; *format; format++)
  {
    if (!(*format)->write)
      continue;
    g_autoptr (GError) error = NULL;
    g_autofree char *text = (*format)->write (scene, NULL, &error);
    g_assert_no_error (error);
    g_assert_true (frond_formats_sniff (text) == *format);
    g_autoptr (GPtrArray) entries = (*format)->read (text, "scene", &error);
    g_assert_no_error (error);
    g_autoptr (FrondScene) again = frond_entries_pick (entries, NULL, NULL, &error);
    g_assert_no_error (error);
    g_assert_true (frond_scene_validate (again, NULL));
    g_assert_cmpfloat (again->maps[1].affine.b, ==, 0.25);
  }
}

static void
test_extensions (void)
{
  const char *const *writable = frond_formats_get_writable_extensions ();
  const char *const *palettes = frond_formats_get_palette_extensions ();
  for (const FrondFormat *const *each = frond_formats; *each; each++)
  {
    const FrondFormat *format = *each;
    g_assert_null (format->extensions[G_N_ELEMENTS (format->extensions) - 1]);
    g_assert_true (format->extensions[0] || !format->write);
    for (const char *const *extension = format->extensions; *extension; extension++)
    {
      g_autofree char *upper = g_ascii_strup (*extension, -1);
      g_autofree char *name = g_strconcat ("a.b", upper, NULL);
      g_assert_true (frond_formats_find_writer (name) == (format->write ? format : NULL));
      g_assert_cmpint (g_strv_contains (writable, *extension), ==, format->write != NULL);
      g_assert_cmpint (g_strv_contains (palettes, *extension), ==,
                       format->content == FROND_FORMAT_PALETTES);
    }
  }
  g_assert_true (g_strv_contains (writable, ".frond") && g_strv_contains (palettes, ".ggr"));
  g_assert_null (frond_formats_find_writer ("frond"));
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/formats/round-trip", test_round_trip);
  g_test_add_func ("/formats/extensions", test_extensions);
  return g_test_run ();
}
