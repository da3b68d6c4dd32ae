/* frond list, convert, presets, variations and palettes */
#include "cli.h"
#include "formats/json.h"
#include "formats/palette-folder.h"
#include "formats/presets.h"
#include "formats/save.h"
#include "formats/text.h"
#include "scene/palette-family.h"
#include "search/meter.h"

gboolean
cli_list (GStrv *arguments, GError **error)
{
  if (!cli_parse (arguments, "FILE", NULL, error))
    return FALSE;
  g_autoptr (GPtrArray) entries = cli_load_entries ((*arguments)[1], error);
  for (guint i = 0; entries && i < entries->len; i++)
  {
    const FrondEntry *entry = entries->pdata[i];
    g_print ("%s\n", entry->name);
    if (entry->error && entry->error->code != FROND_ERROR_UNSUPPORTED)
      g_printerr (_ ("frond: warning: entry \"%s\": %s\n"), entry->name, entry->error->message);
  }
  return entries != NULL;
}

static gboolean
check_extension (const char *output, GError **error)
{
  const char *const *extension = frond_formats_get_writable_extensions ();
  g_autoptr (GString) others = g_string_new (NULL);
  for (; !frond_has_extension (output, *extension); extension++)
  {
    if (!extension[1])
      return cli_usage_error (error, _ ("the output's name must end in %s or %s"), others->str,
                              *extension);
    g_string_append_printf (others, "%s%s", others->len > 0 ? ", " : "", *extension);
  }
  return TRUE;
}

static GStrv
pick_settings (GStrv settings, gboolean adjusting)
{
  g_autoptr (GStrvBuilder) picked = g_strv_builder_new ();
  for (char **setting = settings; setting && *setting; setting++)
    if (g_str_has_prefix (*setting, "palette.") == adjusting)
      g_strv_builder_add (picked, *setting);
  return g_strv_builder_end (picked);
}

gboolean
cli_convert (GStrv *arguments, GError **error)
{
  g_autofree char *output = NULL;
  g_autofree char *entry = NULL;
  g_autofree char *palette = NULL;
  g_autofree char *palette_entry = NULL;
  g_auto (GStrv) settings = NULL;
  gboolean expose = FALSE;
  const GOptionEntry options[] = {
    { "output", 'o', 0, G_OPTION_ARG_FILENAME, (void *) &output,
      N_ ("The file to write, or - to print the scene"), "OUT.frond|OUT.flame|OUT.ifs" },
    { "entry", 0, 0, G_OPTION_ARG_STRING, (void *) &entry,
      N_ ("Which entry of the file, counting from 1"), "NAME|N" },
    CLI_PALETTE_OPTIONS (&palette, &palette_entry),
    CLI_AUTO_EXPOSURE_OPTION (&expose),
    { "set", 0, 0, G_OPTION_ARG_STRING_ARRAY, (void *) &settings,
      N_ ("Change the scene, as in tone.exposure=1"), "KEY.PATH=VALUE" },
    { 0 },
  };
  if (!cli_parse (arguments, "FILE", options, error))
    return FALSE;
  if (!output)
    return cli_usage_error (error, _ ("%s is missing"), "-o OUT.frond");
  const gboolean print = g_str_equal (output, "-");
  if (!print && !check_extension (output, error))
    return FALSE;

  /* --palette wins over the settings, but for those that adjust a palette. */
  g_auto (GStrv) others = pick_settings (settings, FALSE);
  g_auto (GStrv) adjustments = pick_settings (settings, TRUE);
  g_autoptr (FrondScene) scene =
      cli_load_scene ((*arguments)[1], entry, palette ? others : settings, error);
  if (!scene || !cli_load_palette (palette, palette_entry, scene, error)
      || (palette && !frond_scene_apply_settings (scene, adjustments, error)))
    return FALSE;
  if (expose
      && !frond_scene_expose (
          scene, FROND_IS_AUTO (scene->size.x) ? 1 : scene->size.x / scene->size.y, NULL, error))
    return FALSE;
  g_autofree char *text = print ? frond_json_write (scene) : NULL;
  if (print)
    return cli_print (text, error);
  g_autoptr (GPtrArray) warnings = g_ptr_array_new_with_free_func (g_free);
  g_autoptr (GFile) file = g_file_new_for_path (output);
  gboolean saved = frond_save_file (file, scene, warnings, error);
  cli_print_warnings (warnings);
  return saved;
}

gboolean
cli_presets (GStrv *arguments, GError **error)
{
  if (!cli_parse (arguments, NULL, NULL, error))
    return FALSE;
  g_auto (GStrv) names = frond_preset_names (FROND_PRESETS_BUILT_IN | FROND_PRESETS_SAVED);
  for (char **name = names; *name; name++)
    g_print ("%s\n", *name);
  return TRUE;
}

gboolean
cli_variations (GStrv *arguments, GError **error)
{
  gboolean examples = FALSE;
  const GOptionEntry options[] = {
    { "examples", 0, 0, G_OPTION_ARG_NONE, &examples,
      N_ ("Give values worth trying instead of the defaults"), NULL },
    { 0 },
  };
  if (!cli_parse (arguments, NULL, options, error))
    return FALSE;
  g_autoptr (GString) text = g_string_new (NULL);
  for (int kind = 0; kind < frond_n_variations; kind++)
  {
    g_string_append (text, frond_variations[kind].name);
    for (const FrondParameter *parameter = frond_variations[kind].parameters; parameter->name;
         parameter++)
    {
      g_string_append_printf (text, " %s=", parameter->name);
      frond_text_append_number (text, examples ? parameter->example : parameter->initial);
    }
    g_string_append_c (text, '\n');
  }
  return cli_print (text->str, error);
}

static void
append_details (GString *text, const FrondPalette *palette)
{
  const guint count = frond_palette_count_colors (palette);
  g_string_append_printf (
      text, "\t%s", frond_palette_family_get_name (frond_palette_get_family (palette->built_in)));
  for (guint i = 0; i < count; i++)
  {
    double color[3];
    frond_palette_look_up (palette, (i + 0.5) / count, FALSE, color);
    g_string_append (text, i ? " #" : "\t#");
    for (int c = 0; c < 3; c++)
      g_string_append_printf (text, "%02x", (guint) lround (255 * color[c]));
  }
}

gboolean
cli_palettes (GStrv *arguments, GError **error)
{
  gboolean details = FALSE;
  const GOptionEntry options[] = {
    { "details", 0, 0, G_OPTION_ARG_NONE, &details,
      N_ ("Add each built-in palette's family and colors"), NULL },
    { 0 },
  };
  if (!cli_parse (arguments, NULL, options, error))
    return FALSE;
  g_autoptr (GString) text = g_string_new (NULL);
  for (int i = 0; frond_palette_get_name (i); i++)
  {
    g_string_append (text, frond_palette_get_name (i));
    if (details)
      append_details (text, &(FrondPalette) { i });
    g_string_append_c (text, '\n');
  }
  g_auto (GStrv) files = frond_palette_folder_list ();
  for (char **file = files; *file; file++)
  {
    g_autofree char *name = frond_palette_folder_get_name (*file);
    g_string_append_printf (text, "%s\n", name);
  }
  return cli_print (text->str, error);
}
