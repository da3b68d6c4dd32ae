#include "dialog/library/explorer.h"

#include "dialog/library/sheet-bar.h"
#include "dialog/library/take.h"
#include "dialog/widgets/layout.h"
#include "dialog/widgets/thumbnails.h"

#define N_CELLS 12
#define MOST_SHEETS 200
#define REST_MILLISECONDS 400
#define SEEDS 1000000
/* Around a picture, for its padding and its caption. */
#define CELL_MARGIN 9
#define CAPTION_HEIGHT 20
#define LEAST_SIDE 32
#define MOST_STRETCH 1.5
#define PRESENT "present"

struct FrondExplorer
{
  FrondEditor *editor;
  FrondLibraryHooks hooks;
  GtkWidget *pane, *back, *forward, *advice;
  FrondSheetBar bar;
  FrondThumbnails *thumbnails;
  GPtrArray *history; /* GBytes that hold FrondSheets */
  guint place;        /* in that, of the one on show */
  FrondScene *partner;
  guint timer, resizing;
};

/* One picture of a sheet. */
typedef struct
{
  GBytes *sheet;
  guint index;
} Cell;

static void
cell_free (gpointer data)
{
  g_bytes_unref (((Cell *) data)->sheet);
  g_free (data);
}

static FrondScene *
make_cell (const FrondScene *unused, gconstpointer data, GError **error)
{
  const Cell *cell = data;
  return frond_sheet_make (g_bytes_get_data (cell->sheet, NULL), cell->index, error);
}

/* NULL before the first. */
static const FrondSheet *
get_sheet (const FrondExplorer *explorer)
{
  return explorer->history->len ? g_bytes_get_data (explorer->history->pdata[explorer->place], NULL)
                                : NULL;
}

/* Returns why @sheet has no children, or NULL. */
static const char *
find_lack (const FrondSheet *sheet)
{
  if (sheet->kind == FROND_SHEET_CROSSES && !sheet->partner)
    return _ ("Choose the other fractal in the gallery, or open or paste one.");
  return sheet->kind != FROND_SHEET_RANDOM && !sheet->traits ? _ ("Choose what may change.") : NULL;
}

static void
add_scene (FrondExplorer *explorer, const FrondScene *scene, FrondThumbnail thumbnail)
{
  g_autoptr (GPtrArray) entries = frond_entries_new_single (frond_scene_copy (scene), "");
  thumbnail.entries = entries;
  frond_thumbnails_add (explorer->thumbnails, thumbnail);
}

static void
show_sheet (FrondExplorer *explorer)
{
  const FrondSheet *sheet = get_sheet (explorer);
  const char *lack = find_lack (sheet);
  gtk_widget_set_sensitive (explorer->back, explorer->place > 0);
  gtk_widget_set_sensitive (explorer->forward, explorer->place + 1 < explorer->history->len);
  gtk_label_set_text (GTK_LABEL (explorer->advice), lack ? lack : "");
  gtk_widget_set_visible (explorer->advice, lack != NULL);
  frond_thumbnails_clear (explorer->thumbnails);
  add_scene (explorer, sheet->parent,
             (FrondThumbnail) { .key = PRESENT,
                                .caption = _ ("Your fractal"),
                                .tooltip = _ ("Go back to the canvas with this one") });
  const gboolean crosses = sheet->kind == FROND_SHEET_CROSSES && sheet->partner;
  if (crosses)
    add_scene (explorer, sheet->partner, (FrondThumbnail) { .caption = _ ("The other one") });
  for (guint i = 1 + crosses; !lack && i < N_CELLS; i++)
  {
    Cell *cell = g_memdup2 (&(Cell) { g_bytes_ref (explorer->history->pdata[explorer->place]), i },
                            sizeof *cell);
    g_autoptr (GBytes) recipe = g_bytes_new_with_free_func (cell, sizeof *cell, cell_free, cell);
    add_scene (explorer, sheet->parent,
               (FrondThumbnail) { .caption = frond_sheet_describe (sheet, i),
                                  .relative = make_cell,
                                  .recipe = recipe });
  }
}

static FrondSheet
draw_sheet (const FrondExplorer *explorer)
{
  FrondSheet sheet = frond_sheet_bar_read (&explorer->bar);
  sheet.seed = (guint32) g_random_int_range (0, SEEDS);
  sheet.parent = explorer->editor->document->now.scene;
  sheet.partner = explorer->partner;
  return sheet;
}

/* The sheets that were stepped back over stay, so nothing that was seen is lost. */
static void
add_sheet (FrondExplorer *explorer)
{
  FrondSheet sheet = draw_sheet (explorer);
  const FrondSheet *last = get_sheet (explorer);
  g_clear_handle_id (&explorer->timer, g_source_remove);
  /* Going on from the last seed brings the styles that it has not shown. */
  if (last && explorer->place + 1 == explorer->history->len)
    sheet.seed = last->seed + N_CELLS - 1;
  if (explorer->history->len == MOST_SHEETS)
    g_ptr_array_remove_index (explorer->history, 0);
  explorer->place = explorer->history->len;
  g_ptr_array_add (explorer->history, frond_sheet_share (&sheet));
  show_sheet (explorer);
  if (sheet.kind == FROND_SHEET_CROSSES && !sheet.partner)
    explorer->hooks.cross (NULL, explorer->hooks.data);
}

static gboolean
add_sheet_after_rest (gpointer data)
{
  FrondExplorer *explorer = data;
  explorer->timer = 0;
  if (gtk_widget_get_visible (explorer->pane))
    add_sheet (explorer);
  return G_SOURCE_REMOVE;
}

static void
add_sheet_soon (gpointer data)
{
  FrondExplorer *explorer = data;
  g_clear_handle_id (&explorer->timer, g_source_remove);
  if (gtk_widget_get_visible (explorer->pane))
    explorer->timer = g_timeout_add (REST_MILLISECONDS, add_sheet_after_rest, explorer);
}

static gboolean
is_up_to_date (const FrondExplorer *explorer)
{
  const FrondSheet *sheet = get_sheet (explorer);
  return sheet && frond_scene_equal (sheet->parent, explorer->editor->document->now.scene);
}

static void
follow_document (FrondExplorer *explorer)
{
  if (gtk_widget_get_visible (explorer->pane) && !explorer->editor->document->held
      && !is_up_to_date (explorer))
    add_sheet_soon (explorer);
}

static void
set_partner (FrondExplorer *explorer, const FrondScene *partner)
{
  g_autoptr (FrondScene) old = explorer->partner;
  explorer->partner = partner ? frond_scene_copy (partner) : NULL;
}

/* The editor gets the scene back that it had then. */
static void
step (GtkWidget *button, FrondExplorer *explorer)
{
  explorer->place += button == explorer->back ? -1 : 1;
  const FrondSheet *sheet = get_sheet (explorer);
  set_partner (explorer, sheet->partner);
  frond_sheet_bar_write (&explorer->bar, sheet);
  if (!is_up_to_date (explorer))
    frond_take_scene (explorer->editor, sheet->parent);
  g_clear_handle_id (&explorer->timer, g_source_remove);
  show_sheet (explorer);
  if (!gtk_widget_get_sensitive (button))
    frond_thumbnails_focus (explorer->thumbnails);
}

static void
choose (const FrondEntry *entry, const char *key, gpointer data)
{
  FrondExplorer *explorer = data;
  if (!entry)
    return;
  const gboolean is_present = g_strcmp0 (key, PRESENT) == 0;
  if (!is_present)
    frond_take_entry (explorer->editor, entry);
  /* A random flame has no relatives on its sheet, so the next thing to do is to look at it. */
  if (is_present || get_sheet (explorer)->kind == FROND_SHEET_RANDOM)
    g_action_group_activate_action (G_ACTION_GROUP (explorer->editor->actions), "mutations", NULL);
  else
    add_sheet (explorer);
}

static void
show_menu (const FrondEntry *entry, const char *key, gpointer data)
{
  const FrondExplorer *explorer = data;
  if (entry)
    frond_scene_menu_show (explorer->editor, frond_thumbnails_get_widget (explorer->thumbnails),
                           entry->scene, NULL, explorer->hooks);
}

static void
keep_favorite (FrondExplorer *explorer)
{
  frond_scene_keep_as_favorite (explorer->editor, explorer->editor->document->now.scene,
                                explorer->hooks);
}

/* Takes the number of columns that gives the largest pictures. They may be taller than the page,
 * since that only shows more. */
static gboolean
fit_cells (gpointer data)
{
  FrondExplorer *explorer = data;
  explorer->resizing = 0;
  GtkWidget *grid = frond_thumbnails_get_widget (explorer->thumbnails);
  const double aspect = CLAMP (explorer->editor->document->aspect, 0.5, 2);
  const FrondPoint room = { gtk_widget_get_allocated_width (grid) - CELL_MARGIN,
                            gtk_widget_get_allocated_height (grid) - CELL_MARGIN };
  FrondPoint best = { LEAST_SIDE, LEAST_SIDE };
  int n_columns = 2;
  for (int across = 2; across <= N_CELLS / 2; across++)
  {
    const int down = N_CELLS / across;
    FrondPoint size = { room.x / across - CELL_MARGIN,
                        room.y / down - CELL_MARGIN - CAPTION_HEIGHT };
    size = (FrondPoint) { MIN (size.x, aspect * size.y),
                          MIN (size.y, MOST_STRETCH * size.x / aspect) };
    if (across * down == N_CELLS && size.x > 0 && size.x * size.y > best.x * best.y)
    {
      best = size;
      n_columns = across;
    }
  }
  frond_thumbnails_set_layout (explorer->thumbnails, (int) best.x, (int) best.y, n_columns);
  return G_SOURCE_REMOVE;
}

/* A layout must not be changed while it is being made. */
static void
fit_cells_soon (FrondExplorer *explorer)
{
  if (!explorer->resizing)
    explorer->resizing = g_idle_add_full (G_PRIORITY_HIGH_IDLE, fit_cells, explorer, NULL);
}

static GtkWidget *
add_button (GtkWidget *row, GtkWidget *button, const char *name, const char *help)
{
  return frond_add (row, frond_describe (button, name, help));
}

static void
add_controls (FrondExplorer *explorer)
{
  GtkWidget *row = frond_add (explorer->pane, gtk_box_new (GTK_ORIENTATION_HORIZONTAL, 6));
  explorer->back =
      add_button (row, gtk_button_new_from_icon_name ("go-previous", GTK_ICON_SIZE_BUTTON),
                  _ ("Back"), _ ("Return to the sheet before, and to its fractal"));
  explorer->forward =
      add_button (row, gtk_button_new_from_icon_name ("go-next", GTK_ICON_SIZE_BUTTON),
                  _ ("Forward"), _ ("Return to the next sheet"));
  g_signal_connect (explorer->back, "clicked", G_CALLBACK (step), explorer);
  g_signal_connect (explorer->forward, "clicked", G_CALLBACK (step), explorer);
  frond_sheet_bar_init (&explorer->bar, explorer->editor, add_sheet_soon, explorer);
  frond_add (row, explorer->bar.kinds);
  GtkWidget *more = add_button (row, gtk_button_new_with_label (_ ("Others")), _ ("Others"),
                                _ ("Show a new sheet"));
  g_signal_connect_swapped (more, "clicked", G_CALLBACK (add_sheet), explorer);
  GtkWidget *star = add_button (row, gtk_button_new_with_label ("★"), _ ("Add to Favorites"),
                                _ ("Keep your fractal in the gallery, under Favorites"));
  g_signal_connect_swapped (star, "clicked", G_CALLBACK (keep_favorite), explorer);
  frond_add (explorer->pane, explorer->bar.settings);
  explorer->advice = frond_add (explorer->pane, frond_paragraph_new (""));
}

FrondExplorer *
frond_explorer_new (FrondEditor *editor, FrondLibraryHooks hooks)
{
  FrondExplorer *explorer =
      g_memdup2 (&(FrondExplorer) { editor, hooks, frond_column_new () }, sizeof *explorer);
  explorer->history = g_ptr_array_new_with_free_func ((GDestroyNotify) g_bytes_unref);
  add_controls (explorer);
  explorer->thumbnails = frond_thumbnails_new (
      editor, (FrondThumbnailStyle) { _ ("Mutation thumbnails"),
                                      _ ("Choose a picture to edit that fractal"), LEAST_SIDE,
                                      LEAST_SIDE, .captions = TRUE, .choose = choose,
                                      .menu = show_menu, .data = explorer });
  GtkWidget *grid = frond_thumbnails_get_widget (explorer->thumbnails);
  gtk_container_add (GTK_CONTAINER (explorer->pane), grid);
  gtk_widget_show_all (explorer->pane);
  gtk_widget_hide (explorer->pane);
  gtk_widget_set_no_show_all (explorer->pane, TRUE);
  g_signal_connect_swapped (grid, "size-allocate", G_CALLBACK (fit_cells_soon), explorer);
  g_signal_connect_swapped (editor->document, "changed", G_CALLBACK (follow_document), explorer);
  return explorer;
}

void
frond_explorer_free (FrondExplorer *explorer)
{
  gtk_widget_hide (explorer->pane);
  g_signal_handlers_disconnect_by_data (explorer->editor->document, explorer);
  g_clear_handle_id (&explorer->timer, g_source_remove);
  g_clear_handle_id (&explorer->resizing, g_source_remove);
  frond_thumbnails_free (explorer->thumbnails);
  gtk_widget_destroy (explorer->pane);
  g_ptr_array_unref (explorer->history);
  frond_scene_free (explorer->partner);
  g_free (explorer);
}

GtkWidget *
frond_explorer_get_widget (const FrondExplorer *explorer)
{
  return explorer->pane;
}

static void
show_kind (FrondExplorer *explorer, FrondSheetKind kind)
{
  FrondSheet settings = frond_sheet_bar_read (&explorer->bar);
  settings.kind = kind;
  frond_sheet_bar_write (&explorer->bar, &settings);
  gtk_widget_show (explorer->pane);
  frond_thumbnails_focus (explorer->thumbnails);
  frond_editor_hint (explorer->editor,
                     _ ("Choose a picture to go on from. Escape goes back to the canvas."));
}

void
frond_explorer_open (FrondExplorer *explorer, FrondSheetKind kind)
{
  show_kind (explorer, kind);
  const FrondSheet *last = get_sheet (explorer), now = frond_sheet_bar_read (&explorer->bar);
  if (!is_up_to_date (explorer) || last->kind != kind || last->keeps_palette != now.keeps_palette)
    add_sheet (explorer);
}

void
frond_explorer_cross (FrondExplorer *explorer, const FrondScene *partner)
{
  set_partner (explorer, partner);
  show_kind (explorer, FROND_SHEET_CROSSES);
  add_sheet (explorer);
}

gboolean
frond_explorer_is_crossing (const FrondExplorer *explorer)
{
  return gtk_widget_get_visible (explorer->pane)
         && frond_sheet_bar_read (&explorer->bar).kind == FROND_SHEET_CROSSES;
}

FrondScene *
frond_explorer_make_random_flame (const FrondExplorer *explorer)
{
  FrondSheet sheet = draw_sheet (explorer);
  sheet.kind = FROND_SHEET_RANDOM;
  return frond_sheet_make (&sheet, 0, NULL);
}
