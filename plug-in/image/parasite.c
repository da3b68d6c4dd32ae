#include "image/parasite.h"

#include "formats/json.h"
#include "formats/load.h"

#define SCENE_PARASITE "frond-scene"
#define OUTPUT_PARASITE "frond-output"
#define OLD_PARASITE "ifscompose-parasite" /* of GIMP's own IFS Fractal */
#define GROUP "output"

static const FrondChoice uses[] = { { "shared" }, { "filled" }, { "made" }, { 0 } };

static const char *const stored_choices[] = { "blend", "background", "engine" };

static char *
read_text (GimpDrawable *drawable, const char *name)
{
  GimpParasite *parasite = gimp_item_get_parasite (GIMP_ITEM (drawable), name);
  if (!parasite)
    return NULL;
  guint32 size = 0;
  const char *data = gimp_parasite_get_data (parasite, &size);
  char *text = g_strndup (data ? data : "", size);
  gimp_parasite_free (parasite);
  return text;
}

static void
write_text (GimpDrawable *drawable, const char *name, const char *text)
{
  GimpParasite *parasite = gimp_parasite_new (
      name, GIMP_PARASITE_PERSISTENT | GIMP_PARASITE_UNDOABLE, (guint32) strlen (text) + 1, text);
  gimp_item_attach_parasite (GIMP_ITEM (drawable), parasite);
  gimp_parasite_free (parasite);
}

/* Empty if there is none, or it is damaged. */
static GKeyFile *
read_keys (GimpDrawable *drawable)
{
  GKeyFile *keys = g_key_file_new ();
  g_autofree char *text = read_text (drawable, OUTPUT_PARASITE);
  if (text)
    g_key_file_load_from_data (keys, text, strlen (text), G_KEY_FILE_NONE, NULL);
  return keys;
}

static int
read_choice (GKeyFile *keys, const char *key, const FrondChoice *choices, int otherwise)
{
  g_autofree char *name = g_key_file_get_string (keys, GROUP, key, NULL);
  int index = name ? frond_choice_parse (choices, key, name, NULL) : -1;
  return index < 0 ? otherwise : index;
}

gint32
frond_find_layer_by_tattoo (GimpImage *image, guint tattoo)
{
  GimpLayer *layer = tattoo ? gimp_image_get_layer_by_tattoo (image, tattoo) : NULL;
  return layer ? gimp_item_get_id (GIMP_ITEM (layer)) : -1;
}

/* An XCF may come from anyone, so a value that is missing or out of range is passed over. */
static void
read_output (GimpDrawable *drawable, FrondOutput *output)
{
  g_autoptr (GKeyFile) keys = read_keys (drawable);
  for (gsize i = 0; i < G_N_ELEMENTS (stored_choices); i++)
  {
    const FrondOutputChoice *choice = frond_output_choice_find (stored_choices[i]);
    int *value = frond_output_choice_in (choice, output);
    *value = read_choice (keys, choice->name, choice->choices, *value);
  }
  gsize count = 0;
  g_autofree double *color =
      g_key_file_get_double_list (keys, GROUP, "background-color", &count, NULL);
  for (gsize c = 0; count == 3 && c < 3; c++)
    output->background_color[c] = fmin (fmax (color[c], 0), 1);
  double quality = g_key_file_get_double (keys, GROUP, "quality", NULL);
  if (quality >= 0 && quality <= FROND_MAX_QUALITY)
    output->quality = quality;
  output->time = 0;
  output->seed = (guint) g_key_file_get_uint64 (keys, GROUP, "seed", NULL);
  output->picture_id = frond_find_layer_by_tattoo (
      gimp_item_get_image (GIMP_ITEM (drawable)),
      (guint) g_key_file_get_uint64 (keys, GROUP, "condensation-tattoo", NULL));
}

gboolean
frond_parasite_read (GimpDrawable *drawable, FrondScene **scene, FrondOutput *output,
                     GError **error)
{
  *scene = NULL;
  g_autofree char *text = read_text (drawable, SCENE_PARASITE);
  const gboolean own = text != NULL;
  if (!own)
    text = read_text (drawable, OLD_PARASITE);
  if (!text)
    return TRUE;
  g_autoptr (GPtrArray) entries = frond_load_bytes (text, strlen (text), "", error);
  *scene = entries ? frond_entries_pick (entries, NULL, NULL, error) : NULL;
  /* That plug-in paints no background. */
  if (*scene && !own)
    frond_field_reset (frond_field_find (frond_scene_fields, "background"), *scene);
  else if (*scene)
    read_output (drawable, output);
  else
    g_prefix_error (error, _ ("the scene stored on the layer: "));
  return *scene != NULL;
}

gboolean
frond_parasite_has_output (GimpDrawable *drawable)
{
  g_autoptr (GKeyFile) keys = read_keys (drawable);
  return g_key_file_has_group (keys, GROUP);
}

FrondLayerUse
frond_parasite_read_use (GimpDrawable *drawable, char **fingerprint)
{
  g_autoptr (GKeyFile) keys = read_keys (drawable);
  *fingerprint = g_key_file_get_string (keys, GROUP, "fingerprint", NULL);
  return read_choice (keys, "layer", uses, FROND_LAYER_SHARED);
}

int
frond_parasite_read_blend (GimpDrawable *drawable)
{
  g_autoptr (GKeyFile) keys = read_keys (drawable);
  return read_choice (keys, "blend", frond_output_choice_find ("blend")->choices, FROND_BLEND_AUTO);
}

void
frond_parasite_write (GimpDrawable *drawable, const FrondRequest *request, FrondLayerUse use,
                      const char *fingerprint)
{
  FrondOutput output = request->output;
  g_autoptr (GKeyFile) keys = g_key_file_new ();
  g_key_file_set_string (keys, GROUP, "layer", uses[use].name);
  g_key_file_set_string (keys, GROUP, "fingerprint", fingerprint);
  for (gsize i = 0; i < G_N_ELEMENTS (stored_choices); i++)
  {
    const FrondOutputChoice *choice = frond_output_choice_find (stored_choices[i]);
    g_key_file_set_string (keys, GROUP, choice->name,
                           choice->choices[*frond_output_choice_in (choice, &output)].name);
  }
  g_key_file_set_double_list (keys, GROUP, "background-color", output.background_color, 3);
  g_key_file_set_double (keys, GROUP, "quality", output.quality);
  g_key_file_set_uint64 (keys, GROUP, "seed", output.seed);
  GimpDrawable *picture = frond_output_get_picture (&output);
  if (picture && gimp_item_get_image (GIMP_ITEM (picture)) == request->image)
    g_key_file_set_uint64 (keys, GROUP, "condensation-tattoo",
                           gimp_item_get_tattoo (GIMP_ITEM (picture)));

  g_autofree char *scene = frond_json_write (request->scene);
  g_autofree char *settings = g_key_file_to_data (keys, NULL, NULL);
  write_text (drawable, SCENE_PARASITE, scene);
  write_text (drawable, OUTPUT_PARASITE, settings);
}
