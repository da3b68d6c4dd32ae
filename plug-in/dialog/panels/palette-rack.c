#include "dialog/panels/palette-rack.h"

#include <libgimp/gimp.h>

#include "formats/load.h"
#include "formats/palette-folder.h"
#include "image/gradient.h"

#define MAX_SAVED 3000
#define MAX_FAULTS 3
#define ENTRIES_AT_ONCE 100

struct FrondRack
{
  GtkListStore *store;
  GtkLabel *notes;
  guint idle;
  int n_built_in, n_faults;
  GPtrArray *saved, *others; /* the rows' palettes */

  /* What is still to be added. */
  GQueue files, gradients; /* names */
  GPtrArray *entries;      /* of the file that is being read, or NULL */
  guint next_entry;
  gboolean asked_gimp;
};

static void
palette_free (gpointer palette)
{
  g_free (((FrondPalette *) palette)->colors);
  g_free (palette);
}

FrondRack *
frond_rack_new (GtkLabel *notes)
{
  FrondRack *rack = g_new0 (FrondRack, 1);
  rack->store = gtk_list_store_new (5, GDK_TYPE_PIXBUF, G_TYPE_STRING, G_TYPE_STRING, G_TYPE_INT,
                                    G_TYPE_POINTER);
  rack->notes = notes;
  rack->saved = g_ptr_array_new_with_free_func (palette_free);
  rack->others = g_ptr_array_new_with_free_func (palette_free);
  return rack;
}

void
frond_rack_free (FrondRack *rack)
{
  frond_rack_pause (rack);
  g_object_unref (rack->store);
  g_ptr_array_unref (rack->saved);
  g_ptr_array_unref (rack->others);
  g_queue_clear_full (&rack->files, g_free);
  g_queue_clear_full (&rack->gradients, g_free);
  g_clear_pointer (&rack->entries, g_ptr_array_unref);
  g_free (rack);
}

GtkTreeModel *
frond_rack_get_model (const FrondRack *rack)
{
  return GTK_TREE_MODEL (rack->store);
}

const char *
frond_rack_get_label (int kind)
{
  if (kind < FROND_N_PALETTE_FAMILIES)
    return _ (frond_palette_family_get_name (kind));
  return kind == FROND_RACK_SAVED ? _ ("My palettes") : _ ("GIMP's gradients");
}

static GdkPixbuf *
draw_swatch (const FrondPalette *palette)
{
  GdkPixbuf *swatch =
      gdk_pixbuf_new (GDK_COLORSPACE_RGB, FALSE, 8, FROND_SWATCH_WIDTH, FROND_SWATCH_HEIGHT);
  guchar *row = gdk_pixbuf_get_pixels (swatch);
  for (int x = 0; x < FROND_SWATCH_WIDTH; x++)
  {
    double color[3];
    frond_palette_look_up (palette, (x + 0.5) / FROND_SWATCH_WIDTH, TRUE, color);
    for (int c = 0; c < 3; c++)
      row[3 * x + c] = (guchar) lround (255 * color[c]);
  }
  for (gsize y = 1; y < FROND_SWATCH_HEIGHT; y++)
    memcpy (row + y * (gsize) gdk_pixbuf_get_rowstride (swatch), row,
            (gsize) 3 * FROND_SWATCH_WIDTH);
  return swatch;
}

/* Takes @palette's colours. The user's palettes come before GIMP's. */
static void
add (FrondRack *rack, FrondPalette palette, const char *name, int kind)
{
  const int place = kind == FROND_RACK_SAVED ? rack->n_built_in + (int) rack->saved->len : -1;
  FrondPalette *kept = g_memdup2 (&palette, sizeof palette);
  g_ptr_array_add (kind == FROND_RACK_SAVED ? rack->saved : rack->others, kept);
  g_autoptr (GdkPixbuf) swatch = draw_swatch (kept);
  g_autofree char *words = g_strjoin (" ", name, frond_rack_get_label (kind), NULL);
  g_autofree char *key = g_utf8_casefold (words, -1);
  gtk_list_store_insert_with_values (rack->store, NULL, place, FROND_RACK_SWATCH, swatch,
                                     FROND_RACK_NAME, name, FROND_RACK_KEY, key, FROND_RACK_KIND,
                                     kind, FROND_RACK_PALETTE, kept, -1);
}

static void
note (FrondRack *rack, const char *fault)
{
  g_autofree char *text = g_strjoin ("\n", gtk_label_get_text (rack->notes), fault, NULL);
  if (rack->n_faults++ < MAX_FAULTS)
    gtk_label_set_text (rack->notes, text);
}

static void
open_file (FrondRack *rack, const char *name)
{
  g_autofree char *path = frond_palette_folder_get_path ();
  g_autoptr (GFile) file = g_file_new_build_filename (path, name, NULL);
  g_autoptr (GError) error = NULL;
  rack->entries = frond_load_file (file, &error);
  rack->next_entry = 0;
  if (error)
    note (rack, error->message);
}

static void
add_entries (FrondRack *rack)
{
  const guint end = MIN (rack->next_entry + ENTRIES_AT_ONCE, rack->entries->len);
  for (; rack->next_entry < end && rack->saved->len < MAX_SAVED; rack->next_entry++)
  {
    const FrondEntry *entry = rack->entries->pdata[rack->next_entry];
    if (entry->error)
      note (rack, entry->error->message);
    else if (entry->scene->coloring == FROND_COLORING_PALETTE)
      add (rack, frond_palette_copy (&entry->scene->palette), entry->name, FROND_RACK_SAVED);
  }
  if (rack->saved->len == MAX_SAVED)
  {
    g_autofree char *text = g_strdup_printf (_ ("Only the first %d are shown."), MAX_SAVED);
    rack->n_faults = 0;
    note (rack, text);
    g_queue_clear_full (&rack->files, g_free);
  }
  if (rack->next_entry == rack->entries->len || rack->saved->len == MAX_SAVED)
    g_clear_pointer (&rack->entries, g_ptr_array_unref);
}

static gboolean
add_more (gpointer data)
{
  FrondRack *rack = data;
  const gboolean is_file = rack->files.length > 0;
  g_autofree char *name =
      rack->entries ? NULL : g_queue_pop_head (is_file ? &rack->files : &rack->gradients);
  FrondPalette palette = { 0 };
  if (rack->entries)
    add_entries (rack);
  else if (!name)
    rack->idle = 0;
  else if (is_file)
    open_file (rack, name);
  else if (frond_gradient_read (name, &palette, NULL))
    add (rack, palette, name, FROND_RACK_GIMP);
  return rack->idle != 0;
}

static void
resume (FrondRack *rack)
{
  if (!rack->idle)
    rack->idle = g_idle_add_full (G_PRIORITY_LOW, add_more, rack, NULL);
}

void
frond_rack_pause (FrondRack *rack)
{
  g_clear_handle_id (&rack->idle, g_source_remove);
}

void
frond_rack_open (FrondRack *rack)
{
  resume (rack);
  if (rack->n_built_in > 0)
    return;
  for (; frond_palette_get_name (rack->n_built_in); rack->n_built_in++)
    add (rack, (FrondPalette) { rack->n_built_in }, frond_palette_get_name (rack->n_built_in),
         (int) frond_palette_get_family (rack->n_built_in));
  frond_rack_fetch_saved (rack);
}

void
frond_rack_fetch_saved (FrondRack *rack)
{
  GtkTreeIter row;
  for (int i = (int) rack->saved->len; i-- > 0;)
    if (gtk_tree_model_iter_nth_child (GTK_TREE_MODEL (rack->store), &row, NULL,
                                       rack->n_built_in + i))
      gtk_list_store_remove (rack->store, &row);
  g_ptr_array_set_size (rack->saved, 0);
  g_clear_pointer (&rack->entries, g_ptr_array_unref);
  g_queue_clear_full (&rack->files, g_free);
  g_auto (GStrv) files = frond_palette_folder_list ();
  for (char **file = files; *file; file++)
    g_queue_push_tail (&rack->files, g_strdup (*file));

  g_autofree char *path = frond_palette_folder_get_path ();
  g_autofree char *shown = g_filename_display_name (path);
  g_autofree char *text = g_strdup_printf (_ ("Put palette files in %s"), shown);
  gtk_label_set_text (rack->notes, text);
  rack->n_faults = 0;
  resume (rack);
}

void
frond_rack_fetch_gradients (FrondRack *rack)
{
  if (rack->asked_gimp)
    return;
  rack->asked_gimp = TRUE;
  g_autofree GimpGradient **gradients = gimp_gradients_get_list ("");
  for (GimpGradient **gradient = gradients; gradient && *gradient; gradient++)
    g_queue_push_tail (&rack->gradients, gimp_resource_get_name (GIMP_RESOURCE (*gradient)));
  resume (rack);
}
