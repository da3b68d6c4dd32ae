/* frond random */
#include "cli.h"
#include "formats/json.h"
#include "formats/text.h"
#include "search/breeding.h"
#include "search/explore.h"
#include "styles.h"

/* @traits and @partner may be NULL. */
static FrondScene *
mutate (const FrondScene *scene, FrondBreeding breeding, const char *traits, const char *partner,
        GError **error)
{
  if (!traits && !partner)
    return frond_explore_mutate (scene, breeding.seed, breeding.amount, error);
  if (traits && !frond_traits_parse (traits, &breeding.traits, error))
    return NULL;
  g_autoptr (FrondScene) other = partner ? cli_load_scene (partner, NULL, NULL, error) : NULL;
  breeding.partner = other;
  return partner && !other ? NULL : frond_breed (scene, breeding, error);
}

gboolean
cli_random (GStrv *arguments, GError **error)
{
  g_autofree char *seed_text = NULL;
  g_autofree char *maps_text = NULL;
  g_autofree char *parent = NULL;
  g_autofree char *entry = NULL;
  g_autofree char *amount_text = NULL;
  g_autofree char *style = NULL;
  g_autofree char *palette = NULL;
  g_autofree char *palette_entry = NULL;
  g_autofree char *traits = NULL;
  g_autofree char *partner = NULL;
  gboolean flame = FALSE;
  const GOptionArg text = G_OPTION_ARG_STRING;
  const GOptionEntry options[] = {
    { "seed", 0, 0, text, (void *) &seed_text, N_ ("The same seed gives the same scene"), "N" },
    { "maps", 0, 0, text, (void *) &maps_text, N_ ("How many maps (2)"), "N" },
    { "flame", 0, 0, G_OPTION_ARG_NONE, &flame, N_ ("Make a fractal flame"), NULL },
    { "style", 0, 0, text, (void *) &style, N_ ("The kind of flame"), "NAME" },
    CLI_PALETTE_OPTIONS (&palette, &palette_entry),
    { "mutate", 0, 0, G_OPTION_ARG_FILENAME, (void *) &parent, N_ ("Vary this scene instead"),
      "SCENE" },
    { "entry", 0, 0, text, (void *) &entry, N_ ("Which entry of the file, counting from 1"),
      "NAME|N" },
    { "amount", 0, 0, text, (void *) &amount_text, N_ ("How far to vary it, from 0 to 1 (0.3)"),
      "X" },
    { "vary", 0, 0, text, (void *) &traits, N_ ("What may change: any of shape,variations,colors"),
      "LIST" },
    { "cross", 0, 0, G_OPTION_ARG_FILENAME, (void *) &partner,
      N_ ("Take the changes from this scene"), "SCENE" },
    { 0 },
  };
  guint64 seed = g_random_int_range (0, 1000000), n_maps = FROND_DEFAULT_RANDOM_MAPS;
  double amount = FROND_DEFAULT_MUTATION;
  if (!cli_parse (arguments, NULL, options, error)
      || !cli_parse_count ("--seed", seed_text, 0, G_MAXUINT64, &seed, error)
      || !cli_parse_count ("--maps", maps_text, 2, FROND_MAX_RANDOM_MAPS, &n_maps, error))
    return FALSE;
  if (amount_text
      && !(frond_text_parse_number (amount_text, &amount) && amount >= 0 && amount <= 1))
    return cli_usage_error (error, _ ("--amount needs a number from 0 to 1"));

  if (parent && (style || palette))
    return cli_usage_error (error, _ ("--style and --palette are for a new flame, not --mutate"));
  if (!parent && (traits || partner))
    return cli_usage_error (error, _ ("--vary and --cross need --mutate"));
  flame |= style || palette;

  g_autoptr (FrondScene) original = parent ? cli_load_scene (parent, entry, NULL, error) : NULL;
  if (parent && !original)
    return FALSE;
  const FrondBreeding breeding = { seed, FROND_ALL_TRAITS, amount };
  g_autoptr (FrondScene) scene = original ? mutate (original, breeding, traits, partner, error)
                                 : flame
                                     ? cli_random_flame (seed, style, palette, palette_entry, error)
                                     : frond_explore_random (seed, (guint) n_maps);
  g_autofree char *json = scene ? frond_json_write (scene) : NULL;
  return json && cli_print (json, error);
}
