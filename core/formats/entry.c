#include "formats/entry.h"

#include "scene/term-program.h"

FrondEntry *
frond_entry_new (const char *name)
{
  FrondEntry *entry = g_new0 (FrondEntry, 1);
  entry->name = frond_printable (*name ? name : _ ("Untitled"));
  entry->warnings = g_ptr_array_new_with_free_func (g_free);
  return entry;
}

void
frond_entry_free (FrondEntry *entry)
{
  g_free (entry->name);
  frond_scene_free (entry->scene);
  g_clear_error (&entry->error);
  g_ptr_array_unref (entry->warnings);
  g_free (entry);
}

void
frond_entry_warn_of_palette (FrondEntry *entry, char *message)
{
  g_ptr_array_add (entry->warnings, message);
  entry->palette_warning = message;
}

GPtrArray *
frond_entries_new (void)
{
  return g_ptr_array_new_with_free_func ((GDestroyNotify) frond_entry_free);
}

GPtrArray *
frond_entries_new_single (FrondScene *scene, const char *name)
{
  GPtrArray *entries = frond_entries_new ();
  FrondEntry *entry = frond_entry_new (scene && *scene->name ? scene->name : name);
  entry->scene = scene;
  g_ptr_array_add (entries, entry);
  return entries;
}

static const FrondEntry *
find_name (GPtrArray *entries, const char *name, int (*compare) (const char *, const char *))
{
  for (guint i = 0; i < entries->len; i++)
  {
    const FrondEntry *entry = entries->pdata[i];
    if (compare (entry->name, name) == 0)
      return entry;
  }
  return NULL;
}

static const FrondEntry *
find (GPtrArray *entries, const char *selector)
{
  if (!selector || !*selector)
    return entries->pdata[0];
  const FrondEntry *entry = find_name (entries, selector, strcmp);
  if (!entry)
    entry = find_name (entries, selector, g_ascii_strcasecmp);
  guint64 number = 0;
  if (!entry && g_ascii_string_to_unsigned (selector, 10, 1, entries->len, &number, NULL))
    entry = entries->pdata[number - 1];
  return entry;
}

const FrondEntry *
frond_entries_find (GPtrArray *entries, const char *selector, GError **error)
{
  const FrondEntry *entry = find (entries, selector);
  if (!entry)
  {
    g_autofree char *shown = frond_printable (selector);
    frond_fail (error, FROND_ERROR_INVALID,
                _ ("there is no entry \"%s\"; give a name, or a number from 1 to %u"), shown,
                entries->len);
    return NULL;
  }
  if (!entry->scene)
  {
    g_propagate_prefixed_error (error, g_error_copy (entry->error), _ ("entry \"%s\": "),
                                entry->name);
    return NULL;
  }
  return entry;
}

static void
note_large_terms (const FrondScene *scene, GPtrArray *warnings)
{
  for (guint m = 0; warnings && m < scene->n_maps; m++)
    for (guint i = 0; i < scene->maps[m].n_terms; i++)
    {
      g_autoptr (GError) error = NULL;
      if (!frond_term_check (&scene->maps[m].terms[i], &error))
        frond_warn (warnings, "%s", error->message);
    }
}

FrondScene *
frond_entries_pick (GPtrArray *entries, const char *selector, GPtrArray *warnings, GError **error)
{
  const FrondEntry *entry = frond_entries_find (entries, selector, error);
  if (!entry)
    return NULL;
  if (entry->is_palette)
    frond_warn (warnings,
                _ ("\"%s\" is a palette and not a scene, so it is shown on a sample; to color a "
                   "scene, give it as --palette or palette-file"),
                entry->name);
  for (guint i = 0; i < entry->warnings->len; i++)
    frond_warn (warnings, "%s", (char *) entry->warnings->pdata[i]);
  note_large_terms (entry->scene, warnings);
  return frond_scene_copy (entry->scene);
}

void
frond_tally_add (FrondTally *tally, guint maps, guint colors)
{
  tally->entries++;
  tally->maps += maps;
  tally->colors += colors;
}

gboolean
frond_tally_check (const FrondTally *tally, GError **error)
{
  if (tally->entries > FROND_MAX_ENTRIES)
    return frond_fail (error, FROND_ERROR_INVALID, _ ("the file has more than %d entries"),
                       FROND_MAX_ENTRIES);
  if (tally->bytes_again > (guint64) FROND_MAX_FILE_MIB_AGAIN << 20)
    return frond_fail (error, FROND_ERROR_INVALID,
                       _ ("the file's layers and motion blur come to more than %d MiB"),
                       FROND_MAX_FILE_MIB_AGAIN);
  return (tally->maps <= FROND_MAX_FILE_MAPS && tally->colors <= FROND_MAX_FILE_COLORS)
         || frond_fail (error, FROND_ERROR_INVALID,
                        _ ("the file has more than %d maps or %d colors in all"),
                        FROND_MAX_FILE_MAPS, FROND_MAX_FILE_COLORS);
}
