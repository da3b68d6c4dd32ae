#include "dialog/model/shelves.h"

#include "dialog/model/preferences.h"
#include "formats/presets.h"

#define FAVORITES "favorite-presets"

/* Presets that better ones have replaced. Scripts and stored filters still know them. */
static const char *const retired[] = { "tile-mosaic", "tile-swirl", "tile-verdigris", NULL };

const char *
frond_shelf_get_label (FrondShelf shelf)
{
  static const char *const labels[FROND_N_SHELVES] = {
    N_ ("All presets"),        N_ ("Favorites"),
    N_ ("Saved by you"),       N_ ("Flames"),
    N_ ("3D flames"),          N_ ("Plants and classics"),
    N_ ("Tiles and patterns"), N_ ("Glowing backgrounds"),
    N_ ("Made of pictures"),
  };
  return _ (labels[shelf]);
}

static FrondShelf
find_shelf (const FrondScene *scene)
{
  if (scene->seamless)
    return FROND_SHELF_TILES;
  if (frond_scene_is_opaque (scene) || frond_scene_takes_picture (scene))
    return FROND_SHELF_PICTURES;
  if (scene->condensation.source != FROND_SOURCE_NONE || scene->mode == FROND_MODE_ESCAPE)
    return FROND_SHELF_CONDENSATION;
  if (frond_scene_is_3d (scene))
    return FROND_SHELF_SPACE;
  return frond_scene_has_affine_maps (scene) ? FROND_SHELF_CLASSICS : FROND_SHELF_FLAMES;
}

static void
preset_clear (gpointer data)
{
  FrondPreset *preset = data;
  g_free (preset->name);
  g_ptr_array_unref (preset->entries);
}

static const FrondEntry *
entry_of (const FrondPreset *preset)
{
  return preset->entries->pdata[0];
}

static int
compare_presets (gconstpointer first, gconstpointer second)
{
  const FrondPreset *a = first, *b = second;
  return a->shelf != b->shelf ? (int) a->shelf - (int) b->shelf
                              : g_utf8_collate (entry_of (a)->name, entry_of (b)->name);
}

GArray *
frond_shelves_load (gboolean saved)
{
  GArray *presets = g_array_new (FALSE, FALSE, sizeof (FrondPreset));
  g_array_set_clear_func (presets, preset_clear);
  g_auto (GStrv) names = frond_preset_names (saved ? FROND_PRESETS_SAVED : FROND_PRESETS_BUILT_IN);
  for (char **name = names; *name; name++)
  {
    if (!saved && g_strv_contains (retired, *name))
      continue;
    GError *error = NULL;
    FrondPreset preset = { g_strdup (*name),
                           saved ? frond_load_preset (*name, &error)
                                 : frond_load_built_in (*name, &error),
                           FROND_SHELF_SAVED };
    if (!preset.entries)
    {
      preset.entries = frond_entries_new_single (NULL, *name);
      ((FrondEntry *) preset.entries->pdata[0])->error = error;
    }
    if (!saved && entry_of (&preset)->scene)
      preset.shelf = find_shelf (entry_of (&preset)->scene);
    g_array_append_val (presets, preset);
  }
  g_array_sort (presets, compare_presets);
  return presets;
}

gboolean
frond_entry_matches (const FrondEntry *entry, const char *search)
{
  if (!*search)
    return TRUE;
  const FrondScene *scene = entry->scene;
  g_autoptr (GString) words = g_string_new (entry->name);
  if (scene)
    g_string_append_printf (words, " %s %s", scene->name,
                            frond_shelf_get_label (find_shelf (scene)));
  for (guint i = 0; scene && i < scene->n_maps; i++)
    for (guint k = 0; k < scene->maps[i].n_terms; k++)
      g_string_append_printf (words, " %s", frond_variations[scene->maps[i].terms[k].kind].name);
  return g_str_match_string (search, words->str, TRUE);
}

GStrv
frond_favorites_get (void)
{
  return frond_preference_get_list (FAVORITES);
}

void
frond_favorites_set (const char *name, gboolean favorite)
{
  if (favorite)
    frond_preference_add_word (FAVORITES, name, G_MAXUINT);
  else
    frond_preference_remove_word (FAVORITES, name);
}

static gboolean
holds (const char *name, const FrondScene *scene)
{
  g_autoptr (GPtrArray) entries = frond_load_preset (name, NULL);
  const FrondScene *held = entries ? ((FrondEntry *) entries->pdata[0])->scene : NULL;
  return held && frond_scene_equal (held, scene);
}

gboolean
frond_favorites_keep (const FrondScene *scene, GError **error)
{
  g_autofree char *stem = frond_preset_name_for (scene->name);
  g_autofree char *name = g_strdup (stem);
  for (int number = 2; frond_preset_exists (name) && !holds (name, scene); number++)
  {
    g_free (name);
    name = g_strdup_printf ("%s-%d", stem, number);
  }
  if (!frond_preset_exists (name) && !frond_preset_save (name, scene, error))
    return FALSE;
  frond_favorites_set (name, TRUE);
  return TRUE;
}
