/* A batch interpreter for the cross-built GIMP, which has neither Python nor Script-Fu. Its
 * commands: "TARGET BACKEND FILE"  draws the fern on a black image, and writes what is visible as a
 * PPM "editor - FILE"        opens the editor on that image instead */
#include <libgimp/gimp.h>

#define SIDE 256

G_DECLARE_FINAL_TYPE (Driver, driver, TEST, DRIVER, GimpPlugIn)

struct _Driver
{
  GimpPlugIn parent;
};

G_DEFINE_TYPE (Driver, driver, GIMP_TYPE_PLUG_IN)

static GimpLayer *
add_black_layer (GimpImage *image)
{
  GimpLayer *layer =
      gimp_layer_new (image, "Black", SIDE, SIDE, GIMP_RGB_IMAGE, 100, GIMP_LAYER_MODE_NORMAL);
  gimp_image_insert_layer (image, layer, NULL, 0);
  gimp_context_set_background (gegl_color_new ("black"));
  gimp_drawable_fill (GIMP_DRAWABLE (layer), GIMP_FILL_BACKGROUND);
  return layer;
}

/* @remark goes into the header. */
static void
write_visible (GimpImage *image, const char *remark, const char *path)
{
  GimpLayer *visible = gimp_layer_new_from_visible (image, image, "Visible");
  g_autoptr (GeglBuffer) buffer = gimp_drawable_get_buffer (GIMP_DRAWABLE (visible));
  g_autoptr (GString) file = g_string_new (NULL);
  g_string_printf (file, "P6\n# %s\n%d %d\n255\n", remark, SIDE, SIDE);
  const gsize header = file->len;
  g_string_set_size (file, header + (gsize) 3 * SIDE * SIDE);
  gegl_buffer_get (buffer, NULL, 1, babl_format ("R'G'B' u8"), file->str + header,
                   GEGL_AUTO_ROWSTRIDE, GEGL_ABYSS_NONE);
  g_file_set_contents (path, file->str, (gssize) file->len, NULL);
}

static GimpValueArray *
run (GimpProcedure *procedure, GimpRunMode mode, const char *command, GimpProcedureConfig *config,
     gpointer unused)
{
  gegl_init (NULL, NULL);
  g_auto (GStrv) words = g_strsplit (command, " ", 3);
  GimpImage *image = gimp_image_new (SIDE, SIDE, GIMP_RGB);
  GimpLayer *layers[] = { add_black_layer (image), NULL };
  GimpProcedure *frond = gimp_pdb_lookup_procedure (gimp_get_pdb (), "plug-in-frond");
  if (!frond)
    return gimp_procedure_new_return_values (procedure, GIMP_PDB_EXECUTION_ERROR, NULL);

  GimpValueArray *result = NULL;
  if (g_str_equal (words[0], "editor"))
  {
    gimp_display_new (image);
    result = gimp_procedure_run (frond, "run-mode", GIMP_RUN_INTERACTIVE, "image", image,
                                 "drawables", layers, NULL);
  }
  else
    result = gimp_procedure_run (frond, "image", image, "drawables", layers, "target", words[0],
                                 "backend", words[1], NULL);

  GimpDrawableFilter **filters = gimp_drawable_get_filters (GIMP_DRAWABLE (layers[0]));
  const gboolean drawn = GIMP_VALUES_GET_ENUM (result, 0) == GIMP_PDB_SUCCESS;
  g_autofree char *remark =
      g_strdup_printf ("%s; %s", filters && filters[0] ? "a filter" : "pixels",
                       drawn ? GIMP_VALUES_GET_STRING (result, 2) : "failed");
  write_visible (image, g_strdelimit (remark, "\n", ' '), words[2]);
  return gimp_procedure_new_return_values (procedure, GIMP_PDB_SUCCESS, NULL);
}

static GList *
query_procedures (GimpPlugIn *plug_in)
{
  return g_list_append (NULL, g_strdup ("drive-gimp"));
}

static GimpProcedure *
create_procedure (GimpPlugIn *plug_in, const char *name)
{
  return gimp_batch_procedure_new (plug_in, name, "Test", GIMP_PDB_PROC_TYPE_PLUGIN, run, NULL,
                                   NULL);
}

static gboolean
set_i18n (GimpPlugIn *plug_in, const char *name, char **domain, char **folder)
{
  return FALSE;
}

static void
driver_class_init (DriverClass *class)
{
  GIMP_PLUG_IN_CLASS (class)->query_procedures = query_procedures;
  GIMP_PLUG_IN_CLASS (class)->create_procedure = create_procedure;
  GIMP_PLUG_IN_CLASS (class)->set_i18n = set_i18n;
}

static void
driver_init (Driver *driver)
{
}

GIMP_MAIN (driver_get_type ())
