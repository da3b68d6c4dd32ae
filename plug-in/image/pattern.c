#include "image/pattern.h"

#include "formats/presets.h"
#include "image/drawing.h"

/* GIMP loads no larger pattern, and none whose name has over 256 bytes. */
#define MAX_SIDE 10000
#define MAX_NAME_LENGTH 60

static char *
find_folder (GError **error)
{
  g_autofree char *setting = gimp_gimprc_query ("pattern-path-writable");
  g_autofree char *path = setting ? gimp_config_path_expand (setting, TRUE, NULL) : NULL;
  g_auto (GStrv) folders = g_strsplit (path ? path : "", G_SEARCHPATH_SEPARATOR_S, -1);
  for (char **folder = folders; *folder; folder++)
    if (**folder && g_mkdir_with_parents (*folder, 0755) == 0)
      return g_strdup (*folder);
  frond_fail (error, FROND_ERROR_INVALID,
              _ ("GIMP has no folder to save patterns in; choose one in its preferences"));
  return NULL;
}

/* Returns a name that no pattern has, and sets @file to one that is not in @folder yet. */
static char *
choose_name (const char *wanted, const char *folder, GFile **file)
{
  g_autofree char *shown = frond_printable (*wanted ? wanted : "Frond");
  g_autofree char *stem =
      g_utf8_substring (shown, 0, MIN (g_utf8_strlen (shown, -1), MAX_NAME_LENGTH));
  g_autofree char *file_stem = frond_preset_name_for (g_strstrip (stem));
  for (guint number = 1; !*file; number++)
  {
    g_autofree char *base = g_strdup_printf ("frond-%s-%u.pat", file_stem, number);
    *file = g_file_new_build_filename (folder, base, NULL);
    if (g_file_query_exists (*file, NULL))
      g_clear_object (file);
  }
  char *name = g_strdup (*stem ? stem : "Frond");
  for (guint number = 2; gimp_pattern_get_by_name (name); number++)
  {
    g_free (name);
    name = g_strdup_printf ("%s %u", stem, number);
  }
  return name;
}

static gboolean
export_pattern (GimpImage *image, GFile *file, const char *name, GError **error)
{
  GimpProcedure *exporter = gimp_pdb_lookup_procedure (gimp_get_pdb (), "file-pat-export");
  if (!exporter)
    return frond_fail_in_gimp (error);
  GimpValueArray *values =
      gimp_procedure_run (exporter, "run-mode", GIMP_RUN_NONINTERACTIVE, "image", image, "file",
                          file, "description", name, NULL);
  const gboolean done = GIMP_VALUES_GET_ENUM (values, 0) == GIMP_PDB_SUCCESS;
  gimp_value_array_unref (values);
  return done || frond_fail_in_gimp (error);
}

static GimpPattern *
install (GimpImage *image, const char *wanted, const char *folder, GError **error)
{
  g_autoptr (GFile) file = NULL;
  g_autofree char *name = choose_name (wanted, folder, &file);
  if (!export_pattern (image, file, name, error))
    return NULL;
  gimp_patterns_refresh ();
  GimpPattern *pattern = gimp_pattern_get_by_name (name);
  if (pattern)
    gimp_context_set_pattern (pattern);
  else
    frond_fail (error, FROND_ERROR_INVALID,
                _ ("the pattern is saved in %s, but GIMP does not read that folder"),
                gimp_filename_to_utf8 (folder));
  return pattern;
}

GimpPattern *
frond_pattern_make (const FrondRequest *request, GeglRectangle area, const char *name,
                    const FrondMonitor *monitor, FrondOutcome *outcome, GPtrArray *notes,
                    GError **error)
{
  if (MAX (area.width, area.height) > MAX_SIDE)
  {
    frond_fail (error, FROND_ERROR_INVALID, _ ("a pattern can have at most %d pixels each way"),
                MAX_SIDE);
    return NULL;
  }
  g_auto (FrondDrawing) drawing = { 0 };
  g_autofree char *folder = find_folder (error);
  if (!folder || !frond_drawing_init (&drawing, request, area, error))
    return NULL;
  drawing.scene->seamless = TRUE;
  frond_drawing_show_progress (&drawing, _ ("Rendering the pattern"), 1, monitor);
  GimpImage *image = gimp_image_new (area.width, area.height, GIMP_RGB);
  gimp_image_undo_disable (image);
  GimpLayer *layer = frond_drawing_make_layer (&drawing, drawing.scene, image, "Frond", error);
  GimpPattern *pattern = NULL;
  if (layer && (gimp_image_insert_layer (image, layer, NULL, 0) || frond_fail_in_gimp (error)))
    pattern = install (image, name && *name ? name : drawing.scene->name, folder, error);
  gimp_image_delete (image);
  *outcome = frond_drawing_report (&drawing, notes);
  return pattern;
}
